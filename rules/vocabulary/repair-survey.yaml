# An existing building: its survey, its condition and the design for its strengthening.
subject: {en: Survey of an existing building, ru: Обследование существующего здания, uk: Обстеження наявної будівлі}
attributes:
  building:
    needs_strengthening: {type: boolean, en: the ground or the structure needs repair or strengthening, ru: основание или конструкции требуют восстановления или усиления, uk: основа або конструкції потребують відновлення чи підсилення,
      help: {en: By the conclusions of the survey report., ru: По выводам отчёта об обследовании., uk: За висновками звіту про обстеження.}}
    earthquake_damaged: {type: boolean, default: false, en: damaged by an earthquake, ru: повреждено землетрясением, uk: пошкоджено землетрусом,
      help: {en: Yes if the survey puts damage down to a past earthquake., ru: "Да, если обследование связывает повреждения с прошедшим землетрясением.", uk: "Так, якщо обстеження пов'язує пошкодження з минулим землетрусом."}}
    detailing_departures: {type: boolean, default: false, en: the strengthening departs from the detailing rules, ru: усиление отступает от конструктивных требований, uk: підсилення відступає від конструктивних вимог,
      help: {en: Yes if some detailing rules for new buildings stay unmet after the work., ru: "Да, если после работ часть конструктивных требований к новым зданиям останется невыполненной.", uk: "Так, якщо після робіт частина конструктивних вимог до нових будівель залишиться невиконаною."}}
    assessment_seismicity: {type: integer, min: 1, max: 12, en: intensity for which it is assessed and strengthened, ru: "сейсмичность, принятая при оценке и усилении", uk: "сейсмічність, прийнята для оцінки й підсилення",
      help: {en: "The intensity in the check calculation, not that of the original design.", ru: "Балл из поверочного расчёта, а не из первоначального проекта.", uk: "Бал із перевірного розрахунку, а не з первісного проєкту."}}
    repair_cost_ratio: {unit: "%", en: cost of repair as a share of the cost of the building, ru: затраты на восстановление в долях стоимости объекта, uk: витрати на відновлення як частка вартості об’єкта,
      help: {en: "The estimate for the repair over the value of the building, at the same prices.", ru: "Смета на восстановление к стоимости здания, в одном уровне цен.", uk: "Кошторис на відновлення до вартості будівлі, в одному рівні цін."}}
    recalculated: {type: boolean, en: weak members were identified by calculation, ru: слабые элементы выявлены расчётом, uk: слабкі елементи виявлено розрахунком,
      help: {en: Yes if a seismic check with the surveyed sizes and strengths is submitted., ru: "Да, если представлен сейсмический расчёт по фактическим размерам и прочностям.", uk: "Так, якщо подано сейсмічний розрахунок за фактичними розмірами й міцностями."}}
    departures_calculated: {type: boolean, en: departures from the detailing rules are backed by calculation, ru: отступления от конструктивных требований обоснованы расчётом, uk: відступи від конструктивних вимог обґрунтовано розрахунком,
      help: {en: Yes if the submitted calculation covers each departure., ru: "Да, если представленный расчёт охватывает каждое отступление.", uk: "Так, якщо поданий розрахунок охоплює кожен відступ."}}
    departures_approved: {type: boolean, en: departures from the detailing rules are approved, ru: отступления от конструктивных требований согласованы, uk: відступи від конструктивних вимог погоджено,
      help: {en: Yes if the written approval is submitted., ru: "Да, если представлено письменное согласование.", uk: "Так, якщо подано письмове погодження."}}
    original_design_studied: {type: boolean, en: the original design documents were studied, ru: исходная проектная документация изучена, uk: вихідну проєктну документацію вивчено,
      help: {en: The survey report lists and reviews the original drawings., ru: В отчёте об обследовании перечислены и проанализированы исходные чертежи., uk: У звіті про обстеження перелічено й проаналізовано вихідні креслення.}}
    surveyed_in_detail: {type: boolean, en: the ground and the structure were surveyed in detail, ru: основание и конструкции детально обследованы, uk: основу й конструкції детально обстежено,
      help: {en: "With measurements, openings-up and tests; a visual inspection alone means no.", ru: "С обмерами, вскрытиями и испытаниями; при одном визуальном осмотре — нет.", uk: "З обмірами, розкриттями й випробуваннями; за самого візуального огляду — ні."}}
    past_earthquakes_reviewed: {type: boolean, en: behaviour in past earthquakes was assessed, ru: оценено поведение при прошлых землетрясениях, uk: оцінено поведінку під час минулих землетрусів}
    site_seismicity_updated: {type: boolean, en: site seismicity comes from the latest investigations, ru: сейсмичность площадки уточнена по новейшим изысканиям, uk: сейсмічність майданчика уточнено за найновішими вишукуваннями}
    survey_planned: {type: boolean, en: the survey followed a plan made for this building, ru: "обследование велось по плану, составленному для объекта", uk: "обстеження виконано за планом, складеним для об’єкта"}
    surveyed_with_instruments: {type: boolean, en: the structure was examined by eye and with instruments, ru: конструкции обследованы визуально и приборами, uk: конструкції обстежено візуально й приладами}
    strengthening_proposed: {type: boolean, en: the survey proposes how to strengthen, ru: по итогам обследования предложено усиление, uk: за підсумками обстеження запропоновано підсилення}
    strengthening_design_approved: {type: boolean, en: a strengthening design is drawn up and approved, ru: проект усиления составлен и утверждён, uk: проєкт підсилення складено й затверджено}
    poorly_built: {type: boolean, default: false, en: poor masonry or weak wall materials, ru: низкое качество кладки или стеновых материалов, uk: низька якість кладки або стінових матеріалів,
      help: {en: "By the survey: weak mortar, poor bond, empty joints or weak units.", ru: "По обследованию: слабый раствор, плохое сцепление, пустые швы или непрочный камень.", uk: "За обстеженням: слабкий розчин, погане зчеплення, порожні шви або неміцний камінь."}}
    ground_settled: {type: boolean, default: false, en: the ground has settled unevenly, ru: произошла неравномерная просадка основания, uk: сталося нерівномірне просідання основи,
      help: {en: "By levelling, or by settlement cracks found in the survey.", ru: "По нивелированию или осадочным трещинам, найденным при обследовании.", uk: "За нівелюванням або осадовими тріщинами, виявленими під час обстеження."}}
    strengthened_throughout: {type: boolean, en: every structure is strengthened for the design earthquake, ru: все конструкции усилены на расчётное воздействие, uk: усі конструкції підсилено на розрахунковий вплив}
    wall_strengthening_reinforced: {type: boolean, en: the strengthening of the walls includes reinforcement, ru: усиление стен включает армирование, uk: підсилення стін містить армування}
    wall_junctions_secured: {type: boolean, en: "once repaired, longitudinal and cross walls are tied together", ru: после усиления продольные и поперечные стены связаны между собой, uk: після підсилення поздовжні й поперечні стіни зв’язано між собою}
    lintels_sound: {type: boolean, en: "once repaired, lintels and the masonry over them are sound", ru: после усиления перемычки и кладка над ними целы, uk: після підсилення перемички й кладка над ними цілі}
    blank_walls_made_good: {type: boolean, en: all flaws and weakenings in blank walls are made good, ru: все дефекты и ослабления глухих стен устранены, uk: усі дефекти й послаблення глухих стін усунуто}
    floors_secured: {type: boolean, en: "once repaired, floors are grouted together and tied to the walls", ru: после усиления перекрытия замоноличены и связаны со стенами, uk: після підсилення перекриття замонолічено й зв’язано зі стінами}
    settlement_can_be_stopped: {type: boolean, en: specialists have found that the settlement can be stopped, ru: "специалисты подтвердили, что просадку можно остановить", uk: "фахівці підтвердили, що просідання можна зупинити"}
    foundations_strengthened_first: {type: boolean, en: work starts with the ground and the foundations, ru: работы начинаются с основания и фундаментов, uk: роботи починаються з основи й фундаментів}
    precast_joints_secured: {type: boolean, en: "once repaired, precast units are connected and their joints concreted", ru: после усиления сборные элементы соединены и замоноличены, uk: після підсилення збірні елементи з’єднано й замонолічено}
    wall_separation:
      type: choice
      default: none
      en: parting of an outer wall from the cross walls
      ru: отрыв наружной стены от поперечных
      uk: відрив зовнішньої стіни від поперечних
      help: {en: The worst case that the survey found where walls meet., ru: "Худший случай, найденный при обследовании сопряжений стен.", uk: "Найгірший випадок, виявлений під час обстеження спряжень стін."}
      choices:
        none: {en: none, ru: нет, uk: немає}
        narrow: {en: a narrow crack over a storey or more, ru: узкая трещина на этаж и более, uk: вузька тріщина на поверх і більше}
        gaping: {en: "a gaping crack, a torn belt or a leaning wall", ru: "зияющая трещина, разрыв пояса или отклонение стены", uk: "зяюча тріщина, розрив пояса або відхилення стіни"}
    full_height_cracks: {type: boolean, default: false, en: many cracks run the full height of the outer walls, ru: наружные стены пересечены многими трещинами на всю высоту, uk: зовнішні стіни перетято багатьма тріщинами на всю висоту,
      help: {en: By the crack maps of the elevations in the survey., ru: По картам трещин на фасадах в отчёте об обследовании., uk: За картами тріщин на фасадах у звіті про обстеження.}}
    materials_measured: {type: boolean, en: the actual reinforcement and strength of materials were established, ru: установлены фактические армирование и прочность материалов, uk: встановлено фактичні армування й міцність матеріалів}
    strengthening_calculated: {type: boolean, en: "the strengthening is verified for strength, stability and durability", ru: "усиление проверено расчётом на прочность, устойчивость и долговечность", uk: "підсилення перевірено розрахунком на міцність, стійкість і довговічність"}
    exposed_steel_protected: {type: boolean, en: exposed steel is protected from corrosion, ru: открытый металл защищён от коррозии, uk: відкритий метал захищено від корозії}
    surveyed_by_specialists: {type: boolean, en: experienced specialists made the survey, ru: обследование выполнено опытными специалистами, uk: обстеження виконали досвідчені фахівці}
    secured_against_collapse: {type: boolean, en: collapse is guarded against during the work, ru: на время работ приняты меры против обрушения, uk: на час робіт вжито заходів проти обвалення}
    unloaded_for_repair: {type: boolean, en: members are unloaded as far as possible for the work, ru: на время работ конструкции максимально разгружены, uk: на час робіт конструкції максимально розвантажено}
    columns_confined: {type: boolean, en: "once repaired, columns have closer ties next to the beams", ru: после усиления стойки имеют учащённые хомуты у ригелей, uk: після підсилення стояки мають частіші хомути біля ригелів}
    cladding_lets_frame_move: {type: boolean, en: "once repaired, the cladding lets the frame move freely", ru: после усиления ограждение не мешает перемещениям каркаса, uk: після підсилення огородження не заважає переміщенням каркаса}
    fire_damaged_steel_kept: {type: boolean, en: steelwork burnt in a fire is kept or reused, ru: обгоревший металл оставлен или использован вновь, uk: обгорілий метал залишено або використано знову}
    steelwork_true: {type: boolean, en: the steelwork that stays is straight and true to size, ru: сохраняемые металлоконструкции не погнуты и отвечают проектным размерам, uk: збережені металоконструкції не погнуті й відповідають проєктним розмірам}
    steel_surface_sound: {type: boolean, en: the steelwork that stays has no surface damage, ru: сохраняемые металлоконструкции не имеют поверхностных повреждений, uk: збережені металоконструкції не мають поверхневих пошкоджень}
    buckling_calculated: {type: boolean, en: compressed steel members are calculated for buckling, ru: сжатые стальные элементы рассчитаны на продольный изгиб, uk: стиснуті сталеві елементи розраховано на поздовжній згин}
    panel_prestressing_damaged: {type: boolean, default: false, en: the prestressing of the panel joints is damaged, ru: повреждено преднапряжённое армирование стыков панелей, uk: пошкоджено попередньо напружене армування стиків панелей,
      help: {en: "By the survey: broken tendons, failed anchors or lost tension.", ru: "По обследованию: обрывы арматуры, разрушение анкеров или потеря натяжения.", uk: "За обстеженням: обриви арматури, руйнування анкерів або втрата натягу."}}
    surveyed_to_standard: {type: boolean, en: the survey follows GOST 31937 and the seismic inventory of the town, ru: обследование выполнено по ГОСТ 31937 с учётом сейсмической паспортизации, uk: обстеження виконано за ГОСТ 31937 з урахуванням сейсмічної паспортизації,
      help: {en: See the method and the sources that the survey report names., ru: "По методике и исходным данным, названным в отчёте об обследовании.", uk: "За методикою та вихідними даними, названими у звіті про обстеження."}}
    predicted_damage_degree: {type: number, sign: non_negative, en: calculated degree of damage d in the design earthquake, ru: расчётная степень повреждения d при РЗ, uk: розрахунковий ступінь пошкодження d за розрахункового землетрусу,
      help: {en: "On the macroseismic scale of damage, from the assessment report; it may be fractional.", ru: "По макросейсмической шкале повреждений, из отчёта об оценке; может быть дробной.", uk: "За макросейсмічною шкалою пошкоджень, зі звіту про оцінювання; може бути дробовим."}}
    has_feasibility_study: {type: boolean, en: the repair has a feasibility study, ru: восстановление имеет технико-экономическое обоснование, uk: відновлення має техніко-економічне обґрунтування,
      help: {en: Yes if a comparison of the options and their costs is submitted., ru: "Да, если представлено сравнение вариантов и их стоимости.", uk: "Так, якщо подано порівняння варіантів та їхньої вартості."}}
    has_reconstruction_design: {type: boolean, en: the repair is part of a reconstruction design, ru: восстановление ведётся по проекту реконструкции, uk: відновлення ведуть за проєктом реконструкції,
      help: {en: "Yes if there are design documents for the work, not only a list of defects.", ru: "Да, если на работы есть проектная документация, а не только дефектная ведомость.", uk: "Так, якщо на роботи є проєктна документація, а не лише дефектна відомість."}}
