# Diaphragms, braces and column jackets added to a precast frame.
subject: {en: "Added diaphragms, braces and jackets", ru: "Диафрагмы, связи и обоймы усиления", uk: "Діафрагми, в'язі та обойми підсилення"}
kinds:
  added_diaphragm: {in: building, list: added_diaphragms, expected_if: existing, en: added monolithic diaphragm, ru: новая монолитная диафрагма, uk: нова монолітна діафрагма}
  added_brace: {in: building, list: added_braces, expected_if: existing, en: added steel bracing, ru: новая стальная связь, uk: нова сталева в’язь}
  column_jacket: {in: building, list: column_jackets, expected_if: existing, en: column jacket, ru: обойма колонны, uk: обойма колони}
attributes:
  added_diaphragm:
    direction:
      type: choice
      en: direction
      ru: направление
      uk: напрямок
      choices:
        longitudinal: {en: longitudinal, ru: продольное, uk: поздовжній}
        transverse: {en: transverse, ru: поперечное, uk: поперечний}
    full_height: {type: boolean, en: the diaphragm runs the full height of the building, ru: диафрагма идёт на всю высоту здания, uk: діафрагма йде на всю висоту будівлі}
    symmetric: {type: boolean, en: the diaphragms are symmetric about the centre of mass, ru: диафрагмы симметричны относительно центра тяжести, uk: діафрагми симетричні відносно центра ваги}
    on_column_axis: {type: boolean, en: the diaphragm stands on a column axis, ru: диафрагма стоит по оси колонн, uk: діафрагма стоїть по осі колон}
    column_jacketing:
      type: choice
      en: jackets on the columns beside it
      ru: обоймы примыкающих колонн
      uk: обойми прилеглих колон
      choices:
        steel: {en: steel, ru: стальные, uk: сталеві}
        reinforced_concrete: {en: reinforced concrete, ru: железобетонные, uk: залізобетонні}
        none: {en: none, ru: нет, uk: немає}
    welded_to_jackets: {type: boolean, en: its inserts are welded to the battens of the jackets, ru: закладные диафрагмы сварены с планками обойм, uk: закладні діафрагми зварено з планками обойм}
    bar_embedment: {unit: cm, en: embedment of the horizontal bars in the jacket, ru: заведение горизонтальных стержней в обойму, uk: заведення горизонтальних стрижнів в обойму}
    cast_with_jackets: {type: boolean, en: the diaphragm and the jackets are cast together, ru: диафрагма и обоймы бетонируются одновременно, uk: діафрагму й обойми бетонують одночасно}
    anchored_to_beam_above: {type: boolean, en: dowels or expansion bolts fix it to the beam above, ru: диафрагма закреплена к верхнему ригелю дюбелями или цанговыми болтами, uk: діафрагму закріплено до верхнього ригеля дюбелями або цанговими болтами}
    anchored_to_beam_below: {type: boolean, en: its vertical bars are welded to angles anchored in the beam below, ru: "вертикальные стержни приварены к уголкам, заанкеренным в нижнем ригеле", uk: "вертикальні стрижні приварено до кутників, заанкерених у нижньому ригелі"}
    bars_through_slabs: {type: boolean, en: its vertical bars pass through the slabs above and below, ru: вертикальные стержни пропущены через плиты сверху и снизу, uk: вертикальні стрижні пропущено крізь плити згори й знизу}
    widened_at_slabs: {type: boolean, en: it widens at the slabs to house those bars, ru: у плит устроены уширения для стержней, uk: біля плит улаштовано розширення для стрижнів}
    analysed_with_frame: {type: boolean, en: it is analysed for earthquake as a part of the frame, ru: диафрагма рассчитана на сейсмику в составе каркаса, uk: діафрагму розраховано на сейсміку у складі каркаса}
    storey_height: {unit: m, en: storey height, ru: высота этажа, uk: висота поверху}
    factory_mesh: {type: boolean, en: it is reinforced with factory-welded mesh, ru: диафрагма армирована заводскими сварными сетками, uk: діафрагму армовано заводськими зварними сітками}
    pour_height: {unit: m, en: height of one layer of concrete, ru: высота слоя бетонирования, uk: висота шару бетонування}
  added_brace:
    direction:
      type: choice
      en: direction
      ru: направление
      uk: напрямок
      choices:
        longitudinal: {en: longitudinal, ru: продольное, uk: поздовжній}
        transverse: {en: transverse, ru: поперечное, uk: поперечний}
    full_height: {type: boolean, en: the bracing is unbroken over the height of the building, ru: связи непрерывны по всей высоте здания, uk: в’язі неперервні по всій висоті будівлі}
    symmetric: {type: boolean, en: the braces are symmetric about the centre of mass, ru: связи симметричны относительно центра тяжести, uk: в’язі симетричні відносно центра ваги}
    columns_jacketed: {type: boolean, en: the braced columns have jackets of four angles, ru: связевые колонны усилены обоймами из четырёх уголков, uk: в’язеві колони підсилено обоймами з чотирьох кутників}
    between_adjacent_columns: {type: boolean, en: the bracing joins neighbouring columns of one row, ru: связи соединяют смежные колонны одного ряда, uk: в’язі з’єднують суміжні колони одного ряду}
    two_battened_branches: {type: boolean, en: "it has two battened branches of angles, a column width apart", ru: "связь состоит из двух ветвей уголков на планках, разнесённых на ширину колонны", uk: "в’язь має дві гілки з кутників на планках, рознесені на ширину колони"}
    welded_to_gussets: {type: boolean, en: the branches are welded to gussets on the jackets, ru: ветви приварены к фасонкам обойм, uk: гілки приварено до фасонок обойм}
    gussets_linked: {type: boolean, en: angles through the floor link the gussets above and below, ru: фасонки над и под перекрытием соединены уголками, uk: фасонки над і під перекриттям з’єднано кутниками}
    bears_on_foundation: {type: boolean, default: false, en: bears directly on the foundation, ru: опирается прямо на фундамент, uk: спирається прямо на фундамент,
      help: {en: "Its foot stands on the foundation, not on a column or a floor.", ru: "Нижний конец стоит на фундаменте, а не на колонне или перекрытии.", uk: "Нижній кінець стоїть на фундаменті, а не на колоні чи перекритті."}}
    base_plate_anchored: {type: boolean, en: epoxy anchors or expansion bolts hold the base plate, ru: опорная пластина закреплена анкерами на эпоксидном клее или цанговыми болтами, uk: опорну пластину закріплено анкерами на епоксидному клеї або цанговими болтами,
      help: {en: See the detail where the brace meets the existing foundation., ru: По узлу опирания связи на существующий фундамент., uk: За вузлом обпирання в'язі на наявний фундамент.}}
    adjustable: {type: boolean, en: it has devices to align it and bring it into play, ru: есть устройства для рихтовки и включения в работу, uk: є пристрої для рихтування й включення в роботу}
    tight_to_concrete: {type: boolean, en: the steel fits tight to the concrete, ru: сталь плотно прилегает к бетону, uk: сталь щільно прилягає до бетону}
  column_jacket:
    material:
      type: choice
      en: material
      ru: материал
      uk: матеріал
      choices:
        steel: {en: steel, ru: сталь, uk: сталь}
        reinforced_concrete: {en: reinforced concrete, ru: железобетон, uk: залізобетон}
    adjoins:
      type: choice
      en: what the column adjoins
      ru: что примыкает к колонне
      uk: що прилягає до колони
      choices:
        diaphragm: {en: a diaphragm, ru: диафрагма, uk: діафрагма}
        brace: {en: a brace, ru: связь, uk: в’язь}
        rigid_joint: {en: a rigid joint of a cross beam, ru: жёсткий узел поперечного ригеля, uk: жорсткий вузол поперечного ригеля}
        added_beam: {en: an added longitudinal beam, ru: новый продольный ригель, uk: новий поздовжній ригель}
        nothing: {en: none of these, ru: ничего из этого, uk: нічого з цього}
    column_side: {unit: mm, en: side of the column section, ru: сторона сечения колонны, uk: сторона перерізу колони}
    length_above: {unit: cm, en: length of the jacket above the floor, ru: длина обоймы выше перекрытия, uk: довжина обойми вище перекриття}
    length_below: {unit: cm, en: length of the jacket below the corbel or beam, ru: длина обоймы ниже консоли или ригеля, uk: довжина обойми нижче консолі або ригеля}
    calculated: {type: boolean, en: the jacket is sized from the analysis of the frame, ru: обойма подобрана по расчёту каркаса, uk: обойму дібрано за розрахунком каркаса}
    joint_zone_only: {type: boolean, default: false, en: the jacket covers only the zone of a joint, ru: обойма охватывает только зону узла, uk: обойма охоплює лише зону вузла}
    anchored_to_foundation: {type: boolean, en: its vertical steel is welded to starters from the foundation, ru: вертикальные элементы обоймы приварены к выпускам из фундамента, uk: вертикальні елементи обойми приварено до випусків із фундаменту}
    joint_gaps_filled: {type: boolean, en: gaps at the floors are cleaned and filled with self-stressing concrete, ru: зазоры в узлах очищены и заполнены напрягающим бетоном, uk: зазори у вузлах очищено й заповнено напружувальним бетоном}
    gap_aggregate_size: {unit: mm, en: largest aggregate in the gaps, ru: крупность заполнителя в зазорах, uk: крупність заповнювача в зазорах}
    angle_count: {type: integer, en: number of angles, ru: число уголков, uk: кількість кутників}
    battened: {type: boolean, en: welded battens join the angles, ru: уголки соединены приваренными планками, uk: кутники з’єднано привареними планками}
    linked_through_floors: {type: boolean, en: welded strips link the jackets of adjacent storeys, ru: обоймы соседних этажей связаны приваренными полосами, uk: обойми сусідніх поверхів зв’язано привареними смугами}
    anchored_at_corbels: {type: boolean, en: the angles are welded to anchors at the corbels, ru: в зоне консолей уголки приварены к анкерам, uk: у зоні консолей кутники приварено до анкерів}
    angle_leg: {unit: mm, en: leg of the angles, ru: полка уголков, uk: полиця кутників}
    angle_thickness: {unit: mm, en: thickness of the angles, ru: толщина уголков, uk: товщина кутників}
    strip_width: {unit: mm, en: width of the linking strips, ru: ширина соединительных полос, uk: ширина з’єднувальних смуг}
    strip_thickness: {unit: mm, en: thickness of the linking strips, ru: толщина соединительных полос, uk: товщина з’єднувальних смуг}
    column_edges_blunted: {type: boolean, en: the edges of the column are blunted, ru: рёбра колонны затуплены, uk: ребра колони затуплено}
    clamped: {type: boolean, en: the angles are clamped to the column for welding, ru: при сварке уголки прижаты к колонне, uk: під час зварювання кутники притиснуто до колони}
    batten_temperature: {unit: degC, en: heat of unclamped battens before the second weld, ru: нагрев планок перед вторым швом при сварке без обжатия, uk: нагрів планок перед другим швом у разі зварювання без обтиску}
    finish:
      type: choice
      en: finish
      ru: отделка
      uk: опорядження
      choices:
        rendered: {en: render on mesh, ru: штукатурка по сетке, uk: штукатурка по сітці}
        coated: {en: protective coating, ru: защитный состав, uk: захисна суміш}
        none: {en: none, ru: нет, uk: немає}
    angles_packed: {type: boolean, en: the gap behind the angles is packed, ru: зазор под уголками зачеканен, uk: зазор під кутниками закарбовано}
    needs_protection: {type: boolean, default: false, en: stands in an aggressive medium or needs more fire resistance, ru: агрессивная среда или нужна повышенная огнестойкость, uk: агресивне середовище або потрібна підвищена вогнестійкість}
    bars: {type: bars, en: longitudinal bars, ru: продольная арматура, uk: поздовжня арматура}
    bars_class_a3: {type: boolean, en: the longitudinal bars are of class A-III, ru: продольная арматура класса А-III, uk: поздовжня арматура класу А-III}
    tie_diameter: {unit: mm, en: diameter of the ties, ru: диаметр хомутов, uk: діаметр хомутів}
    tie_spacing: {unit: mm, en: spacing of the ties, ru: шаг хомутов, uk: крок хомутів}
    bars_tied_at_corbels: {type: boolean, en: cross bars and anchors tie the bars at the corbels, ru: у консолей стержни связаны поперечными стержнями и анкерами, uk: біля консолей стрижні зв’язано поперечними стрижнями й анкерами}
    bars_linked_through_floors: {type: boolean, en: the bars are welded to links through the floors, ru: "стержни приварены к связям, пропущенным через перекрытия", uk: "стрижні приварено до в’язей, пропущених крізь перекриття"}
    new_concrete_class: {type: concrete_class, en: class of the new concrete, ru: класс нового бетона, uk: клас нового бетону}
    pumped_from_below: {type: boolean, en: the column is cleaned and the concrete pumped from the bottom up, ru: "колонна зачищена, бетон подаётся снизу вверх под давлением", uk: "колону зачищено, бетон подають знизу вгору під тиском"}
    adjustable: {type: boolean, en: it has devices to align it and bring it into play, ru: есть устройства для рихтовки и включения в работу, uk: є пристрої для рихтування й включення в роботу}
    tight_to_concrete: {type: boolean, en: the steel fits tight to the concrete, ru: сталь плотно прилегает к бетону, uk: сталь щільно прилягає до бетону}
