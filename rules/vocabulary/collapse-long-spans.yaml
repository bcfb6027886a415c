# Long-span structures and the members that the whole of them depends on.
subject: {en: Long spans, ru: Большепролётные конструкции, uk: Великопрогонові конструкції}
kinds:
  key_element: {in: building, list: key_elements, en: key element of a long span, ru: ключевой элемент большепролётного сооружения, uk: ключовий елемент великопрогонової споруди}
attributes:
  building:
    design_service_life: {unit: year, en: design service life, ru: расчётный срок эксплуатации, uk: розрахунковий строк експлуатації}
    long_span_system:
      type: choice
      en: long-span roof system
      ru: система большепролётного покрытия
      uk: система великопрогонового покриття
      choices:
        spatial: {en: "shell, dome, cable, membrane or space frame", ru: "оболочка, купол, ванты, мембрана или структура", uk: "оболонка, купол, ванти, мембрана або структура"}
        planar: {en: "plane trusses, frames or arches", ru: "плоские фермы, рамы или арки", uk: "плоскі ферми, рами або арки"}
    planar_members_interlinked: {type: boolean, en: extra bracing makes the plane members work together, ru: дополнительные связи обеспечивают пространственную работу, uk: додаткові в'язі забезпечують просторову роботу}
    conditions_cover_collapse: {type: boolean, en: "the special conditions set the collapse requirements, loads and method", ru: "СТУ задают требования, нагрузки и метод расчёта на обрушение", uk: "СТУ задають вимоги, навантаження й метод розрахунку на обвалення"}
    conditions_approved: {type: boolean, en: designers and reviewers agreed the special conditions and the client approved them, ru: СТУ согласованы с авторами и экспертизой и утверждены заказчиком, uk: СТУ погоджено з авторами й експертизою та затверджено замовником}
    independent_design_review: {type: boolean, en: the special conditions call for review by experienced independent specialists, ru: СТУ требуют независимой экспертизы опытными специалистами, uk: СТУ вимагають незалежної експертизи досвідченими фахівцями}
    erection_specification: {type: boolean, en: has a specification for fabrication and erection, ru: разработаны ТУ на изготовление и монтаж, uk: розроблено ТУ на виготовлення й монтаж}
    structural_monitoring: {type: boolean, en: monitored by instruments during erection and in service, ru: инструментальный мониторинг при возведении и эксплуатации, uk: інструментальний моніторинг під час зведення та експлуатації}
    explosives_storage:
      type: choice
      en: storage of explosives
      ru: хранение взрывчатых материалов
      uk: зберігання вибухових матеріалів
      choices:
        banned: {en: banned, ru: запрещено, uk: заборонено}
        special_rooms: {en: in special supervised rooms, ru: в специальных помещениях под контролем, uk: у спеціальних приміщеннях під контролем}
        uncontrolled: {en: not controlled, ru: не регламентировано, uk: не регламентовано}
    vehicle_barriers: {type: boolean, en: barriers keep vehicles away, ru: ограждения не подпускают транспорт, uk: огородження не підпускають транспорт}
    standoff_distance: {unit: m, sign: non_negative, en: distance from the guarded perimeter to the facades, ru: расстояние от защищённого периметра до фасадов, uk: відстань від захищеного периметра до фасадів}
    approach_below_ground_floor: {type: boolean, en: the vehicle approach is below the ground floor, ru: площадка подъезда ниже пола первого этажа, uk: майданчик під'їзду нижче підлоги першого поверху}
    security_plan: {type: boolean, en: preventive and perimeter security measures are worked out, ru: разработаны превентивные меры и охрана периметра, uk: розроблено превентивні заходи й охорону периметра}
    evacuation_plan: {type: boolean, en: has a plan of evacuation in an accident, ru: есть план эвакуации при аварии, uk: є план евакуації в разі аварії}
  key_element:
    role:
      type: choice
      en: role
      ru: назначение
      uk: призначення
      choices:
        support_ring: {en: support ring of a shell, ru: опорный контур оболочки, uk: опорний контур оболонки}
        main_cable: {en: main or edge cable, ru: главная ванта или трос-подбор, uk: головна ванта або трос-підбір}
        perimeter_column: {en: main perimeter column, ru: основная колонна по периметру, uk: основна колона по периметру}
        main_span_member: {en: main member of the span, ru: основной элемент пролётной конструкции, uk: основний елемент прогонової конструкції}
        guy: {en: guy anchored at the ground, ru: оттяжка, uk: відтяжка}
        other: {en: other, ru: другое, uk: інше}
    material:
      type: choice
      en: material
      ru: материал
      uk: матеріал
      choices:
        steel: {en: steel, ru: сталь, uk: сталь}
        reinforced_concrete: {en: reinforced concrete, ru: железобетон, uk: залізобетон}
        other: {en: other, ru: другой, uk: інший}
    geometry:
      type: choice
      en: form
      ru: форма
      uk: форма
      choices:
        bar: {en: bar, ru: стержень, uk: стрижень}
        plate: {en: plate or shell, ru: пластина или оболочка, uk: пластина або оболонка}
    utilisation: {type: number, en: "force over capacity, before the extra working factor", ru: отношение усилия к несущей способности без дополнительного коэффициента, uk: відношення зусилля до несучої здатності без додаткового коефіцієнта}
    accidental_force: {unit: kN, sign: non_negative, en: accidental force designed for, ru: расчётная аварийная сила, uk: розрахункова аварійна сила}
    accidental_pressure: {unit: kPa, sign: non_negative, en: accidental pressure designed for, ru: расчётное аварийное давление, uk: розрахунковий аварійний тиск}
    joints_full_strength: {type: boolean, en: its joints are as strong as its end sections, ru: узлы равнопрочны опорным сечениям, uk: вузли рівноміцні опорним перерізам}
    sized_away_from_joints: {type: boolean, default: false, en: sized by slenderness or by its mid-span section, ru: сечение подобрано по гибкости или по пролётному сечению, uk: переріз дібрано за гнучкістю або за прогоновим перерізом}
    joint_utilisation: {type: number, en: force over capacity in its joints, ru: отношение усилия к несущей способности узлов, uk: відношення зусилля до несучої здатності вузлів}
    splices_clear_of_peaks: {type: boolean, en: splices lie clear of the greatest forces, ru: стыки вне зон наибольших усилий, uk: стики поза зонами найбільших зусиль}
    through_thickness_tension: {type: boolean, en: its plates are pulled through their thickness, ru: листы растянуты по толщине, uk: листи розтягнуті по товщині}
    ultrasonically_tested: {type: boolean, en: those zones are fully tested by ultrasound before welding, ru: эти зоны до сварки проходят сплошной УЗК, uk: ці зони до зварювання проходять суцільний УЗК}
    hollow_section: {type: boolean, en: a tube or box, ru: труба или коробчатое сечение, uk: труба або коробчастий переріз}
    concrete_filled: {type: boolean, en: filled with concrete, ru: заполнен бетоном, uk: заповнений бетоном}
    fill_class: {type: concrete_class, en: class of the concrete fill, ru: класс бетона заполнения, uk: клас бетону заповнення}
    extra_confinement: {type: boolean, en: "has extra hoops, spirals or outer plates", ru: "есть учащённые хомуты, спирали или листовая обойма", uk: "є часті хомути, спіралі або листова обойма"}
    precast_or_prestressed: {type: boolean, en: precast or prestressed, ru: сборный или преднапряжённый, uk: збірний або попередньо напружений}
    base_protection:
      type: choice
      en: protection of its lower part
      ru: усиление нижней части
      uk: підсилення нижньої частини
      choices:
        none: {en: none, ru: нет, uk: немає}
        concrete: {en: concrete casing, ru: обетонирование, uk: обетонування}
        steel_plates: {en: steel plates, ru: стальные листы, uk: сталеві листи}
        carbon_fibre: {en: carbon fibre, ru: углепластик, uk: вуглепластик}
    protection_height: {unit: m, en: height of the protection above ground, ru: высота усиления от земли, uk: висота підсилення від землі}
    protection_plate_thickness: {unit: mm, en: thickness of the protecting plates, ru: толщина листов облицовки, uk: товщина листів облицювання}
