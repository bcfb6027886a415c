"""Remarks as topics for a BIM viewer."""
