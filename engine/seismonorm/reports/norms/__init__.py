"""The norms themselves, for browsing: clauses, changes between editions and lists of settlements."""
