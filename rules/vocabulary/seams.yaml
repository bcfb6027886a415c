# How a seismic seam is built.
subject: {en: Seismic seams, ru: Антисейсмические швы, uk: Антисейсмічні шви}
attributes:
  building:
    movement_joints:
      type: choice
      en: expansion and settlement joints
      ru: температурные и осадочные швы
      uk: температурні та осадочні шви
      choices:
        none: {en: there are none, ru: отсутствуют, uk: відсутні}
        seismic: {en: all are built as seismic seams, ru: все выполнены как антисейсмические, uk: усі виконано як антисейсмічні}
        ordinary: {en: some are ordinary joints, ru: есть обычные швы, uk: є звичайні шви}
  seam:
    full_height: {type: boolean, en: runs the full height above the foundation, ru: проходит по всей высоте выше фундамента, uk: проходить по всій висоті вище фундаменту,
      help: {en: "It parts all walls, floors and the roof; no if any structure bridges it.", ru: "Он разделяет все стены, перекрытия и покрытие; нет, если его перекрывает какая-либо конструкция.", uk: "Він розділяє всі стіни, перекриття й покриття; ні, якщо його перекриває якась конструкція."}}
    through_foundation: {type: boolean, en: runs through the foundation, ru: разрезает фундамент, uk: розрізає фундамент,
      help: {en: No if the compartments stand on a common strip or raft., ru: "Нет, если отсеки стоят на общей ленте или плите.", uk: "Ні, якщо відсіки стоять на спільній стрічці або плиті."}}
    settlement_joint: {type: boolean, en: is also a settlement joint, ru: совпадает с осадочным швом, uk: збігається з осадочним швом,
      help: {en: Yes if it also lets the compartments settle independently., ru: "Да, если он также обеспечивает независимую осадку отсеков.", uk: "Так, якщо він також забезпечує незалежне осідання відсіків."}}
    divides_complex_plan: {type: boolean, en: divides a building of complex plan, ru: разделяет сложное в плане здание, uk: розділяє складну в плані будівлю}
    formed_by:
      type: choice
      en: what forms it
      ru: чем образован
      uk: чим утворений
      help: {en: What stands on the two sides of the joint and carries the floors there., ru: Что стоит по обе стороны шва и несёт там перекрытия., uk: Що стоїть з обох боків шва й несе там перекриття.}
      choices:
        paired_walls: {en: two walls, ru: парные стены, uk: парні стіни}
        paired_frames: {en: two frames, ru: парные рамы, uk: парні рами}
        wall_and_frame: {en: a wall and a frame, ru: стена и рама, uk: стіна і рама}
        paired_buttresses: {en: two rows of buttresses, ru: парные контрфорсы, uk: парні контрфорси}
        wall_and_buttress: {en: a wall and buttresses, ru: стена и контрфорсы, uk: стіна і контрфорси}
        floor_on_corbel: {en: a floor hinged on a corbel, ru: шарнирное опирание перекрытия на консоль, uk: шарнірне спирання перекриття на консоль}
        other: {en: something else, ru: иное, uk: інше}
    free_to_move: {type: boolean, en: its covers and crossings let the compartments move, ru: заделка и примыкания не мешают смещению отсеков, uk: закладення і примикання не заважають зміщенню відсіків,
      help: {en: "The filling is soft, and covers are fixed on one side only or can flex.", ru: "Заполнение податливо, а нащельники гибкие или закреплены с одной стороны.", uk: "Заповнення податливе, а нащільники гнучкі або закріплені з одного боку."}}
    crosses_living_rooms: {type: boolean, en: crosses rooms for living or for people of low mobility, ru: проходит в помещениях для проживания или пребывания МГН, uk: проходить у приміщеннях для проживання або перебування маломобільних людей,
      help: {en: "Trace the joint on the plans: does it run inside a flat, a ward or the like?", ru: "Проследите шов по планам: идёт ли он внутри квартиры, палаты или подобного помещения.", uk: "Простежте шов за планами: чи йде він усередині квартири, палати або подібного приміщення."}}
    corbel_bearing: {unit: mm, en: bearing of the floor on the corbel, ru: глубина опирания перекрытия на консоль, uk: глибина спирання перекриття на консоль,
      help: {en: "From the edge of the corbel to the end of the floor, at rest.", ru: "От края консоли до торца перекрытия, в проектном положении.", uk: "Від краю консолі до торця перекриття, у проєктному положенні."}}
    corbel_least_bearing: {unit: mm, en: least bearing that this floor needs at rest, ru: минимальная глубина опирания этого перекрытия, uk: мінімальна глибина спирання цього перекриття,
      help: {en: The bearing that the floor would need with no movement at the joint., ru: "Опирание, которое требовалось бы без смещений в шве.", uk: "Обпирання, яке було б потрібне без зміщень у шві."}}
    emergency_ties: {type: boolean, en: emergency ties hold the floor, ru: есть аварийные связи, uk: є аварійні в'язі,
      help: {en: "Ties that let the floor move, but keep it from falling off the corbel.", ru: "Связи, допускающие смещение перекрытия, но не дающие ему упасть с консоли.", uk: "В'язі, що допускають зміщення перекриття, але не дають йому впасти з консолі."}}
    has_passage: {type: boolean, default: false, en: a passage crosses it, ru: через шов устроен переход, uk: через шов влаштовано перехід,
      help: {en: "A door, corridor or bridge leads from one compartment to the other.", ru: "Из одного отсека в другой ведёт дверь, коридор или галерея.", uk: "З одного відсіку до іншого ведуть двері, коридор або галерея."}}
    only_escape_route: {type: boolean, en: the passage is the only escape route, ru: переход служит единственным путём эвакуации, uk: перехід є єдиним шляхом евакуації,
      help: {en: Yes if some rooms can be left only by crossing the joint., ru: "Да, если из части помещений можно выйти, только пересекая шов.", uk: "Так, якщо з частини приміщень можна вийти, лише перетнувши шов."}}
