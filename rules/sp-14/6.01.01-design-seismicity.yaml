- clause: "6.1.1"
  title: {en: Design seismicity in whole points, ru: Расчётная сейсмичность в целых баллах}
  rules:
    - id: design-seismicity
      title: {en: design seismicity, ru: расчётная сейсмичность}
      for: building
      derive: design_seismicity
      type: integer
      value: site.seismicity
      examples:
        - {site.seismicity: 7, expect: 7}
        - {site.seismicity: 9, importance_category: III, expect: 9}
    - id: site-seismicity-from-microzoning
      title: {en: site seismicity rounded from microzoning, ru: сейсмичность площадки по округлённому результату СМР}
      for: site
      when: stated(microzoning_intensity)
      derive: seismicity
      value: floor(microzoning_intensity + 0.5)
      examples:
        - {microzoning_intensity: 7.49, expect: 7}
        - {microzoning_intensity: 7.5, expect: 8}
        - {microzoning_intensity: 8.5, expect: 9}
        - {soil_category: II, expect: not_applicable}
