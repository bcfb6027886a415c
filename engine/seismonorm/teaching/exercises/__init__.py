"""Seeded exercises, their marking and their printed forms."""
