"""Reinforcement: from the bars of a model to the facts of its members."""
