- clause: "3.3"
  title: {en: Spectral method, uk: Спектральний метод}
  tables:
    limited_damage_factor:
      cite: table 3.3, row 2
      by: [structure, design_seismicity]
      columns: ["7, 8", 9]
      rows:
        steel_frame: [0.25, 0.3]
        rc_frame: [0.35, 0.45]
        "monolithic_wall, large_panel": [0.25, 0.35]
        large_block: [0.35, 0.4]
        "masonry, reinforced_masonry, complex_masonry": [0.4, 0.45]
        timber: [not_stated, not_stated]
    braced_frame_damage_factor:
      cite: table 3.3, row 2
      by: [design_seismicity]
      rows: {"7, 8": 0.3, 9: 0.4}
    isolated_damage_factor:
      cite: table 3.3, row 2
      by: [design_seismicity]
      rows: {"7, 8": 0.6, 9: 0.7}
    heavy_damage_factor:
      cite: table 3.3, row 4
      by: [design_seismicity]
      rows: {6: 0.2, "7, 8": 0.2, 9: 0.3}
    acceleration_by_intensity:
      by: [seismicity]
      rows: {6: 0.05, 7: 0.1, 8: 0.2, 9: 0.4}
    acceleration_by_maps:
      cite: table 3.5
      by: [map_a_seismicity, map_b_seismicity]
      columns: [6, 7, 8, 9]
      rows:
        6: [0.05, 0.08, not_stated, not_stated]
        7: [not_stated, 0.10, 0.15, not_stated]
        8: [not_stated, not_stated, 0.20, 0.30]
        9: [not_stated, not_stated, not_stated, 0.40]
    nonlinear_soil_factor:
      cite: table 3.6
      by: [soil_category, seismicity]
      columns: [6, 7, 8, 9]
      rows:
        I: [1.0, 1.2, 1.3, 1.4]
        II: [1.0, 1.0, 1.0, 1.0]
        III: [1.0, 0.8, 0.75, 0.7]
        IV: [not_stated, not_stated, not_stated, not_stated]
  rules:
    - id: damage-factor
      title: {en: damage factor k1, uk: коефіцієнт непружних деформацій k1}
      cite: table 3.3
      topic: seismic-load
      for: compartment
      derive: damage_factor
      value: >-
        if building.permitted_damage == none then 1.0
        else if building.permitted_damage == heavy then heavy_damage_factor
        else if design_seismicity == 6 then 0.25
        else if count(listed(isolation_systems)) > 0 then isolated_damage_factor
        else if structure == rc_frame and frame_system in [dual, braced, flat_slab_braced] then braced_frame_damage_factor
        else if framed_masonry then limited_damage_factor(large_block, design_seismicity)
        else limited_damage_factor
      interpretation:
        en: The merged cells are read as 1.0 for all of row 1, and 0.25 for all of row 2 at 6 points. One value serves the whole compartment. Only framed masonry shares the row of large blocks; other walls with inclusions count as masonry. Timber is not listed, so the user states its factor.
        uk: Об'єднані клітинки прочитано як 1,0 для всього рядка 1 і 0,25 для всього рядка 2 за 6 балів. Одне значення діє на весь відсік. До рядка великих блоків віднесено лише каркасно-кам'яні стіни, а решту стін комплексної конструкції — до кладки. Дерев'яних будівель у таблиці немає, тому коефіцієнт задає користувач.
      given: {design_seismicity: 8, frame_system: moment}
      examples:
        - {building.permitted_damage: none, expect: 1.00}
        - {building.permitted_damage: heavy, design_seismicity: 6, expect: 0.20}
        - {building.permitted_damage: heavy, design_seismicity: 7, expect: 0.20}
        - {building.permitted_damage: heavy, design_seismicity: 9, expect: 0.30}
        - {design_seismicity: 6, structure: masonry, expect: 0.250}
        - {isolation_systems: [{}], expect: 0.60}
        - {isolation_systems: [{}], design_seismicity: 9, expect: 0.70}
        - {structure: steel_frame, expect: 0.25}
        - {structure: steel_frame, design_seismicity: 9, expect: 0.30}
        - {structure: rc_frame, expect: 0.35}
        - {structure: rc_frame, design_seismicity: 9, expect: 0.45}
        - {structure: rc_frame, frame_system: dual, expect: 0.30}
        - {structure: rc_frame, frame_system: dual, design_seismicity: 9, expect: 0.40}
        - {structure: large_panel, expect: 0.25}
        - {structure: large_panel, design_seismicity: 9, expect: 0.35}
        - {structure: large_block, expect: 0.35}
        - {structure: large_block, design_seismicity: 9, expect: 0.40}
        - {structure: masonry, expect: 0.40}
        - {structure: masonry, design_seismicity: 9, expect: 0.45}
        - {structure: complex_masonry, expect: 0.40}
        - {structure: complex_masonry, building.confined_masonry: true, expect: 0.35}
        - {structure: steel_frame, frame_system: braced, expect: 0.25}
        - {structure: timber, expect: unknown}
    - id: purpose-factor
      title: {en: k2 by purpose, uk: k2 за призначенням}
      cite: table 3.4, rows 1 to 4, 8 and 9
      for: building
      derive: purpose_factor
      let:
        listed_hospital: use == hospital and (not stated(sleeping_places) or sleeping_places >= 100 or maternity_or_ambulance)
      value: >-
        if unique_or_hazardous or facility_type in [hazardous_plant, nuclear] then 1.5 else if needed_after_earthquake
        or use in [assembly, emergency_service, power, government] or facility_type in [district_lifeline,
        power_station, main_grid, waterworks, heavy_industry, national_collection] then 1.4 else if listed_hospital or use in
        [school, kindergarten, college] or facility_type == transport_facility then 1.3 else if use in [hotel, dormitory]
        and sleeping_places >= 250 then 1.2 else if collapse_harmless then 0.5 else 1.0
      interpretation:
        en: Every place of assembly takes row 2, whatever its size; state the factor for a smaller one. A hospital takes row 3 until its beds are stated.
        uk: Кожну будівлю масового перебування віднесено до рядка 2 незалежно від місткості; для меншої коефіцієнт можна задати. Лікарню віднесено до рядка 3, доки не задано кількість ліжок.
      examples:
        - {unique_or_hazardous: true, expect: 1.50}
        - {use: assembly, expect: 1.40}
        - {use: office, needed_after_earthquake: true, expect: 1.40}
        - {use: school, expect: 1.30}
        - {use: hospital, expect: 1.30}
        - {use: hospital, sleeping_places: 100, expect: 1.30}
        - {use: hospital, sleeping_places: 99, maternity_or_ambulance: false, expect: 1.00}
        - {use: hospital, sleeping_places: 99, maternity_or_ambulance: true, expect: 1.30}
        - {use: hospital, sleeping_places: 99, expect: unknown}
        - {use: hotel, sleeping_places: 250, expect: 1.20}
        - {use: hotel, sleeping_places: 249, expect: 1.00}
        - {use: residential, expect: 1.00}
        - {use: warehouse, collapse_harmless: true, expect: 0.50}
        - {use: industrial, facility_type: hazardous_plant, expect: 1.5}
        - {use: industrial, facility_type: waterworks, expect: 1.4}
        - {use: industrial, facility_type: transport_facility, expect: 1.3}
    - id: importance-factor
      title: {en: importance factor k2, uk: коефіцієнт відповідальності k2}
      cite: table 3.4, rows 5 to 7
      topic: seismic-load
      for: compartment
      derive: importance_factor
      let:
        slender_tower: building.use == tower and height / min(length, width) >= 5
        slender_frame: structure in [rc_frame, steel_frame] and frame_system in [moment, flat_slab] and column_height_ratio > 15
      value: if purpose_factor < 1.4 and (slender_tower or building.roof_span >= 30 m or slender_frame) then 1.4 else purpose_factor
      interpretation:
        en: Where several rows fit, the largest factor is taken. The table has no value for h/b between 15 and 25, so that of 25 is taken.
        uk: Коли підходить кілька рядків, узято найбільший коефіцієнт. Для h/b між 15 і 25 значення немає, тому взято значення для 25.
      given: {purpose_factor: 1.0, building.use: office, building.roof_span: 29.9 m, structure: masonry, length: 8 m, width: 6 m}
      examples:
        - {expect: 1.00}
        - {building.roof_span: 30 m, expect: 1.40}
        - {building.roof_span: 30 m, purpose_factor: 1.45, expect: 1.45}
        - {building.roof_span: 30 m, purpose_factor: 1.35, expect: 1.40}
        - {building.roof_span: ~, purpose_factor: 1.4, expect: 1.40}
        - {building.use: tower, height: 30 m, expect: 1.40}
        - {building.use: tower, height: 29.9 m, expect: 1.00}
        - {structure: rc_frame, frame_system: moment, column_height_ratio: 15, expect: 1.00}
        - {structure: rc_frame, frame_system: moment, column_height_ratio: 15.1, expect: 1.40}
        - {structure: rc_frame, frame_system: dual, expect: 1.00}
    - id: storey-count-factor
      title: {en: storey factor k3, uk: коефіцієнт поверховості k3}
      cite: formula (3.2)
      topic: seismic-load
      for: compartment
      derive: storey_count_factor
      value: min(1 + 0.06 * max(storey_count - 5, 0), if structure in [rc_frame, steel_frame] then 2.0 else 1.8)
      given: {structure: rc_frame}
      examples:
        - {storey_count: 3, expect: 1.00}
        - {storey_count: 9, expect: 1.240}
        - {storey_count: 25, expect: 2.00}
        - {storey_count: 25, structure: monolithic_wall, expect: 1.80}
    - id: map-pair-acceleration
      title: {en: a0 from maps A and B, uk: a0 за картами А і В}
      cite: table 3.5
      for: site
      when: stated(map_a_seismicity) and stated(map_b_seismicity)
      derive: map_pair_acceleration
      value: acceleration_by_maps
      examples:
        - {map_a_seismicity: 6, map_b_seismicity: 6, expect: 0.050}
        - {map_a_seismicity: 6, map_b_seismicity: 7, expect: 0.080}
        - {map_a_seismicity: 7, map_b_seismicity: 7, expect: 0.100}
        - {map_a_seismicity: 7, map_b_seismicity: 8, expect: 0.150}
        - {map_a_seismicity: 8, map_b_seismicity: 8, expect: 0.200}
        - {map_a_seismicity: 8, map_b_seismicity: 9, expect: 0.300}
        - {map_a_seismicity: 9, map_b_seismicity: 9, expect: 0.400}
        - {map_a_seismicity: 6, map_b_seismicity: 8, expect: unknown}
        - {map_a_seismicity: 7, expect: not_applicable}
        - {map_b_seismicity: 7, expect: not_applicable}
    - id: relative-acceleration
      title: {en: relative ground acceleration a0, uk: відносне прискорення ґрунту a0}
      cite: formula (3.3); table 3.5
      topic: seismic-load
      for: site
      derive: relative_acceleration
      value: >-
        if not (stated(map_a_seismicity) and stated(map_b_seismicity)) then acceleration_by_intensity
        else if soil_category == II and seismicity <= map_b_seismicity then map_pair_acceleration
        else max(map_pair_acceleration, acceleration_by_intensity)
      interpretation:
        en: The intensity is that of the site. Table 3.5 describes the district, so on other than average soil, or above map B, the larger of the two values is taken.
        uk: Бальність узято для майданчика. Таблиця 3.5 описує район, тому не на середніх ґрунтах або понад карту В узято більше з двох значень.
      examples:
        - {seismicity: 6, expect: 0.050}
        - {seismicity: 7, expect: 0.10}
        - {seismicity: 8, expect: 0.20}
        - {seismicity: 9, expect: 0.40}
        - {seismicity: 8, map_a_seismicity: 7, expect: 0.20}
        - {seismicity: 8, soil_category: II, map_a_seismicity: 7, map_b_seismicity: 8, expect: 0.15}
        - {seismicity: 7, soil_category: II, map_a_seismicity: 7, map_b_seismicity: 8, expect: 0.15}
        - {seismicity: 9, soil_category: II, map_a_seismicity: 7, map_b_seismicity: 8, expect: 0.40}
        - {seismicity: 8, soil_category: III, map_a_seismicity: 7, map_b_seismicity: 8, expect: 0.20}
        - {seismicity: 6, soil_category: I, map_a_seismicity: 7, map_b_seismicity: 8, expect: 0.15}
    - id: soil-factor
      title: {en: soil factor kгр, uk: коефіцієнт нелінійного деформування ґрунту kгр}
      cite: table 3.6
      topic: seismic-load
      for: site
      derive: soil_factor
      value: if not stated(seismicity_source) then max(nonlinear_soil_factor, 1) else if seismicity_source == soil_survey then nonlinear_soil_factor else 1
      interpretation:
        en: The factor belongs to a seismicity found from a soil survey. If the file does not say how it was found, the factor may raise the load but not lower it.
        uk: Коефіцієнт стосується сейсмічності, визначеної за вишукуваннями. Якщо файл не вказує способу визначення, коефіцієнт може підвищити навантаження, але не знизити.
      given: {seismicity_source: soil_survey}
      examples:
        - {soil_category: I, seismicity: 6, expect: 1.00}
        - {soil_category: I, seismicity: 7, expect: 1.20}
        - {soil_category: I, seismicity: 8, expect: 1.30}
        - {soil_category: I, seismicity: 9, expect: 1.40}
        - {soil_category: II, seismicity: 8, expect: 1.00}
        - {soil_category: III, seismicity: 6, expect: 1.00}
        - {soil_category: III, seismicity: 7, expect: 0.80}
        - {soil_category: III, seismicity: 8, expect: 0.75}
        - {soil_category: III, seismicity: 9, expect: 0.70}
        - {soil_category: IV, seismicity: 8, expect: unknown}
        - {soil_category: III, seismicity: 8, seismicity_source: ~, expect: 1.00}
        - {soil_category: I, seismicity: 8, seismicity_source: ~, expect: 1.30}
        - {soil_category: I, seismicity: 8, seismicity_source: microzoning, expect: 1.00}
