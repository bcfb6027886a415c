"""Files on disk: safe reading and writing, YAML that remembers its lines, and the cache."""
