# Buildings of large panels and of monolithic concrete walls.
subject: {en: Panel and monolithic walls, ru: Панельные и монолитные стены, uk: Панельні та монолітні стіни}
attributes:
  compartment:
    wall_system:
      type: choice
      en: system of monolithic walls
      ru: система монолитных стен
      uk: система монолітних стін
      help: {en: "By the plan: bearing walls both ways, a central core, or walls one way only.", ru: "По плану: несущие стены в обоих направлениях, центральный ствол или стены одного направления.", uk: "За планом: несучі стіни в обох напрямках, центральний стовбур або стіни одного напрямку."}
      choices:
        cross_wall: {en: crossing walls, ru: перекрёстно-стеновая, uk: перехресно-стінова}
        core: {en: one or more cores, ru: ствольная, uk: стовбурна}
        one_way: {en: bearing walls in one direction, ru: несущие стены одного направления, uk: несучі стіни одного напрямку}
    core_system_justified: {type: boolean, default: false, en: a feasibility study supports the core system, ru: ствольная система технико-экономически обоснована, uk: стовбурну систему техніко-економічно обґрунтовано,
      help: {en: Yes if the design compares it with other systems., ru: "Да, если в проекте есть сравнение с другими системами.", uk: "Так, якщо в проєкті є порівняння з іншими системами."}}
    outer_walls_bearing: {type: boolean, en: the outer walls are load-bearing, ru: наружные стены несущие, uk: зовнішні стіни несучі,
      help: {en: No if they hang on the floors or stand on them storey by storey., ru: "Нет, если они навесные или поэтажно опираются на перекрытия.", uk: "Ні, якщо вони навісні або поповерхово спираються на перекриття."}}
    inner_longitudinal_walls: {type: integer, en: number of inner longitudinal bearing walls, ru: число внутренних продольных несущих стен, uk: кількість внутрішніх поздовжніх несучих стін,
      help: {en: Count the axes along the compartment that have such a wall; not outer walls or partitions., ru: "Считайте оси вдоль отсека, на которых есть такая стена; без наружных стен и перегородок.", uk: "Рахуйте осі вздовж відсіку, на яких є така стіна; без зовнішніх стін і перегородок."}}
    inner_transverse_walls: {type: integer, en: number of inner transverse bearing walls, ru: число внутренних поперечных несущих стен, uk: кількість внутрішніх поперечних несучих стін,
      help: {en: Count the axes across the compartment that have such a wall; not end walls or partitions., ru: "Считайте оси поперёк отсека, на которых есть такая стена; без торцевых стен и перегородок.", uk: "Рахуйте осі впоперек відсіку, на яких є така стіна; без торцевих стін і перегородок."}}
    inner_walls_straight: {type: boolean, en: the inner walls have no offsets in plan, ru: внутренние стены без изломов в плане, uk: внутрішні стіни без зламів у плані,
      help: {en: "On the plan, each of these walls keeps to one axis, with no offset or bend.", ru: "На плане каждая такая стена идёт по одной оси, без смещений и поворотов.", uk: "На плані кожна така стіна йде по одній осі, без зміщень і поворотів."}}
    inner_walls_run_through: {type: boolean, en: the inner walls run unbroken between the outer walls, ru: "внутренние стены сквозные, без разрывов", uk: "внутрішні стіни наскрізні, без розривів"}
    top_storey_stiffness_ratio: {unit: "%", en: stiffness of the top storey over that of the one below, ru: жёсткость верхнего этажа относительно нижележащего, uk: жорсткість верхнього поверху відносно нижчого,
      help: {en: "Lateral stiffness from the analysis, in the direction where the ratio is lower.", ru: "Горизонтальная жёсткость по расчёту, в направлении, где отношение меньше.", uk: "Горизонтальна жорсткість за розрахунком, у напрямку, де відношення менше."}}
    room_sized_wall_panels: {type: boolean, en: the wall panels are room-sized, ru: стеновые панели размером на комнату, uk: стінові панелі розміром на кімнату,
      help: {en: "One panel covers the whole wall of a room, with no joint within it.", ru: "Одна панель закрывает всю стену комнаты, без промежуточных стыков.", uk: "Одна панель закриває всю стіну кімнати, без проміжних стиків."}}
    floor_panels_per_room: {type: integer, en: floor panels to a room, ru: число панелей перекрытия на комнату, uk: кількість панелей перекриття на кімнату,
      help: {en: "By the floor layout, over the room that needs most.", ru: "По схеме раскладки, над комнатой, где их больше всего.", uk: "За схемою розкладки, над кімнатою, де їх найбільше."}}
    floor_panels_joined: {type: boolean, en: the floor panels of a room are joined together, ru: панели перекрытия комнаты состыкованы между собой, uk: панелі перекриття кімнати зістиковано між собою}
    panel_room_span: {unit: m, en: smallest cross-wall spacing where a room has several floor panels, ru: наименьший шаг поперечных стен при составных панелях перекрытия, uk: найменший крок поперечних стін за складених панелей перекриття}
    panel_connection:
      type: choice
      en: connection of the panels
      ru: соединение панелей
      uk: з'єднання панелей
      help: {en: The steel connection shown in the joint details; the weakest kind if several., ru: Стальная связь по монтажным узлам; из нескольких видов — самый слабый., uk: Сталевий зв'язок за монтажними вузлами; з кількох видів — найслабший.}
      choices:
        welded: {en: welded starter bars or embedded plates, ru: сварка выпусков или закладных деталей, uk: зварювання випусків або закладних деталей}
        bolted: {en: bolts, ru: болты, uk: болти}
        loops: {en: "loops or hooks, not welded", ru: петли или скобы без сварки, uk: петлі або скоби без зварювання}
        none: {en: no steel connection, ru: без стальных связей, uk: без сталевих в'язей}
    panel_joints_grouted: {type: boolean, en: vertical and horizontal joints are filled with fine concrete, ru: вертикальные и горизонтальные стыки замоноличены мелкозернистым бетоном, uk: вертикальні й горизонтальні стики замонолічено дрібнозернистим бетоном,
      help: {en: See the joint details; no if any joint is dry or filled with mortar alone., ru: "По узлам стыков; нет, если часть стыков сухие или заполнены только раствором.", uk: "За вузлами стиків; ні, якщо частина стиків сухі або заповнені лише розчином."}}
    panel_grout_low_shrinkage: {type: boolean, en: the joint concrete has low shrinkage, ru: бетон стыков с пониженной усадкой, uk: бетон стиків зі зниженою усадкою,
      help: {en: Yes if the design specifies a low-shrinkage or expanding mix., ru: "Да, если в проекте задана малоусадочная или расширяющаяся смесь.", uk: "Так, якщо в проєкті задано малоусадкову або розширну суміш."}}
    panel_grout_class: {type: concrete_class, en: class of the joint concrete, ru: класс бетона замоноличивания, uk: клас бетону замонолічування,
      help: {en: "Of the concrete placed in the joints on site, such as B20.", ru: "Для бетона, укладываемого в стыки на площадке, например В20.", uk: "Для бетону, який укладають у стики на майданчику, наприклад В20."}}
    dry_vertical_joints_justified: {type: boolean, default: false, en: "vertical joints on embedded plates alone are justified, and the horizontal ones are grouted and keyed", ru: обоснованы вертикальные стыки только на закладных; горизонтальные замоноличены и имеют шпонки, uk: обґрунтовано вертикальні стики лише на закладних; горизонтальні замонолічено й мають шпонки,
      help: {en: Yes only if the design holds calculations or tests for such joints., ru: "Да, только если в проекте есть расчёты или испытания таких стыков.", uk: "Так, лише якщо в проєкті є розрахунки або випробування таких стиків."}}
    panel_edges_keyed: {type: boolean, en: the joined panel edges are grooved or toothed, ru: стыкуемые грани панелей рифлёные или зубчатые, uk: стиковані грані панелей рифлені або зубчасті,
      help: {en: See the formwork drawings of the wall and floor panels; smooth edges mean no., ru: По опалубочным чертежам панелей стен и перекрытий; при гладких гранях — нет., uk: За опалубними кресленнями панелей стін і перекриттів; за гладких граней — ні.}}
    panel_key_depth: {unit: mm, sign: non_negative, en: depth of the keys and teeth, ru: глубина шпонок и зубьев, uk: глибина шпонок і зубів,
      help: {en: From the edge of the panel to the bottom of the recess., ru: От грани панели до дна углубления., uk: Від грані панелі до дна заглиблення.}}
    floor_bars_joined_to_wall_bars: {type: boolean, en: "at outer walls and seams, floor starter bars are welded to, or to steel round, the vertical wall bars", ru: у наружных стен и швов выпуски перекрытий сварены с вертикальной арматурой стен или с охватывающей её арматурой, uk: біля зовнішніх стін і швів випуски перекриттів зварено з вертикальною арматурою стін або з арматурою навколо неї,
      help: {en: See the details where floors rest on outer walls and on walls at seismic joints., ru: По узлам опирания перекрытий на наружные стены и стены у антисейсмических швов., uk: За вузлами обпирання перекриттів на зовнішні стіни та стіни біля антисейсмічних швів.}}
    panel_inserts: {type: boolean, en: "wall, partition and floor panels all have embedded steel connectors", ru: "все панели стен, перегородок и перекрытий имеют закладные детали", uk: "усі панелі стін, перегородок і перекриттів мають закладні деталі",
      help: {en: Steel parts cast in for the connections; no if any kind of panel lacks them., ru: "Стальные детали для соединений; нет, если их нет хотя бы у одного вида панелей.", uk: "Сталеві деталі для з'єднань; ні, якщо їх немає хоча б в одного виду панелей."}}
    panel_insert_spacing: {unit: m, en: spacing of the embedded connectors, ru: шаг закладных деталей, uk: крок закладних деталей,
      help: {en: The largest distance between inserts along a panel's edge., ru: Наибольшее расстояние между деталями вдоль грани панели., uk: Найбільша відстань між деталями вздовж грані панелі.}}
    panel_inserts_welded_to_bars: {type: boolean, en: the embedded connectors are welded to the main bars, ru: закладные детали приварены к рабочей арматуре, uk: закладні деталі приварено до робочої арматури,
      help: {en: No if the inserts are held only by their own anchors in the concrete., ru: "Нет, если детали держатся в бетоне только собственными анкерами.", uk: "Ні, якщо деталі тримаються в бетоні лише власними анкерами."}}
    joint_steel_covered: {type: boolean, en: steel in the joints is covered with concrete or mortar, ru: сталь в стыках защищена бетоном или раствором, uk: сталь у стиках захищено бетоном або розчином}
    panel_tie_area: {unit: cm2/m, sign: non_negative, en: "least steel across a panel joint, per metre", ru: наименьшее сечение связей на метр стыка панелей, uk: найменший переріз в'язей на метр стику панелей,
      help: {en: "The area of the steel that crosses a joint divided by its length, in the weakest joint.", ru: "Площадь стали, пересекающей стык, делённая на его длину, в самом слабом стыке.", uk: "Площа сталі, що перетинає стик, поділена на його довжину, у найслабшому стику."}}
    junction_bars: {type: bars, en: vertical bars at wall junctions and steps in thickness, ru: вертикальная арматура в пересечениях стен и местах перепада толщины, uk: вертикальна арматура в перетинах стін і місцях зміни товщини,
      help: {en: "Number and diameter in the least reinforced junction, such as 4d12.", ru: "Число и диаметр в наименее армированном пересечении, например 4d12.", uk: "Кількість і діаметр у найменш армованому перетині, наприклад 4d12."}}
    junction_bars_continuous: {type: boolean, en: the junction bars run the full height, ru: арматура пересечений непрерывна на всю высоту, uk: арматура перетинів неперервна на всю висоту,
      help: {en: "The vertical bars are spliced through every floor, from the foundation to the roof.", ru: "Вертикальные стержни состыкованы через все перекрытия, от фундамента до покрытия.", uk: "Вертикальні стрижні зістиковано крізь усі перекриття, від фундаменту до покриття."}}
    junction_bars_welded: {type: boolean, en: the junction bars are spliced by welding, ru: арматура пересечений стыкуется сваркой, uk: арматура перетинів стикується зварюванням,
      help: {en: See how the vertical bars are joined from storey to storey., ru: По узлам поэтажных стыков вертикальных стержней., uk: За вузлами поповерхових стиків вертикальних стрижнів.}}
    junction_bars_in_cavities: {type: boolean, en: the junction bars lie in grouted cavities between panels, ru: арматура пересечений лежит в замоноличиваемых полостях, uk: арматура перетинів лежить у замонолічуваних порожнинах}
    cavity_crossed_by_bars: {type: boolean, en: horizontal bars cross the grouted cavities, ru: полости пересекает горизонтальная арматура, uk: порожнини перетинає горизонтальна арматура}
    junction_steel_share: {unit: "%", en: share of the calculated vertical steel placed at the junction or in the outer panel, ru: доля расчётной вертикальной арматуры в самом пересечении или наружной панели, uk: частка розрахункової вертикальної арматури в самому перетині,
      help: {en: "By area, of all the vertical steel that the calculation requires for the junction.", ru: "По площади, от всей вертикальной арматуры, нужной в пересечении по расчёту.", uk: "За площею, від усієї вертикальної арматури, потрібної в перетині за розрахунком."}}
    junction_steel_reach: {unit: m, en: distance from the junction within which the rest is placed, ru: "расстояние от пересечения, в пределах которого лежит остальная арматура", uk: "відстань від перетину, у межах якої лежить решта арматури",
      help: {en: "Along the inner wall, from the junction to the farthest of those bars.", ru: "Вдоль внутренней стены, от пересечения до самого дальнего из этих стержней.", uk: "Уздовж внутрішньої стіни, від перетину до найдальшого з цих стрижнів."}}
    opening_edge_bars: {type: bars, en: least vertical bars at the edge of an opening, ru: наименьшая вертикальная арматура у грани проёма, uk: найменша вертикальна арматура біля грані прорізу,
      help: {en: "Number and diameter at one side of the least reinforced opening, such as 2d12.", ru: "Число и диаметр у одной грани наименее армированного проёма, например 2d12.", uk: "Кількість і діаметр біля однієї грані найменш армованого прорізу, наприклад 2d12."}}
    openings_edged_with_bars: {type: boolean, superseded_by: compartment.opening_edge_bars, en: the openings are edged with vertical bars, ru: проёмы окаймлены вертикальной арматурой, uk: прорізи облямовано вертикальною арматурою,
      help: {en: Extra vertical bars stand at both sides of each window and door., ru: У обеих граней каждого окна и двери стоят дополнительные вертикальные стержни., uk: Біля обох граней кожного вікна й дверей стоять додаткові вертикальні стрижні.}}
    openings_stacked: {type: boolean, en: the openings line up from storey to storey, ru: проёмы расположены регулярно по высоте, uk: прорізи розташовано регулярно за висотою,
      help: {en: They stand one above another from storey to storey., ru: От этажа к этажу они находятся один над другим., uk: Від поверху до поверху вони розташовані один над одним.}}
    opening_bars_spliced: {type: boolean, en: the bars at openings are spliced at each storey, ru: арматура у проёмов стыкуется поэтажно, uk: арматура біля прорізів стикується поповерхово,
      help: {en: The bars beside an opening are joined to those of the storeys above and below., ru: Стержни у проёма соединены со стержнями выше- и нижележащего этажей., uk: Стрижні біля прорізу з'єднано зі стрижнями верхнього й нижнього поверхів.}}
    boundary_hoops_closed: {type: boolean, en: bars at junctions and openings are held by closed hoops, ru: арматура пересечений и граней проёмов объединена замкнутыми хомутами, uk: арматуру перетинів і граней прорізів об'єднано замкнутими хомутами,
      help: {en: "See the wall details in plan: hoops go right round the extra vertical bars.", ru: "По узлам стен в плане: хомуты полностью охватывают дополнительные вертикальные стержни.", uk: "За вузлами стін у плані: хомути повністю охоплюють додаткові вертикальні стрижні."}}
    boundary_hoop_spacing: {unit: mm, en: spacing of those hoops, ru: шаг этих хомутов, uk: крок цих хомутів,
      help: {en: "Up the wall, between the hoops at junctions and opening edges; the largest.", ru: "По высоте, между хомутами в пересечениях стен и у граней проёмов; наибольший.", uk: "По висоті, між хомутами в перетинах стін і біля граней прорізів; найбільший."}}
    boundary_hoop_diameter: {unit: mm, en: diameter of those hoops, ru: диаметр этих хомутов, uk: діаметр цих хомутів,
      help: {en: Of the hoops at wall junctions and opening edges; the smallest., ru: Для хомутов в пересечениях стен и у граней проёмов; наименьший., uk: Для хомутів у перетинах стін і біля граней прорізів; найменший.}}
    wall_bar_layout_constant: {type: boolean, en: wall bars keep their number and spacing up the building, ru: число и шаг стержней стен постоянны по высоте, uk: кількість і крок стрижнів стін сталі за висотою}
    vertical_joint_steel: {unit: cm2/m, sign: non_negative, en: "horizontal steel across a vertical wall joint, per metre", ru: горизонтальная арматура на метр вертикального стыка стен, uk: горизонтальна арматура на метр вертикального стику стін,
      help: {en: The area of the bars that cross the joint in a storey divided by its height., ru: "Площадь стержней, пересекающих стык в пределах этажа, делённая на его высоту.", uk: "Площа стрижнів, що перетинають стик у межах поверху, поділена на його висоту."}}
    vertical_joint_shear: {unit: kN/m, sign: non_negative, en: "design shear in that joint, per metre", ru: расчётное усилие сдвига на метр этого стыка, uk: розрахункове зусилля зсуву на метр цього стику}
    vertical_joint_steel_strength: {unit: MPa, en: design tensile strength of that steel, ru: расчётное сопротивление этой арматуры растяжению, uk: розрахунковий опір цієї арматури розтягу}
  wall:
    wall_reinforcement:
      type: choice
      en: reinforcement of a concrete wall
      ru: армирование бетонной стены
      uk: армування бетонної стіни
      help: {en: "See the section: how many layers of steel there are, and whether cross bars link them.", ru: "По сечению стены: сколько слоёв арматуры и связаны ли они поперечными стержнями.", uk: "За перерізом стіни: скільки шарів арматури й чи зв'язано їх поперечними стрижнями."}
      choices:
        space_cages: {en: space cages, ru: пространственные каркасы, uk: просторові каркаси}
        linked_meshes: {en: "a mesh at each face, linked", ru: связанные сетки у обеих граней, uk: зв'язані сітки біля обох граней}
        separate_meshes: {en: "a mesh at each face, not linked", ru: несвязанные сетки у обеих граней, uk: незв'язані сітки біля обох граней}
        single_mesh: {en: a single mesh, ru: одна сетка, uk: одна сітка}
        none: {en: none, ru: нет, uk: немає}
    vertical_bar_diameter: {unit: mm, en: diameter of the vertical bars, ru: диаметр вертикальных стержней, uk: діаметр вертикальних стрижнів,
      help: {en: The nominal diameter from the bar schedule; the smallest if they differ., ru: Номинальный диаметр по спецификации арматуры; из разных — наименьший., uk: Номінальний діаметр за специфікацією арматури; з різних — найменший.}}
    vertical_bar_spacing: {unit: mm, en: spacing of the vertical bars or cages, ru: шаг вертикальных стержней или каркасов, uk: крок вертикальних стрижнів або каркасів,
      help: {en: "Between bar centres at one face, in the field of the wall; the largest.", ru: "Между осями стержней у одной грани, по полю стены; наибольший.", uk: "Між осями стрижнів біля однієї грані, по полю стіни; найбільший."}}
    horizontal_bar_diameter: {unit: mm, en: diameter of the horizontal bars, ru: диаметр горизонтальных стержней, uk: діаметр горизонтальних стрижнів,
      help: {en: The nominal diameter from the bar schedule; the smallest if they differ., ru: Номинальный диаметр по спецификации арматуры; из разных — наименьший., uk: Номінальний діаметр за специфікацією арматури; з різних — найменший.}}
    horizontal_bar_spacing: {unit: mm, en: spacing of the horizontal bars, ru: шаг горизонтальных стержней, uk: крок горизонтальних стрижнів,
      help: {en: "Between bar centres at one face, in the field of the wall; the largest.", ru: "Между осями стержней у одной грани, по полю стены; наибольший.", uk: "Між осями стрижнів біля однієї грані, по полю стіни; найбільший."}}
    vertical_face_steel: {unit: "%", en: "vertical steel at one face, over the wall section", ru: "вертикальная арматура у одной грани, доля сечения стены", uk: "вертикальна арматура біля однієї грані, частка перерізу стіни",
      help: {en: The area of one bar divided by its spacing and by the thickness of the wall., ru: "Площадь одного стержня, делённая на его шаг и на толщину стены.", uk: "Площа одного стрижня, поділена на його крок і на товщину стіни."}}
    horizontal_face_steel: {unit: "%", en: "horizontal steel at one face, over the wall section", ru: "горизонтальная арматура у одной грани, доля сечения стены", uk: "горизонтальна арматура біля однієї грані, частка перерізу стіни",
      help: {en: The area of one bar divided by its spacing and by the thickness of the wall., ru: "Площадь одного стержня, делённая на его шаг и на толщину стены.", uk: "Площа одного стрижня, поділена на його крок і на товщину стіни."}}
    out_of_plane_steel: {type: boolean, default: false, en: the field steel is required by out-of-plane design, ru: арматура поля стены требуется по расчёту из плоскости, uk: арматура поля стіни потрібна за розрахунком із площини}
    splices_staggered: {type: boolean, en: the splices are staggered, ru: стыки выполнены вразбежку, uk: стики виконано врозбіг,
      help: {en: Neighbouring bars are spliced at different levels., ru: Соседние стержни стыкуются в разных уровнях., uk: Сусідні стрижні стикуються на різних рівнях.}}
    sandwich_panel: {type: boolean, en: a multi-layer panel, ru: многослойная панель, uk: багатошарова панель,
      help: {en: It has insulation between a bearing layer and an outer one., ru: Между несущим и наружным слоями есть утеплитель., uk: Між несучим і зовнішнім шарами є утеплювач.}}
    bearing_layer_thickness: {unit: mm, en: thickness of the inner bearing layer, ru: толщина внутреннего несущего слоя, uk: товщина внутрішнього несучого шару,
      help: {en: "The concrete layer that carries the floors, without insulation or the outer layer.", ru: "Слой бетона, несущий перекрытия, без утеплителя и наружного слоя.", uk: "Шар бетону, що несе перекриття, без утеплювача й зовнішнього шару."}}
  opening:
    distance_to_inner_wall: {unit: m, sign: non_negative, en: distance to the nearest inner wall, ru: расстояние до ближайшей внутренней стены, uk: відстань до найближчої внутрішньої стіни}
  pier:
    cage_bars: {type: bars, en: longitudinal bars of a concrete pier, ru: продольная арматура бетонного простенка, uk: поздовжня арматура бетонного простінка,
      help: {en: "Number and diameter of all bars along it in one cross-section, such as 4d12 or 2d16+2d12.", ru: "Число и диаметр всех продольных стержней в одном сечении, например 4d12 или 2d16+2d12.", uk: "Кількість і діаметр усіх поздовжніх стрижнів в одному перерізі, наприклад 4d12 або 2d16+2d12."}}
    cage_hoop_spacing: &cage_hoop_spacing {unit: mm, en: spacing of the hoops or transverse bars of its cage, ru: шаг хомутов или поперечных стержней каркаса, uk: крок хомутів або поперечних стрижнів каркаса,
      help: {en: The largest distance between their centres along the member., ru: Наибольшее расстояние между их осями вдоль элемента., uk: Найбільша відстань між їхніми осями вздовж елемента.}}
    space_cage: &space_cage {type: boolean, en: reinforced by a space cage with closed hoops or cross bars, ru: пространственный каркас с замкнутыми хомутами или поперечными стержнями, uk: просторовий каркас із замкнутими хомутами або поперечними стрижнями,
      help: {en: Bars at all corners of the section are joined by cross steel; a flat cage means no., ru: Стержни во всех углах сечения объединены поперечной арматурой; при плоском каркасе — нет., uk: Стрижні в усіх кутах перерізу об'єднано поперечною арматурою; за плоского каркаса — ні.}}
  lintel:
    cage_hoop_spacing: *cage_hoop_spacing
    space_cage: *space_cage
    bars_restrained: {type: boolean, en: transverse bars hold the compressed bars against buckling, ru: поперечные стержни удерживают сжатые от выпучивания, uk: поперечні стрижні утримують стиснуті від випинання}
    cage_hoop_diameter: {unit: mm, en: diameter of the transverse bars, ru: диаметр поперечных стержней, uk: діаметр поперечних стрижнів,
      help: {en: The nominal diameter from the bar schedule; the smallest if they differ., ru: Номинальный диаметр по спецификации арматуры; из разных — наименьший., uk: Номінальний діаметр за специфікацією арматури; з різних — найменший.}}
    first_hoop_distance: {unit: mm, sign: non_negative, en: distance from the support to the first transverse bar, ru: расстояние от опоры до первого поперечного стержня, uk: відстань від опори до першого поперечного стрижня}
    diagonal_cage: {type: boolean, default: false, en: a deep lintel with diagonal cages, ru: высокая перемычка с диагональными каркасами, uk: висока перемичка з діагональними каркасами,
      help: {en: Two inclined cages cross within the depth of the lintel., ru: Два наклонных каркаса перекрещиваются в пределах высоты перемычки., uk: Два похилі каркаси перехрещуються в межах висоти перемички.}}
    bar_anchorage: {unit: mm, sign: non_negative, en: length of the bars past the edge of the opening, ru: заводка арматуры за грань проёма, uk: заведення арматури за грань прорізу,
      help: {en: "From the side of the opening to the end of the bars, on the shorter side.", ru: От грани проёма до конца стержней; из двух сторон — меньшая., uk: Від грані прорізу до кінця стрижнів; з двох боків — менша.}}
    basic_bar_anchorage: {unit: mm, en: anchorage that the concrete code requires, ru: длина анкеровки по нормам на железобетон, uk: довжина анкерування за нормами на залізобетон,
      help: {en: Calculated for the diameter and class of these bars and this concrete., ru: Вычисленная для диаметра и класса этих стержней и этого бетона., uk: Обчислена для діаметра й класу цих стрижнів і цього бетону.}}
  loggia:
    spans_between_bearing_walls: {type: boolean, en: it runs from one bearing wall to the next, ru: идёт от одной несущей стены до соседней, uk: іде від однієї несучої стіни до сусідньої,
      help: {en: "On the plan, both of its ends are at neighbouring bearing walls.", ru: На плане оба её торца приходятся на соседние несущие стены., uk: На плані обидва її торці припадають на сусідні несучі стіни.}}
    concrete_frame: {type: boolean, en: a reinforced concrete frame stands in the plane of the facade, ru: в плоскости наружной стены есть железобетонная рама, uk: у площині зовнішньої стіни є залізобетонна рама,
      help: {en: Posts and beams close the open front of the loggia on each storey., ru: Стойки и ригели замыкают открытую сторону лоджии на каждом этаже., uk: Стояки й ригелі замикають відкритий бік лоджії на кожному поверсі.}}
