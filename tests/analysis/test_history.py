"""Time history and floor spectra against exact solutions."""

import math

import numpy as np
import pytest
from scipy import signal

from seismonorm.analysis import cantilever, history

G = 9.80665
ONE = ((1.0,),)


@pytest.mark.parametrize("damping", [0, 0.05, 0.3])
def test_sudden_constant_acceleration_overshoots_by_the_exact_amount(damping):
    omega, root = 2 * math.pi, math.sqrt(1 - damping**2)
    # A sample falls on the first peak, and the record lasts whole cycles, so that its end adds no larger one.
    step, record = 0.5 / root / 20, (3.0,) * 161
    exact = 3 / omega**2 * (1 + math.exp(-math.pi * damping / root))
    assert history.peak_displacements(ONE, (1.0,), damping, record, step) == pytest.approx((exact,), rel=1e-9)
    shear = history.peak_shears(ONE, (1.0,), damping, record, step, (1000 * G,))
    assert shear == pytest.approx((1000 * omega**2 * exact,), rel=1e-9)


def test_resonance_reaches_the_steady_amplitude():
    damping, omega = 0.05, 4 * math.pi
    record = tuple(np.sin(omega * np.arange(0, 20, 0.002)))
    moved = history.peak_displacements(ONE, (0.5,), damping, record, 0.002)
    assert moved == pytest.approx((1 / (2 * damping * omega**2),), rel=1e-3)
    shaken = history.peak_accelerations(ONE, (0.5,), damping, record, 0.002)
    assert shaken == pytest.approx((math.hypot(1, 2 * damping) / (2 * damping),), rel=1e-3)


def test_a_peak_after_the_end_of_a_short_pulse_is_found():
    moved = history.peak_displacements(ONE, (2.0,), 0, (0.0, 5.0, 0.0), 0.01)
    assert moved == pytest.approx((5 * 0.01 / math.pi,), rel=1e-3)


def test_a_floor_spectrum_amplifies_resonance_twice():
    record = tuple(np.sin(4 * math.pi * np.arange(0, 30, 0.004)))
    gain = math.hypot(1, 0.1) / 0.1
    ((tuned, stiff),) = history.floor_spectra(ONE, (0.5,), 0.05, record, 0.004, (2.0, 60.0), 0.05)
    assert (tuned, stiff) == pytest.approx((gain**2, gain), rel=3e-3)


def test_modal_superposition_agrees_with_the_coupled_equations():
    masses, springs, step = np.array([3e5, 1e5]), (2e8, 5e7), 0.001
    weights, flexibility = tuple(masses * G), cantilever.shear_flexibility(springs)
    eta = cantilever.cantilever_factors(weights, cantilever.natural_modes(weights, flexibility))
    periods = cantilever.natural_periods(weights, flexibility)
    times = np.arange(0, 3, step)
    ground = np.sin(25 * times) * np.exp(-4 * times)
    # Rayleigh damping gives both modes of a two-storey frame the same ratio.
    first, second = (2 * math.pi / period for period in periods)
    dynamic = np.array([[sum(springs), -springs[1]], [-springs[1], springs[1]]]) / masses[:, None]
    viscous = 2 * 0.05 * (first * second * np.eye(2) + dynamic) / (first + second)
    state = np.block([[np.zeros((2, 2)), np.eye(2)], [-dynamic, -viscous]])
    system = (state, [[0], [0], [-1], [-1]], [[1, 0, 0, 0], [-1, 1, 0, 0]], [[0], [0]])
    slips = np.abs(signal.lsim(system, ground, times)[1]).max(axis=0)
    shaking = (eta, periods, 0.05, tuple(ground), step)
    assert history.peak_drifts(*shaking, (4.0, 7.0)) == pytest.approx(slips / (4, 3), rel=1e-6)
    assert history.peak_shears(*shaking, weights) == pytest.approx(slips * springs, rel=1e-6)


def test_frequency_grid_holds_each_frequency_once():
    assert history.frequency_grid((0.2, 0.5, 1.0), (0.1, 0.25), (0.3, 0.6)) == (0.2, 0.3, 0.4, 0.5, 0.6, 0.75, 1.0)


@pytest.mark.parametrize(
    ("method", "arguments", "cause"),
    [
        (history.sampling_step, ((0, 0.01, 0.02, 0.04), (0, 1, 0, 1)), "unevenly: the step after 0.02 s is 0.02 s"),
        (history.sampling_step, ((0, 0.01), (0, 1, 0)), "times: 2, accelerations: 3"),
        (history.sampling_step, ((0.01, 0), (0, 1)), "increasing order"),
        (history.record_peak, ((0, 0),), "not all of them zero"),
        (history.peak_displacements, (ONE, (1,), 1.2, (0, 1), 0.01), "damping ratio"),
        (history.peak_displacements, (ONE, (1,), 0.05, (0, 1), 1e-9), "check the step"),
    ],
)
def test_bad_input_names_its_cause(method, arguments, cause):
    with pytest.raises(ValueError, match=cause):
        method(*arguments)


def test_correlation_of_shifted_sines_is_the_cosine_of_the_shift():
    coarse, fine = np.arange(0, 10.001, 0.01), np.arange(0, 15, 0.004)
    one, other = tuple(np.sin(2 * np.pi * coarse)), tuple(np.sin(2 * np.pi * fine + np.pi / 3))
    assert history.record_correlation(one, 0.01, other, 0.004) == pytest.approx(0.5, abs=0.002)


def test_sudden_steady_acceleration_is_doubled_without_damping():
    assert history.record_response((1.5,) * 101, 0.01, 0.5, 0) == pytest.approx(3, rel=0.005)
