"""Clause, topic and lesson pages, and the static site."""
