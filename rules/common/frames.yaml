# The joints and members of a frame.
- clause: frames
  title:
    en: Joints that are rigid both ways are rigid
    ru: Узлы, жёсткие в обоих направлениях, — жёсткие
    uk: Вузли, жорсткі в обох напрямках, — жорсткі
  rules:
    - id: rigid-both-ways
      for: compartment
      when: as_stated(rigid_joints_both_ways)
      derive: frame_joints_rigid
      value: true
      examples:
        - {rigid_joints_both_ways: true, expect: true}
        - {rigid_joints_both_ways: true, frame_joints_rigid: false, expect: contradiction}
    - id: pinned-joints
      for: compartment
      when: not stated(rigid_joints_both_ways) and not as_stated(frame_joints_rigid)
      derive: rigid_joints_both_ways
      value: false
      examples:
        - {frame_joints_rigid: false, expect: false}
    # A frame of one storey may stand on fixed bases, with its girders pinned.
    - id: moment-frame-joints
      for: compartment
      when: >-
        not stated(frame_joints_rigid) and frame_system in [moment, moment_with_infill, dual] and storey_count > 1
      derive: frame_joints_rigid
      value: true
      examples:
        - {frame_system: moment, storey_count: 2, expect: true}
        - {frame_system: moment, storey_count: 1, expect: not_applicable}
- clause: frames
  title:
    en: A frame of a precast series is precast
    ru: Каркас сборной серии — сборный
    uk: Каркас збірної серії — збірний
  rules:
    - id: series-frame
      for: building
      when: not stated(precast_frame) and stated(frame_series)
      derive: precast_frame
      value: true
      examples:
        - {frame_series: ii_04, expect: true}
- clause: frames
  title:
    en: The section or the bars of a member show its material
    ru: Сечение или арматура элемента указывают его материал
    uk: Переріз або арматура елемента вказують його матеріал
  rules:
    - id: steel-column
      for: column
      when: not stated(material) and stated(steel_section) and not encased_steel and not stated(bars)
      derive: material
      value: steel
      examples:
        - {steel_section: box, expect: steel}
        - {steel_section: rolled_i, encased_steel: true, expect: not_applicable}
    - id: steel-beam
      for: beam
      when: not stated(material) and stated(steel_section) and not stated(bars)
      derive: material
      value: steel
      examples:
        - {steel_section: rolled_i, expect: steel}
    - id: concrete-beam
      for: beam
      when: not stated(material) and bar_count(bars) > 0
      derive: material
      value: reinforced_concrete
      examples:
        - {bars: 1d16, expect: reinforced_concrete}
        - {bars: none, expect: not_applicable}
- clause: frames
  title:
    en: A round column is as deep as it is wide
    ru: У круглой колонны оба размера сечения равны
    uk: У круглої колони обидва розміри перерізу рівні
  rules:
    - id: round-column
      for: column
      when: not stated(depth) and circular and stated(width)
      derive: depth
      value: width
      examples:
        - {circular: true, width: 400 mm, expect: 400 mm}
- clause: frames
  title:
    en: End meshes with a count are there
    ru: Сетки с заданным числом имеются
    uk: Сітки із заданою кількістю наявні
  rules:
    - id: end-meshes-given
      for: column
      when: not stated(end_meshes) and end_mesh_count > 0
      derive: end_meshes
      value: true
      examples:
        - {end_mesh_count: 1, expect: true}
        - {end_mesh_count: 0, expect: not_applicable}
