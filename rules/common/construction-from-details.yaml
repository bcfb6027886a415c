# A way of building that defaults to the ordinary one is shown by a detail that only it has.
- clause: circumstances
  title: {en: Circumstances shown by their details, ru: "Обстоятельства, следующие из деталей", uk: "Обставини, що випливають із деталей"}
  rules:
    - id: winter-from-temperature
      title:
        en: laying in frost is described
        ru: описана кладка на морозе
        uk: описано мурування на морозі
      for: building
      when: not stated(winter_masonry) and stated(winter_temperature) and winter_temperature < 0 degC
      derive: winter_masonry
      value: true
      examples:
        - {winter_temperature: -20 degC, expect: true}
        - {winter_temperature: -0.5 degC, expect: true}
        - {winter_temperature: 0 degC, expect: not_applicable}
        - {expect: not_applicable}
    - id: layers-from-ribs
      title:
        en: the ribs of a layered wall are described
        ru: описаны диафрагмы слоистой стены
        uk: описано діафрагми шаруватої стіни
      for: building
      when: not stated(masonry_layers) and (stated(masonry_rib_spacing) or stated(masonry_rib_width))
      derive: masonry_layers
      value: one_of([light_concrete_fill, loose_fill])
      examples:
        - {masonry_rib_spacing: 2 m, expect: [light_concrete_fill, loose_fill]}
        - {expect: not_applicable}
    - id: layers-from-facings
      title:
        en: the facings of a rubble core are described
        ru: описаны облицовочные стенки с забуткой
        uk: описано облицювальні стінки із забуткою
      for: building
      when: >-
        not stated(masonry_layers) and stated(facing_bed_width) and not stated(masonry_rib_spacing) and not
        stated(masonry_rib_width)
      derive: masonry_layers
      value: faced_rubble
      examples:
        - {facing_bed_width: 3 cm, expect: faced_rubble}
        - {expect: not_applicable}
    - id: straps-from-count
      title:
        en: strap ties at junctions are described
        ru: описаны полосовые связи в сопряжениях
        uk: описано штабові зв'язки у спряженнях
      for: building
      when: not stated(junction_strap_ties) and stated(junction_strap_count) and not stated(junction_bar_diameter)
      derive: junction_strap_ties
      value: true
      examples:
        - {junction_strap_count: 1, expect: true}
        - {expect: not_applicable}
    - id: infill-from-ties
      title:
        en: the ties of an infill are described
        ru: описаны связи заполнения
        uk: описано зв'язки заповнення
      for: wall
      when: >-
        not stated(infill) and (stated(infill_tied_to_columns) or stated(infill_tied_to_beam) or
        stated(infill_tie_spacing) or stated(infill_tie_length) or stated(infill_tie_diameter)) and not
        (stated(load_bearing) and as_stated(load_bearing)) and not (stated(self_bearing) and as_stated(self_bearing))
        and not (stated(compartment.cladding) and as_stated(compartment.cladding) == self_bearing_masonry)
      derive: infill
      value: true
      examples:
        - {infill_tied_to_columns: false, expect: true}
        - {expect: not_applicable}
    - id: self-bearing-from-anchors
      title:
        en: the anchors of a self-bearing wall are described
        ru: описаны анкеры самонесущей стены
        uk: описано анкери самонесучої стіни
      for: wall
      when: >-
        not stated(self_bearing) and (stated(t_anchors) or stated(frame_anchor_count) or stated(self_bearing_height))
        and not (stated(load_bearing) and as_stated(load_bearing)) and not (stated(infill) and as_stated(infill)) and
        not (stated(compartment.cladding) and as_stated(compartment.cladding) == masonry_infill) and not
        stated(infill_tied_to_columns)
      derive: self_bearing
      value: true
      examples:
        - {t_anchors: false, expect: true}
        - {expect: not_applicable}
    - id: belt-over-openings-from-steel
      title:
        en: the steel of the belt over openings is described
        ru: описана арматура пояса над проёмами
        uk: описано арматуру пояса над прорізами
      for: belt
      when: not stated(spans_openings) and stated(extra_steel_over_openings)
      derive: spans_openings
      value: true
      examples:
        - {extra_steel_over_openings: false, expect: true}
        - {expect: not_applicable}
    - id: precast-belts-from-joints
      title:
        en: work on the joints of precast belts is described
        ru: описаны работы по стыкам сборных поясов
        uk: описано роботи зі стиків збірних поясів
      for: building
      when: >-
        not stated(precast_belts_used) and (stated(belt_joints_jetted) or stated(belt_joint_coat_grade) or
        stated(belt_joint_concreting_delay) or stated(belt_bed_semi_fluid))
      derive: precast_belts_used
      value: true
      examples:
        - {belt_joints_jetted: false, expect: true}
        - {expect: not_applicable}
    - id: beam-and-block-from-anchors
      title:
        en: the beams of a precast floor are described
        ru: описаны балки сборного перекрытия
        uk: описано балки збірного перекриття
      for: floor_deck
      when: >-
        not stated(beam_and_block) and (stated(beam_anchor_spacing) or stated(edge_beam_anchor_spacing)) and floors in
        [precast, precast_monolithised]
      derive: beam_and_block
      value: true
      examples:
        - {floors: precast, beam_anchor_spacing: 3 m, expect: true}
        - {expect: not_applicable}
    - id: topping-strips-from-width
      title:
        en: strips of topping are described
        ru: описаны полосы набетонки
        uk: описано смуги набетонки
      for: floor_deck
      when: not stated(topping_in_strips) and stated(topping_strip_width)
      derive: topping_in_strips
      value: true
      examples:
        - {topping_strip_width: 0.5 m, expect: true}
        - {expect: not_applicable}
    - id: industry-from-reserve
      title:
        en: the reserve for industry is described
        ru: описан запас воды для производства
        uk: описано запас води для виробництва
      for: water_supply
      when: not stated(serves_industry) and (stated(industrial_reserve_duration) or stated(safe_shutdown_time))
      derive: serves_industry
      value: true
      examples:
        - {safe_shutdown_time: 4 h, expect: true}
        - {expect: not_applicable}
    - id: fault-from-compensators
      title:
        en: the crossing of a fault is described
        ru: описано пересечение разлома
        uk: описано перетин розлому
      for: pipeline
      when: not stated(crosses_fault) and stated(fault_compensators)
      derive: crosses_fault
      value: true
      examples:
        - {fault_compensators: false, expect: true}
        - {expect: not_applicable}
