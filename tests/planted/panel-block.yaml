sp-14:
  - panel-grout-matches-panels A   # 6.10.1: B15 against the panels' B20
  - panel-key-depth A              # 6.10.1: 30 mm against 40
  - panel-vertical-steel spine-wall  # 6.10.2: 0.04 % against 0.05
  - panel-bearing-layer facade     # 6.10.2: 80 mm against 100
  - panel-loggia-frame L1          # 6.10.5
sp-31-114:
  - panel-grout-matches-panels A   # 7.4.2
  - panel-bearing-layer facade     # 7.4.4
ua-seismic:
  - panel-key-depth A              # 4.8, paragraph 4
  - panel-bearing-layer facade     # 4.8, paragraph 3
  - panel-loggia-frame L1          # 4.8, paragraph 8
sn-8-57:
  - panel-insert-spacing A         # 66: 2.4 m against 2
