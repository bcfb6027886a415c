"""Loads and checks the vocabulary and the rule packs."""
