when: site.seismicity >= 7
given: {site.seismicity: 7, structure: rc_frame}
clauses:
  - clause: "7.3.1"
    title: {en: Systems of frames, ru: Схемы каркасов}
    rules:
      - id: frame-has-columns
        title: {en: The frame's columns are described, ru: Колонны каркаса описаны}
        topic: frame-has-columns
        for: compartment
        when: structure in [rc_frame, steel_frame] and count(columns) == 0
        review:
          en: The file lists no column of this frame. Do its columns meet the detailing rules?
          ru: В файле нет колонн каркаса. Отвечают ли они конструктивным требованиям?
        examples:
          - {storeys: [{columns: [{width: 400 mm}]}], expect: not_applicable}
          - {expect: unknown}
          - {structure: masonry, expect: not_applicable}
          - {site.seismicity: 6, expect: not_applicable}
          - {storeys: [], expect: review}
      - id: tall-frame-braced
        title: {en: "A tall frame has diaphragms, braces or cores", ru: "Высокий каркас имеет диафрагмы, связи или ядра"}
        topic: tall-frame-braced
        for: compartment
        when: structure in [rc_frame, steel_frame] and storey_count > 9
        require: frame_system in [dual, braced, flat_slab_braced]
        force: as_a_rule
        given: {storey_count: 10}
        examples:
          - {frame_system: dual, expect: pass}
          - {frame_system: braced, expect: pass}
          - {frame_system: flat_slab_braced, expect: pass}
          - {frame_system: moment, expect: advisory}
          - {frame_system: moment_with_infill, expect: advisory}
          - {storey_count: 9, expect: not_applicable}
      - id: rigid-joints-both-ways
        title: {en: Rigid frames run in both directions, ru: Рамы с жёсткими узлами есть в обоих направлениях}
        topic: rigid-joints-both-ways
        for: compartment
        when: structure in [rc_frame, steel_frame]
        require: rigid_joints_both_ways
        force: as_a_rule
        examples:
          - {rigid_joints_both_ways: true, expect: pass}
          - {rigid_joints_both_ways: false, expect: advisory}
      - id: inner-frame-height
        title:
          en: Masonry walls round an inner frame are used only in a low building
          ru: Каменные стены с внутренним каркасом применены лишь в низком здании
        topic: inner-frame-height
        for: compartment
        when: >-
          inner_frame or (structure in [masonry, reinforced_masonry, complex_masonry] and any(stated(c.material) and
          c.material in [reinforced_concrete, steel] and not c.storey.basement for c in listed(columns)) and
          any(listed(beams)) and as_stated(inner_frame))
        require: height < 7 m
        given: {structure: masonry, inner_frame: true}
        examples:
          - {height: 6.99 m, expect: pass}
          - {height: 7 m, expect: violation}
          - {inner_frame: false, expect: not_applicable}
          - {inner_frame: ~, structure: masonry, storeys: [{columns: [{material: steel}], beams: [{}]}], height: 9 m, expect: unknown}
      - id: inner-frame-seismicity
        title:
          en: Masonry walls round an inner frame are used only at moderate seismicity
          ru: Каменные стены с внутренним каркасом применены лишь при умеренной сейсмичности
        topic: inner-frame-seismicity
        for: compartment
        when: >-
          inner_frame or (structure in [masonry, reinforced_masonry, complex_masonry] and any(stated(c.material) and
          c.material in [reinforced_concrete, steel] and not c.storey.basement for c in listed(columns)) and
          any(listed(beams)) and as_stated(inner_frame))
        require: site.seismicity <= 8
        given: {structure: masonry, inner_frame: true}
        examples:
          - {site.seismicity: 8, expect: pass}
          - {site.seismicity: 9, expect: violation}
          - {inner_frame: ~, structure: masonry, storeys: [{columns: [{material: steel}], beams: [{}]}], site.seismicity: 9, expect: unknown}
      - id: concrete-inner-frame
        title:
          en: a concrete frame stands inside masonry outer walls
          ru: внутри каменных наружных стен стоит железобетонный каркас
        for: compartment
        derive: concrete_inner_frame
        value: inner_frame and any(stated(c.material) and c.material == reinforced_concrete for c in listed(columns))
        examples:
          - {inner_frame: true, storeys: [{columns: [{material: reinforced_concrete}]}], expect: true}
          - {inner_frame: true, storeys: [{columns: [{material: steel}]}], expect: false}
          - {storeys: [{columns: [{material: reinforced_concrete}]}], expect: false}
  - clause: "7.3.2"
    title: {en: Precast columns, ru: Сборные колонны}
    when: structure == rc_frame or concrete_inner_frame
    rules:
      - id: precast-columns-multi-storey
        title: {en: Precast column pieces span several storeys, ru: Сборные элементы колонн укрупнены на несколько этажей}
        topic: precast-columns-multi-storey
        for: compartment
        when: precast_frame and storey_count > 1
        require: precast_column_storeys >= 2
        force: recommended
        given: {precast_frame: true, storey_count: 2}
        examples:
          - {precast_column_storeys: 2, expect: pass}
          - {precast_column_storeys: 1, expect: advisory}
          - {storey_count: 1, expect: not_applicable}
          - {precast_frame: false, expect: not_applicable}
      - id: column-has-joint
        title: {en: the precast column has a joint, ru: у сборной колонны есть стык}
        for: column
        let:
          in_pieces: compartment.precast_column_storeys < compartment.storey_count
          spliced_elsewhere: any(c.bar_splice != none or c.steel_end_caps for c in compartment.columns)
        derive: column_has_joint
        value: >-
          bar_splice != none or steel_end_caps or (in_pieces and (compartment.precast_column_storeys == 1 or not
          spliced_elsewhere))
        interpretation:
          en: Pieces shorter than the building must meet somewhere, and one-storey pieces meet on every storey, whether or not their bars are joined.
          ru: Элементы короче здания где-то стыкуются, а одноэтажные стыкуются на каждом этаже, соединена их арматура или нет.
        given: {bar_splice: none, compartment.storey_count: 3}
        examples:
          - {bar_splice: lap, expect: true}
          - {compartment.precast_column_storeys: 1, expect: true}
          - {compartment.precast_column_storeys: 2, storey.columns: [{bar_splice: bath_weld}], expect: false}
          - {compartment.precast_column_storeys: 2, compartment.storeys: [{}, {}], complete: all, expect: true}
          - {compartment.precast_column_storeys: 3, compartment.storeys: [{}, {}], complete: all, expect: false}
      - id: precast-column-splice-place
        title: {en: Precast columns are spliced where moments are least, ru: Стыки сборных колонн лежат в зоне наименьших моментов}
        topic: precast-column-splice-place
        for: column
        when: concrete_member and precast_frame and column_has_joint
        require: splices_at_low_moment
        given: {precast_frame: true, bar_splice: bath_weld}
        examples:
          - {splices_at_low_moment: true, expect: pass}
          - {splices_at_low_moment: false, expect: violation}
          - {precast_frame: false, expect: not_applicable}
          - {bar_splice: none, column_has_joint: false, expect: not_applicable}
      - id: precast-column-splice
        title: {en: Bars of a precast column are welded in a permitted way, ru: Арматура сборной колонны сварена допустимым способом}
        topic: precast-column-splice
        for: column
        when: concrete_member and precast_frame and column_has_joint
        require: bar_splice in [bath_weld, backed_weld, paired_bar_weld]
        unless:
          - if: steel_end_caps
            title: {en: the splice has steel end caps with welded round bars, ru: стык выполнен на стальных оголовниках с круглыми накладками}
        given: {precast_frame: true}
        examples:
          - {bar_splice: bath_weld, expect: pass}
          - {bar_splice: backed_weld, expect: pass}
          - {bar_splice: paired_bar_weld, expect: pass}
          - {bar_splice: lap, expect: violation}
          - {bar_splice: coupler, expect: violation}
          - {bar_splice: other_weld, steel_end_caps: true, expect: pass}
          - {precast_frame: false, expect: not_applicable}
          - {bar_splice: none, column_has_joint: true, expect: violation}
          - {bar_splice: none, column_has_joint: false, expect: not_applicable}
      - id: precast-column-weld-length
        title: {en: Welds on paired splice bars are lengthened, ru: Швы парных накладок удлинены}
        for: column
        when: concrete_member and precast_frame and bar_splice == paired_bar_weld
        require: splice_weld_length >= basic_splice_weld_length * (1 + 25 %)
        given: {precast_frame: true, bar_splice: paired_bar_weld, basic_splice_weld_length: 100 mm}
        examples:
          - {splice_weld_length: 125 mm, expect: pass}
          - {splice_weld_length: 124 mm, expect: violation}
          - {bar_splice: bath_weld, expect: not_applicable}
  - clause: "7.3.3"
    title: {en: Hoops in frame columns, ru: Хомуты колонн каркаса}
    when: structure == rc_frame or concrete_inner_frame
    rules:
      - id: frame-column-hoop-spacing
        title: {en: Column hoops are close enough for the section, ru: Шаг хомутов соразмерен сечению колонны}
        topic: frame-column-hoop-spacing
        for: column
        when: concrete_member and site.seismicity >= 8 and compartment.storey_count > 1 and frame_system in [moment, moment_with_infill, dual, flat_slab]
        require: hoop_spacing <= (if stated(depth) then min(width, depth) else width) / 2
        interpretation:
          en: Frames with diaphragms and unbraced flat-slab frames also resist sway by bending, so they take this limit.
          ru: Рамно-связевые каркасы и безригельные без связей тоже работают как рамы, поэтому к ним применён тот же предел.
        given: {site.seismicity: 8, compartment.storey_count: 2, frame_system: moment, width: 400 mm}
        examples:
          - {hoop_spacing: 200 mm, expect: pass}
          - {hoop_spacing: 201 mm, expect: violation}
          - {hoop_spacing: 201 mm, frame_system: dual, expect: violation}
          - {site.seismicity: 7, expect: not_applicable}
          - {compartment.storey_count: 1, expect: not_applicable}
          - {frame_system: braced, expect: not_applicable}
          - {width: 600 mm, depth: 400 mm, hoop_spacing: 201 mm, expect: violation}
          - {frame_system: flat_slab, hoop_spacing: 201 mm, expect: violation}
      - id: frame-column-hoop-diameter
        title: {en: Column hoops are thick enough, ru: Хомуты колонны достаточного диаметра}
        topic: frame-column-hoop-diameter
        for: column
        when: concrete_member and site.seismicity >= 8 and compartment.storey_count > 1 and frame_system in [moment, moment_with_infill, dual, flat_slab]
        require: hoop_diameter >= 8 mm
        given: {site.seismicity: 8, compartment.storey_count: 2, frame_system: moment}
        examples:
          - {hoop_diameter: 8 mm, expect: pass}
          - {hoop_diameter: 7.9 mm, expect: violation}
          - {site.seismicity: 7, expect: not_applicable}
          - {compartment.storey_count: 1, expect: not_applicable}
          - {frame_system: braced, expect: not_applicable}
