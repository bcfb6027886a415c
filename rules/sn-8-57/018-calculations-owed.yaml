# Calculations that the file shows to be due, and does not hold.
when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "18"
    title: {en: Calculation for seismic forces, ru: Расчёт на сейсмические силы}
    rules:
      - id: seismic-calculation-not-waived
        title:
          en: The seismic calculation is not left out
          ru: Расчёт на сейсмические силы не опущен
        for: building
        when: seismic_calculation_waived or (stated(seismic_calculation_made) and not seismic_calculation_made)
        require: seismic_calculation_made
        examples:
          - {seismic_calculation_made: false, expect: violation}
          - {seismic_calculation_waived: true, expect: unknown}
          - {seismic_calculation_made: true, expect: not_applicable}
          - {design_seismicity: 6, seismic_calculation_made: false, expect: not_applicable}
  - clause: "24"
    title: {en: Walls and infill out of plane, ru: Стены и заполнение из плоскости}
    rules:
      - id: infill-out-of-plane
        title:
          en: Infill is designed for the load across its plane
          ru: Заполнение рассчитано на нагрузку из плоскости
        for: compartment
        when: any(w.infill for w in listed(walls)) and not any(a.role == wall_panel for a in listed(appendages))
        review:
          en: Are the infill and its ties designed for the local load across the wall, with βη as for the frame and at least 2?
          ru: Рассчитаны ли заполнение и его крепления на местную нагрузку из плоскости при βη как для каркаса, но не меньше 2?
        examples:
          - {storeys: [{walls: [{infill: true}]}], expect: review}
          - {storeys: [{walls: [{infill: true}], appendages: [{role: wall_panel}]}], expect: not_applicable}
          - {expect: not_applicable}
  - clause: "25"
    title: {en: Light structures above the roof, ru: Лёгкие конструкции над крышей}
    rules:
      - id: rooftop-parts-calculated
        title:
          en: Parts above the roof are not left out of the calculation
          ru: Возвышающиеся части не исключены из расчёта
        for: compartment
        when: has_roof_projections and stated(roof_projections_calculated) and not roof_projections_calculated
        require: roof_projections_calculated
        given: {has_roof_projections: true}
        examples:
          - {roof_projections_calculated: false, expect: violation}
          - {roof_projections_calculated: true, expect: not_applicable}
  - clause: "26"
    title: {en: Balconies and canopies, ru: Балконы и козырьки}
    rules:
      - id: balcony-fixing-calculated
        title:
          en: Balconies are designed for the vertical seismic force
          ru: Балконы рассчитаны на вертикальную сейсмическую силу
        for: compartment
        when: any(listed(balconies)) and not any(a.role == cantilever for a in listed(appendages))
        review:
          en: Is the fixing of the balconies in the wall designed for a vertical seismic force with βη = 5?
          ru: Рассчитана ли заделка балконов в стену на вертикальную сейсмическую силу при βη = 5?
        examples:
          - {storeys: [{balconies: [{}]}], expect: review}
          - {storeys: [{balconies: [{}], appendages: [{role: cantilever}]}], expect: not_applicable}
          - {expect: not_applicable}
  - clause: "173"
    title: {en: Direction of the forces, ru: Направление сейсмических сил}
    rules:
      - id: wall-force-direction
        title:
          en: The forces act in the right direction
          ru: Силы приняты в нужном направлении
        for: [culvert, retaining_wall]
        review:
          en: Are the forces on the structure taken horizontally, and those on rigid connections in the worst direction?
          ru: Приняты ли силы на сооружение горизонтальными, а на жёсткие соединения — в невыгодном направлении?
        examples:
          - {expect: review}
  - clause: "176"
    title: {en: Load combinations, ru: Сочетания нагрузок}
    rules:
      - id: wall-load-combination
        title:
          en: The loads are combined as a special action
          ru: Нагрузки приняты в особом сочетании
        for: [culvert, retaining_wall]
        review:
          en: Are seismic forces combined as a special action, without braking, side blows, ice, wind or temperature?
          ru: Учтены ли сейсмические силы как особое воздействие, без торможения, боковых ударов, льда, ветра и температуры?
        examples:
          - {expect: review}
