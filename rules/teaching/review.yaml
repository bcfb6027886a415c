# The exercise "review this building". No limit stands here: the rules say which of these sizes are faults.
title: {en: Review this building, ru: Проверьте проект здания, uk: Перевірте проєкт будівлі}
caption:
  en: Plan. Sizes are in millimetres; bays are between the axes of the cross walls.
  ru: План. Размеры в миллиметрах; шаг поперечных стен дан между осями.
  uk: План. Розміри в міліметрах; крок поперечних стін подано між осями.
premises:
  en: >-
    Check only what is given for the numbered elements. The masonry has no reinforcement, and no pier or opening has a
    concrete frame. A pier that is too narrow for the wider opening beside it counts as a fault of the pier.
  ru: >-
    Проверяйте только то, что задано для пронумерованных элементов. Кладка не армирована, железобетонных обрамлений нет.
    Если простенок узок по отношению к большему из соседних проёмов, замечание относят к простенку.
  uk: >-
    Перевіряйте лише те, що задано для пронумерованих елементів. Кладка не армована, залізобетонних обрамлень немає.
    Якщо простінок завузький відносно більшого із сусідніх прорізів, зауваження відносять до простінка.

# The norms that it is set under, each with the further facts of the building that it needs.
norms:
  sp-14: {}
  sp-31-114: {}

topics: [pier-width, corner-pier-width, opening-width, pier-to-opening-ratio, cross-wall-spacing, masonry-storey-height,
         belt-height, belt-bars, lintel-bearing, cornice-projection]
# Rules that an open book shows besides the checks.
also_shown: [masonry-category]
kinds: [pier, opening, bay, storey, belt, lintel, cornice]
# The fewest and the most faults in one plan.
faults: [3, 6]

setting:
  site: {seismicity: {one_of: [7, 8, 8, 9]}}
  building:
    structure: masonry
    masonry_unit: solid_brick
    bond_strength: {one_of: [130 kPa, 150 kPa, 190 kPa, 220 kPa]}
    floors: precast
  compartment: {storey_count: 1}
  wall: {thickness: 510 mm, exterior: true, load_bearing: true}

# In millimetres: the least and the greatest length, the width, and the distance from a wall's axis to its face.
length: [18000, 27000]
width: 9000
reach: 260
sizes:
  bay: [5400, 6000, 6600, 7200, 9000, 12000, 12600, 15000, 15600, 18600]
  pier: [510, 640, 770, 900, 1030, 1160, 1290, 1550, 1680, 1810]
  corner: [770, 900, 1030, 1160, 1290, 1420, 1550, 1680, 1810, 1940]
  opening: [1210, 1510, 1510, 1810, 1810, 2110, 2410, 2710, 3010, 3310, 3610]

# Elements that a plan cannot show. They are numbered after those on it.
details:
  - {kind: storey, height: {one_of: [3 m, 3.3 m, 3.3 m, 3.6 m, 4.2 m, 5.1 m]}, slab_thickness: 220 mm}
  - {kind: belt, height: {one_of: [140 mm, 220 mm, 220 mm, 250 mm, 300 mm]}, bars: {one_of: [4d8, 4d10, 4d10, 4d12, 4d12, 6d12]}}
  - {kind: lintel, bearing_length: {one_of: [200 mm, 250 mm, 250 mm, 350 mm, 380 mm]}}
  - {kind: lintel, bearing_length: {one_of: [250 mm, 350 mm, 350 mm, 380 mm]}}
  - {kind: cornice, material: masonry, projection: {one_of: [0.12 m, 0.18 m, 0.2 m, 0.25 m]}}
