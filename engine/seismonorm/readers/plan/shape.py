"""The ground that a storey covers, and the shape of a plan."""

import itertools
import math

import numpy as np
import shapely
from shapely import Polygon

from seismonorm.readers.plan.axes import turned
from seismonorm.readers.plan.envelope import filled, joined
from seismonorm.readers.plan.frames import spans
from seismonorm.readers.plan.model import Storey

RELIEF = 0.45  # Pilasters, niches and columns that stand out no further do not shape a plan.
SMALL_PART, LARGE_PART = 0.1, 0.2  # Shares of the plan in wings or recesses. Between them, people would differ.
MOST_CORNERS = 80
SMALLEST_YARD = 25.0


def footprint(storey: Storey, angle: float) -> Polygon | None:
    """None where neither walls nor a frame go round the storey."""
    columns = [column.outline for column in storey.columns()]
    if not storey.complete and storey.elevation is None:
        return None  # Lines that made no wall may be its outer walls.
    walled = None
    if storey.closed and storey.envelope is not None:
        parts = shapely.get_parts(storey.envelope)
        walled = shapely.union_all(parts[~shapely.is_empty(shapely.buffer(parts, -0.7))])
        walled = None if walled.is_empty else walled
    outside = len(columns) - (shapely.dwithin(columns, walled, RELIEF).sum() if columns and walled else 0)
    if len(columns) < 4 or (walled and outside <= max(4, 0.25 * len(columns))):
        return walled
    floor = [member.outline for member in storey.members if member.ties and member.kind in ("beam", "slab")]
    # With no floor in the drawing, the rows of columns stand for it, but for those that may cross a yard.
    rows = spans(storey, angle)
    usual = 2.2 * float(np.median(shapely.length(rows))) if rows else 0.0
    for ties in (floor, [row for row in rows if row.length <= usual]):
        parts = shapely.buffer([*columns, *ties], 0.05, cap_style="square", join_style="mitre")
        whole = _largest(filled(shapely.union_all([*parts, joined(storey.plan_walls())])))
        body = whole.buffer(-0.6, join_style="mitre").buffer(0.6, join_style="mitre")
        # Many walls that do not close are a part of a plan, whose columns go on beyond it.
        broken = ties is not floor and not walled and sum(wall.length for wall in storey.plan_walls()) > body.length / 2
        if shapely.dwithin(columns, body, 0.6).mean() >= 0.9 and not broken:
            return body
    return walled


def _largest(shape: Polygon) -> Polygon:
    return max(shapely.get_parts(shape), key=lambda part: part.area, default=Polygon())


def may_have_yard(storey: Storey, outline: Polygon) -> bool:
    """A large space that no outer wall bounds may be open to the sky, unless a slab covers it."""
    slabs = [member.outline for member in storey.members if member.kind == "slab" and member.outline is not None]
    deep = outline.buffer(-2.0)
    spaces = outline.difference(shapely.union_all([joined(storey.plan_walls()), *slabs]))
    return any(space.area >= SMALLEST_YARD and deep.covers(space) for space in shapely.get_parts(spaces))


def plan_shape(outline: Polygon, angle: float) -> tuple[str | None, tuple[float, float] | None]:
    """The kind of shape, and bounds on the largest projection. Either is None where it is not plain."""
    shape = _smoothed(shapely.transform(outline, lambda points: turned(points, angle)))
    if shape.is_empty:
        return None, None
    box, hull = shape.envelope, shape.convex_hull
    if shape.buffer(RELIEF + 0.02, join_style="mitre").covers(box):
        return "rectangular", (0.0, 0.0)
    if shape.buffer(0.1, join_style="mitre").covers(hull):
        return "round" if 4 * math.pi * hull.area >= 0.97 * hull.length**2 else "convex", (0.0, 0.0)
    corners = shapely.get_coordinates(shapely.normalize(shape).exterior)
    sides = np.diff(corners, axis=0)
    hollow = 1 - shape.area / hull.area
    if len(sides) > MOST_CORNERS or np.abs(sides).min(axis=1).max() > 0.05:
        return "complex" if hollow >= LARGE_PART else "notched" if hollow <= SMALL_PART / 3 else None, None
    core = _core(shape)
    # Which part of an L projects from which is a matter of view, so both views bound it.
    by_core = float(np.abs(np.subtract(core.bounds, box.bounds)).max())
    by_corners = max(
        (
            float(min(np.abs(one).max(), np.abs(other).max()))
            for one, other in itertools.pairwise([*sides, sides[0]])
            if one[0] * other[1] - one[1] * other[0] > 0
        ),
        default=0.0,
    )
    wings, recesses = 1 - core.area / shape.area, 1 - shape.area / box.area
    width = min(np.ptp(corners, axis=0))
    least, most = sorted((round(by_core, 2), round(by_corners, 2)))
    small = (min(wings, recesses) <= SMALL_PART and by_corners <= 0.3 * width) or most <= 0.15 * width
    large = min(wings, recesses) >= LARGE_PART and by_corners >= 0.25 * width
    return "notched" if small else "complex" if large else None, (least if most - least > 0.03 else most, most)


def _smoothed(shape: Polygon) -> Polygon:
    for margin in (0.35, -0.7, 0.35):
        shape = shape.buffer(margin, join_style="mitre")
    return _largest(shape).simplify(0.02)


def _core(shape: Polygon) -> Polygon:
    """The largest rectangle inside a plan whose sides all follow its axes."""
    xs, ys = (np.unique(values.round(3)) for values in shapely.get_coordinates(shape).T)
    inside = shapely.contains_xy(shape, *np.meshgrid((xs[1:] + xs[:-1]) / 2, (ys[1:] + ys[:-1]) / 2, indexing="ij"))
    best = (0.0, (0.0, 0.0, 0.0, 0.0))
    for west, east in itertools.combinations(range(len(xs)), 2):
        edges = np.flatnonzero(np.diff(np.concatenate([[0], inside[west:east].all(axis=0), [0]]).astype(int)))
        for south, north in edges.reshape(-1, 2):
            best = max(
                best, ((xs[east] - xs[west]) * (ys[north] - ys[south]), (xs[west], ys[south], xs[east], ys[north]))
            )
    return shapely.box(*best[1])
