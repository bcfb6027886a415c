# Foundations, eaves and belts of rural houses, and farm buildings.
when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "242"
    title: {en: Foundations of rural houses, ru: Фундаменты сельских домов}
    when: is_rural_house
    given: {is_rural_house: true}
    rules:
      - id: rural-foundation-depth
        title: {en: A rural foundation is deep enough, ru: Фундамент сельского дома заложен достаточно глубоко}
        for: foundation
        require: depth >= 0.5 m
        unless:
          - if: stated(foundation_soil) and foundation_soil == rock
            title: {en: it stands on rock, ru: грунт скальный}
        given: {foundation_soil: dense_clay}
        examples:
          - {depth: 0.5 m, expect: pass}
          - {depth: 0.49 m, expect: violation}
          - {depth: 0.2 m, foundation_soil: rock, expect: pass}
          - {is_rural_house: false, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
          - {depth: 0.4 m, foundation_soil: ~, expect: violation}
      - id: rural-clay-mortar-foundation
        title:
          en: Clay mortar or a sand cushion only in dry soil, with a pavement round the house
          ru: Глиняный раствор или подушка — только в сухом грунте и с отмосткой
        for: foundation
        when: sand_cushion or (substructure_mortar == clay and (stated(substructure_mortar) or material not in [monolithic, timber]))
        require: foundation_soil_dry and perimeter_pavement
        given: {material: rubble, substructure_mortar: clay}
        examples:
          - {foundation_soil_dry: true, perimeter_pavement: true, expect: pass}
          - {foundation_soil_dry: false, perimeter_pavement: true, expect: violation}
          - {foundation_soil_dry: true, perimeter_pavement: false, expect: violation}
          - {substructure_mortar: cement, expect: not_applicable}
          - {material: monolithic, substructure_mortar: ~, expect: not_applicable}
          - {substructure_mortar: cement, sand_cushion: true, perimeter_pavement: false, expect: violation}
          - {material: ~, foundation_soil_dry: false, expect: violation}
      - id: rural-clay-mortar-stone
        title: {en: Only natural stone is laid in clay mortar, ru: На глиняном растворе уложен только природный камень}
        for: foundation
        when: stated(substructure_mortar) and substructure_mortar == clay
        require: material in [cobble, rubble, coursed_masonry]
        given: {substructure_mortar: clay}
        examples:
          - {material: rubble, expect: pass}
          - {material: large_blocks, expect: violation}
          - {substructure_mortar: lime, expect: not_applicable}
      - id: no-surface-stones
        title: {en: Posts do not stand on stones laid on the ground, ru: "Стойки не опираются на камни, лежащие на земле"}
        for: foundation
        require: type != surface_stones
        examples:
          - {type: pad, expect: pass}
          - {type: surface_stones, expect: violation}
  - clause: "244"
    title: {en: "Gables, eaves and belts of rural houses", ru: "Фронтоны, карнизы и пояса сельских домов"}
    when: is_rural_house
    given: {is_rural_house: true}
    rules:
      - id: rural-no-gables
        title:
          en: A rural house has no masonry or clay gables or parapets
          ru: У сельского дома нет каменных или глиняных фронтонов и парапетов
        for: parapet
        when: form != pillar
        require: forbidden
        examples:
          - {form: pediment, expect: violation}
          - {is_rural_house: false, expect: not_applicable}
          - {form: pillar, expect: not_applicable}
      - id: rural-unlisted-gables
        title: {en: What rises above a rural house is not of masonry or clay, ru: Возвышения над сельским домом не каменные и не глиняные}
        for: compartment
        when: has_roof_projections and count(listed(parapets)) == 0
        review:
          en: Gables or towers rise above the top floor, and none is listed. Are they all of a material other than masonry or clay?
          ru: Над верхним перекрытием есть фронтоны или башни, но они не перечислены. Все ли они выполнены не из камня и не из глины?
        examples:
          - {has_roof_projections: true, expect: review}
          - {has_roof_projections: true, parapets: [{form: gable}], expect: not_applicable}
          - {expect: not_applicable}
      - id: rural-eaves
        title: {en: The eaves are projecting joists or rafters, ru: Карниз образован выпуском балок или свесом стропил}
        for: cornice
        require: material in [timber, plastered_timber]
        examples:
          - {material: timber, expect: pass}
          - {material: masonry, expect: violation}
          - {material: reinforced_concrete, expect: violation}
      - id: rural-timber-belt-intensity
        title:
          en: A timber belt in a rural house only at intensity 7 or 8
          ru: Деревянный пояс в сельском доме — только при 7 и 8 баллах
        for: belt
        when: material == timber
        require: design_seismicity <= 8
        given: {material: timber}
        examples:
          - {design_seismicity: 8, expect: pass}
          - {design_seismicity: 9, expect: violation}
      - id: rural-belt-joined-to-beams
        title: {en: A timber belt is joined to the floor beams, ru: Деревянный пояс связан с балками перекрытия}
        for: belt
        when: material == timber and (stated(joined_to_floor_beams) or count(listed(compartment.floor_decks)) == 0)
        require: joined_to_floor_beams
        given: {material: timber}
        examples:
          - {joined_to_floor_beams: true, expect: pass}
          - {joined_to_floor_beams: false, compartment.floor_decks: [{}], expect: violation}
          - {expect: unknown}
          - {compartment.floor_decks: [{}], expect: not_applicable}
          - {material: reinforced_concrete, expect: not_applicable}
      - id: rural-beams-tied-to-belt
        title: {en: Floor beams are tied to a timber belt, ru: Балки перекрытия связаны с деревянным поясом}
        for: floor_deck
        when: any(b.material == timber for b in listed(compartment.belts))
        require: beams_tied_to_belt
        given: {compartment.storeys: [{walls: [{belts: [{material: timber}]}]}]}
        examples:
          - {beams_tied_to_belt: true, expect: pass}
          - {beams_tied_to_belt: false, expect: violation}
          - {compartment.storeys: [{walls: [{belts: [{material: reinforced_concrete}]}]}], expect: not_applicable}
  - clause: "245"
    title: {en: Length of farm buildings, ru: Длина сельскохозяйственных построек}
    rules:
      - id: farm-seams-optional
        title:
          en: a farm building that needs no seams at any length
          ru: сельскохозяйственная постройка, которой швы не нужны при любой длине
        for: compartment
        derive: farm_seams_optional
        value: stated(building.use) and building.use in [livestock, farm_shed] and design_seismicity <= 8 and structure in [masonry, reinforced_masonry, complex_masonry, large_block] and permitted(wall_spacing_by_category) and largest_wall_spacing <= wall_spacing_by_category and all(b.spacing <= wall_spacing_by_category for b in listed(bays))
        given: {building.use: livestock, structure: masonry, masonry_category: 2, design_seismicity: 8, largest_wall_spacing: 16 m}
        examples:
          - {largest_wall_spacing: 16 m, expect: true}
          - {largest_wall_spacing: 16.1 m, expect: false}
          - {storeys: [{bays: [{spacing: 16 m}]}], expect: true}
          - {storeys: [{bays: [{spacing: 16.1 m}]}], expect: false}
          - {design_seismicity: 9, largest_wall_spacing: 6 m, expect: false}
          - {building.use: warehouse, expect: false}
          - {masonry_category: 4, expect: false}
  - clause: "246"
    title: {en: Belts of livestock buildings, ru: Пояса животноводческих построек}
    given: {building.use: livestock}
    rules:
      - id: lintel-belt-allowed
        title:
          en: Only a livestock building has its belt at lintel level
          ru: Пояс в уровне перемычек устроен только в животноводческой постройке
        for: compartment
        when: belt_at_lintel_level
        require: building.use == livestock and design_seismicity <= 8
        interpretation:
          en: Clause 240 limits the reliefs for rural buildings to intensity 8.
          ru: По п. 240 послабления для сельских построек действуют до 8 баллов.
        given: {belt_at_lintel_level: true}
        examples:
          - {design_seismicity: 8, expect: pass}
          - {design_seismicity: 9, expect: violation}
          - {building.use: residential, expect: violation}
          - {belt_at_lintel_level: false, expect: not_applicable}
      - id: lintel-belt-serves
        title: {en: a belt at lintel level serves for the one at the roof, ru: пояс в уровне перемычек заменяет пояс в уровне покрытия}
        for: storey
        derive: lintel_belt_serves
        value: >-
          compartment.belt_at_lintel_level and building.use == livestock and design_seismicity <= 8 and not basement
          and (compartment.storey_count == 1 or storey_level >= compartment.storey_count)
        given: {compartment.belt_at_lintel_level: true, compartment.storey_count: 1}
        examples:
          - {design_seismicity: 8, expect: true}
          - {design_seismicity: 9, expect: false}
          - {building.use: residential, expect: false}
          - {basement: true, expect: false}
          - {compartment.storey_count: 2, number: 1, expect: false}
          - {compartment.storey_count: 2, number: 2, expect: true}
          - {compartment.belt_at_lintel_level: false, expect: false}
      - id: livestock-wall-plates
        title:
          en: Over a belt at lintel level, wall plates are continuous and anchored in it
          ru: При поясе в уровне перемычек мауэрлаты непрерывны и заанкерены в нём
        for: roof
        when: compartment.belt_at_lintel_level and building.use == livestock
        require: >-
          wall_plate_anchor_spacing <= 2 m and wall_plates_continuous and (wall_plates_anchored or not
          stated(wall_plates_anchored))
        interpretation:
          en: The text gives a spacing of 1.5 to 2 m; a closer one is accepted.
          ru: В тексте шаг 1,5–2 м; меньший допускается.
        given: {compartment.belt_at_lintel_level: true, wall_plates_continuous: true}
        examples:
          - {wall_plate_anchor_spacing: 2 m, expect: pass}
          - {wall_plate_anchor_spacing: 2.01 m, expect: violation}
          - {wall_plates_continuous: false, expect: violation}
          - {building.use: residential, expect: not_applicable}
          - {compartment.belt_at_lintel_level: true, building.use: livestock, wall_plate_anchor_spacing: 2 m, wall_plates_continuous: true, wall_plates_anchored: false, expect: violation}
      - id: livestock-masonry-above-belt
        title:
          en: From intensity 8, masonry above that belt has vertical bars
          ru: С 8 баллов кладка выше пояса имеет вертикальную арматуру
        for: compartment
        when: >-
          (belt_at_lintel_level or (stated(masonry_above_belt_reinforced) and as_stated(belt_at_lintel_level))) and
          building.use == livestock and design_seismicity >= 8
        require: masonry_above_belt_reinforced
        interpretation:
          en: The text names intensity 8; 9 is held to no less.
          ru: В тексте названы 8 баллов; при 9 требуется не меньше.
        given: {belt_at_lintel_level: true, design_seismicity: 8}
        examples:
          - {masonry_above_belt_reinforced: true, expect: pass}
          - {masonry_above_belt_reinforced: false, expect: violation}
          - {design_seismicity: 7, expect: not_applicable}
          - {design_seismicity: 8, building.use: livestock, belt_at_lintel_level: ~, masonry_above_belt_reinforced: false, expect: unknown}
  - clause: "247"
    title: {en: Silos, ru: Силосы}
    rules:
      - id: silo-corridor-seam
        title: {en: The corridor to a silo has a seismic seam, ru: В коридоре к силосу есть антисейсмический шов}
        for: farm_silo
        require: corridor_seam
        examples:
          - {corridor_seam: true, expect: pass}
          - {corridor_seam: false, expect: violation}
      - id: silo-hoops
        title:
          en: The upper and middle masonry of a silo has hoop bars
          ru: Верх и середина кладки силоса имеют кольцевую арматуру
        for: farm_silo
        require: hoop_reinforced
        examples:
          - {hoop_reinforced: true, expect: pass}
          - {hoop_reinforced: false, expect: violation}
