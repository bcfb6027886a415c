when: design_seismicity >= 7
given: {design_seismicity: 8, structure: masonry}
clauses:
  - clause: "6.14.13"
    title: {en: "Junctions, parapets and pillars", ru: "Сопряжения стен, парапеты и столбы"}
    when: unit_masonry_walls
    tables:
      max_junction_mesh_spacing:
        unit: mm
        by: [design_seismicity]
        rows: {"7, 8": 700, 9: 500}
    rules:
      - id: junction-meshes
        title: {en: All wall junctions have steel meshes, ru: Во всех сопряжениях стен уложены сетки}
        topic: wall-junction-ties
        for: compartment
        require: building.junction_ties == all
        defect: {en: Not every wall junction has meshes, ru: Арматурные сетки предусмотрены не во всех сопряжениях стен}
        remedy: {en: "Lay meshes in the bed joints at all corners, abutments and crossings", ru: "Предусмотреть сетки в швах кладки во всех углах, примыканиях и пересечениях стен"}
        examples:
          - {building.junction_ties: all, expect: pass}
          - {building.junction_ties: along_exterior, expect: violation}
          - {design_seismicity: 6, building.junction_ties: all, expect: not_applicable}
          - {design_seismicity: 7, building.junction_ties: all, expect: pass}
      - id: junction-mesh-area
        title: {en: A junction mesh has enough longitudinal steel, ru: Площадь продольной арматуры сетки достаточна}
        topic: wall-junction-tie-area
        for: compartment
        when: not stated(building.junction_ties) or building.junction_ties != none
        require: building.junction_tie_area >= 1 cm2
        defect: {en: "The junction meshes have too little longitudinal steel[: {actual} against a minimum of {limit}]", ru: "Площадь продольной арматуры сетки в сопряжениях стен меньше требуемой[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Increase the area of their longitudinal bars[ to {limit}]", ru: "Увеличить площадь продольных стержней сетки[ до {limit}]"}
        examples:
          - {building.junction_tie_area: 1 cm2, expect: pass}
          - {building.junction_tie_area: 0.99 cm2, expect: violation}
          - {building.junction_ties: none, expect: not_applicable}
      - id: junction-mesh-spacing
        title: {en: Junction meshes are close enough in height, ru: Шаг сеток по высоте не превышен}
        topic: wall-junction-tie-spacing
        for: compartment
        when: not stated(building.junction_ties) or building.junction_ties != none
        require: building.junction_tie_spacing <= max_junction_mesh_spacing
        defect: {en: "The junction meshes are too far apart in height[: {actual} against a maximum of {limit}]", ru: "Шаг сеток по высоте в сопряжениях стен больше допустимого[: {actual} при норме не более {limit}]"}
        remedy: {en: "Reduce their spacing[ to {limit}]", ru: "Уменьшить шаг сеток[ до {limit}]"}
        examples:
          - {building.junction_tie_spacing: 700 mm, expect: pass}
          - {building.junction_tie_spacing: 701 mm, expect: violation}
          - {design_seismicity: 9, building.junction_tie_spacing: 500 mm, expect: pass}
          - {design_seismicity: 9, building.junction_tie_spacing: 501 mm, expect: violation}
          - {building.junction_ties: none, expect: not_applicable}
      - id: junction-mesh-length
        title: {en: Junction meshes are long enough, ru: Длина сеток достаточна}
        topic: wall-junction-tie-length
        for: compartment
        when: not stated(building.junction_ties) or building.junction_ties != none
        require: building.junction_tie_length >= 1.5 m
        defect: {en: "The junction meshes are too short[: {actual} against a minimum of {limit}]", ru: "Длина сеток в сопряжениях стен {actual} меньше требуемой {limit}"}
        remedy: {en: "Lengthen the meshes[ to {limit}]", ru: "Увеличить длину сеток[ до {limit}]"}
        interpretation:
          en: The length is measured each way from the junction.
          ru: Длина отсчитывается в каждую сторону от сопряжения.
        examples:
          - {building.junction_tie_length: 1.5 m, expect: pass}
          - {building.junction_tie_length: 1.49 m, expect: violation}
          - {building.junction_ties: none, expect: not_applicable}
      - id: parapet-reinforced
        title:
          en: Masonry high above the attic floor is reinforced and anchored in the belt
          ru: Кладка выше чердачного перекрытия усилена и заанкерена в пояс
        topic: parapet-height
        for: parapet
        when: height > 400 mm
        require: reinforced and tied_to_belt
        defect: {en: "Masonry above the attic floor is not strengthened, or not anchored in the belt", ru: Кладка выше чердачного перекрытия не усилена или не заанкерена в антисейсмический пояс}
        remedy: {en: "Strengthen it with bars or concrete inclusions, and anchor them in the belt", ru: Усилить её армированием или железобетонными включениями и заанкерить их в пояс}
        given: {height: 401 mm}
        examples:
          - {reinforced: true, tied_to_belt: true, expect: pass}
          - {reinforced: false, tied_to_belt: true, expect: violation}
          - {reinforced: true, tied_to_belt: false, expect: violation}
          - {height: 400 mm, expect: not_applicable}
      - id: parapet-capping-belt
        title:
          en: A wall above the attic floor is topped by a concrete belt
          ru: Стена выше чердачного перекрытия завершена обвязочным поясом
        for: parapet
        when: height > 400 mm and form != pillar
        require: capping_belt
        defect: {en: The wall above the attic floor has no capping belt, ru: По верху стены выше чердачного перекрытия нет обвязочного пояса}
        remedy: {en: Provide a reinforced concrete capping belt tied to the vertical cores, ru: "Предусмотреть обвязочный железобетонный пояс, связанный с вертикальными сердечниками"}
        given: {height: 401 mm}
        examples:
          - {capping_belt: true, expect: pass}
          - {capping_belt: false, expect: violation}
          - {height: 400 mm, expect: not_applicable}
          - {form: pillar, expect: not_applicable}
      - id: roof-masonry-described
        title: {en: Walls above the attic floor are described, ru: Стены выше чердачного перекрытия описаны}
        for: compartment
        when: has_roof_projections
        require: if count(parapets) >= 1 then true else not_stated
        defect: {en: The walls above the attic floor are not described, ru: Не представлены решения по стенам выше чердачного перекрытия}
        remedy: {en: "Give the height, reinforcement and anchorage of parapets and gables", ru: "Привести высоту, армирование и анкеровку парапетов и фронтонов"}
        given: {has_roof_projections: true}
        examples:
          - {parapets: [{}], expect: pass}
          - {expect: unknown}
          - {has_roof_projections: false, expect: not_applicable}
  # A masonry pillar is checked whatever the walls round it are made of.
  - clause: "6.14.13"
    title: {en: "Junctions, parapets and pillars", ru: "Сопряжения стен, парапеты и столбы"}
    rules:
      - id: masonry-pillar-seismicity
        title: {en: Masonry pillars are used only at 7, ru: Каменные столбы применены только при 7 баллах}
        topic: masonry-pillar-permitted
        for: column
        when: masonry_pillar
        require: design_seismicity <= 7
        defect: {en: "A masonry pillar is used at too high a design intensity[: {actual} against a maximum of {limit}]", ru: "Каменный столб применён при слишком высокой сейсмичности[: {actual} баллов при допустимых {limit}]"}
        remedy: {en: Replace it with a concrete or steel column, ru: Заменить столб железобетонной или стальной колонной}
        interpretation:
          en: The text names brick pillars; stone ones are treated alike.
          ru: В тексте названы кирпичные столбы; каменные приравнены к ним.
        given: {material: masonry}
        examples:
          - {design_seismicity: 7, expect: pass}
          - {design_seismicity: 8, expect: violation}
          - {structure: large_block, expect: violation}
          - {material: steel, expect: not_applicable}
      - id: portico-pillar-seismicity
        title: {en: A portico has masonry pillars only at 7, ru: Каменные столбы портика применены только при 7 баллах}
        for: portico
        when: post_material == masonry
        require: design_seismicity <= 7
        defect: {en: "The portico has masonry pillars at too high a design intensity[: {actual} against a maximum of {limit}]", ru: "Каменные столбы портика применены при слишком высокой сейсмичности[: {actual} баллов при допустимых {limit}]"}
        remedy: {en: Replace them with concrete or steel posts, ru: Заменить столбы железобетонными или стальными стойками}
        given: {post_material: masonry}
        examples:
          - {design_seismicity: 7, expect: pass}
          - {design_seismicity: 8, expect: violation}
          - {post_material: steel, expect: not_applicable}
      - id: portico-pillar-mortar
        title: {en: "Masonry columns of a portico are laid on a strong mortar", ru: "Каменные колонны портика выложены на прочном растворе"}
        for: portico
        when: post_material == masonry
        require: mortar_grade >= M50
        defect: {en: "The mortar of the columns is too weak[: {actual} against a minimum of {limit}]", ru: "Марка раствора колонн ниже требуемой[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Specify a stronger mortar[, at least {limit}]", ru: "Повысить марку раствора[ до {limit}]"}
        given: {post_material: masonry}
        examples:
          - {mortar_grade: M50, expect: pass}
          - {mortar_grade: 49, expect: violation}
          - {post_material: steel, expect: not_applicable}
      - id: added-masonry-parapet
        title: {en: "A parapet over infill, self-bearing or block walls is reinforced", ru: "Парапет над заполнением, самонесущими или блочными стенами армирован"}
        for: parapet
        when: >-
          (stated(reinforced) or stated(tied_to_belt)) and not unit_masonry_walls and (structure == large_block or
          compartment.has_added_masonry) and height > 400 mm
        require: reinforced and (not stated(tied_to_belt) or tied_to_belt)
        interpretation: {en: "A parapet over masonry walls is taken to be of masonry, whatever carries the floors.", ru: "Парапет над каменными стенами считается каменным независимо от того, что несёт перекрытия."}
        defect: {en: "The masonry above the roof is not reinforced, or not anchored", ru: "Кладка выше покрытия не армирована или не заанкерена"}
        remedy: {en: "Reinforce it, and anchor the bars in the belt or frame", ru: "Армировать кладку и заанкерить арматуру в поясе или каркасе"}
        given: {structure: large_block, height: 401 mm}
        examples:
          - {reinforced: true, expect: pass}
          - {reinforced: false, expect: violation}
          - {reinforced: true, tied_to_belt: false, expect: violation}
          - {reinforced: false, height: 400 mm, expect: not_applicable}
          - {reinforced: false, structure: rc_frame, compartment.cladding: masonry_infill, expect: violation}
          - {reinforced: false, structure: rc_frame, expect: not_applicable}
          - {expect: not_applicable}
      - id: masonry-pillar-mortar
        title: {en: A pillar is laid on strong mortar, ru: Марка раствора столба достаточна}
        topic: masonry-pillar-mortar
        for: column
        when: masonry_pillar
        require: mortar_grade >= M50
        defect: {en: "The mortar grade of the pillar is too low[: {actual} against a minimum of {limit}]", ru: "Марка раствора каменного столба {actual} ниже требуемой {limit}"}
        remedy: {en: "Raise the mortar grade[ to {limit}]", ru: "Повысить марку раствора[ до {limit}]"}
        given: {material: masonry}
        examples:
          - {mortar_grade: 50, expect: pass}
          - {mortar_grade: 49, expect: violation}
      - id: masonry-pillar-height
        title: {en: A pillar is not too high, ru: Высота столба не превышает предельной}
        for: column
        when: masonry_pillar
        require: height <= 4 m
        defect: {en: "The masonry pillar is too high[: {actual} against a maximum of {limit}]", ru: "Высота каменного столба {actual} больше допустимой {limit}"}
        remedy: {en: "Shorten it[ to {limit}], or replace it with a concrete or steel column", ru: "Уменьшить высоту столба[ до {limit}] или заменить его железобетонной либо стальной колонной"}
        given: {material: masonry}
        examples:
          - {height: 4 m, expect: pass}
          - {height: 4.01 m, expect: violation}
      - id: masonry-pillar-ties
        title: {en: A pillar is tied both ways by anchored beams, ru: Столб связан в двух направлениях заанкеренными балками}
        topic: masonry-pillar-ties
        for: column
        when: masonry_pillar
        require: tied_both_ways
        defect: {en: The masonry pillar is not tied in both directions, ru: Каменный столб не раскреплён в двух направлениях}
        remedy: {en: Tie it both ways with beams anchored in the walls, ru: "Связать столб в обоих направлениях балками, заанкеренными в стены"}
        given: {material: masonry}
        examples:
          - {tied_both_ways: true, expect: pass}
          - {tied_both_ways: false, expect: violation}
