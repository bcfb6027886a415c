when: design_seismicity >= 7
given: {design_seismicity: 8, structure: masonry, masonry_unit: solid_brick, masonry_category: 1, floors: timber, storey_count: 3}
clauses:
  - clause: "39"
    title: {en: Size of a compartment, ru: Размеры отсека}
    tables:
      length_by_structure:
        cite: table 5, size in plan, rows а, б and г
        unit: m
        by: [structure, design_seismicity]
        columns: [7, 8, 9]
        rows:
          "rc_frame, steel_frame, large_panel": [unlimited, unlimited, unlimited]
          "reinforced_masonry, complex_masonry": [100, 90, 80]
          timber: [unlimited, unlimited, unlimited]
          other: [length_by_masonry, length_by_masonry, length_by_masonry]  # row в
      length_by_masonry:
        cite: table 5, size in plan, row в
        unit: m
        by: [masonry_category, design_seismicity]
        columns: [7, 8, 9]
        rows:
          1: [80, 70, 60]
          2: [60, 50, 40]
          3: [40, 20, forbidden]
          4: [20, forbidden, forbidden]
      height_by_structure:
        cite: table 5, height, rows а, б and г
        unit: m
        by: [structure, design_seismicity]
        columns: [7, 8, 9]
        rows:
          "rc_frame, steel_frame, large_panel": [unlimited, unlimited, 30]
          "reinforced_masonry, complex_masonry": [24, 20, 16]
          timber: [unlimited, unlimited, 20]
          other: [height_by_masonry, height_by_masonry, height_by_masonry]  # row в
      height_by_masonry:
        cite: table 5, height, row в
        unit: m
        by: [masonry_category, design_seismicity]
        columns: [7, 8, 9]
        rows:
          1: [20, 18, 14]
          2: [18, 16, 12]
          3: [12, 8, forbidden]
          4: [8, forbidden, forbidden]
    rules:
      - id: structure-length-limit
        title: {en: greatest size in plan for this structure, ru: предельный размер в плане для данной конструкции}
        cite: table 5 and its note 3
        for: compartment
        derive: structure_length_limit
        unit: m
        value: >-
          if structure == complex_masonry and building.inclusions_carry_seismic_load then length_by_structure(rc_frame, design_seismicity)
          else if reinforced_concrete_walls then length_by_structure(complex_masonry, design_seismicity)
          else if structure in [masonry, large_block] and reed_adobe_house then not_stated
          else length_by_structure
        examples:
          - {structure: rc_frame, design_seismicity: 7, expect: unlimited}
          - {structure: steel_frame, design_seismicity: 8, expect: unlimited}
          - {structure: large_panel, design_seismicity: 9, expect: unlimited}
          - {structure: timber, design_seismicity: 9, expect: unlimited}
          - {structure: reinforced_masonry, design_seismicity: 7, expect: 100 m}
          - {structure: complex_masonry, design_seismicity: 8, expect: 90 m}
          - {structure: complex_masonry, design_seismicity: 9, expect: 80 m}
          - {structure: complex_masonry, building.inclusions_carry_seismic_load: true, expect: unlimited}
          - {structure: monolithic_wall, expect: 90 m}
          - {structure: monolithic_wall, masonry_unit: cast_concrete, expect: 70 m}
          - {masonry_category: 1, design_seismicity: 7, expect: 80 m}
          - {masonry_category: 1, design_seismicity: 8, expect: 70 m}
          - {masonry_category: 1, design_seismicity: 9, expect: 60 m}
          - {masonry_category: 2, design_seismicity: 7, expect: 60 m}
          - {masonry_category: 2, design_seismicity: 8, structure: large_block, expect: 50 m}
          - {masonry_category: 2, design_seismicity: 9, expect: 40 m}
          - {masonry_category: 3, design_seismicity: 7, expect: 40 m}
          - {masonry_category: 3, design_seismicity: 8, expect: 20 m}
          - {masonry_category: 3, design_seismicity: 9, expect: forbidden}
          - {masonry_category: 4, design_seismicity: 7, expect: 20 m}
          - {masonry_category: 4, design_seismicity: 8, expect: forbidden}
          - {masonry_category: 4, design_seismicity: 9, expect: forbidden}
          - {masonry_category: 4, reed_adobe_house: true, expect: unknown}
      - id: structure-height-limit
        title: {en: greatest height for this structure, ru: предельная высота для данной конструкции}
        cite: table 5 and its note 3
        for: compartment
        derive: structure_height_limit
        unit: m
        value: >-
          if structure == complex_masonry and building.inclusions_carry_seismic_load then height_by_structure(rc_frame, design_seismicity)
          else if reinforced_concrete_walls then height_by_structure(complex_masonry, design_seismicity)
          else if structure in [masonry, large_block] and reed_adobe_house then 5 m
          else height_by_structure
        examples:
          - {structure: rc_frame, design_seismicity: 7, expect: unlimited}
          - {structure: steel_frame, design_seismicity: 8, expect: unlimited}
          - {structure: large_panel, design_seismicity: 9, expect: 30 m}
          - {structure: timber, design_seismicity: 8, expect: unlimited}
          - {structure: timber, design_seismicity: 9, expect: 20 m}
          - {structure: reinforced_masonry, design_seismicity: 7, expect: 24 m}
          - {structure: complex_masonry, design_seismicity: 8, expect: 20 m}
          - {structure: complex_masonry, design_seismicity: 9, expect: 16 m}
          - {structure: complex_masonry, design_seismicity: 9, building.inclusions_carry_seismic_load: true, expect: 30 m}
          - {structure: monolithic_wall, expect: 20 m}
          - {structure: monolithic_wall, masonry_unit: cast_concrete, expect: 18 m}
          - {masonry_category: 1, design_seismicity: 7, expect: 20 m}
          - {masonry_category: 1, design_seismicity: 8, expect: 18 m}
          - {masonry_category: 1, design_seismicity: 9, expect: 14 m}
          - {masonry_category: 2, design_seismicity: 7, expect: 18 m}
          - {masonry_category: 2, design_seismicity: 8, expect: 16 m}
          - {masonry_category: 2, design_seismicity: 9, expect: 12 m}
          - {masonry_category: 3, design_seismicity: 7, expect: 12 m}
          - {masonry_category: 3, design_seismicity: 8, expect: 8.0 m}
          - {masonry_category: 3, design_seismicity: 9, expect: forbidden}
          - {masonry_category: 4, design_seismicity: 7, expect: 8.0 m}
          - {masonry_category: 4, design_seismicity: 8, expect: forbidden}
          - {masonry_category: 4, design_seismicity: 9, expect: forbidden}
          - {masonry_category: 4, reed_adobe_house: true, expect: 5.0 m}
      - id: sets-compartment-size
        title: {en: the wall counts towards the size limits, ru: стена учитывается в предельных размерах отсека}
        for: wall
        derive: sets_compartment_size
        value: not storey.basement and (if compartment.structure in [rc_frame, steel_frame] then load_bearing else main_wall)
        interpretation:
          en: The weakest listed wall above ground sets the limits. In a frame only bearing walls count.
          ru: Пределы задаёт самая слабая из внесённых надземных стен. В каркасном здании учитываются только несущие стены.
        given: {storey_count: ~, structure: ~, compartment.structure: masonry}
        examples:
          - {load_bearing: true, expect: true}
          - {load_bearing: false, exterior: true, expect: true}
          - {load_bearing: false, exterior: false, expect: false}
          - {load_bearing: true, storey.basement: true, expect: false}
          - {load_bearing: false, exterior: true, compartment.structure: rc_frame, expect: false}
      - id: max-compartment-length
        title: {en: greatest size of the compartment in plan, ru: предельный размер отсека в плане}
        for: compartment
        derive: max_compartment_length
        unit: m
        value: >-
          min(structure_length_limit,
          min(s.structure_length_limit for s in listed(storeys) where not s.basement),
          min(w.structure_length_limit for w in listed(walls) where w.sets_compartment_size and w.structure_length_limit < structure_length_limit))
        given: &brick {masonry_category: ~, unit_grade: 100, mortar: cement_lime, mortar_grade: 50}
        examples:
          - {storeys: [{walls: [{}]}], expect: 70 m}
          - {storeys: [{mortar_grade: 25}], expect: 50 m}
          - {storeys: [{walls: [{load_bearing: true, mortar_grade: 10}, {load_bearing: true}]}], expect: 20 m}
          - {storeys: [{walls: [{load_bearing: false, exterior: false, mortar_grade: 10}]}], expect: 70 m}
          - {design_seismicity: 9, storeys: [{walls: [{load_bearing: true, mortar_grade: 10}]}], expect: forbidden}
          - {design_seismicity: 9, storeys: [{walls: [{load_bearing: false, exterior: false, mortar_grade: 10}]}], expect: 60 m}
      - id: max-compartment-height
        title: {en: greatest height of the compartment, ru: предельная высота отсека}
        for: compartment
        derive: max_compartment_height
        unit: m
        value: >-
          min(structure_height_limit,
          min(s.structure_height_limit for s in listed(storeys) where not s.basement),
          min(w.structure_height_limit for w in listed(walls) where w.sets_compartment_size and w.structure_height_limit < structure_height_limit))
        given: *brick
        examples:
          - {storeys: [{walls: [{}]}], expect: 18 m}
          - {storeys: [{mortar_grade: 25}], expect: 16 m}
          - {storeys: [{basement: true, mortar_grade: 25}], expect: 18 m}
          - {storeys: [{walls: [{load_bearing: true, mortar_grade: 10}]}], expect: 8 m}
      - id: compartment-length
        title: {en: The compartment is not too long, ru: Длина отсека не превышает предельной}
        topic: compartment-length
        cite: table 5
        for: compartment
        when: not (reinforced_concrete_walls and length > structure_length_limit)
        require: length <= max_compartment_length
        unless:
          - if: stiff_floor_relief and length <= max_compartment_length * stiff_floor_factor
            cite: clause 45
            title: &stiff {en: "stiff floors raise this limit by 25 %, if it is the only one of the four exceeded", ru: "жёсткие перекрытия повышают этот предел на 25 %, если из четырёх превышен только он"}
          - &no_seams {if: seams_optional, cite: clause 40, title: {en: a simple low building at 7 or 8 needs no seams, ru: простому малоэтажному зданию при 7 и 8 баллах швы не нужны}}
          - if: farm_seams_optional
            cite: clause 245
            title: {en: a farm building at 7 or 8 has close enough walls, ru: стены сельскохозяйственной постройки при 7 и 8 баллах стоят достаточно часто}
        interpretation:
          en: The table's merged cells are read as no limit in plan for frames, panels and timber. Large blocks count as masonry.
          ru: Объединённые ячейки прочитаны как отсутствие предела в плане для каркасных, панельных и деревянных зданий. Крупные блоки отнесены к кладке.
        given: {width: 12 m, height: 10 m}
        examples:
          - {length: 70 m, expect: pass, limit: 70 m}
          - {length: 70.1 m, expect: violation}
          - {length: 100 m, building.use: livestock, largest_wall_spacing: 20 m, expect: pass}
          - {length: 50 m, masonry_category: 2, expect: pass, limit: 50 m}
          - {length: 62.6 m, masonry_category: 2, floors: monolithic, expect: violation}
          - {length: 70 m, masonry_category: ~, expect: unknown}
          - {length: 70.1 m, masonry_category: ~, expect: violation}
          - {length: 87.6 m, masonry_category: ~, floors: monolithic, expect: violation}
          - {length: 87.5 m, floors: monolithic, expect: pass}
          - {length: 87.6 m, floors: monolithic, expect: violation}
          - {length: 80 m, height: 19 m, floors: monolithic, expect: violation}
          - {length: 100 m, storey_count: 2, plan_shape: rectangular, expect: pass}
          - {length: 10 m, masonry_category: 4, storey_count: 1, plan_shape: rectangular, expect: violation}
          - {length: 90 m, structure: monolithic_wall, expect: pass}
          - {length: 90.1 m, structure: monolithic_wall, expect: not_applicable}
          - {length: 200 m, design_seismicity: 7, expect: violation}
          - {length: 200 m, design_seismicity: 6, expect: not_applicable}
          - {length: 71 m, masonry_category: ~, masonry_unit: ~, expect: violation}
      - id: compartment-width
        title: {en: The compartment is not too wide, ru: Ширина отсека не превышает предельной}
        cite: table 5
        for: compartment
        when: permitted(max_compartment_length) and not (reinforced_concrete_walls and width > structure_length_limit)
        require: width <= max_compartment_length
        unless:
          - if: stiff_floor_relief and length <= max_compartment_length and width <= max_compartment_length * stiff_floor_factor
            cite: clause 45
            title: *stiff
          - *no_seams
        given: {length: 70 m, height: 10 m}
        examples:
          - {width: 70 m, expect: pass}
          - {width: 90 m, structure: monolithic_wall, expect: pass}
          - {width: 90.1 m, structure: monolithic_wall, expect: not_applicable}
          - {width: 70.1 m, expect: violation}
          - {width: 87.5 m, floors: monolithic, expect: pass}
          - {width: 87.6 m, floors: monolithic, expect: violation}
          - {width: 75 m, length: 80 m, floors: monolithic, expect: violation}
          - {width: 10 m, masonry_category: 4, expect: not_applicable}
      - id: compartment-height
        title: {en: The compartment is not too tall, ru: Высота отсека не превышает предельной}
        topic: building-height
        cite: table 5 and its note 1
        for: compartment
        when: not (reinforced_concrete_walls and height > structure_height_limit)
        require: height <= max_compartment_height
        unless:
          - if: stiff_floor_relief and height <= max_compartment_height * stiff_floor_factor
            cite: clause 45
            title: *stiff
        interpretation:
          en: Height runs from the graded ground to the top of the outer walls at the tallest part, without parapets, gables and small towers.
          ru: Высота считается от планировочной отметки до верха наружных стен самой высокой части, без парапетов, фронтонов и небольших башен.
        given: {length: 40 m, width: 12 m}
        examples:
          - {height: 18 m, expect: pass, limit: 18 m}
          - {height: 18.1 m, expect: violation}
          - {height: 20 m, structure: monolithic_wall, expect: pass}
          - {height: 20.1 m, structure: monolithic_wall, expect: not_applicable}
          - {height: 20.1 m, masonry_category: 2, floors: monolithic, expect: violation, limit: 16 m}
          - {height: 18 m, masonry_category: ~, expect: unknown}
          - {height: 18.1 m, masonry_category: ~, expect: violation}
          - {height: 22.6 m, masonry_category: ~, floors: monolithic, expect: violation}
          - {height: 22.5 m, floors: precast_monolithised, expect: pass}
          - {height: 22.6 m, floors: precast_monolithised, expect: violation}
          - {height: 19 m, length: 80 m, floors: monolithic, expect: violation}
          - {height: 4 m, masonry_category: 4, floors: monolithic, expect: violation}
          - {height: 18.1 m, masonry_category: ~, masonry_unit: ~, expect: violation}
