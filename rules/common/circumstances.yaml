# A circumstance defaults to no. A detail of it shows that it is there, so that the default hides no stated breach.
- clause: scope
  title: {en: What the audit covers, ru: Что охватывает проверка, uk: Що охоплює перевірка}
  rules:
    - id: building-work-described
      title: {en: the work on the building is described, ru: описано производство работ по зданию, uk: описано виконання робіт на будівлі}
      for: building
      derive: work_described
      value: >-
        stated(units_cleaned) or stated(top_course_wetted) or stated(units_wetted) or stated(units_wetted_heavily) or
        stated(brick_soaking_time) or stated(mortar_cone_depth) or stated(vertical_joint_cone_depth) or
        wood_pitch_plasticiser or stated(category_lowered_for_plasticiser) or stated(sand_per_binder) or
        stated(cement_per_sand) or silty_sand or stated(ordinary_cement_per_sand) or stated(mortar_mix_tested) or
        stated(laying_method) or stated(hearting_method) or stated(vertical_joints_grouted) or
        stated(masonry_watering_duration) or stated(masonry_waterings_per_day) or stated(mortar_mixed_in_shade) or
        stated(wall_junctions_laid_together) or stated(belt_beds_cleaned_and_wetted) or stated(belt_joints_jetted) or
        stated(belt_joint_coat_grade) or stated(belt_joint_concreting_delay) or stated(belt_bed_semi_fluid) or
        stated(records_soil) or stated(records_mortar) or stated(records_concrete) or stated(records_wetting) or
        stated(records_cleaning) or stated(records_anchors) or stated(records_reinforcement) or stated(records_belts)
        or stated(records_departures) or stated(records_seismic_measures) or stated(records_filed) or
        stated(records_name_foremen) or stated(state_supervision) or stated(strengthening_method_stated) or
        stated(old_concrete_roughened) or stated(old_joints_keyed) or stated(old_concrete_washed) or
        stated(old_concrete_wetting_time) or stated(strengthening_cast_unbroken)
      examples:
        - {sand_per_binder: 3, expect: true}
        - {old_concrete_washed: false, expect: true}
        - {wood_pitch_plasticiser: false, expect: false}
    - id: site-work-from-details
      title: {en: the file describes site work, ru: в файле описано производство работ, uk: у файлі описано виконання робіт}
      for: site
      when: >-
        not stated(covers_construction) and (any(b.work_described for b in listed(buildings)) or
        stated(working_air_temperature) or stated(dry_weather) or stated(portland_cement) or
        stated(construction_joints_prepared) or stated(joint_washing_lead_time) or stated(laitance_washing_time) or
        stated(cement_wash_on_joints) or stated(curing_instruction))
      derive: covers_construction
      value: true
      examples:
        - {buildings: [{wall_junctions_laid_together: false}], expect: true}
        - {cement_wash_on_joints: true, expect: true}
        - {cement_wash_on_joints: true, covers_construction: false, expect: not_applicable}
        - {buildings: [{}], expect: not_applicable}
    - id: town-plan-from-courtyards
      title:
        en: the file describes the plan of a town
        ru: в файле описана планировка застройки
        uk: у файлі описано планування забудови
      for: site
      when: not stated(covers_town_planning) and stated(courtyards_open)
      derive: covers_town_planning
      value: true
      examples:
        - {courtyards_open: false, expect: true}
        - {courtyards_open: false, covers_town_planning: false, expect: not_applicable}
        - {expect: not_applicable}
- clause: circumstances
  title: {en: Circumstances shown by their details, ru: "Обстоятельства, следующие из деталей", uk: "Обставини, що випливають із деталей"}
  rules:
    - id: roof-projections-from-calculation
      title:
        en: parts above the top floor are described
        ru: описаны части над верхним перекрытием
        uk: описано частини над верхнім перекриттям
      for: compartment
      when: not stated(has_roof_projections) and stated(roof_projections_calculated)
      derive: has_roof_projections
      value: true
      examples:
        - {roof_projections_calculated: false, expect: true}
        - {roof_projections_calculated: false, has_roof_projections: false, expect: not_applicable}
        - {expect: not_applicable}
    - id: networks-from-connection
      title:
        en: the joining of separate networks is described
        ru: описано соединение раздельных сетей
        uk: описано з'єднання роздільних мереж
      for: water_supply
      when: not stated(separate_networks) and stated(networks_connectable)
      derive: separate_networks
      value: true
      examples:
        - {networks_connectable: false, expect: true}
        - {networks_connectable: false, separate_networks: false, expect: not_applicable}
        - {expect: not_applicable}
    - id: manhole-damage-from-repair
      title:
        en: the repair of manholes is described
        ru: описано восстановление колодцев
        uk: описано відновлення колодязів
      for: pipe_repair
      when: not stated(manholes_damaged) and stated(manholes_relined)
      derive: manholes_damaged
      value: true
      examples:
        - {manholes_relined: false, expect: true}
        - {manholes_relined: false, manholes_damaged: false, expect: not_applicable}
        - {expect: not_applicable}
    - id: mixed-fill-from-order
      title:
        en: the order of different soils is described
        ru: описан порядок отсыпки разных грунтов
        uk: описано порядок відсипання різних ґрунтів
      for: earthwork
      when: not stated(mixed_fill) and stated(heavy_fill_below)
      derive: mixed_fill
      value: true
      examples:
        - {heavy_fill_below: false, expect: true}
        - {heavy_fill_below: false, mixed_fill: false, expect: not_applicable}
        - {expect: not_applicable}
    - id: belt-holes-from-steel
      title:
        en: the steel at holes in the belt is described
        ru: описана арматура у отверстий в поясе
        uk: описано арматуру біля отворів у поясі
      for: belt
      when: not stated(pierced) and stated(extra_steel_at_holes)
      derive: pierced
      value: true
      examples:
        - {extra_steel_at_holes: false, expect: true}
        - {extra_steel_at_holes: false, pierced: false, expect: not_applicable}
        - {expect: not_applicable}
    - id: vault-openings-from-strengthening
      title:
        en: the openings in the vault are described
        ru: описаны отверстия в своде
        uk: описано отвори у склепінні
      for: vault
      when: not stated(pierced) and stated(openings_strengthened)
      derive: pierced
      value: true
      examples:
        - {openings_strengthened: false, expect: true}
        - {openings_strengthened: false, pierced: false, expect: not_applicable}
        - {expect: not_applicable}
    - id: block-tendons-from-ducts
      title:
        en: tendon ducts in the blocks are described
        ru: описаны каналы напрягаемой арматуры в блоках
        uk: описано канали напружуваної арматури в блоках
      for: building
      when: not stated(block_bars_prestressed) and stated(block_ducts_grouted)
      derive: block_bars_prestressed
      value: true
      examples:
        - {block_ducts_grouted: false, expect: true}
        - {block_ducts_grouted: false, block_bars_prestressed: false, expect: not_applicable}
        - {expect: not_applicable}
    - id: pitch-from-category
      title:
        en: the allowance for wood pitch is described
        ru: описан учёт древесного пека в растворе
        uk: описано врахування деревного пеку в розчині
      for: building
      when: not stated(wood_pitch_plasticiser) and stated(category_lowered_for_plasticiser)
      derive: wood_pitch_plasticiser
      value: true
      examples:
        - {category_lowered_for_plasticiser: false, expect: true}
        - {category_lowered_for_plasticiser: false, wood_pitch_plasticiser: false, expect: not_applicable}
        - {expect: not_applicable}
    - id: silty-sand-from-cement
      title:
        en: the mortar is compared with one of normal sand
        ru: раствор сравнивается с раствором на обычном песке
        uk: розчин порівнюється з розчином на звичайному піску
      for: building
      when: not stated(silty_sand) and stated(ordinary_cement_per_sand)
      derive: silty_sand
      value: true
      examples:
        - {ordinary_cement_per_sand: 200 kg/m3, expect: true}
        - {ordinary_cement_per_sand: 200 kg/m3, silty_sand: false, expect: not_applicable}
        - {expect: not_applicable}
