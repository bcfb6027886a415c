sn-8-57:
  - roof-tiles-fixed roof               # clause 105
  - stove-restraint stove               # clause 120: wire, in a region of intensity 8
  - plaster-thickness ceiling-plaster   # clause 122: 20 mm against 14 mm
  - rural-foundation-depth strip        # clause 242: 0.4 m against 0.5 m
sp-31-114:
  - adobe-frame A                       # 7.1.5
sp-14:
  - adobe-frame A                       # 6.16.2
