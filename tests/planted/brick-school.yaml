sn-8-57:
  - seam-width seam
  - cornice-projection cornice
  - opening-width canteen-window
  - corner-distance corner-pier
  - pier-to-opening canteen-pier
  - lintel-bearing lintel-2
  - belt-steel-area corridor-belt
  - parapet-height parapet
  - attic-masonry-tied parapet
sp-31-114:
  - seam-width seam
  - cornice-projection cornice
  - cross-wall-spacing canteen-bay
  - opening-width canteen-window
  - pier-width narrow-pier
  - pier-to-opening canteen-pier
  - lintel-bearing lintel-2
  - masonry-storey-height hall
sp-14:
  - seam-width seam
  - cornice-projection cornice
  - opening-width canteen-window
  - pier-width narrow-pier
  - pier-to-opening canteen-pier
  - lintel-bearing lintel-2
  - parapet-reinforced parapet
  - masonry-storey-height hall
