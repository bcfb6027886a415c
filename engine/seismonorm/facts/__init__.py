"""The fact base: elements, their values, and where each value came from."""
