when: dwelling
given: {dwelling: true}
clauses:
  - clause: "8"
    title: {en: Detailing of dwellings, ru: Конструктивные требования к жилым зданиям}
    rules:
      - id: slabs-in-one-disc
        title: {en: Precast slabs are tied into one disc, ru: Сборные плиты объединены в единый диск}
        cite: paragraph 3
        for: compartment
        when: has_precast_floors
        given: {floors: precast}
        require: slabs_tied_into_disc
        examples:
          - {slabs_tied_into_disc: true, expect: pass}
          - {slabs_tied_into_disc: false, expect: violation}
          - {floors: monolithic, expect: not_applicable}
          - {floors: monolithic, floor_decks: [{floors: precast, plank_ties: none}], expect: violation}
      - id: slabs-enter-walls
        title: {en: Precast slabs are let into the bearing walls, ru: Сборные плиты заведены в несущие стены}
        cite: paragraph 3, item 1
        for: compartment
        when: has_precast_floors and has_bearing_walls
        require: platform_joints or slabs_enter_bearing_walls
        given: {floors: precast, has_bearing_walls: true, platform_joints: false}
        examples:
          - {platform_joints: true, expect: pass}
          - {slabs_enter_bearing_walls: true, expect: pass}
          - {slabs_enter_bearing_walls: false, expect: violation}
          - {floors: monolithic, expect: not_applicable}
          - {has_bearing_walls: false, expect: not_applicable}
      - id: interstorey-ties
        title: {en: Ties cross the joints between walls and floors, ru: Горизонтальные стыки пересечены междуэтажными связями}
        cite: paragraph 3, item 2
        for: compartment
        when: has_precast_floors and has_bearing_walls
        given: {floors: precast_monolithised, has_bearing_walls: true}
        require: interstorey_ties
        examples:
          - {interstorey_ties: true, expect: pass}
          - {interstorey_ties: false, expect: violation}
          - {floors: monolithic, expect: not_applicable}
          - {has_bearing_walls: false, expect: not_applicable}
      - id: floor-ties-along
        title: {en: Lengthwise floor ties are strong enough, ru: Продольные связи перекрытий достаточно прочны}
        cite: least tie forces
        for: compartment
        require: floor_tie_force_along >= (if compact_plan then min(10 kN/m, 1.0 tf/m) else min(15 kN/m, 1.5 tf/m))
        interpretation:
          en: Forces are given in kN and in tf, which differ by 2 %. Either figure is enough.
          ru: Усилия даны в кН и в тс и различаются на 2 %. Достаточно любого из значений.
        examples:
          - {floor_tie_force_along: 1.5 tf/m, expect: pass}
          - {floor_tie_force_along: 14.7 kN/m, expect: violation}
          - {compact_plan: true, floor_tie_force_along: 1 tf/m, expect: pass}
          - {compact_plan: true, floor_tie_force_along: 9.8 kN/m, expect: violation}
      - id: floor-ties-across
        title: {en: Crosswise floor ties are strong enough, ru: Поперечные связи перекрытий достаточно прочны}
        cite: least tie forces
        for: compartment
        require: floor_tie_force_across >= min(10 kN/m, 1.0 tf/m)
        interpretation:
          en: Forces are given in kN and in tf, which differ by 2 %. Either figure is enough.
          ru: Усилия даны в кН и в тс и различаются на 2 %. Достаточно любого из значений.
        examples:
          - {floor_tie_force_across: 1 tf/m, expect: pass}
          - {floor_tie_force_across: 9.8 kN/m, expect: violation}
      - id: floor-steel-along
        title: {en: Concrete floors have enough steel lengthwise, ru: Продольное армирование перекрытий достаточно}
        cite: least reinforcement
        for: compartment
        when: floors != timber
        require: floor_steel_along >= 0.25 %
        given: {floors: monolithic}
        examples:
          - {floor_steel_along: 0.25 %, expect: pass}
          - {floor_steel_along: 0.249 %, expect: violation}
          - {floors: timber, expect: not_applicable}
      - id: floor-steel-across
        title: {en: Concrete floors have enough steel crosswise, ru: Поперечное армирование перекрытий достаточно}
        cite: least reinforcement
        for: compartment
        when: floors != timber
        require: floor_steel_across >= 0.25 %
        given: {floors: precast}
        examples:
          - {floor_steel_across: 0.25 %, expect: pass}
          - {floor_steel_across: 0.249 %, expect: violation}
          - {floors: timber, expect: not_applicable}
      - id: floor-steel-continuous
        title: {en: Floor steel is continuous, ru: Арматура перекрытий непрерывна}
        cite: least reinforcement
        for: compartment
        when: floors != timber
        given: {floors: precast}
        require: floor_steel_continuous
        examples:
          - {floor_steel_continuous: true, expect: pass}
          - {floor_steel_continuous: false, expect: violation}
          - {floors: timber, expect: not_applicable}
      - id: cladding-ties
        title: {en: Hung concrete panels are tied strongly enough, ru: Связи навесных бетонных панелей достаточно прочны}
        cite: ties of hung panels
        for: storey
        when: has_hung_panels and not basement
        require: cladding_tie_force >= (if height <= 3.0 m then min(10 kN/m, 1 tf/m) else 12 kN/m)
        interpretation:
          en: Only two storey heights are given. A storey takes the figure for the next one up, and a taller storey at least the larger figure.
          ru: Даны лишь две высоты этажа. Принято значение для ближайшей большей, а для более высоких этажей не менее наибольшего.
        given: {has_hung_panels: true, height: 3 m}
        examples:
          - {cladding_tie_force: 1 tf/m, expect: pass}
          - {cladding_tie_force: 9.8 kN/m, expect: violation}
          - {height: 3.1 m, cladding_tie_force: 11.9 kN/m, expect: violation}
          - {height: 3.5 m, cladding_tie_force: 12 kN/m, expect: pass}
          - {has_hung_panels: false, expect: not_applicable}
          - {basement: true, expect: not_applicable}
      - id: low-storeys
        title: {en: no storey is over 3 m high, ru: все этажи не выше 3 м}
        cite: ties of hung panels
        for: compartment
        derive: low_storeys
        value: all(s.height <= 3.0 m for s in storeys)
        examples:
          - {storeys: [{height: 3 m}], complete: all, expect: true}
          - {storeys: [{height: 3.1 m}], expect: false}
          - {expect: unknown}
      - id: cladding-ties-of-compartment
        title: {en: Hung concrete panels are tied strongly enough, ru: Связи навесных бетонных панелей достаточно прочны}
        cite: ties of hung panels
        for: compartment
        when: has_hung_panels and count(listed(storeys)) == 0
        require: cladding_tie_force >= (if low_storeys then min(10 kN/m, 1 tf/m) else 12 kN/m)
        interpretation:
          en: No storey is listed, so the force is held to both figures. They cover storeys of up to 3.5 m.
          ru: Этажи не указаны, поэтому усилие сверено с обоими значениями. Они даны для этажей высотой до 3,5 м.
        given: {has_hung_panels: true}
        examples:
          - {cladding_tie_force: 12 kN/m, expect: pass}
          - {cladding_tie_force: 11.9 kN/m, expect: unknown}
          - {cladding_tie_force: 1 tf/m, expect: unknown}
          - {cladding_tie_force: 9.8 kN/m, expect: violation}
          - {storeys: [{}], expect: not_applicable}
      - id: cladding-ties-tall-storey
        title: {en: Panel ties suit a storey taller than the text covers, ru: Связи панелей достаточны для этажа выше указанных в тексте}
        cite: ties of hung panels
        for: storey
        when: has_hung_panels and not basement and height > 3.5 m
        review:
          en: No tie force is given for a storey this tall. Were the ties of its hung panels increased to suit?
          ru: Для этажа такой высоты усилие не задано. Усилены ли соответственно связи навесных панелей?
        given: {has_hung_panels: true}
        examples:
          - {height: 3.5 m, expect: not_applicable}
          - {height: 3.6 m, expect: review}
      - id: vertical-ties-of-column
        title: {en: A column is tied from storey to storey, ru: Междуэтажная арматура колонны достаточна}
        cite: vertical reinforcement
        for: column
        require: vertical_tie_force >= min(10 kN/m2, 1 tf/m2) * tributary_area
        given: {tributary_area: 36 m2}
        examples:
          - {vertical_tie_force: 36 tf, expect: pass}
          - {vertical_tie_force: 35.9 tf, expect: violation}
      - id: vertical-ties-of-wall
        title: {en: A bearing wall is tied from storey to storey, ru: Междуэтажная арматура несущей стены достаточна}
        cite: vertical reinforcement
        for: wall
        when: load_bearing
        require: vertical_tie_force >= min(10 kN/m2, 1 tf/m2) * tributary_area
        given: {load_bearing: true, tributary_area: 20 m2}
        examples:
          - {vertical_tie_force: 20 tf, expect: pass}
          - {vertical_tie_force: 19.9 tf, expect: violation}
          - {load_bearing: false, expect: not_applicable}
      - id: ties-designed
        title: {en: Ties are sized by calculation too, ru: Сечения связей определены и расчётом}
        cite: paragraphs on the sizing of ties
        for: compartment
        review:
          en: Beyond the least figures, are all ties, those of light hung walls included, sized for service, erection and accidental loads, with extra bars where the main steel does not reach?
          ru: Рассчитаны ли, помимо минимумов, все связи, включая связи лёгких навесных стен, на эксплуатационные, монтажные и аварийные нагрузки и добавлены ли стержни там, где нет рабочей арматуры?
