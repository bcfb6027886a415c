# Cases for clauses drawn at random. An id starts with the name of its case.
format: 1
norms: [ua-seismic]
site: {seismicity: 8, soil_category: II}
buildings:
  - {id: small, use: hospital, structure: masonry, roof_span: 6 m, sleeping_places: 99, maternity_or_ambulance: false, compartments: [{id: small-c, storey_count: 1, height: 3 m, length: 24 m, width: 18 m, symmetric_layout: true, uniform_storeys: true, complete: [storeys], storeys: [{id: small-s, number: 1, elevation: 0 m, height: 3 m, weight: 1000 kN, stiffness_transverse: 30000 kN/m}], seismic_cases: [{id: small-x, direction: transverse, design_base_shear: 210 kN}]}]}
  - {id: large, use: hospital, structure: masonry, roof_span: 6 m, sleeping_places: 100, compartments: [{id: large-c, storey_count: 1, height: 3 m, length: 24 m, width: 18 m, symmetric_layout: true, uniform_storeys: true, complete: [storeys], storeys: [{id: large-s, number: 1, elevation: 0 m, height: 3 m, weight: 1000 kN, stiffness_transverse: 30000 kN/m}], seismic_cases: [{id: large-x, direction: transverse, design_base_shear: 210 kN}]}]}
  - {id: maternity, use: hospital, structure: masonry, roof_span: 6 m, sleeping_places: 40, maternity_or_ambulance: true, compartments: [{id: maternity-c, storey_count: 1, height: 3 m, length: 24 m, width: 18 m, symmetric_layout: true, uniform_storeys: true, complete: [storeys], storeys: [{id: maternity-s, number: 1, elevation: 0 m, height: 3 m, weight: 1000 kN, stiffness_transverse: 30000 kN/m}], seismic_cases: [{id: maternity-x, direction: transverse, design_base_shear: 210 kN}]}]}
