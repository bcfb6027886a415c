when: site.seismicity >= 7
given: {site.seismicity: 8, structure: masonry, main_wall: true}
clauses:
  - clause: "7.6.16"
    title: {en: Open ground floors, ru: Первые этажи с большими помещениями}
    rules:
      - id: open-ground-floor
        title:
          en: A ground floor of large open rooms is of concrete or steel
          ru: Первый этаж с большими помещениями выполнен из железобетона или стали
        topic: open-ground-floor
        for: storey
        when: open_plan_ground_floor and not (stated(building.structure) and building.structure == timber)
        require: structure in [rc_frame, steel_frame, monolithic_wall, large_panel]
        unless:
          - if: compartment.hanging_wall_support == concrete_frames
            title: {en: concrete frames carry the walls above, ru: вышележащие стены опираются на железобетонные рамы}
        given: {open_plan_ground_floor: true}
        examples:
          - {structure: rc_frame, expect: pass}
          - {structure: masonry, expect: violation}
          - {open_plan_ground_floor: false, expect: not_applicable}
          - {site.seismicity: 6, structure: rc_frame, expect: not_applicable}
          - {site.seismicity: 7, structure: rc_frame, expect: pass}
          - {structure: ~, building.structure: timber, expect: not_applicable}
          - {open_plan_ground_floor: true, structure: masonry, compartment.hanging_wall_support: concrete_frames, expect: pass}
      - id: open-ground-floor-columns
        title:
          en: The columns of a ground floor of large open rooms are of concrete or steel
          ru: Колонны первого этажа с большими помещениями выполнены из железобетона или стали
        for: column
        when: >-
          stated(material) and storey.open_plan_ground_floor and
          not (stated(building.structure) and building.structure == timber)
        require: material in [reinforced_concrete, steel]
        given: {storey.open_plan_ground_floor: true}
        examples:
          - {material: reinforced_concrete, expect: pass}
          - {material: steel, expect: pass}
          - {material: masonry, expect: violation}
          - {material: masonry, storey.open_plan_ground_floor: false, expect: not_applicable}
          - {material: timber, structure: ~, building.structure: timber, expect: not_applicable}
      - id: walls-over-open-floor
        title:
          en: Walls over an open ground floor stand on concrete or steel
          ru: Стены над свободным первым этажом опираются на железобетон или сталь
        for: compartment
        when: hanging_wall_support != none
        require: if hanging_wall_support == other then not_stated else hanging_wall_support == concrete_frames
        examples:
          - {hanging_wall_support: concrete_frames, expect: pass}
          - {hanging_wall_support: piers, expect: violation}
          - {hanging_wall_support: other, expect: review}
      - id: shop-ground-floor
        title:
          en: A shop under other storeys needs no large open rooms
          ru: Магазин под другими этажами не требует большой свободной площади
        for: compartment
        when: >-
          stated(building.use) and building.use == retail and unit_masonry_walls and storey_count > 1 and not
          any(stated(s.open_plan_ground_floor) for s in listed(storeys))
        review:
          en: Does the ground floor of this shop do without large open rooms? If not, state open_plan_ground_floor on that storey.
          ru: Обходится ли первый этаж магазина без больших свободных помещений? Если нет, укажите open_plan_ground_floor для этого этажа.
        given: {building.use: retail}
        examples:
          - {storey_count: 2, expect: review}
          - {storey_count: 1, expect: not_applicable}
  - clause: "7.6.17"
    title: {en: Lintels, ru: Перемычки}
    rules:
      - id: lintel-width
        title: {en: A lintel is as wide as its wall, ru: Перемычка устроена на всю толщину стены}
        topic: lintel-width
        for: lintel
        when: unit_masonry_walls and main_wall
        require: width >= wall.thickness
        force: as_a_rule
        examples:
          - {wall.thickness: 510 mm, width: 510 mm, expect: pass}
          - {wall.thickness: 510 mm, width: 509 mm, expect: advisory}
      - id: lintels-described
        title: {en: The lintels over the openings are described, ru: Перемычки над проёмами описаны}
        for: compartment
        when: unit_masonry_walls and any(o.main_wall for o in listed(openings)) and count(lintels) == 0
        review:
          en: The file lists openings but no lintel. Do the lintels meet the rules on their size and bearing?
          ru: В файле есть проёмы, но нет перемычек. Отвечают ли перемычки требованиям к размерам и заделке?
        examples:
          - {storeys: [{walls: [{load_bearing: true, openings: [{}], lintels: [{}]}]}], expect: not_applicable}
          - {storeys: [{walls: [{load_bearing: true, openings: [{}]}]}], expect: unknown}
          - {expect: not_applicable}
      - id: lintel-bearing
        title: {en: A lintel is embedded far enough, ru: Перемычка заделана в кладку достаточно глубоко}
        topic: lintel-bearing
        for: lintel
        when: unit_masonry_walls and main_wall and (not part_of_belt or stated(bearing_length))
        require: bearing_length >= (if opening.width <= 1.5 m then 250 mm else 350 mm)
        examples:
          - {opening.width: 1.51 m, bearing_length: 350 mm, expect: pass}
          - {opening.width: 1.51 m, bearing_length: 349 mm, expect: violation}
          - {opening.width: 1.5 m, bearing_length: 250 mm, expect: pass}
          - {opening.width: 1.5 m, bearing_length: 249 mm, expect: violation}
          - {opening: {width: 1.5 m}, bearing_length: 249 mm, expect: violation, limit: 250 mm}
          - {opening: ~, bearing_length: 250 mm, expect: unknown}
          - {opening: ~, bearing_length: 249 mm, expect: violation}
          - {part_of_belt: true, expect: not_applicable}
  - clause: "7.6.18"
    title: {en: Openings in stairwell walls, ru: Проёмы в стенах лестничных клеток}
    rules:
      - id: stair-walls-described
        title: {en: The walls of the stairwell are marked as such, ru: Стены лестничной клетки отмечены}
        for: compartment
        when: >-
          unit_masonry_walls and site.seismicity >= 8 and any(not s.outdoor for s in listed(stairs)) and not
          any(w.encloses_stair for w in walls)
        review:
          en: No wall is marked with encloses_stair. Are all openings in the masonry walls of the stairwells framed?
          ru: Ни одна стена не отмечена признаком encloses_stair. Обрамлены ли все проёмы в каменных стенах лестничных клеток?
        given: {stairs: [{}]}
        examples:
          - {storeys: [{walls: [{encloses_stair: true}]}], expect: not_applicable}
          - {expect: unknown}
          - {site.seismicity: 7, expect: not_applicable}
      - id: stair-wall-openings
        title:
          en: At 8 and 9 an opening in a stairwell wall is framed
          ru: При 8 и 9 баллах проём в стене лестничной клетки обрамлён
        topic: stair-wall-openings
        for: opening
        when: unit_masonry_walls and site.seismicity >= 8 and (wall.encloses_stair or stair_exit)
        require: framed or steel_framed
        given: {wall.encloses_stair: true}
        examples:
          - {framed: true, expect: pass}
          - {site.seismicity: 7, expect: not_applicable}
          - {wall.encloses_stair: false, expect: not_applicable}
          - {steel_framed: true, expect: pass}
          - {framed: false, steel_framed: false, expect: violation}
          - {expect: unknown}
  - clause: "7.6.19"
    title: {en: Exits from stairwells, ru: Выходы из лестничных клеток}
    rules:
      - id: masonry-stair-exits
        title:
          en: At 9, stairwells of three storeys or more open to both sides
          ru: При 9 баллах и трёх этажах и более лестничные клетки имеют выходы на обе стороны
        topic: stair-exits-both-sides
        for: compartment
        when: unit_masonry_walls and site.seismicity >= 9 and storey_count >= 3
        require: stair_exits_both_sides
        given: {site.seismicity: 9, storey_count: 3}
        examples:
          - {stair_exits_both_sides: true, expect: pass}
          - {stair_exits_both_sides: false, expect: violation}
          - {site.seismicity: 8, expect: not_applicable}
          - {storey_count: 2, expect: not_applicable}
