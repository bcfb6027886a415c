- clause: "6.7.7"
  title: {en: Class B500C bars, ru: Арматура класса В500С}
  rules:
    - id: b500c-secondary-bars
      title: {en: Secondary B500C bars are ductile enough, ru: Конструктивная арматура В500С достаточно пластична}
      for: compartment
      let:
        used: >-
          secondary_bars_b500 or stated(secondary_b500_elongation) or stated(secondary_b500_uniform_elongation)
          or stated(secondary_b500_strength_ratio)
        ductile: >-
          (secondary_b500_elongation >= 5.0 % or secondary_b500_uniform_elongation >= 4.5 %)
          and secondary_b500_strength_ratio >= 1.08
      when: design_seismicity >= 8 and used and not ductile
      review:
        en: The secondary B500 bars fall short of the ductility asked of class В500С. Are they wire, which this clause does not govern?
        ru: Конструктивная арматура В500 не имеет пластичности, требуемой от класса В500С. Является ли она проволокой, на которую пункт не распространяется?
      defect: {en: The secondary B500C bars are not ductile enough for the design intensity, ru: Пластичность конструктивной арматуры В500С недостаточна для расчётной сейсмичности}
      remedy: {en: "Specify bars with the required elongation and strength ratio, or use another class", ru: Указать в проекте арматуру с требуемыми удлинением и отношением прочностей или применить другой класс}
      given: {design_seismicity: 8, secondary_b500_elongation: 5 %, secondary_b500_uniform_elongation: 4.4 %, secondary_b500_strength_ratio: 1.08}
      examples:
        - {expect: not_applicable}
        - {secondary_b500_elongation: 4.9 %, expect: review}
        - {secondary_b500_elongation: 4.9 %, secondary_b500_uniform_elongation: 4.5 %, expect: not_applicable}
        - {secondary_b500_strength_ratio: 1.07, expect: review}
        - {secondary_b500_strength_ratio: 1.07, design_seismicity: 7, expect: not_applicable}
