# Sketches. docs/teaching.md gives their keys.

piers-and-openings:
  topics: [pier-width, pier-to-opening-ratio]
  caption:
    en: Elevation. A pier is the masonry between two openings, measured from jamb to jamb.
    ru: Фасад. Простенок — кладка между двумя проёмами; ширину измеряют от откоса до откоса.
    uk: Фасад. Простінок — кладка між двома прорізами; ширину вимірюють від укосу до укосу.
  sizes:
    b: {of: pier.width, usual: 1.2 m}
    a: {of: opening.width, usual: 1.5 m, letter: a₁, aside: true}
    c: {of: opening.width, nth: 2, usual: 1.5 m, letter: a₂, aside: true}
    framed: {of: pier.framed, letter: F}
  draw:
    - box masonry: -0.5, 0, a + b + c + 1, 3
    - box void: 0, 0.9, a, 1.5
    - box void: a + b, 0.9, c, 1.5
    - when: framed
      draw:
        - box concrete: a, 0.9, min(0.14, b / 3), 1.5
        - box concrete: a + b - min(0.14, b / 3), 0.9, min(0.14, b / 3), 1.5
    - note framed: a + 0.05, 2.2, -30, 62
    - width b: a, 2.4, a + b, 2.4, 50
    - width a: 0, 0.9, a, 0.9, -70
    - width c: a + b, 0.9, a + b + c, 0.9, -70

corner-pier:
  topics: [corner-pier-width]
  plan: true
  caption:
    en: Plan. A corner pier is measured on the outer face, from the corner to the first opening.
    ru: План. Угловой простенок измеряют по наружной грани, от угла здания до первого проёма.
    uk: План. Кутовий простінок вимірюють по зовнішній грані, від рогу будівлі до першого прорізу.
  sizes:
    b: {of: pier.width, usual: 1.4 m}
  let: {t: "min(0.51, b * 0.8)"}
  draw:
    - shape masonry: 0, 0, b, 0, b, t, t, t, t, 1.9, 0, 1.9
    - box void: b, t / 3, 1.5, t / 3
    - box masonry: b + 1.5, 0, 0.9, t
    - width b: 0, 0, b, 0, -18

opening:
  topics: [opening-width]
  caption:
    en: Elevation. An opening is measured in the masonry, without the window or door frame.
    ru: Фасад. Проём измеряют по кладке, без оконной или дверной коробки.
    uk: Фасад. Проріз вимірюють по кладці, без віконної чи дверної коробки.
  sizes:
    a: {of: opening.width, usual: 2 m}
    h: {of: opening.height, usual: 1.5 m}
    framed: {of: opening.framed, letter: F}
  draw:
    - box masonry: -1.2, 0, a + 2.4, h + 1.5
    - when: framed
      draw:
        - box concrete: -0.18, 0.72, a + 0.36, h + 0.36
    - box void: 0, 0.9, a, h
    - note framed: -0.09, h + 0.99, -24, 40
    - width a: 0, 0.9, a, 0.9, -72
    - height h: a, 0.9, a, h + 0.9, -95

cross-walls:
  topics: [cross-wall-spacing, cellular-wall-spacing, monolithic-wall-spacing, timber-floor-wall-spacing]
  plan: true
  caption:
    en: Plan. The spacing is taken between the axes of neighbouring cross walls. Partitions do not count.
    ru: План. Расстояние берут между осями соседних поперечных стен. Перегородки не учитывают.
    uk: План. Відстань беруть між осями сусідніх поперечних стін. Перегородки не враховують.
  sizes:
    L: {of: bay.spacing compartment.largest_wall_spacing, usual: 9 m}
  let: {end: L + 4.5}
  draw:
    - box masonry: -0.25, 0, end + 0.5, 7
    - box void: 0.25, 0.5, L - 0.5, 6
    - box void: L + 0.25, 0.5, 4, 6
    - box light: L / 2, 0.5, 0.12, 4.5
    - line axis: 0, -0.6, 0, 7.6
    - line axis: L, -0.6, L, 7.6
    - width L: 0, -0.6, L, -0.6, -10

wall-projection:
  topics: [wall-projection, monolithic-plan-projection]
  plan: true
  caption:
    en: Plan. A projection is measured from the face of the main wall to the face that stands out.
    ru: План. Выступ измеряют от грани основной стены до выступающей грани.
    uk: План. Виступ вимірюють від грані основної стіни до грані, що виступає.
  sizes:
    a: {of: wall_projection.depth compartment.plan_projection, usual: 1.5 m}
  draw:
    - shape masonry: 0, 0, 3, 0, 3, -a, 7, -a, 7, 0, 10, 0, 10, 4, 0, 4
    - shape void: 0.4, 0.4, 3.4, 0.4, 3.4, 0.4 - a, 6.6, 0.4 - a, 6.6, 0.4, 9.6, 0.4, 9.6, 3.6, 0.4, 3.6
    - height a: 7, -a, 10, 0, -16

storey-height:
  topics: [masonry-storey-height, strengthened-masonry-storey-height, masonry-wall-slenderness]
  caption:
    en: Section. A storey is measured from floor to floor, and a wall without its plaster.
    ru: Разрез. Высоту этажа измеряют от пола до пола, толщину стены — без штукатурки.
    uk: Розріз. Висоту поверху вимірюють від підлоги до підлоги, товщину стіни — без штукатурки.
  sizes:
    H: {of: storey.height, usual: 3.3 m}
    t: {of: wall.thickness, usual: 0.38 m}
    h: {of: wall.height, usual: 3 m, aside: true}
  draw:
    - box masonry: 0, -0.6, t, H + 1.1
    - box concrete: t / 2, -0.22, 3, 0.22
    - box concrete: t / 2, H - 0.22, 3, 0.22
    - height H: 3 + t / 2, 0, 3 + t / 2, H, -16
    - width t: 0, H + 0.5, t, H + 0.5, 12
    - height h: 0, 0, 0, h, 16

junction-meshes:
  topics: [wall-junction-tie-length, wall-junction-tie-area]
  plan: true
  caption:
    en: Plan. Meshes in the bed joints tie the walls where they meet.
    ru: План. Сетки в горизонтальных швах связывают стены в месте сопряжения.
    uk: План. Сітки в горизонтальних швах зв’язують стіни в місці сполучення.
  sizes:
    l: {of: building.junction_tie_length, usual: 1.5 m}
    A: {of: building.junction_tie_area, usual: 1 cm2}
  let: {end: l + 0.25, far: l + 0.7, n: floor(l / 0.25)}
  draw:
    - shape masonry: 0, 0, far + 0.5, 0, far + 0.5, 0.5, 0.5, 0.5, 0.5, far, 0, far
    - repeat i: 2
      draw:
        - line steel: 0.05, 0.1 + 0.3 * i, end, 0.1 + 0.3 * i
        - line steel: 0.1 + 0.3 * i, 0.05, 0.1 + 0.3 * i, end
    - repeat i: n - 1
      draw:
        - line hoop: end - 0.05 - 0.25 * i, 0.06, end - 0.05 - 0.25 * i, 0.44
        - line hoop: 0.06, end - 0.05 - 0.25 * i, 0.44, end - 0.05 - 0.25 * i
    - width l: 0.25, 0.25, end, 0.1, -24
    - note A: l - 0.1, 0.4, 20, 44

junction-mesh-spacing:
  topics: [wall-junction-tie-spacing]
  caption:
    en: Elevation of a corner. The spacing of the meshes is measured up the wall.
    ru: Угол здания, фасад. Шаг сеток измеряют по высоте стены.
    uk: Ріг будівлі, фасад. Крок сіток вимірюють по висоті стіни.
  sizes:
    s: {of: building.junction_tie_spacing, usual: 0.6 m}
  let: {n: "max(floor(2.4 / s), 1) + 1"}
  draw:
    - box masonry: 0, -0.3, 3.4, (n - 1) * s + 0.6
    - repeat i: n
      draw:
        - line steel: 0.05, i * s, 1.55, i * s
    - height s: 0, 0, 0, s, 16

lintel-bearing:
  topics: [lintel-bearing]
  caption:
    en: Elevation. The bearing is the length of lintel that lies on the masonry, at the shorter end.
    ru: Фасад. Заделка — длина перемычки, лежащая на кладке; берут меньшую из двух.
    uk: Фасад. Закладення — довжина перемички, що лежить на кладці; беруть меншу з двох.
  sizes:
    c: {of: lintel.bearing_length, usual: 0.3 m}
    a: {of: opening.width, usual: 1.5 m, aside: true}
    h: {of: lintel.height, usual: 0.22 m}
  draw:
    - box masonry: -c - 0.35, 0, a + 2 * c + 0.7, 1.05 + h
    - box void: 0, 0, a, 0.8
    - box concrete: -c, 0.8, a + 2 * c, h
    - width c: -c, 0.8 + h, 0, 0.8, 44
    - width a: 0, 0, a, 0, -14
    - height h: a + c, 0.8, a + c, 0.8 + h, -54

lintel-width:
  topics: [lintel-width]
  caption:
    en: Section over an opening. The width of a lintel is measured across the wall.
    ru: Разрез над проёмом. Ширину перемычки измеряют поперёк стены.
    uk: Розріз над прорізом. Ширину перемички вимірюють упоперек стіни.
  sizes:
    b: {of: lintel.width, usual: 0.38 m}
    t: {of: wall.thickness, usual: 0.38 m, aside: true}
  draw:
    - box masonry: 0, 0, t, 0.65
    - box concrete: t - b, 0, b, 0.22
    - width b: t - b, 0, t, 0, -16
    - width t: 0, 0.65, t, 0.65, 14

belt:
  topics: [belt-width, belt-height, belt-bars, large-block-belt-width]
  caption:
    en: Section at a floor. The belt runs along the wall, level with the slab; its bars are seen end on.
    ru: Разрез в уровне перекрытия. Пояс идёт вдоль стены; его продольные стержни видны с торца.
    uk: Розріз на рівні перекриття. Пояс іде вздовж стіни; його поздовжні стрижні видно з торця.
  sizes:
    b: {of: belt.width, usual: 0.38 m}
    h: {of: belt.height, usual: 0.22 m}
    t: {of: wall.thickness, usual: 0.38 m, aside: true}
    n: {of: belt.bars, usual: 4, letter: nØd}
    d: {of: storey.slab_thickness, usual: 0.15 m, aside: true}
  let: {x: t - b, c: "min(b, h) / 4.5", low: ceil(n / 2), high: floor(n / 2), run: b - 2 * c}
  draw:
    - box masonry: 0, -0.22, t, h + 0.44
    - box concrete: t, h - d, 0.4, d
    - box concrete: x, 0, b, h
    - box hoop: x + c * 0.7, c * 0.7, b - c * 1.4, h - c * 1.4
    - repeat i: low
      draw:
        - dot bar: x + c + i * run / max(low - 1, 1), c, 0.022
    - repeat i: high
      draw:
        - dot bar: x + c + i * run / max(high - 1, 1), h - c, 0.022
    - width b: x, 0, t, 0, -80
    - width t: 0, h + 0.22, t, h + 0.22, 14
    - height h: min(x, 0), 0, min(x, 0), h, 16
    - height d: t + 0.4, h - d, t + 0.4, h, -14
    - note n: t - c, c, 34, -40

cornice:
  topics: [cornice-projection]
  caption:
    en: Section at the eaves. The projection is measured from the outer face of the wall.
    ru: Разрез у верха стены. Вынос карниза измеряют от наружной грани стены.
    uk: Розріз біля верху стіни. Винос карниза вимірюють від зовнішньої грані стіни.
  sizes:
    a: {of: cornice.projection, usual: 0.35 m}
  draw:
    - box masonry: 0, -0.9, 0.5, 0.9
    - box concrete: 0.3, -0.22, 1, 0.22
    - shape light: -a, 0.06, 0, 0, 0.5, 0, 0.5, 0.2, -a, 0.14
    - width a: -a, 0.14, 0, 0, 26

parapet:
  topics: [parapet-height]
  caption:
    en: Section. A parapet is measured from the top of the roof slab.
    ru: Разрез. Высоту парапета измеряют от верха покрытия.
    uk: Розріз. Висоту парапету вимірюють від верху покриття.
  sizes:
    h: {of: parapet.height, usual: 0.7 m}
    reinforced: {of: parapet.reinforced, letter: R}
  draw:
    - box masonry: 0, -0.7, 0.38, h + 0.7
    - box concrete: 0, -0.22, 1.8, 0.22
    - when: reinforced
      draw:
        - line steel: 0.19, h * 0.92, 0.19, -0.14, 0.5, -0.14
    - note reinforced: 0.19, h / 2, 50, 14
    - height h: 0, 0, 0, h, 16
