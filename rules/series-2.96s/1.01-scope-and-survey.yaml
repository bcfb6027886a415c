when: frame_in_scope
given: {existing: true, structure: rc_frame}
clauses:
  - clause: "1.1"
    title: {en: Scope, ru: Область применения}
    rules:
      - id: frame-in-scope
        title: {en: a frame to be strengthened, ru: усиливаемый каркас}
        cite: paragraph 1
        for: building
        derive: frame_in_scope
        value: >-
          (existing or stated(frame_series) or (not stated(existing) and (stated(columns_under_reinforced) or
          stated(floor_discs_weak) or slab_bearing_short))) and structure == rc_frame
        examples:
          - {expect: true}
          - {existing: false, frame_series: ii_04, expect: true}  # designed but not yet built
          - {existing: false, expect: false}
          - {structure: masonry, expect: false}
          - {existing: ~, columns_under_reinforced: true, expect: true}
      - id: seismicity-within-reach
        title: {en: The site is within the reach of these measures, ru: Сейсмичность площадки в пределах возможностей выпуска}
        cite: paragraph 2
        for: building
        require: site.seismicity <= 8
        examples:
          - {site.seismicity: 8, expect: pass}
          - {site.seismicity: 9, expect: violation}
          - {site.seismicity: 9, existing: false, expect: not_applicable}
          - {site.seismicity: 9, structure: masonry, expect: not_applicable}
      - id: intensity-eight
        title: {en: Intensity 8 is reached only in some cases, ru: 8 баллов достижимы лишь в отдельных случаях}
        cite: paragraph 2
        for: building
        when: site.seismicity == 8
        review:
          en: The measures are meant for intensity 7. Does the calculation show that they bring this building to 8?
          ru: Мероприятия рассчитаны на 7 баллов. Подтверждает ли расчёт, что это здание они доводят до 8?
        given: {site.seismicity: 8}
        examples:
          - {expect: review}
          - {site.seismicity: 7, expect: not_applicable}
          - {site.seismicity: 9, expect: not_applicable}
      - id: frame-of-another-series
        title: {en: The frame is of a series that the issue covers, ru: Каркас относится к сериям выпуска}
        cite: paragraph 1
        for: building
        when: frame_series == other
        review:
          en: The details are drawn for series II-04, 1.020-1 and 1.020-1/83. Do they suit this other frame?
          ru: Решения разработаны для серий ИИ-04, 1.020-1 и 1.020-1/83. Пригодны ли они для этого каркаса?
        given: {frame_series: other}
        examples:
          - {expect: review}
          - {frame_series: ii_04, expect: not_applicable}
      - id: building-of-another-use
        title:
          en: The frame is that of a public building
          ru: Каркас принадлежит общественному зданию
        for: building
        when: stated(use) and use in [industrial, warehouse, power, livestock, farm_shed]
        review:
          en: The details are drawn for public buildings. Do they suit this one?
          ru: Решения разработаны для общественных зданий. Подходят ли они этому зданию?
        examples:
          - {use: industrial, expect: review}
          - {use: school, expect: not_applicable}
  - clause: "1.2"
    title: {en: The code still applies, ru: Нормы остаются в силе}
    rules:
      - id: code-detailing
        title: {en: The binding detailing rules are met as well, ru: Выполнены и обязательные конструктивные требования}
        cite: paragraph 1
        for: building
        review:
          en: Does the strengthened frame meet the detailing rules of SNiP II-7-81*, such as 3.20 and 3.54?
          ru: Отвечает ли усиленный каркас конструктивным требованиям СНиП II-7-81*, в частности 3.20 и 3.54?
  - clause: "1.3"
    title: {en: Walls and foundations, ru: Стены и фундаменты}
    informative:
      en: Walls, foundations and column bases are dealt with in other issues of the series.
      ru: Стенам, фундаментам и узлам опирания колонн посвящены другие выпуски серии.
  - clause: "1.4"
    title: {en: How these frames work, ru: Работа каркасов}
    informative:
      en: Their joints are pinned both ways, so diaphragms or braces take the seismic load, which rigid floors bring to them.
      ru: Узлы шарнирны в обоих направлениях, поэтому сейсмическую нагрузку несут диафрагмы или связи, получающие её от жёстких перекрытий.
  - clause: "1.5"
    title: {en: Existing defects, ru: Имеющиеся дефекты}
    informative:
      en: The details do not cure defects or damage that the frame already has.
      ru: Решения выпуска не устраняют уже имеющихся дефектов и повреждений.
  - clause: "1.6"
    title: {en: Survey, ru: Обследование}
    rules:
      - id: surveyed-in-detail
        title: {en: The ground and the structure were surveyed in detail, ru: Основание и конструкции детально обследованы}
        cite: paragraph 1
        topic: existing-survey
        for: building
        require: surveyed_in_detail
        examples:
          - {surveyed_in_detail: true, expect: pass}
          - {surveyed_in_detail: false, expect: violation}
      - id: materials-measured
        title:
          en: The actual reinforcement and strength of materials were established
          ru: Установлены фактические армирование и прочность материалов
        cite: paragraph 1
        for: building
        require: materials_measured
        examples:
          - {materials_measured: true, expect: pass}
          - {materials_measured: false, expect: violation}
      - id: actual-loads-established
        title:
          en: The actual loads are established throughout the frame
          ru: Фактические нагрузки уточнены во всех зонах каркаса
        cite: paragraph 1
        for: building
        require: actual_loads_established
        examples:
          - {actual_loads_established: true, expect: pass}
          - {actual_loads_established: false, expect: violation}
  - clause: "1.7"
    title: {en: Recalculation, ru: Пересчёт}
    rules:
      - id: recalculated-for-actual-loads
        title: {en: The frame is recalculated for its actual loads, ru: Каркас пересчитан на фактические нагрузки}
        cite: paragraph 1
        topic: existing-recalculated
        for: building
        require: recalculated_for_actual_loads
        examples:
          - {recalculated_for_actual_loads: true, expect: pass}
          - {recalculated_for_actual_loads: false, expect: violation}
      - id: load-reduction-considered
        title: {en: Reducing the loads was considered, ru: Рассмотрено снижение нагрузок}
        cite: paragraph 1
        for: building
        when: transverse_capacity_lacking or longitudinal_capacity_lacking
        require: load_reduction_considered
        given: {transverse_capacity_lacking: true, longitudinal_capacity_lacking: false}
        examples:
          - {load_reduction_considered: true, expect: pass}
          - {load_reduction_considered: false, expect: violation}
          - {transverse_capacity_lacking: false, expect: not_applicable}
  - clause: "1.8"
    title: {en: Choice of a variant, ru: Выбор варианта}
    rules:
      - id: variant-compared
        title: {en: The variant is chosen on technical and economic grounds, ru: Вариант выбран по технико-экономическому анализу}
        cite: paragraph 1
        for: building
        when: transverse_capacity_lacking or longitudinal_capacity_lacking
        review:
          en: Were the variants compared for this seismicity, height, load, reserve, workmanship, time and damage?
          ru: Сопоставлены ли варианты с учётом сейсмичности, этажности, нагрузок, запасов, качества работ, сроков и повреждений?
  - clause: "1.11"
    title: {en: Casting against old concrete, ru: Бетонирование по старому бетону}
    when: site.covers_construction
    given: {site.covers_construction: true}
    rules:
      - id: strengthening-method-stated
        title:
          en: The design sets out how the strengthening is carried out
          ru: Проект содержит организацию и технологию усиления
        cite: paragraph 1
        for: building
        require: strengthening_method_stated
        examples:
          - {strengthening_method_stated: true, expect: pass}
          - {strengthening_method_stated: false, expect: violation}
      - id: measures-cast-concrete
        title: {en: the strengthening includes cast concrete, ru: усиление включает монолитный бетон}
        cite: paragraph 3
        for: building
        when: >-
          count(listed(added_diaphragms)) + count(listed(added_toppings)) + count(listed(added_beams))
          + count(listed(stiffened_joints)) + count(listed(new_column_heads)) >= 1
          or any(j.material == reinforced_concrete for j in listed(column_jackets))
        derive: strengthening_casts_concrete
        value: true
        examples:
          - {added_toppings: [{}], expect: true}
          - {column_jackets: [{material: reinforced_concrete}], expect: true}
          - {column_jackets: [{material: steel}], expect: not_applicable}
      - id: old-concrete-roughened
        title: {en: Old concrete is roughened where new is cast on it, ru: Старый бетон в зоне укладки сделан шероховатым}
        cite: paragraph 3
        for: building
        when: strengthening_casts_concrete
        require: old_concrete_roughened
        given: {strengthening_casts_concrete: true}
        examples:
          - {old_concrete_roughened: true, expect: pass}
          - {old_concrete_roughened: false, expect: violation}
          - {strengthening_casts_concrete: false, expect: not_applicable}
      - id: old-joints-keyed
        title: {en: The tops of old joints are cut out to form keys, ru: Верх старых швов сколот для образования шпонок}
        cite: paragraph 3
        for: building
        when: strengthening_casts_concrete
        require: old_joints_keyed
        force: recommended
        given: {strengthening_casts_concrete: true}
        examples:
          - {old_joints_keyed: true, expect: pass}
          - {old_joints_keyed: false, expect: advisory}
          - {strengthening_casts_concrete: false, expect: not_applicable}
      - id: old-concrete-washed
        title:
          en: Old concrete is pressure-washed and left with no standing water
          ru: Старый бетон промыт под давлением, свободная вода удалена
        cite: paragraph 4
        for: building
        when: strengthening_casts_concrete
        require: old_concrete_washed
        given: {strengthening_casts_concrete: true}
        examples:
          - {old_concrete_washed: true, expect: pass}
          - {old_concrete_washed: false, expect: violation}
          - {strengthening_casts_concrete: false, expect: not_applicable}
      - id: old-concrete-wetting-time
        title: {en: "Time for which old concrete is kept wet: at least 4 h", ru: "Время увлажнения старого бетона: не менее 4 ч"}
        cite: paragraph 4
        for: building
        when: strengthening_casts_concrete
        require: old_concrete_wetting_time >= 4 h
        given: {strengthening_casts_concrete: true}
        examples:
          - {old_concrete_wetting_time: 4 h, expect: pass}
          - {old_concrete_wetting_time: 3.99 h, expect: violation}
          - {strengthening_casts_concrete: false, expect: not_applicable}
      - id: strengthening-cast-unbroken
        title: {en: Each new member is cast without a break, ru: Каждый элемент усиления бетонируется без перерыва}
        cite: paragraph 5
        for: building
        when: strengthening_casts_concrete
        require: strengthening_cast_unbroken
        given: {strengthening_casts_concrete: true}
        examples:
          - {strengthening_cast_unbroken: true, expect: pass}
          - {strengthening_cast_unbroken: false, expect: violation}
          - {strengthening_casts_concrete: false, expect: not_applicable}
