# What a hydraulic structure serves, how it was analysed, and the measures that guard it in an earthquake.
subject: {en: Seismic design of hydraulic structures, ru: Сейсмостойкость гидротехнических сооружений, uk: Сейсмостійкість гідротехнічних споруд}
attributes:
  hydraulic_structure:
    holds_back_water:
      type: boolean
      en: holds back a head of water
      ru: водоподпорное сооружение
      uk: водопідпірна споруда
      help:
        en: It is part of the pressure front, or its failure would do as much harm as a breach. A dam needs no answer.
        ru: Входит в напорный фронт, либо его разрушение равносильно прорыву. Для плотины указывать не нужно.
        uk: Входить до напірного фронту, або її руйнування рівносильне прориву. Для греблі вказувати не потрібно.
    marine_role:
      type: choice
      default: none
      en: role in a port or at sea
      ru: назначение в порту или на шельфе
      uk: призначення в порту або на шельфі
      help:
        en: A mole or breakwater is told by its kind, and needs no answer.
        ru: Мол и волнолом определяются по виду сооружения, для них указывать не нужно.
        uk: Мол і хвилелом визначаються за видом споруди, для них вказувати не потрібно.
      choices:
        none: {en: none, ru: нет, uk: немає}
        berth: {en: berth of a sea port, ru: морское причальное сооружение, uk: морська причальна споруда}
        port_other: {en: other port structure with no head of water, ru: иное портовое безнапорное, uk: інша портова безнапірна}
        offshore_platform: {en: offshore oil or gas structure, ru: морское нефтегазопромысловое, uk: морська нафтогазопромислова}
    analysis_method:
      type: choice
      en: method of seismic analysis
      ru: метод расчёта на сейсмические воздействия
      uk: метод розрахунку на сейсмічні впливи
      help:
        en: If several were used, the most refined.
        ru: Если применено несколько, укажите наиболее точный.
        uk: Якщо застосовано кілька, вкажіть найточніший.
      choices:
        time_history: {en: "dynamic, with accelerograms", ru: "динамическая теория, по акселерограммам", uk: "динамічна теорія, за акселерограмами"}
        response_spectrum: {en: linear spectral, ru: линейно-спектральная теория, uk: лінійно-спектральна теорія}
        static: {en: static or none, ru: статический или расчёта нет, uk: статичний або розрахунку немає}
    design_return_years:
      type: integer
      en: return period of the design earthquake, years
      ru: повторяемость проектного землетрясения, лет
      uk: повторюваність проєктного землетрусу, років
      help:
        en: Of the earthquake that must leave it repairable. 0 if there was no such analysis.
        ru: Для землетрясения, после которого сооружение ремонтопригодно (ПЗ). 0, если расчёта не было.
        uk: Для землетрусу, після якого споруда ремонтопридатна. 0, якщо розрахунку не було.
    maximum_return_years:
      type: integer
      en: return period of the maximum earthquake, years
      ru: повторяемость максимального расчётного землетрясения, лет
      uk: повторюваність максимального розрахункового землетрусу, років
      help:
        en: Of the earthquake that must not destroy it. 0 if there was no such analysis.
        ru: Для землетрясения, которое не должно его разрушить (МРЗ). 0, если расчёта не было.
        uk: Для землетрусу, який не повинен її зруйнувати. 0, якщо розрахунку не було.
    on_one_tectonic_block:
      type: boolean
      en: stands on one tectonic block
      ru: расположено на едином тектоническом блоке
      uk: розташована на єдиному тектонічному блоці
      help:
        en: With the other main structures of the scheme, so that their parts cannot shift against each other.
        ru: Вместе с другими основными сооружениями гидроузла, так что взаимные подвижки исключены.
        uk: Разом з іншими основними спорудами гідровузла, тож взаємні зсуви виключені.
    takes_fault_movement:
      type: boolean
      default: false
      en: detailed to take movement on a fault
      ru: конструкция воспринимает подвижки по разлому
      uk: конструкція сприймає зсуви по розлому
      help:
        en: The movement could not be avoided, and the design takes it with no loss of safety.
        ru: Подвижки исключить нельзя, и проект воспринимает их без ущерба для безопасности.
        uk: Зсувів не уникнути, і проєкт сприймає їх без шкоди для безпеки.
    liquefiable_fill:
      type: boolean
      default: false
      en: its fill can liquefy or weaken
      ru: грунт тела сооружения может разжижаться или слабеть
      uk: ґрунт тіла споруди може розріджуватися або слабшати
      help:
        en: As placed with no special treatment, under seismic shaking.
        ru: При укладке без специальной обработки, под сейсмическим воздействием.
        uk: При укладанні без спеціальної обробки, під сейсмічним впливом.
    fill_compacted:
      type: boolean
      en: the weak fill is compacted or strengthened
      ru: слабый грунт тела уплотнён или укреплён
      uk: слабкий ґрунт тіла ущільнено або укріплено
      help:
        en: All the fill that could liquefy is treated.
        ru: Обработан весь грунт, способный к разжижению.
        uk: Оброблено весь ґрунт, здатний до розрідження.
    barrier_is_facing:
      type: boolean
      en: the water barrier is an upstream facing
      ru: противофильтрационное устройство — экран
      uk: протифільтраційний пристрій — екран
      help:
        en: No for a core or a diaphragm inside the dam.
        ru: «Нет» для ядра или диафрагмы в теле плотины.
        uk: «Ні» для ядра або діафрагми в тілі греблі.
    upstream_filter:
      type: boolean
      en: has a filter upstream of the core or facing
      ru: есть фильтр с верховой стороны ядра или экрана
      uk: є фільтр із верхового боку ядра або екрана
      help:
        en: Transition layers between the barrier and the rockfill.
        ru: Переходные слои между противофильтрационным элементом и наброской.
        uk: Перехідні шари між протифільтраційним елементом і накидом.
    upstream_shell:
      type: choice
      en: fill of the saturated upstream shell
      ru: материал верховой водонасыщенной призмы
      uk: матеріал верхової водонасиченої призми
      help:
        en: Coarse means rockfill, gravel or pebbles, well graded and free draining.
        ru: Крупнозернистый — наброска, гравий или галечник, неоднородный и хорошо фильтрующий.
        uk: Крупнозернистий — накид, гравій або галечник, неоднорідний і добре фільтрувальний.
      choices:
        coarse: {en: coarse, ru: крупнозернистый, uk: крупнозернистий}
        layered: {en: with level layers of coarse draining fill, ru: с горизонтальными крупнозернистыми дренирующими слоями, uk: з горизонтальними крупнозернистими дренувальними шарами}
        fine: {en: sand or other fine soil, ru: песок или иной мелкий грунт, uk: пісок або інший дрібний ґрунт}
    pore_pressure_relieved:
      type: boolean
      en: excess pore pressure in the upstream shell is reduced
      ru: избыточное поровое давление в верховой призме снижено
      uk: надлишковий поровий тиск у верховій призмі знижено
      help:
        en: By dense compaction, rock on the slopes, extra drainage layers or the like.
        ru: Плотной укладкой, креплением откосов наброской, дренажными слоями или подобными мерами.
        uk: Щільним укладанням, кріпленням укосів накидом, дренажними шарами або подібними заходами.
    seismic_measure:
      type: choice
      en: measure that raises its seismic resistance
      ru: мера повышения сейсмостойкости
      uk: захід підвищення сейсмостійкості
      help:
        en: If there are several, name any one.
        ru: Если их несколько, укажите любую.
        uk: Якщо їх кілька, вкажіть будь-який.
      choices:
        widened_base: {en: profile widened at the base, ru: уширение профиля внизу, uk: розширення профілю внизу}
        light_crest: {en: lightened top, ru: облегчённая верхняя часть, uk: полегшена верхня частина}
        grouted_base: {en: grouted soil base, ru: инъектирование нескального основания, uk: ін'єктування нескельної основи}
        watertight_facing: {en: watertight facing on a fill dam, ru: водонепроницаемый экран грунтовой плотины, uk: водонепроникний екран ґрунтової греблі}
        spatial_gravity: {en: gravity dam that acts in three dimensions, ru: пространственно работающая гравитационная плотина, uk: гравітаційна гребля з просторовою роботою}
        perimeter_joint: {en: perimeter joint of an arch dam, ru: периметральный шов арочной плотины, uk: периметральний шов аркової греблі}
        reinforced_soil: {en: reinforced soil, ru: армированный грунт, uk: армований ґрунт}
        none: {en: none of these, ru: ни одна из перечисленных, uk: жоден із перелічених}
    seismic_shortfall:
      type: boolean
      default: false
      en: in service, and short of seismic resistance
      ru: эксплуатируется с дефицитом сейсмостойкости
      uk: експлуатується з дефіцитом сейсмостійкості
      help:
        en: As found by a survey or a check calculation.
        ru: По результатам обследования или поверочного расчёта.
        uk: За результатами обстеження або перевірного розрахунку.
