"""Writes a document back as a building file: YAML, JSON, a workbook or a traced plan."""
