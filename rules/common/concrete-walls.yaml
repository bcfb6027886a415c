# Details of panels and concrete walls that show how they are built.
- clause: concrete-walls
  title:
    en: Openings are edged with bars
    ru: Проёмы окаймлены арматурой
    uk: Прорізи облямовані арматурою
  rules:
    - id: opening-edge-bars
      for: compartment
      derive: openings_have_edge_bars
      value: >-
        if stated(openings_edged_with_bars) then openings_edged_with_bars else bar_count(opening_edge_bars) > 0
      examples:
        - {opening_edge_bars: 1d12, expect: true}
        - {opening_edge_bars: none, expect: false}
        - {openings_edged_with_bars: true, expect: true}
    - id: edge-bars-given
      for: compartment
      when: stated(opening_edge_bars)
      derive: openings_edged_with_bars
      value: bar_count(opening_edge_bars) > 0
      examples:
        - {opening_edge_bars: 1d12, expect: true}
        - {opening_edge_bars: none, openings_edged_with_bars: true, expect: contradiction}
- clause: concrete-walls
  title:
    en: Keys, connectors and layers with a size are there
    ru: Шпонки, закладные детали и слои с заданным размером имеются
    uk: Шпонки, закладні деталі та шари із заданим розміром наявні
  rules:
    - id: panel-keys-given
      for: compartment
      when: not stated(panel_edges_keyed) and stated(panel_key_depth)
      derive: panel_edges_keyed
      value: panel_key_depth > 0 mm
      examples:
        - {panel_key_depth: 0.01 mm, expect: true}
        - {panel_key_depth: 0 mm, expect: false}
    - id: panel-inserts-given
      for: compartment
      when: not stated(panel_inserts) and stated(panel_insert_spacing)
      derive: panel_inserts
      value: true
      examples:
        - {panel_insert_spacing: 1 m, expect: true}
    - id: bearing-layer-given
      for: wall
      when: not stated(sandwich_panel) and stated(bearing_layer_thickness)
      derive: sandwich_panel
      value: true
      examples:
        - {bearing_layer_thickness: 100 mm, expect: true}
- clause: concrete-walls
  title:
    en: A layer is no thicker than its wall
    ru: Слой не толще стены
    uk: Шар не товщий за стіну
  rules:
    - id: layer-within-wall
      for: wall
      when: not stated(bearing_layer_thickness) and stated(thickness) and as_stated(sandwich_panel)
      derive: bearing_layer_thickness
      value: at_most(thickness)
      examples:
        - {thickness: 90 mm, sandwich_panel: true, expect: "<= 90 mm"}
- clause: concrete-walls
  title:
    en: Panels with no steel connection are not tied
    ru: Панели без стальных связей не связаны
    uk: Панелі без сталевих зв'язків не зв'язані
  rules:
    - id: panels-untied
      for: compartment
      when: not stated(interstorey_ties) and panel_connection == none
      derive: interstorey_ties
      value: false
      examples:
        - {panel_connection: none, expect: false}
    - id: panels-without-inserts
      for: compartment
      when: not stated(panel_inserts) and panel_connection == none and not stated(panel_insert_spacing)
      derive: panel_inserts
      value: false
      examples:
        - {panel_connection: none, expect: false}
- clause: concrete-walls
  title:
    en: The steel at a face is no more than its bars give
    ru: Армирование у грани не больше, чем дают её стержни
    uk: Армування біля грані не більше, ніж дають її стрижні
  rules:
    # A stated share is rounded, and may be taken over the bearing layer alone.
    - id: vertical-steel-of-bars
      for: wall
      when: >-
        stated(vertical_face_steel) and stated(vertical_bar_diameter) and stated(vertical_bar_spacing) and
        stated(thickness) and not stated(bearing_layer_thickness)
      derive: vertical_face_steel
      value: at_most(1.25 * pi * vertical_bar_diameter ^ 2 / 4 / (vertical_bar_spacing * thickness))
      examples:
        - {vertical_face_steel: 0.245 %, vertical_bar_diameter: 10 mm, vertical_bar_spacing: 200 mm, thickness: 200 mm, expect: 0.245 %}
        - {vertical_face_steel: 0.246 %, vertical_bar_diameter: 10 mm, vertical_bar_spacing: 200 mm, thickness: 200 mm, expect: contradiction}
    - id: horizontal-steel-of-bars
      for: wall
      when: >-
        stated(horizontal_face_steel) and stated(horizontal_bar_diameter) and stated(horizontal_bar_spacing) and
        stated(thickness) and not stated(bearing_layer_thickness)
      derive: horizontal_face_steel
      value: at_most(1.25 * pi * horizontal_bar_diameter ^ 2 / 4 / (horizontal_bar_spacing * thickness))
      examples:
        - {horizontal_face_steel: 0.245 %, horizontal_bar_diameter: 10 mm, horizontal_bar_spacing: 200 mm, thickness: 200 mm, expect: 0.245 %}
        - {horizontal_face_steel: 0.246 %, horizontal_bar_diameter: 10 mm, horizontal_bar_spacing: 200 mm, thickness: 200 mm, expect: contradiction}
