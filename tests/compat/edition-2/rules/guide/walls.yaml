- clause: "1"
  title: {en: Walls}
  rules:
    - id: thick
      for: wall
      when: load_bearing
      require: thickness >= 250 mm
      defect: {en: "The wall is too thin[: {actual} against {limit}]"}
      remedy: {en: Thicken it}
      examples:
        - {load_bearing: true, thickness: 249 mm, expect: violation}
    - id: low
      for: compartment
      require: storey_count <= 2
      examples:
        - {storeys: [{}, {}, {}], expect: violation}
    - id: tied
      for: wall
      when: load_bearing and thickness < 300 mm
      review: {en: "Is the wall well tied?"}
