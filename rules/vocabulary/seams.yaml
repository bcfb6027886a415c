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
    full_height: {type: boolean, en: runs the full height above the foundation, ru: проходит по всей высоте выше фундамента, uk: проходить по всій висоті вище фундаменту}
    through_foundation: {type: boolean, en: runs through the foundation, ru: разрезает фундамент, uk: розрізає фундамент}
    settlement_joint: {type: boolean, en: is also a settlement joint, ru: совпадает с осадочным швом, uk: збігається з осадочним швом}
    divides_complex_plan: {type: boolean, en: divides a building of complex plan, ru: разделяет сложное в плане здание, uk: розділяє складну в плані будівлю}
    formed_by:
      type: choice
      en: what forms it
      ru: чем образован
      uk: чим утворений
      choices:
        paired_walls: {en: two walls, ru: парные стены, uk: парні стіни}
        paired_frames: {en: two frames, ru: парные рамы, uk: парні рами}
        wall_and_frame: {en: a wall and a frame, ru: стена и рама, uk: стіна і рама}
        paired_buttresses: {en: two rows of buttresses, ru: парные контрфорсы, uk: парні контрфорси}
        wall_and_buttress: {en: a wall and buttresses, ru: стена и контрфорсы, uk: стіна і контрфорси}
        floor_on_corbel: {en: a floor hinged on a corbel, ru: шарнирное опирание перекрытия на консоль, uk: шарнірне спирання перекриття на консоль}
        other: {en: something else, ru: иное, uk: інше}
    free_to_move: {type: boolean, en: its covers and crossings let the compartments move, ru: заделка и примыкания не мешают смещению отсеков, uk: закладення і примикання не заважають зміщенню відсіків}
    crosses_living_rooms: {type: boolean, en: crosses rooms for living or for people of low mobility, ru: проходит в помещениях для проживания или пребывания МГН, uk: проходить у приміщеннях для проживання або перебування маломобільних людей}
    corbel_bearing: {unit: mm, en: bearing of the floor on the corbel, ru: глубина опирания перекрытия на консоль, uk: глибина спирання перекриття на консоль}
    corbel_least_bearing: {unit: mm, en: least bearing that this floor needs at rest, ru: минимальная глубина опирания этого перекрытия, uk: мінімальна глибина спирання цього перекриття}
    emergency_ties: {type: boolean, en: emergency ties hold the floor, ru: есть аварийные связи, uk: є аварійні в'язі}
    has_passage: {type: boolean, default: false, en: a passage crosses it, ru: через шов устроен переход, uk: через шов влаштовано перехід}
    only_escape_route: {type: boolean, en: the passage is the only escape route, ru: переход служит единственным путём эвакуации, uk: перехід є єдиним шляхом евакуації}
