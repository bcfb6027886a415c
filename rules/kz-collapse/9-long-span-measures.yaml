when: long_span_building
given: {long_span_building: true}
clauses:
  - clause: "9"
    title: {en: Long-span structures, ru: Большепролётные сооружения}
    rules:
      - id: special-conditions
        title: {en: Special technical conditions cover collapse, ru: Защита от обрушения отражена в специальных технических условиях}
        cite: last paragraph
        for: building
        require: special_design_conditions and conditions_cover_collapse and conditions_approved
        given: {special_design_conditions: true, conditions_cover_collapse: true, conditions_approved: true}
        examples:
          - {expect: pass}
          - {special_design_conditions: false, expect: violation}
          - {conditions_cover_collapse: false, expect: violation}
          - {conditions_approved: false, expect: violation}
          - {long_span_building: false, expect: not_applicable}
      - id: independent-review
        title: {en: The design has an independent review, ru: Предусмотрена независимая экспертиза проекта}
        cite: measures, items 5 and 6
        for: building
        interpretation:
          en: The text allows a choice among its measures but calls this review obligatory, so it is required.
          ru: Текст допускает выбор мероприятий, но называет экспертизу обязательной, поэтому она требуется.
        require: independent_design_review
        examples:
          - {independent_design_review: true, expect: pass}
          - {independent_design_review: false, expect: violation}
      - id: explosives
        title: {en: Explosives are banned or kept in special rooms, ru: Взрывчатые материалы запрещены или хранятся особо}
        cite: prevention, item 2
        for: building
        require: explosives_storage != uncontrolled
        force: recommended
        examples:
          - {explosives_storage: banned, expect: pass}
          - {explosives_storage: special_rooms, expect: pass}
          - {explosives_storage: uncontrolled, expect: advisory}
      - id: vehicle-barriers
        title: {en: Barriers keep vehicles away, ru: Ограждения не подпускают транспорт}
        cite: prevention, item 3
        for: building
        force: recommended
        require: vehicle_barriers
        examples:
          - {vehicle_barriers: true, expect: pass}
          - {vehicle_barriers: false, expect: advisory}
      - id: standoff
        title: {en: The guarded zone is wide enough, ru: Защитная зона достаточно широка}
        cite: prevention, item 4
        for: building
        require: standoff_distance >= 50 m
        force: recommended
        examples:
          - {standoff_distance: 50 m, expect: pass}
          - {standoff_distance: 49.9 m, expect: advisory}
      - id: low-approach
        title: {en: Vehicles approach below the ground floor, ru: Подъезд расположен ниже пола первого этажа}
        cite: prevention, item 5
        for: building
        force: recommended
        require: approach_below_ground_floor
        examples:
          - {approach_below_ground_floor: true, expect: pass}
          - {approach_below_ground_floor: false, expect: advisory}
      - id: security-plan
        title: {en: Preventive and security measures are worked out, ru: Разработаны превентивные и охранные меры}
        cite: prevention, items 1, 6 and 7
        for: building
        force: recommended
        require: security_plan
        examples:
          - {security_plan: true, expect: pass}
          - {security_plan: false, expect: advisory}
      - id: evacuation-plan
        title: {en: Evacuation in an accident is planned, ru: Разработан план эвакуации при аварии}
        cite: prevention, item 8
        for: building
        force: recommended
        require: evacuation_plan
        examples:
          - {evacuation_plan: true, expect: pass}
          - {evacuation_plan: false, expect: advisory}
      - id: erection-specification
        title: {en: Fabrication and erection have their own specification, ru: Разработаны технические условия на изготовление и монтаж}
        cite: methods, item 12
        for: building
        require: erection_specification
        examples:
          - {erection_specification: true, expect: pass}
          - {erection_specification: false, expect: violation}
      - id: spatial-roof
        title: {en: The roof is a spatial structure, ru: Покрытие пространственное}
        cite: methods, item 16
        for: building
        require: long_span_system == spatial
        force: recommended
        examples:
          - {long_span_system: spatial, expect: pass}
          - {long_span_system: planar, expect: advisory}
      - id: planar-members-interlinked
        title: {en: "Plane trusses, frames or arches are braced to work together", ru: Плоские конструкции объединены связями для пространственной работы}
        cite: methods, item 17
        for: building
        when: long_span_system == planar
        given: {long_span_system: planar}
        require: planar_members_interlinked
        examples:
          - {planar_members_interlinked: true, expect: pass}
          - {planar_members_interlinked: false, expect: violation}
          - {long_span_system: spatial, expect: not_applicable}
      - id: monitoring
        title: {en: The structure is monitored by instruments, ru: Ведётся инструментальный мониторинг}
        cite: paragraphs on monitoring
        for: building
        require: structural_monitoring
        examples:
          - {structural_monitoring: true, expect: pass}
          - {structural_monitoring: false, expect: violation}
      - id: ductile-detailing
        title: {en: Materials and details let the structure yield, ru: Материалы и узлы допускают пластическую работу}
        cite: methods, items 1, 2, 5 and 7
        for: building
        review:
          en: Do materials, bracing and joints allow yielding, with little stress concentration, through-thickness tension or residual welding stress?
          ru: Допускают ли материалы, связи и узлы пластические деформации при малых концентрациях напряжений, растяжении по толщине и остаточных сварочных напряжениях?
      - id: special-hazards
        title: {en: "Fire, blast and foundation failure are provided for", ru: "Учтены пожар, взрыв и отказ фундаментов"}
        cite: methods, items 13 and 14
        for: building
        review:
          en: Are fire protection, blast-resistant construction and measures against earthquakes and foundation failure provided where needed?
          ru: Предусмотрены ли, где нужно, огнезащита, взрывоустойчивые конструкции и меры против землетрясений и отказа фундаментов?
