"""A straight strip in plan, and intervals along it. All sizes are in metres."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

import shapely
from shapely import Polygon

Point = tuple[float, float]
Span = tuple[float, float]

TOUCH = 0.015  # Faces this close are joined; the narrowest real seam is wider.
PARALLEL = math.sin(math.radians(1.5))


@dataclass(frozen=True, slots=True)
class Band:
    """Its axis starts at (x, y) and runs along the unit vector (ux, uy)."""

    x: float
    y: float
    ux: float
    uy: float
    length: float
    thickness: float

    @staticmethod
    def across(ux: float, uy: float, along: Span, faces: Span) -> "Band":
        """From its ends and faces, given in axes that are turned to (ux, uy) about the origin."""
        middle = (faces[0] + faces[1]) / 2
        x, y = along[0] * ux - middle * uy, along[0] * uy + middle * ux
        return Band(x, y, ux, uy, along[1] - along[0], faces[1] - faces[0])

    def at(self, along: float, aside: float = 0.0) -> Point:
        return self.x + along * self.ux - aside * self.uy, self.y + along * self.uy + aside * self.ux

    def local(self, point: Point) -> Point:
        """A point as (along the axis, to the left of it)."""
        dx, dy = point[0] - self.x, point[1] - self.y
        return dx * self.ux + dy * self.uy, dy * self.ux - dx * self.uy

    def sine(self, other: "Band") -> float:
        return abs(self.ux * other.uy - self.uy * other.ux)

    def corners(self, span: Span | None = None, margin: float = 0.0) -> list[Point]:
        start, end = span or (0.0, self.length)
        start, end, half = start - margin, end + margin, self.thickness / 2 + margin
        return [self.at(start, -half), self.at(end, -half), self.at(end, half), self.at(start, half)]

    def polygon(self, span: Span | None = None, margin: float = 0.0) -> Polygon:
        return shapely.polygons(self.corners(span, margin))

    def span_of(self, other: "Band", span: Span | None = None) -> Span:
        """Where a stretch of another band's axis falls along this one."""
        first, second = (self.local(other.at(along))[0] for along in span or (0.0, other.length))
        return min(first, second), max(first, second)

    def in_line(self, other: "Band") -> bool:
        """Whether the two lie in one line, sharing at least half of the thinner one's thickness."""
        if self.sine(other) > PARALLEL:
            return False
        aside = min((self.local(other.at(along))[1] for along in (0.0, other.length)), key=abs)
        return abs(aside) <= max(self.thickness, other.thickness) / 2

    def crossing(self, other: "Band") -> Span:
        """Where this axis enters and leaves the faces of a band that is not parallel, were both endless."""
        aside = other.local((self.x, self.y))[1]
        rate = self.uy * other.ux - self.ux * other.uy
        first, second = (-other.thickness / 2 - aside) / rate, (other.thickness / 2 - aside) / rate
        return min(first, second), max(first, second)

    def part(self, span: Span) -> "Band":
        return Band(*self.at(span[0]), self.ux, self.uy, span[1] - span[0], self.thickness)


def heading(dx: float, dy: float) -> Point:
    """A line's unit vector, the same whichever way the line was drawn."""
    length = math.hypot(dx, dy)
    # The flip lies at an odd angle, along which walls seldom run.
    sign = 1.0 if dx + 0.37 * dy >= 0 else -1.0
    return sign * dx / length, sign * dy / length


def overlap(first: Span, second: Span) -> float:
    """The shared length; the gap, negated, when they are apart."""
    return min(first[1], second[1]) - max(first[0], second[0])


def merge(spans: Iterable[Span], gap: float = TOUCH) -> list[Span]:
    merged: list[Span] = []
    for start, end in sorted(spans):
        if merged and start <= merged[-1][1] + gap:
            merged[-1] = (merged[-1][0], max(merged[-1][1], end))
        else:
            merged.append((start, end))
    return merged


def subtract(spans: Iterable[Span], cuts: Iterable[Span]) -> list[Span]:
    left, holes = [], merge(cuts, 0.0)
    for start, end in spans:
        for low, high in holes:
            if high > start and low < end:
                if low > start:
                    left.append((start, low))
                start = high
        if start < end:
            left.append((start, end))
    return left
