# Steel and concrete built into masonry. Where a detail varies over the building, state the worst case.
subject: {en: Reinforcement of masonry, ru: Армирование кладки, uk: Армування мурування}
attributes:
  building:
    masonry_horizontal_steel: {type: boolean, default: false, inherited: true, en: piers and blank walls have steel in the bed joints, ru: простенки и глухие участки армированы в горизонтальных швах, uk: простінки та глухі ділянки армовані в горизонтальних швах,
      help: {en: Meshes or bars run along the walls; those at junctions alone do not count., ru: Сетки или стержни идут по длине стен; одни сетки в сопряжениях не в счёт., uk: Сітки або стрижні йдуть по довжині стін; самі сітки у спряженнях не враховують.}}
    masonry_vertical_steel: {type: boolean, default: false, inherited: true, en: piers and blank walls have vertical steel, ru: простенки и глухие участки армированы вертикально, uk: простінки та глухі ділянки армовані вертикально,
      help: {en: Upright bars or cages stand in the masonry or in its render., ru: В кладке или штукатурных слоях стоят вертикальные стержни или каркасы., uk: У кладці або штукатурних шарах стоять вертикальні стрижні чи каркаси.}}
    masonry_mesh_ratio: {unit: "%", inherited: true, en: mesh reinforcement of the masonry, ru: процент сетчатого армирования кладки, uk: відсоток сітчастого армування кладки,
      help: {en: The volume of the mesh steel over the volume of the masonry., ru: Объём арматуры сеток к объёму кладки., uk: Об'єм арматури сіток до об'єму кладки.}}
    masonry_vertical_steel_ratio: {unit: "%", inherited: true, en: longitudinal reinforcement of the masonry, ru: процент продольного армирования кладки, uk: відсоток поздовжнього армування кладки,
      help: {en: The area of the vertical bars over the horizontal section of the masonry., ru: Площадь вертикальных стержней к площади горизонтального сечения кладки., uk: Площа вертикальних стрижнів до площі горизонтального перерізу кладки.}}
    wall_bars_continuous: {type: boolean, en: vertical wall bars are continuous, ru: вертикальная арматура стен непрерывна, uk: вертикальна арматура стін неперервна,
      help: {en: "The bars are spliced through all floors, with no break.", ru: "Стержни состыкованы через все перекрытия, без разрывов.", uk: "Стрижні зістиковано крізь усі перекриття, без розривів."}}
    wall_bars_tied_to_belts: {type: boolean, en: vertical wall bars are joined to the belts, ru: вертикальная арматура стен соединена с поясами, uk: вертикальну арматуру стін з'єднано з поясами,
      help: {en: "The vertical bars pass through, or are anchored in, the belt at each floor.", ru: Вертикальные стержни проходят сквозь пояс или заанкерены в нём на каждом этаже., uk: Вертикальні стрижні проходять крізь пояс або заанкеровані в ньому на кожному поверсі.}}
    wall_bars_lapped_unwelded: {type: boolean, en: vertical wall bars have unwelded laps, ru: вертикальная арматура стен стыкуется внахлёст без сварки, uk: вертикальна арматура стін стикується внапуск без зварювання,
      help: {en: Yes if even some splices are only tied with wire., ru: "Да, если хотя бы часть стыков только связана проволокой.", uk: "Так, якщо хоча б частину стиків лише зв'язано дротом."}}
    wall_bars_in_plaster: {type: boolean, en: vertical wall bars lie in the plaster, ru: вертикальная арматура расположена в штукатурных слоях, uk: вертикальна арматура розташована в штукатурних шарах,
      help: {en: Yes if they lie on the faces of the wall; no if within the masonry., ru: "Да, если она лежит на поверхности стены; нет, если в теле кладки.", uk: "Так, якщо вона лежить на поверхні стіни; ні, якщо в тілі кладки."}}
    plaster_bars_tied: {type: boolean, en: bars in plaster are tied into the bed joints, ru: арматура в штукатурке связана хомутами в швах кладки, uk: арматуру в штукатурці зв'язано хомутами у швах кладки,
      help: {en: Ties laid in the bed joints hold the bars to the wall., ru: "Стержни прикреплены к стене связями, заложенными в горизонтальные швы.", uk: "Стрижні прикріплено до стіни зв'язками, закладеними в горизонтальні шви."}}
    junction_ties:
      type: choice
      en: wall junctions that have steel ties
      ru: "сопряжения стен, в которых уложены связи"
      uk: "сполучення стін, у яких укладено зв'язки"
      help: {en: "Which corners, abutments and crossings have meshes or bars in their bed joints.", ru: "В каких углах, примыканиях и пересечениях в швах кладки лежат сетки или стержни.", uk: "У яких кутах, примиканнях і перетинах у швах кладки лежать сітки або стрижні."}
      choices:
        all: {en: all, ru: все, uk: усі}
        along_exterior: {en: all on the exterior walls, ru: все сопряжения с наружными стенами, uk: усі сполучення із зовнішніми стінами}
        exterior_corners: {en: only of exterior walls with each other, ru: только наружных стен между собой, uk: лише зовнішніх стін між собою}
        none: {en: none, ru: нет, uk: немає}
    junction_tie_spacing: {unit: mm, en: vertical spacing of junction ties, ru: шаг связей в сопряжениях стен по высоте, uk: крок зв'язків у сполученнях стін за висотою,
      help: {en: "Up the wall, from one reinforced bed joint to the next; the largest.", ru: "По высоте, от одного армированного шва до следующего; наибольший.", uk: "По висоті, від одного армованого шва до наступного; найбільший."}}
    junction_tie_length: {unit: m, en: reach of junction ties each way, ru: длина связей в каждую сторону от сопряжения, uk: довжина зв'язків у кожний бік від сполучення,
      help: {en: "Along each wall, from the junction to the end of the mesh; the shortest.", ru: "Вдоль каждой стены, от сопряжения до конца сетки; наименьшая.", uk: "Уздовж кожної стіни, від спряження до кінця сітки; найменша."}}
    junction_tie_area: {unit: cm2, en: longitudinal steel in one junction mesh, ru: площадь продольной арматуры сетки в сопряжении, uk: площа поздовжньої арматури сітки у сполученні,
      help: {en: The sum over the bars that run along the wall in one mesh., ru: "Сумма по стержням одной сетки, идущим вдоль стены.", uk: "Сума за стрижнями однієї сітки, що йдуть уздовж стіни."}}
    junction_bar_diameter: {unit: mm, en: diameter of junction bars, ru: диаметр арматуры в сопряжениях стен, uk: діаметр арматури у сполученнях стін,
      help: {en: The nominal diameter from the bar schedule; the smallest if they differ., ru: Номинальный диаметр по спецификации арматуры; из разных — наименьший., uk: Номінальний діаметр за специфікацією арматури; з різних — найменший.}}
    junction_bar_spacing: {unit: cm, en: spacing of junction bars across the wall, ru: шаг стержней связей по толщине стены, uk: крок стрижнів зв'язків за товщиною стіни}
    junction_strap_ties: {type: boolean, default: false, en: junction ties are steel straps, ru: связи в сопряжениях из полосового металла, uk: зв'язки у сполученнях зі штабового металу,
      help: {en: Yes for flat steel straps; no for round bars or meshes., ru: Да для плоских стальных полос; нет для стержней или сеток., uk: Так для плоских сталевих штаб; ні для стрижнів або сіток.}}
    junction_strap_count: {type: integer, en: straps at each junction, ru: число полос на пересечение, uk: кількість штаб на перетин,
      help: {en: At the wall junction that has fewest., ru: "В том пересечении стен, где их меньше всего.", uk: "У тому перетині стін, де їх найменше."}}
    junction_ties_coated: {type: boolean, en: junction ties are coated against corrosion, ru: связи в сопряжениях защищены от коррозии, uk: зв'язки у сполученнях захищено від корозії}
    sill_and_lintel_steel: {type: boolean, default: false, en: steel runs along all walls at sill and lintel level, ru: арматура по всей длине стен в уровне перемычек и подоконников, uk: арматура по всій довжині стін на рівні перемичок і підвіконь}
    inclusion_open_sides: {type: integer, en: exposed sides of concrete inclusions, ru: число открытых сторон сердечников, uk: кількість відкритих боків сердечників,
      help: {en: Faces of the concrete that masonry does not hide; zero for a fully enclosed core., ru: "Грани бетона, не закрытые кладкой; ноль для полностью закрытого сердечника.", uk: "Грані бетону, не закриті кладкою; нуль для повністю закритого осердя."}}
    inclusion_size: {unit: mm, en: smaller side of concrete inclusions, ru: меньший размер сечения сердечников, uk: менший розмір перерізу сердечників,
      help: {en: "In plan, the shorter side of the smallest concrete core.", ru: "В плане, короткая сторона самого малого железобетонного сердечника.", uk: "У плані, короткий бік найменшого залізобетонного осердя."}}
    inclusion_class: {type: concrete_class, en: concrete class of inclusions, ru: класс бетона сердечников, uk: клас бетону сердечників,
      help: {en: "Of the concrete cast in the masonry, such as B15.", ru: "Для бетона, укладываемого в кладку, например В15.", uk: "Для бетону, який укладають у кладку, наприклад В15."}}
    inclusion_spacing: {unit: m, en: spacing of inclusions along blank walls, ru: шаг сердечников на глухих участках стен, uk: крок сердечників на глухих ділянках стін,
      help: {en: "Between the axes of neighbouring concrete posts; the largest.", ru: "Между осями соседних сердечников; наибольшее значение.", uk: "Між осями сусідніх сердечників; найбільше значення."}}
    inclusion_steel_ratio: {unit: "%", en: longitudinal steel of inclusions over the concrete area of piers, ru: "продольная арматура включений, доля площади бетона простенков", uk: "поздовжня арматура включень, частка площі бетону простінків",
      help: {en: The area of the vertical bars over that of the concrete in the pier; the largest., ru: Площадь вертикальных стержней к площади бетона в простенке; наибольшая., uk: Площа вертикальних стрижнів до площі бетону в простінку; найбільша.}}
    inclusions_at_junctions: {type: boolean, en: inclusions stand at wall junctions, ru: сердечники в сопряжениях стен, uk: сердечники у сполученнях стін,
      help: {en: "Vertical concrete cores stand at all corners, abutments and crossings.", ru: "Вертикальные железобетонные включения стоят во всех углах, примыканиях и пересечениях.", uk: "Вертикальні залізобетонні включення стоять в усіх кутах, примиканнях і перетинах."}}
    inclusions_at_free_ends: {type: boolean, en: inclusions stand at free ends of walls, ru: сердечники по свободным торцам стен, uk: сердечники на вільних торцях стін,
      help: {en: A concrete core stands wherever a wall ends without meeting another., ru: "Включение стоит везде, где стена кончается, не примыкая к другой.", uk: "Включення стоїть усюди, де стіна закінчується, не прилягаючи до іншої."}}
    inclusions_at_openings: {type: boolean, en: inclusions stand in window piers and beside interior doors, ru: сердечники в оконных простенках и у дверей внутренних стен, uk: сердечники у віконних простінках і біля дверей внутрішніх стін,
      help: {en: "See the masonry plans: concrete posts are shown at these places.", ru: "По кладочным планам: в этих местах показаны железобетонные стойки.", uk: "За мурувальними планами: у цих місцях показано залізобетонні стояки."}}
    inclusions_at_pier_ends: {type: boolean, en: inclusions stand at the ends of piers, ru: включения по торцам простенков, uk: включення на торцях простінків,
      help: {en: Vertical concrete cores stand at the sides of the openings., ru: Вертикальные железобетонные включения стоят у граней проёмов., uk: Вертикальні залізобетонні включення стоять біля граней прорізів.}}
    pier_inclusions_tied: {type: boolean, en: inclusions at pier ends are linked by ties in the bed joints, ru: включения по торцам простенков связаны хомутами в швах, uk: включення на торцях простінків зв'язано хомутами у швах,
      help: {en: Hoops in the bed joints join the cores at the two ends of a pier., ru: Хомуты в горизонтальных швах соединяют включения на обоих торцах простенка., uk: Хомути в горизонтальних швах з'єднують включення на обох торцях простінка.}}
    inclusions_tied_to_belts: {type: boolean, en: inclusions are joined to the belts, ru: сердечники соединены с поясами, uk: сердечники з'єднано з поясами,
      help: {en: "The vertical bars pass through, or are anchored in, the belt at each floor.", ru: Вертикальные стержни проходят сквозь пояс или заанкерены в нём на каждом этаже., uk: Вертикальні стрижні проходять крізь пояс або заанкеровані в ньому на кожному поверсі.}}
    inclusions_anchored_in_masonry: {type: boolean, en: inclusions are anchored in the masonry by meshes, ru: сердечники заанкерены сетками в кладке, uk: сердечники заанкеровано сітками в кладці}
    inclusions_anchored_in_foundation: {type: boolean, en: bars of inclusions are anchored in the foundation, ru: арматура сердечников заанкерена в фундаменте, uk: арматуру сердечників заанкеровано у фундаменті,
      help: {en: The foundation drawings show starter bars that these bars are joined to., ru: "На чертежах фундамента есть выпуски, с которыми соединены эти стержни.", uk: "На кресленнях фундаменту є випуски, з якими з'єднано ці стрижні."}}
    inclusion_filling_checkable: {type: boolean, en: the filling of closed inclusions can be inspected, ru: предусмотрен контроль заполнения закрытых сердечников, uk: передбачено контроль заповнення закритих сердечників,
      help: {en: Such as inspection holes left in the masonry., ru: "Например, в кладке оставлены смотровые отверстия.", uk: "Наприклад, у кладці залишено оглядові отвори."}}
    confined_masonry: {type: boolean, default: false, en: inclusions and belts form a frame with bearing infill, ru: "каркасно-каменные стены: включения и пояса образуют каркас", uk: "каркасно-кам'яні стіни: включення й пояси утворюють каркас",
      help: {en: Concrete posts and belts enclose each panel of masonry and are designed as a frame., ru: Железобетонные стойки и пояса окаймляют каждый участок кладки и рассчитаны как каркас., uk: Залізобетонні стояки й пояси облямовують кожну ділянку кладки й розраховані як каркас.}}
