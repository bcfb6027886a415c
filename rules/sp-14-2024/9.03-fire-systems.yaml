when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "9.3.1"
    amendment: 2
    title: {en: Working after the earthquake, ru: Работоспособность после землетрясения}
    rules:
      - id: fire-system-intensity
        title: {en: The system is proved to work after the design earthquake, ru: Подтверждена работоспособность системы после расчётного землетрясения}
        for: fire_system
        when: tested_seismicity > 0
        require: tested_seismicity >= design_seismicity
        defect: {en: "The fire system is proved to work for less than the design intensity[: {actual} against a minimum of {limit}]", ru: "Работоспособность противопожарной системы подтверждена для сейсмичности ниже расчётной[: {actual} при норме не менее {limit}]"}
        remedy: {en: Use equipment tested for the design intensity, ru: "Применить оборудование, испытанное на расчётную сейсмичность"}
        examples:
          - {tested_seismicity: 7, expect: pass}
          - {tested_seismicity: 1, expect: violation}
          - {tested_seismicity: 8, design_seismicity: 9, expect: violation}
          - {tested_seismicity: 0, expect: not_applicable, note: 9.3.2 reports it}
          - {design_seismicity: 6, expect: not_applicable}
  - clause: "9.3.2"
    amendment: 2
    title: {en: Tests of equipment, ru: Испытания технических средств}
    rules:
      - id: fire-system-tested
        title: {en: The equipment and its fixings passed standard seismic tests, ru: Технические средства и крепления прошли стандартные испытания}
        for: fire_system
        require: tested_seismicity > 0
        defect: {en: "The fire system and its fixings have had no seismic test[: the intensity confirmed is {actual}]", ru: "Оборудование и крепления противопожарной системы не прошли сейсмические испытания[: подтверждённая сейсмичность {actual}]"}
        remedy: {en: "Submit the tests, or use equipment that has been tested", ru: Представить результаты испытаний или применить испытанное оборудование}
        examples:
          - {tested_seismicity: 1, expect: pass}
          - {tested_seismicity: 0, expect: violation}
  - clause: "9.3.3"
    amendment: 2
    title: {en: Mounting, ru: Монтаж и крепление}
    rules:
      - id: fire-system-fixings
        title: {en: The system is fixed for the design earthquake, ru: Крепления системы учитывают расчётное воздействие}
        for: fire_system
        require: fixings_analysed
        defect: {en: The fixings of the fire system are not analysed for earthquake, ru: Крепления противопожарной системы не рассчитаны на сейсмическое воздействие}
        remedy: {en: Submit their analysis, ru: Представить расчёт креплений}
        examples:
          - {fixings_analysed: true, expect: pass}
          - {fixings_analysed: false, expect: violation}
  - clause: "9.3.4"
    amendment: 2
    title: {en: Permitted movements, ru: Допускаемые перемещения}
    rules:
      - id: fire-system-movements
        title: {en: Movements are limited by what the equipment bears, ru: Перемещения ограничены по условиям эксплуатации}
        for: fire_system
        review:
          en: Are its movements limited so that nothing collides, skews or loses its seal?
          ru: Ограничены ли перемещения так, чтобы не было соударений, перекосов и разуплотнения стыков?
        defect: {en: "Movement of the fire system may cause impacts, jamming or leaks", ru: "Перемещения противопожарной системы могут вызвать соударения, перекосы или разуплотнение стыков"}
        remedy: {en: Limit it with more restraints, ru: Ограничить перемещения дополнительными креплениями}
  - clause: "9.3.5"
    amendment: 2
    title: {en: Components of the action, ru: Компоненты воздействия}
    rules:
      - id: fire-system-components
        title: {en: Shaking is applied in three directions at once, ru: Воздействие задано одновременно по трём компонентам}
        for: fire_system
        require: shaking_components >= 3
        defect: {en: "The fire system is checked for too few components of motion at once[: {actual} against a minimum of {limit}]", ru: "При проверке противопожарной системы одновременно учтено недостаточно компонент воздействия[: {actual} при норме не менее {limit}]"}
        remedy: {en: Check it for both horizontal components and the vertical one together, ru: Повторить проверку при одновременном действии двух горизонтальных и вертикальной компонент}
        examples:
          - {shaking_components: 3, expect: pass}
          - {shaking_components: 2, expect: violation}
  - clause: "9.3.6"
    amendment: 2
    title: {en: Two kinds of load, ru: Два вида нагрузок}
    rules:
      - id: fire-system-loads
        title: {en: Inertia and the shift of supports are both allowed for, ru: Учтены инерционные нагрузки и смещение опор}
        for: fire_system
        review:
          en: Does the assessment include inertia loads and, for an extinguishing system, loads from its supports moving apart?
          ru: Учтены ли инерционные нагрузки, а для установки пожаротушения — и нагрузки от взаимного смещения опор?
        defect: {en: The analysis of the fire system omits some seismic loads, ru: В расчёте противопожарной системы учтены не все сейсмические нагрузки}
        remedy: {en: "Include inertia and, for an extinguishing system, the relative movement of its supports", ru: "Учесть инерционные нагрузки, а для установки пожаротушения — и взаимное смещение опор"}
  - clause: "9.3.7"
    amendment: 2
    title: {en: Massive equipment, ru: Массивное оборудование}
    when: &bulky form in [smoke_control, extinguishing]
    interpretation: &bulky-reading
      en: Only smoke ventilation and extinguishing systems are taken to have massive or long parts.
      ru: Считается, что массивные и протяжённые части есть только у противодымной вентиляции и пожаротушения.
    rules:
      - id: fire-system-supports
        title: {en: Supports bear the swaying of massive equipment, ru: Опоры воспринимают колебания массивного оборудования}
        for: fire_system
        review:
          en: Is the effect of swaying pumps, fans or tanks on their supports allowed for?
          ru: Учтено ли влияние колебаний насосов, вентиляторов и баков на их опоры?
        defect: {en: The supports of heavy equipment are not designed for its vibration, ru: Опоры массивного оборудования не рассчитаны на его колебания}
        remedy: {en: "Submit an analysis of the supports of pumps, fans and tanks", ru: "Представить расчёт опор насосов, вентиляторов и баков"}
        examples: &bulky-examples
          - {form: extinguishing, expect: review}
          - {form: alarm, expect: not_applicable}
  - clause: "9.3.8"
    amendment: 2
    title: {en: Long runs, ru: Протяжённые элементы}
    when: *bulky
    interpretation: *bulky-reading
    rules:
      - id: fire-system-long-runs
        title: {en: Long runs allow for unlike shaking of their supports, ru: Для протяжённых элементов учтено различие в нагружении опор}
        for: fire_system
        review:
          en: Are pipes and ducts analysed with the different shaking of the structures that carry them?
          ru: Рассчитаны ли трубопроводы и воздуховоды с учётом разного сейсмического нагружения несущих их конструкций?
        defect: {en: Pipes and ducts are not designed for supports that move differently, ru: Для трубопроводов и воздуховодов не учтено различие в колебаниях опор}
        remedy: {en: Analyse them for the differing seismic motion of the structures that carry them, ru: Рассчитать их с учётом разного сейсмического нагружения несущих конструкций}
        examples: *bulky-examples
  - clause: "9.3.9"
    amendment: 2
    title: {en: Vessels with liquid, ru: Ёмкости с жидкостью}
    rules:
      - id: fire-system-sloshing
        title: {en: Sloshing in partly filled vessels is allowed for, ru: Учтены колебания жидкости в частично наполненных ёмкостях}
        for: fire_system
        when: (form == extinguishing or stated(partly_filled_vessels)) and partly_filled_vessels
        require: sloshing_analysed
        defect: {en: Sloshing in partly filled vessels is left out, ru: Не учтены колебания жидкости в частично наполненных ёмкостях}
        remedy: {en: Add the loads from sloshing to the analysis, ru: Дополнить расчёт гидродинамическими нагрузками от колебаний жидкости}
        examples:
          - {partly_filled_vessels: true, sloshing_analysed: true, expect: pass}
          - {partly_filled_vessels: true, sloshing_analysed: false, expect: violation}
          - {form: extinguishing, sloshing_analysed: false, expect: unknown}
          - {form: alarm, expect: not_applicable}
  - clause: "9.3.10"
    amendment: 2
    title: {en: Pipes through walls, ru: Проход труб через стены}
    when: stated(pipe_gap) or stated(gap_filler) or stated(filler_fire_resistance) or ((form == extinguishing or stated(pipes_cross_walls)) and pipes_cross_walls)
    given: {form: extinguishing, pipes_cross_walls: true}
    rules:
      - id: fire-pipe-gap
        title: {en: A pipe has room in the wall, ru: Вокруг трубы в стене оставлен зазор}
        for: fire_system
        require: pipe_gap >= 0.2 m
        defect: {en: "The gap round the pipe where it crosses the wall is too narrow[: {actual} against a minimum of {limit}]", ru: "Зазор вокруг трубы в месте прохода через стену меньше требуемого[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Widen the gap[ to {limit}]", ru: "Увеличить зазор[ до {limit}]"}
        examples:
          - {pipe_gap: 20 cm, expect: pass}
          - {pipe_gap: 19.9 cm, expect: violation}
          - {pipes_cross_walls: false, expect: not_applicable}
          - {form: alarm, pipes_cross_walls: ~, expect: not_applicable}
      - id: fire-pipe-filler
        title: {en: The gap is filled with an elastic non-combustible material, ru: Зазор заполнен эластичным негорючим материалом}
        for: fire_system
        require: gap_filler == elastic_noncombustible
        defect: {en: "The gap round the pipe has no elastic, non-combustible filling", ru: Зазор вокруг трубы не заполнен эластичным негорючим материалом}
        remedy: {en: Fill it with such a material, ru: Предусмотреть заделку эластичным негорючим материалом}
        examples:
          - {gap_filler: elastic_noncombustible, expect: pass}
          - {gap_filler: rigid, expect: violation}
          - {form: smoke_control, pipes_cross_walls: ~, gap_filler: rigid, expect: violation}
      - id: fire-pipe-filler-resistance
        title: {en: The filling resists fire as long as the wall, ru: Огнестойкость заполнения не ниже огнестойкости стены}
        for: fire_system
        require: filler_fire_resistance >= wall_fire_resistance
        defect: {en: "The filling round the pipe resists fire for less time than the wall[: {actual} against {limit}]", ru: "Предел огнестойкости заделки трубы ниже предела огнестойкости стены[: {actual} против {limit}]"}
        remedy: {en: Use a filling rated at least as high as the wall, ru: "Принять заделку с пределом огнестойкости не ниже, чем у стены"}
        given: {wall_fire_resistance: 60 min}
        examples:
          - {filler_fire_resistance: 60 min, expect: pass}
          - {filler_fire_resistance: 59 min, expect: violation}
  - clause: "9.4"
    amendment: 2
    title: {en: Deleted, ru: Исключён}
    informative: {en: Deleted from 1 March 2022., ru: Исключён с 1 марта 2022 г.}
