"""An engineer's decisions on findings, and the comparison of two revisions."""
