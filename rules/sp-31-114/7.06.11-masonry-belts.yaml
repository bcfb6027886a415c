# A belt entered under a wall lies at the floor over that wall's storey.
when: site.seismicity >= 7 and unit_masonry_walls
given: {site.seismicity: 8, structure: masonry, floors: precast}
clauses:
  - clause: "7.6.11"
    title: {en: Where belts are needed, ru: Расположение антисейсмических поясов}
    rules:
      - id: wall-has-belt
        title: {en: A wall has a seismic belt at floor level, ru: По стене в уровне перекрытия устроен антисейсмический пояс}
        topic: belt-present
        for: wall
        let:
          cast_throughout: not any(s.floors in [precast, precast_monolithised] for s in listed(storey.slabs))
        when: main_wall and floors in [precast, precast_monolithised, monolithic]
        require: count(belts) >= 1
        unless:
          - if: floors == monolithic and cast_throughout and floors_built_into_walls
            title:
              en: the monolithic floor is built into the walls all round
              ru: монолитное перекрытие заделано в стены по контуру
        given: {load_bearing: true}
        examples:
          - {belts: [{}], expect: pass}
          - {belts: [], expect: violation}
          - {belts: [], floors: monolithic, floors_cover_wall_thickness: true, floors_built_into_walls: true, expect: pass}
          - {belts: [], floors: monolithic, floors_cover_wall_thickness: true, floors_built_into_walls: false, expect: violation}
          - {expect: unknown}
          - {load_bearing: false, exterior: false, expect: not_applicable}
          - {site.seismicity: 6, belts: [{}], expect: not_applicable}
          - {site.seismicity: 7, belts: [{}], expect: pass}
          - {floors: monolithic, floors_built_into_walls: true, floors_cover_wall_thickness: true, storey.slabs: [{floors: precast}], belts: [], expect: violation}
      - id: storey-has-belts
        title: {en: The storey has seismic belts, ru: На этаже устроены антисейсмические пояса}
        for: storey
        when: >-
          not (floors == monolithic and floors_built_into_walls) and floors in [precast, precast_monolithised,
          monolithic]
        require: count(belts) >= 1
        interpretation:
          en: The clause speaks of concrete floors only, so it asks for no belt under timber floors or steel beams.
          ru: Пункт говорит только о железобетонных перекрытиях и не требует пояса под деревянными и по стальным балкам.
        examples:
          - {expect: unknown}
          - {walls: [{belts: [{}]}], expect: pass}
          - {walls: [], expect: violation}
      - id: belts-at-every-floor
        title:
          en: Belts run at every floor
          ru: Пояса устроены в уровне каждого перекрытия
        for: building
        when: stated(belts_at_every_floor) and floors in [precast, precast_monolithised]
        require: belts_at_every_floor
        examples:
          - {belts_at_every_floor: true, expect: pass}
          - {belts_at_every_floor: false, expect: violation}
          - {floors: timber, belts_at_every_floor: false, expect: not_applicable}
          - {expect: not_applicable}
      - id: precast-floor-has-belt
        title:
          en: A floor that is built unlike the others has its belts
          ru: Перекрытие, отличное от остальных, имеет пояса
        for: slab
        when: restated(floors) and floors in [precast, precast_monolithised]
        require: count(storey.belts) >= 1
        examples:
          - {slab.floors: precast, storey.walls: [{belts: [{}]}], expect: pass}
          - {slab.floors: precast, storey.walls: [], expect: violation}
          - {slab.floors: timber, expect: not_applicable}
      - id: deck-edged-by-belt
        title: {en: A belt runs all round a precast floor, ru: Сборное перекрытие окаймлено поясом}
        for: floor_deck
        when: precast_deck and (stated(edged_by_belt) or restated(floors))
        require: if stated(edged_by_belt) then edged_by_belt else count(compartment.belts) >= 1
        examples:
          - {edged_by_belt: true, expect: pass}
          - {edged_by_belt: false, expect: violation}
          - {floor_deck.floors: precast, compartment.storeys: [{walls: [{belts: [{}]}]}], expect: pass}
          - {floor_deck.floors: precast, compartment.storeys: [{}], complete: all, expect: violation}
      - id: belts-described
        title:
          en: The belts are described, and are continuous and cast in place
          ru: Пояса описаны, непрерывны и монолитны
        for: compartment
        when: floors in [precast, precast_monolithised] and count(listed(belts)) == 0
        require: >-
          not building.precast_belts_used and not (stated(belt_steel_continuous) and not belt_steel_continuous) and (if
          any(belts) then true else not_stated)
        interpretation:
          en: Where the file closes its list of these parts with none in it, the matter is left to the engineer.
          ru: Если файл закрывает список этих частей, не внеся ни одной, решение остаётся за инженером.
        examples:
          - {expect: unknown}
          - {belt_steel_continuous: false, expect: violation}
          - {building.precast_belts_used: true, expect: violation}
          - {storeys: [{walls: [{belts: [{}]}]}], expect: not_applicable}
          - {storeys: [], expect: review}
      - id: belt-material
        title: {en: A belt is of reinforced concrete, ru: Пояс выполнен из железобетона}
        topic: belt-material
        for: belt
        when: floors in [precast, precast_monolithised, monolithic]
        require: material == reinforced_concrete
        unless:
          - if: >-
              stated(material) and any(stated(b.material) and b.material == reinforced_concrete for b in
              listed(wall.belts))
            title: {en: the wall has a concrete belt as well, ru: на стене есть и железобетонный пояс}
        examples:
          - {material: reinforced_concrete, expect: pass}
          - {material: reinforced_brick, expect: violation}
          - {material: timber, wall.belts: [{material: reinforced_concrete}], expect: pass}
      - id: belt-cast-in-place
        title: {en: A belt is cast in place, ru: Пояс монолитный}
        for: belt
        when: building.precast_belts_used and floors in [precast, precast_monolithised, monolithic]
        require: not building.precast_belts_used
        examples:
          - {building.precast_belts_used: true, expect: violation}
          - {expect: not_applicable}
      - id: belt-continuous
        title: {en: The steel of a belt is continuous, ru: Армирование пояса непрерывно}
        topic: belt-continuity
        for: belt
        when: (not stated(material) or material != timber)
        require: belt_steel_continuous
        examples:
          - {belt_steel_continuous: true, expect: pass}
          - {belt_steel_continuous: false, expect: violation}
          - {material: timber, expect: not_applicable}
      - id: slabs-anchored-to-belts
        title: {en: Floor slabs are joined to the belts, ru: Плиты перекрытий соединены с поясами}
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
          ru: Пояс верхнего этажа связан с кладкой вертикальными выпусками
        topic: top-belt-anchorage
        for: compartment
        when: >-
          floors in [precast, precast_monolithised] or (floors == monolithic and not floors_built_into_walls)
          or (floors != monolithic and count(listed(belts)) > 0)
        require: building.top_belt_anchorage != none
        interpretation: {en: Reinforced pockets count as dowels., ru: Армированные гнёзда приравнены к выпускам.}
        examples:
          - {building.top_belt_anchorage: dowels, expect: pass}
          - {building.top_belt_anchorage: none, expect: violation}
          - {floors: timber, expect: not_applicable}
          - {floors: timber, storeys: [{walls: [{belts: [{}]}]}], building.top_belt_anchorage: none, expect: violation}
  - clause: "7.6.12"
    title: {en: Sections and steel of belts, ru: Сечение и армирование поясов}
    tables:
      min_belt_bar:
        unit: mm
        by: [site.seismicity]
        rows: {"7, 8": 10, 9: 12}
    rules:
      - id: belt-width
        title:
          en: A belt, with the floor's bearing, is as wide as its wall
          ru: Пояс с опорным участком перекрытия занимает всю ширину стены
        topic: belt-width
        for: belt
        require: width >= wall.thickness - (if wall.exterior and wall.thickness >= 500 mm then 150 mm else 0 mm)
        force: as_a_rule
        interpretation:
          en: The width is measured together with the part of the floor that rests on the wall.
          ru: Ширина измеряется вместе с опорным участком перекрытия.
        examples:
          - {wall.exterior: true, wall.thickness: 500 mm, width: 350 mm, expect: pass}
          - {wall.exterior: true, wall.thickness: 500 mm, width: 349 mm, expect: advisory}
          - {wall.exterior: true, wall.thickness: 490 mm, width: 490 mm, expect: pass}
          - {wall.exterior: true, wall.thickness: 490 mm, width: 489 mm, expect: advisory}
          - {wall.exterior: false, wall.thickness: 510 mm, width: 510 mm, expect: pass}
          - {wall.exterior: false, wall.thickness: 510 mm, width: 509 mm, expect: advisory}
      - id: slab-thickness-from-floors
        title: {en: thickness of the floor over the storey, ru: толщина перекрытия над этажом}
        for: storey
        let:
          own: any(stated(s.thickness) for s in listed(slabs))
          one_deck: count(listed(compartment.floor_decks)) == 1 and all(stated(d.thickness) for d in listed(compartment.floor_decks))
        unit: mm
        derive: floor_depth
        value: >-
          if stated(slab_thickness) or not (own or one_deck) then slab_thickness
          else if own then max(s.thickness for s in listed(slabs) where stated(s.thickness))
          else max(d.thickness for d in listed(compartment.floor_decks))
        examples:
          - {slabs: [{thickness: 160 mm}, {thickness: 220 mm}], expect: 220 mm}
          - {compartment.floor_decks: [{thickness: 220 mm}], expect: 220 mm}
          - {compartment.floor_decks: [{thickness: 220 mm}, {thickness: 160 mm}], expect: unknown}
          - {slab_thickness: 200 mm, slabs: [{thickness: 220 mm}], expect: 200 mm}
      - id: belt-height-of-slab
        title: {en: A belt is as high as the floor slab is thick, ru: Высота пояса не меньше толщины плиты перекрытия}
        topic: belt-height
        for: belt
        when: not (stated(floors) and floors in [timber, steel_beams])
        require: height >= storey.floor_depth
        examples:
          - {storey.slab_thickness: 220 mm, height: 220 mm, expect: pass}
          - {storey.slab_thickness: 220 mm, height: 219 mm, expect: violation}
          - {floors: timber, expect: not_applicable}
      - id: belt-concrete
        title: {en: The concrete of a belt is strong enough, ru: Класс бетона пояса достаточен}
        topic: belt-concrete
        for: belt
        when: not stated(material) or material == reinforced_concrete
        require: concrete_class >= B15
        examples:
          - {concrete_class: B15, expect: pass}
          - {concrete_class: B14.5, expect: violation}
          - {material: timber, expect: not_applicable}
      - id: belt-bars
        title:
          en: A belt has four bars of the least diameter or thicker
          ru: В поясе не менее четырёх стержней требуемого диаметра
        topic: belt-bars
        for: belt
        when: (not stated(material) or material != timber)
        require: bar_count(bars, min_belt_bar) >= 4
        examples:
          - {bars: 4d10, expect: pass}
          - {bars: 4d9.9, expect: violation}
          - {site.seismicity: 9, bars: 4d12, expect: pass}
          - {site.seismicity: 9, bars: 4d11.9, expect: violation}
          - {material: timber, expect: not_applicable}
          - {bars: 4d12+2d8, expect: pass}
          - {bars: 3d12+2d8, expect: violation}
          - {bars: 3d16, expect: violation}
          - {site.seismicity: 7, bars: 4d10, expect: pass}
          - {bars: none, expect: violation}
          - {bars: 4d10, site.seismicity: 7, expect: pass}
      - id: ring-beam-bars
        title: {en: The ring beams of a floor have the bars of a belt, ru: Обвязки перекрытия армированы как пояс}
        for: floor_deck
        when: stated(ring_beam_bars) and count(listed(compartment.belts)) == 0
        require: bar_count(ring_beam_bars, min_belt_bar) >= 4
        interpretation:
          en: Where no belt is entered, the ring beams are taken as the belts.
          ru: Если пояса не внесены, за пояса принимаются обвязки.
        examples:
          - {ring_beam_bars: 4d10, expect: pass}
          - {ring_beam_bars: 3d10, expect: violation}
          - {ring_beam_bars: 4d8, expect: violation}
      - id: belt-steel-calculated
        title: {en: Belt steel is set by calculation, ru: Арматура поясов назначена по расчёту}
        for: compartment
        when: count(listed(belts)) >= 1
        review:
          en: Is the longitudinal steel of the belts confirmed by calculation?
          ru: Подтверждена ли расчётом продольная арматура поясов?
        examples:
          - {storeys: [{walls: [{belts: [{}]}]}], expect: review}
          - {expect: not_applicable}
