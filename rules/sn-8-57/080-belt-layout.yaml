# A belt entered under a wall lies at the floor over that wall's storey.
when: design_seismicity >= 7 and structure in [masonry, reinforced_masonry, complex_masonry, large_block]
given: {design_seismicity: 8, structure: masonry, masonry_unit: solid_brick, floors: precast, masonry_category: 2, compartment.storey_count: 4}
clauses:
  - clause: "80"
    title: {en: Where belts are needed, ru: Расположение антисейсмических поясов}
    rules:
      - id: storey-level
        title: {en: number of the storey above ground, ru: номер надземного этажа}
        for: storey
        let:
          all_placed: >-
            count(s for s in listed(compartment.storeys) where not s.basement) == compartment.storey_count and
            all(stated(s.elevation) for s in listed(compartment.storeys) where not s.basement)
        derive: storey_level
        type: integer
        value: >-
          if basement then 0 else if stated(number) or not all_placed then number
          else count(s for s in listed(compartment.storeys) where not s.basement and s.elevation <= elevation)
        examples:
          - {number: 3, expect: 3}
          - {basement: true, expect: 0}
          - {elevation: 3 m, expect: unknown}
          - {compartment.storey_count: 3, elevation: 3 m, compartment.storeys: [{elevation: 0 m}, {elevation: 6 m}, {elevation: -3 m, basement: true}], expect: 2}
          - {compartment.storey_count: 2, elevation: 3 m, compartment.storeys: [{elevation: 0 m}], expect: 2}
      - id: belt-required
        title: {en: the floor over the storey needs a belt, ru: в уровне перекрытия над этажом нужен пояс}
        for: storey
        let:
          top: compartment.storey_count == 1 or storey_level >= compartment.storey_count
          material_changes: >-
            any(s.masonry_unit != masonry_unit or s.structure != structure or s.masonry_layers != masonry_layers for s
            in listed(compartment.storeys) where s.storey_level == storey_level + 1) or
            any(s.walls_unlike_other_storeys and any(any(v.masonry_unit != w.masonry_unit for v in listed(s.walls)
            where v.main_wall) for w in listed(walls) where w.main_wall) for s in listed(compartment.storeys) where
            s.storey_level == storey_level + 1)
        derive: belt_required
        value: >-
          design_seismicity >= 8 or laid_in_large_blocks or basement or top or not permitted(masonry_category)
          or masonry_category >= 3 or material_changes
        given: {design_seismicity: 7, number: 3}
        examples:
          - {expect: false}
          - {design_seismicity: 8, expect: true}
          - {structure: large_block, expect: true}
          - {basement: true, expect: true}
          - {number: 4, expect: true}
          - {number: ~, compartment.storey_count: 1, expect: true}
          - {masonry_category: 3, expect: true}
          - {compartment.storeys: [{number: 4, masonry_unit: tuff}], expect: true}
          - {compartment.storeys: [{number: 2, masonry_unit: tuff}], expect: false}
          - {design_seismicity: 7, structure: masonry, masonry_category: 2, masonry_unit: solid_brick, number: 1, compartment.storey_count: 4, compartment.storeys: [{number: 2, structure: complex_masonry, masonry_unit: solid_brick}], expect: true}
          - {design_seismicity: 7, structure: masonry, masonry_category: 2, masonry_unit: solid_brick, number: 1, compartment.storey_count: 4, compartment.storeys: [{number: 2, structure: masonry, masonry_unit: solid_brick, masonry_layers: loose_fill}], expect: true}
          - {design_seismicity: 7, structure: masonry, masonry_category: 2, masonry_unit: solid_brick, number: 1, compartment.storey_count: 4, compartment.storeys: [{number: 2}], expect: false}
          - {design_seismicity: 7, structure: masonry, masonry_category: 2, masonry_unit: solid_brick, number: 1, compartment.storey_count: 4, walls: [{load_bearing: true}], compartment.storeys: [{number: 2, walls: [{load_bearing: true, masonry_unit: tuff}]}], expect: true}
      - id: floor-replaces-belt
        title: {en: the floor takes the place of a belt, ru: перекрытие заменяет пояс}
        cite: clause 82
        for: storey
        let:
          some_tied: any(d.floors == precast_monolithised and d.ties_top_and_bottom for d in compartment.floor_decks)
          all_tied: >-
            all(d.plank_ties in [welded, bolted, looped_keys] and d.ties_top_and_bottom for d in
            listed(compartment.floor_decks) where d.floors == precast_monolithised)
          other_attic: >-
            any(d.attic and d.floors != floors for d in listed(compartment.floor_decks)) and not basement and
            (compartment.storey_count == 1 or storey_level >= compartment.storey_count)
        derive: floor_replaces_belt
        value: >-
          ((floors == monolithic and floors_built_into_walls) or (floors == precast_monolithised and some_tied and
          all_tied)) and not other_attic
        interpretation:
          en: Precast floors replace belts only when their entries in floor_decks show ties at top and bottom, as clause 93b asks.
          ru: Сборные перекрытия заменяют пояса, только если в floor_decks указаны связи в двух уровнях по п. 93б.
        examples:
          - {expect: false}
          - {floors: monolithic, floors_built_into_walls: true, expect: true}
          - {floors: monolithic, floors_built_into_walls: false, expect: false}
          - {floors: precast_monolithised, expect: unknown}
          - {floors: precast_monolithised, compartment.floor_decks: [{plank_ties: welded, ties_top_and_bottom: true}], expect: true}
          - {floors: precast_monolithised, compartment.floor_decks: [{plank_ties: belt_anchors}], expect: false}
          - {floors: monolithic, floors_built_into_walls: true, compartment.storey_count: 2, number: 2, compartment.floor_decks: [{attic: true, floors: timber}], expect: false}
          - {floors: monolithic, floors_built_into_walls: true, compartment.storey_count: 2, number: 1, compartment.floor_decks: [{attic: true, floors: timber}], expect: true}
          - {floors: monolithic, floors_built_into_walls: true, compartment.storey_count: 1, compartment.floor_decks: [{attic: true, floors: timber}], expect: false}
      - id: storey-belted
        title: {en: the storey is tied by belts or by its floor, ru: этаж связан поясами или перекрытием}
        for: storey
        derive: belted
        value: >-
          floor_replaces_belt or (count(belts) >= 1 and all(count(w.belts) >= 1 for w in listed(walls) where
          w.main_wall))
        examples:
          - {walls: [{load_bearing: true, belts: [{}]}], expect: true}
          - {walls: [{load_bearing: true, belts: []}], expect: false}
          - {floor_replaces_belt: true, expect: true}
          - {expect: unknown}
      - id: wall-has-belt
        title: {en: A wall has a seismic belt at floor level, ru: По стене в уровне перекрытия устроен антисейсмический пояс}
        topic: belt-present
        for: wall
        when: main_wall and storey.belt_required
        require: count(belts) >= 1
        unless:
          - if: storey.lintel_belt_serves
            cite: clause 246
            title: {en: a livestock building has its belt at lintel level, ru: в животноводческой постройке пояс устроен в уровне перемычек}
          - if: storey.floor_replaces_belt
            cite: clause 82
            title:
              en: the floor is monolithic and built in all round, or tied by clause 93b
              ru: перекрытие монолитное с заделкой по контуру или замоноличено по п. 93б
        given: {load_bearing: true}
        examples:
          - {belts: [{}], expect: pass}
          - {belts: [], expect: violation}
          - {expect: unknown}
          - {belts: [], storey.floor_replaces_belt: true, expect: pass}
          - {design_seismicity: 7, storey.number: 4, belts: [], expect: violation}
          - {design_seismicity: 7, storey.number: 2, belts: [], expect: not_applicable}
          - {design_seismicity: 6, belts: [{}], expect: not_applicable}
          - {belts: [], building.use: livestock, compartment.storey_count: 1, compartment.belt_at_lintel_level: true, expect: pass}
      - id: storey-has-belts
        title: {en: The storey has seismic belts, ru: На этаже устроены антисейсмические пояса}
        for: storey
        when: belt_required and not floor_replaces_belt and not lintel_belt_serves
        require: count(belts) >= 1
        examples:
          - {expect: unknown}
          - {walls: [{belts: [{}]}], expect: pass}
          - {walls: [], expect: violation}
      - id: alternate-floor-belts
        title: {en: "At 7, every other floor at least has belts", ru: При 7 баллах пояса устроены не реже чем через этаж}
        cite: item b
        for: storey
        when: not belt_required
        let:
          next_belted: >-
            any(s.belted for s in compartment.storeys where s.storey_level == storey_level + 1) and all(s.belted for
            s in listed(compartment.storeys) where s.storey_level == storey_level + 1)
        require: belted or next_belted
        given: {design_seismicity: 7, number: 2, belted: false}
        examples:
          - {compartment.storeys: [{number: 3, belted: true}], expect: pass}
          - {compartment.storeys: [{number: 3, belted: false}], expect: violation}
          - {belted: true, expect: pass}
          - {expect: unknown}
          - {design_seismicity: 8, expect: not_applicable}
      - id: belt-material
        title:
          en: A belt is of reinforced concrete or reinforced masonry
          ru: Пояс железобетонный, железокирпичный или армокаменный
        topic: belt-material
        for: belt
        require: material != timber
        unless:
          - if: >-
              design_seismicity == 7 and compartment.storey_count == 1 and building.importance_category in [III, IV]
              and building.roof_without_attic
            cite: clause 82
            title:
              en: a minor one-storey building with no attic, at 7
              ru: одноэтажное бесчердачное здание III или IV категории при 7 баллах
          - if: compartment.earth_wall == rammed_earth or masonry_unit == adobe
            cite: clause 82
            title: {en: the walls are of earth, ru: стены из грунтоматериалов}
          - if: rural_house
            cite: clause 244
            title: {en: a one-storey rural house at 7 or 8, ru: одноэтажный сельский дом при 7 или 8 баллах}
        given: {compartment.storey_count: 2}
        examples:
          - {material: reinforced_brick, expect: pass}
          - {material: timber, expect: violation}
          - {material: timber, compartment.storey_count: 1, building.importance_category: III, building.roof_without_attic: true, design_seismicity: 7, expect: pass}
          - {material: timber, compartment.storey_count: 1, building.importance_category: III, building.roof_without_attic: true, design_seismicity: 8, expect: violation}
          - {design_seismicity: 7, material: timber, building.importance_category: III, building.roof_without_attic: true, expect: violation}
          - {material: timber, masonry_unit: adobe, expect: pass}
          - {material: timber, rural_house: true, expect: pass}
          - {material: timber, masonry_unit: ~, compartment.earth_wall: rammed_earth, expect: pass}
      - id: timber-belt-house
        title: {en: a rural house that may have timber belts, ru: "сельский дом, где допускаются деревянные пояса"}
        cite: clauses 239 and 244
        for: compartment
        derive: rural_house
        value: >-
          stated(site.settlement_type) and site.settlement_type == rural and building.use == residential and
          storey_count == 1 and design_seismicity <= 8
        given: {site.settlement_type: rural, building.use: residential, storey_count: 1}
        examples:
          - {expect: true}
          - {design_seismicity: 9, expect: false}
          - {storey_count: 2, expect: false}
          - {site.settlement_type: ~, expect: false}
  - clause: "81"
    title: {en: Continuity of belts, ru: Непрерывность поясов}
    rules:
      - id: belt-all-round
        title: {en: "Where a storey has belts, they run along every wall", ru: Пояса этажа проходят по всем стенам}
        for: wall
        when: >-
          main_wall and not storey.belt_required and count(listed(storey.belts)) >= 1 and not
          storey.floor_replaces_belt
        require: count(belts) >= 1
        interpretation:
          en: Where the floor must have belts, clause 80 makes this check.
          ru: Где пояс обязателен, эту проверку выполняет п. 80.
        given: {design_seismicity: 7, storey.number: 2, load_bearing: true, storey.walls: [{belts: [{}]}]}
        examples:
          - {belts: [{}], expect: pass}
          - {belts: [], expect: violation}
          - {design_seismicity: 8, expect: not_applicable}
          - {storey.walls: ~, belts: [], expect: not_applicable}
      - id: belt-continuous
        title: {en: The steel of a belt is continuous, ru: Армирование пояса непрерывно}
        topic: belt-continuity
        for: belt
        when: material != timber
        require: belt_steel_continuous
        given: {material: reinforced_concrete}
        examples:
          - {belt_steel_continuous: true, expect: pass}
          - {belt_steel_continuous: false, expect: violation}
  - clause: "82"
    title: {en: Substitutes for belts, ru: Замена поясов}
    rules:
      - id: timber-belt-anchors
        title: {en: A timber belt is anchored closely enough, ru: Деревянный пояс заанкерен с достаточной частотой}
        for: belt
        when: stated(material) and material == timber and masonry_unit != adobe and not rural_house
        require: anchor_spacing <= 1.5 m
        given: {material: timber}
        examples:
          - {anchor_spacing: 1.5 m, expect: pass}
          - {anchor_spacing: 1.51 m, expect: violation}
          - {material: reinforced_concrete, expect: not_applicable}
      - id: timber-belt-details
        title:
          en: A timber belt is the wall plate and is stiffened at corners
          ru: Деревянный пояс совмещён с мауэрлатом и усилен в углах
        for: belt
        when: stated(material) and material == timber and masonry_unit != adobe and not rural_house
        require: is_wall_plate and corners_braced
        given: {material: timber}
        examples:
          - {is_wall_plate: true, corners_braced: true, expect: pass}
          - {is_wall_plate: false, corners_braced: true, expect: violation}
          - {is_wall_plate: true, corners_braced: false, expect: violation}
      - id: earth-wall-belt
        title:
          en: In earth walls the belt lies under the floor beams, joined to them
          ru: В стенах из грунтоматериалов пояс уложен под балками и соединён с ними
        for: belt
        when: (compartment.earth_wall == rammed_earth or masonry_unit == adobe) and material == timber
        require: joined_to_floor_beams
        given: {material: timber, masonry_unit: adobe}
        examples:
          - {joined_to_floor_beams: true, expect: pass}
          - {joined_to_floor_beams: false, expect: violation}
          - {masonry_unit: ~, compartment.earth_wall: rammed_earth, joined_to_floor_beams: false, expect: violation}
