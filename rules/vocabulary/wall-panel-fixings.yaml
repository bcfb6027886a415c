# How light wall panels, of steel studs or of cross-laminated timber, are joined and held down.
subject: {en: Fixings of light wall panels, ru: Крепления лёгких стеновых панелей, uk: Кріплення легких стінових панелей}
attributes:
  building:
    narrowest_wall_panel:
      unit: m
      inherited: true
      en: width of the narrowest wall panel
      ru: ширина самой узкой стеновой панели
      uk: ширина найвужчої стінової панелі
      help:
        en: Along the wall. For a wall built in one piece, its length.
        ru: Вдоль стены. Для стены из одной панели — её длина.
        uk: Уздовж стіни. Для стіни з однієї панелі — її довжина.
    narrow_panels_discounted:
      type: boolean
      default: false
      inherited: true
      en: narrow wall panels are left out of the seismic calculation
      ru: узкие панели не учтены в расчёте на сейсмику
      uk: вузькі панелі не враховано в розрахунку на сейсміку
      help:
        en: The design counts on none of them to resist sway.
        ru: Ни одна из них не считается воспринимающей сдвиг.
        uk: Жодна з них не вважається такою, що сприймає зсув.
  compartment:
    wall_panels_fastened:
      type: boolean
      en: fasteners join the wall panels to each other
      ru: стеновые панели соединены механическими креплениями
      uk: стінові панелі з'єднано механічними кріпленнями
      help:
        en: So that the panels of one wall act together. Yes if each wall is one panel.
        ru: Так, что панели стены работают совместно. Да, если каждая стена из одной панели.
        uk: Так, що панелі стіни працюють спільно. Так, якщо кожна стіна з однієї панелі.
    walls_fastened_to_floors_and_walls:
      type: boolean
      en: fasteners join the walls to floors and cross walls
      ru: стены соединены креплениями с перекрытиями и поперечными стенами
      uk: стіни з'єднано кріпленнями з перекриттями й поперечними стінами
      help:
        en: Screws, bolts or brackets at every such junction.
        ru: Винты, болты или уголки в каждом таком сопряжении.
        uk: Гвинти, болти або кутики в кожному такому сполученні.
    anchored_against_uplift_and_shear:
      type: boolean
      en: anchors to the foundation resist both uplift and shear
      ru: крепления к фундаменту работают на отрыв и сдвиг
      uk: кріплення до фундаменту працюють на відрив і зсув
      help:
        en: Mechanical anchors of the walls or frame, designed for the earthquake.
        ru: Механические анкеры стен или каркаса, рассчитанные на сейсмическое воздействие.
        uk: Механічні анкери стін або каркаса, розраховані на сейсмічний вплив.
    hold_downs_at_key_places:
      type: boolean
      en: hold-downs stand at corners, junctions and doors
      ru: связи против отрыва стоят в углах, пересечениях и у дверей
      uk: в'язі проти відриву стоять у кутах, перетинах і біля дверей
      help:
        en: At every corner and junction of walls, and at both sides of every doorway.
        ru: В каждом углу и пересечении стен и с обеих сторон каждого дверного проёма.
        uk: У кожному куті й перетині стін і з обох боків кожного дверного прорізу.
    shear_fixings_even:
      type: boolean
      en: shear fixings are spread evenly along the walls
      ru: связи против сдвига распределены равномерно по длине стен
      uk: в'язі проти зсуву розподілено рівномірно вздовж стін
      help:
        en: The fixings that keep a wall from sliding.
        ru: Крепления, удерживающие стену от скольжения.
        uk: Кріплення, що втримують стіну від ковзання.
