"""Sketches, plots and plans, as SVG that needs no style sheet."""
