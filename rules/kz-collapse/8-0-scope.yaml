clauses:
  - clause: "8"
    title: {en: Detailing of dwellings, ru: Конструктивные требования к жилым зданиям}
    rules:
      - id: dwelling
        title: {en: a building that people live in, ru: жилое здание}
        cite: title
        for: building
        derive: dwelling
        value: contains_dwellings or use in [residential, dormitory, hotel, care_home]
        interpretation:
          en: The section is written for dwellings. Dormitories, hotels, care homes and mixed buildings are counted among them.
          ru: Раздел написан для жилых зданий. К ним отнесены общежития, гостиницы, интернаты и здания смешанного назначения.
        examples:
          - {use: residential, expect: true}
          - {use: hotel, expect: true}
          - {use: office, expect: false}
          - {use: office, contains_dwellings: true, expect: true}
      - id: has-hung-panels
        title: {en: has hung concrete panels, ru: есть навесные бетонные панели}
        cite: ties of hung panels
        for: compartment
        derive: has_hung_panels
        value: hung_concrete_panels
        examples:
          - {cladding_tie_force: 8 kN/m, expect: true}
          - {cladding: heavy_panels, expect: true}
          - {cladding: light_panels, expect: false}
          - {cladding: light_panels, hung_concrete_panels: true, expect: true}
          - {expect: unknown}
      - id: has-precast-floors
        title: {en: has precast floors, ru: есть сборные перекрытия}
        cite: paragraph 3
        for: compartment
        derive: has_precast_floors
        value: >-
          floors in [precast, precast_monolithised] or any(s.floors in [precast, precast_monolithised] for s in
          listed(storeys)) or any(d.floors in [precast, precast_monolithised] for d in listed(floor_decks)) or any(s.floors
          in [precast, precast_monolithised] for s in listed(slabs))
        examples:
          - {floors: precast, expect: true}
          - {floors: monolithic, expect: false}
          - {floors: monolithic, storeys: [{floors: precast}], expect: true}
          - {floors: monolithic, floor_decks: [{floors: precast_monolithised}], expect: true}
          - {floors: monolithic, storeys: [{slabs: [{floors: precast}]}], expect: true}
      - id: ties-in-other-buildings
        title: {en: A building that is no dwelling is tied together too, ru: Нежилое здание также имеет систему связей}
        cite: title
        for: building
        when: not dwelling and not long_span_building
        review:
          en: The least ties of this section are set for dwellings and were not checked. Does this building have ties as good?
          ru: Минимальные связи этого раздела заданы для жилых зданий и не проверялись. Есть ли в этом здании равноценные связи?
        examples:
          - {dwelling: false, expect: review}
          - {dwelling: true, expect: not_applicable}
