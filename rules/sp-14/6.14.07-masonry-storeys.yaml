when: design_seismicity >= 7 and of_bearing_masonry
given: {design_seismicity: 8, structure: masonry}
clauses:
  - clause: "6.14.7"
    title: {en: Storey height, ru: Высота этажа}
    tables:
      plain_storey_height:
        unit: m
        by: [design_seismicity]
        rows: {7: 5, 8: 4, 9: 3.5}
      strengthened_storey_height:
        unit: m
        by: [design_seismicity]
        rows: {7: 6, 8: 5, 9: 4.5}
    rules:
      - id: strengthened-masonry
        title: {en: masonry with reinforcement or concrete inclusions, ru: кладка усилена армированием или включениями}
        for: building
        derive: strengthened_masonry
        value: >-
          structure in [reinforced_masonry, complex_masonry] or has_inclusions or masonry_horizontal_steel or
          masonry_vertical_steel
        examples:
          - {structure: masonry, expect: false}
          - {structure: complex_masonry, expect: true}
          - {structure: masonry, masonry_horizontal_steel: true, expect: true}
          - {structure: masonry, masonry_vertical_steel: true, expect: true}
          - {confined_masonry: true, expect: true}
          - {inclusions_at_junctions: true, expect: true}
      - id: masonry-storey-height
        title: {en: A storey of plain masonry is not too high, ru: Высота этажа из неусиленной кладки не превышает предельной}
        topic: masonry-storey-height
        for: storey
        when: not strengthened_masonry
        require: height <= plain_storey_height
        defect: {en: "The storey is too high for plain masonry[: {actual} against a maximum of {limit}]", ru: "Высота этажа со стенами из неусиленной кладки больше допустимой[: {actual} при норме не более {limit}]"}
        remedy: {en: "Lower the storey[ to {limit}], or strengthen the masonry with steel or concrete inclusions, which allow a higher one", ru: "Уменьшить высоту этажа[ до {limit}] или усилить кладку армированием либо железобетонными включениями, с которыми допускается более высокий этаж"}
        unless:
          - if: >-
              any(w.strengthened_masonry for w in listed(walls) where w.main_wall)
              and all(w.strengthened_masonry for w in walls where w.main_wall) and height <= strengthened_storey_height
            title: {en: all its walls are strengthened and it is within the limit for them, ru: "все стены этажа усилены, и его высота не больше предельной для усиленной кладки"}
        examples:
          - {height: 4 m, expect: pass}
          - {height: 4.01 m, expect: violation}
          - {design_seismicity: 7, height: 5 m, expect: pass}
          - {design_seismicity: 7, height: 5.01 m, expect: violation}
          - {design_seismicity: 9, height: 3.5 m, expect: pass}
          - {design_seismicity: 9, height: 3.51 m, expect: violation}
          - {height: 5 m, complete: all, walls: [{load_bearing: true, structure: complex_masonry}], expect: pass}
          - {height: 5.01 m, complete: all, walls: [{load_bearing: true, structure: complex_masonry}], expect: violation}
          - {height: 5 m, complete: all, walls: [{load_bearing: true, structure: complex_masonry}, {load_bearing: true}], expect: violation}
          - {height: 5 m, walls: [], expect: violation}
          - {structure: complex_masonry, expect: not_applicable}
          - {design_seismicity: 6, height: 4 m, expect: not_applicable}
      - id: strengthened-storey-height
        title:
          en: A storey of strengthened masonry is not too high
          ru: Высота этажа из усиленной кладки не превышает предельной
        topic: strengthened-masonry-storey-height
        for: storey
        when: strengthened_masonry
        require: height <= strengthened_storey_height
        defect: {en: "The storey is too high even for strengthened masonry[: {actual} against a maximum of {limit}]", ru: "Высота этажа со стенами из усиленной кладки больше допустимой[: {actual} при норме не более {limit}]"}
        remedy: {en: "Lower the storey[ to {limit}], or change the structural system", ru: "Уменьшить высоту этажа[ до {limit}] или изменить конструктивную систему"}
        given: {structure: complex_masonry}
        examples:
          - {height: 5 m, expect: pass}
          - {height: 5.01 m, expect: violation}
          - {design_seismicity: 7, height: 6 m, expect: pass}
          - {design_seismicity: 7, height: 6.01 m, expect: violation}
          - {design_seismicity: 9, height: 4.5 m, expect: pass}
          - {design_seismicity: 9, height: 4.51 m, expect: violation}
      - id: top-masonry-storey-height
        title: {en: The top storey is not too high, ru: Высота верхнего этажа не превышает предельной}
        for: compartment
        when: stated(top_storey_height) and not any(stated(s.height) and s.height == top_storey_height for s in listed(storeys))
        require: top_storey_height <= (if strengthened_masonry then strengthened_storey_height else plain_storey_height)
        defect: {en: "The top storey is too high[: {actual} against a maximum of {limit}]", ru: "Высота верхнего этажа {actual} больше допустимой {limit}"}
        remedy: {en: "Lower the storey[ to {limit}]; for plain masonry, steel or concrete inclusions raise the limit", ru: "Уменьшить высоту этажа[ до {limit}]; для неусиленной кладки предел можно повысить армированием или железобетонными включениями"}
        examples:
          - {top_storey_height: 4 m, expect: pass}
          - {top_storey_height: 4.01 m, expect: violation}
          - {top_storey_height: 5 m, structure: complex_masonry, expect: pass}
          - {top_storey_height: 4 m, storeys: [{height: 4 m}], expect: not_applicable}
      - id: masonry-wall-slenderness
        title:
          en: A wall is thick enough for the storey's height
          ru: Отношение высоты этажа к толщине стены не превышает предельного
        topic: masonry-wall-slenderness
        for: wall
        when: main_wall
        require: >-
          (if not stated(height) then storey.height else if stated(storey.height) and height >= 80 % * storey.height
          then max(height, storey.height) else height) / thickness <= 12
        defect: {en: "The ratio of storey height to wall thickness is too great[: {actual} against a maximum of {limit}]", ru: "Отношение высоты этажа к толщине стены превышено[: {actual} при норме не более {limit}]"}
        remedy: {en: "Thicken the wall, or lower the storey", ru: Увеличить толщину стены или уменьшить высоту этажа}
        given: {load_bearing: true, thickness: 25 cm}
        interpretation:
          en: "The limit follows the sentence on strengthened masonry. It is applied to plain masonry too. A wall of under four fifths of the storey, or taller than it, is measured by its own height."
          ru: "Предел следует за фразой об усиленной кладке. Он применён и к неусиленной. Стена ниже четырёх пятых этажа или выше него проверяется по собственной высоте."
        examples:
          - {storey.height: 4 m, height: 0.6 m, expect: pass}
          - {storey.height: 3 m, expect: pass}
          - {storey.height: 3.01 m, expect: violation}
          - {load_bearing: false, exterior: false, expect: not_applicable}
          - {storey.height: 3.1 m, height: 2.9 m, expect: violation}
          - {storey.height: 3.5 m, height: 2.8 m, expect: violation}
          - {storey.height: 3.5 m, height: 2.79 m, expect: pass}
  - clause: "6.14.8"
    title: {en: Masonry with an inner frame, ru: Здания с неполным каркасом}
    rules:
      - id: inner-frame-seismicity
        title:
          en: An inner frame within masonry walls is used only up to 8
          ru: Неполный каркас применён при сейсмичности не выше 8 баллов
        for: compartment
        when: inner_frame
        require: design_seismicity <= 8
        defect: {en: "An inner frame with masonry outer walls is used at too high a design intensity[: {actual} against a maximum of {limit}]", ru: "Неполный каркас применён при слишком высокой сейсмичности[: {actual} баллов при допустимых {limit}]"}
        remedy: {en: "Replace the inner frame with bearing walls, or use a full frame", ru: Заменить внутренние рамы несущими стенами или принять полный каркас}
        given: {inner_frame: true}
        examples:
          - {design_seismicity: 8, expect: pass}
          - {design_seismicity: 9, expect: violation}
      - id: inner-frame-height
        title: {en: A building with an inner frame is low, ru: Высота здания с неполным каркасом не превышает предельной}
        for: compartment
        when: inner_frame
        require: (if stated(height_to_top_floor) then height_to_top_floor else height) <= 7 m
        defect: {en: "The building is too high for an inner frame with masonry outer walls[: {actual} against a maximum of {limit}]", ru: "Высота здания с неполным каркасом {actual} больше допустимой {limit}"}
        remedy: {en: "Lower it[ to {limit}], replace the inner frame with bearing walls, or use a full frame", ru: "Уменьшить высоту[ до {limit}], заменить внутренние рамы несущими стенами или принять полный каркас"}
        interpretation:
          en: The height is measured as in note 1 to table 6.1, where that figure is given.
          ru: Высота принята по примечанию 1 к таблице 6.1, если она задана.
        given: {inner_frame: true}
        examples:
          - {height: 7 m, expect: pass}
          - {height: 7.1 m, expect: violation}
          - {inner_frame: false, expect: not_applicable}
          - {height: 9 m, height_to_top_floor: 7 m, expect: pass}
          - {structure: rc_frame, height: 7.1 m, expect: violation}
      - id: columns-within-masonry
        title: {en: Columns in a masonry building do not form an inner frame, ru: Колонны каменного здания не образуют неполного каркаса}
        for: compartment
        when: >-
          not stated(inner_frame) and (design_seismicity > 8 or height > 7 m)
          and any(c.unit_masonry_walls and stated(c.material) and c.material in [reinforced_concrete, steel] for c in listed(columns))
        review:
          en: The compartment has concrete or steel columns, and is too tall or too seismic for an inner frame. Do they carry the floors in place of inner walls? State inner_frame.
          ru: В отсеке есть железобетонные или стальные колонны, а неполный каркас при такой высоте или балльности недопустим. Несут ли они перекрытия вместо внутренних стен? Укажите inner_frame.
        defect: {en: "The columns form an inner frame, which this height or intensity does not allow", ru: "Колонны образуют неполный каркас, не допускаемый при такой высоте или сейсмичности"}
        remedy: {en: "Replace it with bearing walls, or use a full frame", ru: Заменить внутренние рамы несущими стенами или принять полный каркас}
        given: {height: 7 m, storeys: [{columns: [{material: steel}]}]}
        examples:
          - {height: 7.1 m, expect: review}
          - {design_seismicity: 9, expect: review}
          - {expect: not_applicable}
          - {height: 9 m, inner_frame: false, expect: not_applicable}
          - {height: 9 m, storeys: [{structure: rc_frame, columns: [{material: steel}]}], expect: not_applicable}
  - clause: "6.14.9"
    title: {en: Layout of walls, ru: Расположение стен}
    tables:
      max_cross_wall_spacing:
        cite: table 6.2
        unit: m
        by: [design_seismicity]
        rows: {7: 18, 8: 15, 9: 12}
    rules:
      - id: masonry-inner-longitudinal-wall
        title: {en: A wide building has an inner longitudinal wall, ru: В широком здании есть внутренняя продольная стена}
        topic: inner-longitudinal-wall
        for: compartment
        when: width > 6.4 m and not inner_frame
        require: inner_longitudinal_walls >= 1
        defect: {en: A building this wide has no inner longitudinal wall, ru: При принятой ширине здания отсутствует внутренняя продольная стена}
        remedy: {en: "Add an inner longitudinal wall tied to the end and cross walls, or justify the departure", ru: "Предусмотреть внутреннюю продольную стену, связанную с торцевыми и поперечными стенами, либо обосновать отступление"}
        force: as_a_rule
        given: {width: 6.41 m}
        examples:
          - {inner_longitudinal_walls: 1, expect: pass}
          - {inner_longitudinal_walls: 0, expect: advisory}
          - {width: 6.4 m, expect: not_applicable}
      - id: cross-wall-spacing
        title:
          en: Cross walls, or the frames in their place, are close enough
          ru: Расстояние между осями поперечных стен или рам не превышает предельного
        cite: table 6.2
        topic: cross-wall-spacing
        for: bay
        require: spacing <= max_cross_wall_spacing
        defect: {en: "The cross walls, or the frames that replace them, are too far apart[: {actual} against a maximum of {limit}]", ru: "Расстояние между осями поперечных стен или заменяющих их рам больше допустимого[: {actual} при норме не более {limit}]"}
        remedy: {en: "Reduce the spacing[ to {limit}] by adding a cross wall or a frame in its place", ru: "Уменьшить шаг[ до {limit}], предусмотрев дополнительную поперечную стену или заменяющую её раму"}
        examples:
          - {design_seismicity: 7, spacing: 18 m, expect: pass}
          - {design_seismicity: 7, spacing: 18.1 m, expect: violation}
          - {spacing: 15 m, expect: pass}
          - {spacing: 15.1 m, expect: violation}
          - {design_seismicity: 9, spacing: 12 m, expect: pass}
          - {design_seismicity: 9, spacing: 12.1 m, expect: violation}
      - id: braced-wall-spacing
        title: {en: "The cross walls that adjoin a wall are close enough", ru: "Поперечные стены, примыкающие к стене, расположены достаточно часто"}
        for: wall
        when: >-
          stated(cross_wall_spacing) and main_wall and direction != transverse and not
          any(listed(storey.replacing_frames))
        require: cross_wall_spacing <= max_cross_wall_spacing
        defect: {en: "The walls that brace this one are too far apart[: {actual} against a maximum of {limit}]", ru: "Расстояние между примыкающими стенами больше допустимого[: {actual} при норме не более {limit}]"}
        remedy: {en: "Add a cross wall or a frame in its place", ru: "Добавить поперечную стену или заменяющую её раму"}
        given: {load_bearing: true, direction: longitudinal}
        examples:
          - {cross_wall_spacing: 15 m, expect: pass}
          - {cross_wall_spacing: 15.1 m, expect: violation}
          - {cross_wall_spacing: 16 m, direction: transverse, expect: not_applicable}
          - {cross_wall_spacing: 16 m, storey.replacing_frames: [{length: 3 m}], expect: not_applicable}
          - {expect: not_applicable}
      - id: largest-cross-wall-spacing
        title: {en: The walls furthest apart are close enough, ru: Наибольшее расстояние между стенами не превышает предельного}
        cite: table 6.2
        for: compartment
        let:
          bays_listed: count(listed(bays)) >= 1
          # The largest distance may be a span across the building, or have a frame in it. The bays then decide.
          may_be_no_bay: count(listed(replacing_frames)) >= 1 or (stated(width) and largest_wall_spacing <= width)
        when: not bays_listed or (stated(largest_wall_spacing) and largest_wall_spacing > max(b.spacing for b in listed(bays)))
        require: largest_wall_spacing <= max_cross_wall_spacing
        defect: {en: "The largest distance between walls is too great[: {actual} against a maximum of {limit}]", ru: "Наибольшее расстояние между осями стен {actual} больше допустимого {limit}"}
        remedy: {en: "Add cross walls or frames, or show that each spacing of the existing ones is within the limit", ru: "Предусмотреть дополнительные поперечные стены или рамы либо показать, что шаг имеющихся не превышает предельного"}
        unless:
          - if: may_be_no_bay and count(bays) >= 1 and all(b.spacing <= max_cross_wall_spacing for b in bays)
            title: {en: every bay between cross walls or frames is within the limit, ru: все шаги поперечных стен и рам не превышают предельного}
        examples:
          - {largest_wall_spacing: 15 m, expect: pass}
          - {largest_wall_spacing: 15.1 m, expect: violation}
          - {expect: unknown}
          - {largest_wall_spacing: 16 m, width: 16 m, expect: unknown}
          - {largest_wall_spacing: 16 m, width: 16 m, storeys: [{bays: [{spacing: 15 m}]}], complete: [storeys, bays], expect: pass}
          - {largest_wall_spacing: 16 m, width: 12 m, storeys: [{bays: [{spacing: 6 m}]}], expect: violation}
          - {largest_wall_spacing: 24 m, storeys: [{bays: [{spacing: 12 m}], replacing_frames: [{}]}], complete: [storeys, bays], expect: pass}
          - {largest_wall_spacing: 6 m, storeys: [{bays: [{spacing: 6 m}]}], expect: not_applicable}
          - {largest_wall_spacing: 16 m, width: 16 m, storeys: [{bays: []}], complete: [storeys], expect: violation}
          - {largest_wall_spacing: 16 m, width: 16 m, storeys: [{bays: [{spacing: 9 m}, {spacing: 9 m}]}], complete: [storeys, bays], expect: pass}
      - id: replacing-frame-length
        title: {en: Frames replace a small share of the inner walls, ru: Рамы заменяют небольшую долю внутренних стен}
        for: replacing_frame
        let:
          frames: sum(f.length for f in storey.replacing_frames where f.transverse == transverse)
          inner_walls: >-
            sum(w.length for w in storey.walls where w.main_wall and not w.exterior and ((transverse and w.direction
            == 'transverse') or (not transverse and w.direction == longitudinal)))
        require: frames <= 25 % * inner_walls
        defect: {en: "The frames that replace walls in one direction are too long in all[: {actual} against a maximum of {limit}]", ru: "Суммарная длина рам, заменяющих стены одного направления, больше допустимой[: {actual} при норме не более {limit}]"}
        remedy: {en: Put bearing walls in place of some of the frames, ru: Заменить часть рам несущими стенами}
        given: {transverse: true, complete: all, storey.walls: [{length: 24 m, load_bearing: true, exterior: false, direction: transverse}, {length: 30 m, load_bearing: true, exterior: false, direction: longitudinal}]}
        examples:
          - {length: 6 m, expect: pass}
          - {length: 6.1 m, expect: violation}
          - {transverse: false, length: 7.5 m, expect: pass}
          - {transverse: false, length: 7.6 m, expect: violation}
      - id: replacing-frames-apart
        title: {en: No two replacing frames stand side by side, ru: Две заменяющие рамы не стоят рядом}
        for: replacing_frame
        require: not next_to_another
        defect: {en: Frames that replace walls stand on neighbouring axes, ru: "Рамы, заменяющие стены, расположены на соседних осях"}
        remedy: {en: Put a bearing wall in place of one of the two, ru: Заменить одну из двух соседних рам несущей стеной}
        examples:
          - {next_to_another: false, expect: pass}
          - {next_to_another: true, expect: violation}
      - id: cellular-wall-spacing
        title:
          en: Walls of cellular blocks are close enough
          ru: Расстояние между стенами из ячеистобетонных блоков не превышает предельного
        topic: cellular-wall-spacing
        for: bay
        when: masonry_unit == cellular_concrete_block
        require: spacing <= 9 m
        defect: {en: "The walls of cellular concrete blocks are too far apart[: {actual} against a maximum of {limit}]", ru: "Расстояние между стенами из ячеистобетонных блоков больше допустимого[: {actual} при норме не более {limit}]"}
        remedy: {en: "Reduce the spacing[ to {limit}] by adding bearing walls", ru: "Уменьшить шаг стен[ до {limit}], предусмотрев дополнительные несущие стены"}
        given: {masonry_unit: cellular_concrete_block}
        examples:
          - {spacing: 9 m, expect: pass}
          - {spacing: 9.01 m, expect: violation}
          - {masonry_unit: solid_brick, expect: not_applicable}
      - id: cellular-braced-wall-spacing
        title: {en: "Walls that adjoin one of cellular blocks are close enough", ru: "Стены, примыкающие к стене из ячеистых блоков, расположены достаточно часто"}
        for: wall
        when: stated(cross_wall_spacing) and main_wall and masonry_unit == cellular_concrete_block
        require: cross_wall_spacing <= 9 m
        defect: {en: "The walls that brace this one are too far apart[: {actual} against a maximum of {limit}]", ru: "Расстояние между примыкающими стенами больше допустимого[: {actual} при норме не более {limit}]"}
        remedy: {en: "Add a wall", ru: "Добавить стену"}
        given: {load_bearing: true, masonry_unit: cellular_concrete_block}
        examples:
          - {cross_wall_spacing: 9 m, expect: pass}
          - {cross_wall_spacing: 9.1 m, expect: violation}
          - {cross_wall_spacing: 10 m, masonry_unit: solid_brick, expect: not_applicable}
          - {expect: not_applicable}
      - id: cellular-wall-spacing-both-ways
        title:
          en: Walls of cellular blocks are close enough in both directions
          ru: Шаг стен из ячеистобетонных блоков не превышен в обоих направлениях
        for: compartment
        when: masonry_unit == cellular_concrete_block
        require: largest_wall_spacing <= 9 m
        defect: {en: "The walls of cellular concrete blocks are too far apart[: {actual} against a maximum of {limit}]", ru: "Расстояние между стенами из ячеистобетонных блоков больше допустимого[: {actual} при норме не более {limit}]"}
        remedy: {en: "Reduce the spacing[ to {limit}] by adding bearing walls", ru: "Уменьшить шаг стен[ до {limit}], предусмотрев дополнительные несущие стены"}
        given: {masonry_unit: cellular_concrete_block}
        examples:
          - {largest_wall_spacing: 9 m, expect: pass}
          - {largest_wall_spacing: 9.01 m, expect: violation}
          - {masonry_unit: solid_brick, expect: not_applicable}
      - id: masonry-walls-calculated
        title:
          en: The spacing and sizes of walls are checked by calculation
          ru: Шаг стен и размеры их элементов проверены расчётом
        for: compartment
        review:
          en: Does a calculation confirm the spacing of the cross walls and the sizes of the wall elements?
          ru: Подтверждены ли расчётом расстояния между поперечными стенами и размеры элементов стен?
        defect: {en: The spacing of cross walls and the sizes of wall elements are not calculated, ru: Шаг поперечных стен и размеры элементов стен не подтверждены расчётом}
        remedy: {en: Submit a seismic analysis of the walls and piers, ru: Представить расчёт стен и простенков на сейсмические нагрузки}
