- clause: "10"
  title: {en: When seismic measures are needed, ru: Когда нужны антисейсмические меры}
  rules:
    - id: below-range
      title: {en: The norm asks nothing of this building, ru: Нормы не предъявляют требований к этому зданию}
      topic: below-seismic-range
      for: building
      when: design_seismicity <= 6
      review:
        en: Design seismicity is 6 or less, so the building was not checked. Are the site's seismicity and the building's category right?
        ru: Расчётная сейсмичность не выше 6 баллов, поэтому здание не проверялось. Верны ли сейсмичность площадки и категория здания?
      examples:
        - {design_seismicity: 6, expect: review}
        - {design_seismicity: 7, expect: not_applicable}
- clause: "11"
  title: {en: Category I on a site of 9, ru: I категория при 9 баллах}
  rules:
    - id: category-one-extra-measures
      title: {en: Further measures are agreed with the state, ru: Дополнительные меры согласованы с Госстроем}
      for: building
      when: site.seismicity == 9 and importance_category == I
      review:
        en: Are there measures beyond those for 9, agreed with the state construction committee?
        ru: Предусмотрены ли меры сверх требуемых для 9 баллов и согласованы ли они с Госстроем?
      examples:
        - {site.seismicity: 9, importance_category: I, expect: review}
        - {site.seismicity: 8, importance_category: I, expect: not_applicable}
        - {site.seismicity: 9, importance_category: II, expect: not_applicable}
- clause: "12"
  title: {en: Unfavourable soil on a site of 9, ru: Неблагоприятные грунты при 9 баллах}
  when: site.seismicity == 9
  given: {site.seismicity: 9, site.soil_category: III}
  rules:
    - id: avoid-poor-soil-at-nine
      title: {en: The building does not stand on unfavourable soil, ru: Здание не стоит на неблагоприятных грунтах}
      topic: unfavourable-site
      for: building
      require: not site.unfavourable_ground and site.soil_category in [I, II]
      force: recommended
      examples:
        - {site.soil_category: II, expect: pass}
        - {site.soil_category: III, expect: advisory}
        - {site.soil_category: ~, expect: unknown}
        - {site.seismicity: 8, expect: not_applicable}
    - id: poor-soil-extra-measures
      title: {en: Category II on unfavourable soil has special measures, ru: Для II категории на неблагоприятных грунтах приняты особые меры}
      topic: unfavourable-site-measures
      for: building
      when: site.unfavourable_ground and importance_category == II
      require: strengthened_for_site
      examples:
        - {importance_category: II, strengthened_for_site: true, expect: pass}
        - {importance_category: II, strengthened_for_site: false, expect: violation}
        - {importance_category: III, expect: not_applicable}
