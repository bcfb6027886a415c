# Balconies, loggias and stairs.
- clause: balconies-and-stairs
  title:
    en: Has balconies or loggias
    ru: Есть балконы или лоджии
    uk: Є балкони або лоджії
  rules:
    - id: with-balconies
      for: compartment
      derive: with_balconies
      value: if stated(has_balconies) then has_balconies else count(balconies) + count(loggias) >= 1
      examples:
        - {has_balconies: true, expect: true}
        - {has_balconies: false, expect: false}
        - {storeys: [{loggias: [{}]}], expect: true}
        - {complete: all, storeys: [{}], expect: false}
        - {storeys: [{}], expect: unknown}
    - id: balcony-listed
      for: compartment
      when: count(listed(balconies)) + count(listed(loggias)) >= 1
      derive: has_balconies
      value: true
      examples:
        - {storeys: [{balconies: [{}]}], expect: true}
        - {has_balconies: false, storeys: [{loggias: [{}]}], expect: contradiction}
        - {storeys: [{}], expect: not_applicable}
- clause: balconies-and-stairs
  title:
    en: A concrete frame in the facade is a stiff one
    ru: Железобетонная рама в плоскости фасада — жёсткая
    uk: Залізобетонна рама у площині фасаду — жорстка
  rules:
    - id: loggia-framed
      for: loggia
      when: not stated(rigid_screen) and as_stated(concrete_frame)
      derive: rigid_screen
      value: true
      examples:
        - {concrete_frame: true, expect: true}
    - id: loggia-unframed
      for: loggia
      when: not stated(concrete_frame) and not as_stated(rigid_screen)
      derive: concrete_frame
      value: false
      examples:
        - {rigid_screen: false, expect: false}
- clause: balconies-and-stairs
  title:
    en: A flight with no fixed joint is unsecured, and a free-standing stair is separated
    ru: Марш без креплений не закреплён, а отдельно стоящая лестница отделена от каркаса
    uk: Марш без кріплень не закріплений, а окремі сходи відокремлені від каркаса
  rules:
    - id: flight-loose
      for: stair
      when: not stated(flight_ends) and flight_joints == none and construction != monolithic
      derive: flight_ends
      value: unsecured
      examples:
        - {flight_joints: none, construction: large_precast, expect: unsecured}
    - id: stair-stands-apart
      for: stair
      when: not stated(frame_relation) and detached
      derive: frame_relation
      value: separated
      examples:
        - {detached: true, expect: separated}
