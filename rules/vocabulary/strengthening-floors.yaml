# Toppings, rigid joints, beams and column heads added to a precast frame, and the mixes for them.
subject: {en: Strengthening of floors and joints, ru: Усиление перекрытий и узлов, uk: Підсилення перекриттів і вузлів}
kinds:
  added_topping: {in: building, list: added_toppings, expected_if: existing, en: topping added to a floor, ru: набетонка перекрытия, uk: набетонка перекриття}
  stiffened_joint: {in: building, list: stiffened_joints, expected_if: existing, en: beam-to-column joint made rigid, ru: "узел ригеля с колонной, превращённый в жёсткий", uk: "вузол ригеля з колоною, перетворений на жорсткий"}
  added_beam: {in: building, list: added_beams, expected_if: existing, en: added longitudinal beam, ru: новый продольный ригель, uk: новий поздовжній ригель}
  new_column_head: {in: building, list: new_column_heads, expected_if: existing, en: new head of a shortened column, ru: оголовок укороченной колонны, uk: оголовок укороченої колони}
  jacket_mix: {in: building, list: jacket_mixes, expected_if: existing, en: concrete mix for jackets, ru: бетонная смесь для обойм, uk: бетонна суміш для обойм}
  bonding_coat: {in: building, list: bonding_coats, expected_if: existing, en: epoxy bonding coat, ru: эпоксидный состав для сцепления, uk: епоксидна суміш для зчеплення}
attributes:
  added_topping:
    extent:
      type: choice
      en: extent
      ru: вид
      uk: вид
      choices:
        strips: {en: strips along the column axes, ru: полосовая по осям колонн, uk: смугова по осях колон}
        continuous: {en: continuous, ru: сплошная, uk: суцільна}
    design_shear: {unit: kN, en: shear in the floor, ru: сдвигающее усилие в диске, uk: зсувне зусилля в диску}
    shear_capacity: {unit: kN, en: shear capacity of the floor with strips, ru: несущая способность диска с полосовой набетонкой, uk: несуча здатність диска зі смуговою набетонкою}
    between_centres: {type: boolean, en: lies between the centres of mass and stiffness, ru: лежит между центрами масс и жёсткости, uk: лежить між центрами мас і жорсткості}
    beyond_last_diaphragm: {type: boolean, en: lies between the last diaphragm or brace and the end of the building, ru: лежит между крайней диафрагмой или связью и торцом, uk: лежить між крайньою діафрагмою або в’яззю і торцем}
    tied_back: {type: boolean, en: "calculated ties in the topping, welded to the column jackets, hold the end zone", ru: "торцевая зона закреплена расчётными тяжами, приваренными к обоймам колонн", uk: "торцеву зону закріплено розрахунковими тяжами, привареними до обойм колон"}
    ties_ribbed: {type: boolean, en: the ties are ribbed bars, ru: тяжи выполнены из арматуры периодического профиля, uk: тяжі виконано з арматури періодичного профілю}
    new_concrete_class: {type: concrete_class, en: class of the new concrete, ru: класс нового бетона, uk: клас нового бетону}
    existing_concrete_class: {type: concrete_class, en: class of the existing concrete, ru: класс существующего бетона, uk: клас наявного бетону}
    thickness: {unit: mm, en: thickness of the topping, ru: толщина набетонки, uk: товщина набетонки}
    mesh_spacing: {unit: mm, en: size of the mesh cells, ru: размер ячеек сетки, uk: розмір вічок сітки}
    meshes_lapped: {type: boolean, en: the meshes are lapped, ru: сетки стыкуются внахлёст, uk: сітки стикуються внапуск}
    hoops_at_columns: {type: boolean, en: closed hoops surround the columns, ru: вокруг колонн стоят замкнутые хомуты, uk: довкола колон стоять замкнені хомути}
    self_stressing_at_columns: {type: boolean, en: self-stressing concrete is used at the columns, ru: у колонн уложен напрягающий бетон, uk: біля колон укладено напружувальний бетон}
    mesh_anchorage:
      type: choice
      en: what holds the mesh to the floor joints
      ru: крепление сеток в швах
      uk: кріплення сіток у швах
      choices:
        cages: {en: cages, ru: каркасы, uk: каркаси}
        pins: {en: pins, ru: шпильки, uk: шпильки}
        none: {en: nothing, ru: нет, uk: немає}
    pin_spacing: {unit: mm, en: spacing of the pins, ru: шаг шпилек, uk: крок шпильок}
    joint_mortar_grade: {type: grade, en: grade of the mortar in the floor joints, ru: марка раствора в швах перекрытия, uk: марка розчину у швах перекриття}
    surface_prepared: {type: boolean, en: the slabs are roughened and their joints raked out, ru: "поверхность плит сделана шероховатой, швы расчищены", uk: "поверхню плит зроблено шорсткою, шви розчищено"}
  stiffened_joint:
    variant:
      type: choice
      en: variant
      ru: вариант
      uk: варіант
      choices:
        straight: {en: "1, with no haunch", ru: "1-й, без вутов", uk: "1-й, без вутів"}
        haunched: {en: "2, with haunches", ru: "2-й, с вутами", uk: "2-й, з вутами"}
    straight_variant_suffices: {type: boolean, en: joints with no haunch relieve the diaphragms enough, ru: узлы без вутов достаточно разгружают диафрагмы, uk: вузли без вутів достатньо розвантажують діафрагми}
    column_jacketed: {type: boolean, en: the column has a jacket of angles, ru: колонна усилена обоймой из уголков, uk: колону підсилено обоймою з кутників}
    top_bar_count: {type: integer, en: number of top bars welded to the jacket, ru: "число верхних стержней, приваренных к обойме", uk: "кількість верхніх стрижнів, приварених до обойми"}
    stirrups_tensioned: {type: boolean, en: added stirrups pass through the slabs and are tightened with nuts, ru: дополнительные хомуты пропущены через плиты и стянуты гайками, uk: додаткові хомути пропущено крізь плити й стягнуто гайками}
    stirrups_class_a1: {type: boolean, en: the added stirrups are of class A-I, ru: дополнительные хомуты из стали класса А-I, uk: додаткові хомути зі сталі класу А-I}
    cover_concrete_class: {type: concrete_class, en: class of the concrete over the top bars, ru: класс бетона над верхними стержнями, uk: клас бетону над верхніми стрижнями}
    rendered: {type: boolean, en: the lower angles and stirrups are rendered on mesh, ru: нижние уголки и хомуты оштукатурены по сетке, uk: нижні кутники й хомути оштукатурено по сітці}
    corbel_weld_suffices: {type: boolean, en: the weld of the beam to the corbel is strong enough, ru: приварка ригеля к консоли достаточно прочна, uk: приварювання ригеля до консолі достатньо міцне}
    lower_angles_welded: {type: boolean, en: the lower angles are welded to the column jacket, ru: нижние уголки приварены к обойме колонны, uk: нижні кутники приварено до обойми колони}
    beam_span: {unit: m, en: span of the beam, ru: пролёт ригеля, uk: прогін ригеля}
    haunch_length: {unit: m, en: length of the haunch, ru: длина вута, uk: довжина вута}
    beam_depth: {unit: mm, en: depth of the original beam, ru: высота существующего ригеля, uk: висота наявного ригеля}
    haunch_depth: {unit: mm, en: depth at the column with the haunch, ru: высота сечения у колонны с вутом, uk: висота перерізу біля колони з вутом}
    stirrups_linked: {type: boolean, en: horizontal bars link the stirrups of the haunch, ru: хомуты вута соединены горизонтальными стержнями, uk: хомути вута з’єднано горизонтальними стрижнями}
    new_concrete_class: {type: concrete_class, en: class of the new concrete, ru: класс нового бетона, uk: клас нового бетону}
    existing_concrete_class: {type: concrete_class, en: class of the existing concrete, ru: класс существующего бетона, uk: клас наявного бетону}
  added_beam:
    on_every_floor: {type: boolean, en: such beams are added on every floor, ru: ригели устроены на всех перекрытиях, uk: ригелі влаштовано на всіх перекриттях}
    bay_count: {type: integer, en: number of adjacent bays, ru: число смежных шагов, uk: кількість суміжних кроків}
    columns_jacketed: {type: boolean, en: "the columns at its joints have steel jackets, encased in concrete", ru: колонны у узлов усилены обетонированными стальными обоймами, uk: колони біля вузлів підсилено обетонованими сталевими обоймами}
    slot_width: {unit: mm, en: width of the slot cut in the slabs, ru: ширина выколки в плитах, uk: ширина вирубки в плитах}
    end_hole_length: {unit: mm, en: length of the holes beyond the end columns, ru: длина отверстий за крайними колоннами, uk: довжина отворів за крайніми колонами}
    cast_height: {unit: mm, en: overall height of the new concrete, ru: полная высота бетонирования, uk: повна висота бетонування}
    bars_welded_to_jackets: {type: boolean, en: its bars are welded to collars on the column jackets, ru: стержни ригеля приварены к обоймам колонн, uk: стрижні ригеля приварено до обойм колон}
    collars_linked: {type: boolean, en: welded angles link the upper and lower collars, ru: верхняя и нижняя обоймы соединены уголками, uk: верхню й нижню обойми з’єднано кутниками}
    closed_stirrups: {type: boolean, en: the stirrups are closed, ru: хомуты замкнутые, uk: хомути замкнені}
    end_stirrup_spacing: {unit: mm, en: spacing of the stirrups near the columns, ru: шаг хомутов у колонн, uk: крок хомутів біля колон}
    end_zone_length: {unit: mm, en: length with close stirrups, ru: длина участка с учащёнными хомутами, uk: довжина ділянки з частими хомутами}
    stirrup_spacing: {unit: mm, en: spacing of the stirrups in the span, ru: шаг хомутов в пролёте, uk: крок хомутів у прогоні}
    end_mesh_count: {type: integer, en: number of meshes at a support, ru: число сеток у опоры, uk: кількість сіток біля опори}
    end_mesh_spacing: {unit: mm, en: spacing of the meshes at a support, ru: шаг сеток у опоры, uk: крок сіток біля опори}
    plate_projection: {unit: mm, en: projection of the collar plates beyond the column, ru: выступ пластин обойм за грань колонны, uk: виступ пластин обойм за грань колони}
    width: {unit: mm, en: width, ru: ширина, uk: ширина}
    depth: {unit: mm, en: depth of the section, ru: высота сечения, uk: висота перерізу}
    new_concrete_class: {type: concrete_class, en: class of the new concrete, ru: класс нового бетона, uk: клас нового бетону}
    vibrated: {type: boolean, en: the concrete is well vibrated, ru: бетон тщательно провибрирован, uk: бетон ретельно провібровано}
  new_column_head:
    mesh_diameter: {unit: mm, en: diameter of the mesh bars, ru: диаметр стержней сетки, uk: діаметр стрижнів сітки}
    mesh_spacing: {unit: mm, en: size of the mesh cells, ru: размер ячеек сетки, uk: розмір вічок сітки}
    washer_size: {unit: mm, en: side of the anchor washers, ru: сторона анкерных шайб, uk: сторона анкерних шайб}
    washer_thickness: {unit: mm, en: thickness of the washers, ru: толщина шайб, uk: товщина шайб}
    band_width: {unit: mm, en: width of the steel band, ru: ширина стального пояса, uk: ширина сталевого пояса}
    band_thickness: {unit: mm, en: thickness of the steel band, ru: толщина стального пояса, uk: товщина сталевого пояса}
    new_concrete_class: {type: concrete_class, en: class of the new concrete, ru: класс нового бетона, uk: клас нового бетону}
    existing_concrete_class: {type: concrete_class, en: class of the existing concrete, ru: класс существующего бетона, uk: клас наявного бетону}
  jacket_mix:
    method:
      type: choice
      en: way of placing
      ru: метод бетонирования
      uk: метод бетонування
      choices:
        dry_shotcrete: {en: dry shotcrete, ru: сухое торкретирование, uk: сухе торкретування}
        wet_shotcrete: {en: wet shotcrete, ru: мокрое торкретирование, uk: мокре торкретування}
        vibrated: {en: vibrated in formwork, ru: вибрирование в опалубке, uk: вібрування в опалубці}
        pressure: {en: placed under pressure, ru: напорное бетонирование, uk: напірне бетонування}
        pumped_rich: {en: "fine mix by mortar pump, rich", ru: "мелкозернистая смесь растворонасосом, жирная", uk: "дрібнозерниста суміш розчинонасосом, жирна"}
        pumped_lean: {en: "fine mix by mortar pump, lean", ru: "мелкозернистая смесь растворонасосом, тощая", uk: "дрібнозерниста суміш розчинонасосом, пісна"}
    sand_parts: {type: number, en: parts of sand to one of cement, ru: частей песка на часть цемента, uk: частин піску на частину цементу}
    stone_parts: {type: number, sign: non_negative, en: parts of crushed stone to one of cement, ru: частей щебня на часть цемента, uk: частин щебеню на частину цементу}
    water_cement_ratio: {type: number, en: water-cement ratio, ru: водоцементное отношение, uk: водоцементне відношення}
    admixture_share:
      unit: "%"
      en: admixture by mass of cement
      ru: добавка от массы цемента
      uk: добавка від маси цементу
      help:
        en: GKZh in dry shotcrete, SKS-65 latex in wet shotcrete, S-3 in pumped mixes.
        ru: ГКЖ при сухом торкретировании, латекс СКС-65 при мокром, С-3 при нагнетании.
        uk: ГКЖ для сухого торкретування, латекс СКС-65 для мокрого, С-3 для нагнітання.
  bonding_coat:
    solvent_parts: {type: number, en: parts of acetone or toluene to 100 of resin, ru: частей ацетона или толуола на 100 частей смолы, uk: частин ацетону або толуолу на 100 частин смоли}
    hardener_parts: {type: number, en: parts of polyethylene polyamine to 100 of resin, ru: частей полиэтиленполиамина на 100 частей смолы, uk: частин поліетиленполіаміну на 100 частин смоли}
    covered_before_setting: {type: boolean, en: concrete is placed before the coat sets, ru: бетон уложен до отвердения состава, uk: бетон укладено до тверднення суміші}
    under_column_jacket: {type: boolean, en: applied under a column jacket, ru: нанесён под обойму колонны, uk: нанесено під обойму колони}
