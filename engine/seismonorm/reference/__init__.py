"""Reference material generated from the vocabulary and the rule packs."""
