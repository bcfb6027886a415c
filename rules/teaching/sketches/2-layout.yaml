# Sketches. docs/teaching.md gives their keys.

seam:
  topics: [seam-width, seam-displacement]
  caption:
    en: Elevation; the gap is not to scale. A seam is measured clear between the compartments, at its narrowest.
    ru: Фасад; зазор показан не в масштабе. Шов измеряют в свету между отсеками, в самом узком месте.
    uk: Фасад; зазор показано не в масштабі. Шов вимірюють у світлі між відсіками, у найвужчому місці.
  sizes:
    a: {of: seam.width, usual: 0.06 m}
    p: {of: compartment.height, usual: 12 m, letter: H₁, aside: true}
    q: {of: compartment.height, nth: 2, usual: 9 m, letter: H₂, aside: true}
  let: {top: "max(p, q)", w: top * 0.75, gap: top * (0.02 + a * 0.6)}
  draw:
    - box soil: -w * 1.1, -top / 16, w * 2.2 + gap, top / 16
    - box masonry: -w, 0, w, p
    - box masonry: gap, 0, w, q
    - width a: 0, p, gap, q, 14
    - height p: -w, 0, -w, p, 24
    - height q: w + gap, 0, w + gap, q, -24

compartment-length:
  topics: [compartment-length]
  plan: true
  caption:
    en: Plan. A compartment runs from seam to seam, or to the end of the building.
    ru: План. Отсек — часть здания от шва до шва или до торца.
    uk: План. Відсік — частина будівлі від шва до шва або до торця.
  sizes:
    L: {of: compartment.length, usual: 45 m}
    B: {of: compartment.width, usual: 13 m}
  draw:
    - box chosen: 0, 0, L, B
    - box light: L * 1.02, 0, L * 0.35, B
    - width L: 0, 0, L, 0, -16
    - height B: 0, 0, 0, B, 16

building-height:
  topics: [building-height, storey-count, school-storeys]
  caption:
    en: Section. Each norm says at which levels the height starts and ends, and which storeys count.
    ru: Разрез. От какой и до какой отметки считать высоту и какие этажи учитывать, указывает каждая норма.
    uk: Розріз. Від якої й до якої позначки рахувати висоту та які поверхи враховувати, вказує кожна норма.
  sizes:
    H: {of: compartment.height, usual: 12 m}
    n: {of: compartment.storey_count, usual: 4}
  let: {w: H * 0.9, storeys: "max(floor(n), 1)"}
  draw:
    - box soil: -w / 4, -H / 12, w * 1.5, H / 12
    - repeat i: storeys
      draw:
        - box light: 0, i * H / storeys, w, H / storeys
    - height H: 0, 0, 0, H, 26
    - note n: w * 0.85, H * 0.6, 50, 16

height-step:
  topics: [height-step]
  caption:
    en: Elevation. The step is the difference in height between parts that no seam divides.
    ru: Фасад. Перепад — разность высот смежных участков, не разделённых швом.
    uk: Фасад. Перепад — різниця висот суміжних ділянок, не розділених швом.
  sizes:
    d: {of: compartment.height_step, usual: 4 m, letter: ΔH}
  draw:
    - box soil: -2, -0.8, 26, 0.8
    - shape light: 0, 0, 22, 0, 22, 6, 11, 6, 11, 6 + d, 0, 6 + d
    - height d: 11, 6, 11, 6 + d, -40

plan-shapes:
  topics: [plan-shape]
  plan: true
  caption:
    en: Shapes of a compartment in plan. Seams can cut a complex plan into simple ones.
    ru: Формы отсека в плане. Сложный план делят швами на простые.
    uk: Форми відсіку в плані. Складний план ділять швами на прості.
  sizes:
    a: {of: compartment.plan_shape, is: rectangular, letter: 1}
    b: {of: compartment.plan_shape, is: round, letter: 2}
    c: {of: compartment.plan_shape, is: convex, letter: 3}
    d: {of: compartment.plan_shape, is: notched, letter: 4}
    e: {of: compartment.plan_shape, is: complex, letter: 5}
  draw:
    - when: a + b + c + d + e
      draw:
        - box chosen: 4 * (b + 2 * c + 3 * d + 4 * e) - 0.4, -1.6, 3.8, 5
    - box light: 0, 0.4, 3, 2.2
    - dot light: 5.5, 1.5, 3
    - shape light: 8, 1.5, 8.7, 0.2, 10.3, 0.2, 11, 1.5, 10.3, 2.8, 8.7, 2.8
    - shape light: 12, 0.5, 13, 0.5, 13, 0.2, 14, 0.2, 14, 0.5, 15, 0.5, 15, 2.6, 12, 2.6
    - shape light: 16, 0, 19, 0, 19, 1.1, 17.1, 1.1, 17.1, 3, 16, 3
    - mark a: 1.5, -0.8
    - mark b: 5.5, -0.8
    - mark c: 9.5, -0.8
    - mark d: 13.5, -0.8
    - mark e: 17.5, -0.8

balcony:
  topics: [balcony-projection]
  caption:
    en: Section. A balcony is measured from the outer face of the wall to the edge of its slab.
    ru: Разрез. Вынос балкона измеряют от наружной грани стены до края плиты.
    uk: Розріз. Винос балкона вимірюють від зовнішньої грані стіни до краю плити.
  sizes:
    a: {of: balcony.projection, usual: 1.2 m}
  draw:
    - box masonry: 0, -0.5, 0.45, 2
    - shape concrete: -a, 0, -a, -0.12, 0, -0.2, 1.8, -0.2, 1.8, 0
    - line edge: 0.05 - a, 0, 0.05 - a, 1, 0, 1
    - width a: -a, -0.12, 0, -0.5, -14
