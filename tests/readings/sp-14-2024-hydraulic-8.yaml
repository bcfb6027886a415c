format: 1
norms: [sp-14-2024]
site: {seismicity: 8, soil_category: II, tectonic_fault: true, landslides: true, hazard_protection: false, liquefiable_soil: true, soil_improved: false}
hydraulic_structures:
  # not analysed
  - {id: h001, form: earth_dam, holds_back_water: true, seismic_analysis: false}
  # class III
  - {id: h002, form: earth_dam, holds_back_water: true, structure_class: III, design_return_years: 500, maximum_return_years: 5000}
  # class III at 1000 years
  - {id: h003, form: earth_dam, holds_back_water: true, structure_class: III, maximum_return_years: 1000}
  # a dam holds water, though not said
  - {id: h004, form: gravity_dam, structure_class: II, maximum_return_years: 1000}
  # class IV
  - {id: h005, form: earth_dam, holds_back_water: true, structure_class: IV, design_return_years: 500, maximum_return_years: 1000}
  # design earthquake of 100 years
  - {id: h006, form: earth_dam, holds_back_water: true, structure_class: IV, design_return_years: 100}
  # a platform
  - {id: h007, form: other, marine_role: offshore_platform, maximum_return_years: 1000}
  # a berth of class III needs one level
  - {id: h008, form: other, holds_back_water: false, marine_role: berth, structure_class: III, design_return_years: 500}
  # a berth of class II needs two
  - {id: h009, form: other, holds_back_water: false, marine_role: berth, structure_class: II, maximum_return_years: 500}
  # a breakwater of class I needs two
  - {id: h010, form: breakwater, holds_back_water: false, structure_class: I, maximum_return_years: 500}
  # a breakwater of class II needs one
  - {id: h011, form: breakwater, holds_back_water: false, structure_class: II, design_return_years: 500, maximum_return_years: 500}
  # class II by spectrum
  - {id: h012, form: earth_dam, holds_back_water: true, structure_class: II, analysis_method: response_spectrum}
  # class III by spectrum
  - {id: h013, form: earth_dam, holds_back_water: true, structure_class: III, analysis_method: response_spectrum}
  # static
  - {id: h014, form: earth_dam, holds_back_water: true, structure_class: IV, analysis_method: static}
  # a platform by spectrum
  - {id: h015, form: other, marine_role: offshore_platform, analysis_method: response_spectrum}
  # across a fault
  - {id: h016, form: earth_dam, holds_back_water: true, on_one_tectonic_block: false}
  # detailed for it
  - {id: h017, form: earth_dam, holds_back_water: true, on_one_tectonic_block: false, takes_fault_movement: true}
  # slides with no works
  - {id: h018, form: earth_dam, holds_back_water: true}
  # liquefiable base
  - {id: h019, form: earth_dam, holds_back_water: true}
  # no filter
  - {id: h020, form: rockfill_dam, water_barrier: clay_core, upstream_filter: false}
  # a fine shell
  - {id: h021, form: earth_dam, holds_back_water: true, water_barrier: clay_core, barrier_is_facing: false, upstream_shell: fine}
  # behind a facing
  - {id: h022, form: earth_dam, holds_back_water: true, water_barrier: flexible, barrier_is_facing: true, upstream_shell: fine}
  # layered
  - {id: h023, form: earth_dam, holds_back_water: true, water_barrier: clay_core, barrier_is_facing: false, upstream_shell: layered}
  # pore pressure
  - {id: h024, form: earth_dam, holds_back_water: true, water_barrier: clay_core, barrier_is_facing: false, pore_pressure_relieved: false}
  # no measure
  - {id: h025, form: earth_dam, holds_back_water: true, seismic_measure: none}
  # a measure
  - {id: h026, form: earth_dam, holds_back_water: true, seismic_measure: widened_base}
  # short of resistance
  - {id: h027, form: earth_dam, holds_back_water: true, seismic_shortfall: true}
  # an upright wall
  - {id: h028, form: breakwater, breakwater_type: other}
  # 41° against 45° less a tenth
  - {id: h029, form: breakwater, breakwater_type: mound, ordinary_side_slope: '1:1', side_slope: 0.8693}
  # 40°
  - {id: h030, form: breakwater, breakwater_type: mound, ordinary_side_slope: '1:1', side_slope: 0.8391}
