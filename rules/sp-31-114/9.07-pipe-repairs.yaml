clauses:
  - clause: "9.7.1"
    title: {en: Typical damage to pipes, ru: Типичные повреждения труб}
    informative:
      en: Small steel pipes suffer little below intensity 8, unless the structure fails or their fixings are poor or rigid.
      ru: Стальные трубы малого диаметра почти не страдают до 8 баллов, если целы конструкции, а крепления надёжны и упруги.
  - clause: "9.7.2"
    title: {en: Routing of mains, ru: Размещение магистралей}
    rules:
      - id: pipe-repair-routing
        title: {en: Repaired services suit the structure, ru: Сети увязаны с состоянием конструкций}
        for: pipe_repair
        review:
          en: Does the repair allow for the state of the structure, and are mains and risers grouped where this code would place them?
          ru: Учтено ли состояние несущих конструкций и собраны ли магистрали и стояки там, где предусматривает свод правил?
  - clause: "9.7.3"
    title: {en: Pipes and their fixings, ru: Трубы и крепления}
    rules:
      - id: pipe-repair-damaged-lengths-replaced
        title: {en: Every damaged length is replaced, ru: Все повреждённые участки заменены}
        for: pipe_repair
        require: damaged_lengths_replaced
        examples:
          - {damaged_lengths_replaced: true, expect: pass}
          - {damaged_lengths_replaced: false, expect: violation}
      - id: pipe-repair-junctions-fixed
        title: {en: Junctions and bends are fixed to the structure, ru: Узлы и повороты закреплены к несущим конструкциям}
        for: pipe_repair
        require: junctions_fixed
        examples:
          - {junctions_fixed: true, expect: pass}
          - {junctions_fixed: false, expect: violation}
      - id: pipe-repair-elastic-pads
        title: {en: The fixings have elastic pads, ru: Крепления имеют упругие прокладки}
        for: pipe_repair
        require: elastic_pads
        examples:
          - {elastic_pads: true, expect: pass}
          - {elastic_pads: false, expect: violation}
      - id: damaged-building-pipes-fixed
        title:
          en: The pipes of a damaged building are fixed to its structure
          ru: Трубопроводы повреждённого здания закреплены к несущим конструкциям
        for: indoor_pipework
        when: building.earthquake_damaged and stated(fixed_to_structure)
        require: fixed_to_structure
        given: {building.earthquake_damaged: true}
        examples:
          - {fixed_to_structure: true, expect: pass}
          - {fixed_to_structure: false, expect: violation}
          - {fixed_to_structure: false, building.earthquake_damaged: false, expect: not_applicable}
  - clause: "9.7.4"
    title: {en: Entries into the building, ru: Вводы в здание}
    rules:
      - id: pipe-repair-sleeve-thickness
        title:
          en: "Wall of the elastic sleeve at the entry: at least 2 cm"
          ru: "Толщина упругой оболочки на вводе: не менее 2 см"
        for: pipe_repair
        when: enters_building or stated(sleeve_thickness)
        require: sleeve_thickness >= 2 cm
        given: {enters_building: true}
        examples:
          - {enters_building: ~, sleeve_thickness: 1 cm, expect: violation}
          - {sleeve_thickness: 2 cm, expect: pass}
          - {sleeve_thickness: 1.99 cm, expect: violation}
          - {enters_building: false, expect: not_applicable}
      - id: repaired-entry-clearance
        title:
          en: A pipe that enters a damaged building has room for the elastic sleeve
          ru: На вводе трубы в повреждённое здание есть зазор для упругой оболочки
        for: pipe_passage
        when: any(listed(site.buildings)) and all(b.earthquake_damaged for b in listed(site.buildings)) and into == building
        require: clearance >= 2 cm
        interpretation:
          en: A passage names no building, so it is checked where every building in the file is damaged.
          ru: У прохода трубы здание не указывается, поэтому он проверяется, когда повреждены все здания в файле.
        given: {into: building, site.buildings: [{earthquake_damaged: true}]}
        examples:
          - {clearance: 2 cm, expect: pass}
          - {clearance: 1.99 cm, expect: violation}
          - {into: manhole, expect: not_applicable}
          - {site.buildings: [{earthquake_damaged: true}, {}], expect: not_applicable}
          - {site.buildings: [], expect: not_applicable}
      - id: pipe-repair-sleeve-thickness-range
        title:
          en: "Wall of the elastic sleeve at the entry: at most 4 cm"
          ru: "Толщина упругой оболочки на вводе: не более 4 см"
        for: pipe_repair
        when: enters_building or stated(sleeve_thickness)
        require: sleeve_thickness <= 4 cm
        force: as_a_rule
        interpretation:
          en: The text gives a range. Going beyond it on this side does not weaken the repair, so it is only advised against.
          ru: В тексте дан диапазон. Выход за него в эту сторону не ослабляет усиление, поэтому даёт лишь замечание.
        given: {enters_building: true}
        examples:
          - {sleeve_thickness: 4 cm, expect: pass}
          - {sleeve_thickness: 4.01 cm, expect: advisory}
          - {enters_building: false, expect: not_applicable}
  - clause: "9.7.5"
    title: {en: New pipes, ru: Новые трубы}
    rules:
      - id: pipe-repair-light-metal-pipes
        title: {en: "New pipes are of light, strong metal", ru: "Новые трубы металлические, лёгкие и прочные"}
        for: pipe_repair
        require: light_metal_pipes
        force: recommended
        examples:
          - {light_metal_pipes: true, expect: pass}
          - {light_metal_pipes: false, expect: advisory}
      - id: pipe-repair-flexible-joints
        title: {en: The joints are flexible, ru: Стыки гибкие}
        for: pipe_repair
        require: flexible_joints
        force: recommended
        examples:
          - {flexible_joints: true, expect: pass}
          - {flexible_joints: false, expect: advisory}
  - clause: "9.7.6"
    title: {en: Manholes, ru: Смотровые колодцы}
    rules:
      - id: pipe-repair-manholes-relined
        title: {en: Manholes are restored with mesh and stronger concrete, ru: Колодцы усилены сетками и более прочным бетоном}
        for: pipe_repair
        when: manholes_damaged
        require: manholes_relined
        given: {manholes_damaged: true}
        examples:
          - {manholes_relined: true, expect: pass}
          - {manholes_relined: false, expect: violation}
          - {manholes_damaged: false, expect: not_applicable}
  - clause: "9.7.7"
    title: {en: Ground along the route, ru: Грунт по трассе}
    rules:
      - id: pipe-repair-ground
        title: {en: Deformed ground is stabilised, ru: Деформированный грунт закреплён}
        for: pipe_repair
        when: >-
          if stated(ground_deformed) then ground_deformed else building.ground_settled or site.subsiding_soil or
          site.liquefiable_soil
        review:
          en: Is the ground treated by a method that suits its state, and deep enough to keep pipe and soil stable?
          ru: Закреплён ли грунт способом, отвечающим его состоянию, и на глубину, обеспечивающую устойчивость трубопровода?
        examples:
          - {ground_deformed: ~, building.ground_settled: true, expect: review}
          - {ground_deformed: ~, site.liquefiable_soil: true, expect: review}
