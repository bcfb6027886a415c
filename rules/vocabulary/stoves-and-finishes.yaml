# Masonry stoves, flues and finishes.
subject: {en: Stoves and finishes, ru: Печи и отделка, uk: Печі та опорядження}
kinds:
  stove: {in: compartment, list: stoves, en: masonry stove with its chimney, ru: печь с дымовой трубой, uk: піч із димарем}
  wall_flue: {in: wall, list: flues, en: flue or vent duct in a wall, ru: дымовой или вентиляционный канал в стене, uk: димовий або вентиляційний канал у стіні}
  finish: {in: building, list: finishes, en: finish, ru: отделка, uk: оздоблення}
attributes:
  stove:
    low_and_light: {type: boolean, en: low and light, ru: низкая и лёгкая, uk: низька й легка}
    restraint:
      type: choice
      en: restraint of stove and chimney
      ru: крепление печи и трубы
      uk: кріплення печі та димаря
      choices:
        frame_and_casing: {en: steel frame and sheet casing, ru: стальной каркас и кожух, uk: сталевий каркас і кожух}
        frame: {en: steel frame, ru: стальной каркас, uk: сталевий каркас}
        casing: {en: sheet steel casing, ru: кожух из кровельной стали, uk: кожух із покрівельної сталі}
        wire: {en: wire, ru: проволока, uk: дріт}
        none: {en: none, ru: нет, uk: немає}
    chimney_clearance: {unit: mm, sign: non_negative, en: least gap between chimney and roof framing, ru: наименьший зазор между трубой и конструкциями крыши, uk: найменший зазор між димарем і конструкціями даху}
    tiers: {type: integer, en: storeys that it passes through, ru: число ярусов, uk: кількість ярусів}
    in_inner_corner: {type: boolean, en: stands in a corner of two main walls, ru: стоит во внутреннем углу капитальных стен, uk: стоїть у внутрішньому куті капітальних стін}
    support_built_in: {type: boolean, en: stands on beams or slabs built into main walls, ru: "стоит на балках или плитах, заделанных в капитальные стены", uk: "стоїть на балках або плитах, закладених у капітальні стіни"}
    chimney_on_stove: {type: boolean, en: the chimney stands on the stove, ru: труба насадная, uk: димар насадний}
    chimney_frame_tied: {type: boolean, en: the chimney's frame is fixed to the stove's, ru: каркас трубы прикреплён к каркасу печи, uk: каркас димаря прикріплено до каркаса печі}
  wall_flue:
    wall_strengthened: {type: boolean, en: the wall is reinforced or thickened at it, ru: стена у канала армирована или утолщена, uk: стіну біля каналу армовано або потовщено}
  finish:
    surface:
      type: choice
      en: surface
      ru: поверхность
      uk: поверхня
      choices:
        facade: {en: facade, ru: фасад, uk: фасад}
        inner_wall: {en: inner face of walls and partitions, ru: стены и перегородки изнутри, uk: стіни й перегородки зсередини}
        ceiling: {en: ceiling, ru: потолок, uk: стеля}
    type:
      type: choice
      en: type
      ru: вид
      uk: вид
      choices:
        plaster: {en: plaster, ru: штукатурка, uk: штукатурка}
        skim: {en: skim coat or paint, ru: затирка или окраска, uk: затирання або фарбування}
        sheets: {en: light sheets or boards, ru: лёгкие листы или доски, uk: легкі листи або дошки}
        cladding: {en: facing brick or tiles, ru: облицовка кирпичом или плиткой, uk: облицювання цеглою або плиткою}
        heavy_cladding: {en: heavy slabs, ru: облицовка тяжёлыми плитами, uk: облицювання важкими плитами}
        heavy_ornament: {en: "heavy ornament, sculpture, cornice or parapet", ru: "тяжёлый декор, скульптура, карниз или парапет", uk: "важкий декор, скульптура, карниз або парапет"}
    thickness: {unit: mm, en: thickness, ru: толщина, uk: товщина}
    lath:
      type: choice
      en: base of the plaster
      ru: основа штукатурки
      uk: основа штукатурки
      choices:
        metal_mesh: {en: metal mesh, ru: металлическая сетка, uk: металева сітка}
        timber_lath: {en: timber lath, ru: дрань, uk: дранка}
        none: {en: none, ru: нет, uk: немає}
    fixing:
      type: choice
      en: fixing
      ru: крепление
      uk: кріплення
      choices:
        anchors: {en: anchors, ru: анкеры, uk: анкери}
        bonded: {en: bonded into the masonry, ru: перевязка с кладкой, uk: перев'язка з кладкою}
        adhesive: {en: mortar or adhesive only, ru: только раствор или клей, uk: лише розчин або клей}
    highest_storey: {type: integer, en: highest storey that has it, ru: верхний этаж с этой отделкой, uk: найвищий поверх із цим оздобленням}
    laid_with_wall: {type: boolean, en: laid as the wall goes up, ru: ведётся одновременно с кладкой, uk: ведеться одночасно з кладкою}
    unoccupied_rooms: {type: boolean, default: false, en: only in rooms where people do not stay, ru: только в помещениях без пребывания людей, uk: лише в приміщеннях без перебування людей}
