when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "4.5"
    title: {en: Unfavourable sites, ru: Неблагоприятные площадки}
    given: {site.ground_slope: 0 deg, site.soil_category: II}
    rules:
      - id: ground-hazard
        title: {en: hazardous slope or geology, ru: опасный склон или геологические процессы}
        for: building
        derive: ground_hazard
        value: >-
          (site.tectonic_fault and site.fault_cover < 10 m)
          or site.ground_slope > 15 deg or site.landslides or site.karst or site.mudflows
        examples:
          - {site.ground_slope: 15 deg, expect: false}
          - {site.ground_slope: 15.1 deg, expect: true}
          - {site.tectonic_fault: true, site.fault_cover: 10 m, expect: false}
          - {site.tectonic_fault: true, site.fault_cover: 9.9 m, expect: true}
          - {site.fault_cover: 5 m, expect: true}
          - {site.landslides: true, expect: true}
          - {site.karst: true, expect: true}
          - {site.mudflows: true, expect: true}
      - id: poor-site-base-strengthened
        title: {en: On a poor site the base is strengthened, ru: На неблагоприятной площадке основание укреплено}
        for: building
        when: ground_hazard or site.soil_category in [III, IV]
        require: base_strengthened
        defect: {en: The base is not strengthened on this unfavourable site, ru: На неблагоприятной площадке не предусмотрено укрепление основания}
        remedy: {en: Design measures to strengthen the base, ru: Разработать мероприятия по укреплению основания}
        examples:
          - {site.soil_category: III, base_strengthened: true, expect: pass}
          - {site.karst: true, base_strengthened: false, expect: violation}
          - {expect: not_applicable}
          - {site.karst: true, design_seismicity: 6, expect: not_applicable}
      - id: poor-site-structure-strengthened
        title: {en: On a poor site the structure is strengthened, ru: На неблагоприятной площадке конструкции усилены}
        topic: unfavourable-site-measures
        for: building
        when: ground_hazard or site.soil_category in [III, IV]
        require: strengthened_for_site
        defect: {en: The structure is not strengthened on this unfavourable site, ru: На неблагоприятной площадке не предусмотрено усиление конструкций}
        remedy: {en: Design extra measures to strengthen the structure, ru: Разработать дополнительные мероприятия по усилению конструкций}
        examples:
          - {site.karst: true, strengthened_for_site: true, expect: pass}
          - {site.soil_category: IV, strengthened_for_site: false, expect: violation}
          - {expect: not_applicable}
      - id: poor-site-protected
        title: {en: The site is protected from its hazards, ru: Территория защищена от опасных процессов}
        for: building
        when: ground_hazard
        require: site.hazard_protection
        defect: {en: The site is not protected from its ground hazards, ru: Не предусмотрена защита территории от опасных геологических процессов}
        remedy: {en: Design engineering protection for the site, ru: Разработать мероприятия по инженерной защите территории}
        interpretation:
          en: Not asked where weak soil is the only fault, since there is then no process to guard against.
          ru: Не требуется, если неблагоприятны только грунты и защищаться не от чего.
        examples:
          - {site.landslides: true, site.hazard_protection: true, expect: pass}
          - {site.landslides: true, site.hazard_protection: false, expect: violation}
          - {site.soil_category: III, expect: not_applicable}
  - clause: "4.6"
    title: {en: Foundations and soil improvement, ru: Фундаменты и укрепление грунтов}
    rules:
      - id: improved-soil-microzoned
        title: {en: Improved soil is classed by microzoning, ru: Категория укреплённого грунта определена по СМР}
        for: building
        when: stated(site.soil_improved) and site.soil_improved
        require: site.seismicity_source == microzoning
        defect: {en: The category of the improved or replaced soil was set without microzoning, ru: Категория укреплённого или заменённого грунта принята без микрорайонирования}
        remedy: {en: Set the category and the site intensity by microzoning, ru: Определить категорию грунта и сейсмичность площадки по результатам сейсмического микрорайонирования}
        interpretation:
          en: No foundation changes the soil category, and no rule here allows one any credit.
          ru: Фундамент не меняет категорию грунта, и ни одно правило его при этом не учитывает.
        examples:
          - {site.soil_improved: true, site.seismicity_source: microzoning, expect: pass}
          - {site.soil_improved: true, site.seismicity_source: soil_survey, expect: violation}
          - {site.soil_improved: false, expect: not_applicable}
  - clause: "4.7"
    title: {en: Use of seismic isolation, ru: Применение сейсмоизоляции}
    rules:
      - id: isolation-suits-building
        title: {en: The devices suit the building and site, ru: Устройства подобраны к зданию и площадке}
        for: isolation_system
        review:
          en: Do the isolators and dampers suit the structure, its use, the kind of works, the seismology and the soil?
          ru: Отвечают ли изоляторы и демпферы конструкции, назначению, виду строительства, сейсмологии и грунтам?
        defect: {en: The isolation devices are not matched to the building and its site, ru: Выбор устройств сейсмоизоляции не увязан с особенностями здания и площадки}
        remedy: {en: "Justify them for its structure, use, seismology and soil", ru: "Обосновать выбор с учётом конструкции, назначения, сейсмологических и грунтовых условий"}
      - id: isolation-on-firm-soil
        title: {en: An isolated building stands on firm soil, ru: Сейсмоизолированное здание стоит на прочных грунтах}
        for: isolation_system
        require: site.soil_category in [I, II]
        defect: {en: Seismic isolation is used on poor soil, ru: Сейсмоизоляция применена на слабых грунтах}
        remedy: {en: "Reconsider the site or the means of protection, or justify the departure", ru: Пересмотреть выбор площадки или способа сейсмозащиты либо обосновать отступление}
        force: as_a_rule
        examples:
          - {site.soil_category: II, expect: pass}
          - {site.soil_category: III, expect: advisory}
      - id: isolation-on-soft-soil-justified
        title: {en: Isolation on soft soil is justified, ru: Сейсмоизоляция на слабых грунтах обоснована}
        for: isolation_system
        when: site.soil_category in [III, IV]
        review:
          en: Is there a special justification for isolation on this soil?
          ru: Есть ли специальное обоснование сейсмоизоляции на этих грунтах?
        defect: {en: Isolation on poor soil is not justified, ru: Применение сейсмоизоляции на слабых грунтах не обосновано}
        remedy: {en: Submit a special justification, ru: Представить специальное обоснование}
        examples:
          - {site.soil_category: III, expect: review}
          - {site.soil_category: II, expect: not_applicable}
      - id: isolation-scientific-support
        title: {en: Isolation is designed with scientific support, ru: Сейсмоизоляция проектируется с научным сопровождением}
        topic: isolation-support
        for: isolation_system
        require: building.specialist_support
        defect: {en: The isolation is designed without scientific support, ru: Сейсмоизоляция проектируется без научного сопровождения}
        remedy: {en: Engage a specialist organisation to support the design, ru: Привлечь специализированную организацию к научно-техническому сопровождению проектирования}
        examples:
          - {building.specialist_support: true, expect: pass}
          - {building.specialist_support: false, expect: violation}
