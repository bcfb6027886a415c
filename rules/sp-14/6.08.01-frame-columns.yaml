when: design_seismicity >= 7 and structure == rc_frame
given: {design_seismicity: 7, structure: rc_frame}
clauses:
  - clause: "6.8.1"
    title: {en: Systems of concrete frames, ru: Схемы железобетонных каркасов}
    rules:
      - id: frame-has-columns
        title: {en: The frame's columns are described, ru: Колонны каркаса описаны}
        topic: frame-has-columns
        for: compartment
        when: count(columns) == 0
        review:
          en: The file has no columns to check. Do those of the frame meet 6.7 and 6.8?
          ru: В файле нет колонн. Отвечают ли колонны каркаса подразделам 6.7 и 6.8?
        defect: {en: The columns of the frame are not shown to meet the requirements, ru: Не подтверждено выполнение требований к колоннам каркаса}
        remedy: {en: "Give their sections, reinforcement and splices", ru: "Привести сечения, армирование и стыки колонн"}
        examples:
          - {storeys: [{columns: [{width: 400 mm}]}], expect: not_applicable}
          - {storeys: [], expect: review}
          - {expect: unknown}
          - {design_seismicity: 6, expect: not_applicable}
          - {structure: masonry, expect: not_applicable}
      - id: tall-frame-braced
        title: {en: "A tall frame has diaphragms, braces or cores", ru: "Высокий каркас имеет диафрагмы, связи или ядра"}
        topic: tall-frame-braced
        for: compartment
        when: storeys_with_high_basement > 9
        require: frame_system in [dual, braced, flat_slab_braced]
        defect: {en: "A frame of this many storeys has no shear walls, braces or cores", ru: "Каркас такой этажности не имеет диафрагм, связей или ядер жёсткости"}
        remedy: {en: "Add shear walls, braces or cores, or build fewer storeys", ru: "Предусмотреть диафрагмы, связи или ядра жёсткости либо уменьшить этажность"}
        given: {storey_count: 10}
        examples:
          - {frame_system: dual, expect: pass}
          - {frame_system: braced, expect: pass}
          - {frame_system: flat_slab_braced, expect: pass}
          - {frame_system: moment, expect: violation}
          - {frame_system: moment_with_infill, expect: violation}
          - {storey_count: 9, expect: not_applicable}
      - id: frame-plan-projection
        title: {en: Projections in plan are within one column spacing, ru: Выступы в плане не больше шага колонн}
        for: compartment
        require: plan_projection <= column_spacing
        defect: {en: "A projection in plan exceeds the column spacing[: {actual} against {limit}]", ru: "Выступ здания в плане {actual} больше шага колонн {limit}"}
        remedy: {en: "Reduce it[ to {limit}], or separate it by a seismic joint", ru: "Уменьшить выступ[ до {limit}] или отделить выступающую часть антисейсмическим швом"}
        given: {column_spacing: 6 m}
        examples:
          - {plan_projection: 6 m, expect: pass}
          - {plan_projection: 6.1 m, expect: violation}
      - id: beams-yield-first
        title: {en: Horizontal members should yield first, ru: Пластичность должна возникать сначала в горизонтальных элементах}
        for: compartment
        review:
          en: Has a scheme been preferred in which beams and lintels yield before the columns?
          ru: Отдано ли предпочтение схеме, где ригели и перемычки переходят в пластическую стадию раньше колонн?
        defect: {en: The columns may yield before the beams and lintels, ru: "Пластические деформации могут возникнуть в колоннах раньше, чем в ригелях и перемычках"}
        remedy: {en: "Make the columns the stronger, or justify the scheme", ru: Изменить соотношение несущих способностей в пользу колонн или обосновать принятую схему}
  - clause: "6.8.2"
    title: {en: Hoops in frame columns, ru: Хомуты колонн каркаса}
    rules:
      - id: frame-column-hoop-spacing
        title: {en: Column hoops are close enough for the section, ru: Шаг хомутов соразмерен сечению колонны}
        topic: frame-column-hoop-spacing
        for: column
        when: concrete_member and design_seismicity >= 8 and compartment.storeys_with_high_basement > 1 and frame_system != braced
        let: {side: "if stated(depth) then min(width, depth) else width"}
        require: hoop_spacing <= (if frame_system in [dual, flat_slab_braced] then side else side / 2)
        defect: {en: "The hoops are too far apart for the section of the column[: {actual} against a maximum of {limit}]", ru: "Шаг хомутов колонны больше допустимого при её сечении[: {actual} против {limit}]"}
        remedy: {en: "Reduce the hoop spacing[ to {limit}]", ru: "Уменьшить шаг хомутов[ до {limit}]"}
        given: {design_seismicity: 8, compartment.storey_count: 2, frame_system: moment, width: 400 mm}
        examples:
          - {hoop_spacing: 200 mm, expect: pass}
          - {hoop_spacing: 201 mm, expect: violation}
          - {hoop_spacing: 400 mm, frame_system: dual, expect: pass}
          - {hoop_spacing: 401 mm, frame_system: dual, expect: violation}
          - {design_seismicity: 7, expect: not_applicable}
          - {compartment.storey_count: 1, expect: not_applicable}
          - {frame_system: braced, expect: not_applicable}
          - {hoop_spacing: 200 mm, depth: 300 mm, expect: violation}
          - {hoop_spacing: 201 mm, frame_system: flat_slab, expect: violation}
          - {hoop_spacing: 400 mm, frame_system: flat_slab_braced, expect: pass}
      - id: frame-column-hoop-diameter
        title: {en: Column hoops are thick enough, ru: Хомуты колонны достаточного диаметра}
        topic: frame-column-hoop-diameter
        for: column
        when: concrete_member and design_seismicity >= 8 and compartment.storeys_with_high_basement > 1 and frame_system != braced
        require: hoop_diameter >= 8 mm
        defect: {en: "The hoops of the column are too thin[: {actual} against a minimum of {limit}]", ru: "Диаметр хомутов колонны {actual} меньше требуемого {limit}"}
        remedy: {en: "Increase their diameter[ to {limit}]", ru: "Увеличить диаметр хомутов[ до {limit}]"}
        given: {design_seismicity: 8, compartment.storey_count: 2, frame_system: moment}
        examples:
          - {hoop_diameter: 8 mm, expect: pass}
          - {hoop_diameter: 7.9 mm, expect: violation}
          - {design_seismicity: 7, expect: not_applicable}
          - {compartment.storey_count: 1, expect: not_applicable}
          - {frame_system: braced, expect: not_applicable}
  - clause: "6.8.3"
    title: {en: Hoop ends at corner bars, ru: Концы хомутов у угловых стержней}
    rules:
      - id: corner-hook-angle
        title: {en: Hoop ends enter the core at a suitable angle, ru: Концы хомутов заведены в ядро под нужным углом}
        for: [column, beam]
        when: concrete_member and cage_type == tied
        require: 30 deg <= corner_hook_angle <= 60 deg
        defect: {en: The hoop ends at the corner bar enter the core at the wrong angle, ru: Концы хомутов у углового стержня заведены в ядро под недопустимым углом}
        remedy: {en: Change the angle of the hooks, ru: Изменить угол отгиба концов хомутов}
        interpretation: {en: The length of the hoop end repeats 6.7.11 and is checked there., ru: Длина заводки повторяет 6.7.11 и проверяется там.}
        given: {cage_type: tied}
        examples:
          - {corner_hook_angle: 30 deg, expect: pass}
          - {corner_hook_angle: 29 deg, expect: violation}
          - {corner_hook_angle: 60 deg, expect: pass}
          - {corner_hook_angle: 61 deg, expect: violation}
          - {cage_type: welded, expect: not_applicable}
  - clause: "6.8.4"
    title: {en: Precast columns, ru: Сборные колонны}
    rules:
      - id: precast-columns-multi-storey
        title: {en: Precast column pieces span several storeys, ru: Сборные элементы колонн укрупнены на несколько этажей}
        topic: precast-columns-multi-storey
        for: compartment
        when: precast_frame and storeys_with_high_basement > 1
        require: precast_column_storeys >= 2
        defect: {en: "A precast column unit spans too few storeys[: {actual} against a recommended minimum of {limit}]", ru: "Сборные элементы колонн не укрупнены по высоте[: этажей на элемент {actual}, рекомендуется не менее {limit}]"}
        remedy: {en: "Use column units several storeys high, or justify the departure", ru: Принять элементы колонн высотой на несколько этажей либо обосновать отступление}
        force: recommended
        given: {precast_frame: true, storey_count: 2}
        examples:
          - {precast_column_storeys: 2, expect: pass}
          - {precast_column_storeys: 1, expect: advisory}
          - {storey_count: 1, expect: not_applicable}
          - {precast_frame: false, expect: not_applicable}
      - id: precast-column-splice-place
        title: {en: Precast columns are spliced where moments are least, ru: Стыки сборных колонн лежат в зоне наименьших моментов}
        topic: precast-column-splice-place
        for: column
        when: concrete_member and precast_frame and (jointed or bar_splice != none)
        let:
          jointed: stated(splices_at_low_moment) and stated(compartment.precast_column_storeys) and compartment.precast_column_storeys < compartment.storey_count
        require: splices_at_low_moment
        defect: {en: The precast columns are spliced away from the zone of least moment, ru: Стыки сборных колонн расположены вне зоны наименьших изгибающих моментов}
        remedy: {en: Move the splices to where moments are least, ru: Перенести стыки в зону наименьших моментов}
        given: {precast_frame: true, bar_splice: bath_weld}
        examples:
          - {splices_at_low_moment: true, expect: pass}
          - {splices_at_low_moment: false, expect: violation}
          - {bar_splice: none, expect: not_applicable}
          - {precast_frame: false, expect: not_applicable}
          - {bar_splice: none, splices_at_low_moment: false, compartment.precast_column_storeys: 1, compartment.storey_count: 2, expect: violation}
          - {bar_splice: none, splices_at_low_moment: false, compartment.precast_column_storeys: 2, compartment.storey_count: 2, expect: not_applicable}
      - id: precast-column-splice
        title: {en: Bars of a precast column are not lapped, ru: Арматура сборной колонны не стыкуется внахлёстку}
        topic: precast-column-splice
        for: column
        when: concrete_member and precast_frame
        require: bar_splice not in [lap, anchored_lap]
        defect: {en: The bars of the precast column are lapped without welding, ru: Продольная арматура сборной колонны стыкуется внахлёстку без сварки}
        remedy: {en: Use butt welds or couplers, ru: Принять сварные стыковые или механические соединения}
        given: {precast_frame: true}
        examples:
          - {bar_splice: bath_weld, expect: pass}
          - {bar_splice: lap, expect: violation}
          - {bar_splice: anchored_lap, expect: violation}
          - {precast_frame: false, expect: not_applicable}
  - clause: "6.8.5"
    title: {en: Welded splices of monolithic columns, ru: Сварные стыки монолитных колонн}
    when: concrete_member and not precast_frame
    given: {precast_frame: false}
    rules:
      - id: monolithic-column-weld
        title: {en: Welded splices are of a permitted kind, ru: Сварные стыки допустимого типа}
        for: column
        when: bar_splice in [welded_lap, bath_weld, backed_weld, paired_bar_weld, other_weld]
        require: bar_splice in [backed_weld, paired_bar_weld]
        defect: {en: The bars of the monolithic column have a type of weld that is not allowed, ru: Тип сварных стыков арматуры монолитной колонны не относится к допускаемым}
        remedy: {en: "Use an arc weld on a steel backing or, for thinner bars, with paired splice bars; or use couplers", ru: "Принять дуговую сварку на стальной скобе-накладке или, для нетолстых стержней, с парными накладками либо механические соединения"}
        examples:
          - {bar_splice: backed_weld, expect: pass}
          - {bar_splice: paired_bar_weld, expect: pass}
          - {bar_splice: bath_weld, expect: violation}
          - {bar_splice: other_weld, expect: violation}
          - {bar_splice: coupler, expect: not_applicable}
          - {precast_frame: true, expect: not_applicable}
      - id: paired-bar-weld-diameter
        title: {en: Paired splice bars join only thinner bars, ru: Парные накладки применены только для нетолстых стержней}
        for: column
        when: bar_splice == paired_bar_weld
        require: spliced_diameter <= 22 mm
        defect: {en: "The bars are too thick to be welded with paired splice bars[: {actual} against a maximum of {limit}]", ru: "Диаметр стержней, свариваемых с парными накладками, больше допустимого[: {actual} при норме не более {limit}]"}
        remedy: {en: "Weld them on a steel backing, or use couplers", ru: Принять сварку на стальной скобе-накладке или механические соединения}
        given: {bar_splice: paired_bar_weld}
        examples:
          - {spliced_diameter: 22 mm, expect: pass}
          - {spliced_diameter: 23 mm, expect: violation}
          - {bar_splice: backed_weld, expect: not_applicable}
  - clause: "6.8.7"
    title: {en: Most steel in a column, ru: Наибольшее армирование колонны}
    rules:
      - id: column-steel-limit
        title: {en: A column is not over-reinforced, ru: Колонна не переармирована}
        topic: column-steel-limit
        for: column
        when: concrete_member and compartment.storeys_with_high_basement > 1
        require: column_steel_ratio <= 6 %
        defect: {en: "The column has too much longitudinal steel[: {actual} against a maximum of {limit}]", ru: "Процент продольного армирования колонны больше допустимого[: {actual} при норме не более {limit}]"}
        remedy: {en: "Enlarge the section, use less steel, or confine its ends with welded meshes", ru: "Увеличить сечение колонны, уменьшить армирование или усилить приопорные участки сварными сетками"}
        unless:
          - if: end_meshes and end_mesh_count >= 4 and end_mesh_cell <= 100 mm and end_mesh_spacing <= 100 mm and end_mesh_diameter >= 8 mm and end_mesh_length >= 10 * largest_bar(bars)
            title: {en: the ends are confined by welded meshes, ru: приопорные участки усилены сварными сетками}
        interpretation:
          en: The limit given for A400 and A500 is applied to every class. Meshes closer than 60 mm still confine the column, and get an advisory.
          ru: Предел для А400 и А500 применён ко всем классам. Сетки с шагом менее 60 мм считаются усилением, но дают замечание.
        given: {compartment.storey_count: 2, column_steel_ratio: 7 %, bars: 12d40, end_meshes: true, end_mesh_count: 4, end_mesh_cell: 100 mm, end_mesh_spacing: 100 mm, end_mesh_diameter: 8 mm, end_mesh_length: 400 mm}
        examples:
          - {column_steel_ratio: 6 %, end_meshes: false, expect: pass}
          - {column_steel_ratio: 6.1 %, end_meshes: false, expect: violation}
          - {expect: pass}
          - {end_mesh_count: 3, expect: violation}
          - {end_mesh_cell: 101 mm, expect: violation}
          - {end_mesh_spacing: 101 mm, expect: violation}
          - {end_mesh_diameter: 7.9 mm, expect: violation}
          - {end_mesh_length: 399 mm, expect: violation}
          - {compartment.storey_count: 1, expect: not_applicable}
      - id: column-steel-limit-strong-bars
        title: {en: A column with A600 bars is not over-reinforced, ru: Колонна с арматурой А600 не переармирована}
        for: column
        when: concrete_member and compartment.storeys_with_high_basement > 1 and rebar_class == A600
        require: column_steel_ratio <= 4 %
        defect: {en: "The column has too much longitudinal steel of class A600[: {actual} against a maximum of {limit}]", ru: "Процент продольного армирования колонны с арматурой А600 больше допустимого[: {actual} при норме не более {limit}]"}
        remedy: {en: "Enlarge the section, use less steel, or confine its ends with welded meshes", ru: "Увеличить сечение колонны, уменьшить армирование или усилить приопорные участки сварными сетками"}
        unless:
          - if: end_meshes and end_mesh_count >= 4 and end_mesh_cell <= 100 mm and end_mesh_spacing <= 100 mm and end_mesh_diameter >= 8 mm and end_mesh_length >= 10 * largest_bar(bars)
            title: {en: the ends are confined by welded meshes, ru: приопорные участки усилены сварными сетками}
        given: {compartment.storey_count: 2, rebar_class: A600, column_steel_ratio: 5 %, bars: 12d40, end_meshes: true, end_mesh_count: 4, end_mesh_cell: 100 mm, end_mesh_spacing: 100 mm, end_mesh_diameter: 8 mm, end_mesh_length: 400 mm}
        examples:
          - {column_steel_ratio: 4 %, end_meshes: false, expect: pass}
          - {column_steel_ratio: 4.1 %, end_meshes: false, expect: violation}
          - {expect: pass}
          - {end_mesh_count: 3, expect: violation}
          - {end_mesh_cell: 101 mm, expect: violation}
          - {end_mesh_spacing: 101 mm, expect: violation}
          - {end_mesh_diameter: 7.9 mm, expect: violation}
          - {end_mesh_length: 399 mm, expect: violation}
          - {compartment.storey_count: 1, expect: not_applicable}
          - {rebar_class: A500, expect: not_applicable}
      - id: end-mesh-least-spacing
        title: {en: The end meshes are not too close, ru: Сетки косвенного армирования стоят не слишком часто}
        for: column
        when: concrete_member and end_meshes
        require: end_mesh_spacing >= 60 mm
        defect: {en: "The confining meshes of the column are too close together[: {actual} against a recommended minimum of {limit}]", ru: "Шаг сеток косвенного армирования колонны {actual} меньше рекомендуемого {limit}"}
        remedy: {en: "Increase their spacing[ to {limit}], or justify the departure", ru: "Увеличить шаг сеток[ до {limit}] либо обосновать отступление"}
        force: recommended
        given: {end_meshes: true}
        examples:
          - {end_mesh_spacing: 60 mm, expect: pass}
          - {end_mesh_spacing: 59 mm, expect: advisory}
          - {end_meshes: false, expect: not_applicable}
