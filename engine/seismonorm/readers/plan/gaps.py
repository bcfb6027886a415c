"""Openings that show only as a gap between the end of one wall and the next wall."""

import shapely

from seismonorm.readers.plan.band import TOUCH, Band, Span, merge, overlap
from seismonorm.readers.plan.joints import CROSSES, Joints, extent
from seismonorm.readers.plan.model import Opening, Storey, Wall
from seismonorm.readers.plan.notes import Notes

NARROWEST = 0.3
WIDEST_BARE = 2.5  # A wider gap with nothing in it is a room's open side...
WIDEST_BARE_OUTSIDE = 6.0  # ...unless it is in the facade.
WIDEST = 12.0


def find_gaps(storey: Storey, notes: Notes) -> None:
    """Adds each such opening to the wall that it follows."""
    walls = storey.plan_walls()
    joints = Joints(walls)
    # A wall below or above the cutting plane is a sill or a lintel, and vouches for a gap as a door does.
    symbols = shapely.STRtree([*storey.symbols, *(wall.shape() for wall in walls if not wall.cut)])
    taken: list[tuple[Band, Span]] = []
    ends = [(wall, at, sign) for wall in joints.walls for at, sign in zip(extent(wall), (-1, 1), strict=True)]
    for wall, at, sign in sorted(ends, key=lambda end: -end[0].band.thickness):
        band = wall.band
        crossing = joints.crossing_at(wall, at)
        start = sign * max([sign * at, *(sign * edge for _, span in crossing for edge in span)])
        ahead = _next_wall(joints, wall, start, sign, {other for other, _ in crossing})
        if ahead is None:
            continue
        other, end = ahead
        span = (min(start, end), max(start, end))
        if span[1] - span[0] < NARROWEST or any(
            band.in_line(known) and overlap(span, band.span_of(known, place)) > TOUCH for known, place in taken
        ):
            continue
        shown = _shown(symbols, band, span)
        if not shown and not _bare_opening(joints, wall, other, span, _braced(crossing), end):
            continue
        taken.append((band, span))
        opening = Opening(key=f"{wall.key}{'<>'[sign > 0]}", span=span)
        wall.openings.append(opening)
        if not shown:
            notes.add("gap_openings", opening)


def _next_wall(joints: Joints, wall: Wall, start: float, sign: int, passed: set[Wall]) -> tuple[Wall, float] | None:
    band, best = wall.band, None
    for other in joints.near(band, (start, start + sign * WIDEST)):
        if other is wall or other in passed:
            continue
        if band.sine(other.band) > CROSSES:
            low, high = band.crossing(other.band)
        else:
            low, high = band.span_of(other.band, extent(other))
        near, far = (low, high) if sign > 0 else (high, low)
        if sign * (far - start) <= TOUCH:
            continue
        # Where two are equally near, the one in line is what the gap leads to.
        rank = sign * (near - start) - (2 * TOUCH if band.in_line(other.band) else 0)
        if best is None or rank < best[0]:
            best = (rank, other, near if sign * (near - start) > 0 else start)
    return best[1:] if best else None


def _shown(symbols: shapely.STRtree, band: Band, span: Span) -> bool:
    """Whether doors, windows or sills fill most of a gap's width."""
    width = span[1] - span[0]
    region = band.polygon((span[0] + 0.06, span[1] - 0.06), 0.05)
    covered = []
    for index in symbols.query(region, "intersects"):
        points = shapely.get_coordinates(symbols.geometries[index].intersection(region)).tolist()
        if along := [band.local(point)[0] for point in points]:
            covered.append((min(along), max(along)))
    return sum(end - start for start, end in merge(covered)) >= 0.6 * width


def _braced(crossing: list[tuple[Wall, Span]]) -> bool:
    """A short return is part of a jamb."""
    return any(other.length > 1.0 for other, _ in crossing)


def _bare_opening(joints: Joints, wall: Wall, other: Wall, span: Span, braced: bool, end: float) -> bool:
    band, width = wall.band, span[1] - span[0]
    if not band.in_line(other.band) or width > WIDEST_BARE_OUTSIDE or band.thickness < 0.07:
        return False
    far_end = other.band.local(band.at(end))[0]
    if braced and _braced(joints.crossing_at(other, far_end)):
        return False  # Corners on both sides: a corridor, a recess or a seam.
    return width <= WIDEST_BARE or _faces_outside(joints, band, span)


def _faces_outside(joints: Joints, band: Band, span: Span) -> bool:
    middle = (span[0] + span[1]) / 2
    rays = [[band.at(middle, side * band.thickness), band.at(middle, side * 1000)] for side in (-1, 1)]
    return any(not len(joints.tree.query(ray, "intersects")) for ray in shapely.linestrings(rays))
