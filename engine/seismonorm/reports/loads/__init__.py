"""Seismic load calculations, as text, JSON and diagrams."""
