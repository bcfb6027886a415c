"""The outer outline of a storey, and which walls lie on it."""

from collections.abc import Sequence

import numpy as np
import shapely
from shapely import Polygon

from seismonorm.readers.plan.band import TOUCH
from seismonorm.readers.plan.joints import extent
from seismonorm.readers.plan.model import Storey, Wall

# Half-widths of the breaks that are closed, in turn, until the outline holds the floor.
_CLOSINGS = (0.1, 0.75, 1.6, 3.0)


def grown(walls: Sequence[Wall], margin: float) -> list[Polygon]:
    """Each wall with its openings, a little larger all round. One call makes all the shapes, which is far quicker."""
    corners = []
    for wall in walls:
        start, end = extent(wall)
        corners.append(wall.band.corners((min(start, 0.0), max(end, wall.band.length)), margin))
    shapes = zip(walls, shapely.polygons(corners) if corners else (), strict=True)
    return [shape if wall.straight else wall.shape().buffer(margin, join_style="mitre") for wall, shape in shapes]


def filled(shape: Polygon) -> Polygon:
    """Without its holes, and so without whatever stands in them."""
    parts = shapely.polygons(shapely.get_exterior_ring(shapely.get_parts(shape)))
    return parts[0] if len(parts) == 1 else shapely.union_all(parts)


def joined(walls: Sequence[Wall]) -> Polygon:
    return shapely.union_all(grown(walls, TOUCH / 2))


def find_envelope(storey: Storey) -> None:
    walls = storey.plan_walls()
    if not walls:
        return
    solid = joined(walls)
    # Columns and glazing close the outline where they stand between walls; a porch's posts stand apart.
    between = [*storey.symbols, *(member.outline for member in storey.members if member.kind == "column")]
    outline = filled(solid)
    if between:
        parts = shapely.get_parts(filled(shapely.union_all([outline, *between])))
        whole = shapely.union_all(parts[shapely.intersects(parts, solid)])
        outline = whole if whole.area > 1.1 * outline.area else outline
    hull = outline.convex_hull
    storey.envelope, storey.closed = outline, True
    if outline.area >= 0.9 * hull.area and outline.area > 1.2 * solid.area:
        return
    # Wings and recesses also leave much of the hull empty; a break shows as a room that closing wins back.
    widest = _closed(outline, _CLOSINGS[-1])
    for radius in (0.0, *_CLOSINGS):
        closed = _closed(outline, radius) if radius else outline
        if _rooms_won(widest, closed) <= 0.1 * widest.area:
            break
    storey.envelope, storey.closed = closed, radius <= _CLOSINGS[0]
    if closed.area < 0.3 * hull.area or closed.area <= 1.2 * solid.area:
        storey.envelope, storey.closed = hull, False
    if not storey.closed:
        storey.rooms = _closed(outline, _CLOSINGS[1])


def _closed(outline: Polygon, radius: float) -> Polygon:
    with np.errstate(invalid="ignore"):  # A mitre between edges in line divides zero by zero, to no harm.
        swollen = filled(outline.buffer(radius, join_style="mitre"))
        return swollen.buffer(-radius, join_style="mitre").union(outline)


def _rooms_won(widest: Polygon, closed: Polygon) -> float:
    """The area that wider closing adds behind a mouth narrower than itself. A recess has no such mouth."""
    won, edge = 0.0, widest.boundary.buffer(TOUCH)
    for part in shapely.get_parts(widest.difference(closed)):
        if part.area > 1.0:
            mouth = part.boundary.intersection(edge).length
            box = shapely.get_coordinates(part.minimum_rotated_rectangle)
            sides = [float(((box[index + 1] - box[index]) ** 2).sum() ** 0.5) for index in (0, 1)]
            if not any(abs(mouth - side) < 0.1 * side for side in sides):
                won += part.area
    return won


def on_envelope(wall: Wall, envelope: Polygon, reach: float) -> bool:
    """Whether a good part of one face is within `reach` of the open air."""
    if not wall.straight:
        rim = wall.shape().buffer(reach).boundary
        return bool(rim.difference(envelope).length > 0.25 * rim.length)
    band = wall.band
    count = max(3, min(24, int(band.length / 0.5)))
    # The ends are left out: a cross wall that reaches the facade is not exterior.
    inset = min(0.3, band.length / 4)
    places = [inset + (band.length - 2 * inset) * (index + 0.5) / count for index in range(count)]
    points = [band.at(along, side * (band.thickness / 2 + reach)) for side in (-1, 1) for along in places]
    outside = int((~shapely.contains_xy(envelope, points)).sum())
    return outside >= 0.3 * count or outside * band.length / count >= 2.0
