"""The length and width of a block."""

import math
from typing import NamedTuple

import numpy as np
import shapely
from shapely import Polygon

from seismonorm.readers.plan.axes import Array, frame_angle, turned
from seismonorm.readers.plan.band import TOUCH
from seismonorm.readers.plan.blocks import Block
from seismonorm.readers.plan.envelope import grown
from seismonorm.readers.plan.joints import groups
from seismonorm.readers.plan.model import Storey, Wall

APART = 0.3


class Size(NamedTuple):
    length: float
    width: float
    long_angle: float
    points: Array
    framed: bool
    detached: list[Wall]  # Walls that stand outside the rest and touch nothing, as garden walls do.
    least: tuple[float, float]  # The length and width without them.


def measure_block(block: Block) -> Size:
    """Over the outer faces of the walls and columns above ground."""
    storeys = block.above_ground()
    walls = [wall for storey in storeys for wall in storey.plan_walls() if wall not in block.bridges]
    posts = [column for storey in storeys for column in storey.columns()]
    shapes, columns = [wall.shape() for wall in walls], [column.outline for column in posts]
    framed = bool(columns) and _hull(shapes + columns).area > 1.3 * _hull(shapes).area
    if framed:
        shapes += columns  # A frame, not the posts of a porch.
    points = shapely.get_coordinates(shapes or [wall.shape() for storey in storeys for wall in storey.walls])
    angle = frame_angle(walls or ([] if posts else [wall for storey in storeys for wall in storey.walls]), posts)
    # A column that a wall runs up to is part of the building's edge.
    built_in = (
        [columns[index] for index in set(shapely.STRtree(columns).query(shapes, "dwithin", TOUCH)[1].tolist())]
        if shapes
        else []
    )
    edge = shapely.get_coordinates(built_in)
    along, across = np.ptp(turned(np.vstack([points, edge]), angle), axis=0).tolist()
    long_angle = angle if along >= across - 0.001 else angle + math.pi / 2
    length, width = least = max(along, across), min(along, across)
    if detached := [] if framed else _detached(walls, storeys):
        rest = np.vstack([shapely.get_coordinates([wall.shape() for wall in walls if wall not in detached]), edge])
        sides = np.ptp(turned(rest, angle), axis=0).tolist()
        least = max(sides), min(sides)
        if length - least[0] < 0.001 and width - least[1] < 0.001:
            detached = []
    return Size(length, width, long_angle, points, framed or len(columns) >= 4, detached, least)


def _hull(shapes: list[Polygon]) -> Polygon:
    return shapely.geometrycollections(shapes or [Polygon()]).convex_hull


def _detached(walls: list[Wall], storeys: list[Storey]) -> list[Wall]:
    if not walls:
        return []
    ties = [member.outline for storey in storeys for member in storey.members if member.ties]
    shapes = [*grown(walls, APART / 2), *ties]
    linked = groups(range(len(shapes)), shapely.STRtree(shapes).query(shapes, "intersects").T.tolist())
    sets = [[walls[index] for index in group if index < len(walls)] for group in linked]
    total = sum(wall.length for wall in walls)
    small = [group for group in sets if group and sum(wall.length for wall in group) < 0.15 * total]
    loose = {wall for group in small for wall in group}
    if not loose or sum(wall.length for wall in loose) > 0.3 * total:
        return []
    body = _hull(grown([wall for wall in walls if wall not in loose], 0.0))
    outside = [group for group in small if _share_within(group, body) < 0.2]
    return [wall for group in outside for wall in group]


def _share_within(walls: list[Wall], body: Polygon) -> float:
    shapes = [wall.shape() for wall in walls]
    return float(shapely.area(shapely.intersection(shapes, body)).sum() / shapely.area(shapes).sum())
