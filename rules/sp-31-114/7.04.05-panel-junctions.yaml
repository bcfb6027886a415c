when: site.seismicity >= 7 and structure == large_panel
given: {site.seismicity: 7, structure: large_panel}
clauses:
  - clause: "7.4.5"
    title: {en: Vertical steel at junctions, ru: Вертикальная арматура в пересечениях}
    rules:
      - id: panel-junction-bars-continuous
        title:
          en: Bars at wall junctions are welded into one run over the full height
          ru: Арматура пересечений непрерывна на всю высоту и стыкуется сваркой
        topic: panel-junction-bars-continuous
        for: compartment
        require: junction_bars_continuous and junction_bars_welded
        examples:
          - {junction_bars_continuous: true, junction_bars_welded: true, expect: pass}
          - {junction_bars_continuous: false, junction_bars_welded: true, expect: violation}
          - {junction_bars_continuous: true, junction_bars_welded: false, expect: violation}
      - id: panel-junction-steel
        title: {en: Wall junctions have enough vertical steel, ru: В пересечениях стен достаточно вертикальной арматуры}
        topic: panel-junction-steel
        for: compartment
        require: bar_area(junction_bars) >= (if storey_count <= 5 and site.seismicity == 7 then 1 cm2 else 2 cm2)
        given: {storey_count: 5}
        examples:
          - {junction_bars: 2d8, expect: pass}
          - {junction_bars: 2d7.9, expect: violation}
          - {junction_bars: 1d15.9, storey_count: 6, expect: violation}
          - {junction_bars: 1d16, storey_count: 6, expect: pass}
          - {junction_bars: 1d15.9, site.seismicity: 8, expect: violation}
      - id: panel-junction-steel-share
        title: {en: Only part of the calculated steel is gathered at the junction, ru: В пересечении сосредоточена лишь часть расчётной арматуры}
        topic: panel-junction-steel-share
        for: compartment
        require: junction_steel_share <= 65 %
        force: recommended
        examples:
          - {junction_steel_share: 65 %, expect: pass}
          - {junction_steel_share: 66 %, expect: advisory}
      - id: panel-junction-steel-reach
        title: {en: The rest of the steel lies close to the junction, ru: Остальная арматура лежит вблизи пересечения}
        topic: panel-junction-steel-reach
        for: compartment
        require: junction_steel_reach <= 1 m
        force: recommended
        examples:
          - {junction_steel_reach: 1 m, expect: pass}
          - {junction_steel_reach: 1.01 m, expect: advisory}
      - id: panel-junction-steel-calculated
        title: {en: The steel at junctions is calculated, ru: Арматура пересечений рассчитана}
        for: compartment
        review:
          en: Was the area of the vertical steel at wall junctions found by calculation?
          ru: Определена ли площадь вертикальной арматуры в пересечениях стен расчётом?
  - clause: "7.4.6"
    title: {en: Steel at openings, ru: Арматура у проёмов}
    rules:
      - id: panel-opening-steel
        title: {en: Openings are edged with vertical bars, ru: Проёмы окаймлены вертикальной арматурой}
        topic: panel-opening-steel
        for: compartment
        require: openings_have_edge_bars
        examples:
          - {opening_edge_bars: 1d10, expect: pass}
          - {openings_edged_with_bars: true, expect: pass}
          - {openings_edged_with_bars: false, expect: violation}
          - {expect: unknown}
          - {opening_edge_bars: none, expect: violation}
          - {opening_edge_bars: 1d12, expect: pass}
      - id: panel-opening-bars-spliced
        title: {en: Bars at stacked openings are spliced storey to storey, ru: Арматура у регулярных проёмов стыкуется поэтажно}
        topic: panel-opening-bars-spliced
        for: compartment
        when: openings_stacked
        require: opening_bars_spliced
        given: {openings_stacked: true}
        examples:
          - {opening_bars_spliced: true, expect: pass}
          - {opening_bars_spliced: false, expect: violation}
          - {openings_stacked: false, expect: not_applicable}
  - clause: "7.4.7"
    title: {en: Bars in grouted cavities, ru: Арматура в замоноличиваемых полостях}
    rules:
      - id: cavity-acts-with-panels
        title: {en: Keys or cross bars make the grout act with the panels, ru: Шпонки или поперечная арматура связывают бетон стыка с панелями}
        for: compartment
        when: junction_bars_in_cavities
        require: panel_edges_keyed or cavity_crossed_by_bars
        interpretation:
          en: The two measures in brackets are read as examples, either of which serves.
          ru: Две меры в скобках прочитаны как примеры; достаточно любой.
        given: {junction_bars_in_cavities: true}
        examples:
          - {panel_edges_keyed: true, expect: pass}
          - {panel_edges_keyed: false, cavity_crossed_by_bars: true, expect: pass}
          - {panel_edges_keyed: false, cavity_crossed_by_bars: false, expect: violation}
          - {junction_bars_in_cavities: false, expect: not_applicable}
