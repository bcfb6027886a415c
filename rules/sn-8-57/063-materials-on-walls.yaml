# Clause 63 where the material is stated wall by wall, and not for a storey.
when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "63"
    title: {en: One material for the walls, ru: Единство материала стен}
    rules:
      - id: walls-unlike-other-storeys
        title:
          en: its bearing walls differ from those of another storey
          ru: несущие стены отличаются от стен другого этажа
        for: storey
        derive: walls_unlike_other_storeys
        value: >-
          not basement and structure in [masonry, reinforced_masonry, complex_masonry, large_block] and not
          any(s.masonry_restated for s in listed(compartment.storeys) where not s.basement) and any(any(v.load_bearing
          and v.masonry_unit != w.masonry_unit for v in listed(compartment.walls) where v.storey.id != id and not
          v.storey.basement and (v.masonry_restated or w.masonry_restated)) for w in listed(walls) where
          stated(w.load_bearing) and w.load_bearing)
        given: {structure: masonry, masonry_unit: solid_brick, number: 2, walls: [{load_bearing: true, masonry_unit: tuff}]}
        examples:
          - {compartment.storeys: [{number: 1, wall_weight: 8 kN/m2, walls: [{load_bearing: true}]}], expect: true}
          - {compartment.storeys: [{number: 1, wall_weight: 8 kN/m2, walls: [{load_bearing: true, masonry_unit: tuff}]}], expect: false}
      - id: one-material-on-all-storeys
        title:
          en: The bearing walls of all storeys are of one material
          ru: Несущие стены всех этажей выполнены из одного материала
        for: storey
        when: walls_unlike_other_storeys
        require: not walls_unlike_other_storeys
        force: as_a_rule
        examples:
          - {walls_unlike_other_storeys: true, expect: advisory}
          - {walls_unlike_other_storeys: false, expect: not_applicable}
          - {walls_unlike_other_storeys: true, design_seismicity: 6, expect: not_applicable}
      - id: lighter-listed-walls-above
        title:
          en: Upper walls of another material are no heavier
          ru: Верхние стены из другого материала не тяжелее нижних
        for: storey
        when: walls_unlike_other_storeys and storey_level > 1
        require: >-
          wall_weight <= min(s.wall_weight for s in compartment.storeys where s.storey_level < storey_level and not
          s.basement)
        given: {number: 2, walls_unlike_other_storeys: true}
        examples:
          - {compartment.storeys: [{number: 1, wall_weight: 8 kN/m2, walls: [{load_bearing: true}]}], wall_weight: 8 kN/m2, complete: all, expect: pass}
          - {compartment.storeys: [{number: 1, wall_weight: 8 kN/m2, walls: [{load_bearing: true}]}], wall_weight: 8.1 kN/m2, expect: violation}
          - {number: 1, expect: not_applicable}
