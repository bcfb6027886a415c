# Ties and connections that hold a damaged building together.
subject: {en: Ties against collapse, ru: Связи против обрушения, uk: В'язі проти обвалення}
kinds:
  collapse_joint: {in: compartment, list: collapse_joints, en: connection that resists collapse, ru: соединение против обрушения, uk: з'єднання проти обвалення}
attributes:
  collapse_joint:
    form:
      type: choice
      en: kind of connection
      ru: вид соединения
      uk: вид з'єднання
      choices:
        steel_tie: {en: steel tie, ru: стальная связь, uk: сталева в'язь}
        shear_key: {en: shear key, ru: шпонка, uk: шпонка}
        coupling_lintel: {en: lintel that works as a shear tie, ru: перемычка как связь сдвига, uk: перемичка як в'язь зсуву}
    net_area: {unit: cm2, en: net area of the tie, ru: площадь связи нетто, uk: площа в'язі нетто}
    steel_strength: {unit: MPa, en: design yield strength Ry, ru: расчётное сопротивление Ry, uk: розрахунковий опір Ry}
    ductile_steel: {type: boolean, en: the tie is of ductile plate or bar steel, ru: связь из пластичной листовой или арматурной стали, uk: в'язь із пластичної листової або арматурної сталі}
    anchorage_capacity: {unit: kN, en: capacity of the weaker anchorage or embedded plate, ru: прочность слабейшей анкеровки или закладной детали, uk: міцність найслабшого анкерування або закладної деталі}
    fastening_capacity: {unit: kN, en: capacity of the welds or bolts, ru: прочность сварных швов или болтов, uk: міцність зварних швів або болтів}
    built_tie_force: {unit: kN, en: capacity of the tie as built, ru: несущая способность установленной связи, uk: несуча здатність установленої в'язі}
    shear_capacity: {unit: kN, en: shear capacity, ru: прочность на срез, uk: міцність на зріз}
    crushing_capacity: {unit: kN, en: crushing capacity of the key, ru: прочность шпонки на смятие, uk: міцність шпонки на зминання}
    shear_at_bending_failure: {unit: kN, en: shear at which the lintel fails in bending, ru: поперечная сила при разрушении перемычки от изгиба, uk: поперечна сила під час руйнування перемички від згину}
  building:
    contains_dwellings: {type: boolean, default: false, en: holds dwellings beside its main use, ru: помимо основного назначения есть жильё, uk: окрім основного призначення є житло,
      help: {en: Yes if a building of another use has flats in it., ru: "Да, если в здании другого назначения есть квартиры.", uk: "Так, якщо в будівлі іншого призначення є квартири."}}
    partition_unit_density: {unit: kg/m3, en: density of the partition units, ru: плотность штучного материала перегородок, uk: густина штучного матеріалу перегородок}
    partition_lets_floor_deflect: {type: boolean, en: partition ties let the floor deflect, ru: крепления перегородок не мешают прогибу перекрытия, uk: кріплення перегородок не заважають прогину перекриття}
    partition_hangs_from_floor: {type: boolean, en: a partition stays hanging if the floor below falls, ru: перегородка зависает при обрушении нижнего перекрытия, uk: перегородка зависає в разі обвалення нижнього перекриття}
    partition_weight: {unit: kN, en: weight of the heaviest partition, ru: вес самой тяжёлой перегородки, uk: вага найважчої перегородки}
    partition_tie_force: {unit: kN, sign: non_negative, en: capacity of that partition's ties, ru: несущая способность связей этой перегородки, uk: несуча здатність в'язей цієї перегородки}
  compartment:
    compact_plan: {type: boolean, default: false, en: "the plan is compact, not elongated", ru: "план компактный, не протяжённый", uk: "план компактний, не протяжний"}
    floor_tie_force_along: {unit: kN/m, sign: non_negative, en: "capacity of lengthwise floor ties, per metre of width", ru: прочность продольных связей перекрытий на метр ширины, uk: міцність поздовжніх в'язей перекриттів на метр ширини}
    floor_tie_force_across: {unit: kN/m, sign: non_negative, en: "capacity of crosswise floor ties, per metre of length", ru: прочность поперечных связей перекрытий на метр длины, uk: міцність поперечних в'язей перекриттів на метр довжини}
    floor_steel_along: {unit: "%", en: "least lengthwise steel of floors and roof, top plus bottom", ru: "наименьшее продольное армирование перекрытий и покрытия, верх и низ вместе", uk: "найменше поздовжнє армування перекриттів і покриття, верх і низ разом"}
    floor_steel_across: {unit: "%", en: "least crosswise steel of floors and roof, top plus bottom", ru: "наименьшее поперечное армирование перекрытий и покрытия, верх и низ вместе", uk: "найменше поперечне армування перекриттів і покриття, верх і низ разом"}
    floor_steel_continuous: {type: boolean, en: floor steel is continuous and properly spliced, ru: арматура перекрытий непрерывна и состыкована по нормам, uk: арматура перекриттів безперервна й зістикована за нормами}
    membrane_floors: {type: boolean, default: false, en: "top steel runs over whole floors, so they can hang", ru: верхняя арматура идёт по всему перекрытию и даёт ему зависнуть, uk: верхня арматура йде по всьому перекриттю й дає йому зависнути}
    slabs_tied_into_disc: {type: boolean, en: steel ties join the slabs in tension and shear, ru: плиты объединены стальными связями на растяжение и сдвиг, uk: плити об'єднано сталевими в'язями на розтяг і зсув,
      help: {en: "See the floor details: steel joins the slabs both along and across.", ru: "По узлам перекрытия: плиты соединены сталью и вдоль, и поперёк.", uk: "За вузлами перекриття: плити з'єднано сталлю і вздовж, і впоперек."}}
    slabs_enter_bearing_walls: {type: boolean, en: slabs are let into the bearing walls that run across, ru: плиты заведены в несущие стены перпендикулярного направления, uk: плити заведено в несучі стіни перпендикулярного напрямку,
      help: {en: The long edges of the slabs also go into the bearing walls beside them., ru: Продольные края плит также заходят в примыкающие несущие стены., uk: Поздовжні краї плит також заходять у прилеглі несучі стіни.}}
    interstorey_ties: {type: boolean, en: ties between storeys take tension and shear, ru: междуэтажные связи работают на растяжение и сдвиг, uk: міжповерхові в'язі працюють на розтяг і зсув,
      help: {en: Steel ties join each wall or column to the one above it., ru: Стальные связи соединяют каждую стену или колонну с вышележащей., uk: Сталеві зв'язки з'єднують кожну стіну або колону з розташованою вище.}}
    hung_concrete_panels: {type: boolean, en: outer walls are hung concrete panels, ru: наружные стены из навесных бетонных панелей, uk: зовнішні стіни з навісних бетонних панелей,
      help: {en: Panels that are fixed to the floors or frame and carry no floor., ru: Панели крепятся к перекрытиям или каркасу и не несут перекрытий., uk: Панелі кріпляться до перекриттів або каркаса й не несуть перекриттів.}}
    cladding_tie_force: {unit: kN/m, sign: non_negative, inherited: true, en: "capacity of a hung panel's ties, per metre", ru: прочность связей навесной панели на метр длины, uk: міцність в'язей навісної панелі на метр довжини,
      help: {en: The tensile capacity of all the panel's ties divided by its length., ru: "Несущая способность всех связей панели на растяжение, делённая на её длину.", uk: "Несуча здатність усіх зв'язків панелі на розтяг, поділена на її довжину."}}
    hinges_form_in_beams: {type: boolean, en: "plastic hinges form in beams, not columns", ru: "пластические шарниры образуются в ригелях, а не в колоннах", uk: "пластичні шарніри утворюються в ригелях, а не в колонах"}
    largest_room_area: {unit: m2, en: area of the largest room, ru: площадь наибольшего помещения, uk: площа найбільшого приміщення}
    braced_storey_interval: {type: integer, min: 1, en: most storeys from one braced storey to the next, ru: "наибольший шаг связевых этажей, в этажах", uk: "найбільший крок в'язевих поверхів, у поверхах"}
    outer_support_ties: {type: boolean, en: outer columns and walls are tied in, ru: есть связи по наружным колоннам и стенам, uk: є в'язі по зовнішніх колонах і стінах}
    perimeter_ties: {type: boolean, en: has perimeter ties, ru: есть контурные связи, uk: є контурні в'язі}
    internal_ties: {type: boolean, en: has internal ties, ru: есть внутренние связи, uk: є внутрішні в'язі}
    vertical_ties: {type: boolean, en: has vertical ties, ru: есть вертикальные связи, uk: є вертикальні в'язі}
    tie_bars_unbroken: {type: boolean, en: tie bars run unbroken between the perimeter ties, ru: связевая арматура непрерывна между контурными связями, uk: в'язева арматура безперервна між контурними в'язями}
  column:
    tributary_area: {unit: m2, en: floor area that it carries on one storey, ru: грузовая площадь на одном этаже, uk: вантажна площа на одному поверсі}
    vertical_tie_force: {unit: kN, sign: non_negative, en: tensile capacity of its steel between storeys, ru: прочность междуэтажной арматуры на растяжение, uk: міцність міжповерхової арматури на розтяг}
  wall:
    tributary_area: {unit: m2, en: floor area that it carries on one storey, ru: грузовая площадь на одном этаже, uk: вантажна площа на одному поверсі}
    vertical_tie_force: {unit: kN, sign: non_negative, en: tensile capacity of its steel between storeys, ru: прочность междуэтажной арматуры на растяжение, uk: міцність міжповерхової арматури на розтяг}
