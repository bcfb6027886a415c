"""The knowledge base as teaching material: clause pages, norms side by side, and exercises."""
