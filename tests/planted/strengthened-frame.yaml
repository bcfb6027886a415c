series-2.96s:
  # As found: 57.63 tf against 42 tf, 268 tf*m against 180 tf*m, 3.51 m against 2.9 m, and nothing added.
  - diaphragm-joint one-of-two
  - diaphragm-section one-of-two
  - foundation-uplift one-of-two
  - transverse-capacity-restored before
  - longitudinal-capacity-restored before
  - columns-jacketed before
  # As strengthened.
  - added-diaphragm-bar-embedment D-across
  - concrete-jacket-bars J1
  - concrete-jacket-class J1
sp-14: []
