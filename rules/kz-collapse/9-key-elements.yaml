when: long_span_building
given: {long_span_building: true}
clauses:
  - clause: "9"
    title: {en: Long-span structures, ru: Большепролётные сооружения}
    tables:
      key_element_factors:
        cite: table 2
        by: [building.roof_span, building.design_service_life]
        columns: ["< 50 year", ">= 50 year and <= 75 year", "> 75 year"]
        rows:
          "< 50 m": [1.0, 0.95, 0.9]
          ">= 50 m and <= 100 m": [0.95, 0.9, 0.85]
          "> 100 m": [0.9, 0.85, 0.8]
    rules:
      - id: extra-working-factor
        title: {en: extra working factor, ru: дополнительный коэффициент условий работы}
        cite: table 2
        for: key_element
        derive: extra_working_factor
        value: if role in [guy, other] then not_stated else key_element_factors
        interpretation:
          en: The four kinds of element share one set of figures. 50 m and 50 years fall in two bands and take the smaller factor. For other elements the user states the factor from the special conditions.
          ru: Значения для четырёх видов элементов одинаковы. 50 м и 50 лет попадают в два интервала, принят меньший коэффициент. Для прочих элементов коэффициент из СТУ указывает пользователь.
        given: {role: main_cable}
        examples:
          - {building.roof_span: 49 m, building.design_service_life: 49 year, expect: 1.000}
          - {building.roof_span: 49 m, building.design_service_life: 50 year, expect: 0.950}
          - {building.roof_span: 49 m, building.design_service_life: 76 year, expect: 0.900}
          - {building.roof_span: 50 m, building.design_service_life: 49 year, expect: 0.950}
          - {building.roof_span: 100 m, building.design_service_life: 75 year, expect: 0.900}
          - {building.roof_span: 100 m, building.design_service_life: 76 year, expect: 0.850}
          - {building.roof_span: 101 m, building.design_service_life: 49 year, expect: 0.900}
          - {building.roof_span: 101 m, building.design_service_life: 75 year, expect: 0.850}
          - {building.roof_span: 101 m, building.design_service_life: 76 year, expect: 0.800}
          - {role: other, building.roof_span: 60 m, building.design_service_life: 60 year, expect: unknown}
      - id: key-element-reserve
        title: {en: A key element has its reserve of strength, ru: Ключевой элемент имеет требуемый запас}
        cite: table 2, notes 1 and 2
        for: key_element
        require: utilisation <= extra_working_factor
        given: {extra_working_factor: 0.9}
        examples:
          - {utilisation: 0.9, expect: pass}
          - {utilisation: 0.91, expect: violation}
          - {long_span_building: false, expect: not_applicable}
          - {extra_working_factor: ~, role: main_cable, utilisation: 1.01, expect: violation}
          - {extra_working_factor: ~, role: main_cable, utilisation: 0.8, expect: pass}
      - id: key-element-strength
        title: {en: A key element is not overloaded, ru: Ключевой элемент не перегружен}
        cite: table 2, note 1
        for: key_element
        when: role in [guy, other] or not stated(role)
        require: utilisation <= 1.0
        interpretation:
          en: The extra factor never raises a capacity, so overload is a failure even where the table cannot be read.
          ru: Дополнительный коэффициент не повышает несущую способность, поэтому перегрузка недопустима, даже если его нельзя взять из таблицы.
        given: {building.roof_span: 60 m}
        examples:
          - {utilisation: 1.0, expect: pass}
          - {utilisation: 1.01, expect: violation}
          - {role: guy, building.design_service_life: 50 year, utilisation: 1.01, expect: violation}
          - {role: main_cable, expect: not_applicable}
      - id: key-element-joints
        title: {en: The joints of a key element are strong enough, ru: Узлы ключевого элемента достаточно прочны}
        cite: methods, item 3
        for: key_element
        require: joints_full_strength or (sized_away_from_joints and joint_utilisation <= 0.85)
        given: {joints_full_strength: false}
        examples:
          - {joints_full_strength: true, expect: pass}
          - {joint_utilisation: 0.5, expect: violation}
          - {sized_away_from_joints: true, joint_utilisation: 0.85, expect: pass}
          - {sized_away_from_joints: true, joint_utilisation: 0.86, expect: violation}
      - id: splices-clear-of-peaks
        title: {en: Splices lie clear of the greatest forces, ru: Стыки расположены вне зон наибольших усилий}
        cite: methods, item 4
        for: key_element
        require: splices_clear_of_peaks
        examples:
          - {splices_clear_of_peaks: true, expect: pass}
          - {splices_clear_of_peaks: false, expect: violation}
      - id: through-thickness-test
        title: {en: Plates pulled through their thickness are tested by ultrasound, ru: "Листы, растянутые по толщине, проходят УЗК"}
        cite: methods, item 6
        for: key_element
        when: material == steel and through_thickness_tension
        given: {material: steel, through_thickness_tension: true}
        require: ultrasonically_tested
        examples:
          - {ultrasonically_tested: true, expect: pass}
          - {ultrasonically_tested: false, expect: violation}
          - {through_thickness_tension: false, expect: not_applicable}
          - {material: other, expect: not_applicable}
      - id: hollow-sections-filled
        title: {en: Hollow perimeter columns and support rings are filled with concrete, ru: Полые периметральные колонны и опорные контуры заполнены бетоном}
        cite: methods, item 8
        for: key_element
        when: material == steel and role in [perimeter_column, support_ring] and hollow_section
        require: (concrete_filled or not stated(concrete_filled)) and fill_class >= B10
        interpretation:
          en: Class C8/10 is read as B10, which has the same cube strength.
          ru: Класс C8/10 приравнен к B10 по кубиковой прочности.
        given: {material: steel, role: perimeter_column, hollow_section: true}
        examples:
          - {fill_class: C8/10, expect: pass}
          - {fill_class: B9.9, concrete_filled: true, expect: violation}
          - {concrete_filled: false, expect: violation}
          - {concrete_filled: true, expect: unknown}
          - {hollow_section: false, expect: not_applicable}
          - {role: main_span_member, expect: not_applicable}
      - id: concrete-confined
        title: {en: Main concrete members have extra confinement, ru: Основные железобетонные элементы имеют усиленное поперечное армирование}
        cite: methods, item 9
        for: key_element
        when: material == reinforced_concrete
        given: {material: reinforced_concrete}
        require: extra_confinement
        examples:
          - {extra_confinement: true, expect: pass}
          - {extra_confinement: false, expect: violation}
          - {material: steel, expect: not_applicable}
      - id: little-precast-concrete
        title: {en: Key elements are not precast or prestressed, ru: Ключевые элементы не сборные и не преднапряжённые}
        cite: methods, item 10
        for: key_element
        when: material == reinforced_concrete
        require: not precast_or_prestressed
        force: recommended
        interpretation:
          en: Their use is to be limited, not banned, so this is advice.
          ru: Применение требуется ограничить, а не исключить, поэтому это рекомендация.
        given: {material: reinforced_concrete}
        examples:
          - {precast_or_prestressed: false, expect: pass}
          - {precast_or_prestressed: true, expect: advisory}
          - {material: steel, expect: not_applicable}
      - id: base-protected
        title: {en: The foot of a perimeter column or guy is protected high enough, ru: Низ периметральной колонны или оттяжки усилен на достаточную высоту}
        cite: methods, item 15
        for: key_element
        when: role in [perimeter_column, guy]
        require: base_protection != none and protection_height >= 3 m
        given: {role: perimeter_column, base_protection: concrete}
        examples:
          - {protection_height: 3 m, expect: pass}
          - {protection_height: 2.9 m, expect: violation}
          - {base_protection: none, role: guy, expect: violation}
          - {role: main_cable, expect: not_applicable}
      - id: base-plates
        title: {en: Protecting plates are thick enough, ru: Листы облицовки достаточной толщины}
        cite: methods, item 15
        for: key_element
        when: role in [perimeter_column, guy] and base_protection == steel_plates
        require: protection_plate_thickness >= 20 mm
        given: {role: perimeter_column, base_protection: steel_plates}
        examples:
          - {protection_plate_thickness: 20 mm, expect: pass}
          - {protection_plate_thickness: 19.9 mm, expect: violation}
          - {base_protection: concrete, expect: not_applicable}
      - id: accidental-force
        title: {en: A key bar is designed for the least accidental force, ru: Ключевой стержень рассчитан на минимальную аварийную силу}
        cite: least accidental loads
        for: key_element
        when: geometry == bar
        require: accidental_force >= min(35 kN, 3.5 tf)
        given: {geometry: bar}
        examples:
          - {accidental_force: 3.5 tf, expect: pass}
          - {accidental_force: 34.3 kN, expect: violation}
          - {geometry: plate, expect: not_applicable}
      - id: accidental-pressure
        title: {en: A key plate or shell is designed for the least accidental pressure, ru: Ключевая пластина или оболочка рассчитана на минимальное аварийное давление}
        cite: least accidental loads
        for: key_element
        when: geometry == plate
        require: accidental_pressure >= min(10 kN/m2, 1 tf/m2)
        given: {geometry: plate}
        examples:
          - {accidental_pressure: 1 tf/m2, expect: pass}
          - {accidental_pressure: 9.8 kPa, expect: violation}
          - {geometry: bar, expect: not_applicable}
