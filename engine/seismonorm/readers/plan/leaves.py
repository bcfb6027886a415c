"""Walls of several leaves that are drawn as separate walls: which leaf is the wall, and which only face it."""

from collections.abc import Mapping
from dataclasses import replace

import shapely

from seismonorm.readers.plan.band import PARALLEL, merge, overlap
from seismonorm.readers.plan.envelope import on_envelope
from seismonorm.readers.plan.joints import extent
from seismonorm.readers.plan.model import Storey, Wall

WIDEST_CAVITY = 0.21
THINNEST_BACKING = 0.095


def find_leaves(storey: Storey, limit: float, chosen: Mapping[Wall, bool]) -> dict[Wall, list[Wall]]:
    """Marks each leaf, and returns the walls that it faces. Two walls over `limit` thick are twins at a seam."""
    walls = [wall for wall in storey.plan_walls() if wall.straight]
    tree = shapely.STRtree([wall.shape() for wall in walls])

    def strength(wall: Wall) -> tuple[bool, bool, float, bool]:
        outer = storey.envelope is not None and on_envelope(wall, storey.envelope, 0.05)
        return not wall.light, bool(wall.said_bearing), round(wall.band.thickness, 2), not outer

    found = {}
    for wall in walls:
        thick = wall.band.thickness >= limit - 0.0005 and not wall.light
        if thick or chosen.get(wall, wall.facts.get("load_bearing")) is True:
            continue
        near = [walls[index] for index in sorted(tree.query(wall.shape(), "dwithin", WIDEST_CAVITY))]
        backing = [other for other in near if _beside(wall, other) and strength(other) > strength(wall)]
        own = extent(wall)
        spans = merge(wall.band.span_of(other.band, extent(other)) for other in backing)
        if sum(max(0.0, overlap(span, own)) for span in spans) >= 0.7 * (own[1] - own[0]):
            wall.leaf, found[wall] = True, backing
    for leaf, backing in found.items():
        for wall in backing:
            _open_through(leaf, wall)
    return found


def _beside(leaf: Wall, other: Wall) -> bool:
    band = leaf.band
    if other.light or other.low or other.band.thickness < THINNEST_BACKING or band.sine(other.band) > PARALLEL:
        return False
    if leaf.heights and other.heights and overlap(leaf.heights, other.heights) < 0.3:
        return False
    return not band.in_line(other.band) and overlap(band.span_of(other.band, extent(other)), extent(leaf)) > 0.05


def _open_through(leaf: Wall, wall: Wall) -> None:
    """A door or window is often cut in only one of the leaves."""
    for opening in leaf.openings:
        span = wall.band.span_of(leaf.band, opening.span)
        inside = overlap(span, wall.solid) > 0.9 * (span[1] - span[0])
        if opening.global_id and inside and all(overlap(span, known.span) <= 0 for known in wall.openings):
            wall.openings.append(replace(opening, key=opening.key + wall.key, span=span, sizes=dict(opening.sizes)))
