# Plots. The rules with these ids are run, in every norm that has them, over their own `given` and these facts.
# `$x` is the value along the axis. A topic page sets the norms together in the series `compare`, or in the first.

dynamic-factor:
  rules: [dynamic-factors]
  caption: {en: The dynamic factor against the period, ru: Коэффициент динамичности в зависимости от периода, uk: Коефіцієнт динамічності залежно від періоду}
  x: {from: 0.001, to: 3, unit: s, name: {en: period T, ru: период T, uk: період T}}
  y: {name: {en: β, ru: β, uk: β}}
  facts: {modal_periods: [$x]}
  # That norm takes its curve from another document.
  not_for: [sp-31-114]
  compare: 2
  series:
    - {name: {en: soil I, ru: грунт I, uk: ґрунт I}, facts: {site.soil_category: I}}
    - {name: {en: soil II, ru: грунт II, uk: ґрунт II}, facts: {site.soil_category: II}}
    - {name: {en: soil III, ru: грунт III, uk: ґрунт III}, facts: {site.soil_category: III}}
    - {name: {en: soil IV, ru: грунт IV, uk: ґрунт IV}, facts: {site.soil_category: IV}}

ground-acceleration:
  rules: [ground-acceleration]
  caption: {en: The ground acceleration doubles with each point, ru: Ускорение основания удваивается с каждым баллом, uk: Прискорення основи подвоюється з кожним балом}
  x: &by_seismicity {at: [7, 8, 9], name: {en: design seismicity, ru: расчётная сейсмичность, uk: розрахункова сейсмічність}}
  y: {unit: m/s2, name: {en: A, ru: A, uk: A}}
  facts: {design_seismicity: $x, site.seismicity: $x}

storey-count-factor:
  rules: [storey-count-factor]
  caption: {en: The storey factor against the number of storeys, ru: Коэффициент этажности в зависимости от числа этажей, uk: Коефіцієнт поверховості залежно від кількості поверхів}
  x: {at: [1, 5, 10, 15, 20, 25], name: {en: storeys, ru: число этажей, uk: кількість поверхів}}
  y: {name: {en: k₃, ru: k₃, uk: k₃}}
  facts: {storey_count: $x}

seam-width:
  rules: [seam-width]
  caption: {en: The least width of a seam against the height, ru: Наименьшая ширина шва в зависимости от высоты, uk: Найменша ширина шва залежно від висоти}
  x: {from: 1, to: 30, unit: m, name: {en: height of the taller compartment, ru: высота большего отсека, uk: висота більшого відсіку}}
  y: {unit: mm, name: {en: width, ru: ширина, uk: ширина}}
  facts: {width: 1 m, between: [{height: $x}, {height: 1 m}]}

pier-width:
  rules: [pier-width]
  caption: {en: The least width of a pier, ru: Наименьшая ширина простенка, uk: Найменша ширина простінка}
  x: *by_seismicity
  y: &width {unit: m, name: {en: width, ru: ширина, uk: ширина}}
  facts: {design_seismicity: $x, site.seismicity: $x, width: 3 m}
  series: &categories
    - {name: {en: masonry of category I, ru: кладка I категории, uk: кладка I категорії}, facts: {masonry_category: 1}}
    - {name: {en: masonry of category II, ru: кладка II категории, uk: кладка II категорії}, facts: {masonry_category: 2}}

opening-width:
  rules: [opening-width]
  caption: {en: The greatest width of an opening, ru: Наибольшая ширина проёма, uk: Найбільша ширина прорізу}
  x: *by_seismicity
  y: *width
  facts: {design_seismicity: $x, site.seismicity: $x, width: 1 m}
  series: *categories

cross-wall-spacing:
  rules: [cross-wall-spacing, wall-spacing]
  caption: {en: The greatest spacing of cross walls, ru: Наибольшее расстояние между поперечными стенами, uk: Найбільша відстань між поперечними стінами}
  x: *by_seismicity
  y: {unit: m, name: {en: spacing, ru: расстояние, uk: відстань}}
  facts: {design_seismicity: $x, site.seismicity: $x, spacing: 3 m}
  series: *categories

storey-height:
  rules: [masonry-storey-height, storey-height]
  caption: {en: The greatest height of a masonry storey, ru: Наибольшая высота этажа каменного здания, uk: Найбільша висота поверху кам’яної будівлі}
  x: *by_seismicity
  y: {unit: m, name: {en: height, ru: высота, uk: висота}}
  facts: {design_seismicity: $x, site.seismicity: $x, height: 2 m}
  series: *categories

belt-width:
  rules: [belt-width]
  caption: {en: The least width of a belt on an outer wall, ru: Наименьшая ширина пояса в наружной стене, uk: Найменша ширина пояса в зовнішній стіні}
  x: {from: 250, to: 800, unit: mm, name: {en: thickness of the wall, ru: толщина стены, uk: товщина стіни}}
  y: {unit: mm, name: {en: width, ru: ширина, uk: ширина}}
  facts: {wall.thickness: $x, wall.exterior: true, width: 1 m}

lintel-bearing:
  rules: [lintel-bearing]
  caption: {en: The least bearing of a lintel against its opening, ru: Наименьшая заделка перемычки в зависимости от проёма, uk: Найменше закладення перемички залежно від прорізу}
  x: {from: 0.5, to: 3, unit: m, name: {en: width of the opening, ru: ширина проёма, uk: ширина прорізу}}
  y: {unit: mm, name: {en: bearing, ru: заделка, uk: закладення}}
  facts: {opening.width: $x, bearing_length: 1 m}

end-zone:
  rules: [column-end-zone, end-zone-length]
  caption: {en: "The least zone of close hoops in a column, in a storey of 3 m", ru: Наименьший участок учащённых хомутов колонны при высоте этажа 3 м, uk: Найменша ділянка частіших хомутів колони за висоти поверху 3 м}
  x: {from: 250, to: 800, unit: mm, name: {en: depth of the section, ru: высота сечения, uk: висота перерізу}}
  y: {unit: mm, name: {en: length, ru: длина, uk: довжина}}
  facts: {depth: $x, storey.height: 3 m, end_zone_length: 3 m}

flat-slab:
  rules: [flat-slab-thickness]
  caption: {en: The least thickness of a flat slab against its span, ru: Наименьшая толщина безригельной плиты в зависимости от пролёта, uk: Найменша товщина безригельної плити залежно від прогону}
  x: {from: 3, to: 8, unit: m, name: {en: span, ru: пролёт, uk: прогін}}
  y: {unit: mm, name: {en: thickness, ru: толщина, uk: товщина}}
  facts: {span: $x, thickness: 1 m}
