# Volumetric blocks have no `structure` of their own, so any fact about them shows that they are used.
- clause: modules
  title:
    en: Built of volumetric blocks
    ru: Здание из объёмных блоков
    uk: Будівля з об'ємних блоків
  rules:
    - id: built-of-modules
      for: compartment
      derive: built_of_modules
      value: >-
        count(listed(room_modules)) + count(listed(hidden_members)) >= 1 or (stated(panels_with_modules) and
        as_stated(panels_with_modules)) or hidden_frame or stated(module_connection) or stated(module_offset) or
        stated(module_vertical_ties) or stated(module_horizontal_ties) or stated(module_friction_counted)
      examples:
        - {room_modules: [{}], expect: true}
        - {hidden_members: [{role: diaphragm}], expect: true}
        - {panels_with_modules: true, expect: true}
        - {module_connection: none, expect: true}
        - {panels_with_modules: false, hidden_frame: false, expect: false}
- clause: modules
  title:
    en: Panels used with volumetric blocks need such blocks
    ru: Панельно-блочное здание имеет объёмные блоки
    uk: Панельно-блокова будівля має об'ємні блоки
  rules:
    - id: no-modules-at-all
      for: compartment
      when: stated(panels_with_modules) and count(room_modules) == 0
      derive: panels_with_modules
      value: false
      examples:
        - {panels_with_modules: true, room_modules: [], expect: contradiction}
        - {panels_with_modules: true, room_modules: [{}], expect: not_applicable}
- clause: modules
  title:
    en: Columns cast between the blocks are a hidden frame
    ru: Колонны между блоками образуют скрытый каркас
    uk: Колони між блоками утворюють прихований каркас
  rules:
    - id: hidden-columns-listed
      for: compartment
      when: not stated(hidden_frame) and any(m.role == column for m in listed(hidden_members))
      derive: hidden_frame
      value: true
      examples:
        - {hidden_members: [{role: column}], expect: true}
        - {hidden_members: [{role: diaphragm}], expect: not_applicable}
