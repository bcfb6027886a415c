when: design_seismicity >= 7 and in_frame_building
given: {design_seismicity: 7, structure: rc_frame}
clauses:
  - clause: "6.8.13"
    title: {en: Outer walls of frames, ru: Ограждающие стены каркасов}
    rules:
      - id: frame-compartment
        title: {en: part of a frame building, ru: часть каркасного здания}
        for: compartment
        derive: in_frame_building
        value: structure in [rc_frame, steel_frame]
        examples:
          - {structure: steel_frame, expect: true}
          - {structure: masonry, expect: false}
      - id: frame-wall
        title: {en: part of a frame building, ru: часть каркасного здания}
        for: wall
        derive: in_frame_building
        # A wall that names its own masonry still stands in the frame.
        value: structure in [rc_frame, steel_frame] or ((infill or self_bearing) and storey.structure in [rc_frame, steel_frame])
        given: {structure: ~, building.structure: rc_frame, wall.structure: masonry}
        examples:
          - {self_bearing: true, expect: true}
          - {infill: true, expect: true}
          - {expect: false}
          - {self_bearing: true, building.structure: masonry, expect: false}
      - id: frame-cladding
        title: {en: Outer walls are light panels or permitted masonry, ru: Ограждение выполнено из лёгких панелей или допустимой кладки}
        topic: frame-cladding
        for: compartment
        require: cladding != heavy_panels
        defect: {en: The frame is clad in heavy panels, ru: Ограждающие стены каркасного здания выполнены из тяжёлых панелей}
        remedy: {en: "Use light curtain panels, masonry infill or self-supporting masonry", ru: "Принять лёгкие навесные панели, каменное заполнение или самонесущую кладку"}
        interpretation:
          en: The clauses on walls speak of frame buildings in general, so they are applied to steel frames too.
          ru: Пункты о стенах говорят о каркасных зданиях вообще и применены также к стальным каркасам.
        examples:
          - {cladding: light_panels, expect: pass}
          - {cladding: masonry_infill, expect: pass}
          - {cladding: heavy_panels, expect: violation}
          - {design_seismicity: 6, expect: not_applicable}
          - {structure: masonry, expect: not_applicable}
      - id: curtain-wall-light
        title: {en: An outer wall of panels is light, ru: Наружная стена из панелей лёгкая}
        for: wall
        when: non_masonry and stated(lightweight_infill) and exterior
        require: lightweight_infill
        defect: {en: The outer wall of the framed building is of heavy panels, ru: Наружная стена каркасного здания выполнена из тяжёлых панелей}
        remedy: {en: Use light curtain panels, ru: Принять лёгкие навесные панели}
        given: {non_masonry: true, exterior: true}
        examples:
          - {lightweight_infill: true, expect: pass}
          - {lightweight_infill: false, expect: violation}
          - {lightweight_infill: false, non_masonry: false, expect: not_applicable}
  - clause: "6.8.14"
    title: {en: Where self-bearing masonry is allowed, ru: Область применения самонесущей кладки}
    tables:
      self_bearing_height_limit:
        unit: m
        by: [design_seismicity]
        rows: {7: 12, 8: 9, 9: 6}
    rules:
      - id: self-bearing-walls-described
        title: {en: The self-bearing walls are described, ru: Самонесущие стены описаны}
        topic: self-bearing-walls-described
        for: compartment
        when: cladding == self_bearing_masonry and not any(w.self_bearing for w in walls)
        review:
          en: The file has no self-bearing walls to check. Do those of the building meet 6.8.14 and 6.8.15?
          ru: В файле нет самонесущих стен. Отвечают ли такие стены здания пп. 6.8.14 и 6.8.15?
        defect: {en: The self-supporting walls are not shown to meet the requirements, ru: Не подтверждено выполнение требований к самонесущим стенам}
        remedy: {en: "Give their height, column spacing, gaps, ties and belts", ru: "Привести их высоту, шаг колонн, зазоры, связи и пояса"}
        given: {cladding: self_bearing_masonry}
        examples:
          - {storeys: [{walls: [{self_bearing: true}]}], expect: not_applicable}
          - {storeys: [], expect: review}
          - {expect: unknown}
          - {cladding: light_panels, expect: not_applicable}
      - id: self-bearing-column-spacing
        title: {en: Columns along a self-bearing wall are close enough, ru: Шаг колонн у самонесущей стены допустим}
        topic: self-bearing-column-spacing
        for: wall
        when: self_bearing and not non_masonry
        require: wall_column_spacing <= 6 m
        defect: {en: "The columns along the self-supporting wall are too far apart[: {actual} against a maximum of {limit}]", ru: "Шаг пристенных колонн у самонесущей стены больше допустимого[: {actual} при норме не более {limit}]"}
        remedy: {en: "Reduce their spacing[ to {limit}], or use light curtain panels", ru: "Уменьшить шаг колонн[ до {limit}] или заменить стену лёгкими навесными панелями"}
        given: {self_bearing: true}
        examples:
          - {wall_column_spacing: 6 m, expect: pass}
          - {wall_column_spacing: 6.1 m, expect: violation}
          - {compartment.column_spacing: 6.1 m, expect: unknown}
          - {non_masonry: true, expect: not_applicable}
          - {self_bearing: false, expect: not_applicable}
          - {compartment.column_spacing: 6 m, expect: pass}
      - id: self-bearing-height
        title: {en: A self-bearing wall is low enough, ru: Высота самонесущей стены допустима}
        topic: self-bearing-height
        for: wall
        when: self_bearing and not non_masonry and design_seismicity >= 7
        let:
          full_height: if stated(self_bearing_height) then self_bearing_height else compartment.height
        require: full_height <= self_bearing_height_limit
        defect: {en: "The self-supporting masonry wall is too high[: {actual} against a maximum of {limit}]", ru: "Высота самонесущей каменной стены {actual} больше допустимой {limit}"}
        remedy: {en: "Lower it[ to {limit}], or use curtain panels or infill carried at each floor", ru: "Уменьшить высоту стены[ до {limit}] или заменить её навесными панелями либо поэтажным заполнением"}
        given: {self_bearing: true, design_seismicity: 7}
        examples:
          - {self_bearing_height: 12 m, expect: pass}
          - {self_bearing_height: 12.1 m, expect: violation}
          - {self_bearing_height: 9 m, design_seismicity: 8, expect: pass}
          - {self_bearing_height: 9.1 m, design_seismicity: 8, expect: violation}
          - {self_bearing_height: 6 m, design_seismicity: 9, expect: pass}
          - {self_bearing_height: 6.1 m, design_seismicity: 9, expect: violation}
          - {compartment.height: 13 m, expect: violation}
          - {design_seismicity: 6, expect: not_applicable}
  - clause: "6.8.15"
    title: {en: Ties between self-bearing walls and the frame, ru: Связи самонесущих стен с каркасом}
    rules:
      - id: self-bearing-flexible-ties
        title: {en: Flexible ties let the frame sway along the wall, ru: Гибкие связи не мешают смещению каркаса вдоль стены}
        topic: self-bearing-flexible-ties
        for: wall
        when: self_bearing and not non_masonry
        require: flexible_frame_ties
        defect: {en: The ties of the self-supporting wall hinder the movement of the frame along it, ru: Связи самонесущей стены препятствуют смещению каркаса вдоль неё}
        remedy: {en: Join the wall to the frame with flexible ties, ru: Соединить стену с каркасом гибкими связями}
        given: {self_bearing: true}
        examples:
          - {flexible_frame_ties: true, expect: pass}
          - {flexible_frame_ties: false, expect: violation}
          - {self_bearing: false, expect: not_applicable}
      - id: self-bearing-separated
        title: {en: A self-bearing wall takes no load from the frame, ru: Самонесущая стена не воспринимает нагрузку от каркаса}
        for: wall
        when: self_bearing and not non_masonry and stated(separated_from_frame)
        require: separated_from_frame
        defect: {en: The self-supporting wall takes load from the frame, ru: Узлы примыкания передают на самонесущую стену нагрузку от каркаса}
        remedy: {en: "Part it from the frame by a gap, and hold it with flexible ties", ru: Отделить стену от каркаса зазором и закрепить гибкими связями}
        given: {self_bearing: true}
        examples:
          - {separated_from_frame: true, expect: pass}
          - {separated_from_frame: false, expect: violation}
      - id: self-bearing-gap
        title: {en: The wall stands clear of the columns, ru: Между стеной и колоннами есть зазор}
        topic: self-bearing-gap
        for: wall
        when: (self_bearing or parted_from_frame) and not non_masonry
        require: gap_to_columns >= 20 mm
        defect: {en: "The gap between the wall and the columns is too narrow[: {actual} against a minimum of {limit}]", ru: "Зазор между стеной и колоннами каркаса меньше требуемого[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Widen the gap[ to {limit}]", ru: "Увеличить зазор[ до {limit}]"}
        given: {self_bearing: true}
        examples:
          - {gap_to_columns: 20 mm, expect: pass}
          - {gap_to_columns: 19.5 mm, expect: violation}
          - {self_bearing: false, parted_from_frame: true, gap_to_columns: 10 mm, expect: violation}
      - id: self-bearing-junction-seams
        title: {en: Seams part the wall from cross walls, ru: Швы отделяют стену от стен другого направления}
        topic: self-bearing-junction-seams
        for: wall
        when: self_bearing and not non_masonry
        require: seams_at_wall_junctions
        defect: {en: The self-supporting wall has no seismic joints where it meets walls of the other direction, ru: В пересечениях самонесущей стены со стенами другого направления нет антисейсмических швов}
        remedy: {en: Provide vertical joints over the full height, ru: Предусмотреть вертикальные швы на всю высоту стен}
        given: {self_bearing: true}
        examples:
          - {seams_at_wall_junctions: true, expect: pass}
          - {seams_at_wall_junctions: false, expect: violation}
      - id: self-bearing-belts
        title: {en: Belts at the roof and window heads are tied to the frame, ru: Пояса у покрытия и над окнами соединены с каркасом}
        topic: self-bearing-belts
        for: wall
        when: self_bearing and not non_masonry
        require: belts_at_roof_and_window_heads and belts_tied_to_frame
        defect: {en: The self-supporting wall lacks the required belts tied to the frame, ru: "Самонесущая стена не имеет требуемых антисейсмических поясов, соединённых с каркасом"}
        remedy: {en: "Provide belts along the whole wall at the roof and window heads, and tie them to the frame", ru: Предусмотреть пояса по всей длине стены в уровне покрытия и верха окон и соединить их с каркасом}
        given: {self_bearing: true}
        examples:
          - {belts_at_roof_and_window_heads: true, belts_tied_to_frame: true, expect: pass}
          - {belts_at_roof_and_window_heads: false, belts_tied_to_frame: true, expect: violation}
          - {belts_at_roof_and_window_heads: true, belts_tied_to_frame: false, expect: violation}
      - id: frame-walls-out-of-plane
        title: {en: Masonry walls of a frame are calculated out of plane, ru: Каменные стены каркаса рассчитаны из плоскости}
        for: compartment
        when: cladding in [masonry_infill, self_bearing_masonry] or any(w.infill or w.self_bearing for w in listed(walls))
        review:
          en: Are the non-bearing walls and their fixings calculated for seismic load out of their plane (5.5), and kept from taking the frame's in-plane load?
          ru: Рассчитаны ли ненесущие стены и их крепления на сейсмическую нагрузку из плоскости (5.5) и исключена ли передача на них нагрузок в плоскости?
        defect: {en: "The non-bearing walls of the frame are not checked out of plane, or not separated from it", ru: Ненесущие стены каркаса не рассчитаны из плоскости или не отделены от него}
        remedy: {en: "Submit an analysis of the walls and ties, and keep in-plane load off them", ru: Представить расчёт стен и креплений и исключить передачу на них нагрузок в плоскости}
        examples:
          - {cladding: masonry_infill, expect: review}
          - {cladding: light_panels, expect: not_applicable}
          - {cladding: light_panels, storeys: [{walls: [{infill: true}]}], expect: review}
  - clause: "6.8.17"
    title: {en: Two kinds of infill, ru: Два вида заполнения}
    rules:
      - id: working-infill-designed
        title: {en: Infill that works with the frame is designed as structure, ru: Работающее заполнение запроектировано как несущая конструкция}
        topic: working-infill-designed
        for: compartment
        when: frame_system == moment_with_infill or any(w.infill and (w.shear_wall or (stated(w.separated_from_frame) and not w.separated_from_frame)) for w in listed(walls))
        review:
          en: Is the infill that works with the frame calculated and detailed as a bearing wall?
          ru: Рассчитано и законструировано ли заполнение, работающее с каркасом, как несущая стена?
        defect: {en: Infill that acts with the frame is not designed as a bearing wall, ru: "Заполнение, работающее с каркасом, не запроектировано как несущая стена"}
        remedy: {en: "Design and detail it as one, or separate it from the frame", ru: Рассчитать и законструировать его как несущее или отделить от каркаса}
        examples:
          - {frame_system: moment_with_infill, expect: review}
          - {frame_system: moment, expect: not_applicable}
          - {frame_system: dual, storeys: [{walls: [{infill: true, shear_wall: true}]}], expect: review}
  - clause: "6.8.18"
    title: {en: Infill parted from the frame, ru: "Заполнение, отделённое от каркаса"}
    rules:
      - id: infill-described
        title: {en: The masonry infill is described, ru: Каменное заполнение описано}
        topic: infill-described
        for: compartment
        when: (cladding == masonry_infill or frame_system == moment_with_infill) and not any(w.infill for w in walls)
        review:
          en: The file has no infill to check. Does the building's meet 6.8.13, 6.8.17 and 6.8.18?
          ru: В файле нет заполнения. Отвечает ли заполнение здания пп. 6.8.13, 6.8.17 и 6.8.18?
        defect: {en: The masonry infill is not shown to meet the requirements, ru: Не подтверждено выполнение требований к каменному заполнению каркаса}
        remedy: {en: "Give its material, gaps and ties", ru: "Привести материал заполнения, зазоры и узлы крепления"}
        given: {cladding: masonry_infill, frame_system: moment}
        examples:
          - {storeys: [{walls: [{infill: true}]}], expect: not_applicable}
          - {storeys: [], expect: review}
          - {expect: unknown}
          - {cladding: light_panels, expect: not_applicable}
          - {cladding: light_panels, frame_system: moment_with_infill, expect: unknown}
      - id: parted-from-frame
        title: {en: "the wall is, or must be, parted from the frame", ru: стена отделена или должна быть отделена от каркаса}
        for: wall
        derive: parted_from_frame
        value: >-
          (stated(separated_from_frame) and separated_from_frame and not self_bearing and (infill or exterior)) or
          (infill and not shear_wall and frame_system != moment_with_infill) or ((stated(gap_to_columns) or
          stated(junction_seam_width) or stated(junction_seam_elastic)) and not infill and not self_bearing and not
          shear_wall and exterior and not load_bearing)
        examples:
          - {infill: true, frame_system: moment, expect: true}
          - {infill: true, frame_system: moment_with_infill, expect: false}
          - {infill: true, frame_system: moment_with_infill, separated_from_frame: true, expect: true}
          - {self_bearing: true, separated_from_frame: true, expect: false}
          - {exterior: true, load_bearing: false, gap_to_columns: 5 mm, expect: true}
          - {exterior: true, load_bearing: false, junction_seam_width: 5 mm, expect: true}
          - {exterior: true, load_bearing: true, gap_to_columns: 5 mm, expect: false}
      - id: infill-separated
        title: {en: Infill that is not structural is parted from the frame, ru: Неработающее заполнение отделено от каркаса}
        topic: infill-separated
        for: wall
        when: >-
          (infill and not shear_wall and frame_system != moment_with_infill) or (stated(separated_from_frame) and not
          infill and not shear_wall and not self_bearing and not load_bearing)
        require: separated_from_frame
        defect: {en: Infill that is not counted as structural is not separated from the frame, ru: "Заполнение, не учтённое в работе каркаса, не отделено от него"}
        remedy: {en: "Separate it by gaps and restrain it out of plane, or include it in the analysis", ru: Отделить заполнение зазорами с креплением из плоскости или учесть его в расчёте каркаса}
        given: {infill: true, frame_system: moment}
        examples:
          - {separated_from_frame: true, expect: pass}
          - {separated_from_frame: false, expect: violation}
          - {shear_wall: true, expect: not_applicable}
          - {frame_system: moment_with_infill, expect: not_applicable}
          - {infill: false, expect: not_applicable}
          - {infill: false, load_bearing: false, exterior: true, separated_from_frame: false, expect: violation}
      - id: infill-junction-seam-width
        title: {en: Seams between infill walls are wide enough, ru: Швы между ненесущими стенами достаточной ширины}
        for: wall
        when: parted_from_frame
        require: junction_seam_width >= 20 mm and (not stated(seams_at_wall_junctions) or seams_at_wall_junctions)
        defect: {en: The non-bearing wall has no wide enough joint where it meets a wall of the other direction, ru: В примыкании ненесущей стены к стене другого направления нет шва достаточной ширины}
        remedy: {en: Provide a full-height seismic joint of the required width, ru: Предусмотреть вертикальный антисейсмический шов требуемой ширины на всю высоту}
        given: {infill: true, frame_system: moment}
        examples:
          - {junction_seam_width: 20 mm, expect: pass}
          - {junction_seam_width: 19.5 mm, expect: violation}
          - {seams_at_wall_junctions: false, expect: violation}
      - id: infill-junction-seam-filling
        title: {en: Those seams have an elastic filling, ru: Эти швы заполнены эластичным материалом}
        for: wall
        when: parted_from_frame
        require: junction_seam_elastic
        defect: {en: The joint between the non-bearing walls has no elastic filling, ru: Шов между ненесущими стенами не заполнен эластичным материалом}
        remedy: {en: Fill it with an elastic material, ru: Предусмотреть заполнение шва эластичными прокладками}
        given: {infill: true, frame_system: moment}
        examples:
          - {junction_seam_elastic: true, expect: pass}
          - {junction_seam_elastic: false, expect: violation}
