"""Plans that a user draws: traced over a PDF or a scan, or added as corrections to a drawing that was read."""

TRACED, CORRECTIONS = "traced", "corrections"  # The sections of a building file that hold them.
TRACED_SUFFIX = ".traced.yaml"
UNDERLAYS = (".pdf", ".png", ".jpg", ".jpeg", ".tif", ".tiff")
