# Facts of a survey or a repair show that the building exists, so that the default hides no stated breach.
- clause: repairs
  title: {en: What the facts of a survey show, ru: Что следует из данных обследования, uk: Що випливає з даних обстеження}
  rules:
    - id: existing-from-survey
      title:
        en: a survey of the building is described
        ru: описано обследование здания
        uk: описано обстеження будівлі
      for: building
      when: >-
        not stated(existing) and (stated(recalculated) or stated(original_design_studied) or stated(surveyed_in_detail)
        or stated(past_earthquakes_reviewed) or stated(site_seismicity_updated) or stated(survey_planned) or
        stated(surveyed_with_instruments) or stated(strengthening_proposed) or stated(strengthening_design_approved) or
        stated(materials_measured) or stated(surveyed_by_specialists) or stated(secured_against_collapse) or
        stated(fire_damaged_steel_kept) or stated(steelwork_true) or stated(steel_surface_sound) or
        stated(actual_loads_established) or stated(recalculated_for_actual_loads))
      derive: existing
      value: true
      examples:
        - {surveyed_in_detail: false, expect: true}
        - {steelwork_true: false, expect: true}
        - {recalculated: false, existing: false, expect: not_applicable}
        - {expect: not_applicable}
    - id: need-from-repaired-state
      title:
        en: the state after repair is described
        ru: описано состояние после усиления
        uk: описано стан після підсилення
      for: building
      when: >-
        not stated(needs_strengthening) and (stated(strengthened_throughout) or stated(wall_strengthening_reinforced) or
        stated(wall_junctions_secured) or stated(lintels_sound) or stated(blank_walls_made_good) or
        stated(floors_secured) or stated(precast_joints_secured) or stated(foundations_strengthened_first) or
        stated(columns_confined) or stated(cladding_lets_frame_move) or stated(strengthening_calculated) or
        stated(unloaded_for_repair) or stated(strengthening_method_stated) or stated(strengthening_cast_unbroken) or
        stated(old_concrete_roughened) or stated(old_joints_keyed) or stated(old_concrete_washed) or
        stated(old_concrete_wetting_time))
      derive: needs_strengthening
      value: true
      examples:
        - {floors_secured: false, expect: true}
        - {columns_confined: false, expect: true}
        - {floors_secured: false, needs_strengthening: false, expect: not_applicable}
        - {expect: not_applicable}
    - id: settled-from-prospect
      title:
        en: the prospect of the settlement is described
        ru: описан прогноз просадки
        uk: описано прогноз просідання
      for: building
      when: not stated(ground_settled) and stated(settlement_can_be_stopped)
      derive: ground_settled
      value: true
      examples:
        - {settlement_can_be_stopped: false, expect: true}
        - {settlement_can_be_stopped: false, ground_settled: false, expect: not_applicable}
        - {expect: not_applicable}
