given: {design_seismicity: 8, structure: masonry, main_wall: true}
clauses:
  - clause: "4.10"
    title: {en: Buildings with walls of brick or stone, uk: Цегляні та кам’яні будівлі}
    rules:
      - id: masonry-wall-slenderness
        title:
          en: A wall is thick enough for the storey's height
          uk: Відношення висоти поверху до товщини стіни не перевищує граничного
        cite: paragraph 7
        topic: masonry-wall-slenderness
        for: wall
        when: main_wall and unit_masonry_walls
        require: (if stated(height) then height else storey.height) / thickness <= 12
        given: {load_bearing: true, thickness: 25 cm, main_wall: ~}
        examples:
          - {storey.height: 4 m, height: 0.6 m, expect: pass}
          - {storey.height: 3 m, expect: pass}
          - {storey.height: 3.01 m, expect: violation}
          - {load_bearing: false, exterior: false, expect: not_applicable}
      - id: roof-projections-described
        title: {en: The masonry above the top floor is described, uk: Кладку над горищним перекриттям описано}
        cite: paragraph 12
        for: compartment
        when: unit_masonry_walls and has_roof_projections and count(parapets) == 0
        review:
          en: The file lists no parapet or gable. Is the masonry above the top floor reinforced and tied to the belt?
          uk: У файлі немає парапетів і фронтонів. Чи підсилено кладку над горищним перекриттям і чи закріплено її в поясі?
        examples:
          - {has_roof_projections: true, parapets: [{}], expect: not_applicable}
          - {has_roof_projections: true, expect: unknown}
          - {expect: not_applicable}
      - id: parapet-reinforced
        title:
          en: Gables and high walls above the attic floor are reinforced and anchored
          uk: Фронтони та високі ділянки стін над горищним перекриттям підсилено й закріплено
        cite: paragraph 12
        topic: parapet-height
        for: parapet
        when: unit_masonry_walls and (height > 40 cm or form in [pediment, gable])
        require: reinforced and tied_to_belt
        given: {height: 41 cm}
        examples:
          - {reinforced: true, tied_to_belt: true, expect: pass}
          - {reinforced: false, tied_to_belt: true, expect: violation}
          - {reinforced: true, tied_to_belt: false, expect: violation}
          - {height: 40 cm, expect: not_applicable}
          - {height: 40 cm, form: pediment, reinforced: false, expect: violation}
      - id: open-ground-floor
        title:
          en: A ground floor of large open rooms is of concrete or steel
          uk: Перший поверх із великими приміщеннями виконано із залізобетону або сталі
        cite: paragraph 16
        topic: open-ground-floor
        for: storey
        when: >-
          open_plan_ground_floor and design_seismicity >= 6 and not (stated(building.structure) and building.structure ==
          timber)
        require: structure in [rc_frame, steel_frame, monolithic_wall, large_panel]
        unless:
          - if: compartment.hanging_wall_support == concrete_frames
            title: {en: concrete frames carry the walls above, uk: стіни вище спираються на залізобетонні рами}
        given: {open_plan_ground_floor: true}
        examples:
          - {structure: rc_frame, expect: pass}
          - {structure: masonry, expect: violation}
          - {open_plan_ground_floor: false, expect: not_applicable}
          - {design_seismicity: 6, expect: violation}
          - {design_seismicity: 5, expect: not_applicable}
          - {open_plan_ground_floor: true, structure: masonry, compartment.hanging_wall_support: concrete_frames, expect: pass}
      - id: walls-over-open-floor
        title:
          en: Walls over an open ground floor stand on concrete or steel
          uk: Стіни над вільним першим поверхом спираються на залізобетон або сталь
        cite: paragraph 16
        for: compartment
        when: hanging_wall_support != none and design_seismicity >= 6
        require: if hanging_wall_support == other then not_stated else hanging_wall_support == concrete_frames
        given: {design_seismicity: 6}
        examples:
          - {hanging_wall_support: concrete_frames, expect: pass}
          - {hanging_wall_support: piers, expect: violation}
          - {hanging_wall_support: other, expect: review}
          - {hanging_wall_support: piers, design_seismicity: 5, expect: not_applicable}
      - id: lintels-described
        title: {en: The lintels over the openings are described, uk: Перемички над прорізами описано}
        cite: paragraph 16
        for: compartment
        when: unit_masonry_walls and any(o.main_wall for o in listed(openings)) and count(lintels) == 0
        review:
          en: The file lists openings but no lintel. Do the lintels meet the rules on their size and bearing?
          uk: У файлі є прорізи, але немає перемичок. Чи достатньо замуровано перемички в кладку?
        examples:
          - {storeys: [{walls: [{load_bearing: true, openings: [{}], lintels: [{}]}]}], expect: not_applicable}
          - {storeys: [{walls: [{load_bearing: true, openings: [{}]}]}], expect: unknown}
          - {expect: not_applicable}
      - id: lintel-bearing
        title: {en: A lintel is embedded far enough, uk: Перемичку замуровано в кладку достатньо глибоко}
        cite: paragraph 16
        topic: lintel-bearing
        for: lintel
        when: unit_masonry_walls and main_wall and (not part_of_belt or stated(bearing_length))
        require: bearing_length >= (if opening.width <= 1.5 m then 250 mm else 350 mm)
        examples:
          - {opening.width: 1.51 m, bearing_length: 350 mm, expect: pass}
          - {opening.width: 1.51 m, bearing_length: 349 mm, expect: violation}
          - {opening.width: 1.5 m, bearing_length: 250 mm, expect: pass}
          - {opening.width: 1.5 m, bearing_length: 249 mm, expect: violation, limit: 250 mm}
          - {part_of_belt: true, expect: not_applicable}
      - id: stair-walls-described
        title: {en: The walls of the stairwell are marked as such, uk: Стіни сходової клітки позначено}
        cite: paragraph 17
        for: compartment
        when: >-
          unit_masonry_walls and design_seismicity >= 8 and any(not s.outdoor for s in listed(stairs)) and not
          any(w.encloses_stair for w in walls)
        review:
          en: No wall is marked with encloses_stair. Are all openings in the masonry walls of the stairwells framed?
          uk: Жодну стіну не позначено ознакою encloses_stair. Чи обрамлено всі прорізи в кам'яних стінах сходових кліток?
        given: {stairs: [{}]}
        examples:
          - {storeys: [{walls: [{encloses_stair: true}]}], expect: not_applicable}
          - {expect: unknown}
          - {design_seismicity: 7, expect: not_applicable}
      - id: stair-wall-openings
        title:
          en: At 8 and 9 an opening in a stairwell wall is framed
          uk: За 8 і 9 балів проріз у стіні сходової клітки має обрамлення
        cite: paragraph 17
        topic: stair-wall-openings
        for: opening
        when: unit_masonry_walls and design_seismicity >= 8 and (wall.encloses_stair or stair_exit)
        require: framed
        given: {wall.encloses_stair: true}
        examples:
          - {framed: true, expect: pass}
          - {framed: false, expect: violation}
          - {design_seismicity: 7, expect: not_applicable}
          - {wall.encloses_stair: false, expect: not_applicable}
          - {framed: false, steel_framed: true, expect: violation}
          - {expect: unknown}
      - id: masonry-stair-exits
        title: {en: "At 9, stairwells open to both sides of the building", uk: За 9 балів сходові клітки мають виходи на обидва боки будівлі}
        cite: paragraph 18
        topic: stair-exits-both-sides
        for: compartment
        when: unit_masonry_walls and design_seismicity >= 9 and (stated(stair_exits_both_sides) or storey_count > 1 or count(listed(stairs)) > 0)
        require: stair_exits_both_sides
        interpretation:
          en: Not asked of a one-storey compartment with no stair entered.
          uk: Не вимагається від одноповерхового відсіку, у якому не внесено сходів.
        given: {design_seismicity: 9, storey_count: 2}
        examples:
          - {stair_exits_both_sides: true, expect: pass}
          - {stair_exits_both_sides: false, expect: violation}
          - {expect: unknown}
          - {storey_count: 1, stairs: [{}], expect: unknown}
          - {storey_count: 1, expect: not_applicable}
          - {design_seismicity: 8, expect: not_applicable}
