"""A building's own axes: those that most of its walls follow."""

import math
from collections.abc import Iterable, Sequence

import numpy as np
import shapely
from numpy.typing import NDArray

from seismonorm.readers.plan.band import Band, heading
from seismonorm.readers.plan.model import Member, Wall

Array = NDArray[np.float64]


def main_angle(bands: Iterable[Band]) -> float:
    """The turn of the building, within 45° either way. A few slanted walls do not shift it."""
    found = [(math.atan2(band.uy, band.ux), band.length) for band in bands]
    if not found:
        return 0.0
    # Times four, directions at right angles become one.
    turns, weights = np.exp(4j * np.array([angle for angle, _ in found])), np.array([length for _, length in found])
    degrees = np.round(np.degrees(np.angle(turns)) / 4).astype(int) % 90
    totals = np.bincount(degrees, weights, 90)
    best = int(np.argmax(totals + 0.9 * (np.roll(totals, 1) + np.roll(totals, -1))))
    near = (degrees - best + 1) % 90 <= 2
    return float(np.angle((turns[near] * weights[near]).sum()) / 4)


def frame_angle(walls: Sequence[Wall], columns: Sequence[Member]) -> float:
    """By the walls; with none that is straight, by the rows of columns or else by the box round it all."""
    if bands := [wall.band for wall in walls if wall.straight]:
        return main_angle(bands)
    points = np.unique(shapely.get_coordinates(shapely.centroid([item.outline for item in columns])).round(4), axis=0)
    if len(points) < 2:
        shapes = shapely.geometrycollections([*(wall.shape() for wall in walls), *(item.outline for item in columns)])
        points = shapely.get_coordinates(shapely.oriented_envelope(shapes))[:2]
    places = shapely.points(points)
    one, other = shapely.STRtree(places).query_nearest(places, exclusive=True)
    steps = (points[other] - points[one]).tolist()
    return main_angle(Band(0, 0, *heading(*step), math.hypot(*step), 0) for step in steps)


def turned(points: Array, angle: float) -> Array:
    """Plan points in axes that are turned by `angle`."""
    cos, sin = math.cos(angle), math.sin(angle)
    result: Array = points @ np.array([[cos, -sin], [sin, cos]])
    return result


def direction(band: Band, long_angle: float) -> str:
    cosine = abs(band.ux * math.cos(long_angle) + band.uy * math.sin(long_angle))
    if cosine >= math.cos(math.radians(15)):
        return "longitudinal"
    return "transverse" if cosine <= math.cos(math.radians(75)) else "oblique"
