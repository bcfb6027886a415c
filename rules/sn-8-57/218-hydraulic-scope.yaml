clauses:
  - clause: "218"
    title: {en: Hydraulic structures that are covered, ru: "Гидросооружения, на которые распространяется раздел"}
    informative:
      en: The chapter covers river and sea structures of classes I to IV with a design seismicity of 7 to 9.
      ru: Раздел относится к речным и морским сооружениям I–IV классов с расчётной сейсмичностью от 7 до 9 баллов.
  - clause: "219"
    title: {en: Microzoning after impounding, ru: Микрорайонирование с учётом подпора}
    rules:
      - id: microzoning-after-impounding
        title: {en: Microzoning allows for the raised water, ru: Микрорайонирование учитывает подъём воды}
        for: hydraulic_structure
        when: >-
          design_seismicity >= 7 and (form in [earth_dam, rockfill_dam, gravity_dam, buttress_dam, arch_dam, lock,
          canal, other] or (stated(holds_back_water) and holds_back_water))
        review:
          en: If a microzoning map was drawn, does it allow for higher groundwater and less stable banks once the water is raised?
          ru: Если составлена карта микрорайонирования, учтены ли в ней подъём грунтовых вод и ослабление берегов после создания подпора?
        given: {design_seismicity: 7, form: earth_dam}
        examples:
          - {expect: review}
          - {form: breakwater, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
          - {design_seismicity: 7, form: retaining_wall, holds_back_water: true, expect: review}
  - clause: "220"
    title: {en: Design seismicity of hydraulic structures, ru: Расчётная сейсмичность гидросооружений}
    tables:
      hydraulic_structure_seismicity:
        cite: table 17
        by: [structure_class, site.seismicity]
        columns: [6, 7, 8, 9]
        rows:
          I: [7, 8, 9, 9]
          "II, III": [6, 7, 8, 9]
          IV: [6, 7, 7, 8]
          V: [6, 6, 6, 6]
    rules:
      - id: hydraulic-design-seismicity
        title: {en: design seismicity, ru: расчётная сейсмичность}
        cite: table 17, notes 1 and 3
        for: hydraulic_structure
        let:
          microzoned: stated(site.seismicity_source) and site.seismicity_source == microzoning
        derive: design_seismicity
        type: integer
        value: >-
          if site.seismicity < 6 or (structure_class == I and microzoned
          and site.seismicity <= 9) then site.seismicity else hydraulic_structure_seismicity
        interpretation:
          en: Table 17 has no figure for class I on a site of 9. It is checked for 9, and note 2 asks for more. Class V, which note 1 frees from seismic action, is given 6.
          ru: Для I класса при 9 баллах в таблице 17 числа нет. Проверка ведётся на 9 баллов, а примечание 2 требует дополнительных мер. V классу, освобождённому примечанием 1 от учёта сейсмики, присвоено 6 баллов.
        examples:
          - {structure_class: I, site.seismicity: 5, expect: 5}
          - {structure_class: I, site.seismicity: 6, expect: 7}
          - {structure_class: I, site.seismicity: 7, expect: 8}
          - {structure_class: I, site.seismicity: 8, expect: 9}
          - {structure_class: I, site.seismicity: 9, expect: 9}
          - {structure_class: II, site.seismicity: 6, expect: 6}
          - {structure_class: II, site.seismicity: 7, expect: 7}
          - {structure_class: III, site.seismicity: 8, expect: 8}
          - {structure_class: III, site.seismicity: 9, expect: 9}
          - {structure_class: IV, site.seismicity: 6, expect: 6}
          - {structure_class: IV, site.seismicity: 7, expect: 7}
          - {structure_class: IV, site.seismicity: 8, expect: 7}
          - {structure_class: IV, site.seismicity: 9, expect: 8}
          - {structure_class: V, site.seismicity: 6, expect: 6}
          - {structure_class: V, site.seismicity: 7, expect: 6}
          - {structure_class: V, site.seismicity: 8, expect: 6}
          - {structure_class: V, site.seismicity: 9, expect: 6}
          - {structure_class: I, site.seismicity: 8, site.seismicity_source: microzoning, expect: 8}
          - {structure_class: I, site.seismicity: 8, site.seismicity_source: soil_survey, expect: 9}
          - {structure_class: IV, site.seismicity: 8, site.seismicity_source: microzoning, expect: 7}
          - {structure_class: I, site.seismicity: 10, site.seismicity_source: microzoning, expect: unknown}
      - id: hydraulic-extra-measures
        title: {en: A class I structure has a special design, ru: Для сооружения I класса есть специальный проект}
        cite: table 17, note 2
        for: hydraulic_structure
        when: site.seismicity >= 9 and structure_class == I
        review:
          en: Which seismic measures beyond this norm does the special design take?
          ru: Какие антисейсмические меры сверх этих норм предусматривает специальный проект?
        given: {site.seismicity: 9, structure_class: I}
        examples:
          - {expect: review}
          - {structure_class: II, expect: not_applicable}
          - {site.seismicity: 8, expect: not_applicable}
      - id: dam-seismicity-justified
        title:
          en: The design seismicity of a dangerous dam is specially justified
          ru: Расчётная сейсмичность опасной плотины специально обоснована
        cite: table 17, note 4
        for: hydraulic_structure
        when: >-
          site.seismicity >= 6 and (form in [earth_dam, rockfill_dam, gravity_dam, buttress_dam, arch_dam, lock,
          other] or (form != breakwater and stated(breach_floods_settlements))) and breach_floods_settlements
        review:
          en: A breach would flood towns or plants. Has the design seismicity been specially considered and justified?
          ru: Прорыв затопит населённые пункты или предприятия. Рассмотрена ли расчётная сейсмичность особо и обоснована ли она?
        given: {site.seismicity: 6, form: earth_dam, breach_floods_settlements: true}
        examples:
          - {expect: review}
          - {breach_floods_settlements: false, expect: not_applicable}
          - {form: breakwater, expect: not_applicable}
          - {site.seismicity: 5, expect: not_applicable}
          - {site.seismicity: 7, form: retaining_wall, breach_floods_settlements: true, expect: review}
