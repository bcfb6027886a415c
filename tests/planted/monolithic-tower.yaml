sp-14:
  - monolithic-bay-spacing bay2            # 6.11.3: 7.8 m against 7.2
  - monolithic-wall-spacing A              # the same bay, as the largest spacing
  - monolithic-horizontal-bar-spacing W2   # 6.11.9: 500 mm against 400
  - monolithic-lintel-anchorage L1         # 6.11.11: 450 mm against 500
sp-31-114:
  - opening-clear-of-inner-wall O2         # 7.5.3: 0.4 m against 0.6
  - narrow-pier-bars P1                    # 7.5.7: 10 mm bars against 12
  - monolithic-lintel-anchorage L1         # 7.5.10
ua-seismic:
  - monolithic-plan-projection A           # 4.7, paragraph 3: 4.5 m against 4
  - monolithic-bay-spacing bay2            # 4.7, paragraph 2
  - monolithic-wall-spacing A              # the same bay, as the largest spacing
  - monolithic-lintel-anchorage L1         # 4.7, paragraph 8
