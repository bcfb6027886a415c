"""Free vibration of a cantilever that is fixed at its base and has its masses at the floors."""

from functools import lru_cache

import numpy as np

from .arrays import (
    GRAVITY,
    Array,
    Matrix,
    Vector,
    as_matrix,
    as_vector,
    descending_periods,
    matrix,
    positive,
    same_length,
    vector,
)

# Matrices and mode shapes are copied from printouts, so they carry rounding.
_ASYMMETRY = 1e-3
_EXCESS_MASS = 0.05


def mass_levels(elevations: Vector, heights: Vector) -> Vector:
    """The height of each mass above the base. A storey's mass is at its top."""
    same_length(elevations=elevations, heights=heights)
    if (np.diff(vector(elevations, "storey elevations")) <= 0).any():
        raise ValueError("each storey needs an elevation of its own, above that of the storey below")
    return as_vector(np.cumsum(positive(heights, "storey heights")))


def shear_flexibility(stiffnesses: Vector) -> Matrix:
    """The flexibility matrix of storeys that act as springs in series."""
    compliance = np.cumsum(1 / positive(stiffnesses, "storey stiffnesses"))
    return as_matrix(np.minimum.outer(compliance, compliance))


def natural_periods(weights: Vector, flexibility: Matrix) -> Vector:
    """Every period, the longest first."""
    return _solve(weights, flexibility)[0]


def natural_modes(weights: Vector, flexibility: Matrix) -> Matrix:
    """Every mode shape, scaled so that its largest ordinate is 1 in size and its top is not negative."""
    return _solve(weights, flexibility)[1]


def checked_modes(weights: Vector, periods: Vector, shapes: Matrix) -> Matrix:
    """Mode shapes from another program, refused if they cannot belong to these weights and periods."""
    same_length(periods=periods, mode_shapes=shapes)
    descending_periods(periods)
    load, modes = positive(weights, "weights"), _shapes(shapes, len(weights))
    if abs(modes[0, -1]) < abs(modes[0, 0]):
        raise ValueError("the first mode moves less at the top than at the bottom: list floors from the lowest up")
    share = float(np.sum((modes @ load) ** 2 / (modes**2 @ load)) / load.sum())
    if share > 1 + _EXCESS_MASS:
        raise ValueError(f"the mode shapes carry {share:.0%} of the mass, so they are not modes of these weights")
    return shapes


def cantilever_factors(weights: Vector, shapes: Matrix) -> Matrix:
    """The shape factors η: each mode shape times its participation factor."""
    load, modes = positive(weights, "weights"), _shapes(shapes, len(weights))
    return as_matrix(modes * ((modes @ load) / (modes**2 @ load))[:, None])


def _shapes(shapes: Matrix, floors: int) -> Array:
    modes = matrix(shapes, "mode shapes", floors)
    if not modes.any(axis=1).all():
        raise ValueError("a mode shape is zero at every floor")
    return modes


@lru_cache(maxsize=128)
def _solve(weights: Vector, flexibility: Matrix) -> tuple[Vector, Matrix]:
    root_mass = np.sqrt(positive(weights, "weights") / GRAVITY)
    same_length(weights=weights, flexibility_rows=flexibility)
    delta = matrix(flexibility, "flexibility matrix", len(weights))
    if (np.diag(delta) <= 0).any():
        raise ValueError("the flexibility matrix is not positive definite: its diagonal must be above zero")
    skew = np.abs(delta - delta.T) / np.sqrt(np.outer(np.diag(delta), np.diag(delta)))
    if skew.max() > _ASYMMETRY:
        row, column = (int(index) + 1 for index in np.unravel_index(skew.argmax(), skew.shape))
        raise ValueError(f"the flexibility matrix is not symmetric: compare ({row}, {column}) with ({column}, {row})")
    # Scaling by the roots of the masses makes the problem symmetric. Its eigenvalues are 1/ω².
    values, vectors = np.linalg.eigh((delta + delta.T) / 2 * np.outer(root_mass, root_mass))
    if values[0] <= values[-1] * len(values) * np.finfo(float).eps:
        raise ValueError("the flexibility matrix is not positive definite")
    modes = vectors.T[::-1] / root_mass
    modes /= np.abs(modes).max(axis=1, keepdims=True) * np.where(modes[:, -1:] < 0, -1, 1)
    return as_vector(2 * np.pi * np.sqrt(values[::-1])), as_matrix(modes)
