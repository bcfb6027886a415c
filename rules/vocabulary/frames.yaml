# Concrete and steel frames: their layout, joints, bracing and flat slabs.
subject: {en: Frames, ru: Каркасы, uk: Каркаси}
attributes:
  compartment:
    column_spacing: {unit: m, en: largest distance between column axes, ru: наибольший шаг колонн, uk: найбільший крок колон}
    plan_projection: {unit: m, sign: non_negative, en: largest projection of the outer walls in plan, ru: наибольший выступ наружных стен в плане, uk: найбільший виступ зовнішніх стін у плані}
    rigid_joints_both_ways: {type: boolean, en: frames with rigid joints run in both directions, ru: рамы с жёсткими узлами есть в обоих направлениях, uk: рами з жорсткими вузлами є в обох напрямках}
    cladding:
      type: choice
      en: outer walls of the frame
      ru: ограждающие стены каркаса
      uk: огороджувальні стіни каркаса
      choices:
        light_panels: {en: light curtain panels, ru: лёгкие навесные панели, uk: легкі навісні панелі}
        heavy_panels: {en: heavy panels, ru: тяжёлые панели, uk: важкі панелі}
        masonry_infill: {en: masonry infill, ru: каменное заполнение, uk: кам'яне заповнення}
        self_bearing_masonry: {en: self-bearing masonry, ru: самонесущая кладка, uk: самонесуча кладка}
    joint_confinement:
      type: choice
      en: confining steel in the core of rigid joints
      ru: косвенное армирование жёстких узлов
      uk: непряме армування жорстких вузлів
      choices:
        meshes: {en: welded meshes, ru: сварные сетки, uk: зварні сітки}
        spirals: {en: spirals, ru: спирали, uk: спіралі}
        closed_hoops: {en: closed hoops, ru: замкнутые хомуты, uk: замкнуті хомути}
        none: {en: "none, or open links", ru: нет или открытые хомуты, uk: немає або відкриті хомути}
    joint_confinement_calculated: {type: boolean, default: false, en: "the joint cores need, and have, confining steel by calculation", ru: косвенное армирование узлов требуется и принято по расчёту, uk: непряме армування вузлів потрібне й прийняте за розрахунком}
    joint_hoop_spacing: {unit: mm, en: spacing of hoops in the joint cores, ru: шаг хомутов в узлах, uk: крок хомутів у вузлах}
    joint_hoop_diameter: {unit: mm, en: diameter of hoops in the joint cores, ru: диаметр хомутов в узлах, uk: діаметр хомутів у вузлах}
    braced_by:
      type: choice
      en: what braces the frame
      ru: элементы жёсткости каркаса
      uk: елементи жорсткості каркаса
      choices:
        diaphragms: {en: diaphragms, ru: диафрагмы, uk: діафрагми}
        cores: {en: cores only, ru: только ядра жёсткости, uk: лише ядра жорсткості}
        braces: {en: braces only, ru: только связи, uk: лише в'язі}
    bracing_continuous: {type: boolean, en: "diaphragms, braces and cores run unbroken up the building", ru: "диафрагмы, связи и ядра непрерывны по высоте", uk: "діафрагми, в'язі та ядра суцільні за висотою"}
    bracing_symmetric: {type: boolean, en: "diaphragms, braces and cores are even and symmetric in both directions", ru: "диафрагмы, связи и ядра равномерны и симметричны в обоих направлениях", uk: "діафрагми, в'язі та ядра рівномірні й симетричні в обох напрямках"}
    longitudinal_diaphragm_count: {type: integer, en: longitudinal diaphragms in different planes, ru: число продольных диафрагм в разных плоскостях, uk: кількість поздовжніх діафрагм у різних площинах}
    transverse_diaphragm_count: {type: integer, en: transverse diaphragms in different planes, ru: число поперечных диафрагм в разных плоскостях, uk: кількість поперечних діафрагм у різних площинах}
    diaphragm_spacing: {unit: m, en: largest distance between diaphragms, ru: наибольшее расстояние между диафрагмами, uk: найбільша відстань між діафрагмами}
    diaphragm_stiffness_change: {unit: "%", en: largest change in diaphragm stiffness between storeys, ru: наибольшее изменение жёсткости диафрагм соседних этажей, uk: найбільша зміна жорсткості діафрагм сусідніх поверхів}
    column_capitals: {type: boolean, default: false, en: the flat slabs rest on capitals, ru: безбалочные плиты с капителями, uk: безбалкові плити з капітелями}
    perimeter_beams: {type: boolean, en: every floor rests on beams along the outer columns, ru: перекрытия по наружному контуру опёрты на ригели, uk: перекриття зовнішнім контуром оперто на ригелі}
    precast_column_storeys: {type: integer, en: storeys spanned by one precast column piece, ru: число этажей на один сборный элемент колонны, uk: кількість поверхів на один збірний елемент колони}
    progressive_collapse_checked: {type: boolean, default: false, en: designed against progressive collapse by an approved method, ru: выполнен расчёт на прогрессирующее разрушение по согласованной методике, uk: виконано розрахунок на прогресуюче руйнування за погодженою методикою}
    column_bases:
      type: choice
      en: joint of the columns with the foundations
      ru: сопряжение колонн с фундаментами
      uk: з'єднання колон із фундаментами
      choices:
        fixed: {en: fixed, ru: защемление, uk: защемлення}
        pinned: {en: pinned, ru: шарнирное, uk: шарнірне}
    roof_girders_pinned: {type: boolean, en: the roof girders are pinned to the columns, ru: ригели покрытия опёрты шарнирно, uk: ригелі покриття оперто шарнірно}
    frame_span: {unit: m, en: largest span of a single-storey frame, ru: наибольший пролёт одноэтажного каркаса, uk: найбільший прогін одноповерхового каркаса}
    roof_girder_spacing: {unit: m, en: spacing of the roof girders or trusses, ru: шаг стропильных конструкций, uk: крок кроквяних конструкцій}
    secondary_trusses: {type: boolean, en: roof trusses rest on secondary trusses, ru: есть подстропильные конструкции, uk: є підкроквяні конструкції}
    trussed_roof: {type: boolean, superseded_by: roof.framing, en: the roof is carried by trusses, ru: покрытие по фермам, uk: покриття по фермах}
    roof_braced_horizontally: {type: boolean, en: the roof is braced in the planes of its chords, ru: покрытие имеет связи в плоскостях поясов, uk: покриття має в'язі у площинах поясів}
    roof_braced_vertically: {type: boolean, en: the roof has vertical bracing, ru: покрытие имеет вертикальные связи, uk: покриття має вертикальні в'язі}
    roof_deck_fixed: {type: boolean, en: roof slabs or decking are fixed to the girders, ru: плиты или настил закреплены к ригелям, uk: плити або настил закріплено до ригелів}
    longitudinal_column_braces: {type: boolean, en: vertical braces give the longitudinal stiffness, ru: продольную жёсткость дают вертикальные связи по колоннам, uk: поздовжню жорсткість дають вертикальні в'язі по колонах}
    every_column_row_braced: {type: boolean, en: every longitudinal row of columns is braced, ru: связи есть в каждом продольном ряду колонн, uk: в'язі є в кожному поздовжньому ряду колон}
  storey:
    soft_storey: {type: boolean, default: false, en: a soft lower storey, ru: гибкий нижний этаж, uk: гнучкий нижній поверх}
    soft_storey_stiffness_ratio: {unit: "%", en: its stiffness over that of the storeys above, ru: его жёсткость относительно вышележащих этажей, uk: його жорсткість відносно вищих поверхів}
    soft_storey_load_factor: {type: number, en: factor applied to the seismic load for the soft storey, ru: коэффициент к сейсмической нагрузке из-за гибкого этажа, uk: коефіцієнт до сейсмічного навантаження через гнучкий поверх}
  slab:
    effective_depth: {unit: mm, en: effective depth, ru: рабочая высота сечения, uk: робоча висота перерізу}
    punching_bar_offset: {unit: mm, sign: non_negative, en: distance from the loaded area to the first shear bars, ru: расстояние от площадки передачи нагрузки до первых поперечных стержней, uk: відстань від площадки навантаження до перших поперечних стрижнів}
    punching_zone_width: {unit: mm, sign: non_negative, en: width of the zone with shear bars round a column, ru: ширина зоны поперечного армирования у колонны, uk: ширина зони поперечного армування біля колони}
    punching_bar_diameter: {unit: mm, en: diameter of the shear bars, ru: диаметр поперечных стержней, uk: діаметр поперечних стрижнів}
    punching_bars_ribbed: {type: boolean, en: the shear bars are ribbed, ru: поперечные стержни периодического профиля, uk: поперечні стрижні періодичного профілю}
    punching_bars_fixed: {type: boolean, en: the shear bars are resistance-welded or hooked to the main bars, ru: поперечные стержни соединены с рабочими контактной сваркой или крюками, uk: поперечні стрижні з'єднано з робочими контактним зварюванням або гаками}
    supporting_column_width: {unit: mm, en: width of the supporting columns, ru: ширина колонн под плитой, uk: ширина колон під плитою}
    column_strip_width: {unit: mm, en: design width of the strip over the columns, ru: расчётная ширина надколонной полосы, uk: розрахункова ширина надколонної смуги}
    column_strip_steel_share: {unit: "%", en: share of a bay's main steel that lies in the column strip, ru: доля рабочей арматуры шага колонн в надколонной полосе, uk: частка робочої арматури кроку колон у надколонній смузі}
    column_strip_moment_share: {unit: "%", en: share of a bay's moment that the column strip resists, ru: "доля момента шага колонн, воспринимаемая надколонной полосой", uk: "частка моменту кроку колон, яку сприймає надколонна смуга"}
    steel_through_column_share: {unit: "%", en: share of the strip's steel that passes through the column, ru: "доля арматуры полосы, пропущенной сквозь колонну", uk: "частка арматури смуги, пропущеної крізь колону"}
    steel_to_collar_share: {unit: "%", en: share of the strip's steel joined to a steel collar, ru: "доля арматуры полосы, соединённой со стальной обоймой", uk: "частка арматури смуги, з'єднаної зі сталевою обоймою"}
    column_collar: {type: boolean, default: false, en: a steel collar surrounds the column, ru: у колонны есть стальная обойма, uk: біля колони є сталева обойма}
    caged_steel_share: {unit: "%", en: share of the main steel made up as cages, ru: доля продольной арматуры в виде каркасов, uk: частка поздовжньої арматури у вигляді каркасів}
    cages_through_column: {type: integer, en: "flat cages, or top bars of a space cage, through each column", ru: "число плоских каркасов или верхних стержней, пропущенных сквозь колонну", uk: кількість плоских каркасів або верхніх стрижнів крізь колону}
    cages_in_strips: {type: boolean, en: "the cages lie over the columns and at mid-span, both ways", ru: каркасы лежат над колоннами и в середине пролётов в обоих направлениях, uk: каркаси лежать над колонами й посередині прогонів в обох напрямках}
    cages_butt_welded: {type: boolean, en: the cages are made continuous by full-strength butt welds, ru: каркасы непрерывны за счёт равнопрочных стыковых швов, uk: каркаси неперервні завдяки рівноміцним стиковим швам}
  column:
    steel_section: &steel_section
      type: choice
      en: steel section
      ru: стальное сечение
      uk: сталевий переріз
      choices:
        box: {en: box, ru: коробчатое, uk: коробчастий}
        tube: {en: round tube, ru: круглая труба, uk: кругла труба}
        rolled_i: {en: rolled I, ru: прокатный двутавр, uk: прокатний двотавр}
        welded_i: {en: welded I with a flat web, ru: сварной двутавр с плоской стенкой, uk: зварний двотавр із плоскою стінкою}
        corrugated_i: {en: I with a corrugated web, ru: двутавр с гофрированной стенкой, uk: двотавр із гофрованою стінкою}
        cross: {en: cruciform, ru: крестовое, uk: хрестовий}
        other: {en: other, ru: иное, uk: інший}
    designed_to_yield: &designed_to_yield {type: boolean, en: designed to work beyond the elastic range, ru: работает в упругопластической стадии, uk: працює у пружно-пластичній стадії}
    mild_or_low_alloy_steel: &mild_or_low_alloy_steel {type: boolean, en: low-carbon or low-alloy steel, ru: сталь малоуглеродистая или низколегированная, uk: сталь маловуглецева або низьколегована}
    steel_elongation: &steel_elongation {unit: "%", en: elongation of the steel, ru: относительное удлинение стали, uk: відносне подовження сталі}
    hinges_clear_of_connections: &hinges_clear_of_connections {type: boolean, en: plastic zones lie outside welded and bolted connections, ru: пластические зоны вынесены за сварные и болтовые соединения, uk: пластичні зони винесено за зварні та болтові з'єднання}
    equally_stable: {type: boolean, en: equally stable about both principal axes, ru: равноустойчива относительно главных осей, uk: рівностійка відносно головних осей}
    stiffeners_at_beams: {type: boolean, en: transverse stiffeners at the beam flanges, ru: поперечные рёбра на уровне поясов ригелей, uk: поперечні ребра на рівні поясів ригелів}
    splices_clear_of_joints: {type: boolean, en: column splices lie away from the frame joints, ru: стыки колонны отнесены от узлов, uk: стики колони віднесено від вузлів}
  beam:
    steel_section: *steel_section
    designed_to_yield: *designed_to_yield
    mild_or_low_alloy_steel: *mild_or_low_alloy_steel
    steel_elongation: *steel_elongation
    hinges_clear_of_connections: *hinges_clear_of_connections
    web_depth: {unit: mm, en: depth of the web, ru: высота стенки, uk: висота стінки}
    web_thickness: {unit: mm, en: thickness of the web, ru: толщина стенки, uk: товщина стінки}
    flange_outstand: {unit: mm, en: outstand of the flange, ru: свес пояса, uk: звис пояса}
    flange_thickness: {unit: mm, en: thickness of the flange, ru: толщина пояса, uk: товщина пояса}
    steel_modulus: {unit: MPa, en: elastic modulus of the steel, ru: модуль упругости стали, uk: модуль пружності сталі}
    steel_design_strength: {unit: MPa, en: design strength of the steel, ru: расчётное сопротивление стали, uk: розрахунковий опір сталі}
    end_connection:
      type: choice
      en: connection to the column
      ru: примыкание к колонне
      uk: примикання до колони
      choices:
        plain_weld: {en: "welded, section not enlarged", ru: сварное без развития сечения, uk: зварне без розвитку перерізу}
        widened_flanges: {en: widened flanges, ru: уширенные полки, uk: розширені полиці}
        haunch: {en: haunch, ru: вут, uk: вут}
        high_strength_bolts: {en: high-strength bolts, ru: высокопрочные болты, uk: високоміцні болти}
        ordinary_bolts: {en: ordinary bolts, ru: обычные болты, uk: звичайні болти}
