when: covers_construction and seismic_work_on_site
given: {covers_construction: true, seismicity: 7}
clauses:
  - clause: "256"
    title: {en: Cement, ru: Цемент}
    rules:
      - id: seismic-work-on-site
        title: {en: something on the site is built to this norm, ru: "на площадке есть объекты, возводимые по этим нормам"}
        for: site
        when: covers_construction
        derive: seismic_work_on_site
        value: >-
          seismicity >= 7 or any(b.design_seismicity >= 7 for b in listed(buildings))
          or any(b.design_seismicity >= 7 for b in listed(bridges))
          or any(h.design_seismicity >= 7 for h in listed(hydraulic_structures))
        examples:
          - {expect: true}
          - {seismicity: 6, expect: false}
          - {seismicity: 6, buildings: [{importance_category: I}], expect: true}
          - {seismicity: 6, bridges: [{structure_class: I}], expect: true}
          - {seismicity: 6, hydraulic_structures: [{structure_class: I}], expect: true}
          - {seismicity: 6, buildings: [{importance_category: II}], bridges: [{structure_class: II}], hydraulic_structures: [{structure_class: II}], expect: false}
      - id: portland-cement
        title: {en: Concrete is made with Portland cement, ru: Бетон готовят на портландцементе}
        for: site
        require: portland_cement
        force: as_a_rule
        examples:
          - {portland_cement: true, expect: pass}
          - {portland_cement: false, expect: advisory}
          - {covers_construction: false, expect: not_applicable}
          - {seismicity: 6, expect: not_applicable}
  - clause: "257"
    title: {en: Construction joints, ru: Рабочие швы}
    rules:
      - id: construction-joints-prepared
        title: {en: "Joints are hacked, cleaned and washed", ru: "Швы насекают, расчищают и промывают"}
        for: site
        require: construction_joints_prepared
        examples:
          - {construction_joints_prepared: true, expect: pass}
          - {construction_joints_prepared: false, expect: violation}
      - id: joint-washed-early
        title: {en: Joints are washed well before concreting, ru: Швы промывают заблаговременно}
        for: site
        require: joint_washing_lead_time >= 1 h
        examples:
          - {joint_washing_lead_time: 1 h, expect: pass}
          - {joint_washing_lead_time: 59 min, expect: violation}
      - id: laitance-washed
        title: {en: Laitance is washed off 6 hours after placing, ru: Шлам смывают через 6 часов после укладки}
        for: site
        require: laitance_washing_time == 6 h
        force: recommended
        examples:
          - {laitance_washing_time: 6 h, expect: pass}
          - {laitance_washing_time: 12 h, expect: advisory}
      - id: no-cement-wash
        title: {en: Joints and bars are not doused with cement milk, ru: Швы и арматуру не проливают цементным молоком}
        for: site
        require: not cement_wash_on_joints
        examples:
          - {cement_wash_on_joints: false, expect: pass}
          - {cement_wash_on_joints: true, expect: violation}
  - clause: "259"
    title: {en: No-fines concrete, ru: Крупнопористый бетон}
    rules:
      - id: no-fines-water-ratio
        title:
          en: No-fines concrete has the right amount of water
          ru: В крупнопористом бетоне верно подобрано количество воды
        for: site
        when: >-
          no_fines_concrete or any(stated(b.masonry_unit) and b.masonry_unit == no_fines_concrete for b in
          listed(buildings)) or any(stated(c.masonry_unit) and c.masonry_unit == no_fines_concrete for c in
          listed(compartments)) or any(stated(w.masonry_unit) and w.masonry_unit == no_fines_concrete for w in
          listed(walls))
        review:
          en: Does the paste coat the gravel evenly to a sheen, without running off?
          ru: Покрывает ли цементное тесто гравий равномерно, до блеска, не стекая с него?
        examples:
          - {buildings: [{masonry_unit: no_fines_concrete}], expect: review}
          - {buildings: [{masonry_unit: solid_brick}], expect: not_applicable}
          - {no_fines_concrete: false, buildings: [{compartments: [{masonry_unit: no_fines_concrete}]}], expect: review}
          - {no_fines_concrete: false, buildings: [{compartments: [{storeys: [{walls: [{masonry_unit: no_fines_concrete}]}]}]}], expect: review}
  - clause: "260"
    title: {en: Curing in a hot dry climate, ru: Уход за бетоном в сухом жарком климате}
    rules:
      - id: hot-climate-curing
        title: {en: Concrete is cured to a special instruction, ru: Уход за бетоном ведут по специальной инструкции}
        for: site
        when: hot_dry_climate
        require: curing_instruction
        given: {hot_dry_climate: true}
        examples:
          - {curing_instruction: true, expect: pass}
          - {curing_instruction: false, expect: violation}
          - {hot_dry_climate: false, expect: not_applicable}
