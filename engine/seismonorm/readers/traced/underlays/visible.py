"""Keeps the parts of a PDF's lines that can be seen. Drawing programs mask and clip lines rather than trim them."""

import math

import numpy as np
from PIL import ImageFilter

from seismonorm.readers.plan.axes import Array
from seismonorm.readers.traced.underlays import Underlay

MOST_PIXELS = 16_000_000
MOST_SAMPLES = 4_000_000
FINEST = 0.25  # Points to a pixel.
PAPER = 245
LEAST_BREAK = 3  # Samples.


def visible_parts(underlay: Underlay, lines: Array) -> Array:
    width, height = underlay.size
    ends = lines.reshape(-1, 2, 2)
    lines = lines[((ends.max(axis=1) >= 0) & (ends.min(axis=1) <= underlay.size)).all(axis=1)]
    lengths = np.hypot(*(lines[:, 2:] - lines[:, :2]).T)
    sound = lengths < 10 * (width + height)
    lines, lengths = lines[sound], lengths[sound]
    if not len(lines):
        return np.empty((0, 4))
    pixel = max(FINEST, math.sqrt(width * height / MOST_PIXELS))
    picture = underlay.picture((0, 0, width, height), max(1, round(width / pixel))).convert("L")
    ink = np.asarray(picture.point(lambda shade: 255 * (shade < PAPER)).filter(ImageFilter.BoxBlur(1))) > 0
    counts = (lengths / max(pixel, lengths.sum() / MOST_SAMPLES)).astype(int) + 2
    owner, firsts = np.repeat(np.arange(len(lines)), counts), counts.cumsum() - counts
    share = (np.arange(len(owner)) - firsts[owner]) / (counts[owner] - 1)
    points = lines[owner, :2] + share[:, None] * (lines[owner, 2:] - lines[owner, :2])
    across, down = (points * np.divide(picture.size, underlay.size)).astype(int).T
    inside = (across >= 0) & (across < picture.width) & (down >= 0) & (down < picture.height)
    seen = np.flatnonzero(inside)[ink[down[inside], across[inside]]]
    if not len(seen):
        return np.empty((0, 4))
    breaks = np.flatnonzero((np.diff(seen) > LEAST_BREAK) | (np.diff(owner[seen]) > 0))
    starts, stops = seen[np.r_[0, breaks + 1]], seen[np.r_[breaks, -1]]
    # What is left of a hidden line where others cross it is no line.
    kept = (stops - starts > 3 * LEAST_BREAK) | (stops - starts == counts[owner[starts]] - 1)
    return np.hstack([points[starts[kept]], points[stops[kept]]])
