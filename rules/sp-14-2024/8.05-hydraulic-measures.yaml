when: covered_hydraulic
given: {covered_hydraulic: true, form: earth_dam}
clauses:
  - clause: "8.5.1"
    amendment: 2
    title: {en: Sites on a fault, ru: Участок тектонического разлома}
    rules:
      - id: hydraulic-on-one-block
        title: {en: A main structure stands on one tectonic block, ru: Основное сооружение стоит на едином тектоническом блоке}
        for: hydraulic_structure
        when: (site.tectonic_fault or stated(on_one_tectonic_block)) and water_retaining
        require: on_one_tectonic_block
        defect: {en: The water-retaining structure spans more than one tectonic block, ru: Водоподпорное сооружение расположено на разных тектонических блоках}
        remedy: {en: "Site it on one block, or design it to take the fault movement", ru: "Разместить его на едином блоке или предусмотреть конструкцию, воспринимающую подвижки"}
        unless:
          - if: takes_fault_movement
            title: {en: it is detailed to take the movement, ru: конструкция воспринимает подвижки}
        interpretation:
          en: Dams, powerhouses and spillways are told by their holding back water.
          ru: Плотины, здания ГЭС и водосбросы определяются как водоподпорные сооружения.
        given: {site.tectonic_fault: true}
        examples:
          - {on_one_tectonic_block: true, expect: pass}
          - {on_one_tectonic_block: false, expect: violation}
          - {on_one_tectonic_block: false, takes_fault_movement: true, expect: pass}
          - {site.tectonic_fault: false, expect: not_applicable}
          - {site.tectonic_fault: ~, on_one_tectonic_block: false, expect: violation}
  - clause: "8.5.2"
    amendment: 2
    title: {en: Sites prone to landslides, ru: Оползнеопасные участки}
    when: site.landslides and water_retaining
    given: {site.landslides: true}
    rules:
      - id: hydraulic-slides-prevented
        title: {en: The site of a pressure front is guarded against slides, ru: Участок напорного фронта защищён от оползней}
        for: hydraulic_structure
        require: site.hazard_protection
        defect: {en: The water-retaining front is not protected from slides and rockfalls, ru: Участок напорного фронта не защищён от оползней и обвалов}
        remedy: {en: Design measures to keep the slopes stable, ru: Разработать мероприятия по обеспечению устойчивости склонов}
        examples:
          - {site.hazard_protection: true, expect: pass}
          - {site.hazard_protection: false, expect: violation}
          - {site.landslides: false, expect: not_applicable}
      - id: hydraulic-banks-stable
        title: {en: The works rule out slides and overtopping, ru: Мероприятия исключают оползни и перелив}
        for: hydraulic_structure
        review:
          en: Do the works rule out slides in the base and abutments, and a collapse of the reservoir's banks that would send water over the crest?
          ru: Исключают ли мероприятия оползни в основании и береговых склонах, а также обрушение бортов водохранилища с переливом через гребень?
        defect: {en: "The measures do not rule out slides, or overtopping from a bank collapse", ru: Мероприятия не исключают оползней или перелива через гребень при обрушении бортов}
        remedy: {en: "Improve the protection of the slopes, and confirm it by analysis", ru: Доработать защиту склонов и подтвердить её расчётом}
  - clause: "8.5.3"
    amendment: 2
    title: {en: Soil that can liquefy, ru: Разжижаемые грунты}
    rules:
      - id: hydraulic-base-improved
        title: {en: A base that can liquefy is improved, ru: Разжижаемое основание уплотнено или укреплено}
        for: hydraulic_structure
        when: site.liquefiable_soil or site.soil_category == IV
        require: site.soil_improved
        defect: {en: The liquefiable base is neither compacted nor strengthened, ru: Не предусмотрено уплотнение или укрепление разжижаемых грунтов основания}
        remedy: {en: Design its compaction or strengthening, ru: Разработать мероприятия по уплотнению или укреплению основания}
        examples:
          - {site.liquefiable_soil: true, site.soil_improved: true, expect: pass}
          - {site.soil_category: IV, site.soil_improved: false, expect: violation}
          - {site.soil_category: III, expect: not_applicable}
      - id: hydraulic-fill-compacted
        title: {en: Fill that can liquefy is improved, ru: Разжижаемый грунт тела сооружения уплотнён или укреплён}
        for: hydraulic_structure
        when: liquefiable_fill or (stated(fill_compacted) and not stated(liquefiable_fill))
        require: fill_compacted
        defect: {en: The liquefiable fill is neither compacted nor strengthened, ru: Не предусмотрено уплотнение или укрепление разжижаемого грунта в теле сооружения}
        remedy: {en: Specify its compaction or strengthening, ru: Предусмотреть уплотнение или укрепление грунта}
        examples:
          - {liquefiable_fill: true, fill_compacted: true, expect: pass}
          - {liquefiable_fill: true, fill_compacted: false, expect: violation}
          - {fill_compacted: false, expect: violation}
          - {liquefiable_fill: false, fill_compacted: false, expect: not_applicable}
          - {expect: not_applicable}
  - clause: "8.5.4"
    amendment: 2
    title: {en: Filters of earth and rockfill dams, ru: Фильтры каменно-земляных плотин}
    when: form == rockfill_dam and water_barrier in [clay_core, flexible]
    given: {form: rockfill_dam, water_barrier: clay_core}
    interpretation:
      en: An earth and rockfill dam is read as a rockfill dam with a core or facing that is not rigid.
      ru: Каменно-земляной считается плотина из наброски с нежёстким ядром или экраном.
    rules:
      - id: dam-upstream-filter
        title: {en: There is a filter upstream of the core or facing, ru: С верховой стороны ядра или экрана есть фильтр}
        for: hydraulic_structure
        require: upstream_filter
        defect: {en: The core or facing of the dam has no upstream filter, ru: С верховой стороны ядра или экрана плотины нет фильтра}
        remedy: {en: Provide one, ru: Предусмотреть верховой фильтр}
        examples:
          - {upstream_filter: true, expect: pass}
          - {upstream_filter: false, expect: violation}
          - {water_barrier: rigid_reinforced, expect: not_applicable}
          - {form: gravity_dam, expect: not_applicable}
      - id: dam-filter-heals-cracks
        title: {en: The filter can heal cracks, ru: Фильтр обеспечивает самозалечивание трещин}
        for: hydraulic_structure
        when: upstream_filter
        review:
          en: Is the first layer of the filter graded so that it clogs the cracks that an earthquake may open in the barrier?
          ru: Подобран ли первый слой фильтра так, чтобы кольматировать трещины, возможные в ядре или экране при землетрясении?
        defect: {en: The filter will not seal cracks in the core or facing, ru: Состав фильтра не обеспечивает самозалечивание трещин в ядре или экране}
        remedy: {en: Revise the grading of its first layer, ru: Уточнить зерновой состав первого слоя фильтра}
  - clause: "8.5.5"
    amendment: 2
    title: {en: Upstream shells, ru: Верховые призмы}
    rules:
      - id: dam-coarse-upstream-shell
        title: {en: The upstream shell resists liquefaction, ru: Верховая призма устойчива к разжижению}
        for: hydraulic_structure
        when: form in [earth_dam, rockfill_dam] and (water_barrier in [none, clay_core] or not barrier_is_facing)
        require: upstream_shell in [coarse, layered]
        defect: {en: The upstream shell of the dam can liquefy, ru: "Верховая призма плотины выполнена из материала, способного разжижаться"}
        remedy: {en: "Use coarse material, or draining layers of it", ru: Принять крупнозернистый материал или предусмотреть дренирующие слои из него}
        given: {water_barrier: clay_core}
        examples:
          - {upstream_shell: coarse, expect: pass}
          - {upstream_shell: layered, expect: pass}
          - {upstream_shell: fine, expect: violation}
          - {water_barrier: flexible, barrier_is_facing: true, expect: not_applicable}
          - {form: arch_dam, expect: not_applicable}
  - clause: "8.5.6"
    amendment: 2
    title: {en: Pore pressure, ru: Поровое давление}
    rules:
      - id: dam-pore-pressure
        title: {en: Pore pressure upstream of a core is reduced, ru: Поровое давление в верховой призме снижено}
        for: hydraulic_structure
        when: form in [earth_dam, rockfill_dam] and (water_barrier == clay_core or (water_barrier != none and not barrier_is_facing))
        require: pore_pressure_relieved
        defect: {en: Nothing relieves pore pressure in the upstream shell of the dam, ru: Не предусмотрено снижение порового давления в верховой призме плотины}
        remedy: {en: Provide drainage of the shell, ru: Предусмотреть дренирование верховой призмы}
        examples:
          - {water_barrier: clay_core, pore_pressure_relieved: true, expect: pass}
          - {water_barrier: rigid_reinforced, barrier_is_facing: false, pore_pressure_relieved: false, expect: violation}
          - {water_barrier: flexible, barrier_is_facing: true, expect: not_applicable}
          - {water_barrier: none, expect: not_applicable}
  - clause: "8.5.7"
    amendment: 2
    title: {en: Measures for water-retaining structures, ru: Мероприятия для водоподпорных сооружений}
    rules:
      - id: hydraulic-seismic-measure
        title: {en: At least one of the listed measures is taken, ru: Принято хотя бы одно из перечисленных мероприятий}
        for: hydraulic_structure
        when: water_retaining
        require: seismic_measure != none
        defect: {en: The water-retaining structure has no measure to improve its seismic resistance, ru: Для водоподпорного сооружения не принято ни одного мероприятия по повышению сейсмостойкости}
        remedy: {en: Choose and justify such measures, ru: Выбрать и обосновать конструктивные антисейсмические мероприятия}
        examples:
          - {seismic_measure: widened_base, expect: pass}
          - {seismic_measure: none, expect: violation}
          - {form: breakwater, expect: not_applicable}
          - {covered_hydraulic: false, expect: not_applicable}
  - clause: "8.5.8"
    amendment: 2
    title: {en: Dams in service, ru: Эксплуатируемые плотины}
    rules:
      - id: dam-strengthening-considered
        title: {en: Ways to strengthen a weak dam were weighed, ru: Рассмотрены способы усиления плотины}
        for: hydraulic_structure
        when: seismic_shortfall and form in [earth_dam, rockfill_dam, gravity_dam, buttress_dam, arch_dam]
        review:
          en: Were a wider base, a lighter top, three-dimensional action and, for a fill dam, grouting of the shells considered?
          ru: Рассмотрены ли уширение профиля, облегчение верха, пространственная работа, а для грунтовой плотины — инъекция упорных призм?
        defect: {en: Ways to improve the seismic resistance of the dam are not considered, ru: Не рассмотрены способы повышения сейсмостойкости плотины}
        remedy: {en: "Compare the options, and justify the choice", ru: Сравнить варианты усиления и обосновать выбор}
        examples:
          - {seismic_shortfall: true, expect: review}
          - {expect: not_applicable}
  - clause: "8.5.9"
    amendment: 2
    title: {en: Moles and breakwaters, ru: Оградительные сооружения}
    when: form == breakwater
    given: {form: breakwater, design_seismicity: 8}
    rules:
      - id: breakwater-type
        title: {en: A breakwater is a mound or of giant caissons, ru: Оградительное сооружение возведено из наброски или массивов-гигантов}
        for: hydraulic_structure
        when: design_seismicity >= 8
        require: breakwater_type in [mound, giant_caissons]
        defect: {en: This type of breakwater is not allowed at this intensity, ru: Тип оградительного сооружения не допускается при такой сейсмичности}
        remedy: {en: Use a mound or giant caissons, ru: Принять сооружение из наброски или массивов-гигантов}
        examples:
          - {breakwater_type: giant_caissons, expect: pass}
          - {breakwater_type: other, expect: violation}
          - {design_seismicity: 7, expect: not_applicable}
      - id: breakwater-slope
        title: {en: The slopes of a mound are flattened, ru: Откосы наброски уположены}
        for: hydraulic_structure
        when: design_seismicity >= 8 and breakwater_type == mound
        require: side_slope <= tan(atan(ordinary_side_slope) * (1 - (if design_seismicity == 8 then 10 % else 20 %)))
        defect: {en: "The slopes of the mound are too steep[: {actual} against a maximum of {limit}]", ru: "Крутизна откосов наброски {actual} больше допустимой {limit}"}
        remedy: {en: "Flatten them[ to {limit}]", ru: "Уположить откосы[ до {limit}]"}
        given: {breakwater_type: mound, ordinary_side_slope: 1}
        examples:
          - {side_slope: 0.854, expect: pass, note: 40.5° against 45°}
          - {side_slope: 0.855, expect: violation}
          - {design_seismicity: 9, side_slope: 0.726, expect: pass, note: 36° against 45°}
          - {design_seismicity: 9, side_slope: 0.727, expect: violation}
          - {design_seismicity: 7, expect: not_applicable}
          - {breakwater_type: giant_caissons, expect: not_applicable}
      - id: breakwater-options
        title: {en: Ways to raise its resistance were weighed, ru: "Рассмотрены решения, повышающие сейсмостойкость"}
        for: hydraulic_structure
        review:
          en: Were firmer ground, giant caissons, a wider and symmetric section, and seismic joints between uniform lengths compared?
          ru: Сопоставлены ли более прочное основание, массивы-гиганты, уширенный симметричный профиль и разрезка швами на однородные участки?
        defect: {en: Ways to improve the seismic resistance of the breakwater are not considered, ru: "Не рассмотрены решения, повышающие сейсмостойкость оградительного сооружения"}
        remedy: {en: "Compare options for its base, profile and joints, and justify the choice", ru: "Сравнить варианты основания, профиля и разрезки и обосновать выбор"}
  - clause: "8.6"
    amendment: 2
    title: {en: Monitoring in service, ru: Мониторинг при эксплуатации}
    informative:
      en: Geodynamic monitoring follows СП 358.1325800.2017, section 8.
      ru: Геодинамический мониторинг ведут по СП 358.1325800.2017, раздел 8.
