# Sketches. docs/teaching.md gives their keys.

hoop-zone:
  topics: [end-zone-length, end-hoop-spacing]
  caption:
    en: A column or a beam at a rigid joint, drawn level. The zone of close hoops starts at the face of the joint.
    ru: Колонна или ригель у жёсткого узла (элемент показан горизонтально). Участок учащённых хомутов начинается от грани узла.
    uk: Колона або ригель біля жорсткого вузла (елемент показано горизонтально). Ділянка частіших хомутів починається від грані вузла.
  sizes:
    l: {of: column.end_zone_length beam.end_zone_length, usual: 0.7 m}
    s: {of: column.end_hoop_spacing beam.end_hoop_spacing, usual: 0.1 m}
    h: {of: column.depth beam.depth, usual: 0.4 m}
  let: {end: l + 0.9}
  draw:
    - shape concrete: -0.4, -0.3, 0, -0.3, 0, 0, end, 0, end, h, 0, h, 0, h + 0.3, -0.4, h + 0.3
    - line steel: -0.35, h * 0.12, end, h * 0.12
    - line steel: -0.35, h * 0.88, end, h * 0.88
    - repeat i: floor(l / s + 0.001) + 1
      draw:
        - line hoop: i * s, h * 0.08, i * s, h * 0.92
    - repeat i: 2
      draw:
        - line hoop: l + 0.35 * (i + 1), h * 0.08, l + 0.35 * (i + 1), h * 0.92
    - width l: 0, h, l, h, 22
    - width s: 3 * s, 0, 4 * s, 0, -18
    - height h: end, 0, end, h, -14

joint-hoops:
  topics: [joint-hoop-spacing]
  caption:
    en: A joint of a column and beams. The column's hoops go on through the depth of the beams.
    ru: Узел колонны и ригелей. Хомуты колонны продолжаются в пределах высоты ригелей.
    uk: Вузол колони й ригелів. Хомути колони тривають у межах висоти ригелів.
  sizes:
    s: {of: compartment.joint_hoop_spacing, usual: 0.1 m}
  draw:
    - box concrete: -0.6, 0, 1.65, 0.6
    - box concrete: 0, -0.3, 0.45, 1.2
    - line steel: 0.06, -0.3, 0.06, 0.9
    - line steel: 0.39, -0.3, 0.39, 0.9
    - repeat i: floor(0.6 / s + 0.001) + 1
      draw:
        - line hoop: 0.03, i * s, 0.42, i * s
    - height s: 0.42, 0, 0.42, s, -112

hoop-spacing:
  topics: [hoop-spacing, hoop-spacing-tied, hoop-spacing-strong-bars, hoop-spacing-heavy-steel, frame-column-hoop-spacing]
  caption:
    en: A column or a beam, drawn level. The spacing is taken between the centres of neighbouring hoops.
    ru: Колонна или ригель (элемент показан горизонтально). Шаг берут между осями соседних хомутов.
    uk: Колона або ригель (елемент показано горизонтально). Крок беруть між осями сусідніх хомутів.
  sizes:
    s: {of: column.hoop_spacing beam.hoop_spacing, usual: 0.2 m}
    h: {of: column.depth beam.depth, usual: 0.4 m, aside: true}
    n: {of: column.bars beam.bars, usual: 4, letter: nØd}
  let: {count: "max(floor(1.4 / s), 2)", end: count * s + 0.2}
  draw:
    - box concrete: -0.1, 0, end, h
    - line steel: -0.1, h * 0.12, end - 0.1, h * 0.12
    - line steel: -0.1, h * 0.88, end - 0.1, h * 0.88
    - repeat i: count + 1
      draw:
        - line hoop: i * s, h * 0.08, i * s, h * 0.92
    - width s: s, h * 0.08, 2 * s, h * 0.08, -24
    - height h: end - 0.1, 0, end - 0.1, h, -14
    - note n: s / 2, h * 0.88, 18, 30

hoop-hook:
  topics: [hoop-hook-length, frame-column-hoop-diameter]
  caption:
    en: Cross-section. The ends of a hoop wrap a bar and turn into the core; the hook is measured from that bar.
    ru: Сечение. Концы хомута огибают стержень и заходят в ядро сечения; длину отгиба считают от этого стержня.
    uk: Переріз. Кінці хомута огинають стрижень і заходять у ядро перерізу; довжину відгину рахують від цього стрижня.
  sizes:
    l: {of: column.hoop_hook_length beam.hoop_hook_length, usual: 0.06 m}
    d: {of: column.hoop_diameter beam.hoop_diameter, usual: 0.008 m}
  let: {k: "min(l, 0.25) * 0.707"}
  draw:
    - box concrete: 0, 0, 0.3, 0.3
    - line steel: 0.04 + k, 0.24 - k, 0.03, 0.25, 0.035, 0.265, 0.05, 0.27, 0.27, 0.27, 0.27, 0.03, 0.03, 0.03, 0.03, 0.25
    - line steel: 0.05, 0.27, 0.06 + k, 0.26 - k
    - repeat i: 2
      draw:
        - dot bar: 0.048 + 0.204 * i, 0.048, 0.025
        - dot bar: 0.048 + 0.204 * i, 0.252, 0.025
    - note l: 0.06 + k / 2, 0.26 - k / 2, 50, 64
    - note d: 0.27, 0.15, 36, 12

lap:
  topics: [lap-length]
  caption:
    en: A lap is the length over which two bars lie side by side.
    ru: Нахлёстка — длина, на которой два стержня лежат рядом.
    uk: Напуск — довжина, на якій два стрижні лежать поруч.
  sizes:
    l: {of: column.lap_length beam.lap_length wall.lap_length slab.lap_length, usual: 0.9 m}
    b: {of: column.basic_lap_length beam.basic_lap_length wall.basic_lap_length slab.basic_lap_length, usual: 0.7 m, letter: l₀, aside: true}
  let: {end: "max(l, b) + 0.5"}
  draw:
    - box concrete: -0.5, 0, end + 0.5, 0.3
    - line steel: -0.5, 0.17, l, 0.17
    - line steel: 0, 0.13, end, 0.13
    - width l: 0, 0.13, l, 0.17, 40
    - width b: 0, 0, b, 0, -16
