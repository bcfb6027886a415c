# Foundations and seams, and the details that show how they are built.
- clause: foundations
  title:
    en: A stepped foundation is not at one level
    ru: Фундамент с уступами заложен не на одном уровне
    uk: Фундамент з уступами закладено не на одному рівні
  rules:
    - id: steps-listed
      for: foundation
      # Steps down to the next compartment may lie outside this one.
      when: >-
        count(listed(steps)) >= 1 and not stated(level_run_at_seam)
        and not (stated(adjoins_other_level) and as_stated(adjoins_other_level))
      derive: single_level
      value: false
      examples:
        - {steps: [{}], expect: false}
        - {single_level: true, steps: [{}], expect: contradiction}
        - {steps: [], expect: not_applicable}
        - {adjoins_other_level: true, steps: [{}], expect: not_applicable}
    - id: some-foundation-stepped
      for: compartment
      when: any(not f.single_level and f.foundation_soil not in [rock, semi_rock] for f in listed(foundations))
      derive: founded_level_or_on_rock
      value: false
      examples:
        - {foundation_soil: dense_clay, foundations: [{single_level: false}], expect: false}
    - id: all-foundations-level
      for: compartment
      when: >-
        not stated(founded_level_or_on_rock) and count(listed(foundations)) >= 1 and all(f.single_level or
        f.foundation_soil == rock for f in listed(foundations))
      derive: founded_level_or_on_rock
      value: true
      examples:
        - {foundations: [{single_level: true}], expect: true}
        - {foundations: [{single_level: false, foundation_soil: rock}], expect: true}
        - {foundations: [], expect: not_applicable}
- clause: foundations
  title:
    en: A foundation with details at a joint stands at that joint
    ru: Фундамент с заданными деталями у шва стоит у этого шва
    uk: Фундамент із заданими деталями біля шва стоїть біля цього шва
  rules:
    - id: level-run-given
      for: foundation
      when: not stated(adjoins_other_level) and stated(level_run_at_seam)
      derive: adjoins_other_level
      value: true
      examples:
        - {level_run_at_seam: 0.5 m, expect: true}
    - id: joint-level-given
      for: foundation
      when: not stated(at_settlement_joint) and stated(level_across_joint)
      derive: at_settlement_joint
      value: true
      examples:
        - {level_across_joint: false, expect: true}
- clause: foundations
  title:
    en: Timber posts are of timber, and a cast foundation has a cast footing
    ru: Деревянные стулья — из дерева, а у монолитного фундамента монолитная подошва
    uk: Дерев'яні стовпи — з дерева, а монолітний фундамент має монолітну підошву
  rules:
    - id: posts-of-timber
      for: foundation
      when: not stated(material) and type == timber_posts
      derive: material
      value: timber
      examples:
        - {type: timber_posts, expect: timber}
- clause: foundations
  title:
    en: A seam is formed and crossed as its details show
    ru: Устройство шва и переход через него следуют из его деталей
    uk: Будова шва та перехід через нього випливають з його деталей
  rules:
    - id: corbel-given
      for: seam
      when: not stated(formed_by) and (stated(corbel_bearing) or stated(corbel_least_bearing))
      derive: formed_by
      value: floor_on_corbel
      examples:
        - {corbel_bearing: 200 mm, expect: floor_on_corbel}
    - id: escape-crosses-seam
      for: seam
      when: only_escape_route
      derive: has_passage
      value: true
      examples:
        - {only_escape_route: true, expect: true}
        - {only_escape_route: false, expect: not_applicable}
