# What one stated detail says about another: of a member, of the outer walls of a frame, of a building under repair.
- clause: members
  title: {en: Details of members, ru: Детали элементов, uk: Деталі елементів}
  rules:
    - id: post-tensioned-from-ducts
      title: {en: tendons in ducts are tensioned against the concrete, ru: арматура в каналах натягивается на бетон, uk: арматура в каналах натягується на бетон}
      for: prestressed_member
      when: not stated(post_tensioned) and (as_stated(tendons) == bundles or stated(duct_grout_class))
      derive: post_tensioned
      value: true
      examples:
        - {tendons: bundles, expect: true}
        - {duct_grout_class: B30, expect: true}
        - {tendons: wires, expect: not_applicable}
    - id: strands-from-class
      title: {en: tendons of a K class are strands, ru: арматура класса К — канаты, uk: арматура класу К — канати}
      for: prestressed_member
      when: not stated(tendons) and tendon_class in [K1400, K1500, K1600]
      derive: tendons
      value: one_of([strands, bundles])
      examples:
        - {tendon_class: K1400, expect: [strands, bundles]}
        - {tendon_class: A800, expect: not_applicable}
    - id: confined-from-spacing
      title: {en: a column with confining steel is confined, ru: задан шаг косвенного армирования колонны, uk: задано крок непрямого армування колони}
      for: column
      when: not stated(confined) and stated(confinement_spacing)
      derive: confined
      value: true
      examples:
        - {confinement_spacing: 90 mm, expect: true}
        - {expect: not_applicable}
    - id: end-hoops-within-largest-spacing
      title:
        en: hoops by a joint are no further apart than the largest spacing
        ru: шаг хомутов у узла не больше наибольшего шага
        uk: крок хомутів біля вузла не більший за найбільший крок
      for: [column, beam]
      when: not stated(end_hoop_spacing) and stated(hoop_spacing)
      derive: end_hoop_spacing
      value: at_most(hoop_spacing)
      examples:
        - {hoop_spacing: 100 mm, expect: "<= 100 mm"}
        - {hoop_spacing: 100 mm, end_hoop_spacing: 80 mm, expect: not_applicable}
    - id: splices-in-one-section
      title: {en: splices that all lie in one section are not staggered, ru: все стыки в одном сечении, uk: усі стики в одному перерізі}
      for: wall
      when: not stated(splices_staggered) and spliced_share >= 100 %
      derive: splices_staggered
      value: false
      examples:
        - {spliced_share: 100 %, expect: false}
        - {spliced_share: 99 %, expect: not_applicable}
    - id: precast-frame-from-column-pieces
      title: {en: columns made in pieces are precast, ru: колонны из сборных элементов, uk: колони зі збірних елементів}
      for: column
      when: not stated(precast_frame) and stated(compartment.precast_column_storeys)
      derive: precast_frame
      value: true
      examples:
        - {compartment.precast_column_storeys: 2, expect: true}
        - {expect: not_applicable}
    - id: inner-frame-from-walls
      title:
        en: a frame with bearing outer walls of masonry is an inner frame
        ru: каркас с несущими наружными каменными стенами является внутренним
        uk: каркас із несучими зовнішніми кам'яними стінами є внутрішнім
      for: compartment
      when: >-
        not stated(inner_frame) and structure in [rc_frame, steel_frame] and any(
        w.exterior and as_stated(w.load_bearing) and not w.storey.basement and w.storey.structure == structure
        and w.structure in [masonry, reinforced_masonry, complex_masonry] for w in listed(walls))
      derive: inner_frame
      value: true
      given: {structure: rc_frame}
      examples:
        - {storeys: [{walls: [{exterior: true, load_bearing: true, structure: masonry}]}], expect: true}
        - {storeys: [{walls: [{exterior: true, load_bearing: false, structure: masonry}]}], expect: not_applicable}
        - {storeys: [{structure: masonry, walls: [{exterior: true, load_bearing: true}]}], expect: not_applicable}
    - id: outer-walls-from-cladding
      title: {en: cladding carries no floor, ru: ограждающие стены не несут перекрытий, uk: огороджувальні стіни не несуть перекриттів}
      for: compartment
      when: not stated(outer_walls_bearing) and stated(cladding) and not any(as_stated(w.exterior) for w in listed(walls))
      derive: outer_walls_bearing
      value: false
      examples:
        - {cladding: light_panels, expect: false}
        - {expect: not_applicable}
    - id: balconies-declared
      title: {en: the file says that there are balconies, ru: в файле указано наличие балконов, uk: у файлі зазначено наявність балконів}
      for: compartment
      derive: balconies_declared
      # Unlike with_balconies, this is never a question: a building need not have any.
      value: stated(has_balconies) and as_stated(has_balconies)
      examples:
        - {has_balconies: true, expect: true}
        - {has_balconies: false, expect: false}
        - {expect: false}
    - id: existing-from-condition
      title: {en: a building with defects or repairs exists, ru: здание с дефектами или ремонтом существует, uk: будівля з дефектами або ремонтом існує}
      for: building
      when: >-
        not stated(existing) and (stated(repair_cost_ratio) or poorly_built or ground_settled or detailing_departures
        or panel_prestressing_damaged or any(listed(stove_repairs)) or any(listed(pipe_repairs)))
      derive: existing
      value: true
      examples:
        - {repair_cost_ratio: 30 %, expect: true}
        - {panel_prestressing_damaged: true, expect: true}
        - {pipe_repairs: [{}], expect: true}
        - {expect: not_applicable}
