# A concrete frame read from its IFC model, bars included. This file adds only what no model shows.
format: 1
name: Concrete frame from its IFC model
norms: [sp-14]
drawing: frame.ifc
site:
  seismicity: 8
  soil_category: II
elements:
  building:
    use: office
    structure: rc_frame      # As the reader proposes.
    frame_system: moment
  # FAULT: the hoops of the two middle columns stay 200 mm apart next to the joints.
