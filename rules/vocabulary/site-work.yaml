# How the work is done and recorded. Asked only when the site has covers_construction, or one of these is stated.
subject: {en: Work on site, ru: Производство работ, uk: Виконання робіт}
attributes:
  building:
    units_cleaned: {type: boolean, en: masonry units are cleaned before laying, ru: камни очищают перед укладкой, uk: камені очищають перед укладанням,
      help: {en: "From the method statement or the site log. Stating it brings site work into the audit.", ru: "По проекту производства работ или журналу работ. Если указано, проверяется и производство работ.", uk: "За проєктом виконання робіт або журналом робіт. Якщо вказано, перевіряється й виконання робіт."}}
    top_course_wetted: {type: boolean, en: the top course is wetted after a break, ru: верхний ряд смачивают после перерыва, uk: верхній ряд змочують після перерви,
      help: {en: "From the method statement or the site log. Stating it brings site work into the audit.", ru: "По проекту производства работ или журналу работ. Если указано, проверяется и производство работ.", uk: "За проєктом виконання робіт або журналом робіт. Якщо вказано, перевіряється й виконання робіт."}}
    units_wetted: {type: boolean, en: masonry units are wetted before laying, ru: камни смачивают перед укладкой, uk: камені змочують перед укладанням,
      help: {en: "From the method statement or the site log. Stating it brings site work into the audit.", ru: "По проекту производства работ или журналу работ. Если указано, проверяется и производство работ.", uk: "За проєктом виконання робіт або журналом робіт. Якщо вказано, перевіряється й виконання робіт."}}
    units_wetted_heavily: {type: boolean, en: units are wetted with extra water in dry heat, ru: в сухую жару камни смачивают особенно обильно, uk: у суху спеку камені змочують особливо рясно,
      help: {en: "From the method statement or the site log. Stating it brings site work into the audit.", ru: "По проекту производства работ или журналу работ. Если указано, проверяется и производство работ.", uk: "За проєктом виконання робіт або журналом робіт. Якщо вказано, перевіряється й виконання робіт."}}
    loess_brick: {type: boolean, default: false, en: highly absorbent brick fired from loess loam, ru: кирпич из лёссовидных суглинков с высоким водопоглощением, uk: цегла з лесоподібних суглинків із високим водопоглинанням}
    brick_soaking_time: {unit: min, sign: non_negative, en: time that bricks are immersed, ru: время замачивания кирпича, uk: час замочування цегли,
      help: {en: "From the method statement or the site log. Stating it brings site work into the audit.", ru: "По проекту производства работ или журналу работ. Если указано, проверяется и производство работ.", uk: "За проєктом виконання робіт або журналом робіт. Якщо вказано, перевіряється й виконання робіт."}}
    unit_water_absorption: {unit: "%", en: water absorption of the masonry units, ru: водопоглощение камня, uk: водопоглинання каменю}
    mortar_cone_depth: {unit: cm, en: standard cone reading of the mortar, ru: осадка стандартного конуса в растворе, uk: осідання стандартного конуса в розчині,
      help: {en: "From the mix design or the laboratory log.", ru: "По подбору состава или журналу лаборатории.", uk: "За підбором складу або журналом лабораторії."}}
    vertical_joint_cone_depth: {unit: cm, en: standard cone reading of the mortar in vertical block joints, ru: осадка конуса раствора для вертикальных швов блоков, uk: осідання конуса розчину для вертикальних швів блоків,
      help: {en: "From the mix design or the laboratory log.", ru: "По подбору состава или журналу лаборатории.", uk: "За підбором складу або журналом лабораторії."}}
    wood_pitch_plasticiser: {type: boolean, default: false, en: the mortar has a saponified wood pitch plasticiser, ru: в растворе пластификатор на омыленном древесном пеке, uk: у розчині пластифікатор на омиленому деревному пеку,
      help: {en: "From the mix design or the laboratory log.", ru: "По подбору состава или журналу лаборатории.", uk: "За підбором складу або журналом лабораторії."}}
    category_lowered_for_plasticiser: {type: boolean, en: the design lowers the masonry category for that plasticiser, ru: из-за пластификатора категория кладки в проекте снижена, uk: через пластифікатор категорію кладки в проєкті знижено,
      help: {en: "Leave it out if there is no such part or material: either answer says that there is.", ru: "Не указывайте, если такой части или материала нет: любой ответ означает, что они есть.", uk: "Не вказуйте, якщо такої частини або матеріалу немає: будь-яка відповідь означає, що вони є."}}
    sand_per_binder: {type: number, en: volumes of sand to one of all binders, ru: объёмов песка на один объём вяжущих, uk: об'ємів піску на один об'єм в'яжучих,
      help: {en: "From the mix design or the laboratory log.", ru: "По подбору состава или журналу лаборатории.", uk: "За підбором складу або журналом лабораторії."}}
    cement_per_sand: {unit: kg/m3, sign: non_negative, en: cement per cubic metre of sand, ru: расход цемента на кубометр песка, uk: витрата цементу на кубометр піску,
      help: {en: "From the mix design or the laboratory log.", ru: "По подбору состава или журналу лаборатории.", uk: "За підбором складу або журналом лабораторії."}}
    silty_sand: {type: boolean, default: false, en: the mortar is made with silty or dune sand, ru: раствор на пылеватом или барханном песке, uk: розчин на пилуватому або барханному піску,
      help: {en: "From the mix design or the laboratory log.", ru: "По подбору состава или журналу лаборатории.", uk: "За підбором складу або журналом лабораторії."}}
    ordinary_cement_per_sand: {unit: kg/m3, en: cement that the same mortar needs with normal sand, ru: расход цемента для того же раствора на нормальном песке, uk: витрата цементу для того самого розчину на нормальному піску,
      help: {en: "From the mix design or the laboratory log.", ru: "По подбору состава или журналу лаборатории.", uk: "За підбором складу або журналом лабораторії."}}
    mortar_mix_tested: {type: boolean, en: the cement dose comes from laboratory tests, ru: дозировка цемента установлена лабораторными испытаниями, uk: дозування цементу встановлено лабораторними випробуваннями,
      help: {en: "From the mix design or the laboratory log.", ru: "По подбору состава или журналу лаборатории.", uk: "За підбором складу або журналом лабораторії."}}
    laying_method:
      type: choice
      en: how the masonry is laid
      ru: способ кладки
      uk: спосіб кладки
      choices:
        trowelled: {en: by trowel, ru: под лопатку, uk: під лопатку}
        grouted: {en: flooded with fluid mortar, ru: под залив, uk: під залив}
      help: {en: "From the method statement or the site log. Stating it brings site work into the audit.", ru: "По проекту производства работ или журналу работ. Если указано, проверяется и производство работ.", uk: "За проєктом виконання робіт або журналом робіт. Якщо вказано, перевіряється й виконання робіт."}
    hearting_method:
      type: choice
      en: how the wall core is filled
      ru: способ забутовки
      uk: спосіб забутовки
      choices:
        trowelled: {en: by trowel, ru: под лопатку, uk: під лопатку}
        grouted: {en: flooded with fluid mortar, ru: под залив, uk: під залив}
        none: {en: the walls have no core, ru: забутовки нет, uk: забутовки немає}
      help: {en: "From the method statement or the site log. Stating it brings site work into the audit.", ru: "По проекту производства работ или журналу работ. Если указано, проверяется и производство работ.", uk: "За проєктом виконання робіт або журналом робіт. Якщо вказано, перевіряється й виконання робіт."}
    vertical_joints_grouted: {type: boolean, en: vertical joints are grouted after each course, ru: вертикальные швы заливают после каждого ряда, uk: вертикальні шви заливають після кожного ряду,
      help: {en: "From the method statement or the site log. Stating it brings site work into the audit.", ru: "По проекту производства работ или журналу работ. Если указано, проверяется и производство работ.", uk: "За проєктом виконання робіт або журналом робіт. Якщо вказано, перевіряється й виконання робіт."}}
    masonry_watering_duration: {unit: day, sign: non_negative, en: how long new masonry is watered, ru: сколько времени поливают свежую кладку, uk: скільки часу поливають свіжу кладку,
      help: {en: "From the method statement or the site log. Stating it brings site work into the audit.", ru: "По проекту производства работ или журналу работ. Если указано, проверяется и производство работ.", uk: "За проєктом виконання робіт або журналом робіт. Якщо вказано, перевіряється й виконання робіт."}}
    masonry_waterings_per_day: {type: integer, en: waterings of new masonry a day, ru: число поливов кладки в день, uk: кількість поливів кладки на день,
      help: {en: "From the method statement or the site log. Stating it brings site work into the audit.", ru: "По проекту производства работ или журналу работ. Если указано, проверяется и производство работ.", uk: "За проєктом виконання робіт або журналом робіт. Якщо вказано, перевіряється й виконання робіт."}}
    mortar_mixed_in_shade: {type: boolean, en: mortar is mixed indoors or in shade, ru: раствор готовят в помещении или в тени, uk: розчин готують у приміщенні або в затінку,
      help: {en: "From the method statement or the site log. Stating it brings site work into the audit.", ru: "По проекту производства работ или журналу работ. Если указано, проверяется и производство работ.", uk: "За проєктом виконання робіт або журналом робіт. Якщо вказано, перевіряється й виконання робіт."}}
    wall_junctions_laid_together: {type: boolean, en: walls are raised together at junctions, ru: сопряжения стен выкладывают одновременно, uk: спряження стін викладають одночасно,
      help: {en: "From the method statement or the site log. Stating it brings site work into the audit.", ru: "По проекту производства работ или журналу работ. Если указано, проверяется и производство работ.", uk: "За проєктом виконання робіт або журналом робіт. Якщо вказано, перевіряється й виконання робіт."}}
    belt_beds_cleaned_and_wetted: {type: boolean, en: masonry and belt surfaces are cleaned and wetted, ru: поверхности кладки и поясов очищают и смачивают, uk: поверхні кладки та поясів очищають і змочують,
      help: {en: "From the method statement or the site log. Stating it brings site work into the audit.", ru: "По проекту производства работ или журналу работ. Если указано, проверяется и производство работ.", uk: "За проєктом виконання робіт або журналом робіт. Якщо вказано, перевіряється й виконання робіт."}}
    precast_belts_used: {type: boolean, default: false, en: the belts are assembled from precast units, ru: пояса собирают из сборных элементов, uk: пояси збирають зі збірних елементів,
      help: {en: No if all the belts are cast in place., ru: "Нет, если все пояса монолитные.", uk: "Ні, якщо всі пояси монолітні."}}
    belt_joints_jetted: {type: boolean, en: old concrete at belt joints is washed with a jet, ru: старый бетон в стыках поясов промывают струёй, uk: старий бетон у стиках поясів промивають струменем,
      help: {en: "From the method statement or the site log. Stating it brings site work into the audit.", ru: "По проекту производства работ или журналу работ. Если указано, проверяется и производство работ.", uk: "За проєктом виконання робіт або журналом робіт. Якщо вказано, перевіряється й виконання робіт."}}
    belt_joint_coat_grade: {type: grade, en: grade of the cement mortar coat in belt joints, ru: "марка цементного раствора, наносимого в стыках поясов", uk: "марка цементного розчину, що наноситься у стиках поясів",
      help: {en: "From the method statement or the site log. Stating it brings site work into the audit.", ru: "По проекту производства работ или журналу работ. Если указано, проверяется и производство работ.", uk: "За проєктом виконання робіт або журналом робіт. Якщо вказано, перевіряється й виконання робіт."}}
    belt_joint_concreting_delay: {unit: h, sign: non_negative, en: time from that coat to concreting, ru: время от нанесения раствора до бетонирования стыка, uk: час від нанесення розчину до бетонування стику,
      help: {en: "From the method statement or the site log. Stating it brings site work into the audit.", ru: "По проекту производства работ или журналу работ. Если указано, проверяется и производство работ.", uk: "За проєктом виконання робіт або журналом робіт. Якщо вказано, перевіряється й виконання робіт."}}
    belt_bed_semi_fluid: {type: boolean, en: belt units are bedded in semi-fluid mortar, ru: элементы пояса укладывают на полужидкий раствор, uk: елементи пояса укладають на напіврідкий розчин,
      help: {en: "From the method statement or the site log. Stating it brings site work into the audit.", ru: "По проекту производства работ или журналу работ. Если указано, проверяется и производство работ.", uk: "За проєктом виконання робіт або журналом робіт. Якщо вказано, перевіряється й виконання робіт."}}
    belt_bed_mortar_grade: {type: grade, en: grade of the mortar under belt units, ru: марка раствора под элементами пояса, uk: марка розчину під елементами пояса}
    records_soil: {type: boolean, en: records cover soils and foundation depth, ru: в актах есть грунты и глубина фундаментов, uk: в актах є ґрунти та глибина фундаментів,
      help: {en: "The records are the site log and the certificates of concealed work.", ru: "Имеются в виду журнал работ и акты на скрытые работы.", uk: "Ідеться про журнал робіт і акти на приховані роботи."}}
    records_mortar: {type: boolean, en: "records cover mortar mix, strength and consistency", ru: "в актах есть состав, прочность и консистенция растворов", uk: "в актах є склад, міцність і консистенція розчинів",
      help: {en: "The records are the site log and the certificates of concealed work.", ru: "Имеются в виду журнал работ и акты на скрытые работы.", uk: "Ідеться про журнал робіт і акти на приховані роботи."}}
    records_concrete: {type: boolean, en: "records cover concrete mix, strength and curing", ru: в актах есть состав и прочность бетонов и уход за ними, uk: в актах є склад і міцність бетонів та догляд за ними,
      help: {en: "The records are the site log and the certificates of concealed work.", ru: "Имеются в виду журнал работ и акты на скрытые работы.", uk: "Ідеться про журнал робіт і акти на приховані роботи."}}
    records_wetting: {type: boolean, en: records cover the wetting of units, ru: в актах есть смачивание камней, uk: в актах є змочування каменів,
      help: {en: "The records are the site log and the certificates of concealed work.", ru: "Имеются в виду журнал работ и акты на скрытые работы.", uk: "Ідеться про журнал робіт і акти на приховані роботи."}}
    records_cleaning: {type: boolean, en: records cover the cleaning of beds, ru: в актах есть очистка постелей камней, uk: в актах є очищення постелей каменів,
      help: {en: "The records are the site log and the certificates of concealed work.", ru: "Имеются в виду журнал работ и акты на скрытые работы.", uk: "Ідеться про журнал робіт і акти на приховані роботи."}}
    records_anchors: {type: boolean, en: records cover beam anchors and ties, ru: в актах есть анкеровка балок и связи, uk: в актах є анкерування балок і зв'язки,
      help: {en: "The records are the site log and the certificates of concealed work.", ru: "Имеются в виду журнал работ и акты на скрытые работы.", uk: "Ідеться про журнал робіт і акти на приховані роботи."}}
    records_reinforcement: {type: boolean, en: "records cover bars, splices and hooks", ru: "в актах есть арматура, её стыки и крюки", uk: "в актах є арматура, її стики та гаки",
      help: {en: "The records are the site log and the certificates of concealed work.", ru: "Имеются в виду журнал работ и акты на скрытые работы.", uk: "Ідеться про журнал робіт і акти на приховані роботи."}}
    records_belts: {type: boolean, en: records cover the seismic belts, ru: в актах есть антисейсмические пояса, uk: в актах є антисейсмічні пояси,
      help: {en: "The records are the site log and the certificates of concealed work.", ru: "Имеются в виду журнал работ и акты на скрытые работы.", uk: "Ідеться про журнал робіт і акти на приховані роботи."}}
    records_departures: {type: boolean, en: records cover every departure from the design, ru: в актах есть все отступления от проекта, uk: в актах є всі відступи від проєкту,
      help: {en: "The records are the site log and the certificates of concealed work.", ru: "Имеются в виду журнал работ и акты на скрытые работы.", uk: "Ідеться про журнал робіт і акти на приховані роботи."}}
    records_seismic_measures: {type: boolean, en: records single out the seismic measures, ru: в журналах и актах выделены антисейсмические мероприятия, uk: у журналах і актах виділено антисейсмічні заходи,
      help: {en: "The records are the site log and the certificates of concealed work.", ru: "Имеются в виду журнал работ и акты на скрытые работы.", uk: "Ідеться про журнал робіт і акти на приховані роботи."}}
    records_filed: {type: boolean, en: records are kept with the main technical documents, ru: акты хранятся с основной технической документацией, uk: акти зберігаються з основною технічною документацією,
      help: {en: "The records are the site log and the certificates of concealed work.", ru: "Имеются в виду журнал работ и акты на скрытые работы.", uk: "Ідеться про журнал робіт і акти на приховані роботи."}}
    records_name_foremen: {type: boolean, en: records name those in charge of the work, ru: в актах названы ответственные производители работ, uk: в актах названо відповідальних виконавців робіт,
      help: {en: "The records are the site log and the certificates of concealed work.", ru: "Имеются в виду журнал работ и акты на скрытые работы.", uk: "Ідеться про журнал робіт і акти на приховані роботи."}}
    state_supervision: {type: boolean, en: the state building inspectorate supervises the work, ru: работы под надзором государственного строительного контроля, uk: роботи під наглядом державного будівельного контролю,
      help: {en: "Supervision by the client or the designer does not count.", ru: "Надзор заказчика и авторский надзор не учитываются.", uk: "Нагляд замовника й авторський нагляд не враховуються."}}
  site:
    working_air_temperature: {unit: degC, sign: any, en: steady air temperature at 13:00 during the work, ru: устойчивая температура воздуха в 13 часов во время работ, uk: стійка температура повітря о 13 годині під час робіт,
      help: {en: "From the method statement or the site log. Stating it brings site work into the audit.", ru: "По проекту производства работ или журналу работ. Если указано, проверяется и производство работ.", uk: "За проєктом виконання робіт або журналом робіт. Якщо вказано, перевіряється й виконання робіт."}}
    dry_weather: {type: boolean, en: the work is done in dry weather, ru: работы ведут в сухую погоду, uk: роботи ведуть у суху погоду,
      help: {en: "From the method statement or the site log. Stating it brings site work into the audit.", ru: "По проекту производства работ или журналу работ. Если указано, проверяется и производство работ.", uk: "За проєктом виконання робіт або журналом робіт. Якщо вказано, перевіряється й виконання робіт."}}
    hot_dry_climate: {type: boolean, en: the climate is hot and dry, ru: климат сухой и жаркий, uk: клімат сухий і спекотний}
    portland_cement: {type: boolean, en: concrete is made mainly with Portland cement, ru: бетон преимущественно на портландцементе, uk: бетон переважно на портландцементі,
      help: {en: "From the mix design or the laboratory log.", ru: "По подбору состава или журналу лаборатории.", uk: "За підбором складу або журналом лабораторії."}}
    construction_joints_prepared: {type: boolean, en: "construction joints are hacked, cleaned and washed", ru: "рабочие швы насекают, расчищают и промывают", uk: "робочі шви насікають, розчищають і промивають",
      help: {en: "From the method statement or the site log. Stating it brings site work into the audit.", ru: "По проекту производства работ или журналу работ. Если указано, проверяется и производство работ.", uk: "За проєктом виконання робіт або журналом робіт. Якщо вказано, перевіряється й виконання робіт."}}
    joint_washing_lead_time: {unit: h, sign: non_negative, en: time from washing a joint to concreting, ru: время от промывки шва до бетонирования, uk: час від промивання шва до бетонування,
      help: {en: "From the method statement or the site log. Stating it brings site work into the audit.", ru: "По проекту производства работ или журналу работ. Если указано, проверяется и производство работ.", uk: "За проєктом виконання робіт або журналом робіт. Якщо вказано, перевіряється й виконання робіт."}}
    laitance_washing_time: {unit: h, sign: non_negative, en: time from placing concrete to washing its surface, ru: время от укладки бетона до промывки его поверхности, uk: час від укладання бетону до промивання його поверхні,
      help: {en: "From the method statement or the site log. Stating it brings site work into the audit.", ru: "По проекту производства работ или журналу работ. Если указано, проверяется и производство работ.", uk: "За проєктом виконання робіт або журналом робіт. Якщо вказано, перевіряється й виконання робіт."}}
    cement_wash_on_joints: {type: boolean, en: joints or bars are doused with cement milk, ru: швы или арматуру проливают цементным молоком, uk: шви або арматуру проливають цементним молоком,
      help: {en: "From the method statement or the site log. Stating it brings site work into the audit.", ru: "По проекту производства работ или журналу работ. Если указано, проверяется и производство работ.", uk: "За проєктом виконання робіт або журналом робіт. Якщо вказано, перевіряється й виконання робіт."}}
    no_fines_concrete: {type: boolean, default: false, en: no-fines concrete is used, ru: применяют крупнопористый бетон, uk: застосовують великопористий бетон}
    curing_instruction: {type: boolean, en: concrete is cured to a special instruction, ru: уход за бетоном ведут по специальной инструкции, uk: догляд за бетоном ведуть за спеціальною інструкцією,
      help: {en: "From the method statement or the site log. Stating it brings site work into the audit.", ru: "По проекту производства работ или журналу работ. Если указано, проверяется и производство работ.", uk: "За проєктом виконання робіт або журналом робіт. Якщо вказано, перевіряється й виконання робіт."}}
