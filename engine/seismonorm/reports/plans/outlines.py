"""Draws a storey from the outlines of its elements."""

import math
from collections.abc import Iterator

from seismonorm.facts.base import Element
from seismonorm.inference.outcomes import VERDICTS
from seismonorm.readers.traced.underlays.backdrop import Backdrop
from seismonorm.reports.axes.grid import Grid
from seismonorm.reports.axes.marks import Mark, axes_of_plan, axis_marks
from seismonorm.reports.axes.shapes import outline_of
from seismonorm.reports.plans.sheet import FAILED, LETTER, WIDTH, Point, Sheet, dimension, label, line, short

_MARGIN = 46
_RADIUS = 10
_RIM = 18  # Of an underlay, around the plan.
_TALLEST = 600
_LARGEST_SCALE = 50
# From the bottom up. Other kinds lie between the bays and the walls.
_LAYERS = {"slab": 0, "balcony": 1, "bay": 2, "wall": 4, "pier": 5, "opening": 6, "column": 7}
# These carry their mark on themselves. Others are overlaid, so theirs stands aside on a leader.
_MARKED_IN_PLACE = ("pier", "opening", "column", "bay", "balcony", "slab")


def has_outline(element: Element) -> bool:
    return len(element.values.get("outline", ())) >= 3


def _middle(a: Point, b: Point, share: float = 0.5) -> Point:
    return a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share


def _axis(points: list[Point], length: float | None = None) -> tuple[Point, Point]:
    """A line along the element: a quadrangle's midline that is longer, or nearer to `length`; else its longest side."""
    sides = list(zip(points, [*points[1:], points[0]], strict=True))
    if len(points) != 4:
        return max(sides, key=lambda side: math.dist(*side))
    lines = [(_middle(*sides[n]), _middle(*sides[n + 2])) for n in (0, 1)]
    return min(lines, key=lambda ends: -math.dist(*ends) if length is None else abs(math.dist(*ends) - length))


def _spots(axis: tuple[Point, Point], side: Point, in_place: bool) -> Iterator[tuple[Point, Point]]:
    """Points on the element, each with a place for its mark, the best first."""
    shares = (0.5, 0.35, 0.65, 0.2, 0.8)
    for offset in (0, 20, -20, 36, -36)[not in_place :]:
        for x, y in (_middle(*axis, share) for share in shares):
            yield (x, y), (x + side[0] * offset, y + side[1] * offset)


def _outward(axis: tuple[Point, Point], centre: Point) -> Point:
    """The unit vector across the axis that points away from the middle of the plan."""
    (x1, y1), (x2, y2) = axis
    length = math.dist(*axis)
    x, y = ((y2 - y1) / length, (x1 - x2) / length) if length else (0.0, -1.0)
    return (x, y) if x * (x1 - centre[0]) + y * (y1 - centre[1]) >= 0 else (-x, -y)


def _tag(sheet: Sheet, element: Element, mark: Point, side: Point) -> str:
    """The id beside its mark, if there is room."""
    text = short(element.id)
    width = len(text) * (LETTER + 1)
    places = [(0, -17), (0, 17), (width / 2 + 12, 0), (-width / 2 - 12, 0)]
    for dx, dy in sorted(places, key=lambda place: -(place[0] * side[0] + place[1] * side[1])):
        if sheet.claim(mark[0] + dx, mark[1] + dy, width, 12):
            return label(mark[0] + dx, mark[1] + dy + 4, text, "tag")
    return ""


def _marks(sheet: Sheet, axes: dict[Element, tuple[Point, Point]], centre: Point) -> dict[Element, str]:
    """Failures get their places first, then their ids, and then the other verdicts."""
    marks = {}
    for failed in (True, False):
        placed = []
        for element in (e for e in axes if sheet.verdict(e) and (sheet.verdict(e) in FAILED) == failed):
            side, size = _outward(axes[element], centre), 16 if failed else 11
            spots = list(_spots(axes[element], side, element.kind.name in _MARKED_IN_PLACE))
            # On a crowded plan marks overlap: none is left out.
            anchor, at = next((spot for spot in spots if sheet.claim(*spot[1], size, size)), spots[0])
            marks[element] = (line([anchor, at], "leader") if anchor != at else "") + sheet.mark(element, *at)
            placed.append((element, at, side))
        for element, at, side in placed if failed else ():
            marks[element] += _tag(sheet, element, at, side)
    return marks


def _draw_axes(sheet: Sheet, marks: list[Mark]) -> None:
    for mark in marks:
        sheet.backdrop(line([mark.centre, mark.end], "axis"))
    for text, (x, y), _ in marks:
        sheet.claim(x, y, 2 * _RADIUS, 2 * _RADIUS)
        circle = f'<circle class="axis-mark" cx="{x:.1f}" cy="{y:.1f}" r="{_RADIUS}"/>'
        sheet.backdrop(circle + label(x, y + 4, short(text), "axis-label"))


def draw_outlines(
    sheet: Sheet, elements: list[Element], grid: Grid | None = None, underlay: Backdrop | None = None
) -> None:
    sound = [point for element in elements for point in outline_of(element)]
    lines, feet = axes_of_plan(grid, sound) if sound else ([], [])
    corners = [*(point for element in elements for point in element.values["outline"]), *feet]
    # Halved, so that the distance between any two finite coordinates is finite.
    xs, ys = ([point[n] / 2 for point in corners] for n in (0, 1))
    left, top = min(xs), max(ys)
    across, down = max(max(xs) - left, 0.01), max(top - min(ys), 0.01)
    labels = 4.2 * _RADIUS if lines else 0
    scale = min((WIDTH - 2 * _MARGIN - labels) / across, _TALLEST / down, 2 * _LARGEST_SCALE)
    x0, y0 = (WIDTH + labels - across * scale) / 2, sheet.height + _MARGIN - 8
    centre = x0 + across * scale / 2, y0 + down * scale / 2

    def placed(point: Point) -> Point:
        return x0 + (point[0] / 2 - left) * scale, y0 + (top - point[1] / 2) * scale

    box = (x0 - _MARGIN + 4, y0 - 10), (x0 + across * scale + 10, y0 + down * scale + _MARGIN - 4)
    if underlay:
        rim = 2 * _RIM / scale
        under = 2 * left - rim, 2 * (top - down) - rim, 2 * (left + across) + rim, 2 * top + rim
        sheet.backdrop(underlay.svg(under, x0 - _RIM, y0 - _RIM, across * scale + 2 * _RIM))
    _draw_axes(sheet, list(axis_marks(lines, placed, box, _RADIUS)))
    shapes, axes = {}, {}
    # The most serious verdicts get the best places, and lie on top in their layer.
    ranked = sorted(elements, key=lambda element: (*VERDICTS, "").index(sheet.verdict(element)))
    for element in ranked:
        points = [placed(point) for point in element.values["outline"]]
        spacing = element.number("spacing") if element.kind.name == "bay" else None
        axes[element] = _axis(points, spacing and spacing * scale / 2)
        shapes[element] = dimension(*axes[element]) if spacing else line(points, "shape", closed=True)
    marks = _marks(sheet, axes, centre)
    ranked.reverse()
    for element in sorted(ranked, key=lambda element: _LAYERS.get(element.kind.name, 3)):
        sheet.add(element, shapes[element], marks.get(element, ""))
    sheet.height = y0 + down * scale + _MARGIN - 16 + labels
    if scale > 1e-6:
        sheet.scale_bar(scale / 2)
