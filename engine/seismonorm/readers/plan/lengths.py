"""Sizes as a building file states them."""

import math


def metres(value: float) -> str:
    return f"{round(value, 3) + 0.0:.3f}".rstrip("0").rstrip(".") + " m"


def millimetres(value: float) -> str:
    return f"{round(value * 1000)} mm"


def between(least: float, most: float) -> str:
    """A length that the drawing only bounds. Nothing bounds it from above if `most` is infinite."""
    if math.isinf(most):
        return f">= {metres(least)}"
    return f"{metres(least).removesuffix(' m')} .. {metres(most)}" if most - least >= 0.001 else metres(least)
