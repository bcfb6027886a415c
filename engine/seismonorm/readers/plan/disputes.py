"""Where a dimension states another size than is drawn, the size is only known to lie between the two."""

import math
from collections.abc import Iterator
from typing import Any

import shapely
from shapely import Polygon

from seismonorm.readers.plan.band import TOUCH, Band
from seismonorm.readers.plan.blocks import Block
from seismonorm.readers.plan.lengths import between
from seismonorm.readers.plan.model import Dimension, Storey
from seismonorm.readers.plan.size import Size

FARTHEST = 5.0  # From a dimension to what it measures.
# An element's facts, the name and value of one of its sizes, and its outline.
Measured = tuple[dict[str, Any], str, float, Polygon]


def widen_disputed(block: Block, size: Size) -> None:
    if not any(storey.disputed for storey in block.storeys):
        return
    whole = shapely.multipoints(size.points).convex_hull
    own = [(block.facts, "length", size.length, whole), (block.facts, "width", size.width, whole)]
    for storey in (storey for storey in block.storeys if storey.disputed):
        for facts, name, value, shape in (*(own if block.whole else ()), *_measured(storey)):
            if stated := [item.stated for item in storey.disputed if _measures(item, value, shape)]:
                facts[name] = between(min(value, *stated), max(value, *stated))


def _measured(storey: Storey) -> Iterator[Measured]:
    for wall in storey.walls:
        yield wall.facts, "thickness", wall.band.thickness, wall.shape()
        yield wall.facts, "length", wall.length, wall.shape()
        for opening in wall.openings:
            yield opening.facts, "width", opening.span[1] - opening.span[0], wall.shape_of(opening)
    for element in (*(pier for wall in storey.walls for pier in wall.piers), *storey.members):
        if element.outline is not None:
            yield from ((element.facts, name, value, element.outline) for name, value in element.sizes.items())


def _measures(dimension: Dimension, value: float, shape: Polygon) -> bool:
    (x0, y0), (x1, y1), drawn = dimension.start, dimension.end, math.dist(dimension.start, dimension.end)
    if abs(drawn - value) > TOUCH or shape.distance(shapely.linestrings([(x0, y0), (x1, y1)])) > FARTHEST:
        return False
    line = Band(x0, y0, (x1 - x0) / drawn, (y1 - y0) / drawn, drawn, 0.0)
    along = [line.local(point)[0] for point in shapely.get_coordinates(shape).tolist()]
    return abs(min(along)) <= TOUCH and abs(max(along) - drawn) <= TOUCH
