kz-collapse:
  - class-for-significant-consequences tower  # table 1: 420 people against 300
  - scenario-loggia-panel A          # section 2, last design situation
  - member-moment stair-lintel       # formula 2.1: 64 kN·m against 55
  - work-balance end-rotation        # formula 2.2: W = 98 kN·m against U = 106
  - circle-diameter circle           # section 3: 8 m against 10
  - strength-used panel-bars         # section 3: 429 MPa against 390 / 1.05 × 1.1
  - panel-tie-weakest corner-tie     # section 5: the anchor's 90 kN against the tie's 96
  - floor-ties-along A               # section 8: 12 kN/m against 15
  - floor-steel-across A             # section 8: 0.2 % against 0.25
  - cladding-ties ground             # section 8: 11 kN/m against 12
  - vertical-ties-of-wall end-wall   # section 8: 80 kN against 10 kN on each of 10.8 m²
sp-14: []                            # its range starts at 7 points
