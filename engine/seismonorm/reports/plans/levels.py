"""Which storeys share a picture, and which shape on it stands for an element."""

from collections.abc import Iterable
from typing import NamedTuple

from seismonorm.facts.base import Element, FactBase
from seismonorm.reports.axes.shapes import Point, middle, outline_of, parts_of, span
from seismonorm.reports.wording.places import storey_of

# Parts of a compartment that are shown on its top storey. The others are shown on its lowest.
_ON_TOP = ("roof", "parapet", "cornice", "vault")


class Level(NamedTuple):
    """The storeys of one building that stand side by side at one elevation, with all their drawn points."""

    storeys: tuple[Element, ...]
    points: tuple[Point, ...]


def _is_clear_of(level: Level, points: list[Point]) -> bool:
    at = middle(points)
    return not all(low < at[n] < high for n, (low, high) in enumerate(span(level.points, d) for d in ((1, 0), (0, 1))))


def drawn_levels(facts: FactBase) -> list[Level]:
    levels: list[Level] = []
    latest: dict[tuple[Element, float], int] = {}
    for storey in facts.by_kind.get("storey", ()):
        if not (points := [point for part in parts_of(storey) for point in outline_of(part)]):
            continue
        elevation = storey.number("elevation")
        key = None if elevation is None else (storey.ancestor("building"), round(elevation, 1))
        if key in latest and key and _is_clear_of(level := levels[latest[key]], points):
            levels[latest[key]] = Level((*level.storeys, storey), (*level.points, *points))
            continue
        latest |= {key: len(levels)} if key else {}
        levels.append(Level((storey,), tuple(points)))
    return levels


def shown_as(element: Element) -> tuple[Element | None, Element | None]:
    """The storey whose plan shows it, and its own shape or else that of its wall."""
    shape = next((e for e in element.lineage() if e.kind.name != "storey" and outline_of(e)), None)
    if (storey := storey_of(element)) or not shape or "compartment" not in element.kind.lineage:
        return storey, shape
    storeys = element.ancestor("compartment").children.get("storey")
    return storeys[-1 if shape.kind.name in _ON_TOP else 0] if storeys else None, shape


def stairs_on(level: Level) -> list[Element]:
    """A stair belongs to a compartment, so no storey lists it among its parts."""
    stairs = (stair for storey in level.storeys for stair in storey.ancestor("compartment").children.get("stair", ()))
    return [stair for stair in stairs if outline_of(stair) and shown_as(stair)[0] in level.storeys]


Marked = dict[Element, dict[Element | None, list[int]]]


def marked(numbered: Iterable[tuple[int, Element]]) -> Marked:
    """By storey and shape, the numbers that stand on it. Those of the storey itself have no shape."""
    found: Marked = {}
    for number, element in numbered:
        storey, shape = shown_as(element)
        if storey and number not in (numbers := found.setdefault(storey, {}).setdefault(shape, [])):
            numbers.append(number)
    return found
