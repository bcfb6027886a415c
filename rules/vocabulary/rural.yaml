# Earth walls and farm buildings. Walls of earth blocks are `masonry_unit: adobe`.
subject: {en: Earth walls and farm buildings, ru: Грунтовые стены и сельские здания, uk: Ґрунтові стіни та сільські будівлі}
kinds:
  farm_silo: {in: building, list: farm_silos, en: silo beside a livestock building, ru: силос при животноводческой постройке, uk: силос при тваринницькій будівлі}
attributes:
  compartment:
    earth_wall:
      type: choice
      default: none
      en: earth walls not laid in blocks
      ru: стены из грунта не из штучных блоков
      uk: стіни з ґрунту не зі штучних блоків
      help: {en: For walls formed in place. Adobe and earth blocks are stated as the masonry unit., ru: "Для стен, формуемых на месте. Саман и грунтоблоки указываются как материал кладки.", uk: "Для стін, які формують на місці. Саман і ґрунтоблоки вказують як матеріал кладки."}
      choices:
        none: {en: none, ru: нет, uk: немає}
        wattle_and_daub: {en: wattle and daub, ru: глинохворостяные или турлучные, uk: глинохмизові або турлучні}
        rammed_earth: {en: rammed earth, ru: глинобитные, uk: глинобитні}
    earth_has_fibre: {type: boolean, en: "the clay is mixed with straw, reed or brushwood", ru: "в глину добавлены солома, камыш или хворост", uk: "до глини додано солому, очерет або хмиз"}
    earth_wall_braced_frame: {type: boolean, en: earth walls have a timber frame with diagonal braces, ru: стены из грунта усилены деревянным каркасом с диагональными связями, uk: стіни з ґрунту підсилено дерев'яним каркасом із діагональними в'язями,
      help: {en: "Posts, plates and diagonal struts lie within the walls.", ru: "В стенах есть стойки, обвязки и раскосы.", uk: "У стінах є стояки, обв'язки й розкоси."}}
    earth_wall_frame_treated: {type: boolean, en: that frame is treated against rot, ru: этот каркас антисептирован, uk: цей каркас антисептовано,
      help: {en: The design specifies protection from decay for the timber in the earth walls., ru: В проекте задана защита от гниения для древесины в грунтовых стенах., uk: У проєкті задано захист від гниття для деревини в ґрунтових стінах.}}
    eaves_height: {unit: m, en: height to the top of the cornice, ru: высота до верха карниза, uk: висота до верху карниза}
    adobe_course_height: {unit: mm, en: height of a course of earth blocks, ru: высота ряда саманной или сырцовой кладки, uk: висота ряду саманної або сирцевої кладки}
    reed_reinforced: {type: boolean, en: the earth blocks are reinforced with reed, ru: кладка армирована камышом, uk: кладку армовано очеретом}
    reed_courses: {type: integer, en: courses between joints with reed, ru: число рядов между швами с камышом, uk: кількість рядів між швами з очеретом}
    reed_directions_alternate: {type: boolean, en: walls of the two directions have reed in alternate joints, ru: стены двух направлений армированы в чередующихся швах, uk: стіни двох напрямків армовано в почергових швах}
    reed_spacing: {unit: mm, en: distance between reed stems, ru: расстояние между стеблями камыша, uk: відстань між стеблами очерету}
    reed_lap: {unit: mm, sign: non_negative, en: lap of the reed stems, ru: перепуск стеблей камыша, uk: перепуск стебел очерету}
    earth_wall_thickness: {unit: mm, en: thickness of the thickest earth wall, ru: наибольшая толщина стен из грунта, uk: найбільша товщина стін із ґрунту}
    reed_butts_at_junctions: {type: boolean, en: reed butts point to the junctions and are flattened there, ru: камыш уложен комлями к сопряжениям и расплющен в них, uk: очерет укладено окоренками до сполучень і розплющено в них}
    light_infill: {type: boolean, en: the frame is filled with reed slabs or another light material, ru: каркас заполнен камышитом или иным лёгким материалом, uk: каркас заповнено комишитом або іншим легким матеріалом}
    belt_at_lintel_level: {type: boolean, default: false, en: a concrete belt at lintel level replaces the one at the roof, ru: железобетонный пояс устроен в уровне перемычек вместо уровня покрытия, uk: залізобетонний пояс влаштовано на рівні перемичок замість рівня покриття,
      help: {en: "Yes if the only belt runs over the windows, with masonry between it and the roof.", ru: "Да, если единственный пояс идёт над окнами, а между ним и покрытием есть кладка.", uk: "Так, якщо єдиний пояс іде над вікнами, а між ним і покриттям є кладка."}}
    masonry_above_belt_reinforced: {type: boolean, en: masonry above that belt has vertical bars set in it, ru: "кладка выше пояса имеет вертикальную арматуру, заделанную в пояс", uk: "кладка вище пояса має вертикальну арматуру, закладену в пояс"}
  farm_silo:
    corridor_seam: {type: boolean, en: the corridor to it has a seismic seam, ru: в стенах соединительного коридора есть антисейсмический шов, uk: у стінах з'єднувального коридору є антисейсмічний шов}
    hoop_reinforced: {type: boolean, en: its upper and middle masonry has hoop bars, ru: верхняя и средняя части кладки имеют кольцевую арматуру, uk: верхня й середня частини кладки мають кільцеву арматуру}
