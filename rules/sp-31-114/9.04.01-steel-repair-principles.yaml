clauses:
  - clause: "9.4.1"
    title: {en: Principles for steelwork, ru: Принципы усиления металлоконструкций}
    rules:
      - id: steel-surveyed-by-specialists
        title: {en: Experienced specialists made the survey, ru: Обследование выполнено опытными специалистами}
        for: building
        when: existing and (structure == steel_frame or count(listed(steel_repairs)) >= 1)
        require: surveyed_by_specialists
        given: {existing: true, structure: steel_frame}
        examples:
          - {surveyed_by_specialists: true, expect: pass}
          - {surveyed_by_specialists: false, expect: violation}
          - {existing: false, expect: not_applicable}
          - {structure: rc_frame, expect: not_applicable}
          - {existing: true, structure: masonry, steel_repairs: [{}], surveyed_by_specialists: false, expect: violation}
      - id: burnt-steel-removed
        title: {en: No burnt steel stays in use, ru: Обгоревший металл не используется}
        for: building
        when: existing and (structure == steel_frame or count(listed(steel_repairs)) >= 1 or stated(fire_damaged_steel_kept))
        require: not fire_damaged_steel_kept
        given: {existing: true, structure: steel_frame}
        examples:
          - {structure: masonry, fire_damaged_steel_kept: true, expect: violation}
          - {structure: masonry, steel_repairs: [{}], expect: unknown}
          - {fire_damaged_steel_kept: false, expect: pass}
          - {fire_damaged_steel_kept: true, expect: violation}
          - {existing: false, expect: not_applicable}
          - {structure: rc_frame, expect: not_applicable}
      - id: steel-repair-steel-tested
        title: {en: The steel was tested for weldability and strength, ru: Металл проверен на свариваемость и прочность}
        for: steel_repair
        require: steel_tested
        examples:
          - {steel_tested: true, expect: pass}
          - {steel_tested: false, expect: violation}
      - id: steel-building-measured
        title:
          en: The strength of the steel of the frame was established
          ru: Прочность стали каркаса определена
        for: building
        when: stated(materials_measured) and structure == steel_frame and needs_strengthening
        require: materials_measured
        given: {structure: steel_frame, needs_strengthening: true}
        examples:
          - {materials_measured: true, expect: pass}
          - {materials_measured: false, expect: violation}
          - {needs_strengthening: false, materials_measured: false, expect: not_applicable}
      - id: unweldable-steel-bolted
        title: {en: Only weldable steel is welded, ru: Сваривается только свариваемый металл}
        for: steel_repair
        require: weldable or fastening == bolted
        examples:
          - {weldable: true, fastening: welded, expect: pass}
          - {weldable: false, fastening: bolted, expect: pass}
          - {weldable: false, fastening: welded, expect: violation}
      - id: steel-repair-unloaded
        title: {en: The member is unloaded as far as possible for the work, ru: На время работ конструкция максимально разгружена}
        for: steel_repair
        when: site.covers_construction or stated(unloaded)
        require: unloaded
        given: {site.covers_construction: true}
        examples:
          - {unloaded: true, expect: pass}
          - {unloaded: false, expect: violation}
          - {site.covers_construction: false, expect: not_applicable}
      - id: steel-building-unloaded
        title:
          en: The steel frame is unloaded for the work
          ru: Стальной каркас разгружен на время работ
        for: building
        when: stated(unloaded_for_repair) and structure == steel_frame
        require: unloaded_for_repair
        given: {structure: steel_frame}
        examples:
          - {unloaded_for_repair: true, expect: pass}
          - {unloaded_for_repair: false, expect: violation}
          - {structure: rc_frame, unloaded_for_repair: false, expect: not_applicable}
      - id: steel-repair-experienced-erectors
        title: {en: Experienced erectors do the work, ru: Работу ведут опытные монтажники}
        for: steel_repair
        when: site.covers_construction or stated(experienced_erectors)
        require: experienced_erectors
        given: {site.covers_construction: true}
        examples:
          - {experienced_erectors: true, expect: pass}
          - {experienced_erectors: false, expect: violation}
          - {site.covers_construction: false, expect: not_applicable}
  - clause: "9.4.2"
    title: {en: Distortion, ru: Искривления}
    rules:
      - id: steelwork-true
        title:
          en: The steelwork that stays is straight and true to size
          ru: Сохраняемые металлоконструкции не погнуты и отвечают проектным размерам
        for: building
        when: existing and (structure == steel_frame or count(listed(steel_repairs)) >= 1 or stated(steelwork_true))
        require: steelwork_true
        given: {existing: true, structure: steel_frame}
        examples:
          - {structure: masonry, steelwork_true: false, expect: violation}
          - {structure: masonry, steel_repairs: [{}], expect: unknown}
          - {steelwork_true: true, expect: pass}
          - {steelwork_true: false, expect: violation}
          - {existing: false, expect: not_applicable}
          - {structure: rc_frame, expect: not_applicable}
  - clause: "9.4.3"
    title: {en: Buckling comes first, ru: Устойчивость прежде всего}
    rules:
      - id: steel-repair-stability
        title: {en: Strengthening improves stability, ru: Усиление повышает устойчивость}
        for: building
        when: existing and (structure == steel_frame or count(listed(steel_repairs)) >= 1) and needs_strengthening
        review:
          en: Does the strengthening guard against buckling of the whole structure, of each member and of local zones?
          ru: Предотвращает ли усиление потерю устойчивости всей конструкции, отдельных элементов и их участков?
        given: {existing: true, structure: steel_frame, needs_strengthening: true}
        examples:
          - {expect: review}
          - {existing: false, expect: not_applicable}
          - {structure: rc_frame, expect: not_applicable}
          - {needs_strengthening: false, expect: not_applicable}
          - {existing: true, structure: masonry, steel_repairs: [{}], expect: review}
  - clause: "9.4.4"
    title: {en: Plasticity of metal, ru: Пластичность металла}
    informative:
      en: Yielding evens out stresses and adds capacity, but makes heavily compressed members less stable.
      ru: Пластические деформации выравнивают напряжения и повышают несущую способность, но снижают устойчивость сильно сжатых элементов.
  - clause: "9.4.5"
    title: {en: Brittle fracture, ru: Хрупкое разрушение}
    rules:
      - id: steel-repair-cold-resistant-steel
        title: {en: The steel is of a grade made for cold, ru: Применена хладостойкая марка стали}
        for: steel_repair
        when: northern_region or (stated(cold_resistant_steel) and as_stated(northern_region))
        require: cold_resistant_steel
        given: {northern_region: true}
        examples:
          - {cold_resistant_steel: true, expect: pass}
          - {cold_resistant_steel: false, expect: violation}
          - {northern_region: false, expect: not_applicable}
          - {northern_region: ~, cold_resistant_steel: false, expect: unknown}
  - clause: "9.4.6"
    title: {en: Surface and corrosion, ru: Поверхность и коррозия}
    rules:
      - id: steel-surface-sound
        title:
          en: The steelwork that stays has no surface damage
          ru: Сохраняемые металлоконструкции не имеют поверхностных повреждений
        for: building
        when: existing and (structure == steel_frame or count(listed(steel_repairs)) >= 1 or stated(steel_surface_sound))
        require: steel_surface_sound
        given: {existing: true, structure: steel_frame}
        examples:
          - {structure: masonry, steel_surface_sound: false, expect: violation}
          - {structure: masonry, steel_repairs: [{}], expect: unknown}
          - {steel_surface_sound: true, expect: pass}
          - {steel_surface_sound: false, expect: violation}
          - {existing: false, expect: not_applicable}
          - {structure: rc_frame, expect: not_applicable}
      - id: steelwork-protected
        title: {en: Exposed steel is protected from corrosion, ru: Открытый металл защищён от коррозии}
        for: building
        when: >-
          (existing or (stated(exposed_steel_protected) and as_stated(existing))) and (structure == steel_frame or
          count(listed(steel_repairs)) >= 1)
        require: exposed_steel_protected
        given: {existing: true, structure: steel_frame}
        examples:
          - {exposed_steel_protected: true, expect: pass}
          - {exposed_steel_protected: false, expect: violation}
          - {existing: false, expect: not_applicable}
          - {structure: rc_frame, expect: not_applicable}
          - {existing: true, structure: masonry, steel_repairs: [{}], exposed_steel_protected: false, expect: violation}
          - {existing: ~, structure: steel_frame, needs_strengthening: ~, exposed_steel_protected: false, expect: unknown}
  - clause: "9.4.7"
    title: {en: Small reserves of steelwork, ru: Малые резервы металлоконструкций}
    informative:
      en: Steelwork is often statically determinate, so losing one member can bring down the whole.
      ru: Металлоконструкции часто статически определимы, и отказ одного элемента может обрушить всю систему.
  - clause: "9.4.8"
    title: {en: Causes of failure, ru: Причины аварий}
    informative:
      en: "Gives failure statistics: buckling leads, then welds and parent metal. Collapse in a design earthquake points to faulty design or erection."
      ru: "Дана статистика аварий: чаще всего теряется устойчивость, затем разрушаются швы и основной металл. Обрушение при расчётном землетрясении указывает на ошибки проекта или монтажа."
  - clause: "9.4.9"
    title: {en: Local buckling, ru: Местная потеря устойчивости}
    informative:
      en: Describes how a compressed member or a thin wall buckles.
      ru: Описано, как теряет устойчивость сжатый элемент или тонкая стенка.
  - clause: "9.4.10"
    title: {en: Overall buckling, ru: Общая потеря устойчивости}
    rules:
      - id: buckling-calculated
        title:
          en: Compressed steel members are calculated for buckling
          ru: Сжатые стальные элементы рассчитаны на продольный изгиб
        for: building
        when: >-
          (existing or (stated(buckling_calculated) and as_stated(existing))) and (structure == steel_frame or
          count(listed(steel_repairs)) >= 1 or stated(buckling_calculated))
        require: buckling_calculated
        given: {existing: true, structure: steel_frame}
        examples:
          - {structure: masonry, buckling_calculated: false, expect: violation}
          - {structure: masonry, steel_repairs: [{}], expect: unknown}
          - {buckling_calculated: true, expect: pass}
          - {buckling_calculated: false, expect: violation}
          - {existing: false, expect: not_applicable}
          - {structure: rc_frame, expect: not_applicable}
          - {existing: ~, buckling_calculated: false, expect: unknown}
  - clause: "9.4.11"
    title: {en: Failure of welds and metal, ru: Разрушение швов и металла}
    informative:
      en: Welds fail through poor technique, electrodes or skill; parent metal through a wrong grade or a wrong calculation.
      ru: Швы разрушаются из-за технологии, электродов или квалификации, основной металл — из-за неверной марки или ошибки расчёта.
  - clause: "9.4.12"
    title: {en: Restoring steelwork, ru: Восстановление металлоконструкций}
    informative:
      en: Steelwork is mostly strengthened or replaced. A lone broken member is returned to its designed state.
      ru: Металлоконструкции обычно усиливают или заменяют. Отдельный разрушенный элемент возвращают в проектное состояние.
