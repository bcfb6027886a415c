# Roofs and vaults.
subject: {en: Roofs and vaults, ru: Покрытия и своды, uk: Покриття та склепіння}
kinds:
  roof: {in: compartment, list: roofs, en: roof, ru: крыша или покрытие, uk: дах або покриття}
  vault: {in: compartment, list: vaults, en: vault, ru: свод, uk: склепіння}
attributes:
  roof:
    framing:
      type: choice
      en: framing
      ru: несущая конструкция
      uk: несуча конструкція
      help: {en: The main members that span between the walls or columns., ru: "Основные элементы, перекрывающие пролёт между стенами или колоннами.", uk: "Основні елементи, що перекривають прогін між стінами або колонами."}
      choices:
        rafters: {en: rafters, ru: стропила, uk: крокви}
        trusses: {en: trusses, ru: фермы, uk: ферми}
        beams: {en: beams, ru: балки, uk: балки}
        slabs: {en: slabs, ru: плиты, uk: плити}
        vaulted: {en: arches or vaults, ru: арки или своды, uk: арки або склепіння}
    covering:
      type: choice
      en: covering
      ru: кровля
      uk: покрівля
      help: {en: "The outer weatherproof layer, by the roof build-up.", ru: "Верхний водозащитный слой, по составу кровли.", uk: "Верхній водозахисний шар, за складом покрівлі."}
      choices:
        light: {en: "light sheets, shingles or roll roofing", ru: "лёгкая листовая, гонтовая или рулонная", uk: "легка листова, ґонтова або рулонна"}
        profiled_steel: {en: structural profiled steel deck, ru: несущий стальной профилированный настил, uk: несучий сталевий профільований настил}
        tiles: {en: tiles or other small units, ru: черепица или иные штучные элементы, uk: черепиця або інші штучні елементи}
        heavy: {en: other heavy covering, ru: иная тяжёлая, uk: інша важка}
        earth: {en: earth, ru: земляная, uk: земляна}
    combined_with_top_floor: {type: boolean, en: "the roof and the top floor are one, with no attic", ru: совмещена с чердачным перекрытием, uk: суміщений із горищним перекриттям,
      help: {en: Yes if one structure is both the ceiling of the top storey and the roof., ru: "Да, если одна конструкция служит и потолком верхнего этажа, и крышей.", uk: "Так, якщо одна конструкція слугує і стелею верхнього поверху, і дахом."}}
    tiles_fixed: {type: boolean, en: every tile is fixed to the framing, ru: каждый штучный элемент прикреплён к несущей конструкции, uk: кожен штучний елемент прикріплено до несучої конструкції}
    thrust_on_walls: {type: boolean, en: pushes the walls outward, ru: передаёт распор на стены, uk: передає розпір на стіни,
      help: {en: "Yes for rafters, arches or vaults that push outward with no tie to hold them.", ru: "Да для распорных стропил, арок или сводов без затяжек.", uk: "Так для розпірних крокв, арок або склепінь без затяжок."}}
    braced_both_ways: {type: boolean, en: braced in both directions, ru: раскреплена связями в обоих направлениях, uk: розкріплений в'язями в обох напрямках,
      help: {en: Struts or diagonals hold its posts both along and across the ridge., ru: "Подкосы или раскосы удерживают стойки и вдоль, и поперёк конька.", uk: "Підкоси або розкоси утримують стояки і вздовж, і впоперек гребеня."}}
    long_span: {type: boolean, en: a long-span roof, ru: покрытие большого пролёта, uk: покриття великого прогону}
    fixed_at_both_supports: {type: boolean, en: fixed at both supports, ru: закреплено на обеих опорах, uk: закріплене на обох опорах}
    wall_plates_anchored: {type: boolean, en: wall plates are anchored, ru: мауэрлаты заанкерены, uk: мауерлати заанкеровано,
      help: {en: "See the eaves detail: bolts or anchors run into the belt or the masonry.", ru: "По карнизному узлу: болты или анкеры заведены в пояс или кладку.", uk: "За карнизним вузлом: болти або анкери заведено в пояс чи кладку."}}
    wall_plates_continuous: {type: boolean, en: wall plates are joined at splices and corners, ru: мауэрлаты скреплены в стыках и углах, uk: мауерлати скріплено у стиках і кутах}
    wall_plate_corner_braces: {type: boolean, en: wall plates have braces across the corners, ru: в углах мауэрлатов есть связи жёсткости, uk: у кутах мауерлатів є в'язі жорсткості}
    wall_plate_anchor_spacing: {unit: m, en: spacing of wall plate anchors in the belt, ru: шаг анкеров мауэрлата в поясе, uk: крок анкерів мауерлата в поясі}
    top_chords_braced: {type: boolean, en: braced in the plane of the top chords, ru: есть связи по верхним поясам ферм, uk: є в'язі по верхніх поясах ферм,
      help: {en: "See the bracing plan of the roof: diagonals join the chords of neighbouring trusses.", ru: "По схеме связей покрытия: пояса соседних ферм соединены раскосами.", uk: "За схемою в'язей покриття: пояси сусідніх ферм з'єднано розкосами."}}
    deck_fixed_in_every_rib: {type: boolean, en: the steel deck is fixed in every rib, ru: настил закреплён в каждой волне, uk: настил закріплено в кожній хвилі}
    deck_rivet_spacing: {unit: mm, en: spacing of rivets between deck sheets, ru: шаг заклёпок между листами настила, uk: крок заклепок між листами настилу}
  vault:
    material:
      type: choice
      en: material
      ru: материал
      uk: матеріал
      choices:
        masonry: {en: plain brick or stone, ru: неармированная кладка, uk: неармована кладка}
        reinforced_masonry: {en: reinforced brick or stone, ru: армированная кладка, uk: армована кладка}
        plain_concrete: {en: plain concrete, ru: неармированный бетон, uk: неармований бетон}
        reinforced_concrete: {en: reinforced concrete, ru: железобетон, uk: залізобетон}
    shape:
      type: choice
      en: shape
      ru: форма
      uk: форма
      choices:
        barrel: {en: barrel, ru: цилиндрический, uk: циліндричне}
        double_curved: {en: doubly curved, ru: двоякой кривизны, uk: двоякої кривини}
        other: {en: other, ru: иная, uk: інша}
    position:
      type: choice
      en: position
      ru: расположение
      uk: розташування
      choices:
        over_basement: {en: over a basement, ru: над подвалом, uk: над підвалом}
        over_ground_storey: {en: "over the ground storey, or the roof of a single storey", ru: над первым этажом или покрытие одноэтажного здания, uk: над першим поверхом або покриття одноповерхової будівлі}
        higher: {en: over an upper storey, ru: над верхними этажами, uk: над верхніми поверхами}
    span: {unit: m, en: span, ru: пролёт, uk: прогін,
      help: {en: "Horizontally, between its springings.", ru: "По горизонтали, между пятами свода.", uk: "По горизонталі, між п'ятами склепіння."}}
    springing_height: {unit: m, sign: non_negative, en: height from the floor to the springing, ru: высота от пола до пят, uk: висота від підлоги до п'ят}
    springs_from_ground: {type: boolean, default: false, en: springs from ground level, ru: опирается на уровне земли, uk: спирається на рівні землі}
    thickness_in_bricks: {type: number, en: "thickness in brick lengths, such as 0.25", ru: "толщина в кирпичах, например 0,25", uk: "товщина в цеглинах, наприклад 0,25"}
    vault_mortar_grade: {type: grade, sign: non_negative, en: grade of its own mortar, ru: марка раствора свода, uk: марка розчину склепіння}
    selected_units: {type: boolean, en: laid in selected brick or stone, ru: сложен из отборного кирпича или камня, uk: складене з добірної цегли або каменю}
    springing_belt:
      type: choice
      en: belt at the springing
      ru: пояс в уровне опор
      uk: пояс на рівні опор
      choices:
        reinforced_concrete: {en: reinforced concrete, ru: железобетонный, uk: залізобетонний}
        reinforced_masonry: {en: reinforced masonry, ru: армокаменный, uk: армокам'яний}
        none: {en: none, ru: нет, uk: немає}
    springing_belt_bars: {type: bars, en: bars of that belt, ru: арматура пояса в уровне опор, uk: арматура пояса на рівні опор}
    supporting_wall_thickness: {unit: mm, en: thickness of the walls that carry it, ru: толщина опорных стен, uk: товщина опорних стін}
    tie_rods: {type: boolean, en: has tie rods, ru: есть затяжки, uk: є затяжки}
    tie_rods_through_belt: {type: boolean, en: tie rods pass through the belt, ru: затяжки пропущены через пояс, uk: затяжки пропущено крізь пояс}
    tie_rods_hung: {type: boolean, en: tie rods are held by hangers, ru: затяжки поддержаны подвесками, uk: затяжки підтримано підвісками}
    thrust: {unit: kN, en: "calculated thrust on a tie rod, before any seismic factor", ru: расчётный распор на затяжку без повышающего коэффициента, uk: розрахунковий розпір на затяжку без підвищувального коефіцієнта}
    tie_rod_capacity: {unit: kN, en: design capacity of a tie rod, ru: несущая способность затяжки, uk: несуча здатність затяжки}
    stiffened_by_diaphragms: {type: boolean, en: has diaphragms, ru: есть диафрагмы, uk: є діафрагми}
    wave_tie_diameter: {unit: mm, en: diameter of bars between neighbouring waves, ru: диаметр связей смежных волн, uk: діаметр зв'язків суміжних хвиль}
    wave_tie_length: {unit: m, en: length of those bars, ru: длина связей смежных волн, uk: довжина зв'язків суміжних хвиль}
    wave_tie_spacing: {unit: m, en: spacing of those bars, ru: шаг связей смежных волн, uk: крок зв'язків суміжних хвиль}
    lantern: {type: boolean, en: has a lantern, ru: есть фонарь, uk: є ліхтар}
    pierced: {type: boolean, default: false, en: has other openings, ru: есть иные проёмы, uk: є інші прорізи,
      help: {en: "Yes if this is so anywhere in it. If left out, it follows from any detail stated of it.", ru: "Да, если это так хотя бы в одном месте. Если не указано, следует из заданных подробностей.", uk: "Так, якщо це так хоча б в одному місці. Якщо не вказано, випливає із заданих подробиць."}}
    openings_strengthened: {type: boolean, en: strengthened round its openings, ru: усилен у проёмов, uk: підсилене біля прорізів,
      help: {en: "Leave it out if there is no such part or material: either answer says that there is.", ru: "Не указывайте, если такой части или материала нет: любой ответ означает, что они есть.", uk: "Не вказуйте, якщо такої частини або матеріалу немає: будь-яка відповідь означає, що вони є."}}
