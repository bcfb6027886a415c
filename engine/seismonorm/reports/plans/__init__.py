"""Storeys as pictures."""
