"""The rule language: parses an expression, and binds its names, types and dimensions."""
