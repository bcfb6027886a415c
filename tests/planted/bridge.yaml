sn-8-57:
  - cone-slope river-bridge
  - bearing-anchor-strength river-bridge
  - masonry-abutment-simple west-abutment
  - road-structure-design-force river-pier
  - embankment-benches west-approach
  - retaining-wall-section-length toe-wall
sp-14: []
