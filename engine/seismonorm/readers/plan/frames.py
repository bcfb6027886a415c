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
    walls, inside = shapely.STRtree(bearing), footprint.buffer(IN_A_ROW) if footprint is not None else None
    lengths = []
    for span in spans(storey, angle):
        middle = shapely.LineString([span.interpolate(at, normalized=True) for at in (0.2, 0.8)])
        if (inside is None or inside.covers(span)) and not walls.query(middle, "intersects").size:
            lengths.append(float(np.abs(np.diff(turned(shapely.get_coordinates(span), angle), axis=0)).max()))
    if not (lengths := [length for length in lengths if length >= NEAREST]):
        return None
    usual = math.inf if footprint is not None else 2.2 * float(np.median(lengths))
    return max(length for length in lengths if length <= usual), max(lengths)
