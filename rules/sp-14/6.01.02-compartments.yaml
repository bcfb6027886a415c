when: design_seismicity >= 7
given: {design_seismicity: 7, storey_count: 2}
clauses:
  - clause: "6.1.2"
    title: {en: Division into compartments, ru: Разделение на отсеки}
    rules:
      - id: seams-optional
        title: {en: seams may be left out, ru: швы допускается не устраивать}
        for: compartment
        derive: seams_optional
        value: design_seismicity == 7 and storeys_with_high_basement == 1 and height <= 10 m
        given: {storey_count: 1, height: 10 m}
        examples:
          - {expect: true}
          - {height: 10.01 m, expect: false}
          - {storey_count: 2, expect: false}
          - {design_seismicity: 8, expect: false}
          - {raised_basement: true, basement_rise: 2 m, expect: false}
      - id: simple-plan
        title: {en: The compartment has a simple plan, ru: Отсек имеет простую форму в плане}
        topic: plan-shape
        for: compartment
        require: plan_shape != complex
        defect: {en: The compartment has a complex plan, ru: Отсек имеет сложную форму в плане}
        remedy: {en: Divide the building by seismic joints into compartments of simple shape, ru: Разделить здание антисейсмическими швами на отсеки простой формы}
        unless:
          - &low_building {if: seams_optional, cite: "6.1.2", title: {en: a low one-storey building at 7 needs no seams, ru: невысокому одноэтажному зданию при 7 баллах швы не нужны}}
        examples:
          - {plan_shape: rectangular, expect: pass}
          - {plan_shape: complex, expect: violation}
          - {plan_shape: complex, storey_count: 1, height: 6 m, expect: pass}
          - {design_seismicity: 6, expect: not_applicable}
      - id: height-step
        title: {en: A step in height is small, ru: Перепад высот в отсеке невелик}
        topic: height-step
        for: compartment
        require: height_step < 5 m
        defect: {en: "Parts that differ much in height have no seismic joint between them[: the step is {actual}, and a joint is needed from {limit}]", ru: "Участки с большим перепадом высот не разделены антисейсмическим швом[: перепад {actual}, шов обязателен начиная с {limit}]"}
        remedy: {en: "Separate the parts by a joint, or reduce the step; for a podium, their joint action may be justified instead", ru: Разделить участки разной высоты швом или уменьшить перепад; для стилобата допускается обосновать совместную работу}
        unless:
          - *low_building
          - &podium {if: stylobate_justified, title: {en: the podium is shown to act with the building, ru: совместная работа со стилобатом обоснована}}
        examples:
          - {height_step: 4.99 m, expect: pass}
          - {height_step: 5 m, expect: violation}
          - {height_step: 5 m, storey_count: 1, height: 9 m, expect: pass}
          - {height_step: 20 m, stylobate_justified: true, expect: pass}
      - id: unlike-structures-separated
        title: {en: Parts of very different structure are separated, ru: Резко различные по конструкции части разделены}
        topic: unlike-parts
        for: compartment
        when: mixed_structure
        require: not mixed_structure
        defect: {en: "Parts that differ sharply in structure, stiffness or mass are not separated", ru: "Части здания, резко различающиеся по конструкции, жёсткости или массе, не разделены"}
        remedy: {en: "Separate them by a seismic joint; for a podium, their joint action may be justified instead", ru: Разделить их антисейсмическим швом; для стилобата допускается обосновать совместную работу}
        unless: [*low_building, *podium]
        interpretation:
          en: A step in height and a marked difference in stiffness or mass each call for a seam. Sharply different structures are taken to differ so.
          ru: Шва требуют и перепад высот, и существенное различие жёсткости или массы по отдельности. Резко различные конструкции считаются таким различием.
        examples:
          - {mixed_structure: true, expect: violation}
          - {mixed_structure: true, stylobate_justified: true, expect: pass}
          - {mixed_structure: false, expect: not_applicable}
      - id: unlike-parts-judged
        title: {en: Parts of unlike stiffness or mass are separated, ru: Различные по жёсткости или массе части разделены}
        for: compartment
        when: not mixed_structure and not seams_optional and stated(part_contrast) and part_contrast > 0 %
        review:
          en: The code gives no figure. Is the difference in stiffness or mass small enough to need no seam?
          ru: Свод правил не даёт числа. Достаточно ли мало различие жёсткости или массы, чтобы обойтись без шва?
        defect: {en: Parts that differ much in stiffness or mass are not separated, ru: "Части отсека, существенно различающиеся по жёсткости или массе, не разделены"}
        remedy: {en: Separate them by a seismic joint, ru: Разделить их антисейсмическим швом}
        examples:
          - {part_contrast: 0.01 %, expect: review}
          - {part_contrast: 0 %, expect: not_applicable}
      - id: corbel-annex-low
        title: {en: Only a low annex rests on a corbel, ru: На консоль опирается только малоэтажная пристройка}
        for: seam
        when: &on_corbel stated(formed_by) and formed_by == floor_on_corbel
        require: min(c.storeys_with_high_basement for c in between) <= 2
        defect: {en: "The annex whose floors rest on corbels at the joint has too many storeys[: {actual} against a maximum of {limit}]", ru: "Этажность пристройки, перекрытия которой опираются на консоли у шва, превышена[: {actual} при норме не более {limit}]"}
        remedy: {en: "Form the joint with paired walls or frames, or lower the annex", ru: Образовать шов парными стенами или рамами либо уменьшить этажность пристройки}
        given: {formed_by: floor_on_corbel, storey_count: ~}
        examples:
          - {between: [{storey_count: 9}, {storey_count: 2}], expect: pass}
          - {between: [{storey_count: 9}, {storey_count: 3}], expect: violation}
          - {formed_by: paired_walls, expect: not_applicable}
      - id: corbel-bearing
        title: {en: The bearing on the corbel allows for the sway, ru: Глубина опирания на консоль учитывает смещения}
        for: seam
        when: *on_corbel
        require: corbel_bearing >= corbel_least_bearing + sum(c.seismic_displacement for c in between)
        defect: {en: "The floor bears too little on the corbel for the movement of the compartments[: {actual} against a minimum of {limit}]", ru: "Глубина опирания перекрытия на консоль с учётом взаимных смещений отсеков недостаточна[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Increase the bearing[ to {limit}]", ru: "Увеличить глубину опирания[ до {limit}]"}
        given: {formed_by: floor_on_corbel, storey_count: ~, corbel_least_bearing: 80 mm, between: [{seismic_displacement: 30 mm}, {seismic_displacement: 10 mm}]}
        examples:
          - {corbel_bearing: 120 mm, expect: pass}
          - {corbel_bearing: 119 mm, expect: violation}
      - id: corbel-ties
        title: {en: A floor on a corbel has emergency ties, ru: Перекрытие на консоли имеет аварийные связи}
        for: seam
        when: *on_corbel
        require: emergency_ties
        defect: {en: The floor on the corbel has no emergency ties, ru: "Перекрытие, опёртое на консоль у шва, не имеет аварийных связей"}
        remedy: {en: Provide ties that keep it from falling off the corbel, ru: "Предусмотреть связи, удерживающие перекрытие от падения с консоли"}
        given: {formed_by: floor_on_corbel, storey_count: ~}
        examples:
          - {emergency_ties: true, expect: pass}
          - {emergency_ties: false, expect: violation}
      - id: seam-outside-living-rooms
        title: {en: The seam avoids rooms where people live, ru: Шов не проходит через помещения для проживания}
        for: seam
        require: not crosses_living_rooms
        defect: {en: "The seismic joint crosses living rooms, or rooms where people of limited mobility stay", ru: Антисейсмический шов проходит через помещения для проживания или длительного пребывания маломобильных людей}
        remedy: {en: "Move the joint, or change the layout", ru: Перенести шов или изменить планировку помещений}
        given: {storey_count: ~}
        examples:
          - {crosses_living_rooms: false, expect: pass}
          - {crosses_living_rooms: true, expect: violation}
      - id: compartments-parted-by-seams
        title: {en: The compartments of a building are parted by seams, ru: Отсеки здания разделены швами}
        for: compartment
        when: count(listed(building.compartments)) >= 2 and not any(id in s.between for s in building.seams)
        review:
          en: No seam adjoins this compartment. Does it stand clear of the others? If it is joined to one, they are a single compartment, and must be entered so.
          ru: К этому отсеку не примыкает ни один шов. Стоит ли он отдельно от остальных? Если он соединён с другим, это один отсек, и так его нужно описать.
        defect: {en: The compartment has no seismic joint with its neighbours, ru: Отсек не отделён от соседних антисейсмическим швом}
        remedy: {en: "Provide one, or check the joined parts as one compartment", ru: Предусмотреть шов или проверить соединённые части как один отсек}
        examples:
          - {building.compartments: [{}], building.seams: [], expect: review}
          - {building.compartments: [{}], expect: unknown}
          - {expect: not_applicable}
  - clause: "6.1.4"
    title: {en: Spacing of seams, ru: Расстояние между швами}
    given: {structure: rc_frame}
    tables:
      seam_spacing_limit:
        unit: m
        by: [light_walls, design_seismicity]
        columns: [7, 8, 9]
        rows:
          true: [40, 40, 30]
          false: [80, 80, 60]
    rules:
      - id: light-walls
        title: {en: of timber or small cellular blocks, ru: из дерева или мелких ячеистых блоков}
        for: compartment
        derive: light_walls
        value: structure == timber or (structure in [masonry, reinforced_masonry, complex_masonry] and masonry_unit == cellular_concrete_block)
        examples:
          - {structure: timber, expect: true}
          - {structure: masonry, masonry_unit: cellular_concrete_block, expect: true}
          - {structure: masonry, masonry_unit: solid_brick, expect: false}
          - {structure: rc_frame, masonry_unit: cellular_concrete_block, expect: false}
      - id: structure-length-limit
        title: {en: greatest seam spacing for this structure, ru: предельное расстояние между швами для данной конструкции}
        for: compartment
        derive: structure_length_limit
        unit: m
        value: if structure == steel_frame then 150 m else seam_spacing_limit
        examples:
          - {structure: steel_frame, expect: 150 m}
          - {design_seismicity: 7, expect: 80 m}
          - {design_seismicity: 8, expect: 80 m}
          - {design_seismicity: 9, expect: 60 m}
          - {structure: timber, design_seismicity: 7, expect: 40 m}
          - {structure: timber, design_seismicity: 8, expect: 40 m}
          - {structure: timber, design_seismicity: 9, expect: 30 m}
      - id: max-compartment-length
        title: {en: greatest length of the compartment, ru: предельная длина отсека}
        cite: 6.1.5, paragraph 2
        for: compartment
        derive: max_compartment_length
        unit: m
        value: >-
          min(structure_length_limit, min(s.structure_length_limit for s in listed(storeys)),
          min(w.structure_length_limit for w in listed(walls) where w.structure_length_limit < structure_length_limit and w.load_bearing))
        examples:
          - {storeys: [{structure: timber}], expect: 40 m}
          - {storeys: [{walls: [{structure: timber, load_bearing: true}]}], expect: 40 m}
          - {storeys: [{walls: [{structure: timber, load_bearing: false}, {}]}], expect: 80 m}
      - id: compartment-length
        title: {en: The compartment is not too long, ru: Длина отсека не превышает предельной}
        topic: compartment-length
        for: compartment
        require: length <= max_compartment_length
        defect: {en: "The compartment is too long[: {actual} against a maximum of {limit}]", ru: "Длина отсека {actual} больше допустимой {limit}"}
        remedy: {en: "Divide it by seismic joints, or justify the length by an analysis for travelling waves", ru: Разделить здание антисейсмическими швами или обосновать длину расчётом с учётом волнового характера воздействия}
        unless: &long_compartment
          - *low_building
          - {if: wave_effects_calculated, title: {en: it is calculated for uneven ground motion, ru: выполнен расчёт с учётом волнового характера воздействия}}
        examples:
          - {length: 80 m, expect: pass}
          - {length: 80.1 m, expect: violation}
          - {length: 40.1 m, structure: timber, expect: violation, limit: 40 m}
          - {length: 80.1 m, structure: masonry, expect: violation}
          - {length: 150 m, structure: steel_frame, expect: pass}
          - {length: 90 m, wave_effects_calculated: true, expect: pass}
          - {length: 90 m, storey_count: 1, height: 8 m, expect: pass}
      - id: compartment-width
        title: {en: The compartment is not too wide, ru: Ширина отсека не превышает предельной}
        for: compartment
        require: width <= max_compartment_length
        defect: {en: "The compartment is too wide[: {actual} against a maximum of {limit}]", ru: "Ширина отсека {actual} больше допустимой {limit}"}
        remedy: {en: "Divide it by seismic joints, or justify the width by an analysis for travelling waves", ru: Разделить здание антисейсмическими швами или обосновать ширину расчётом с учётом волнового характера воздействия}
        unless: *long_compartment
        examples:
          - {width: 80 m, expect: pass}
          - {width: 80.1 m, expect: violation}
      - id: steel-compartment-ordinary-limit
        title: {en: A steel frame also keeps the ordinary joint spacing, ru: Стальной каркас отвечает и обычным требованиям к длине}
        for: compartment
        when: structure == steel_frame
        require: max(length, width) <= ordinary_length_limit
        defect: {en: "The steel-framed compartment exceeds the size allowed outside seismic regions[: {actual} against a maximum of {limit}]", ru: "Размер отсека со стальным каркасом больше допустимого для несейсмических районов[: {actual} против {limit}]"}
        remedy: {en: "Divide it by joints, or justify the size by an analysis for travelling waves", ru: Разделить здание швами или обосновать размер расчётом с учётом волнового характера воздействия}
        unless: *long_compartment
        given: {structure: steel_frame, ordinary_length_limit: 120 m, width: 30 m}
        examples:
          - {length: 120 m, expect: pass}
          - {length: 121 m, expect: violation}
          - {structure: rc_frame, expect: not_applicable}
          - {length: 121 m, wave_effects_calculated: true, expect: pass}
