# Infill and self-bearing walls of a frame, and how they are tied to it.
subject: {en: Walls of framed buildings, ru: Стены каркасных зданий, uk: Стіни каркасних будівель}
attributes:
  wall:
    shear_wall: {type: boolean, default: false, en: designed as a diaphragm of the frame, ru: является диафрагмой жёсткости каркаса, uk: є діафрагмою жорсткості каркаса}
    non_masonry: {type: boolean, default: false, en: "infill or self-bearing wall of panels or sheets, not masonry", ru: "заполнение или самонесущая стена из панелей или листов, не из кладки", uk: "заповнення або самонесуча стіна з панелей чи листів, не з кладки"}
    lightweight_infill: {type: boolean, en: the infill is of light material, ru: заполнение из лёгкого материала, uk: заповнення з легкого матеріалу}
    separated_from_frame: {type: boolean, en: its joints pass no in-plane load from the frame, ru: узлы примыкания не передают нагрузок в плоскости стены, uk: вузли примикання не передають навантажень у площині стіни}
    infill_tie_diameter: {unit: mm, en: diameter of the ties to the columns, ru: диаметр связей с колоннами, uk: діаметр зв'язків із колонами}
    infill_tie_spacing: {unit: mm, en: vertical spacing of the ties to the columns, ru: шаг связей с колоннами по высоте, uk: крок зв'язків із колонами за висотою}
    infill_tie_length: {unit: mm, sign: non_negative, en: length of the ties each side of a column, ru: заделка связей в каждую сторону от колонны, uk: закладення зв'язків у кожен бік від колони}
    infill_tied_to_columns: {type: boolean, en: bed-joint bars are fixed to the columns, ru: арматура швов прикреплена к колоннам, uk: арматуру швів прикріплено до колон}
    infill_tied_to_beam: {type: boolean, en: tied to the beam above by starter bars, ru: связано с верхним ригелем выпусками, uk: зв'язане з верхнім ригелем випусками}
    infill_top_tie_spacing: {unit: m, en: spacing of the ties to the beam above, ru: шаг связей с верхним ригелем, uk: крок зв'язків із верхнім ригелем}
    infill_panel_length: {unit: m, en: length of infill between two columns, ru: длина заполнения между колоннами, uk: довжина заповнення між колонами}
    infill_steel_spacing: {unit: mm, en: vertical spacing of the reinforced bed joints of the infill, ru: шаг армированных швов заполнения по высоте, uk: крок армованих швів заповнення за висотою}
    infill_steel_area: {unit: cm2, sign: non_negative, en: steel in each reinforced bed joint of the infill, ru: сечение арматуры в шве заполнения, uk: переріз арматури у шві заповнення}
    tie_bars_full_length: {type: boolean, en: the bed-joint bars at the ties run the whole length, ru: арматура швов у связей уложена по всей длине, uk: арматуру швів біля зв'язків укладено по всій довжині}
    t_anchors: {type: boolean, en: tied to the frame by T-shaped strip anchors in the joints, ru: связана с каркасом Т-образными полосовыми анкерами в швах, uk: зв'язана з каркасом Т-подібними штабовими анкерами у швах}
    frame_anchor_count: {type: integer, en: number of anchors to the frame in this storey, ru: число анкеров к каркасу в пределах этажа, uk: кількість анкерів до каркаса в межах поверху}
    frame_anchor_area: {unit: cm2, en: section of one anchor to the frame, ru: сечение одного анкера к каркасу, uk: переріз одного анкера до каркаса}
    anchor_joint_bars: {type: bars, en: bars in each bed joint above and below an anchor, ru: арматура в каждом шве выше и ниже анкера, uk: арматура в кожному шві вище й нижче анкера}
    anchor_joint_bar_length: {unit: mm, sign: non_negative, en: length of those bars each side of an anchor, ru: длина этой арматуры в каждую сторону от анкера, uk: довжина цієї арматури в кожен бік від анкера}
    wall_column_spacing: {unit: m, en: spacing of the columns along the wall, ru: шаг пристенных колонн, uk: крок пристінних колон}
    self_bearing_height: {unit: m, en: full height of the self-bearing wall, ru: полная высота самонесущей стены, uk: повна висота самонесучої стіни}
    flexible_frame_ties: {type: boolean, en: flexible ties let the frame sway along the wall, ru: гибкие связи не мешают смещению каркаса вдоль стены, uk: гнучкі в'язі не заважають зміщенню каркаса вздовж стіни}
    gap_to_columns: {unit: mm, sign: non_negative, en: gap between the wall and the columns, ru: зазор между стеной и колоннами, uk: проміжок між стіною та колонами}
    belts_at_roof_and_window_heads: {type: boolean, en: full-length belts at the roof slabs and window heads, ru: пояса по всей длине в уровне покрытия и верха окон, uk: пояси по всій довжині на рівні покриття й верху вікон}
    belts_tied_to_frame: {type: boolean, en: the belts are tied to the frame, ru: пояса соединены с каркасом, uk: пояси з'єднано з каркасом}
    belt_vertical_spacing: {unit: m, en: largest vertical distance between belts, ru: наибольшее расстояние между поясами по высоте, uk: найбільша відстань між поясами за висотою}
    seams_at_wall_junctions: {type: boolean, en: full-height seams where it meets cross walls, ru: швы на всю высоту в пересечениях со стенами другого направления, uk: шви на всю висоту в перетинах зі стінами іншого напрямку}
    junction_seam_width: {unit: mm, sign: non_negative, en: width of the seam where it meets a cross wall, ru: ширина шва в примыкании к стене другого направления, uk: ширина шва у примиканні до стіни іншого напрямку}
    junction_seam_elastic: {type: boolean, en: that seam has an elastic filling, ru: этот шов заполнен эластичным материалом, uk: цей шов заповнено еластичним матеріалом}
    cast_in_frame: {type: boolean, en: self-bearing masonry with a concrete frame cast into it, ru: самонесущая стена каркасно-каменной конструкции, uk: самонесуча стіна каркасно-кам'яної конструкції}
