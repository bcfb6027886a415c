# Sketches. docs/teaching.md gives their keys.

slab-bearing:
  topics: [slab-bearing]
  caption:
    en: Section. The bearing runs from the face of the support to the end of the slab.
    ru: Разрез. Опирание измеряют от грани опоры до торца плиты.
    uk: Розріз. Обпирання вимірюють від грані опори до торця плити.
  sizes:
    c: {of: slab.bearing_length floor_deck.bearing_length, usual: 0.12 m}
  let: {t: "max(0.38, c + 0.1)"}
  draw:
    - box light: -t, -0.35, t, 0.35
    - box concrete: -c, 0, c + 0.8, 0.22
    - width c: -c, 0.22, 0, 0, 16

beam-bearing:
  topics: [beam-bearing]
  caption:
    en: Section. The bearing is the length of beam that lies in the wall.
    ru: Разрез. Опирание — длина конца балки, лежащего в стене.
    uk: Розріз. Обпирання — довжина кінця балки, що лежить у стіні.
  sizes:
    c: {of: beam.bearing_length floor_deck.bearing_length, usual: 0.22 m}
  let: {t: "max(0.51, c + 0.15)"}
  draw:
    - box masonry: -t, -0.3, t, 0.85
    - box concrete: -c, 0, c + 0.9, 0.3
    - width c: -c, 0, 0, 0, -80

stair-landing:
  topics: [landing-embedment]
  caption:
    en: Section. The embedment is the depth to which a landing or its beam enters the masonry.
    ru: Разрез. Заделка — глубина, на которую площадка или её балка входит в кладку.
    uk: Розріз. Закладення — глибина, на яку площадка або її балка входить у кладку.
  sizes:
    c: {of: stair.landing_embedment, usual: 0.25 m}
  let: {t: "max(0.51, c + 0.15)"}
  draw:
    - box masonry: -t, -0.5, t, 1.2
    - shape concrete: -c, 0, 1, 0, 1.9, 0.45, 1.9, 0.65, 1.6, 0.65, 1.6, 0.5, 1.3, 0.5, 1.3, 0.35, 1, 0.35, 1, 0.2, -c, 0.2
    - width c: -c, 0, 0, 0, -84

partition-gap:
  topics: [partition-gap]
  caption:
    en: Elevation; the gap is not to scale. It parts the partition from the column and from the floor above.
    ru: Фасад; зазор показан не в масштабе. Он отделяет перегородку от колонны и перекрытия над ней.
    uk: Фасад; зазор показано не в масштабі. Він відокремлює перегородку від колони й перекриття над нею.
  sizes:
    a: {of: building.partition_gap, usual: 0.02 m}
  let: {gap: a * 6}
  draw:
    - shape concrete: -0.4, -0.2, 4, -0.2, 4, 0, 0, 0, 0, 2.8, 4, 2.8, 4, 3, -0.4, 3
    - box masonry: gap, 0, 4 - gap, 2.8 - gap
    - width a: 0, 0, gap, 0, -26

wall-beside-frame:
  topics: [self-bearing-gap, self-bearing-column-spacing]
  plan: true
  caption:
    en: Plan; the gap is not to scale. A self-bearing wall stands clear of the columns, on flexible ties.
    ru: План; зазор показан не в масштабе. Самонесущая стена отстоит от колонн и связана с ними гибкими связями.
    uk: План; зазор показано не в масштабі. Самонесуча стіна віддалена від колон і зв’язана з ними гнучкими в’язями.
  sizes:
    a: {of: wall.gap_to_columns, usual: 0.02 m}
    L: {of: wall.wall_column_spacing, usual: 6 m}
  let: {gap: a * 10}
  draw:
    - box masonry: -0.7, -0.45, L + 1.4, 0.45
    - repeat i: 2
      draw:
        - box concrete: i * L - 0.3, gap, 0.6, 0.6
        - line hoop: i * L, -0.25, i * L, gap + 0.2
    - height a: -0.7, 0, -0.3, gap, 12
    - width L: 0, gap + 0.3, L, gap + 0.3, 28

flat-slab:
  topics: [flat-slab-thickness, flat-slab-column-spacing]
  caption:
    en: Section. The slab rests straight on the columns, whose spacing is taken between axes.
    ru: Разрез. Плита опирается прямо на колонны; их шаг берут между осями.
    uk: Розріз. Плита спирається просто на колони; їхній крок беруть між осями.
  sizes:
    h: {of: slab.thickness floor_deck.thickness storey.slab_thickness, usual: 0.22 m}
    L: {of: slab.span compartment.column_spacing, usual: 6 m}
  draw:
    - box concrete: -0.2, -1.4, 0.4, 2.4
    - box concrete: L - 0.2, -1.4, 0.4, 2.4
    - box concrete: -0.9, 0, L + 1.8, h
    - line axis: 0, -1.6, 0, 1.2
    - line axis: L, -1.6, L, 1.2
    - width L: 0, -1.6, L, -1.6, -8
    - height h: L + 0.9, 0, L + 0.9, h, -12
