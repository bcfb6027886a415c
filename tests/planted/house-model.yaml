# Masonry of category 1 at seismicity 8 needs piers of 0.9 m; the one between two south windows is 0.8 m.
sp-31-114: [pier-width P-G3KB]
sp-14: [pier-width P-G3KB]
