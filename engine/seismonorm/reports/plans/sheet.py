"""A drawing sheet in SVG. Colours come from assets/style.css; the marks tell verdicts apart without them."""

import math
from collections.abc import Iterable, Mapping
from itertools import product

from seismonorm.facts.base import Element
from seismonorm.inference.outcomes import ADVISORY, PASS, REVIEW, UNKNOWN, VIOLATION
from seismonorm.quantities.units import spell_unit
from seismonorm.reports.wording.markup import clean, escape
from seismonorm.reports.wording.places import Places
from seismonorm.reports.wording.show import named_text, number
from seismonorm.reports.wording.words import say

Point = tuple[float, float]

WIDTH = 900
# The width of a letter in a label, near enough to keep labels apart.
LETTER = 6.6
FAILED = (VIOLATION, ADVISORY)
_CELL = 4
_MARKS = {
    VIOLATION: '<circle r="8"/><path class="sign" d="M-3-3 3 3M3-3-3 3"/>',
    ADVISORY: '<path d="M0-9 9 7H-9Z"/><path class="sign" d="M0-3V1M0 4.2v.1"/>',
    UNKNOWN: '<path d="M-7-7H7V7H-7Z"/><path class="sign" d="M-2.4-2.2C-2.4-5 2.4-5 2.4-2.2 2.4-.6 0-.8 0 1M0 4.2v.1"/>',
    REVIEW: '<path d="M0-9 9 0 0 9-9 0Z"/><path class="sign" d="M0-4v.1M0-.6V4"/>',
    PASS: '<circle r="7"/><path class="sign" d="M-3.4 0-1 2.6 3.4-2.6"/>',
}


def icon(verdict: str) -> str:
    """A verdict's mark, to stand in a line of text."""
    return f'<svg class="icon" data-verdict="{verdict}" viewBox="-10 -10 20 20" aria-hidden="true"><g class="mark">{_MARKS[verdict]}</g></svg>'


def short(text: str, most: int = 16) -> str:
    text = clean(text)
    return text if len(text) <= most else f"{text[: most - 1]}…"


def label(x: float, y: float, text: str, style: str = "") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}"' + (f' class="{style}">' if style else ">") + f"{escape(text)}</text>"


def line(points: Iterable[Point], style: str, closed: bool = False) -> str:
    path = " ".join(f"{x:.1f} {y:.1f}" for x, y in points)
    return f'<path class="{style}" d="M{path}{"Z" if closed else ""}"/>'


def box(x: float, y: float, width: float, height: float, style: str = "shape") -> str:
    return line([(x, y), (x + width, y), (x + width, y + height), (x, y + height)], style, closed=True)


def dimension(start: Point, end: Point) -> str:
    ticks = (line([(x - 4, y + 4), (x + 4, y - 4)], "measure") for x, y in (start, end))
    return line([start, end], "reach") + line([start, end], "measure") + "".join(ticks)


class Sheet:
    """Grows downwards. Marks and labels lie over all shapes, so an element has a group in each of two layers."""

    def __init__(self, verdicts: Mapping[str, str], lang: str, places: Places | None = None) -> None:
        self.verdicts, self.places = verdicts, places
        self.lang = lang
        self.height = 0.0
        self.elements: list[Element] = []
        self._shapes: list[str] = []
        self._marks: list[str] = []
        self._taken: set[tuple[int, int]] = set()

    def verdict(self, element: Element) -> str:
        return self.verdicts.get(element.id, "")

    def metres(self, value: float) -> str:
        return f"{number(value, self.lang)} {spell_unit('m', self.lang)}"

    def mark(self, element: Element, x: float, y: float) -> str:
        verdict = self.verdict(element)
        return f'<g transform="translate({x:.1f} {y:.1f})"><g class="mark">{_MARKS[verdict]}</g></g>' if verdict else ""

    def add(self, element: Element, shape: str, marks: str) -> None:
        verdict = self.verdict(element)
        title = named_text(element, self.lang) + (f" — {say(verdict, self.lang)}" if verdict else "")
        group = (
            f'<g class="element" data-kind="{escape(element.kind.name)}" data-element="{escape(element.id)}"'
            f' data-verdict="{verdict or "none"}"><title>{escape(title)}</title>'
        )
        self.elements.append(element)
        self._shapes += [f"{group}{shape}</g>"] if shape else []
        self._marks += [f"{group}{marks}</g>"] if marks else []

    def backdrop(self, shape: str) -> None:
        """What belongs to no element, and lies under those added later."""
        self._shapes.append(shape)

    def note(self, text: str) -> None:
        self._marks.append(label(8, self.height + 14, text, "start note"))
        self.height += 22

    def claim(self, x: float, y: float, width: float, height: float) -> bool:
        """Takes the room around a point, unless it is off the sheet or some of it is taken."""
        if x - width / 2 < 0 or x + width / 2 > WIDTH:
            return False
        columns = range(round((x - width / 2) / _CELL), round((x + width / 2) / _CELL))
        cells = list(product(columns, range(round((y - height / 2) / _CELL), round((y + height / 2) / _CELL))))
        if not self._taken.isdisjoint(cells):
            return False
        self._taken.update(cells)
        return True

    def scale_bar(self, scale: float) -> None:
        """`scale` is in pixels to the metre."""
        power = 10.0 ** math.floor(math.log10(150 / scale))
        length = max(step * power for step in (1, 2, 5) if step == 1 or step * power * scale <= 150)
        y, end = self.height + 14, 8 + length * scale
        self._marks.append(line([(8, y - 5), (8, y), (end, y), (end, y - 5)], "scale"))
        self._marks.append(label(end + 6, y, self.metres(length), "start note"))
        self.height += 22

    def svg(self, title: str) -> str:
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" class="plan" viewBox="0 0 {WIDTH} {self.height + 4:.0f}"'
            f' role="group" aria-label="{escape(title)}">{"".join(self._shapes + self._marks)}</svg>'
        )
