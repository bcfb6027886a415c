when: site.seismicity >= 7
given: {site.seismicity: 7}
clauses:
  - clause: "4.1"
    title: {en: Purpose, ru: Назначение}
    informative:
      en: The code advises on making housing and public buildings resist earthquakes.
      ru: Свод правил даёт рекомендации по сейсмостойкости жилых и общественных зданий.
  - clause: "4.2"
    title: {en: Principles of design, ru: Принципы проектирования}
    rules:
      - id: least-seismic-load
        title: {en: The design keeps seismic loads low, ru: Решения снижают сейсмические нагрузки}
        topic: least-seismic-load
        cite: item 1
        for: building
        review:
          en: Were the scheme and materials chosen to keep seismic loads as low as they can be?
          ru: Выбраны ли схема и материалы так, чтобы сейсмические нагрузки были наименьшими?
      - id: regular-layout
        title: {en: Mass and stiffness are regular, ru: Массы и жёсткости распределены регулярно}
        topic: regular-layout
        cite: item 2
        for: building
        review:
          en: Are mass, stiffness and floor loads, as a rule, symmetric and regular in plan and height?
          ru: Симметричны и регулярны ли, как правило, массы, жёсткости и нагрузки в плане и по высоте?
      - id: stated-irregular-layout
        title:
          en: Masses and stiffnesses are symmetric and regular
          ru: Массы и жёсткости распределены симметрично и регулярно
        for: compartment
        when: stated(symmetric_layout)
        require: symmetric_layout
        force: as_a_rule
        examples:
          - {symmetric_layout: false, expect: advisory}
          - {symmetric_layout: true, expect: pass}
          - {expect: not_applicable}
      - id: sections-from-calculation
        title: {en: Members and joints are sized by seismic calculation, ru: Сечения и соединения назначены по сейсмическому расчёту}
        cite: item 3
        for: building
        require: seismic_calculation_made
        examples:
          - {seismic_calculation_made: true, expect: pass}
          - {seismic_calculation_made: false, expect: violation}
          - {site.seismicity: 6, expect: not_applicable}
      - id: reliable-joints
        title: {en: Joints are reliable and well placed, ru: Стыки надёжны и удачно расположены}
        topic: joints-away-from-peaks
        cite: items 4 and 7
        for: building
        review:
          en: Do joints and bearings make the members act together, and lie away from the greatest forces where they can?
          ru: Обеспечивают ли стыки и опоры совместную работу, вынесены ли стыки по возможности из зон наибольших усилий?
      - id: ductile-and-stable
        title: {en: The structure yields and stays stable, ru: Конструкции пластичны и сохраняют устойчивость}
        topic: ductility
        cite: items 5 and 6
        for: building
        review:
          en: Can chosen members yield while the structure stays stable, with no brittle failure?
          ru: Могут ли выбранные элементы работать неупруго без потери устойчивости системы и без хрупкого разрушения?
  - clause: "4.3"
    title: {en: Untested schemes, ru: Непроверенные решения}
    rules:
      - id: novel-scheme-conditions
        title: {en: An untested scheme has special technical conditions, ru: Для непроверенного решения разработаны СТУ}
        topic: novel-structure
        for: building
        when: (novel_structure or (stated(scheme_tested) and as_stated(novel_structure))) and not scheme_tested
        require: special_design_conditions
        given: {novel_structure: true}
        examples:
          - {special_design_conditions: true, expect: pass}
          - {special_design_conditions: false, expect: violation}
          - {scheme_tested: true, expect: not_applicable}
          - {novel_structure: ~, scheme_tested: false, special_design_conditions: false, expect: unknown}
  - clause: "4.4"
    title: {en: Isolation and response control, ru: Сейсмоизоляция и регулирование реакции}
    rules:
      - id: isolation-conditions
        title: {en: An isolated or damped building has special technical conditions, ru: Для здания с сейсмозащитой разработаны СТУ}
        topic: isolation-support
        for: building
        when: count(listed(isolation_systems)) >= 1 or response_control or stated(damper_energy_share)
        require: special_design_conditions
        examples:
          - {compartments: [{isolation_systems: [{}]}], special_design_conditions: true, expect: pass}
          - {response_control: true, special_design_conditions: false, expect: violation}
          - {special_design_conditions: false, expect: not_applicable}
          - {response_control: false, damper_energy_share: 1 %, special_design_conditions: false, expect: violation}
  - clause: "4.5"
    title: {en: Sites above 9, ru: Площадки свыше 9 баллов}
    rules:
      - id: site-not-above-nine
        title: {en: The site's seismicity is 9 at most, ru: Сейсмичность площадки не выше 9 баллов}
        topic: site-seismicity-limit
        for: building
        require: site.seismicity <= 9
        force: as_a_rule
        examples:
          - {site.seismicity: 9, expect: pass}
          - {site.seismicity: 10, expect: advisory}
      - id: above-nine-conditions
        title: {en: Building above 9 has special technical conditions, ru: Для площадки свыше 9 баллов разработаны СТУ}
        for: building
        when: site.seismicity > 9
        require: special_design_conditions
        examples:
          - {site.seismicity: 10, special_design_conditions: true, expect: pass}
          - {site.seismicity: 10, special_design_conditions: false, expect: violation}
          - {site.seismicity: 9, expect: not_applicable}
      - id: above-nine-justified
        title: {en: Building above 9 is justified, ru: Строительство свыше 9 баллов обосновано}
        for: building
        when: site.seismicity > 9
        review:
          en: The code's limits stop at 9. Is there a scientific and economic case for building here?
          ru: Пределы свода правил даны до 9 баллов. Есть ли научное и экономическое обоснование строительства?
        examples:
          - {site.seismicity: 10, expect: review}
          - {site.seismicity: 9, expect: not_applicable}
  - clause: "4.6"
    title: {en: Sites to avoid, ru: Нежелательные площадки}
    rules:
      - id: site-slope
        title: {en: The site is not steep, ru: Площадка не имеет крутых склонов}
        topic: site-slope
        for: building
        require: site.ground_slope <= 15 deg
        force: recommended
        interpretation: &avoid
          en: '"Should be avoided" is read as advice, since 5.7 provides for building on poor sites.'
          ru: «Следует избегать» прочитано как рекомендация, поскольку п. 5.7 допускает строительство на неблагоприятных участках.
        examples:
          - {site.ground_slope: 15 deg, expect: pass}
          - {site.ground_slope: 15.1 deg, expect: advisory}
      - id: site-stable-ground
        title: {en: The site has no faults or unstable ground, ru: На площадке нет сбросов и неустойчивых грунтов}
        topic: unfavourable-site
        for: building
        let:
          unstable: >-
            site.tectonic_fault or site.shattered_rock or site.subsiding_soil or site.landslides
            or site.quicksand or site.liquefiable_soil or site.mudflows or site.karst or site.mine_workings
        when: unstable
        require: not unstable
        force: recommended
        interpretation: *avoid
        examples:
          - {site.tectonic_fault: true, expect: advisory}
          - {site.subsiding_soil: true, expect: advisory}
          - {site.karst: true, expect: advisory}
          - {expect: not_applicable}
      - id: site-doubtful-ground
        title:
          en: Other doubtful ground is stable
          ru: Прочие сомнительные грунты устойчивы
        for: site
        when: made_ground or waterlogged or (stated(soil_category) and soil_category == IV and not liquefiable_soil)
        review:
          en: The site has made, waterlogged or category IV ground. Is it stable, or could the site not be avoided?
          ru: На площадке насыпные, заболоченные грунты или грунты IV категории. Устойчивы ли они, или площадки нельзя избежать?
        examples:
          - {made_ground: true, expect: review}
          - {soil_category: IV, expect: review}
          - {soil_category: III, expect: not_applicable}
