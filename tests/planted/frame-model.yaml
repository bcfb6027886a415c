# The frame is a moment frame, whose hoops may be 100 mm apart next to a joint. Those of the middle columns are 200 mm.
sp-14: [end-hoop-spacing COL-2KMZ, end-hoop-spacing COL-WC8K, end-hoop-spacing COL-3X9T, end-hoop-spacing COL-PC36]
