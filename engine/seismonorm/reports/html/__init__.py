"""The report for a browser or a printer."""
