ua-seismic:
  - design-base-shear main-y
  - drift-transverse-limit M1
sp-14:
  - design-base-shear main-y
  - rooftop-force-resisted parapet
  - seam-clears-sway S1
