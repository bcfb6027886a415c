- clause: "5.17"
  title: {en: Soil pressure on retaining walls, ru: Давление грунта на подпорные стены}
  rules:
    - id: retaining-wall-seismic-pressure
      title: {en: A retaining wall is calculated for seismic soil pressure, ru: Подпорная стена рассчитана на сейсмическое давление грунта}
      for: retaining_wall
      when: site.seismicity >= 7
      review:
        en: Is the wall calculated for seismic soil pressure, with a soil acceleration of K0 K1 A or by a finer method?
        ru: Рассчитана ли стена на сейсмическое давление грунта при ускорении K0 K1 A или более точным методом?
      defect: {en: The retaining wall is not analysed for seismic earth pressure, ru: Подпорная стена не рассчитана на сейсмическое давление грунта}
      remedy: {en: Submit that analysis, ru: Представить такой расчёт}
      examples:
        - {site.seismicity: 7, expect: review}
        - {site.seismicity: 6, expect: not_applicable}
    - id: retaining-wall-analysed
      title: {en: A retaining wall has a seismic calculation, ru: Для подпорной стены выполнен сейсмический расчёт}
      for: retaining_wall
      when: site.seismicity >= 7 and stated(seismic_analysis)
      require: seismic_analysis
      defect: {en: The retaining wall is not analysed for earthquake, ru: Подпорная стена не рассчитана на сейсмическое воздействие}
      remedy: {en: Submit an analysis that includes seismic earth pressure, ru: Представить расчёт с учётом сейсмического давления грунта}
      given: {site.seismicity: 7}
      examples:
        - {seismic_analysis: true, expect: pass}
        - {seismic_analysis: false, expect: violation}
        - {seismic_analysis: false, site.seismicity: 6, expect: not_applicable}
