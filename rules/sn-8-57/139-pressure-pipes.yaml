when: site.seismicity >= 7 and pressure_pipeline
given: {site.seismicity: 7, pressure_pipeline: true}
clauses:
  - clause: "139"
    title: {en: Materials of pressure pipes, ru: Материал напорных труб}
    rules:
      - id: high-pressure-pipe-material
        title: {en: The pipe material suits a high pressure, ru: Материал труб соответствует высокому давлению}
        cite: item a
        for: pipeline
        when: site.seismicity >= 8 and working_pressure >= 6 at
        require: material in [reinforced_concrete, steel] or (material == cast_iron and working_pressure <= 8 at)
        interpretation:
          en: At exactly 6 at, items a and b disagree about asbestos cement; the stricter item a is followed. The unit ати is read as gauge pressure in technical atmospheres (98.07 kPa).
          ru: При давлении ровно 6 ати подпункты «а» и «б» расходятся для асбестоцемента; принят более строгий подпункт «а». Единица ати принята как избыточное давление в технических атмосферах (98,07 кПа).
        given: {site.seismicity: 8, working_pressure: 6 at}
        examples:
          - {material: steel, expect: pass}
          - {material: reinforced_concrete, expect: pass}
          - {material: asbestos_cement, expect: violation}
          - {material: cast_iron, working_pressure: 8 at, expect: pass}
          - {material: cast_iron, working_pressure: 8.1 at, expect: violation}
          - {working_pressure: 5.9 at, expect: not_applicable}
          - {site.seismicity: 7, expect: not_applicable}
      - id: asbestos-pipe-pressure
        title: {en: Asbestos cement pipe is at low pressure, ru: Давление в асбестоцементных трубах невелико}
        cite: item b
        for: pipeline
        when: material == asbestos_cement
        require: working_pressure <= 6 at
        interpretation:
          en: The unit ати is read as gauge pressure in technical atmospheres (98.07 kPa).
          ru: Единица ати принята как избыточное давление в технических атмосферах (98,07 кПа).
        given: {material: asbestos_cement}
        examples:
          - {working_pressure: 6 at, expect: pass}
          - {working_pressure: 6.1 at, expect: violation}
          - {material: steel, expect: not_applicable}
          - {site.seismicity: 6, expect: not_applicable}
          - {pressure_pipeline: false, expect: not_applicable}
      - id: asbestos-pipe-grade
        title: {en: Asbestos cement pipe is one grade higher, ru: Марка асбестоцементных труб повышена на разряд}
        cite: item b
        for: pipeline
        when: site.seismicity >= 8 and material == asbestos_cement
        require: pipe_grade_steps_up >= 1
        given: {site.seismicity: 8, material: asbestos_cement}
        examples:
          - {pipe_grade_steps_up: 1, expect: pass}
          - {pipe_grade_steps_up: 0, expect: violation}
          - {material: steel, expect: not_applicable}
          - {site.seismicity: 7, expect: not_applicable}
      - id: asbestos-conduit-doubled
        title:
          en: A critical asbestos cement conduit has a stronger twin
          ru: Ответственный асбестоцементный водовод продублирован более прочным
        cite: item b
        for: pipeline
        when: site.seismicity >= 8 and material == asbestos_cement and role in [conduit, main] and critical
        require: parallel_strong_line
        given: {site.seismicity: 8, material: asbestos_cement, role: conduit, critical: true}
        examples:
          - {parallel_strong_line: true, expect: pass}
          - {parallel_strong_line: false, expect: violation}
          - {critical: false, expect: not_applicable}
          - {role: distribution, expect: not_applicable}
          - {material: steel, expect: not_applicable}
          - {site.seismicity: 7, expect: not_applicable}
  - clause: "140"
    title: {en: Reinforced concrete pipes, ru: Железобетонные трубы}
    when: material == reinforced_concrete
    given: {material: reinforced_concrete}
    rules:
      - id: concrete-pipe-prestress
        title:
          en: High-pressure pipe has a prestressed spiral and longitudinal strength
          ru: Высоконапорные трубы имеют напряжённую спираль и продольное усиление
        for: pipeline
        when: site.seismicity >= 8 and working_pressure >= 6 at
        require: prestressed_spiral and (steel_cylinder or prestressed_lengthwise)
        interpretation:
          en: The unit ати is read as gauge pressure in technical atmospheres (98.07 kPa).
          ru: Единица ати принята как избыточное давление в технических атмосферах (98,07 кПа).
        given: {site.seismicity: 8, working_pressure: 6 at, prestressed_spiral: true, steel_cylinder: false, prestressed_lengthwise: false}
        examples:
          - {steel_cylinder: true, expect: pass}
          - {prestressed_lengthwise: true, expect: pass}
          - {expect: violation}
          - {steel_cylinder: true, prestressed_spiral: false, expect: violation}
          - {working_pressure: 5.9 at, expect: not_applicable}
          - {site.seismicity: 7, expect: not_applicable}
      - id: concrete-pipe-joints
        title: {en: Joints are flexible, ru: Стыки гибкие}
        for: pipeline
        require: joints in [rubber_sealed, other_flexible]
        examples:
          - {joints: rubber_sealed, expect: pass}
          - {joints: other_flexible, expect: pass}
          - {joints: rigid, expect: violation}
          - {material: steel, expect: not_applicable}
  - clause: "141"
    title: {en: Asbestos cement joints, ru: Стыки асбестоцементных труб}
    rules:
      - id: asbestos-pipe-joints
        title: {en: "Joints are flexible, with rubber seals", ru: "Стыки гибкие, на резиновых уплотнителях"}
        for: pipeline
        when: material == asbestos_cement
        require: joints == rubber_sealed
        given: {material: asbestos_cement}
        examples:
          - {joints: rubber_sealed, expect: pass}
          - {joints: other_flexible, expect: violation}
          - {material: steel, expect: not_applicable}
  - clause: "142"
    title: {en: Steel pipes, ru: Стальные трубы}
    when: material == steel
    given: {material: steel, joints: welded}
    rules:
      - id: steel-pipe-joints
        title: {en: Joints are welded or rubber-sealed, ru: Стыки сварные или на резиновых уплотнителях}
        for: pipeline
        require: joints in [welded, rubber_sealed]
        examples:
          - {expect: pass}
          - {joints: rubber_sealed, expect: pass}
          - {joints: rigid, expect: violation}
          - {material: cast_iron, expect: not_applicable}
      - id: full-strength-welds
        title: {en: Welds are as strong as the pipe, ru: Сварные стыки равнопрочны трубе}
        for: pipeline
        when: joints == welded
        require: full_strength_welds
        examples:
          - {full_strength_welds: true, expect: pass}
          - {full_strength_welds: false, expect: violation}
          - {joints: rubber_sealed, expect: not_applicable}
      - id: no-manual-gas-welding
        title: {en: Manual gas welding is not used, ru: Ручная газовая сварка не применяется}
        for: pipeline
        when: joints == welded or stated(manual_gas_welding)
        require: not manual_gas_welding
        examples:
          - {manual_gas_welding: false, expect: pass}
          - {manual_gas_welding: true, expect: violation}
          - {joints: rubber_sealed, expect: not_applicable}
          - {joints: ~, manual_gas_welding: true, expect: violation}
      - id: weld-sleeves
        title: {en: Welds of a critical line have sleeves, ru: Стыки ответственной линии усилены муфтами}
        for: pipeline
        when: site.seismicity >= 9 and joints == welded and critical
        require: weld_sleeves
        force: recommended
        given: {site.seismicity: 9, critical: true}
        examples:
          - {weld_sleeves: true, expect: pass}
          - {weld_sleeves: false, expect: advisory}
          - {critical: false, expect: not_applicable}
          - {joints: rubber_sealed, expect: not_applicable}
          - {site.seismicity: 8, expect: not_applicable}
  - clause: "143"
    title: {en: Cast iron joints, ru: Стыки чугунных труб}
    rules:
      - id: cast-iron-pipe-joints
        title: {en: Sockets are sealed with rubber rings, ru: Раструбы уплотнены резиновыми кольцами}
        for: pipeline
        when: material == cast_iron
        require: joints == rubber_sealed
        force: recommended
        given: {material: cast_iron}
        examples:
          - {joints: rubber_sealed, expect: pass}
          - {joints: rigid, expect: advisory}
          - {material: steel, expect: not_applicable}
