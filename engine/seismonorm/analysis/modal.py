"""The response spectrum method: the response in each mode, and its combination over modes."""

import numpy as np

from .arrays import (
    GRAVITY,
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

_ROUNDING = 1e-10


def first_modes(values: Matrix, count: float) -> Matrix:
    """The rows of the first `count` modes."""
    if count not in range(1, len(values) + 1):
        raise ValueError(f"cannot take {count:g} modes: the model has {len(values)}")
    return values[: int(count)]


def scale_modes(values: Matrix, factors: Vector) -> Matrix:
    """Each mode's row times that mode's factor."""
    same_length(modes=values, factors=factors)
    return as_matrix(matrix(values, "modal values") * vector(factors, "factors")[:, None])


def mass_shares(weights: Vector, shape_factors: Matrix) -> Vector:
    """Each mode's effective mass, as a share of the whole."""
    load = positive(weights, "weights")
    return as_vector(matrix(shape_factors, "shape factors", len(load)) @ load / load.sum())


def modes_to_reach(shares: Vector, target: float) -> float:
    """How many modes it takes for their shares to add up to `target`; all of them if they never do."""
    reached = np.cumsum(vector(shares, "mass shares")) >= target * (1 - _ROUNDING)
    return float(reached.argmax() + 1 if reached.any() else len(shares))


def period_ratios(periods: Vector) -> Vector:
    """The next period divided by each period. The last mode has no neighbour, and gets 0."""
    array = descending_periods(periods)
    return as_vector(np.append(array[1:], 0) / array)


def spectrum_values(periods: Vector, curve_periods: Vector, curve_values: Vector) -> Vector:
    """A curve read at each period. It is never extended: a guess beyond its ends could be too low."""
    same_length(periods_of_the_curve=curve_periods, values_of_the_curve=curve_values)
    known = vector(curve_periods, "periods of the curve")
    if (np.diff(known) <= 0).any():
        raise ValueError("the periods of the curve must increase")
    for period in periods:
        if not known[0] * (1 - _ROUNDING) <= period <= known[-1] * (1 + _ROUNDING):
            raise ValueError(f"the curve covers {known[0]:g} to {known[-1]:g} s, but a mode has {period:.3g} s")
    return as_vector(np.interp(positive(periods, "periods"), known, positive(curve_values, "values of the curve")))


def inertia_forces(weights: Vector, coefficients: Matrix) -> Matrix:
    """Each floor's weight times its coefficient, in each mode."""
    return as_matrix(matrix(coefficients, "load coefficients", len(weights)) * positive(weights, "weights"))


def inertia_moments(inertias: Matrix, axis: float, angular_accelerations: Matrix) -> Matrix:
    """Each floor's moment of inertia about an axis, counted from 1, times its angular acceleration in each mode."""
    rotary = matrix(inertias, "moments of inertia")
    if axis not in range(1, rotary.shape[1] + 1):
        raise ValueError(f"there is no moment of inertia about axis {axis:g}")
    return as_matrix(matrix(angular_accelerations, "rotations", len(inertias)) * rotary[:, int(axis) - 1])


def modal_torques(forces: Matrix, eccentricities: Vector) -> Matrix:
    """Each floor's force times its eccentricity, in each mode."""
    array = matrix(forces, "forces")
    same_length(floors=forces[0], eccentricities=eccentricities)
    return as_matrix(array * vector(eccentricities, "eccentricities"))


def modal_shears(forces: Matrix) -> Matrix:
    """The sum of the forces, or torques, above the base of each storey."""
    return as_matrix(np.cumsum(matrix(forces, "forces")[:, ::-1], axis=1)[:, ::-1])


def modal_moments(forces: Matrix, levels: Vector) -> Matrix:
    """The overturning moment at the base of each storey."""
    tops = positive(levels, "levels")
    arms = np.maximum(tops[:, None] - np.append(0, tops[:-1]), 0)
    return as_matrix(matrix(forces, "forces", len(levels)) @ arms)


def modal_displacements(forces: Matrix, weights: Vector, periods: Vector) -> Matrix:
    """Deflections under modal forces. They are force / (mass ω²), so stated modes need no stiffness."""
    same_length(modes=forces, periods=periods)
    accelerations = matrix(forces, "forces", len(weights)) * GRAVITY / positive(weights, "weights")
    return as_matrix(accelerations * (positive(periods, "periods")[:, None] / (2 * np.pi)) ** 2)


def modal_drifts(displacements: Matrix, levels: Vector) -> Matrix:
    """The difference in displacement over each storey, divided by its height."""
    steps = np.diff(matrix(displacements, "displacements", len(levels)), axis=1, prepend=0)
    return as_matrix(steps / np.diff(positive(levels, "levels"), prepend=0))


def srss(values: Matrix) -> Vector:
    """The root of the sum of squares over the modes."""
    return as_vector(np.linalg.norm(matrix(values, "modal values"), axis=0))


def combine_modes(values: Matrix, cross_factors: Vector) -> Vector:
    """As `srss`, with |Nᵢ Nᵢ₊₁| times the cross factor of mode i added under the root."""
    same_length(modes=values, cross_factors=cross_factors)
    sizes = np.abs(matrix(values, "modal values"))
    factors = vector(cross_factors, "cross factors")
    if (factors < 0).any():
        raise ValueError("cross factors cannot be negative")
    return as_vector(np.sqrt((sizes**2).sum(axis=0) + factors[:-1] @ (sizes[:-1] * sizes[1:])))
