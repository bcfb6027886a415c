"""Holds a plan against its own dimensions, and tells exploded ones from walls."""

import math

import numpy as np
import shapely
from numpy.typing import NDArray

from seismonorm.readers.dxf.linework import Linework, Mark
from seismonorm.readers.plan.axes import Array
from seismonorm.readers.plan.model import Dimension, Storey
from seismonorm.readers.plan.notes import Notes
from seismonorm.readers.plan.options import METRES

ROUNDING = 0.0101  # Dimensions are rounded to 5 or 10 mm.
_ON = 0.002


def common_factor(marks: list[Mark]) -> float | None:
    """What most dimensions show for one drawing unit, if there are a few and they agree."""
    factors = np.array([mark.value / math.dist(*mark.points) for mark in marks if mark.kind == "dimension"])
    if len(factors) < 3:
        return None
    middle = float(np.sort(factors)[len(factors) // 2])
    return middle if np.isclose(factors, middle, rtol=0.005).mean() >= 0.7 else None


def hold_against(storey: Storey, marks: list[Mark], scale: float, notes: Notes) -> None:
    """The marks are in metres, and `scale` is the metres in a drawing unit."""
    dimensions = [mark for mark in marks if mark.kind == "dimension"]
    units = {scale, METRES["mm"], METRES["cm"], METRES["m"], METRES["in"]}
    wrong = []
    for mark in dimensions:
        drawn = math.dist(*mark.points)
        unit = min(units, key=lambda unit: abs(math.log(mark.value * unit / drawn)))
        if abs(mark.value * unit - drawn) > ROUNDING:
            wrong.append(mark)
    if not dimensions:
        return
    notes.add("dimensions", storey, agree=len(dimensions) - len(wrong), count=len(dimensions))
    # The unit that the plan's dimensions are in, so that one which is far out is not taken to be in another.
    usual = float(np.median([math.dist(*mark.points) / mark.value for mark in dimensions]))
    unit = min(
        units if len(wrong) < len(dimensions) / 2 else units - {METRES["in"]},
        key=lambda unit: abs(math.log(unit / usual)),
    )
    for mark in wrong:
        start, end = (tuple(point) for point in mark.points.tolist())
        storey.disputed.append(Dimension(start, end, mark.value * unit))
        notes.add("disputed", (mark.text or f"{mark.value:.6g}", math.dist(start, end)))
    if len(wrong) > max(2, len(dimensions) / 2):
        notes.add("not_to_scale", storey)


def exploded(lines: Linework) -> NDArray[np.bool_]:
    """Which segments are a dimension's: its ticks or arrows, and the lines that cross there."""
    segments = lines.segments
    found = np.zeros(len(segments), dtype=bool)
    if not len(segments):
        return found
    vectors = segments[:, 1] - segments[:, 0]
    lengths, tree = np.linalg.norm(vectors, axis=1), shapely.STRtree(shapely.linestrings(segments))
    ways = vectors / np.maximum(lengths, 1e-9)[:, None]
    short = np.flatnonzero((lengths > 0.05) & (lengths < 0.8))
    # A tick's ends touch nothing, unlike those of a hatch line.
    ends = tree.query(shapely.points(segments[short].reshape(-1, 2)), "dwithin", _ON)[0] // 2
    for tick in short[np.bincount(ends, minlength=len(short)) == 2]:
        through = tree.query(shapely.points(segments[tick].mean(axis=0)), "dwithin", _ON)
        slanted = through[np.abs(np.abs(ways[through] @ ways[tick]) - math.sqrt(0.5)) < 0.15]
        if len(slanted) >= 2:
            found[[tick, *slanted]] = True
    for fill in lines.fills:
        if (tip := _arrow_tip(shapely.get_coordinates(fill.simplify(_ON)))) is not None:
            found[tree.query(fill.buffer(_ON), "covers")] = True
            found[tree.query(fill.centroid, "dwithin", _ON)] = True
            axis = tip - shapely.get_coordinates(fill.centroid)[0]
            through = tree.query(shapely.points(tip), "dwithin", _ON)
            # An extension line runs on a little past the tip; a wall's face runs on far.
            past = np.linalg.norm(segments[through] - tip, axis=2).min(axis=1)
            found[through[(past < 0.35) & (past > _ON) & (np.abs(ways[through] @ axis) < 0.001)]] = True
            behind = tree.query(fill.buffer(_ON), "intersects")
            found[behind[np.abs(ways[behind] @ axis) > 0.999 * np.linalg.norm(axis)]] = True
    return found


def _arrow_tip(ring: Array) -> Array | None:
    if len(ring) != 4:
        return None
    sides = np.linalg.norm(np.diff(ring, axis=0), axis=1)
    base, middle, longest = np.sort(sides)
    slender = longest < 0.6 and base < 0.45 * longest and longest - middle < _ON
    return ring[(int(sides.argmin()) + 2) % 3] if slender else None
