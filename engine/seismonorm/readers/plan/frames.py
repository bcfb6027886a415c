"""The grid of a frame: the spans between neighbouring columns."""

import math

import numpy as np
import shapely
from shapely import LineString, Polygon

from seismonorm.readers.plan.axes import turned
from seismonorm.readers.plan.model import Storey

IN_A_ROW = 0.6  # Edge columns are often set in from the axis by half of their section.
NEAREST = 1.2


def spans(storey: Storey, angle: float) -> list[LineString]:
    """From each column to the next in its row, both ways."""
    centres = shapely.get_coordinates(shapely.centroid([column.outline for column in storey.columns()]))
    points, found = turned(centres, angle), []
    for along in (0, 1):
        for index, point in enumerate(points):
            ahead = points[:, along] - point[along]
            ahead[(ahead < IN_A_ROW) | (np.abs(points[:, 1 - along] - point[1 - along]) > IN_A_ROW)] = math.inf
            if math.isfinite(ahead.min()):
                found.append(LineString([centres[index], centres[ahead.argmin()]]))
    return found


def column_spacing(storey: Storey, angle: float, footprint: Polygon | None) -> tuple[float, float] | None:
    """The least and the most that the largest spacing can be. A very long span may lie across a yard."""
    bearing = [wall.shape() for wall in storey.plan_walls() if wall.bearing and not wall.exterior]
    if not (rows := spans(storey, angle)):
        return None
    ends = shapely.get_coordinates(rows).reshape(-1, 2, 2)
    steps = ends[:, 1] - ends[:, 0]
    sizes = np.abs(turned(steps, angle)).max(axis=1)
    free = sizes >= NEAREST
    middles = shapely.linestrings(ends + np.stack([0.2 * steps, -0.2 * steps], axis=1))
    free[shapely.STRtree(bearing).query(middles, "intersects")[0]] = False
    if footprint is not None:
        free &= shapely.covers(footprint.buffer(IN_A_ROW), rows)
    if not (lengths := sizes[free].tolist()):
        return None
    usual = math.inf if footprint is not None else 2.2 * float(np.median(lengths))
    # In a grid, at least half of the columns have a neighbour ahead each way. In a skew one, spans are missed.
    ways = np.bincount(np.abs(turned(steps, angle)).argmax(axis=1), minlength=2)
    most = max(lengths) if ways.min() >= 0.3 * len(storey.columns()) else math.inf
    return max(length for length in lengths if length <= usual), most
