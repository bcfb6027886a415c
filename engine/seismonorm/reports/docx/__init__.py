"""The list of remarks that a reviewer sends to a designer."""
