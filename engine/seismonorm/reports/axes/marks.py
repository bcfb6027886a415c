"""Where the axes of a plan and their labels are drawn, for every kind of picture."""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from seismonorm.reports.axes.grid import Grid, GridLine
from seismonorm.reports.axes.shapes import Point, middle, normal, span


class Mark(NamedTuple):
    """In the picture's units. The line runs from the centre of the label's circle."""

    label: str
    centre: Point
    end: Point


def _at(line: GridLine, along: float) -> Point:
    x, y = normal(line.angle)
    return x * line.offset + math.cos(line.angle) * along, y * line.offset + math.sin(line.angle) * along


def axes_of_plan(grid: Grid | None, points: Sequence[Point]) -> tuple[list[GridLine], list[Point]]:
    """The axes that a place on this plan can name, and a point on each that the picture must hold."""
    lines: list[GridLine] = []
    for family in grid.families if grid else ():
        bounds = [line.offset for line in family.reach(points, is_thin=False).lines]
        low, high = span(points, family.across)
        lines += [line for line in family.lines if min(*bounds, low) <= line.offset <= max(*bounds, high)]
    x, y = middle(points)
    return lines, [_at(line, x * math.cos(line.angle) + y * math.sin(line.angle)) for line in lines]


def _inside(start: Point, step: Point, box: tuple[Point, Point]) -> tuple[float, float]:
    """The stretch of a line that lies in a box, in steps from its start."""
    ends = [
        sorted(((box[0][n] - start[n]) / step[n], (box[1][n] - start[n]) / step[n]))
        for n in (0, 1)
        if abs(step[n]) > 1e-6
    ]
    return max(end[0] for end in ends), min(end[1] for end in ends)


def axis_marks(
    lines: Sequence[GridLine], placed: Callable[[Point], Point], box: tuple[Point, Point], radius: float
) -> Iterator[Mark]:
    """Labels stand to the left of the box and below it, and step outwards where they would touch."""
    centres: list[Point] = []
    for line in lines:
        start, ahead = placed(_at(line, 0)), placed(_at(line, 1))
        if not (length := math.dist(start, ahead)):
            continue
        dx, dy = (ahead[0] - start[0]) / length, (ahead[1] - start[1]) / length
        dx, dy = (dx, dy) if (dx > 0 if abs(dx) > abs(dy) else dy < 0) else (-dx, -dy)
        first, last = _inside(start, (dx, dy), box)
        spots = [(start[0] + dx * at, start[1] + dy * at) for at in (first - radius * n for n in (1, 3.1))]
        centres.append(max(spots, key=lambda spot: min([2 * radius, *(math.dist(spot, c) for c in centres)])))
        yield Mark(line.label, centres[-1], (start[0] + dx * last, start[1] + dy * last))
