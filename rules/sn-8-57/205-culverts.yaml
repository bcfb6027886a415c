when: design_seismicity >= 7
given: {design_seismicity: 7, site.seismicity: 7}
clauses:
  - clause: "205"
    title: {en: Type of culvert, ru: Тип трубы}
    rules:
      - id: culvert-type
        title:
          en: The culvert is a closed reinforced concrete section, or concrete under a slab
          ru: Труба железобетонная замкнутая или бетонная с плитным перекрытием
        for: culvert
        require: >-
          (material == reinforced_concrete and section == closed) or (material == concrete
          and section == slab_topped)
        force: recommended
        examples:
          - {material: reinforced_concrete, section: closed, expect: pass}
          - {material: concrete, section: slab_topped, expect: pass}
          - {material: concrete, section: closed, expect: advisory}
          - {material: reinforced_concrete, section: other, expect: advisory}
          - {material: masonry, expect: advisory}
          - {design_seismicity: 6, expect: not_applicable}
      - id: culvert-not-skewed
        title: {en: The culvert is not skewed, ru: Труба не косая}
        for: culvert
        require: not skew
        force: recommended
        examples:
          - {skew: false, expect: pass}
          - {skew: true, expect: advisory}
  - clause: "206"
    title: {en: Headwalls, ru: Оголовки}
    rules:
      - id: headwall-footing
        title: {en: Headwalls stand on a continuous footing, ru: Оголовки стоят на сплошном фундаменте}
        for: culvert
        require: continuous_headwall_footing
        examples:
          - {continuous_headwall_footing: true, expect: pass}
          - {continuous_headwall_footing: false, expect: violation}
      - id: headwall-material
        title: {en: Headwalls are of reinforced concrete, ru: Оголовки железобетонные}
        for: culvert
        when: max(site.seismicity, design_seismicity) >= 8
        require: headwall_material == reinforced_concrete
        interpretation:
          en: The clause does not say whether site or design seismicity is meant; the higher is taken.
          ru: Не сказано, имеется ли в виду сейсмичность площадки или расчётная; принята большая.
        examples:
          - {site.seismicity: 8, headwall_material: reinforced_concrete, expect: pass}
          - {design_seismicity: 8, headwall_material: concrete, expect: violation}
          - {expect: not_applicable}
  - clause: "207"
    title: {en: Hillside culverts, ru: Косогорные трубы}
    rules:
      - id: hillside-culvert-material
        title: {en: A hillside culvert is of a permitted material, ru: Косогорная труба выполнена из допустимого материала}
        for: culvert
        when: hillside and max(site.seismicity, design_seismicity) >= 8
        require: material == reinforced_concrete or (traffic == motor_road and material in [concrete, masonry])
        interpretation:
          en: The clause does not say whether site or design seismicity is meant; the higher is taken.
          ru: Не сказано, имеется ли в виду сейсмичность площадки или расчётная; принята большая.
        given: {site.seismicity: 8, hillside: true}
        examples:
          - {traffic: railway, material: reinforced_concrete, expect: pass}
          - {traffic: railway, material: concrete, expect: violation}
          - {traffic: motor_road, material: masonry, expect: pass}
          - {traffic: motor_road, material: timber, expect: violation}
          - {site.seismicity: 7, expect: not_applicable}
          - {hillside: false, expect: not_applicable}
  - clause: "208"
    title: {en: Segments, ru: Звенья}
    rules:
      - id: culvert-segments
        title: {en: Each segment rests on uniform soil, ru: Каждое звено опирается на однородный грунт}
        for: culvert
        require: sections_on_uniform_soil
        examples:
          - {sections_on_uniform_soil: true, expect: pass}
          - {sections_on_uniform_soil: false, expect: violation}
