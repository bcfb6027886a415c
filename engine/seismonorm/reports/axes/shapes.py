"""The little geometry that locating an outline needs, in metres and radians."""

import math
from collections.abc import Iterable, Iterator, Sequence

from seismonorm.facts.base import Element

Point = tuple[float, float]
# Lines within this angle count as parallel.
PARALLEL = math.radians(3)
# Beyond this, an outline is a slip of the pen and not a place.
_FARTHEST = 1e8


def outline_of(element: Element) -> Sequence[Point]:
    points: Sequence[Point] = element.values.get("outline", ())
    for x, y in points:
        if abs(x) + abs(y) > _FARTHEST:
            return ()
    return points if len(points) >= 3 else ()


def parts_of(element: Element) -> Iterator[Element]:
    """Everything below an element, at any depth."""
    for children in element.children.values():
        for child in children:
            yield child
            if child.children:
                yield from parts_of(child)


def heading(start: Point, end: Point) -> float:
    """From -45° up to 135°, so that neither level nor upright lines lie where the angle wraps."""
    return (math.atan2(end[1] - start[1], end[0] - start[0]) + math.pi / 4) % math.pi - math.pi / 4


def longest_side(points: Sequence[Point]) -> tuple[Point, Point]:
    return max(zip(points, [*points[1:], points[0]], strict=True), key=lambda side: math.dist(*side))


def between_lines(a: float, b: float) -> float:
    """The acute angle between two headings."""
    return abs((a - b + math.pi / 2) % math.pi - math.pi / 2)


def normal(angle: float) -> Point:
    """Across a line: upwards from a level one, and to the right of an upright one."""
    sin, cos = math.sin(angle), math.cos(angle)
    return (-sin, cos) if angle < math.pi / 4 else (sin, -cos)


def span(points: Iterable[Point], along: Point) -> tuple[float, float]:
    dx, dy = along
    offsets = [x * dx + y * dy for x, y in points]
    return min(offsets), max(offsets)


def middle(points: Sequence[Point]) -> Point:
    return sum(span(points, (1, 0))) / 2, sum(span(points, (0, 1))) / 2
