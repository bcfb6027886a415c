when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "6.17.16"
    title: {en: Storey drift, ru: Перекос этажей}
    tables:
      isolated_drift_limit:
        cite: formulas (6.4) to (6.6)
        by: [isolation_system.non_structural_parts]
        rows: {brittle: 0.005, ductile: 0.0075, detached: 0.01}
    rules:
      - id: isolated-levels-described
        title: {en: The isolated storeys are described, ru: Изолированные этажи описаны}
        for: isolation_system
        require: if count(isolated_levels) >= 1 then true else not_stated
        defect: {en: The storeys of the isolated structure are not described, ru: Не представлены результаты расчёта этажей изолированной части}
        remedy: {en: "Give the drift, eccentricity and torsional radius of each", ru: "Привести по этажам перекосы, эксцентриситеты и радиусы кручения"}
        examples:
          - {isolated_levels: [{height: 3 m}], expect: pass}
          - {isolated_levels: [], expect: review}
          - {expect: unknown}
          - {design_seismicity: 6, expect: not_applicable}
      - id: isolated-storey-drift
        title: {en: The storey drift is within the limit, ru: Перекос этажа не больше предельного}
        for: isolated_level
        require: interstorey_drift / isolation_system.superstructure_k1 <= isolated_drift_limit * height
        defect: {en: "The drift of the isolated storey, divided by K1, is too great[: {actual} against a maximum of {limit}]", ru: "Перекос этажа изолированной части, делённый на K1, больше допустимого[: {actual} при норме не более {limit}]"}
        remedy: {en: "Stiffen the storey, or improve the isolation", ru: Увеличить жёсткость этажа или эффективность сейсмоизоляции}
        given: {height: 4 m, isolation_system.superstructure_k1: 1, isolation_system.non_structural_parts: brittle}
        examples:
          - {interstorey_drift: 20 mm, expect: pass}
          - {interstorey_drift: 20.1 mm, expect: violation}
          - {interstorey_drift: 14.1 mm, isolation_system.superstructure_k1: 0.7, expect: violation}
          - {interstorey_drift: 30 mm, isolation_system.non_structural_parts: ductile, expect: pass}
          - {interstorey_drift: 30.1 mm, isolation_system.non_structural_parts: ductile, expect: violation}
          - {interstorey_drift: 40 mm, isolation_system.non_structural_parts: detached, expect: pass}
          - {interstorey_drift: 40.1 mm, isolation_system.non_structural_parts: detached, expect: violation}
  - clause: "6.17.17"
    title: {en: Stiff floors, ru: Жёсткость перекрытий}
    rules:
      - id: isolated-floors-stiff
        title: {en: The floors are stiff in their plane, ru: Перекрытия жёстки в своей плоскости}
        for: isolation_system
        review:
          en: Are the floors much stiffer in plan than the vertical members, wings included, and is the perimeter about as stiff as the centre?
          ru: Намного ли перекрытия в плане, включая крылья, жёстче вертикальных элементов, и сопоставима ли жёсткость контура и центра?
        defect: {en: The floors of the isolated structure are not stiff enough in their plane, ru: Перекрытия изолированной части недостаточно жёсткие в своей плоскости}
        remedy: {en: "Stiffen them, in the wings too", ru: "Увеличить жёсткость перекрытий, в том числе в выступающих частях плана"}
  - clause: "6.17.18"
    title: {en: Elongation in plan, ru: Вытянутость в плане}
    rules:
      - id: isolated-plan-aspect
        title: {en: The plan is not too elongated, ru: План не слишком вытянут}
        for: isolation_system
        require: max(compartment.length, compartment.width) / min(compartment.length, compartment.width) <= 4
        defect: {en: "The ratio of the sides of the isolated plan is too great[: {actual} against a maximum of {limit}]", ru: "Отношение сторон плана сейсмоизолированного здания превышено[: {actual} при норме не более {limit}]"}
        remedy: {en: "Change its proportions, or divide the building", ru: Изменить пропорции плана или разделить здание на отсеки}
        given: {compartment.width: 12 m}
        examples:
          - {compartment.length: 48 m, expect: pass}
          - {compartment.length: 48.1 m, expect: violation}
          - {compartment.length: 2.9 m, expect: violation}
  - clause: "6.17.19"
    title: {en: Torsion, ru: Кручение}
    rules:
      - id: isolated-eccentricity
        title: {en: The eccentricity is small against the torsional radius, ru: Эксцентриситет мал по сравнению с радиусом кручения}
        cite: formula (6.7)
        for: isolated_level
        require: stiffness_eccentricity <= 0.30 * torsional_radius
        defect: {en: "The centres of mass and stiffness of the storey are too far apart[: {actual} against a maximum of {limit}]", ru: "Эксцентриситет между центрами масс и жёсткостей этажа больше допустимого[: {actual} при норме не более {limit}]"}
        remedy: {en: "Bring them closer, or raise the torsional stiffness", ru: Сблизить центры масс и жёсткостей или повысить крутильную жёсткость}
        interpretation:
          en: The sign is garbled in the scan, and the amended text deletes the clause. It is an upper limit in EN 1998-1, 4.2.3.2, which the clause follows.
          ru: Знак в скане искажён, а из редакции с изменениями пункт исключён. В EN 1998-1, 4.2.3.2, которому пункт следует, это верхний предел.
        given: {torsional_radius: 10 m}
        examples:
          - {stiffness_eccentricity: 3 m, expect: pass}
          - {stiffness_eccentricity: 3.01 m, expect: violation}
      - id: isolated-torsional-radius
        title: {en: The torsional radius is large against the radius of the floor mass, ru: Радиус кручения достаточен по сравнению с радиусом инерции массы}
        cite: formula (6.8)
        for: isolated_level
        require: torsional_radius >= (if stated(isolation_system.least_radius_ratio) then max(isolation_system.least_radius_ratio * mass_radius, mass_radius) else mass_radius)
        defect: {en: "The torsional radius of the storey is too small[: {actual} against a minimum of {limit}]", ru: "Радиус кручения этажа {actual} меньше требуемого {limit}"}
        remedy: {en: Raise the torsional stiffness by moving stiff members towards the perimeter, ru: "Повысить крутильную жёсткость, разместив элементы жёсткости ближе к периметру"}
        interpretation:
          en: The right side is lost in the scan, and the amended text deletes the clause. The legend leaves only the mass radius for it, and EN 1998-1, 4.2.3.2, which the clause follows, gives that no factor. A greater ratio may be stated.
          ru: Правая часть в скане утрачена, а из редакции с изменениями пункт исключён. По обозначениям это радиус вращения массы; в EN 1998-1, 4.2.3.2, которому пункт следует, множителя при нём нет. Можно задать большее отношение.
        given: {mass_radius: 10 m}
        examples:
          - {torsional_radius: 10 m, expect: pass}
          - {torsional_radius: 9.9 m, expect: violation}
          - {torsional_radius: 10 m, isolation_system.least_radius_ratio: 1.1, expect: violation}
  - clause: "6.17.20"
    title: {en: Regularity in height, ru: Регулярность по высоте}
    rules:
      - id: isolated-gradual-change
        title: {en: Stiffness and mass change gradually with height, ru: Жёсткость и масса меняются по высоте плавно}
        for: isolation_system
        review:
          en: Do the stiffness and mass of the storeys change without abrupt steps?
          ru: Меняются ли жёсткость и масса этажей без резких скачков?
        defect: {en: The stiffness or mass of the storeys changes abruptly, ru: Жёсткость или масса этажей резко меняется по высоте}
        remedy: {en: Change them gradually with height, ru: Обеспечить их плавное изменение}
      - id: symmetric-setback
        title: {en: A symmetric setback is small enough, ru: Симметричный уступ допустим}
        cite: item а
        for: isolation_system
        when: setbacks == symmetric
        require: largest_setback <= 20 %
        defect: {en: "A symmetric setback is too great[: {actual} against a maximum of {limit}]", ru: "Симметричный уступ здания по высоте больше допустимого[: {actual} при норме не более {limit}]"}
        remedy: {en: "Reduce it[ to {limit}] of the plan size below", ru: "Уменьшить уступ[ до {limit}] от нижележащего размера в плане"}
        unless:
          - if: >-
              stated(setback_level) and setback_level < 15 % * compartment.height and largest_setback <= 50 %
              and base_zone_shear_share >= 75 %
            cite: item б
            title: {en: it is a single setback near the base, ru: это отдельный уступ у основания}
        given: {setbacks: symmetric, compartment.height: 40 m, base_zone_shear_share: 75 %}
        examples:
          - {largest_setback: 20 %, expect: pass}
          - {largest_setback: 20.5 %, expect: violation}
          - {setbacks: none, expect: not_applicable}
          - {largest_setback: 50 %, setback_level: 5.9 m, expect: pass}
          - {largest_setback: 51 %, setback_level: 5.9 m, expect: violation}
          - {largest_setback: 50 %, setback_level: 6 m, expect: violation}
          - {largest_setback: 50 %, setback_level: 5.9 m, base_zone_shear_share: 74 %, expect: violation}
      - id: single-setback
        title: {en: A single setback is small enough, ru: Отдельный уступ допустим}
        cite: item б
        for: isolation_system
        when: setbacks == single
        require: largest_setback <= (if setback_level < 15 % * compartment.height then 50 % else 10 %)
        defect: {en: "The single setback is too great[: {actual} against a maximum of {limit}]", ru: "Отдельный уступ здания по высоте больше допустимого[: {actual} при норме не более {limit}]"}
        remedy: {en: "Reduce it[ to {limit}] of the plan size below", ru: "Уменьшить уступ[ до {limit}] от нижележащего размера в плане"}
        interpretation:
          en: A single setback that is not near the base may be one-sided, so it takes the limit of item в. State it as symmetric to claim that of item а.
          ru: Отдельный уступ выше зоны основания может быть односторонним, поэтому взят предел перечисления в. Для предела перечисления а укажите, что уступ симметричный.
        given: {setbacks: single, compartment.height: 40 m, setback_level: 5.9 m}
        examples:
          - {largest_setback: 50 %, expect: pass}
          - {largest_setback: 51 %, expect: violation}
          - {largest_setback: 10 %, setback_level: 6 m, expect: pass}
          - {largest_setback: 10.1 %, setback_level: 6 m, expect: violation}
          - {setbacks: none, expect: not_applicable}
      - id: single-setback-base-shear
        title: {en: The base under the upper storeys resists enough of the shear, ru: Зона под верхними этажами воспринимает достаточную долю силы}
        cite: item б
        for: isolation_system
        when: setbacks == single and setback_level < 15 % * compartment.height
        require: base_zone_shear_share >= 75 %
        defect: {en: "The base zone under the upper storeys takes too little of the horizontal force[: {actual} against a minimum of {limit}]", ru: "Доля горизонтальной силы, воспринимаемая нижней частью в контуре верхних этажей, меньше требуемой[: {actual} при норме не менее {limit}]"}
        remedy: {en: Strengthen the structure within the outline of the upper storeys, ru: Усилить конструкции нижней части в контуре верхних этажей}
        given: {setbacks: single, compartment.height: 40 m, setback_level: 5.9 m}
        examples:
          - {base_zone_shear_share: 75 %, expect: pass}
          - {base_zone_shear_share: 74 %, expect: violation}
          - {setback_level: 6 m, expect: not_applicable}
      - id: asymmetric-setbacks-total
        title: {en: Asymmetric setbacks add up to little enough, ru: Сумма несимметричных уступов допустима}
        cite: item в
        for: isolation_system
        when: setbacks == asymmetric
        require: total_setback <= 30 %
        defect: {en: "The asymmetric setbacks are too great in all[: {actual} against a maximum of {limit}]", ru: "Сумма несимметричных уступов больше допустимой[: {actual} при норме не более {limit}]"}
        remedy: {en: "Reduce their sum[ to {limit}] of the ground floor size", ru: "Уменьшить сумму уступов[ до {limit}] от размера первого этажа"}
        given: {setbacks: asymmetric}
        examples:
          - {total_setback: 30 %, expect: pass}
          - {total_setback: 31 %, expect: violation}
          - {setbacks: none, expect: not_applicable}
      - id: asymmetric-setback
        title: {en: Each asymmetric setback is small enough, ru: Каждый несимметричный уступ допустим}
        cite: item в
        for: isolation_system
        when: setbacks == asymmetric
        require: largest_setback <= 10 %
        defect: {en: "An asymmetric setback is too great[: {actual} against a maximum of {limit}]", ru: "Несимметричный уступ здания по высоте больше допустимого[: {actual} при норме не более {limit}]"}
        remedy: {en: "Reduce it[ to {limit}] of the plan size below", ru: "Уменьшить уступ[ до {limit}] от нижележащего размера в плане"}
        given: {setbacks: asymmetric}
        examples:
          - {largest_setback: 10 %, expect: pass}
          - {largest_setback: 10.1 %, expect: violation}
  - clause: "6.17.21"
    title: {en: Appendages, ru: Ненесущие выступающие части}
    rules:
      - id: isolated-appendages
        title: {en: Dangerous appendages are calculated with their supports, ru: Опасные ненесущие части рассчитаны вместе с опиранием}
        for: isolation_system
        review:
          en: Are parapets, gables, aerials, plant and other parts whose fall would be dangerous checked, with their fixings, for the design earthquake?
          ru: Проверены ли на расчётное воздействие парапеты, фронтоны, антенны, оборудование и другие опасные при обрушении части вместе с креплениями?
        defect: {en: Non-structural parts that would be dangerous if they fell are not checked, ru: "Ненесущие части, опасные при обрушении, не проверены на сейсмическое воздействие"}
        remedy: {en: Submit an analysis of them and their fixings, ru: Представить расчёт этих частей и их креплений}
  - clause: "6.17.22"
    title: {en: Critical non-structural parts, ru: Особо ответственные ненесущие части}
    rules:
      - id: isolated-critical-parts
        title: {en: Critical parts are analysed with floor spectra, ru: Ответственные части рассчитаны по поэтажным спектрам}
        for: isolation_system
        review:
          en: Are any highly important non-structural parts analysed on a realistic model, with spectra from the response of the main structure?
          ru: Рассчитаны ли особо ответственные ненесущие части, если они есть, на реальной модели по спектрам реакции основной системы?
        defect: {en: Critical non-structural parts are not analysed from the response of the building, ru: Особо ответственные ненесущие части не рассчитаны по спектрам реакции здания}
        remedy: {en: Analyse them with floor spectra, ru: Выполнить их расчёт по поэтажным спектрам}
