# A belt entered under a wall lies at the floor over that wall's storey.
when: unit_masonry_walls
given: {design_seismicity: 8, structure: masonry, floors: precast}
clauses:
  - clause: "4.10"
    title: {en: Buildings with walls of brick or stone, uk: Цегляні та кам’яні будівлі}
    rules:
      - id: wall-has-belt
        title: {en: A wall has a seismic belt at floor level, uk: По стіні на рівні перекриття влаштовано антисейсмічний пояс}
        cite: paragraphs 8 and 9
        topic: belt-present
        for: wall
        let:
          cast_throughout: not any(s.floors in [precast, precast_monolithised] for s in listed(storey.slabs))
        when: main_wall and floors in [precast, precast_monolithised, monolithic]
        require: count(belts) >= 1
        unless:
          - if: floors == monolithic and cast_throughout and floors_built_into_walls and floors_cover_wall_thickness
            title:
              en: the monolithic floor is built into the walls all round
              uk: монолітне перекриття замуровано по контуру на всю товщину стін
        given: {load_bearing: true}
        examples:
          - {belts: [{}], expect: pass}
          - {belts: [], expect: violation}
          - {belts: [], floors: monolithic, floors_cover_wall_thickness: true, floors_built_into_walls: true, expect: pass}
          - {belts: [], floors: monolithic, floors_cover_wall_thickness: true, floors_built_into_walls: false, expect: violation}
          - {expect: unknown}
          - {load_bearing: false, exterior: false, expect: not_applicable}
          - {floors: monolithic, floors_built_into_walls: true, floors_cover_wall_thickness: true, storey.slabs: [{floors: precast}], belts: [], expect: violation}
      - id: storey-has-belts
        title: {en: The storey has seismic belts, uk: На поверсі влаштовано антисейсмічні пояси}
        cite: paragraphs 8 and 9
        for: storey
        when: >-
          not (floors == monolithic and floors_built_into_walls and floors_cover_wall_thickness) and floors in
          [precast, precast_monolithised, monolithic]
        require: count(belts) >= 1
        examples:
          - {expect: unknown}
          - {walls: [{belts: [{}]}], expect: pass}
          - {walls: [], expect: violation}
      - id: precast-floor-has-belt
        title: {en: A floor that is built unlike the others has its belts, uk: "Перекриття, відмінне від інших, має пояси"}
        cite: paragraphs 8 and 9
        for: slab
        when: restated(floors) and floors in [precast, precast_monolithised]
        require: count(storey.belts) >= 1
        examples:
          - {slab.floors: precast, storey.walls: [{belts: [{}]}], expect: pass}
          - {slab.floors: precast, storey.walls: [], expect: violation}
          - {slab.floors: timber, expect: not_applicable}
      - id: deck-edged-by-belt
        title: {en: A belt runs all round a precast floor, uk: Збірне перекриття облямовано поясом}
        cite: paragraphs 8 and 9
        for: floor_deck
        when: precast_deck and (stated(edged_by_belt) or restated(floors))
        require: if stated(edged_by_belt) then edged_by_belt else count(compartment.belts) >= 1
        examples:
          - {edged_by_belt: true, expect: pass}
          - {edged_by_belt: false, expect: violation}
          - {floor_deck.floors: precast, compartment.storeys: [{walls: [{belts: [{}]}]}], expect: pass}
          - {floor_deck.floors: precast, compartment.storeys: [{}], complete: all, expect: violation}
      - id: belts-described
        title: {en: "The belts are described, and their steel is continuous", uk: "Пояси описано, їх армування неперервне"}
        cite: paragraphs 8 and 9
        for: compartment
        when: floors in [precast, precast_monolithised] and count(listed(belts)) == 0
        require: >-
          not (stated(belt_steel_continuous) and not belt_steel_continuous) and (if any(belts) then true else not_stated)
        interpretation:
          en: Where the file closes its list of these parts with none in it, the matter is left to the engineer.
          uk: Якщо файл закриває перелік цих частин, не внісши жодної, рішення залишається за інженером.
        examples:
          - {expect: unknown}
          - {belt_steel_continuous: false, expect: violation}
          - {storeys: [{walls: [{belts: [{}]}]}], expect: not_applicable}
          - {storeys: [], expect: review}
      - id: belt-material
        title: {en: A belt is of reinforced concrete, uk: Пояс виконано із залізобетону}
        cite: paragraph 8
        topic: belt-material
        for: belt
        require: material == reinforced_concrete
        unless:
          - if: >-
              stated(material) and any(stated(b.material) and b.material == reinforced_concrete for b in
              listed(wall.belts))
            title: {en: the wall has a concrete belt as well, uk: на стіні є й залізобетонний пояс}
        interpretation:
          en: The text knows only concrete belts, so this holds under any floor.
          uk: Текст передбачає лише залізобетонні пояси, тому вимога діє за будь-яких перекриттів.
        examples:
          - {material: reinforced_concrete, expect: pass}
          - {material: reinforced_brick, expect: violation}
          - {material: timber, floors: timber, expect: violation}
          - {material: timber, wall.belts: [{material: reinforced_concrete}], expect: pass}
      - id: belt-cast-in-place
        title: {en: The belts are cast in place, uk: Пояси монолітні}
        cite: paragraph 8
        for: compartment
        when: building.precast_belts_used and floors in [precast, precast_monolithised, monolithic]
        require: not building.precast_belts_used
        examples:
          - {building.precast_belts_used: true, expect: violation}
          - {expect: not_applicable}
      - id: belt-continuous
        title: {en: The steel of a belt is continuous, uk: Армування пояса неперервне}
        cite: paragraph 8
        topic: belt-continuity
        for: belt
        when: (not stated(material) or material != timber)
        require: belt_steel_continuous
        examples:
          - {belt_steel_continuous: true, expect: pass}
          - {belt_steel_continuous: false, expect: violation}
          - {material: timber, expect: not_applicable}
      - id: slabs-anchored-to-belts
        title: {en: Floor slabs are joined to the belts, uk: Плити перекриттів з'єднано з поясами}
        cite: paragraph 8
        for: compartment
        when: has_precast_floors
        require: building.slabs_anchored_to_belts
        examples:
          - {building.slabs_anchored_to_belts: true, expect: pass}
          - {building.slabs_anchored_to_belts: false, expect: violation}
          - {floors: monolithic, expect: not_applicable}
      - id: top-belt-anchorage
        title:
          en: The top belt is tied to the masonry by vertical dowels
          uk: Пояс верхнього поверху зв'язано з кладкою вертикальними випусками
        cite: paragraph 8
        topic: top-belt-anchorage
        for: compartment
        when: not (floors == monolithic and floors_built_into_walls and floors_cover_wall_thickness)
        require: building.top_belt_anchorage in [dowels, pockets]
        interpretation: {en: Reinforced pockets count as dowels., uk: Армовані гнізда прирівняно до випусків.}
        examples:
          - {building.top_belt_anchorage: dowels, expect: pass}
          - {building.top_belt_anchorage: none, expect: violation}
      - id: belts-doweled
        title: {en: Dowels run from the masonry into the belts, uk: З кладки в пояси влаштовано стрижневі випуски}
        cite: paragraph 9
        for: compartment
        when: not (floors == monolithic and floors_built_into_walls and floors_cover_wall_thickness)
        require: building.belts_doweled_to_masonry
        interpretation:
          en: The condition on a height of 40 cm is read as limiting only the dowels into the masonry above.
          uk: Умову про висоту 40 см віднесено лише до випусків у кладку, що лежить вище.
        examples:
          - {building.belts_doweled_to_masonry: true, expect: pass}
          - {building.belts_doweled_to_masonry: false, expect: violation}
      - id: high-belt-doweled
        title: {en: A high belt has dowels into the masonry above, uk: Високий пояс має випуски в кладку над ним}
        cite: paragraph 9
        for: belt
        when: height > 40 cm
        require: doweled_upwards
        given: {height: 41 cm}
        examples:
          - {doweled_upwards: true, expect: pass}
          - {doweled_upwards: false, expect: violation}
          - {height: 40 cm, expect: not_applicable}
      - id: wall-plate-anchored
        title: {en: The wall plate and gables are anchored, uk: Мауерлат і фронтони закріплено}
        cite: paragraph 9
        for: compartment
        when: >-
          not building.roof_without_attic or any(stated(r.wall_plates_anchored) and not r.wall_plates_anchored for r in
          listed(roofs))
        require: building.wall_plate_anchored
        examples:
          - {building.wall_plate_anchored: true, expect: pass}
          - {building.wall_plate_anchored: false, expect: violation}
          - {building.roof_without_attic: true, roofs: [{wall_plates_anchored: false}], expect: violation}
      - id: belt-width
        title:
          en: A belt, with the floor's bearing, is as wide as its wall
          uk: Пояс з опорною ділянкою перекриття займає всю ширину стіни
        cite: paragraph 10
        topic: belt-width
        for: belt
        require: width >= wall.thickness - (if wall.exterior and wall.thickness >= 500 mm then 150 mm else 0 mm)
        force: as_a_rule
        examples:
          - {wall.exterior: true, wall.thickness: 500 mm, width: 350 mm, expect: pass}
          - {wall.exterior: true, wall.thickness: 500 mm, width: 349 mm, expect: advisory}
          - {wall.exterior: true, wall.thickness: 490 mm, width: 490 mm, expect: pass}
          - {wall.exterior: true, wall.thickness: 490 mm, width: 489 mm, expect: advisory}
          - {wall.exterior: false, wall.thickness: 510 mm, width: 510 mm, expect: pass}
          - {wall.exterior: false, wall.thickness: 510 mm, width: 509 mm, expect: advisory}
      - id: belt-height
        title: {en: A belt is high enough, uk: Висота пояса достатня}
        cite: paragraph 10
        topic: belt-height
        for: belt
        require: height >= 150 mm
        examples:
          - {height: 150 mm, expect: pass}
          - {height: 149 mm, expect: violation}
      - id: belt-height-of-slab
        title: {en: A belt is as high as the floor slab is thick, uk: Висота пояса не менша за товщину плити перекриття}
        cite: paragraph 10
        topic: belt-height
        for: belt
        when: not (stated(floors) and floors in [timber, steel_beams])
        let:
          slab_depth: >-
            if stated(storey.slab_thickness) or count(listed(storey.slabs)) == 0 then storey.slab_thickness
            else max(s.thickness for s in listed(storey.slabs))
        require: height >= slab_depth
        examples:
          - {storey.slab_thickness: 220 mm, height: 220 mm, expect: pass}
          - {storey.slab_thickness: 220 mm, height: 219 mm, expect: violation}
          - {storey.slabs: [{thickness: 220 mm}], height: 219 mm, expect: violation}
          - {height: 219 mm, expect: unknown}
          - {floors: timber, expect: not_applicable}
      - id: belt-concrete
        title: {en: The concrete of a belt is strong enough, uk: Клас бетону пояса достатній}
        cite: paragraph 10
        topic: belt-concrete
        for: belt
        when: not stated(material) or material == reinforced_concrete
        require: concrete_class >= B15
        examples:
          - {concrete_class: B15, expect: pass}
          - {concrete_class: B14.5, expect: violation}
          - {material: timber, expect: not_applicable}
          - {concrete_class: C12/15, expect: pass}
      - id: belt-steel-calculated
        title: {en: Belt steel is set by calculation, uk: Арматуру поясів призначено за розрахунком}
        cite: paragraph 10
        for: compartment
        when: count(listed(belts)) >= 1
        review:
          en: Is the longitudinal steel of the belts confirmed by calculation?
          uk: Чи підтверджено розрахунком поздовжню арматуру поясів?
        examples:
          - {storeys: [{walls: [{belts: [{}]}]}], expect: review}
          - {expect: not_applicable}
