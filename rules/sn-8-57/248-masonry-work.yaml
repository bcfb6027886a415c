when: site.covers_construction and design_seismicity >= 7 and has_masonry_work
given: {site.covers_construction: true, design_seismicity: 7, structure: masonry}
clauses:
  - clause: "248"
    title: {en: Bond of units and mortar, ru: Сцепление камня с раствором}
    rules:
      - id: has-masonry-work
        title: {en: masonry is laid on the job, ru: на объекте ведётся каменная кладка}
        for: building
        when: site.covers_construction
        derive: has_masonry_work
        value: >-
          structure in [masonry, reinforced_masonry, complex_masonry, large_block] or stated(masonry_unit)
          or any(c.masonry_among_walls for c in listed(compartments))
        examples:
          - {structure: rc_frame, compartments: [{cladding: masonry_infill}], expect: true}
          - {expect: true}
          - {structure: rc_frame, expect: false}
          - {structure: rc_frame, masonry_unit: solid_brick, expect: true}
      - id: units-cleaned
        title: {en: Units are cleaned before laying, ru: Камни очищают перед укладкой}
        for: building
        require: units_cleaned
        examples:
          - {units_cleaned: true, expect: pass}
          - {units_cleaned: false, expect: violation}
          - {site.covers_construction: false, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
          - {structure: timber, expect: not_applicable}
      - id: top-course-wetted
        title: {en: The top course is wetted after a break, ru: После перерыва верхний ряд смачивают}
        for: building
        require: top_course_wetted
        examples:
          - {top_course_wetted: true, expect: pass}
          - {top_course_wetted: false, expect: violation}
  - clause: "249"
    title: {en: Wetting of units, ru: Смачивание камней}
    rules:
      - id: heavy-stone-work
        title: {en: the masonry is of heavy stone, ru: кладка ведётся из тяжёлого камня}
        for: building
        when: site.covers_construction
        derive: laid_in_heavy_stone
        value: masonry_unit not in [solid_brick, hollow_brick] and unit_density > 1800 kg/m3
        interpretation:
          en: Stone of exactly 1800 kg/m³ is neither light nor heavy in the text; it is treated as light.
          ru: Камень весом ровно 1800 кг/м³ в тексте не отнесён ни к лёгким, ни к тяжёлым; он считается лёгким.
        examples:
          - {masonry_unit: solid_brick, unit_density: 1900 kg/m3, expect: false}
          - {masonry_unit: limestone, unit_density: 1800 kg/m3, expect: false}
          - {masonry_unit: limestone, unit_density: 1801 kg/m3, expect: true}
      - id: units-wetted
        title: {en: "Brick, light stone and large blocks are wetted", ru: "Кирпич, лёгкий камень и крупные блоки смачивают"}
        for: building
        when: laid_in_large_blocks or not laid_in_heavy_stone
        require: units_wetted
        given: {laid_in_heavy_stone: false}
        examples:
          - {units_wetted: true, expect: pass}
          - {units_wetted: false, expect: violation}
          - {laid_in_heavy_stone: true, expect: not_applicable}
          - {laid_in_heavy_stone: true, structure: large_block, units_wetted: false, expect: violation}
      - id: units-wetted-in-heat
        title: {en: In dry heat units get extra water, ru: В сухую жару камни смачивают обильнее}
        for: building
        when: >-
          (laid_in_large_blocks or not laid_in_heavy_stone) and site.dry_weather and site.working_air_temperature >=
          25 degC
        require: units_wetted_heavily
        given: {laid_in_heavy_stone: false, site.dry_weather: true, site.working_air_temperature: 25 degC}
        examples:
          - {units_wetted_heavily: true, expect: pass}
          - {units_wetted_heavily: false, expect: violation}
          - {site.working_air_temperature: 24.9 degC, expect: not_applicable}
          - {site.dry_weather: false, expect: not_applicable}
          - {laid_in_heavy_stone: true, expect: not_applicable}
      - id: loess-brick-soaked
        title: {en: Loess brick is soaked long enough, ru: Кирпич из лёссовидных суглинков замачивают достаточно долго}
        cite: note
        for: building
        when: loess_brick or (stated(brick_soaking_time) and as_stated(loess_brick))
        require: brick_soaking_time >= 1 min
        given: {loess_brick: true}
        examples:
          - {brick_soaking_time: 1 min, expect: pass}
          - {brick_soaking_time: 59 s, expect: violation}
          - {loess_brick: false, expect: not_applicable}
          - {loess_brick: ~, brick_soaking_time: 20 s, expect: unknown}
  - clause: "250"
    title: {en: Consistency of mortar, ru: Консистенция раствора}
    rules:
      - id: plastic-mortar
        title: {en: The mortar holds lime or clay, ru: Раствор содержит известь или глину}
        for: building
        require: mortar != cement
        unless:
          - if: wood_pitch_plasticiser and category_lowered_for_plasticiser
            cite: footnote
            title:
              en: it is plasticised with wood pitch, and the masonry category is lowered
              ru: пластификатором служит древесный пек, а категория кладки снижена
        examples:
          - {mortar: cement_lime, expect: pass}
          - {mortar: cement, expect: violation}
          - {mortar: cement, wood_pitch_plasticiser: true, category_lowered_for_plasticiser: true, expect: pass}
      - id: stiff-mortar-cone
        title:
          en: Mortar for heavy stone and large blocks has the right consistency
          ru: Раствор для тяжёлого камня и крупных блоков имеет нужную подвижность
        cite: item a
        for: building
        when: laid_in_large_blocks or laid_in_heavy_stone
        require: 6 cm <= mortar_cone_depth <= 8 cm
        given: {laid_in_heavy_stone: true}
        examples:
          - {mortar_cone_depth: 6 cm, expect: pass}
          - {mortar_cone_depth: 8 cm, expect: pass}
          - {mortar_cone_depth: 5.9 cm, expect: violation}
          - {mortar_cone_depth: 8.1 cm, expect: violation}
          - {laid_in_heavy_stone: false, expect: not_applicable}
          - {laid_in_heavy_stone: false, structure: large_block, mortar_cone_depth: 12 cm, expect: violation}
      - id: soft-mortar-cone
        title:
          en: Mortar for brick and light stone has the right consistency
          ru: Раствор для кирпича и лёгкого камня имеет нужную подвижность
        cite: item b
        for: building
        when: not laid_in_large_blocks and not laid_in_heavy_stone
        require: 12 cm <= mortar_cone_depth <= 14 cm
        given: {laid_in_heavy_stone: false}
        examples:
          - {mortar_cone_depth: 12 cm, expect: pass}
          - {mortar_cone_depth: 14 cm, expect: pass}
          - {mortar_cone_depth: 11.9 cm, expect: violation}
          - {mortar_cone_depth: 14.1 cm, expect: violation}
          - {laid_in_heavy_stone: true, expect: not_applicable}
          - {structure: large_block, expect: not_applicable}
      - id: block-joint-mortar-cone
        title:
          en: Mortar for vertical block joints has the right consistency
          ru: Раствор для вертикальных швов блоков имеет нужную подвижность
        cite: item b
        for: building
        when: laid_in_large_blocks
        require: 12 cm <= vertical_joint_cone_depth <= 14 cm
        given: {structure: large_block}
        examples:
          - {vertical_joint_cone_depth: 12 cm, expect: pass}
          - {vertical_joint_cone_depth: 14 cm, expect: pass}
          - {vertical_joint_cone_depth: 11.9 cm, expect: violation}
          - {vertical_joint_cone_depth: 14.1 cm, expect: violation}
          - {structure: masonry, expect: not_applicable}
          - {structure: masonry, masonry_course_height: 60 cm, vertical_joint_cone_depth: 8 cm, expect: violation}
      - id: absorbent-units-grouted
        title: {en: Absorbent units are laid in fluid mortar, ru: Кладку из сильно поглощающих камней ведут под залив}
        cite: note
        for: building
        when: unit_water_absorption >= 20 %
        require: laying_method == grouted
        force: recommended
        given: {unit_water_absorption: 20 %}
        examples:
          - {laying_method: grouted, expect: pass}
          - {laying_method: trowelled, expect: advisory}
          - {unit_water_absorption: 19.9 %, expect: not_applicable}
      - id: no-wood-pitch-plasticiser
        title: {en: Wood pitch plasticiser is avoided, ru: Пластификатор на древесном пеке не применяют}
        cite: footnote
        for: building
        require: not wood_pitch_plasticiser
        force: recommended
        examples:
          - {wood_pitch_plasticiser: false, expect: pass}
          - {wood_pitch_plasticiser: true, expect: advisory}
      - id: wood-pitch-lowers-category
        title: {en: With wood pitch the masonry category is lowered, ru: При древесном пеке категория кладки снижена}
        cite: footnote
        for: building
        when: wood_pitch_plasticiser
        require: category_lowered_for_plasticiser
        given: {wood_pitch_plasticiser: true}
        examples:
          - {category_lowered_for_plasticiser: true, expect: pass}
          - {category_lowered_for_plasticiser: false, expect: violation}
          - {wood_pitch_plasticiser: false, expect: not_applicable}
      - id: lime-for-first-category
        title: {en: Category 1 masonry is plasticised with lime, ru: Для кладки 1-й категории пластификатором служит известь}
        cite: footnote
        for: building
        when: masonry_category == 1
        require: mortar in [cement_lime, lime]
        force: recommended
        given: {masonry_category: 1}
        examples:
          - {mortar: cement_lime, expect: pass}
          - {mortar: cement_clay, expect: advisory}
          - {masonry_category: 2, expect: not_applicable}
