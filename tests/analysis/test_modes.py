"""Modes and modal response against closed forms and statics."""

import importlib
import inspect
import math

import numpy as np
import pytest

from seismonorm.analysis import cantilever, modal, spatial
from seismonorm.analysis.registry import METHODS

G = 9.80665
TWO = (1e5, 1e5)
INERTIAS = ((0.0, 0.0, 1e5),) * 2


def test_every_method_takes_the_parameters_that_it_declares():
    for method in METHODS.values():
        module, name = method.target.split(":")
        function = getattr(importlib.import_module(module), name)
        assert len(inspect.signature(function).parameters) == len(method.parameters), name


@pytest.mark.parametrize("n", [1, 2, 5, 60])
def test_uniform_shear_building_matches_the_closed_form(n):
    mass, stiffness = 3e5, 4e8
    weights, flexibility = (mass * G,) * n, cantilever.shear_flexibility((stiffness,) * n)
    angles = (2 * np.arange(1, n + 1) - 1) * math.pi / (2 * n + 1)
    omegas = 2 * math.sqrt(stiffness / mass) * np.sin(angles / 2)
    assert cantilever.natural_periods(weights, flexibility) == pytest.approx(2 * math.pi / omegas, rel=1e-9)
    exact = np.sin(np.outer(angles, np.arange(1, n + 1)))
    shapes = np.array(cantilever.natural_modes(weights, flexibility))
    assert shapes / shapes[:, :1] == pytest.approx(exact / exact[:, :1], abs=1e-6)


def test_bending_cantilever_approaches_the_continuous_beam():
    n, height, rigidity, mass_per_metre = 80, 40.0, 5e11, 2e4
    z = np.arange(1, n + 1) * height / n
    low, high = np.minimum.outer(z, z), np.maximum.outer(z, z)
    flexibility = tuple(map(tuple, low**2 * (3 * high - low) / (6 * rigidity)))
    weight = mass_per_metre * height / n * G
    periods = cantilever.natural_periods((weight,) * (n - 1) + (weight / 2,), flexibility)
    omegas = np.array([1.87510, 4.69409]) ** 2 * math.sqrt(rigidity / mass_per_metre / height**4)
    assert periods[:2] == pytest.approx(2 * math.pi / omegas, rel=1e-3)


def test_modal_response_of_an_uneven_building_obeys_statics():
    weights, stiffnesses, levels = (5e6, 3e6, 1e6), (4e8, 1e8, 2e8), (5.0, 8.0, 11.5)
    flexibility = cantilever.shear_flexibility(stiffnesses)
    eta = cantilever.cantilever_factors(weights, cantilever.natural_modes(weights, flexibility))
    assert np.sum(eta, axis=0) == pytest.approx(1)
    assert sum(modal.mass_shares(weights, eta)) == pytest.approx(1)
    forces = modal.inertia_forces(weights, eta)
    moved = modal.modal_displacements(forces, weights, cantilever.natural_periods(weights, flexibility))
    assert moved == pytest.approx(np.array(forces) @ np.array(flexibility))
    drifts = np.array(modal.modal_drifts(moved, levels))
    assert modal.modal_shears(forces) == pytest.approx(drifts * (5, 3, 3.5) * stiffnesses)
    assert modal.modal_moments(((1.0, 2.0, 3.0),), levels) == ((5 + 16 + 34.5, 6 + 19.5, 10.5),)


def test_close_modes_add_whatever_their_signs():
    values = ((3.0,), (-4.0,), (12.0,))
    assert modal.srss(values) == (13.0,)
    assert modal.combine_modes(values, (2.0, 0.0, 0.0)) == pytest.approx((math.hypot(3 + 4, 12),))


def test_spatial_modes_rebuild_a_rigid_motion_of_the_ground():
    """A full set of modes, each times its factor, adds up to the motion that excites them."""
    weights, inertias = (2e4 * G, 1e4 * G), ((3e5, 4e5, 6e5), (1e5, 2e5, 2.5e5))
    masses = np.array([2e4] * 3 + list(inertias[0]) + [1e4] * 3 + list(inertias[1]))
    modes = np.linalg.qr(np.random.default_rng(1).normal(size=(12, 12)))[0] / np.sqrt(masses)
    shapes = tuple(map(tuple, modes.reshape(-1, 6)))
    along_y = np.array(spatial.along_direction(spatial.translation_factors(weights, inertias, shapes), (0, 1, 0)))
    assert along_y @ modes == pytest.approx([0, 1, 0, 0, 0, 0] * 2, abs=1e-9)
    turning = np.array(spatial.rotation_factors(weights, inertias, shapes, ((1, 2), (-3, 0)), (4, 7)))
    assert turning[:, 2] @ modes == pytest.approx([-2, 1, 0, 0, 0, 1, 0, -3, 0, 0, 0, 1], abs=1e-9)
    assert turning[:, 1] @ modes == pytest.approx([4, 0, -1, 0, 1, 0, 7, 0, 3, 0, 1, 0], abs=1e-9)


@pytest.mark.parametrize(
    ("method", "arguments", "cause"),
    [
        (cantilever.natural_periods, ((1e5, 0), ((1, 1), (1, 2))), "weights must be above zero, but item 2"),
        (cantilever.natural_periods, ((), ()), "weights is empty"),
        (cantilever.natural_periods, (TWO, ((1, 1), (1.2, 2))), r"not symmetric: compare \(1, 2\)"),
        (cantilever.natural_periods, (TWO, ((1, 3), (3, 2))), "not positive definite"),
        (cantilever.natural_periods, (TWO, ((1, 1), (1, 1))), "not positive definite"),
        (cantilever.natural_periods, (TWO, ((-1, 0), (0, 1))), "not positive definite"),
        (cantilever.natural_periods, (TWO, ((1,),)), "unequal length"),
        (cantilever.natural_periods, (TWO, ((1, 1), (1,))), "row 2 .* has 1 values, but needs 2"),
        (cantilever.shear_flexibility, ((1e8, -1),), "stiffnesses must be above zero"),
        (cantilever.mass_levels, ((0, 0), (3, 3)), "elevation of its own"),
        (cantilever.checked_modes, (TWO, (1, 0.4), ((1, 2),)), r"periods: 2, mode shapes: 1"),
        (cantilever.checked_modes, (TWO, (0.4, 1), ((1, 2), (-2, 1))), "longest to the shortest"),
        (cantilever.checked_modes, (TWO, (1,), ((2, 1),)), "from the lowest up"),
        (cantilever.checked_modes, (TWO, (1,), ((0, 0),)), "zero at every floor"),
        (cantilever.checked_modes, (TWO, (1, 0.4), ((1, 2), (1, 2))), "180% of the mass"),
        (modal.spectrum_values, ((2.5,), (0, 2), (2, 1)), "covers 0 to 2 s, but a mode has 2.5 s"),
        (modal.modal_torques, (((1, 2),), (1,)), "floors: 2, eccentricities: 1"),
        (spatial.translation_factors, (TWO, INERTIAS, ((1, 0, 0, 0, 0, 0),) * 3), "3 rows"),
        (spatial.translation_factors, (TWO, INERTIAS, ((1, 0, 0, 0, 0, 0),) * 4), "200% of the mass"),
        (spatial.along_direction, (((1, 0, 0),), (1, 1, 0)), "squares add up to 1"),
    ],
)
def test_bad_input_names_its_cause(method, arguments, cause):
    with pytest.raises(ValueError, match=cause):
        method(*arguments)
