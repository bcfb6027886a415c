# Infill and self-bearing walls of a frame, and how they are tied to it.
subject: {en: Walls of framed buildings, ru: Стены каркасных зданий, uk: Стіни каркасних будівель}
attributes:
  wall:
    shear_wall: {type: boolean, default: false, en: designed as a diaphragm of the frame, ru: является диафрагмой жёсткости каркаса, uk: є діафрагмою жорсткості каркаса,
      help: {en: Yes if the analysis counts on it to take horizontal load., ru: "Да, если в расчёте она воспринимает горизонтальную нагрузку.", uk: "Так, якщо в розрахунку вона сприймає горизонтальне навантаження."}}
    non_masonry: {type: boolean, default: false, en: "infill or self-bearing wall of panels or sheets, not masonry", ru: "заполнение или самонесущая стена из панелей или листов, не из кладки", uk: "заповнення або самонесуча стіна з панелей чи листів, не з кладки",
      help: {en: "No for a wall laid of brick, stone or small blocks.", ru: "Нет для стены из кирпича, камня или мелких блоков.", uk: "Ні для стіни з цегли, каменю або дрібних блоків."}}
    lightweight_infill: {type: boolean, en: the infill is of light material, ru: заполнение из лёгкого материала, uk: заповнення з легкого матеріалу,
      help: {en: "Such as sandwich panels, sheets or lightweight concrete; not brick or dense concrete.", ru: "Например, сэндвич-панели, листы или лёгкий бетон; не кирпич и не тяжёлый бетон.", uk: "Наприклад, сендвіч-панелі, листи або легкий бетон; не цегла й не важкий бетон."}}
    separated_from_frame: {type: boolean, en: its joints pass no in-plane load from the frame, ru: узлы примыкания не передают нагрузок в плоскости стены, uk: вузли примикання не передають навантажень у площині стіни,
      help: {en: "There are gaps at the columns and under the floor, and the ties can slide.", ru: "У колонн и под перекрытием есть зазоры, а крепления податливы.", uk: "Біля колон і під перекриттям є зазори, а кріплення податливі."}}
    infill_tie_diameter: {unit: mm, en: diameter of the ties to the columns, ru: диаметр связей с колоннами, uk: діаметр зв'язків із колонами,
      help: {en: The nominal diameter from the bar schedule; the smallest if they differ., ru: Номинальный диаметр по спецификации арматуры; из разных — наименьший., uk: Номінальний діаметр за специфікацією арматури; з різних — найменший.}}
    infill_tie_spacing: {unit: mm, en: vertical spacing of the ties to the columns, ru: шаг связей с колоннами по высоте, uk: крок зв'язків із колонами за висотою,
      help: {en: "Up the column, from one tied bed joint to the next; the largest.", ru: "Вдоль колонны, от одного шва со связями до следующего; наибольший.", uk: "Уздовж колони, від одного шва зі зв'язками до наступного; найбільший."}}
    infill_tie_length: {unit: mm, sign: non_negative, en: length of the ties each side of a column, ru: заделка связей в каждую сторону от колонны, uk: закладення зв'язків у кожен бік від колони,
      help: {en: "Along the bed joint, from the face of the column to the end of the tie; the shortest.", ru: "Вдоль шва кладки, от грани колонны до конца связи; наименьшая.", uk: "Уздовж шва кладки, від грані колони до кінця зв'язку; найменше."}}
    infill_tied_to_columns: {type: boolean, en: bed-joint bars are fixed to the columns, ru: арматура швов прикреплена к колоннам, uk: арматуру швів прикріплено до колон,
      help: {en: "See the detail: the bars are joined to starters or inserts in the columns.", ru: "По узлу: стержни соединены с выпусками или закладными деталями колонн.", uk: "За вузлом: стрижні з'єднано з випусками або закладними деталями колон."}}
    infill_tied_to_beam: {type: boolean, en: tied to the beam above by starter bars, ru: связано с верхним ригелем выпусками, uk: зв'язане з верхнім ригелем випусками,
      help: {en: "See the detail at the top of the wall: bars from the beam enter the masonry.", ru: "По узлу верха стены: стержни из ригеля заходят в кладку.", uk: "За вузлом верху стіни: стрижні з ригеля заходять у кладку."}}
    infill_top_tie_spacing: {unit: m, en: spacing of the ties to the beam above, ru: шаг связей с верхним ригелем, uk: крок зв'язків із верхнім ригелем}
    infill_panel_length: {unit: m, en: length of infill between two columns, ru: длина заполнения между колоннами, uk: довжина заповнення між колонами}
    infill_steel_spacing: {unit: mm, en: vertical spacing of the reinforced bed joints of the infill, ru: шаг армированных швов заполнения по высоте, uk: крок армованих швів заповнення за висотою}
    infill_steel_area: {unit: cm2, sign: non_negative, en: steel in each reinforced bed joint of the infill, ru: сечение арматуры в шве заполнения, uk: переріз арматури у шві заповнення}
    tie_bars_full_length: {type: boolean, en: the bed-joint bars at the ties run the whole length, ru: арматура швов у связей уложена по всей длине, uk: арматуру швів біля зв'язків укладено по всій довжині}
    t_anchors: {type: boolean, en: tied to the frame by T-shaped strip anchors in the joints, ru: связана с каркасом Т-образными полосовыми анкерами в швах, uk: зв'язана з каркасом Т-подібними штабовими анкерами у швах,
      help: {en: "See the detail where the wall meets a column: the crossbar of the anchor lies in the masonry.", ru: "По узлу примыкания стены к колонне: поперечина анкера лежит в кладке.", uk: "За вузлом примикання стіни до колони: поперечина анкера лежить у кладці."}}
    frame_anchor_count: {type: integer, en: number of anchors to the frame in this storey, ru: число анкеров к каркасу в пределах этажа, uk: кількість анкерів до каркаса в межах поверху,
      help: {en: "Count all the anchors of this wall, on all its columns.", ru: "Считайте все анкеры этой стены, по всем её колоннам.", uk: "Рахуйте всі анкери цієї стіни, по всіх її колонах."}}
    frame_anchor_area: {unit: cm2, en: section of one anchor to the frame, ru: сечение одного анкера к каркасу, uk: переріз одного анкера до каркаса}
    anchor_joint_bars: {type: bars, en: bars in each bed joint above and below an anchor, ru: арматура в каждом шве выше и ниже анкера, uk: арматура в кожному шві вище й нижче анкера}
    anchor_joint_bar_length: {unit: mm, sign: non_negative, en: length of those bars each side of an anchor, ru: длина этой арматуры в каждую сторону от анкера, uk: довжина цієї арматури в кожен бік від анкера}
    wall_column_spacing: {unit: m, en: spacing of the columns along the wall, ru: шаг пристенных колонн, uk: крок пристінних колон,
      help: {en: Between the axes of the columns that the wall is tied to; the largest., ru: "Между осями колонн, к которым крепится стена; наибольший.", uk: "Між осями колон, до яких кріпиться стіна; найбільший."}}
    self_bearing_height: {unit: m, en: full height of the self-bearing wall, ru: полная высота самонесущей стены, uk: повна висота самонесучої стіни,
      help: {en: "From its foundation or ground beam to its top, through all storeys.", ru: "От фундамента или фундаментной балки до верха, через все этажи.", uk: "Від фундаменту або фундаментної балки до верху, крізь усі поверхи."}}
    flexible_frame_ties: {type: boolean, en: flexible ties let the frame sway along the wall, ru: гибкие связи не мешают смещению каркаса вдоль стены, uk: гнучкі в'язі не заважають зміщенню каркаса вздовж стіни,
      help: {en: "See the tie detail: it holds the wall out of plane, but bends or slides along it.", ru: "По узлу крепления: связь держит стену из плоскости, но изгибается или скользит вдоль неё.", uk: "За вузлом кріплення: в'язь тримає стіну з площини, але згинається або ковзає вздовж неї."}}
    gap_to_columns: {unit: mm, sign: non_negative, en: gap between the wall and the columns, ru: зазор между стеной и колоннами, uk: проміжок між стіною та колонами,
      help: {en: "Clear, between the face of the wall and the face of a column; the least.", ru: "В свету, между поверхностью стены и гранью колонны; наименьший.", uk: "У просвіті, між поверхнею стіни й гранню колони; найменший."}}
    belts_at_roof_and_window_heads: {type: boolean, en: full-length belts at the roof slabs and window heads, ru: пояса по всей длине в уровне покрытия и верха окон, uk: пояси по всій довжині на рівні покриття й верху вікон,
      help: {en: See the section of the wall; yes only if both levels have a belt., ru: "По разрезу стены; да, только если пояс есть в обоих уровнях.", uk: "За розрізом стіни; так, лише якщо пояс є на обох рівнях."}}
    belts_tied_to_frame: {type: boolean, en: the belts are tied to the frame, ru: пояса соединены с каркасом, uk: пояси з'єднано з каркасом,
      help: {en: Anchors or welded inserts join the belts of this wall to the columns., ru: Пояса этой стены крепятся к колоннам анкерами или сваркой закладных., uk: Пояси цієї стіни кріпляться до колон анкерами або зварюванням закладних.}}
    belt_vertical_spacing: {unit: m, en: largest vertical distance between belts, ru: наибольшее расстояние между поясами по высоте, uk: найбільша відстань між поясами за висотою}
    seams_at_wall_junctions: {type: boolean, en: full-height seams where it meets cross walls, ru: швы на всю высоту в пересечениях со стенами другого направления, uk: шви на всю висоту в перетинах зі стінами іншого напрямку,
      help: {en: No if the walls are bonded together at corners or abutments., ru: "Нет, если в углах или примыканиях стены перевязаны.", uk: "Ні, якщо в кутах або примиканнях стіни перев'язано."}}
    junction_seam_width: {unit: mm, sign: non_negative, en: width of the seam where it meets a cross wall, ru: ширина шва в примыкании к стене другого направления, uk: ширина шва у примиканні до стіни іншого напрямку,
      help: {en: The clear vertical gap between the two walls; zero if they touch., ru: "Вертикальный зазор между двумя стенами в свету; ноль, если его нет.", uk: "Вертикальний зазор між двома стінами у просвіті; нуль, якщо його немає."}}
    junction_seam_elastic: {type: boolean, en: that seam has an elastic filling, ru: этот шов заполнен эластичным материалом, uk: цей шов заповнено еластичним матеріалом,
      help: {en: Such as mineral wool or a foam gasket; mortar means no., ru: "Например, минеральной ватой или упругой прокладкой; при растворе — нет.", uk: "Наприклад, мінеральною ватою або пружною прокладкою; за розчину — ні."}}
    cast_in_frame: {type: boolean, en: self-bearing masonry with a concrete frame cast into it, ru: самонесущая стена каркасно-каменной конструкции, uk: самонесуча стіна каркасно-кам'яної конструкції}
