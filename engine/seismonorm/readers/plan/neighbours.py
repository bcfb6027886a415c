"""The edge of a neighbouring block, which a plan shows beyond a seam and then breaks off."""

import numpy as np
import shapely
from shapely import Polygon

from seismonorm.readers.plan.band import PARALLEL, merge
from seismonorm.readers.plan.model import Storey, Wall
from seismonorm.readers.plan.notes import Notes
from seismonorm.readers.plan.twins import Cut, Upright, find_cuts, parted, shape_of, uprights

ONE_ROW = 1.5  # No deeper than this, it is only the neighbour's end wall or last row of columns.
_EDGE = 0.7


def leave_out_neighbours(storey: Storey, notes: Notes) -> None:
    """Their walls become auxiliary, so that their ids stay in the file."""
    for cut in (cut for cut in find_cuts([storey]) if cut.alike):
        items = uprights([storey])
        shapes = [shape_of(item) for item in items]
        parts = sorted(parted(shapely.geometrycollections(shapes).convex_hull, [cut]), key=lambda part: part.area)
        if len(parts) != 2 or parts[0].area > 0.6 * parts[1].area:
            continue
        inside = shapely.area(shapely.intersection(shapes, parts[0])) > 0.9 * shapely.area(shapes)
        beyond = [item for item, within in zip(items, inside, strict=True) if within]
        if beyond and _breaks_off(beyond, cut, storey.symbols):
            walls = [item for item in beyond if isinstance(item, Wall)]
            for wall in walls:
                wall.in_storey = False
            storey.members = [member for member in storey.members if member not in beyond]
            storey.symbols = [symbol for symbol in storey.symbols if not parts[0].intersects(symbol)]
            notes.add("neighbour", storey, gap=round(cut.gap * 1000))


def _breaks_off(items: list[Upright], cut: Cut, symbols: list[Polygon]) -> bool:
    """Whether its walls run away from the seam and stop, with nothing across their ends."""

    def local(shape: Polygon) -> tuple[float, float, float]:
        points = np.array([cut.line.local(point) for point in shapely.get_coordinates(shape).tolist()])
        return points[:, 0].min(), points[:, 0].max(), np.abs(points[:, 1]).max()

    places = [local(shape_of(item)) for item in items]
    depth = max(place[2] for place in places)
    if depth <= ONE_ROW:
        return True
    width = max(place[1] for place in places) - min(place[0] for place in places)
    last = [(item, place) for item, place in zip(items, places, strict=True) if place[2] >= depth - _EDGE]
    ends = sum(isinstance(item, Wall) and item.band.sine(cut.line) > PARALLEL for item, _ in last)
    near = shapely.geometrycollections([shape_of(item) for item, _ in last]).convex_hull
    glazing = [local(symbol) for symbol in symbols if near.intersects(symbol)]
    across = merge(place[:2] for place in (*(place for _, place in last), *glazing) if place[2] >= depth - _EDGE)
    return ends >= 2 and sum(end - start for start, end in across) < 0.4 * width
