"""Several audits side by side: a building stock, or two revisions."""
