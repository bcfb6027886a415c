"""Compare the dynamics in seismonorm.analysis with OpenSeesPy and eqsig.

    pip install openseespy eqsig
    python -m benchmarks.analysis

Prints the largest relative difference in each quantity, and exits 1 if any is above 1 %.
"""

import sys

import eqsig.sdof
import numpy as np
import openseespy.opensees as ops
from scipy import signal

from seismonorm.analysis import cantilever, history
from seismonorm.analysis.arrays import GRAVITY

TOLERANCE = 0.01
DAMPING, STEP, SUBSTEPS = 0.05, 0.01, 20
STOREY_HEIGHT = 3.3
FREQUENCIES = tuple(np.geomspace(0.2, 34, 40))
# Masses in kg and storey stiffnesses in N/m, from the lowest floor up.
BUILDINGS = {
    "3 storeys, soft first": ([4e5, 4e5, 3e5], [1.5e8, 9e8, 9e8]),
    "9 storeys, tapering": ([6e5] * 8 + [3e5], list(np.linspace(1.2e9, 4e8, 9))),
}


def make_record() -> np.ndarray:
    """Fifteen seconds of seeded, band-limited noise under an envelope, then five quiet ones."""
    times = np.arange(0, 15, STEP)
    noise = np.random.default_rng(7).normal(size=len(times))
    shaped = signal.sosfilt(signal.butter(2, [0.4, 12], "band", fs=1 / STEP, output="sos"), noise)
    shaped *= times**2 * np.exp(-0.6 * times)
    return np.append(2 * shaped / np.abs(shaped).max(), np.zeros(round(5 / STEP)))


def run_opensees(masses: list[float], springs: list[float], record: np.ndarray) -> dict[str, np.ndarray]:
    """Direct Newmark integration of the coupled springs, at a fine step."""
    floors = range(1, len(masses) + 1)
    ops.wipe()
    ops.model("basic", "-ndm", 1, "-ndf", 1)
    ops.node(0, 0.0)
    ops.fix(0, 1)
    for floor, mass, spring in zip(floors, masses, springs, strict=True):
        ops.node(floor, 0.0, "-mass", mass)
        ops.uniaxialMaterial("Elastic", floor, float(spring))
        ops.element("zeroLength", floor, floor - 1, floor, "-mat", floor, "-dir", 1)
    periods = 2 * np.pi / np.sqrt(ops.eigen("-fullGenLapack", len(masses)))
    shapes = np.array([[ops.nodeEigenvector(floor, mode, 1) for floor in floors] for mode in floors])
    ops.modalDamping(DAMPING)
    ops.timeSeries("Path", 1, "-dt", STEP, "-values", *record)
    ops.pattern("UniformExcitation", 1, 1, "-accel", 1)
    ops.constraints("Plain")
    ops.numberer("Plain")
    ops.system("FullGeneral")
    ops.algorithm("Linear")
    ops.integrator("Newmark", 0.5, 0.25)
    ops.analysis("Transient")
    rows = []
    for _ in range((len(record) - 1) * SUBSTEPS):
        ops.analyze(1, STEP / SUBSTEPS)
        ground = ops.getLoadFactor(1)
        rows.append([(ops.nodeDisp(f, 1), ops.nodeAccel(f, 1) + ground, ops.eleForce(f, 2)) for f in floors])
    moved, shaken, shears = np.transpose(rows, (2, 1, 0))
    return {"periods": periods, "shapes": shapes, "moved": moved, "shaken": shaken, "shears": shears}


def compare(masses: list[float], springs: list[float], record: np.ndarray) -> dict[str, float]:
    weights = tuple(mass * GRAVITY for mass in masses)
    levels = tuple(STOREY_HEIGHT * np.arange(1, len(masses) + 1))
    flexibility = cantilever.shear_flexibility(tuple(springs))
    periods = cantilever.natural_periods(weights, flexibility)
    shapes = np.array(cantilever.natural_modes(weights, flexibility))
    eta = cantilever.cantilever_factors(weights, tuple(map(tuple, shapes)))
    shaking = (eta, periods, DAMPING, tuple(record), STEP)
    theirs = run_opensees(masses, springs, record)
    their_shapes = theirs["shapes"] / np.abs(theirs["shapes"]).max(axis=1, keepdims=True)
    their_shapes *= np.sign(their_shapes[:, -1:])
    roof = eqsig.sdof.response_series(theirs["shaken"][-1], STEP / SUBSTEPS, 1 / np.array(FREQUENCIES), DAMPING)[2]

    def against(ours: tuple[float, ...], series: np.ndarray) -> float:
        return float(np.abs(np.array(ours) / np.abs(series).max(axis=1) - 1).max())

    return {
        "periods": against(periods, theirs["periods"][:, None]),
        "mode shapes": float(np.abs(shapes - their_shapes).max()),
        "peak displacements": against(history.peak_displacements(*shaking), theirs["moved"]),
        "peak drifts": against(
            history.peak_drifts(*shaking, levels), np.diff(theirs["moved"], axis=0, prepend=0) / STOREY_HEIGHT
        ),
        "peak shears": against(history.peak_shears(*shaking, weights), theirs["shears"]),
        "peak accelerations": against(history.peak_accelerations(*shaking), theirs["shaken"]),
        "roof spectrum (eqsig)": against(history.floor_spectra(*shaking, FREQUENCIES, DAMPING)[-1], roof),
    }


def main() -> int:
    record = make_record()
    differences = []
    for name, (masses, springs) in BUILDINGS.items():
        print(name)
        for quantity, difference in compare(masses, springs, record).items():
            print(f"  {quantity:<24}{difference:.4%}")
            differences.append(difference)
    return int(not all(difference <= TOLERANCE for difference in differences))


if __name__ == "__main__":
    sys.exit(main())
