# Sketches. docs/teaching.md gives their keys.

foundation-steps:
  topics: [foundation-step-height, foundation-step-slope]
  caption:
    en: Section along a strip foundation. Its sole goes down in steps.
    ru: Разрез вдоль ленточного фундамента. Подошва понижается уступами.
    uk: Розріз уздовж стрічкового фундаменту. Підошва знижується уступами.
  sizes:
    h: {of: foundation_step.height, usual: 0.5 m}
    l: {of: foundation_step.length, usual: 1.2 m}
  draw:
    - box soil: 0, -2 * h - 0.15, 3 * l, 2 * h + 0.5
    - shape concrete: 0, 0, l, 0, l, -h, 2 * l, -h, 2 * l, -2 * h, 3 * l, -2 * h, 3 * l, 0.6, 0, 0.6
    - width l: l, -h, 2 * l, -2 * h, -28
    - height h: 0, 0, l, -h, 14

foundation-blocks:
  topics: [foundation-block-lap]
  caption:
    en: Elevation. The lap is the distance between the upright joints of neighbouring courses.
    ru: Фасад. Перевязка — расстояние между вертикальными швами соседних рядов.
    uk: Фасад. Перев’язка — відстань між вертикальними швами сусідніх рядів.
  sizes:
    a: {of: foundation.block_lap basement_wall.block_lap, usual: 0.4 m}
    h: {of: foundation.block_height basement_wall.block_height, usual: 0.6 m}
  let: {w: "max(1.6, 2 * a)"}
  draw:
    - repeat i: 2
      draw:
        - box concrete: i * w, 0, w, h
        - box concrete: i * w + a, h, w, h
    - width a: w, h, w + a, 2 * h, 14
    - height h: 0, 0, 0, h, 14

foundation-bed:
  topics: [foundation-bed-bars, foundation-bed-thickness]
  caption:
    en: Cross-section. A reinforced layer runs along the top of a foundation of blocks.
    ru: Поперечный разрез. По верху фундамента из блоков идёт армированный слой.
    uk: Поперечний розріз. По верху фундаменту з блоків іде армований шар.
  sizes:
    t: {of: foundation.bed_thickness, usual: 0.05 m}
    n: {of: foundation.bed_bars, usual: 4, letter: nØd}
  draw:
    - box concrete: 0, -0.3, 0.6, 0.3
    - box light: 0, 0, 0.6, t
    - box masonry: 0.04, t, 0.52, 0.2
    - repeat i: n
      draw:
        - dot bar: 0.06 + i * 0.48 / max(n - 1, 1), t / 2, 0.016
    - height t: 0, 0, 0, t, 14
    - note n: 0.54, t / 2, 40, 28

foundation-depth:
  topics: [tall-foundation-depth]
  caption:
    en: Section. The depth runs from the pavement beside the wall down to the sole.
    ru: Разрез. Заглубление измеряют от отмостки до подошвы фундамента.
    uk: Розріз. Заглиблення вимірюють від вимощення до підошви фундаменту.
  sizes:
    d: {of: foundation.depth_below_pavement, usual: 2.8 m}
  draw:
    - box soil: -2, -d - 0.5, 6, d + 0.5
    - box void: 0, -d, 4, d + 1
    - shape concrete: -0.6, -d, 4, -d, 4, 0.6 - d, 0.4, 0.6 - d, 0.4, 1, 0, 1, 0, 0.6 - d, -0.6, 0.6 - d
    - shape concrete: -1.3, 0, 0, 0, 0, 0.14, -1.3, 0.06
    - height d: -2, 0, -0.6, -d, 14
