"""Draws the `draw` list of a sketch. Its coordinates are expressions in metres, with y upwards."""

import math
import operator
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache
from typing import Any, NamedTuple

from seismonorm.knowledge.expressions.syntax import Node, parse_expression
from seismonorm.teaching.figures.canvas import BLUE, INK, Canvas, Point

_WIDTH, _HEIGHT = 340, 190
_MOST_REPEATS = 60
_COURSE = 7
STYLES: dict[str, dict[str, Any]] = {
    "masonry": {"fill": "#f0cdb6", "stroke": INK},
    "concrete": {"fill": "#d3d8de", "stroke": INK},
    "light": {"fill": "#f5efdc", "stroke": INK},
    "void": {"fill": "#fff", "stroke": INK},
    "chosen": {"fill": "#bcd5f5", "stroke": BLUE, "stroke_width": 2},
    "soil": {"fill": "#e6dcc3"},
    "steel": {"stroke": "#12355f", "stroke_width": 2.4, "stroke_linecap": "round"},
    "hoop": {"stroke": "#12355f", "stroke_width": 1.2},
    "bar": {"fill": "#12355f"},
    "edge": {"stroke": INK},
    "axis": {"stroke": "#7a8594", "stroke_width": 0.8, "stroke_dasharray": "10 3 2 3"},
}
_OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "negate": operator.neg,
    "min": min,
    "max": max,
    "floor": math.floor,
    "ceil": math.ceil,
}


class Label(NamedTuple):
    text: str
    colour: str
    is_bold: bool


class _Shape(NamedTuple):
    verb: str
    # A style, or for an annotation the name of a size.
    word: str
    points: list[Point]
    rest: list[float]


def _value(node: Node, sizes: Mapping[str, float]) -> float:
    if node.op == "number":
        return float(node.data.value)
    if node.op == "name":
        return sizes[node.data]
    return float(_OPERATIONS[node.data or node.op](*(_value(part, sizes) for part in node.args)))


@cache
def _parsed(text: str) -> tuple[Node, ...]:
    return parse_expression(f"[{text}]").args


def evaluate(text: object, sizes: Mapping[str, float]) -> list[float]:
    return [_value(node, sizes) for node in _parsed(str(text))]


def _shapes(entries: Sequence[Mapping[str, Any]], sizes: Mapping[str, float]) -> Iterator[_Shape]:
    for entry in entries:
        key, text = next(iter(entry.items()))
        (verb, _, word), values = key.partition(" "), evaluate(text, sizes)
        if verb in ("repeat", "when"):
            for turn in range(min(int(values[0]), _MOST_REPEATS)):
                yield from _shapes(entry["draw"], {**sizes, word: turn})
        elif verb == "box":
            x, y, width, height = values
            yield _Shape(verb, word, [(x, y), (x + width, y), (x + width, y + height), (x, y + height)], [])
        else:
            end = {"width": 4, "height": 4, "note": 2, "mark": 2, "dot": 2}.get(verb, len(values))
            yield _Shape(verb, word, list(zip(values[:end:2], values[1:end:2], strict=True)), values[end:])


def _annotate(canvas: Canvas, shape: _Shape, label: Label) -> None:
    (x, y), weight = shape.points[0], "bold" if label.is_bold else "normal"
    if shape.verb in ("width", "height"):
        upright = shape.verb == "height"
        canvas.dimension((x, y), shape.points[1], shape.rest[0], upright, label.text, label.colour, font_weight=weight)
    elif shape.verb == "note":
        right, up = shape.rest
        side = math.copysign(1, right)
        canvas.path([(x, y), (x + right, y - up), (x + right + 6 * side, y - up)], stroke=label.colour)
        canvas.text(x + right + 9 * side, y - up, label.text, side, fill=label.colour, font_weight=weight)
    else:
        canvas.text(x, y, label.text, fill=label.colour, font_weight=weight)


def draw(
    entries: Sequence[Mapping[str, Any]], sizes: Mapping[str, float], labels: Mapping[str, Label], is_section: bool
) -> Canvas:
    """A size that has no label is left out. Masonry shows its courses in a section or an elevation."""
    shapes, canvas = list(_shapes(entries, sizes)), Canvas()
    xs, ys = zip(*(point for shape in shapes for point in shape.points), strict=True)
    scale = min(_WIDTH / (max(xs) - min(xs)), _HEIGHT / (max(ys) - min(ys)))
    for shape in shapes:
        points = [(x * scale, -y * scale) for x, y in shape.points]
        if shape.verb in ("width", "height", "note", "mark"):
            if shape.word in labels:
                _annotate(canvas, shape._replace(points=points), labels[shape.word])
        elif shape.verb == "dot":
            canvas.circle(points[0][0], points[0][1], max(shape.rest[0] * scale / 2, 2.5), **STYLES[shape.word])
        else:
            canvas.path(points, shape.verb != "line", **STYLES[shape.word])
        if is_section and (shape.verb, shape.word) == ("box", "masonry"):
            (left, bottom), (right, top) = points[0], points[2]
            joints = range(math.floor(top / _COURSE) + 1, math.ceil(bottom / _COURSE))
            course = "".join(f"M{left + 0.5:.1f} {joint * _COURSE}H{right - 0.5:.1f}" for joint in joints)
            canvas.raw(f'<path d="{course}" stroke="#d9ab8f" stroke-width="0.7"/>')
    return canvas
