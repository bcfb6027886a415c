"""A derived value or a limit against its main input. Every point comes from running the rule."""

import math
import textwrap
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import cycle, pairwise
from typing import Any

from seismonorm.errors import SeismonormError
from seismonorm.inference.outcomes import ADVISORY, PASS, VIOLATION
from seismonorm.knowledge.library import Library
from seismonorm.knowledge.model import Rule
from seismonorm.knowledge.types import translate
from seismonorm.quantities.units import parse_unit, spell_unit
from seismonorm.reports.wording.show import number
from seismonorm.teaching.figures.canvas import FAINT, INK, Canvas, Point, text_width
from seismonorm.teaching.figures.sketches import Figure
from seismonorm.teaching.material import material
from seismonorm.teaching.wording.cases import DERIVED, Case

Curve = tuple[Point, ...]

_WIDTH, _HEIGHT = 400, 190
_LONGEST_LINE = 46
_PIECES, _HALVINGS, _STRAIGHT = 8, 6, 0.002
# Dashes as well as colours, for print and for curves that run together.
_PENS = [("#1a5fb4", "none"), ("#c0231c", "8 4"), ("#1b7a3d", "2 4"), ("#a35f00", "10 4 2 4"), ("#7a3db8", "4 4")]


def _filled(value: Any, x: str) -> Any:
    if isinstance(value, list):
        return [_filled(item, x) for item in value]
    if isinstance(value, dict):
        return {key: _filled(item, x) for key, item in value.items()}
    return x if value == "$x" else str(value).lower() if isinstance(value, bool) else str(value)


def _height(library: Library, rule: Rule, plot: Mapping[str, Any], facts: Mapping[str, Any], x: float) -> float | None:
    program = library.program(rule.norm)
    attributes = library.vocabulary.kinds[rule.targets[0]].attributes
    stated = _filled(dict(facts), f"{x:.7f} {plot['x'].get('unit', '')}".strip())
    # One plot serves several norms, and each takes the facts that it knows.
    known = {key: v for key, v in stated.items() if "." in key or key in attributes or key in program.facts}
    try:
        case = Case(library, rule, known)
    except (SeismonormError, ValueError):
        # A user's rule may share its id with a shipped one, and read other facts.
        return None
    limit = case.finding.limit if case.finding and case.verdict in (PASS, VIOLATION, ADVISORY) else None
    value = case.outcome.computed if case.verdict == DERIVED else limit and limit.value
    value = value[0] if isinstance(value, tuple) else value
    if not (isinstance(value, float) and math.isfinite(value)):
        return None
    return value / float(parse_unit(plot["y"].get("unit", "")).factor)


@lru_cache(maxsize=256)
def curve(library: Library, rule: Rule, name: str, series: int) -> Curve:
    """Pieces are halved until they are straight, which also finds where the value jumps."""
    plot = material("plots")[name]
    facts, axis = plot["facts"] | (plot["series"][series]["facts"] if "series" in plot else {}), plot["x"]

    def at(x: float) -> tuple[float, float | None]:
        return x, _height(library, rule, plot, facts, x)

    def between(left: Point, right: Point, depth: int) -> Iterator[Point]:
        if depth and left[1] != right[1] and (y := at(x := (left[0] + right[0]) / 2)[1]) is not None:
            is_bent = abs(y - (left[1] + right[1]) / 2) > _STRAIGHT * abs(y)
            # A bend may pass through the midpoint by chance, so the first halvings are always followed up.
            if is_bent or depth >= _HALVINGS - 1:
                yield from (*between(left, (x, y), depth - 1), (x, y), *between((x, y), right, depth - 1))

    xs = axis.get("at") or [axis["from"] + (axis["to"] - axis["from"]) * i / _PIECES for i in range(_PIECES + 1)]
    points = [(x, y) for x, y in map(at, xs) if y is not None]
    inner = [] if "at" in axis else [p for left, right in pairwise(points) for p in between(left, right, _HALVINGS)]
    return tuple(sorted([*points, *inner]))


def _ticks(top: float) -> list[float]:
    power = 10.0 ** math.floor(math.log10(top / 6))
    step = next(power * factor for factor in (1, 2, 5, 10) if top / (power * factor) <= 7)
    return [step * i for i in range(math.ceil(top / step - 1e-9) + 1)]


def _axis_name(axis: Mapping[str, Any], lang: str) -> str:
    return ", ".join(filter(None, (translate(axis["name"], lang), spell_unit(axis.get("unit", ""), lang))))


def _drawn(plot: Mapping[str, Any], curves: Mapping[Curve, list[str]], caption: str, lang: str) -> Figure:
    canvas, steps = Canvas(), plot["x"].get("at")
    xs, ys = steps or _ticks(plot["x"]["to"]), _ticks(max(y for points in curves for _, y in points) * 1.05)
    left, right = (xs[0] - 0.25, xs[-1] + 0.25) if steps else (0, xs[-1])

    def place(x: float, y: float) -> Point:
        return (x - left) / (right - left) * _WIDTH, -y / ys[-1] * _HEIGHT

    for x in xs:
        canvas.path([place(x, 0), place(x, ys[-1])], stroke="#e1e5ea")
        canvas.text(place(x, 0)[0], 13, number(x, lang), fill=FAINT)
    for y in ys:
        canvas.path([place(left, y), place(right, y)], stroke="#e1e5ea")
        canvas.text(-6, place(left, y)[1], number(y, lang), -1, fill=FAINT)
    canvas.path([(0, -_HEIGHT), (0, 0), (_WIDTH, 0)], stroke=INK)
    canvas.text(_WIDTH, 32, _axis_name(plot["x"], lang), -1)
    canvas.text(-text_width(number(ys[-1], lang)), -_HEIGHT - 18, _axis_name(plot["y"], lang), 1)
    below = 54
    for (points, names), (colour, dashes) in zip(curves.items(), cycle(_PENS)):
        pen = {"stroke": colour, "stroke_width": 2.2, "stroke_dasharray": dashes}
        canvas.path([place(*point) for point in points], False, **pen)
        for point in points if steps else ():
            canvas.circle(*place(*point), 3.5, fill=colour)
        if lines := textwrap.wrap(
            "; ".join(name.replace(" ", "\u00a0") for name in dict.fromkeys(names)),
            _LONGEST_LINE,
            break_on_hyphens=False,
        ):
            canvas.path([(0, below), (30, below)], False, **pen)
        for line in lines:
            canvas.text(38, below, line.replace("\u00a0", " "), 1)
            below += 18
    return Figure(canvas.svg(caption), caption, [])


def _plots(rules: Sequence[Rule]) -> Iterator[tuple[str, Mapping[str, Any], list[Rule]]]:
    for name, plot in material("plots").items():
        if fitting := [r for r in rules if r.id in plot["rules"] and r.norm not in plot.get("not_for", ())]:
            yield name, plot, fitting


def rule_plots(library: Library, rule: Rule, lang: str) -> Iterator[Figure]:
    """One curve for each series of the plot. Curves that coincide are drawn once."""
    for name, plot, _ in _plots([rule]):
        curves: dict[Curve, list[str]] = {}
        for position, series in enumerate(plot.get("series", [{}])):
            if points := curve(library, rule, name, position):
                curves.setdefault(points, []).append(translate(series.get("name", {}), lang))
        if curves:
            named = curves if len(curves) > 1 else {points: [] for points in curves}
            yield _drawn(plot, named, translate(plot["caption"], lang), lang)


def topic_plots(library: Library, rules: Sequence[Rule], lang: str) -> Iterator[Figure]:
    """One curve for each norm, in the series that the plot names for comparing."""
    for name, plot, fitting in _plots(rules):
        curves: dict[Curve, list[str]] = {}
        position = plot.get("compare", 1) - 1
        for rule in fitting:
            if points := curve(library, rule, name, position):
                curves.setdefault(points, []).append(library.program(rule.norm).norm.designation)
        case = f" ({translate(plot['series'][position]['name'], lang)})" if "series" in plot else ""
        if curves:
            yield _drawn(plot, curves, translate(plot["caption"], lang) + case, lang)
