when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "195"
    title: {en: Foundations of supports, ru: Основания опор}
    rules:
      - id: support-on-bedrock
        title: {en: The support is founded on bedrock, ru: Опора основана на коренных породах}
        for: bridge_support
        require: founded_on != superficial
        force: as_a_rule
        examples:
          - {founded_on: other_bedrock, expect: pass}
          - {founded_on: superficial, expect: advisory}
          - {design_seismicity: 6, expect: not_applicable}
      - id: bearing-stratum-thickness
        title: {en: The bearing stratum is thick enough, ru: Мощность слоя основания достаточна}
        for: bridge_support
        require: stratum_thickness >= ordinary_stratum_thickness
        given: {ordinary_stratum_thickness: 3 m}
        examples:
          - {stratum_thickness: 3 m, expect: pass}
          - {stratum_thickness: 2.9 m, expect: violation}
      - id: support-base-level
        title: {en: The foundation's base does not slope, ru: Подошва фундамента не наклонна}
        for: bridge_support
        require: footing != sloping
        force: as_a_rule
        examples:
          - {footing: level, expect: pass}
          - {footing: sloping, expect: advisory}
      - id: stepped-footing-on-rock
        title: {en: A stepped foundation stands on hard rock, ru: Уступчатый фундамент стоит на твёрдой скале}
        for: bridge_support
        when: footing == stepped
        require: founded_on == hard_rock
        given: {footing: stepped}
        examples:
          - {founded_on: hard_rock, expect: pass}
          - {founded_on: other_bedrock, expect: violation}
          - {footing: level, expect: not_applicable}
      - id: support-without-piles
        title: {en: A natural foundation is preferred to piles, ru: Естественное основание предпочтительнее свайного}
        for: bridge_support
        require: footing not in [low_pile_cap, high_pile_cap]
        force: recommended
        examples:
          - {footing: level, expect: pass}
          - {footing: low_pile_cap, expect: advisory}
          - {footing: high_pile_cap, expect: advisory}
  - clause: "196"
    title: {en: High pile caps, ru: Высокие свайные ростверки}
    rules:
      - id: high-cap-raked-piles
        title:
          en: A high pile cap has piles raked both ways
          ru: Высокий ростверк имеет наклонные сваи в обоих направлениях
        for: bridge_support
        when: footing == high_pile_cap and bridge.size_class != small
        require: raked_lengthwise and raked_crosswise
        given: {footing: high_pile_cap, bridge.size_class: medium}
        examples:
          - {raked_lengthwise: true, raked_crosswise: true, expect: pass}
          - {raked_lengthwise: false, expect: violation}
          - {raked_crosswise: false, expect: violation}
          - {bridge.size_class: small, expect: not_applicable}
          - {footing: low_pile_cap, expect: not_applicable}
  - clause: "197"
    title: {en: Abutments, ru: Устои}
    when: role == abutment
    given: {role: abutment, material: masonry}
    rules:
      - id: abutment-simple
        title: {en: The abutment has a simple form, ru: Устой имеет простую форму}
        for: bridge_support
        when: material != masonry or design_seismicity <= 8
        require: form != intricate
        force: as_a_rule
        examples:
          - {form: massive, expect: pass}
          - {design_seismicity: 8, form: intricate, expect: advisory}
          - {design_seismicity: 9, material: concrete, form: intricate, expect: advisory}
          - {design_seismicity: 9, expect: not_applicable}
          - {role: pier, expect: not_applicable}
      - id: masonry-abutment-simple
        title:
          en: A masonry abutment has no openings, return walls or undercut
          ru: Каменный устой без проёмов, обратных стенок и подрезки
        for: bridge_support
        when: design_seismicity >= 9 and material == masonry
        require: form != intricate
        given: {design_seismicity: 9}
        examples:
          - {form: massive, expect: pass}
          - {form: intricate, expect: violation}
          - {material: reinforced_concrete, expect: not_applicable}
          - {design_seismicity: 8, expect: not_applicable}
  - clause: "198"
    title: {en: Columns and frames, ru: Столбчатые и рамные опоры}
    rules:
      - id: no-free-columns
        title:
          en: No support is of free masonry or concrete columns
          ru: Нет опор из отдельных каменных или бетонных столбов
        for: bridge_support
        when: design_seismicity >= 9 and material in [masonry, concrete]
        require: form != free_columns
        given: {design_seismicity: 9, material: concrete}
        examples:
          - {form: massive, expect: pass}
          - {form: free_columns, expect: violation}
          - {material: reinforced_concrete, expect: not_applicable}
          - {design_seismicity: 8, expect: not_applicable}
      - id: free-columns-avoided
        title: {en: Free masonry or concrete columns are avoided, ru: Отдельные каменные или бетонные столбы нежелательны}
        for: bridge_support
        when: design_seismicity <= 8 and material in [masonry, concrete]
        require: form != free_columns
        force: recommended
        given: {design_seismicity: 8, material: masonry}
        examples:
          - {form: massive, expect: pass}
          - {form: free_columns, expect: advisory}
          - {design_seismicity: 9, expect: not_applicable}
          - {material: reinforced_concrete, expect: not_applicable}
      - id: frame-legs-common-footing
        title:
          en: Off rock, the legs of a frame share a foundation
          ru: На нескальном основании стойки рамы имеют общий фундамент
        for: bridge_support
        when: >-
          bridge.system == frame and material == reinforced_concrete and form in [frame, free_columns]
          and founded_on != hard_rock
        require: common_footing
        interpretation:
          en: The scan has «нескользких»; it is read as «нескальных», ground other than hard rock.
          ru: В скане стоит «нескользких»; прочитано как «нескальных», то есть любых, кроме твёрдой скалы.
        given: {bridge.system: frame, material: reinforced_concrete, form: frame, founded_on: superficial}
        examples:
          - {common_footing: true, expect: pass}
          - {common_footing: false, expect: violation}
          - {founded_on: hard_rock, expect: not_applicable}
          - {form: massive, expect: not_applicable}
          - {bridge.system: simple_beam, expect: not_applicable}
          - {material: steel, expect: not_applicable}
  - clause: "199"
    title: {en: Light piers, ru: Облегчённые промежуточные опоры}
    rules:
      - id: light-pier-monolithic
        title: {en: A light pier acts as one piece, ru: Облегчённая опора монолитна}
        for: bridge_support
        when: role == pier and form in [frame, free_columns] and material in [reinforced_concrete, concrete, masonry]
        require: monolithised
        given: {role: pier, form: frame, material: reinforced_concrete}
        examples:
          - {monolithised: true, expect: pass}
          - {monolithised: false, expect: violation}
          - {form: free_columns, monolithised: false, expect: violation}
          - {form: massive, expect: not_applicable}
          - {role: abutment, expect: not_applicable}
          - {material: timber, expect: not_applicable}
  - clause: "200"
    title: {en: Mesh in concrete piers, ru: Сетка в бетонных опорах}
    when: role == pier and material == concrete
    given: {role: pier, material: concrete}
    rules:
      - id: pier-face-mesh
        title: {en: A concrete pier has face mesh, ru: Бетонная опора армирована облицовочной сеткой}
        for: bridge_support
        require: face_mesh
        force: recommended
        examples:
          - {face_mesh: true, expect: pass}
          - {face_mesh: false, expect: advisory}
          - {role: abutment, expect: not_applicable}
          - {material: masonry, expect: not_applicable}
      - id: pier-face-mesh-anchored
        title: {en: The mesh runs into the foundation and the cap, ru: Сетка заделана в фундамент и подферменник}
        for: bridge_support
        when: face_mesh
        require: face_mesh_anchored
        given: {face_mesh: true}
        examples:
          - {face_mesh_anchored: true, expect: pass}
          - {face_mesh_anchored: false, expect: violation}
          - {face_mesh: false, expect: not_applicable}
  - clause: "201"
    title: {en: Construction joints in supports, ru: Швы бетонирования опор}
    when: material in [concrete, reinforced_concrete]
    given: {material: concrete}
    rules:
      - id: support-joints-detailed
        title: {en: The design makes construction joints strong, ru: Проект обеспечивает прочность швов бетонирования}
        for: bridge_support
        require: construction_joints_detailed
        examples:
          - {construction_joints_detailed: true, expect: pass}
          - {construction_joints_detailed: false, expect: violation}
          - {material: timber, expect: not_applicable}
      - id: support-joint-dowels
        title: {en: Joints and changes of section have dowels, ru: Швы и перепады сечения усилены коротышами}
        for: bridge_support
        when: design_seismicity >= 9
        require: joint_dowels
        force: recommended
        given: {design_seismicity: 9}
        examples:
          - {joint_dowels: true, expect: pass}
          - {joint_dowels: false, expect: advisory}
          - {design_seismicity: 8, expect: not_applicable}
  - clause: "202"
    title: {en: Caps of supports, ru: Подферменники}
    rules:
      - id: cap-takes-anchor-forces
        title: {en: The cap is designed for the anchor forces, ru: Подферменник рассчитан на усилия от анкеров}
        for: bridge_support
        when: bridge.system not in [frame, arch] or bridge.material == steel or stated(bridge.bearing_anchor_capacity)
        require: cap_designed_for_anchors
        given: {bridge.system: simple_beam, bridge.material: reinforced_concrete}
        examples:
          - {cap_designed_for_anchors: true, expect: pass}
          - {cap_designed_for_anchors: false, expect: violation}
          - {bridge.system: frame, expect: not_applicable}
          - {bridge.system: arch, bridge.material: steel, cap_designed_for_anchors: false, expect: violation}
          - {bridge.system: arch, bridge.material: reinforced_concrete, bridge.bearing_anchor_capacity: 10 tf, cap_designed_for_anchors: false, expect: violation}
  - clause: "203"
    title: {en: Precast supports, ru: Сборные опоры}
    rules:
      - id: precast-support-monolithised
        title: {en: A precast support is made monolithic, ru: Сборная опора замоноличена}
        for: bridge_support
        when: precast or (stated(monolithised) and not monolithised and as_stated(precast))
        require: monolithised
        given: {precast: true}
        examples:
          - {monolithised: true, expect: pass}
          - {monolithised: false, expect: violation}
          - {precast: false, expect: not_applicable}
          - {precast: ~, monolithised: false, expect: unknown}
  - clause: "204"
    title: {en: Timber supports in deep water, ru: Деревянные опоры на глубокой воде}
    rules:
      - id: timber-support-braced
        title: {en: A timber support in deep water is braced, ru: Деревянная опора на глубокой воде укреплена}
        for: bridge_support
        when: material == timber and in_deep_water
        require: underwater_bracing
        force: recommended
        given: {material: timber, in_deep_water: true}
        examples:
          - {underwater_bracing: true, expect: pass}
          - {underwater_bracing: false, expect: advisory}
          - {in_deep_water: false, expect: not_applicable}
          - {material: concrete, expect: not_applicable}
