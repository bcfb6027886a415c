"""Finds how far a scan is skewed, and its level and upright lines, so that it can be snapped to as a PDF is."""

import math

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from seismonorm.readers.plan.axes import Array
from seismonorm.readers.traced.underlays import Underlay

WORKING_PIXELS = 40_000_000
MOST_LINES = 100_000
MOST_SKEW = 5.0


def _threshold(picture: Image.Image) -> int:
    """The shade that best parts ink from paper, by Otsu's method."""
    counts = np.array(picture.histogram(), dtype=float)
    dark, total = counts.cumsum(), (counts * np.arange(256)).cumsum()
    spread = (total[-1] * dark - total * dark[-1]) ** 2 / np.maximum(dark * (dark[-1] - dark), 1)
    return int(np.flatnonzero(spread >= 0.999 * spread.max()).mean())


def _whole(underlay: Underlay, width: int) -> Image.Image:
    return underlay.picture((0, 0, *underlay.size), max(1, width)).convert("L")


def find_turn(underlay: Underlay) -> float:
    """The turn, in degrees anticlockwise, at which the ink gathers most sharply into rows and columns."""
    picture = _whole(underlay, round(underlay.size[0] * min(1 / underlay.resolution, 2500 / max(underlay.size))))
    down, across = np.nonzero(np.asarray(picture) <= _threshold(picture))
    if not 100 <= len(down) <= 0.5 * picture.width * picture.height:
        return 0.0
    chosen = np.random.default_rng(0).permutation(len(down))[:150_000]
    # Spread within their pixels, the points do not favour the turn of the pixels' own rows.
    down, across = np.array([down[chosen], across[chosen]]) + np.random.default_rng(0).random((2, len(chosen)))

    def sharpness(turn: float) -> float:
        cos, sin = math.cos(math.radians(turn)), math.sin(math.radians(turn))
        places = (across * cos + down * sin, down * cos - across * sin)
        return sum(float((np.bincount((own - own.min()).astype(int)).astype(float) ** 2).sum()) for own in places)

    best = 0.0
    for reach, step in ((MOST_SKEW, 0.2), (0.2, 0.02), (0.02, 0.005)):
        best = max((best + np.arange(-reach, reach + step / 2, step)).tolist(), key=sharpness)
    return round(best, 3) + 0.0 if abs(best) > 0.012 else 0.0


def _rows(ink: NDArray[np.uint8], shortest: int) -> Array:
    """Level lines, as rows of start, end and level. A stroke gives its middle; a filled band gives both its edges."""
    from scipy import ndimage

    # Breaks of a pixel or two, along a line or between two, are the scanner's.
    ink = ndimage.grey_closing(ink, 3)
    runs = ndimage.maximum_filter1d(ndimage.minimum_filter1d(ink, shortest, axis=1), shortest, axis=1)
    steps = np.diff(runs.astype(np.int8).T, axis=1, prepend=0, append=0)
    (places, tops), (_, bottoms) = np.nonzero(steps > 0), np.nonzero(steps < 0)
    if not len(places):
        return np.empty((0, 3))
    pen = float(np.quantile(bottoms - tops, 0.25))
    thin = bottoms - tops <= min(max(3 * pen, 4), shortest * 0.7)
    inset = min(pen, shortest / 4) / 2
    middles = (tops + bottoms) / 2
    # Glazing lines that have run together show only as one bold stroke.
    bold = (bottoms - tops > 2 * pen) & (bottoms - tops <= 5 * pen)
    edges = np.concatenate([tops[~thin] + inset, bottoms[~thin] - inset])
    found = [(places[thin], middles[thin]), (np.tile(places[~thin], 2), edges), (places[bold], middles[bold])]
    return np.concatenate([_joined(*own, ink.shape, shortest / 2, inset) for own in found])


def _joined(columns: NDArray[np.intp], levels: Array, shape: tuple[int, ...], shortest: float, inset: float) -> Array:
    """The lines that neighbouring points make."""
    from scipy import ndimage

    if not len(columns):
        return np.empty((0, 3))
    cells = levels.astype(int), columns.astype(int)
    marks = np.zeros((shape[0] + 1, shape[1]), dtype=bool)
    marks[cells] = True
    labels = ndimage.label(marks, np.ones((3, 3)))[0][cells]
    index = np.unique(labels)
    start, end = ndimage.minimum(columns, labels, index), ndimage.maximum(columns, labels, index) + 1
    # A line that wanders is no better known than that, so it is not offered.
    steady = (end - start >= shortest) & (ndimage.standard_deviation(levels, labels, index) <= 0.8)
    rows: Array = np.stack([start + inset, end - inset, ndimage.mean(levels, labels, index)], axis=1)[steady]
    return rows


def find_lines(underlay: Underlay, turn: float) -> Array:
    picture = _whole(underlay, round(underlay.size[0] / underlay.resolution))
    level = picture.rotate(turn, Image.Resampling.BILINEAR, expand=True, fillcolor=255)
    ink = (np.asarray(level) <= _threshold(picture)).astype(np.uint8)
    shortest = max(9, max(picture.size) // 400) | 1
    with np.errstate(all="ignore"):
        rows, columns = _rows(ink, shortest), _rows(np.ascontiguousarray(ink.T), shortest)
    lines = np.concatenate([rows[:, [0, 2, 1, 2]], columns[:, [2, 0, 2, 1]]])
    lines = lines[np.argsort(-np.abs(lines[:, 2:] - lines[:, :2]).sum(axis=1))[:MOST_LINES]]
    cos, sin = math.cos(math.radians(turn)), math.sin(math.radians(turn))
    points = (lines.reshape(-1, 2) - np.array(level.size) / 2) @ [[cos, sin], [-sin, cos]] + np.array(picture.size) / 2
    found: Array = (points * np.divide(underlay.size, picture.size)).reshape(-1, 4)
    return found
