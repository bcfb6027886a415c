when: design_seismicity >= 8
given: {design_seismicity: 8}
clauses:
  - clause: "6.8.10"
    title: {en: Soft lower storey, ru: Гибкий нижний этаж}
    rules:
      - id: soft-storey-columns-described
        title: {en: The columns of a soft storey are described, ru: Колонны гибкого этажа описаны}
        for: storey
        when: soft_storey and count(columns) == 0
        review:
          en: The soft storey has no columns in the file. Are its supports of steel, or do they have a steel core?
          ru: В файле нет колонн гибкого этажа. Выполнены ли его опоры стальными или с жёсткой арматурой?
        defect: {en: The columns of the soft storey are neither steel nor encased steel, ru: Колонны гибкого этажа не стальные и не имеют жёсткой арматуры}
        remedy: {en: Use steel or encased-steel columns, ru: Принять стальные колонны или железобетонные с жёсткой арматурой}
        given: {soft_storey: true}
        examples:
          - {columns: [{material: steel}], expect: not_applicable}
          - {columns: [], expect: review}
          - {expect: unknown}
          - {soft_storey: false, expect: not_applicable}
      - id: soft-storey-columns
        title: {en: Columns of a soft storey are steel or have a steel core, ru: Колонны гибкого этажа стальные или с жёсткой арматурой}
        for: column
        when: storey.soft_storey
        require: encased_steel or (if not stated(material) and structure in [rc_frame, steel_frame] then structure == steel_frame else material == steel)
        defect: {en: The column of the soft storey is neither steel nor encased steel, ru: Колонна гибкого этажа не стальная и не имеет жёсткой арматуры}
        remedy: {en: "Use a steel or encased-steel column, or do away with the soft storey", ru: Принять стальную колонну или железобетонную с жёсткой арматурой либо исключить гибкий этаж}
        interpretation:
          en: The clause stands among those on concrete frames but speaks of any building, so it is also applied to walls that stand on a storey of columns.
          ru: Пункт стоит в подразделе о каркасах, но говорит о любых зданиях, поэтому применён и к стеновым зданиям с нижним этажом на колоннах.
        given: {storey.soft_storey: true, structure: rc_frame}
        examples:
          - {material: steel, expect: pass}
          - {encased_steel: true, expect: pass}
          - {structure: steel_frame, expect: pass}
          - {expect: violation}
          - {material: masonry, expect: violation}
          - {structure: large_panel, material: reinforced_concrete, expect: violation}
          - {structure: large_panel, expect: unknown}
          - {design_seismicity: 7, expect: not_applicable}
          - {storey.soft_storey: false, expect: not_applicable}
      - id: soft-storey-suspected
        title: {en: A lower storey is not markedly less stiff, ru: Нижний этаж не является существенно более гибким}
        for: compartment
        let:
          open_below: >-
            hanging_wall_support != none
            or any(not stated(s.soft_storey) and (s.open_plan_ground_floor or stated(s.soft_storey_stiffness_ratio)) for s in listed(storeys))
          stiffer_above: >-
            any(any(u.elevation > s.elevation and (
            (stated(s.stiffness_transverse) and stated(u.stiffness_transverse) and u.stiffness_transverse > s.stiffness_transverse)
            or (stated(s.stiffness_longitudinal) and stated(u.stiffness_longitudinal) and u.stiffness_longitudinal > s.stiffness_longitudinal))
            for u in listed(storeys)) for s in listed(storeys) where not stated(s.soft_storey))
        when: (open_below or stiffer_above) and not any(s.soft_storey for s in listed(storeys))
        review:
          en: A lower storey is open, or less stiff than one above. The code gives no figure. Is the difference too small to make it a soft storey? If not, state soft_storey on it.
          ru: Нижний этаж открыт или менее жёсток, чем вышележащий. Числа свод правил не даёт. Достаточно ли мало различие, чтобы не считать этаж гибким? Если нет, укажите у него soft_storey.
        defect: {en: A lower storey is much more flexible than those above, ru: "Нижний этаж существенно более гибок, чем вышележащие"}
        remedy: {en: "Stiffen it, or design it as a soft storey with steel or encased-steel columns", ru: "Увеличить его жёсткость или запроектировать как гибкий, с колоннами из стали или с жёсткой арматурой"}
        examples:
          - {hanging_wall_support: concrete_frames, expect: review}
          - {storeys: [{open_plan_ground_floor: true}], expect: review}
          - {storeys: [{open_plan_ground_floor: true, soft_storey: true}], expect: not_applicable}
          - {storeys: [{elevation: 0 m, stiffness_transverse: 1 kN/m}, {elevation: 3 m, stiffness_transverse: 2 kN/m}], expect: review}
          - {storeys: [{elevation: 0 m, stiffness_longitudinal: 1 kN/m}, {elevation: 3 m, stiffness_longitudinal: 2 kN/m}], expect: review}
          - {storeys: [{elevation: 0 m, stiffness_transverse: 2 kN/m, stiffness_longitudinal: 2 kN/m}, {elevation: 3 m, stiffness_transverse: 2 kN/m, stiffness_longitudinal: 2 kN/m}], expect: not_applicable}
