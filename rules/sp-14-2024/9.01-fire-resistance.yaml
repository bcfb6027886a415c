# A building with no fireproofing listed gets one question, under 9.2.1.
when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "9.1.1"
    amendment: 2
    title: {en: Certified fireproofing, ru: Подтверждение соответствия огнезащиты}
    rules:
      - id: fireproofing-certified
        title: {en: The fireproofing is certified, ru: Средство огнезащиты прошло подтверждение соответствия}
        for: fireproofing
        require: certified
        defect: {en: The fire protection product has no proof of conformity, ru: Средство огнезащиты не прошло подтверждение соответствия}
        remedy: {en: "Submit the proof, or use another product", ru: Представить документ о соответствии или применить другое средство}
        interpretation:
          en: The clause also points to СП 2.13130, СП 10.13130 and СП 484, 485 and 486.1311500, which are not checked.
          ru: Пункт отсылает также к СП 2.13130, СП 10.13130 и СП 484, 485 и 486.1311500, которые не проверяются.
        examples:
          - {certified: true, expect: pass}
          - {certified: false, expect: violation}
          - {design_seismicity: 6, expect: not_applicable}
  - clause: "9.1.2"
    amendment: 2
    title: {en: What the section covers, ru: Предмет раздела}
    informative:
      en: The section is about structures, fireproofing and automatic fire systems in an earthquake, not about a fire on its own.
      ru: Раздел относится к конструкциям, огнезащите и пожарной автоматике при землетрясении, а не к пожару самому по себе.
  - clause: "9.2.1"
    amendment: 2
    title: {en: Fire resistance in service and after an earthquake, ru: Огнестойкость при эксплуатации и после землетрясения}
    rules:
      - id: fire-resistance-kept
        title: {en: The structure keeps its fire resistance, ru: Конструкции сохраняют огнестойкость}
        for: building
        review:
          en: Do the members have their required fire resistance both in service and after the design earthquake, unaided or with fireproofing? List any fireproofing and automatic fire systems to have them checked.
          ru: Обеспечена ли требуемая огнестойкость конструкций при эксплуатации и после расчётного землетрясения, собственная или с огнезащитой? Внесите огнезащиту и пожарную автоматику, чтобы они были проверены.
        defect: {en: "The structure lacks fire resistance in service, or after an earthquake", ru: Не обеспечена огнестойкость конструкций при эксплуатации или после землетрясения}
        remedy: {en: "Confirm its resistance, or provide protection that survives shaking", ru: Подтвердить огнестойкость или предусмотреть сейсмостойкую огнезащиту}
      - id: fireproofing-resistance
        title: {en: The protected member has the required fire resistance, ru: Конструкция с огнезащитой имеет требуемый предел огнестойкости}
        for: fireproofing
        require: fire_resistance >= required_fire_resistance
        defect: {en: "The fire resistance of the protected structure is too low[: {actual} against a minimum of {limit}]", ru: "Предел огнестойкости конструкции с огнезащитой {actual} ниже требуемого {limit}"}
        remedy: {en: "Improve the protection to raise it[ to {limit}]", ru: "Усилить огнезащиту, повысив предел огнестойкости[ до {limit}]"}
        given: {required_fire_resistance: 90 min}
        examples:
          - {fire_resistance: 90 min, expect: pass}
          - {fire_resistance: 89 min, expect: violation}
  - clause: "9.2.2"
    amendment: 2
    title: {en: Test standards, ru: Стандарты испытаний}
    informative:
      en: Fireproofing is rated by ГОСТ Р 53292 and ГОСТ Р 53295, and protected members by ГОСТ 30247.0 and ГОСТ 30403.
      ru: Огнезащиту оценивают по ГОСТ Р 53292 и ГОСТ Р 53295, а защищённые конструкции — по ГОСТ 30247.0 и ГОСТ 30403.
  - clause: "9.2.3"
    amendment: 2
    title: {en: Choice of the protection, ru: Выбор способа защиты}
    rules:
      - id: fireproofing-chosen-for-earthquake
        title: {en: The protection is chosen with the earthquake in mind, ru: Способ защиты выбран с учётом землетрясения}
        for: fireproofing
        review:
          en: Was it chosen for the members' stability in a fire, in an earthquake and after one?
          ru: Выбран ли способ с учётом устойчивости конструкций при пожаре, при землетрясении и после него?
        defect: {en: The fire protection was chosen without regard to earthquake, ru: Способ огнезащиты выбран без учёта землетрясения}
        remedy: {en: "Justify it for fire, for the earthquake and for the time after it", ru: "Обосновать выбор для условий пожара, землетрясения и периода после него"}
  - clause: "9.2.4"
    amendment: 2
    title: {en: Reconstruction and major repair, ru: Реконструкция и капитальный ремонт}
    rules:
      - id: strengthening-fire-rated
        title: {en: Fire ratings allow for the strengthening, ru: Огнестойкость определена с учётом сейсмоусиления}
        for: building
        when: existing and needs_strengthening
        review:
          en: Are the fire resistance and fire hazard class of the members found with their seismic strengthening in place?
          ru: Определены ли пределы огнестойкости и классы пожарной опасности конструкций с учётом принятого сейсмоусиления?
        defect: {en: The fire ratings ignore the seismic strengthening, ru: Огнестойкость конструкций определена без учёта сейсмоусиления}
        remedy: {en: Revise the fire resistance and hazard classes of the strengthened members, ru: Уточнить пределы огнестойкости и классы пожарной опасности усиленных конструкций}
        examples:
          - {existing: true, needs_strengthening: true, expect: review}
          - {expect: not_applicable}
  - clause: "9.2.5"
    amendment: 2
    title: {en: Fire resistance after the design earthquake, ru: Огнестойкость после расчётного землетрясения}
    rules:
      - id: fireproofing-after-earthquake
        title: {en: The fire resistance outlasts the earthquake, ru: Предел огнестойкости сохраняется после землетрясения}
        for: fireproofing
        require: fire_resistance_after_earthquake >= required_fire_resistance
        defect: {en: "The fire resistance after an earthquake is too low[: {actual} against a minimum of {limit}]", ru: "Предел огнестойкости после землетрясения {actual} ниже требуемого {limit}"}
        remedy: {en: Use more durable protection; a loss of up to half is allowed if it is made good before use resumes, ru: Принять более стойкую огнезащиту; снижение не более чем вдвое допускается при её восстановлении до возобновления эксплуатации}
        unless:
          - if: >-
              restored_before_reuse and fire_resistance_after_earthquake >= required_fire_resistance / 2
              and not (building.unique_or_hazardous or of_raised_responsibility)
            title: {en: "it falls by half at most, and is restored before reuse", ru: он снижается не более чем вдвое и восстанавливается до возобновления эксплуатации}
        interpretation:
          en: Unique and technically complex buildings are read as those stated to be unique, of raised responsibility, or in row 1 of table 4.2.
          ru: Уникальными и технически сложными считаются объекты, указанные как уникальные, повышенного уровня ответственности или позиции 1 таблицы 4.2.
        given: {required_fire_resistance: 90 min, fire_resistance_after_earthquake: 45 min, building.purpose_class: 2}
        examples:
          - {fire_resistance_after_earthquake: 90 min, expect: pass}
          - {fire_resistance_after_earthquake: 89 min, expect: violation}
          - {restored_before_reuse: true, expect: pass}
          - {restored_before_reuse: true, fire_resistance_after_earthquake: 44 min, expect: violation}
          - {restored_before_reuse: true, building.unique_or_hazardous: true, expect: violation}
          - {restored_before_reuse: true, building.purpose_class: 1, expect: violation}
      - id: fireproofing-aftershock
        title: {en: The members bear an aftershock after a fire, ru: После огневого воздействия конструкции выдерживают повторный толчок}
        for: fireproofing
        when: on_main_structure
        review:
          en: After the shortened fire, are the protected members still strong enough for an aftershock half as strong as the design earthquake?
          ru: Хватает ли прочности защищённых конструкций после сокращённого огневого воздействия на повторный толчок вдвое слабее расчётного?
        defect: {en: The structure is not shown to survive an aftershock that follows a fire, ru: Не подтверждена прочность конструкций при повторном толчке после пожара}
        remedy: {en: "Submit the analysis, and improve the protection if needed", ru: Представить расчёт и при необходимости усилить огнезащиту}
      - id: fireproofing-no-boards
        title: {en: Main members are not protected with boards, ru: Ответственные конструкции защищены не плитными материалами}
        for: fireproofing
        when: form == boards
        require: not on_main_structure
        defect: {en: Boards are used to protect the main structure from fire, ru: Для огнезащиты ответственных несущих конструкций применены плитные материалы}
        remedy: {en: Use another kind of protection, ru: Принять другой вид огнезащиты}
        examples:
          - {form: boards, on_main_structure: false, expect: pass}
          - {form: boards, on_main_structure: true, expect: violation}
          - {form: coating, expect: not_applicable}
  - clause: "9.2.6"
    amendment: 2
    title: {en: Intensity for fireproofing, ru: Интенсивность воздействия для огнезащиты}
    rules:
      - id: fireproofing-intensity
        title: {en: The fireproofing is proved for the site's seismicity, ru: Огнезащита подтверждена для сейсмичности площадки}
        for: fireproofing
        when: tested_seismicity > 0
        require: tested_seismicity >= design_seismicity
        defect: {en: "The fire protection was tested for less than the design intensity[: {actual} against a minimum of {limit}]", ru: "Огнезащита испытана на сейсмичность ниже расчётной[: {actual} при норме не менее {limit}]"}
        remedy: {en: Use protection tested for the design intensity, ru: "Применить огнезащиту, испытанную на расчётную сейсмичность"}
        interpretation:
          en: The height of the protected member counts by ГОСТ 30546.1 to 30546.3, so the stated figure must hold for that height.
          ru: Высоту размещения учитывают по ГОСТ 30546.1–30546.3, поэтому указанный балл должен относиться к этой высоте.
        examples:
          - {tested_seismicity: 7, expect: pass}
          - {tested_seismicity: 1, expect: violation}
          - {tested_seismicity: 8, design_seismicity: 9, expect: violation}
          - {tested_seismicity: 0, expect: not_applicable, note: 9.2.7 reports it}
  - clause: "9.2.7"
    amendment: 2
    title: {en: Tests of fireproofing, ru: Испытания огнезащиты}
    rules:
      - id: fireproofing-tested
        title: {en: The fireproofing passed standard seismic tests, ru: Огнезащита прошла стандартные сейсмические испытания}
        for: fireproofing
        require: tested_seismicity > 0
        defect: {en: "The fire protection has had no seismic test[: the intensity confirmed is {actual}]", ru: "Огнезащита не прошла сейсмические испытания[: подтверждённая сейсмичность {actual}]"}
        remedy: {en: "Submit the tests, or use protection that has been tested", ru: Представить результаты испытаний или применить испытанную огнезащиту}
        examples:
          - {tested_seismicity: 1, expect: pass}
          - {tested_seismicity: 0, expect: violation}
  - clause: "9.2.8"
    amendment: 2
    title: &gone {en: Deleted, ru: Исключён}
    informative: &deleted {en: Deleted from 1 March 2022., ru: Исключён с 1 марта 2022 г.}
  - clause: "9.2.9"
    amendment: 2
    title: {en: Ceilings and fixings, ru: Подвесные потолки и крепления}
    rules:
      - id: ceiling-fire-tested
        title: {en: A floor's fire resistance allows for its shaken ceiling, ru: Огнестойкость перекрытия учитывает сейсмические испытания потолка}
        for: fireproofing
        when: form == suspended_ceiling
        require: fire_tested_after_shaking
        defect: {en: The fire rating of the floor ignores seismic tests of its suspended ceiling, ru: Огнестойкость перекрытия с подвесным потолком определена без учёта сейсмических испытаний}
        remedy: {en: Confirm the rating for the ceiling as it is after shaking, ru: Подтвердить огнестойкость с учётом состояния потолка после сейсмического воздействия}
        examples:
          - {form: suspended_ceiling, fire_tested_after_shaking: true, expect: pass}
          - {form: suspended_ceiling, fire_tested_after_shaking: false, expect: violation}
          - {form: coating, expect: not_applicable}
      - id: fireproofing-fixings
        title: {en: The fixings of the fireproofing are analysed, ru: Крепления огнезащиты рассчитаны}
        for: fireproofing
        when: form != coating
        require: fixings_analysed
        defect: {en: The fixings of the fire protection are not analysed for earthquake, ru: Крепления огнезащиты не рассчитаны на сейсмическое воздействие}
        remedy: {en: Submit their analysis, ru: Представить расчёт креплений}
        interpretation: {en: A coating is taken to have no fixings., ru: "Считается, что у покрытия нет элементов крепления."}
        examples:
          - {form: boards, fixings_analysed: true, expect: pass}
          - {form: boards, fixings_analysed: false, expect: violation}
          - {form: coating, expect: not_applicable}
      - id: fire-weakening-analysed
        title: {en: The analysis allows for weakening by fire, ru: Расчёт учитывает ослабление огнём}
        for: building
        when: of_raised_responsibility
        review:
          en: Does the analysis allow for the strength and stiffness lost in a fire as long as that of 9.2.5?
          ru: Учтено ли в расчёте изменение прочности и жёсткости от огневого воздействия длительностью по 9.2.5?
        defect: {en: The analysis ignores the weakening of the structure by fire, ru: В расчёте не учтено ослабление конструкций огневым воздействием}
        remedy: {en: Allow for its loss of strength and stiffness, ru: Учесть снижение прочности и жёсткости}
        examples:
          - {purpose_class: 1, expect: review}
          - {raised_responsibility: true, expect: review}
          - {purpose_class: 2, expect: not_applicable}
  - clause: "9.2.10"
    title: {en: Weight of fire protection, ru: Нагрузки от противопожарной защиты}
    rules:
      - id: fire-protection-weight
        title: {en: Its weight is among the loads, ru: Вес учтён в расчёте конструкций}
        for: [fireproofing, fire_system]
        require: weight_in_loads
        defect: {en: The weight of the fire protection or fire system is left out of the analysis, ru: Вес огнезащиты или противопожарной системы не учтён в расчёте конструкций}
        remedy: {en: "Add it to the loads, and check the structure", ru: Включить этот вес в нагрузки и проверить конструкции}
        examples:
          - {weight_in_loads: true, expect: pass}
          - {on: fire_system, weight_in_loads: false, expect: violation}
  - {clause: "9.2.11", amendment: 2, title: *gone, informative: *deleted}
