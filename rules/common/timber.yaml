# Timber walls, and the details that show how they are fixed.
- clause: timber
  title:
    en: Logs with a spacing of dowels are dowelled
    ru: Брёвна с заданным шагом нагелей соединены нагелями
    uk: Колоди із заданим кроком нагелів з'єднані нагелями
  rules:
    - id: dowels-given
      for: compartment
      when: not stated(logs_dowelled) and stated(log_dowel_spacing)
      derive: logs_dowelled
      value: true
      examples:
        - {log_dowel_spacing: 700 mm, expect: true}
- clause: timber
  title:
    en: Walls with anchor bolts are anchored
    ru: Стены с анкерными болтами заанкерены
    uk: Стіни з анкерними болтами заанкеровані
  rules:
    - id: anchor-bolts-given
      for: compartment
      when: as_stated(studs_bolted_down) or stated(log_anchor_spacing)
      derive: timber_anchored
      value: true
      examples:
        - {log_anchor_spacing: 1.5 m, expect: true}
        - {studs_bolted_down: true, timber_anchored: false, expect: contradiction}
    - id: walls-unanchored
      for: compartment
      when: not stated(studs_bolted_down) and not as_stated(timber_anchored)
      derive: studs_bolted_down
      value: false
      examples:
        - {timber_anchored: false, expect: false}
