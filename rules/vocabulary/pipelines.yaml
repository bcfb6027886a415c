# Buried pipelines with their fittings, and the pipework inside a building.
subject: {en: Pipelines, ru: Трубопроводы, uk: Трубопроводи}
kinds:
  pipeline: {in: site, list: pipelines, en: pipeline, ru: трубопровод, uk: трубопровід}
  pipe_passage: {in: pipeline, list: passages, en: passage of a pipe through a wall, ru: пропуск трубы через стену, uk: пропуск труби крізь стіну}
  pipe_connection: {in: pipeline, list: connections, en: connection or sharp turn of a pipeline, ru: присоединение или резкий поворот трубопровода, uk: приєднання або різкий поворот трубопроводу}
  manhole: {in: pipeline, list: manholes, en: manhole, ru: смотровой колодец, uk: оглядовий колодязь}
  indoor_pipework: {in: building, list: pipework, en: pipework inside a building, ru: внутренние трубопроводы, uk: внутрішні трубопроводи}
attributes:
  pipeline:
    service:
      type: choice
      en: what it carries
      ru: назначение
      uk: призначення
      help: {en: What the pipe carries. Enter each network separately., ru: Что транспортирует труба. Каждую сеть внесите отдельно., uk: Що транспортує труба. Кожну мережу внесіть окремо.}
      choices: &pipe_services
        water: {en: water supply, ru: водопровод, uk: водопровід}
        sewage: {en: foul or industrial sewage, ru: бытовая или производственная канализация, uk: побутова або виробнича каналізація}
        storm: {en: storm water, ru: ливневая канализация, uk: зливова каналізація}
    pumped: {type: boolean, default: false, en: a sewer under pressure, ru: напорная канализация, uk: напірна каналізація,
      help: {en: Yes if the sewage is pumped; no if it flows by gravity., ru: "Да, если стоки перекачиваются; нет для самотёчной сети.", uk: "Так, якщо стоки перекачують; ні для самопливної мережі."}}
    role:
      type: choice
      en: place in the network
      ru: роль в сети
      uk: роль у мережі
      choices:
        conduit: {en: conduit from the source, ru: водовод, uk: водовід}
        main: {en: main, ru: магистральная линия, uk: магістральна лінія}
        distribution: {en: distribution or local line, ru: разводящая или местная линия, uk: розподільна або місцева лінія}
    material:
      type: choice
      en: material
      ru: материал
      uk: матеріал
      choices: &pipe_materials
        steel: {en: steel, ru: сталь, uk: сталь}
        cast_iron: {en: cast iron, ru: чугун, uk: чавун}
        reinforced_concrete: {en: reinforced concrete, ru: железобетон, uk: залізобетон}
        concrete: {en: plain concrete, ru: неармированный бетон, uk: неармований бетон}
        asbestos_cement: {en: asbestos cement, ru: асбестоцемент, uk: азбестоцемент}
        ceramic: {en: vitrified clay, ru: керамика, uk: кераміка}
        brick: {en: brick, ru: кирпич, uk: цегла}
        plastic: {en: plastic, ru: пластмасса, uk: пластмаса}
    joints:
      type: choice
      en: joints
      ru: стыки
      uk: стики
      choices: &pipe_joints
        rubber_sealed: {en: "flexible, with rubber seals", ru: гибкие с резиновым уплотнением, uk: гнучкі з гумовим ущільненням}
        other_flexible: {en: "flexible, with mastic or packing", ru: гибкие на мастике или сальниковые, uk: гнучкі на мастиці або сальникові}
        welded: {en: welded, ru: сварные, uk: зварні}
        rigid: {en: other rigid joints, ru: иные жёсткие, uk: інші жорсткі}
    working_pressure: {unit: at, en: working gauge pressure, ru: рабочее избыточное давление, uk: робочий надлишковий тиск,
      help: {en: "The highest in normal service, above atmospheric; not the test pressure.", ru: "Наибольшее при нормальной эксплуатации, сверх атмосферного; не испытательное.", uk: "Найбільший за нормальної експлуатації, понад атмосферний; не випробувальний."}}
    cover: {unit: m, sign: non_negative, en: depth to the top of the pipe, ru: глубина заложения до верха трубы, uk: глибина закладання до верху труби}
    critical: {type: boolean, en: its loss would cause an accident or heavy loss, ru: "ответственный: отказ вызовет аварию или большие убытки", uk: "відповідальний: відмова спричинить аварію або великі збитки"}
    secondary: {type: boolean, default: false, en: can be shut off for long without serious trouble, ru: "второстепенный: допускает длительное отключение", uk: "другорядний: допускає тривале вимкнення"}
    soil:
      type: choice
      en: worst soil along it
      ru: худший грунт по трассе
      uk: найгірший ґрунт уздовж траси
      choices:
        stable: {en: stable soil or rock, ru: устойчивый грунт или скала, uk: стійкий ґрунт або скеля}
        saturated: {en: "saturated, other than rock or coarse debris", ru: "водонасыщенный, кроме скального и крупнообломочного", uk: "водонасичений, крім скельного та великоуламкового"}
        liquefiable: {en: saturated and liquefiable, ru: водонасыщенный разжижаемый, uk: водонасичений розріджуваний}
        made_ground: {en: made ground, ru: насыпной, uk: насипний}
        collapsible: {en: collapsible (macroporous), ru: просадочный (макропористый), uk: просідний (макропористий)}
    in_rock: {type: boolean, default: false, en: laid in rock, ru: уложен в скальном грунте, uk: укладений у скельному ґрунті}
    in_coarse_soil: {type: boolean, default: false, en: laid in coarse debris or dense gravel, ru: уложен в крупнообломочном или плотном гравелистом грунте, uk: укладений у великоуламковому або щільному гравелистому ґрунті}
    coarse_soil_thickness: {unit: m, en: thickness of that coarse soil, ru: мощность крупнообломочного или гравелистого грунта, uk: потужність великоуламкового або гравелистого ґрунту}
    crosses_soil_boundary: {type: boolean, default: false, en: crosses between soils of very different seismic behaviour, ru: пересекает границу резко различных грунтов, uk: перетинає межу різко відмінних ґрунтів}
    crosses_fault: {type: boolean, default: false, en: crosses a tectonic disturbance, ru: пересекает тектоническое нарушение, uk: перетинає тектонічне порушення,
      help: {en: Compare its route with the faults shown in the survey., ru: "Сопоставьте трассу с разломами, показанными в изысканиях.", uk: "Зіставте трасу з розломами, показаними у вишукуваннях."}}
    fault_compensators: {type: boolean, en: has compensators and elastic joints at the fault, ru: на разломе есть компенсаторы и упругие стыки, uk: на розломі є компенсатори та пружні стики,
      help: {en: See the detail of the crossing; yes only if it has both., ru: "По узлу пересечения; да, только если есть и то и другое.", uk: "За вузлом перетину; так, лише якщо є і те, і те."}}
    pipe_grade_steps_up: {type: integer, en: steps by which the pipe grade exceeds the non-seismic one, ru: на сколько разрядов марка труб выше обычной, uk: на скільки розрядів марка труб вища за звичайну}
    parallel_strong_line: {type: boolean, en: a metal or reinforced concrete conduit runs in parallel, ru: есть параллельный металлический или железобетонный водовод, uk: є паралельний металевий або залізобетонний водовід}
    prestressed_spiral: {type: boolean, en: has prestressed spiral steel, ru: есть напряжённая спиральная арматура, uk: є напружена спіральна арматура}
    steel_cylinder: {type: boolean, en: has a steel cylinder, ru: есть стальной цилиндр, uk: є сталевий циліндр}
    prestressed_lengthwise: {type: boolean, en: has prestressed longitudinal steel, ru: есть напряжённая продольная арматура, uk: є напружена поздовжня арматура}
    cast_in_place: {type: boolean, default: false, en: a collector cast in place, ru: набивной коллектор, uk: набивний колектор}
    extra_longitudinal_steel: {type: boolean, en: has strengthened longitudinal steel, ru: продольная арматура усилена, uk: поздовжню арматуру підсилено}
    full_strength_welds: {type: boolean, en: welds are as strong as the pipe, ru: сварные стыки равнопрочны трубе, uk: зварні стики рівноміцні трубі}
    manual_gas_welding: {type: boolean, en: welded by hand with gas, ru: применена ручная газовая сварка, uk: застосовано ручне газове зварювання}
    weld_sleeves: {type: boolean, en: welds are strengthened with sleeves, ru: сварные стыки усилены накладными муфтами, uk: зварні стики підсилено накладними муфтами}
    line_count: {type: integer, min: 1, en: parallel lines, ru: число параллельных линий, uk: кількість паралельних ліній}
    cross_connected: {type: boolean, en: the lines are cross-connected, ru: между линиями есть перемычки, uk: між лініями є перемички}
    supply_after_two_breaks: {unit: "%", en: share of fire and drinking flow delivered after two breaks, ru: доля пожарного и питьевого расхода при двух авариях, uk: частка пожежної та питної витрати за двох аварій}
    industry_supplied_after_two_breaks: {type: boolean, en: "industry, if any, keeps its emergency flow after two breaks", ru: "при двух авариях обеспечен аварийный расход предприятий, если они есть", uk: "за двох аварій забезпечено аварійну витрату підприємств, якщо вони є"}
    junctions_in_manholes: {type: boolean, en: every branch and junction is in a manhole, ru: все ответвления и узлы находятся в колодцах, uk: усі відгалуження та вузли розміщено в колодязях}
    bends_in_manholes: {type: boolean, en: every bend is in a manhole, ru: все повороты находятся в колодцах, uk: усі повороти розміщено в колодязях}
    branches_valved: {type: boolean, en: every branch has a valve, ru: на всех ответвлениях есть запорная арматура, uk: на всіх відгалуженнях є запірна арматура}
    service_life: {unit: year, en: design life of the pipes, ru: расчётная долговечность труб, uk: розрахункова довговічність труб}
    required_service_life: {unit: year, en: service life of the system or buildings served, ru: срок эксплуатации системы или обслуживаемых зданий, uk: "строк експлуатації системи або будівель, які обслуговуються"}
    seismic_analysis: {type: boolean, en: analysed for seismic action, ru: рассчитан на сейсмическое воздействие, uk: розрахований на сейсмічний вплив}
    joints_carry_thrust: {type: boolean, en: the joints can carry the forces in the pipe, ru: стыки воспринимают усилия в трубопроводе, uk: стики сприймають зусилля в трубопроводі}
    thrust_blocks: {type: boolean, en: has anchors and thrust blocks, ru: есть крепления и упоры, uk: є кріплення та упори}
  pipe_passage:
    into:
      type: choice
      en: what the pipe enters
      ru: куда входит труба
      uk: куди входить труба
      choices:
        building: {en: building or dry structure, ru: здание или сухое сооружение, uk: будівля або суха споруда}
        manhole: {en: manhole, ru: колодец, uk: колодязь}
        tank: {en: structure filled with water, ru: "сооружение, заполняемое водой", uk: "споруда, що заповнюється водою"}
    elastic_seal: {type: boolean, en: "packed elastically, not built in rigidly", ru: "заделка упругая, не жёсткая", uk: "закладення пружне, не жорстке"}
    clearance: {unit: cm, sign: non_negative, en: least gap between pipe and wall, ru: наименьший зазор между трубой и кладкой, uk: найменший зазор між трубою та кладкою}
    vertical_clearance: {unit: cm, sign: non_negative, en: vertical gap between pipe and wall, ru: зазор по высоте, uk: зазор по висоті}
    sleeved: {type: boolean, en: passes through a cast-in sleeve, ru: проходит через закладной патрубок, uk: проходить крізь закладний патрубок}
    watertight: {type: boolean, en: the seal is watertight, ru: заделка водонепроницаема, uk: закладення водонепроникне}
    seal_life: {unit: year, en: design life of the seal, ru: долговечность упругой заделки, uk: довговічність пружного закладення}
    compensator: {type: boolean, en: has a movement compensator, ru: есть деформационный компенсатор, uk: є деформаційний компенсатор}
  pipe_connection:
    flexible: {type: boolean, en: lets the pipe ends turn and slide, ru: допускает угловые и продольные перемещения, uk: допускає кутові та поздовжні переміщення}
    strengthened_weld: {type: boolean, default: false, en: made with a strengthened weld, ru: выполнено усиленным сварным стыком, uk: виконано підсиленим зварним стиком}
    to_brittle_part: {type: boolean, en: joins cast iron or other brittle equipment, ru: примыкает к чугунной или иной хрупкой детали, uk: примикає до чавунної або іншої крихкої деталі}
  manhole:
    depth: {unit: m, en: depth, ru: глубина заложения, uk: глибина закладання}
    base:
      type: choice
      en: base
      ru: основание
      uk: основа
      choices:
        concrete: {en: concrete floor, ru: бетонное днище, uk: бетонне днище}
        firm_soil: {en: soil that does not deform, ru: недеформируемый грунт, uk: недеформівний ґрунт}
        soft_soil: {en: deformable soil, ru: деформируемый грунт, uk: деформівний ґрунт}
    precast: {type: boolean, en: has precast walls, ru: стены сборные, uk: стіни збірні}
    walls_reinforced: {type: boolean, en: "the walls are reinforced, at least to the standard design", ru: стены армированы не слабее типового проекта, uk: стіни армовано не слабше за типовий проєкт}
    walls_analysed: {type: boolean, en: the walls are checked by calculation, ru: стены проверены расчётом, uk: стіни перевірено розрахунком}
    joints_caulked: {type: boolean, en: wall joints are caulked, ru: швы стен зачеканены, uk: шви стін закарбовано}
    base_mesh: {type: boolean, default: false, en: the floor is reinforced with mesh, ru: днище армировано сеткой, uk: днище армовано сіткою}
    base_bar_diameter: {unit: mm, en: diameter of the floor bars or mesh wires, ru: диаметр стержней днища, uk: діаметр стрижнів днища}
    base_bar_spacing: {unit: mm, en: spacing of the floor bars or mesh wires, ru: шаг стержней днища, uk: крок стрижнів днища}
  indoor_pipework:
    service: {type: choice, en: what it carries, ru: назначение, uk: призначення, choices: *pipe_services}
    material: {type: choice, en: material, ru: материал, uk: матеріал, choices: *pipe_materials}
    joints: {type: choice, en: joints, ru: стыки, uk: стики, choices: *pipe_joints}
    fixed_to_structure: {type: boolean, en: fixed to load-bearing members, ru: закреплены к несущим конструкциям, uk: закріплено до несучих конструкцій}
    risers_fixed_each_storey: {type: boolean, en: risers are fixed at every storey, ru: стояки закреплены на каждом этаже, uk: стояки закріплено на кожному поверсі}
    riser_compensators: {type: boolean, en: riser fixings take up movement, ru: крепления стояков имеют компенсаторы, uk: кріплення стояків мають компенсатори}
    riser_location:
      type: choice
      en: where the risers run
      ru: где проложены стояки
      uk: де прокладено стояки
      choices:
        interior_wall: {en: on interior walls, ru: у внутренних стен, uk: біля внутрішніх стін}
        stair_wall: {en: on stairwell walls, ru: у стен лестничных клеток, uk: біля стін сходових кліток}
        service_core: {en: in sanitary units or service shafts, ru: в сантехнических блоках или шахтах, uk: у сантехнічних блоках або шахтах}
        exterior_wall: {en: on exterior walls, ru: у наружных стен, uk: біля зовнішніх стін}
        partition: {en: on partitions, ru: у перегородок, uk: біля перегородок}
