# Model-labelled from the text of sp-31-114.
format: 1
name: Structural systems and design checks at intensity 8
norms: [sp-31-114]
site: {seismicity: 8, soil_category: II}
buildings:
  - id: b1
    use: residential
    structure: rc_frame
    frame_system: moment
    compartments:
      - id: c1
        storey_count: 3
        design_sections:
          - {id: section1, material: steel, stress_state: bending, force_capacity: 100 kN, design_force: 120 kN, snip_working_factor: 1.2}
          - {id: section2, material: steel, stress_state: bending, force_capacity: 100 kN, design_force: 121 kN, snip_working_factor: 1.2}
          - {id: section3, material: steel, stress_state: bending, force_capacity: 100 kN, design_force: 50 kN}
