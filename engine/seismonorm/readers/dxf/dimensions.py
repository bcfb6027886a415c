"""Holds a plan against its own dimensions, and tells exploded ones from walls."""

import math
from collections.abc import Iterator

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
    for point, way, barbs in _open_arrows(segments, tree):
        found[barbs] = True
        head = shapely.multipoints(segments[barbs].reshape(-1, 2)).convex_hull
        found[_at_arrow(point, way, head, ways, tree)] = True
    for fill in lines.fills:
        if (tip := _arrow_tip(shapely.get_coordinates(fill.simplify(_ON)))) is not None:
            found[tree.query(fill.buffer(_ON), "covers")] = True
            found[tree.query(fill.centroid, "dwithin", _ON)] = True
            axis = tip - shapely.get_coordinates(fill.centroid)[0]
            found[_at_arrow(tip, axis / np.linalg.norm(axis), fill, ways, tree)] = True
    return found


def _at_arrow(tip: Array, way: Array, head: shapely.Polygon, ways: Array, tree: shapely.STRtree) -> list[int]:
    """The dimension line and the extension line of an arrow."""
    through = tree.query(shapely.points(tip), "dwithin", _ON)
    # An extension line runs on a little past the tip; a wall's face runs on far.
    ends = shapely.get_coordinates(tree.geometries[through]).reshape(-1, 2, 2)
    past = np.linalg.norm(ends - tip, axis=2).min(axis=1)
    across = through[(past < 0.35) & (past > _ON) & (np.abs(ways[through] @ way) < 0.01)]
    behind = tree.query(head, "dwithin", _ON)
    return [*across.tolist(), *behind[np.abs(ways[behind] @ way) > 0.999].tolist()]


def _open_arrows(segments: Array, tree: shapely.STRtree) -> Iterator[tuple[Array, Array, list[int]]]:
    """The tip, the heading and the lines of each arrow that is drawn as two barbs, with or without a base."""
    lengths = np.linalg.norm(segments[:, 1] - segments[:, 0], axis=1)
    short = np.flatnonzero((lengths > 0.02) & (lengths < 0.6))
    ends = segments[short].reshape(-1, 2)
    points = shapely.points(ends)
    met = np.bincount(tree.query(points, "dwithin", _ON)[0], minlength=len(ends))
    pairs = shapely.STRtree(points).query(points, "dwithin", _ON)
    for one, other in pairs.T[pairs[0] < pairs[1]].tolist():
        barbs, tip, tails = short[[one // 2, other // 2]].tolist(), ends[one], ends[[one ^ 1, other ^ 1]]
        length, spread = float(lengths[barbs[0]]), math.dist(*tails)
        if abs(length - lengths[barbs[1]]) > _ON or not 0.1 * length < spread < 1.45 * length:
            continue
        middle = tails.mean(axis=0)
        way = (tip - middle) / math.dist(tip, middle)
        near = tree.query(shapely.points(middle), "dwithin", _ON)
        base = near[np.abs(lengths[near] - spread) < _ON].tolist() if spread < 0.6 * length else []
        shaft = np.abs((segments[near, 1] - segments[near, 0]) @ way) > 0.999 * lengths[near]
        # The barbs touch nothing else, unlike the faces of a mitred corner.
        if shaft.any() and met[one ^ 1] == met[other ^ 1] == 1 + len(base):
            yield tip, way, barbs + base


def _arrow_tip(ring: Array) -> Array | None:
    if len(ring) != 4:
        return None
    sides = np.linalg.norm(np.diff(ring, axis=0), axis=1)
    base, middle, longest = np.sort(sides)
    slender = longest < 0.6 and base < 0.45 * longest and longest - middle < _ON
    return ring[(int(sides.argmin()) + 2) % 3] if slender else None
