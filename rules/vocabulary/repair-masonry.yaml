# Repairs to masonry walls.
subject: {en: Repair of masonry, ru: Восстановление кладки, uk: Відновлення мурування}
kinds:
  mesh_coat: {in: building, list: mesh_coats, expected_if: existing, en: reinforced coat on masonry, ru: армированная рубашка кладки, uk: армована сорочка кладки}
  pier_corset: {in: building, list: pier_corsets, expected_if: existing, en: steel corset on a pier or masonry column, ru: стальной корсет простенка или столба, uk: сталевий корсет простінка або стовпа}
  relieving_beam: {in: building, list: relieving_beams, expected_if: existing, en: relieving beam in a wall, ru: разгрузочная балка в стене, uk: розвантажувальна балка в стіні}
  repair_tie: {in: building, list: repair_ties, expected_if: existing, en: tie rod added to hold a wall, ru: тяж усиления стены, uk: тяж підсилення стіни}
  outer_frame: {in: building, list: outer_frames, expected_if: existing, en: frame added around the building, ru: "каркас, охватывающий здание", uk: "каркас, що охоплює будівлю"}
attributes:
  mesh_coat:
    material:
      type: choice
      en: material
      ru: материал
      uk: матеріал
      choices:
        shotcrete: {en: shotcrete, ru: торкрет-бетон, uk: торкрет-бетон}
        cement_mortar: {en: sprayed cement mortar, ru: набрызг цементного раствора, uk: набризк цементного розчину}
    coat_mortar_grade: {type: grade, en: grade of the sprayed mortar, ru: марка раствора рубашки, uk: марка розчину сорочки}
    at_corner: {type: boolean, default: false, en: turns a corner of the wall, ru: охватывает угол стены, uk: охоплює кут стіни,
      help: {en: The coat turns from one wall onto the next., ru: Усиление переходит с одной стены на смежную., uk: Підсилення переходить з однієї стіни на суміжну.}}
    on_narrow_pier: {type: boolean, default: false, en: on a column or a narrow pier, ru: на столбе или узком простенке, uk: на стовпі або вузькому простінку}
    thickness: {unit: cm, en: thickness of the coat, ru: толщина рубашки, uk: товщина сорочки}
    all_round: {type: boolean, en: the coat covers every face, ru: рубашка охватывает все грани, uk: сорочка охоплює всі грані}
    wall_stable: {type: boolean, en: the masonry under the coat is still stable, ru: кладка под рубашкой не потеряла устойчивость, uk: кладка під сорочкою не втратила стійкості}
    corner_bar_diameter: {unit: mm, en: diameter of the corner bars, ru: диаметр угловых стержней, uk: діаметр кутових стрижнів,
      help: {en: The nominal diameter from the bar schedule; the smallest if they differ., ru: Номинальный диаметр по спецификации арматуры; из разных — наименьший., uk: Номінальний діаметр за специфікацією арматури; з різних — найменший.}}
    corner_bar_spacing: {unit: cm, en: spacing of the corner bars, ru: шаг угловых стержней, uk: крок кутових стрижнів,
      help: {en: "Up the corner, between the bars that wrap it.", ru: "По высоте угла, между огибающими его стержнями.", uk: "По висоті кута, між стрижнями, що його огинають."}}
    through_anchored: {type: boolean, default: false, en: held by anchors right through the wall, ru: закреплена сквозными анкерами, uk: закріплена наскрізними анкерами}
    anchor_diameter: {unit: mm, en: diameter of the anchors, ru: диаметр анкеров, uk: діаметр анкерів}
    anchor_spacing: {unit: cm, en: spacing of the anchors, ru: шаг анкеров, uk: крок анкерів}
    damage_factor: {type: number, sign: non_negative, max: 1, en: "share of its strength that the masonry keeps, κ", ru: коэффициент снижения прочности кладки κ, uk: коефіцієнт зниження міцності кладки κ}
    masonry_shear_strength: {unit: MPa, en: design shear strength of the masonry, ru: расчётное сопротивление кладки срезу, uk: розрахунковий опір кладки зрізу}
    masonry_area: {unit: m2, en: section of the masonry, ru: площадь сечения кладки, uk: площа перерізу кладки}
    coat_shear_strength: {unit: MPa, en: design shear strength of the coat, ru: расчётное сопротивление рубашки срезу, uk: розрахунковий опір сорочки зрізу}
    coat_area: {unit: m2, en: section of the coat, ru: площадь сечения рубашки, uk: площа перерізу сорочки}
    mesh_strength: {unit: MPa, en: design tensile strength of the mesh, ru: расчётное сопротивление сетки растяжению, uk: розрахунковий опір сітки розтягу}
    mesh_area: {unit: cm2, en: section of the mesh in one direction, ru: площадь арматуры одного направления, uk: площа арматури одного напрямку}
    design_shear: {unit: kN, en: seismic shear, ru: сдвигающее усилие от сейсмической нагрузки, uk: зсувне зусилля від сейсмічного навантаження}
  pier_corset:
    full_height: {type: boolean, en: the corset grips the masonry over its whole height, ru: корсет плотно охватывает кладку на всю высоту, uk: корсет щільно охоплює кладку на всю висоту}
    rendered: {type: boolean, en: the corset is covered in shotcrete or cement render, ru: корсет покрыт торкретом или цементной штукатуркой, uk: корсет вкрито торкретом або цементною штукатуркою}
    surface_prepared: {type: boolean, en: "the masonry is stripped of plaster, roughened and washed", ru: "кладка очищена от штукатурки, насечена и промыта", uk: "кладку очищено від штукатурки, насічено й промито"}
    cracks_injected: {type: boolean, en: the cracked masonry is injected with grout, ru: растрескавшаяся кладка инъецирована, uk: розтріскану кладку ін’єктовано}
    injected_after_fixing: {type: boolean, en: grout is injected only once the corset is fixed, ru: инъецирование ведётся после закрепления корсета, uk: ін’єктування ведуть після закріплення корсета}
  relieving_beam:
    channel_count: {type: integer, en: number of channels, ru: число швеллеров, uk: кількість швелерів}
    channel_number: {type: number, en: size number of the channels, ru: номер швеллеров, uk: номер швелерів}
    bedding_mortar_grade: {type: grade, en: grade of the bedding mortar, ru: марка раствора в штрабе, uk: марка розчину в штрабі}
    in_half_brick_chases: {type: boolean, en: the channels sit in chases half a brick deep, ru: швеллеры уложены в штрабы глубиной в полкирпича, uk: швелери укладено в штраби завглибшки пів цеглини}
    bolt_count: {type: integer, en: number of through bolts, ru: число стяжных болтов, uk: кількість стяжних болтів}
    bolt_diameter: {unit: mm, en: diameter of the bolts, ru: диаметр болтов, uk: діаметр болтів}
    fixed_before_dismantling: {type: boolean, en: the beam is bolted up before the wall under it is touched, ru: балка стянута болтами до разборки стены под ней, uk: балку стягнуто болтами до розбирання стіни під нею}
  repair_tie:
    extent:
      type: choice
      en: extent
      ru: тип
      uk: тип
      choices:
        short: {en: "short, anchored in a cross wall", ru: укороченная стяжка, uk: укорочена стяжка}
        through: {en: through the whole building, ru: через всё здание, uk: через усю будівлю}
    rod_count: {type: integer, en: rods in the tie, ru: число тяжей в стяжке, uk: кількість тяжів у стяжці}
    diameter: {unit: mm, en: diameter of the rods, ru: диаметр тяжей, uk: діаметр тяжів}
    anchor_distance: {unit: m, en: distance from the outer wall to the anchor, ru: расстояние от наружной стены до анкера, uk: відстань від зовнішньої стіни до анкера}
    in_grooves: {type: boolean, en: the rods lie tight in grooves in the cross wall, ru: тяжи плотно уложены в пазы внутренней стены, uk: тяжі щільно укладено в пази внутрішньої стіни}
    has_turnbuckles: {type: boolean, en: the rods have turnbuckles, ru: тяжи имеют стяжные муфты, uk: тяжі мають стяжні муфти}
    spacing: {unit: m, en: spacing of the rods, ru: шаг тяжей, uk: крок тяжів}
    plate_size: {unit: m, en: size of the end plates, ru: размер шайб-упоров, uk: розмір шайб-упорів}
    cross_shaped_plates: {type: boolean, default: false, en: the end plates are crosses of angles, ru: упоры выполнены крестовинами из уголка, uk: упори виконано хрестовинами з кутника}
    angle_leg: {unit: mm, en: leg of the angles in the crosses, ru: полка уголка крестовины, uk: полиця кутника хрестовини}
  outer_frame:
    tied_belts_at_floors: {type: boolean, en: unbroken belts at floor levels are tied through the building, ru: сплошные пояса в уровнях перекрытий стянуты сквозными тяжами, uk: суцільні пояси в рівнях перекриттів стягнуто наскрізними тяжами}
    post_spacing: {unit: m, en: spacing of the posts, ru: шаг стоек, uk: крок стояків}
    own_foundations: {type: boolean, en: the posts have foundations of their own, ru: стойки имеют свои фундаменты, uk: стояки мають власні фундаменти}
    tight_to_walls: {type: boolean, en: posts and belts fit tight to the walls, ru: стойки и пояса плотно прилегают к стенам, uk: стояки й пояси щільно прилягають до стін}
