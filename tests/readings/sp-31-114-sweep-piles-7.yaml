# Not blind: written with the rules in sight, to keep breaches that once got a pass or no finding.
format: 1
norms: [sp-31-114]
site: {seismicity: 7, microzoning_intensity: 8}
buildings:
  - {id: b1-0, structure: rc_frame, compartments: [{id: b1-1, foundations: [{id: b1-2, type: piles}]}]}  # 5.4
