# Stoves, chimneys, plaster and cladding.
when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "120"
    title: {en: Stoves and chimneys, ru: Печи и дымовые трубы}
    rules:
      - id: stove-light
        title: {en: A stove is low and light, ru: Печь низкая и лёгкая}
        for: stove
        require: low_and_light
        force: as_a_rule
        examples:
          - {low_and_light: true, expect: pass}
          - {low_and_light: false, expect: advisory}
          - {design_seismicity: 6, expect: not_applicable}
      - id: stove-restraint
        title: {en: A stove and its chimney have a steel frame or casing, ru: Печь и труба имеют стальной каркас или кожух}
        topic: stove-restraint
        for: stove
        require: restraint in [frame_and_casing, frame, casing]
        unless:
          - if: restraint == wire and site.seismicity <= 7
            title:
              en: it is tied with wire, in a region of intensity 7
              ru: выполнено крепление проволокой в районе с сейсмичностью 7 баллов
        examples:
          - {restraint: frame, expect: pass}
          - {restraint: casing, expect: pass}
          - {restraint: none, expect: violation}
          - {restraint: wire, site.seismicity: 7, expect: pass}
          - {restraint: wire, site.seismicity: 8, expect: violation}
      - id: chimney-clearance
        title: {en: A chimney stands clear of the roof framing, ru: Труба отделена зазором от конструкций крыши}
        for: stove
        require: chimney_clearance >= 10 cm
        examples:
          - {chimney_clearance: 10 cm, expect: pass}
          - {chimney_clearance: 9.9 cm, expect: violation}
      - id: stove-in-corner
        title:
          en: In a masonry building of several storeys, a stove stands in a corner of main walls
          ru: В каменном здании от двух этажей печь стоит в углу капитальных стен
        for: stove
        when: structure in [masonry, reinforced_masonry, complex_masonry, large_block] and compartment.storey_count >= 2
        require: in_inner_corner
        force: as_a_rule
        given: {structure: masonry, compartment.storey_count: 2}
        examples:
          - {in_inner_corner: true, expect: pass}
          - {in_inner_corner: false, expect: advisory}
          - {compartment.storey_count: 1, expect: not_applicable}
      - id: stove-support
        title:
          en: In a masonry building of several storeys, a stove's support is built into main walls
          ru: В каменном здании от двух этажей основание печи заделано в капитальные стены
        for: stove
        when: structure in [masonry, reinforced_masonry, complex_masonry, large_block] and compartment.storey_count >= 2
        require: support_built_in
        given: {structure: masonry, compartment.storey_count: 2}
        examples:
          - {support_built_in: true, expect: pass}
          - {support_built_in: false, expect: violation}
          - {compartment.storey_count: 1, expect: not_applicable}
      - id: stove-tiers
        title: {en: A stove does not pass through a floor, ru: Печь не проходит через междуэтажное перекрытие}
        for: stove
        when: compartment.storey_count >= 2
        require: tiers <= 1
        unless:
          - if: structure == timber and compartment.storey_count == 2 and tiers == 2
            title:
              en: a two-tier stove in a two-storey timber house (clause 121)
              ru: двухъярусная печь в двухэтажном деревянном доме (п. 121)
        given: {structure: masonry, compartment.storey_count: 2}
        examples:
          - {tiers: 1, expect: pass}
          - {tiers: 2, expect: violation}
          - {structure: timber, tiers: 2, compartment.storey_count: 2, expect: pass}
          - {structure: timber, tiers: 2, compartment.storey_count: 3, expect: violation}
          - {compartment.storey_count: 1, expect: not_applicable}
      - id: flue-strengthened
        title: {en: A wall is strengthened where a flue weakens it, ru: Стена усилена в месте канала}
        for: wall_flue
        require: wall_strengthened
        examples:
          - {wall_strengthened: true, expect: pass}
          - {wall_strengthened: false, expect: violation}
  - clause: "121"
    title: {en: Stoves in timber houses, ru: Печи в деревянных зданиях}
    when: structure == timber
    given: {structure: timber, tiers: 2}
    rules:
      - id: two-tier-stove-frame
        title: {en: A two-tier stove has a steel frame, ru: Двухъярусная печь имеет стальной каркас}
        for: stove
        when: tiers >= 2
        require: restraint in [frame_and_casing, frame]
        examples:
          - {restraint: frame, expect: pass}
          - {restraint: casing, expect: violation}
          - {tiers: 1, expect: not_applicable}
          - {structure: masonry, expect: not_applicable}
      - id: two-tier-stove-casing
        title:
          en: At intensity 8 or 9, a two-tier stove also has a casing
          ru: При 8 и 9 баллах двухъярусная печь имеет и кожух
        for: stove
        when: tiers >= 2 and max(site.seismicity, design_seismicity) >= 8
        require: restraint == frame_and_casing
        force: recommended
        interpretation:
          en: The text does not say whose intensity is meant; the higher of the site's and the design intensity is taken.
          ru: Не сказано, какая сейсмичность имеется в виду; принята большая из сейсмичности площадки и расчётной.
        given: {site.seismicity: 8}
        examples:
          - {restraint: frame_and_casing, expect: pass}
          - {restraint: frame, expect: advisory}
          - {site.seismicity: 7, expect: not_applicable}
          - {tiers: 1, expect: not_applicable}
      - id: chimney-frame-tied
        title: {en: A chimney on a stove is tied to the stove's frame, ru: Каркас насадной трубы прикреплён к каркасу печи}
        for: stove
        when: chimney_on_stove
        require: chimney_frame_tied
        given: {chimney_on_stove: true}
        examples:
          - {chimney_frame_tied: true, expect: pass}
          - {chimney_frame_tied: false, expect: violation}
  - clause: "122"
    title: {en: Plaster and linings, ru: Штукатурка и обшивка}
    rules:
      - id: plaster-thickness
        title: {en: Plaster is thin, ru: Штукатурка выполнена тонким слоем}
        for: finish
        when: type == plaster or (type == skim and stated(thickness))
        require: thickness <= 14 mm
        given: {type: plaster}
        examples:
          - {thickness: 14 mm, expect: pass}
          - {thickness: 14.5 mm, expect: violation}
          - {type: sheets, expect: not_applicable}
          - {type: skim, thickness: 20 mm, expect: violation}
      - id: no-plaster-under-concrete
        title: {en: "A concrete ceiling is skimmed, not plastered", ru: "Железобетонный потолок затёрт, а не оштукатурен"}
        topic: ceiling-plaster
        for: finish
        when: surface == ceiling and floors in [precast, precast_monolithised, monolithic]
        require: type != plaster
        given: {surface: ceiling, floors: precast}
        examples:
          - {type: skim, expect: pass}
          - {type: plaster, expect: violation}
          - {floors: timber, expect: not_applicable}
          - {surface: facade, expect: not_applicable}
      - id: light-linings
        title:
          en: Occupied rooms are lined with light sheets or boards
          ru: Помещения для людей отделаны лёгкими листами или досками
        topic: light-linings
        for: finish
        when: surface != facade and not unoccupied_rooms
        require: type in [sheets, skim]
        force: recommended
        given: {surface: inner_wall}
        examples:
          - {type: sheets, expect: pass}
          - {type: skim, expect: pass}
          - {type: plaster, expect: advisory}
          - {unoccupied_rooms: true, expect: not_applicable}
          - {surface: facade, expect: not_applicable}
      - id: ceiling-lath
        title:
          en: Ceiling plaster is on metal mesh, or below intensity 9 on lath
          ru: Потолок оштукатурен по сетке, а ниже 9 баллов — и по драни
        for: finish
        when: surface == ceiling and type == plaster
        require: lath == metal_mesh or (lath == timber_lath and design_seismicity <= 8)
        given: {surface: ceiling, type: plaster}
        examples:
          - {lath: timber_lath, design_seismicity: 8, expect: pass}
          - {lath: timber_lath, design_seismicity: 9, expect: violation}
          - {lath: metal_mesh, design_seismicity: 9, expect: pass}
          - {lath: none, expect: violation}
  - clause: "123"
    title: {en: Facade cladding, ru: Облицовка фасадов}
    when: surface == facade and type in [cladding, heavy_cladding]
    given: {surface: facade, type: heavy_cladding}
    rules:
      - id: cladding-fixed
        title: {en: Cladding is anchored or bonded into the masonry, ru: Облицовка закреплена анкерами или перевязкой}
        topic: cladding-fixed
        for: finish
        require: fixing in [anchors, bonded]
        examples:
          - {fixing: anchors, expect: pass}
          - {fixing: bonded, expect: pass}
          - {fixing: adhesive, expect: violation}
          - {type: plaster, expect: not_applicable}
      - id: heavy-cladding-storey
        title: {en: Heavy slabs face only the ground storey, ru: Тяжёлые плиты — только на первом этаже}
        for: finish
        when: type == heavy_cladding
        require: highest_storey <= 1
        examples:
          - {highest_storey: 1, expect: pass}
          - {highest_storey: 2, expect: violation}
          - {type: cladding, expect: not_applicable}
      - id: cladding-with-wall
        title: {en: Cladding goes up with the wall, ru: Облицовка ведётся вместе с кладкой}
        for: finish
        when: site.covers_construction or stated(laid_with_wall)
        require: laid_with_wall
        force: recommended
        given: {site.covers_construction: true}
        examples:
          - {laid_with_wall: true, expect: pass}
          - {laid_with_wall: false, expect: advisory}
