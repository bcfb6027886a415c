format: 1
norms: [sp-31-114]
site: {seismicity: 9, soil_category: II, subsiding_soil: true, tectonic_fault: true}
pipelines:
  - {id: main-on-bad-site.b, service: water}
  - {id: well-uncaulked.b, service: water, manholes: [{id: well-uncaulked.manhole, precast: true, joints_caulked: false}]}
  - {id: sewer-on-fault.b, service: sewage, fault_compensators: false}
sewerage_systems:
  - {id: drainage-none.b, surface_drainage: false}
