"""Checked conversions between the tuples that rules pass and numpy arrays."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.floating[Any]]
Vector = tuple[float, ...]
Matrix = tuple[Vector, ...]

# Standard gravity, m/s²: turns weights into masses.
GRAVITY = 9.80665


def vector(values: Vector, what: str) -> Array:
    """A list of finite numbers that is not empty."""
    array = np.array(values, dtype=float)
    if not array.size:
        raise ValueError(f"the list of {what} is empty")
    if not np.isfinite(array).all():
        raise ValueError(f"{what} must be finite numbers")
    return array


def positive(values: Vector, what: str) -> Array:
    """A list of numbers above zero."""
    array = vector(values, what)
    if (array <= 0).any():
        item = int(np.argmax(array <= 0))
        raise ValueError(f"{what} must be above zero, but item {item + 1} is {array[item]:g}")
    return array


def matrix(rows: Matrix, what: str, columns: int | None = None, each: str = "one for each floor") -> Array:
    """Rows of equal length; with `columns`, of that length, which `each` explains."""
    if not rows:
        raise ValueError(f"the list of {what} is empty")
    for number, row in enumerate(rows, 1):
        if columns is not None and len(row) != columns:
            raise ValueError(f"row {number} of the {what} has {len(row)} values, but needs {columns}: {each}")
        if len(row) != len(rows[0]):
            raise ValueError(f"row {number} of the {what} has {len(row)} values, but row 1 has {len(rows[0])}")
    return np.array([vector(row, what) for row in rows])


def same_length(**lists: Vector | Matrix) -> None:
    """Refuse lists of unequal length, naming them by their keywords."""
    if len({len(values) for values in lists.values()}) > 1:
        lengths = ", ".join(f"{name.replace('_', ' ')}: {len(values)}" for name, values in lists.items())
        raise ValueError(f"lists of unequal length ({lengths})")


def descending_periods(periods: Vector) -> Array:
    """Periods in the order of their modes, which the rules for close modes rely on."""
    array = positive(periods, "periods")
    if (np.diff(array) > 0).any():
        raise ValueError("periods must be listed from the longest to the shortest")
    return array


def as_vector(array: Array) -> Vector:
    return tuple(array.tolist())


def as_matrix(array: Array) -> Matrix:
    return tuple(map(tuple, array.tolist()))
