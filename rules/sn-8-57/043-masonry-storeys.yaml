when: >-
  design_seismicity >= 7 and structure in [masonry, reinforced_masonry, complex_masonry, large_block] and
  not storey.basement
given: {design_seismicity: 8, structure: masonry, masonry_unit: solid_brick, masonry_category: 2, compartment.storey_count: 3, compartment.stiff_floor_relief: false}
clauses:
  - clause: "43"
    title: {en: Storey height and slenderness, ru: Высота этажа и гибкость стен}
    rules:
      - id: storey-height
        title: {en: A masonry storey is not too high, ru: Высота этажа не превышает предельной}
        cite: table 6
        topic: masonry-storey-height
        for: storey
        require: height <= max_storey_height
        unless:
          - if: compartment.stiff_floor_relief and height <= max_storey_height * stiff_floor_factor
            cite: clause 45
            title:
              en: stiff floors raise this limit by 25 %, if it is the only one of the four exceeded
              ru: жёсткие перекрытия повышают этот предел на 25 %, если из четырёх превышен только он
        interpretation:
          en: Basements have no masonry category (note to clause 61), so tables 6, 7 and 12 are not applied to them.
          ru: Стены подвалов не имеют категории (примечание к п. 61), поэтому таблицы 6, 7 и 12 к ним не применяются.
        examples:
          - {height: 6 m, expect: pass}
          - {height: 6.01 m, expect: violation}
          - {compartment.stiff_floor_relief: true, height: 7.5 m, expect: pass}
          - {compartment.stiff_floor_relief: true, height: 7.51 m, expect: violation}
          - {masonry_category: 3, design_seismicity: 9, height: 3 m, expect: violation}
          - {basement: true, height: 9 m, expect: not_applicable}
          - {structure: rc_frame, height: 9 m, expect: not_applicable}
          - {design_seismicity: 6, height: 6 m, expect: not_applicable}
          - {design_seismicity: 7, height: 6 m, expect: pass}
      - id: wall-slenderness
        title: {en: A wall is thick enough for its height, ru: Гибкость стены не превышает предельной}
        cite: table 6
        topic: masonry-wall-slenderness
        for: wall
        when: main_wall
        require: slenderness <= max_solid_slenderness
        unless:
          - if: compartment.stiff_floor_relief and slenderness <= max_solid_slenderness * stiff_floor_factor
            cite: clause 45
            title:
              en: stiff floors raise this limit by 25 %, if it is the only one of the four exceeded
              ru: жёсткие перекрытия повышают этот предел на 25 %, если из четырёх превышен только он
        given: {load_bearing: true, thickness: 25 cm}
        examples:
          - {storey.height: 3 m, expect: pass}
          - {storey.height: 3.01 m, expect: violation}
          - {compartment.stiff_floor_relief: true, storey.height: 3.75 m, expect: pass}
          - {compartment.stiff_floor_relief: true, storey.height: 3.76 m, expect: violation}
          - {load_bearing: false, exterior: false, expect: not_applicable}
      - id: pierced-wall-slenderness
        title: {en: A wall with openings is thick enough for its height, ru: Гибкость стены с проёмами не превышает предельной}
        cite: table 6, note 1
        for: wall
        when: main_wall and count(openings) >= 1
        let:
          all_entered: count(openings) <= count(listed(openings))
        require: slenderness <= max_slenderness and all_entered
        unless:
          - if: compartment.stiff_floor_relief and slenderness <= max_slenderness * stiff_floor_factor and all_entered
            cite: clause 45
            title:
              en: stiff floors raise this limit by 25 %, if it is the only one of the four exceeded
              ru: жёсткие перекрытия повышают этот предел на 25 %, если из четырёх превышен только он
        interpretation:
          en: The limit falls with every opening, so the wall passes only when its list of openings is complete.
          ru: Каждый проём снижает предел, поэтому стена проходит проверку, только когда список её проёмов полон.
        given: {load_bearing: true, thickness: 25 cm, length: 10 m, openings: [{width: 3.6 m}]}
        examples:
          - {complete: all, storey.height: 2.4 m, expect: pass}
          - {complete: all, storey.height: 2.41 m, expect: violation}
          - {complete: all, compartment.stiff_floor_relief: true, storey.height: 3 m, expect: pass}
          - {complete: all, compartment.stiff_floor_relief: true, storey.height: 3.01 m, expect: violation}
          - {storey.height: 2.4 m, expect: unknown}
          - {storey.height: 2.41 m, expect: violation}
          - {openings: [], expect: not_applicable}
      - id: pillar-slenderness
        title:
          en: An unreinforced masonry pillar is thick enough for its height
          ru: Гибкость неармированного столба не превышает предельной
        cite: table 6, note 2
        for: column
        when: masonry_pillar and (not stated(bars) or bar_count(bars) == 0)
        require: >-
          (if stated(height) then height else storey.height) / (if stated(depth) then min(width, depth) else width) <=
          slenderness_by_category * (1 - 20 %)
        interpretation:
          en: A pillar with no bars stated is taken as unreinforced. The relief of clause 45 is not applied to pillars.
          ru: Столб, у которого арматура не задана, считается неармированным. Льгота п. 45 к столбам не применяется.
        given: {material: masonry, width: 50 cm}
        examples:
          - {height: 4.8 m, expect: pass}
          - {height: 4.81 m, expect: violation}
          - {storey.height: 4.81 m, expect: violation}
          - {bars: none, height: 6 m, expect: violation}
          - {bars: 4d12, height: 6 m, expect: not_applicable}
          - {width: 77 cm, depth: 50 cm, height: 4.81 m, expect: violation}
