"""Draws what has no outline: each wall as a strip of its piers and openings, to one scale."""

from collections.abc import Iterator
from itertools import groupby

from seismonorm.facts.base import Element
from seismonorm.reports.plans.sheet import LETTER, WIDTH, Sheet, box, dimension, label, short
from seismonorm.reports.wording.ids import has_generated_id
from seismonorm.reports.wording.show import element_text, named_text, number
from seismonorm.reports.wording.words import Phrases, say

PHRASES: Phrases = {
    "own": ("its own checks", "проверки самого элемента", "перевірки самого елемента"),
    "no_plan": ("No plan geometry: widths are to scale, in metres; a gap means that the order is not stated.", "Плана нет: ширины даны в масштабе, в метрах; разрыв означает, что порядок не задан.", "Плану немає: ширини подано в масштабі, у метрах; розрив означає, що порядок не задано."),
}  # fmt: skip

_LEFT, _ROOM = 30, WIDTH - 40
_GAP, _ROW = 14, 74
# Pixels to the metre. A strip that is too long even at the smaller scale runs on to the next row.
_SCALES = 24, 70
_IN_STRIP = ("pier", "opening")


def chains(wall: Element) -> list[list[Element]]:
    """Runs of piers and openings that `beside` puts next to one another."""
    piers, openings = (wall.children.get(kind, []) for kind in _IN_STRIP)
    by_id = {opening.id: opening for opening in openings}
    links: dict[Element, list[Element]] = {element: [] for element in (*piers, *openings)}
    for pier in piers:
        for opening in (by_id[name] for name in pier.values.get("beside", ()) if name in by_id):
            links[pier].append(opening)
            links[opening].append(pier)
    found, seen = [], set[Element]()
    for start in sorted(links, key=lambda element: len(links[element]) > 1):
        chain: list[Element] = []
        element: Element | None = start
        while element and element not in seen:
            seen.add(element)
            chain.append(element)
            element = next((other for other in links[element] if other not in seen), None)
        found += [chain] if chain else []
    return found


def _size(element: Element) -> float | None:
    return element.number("spacing" if element.kind.name == "bay" else "width")


def _laid_out(sheet: Sheet, runs: list[list[Element]], scale: float) -> Iterator[tuple[Element, float, float]]:
    x = 0.0
    for run in runs:
        for element in run:
            width = min((_size(element) or 1) * scale, _ROOM)
            if x + width > _ROOM + 0.5:
                x, sheet.height = 0, sheet.height + _ROW
            yield element, _LEFT + x, width
            x += width
        x += _GAP
    sheet.height += _ROW if runs else 0


def _fitted(sheet: Sheet, text: str, x: float, lines: tuple[float, ...]) -> str:
    """A label on the first of the lines that has room for it."""
    return next((label(x, y, text) for y in lines if sheet.claim(x, y - 4, len(text) * LETTER + 4, 8)), "")


def _strip(sheet: Sheet, runs: list[list[Element]], scale: float) -> None:
    for element, x, width in _laid_out(sheet, runs, scale):
        y, middle, size = sheet.height + 24, x + width / 2, _size(element)
        if element.kind.name == "bay":
            shape = dimension((x, y + 14), (x + width, y + 14))
        else:
            inset = 5 if element.kind.name == "opening" else 0
            shape = box(x, y + inset, width, 28 - 2 * inset, "shape" if size else "shape unsized")
        labels = [
            _fitted(sheet, short(element.id), middle, (y - 4, y - 16)),
            _fitted(sheet, number(size, sheet.lang, 4) if size else "?", middle, (y + 41,)),
        ]
        sheet.add(element, shape, sheet.mark(element, middle, y + 14) + "".join(labels))


def _chip_text(sheet: Sheet, element: Element) -> str:
    if sheet.places and has_generated_id(element):
        return ", ".join(filter(None, (sheet.places.name(element), sheet.places.rough(element)[1])))
    return element_text(element, sheet.lang)


def _chips(sheet: Sheet, elements: list[Element]) -> None:
    """Elements with no shape to draw: a mark and a name."""
    x = float(_LEFT)
    for element in elements:
        text = short(_chip_text(sheet, element), 80)
        width = len(text) * LETTER + 40
        if x + width > WIDTH:
            x, sheet.height = _LEFT, sheet.height + 22
        y = sheet.height + 10
        sheet.add(element, "", sheet.mark(element, x + 8, y) + label(x + 20, y + 4, text, "start"))
        x += width
    sheet.height += 26 if elements else 0


def heading(sheet: Sheet, element: Element, text: str, style: str) -> None:
    """The mark stands apart and is explained: beside the name, a tick would seem to pass all that is drawn below."""
    y, own = sheet.height + 14, say("own", sheet.lang, phrases=PHRASES)
    mark = sheet.mark(element, WIDTH - 14, y)
    mark += label(WIDTH - 28, y + 4, own, "end note") if mark else ""
    sheet.add(element, "", label(8, y + 4.5, short(text, 80), f"start {style}") + mark)
    sheet.height += 28


def draw_strips(sheet: Sheet, elements: list[Element]) -> None:
    """`elements` holds what is left to draw of one storey."""
    left = set(elements)
    walls = {
        wall: [list(run) for chain in chains(wall) for is_left, run in groupby(chain, left.__contains__) if is_left]
        for wall in elements
        if wall.kind.name == "wall"
    }
    bays = [[element] for element in elements if element.kind.name == "bay"]
    longest = max(sum(_size(element) or 1 for run in runs for element in run) for runs in [bays, *walls.values()])
    scale = max(_SCALES[0], min(_SCALES[1], (_ROOM - 4 * _GAP) / longest)) if longest else 0
    for wall, runs in walls.items():
        heading(sheet, wall, named_text(wall, sheet.lang), "strong")
        _strip(sheet, runs, scale)
        parts = [part for kind, parts in wall.children.items() if kind not in _IN_STRIP for part in parts]
        _chips(sheet, [part for part in parts if part in left])
    _strip(sheet, bays, scale)
    left.difference_update(sheet.elements)
    _chips(sheet, [element for element in elements if element in left and sheet.verdict(element)])
    if longest:
        sheet.note(say("no_plan", sheet.lang, phrases=PHRASES))
