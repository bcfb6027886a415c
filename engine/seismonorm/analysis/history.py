"""Linear time history by modal superposition, and floor response spectra.

The ground acceleration is taken as linear between samples, and for that each mode is integrated exactly.
The structure starts at rest, and is followed for one period after the record ends.
"""

import math
from functools import lru_cache

import numpy as np
from scipy.signal import lfilter

from .arrays import GRAVITY, Array, Matrix, Vector, as_vector, matrix, positive, same_length, vector

# With this many points in a cycle, a peak that falls between two of them is missed by at most 0.5 %.
_POINTS_PER_CYCLE = 32
# An oscillator much faster than the record's sampling only follows the ground, and needs no finer step.
_MOST_SUBSTEPS = 16
_MOST_POINTS = 2_000_000
# Times are printed to a few digits.
_STEP_ROUNDING = 0.01
_PERIOD_RATIO = 1.02


def sampling_step(times: Vector, accelerations: Vector) -> float:
    """The time step of a record, which must be sampled evenly."""
    same_length(times=times, accelerations=accelerations)
    steps = np.diff(vector(times, "times"))
    if not steps.size or (steps <= 0).any():
        raise ValueError("a record needs two or more times, in increasing order")
    usual = float(np.median(steps))
    worst = int(np.abs(steps - usual).argmax())
    if abs(steps[worst] - usual) > _STEP_ROUNDING * usual:
        raise ValueError(
            f"the record is sampled unevenly: the step after {times[worst]:g} s is {steps[worst]:g} s, not {usual:g} s"
        )
    return float(steps.mean())


def record_peak(accelerations: Vector) -> float:
    """The largest acceleration of either sign."""
    return float(np.abs(_record(accelerations)).max())


def record_correlation(one: Vector, one_step: float, other: Vector, other_step: float) -> float:
    """The correlation coefficient of two records that start together, over the time that both last."""
    records = [(_record(one), one_step), (_record(other), other_step)]
    step = min(one_step, other_step)
    points = round(min((len(record) - 1) * own for record, own in records) / step) + 1
    first, second = (np.interp(np.arange(points) * step, np.arange(len(r)) * own, r) for r, own in records)
    if not (np.ptp(first) and np.ptp(second)):
        raise ValueError("a record that does not vary has no correlation")
    return float(np.corrcoef(first, second)[0, 1])


def record_response(record: Vector, step: float, period: float, damping: float) -> float:
    """One ordinate of the record's response spectrum: an oscillator's largest absolute acceleration."""
    return peak_accelerations(((1.0,),), (period,), damping, record, step)[0]


def period_grid(shortest: float, longest: float) -> Vector:
    """Periods from one to the other, close enough not to miss a dip in a response spectrum."""
    low, high = positive((shortest, longest), "periods")
    return as_vector(np.geomspace(low, high, math.ceil(abs(math.log(high / low, _PERIOD_RATIO))) + 1))


def peak_displacements(factors: Matrix, periods: Vector, damping: float, record: Vector, step: float) -> Vector:
    """Each floor's largest displacement relative to the base."""
    return _peaks(_respond(factors, periods, damping, record, step, min(periods))[0])


def peak_drifts(
    factors: Matrix, periods: Vector, damping: float, record: Vector, step: float, levels: Vector
) -> Vector:
    """Each storey's largest drift, as a share of its height."""
    matrix(factors, "shape factors", len(levels))
    displacements = _respond(factors, periods, damping, record, step, min(periods))[0]
    heights = np.diff(positive(levels, "levels"), prepend=0)
    return _peaks(np.diff(displacements, axis=0, prepend=0) / heights[:, None])


def peak_shears(
    factors: Matrix, periods: Vector, damping: float, record: Vector, step: float, weights: Vector
) -> Vector:
    """Each storey's largest elastic shear."""
    matrix(factors, "shape factors", len(weights))
    restoring = _respond(factors, periods, damping, record, step, min(periods))[1]
    forces = restoring * positive(weights, "weights")[:, None] / GRAVITY
    return _peaks(np.cumsum(forces[::-1], axis=0)[::-1])


def peak_accelerations(factors: Matrix, periods: Vector, damping: float, record: Vector, step: float) -> Vector:
    """Each floor's largest absolute acceleration."""
    return _peaks(_respond(factors, periods, damping, record, step, min(periods))[2])


def frequency_grid(bounds: Vector, steps: Vector, extra: Vector) -> Vector:
    """Frequencies from each bound to the next at that band's step, merged with `extra`."""
    edges, strides = positive(bounds, "band limits"), positive(steps, "frequency steps")
    if len(edges) != len(strides) + 1 or (np.diff(edges) <= 0).any():
        raise ValueError("band limits must increase, and number one more than the steps")
    bands = [np.arange(low, high, stride) for low, high, stride in zip(edges, edges[1:], strides, strict=False)]
    return as_vector(np.unique(np.concatenate([*bands, edges, np.array(extra, dtype=float)]).round(9)))


@lru_cache(maxsize=16)
def floor_spectra(
    factors: Matrix,
    periods: Vector,
    damping: float,
    record: Vector,
    step: float,
    frequencies: Vector,
    oscillator_damping: float,
) -> Matrix:
    """The largest absolute acceleration of a light oscillator: a row for each floor, a column for each frequency."""
    own_periods = 1 / positive(frequencies, "frequencies")
    shortest = min(*periods, float(own_periods.min()))
    floors = _respond(factors, periods, damping, record, step, shortest, float(own_periods.max()))[2]
    fine_step = step / _substeps(step, shortest)
    return tuple(
        tuple(
            float(np.abs(_oscillate(floor, fine_step, own, oscillator_damping, acceleration=True)).max())
            for own in own_periods
        )
        for floor in floors
    )


def _peaks(histories: Array) -> Vector:
    return as_vector(np.abs(histories).max(axis=1))


def _record(accelerations: Vector) -> Array:
    ground = vector(accelerations, "accelerations")
    if len(ground) < 2 or not ground.any():
        raise ValueError("a record needs two or more accelerations, not all of them zero")
    return ground


def _substeps(step: float, shortest_period: float) -> int:
    return min(math.ceil(step * _POINTS_PER_CYCLE / shortest_period), _MOST_SUBSTEPS)


@lru_cache(maxsize=2)
def _respond(
    factors: Matrix, periods: Vector, damping: float, record: Vector, step: float, shortest: float, tail: float = 0
) -> tuple[Array, Array, Array]:
    """Displacement, restoring force per unit mass and absolute acceleration: a row of samples for each floor."""
    same_length(modes=factors, periods=periods)
    eta, own_periods = matrix(factors, "shape factors").T, positive(periods, "periods")
    if step <= 0:
        raise ValueError("the time step must be above zero")
    substeps = _substeps(step, shortest)
    quiet = math.ceil(max(*periods, tail) / step)
    if (len(record) + quiet) * substeps > _MOST_POINTS:
        raise ValueError(f"the analysis would take over {_MOST_POINTS:,} time steps: check the step and the periods")
    coarse = np.append(_record(record), np.zeros(quiet))
    ground = np.interp(np.arange((len(coarse) - 1) * substeps + 1) / substeps, np.arange(len(coarse)), coarse)
    displacements, accelerations = (
        np.array([_oscillate(ground, step / substeps, own, damping, acceleration=wanted) for own in own_periods])
        for wanted in (False, True)
    )
    # Mass that the given modes leave out moves with the ground.
    rigid = np.outer(1 - eta.sum(axis=1), ground)
    restoring = eta @ (displacements * (2 * np.pi / own_periods[:, None]) ** 2) - rigid
    return eta @ displacements, restoring, eta @ accelerations + rigid


def _oscillate(base: Array, step: float, period: float, damping: float, *, acceleration: bool) -> Array:
    """An oscillator's absolute acceleration, or else its relative displacement."""
    if not 0 <= damping < 1:
        raise ValueError(f"the damping ratio must be from 0 to below 1, not {damping:g}")
    omega = 2 * math.pi / period
    pole = omega * complex(-damping, math.sqrt(1 - damping**2))
    # Either response is the imaginary part of gain * z, where z' = pole z + a. For a linear a, one step is
    # exactly z1 = (1 + growth) z0 + early a0 + late a1.
    gain = (2 * damping * omega * pole + omega**2 if acceleration else -1) / pole.imag
    growth = np.expm1(pole * step)
    late = (growth / (pole * step) - 1) / pole
    early = growth / pole - late
    # Multiplying through by the conjugate gives a real filter, which runs several times faster.
    conjugate = np.array([1, -1 - growth.conjugate()])
    numerator = (gain * np.convolve([late, early], conjugate)).imag
    at_rest = (-gain * late * conjugate).imag * base[0]
    response: Array = lfilter(numerator, np.convolve(conjugate.conj(), conjugate).real, base, zi=at_rest)[0]
    return response
