# Repairs to panel and timber buildings, stoves and pipes.
subject: {en: "Repair of panels, timber and pipes", ru: "Восстановление панелей, дерева и труб", uk: "Відновлення панелей, деревини й труб"}
kinds:
  panel_repair: {in: building, list: panel_repairs, expected_if: existing, en: repair of a panel or its joint, ru: ремонт панели или стыка, uk: ремонт панелі або стику}
  timber_repair: {in: building, list: timber_repairs, expected_if: existing, en: repair of timberwork, ru: ремонт деревянной конструкции, uk: ремонт дерев’яної конструкції}
  stove_repair: {in: building, list: stove_repairs, expected_if: existing, en: strengthening of a stove or flue, ru: усиление печи или трубы, uk: підсилення печі або труби}
  pipe_repair: {in: building, list: pipe_repairs, expected_if: existing, en: repair of building services, ru: восстановление инженерной сети, uk: відновлення інженерної мережі}
attributes:
  panel_repair:
    method:
      type: choice
      en: kind of repair
      ru: вид ремонта
      uk: вид ремонту
      choices:
        crack_filling: {en: filling of small cracks, ru: заделка мелких трещин, uk: закладання дрібних тріщин}
        mesh_and_shotcrete: {en: mesh and shotcrete, ru: сетка с торкретом, uk: сітка з торкретом}
        outer_frame: {en: outer steel frame, ru: внешний металлический каркас, uk: зовнішній металевий каркас}
        replacement: {en: panel taken down, ru: демонтаж панели, uk: демонтаж панелі}
        spall_repair: {en: repair of a spall, ru: заделка выкола, uk: закладання відколу}
        staple: {en: steel staple across a joint, ru: стальная скоба в стыке, uk: сталева скоба в стику}
        polymer_key: {en: polymer key across a joint, ru: полимерная шпонка, uk: полімерна шпонка}
    filler_strength: {unit: MPa, en: strength of the filling mortar, ru: прочность раствора заделки, uk: міцність розчину закладення}
    panel_strength: {unit: MPa, en: strength of the concrete of the panel, ru: прочность бетона панели, uk: міцність бетону панелі}
    cracked_below_design_intensity: {type: boolean, en: its bearing part cracked in an earthquake below the design one, ru: несущая часть треснула при землетрясении слабее расчётного, uk: "несуча частина тріснула під час землетрусу, слабшого за розрахунковий",
      help: {en: Compare the intensity that was felt with the one that the building was designed for., ru: "Сравните фактическую интенсивность с той, на которую рассчитано здание.", uk: "Порівняйте фактичну інтенсивність із тією, на яку розраховано будівлю."}}
    new_concrete_class: {type: concrete_class, en: class of the new concrete, ru: класс нового бетона, uk: клас нового бетону}
    existing_concrete_class: {type: concrete_class, en: class of the existing concrete, ru: класс существующего бетона, uk: клас наявного бетону}
    starters_welded: {type: boolean, en: new steel is welded to the cage of the panel, ru: выпуски приварены к каркасу панели, uk: випуски приварено до каркаса панелі}
    staple_diameter: {unit: mm, en: diameter of the staple, ru: диаметр скобы, uk: діаметр скоби}
    groove_width: {unit: cm, en: width of the groove, ru: ширина паза, uk: ширина паза}
    groove_reaches_bars: {type: boolean, en: the groove reaches the main bars, ru: паз доходит до рабочей арматуры, uk: паз сягає робочої арматури}
    loops_round_bars: {type: boolean, en: the staple loops round the main bars, ru: скоба охватывает рабочую арматуру петлёй, uk: скоба охоплює робочу арматуру петлею}
  timber_repair:
    method:
      type: choice
      en: kind of repair
      ru: вид ремонта
      uk: вид ремонту
      choices:
        replacement: {en: member replaced, ru: замена элемента, uk: заміна елемента}
        reseating: {en: log walls put back on the foundation, ru: возврат сруба на фундамент, uk: повернення зрубу на фундамент}
        boarding: {en: added boarding, ru: дополнительная обшивка, uk: додаткова обшивка}
        relaying: {en: log courses relaid, ru: переборка венцов, uk: перебирання вінців}
        joint: {en: joint strengthened, ru: усиление стыка, uk: підсилення стику}
    as_strong_as_original: {type: boolean, en: the new member is at least as strong as the old, ru: новый элемент не слабее прежнего, uk: новий елемент не слабший за попередній}
    anchored_at_corners: {type: boolean, en: the logs are anchored to the foundation at the corners, ru: венцы закреплены к фундаменту по углам, uk: вінці закріплено до фундаменту в кутах}
    anchor_diameter: {unit: mm, en: diameter of the anchors, ru: диаметр анкеров, uk: діаметр анкерів}
    tongued_boards: {type: boolean, en: the outer face is clad in tongued boards, ru: наружная сторона обшита шпунтованными досками, uk: зовнішній бік обшито шпунтованими дошками}
    boards_at_angle: {type: boolean, en: the boards run at an angle to the logs or old boards, ru: доски идут под углом к венцам или прежней обшивке, uk: дошки йдуть під кутом до вінців або попередньої обшивки}
    course_fixing:
      type: choice
      en: fixing between courses
      ru: крепление венцов
      uk: кріплення вінців
      choices:
        dowels: {en: hardwood dowels, ru: шпонки из твёрдой древесины, uk: шпонки з твердої деревини}
        pins: {en: steel pins, ru: металлические штыри, uk: металеві штирі}
        cups: {en: cups cut in the logs, ru: чашки в брёвнах, uk: чашки в колодах}
        none: {en: none, ru: нет, uk: немає}
    fixing_spacing: {unit: m, en: spacing of the dowels or pins, ru: шаг шпонок или штырей, uk: крок шпонок або штирів}
    fixing_diameter: {unit: mm, en: diameter of the dowels or pins, ru: диаметр шпонок или штырей, uk: діаметр шпонок або штирів}
    fixing_depth: {unit: mm, en: depth of the fixing in the log below, ru: заглубление в нижний венец, uk: заглиблення в нижній вінець}
    steel_shoes: {type: boolean, en: steel shoes or collars keep the joint from splitting, ru: стальные башмаки или обоймы исключают скалывание, uk: сталеві башмаки або обойми унеможливлюють сколювання}
  stove_repair:
    angle_frame: {type: boolean, en: a frame of steel angles encloses it, ru: устроен каркас из уголков, uk: влаштовано каркас із кутників}
    fixed_to_floors: {type: boolean, en: the frame is fixed to the floors and the roof, ru: каркас закреплён к перекрытиям и покрытию, uk: каркас закріплено до перекриттів і покриття}
    fireproof_packing: {type: boolean, en: the fixings pass through fireproof insulation, ru: крепления выполнены через огнеупорную изоляцию, uk: кріплення виконано через вогнетривку ізоляцію}
  pipe_repair:
    damaged_lengths_replaced: {type: boolean, en: every damaged length is replaced, ru: все повреждённые участки заменены, uk: усі пошкоджені ділянки замінено}
    junctions_fixed: {type: boolean, en: junctions and bends are fixed to the structure, ru: узлы и повороты закреплены к несущим конструкциям, uk: вузли й повороти закріплено до несучих конструкцій}
    elastic_pads: {type: boolean, en: the fixings have elastic pads, ru: крепления имеют упругие прокладки, uk: кріплення мають пружні прокладки}
    enters_building: {type: boolean, en: includes an entry into the building, ru: включает ввод в здание, uk: містить увід у будівлю,
      help: {en: The repaired length passes through a wall or foundation., ru: Ремонтируемый участок проходит сквозь стену или фундамент., uk: "Ділянка, яку ремонтують, проходить крізь стіну або фундамент."}}
    sleeve_thickness: {unit: cm, sign: non_negative, en: wall of the elastic sleeve at the entry, ru: толщина упругой оболочки на вводе, uk: товщина пружної оболонки на вводі,
      help: {en: Of the soft layer between the pipe and the edge of the hole., ru: Для податливого слоя между трубой и краем отверстия., uk: Для податливого шару між трубою та краєм отвору.}}
    light_metal_pipes: {type: boolean, en: "new pipes are of light, strong metal", ru: "новые трубы металлические, лёгкие и прочные", uk: "нові труби металеві, легкі й міцні"}
    flexible_joints: {type: boolean, en: the joints are flexible, ru: стыки гибкие, uk: стики гнучкі}
    manholes_damaged: {type: boolean, default: false, en: manholes are damaged, ru: колодцы повреждены, uk: колодязі пошкоджено,
      help: {en: "Yes if this is so anywhere in it. If left out, it follows from any detail stated of it.", ru: "Да, если это так хотя бы в одном месте. Если не указано, следует из заданных подробностей.", uk: "Так, якщо це так хоча б в одному місці. Якщо не вказано, випливає із заданих подробиць."}}
    manholes_relined: {type: boolean, en: manholes are restored with mesh and stronger concrete, ru: колодцы усилены сетками и более прочным бетоном, uk: колодязі підсилено сітками й міцнішим бетоном,
      help: {en: "Leave it out if there is no such part or material: either answer says that there is.", ru: "Не указывайте, если такой части или материала нет: любой ответ означает, что они есть.", uk: "Не вказуйте, якщо такої частини або матеріалу немає: будь-яка відповідь означає, що вони є."}}
    ground_deformed: {type: boolean, default: false, en: the ground along the route has moved, ru: грунт по трассе деформирован, uk: ґрунт уздовж траси деформовано}
