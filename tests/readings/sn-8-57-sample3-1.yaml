format: 1
name: Six storeys loaded by table 3, and a pier of columns that do not act as one
norms: [sn-8-57]
site: {seismicity: 8}
buildings:
  - id: house
    use: residential
    importance_category: II
    structure: masonry
    masonry_unit: solid_brick
    compartments:
      - id: A
        storey_count: 6
        seismic_cases:
          - {id: across, direction: transverse, load_method: tabulated}
bridges:
  - id: bridge
    structure_class: I
    traffic: railway
    supports:
      - {id: loose, role: pier, form: free_columns, material: reinforced_concrete, monolithised: no}
      - {id: whole, role: pier, form: free_columns, material: reinforced_concrete, monolithised: yes}
