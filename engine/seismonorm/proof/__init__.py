"""Proves a rule pack: runs its examples, and measures how much of it they pin down."""
