when: >-
  design_seismicity >= 7 and (structure in [masonry, reinforced_masonry, complex_masonry, large_block] or
  compartment.structure in [masonry, reinforced_masonry, complex_masonry, large_block])
given: {design_seismicity: 8, structure: masonry, masonry_unit: solid_brick}
clauses:
  - clause: "63"
    title: {en: One material for the walls, ru: Единство материала стен}
    rules:
      - id: one-wall-material
        title:
          en: All storeys have walls of one material and build
          ru: Стены всех этажей выполнены в одном материале и одной конструкции
        for: storey
        when: not basement and restated(structure, masonry_unit, masonry_layers)
        require: >-
          all(s.masonry_unit == masonry_unit and s.structure == structure and s.masonry_layers == masonry_layers
          for s in listed(compartment.storeys) where not s.basement)
          and (not stated(compartment.masonry_unit) or compartment.masonry_unit == masonry_unit
          or all(s.masonry_unit == masonry_unit for s in compartment.storeys where not s.basement))
        force: as_a_rule
        given: {storey.masonry_unit: solid_brick}
        examples:
          - {compartment.storeys: [{structure: masonry, masonry_unit: solid_brick}], expect: pass}
          - {compartment.storeys: [{structure: masonry, masonry_unit: tuff}], expect: advisory}
          - {storey.masonry_unit: tuff, expect: unknown}
          - {storey.masonry_unit: tuff, complete: all, expect: pass}
          - {design_seismicity: 6, compartment.storeys: [{structure: masonry, masonry_unit: solid_brick}], expect: not_applicable}
          - {design_seismicity: 7, compartment.storeys: [{structure: masonry, masonry_unit: solid_brick}], expect: pass}
      - id: one-material-in-storey
        title:
          en: The bearing walls of a storey are of one material and build
          ru: Несущие стены этажа одинаковы по материалу и конструкции
        cite: item a
        for: wall
        when: load_bearing and not storey.basement and restated(structure, masonry_unit, masonry_layers)
        require: >-
          all(w.masonry_unit == masonry_unit and w.structure == structure and w.masonry_layers == masonry_layers
          for w in listed(storey.walls) where w.load_bearing)
          and (not stated(storey.masonry_unit) or storey.masonry_unit == masonry_unit
          or all(w.masonry_unit == masonry_unit for w in storey.walls where w.load_bearing))
        given: {load_bearing: true, wall.masonry_unit: solid_brick}
        examples:
          - {wall.masonry_unit: tuff, expect: unknown}
          - {wall.masonry_unit: tuff, complete: all, expect: pass}
          - {wall.structure: monolithic_wall, storey.walls: [{load_bearing: true}], expect: violation}
          - {storey.walls: [{load_bearing: true, structure: masonry, masonry_unit: solid_brick}], expect: pass}
          - {storey.walls: [{load_bearing: true, structure: masonry, masonry_unit: tuff}], expect: violation}
          - {storey.walls: [{load_bearing: false, structure: masonry, masonry_unit: tuff}], expect: pass}
      - id: lighter-walls-above
        title:
          en: Where materials change, upper walls weigh no more than lower ones
          ru: При разных материалах стены верхних этажей не тяжелее нижних
        cite: item b
        for: storey
        when: >-
          not basement and storey_level > 1 and any((s.masonry_restated or masonry_restated) and (s.masonry_unit
          != masonry_unit or s.structure != structure or s.masonry_layers != masonry_layers) for s in
          listed(compartment.storeys) where not s.basement)
        require: >-
          wall_weight <= min(s.wall_weight for s in compartment.storeys where s.storey_level < storey_level and
          not s.basement)
        given: {number: 2, compartment.storeys: [{number: 1, structure: masonry, masonry_unit: tuff, wall_weight: 700 kgf/m2}], complete: all}
        examples:
          - {wall_weight: 700 kgf/m2, expect: pass}
          - {wall_weight: 701 kgf/m2, expect: violation}
          - {compartment.storeys: [{number: 1, masonry_unit: solid_brick, wall_weight: 700 kgf/m2}], wall_weight: 800 kgf/m2, expect: not_applicable}
          - {compartment.storeys: [{number: 1, masonry_layers: loose_fill, wall_weight: 700 kgf/m2}], wall_weight: 800 kgf/m2, expect: violation}
          - {number: 1, expect: not_applicable}
