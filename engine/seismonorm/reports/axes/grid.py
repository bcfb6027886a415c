"""The axes of one building under the reviewer's names for them, and where an outline lies among them."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from seismonorm.facts.base import Axis, Element
from seismonorm.records.annotations import NO_AXIS
from seismonorm.reports.axes.generated import generated_axes
from seismonorm.reports.axes.shapes import PARALLEL, Point, between_lines, heading, middle, normal, span

# In metres. An axis this near a face still runs along the element, and an end may pass an axis by half a wall.
_NEAR, _OVERRUN = 0.15, 0.45
# Anything wider lies between axes, and not on one.
_THICKEST = 1.3
_LEAST_CROSSING = math.radians(30)


class GridLine(NamedTuple):
    # What the review file knows it by.
    key: str
    label: str
    # The label before any renaming.
    own_label: str
    building: str
    is_generated: bool
    angle: float
    # From the origin, along `normal(angle)`.
    offset: float
    # The ends that the drawing gives it.
    ends: Sequence[Point] = ()


class Reach(NamedTuple):
    """Where an outline lies across parallel axes. Beyond the outermost, one of the two is None."""

    low: GridLine | None
    high: GridLine | None
    # The offset of its middle.
    at: float

    @property
    def is_on(self) -> bool:
        return self.low is self.high

    @property
    def lines(self) -> list[GridLine]:
        return [line for line in ((self.low,) if self.is_on else (self.low, self.high)) if line]


def _distance(line: GridLine, point: Point) -> float:
    """How far beyond the ends of a drawn axis a point lies."""
    along = math.cos(line.angle), math.sin(line.angle)
    (low, high), (at, _) = span(line.ends or [point], along), span([point], along)
    return max(low - at, at - high, 0)


class Family:
    """Parallel axes, in order."""

    def __init__(self, lines: list[GridLine]) -> None:
        self.lines = sorted(lines, key=lambda line: line.offset)
        self.offsets = [line.offset for line in self.lines]
        self.angle, self.across = lines[0].angle, normal(lines[0].angle)
        self._are_drawn = any(line.ends for line in lines)

    def _nearby(self, point: Point) -> list[GridLine]:
        """Each wing may have axes of its own, which do not reach the others."""
        distances = [_distance(line, point) for line in self.lines]
        return [line for line, far in zip(self.lines, distances, strict=True) if far < 1] or self.lines

    def reach(self, points: Sequence[Point], *, is_thin: bool) -> Reach:
        low, high = span(points, self.across)
        at, lines, offsets = (low + high) / 2, self.lines, self.offsets
        if self._are_drawn:
            lines = self._nearby(middle(points))
            offsets = [line.offset for line in lines]
        if is_thin and high - low <= _THICKEST:
            within = lines[bisect_left(offsets, low - _NEAR) : bisect_right(offsets, high + _NEAR)]
            if within:
                line = min(within, key=lambda line: abs(line.offset - at))
                return Reach(line, line, at)
        slack = min(_OVERRUN, (high - low) / 2)
        first, last = bisect_right(offsets, low + slack) - 1, bisect_left(offsets, high - slack)
        if last <= 0 or first >= len(lines) - 1:
            return Reach(None, lines[0], at) if last <= 0 else Reach(lines[-1], None, at)
        return Reach(lines[max(first, 0)], lines[min(last, len(lines) - 1)], at)


class Grid:
    def __init__(self, lines: list[GridLine]) -> None:
        # With those that the reviewer has left out.
        self.lines = lines
        alike: list[list[GridLine]] = []
        for line in (line for line in lines if line.label != NO_AXIS):
            family = next((f for f in alike if between_lines(f[0].angle, line.angle) < PARALLEL), None)
            if family is None:
                alike.append([line])
                continue
            angle = family[0].angle
            family.append(
                line._replace(angle=angle, offset=sum(span(line.ends, normal(angle))) / 2) if line.ends else line
            )
        self.families = sorted(map(Family, alike), key=lambda family: -len(family.lines))

    def pair(self, angle: float | None) -> tuple[Family, Family] | None:
        """The axes along a heading, or else the commonest, and those that cross them."""
        along = [f for f in self.families if angle is not None and between_lines(f.angle, angle) < PARALLEL]
        for first in (*along, *self.families[:1]):
            crossing = [f for f in self.families if between_lines(f.angle, first.angle) > _LEAST_CROSSING]
            if crossing:
                return first, max(crossing, key=lambda f: round(between_lines(f.angle, first.angle), 1))
        return None


def _drawn(building: Element, axes: Sequence[Axis]) -> Iterator[GridLine]:
    for axis in (axis for axis in axes if axis.building in ("", building.id)):
        angle, ends = heading(axis.start, axis.end), (axis.start, axis.end)
        offset = sum(span(ends, normal(angle))) / 2
        if math.isfinite(offset):
            yield GridLine(
                f"{building.id}: {axis.label}", axis.label, axis.label, building.id, False, angle, offset, ends
            )


def building_grid(building: Element, axes: Sequence[Axis], names: Mapping[str, str], lang: str) -> Grid:
    """The drawing's own axes serve if they cross."""
    lines = list(_drawn(building, axes))
    if not Grid(lines).pair(None):
        lines = [
            GridLine(f"{building.id}: {key}", label, label, building.id, True, angle, offset)
            for key, label, angle, offset in generated_axes(building, lang)
        ]
    taken = {names[line.key] for line in lines if line.key in names}
    # A label that the reviewer has given to another axis gets a prime, so that no two read alike.
    return Grid(
        [line._replace(label=names.get(line.key) or line.label + "′" * (line.label in taken)) for line in lines]
    )
