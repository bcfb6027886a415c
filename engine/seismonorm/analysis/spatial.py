"""Participation of spatial modes that another program has found.

A table of spatial shapes has one row for each floor of the first mode, then of the second, and so on. Its six
columns are the displacements along the axes x, y and z (vertical) in metres, then the rotations about them in
radians. Each mode may have any scale.
"""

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

_AXES = 3
# Cosines and shapes are typed to a few digits.
_COSINE_ROUNDING = 0.01
_EXCESS_MASS = 0.05


def spatial_component(weights: Vector, periods: Vector, shapes: Matrix, column: float) -> Matrix:
    """One of the six columns, counted from 1, as a row for each mode."""
    table = _table(shapes, len(weights))
    if len(table) != len(descending_periods(periods)):
        raise ValueError(f"lists of unequal length (periods: {len(periods)}, spatial modes: {len(table)})")
    if column not in range(1, 2 * _AXES + 1):
        raise ValueError(f"spatial shapes have no column {column:g}")
    return as_matrix(table[:, :, int(column) - 1])


def translation_factors(weights: Vector, inertias: Matrix, shapes: Matrix) -> Matrix:
    """Each mode's participation factors for ground that moves along x, y and z."""
    momenta, _, modal_masses = _momenta(weights, inertias, shapes)
    excitation = momenta.sum(axis=1)
    share = float((excitation**2 / modal_masses).sum(axis=0).max()) * GRAVITY / sum(weights)
    if share > 1 + _EXCESS_MASS:
        raise ValueError(f"the spatial shapes carry {share:.0%} of the mass, so they are not modes of these weights")
    return as_matrix(excitation / modal_masses)


def rotation_factors(weights: Vector, inertias: Matrix, shapes: Matrix, centres: Matrix, levels: Vector) -> Matrix:
    """Each mode's participation factors for ground that turns about x, y and z through the origin."""
    same_length(weights=weights, centres_of_mass=centres, levels=levels)
    places = np.column_stack([matrix(centres, "centres of mass", 2, "x and y"), vector(levels, "levels")])
    momenta, spins, modal_masses = _momenta(weights, inertias, shapes)
    return as_matrix((np.cross(places, momenta) + spins).sum(axis=1) / modal_masses)


def along_direction(factors: Matrix, cosines: Vector) -> Vector:
    """Each mode's factor for an action with these direction cosines."""
    direction = vector(cosines, "direction cosines")
    if len(direction) != _AXES or abs(direction @ direction - 1) > _COSINE_ROUNDING:
        raise ValueError("a direction needs three cosines whose squares add up to 1")
    return as_vector(matrix(factors, "factors", _AXES, "one for each axis") @ direction)


def along_worst_direction(factors: Matrix) -> Vector:
    """Each mode's factor for the direction that excites it most."""
    return as_vector(np.linalg.norm(matrix(factors, "factors", _AXES, "one for each axis"), axis=1))


def _table(shapes: Matrix, floors: int) -> Array:
    rows = matrix(shapes, "spatial shapes", 2 * _AXES, "three displacements and three rotations")
    if not floors or len(rows) % floors:
        raise ValueError(
            f"the spatial shapes have {len(rows)} rows, but each mode needs one for each of {floors} floors"
        )
    return rows.reshape(-1, floors, 2 * _AXES)


def _momenta(weights: Vector, inertias: Matrix, shapes: Matrix) -> tuple[Array, Array, Array]:
    """Mass times displacement and inertia times rotation, by mode, floor and axis; and a column of modal masses."""
    same_length(weights=weights, moments_of_inertia=inertias)
    masses = positive(weights, "weights")[:, None] / GRAVITY
    rotary = matrix(inertias, "moments of inertia", _AXES, "one for each axis")
    if (rotary < 0).any():
        raise ValueError("moments of inertia cannot be negative")
    table = _table(shapes, len(weights))
    moves, turns = table[:, :, :_AXES], table[:, :, _AXES:]
    modal_masses = (masses * moves**2 + rotary * turns**2).sum(axis=(1, 2))
    if not modal_masses.all():
        raise ValueError("a spatial mode moves no mass")
    return masses * moves, rotary * turns, modal_masses[:, None]
