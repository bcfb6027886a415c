# Steel and concrete built into masonry. Where a detail varies over the building, state the worst case.
subject: {en: Reinforcement of masonry, ru: Армирование кладки, uk: Армування мурування}
attributes:
  building:
    masonry_horizontal_steel: {type: boolean, default: false, inherited: true, en: piers and blank walls have steel in the bed joints, ru: простенки и глухие участки армированы в горизонтальных швах, uk: простінки та глухі ділянки армовані в горизонтальних швах}
    masonry_vertical_steel: {type: boolean, default: false, inherited: true, en: piers and blank walls have vertical steel, ru: простенки и глухие участки армированы вертикально, uk: простінки та глухі ділянки армовані вертикально}
    masonry_mesh_ratio: {unit: "%", inherited: true, en: mesh reinforcement of the masonry, ru: процент сетчатого армирования кладки, uk: відсоток сітчастого армування кладки}
    masonry_vertical_steel_ratio: {unit: "%", inherited: true, en: longitudinal reinforcement of the masonry, ru: процент продольного армирования кладки, uk: відсоток поздовжнього армування кладки}
    wall_bars_continuous: {type: boolean, en: vertical wall bars are continuous, ru: вертикальная арматура стен непрерывна, uk: вертикальна арматура стін неперервна}
    wall_bars_tied_to_belts: {type: boolean, en: vertical wall bars are joined to the belts, ru: вертикальная арматура стен соединена с поясами, uk: вертикальну арматуру стін з'єднано з поясами}
    wall_bars_lapped_unwelded: {type: boolean, en: vertical wall bars have unwelded laps, ru: вертикальная арматура стен стыкуется внахлёст без сварки, uk: вертикальна арматура стін стикується внапуск без зварювання}
    wall_bars_in_plaster: {type: boolean, en: vertical wall bars lie in the plaster, ru: вертикальная арматура расположена в штукатурных слоях, uk: вертикальна арматура розташована в штукатурних шарах}
    plaster_bars_tied: {type: boolean, en: bars in plaster are tied into the bed joints, ru: арматура в штукатурке связана хомутами в швах кладки, uk: арматуру в штукатурці зв'язано хомутами у швах кладки}
    junction_ties:
      type: choice
      en: wall junctions that have steel ties
      ru: "сопряжения стен, в которых уложены связи"
      uk: "сполучення стін, у яких укладено зв'язки"
      choices:
        all: {en: all, ru: все, uk: усі}
        along_exterior: {en: all on the exterior walls, ru: все сопряжения с наружными стенами, uk: усі сполучення із зовнішніми стінами}
        exterior_corners: {en: only of exterior walls with each other, ru: только наружных стен между собой, uk: лише зовнішніх стін між собою}
        none: {en: none, ru: нет, uk: немає}
    junction_tie_spacing: {unit: mm, en: vertical spacing of junction ties, ru: шаг связей в сопряжениях стен по высоте, uk: крок зв'язків у сполученнях стін за висотою}
    junction_tie_length: {unit: m, en: reach of junction ties each way, ru: длина связей в каждую сторону от сопряжения, uk: довжина зв'язків у кожний бік від сполучення}
    junction_tie_area: {unit: cm2, en: longitudinal steel in one junction mesh, ru: площадь продольной арматуры сетки в сопряжении, uk: площа поздовжньої арматури сітки у сполученні}
    junction_bar_diameter: {unit: mm, en: diameter of junction bars, ru: диаметр арматуры в сопряжениях стен, uk: діаметр арматури у сполученнях стін}
    junction_bar_spacing: {unit: cm, en: spacing of junction bars across the wall, ru: шаг стержней связей по толщине стены, uk: крок стрижнів зв'язків за товщиною стіни}
    junction_strap_ties: {type: boolean, default: false, en: junction ties are steel straps, ru: связи в сопряжениях из полосового металла, uk: зв'язки у сполученнях зі штабового металу}
    junction_strap_count: {type: integer, en: straps at each junction, ru: число полос на пересечение, uk: кількість штаб на перетин}
    junction_ties_coated: {type: boolean, en: junction ties are coated against corrosion, ru: связи в сопряжениях защищены от коррозии, uk: зв'язки у сполученнях захищено від корозії}
    sill_and_lintel_steel: {type: boolean, default: false, en: steel runs along all walls at sill and lintel level, ru: арматура по всей длине стен в уровне перемычек и подоконников, uk: арматура по всій довжині стін на рівні перемичок і підвіконь}
    inclusion_open_sides: {type: integer, en: exposed sides of concrete inclusions, ru: число открытых сторон сердечников, uk: кількість відкритих боків сердечників}
    inclusion_size: {unit: mm, en: smaller side of concrete inclusions, ru: меньший размер сечения сердечников, uk: менший розмір перерізу сердечників}
    inclusion_class: {type: concrete_class, en: concrete class of inclusions, ru: класс бетона сердечников, uk: клас бетону сердечників}
    inclusion_spacing: {unit: m, en: spacing of inclusions along blank walls, ru: шаг сердечников на глухих участках стен, uk: крок сердечників на глухих ділянках стін}
    inclusion_steel_ratio: {unit: "%", en: longitudinal steel of inclusions over the concrete area of piers, ru: "продольная арматура включений, доля площади бетона простенков", uk: "поздовжня арматура включень, частка площі бетону простінків"}
    inclusions_at_junctions: {type: boolean, en: inclusions stand at wall junctions, ru: сердечники в сопряжениях стен, uk: сердечники у сполученнях стін}
    inclusions_at_free_ends: {type: boolean, en: inclusions stand at free ends of walls, ru: сердечники по свободным торцам стен, uk: сердечники на вільних торцях стін}
    inclusions_at_openings: {type: boolean, en: inclusions stand in window piers and beside interior doors, ru: сердечники в оконных простенках и у дверей внутренних стен, uk: сердечники у віконних простінках і біля дверей внутрішніх стін}
    inclusions_at_pier_ends: {type: boolean, en: inclusions stand at the ends of piers, ru: включения по торцам простенков, uk: включення на торцях простінків}
    pier_inclusions_tied: {type: boolean, en: inclusions at pier ends are linked by ties in the bed joints, ru: включения по торцам простенков связаны хомутами в швах, uk: включення на торцях простінків зв'язано хомутами у швах}
    inclusions_tied_to_belts: {type: boolean, en: inclusions are joined to the belts, ru: сердечники соединены с поясами, uk: сердечники з'єднано з поясами}
    inclusions_anchored_in_masonry: {type: boolean, en: inclusions are anchored in the masonry by meshes, ru: сердечники заанкерены сетками в кладке, uk: сердечники заанкеровано сітками в кладці}
    inclusions_anchored_in_foundation: {type: boolean, en: bars of inclusions are anchored in the foundation, ru: арматура сердечников заанкерена в фундаменте, uk: арматуру сердечників заанкеровано у фундаменті}
    inclusion_filling_checkable: {type: boolean, en: the filling of closed inclusions can be inspected, ru: предусмотрен контроль заполнения закрытых сердечников, uk: передбачено контроль заповнення закритих сердечників}
    confined_masonry: {type: boolean, default: false, en: inclusions and belts form a frame with bearing infill, ru: "каркасно-каменные стены: включения и пояса образуют каркас", uk: "каркасно-кам'яні стіни: включення й пояси утворюють каркас"}
