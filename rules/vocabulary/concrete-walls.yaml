# Buildings of large panels and of monolithic concrete walls.
subject: {en: Panel and monolithic walls, ru: Панельные и монолитные стены, uk: Панельні та монолітні стіни}
attributes:
  compartment:
    wall_system:
      type: choice
      en: system of monolithic walls
      ru: система монолитных стен
      uk: система монолітних стін
      choices:
        cross_wall: {en: crossing walls, ru: перекрёстно-стеновая, uk: перехресно-стінова}
        core: {en: one or more cores, ru: ствольная, uk: стовбурна}
        one_way: {en: bearing walls in one direction, ru: несущие стены одного направления, uk: несучі стіни одного напрямку}
    core_system_justified: {type: boolean, default: false, en: a feasibility study supports the core system, ru: ствольная система технико-экономически обоснована, uk: стовбурну систему техніко-економічно обґрунтовано}
    outer_walls_bearing: {type: boolean, en: the outer walls are load-bearing, ru: наружные стены несущие, uk: зовнішні стіни несучі}
    inner_longitudinal_walls: {type: integer, en: number of inner longitudinal bearing walls, ru: число внутренних продольных несущих стен, uk: кількість внутрішніх поздовжніх несучих стін}
    inner_transverse_walls: {type: integer, en: number of inner transverse bearing walls, ru: число внутренних поперечных несущих стен, uk: кількість внутрішніх поперечних несучих стін}
    inner_walls_straight: {type: boolean, en: the inner walls have no offsets in plan, ru: внутренние стены без изломов в плане, uk: внутрішні стіни без зламів у плані}
    inner_walls_run_through: {type: boolean, en: the inner walls run unbroken between the outer walls, ru: "внутренние стены сквозные, без разрывов", uk: "внутрішні стіни наскрізні, без розривів"}
    top_storey_stiffness_ratio: {unit: "%", en: stiffness of the top storey over that of the one below, ru: жёсткость верхнего этажа относительно нижележащего, uk: жорсткість верхнього поверху відносно нижчого}
    room_sized_wall_panels: {type: boolean, en: the wall panels are room-sized, ru: стеновые панели размером на комнату, uk: стінові панелі розміром на кімнату}
    floor_panels_per_room: {type: integer, en: floor panels to a room, ru: число панелей перекрытия на комнату, uk: кількість панелей перекриття на кімнату}
    floor_panels_joined: {type: boolean, en: the floor panels of a room are joined together, ru: панели перекрытия комнаты состыкованы между собой, uk: панелі перекриття кімнати зістиковано між собою}
    panel_room_span: {unit: m, en: smallest cross-wall spacing where a room has several floor panels, ru: наименьший шаг поперечных стен при составных панелях перекрытия, uk: найменший крок поперечних стін за складених панелей перекриття}
    panel_connection:
      type: choice
      en: connection of the panels
      ru: соединение панелей
      uk: з'єднання панелей
      choices:
        welded: {en: welded starter bars or embedded plates, ru: сварка выпусков или закладных деталей, uk: зварювання випусків або закладних деталей}
        bolted: {en: bolts, ru: болты, uk: болти}
        loops: {en: "loops or hooks, not welded", ru: петли или скобы без сварки, uk: петлі або скоби без зварювання}
        none: {en: no steel connection, ru: без стальных связей, uk: без сталевих в'язей}
    panel_joints_grouted: {type: boolean, en: vertical and horizontal joints are filled with fine concrete, ru: вертикальные и горизонтальные стыки замоноличены мелкозернистым бетоном, uk: вертикальні й горизонтальні стики замонолічено дрібнозернистим бетоном}
    panel_grout_low_shrinkage: {type: boolean, en: the joint concrete has low shrinkage, ru: бетон стыков с пониженной усадкой, uk: бетон стиків зі зниженою усадкою}
    panel_grout_class: {type: concrete_class, en: class of the joint concrete, ru: класс бетона замоноличивания, uk: клас бетону замонолічування}
    dry_vertical_joints_justified: {type: boolean, default: false, en: "vertical joints on embedded plates alone are justified, and the horizontal ones are grouted and keyed", ru: обоснованы вертикальные стыки только на закладных; горизонтальные замоноличены и имеют шпонки, uk: обґрунтовано вертикальні стики лише на закладних; горизонтальні замонолічено й мають шпонки}
    panel_edges_keyed: {type: boolean, en: the joined panel edges are grooved or toothed, ru: стыкуемые грани панелей рифлёные или зубчатые, uk: стиковані грані панелей рифлені або зубчасті}
    panel_key_depth: {unit: mm, sign: non_negative, en: depth of the keys and teeth, ru: глубина шпонок и зубьев, uk: глибина шпонок і зубів}
    floor_bars_joined_to_wall_bars: {type: boolean, en: "at outer walls and seams, floor starter bars are welded to, or to steel round, the vertical wall bars", ru: у наружных стен и швов выпуски перекрытий сварены с вертикальной арматурой стен или с охватывающей её арматурой, uk: біля зовнішніх стін і швів випуски перекриттів зварено з вертикальною арматурою стін або з арматурою навколо неї}
    panel_inserts: {type: boolean, en: "wall, partition and floor panels all have embedded steel connectors", ru: "все панели стен, перегородок и перекрытий имеют закладные детали", uk: "усі панелі стін, перегородок і перекриттів мають закладні деталі"}
    panel_insert_spacing: {unit: m, en: spacing of the embedded connectors, ru: шаг закладных деталей, uk: крок закладних деталей}
    panel_inserts_welded_to_bars: {type: boolean, en: the embedded connectors are welded to the main bars, ru: закладные детали приварены к рабочей арматуре, uk: закладні деталі приварено до робочої арматури}
    joint_steel_covered: {type: boolean, en: steel in the joints is covered with concrete or mortar, ru: сталь в стыках защищена бетоном или раствором, uk: сталь у стиках захищено бетоном або розчином}
    panel_tie_area: {unit: cm2/m, sign: non_negative, en: "least steel across a panel joint, per metre", ru: наименьшее сечение связей на метр стыка панелей, uk: найменший переріз в'язей на метр стику панелей}
    junction_bars: {type: bars, en: vertical bars at wall junctions and steps in thickness, ru: вертикальная арматура в пересечениях стен и местах перепада толщины, uk: вертикальна арматура в перетинах стін і місцях зміни товщини}
    junction_bars_continuous: {type: boolean, en: the junction bars run the full height, ru: арматура пересечений непрерывна на всю высоту, uk: арматура перетинів неперервна на всю висоту}
    junction_bars_welded: {type: boolean, en: the junction bars are spliced by welding, ru: арматура пересечений стыкуется сваркой, uk: арматура перетинів стикується зварюванням}
    junction_bars_in_cavities: {type: boolean, en: the junction bars lie in grouted cavities between panels, ru: арматура пересечений лежит в замоноличиваемых полостях, uk: арматура перетинів лежить у замонолічуваних порожнинах}
    cavity_crossed_by_bars: {type: boolean, en: horizontal bars cross the grouted cavities, ru: полости пересекает горизонтальная арматура, uk: порожнини перетинає горизонтальна арматура}
    junction_steel_share: {unit: "%", en: share of the calculated vertical steel placed at the junction or in the outer panel, ru: доля расчётной вертикальной арматуры в самом пересечении или наружной панели, uk: частка розрахункової вертикальної арматури в самому перетині}
    junction_steel_reach: {unit: m, en: distance from the junction within which the rest is placed, ru: "расстояние от пересечения, в пределах которого лежит остальная арматура", uk: "відстань від перетину, у межах якої лежить решта арматури"}
    opening_edge_bars: {type: bars, en: least vertical bars at the edge of an opening, ru: наименьшая вертикальная арматура у грани проёма, uk: найменша вертикальна арматура біля грані прорізу}
    openings_edged_with_bars: {type: boolean, superseded_by: compartment.opening_edge_bars, en: the openings are edged with vertical bars, ru: проёмы окаймлены вертикальной арматурой, uk: прорізи облямовано вертикальною арматурою}
    openings_stacked: {type: boolean, en: the openings line up from storey to storey, ru: проёмы расположены регулярно по высоте, uk: прорізи розташовано регулярно за висотою}
    opening_bars_spliced: {type: boolean, en: the bars at openings are spliced at each storey, ru: арматура у проёмов стыкуется поэтажно, uk: арматура біля прорізів стикується поповерхово}
    boundary_hoops_closed: {type: boolean, en: bars at junctions and openings are held by closed hoops, ru: арматура пересечений и граней проёмов объединена замкнутыми хомутами, uk: арматуру перетинів і граней прорізів об'єднано замкнутими хомутами}
    boundary_hoop_spacing: {unit: mm, en: spacing of those hoops, ru: шаг этих хомутов, uk: крок цих хомутів}
    boundary_hoop_diameter: {unit: mm, en: diameter of those hoops, ru: диаметр этих хомутов, uk: діаметр цих хомутів}
    wall_bar_layout_constant: {type: boolean, en: wall bars keep their number and spacing up the building, ru: число и шаг стержней стен постоянны по высоте, uk: кількість і крок стрижнів стін сталі за висотою}
    vertical_joint_steel: {unit: cm2/m, sign: non_negative, en: "horizontal steel across a vertical wall joint, per metre", ru: горизонтальная арматура на метр вертикального стыка стен, uk: горизонтальна арматура на метр вертикального стику стін}
    vertical_joint_shear: {unit: kN/m, sign: non_negative, en: "design shear in that joint, per metre", ru: расчётное усилие сдвига на метр этого стыка, uk: розрахункове зусилля зсуву на метр цього стику}
    vertical_joint_steel_strength: {unit: MPa, en: design tensile strength of that steel, ru: расчётное сопротивление этой арматуры растяжению, uk: розрахунковий опір цієї арматури розтягу}
  wall:
    wall_reinforcement:
      type: choice
      en: reinforcement of a concrete wall
      ru: армирование бетонной стены
      uk: армування бетонної стіни
      choices:
        space_cages: {en: space cages, ru: пространственные каркасы, uk: просторові каркаси}
        linked_meshes: {en: "a mesh at each face, linked", ru: связанные сетки у обеих граней, uk: зв'язані сітки біля обох граней}
        separate_meshes: {en: "a mesh at each face, not linked", ru: несвязанные сетки у обеих граней, uk: незв'язані сітки біля обох граней}
        single_mesh: {en: a single mesh, ru: одна сетка, uk: одна сітка}
        none: {en: none, ru: нет, uk: немає}
    vertical_bar_diameter: {unit: mm, en: diameter of the vertical bars, ru: диаметр вертикальных стержней, uk: діаметр вертикальних стрижнів}
    vertical_bar_spacing: {unit: mm, en: spacing of the vertical bars or cages, ru: шаг вертикальных стержней или каркасов, uk: крок вертикальних стрижнів або каркасів}
    horizontal_bar_diameter: {unit: mm, en: diameter of the horizontal bars, ru: диаметр горизонтальных стержней, uk: діаметр горизонтальних стрижнів}
    horizontal_bar_spacing: {unit: mm, en: spacing of the horizontal bars, ru: шаг горизонтальных стержней, uk: крок горизонтальних стрижнів}
    vertical_face_steel: {unit: "%", en: "vertical steel at one face, over the wall section", ru: "вертикальная арматура у одной грани, доля сечения стены", uk: "вертикальна арматура біля однієї грані, частка перерізу стіни"}
    horizontal_face_steel: {unit: "%", en: "horizontal steel at one face, over the wall section", ru: "горизонтальная арматура у одной грани, доля сечения стены", uk: "горизонтальна арматура біля однієї грані, частка перерізу стіни"}
    out_of_plane_steel: {type: boolean, default: false, en: the field steel is required by out-of-plane design, ru: арматура поля стены требуется по расчёту из плоскости, uk: арматура поля стіни потрібна за розрахунком із площини}
    splices_staggered: {type: boolean, en: the splices are staggered, ru: стыки выполнены вразбежку, uk: стики виконано врозбіг}
    sandwich_panel: {type: boolean, en: a multi-layer panel, ru: многослойная панель, uk: багатошарова панель}
    bearing_layer_thickness: {unit: mm, en: thickness of the inner bearing layer, ru: толщина внутреннего несущего слоя, uk: товщина внутрішнього несучого шару}
  opening:
    distance_to_inner_wall: {unit: m, sign: non_negative, en: distance to the nearest inner wall, ru: расстояние до ближайшей внутренней стены, uk: відстань до найближчої внутрішньої стіни}
  pier:
    cage_bars: {type: bars, en: longitudinal bars of a concrete pier, ru: продольная арматура бетонного простенка, uk: поздовжня арматура бетонного простінка}
    cage_hoop_spacing: &cage_hoop_spacing {unit: mm, en: spacing of the hoops or transverse bars of its cage, ru: шаг хомутов или поперечных стержней каркаса, uk: крок хомутів або поперечних стрижнів каркаса}
    space_cage: &space_cage {type: boolean, en: reinforced by a space cage with closed hoops or cross bars, ru: пространственный каркас с замкнутыми хомутами или поперечными стержнями, uk: просторовий каркас із замкнутими хомутами або поперечними стрижнями}
  lintel:
    cage_hoop_spacing: *cage_hoop_spacing
    space_cage: *space_cage
    bars_restrained: {type: boolean, en: transverse bars hold the compressed bars against buckling, ru: поперечные стержни удерживают сжатые от выпучивания, uk: поперечні стрижні утримують стиснуті від випинання}
    cage_hoop_diameter: {unit: mm, en: diameter of the transverse bars, ru: диаметр поперечных стержней, uk: діаметр поперечних стрижнів}
    first_hoop_distance: {unit: mm, sign: non_negative, en: distance from the support to the first transverse bar, ru: расстояние от опоры до первого поперечного стержня, uk: відстань від опори до першого поперечного стрижня}
    diagonal_cage: {type: boolean, default: false, en: a deep lintel with diagonal cages, ru: высокая перемычка с диагональными каркасами, uk: висока перемичка з діагональними каркасами}
    bar_anchorage: {unit: mm, sign: non_negative, en: length of the bars past the edge of the opening, ru: заводка арматуры за грань проёма, uk: заведення арматури за грань прорізу}
    basic_bar_anchorage: {unit: mm, en: anchorage that the concrete code requires, ru: длина анкеровки по нормам на железобетон, uk: довжина анкерування за нормами на залізобетон}
  loggia:
    spans_between_bearing_walls: {type: boolean, en: it runs from one bearing wall to the next, ru: идёт от одной несущей стены до соседней, uk: іде від однієї несучої стіни до сусідньої}
    concrete_frame: {type: boolean, en: a reinforced concrete frame stands in the plane of the facade, ru: в плоскости наружной стены есть железобетонная рама, uk: у площині зовнішньої стіни є залізобетонна рама}
