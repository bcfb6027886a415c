sn-8-57:
  - drinking-water-reserve town-supply
  - reservoir-distance second-lift
  - reservoir-mortar R2
  - high-pressure-pipe-material conduit
  - pressure-pipe-cover east-main
sp-31-114:
  - manhole-base MH2
  - fault-compensators trunk-sewer
sp-14: []
