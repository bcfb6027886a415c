"""Where an underlay lies under the plan, and how well its scale is known."""

import math
from typing import NamedTuple

from seismonorm.readers.traced.fields import Entry, in_metres

# x = a·u + c·v + e and y = b·u + d·v + f, as in SVG.
Matrix = tuple[float, float, float, float, float, float]


class Placement(NamedTuple):
    scale: float  # Metres in a unit of the underlay: a point of a PDF, or a pixel.
    point: float  # How far off a traced point may be, in metres.
    origin: float  # The same for the point that the axes start from.
    stretch: float  # How far off the scale may be, as a share.
    mismatch: float  # By what share the dimensions disagree; 0 where the resolution explains it.
    matrix: Matrix  # From the underlay, whose v runs down, to the plan.


def placement_of(underlay: Entry) -> Placement | None:
    """None until a dimension gives the scale. The longest sets it, and the others check it."""
    measured = []
    for dimension in sorted(underlay.get("dimensions", ()), key=lambda item: -item["length"]):
        apart = math.dist(dimension["from"], dimension["to"])
        noise = 2 * (underlay["resolution"] + dimension.get("doubt", 0)) / apart
        measured.append((in_metres(dimension["length"]) / apart, noise))
    if not measured:
        return None
    (scale, own), mismatch = measured[0], 0.0
    stretch = own
    for other, noise in measured[1:]:
        if (off := abs(other / scale - 1)) > own + noise:
            stretch, mismatch = max(stretch, off + noise), max(mismatch, off)
    turn, (u, v) = math.radians(underlay.get("turn", 0)), underlay.get("origin", (0, 0))
    cos, sin = scale * math.cos(turn), scale * math.sin(turn)
    matrix = cos, sin, sin, -cos, -(cos * u + sin * v), cos * v - sin * u
    point = scale * underlay["resolution"]
    return Placement(scale, point, point + scale * underlay.get("doubt", 0), stretch, mismatch, matrix)


def product(outer: Matrix, inner: Matrix) -> Matrix:
    """The map that applies `inner`, then `outer`."""
    (a, b, c, d, e, f), (g, h, i, j, k, m) = outer, inner
    return a * g + c * h, b * g + d * h, a * i + c * j, b * i + d * j, a * k + c * m + e, b * k + d * m + f


def inverse(matrix: Matrix) -> Matrix:
    a, b, c, d, e, f = matrix
    size = a * d - b * c
    return d / size, -b / size, -c / size, a / size, (c * f - d * e) / size, (b * e - a * f) / size


def mapped(matrix: Matrix, x: float, y: float) -> tuple[float, float]:
    a, b, c, d, e, f = matrix
    return a * x + c * y + e, b * x + d * y + f
