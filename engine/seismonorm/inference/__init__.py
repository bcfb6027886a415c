"""Forward chaining, verdicts and traces."""
