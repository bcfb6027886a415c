"""The places of one remark as the lines of a cell: storey by storey, with like elements counted."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator

from seismonorm.facts.base import Element
from seismonorm.knowledge.types import translate
from seismonorm.reports.docx.layout import Line, listed, strong
from seismonorm.reports.docx.words import word
from seismonorm.reports.wording.places import Places
from seismonorm.reports.wording.show import capital

MOST_LINES = 40
_MOST_NAMED = 10


def _natural(text: str) -> list[str]:
    return [part.zfill(9) if part.isdecimal() else part for part in re.split(r"(\d+)", text)]


def _line(where: str, notes: Counter[str], lang: str) -> str:
    counted = (" ".join(filter(None, (note, f"({word('times', lang, n)})" * (n > 1)))) for note, n in notes.items())
    text = "; ".join(filter(None, counted))
    return (" " if text.startswith("(") else " — ").join(filter(None, (where, text)))


def _where(element: Element, places: Places) -> tuple[str, str]:
    if places.is_its_own_place(element):
        return places.place(element), ""
    whole, within = places.rough(element)
    return whole, (" " if places.is_on_axes(element) else ", ").join(filter(None, (places.name(element), within)))


def location_lines(items: Iterable[tuple[Element, str]], places: Places, most: int | None) -> Iterator[Line]:
    """Each element comes with a note, such as its figures. Storeys that read alike share their lines."""
    roughly: dict[tuple[str, str], list[tuple[Element, str]]] = {}
    for element, note in items:
        roughly.setdefault(_where(element, places), []).append((element, note))
    wholes: dict[str, dict[str, Counter[str]]] = {}
    for (whole, where), neighbours in roughly.items():
        # Neighbours are counted together, unless their figures differ.
        differ = len({note for _, note in neighbours}) > 1
        for element, note in neighbours:
            exact = ", ".join(filter(None, (where, places.told_apart(element)))) if differ else where
            wholes.setdefault(whole, {}).setdefault(exact, Counter())[note] += 1
    alike: dict[tuple[tuple[str, int], ...], list[str]] = {}
    for whole, found in wholes.items():
        lines = (
            (_line(where, found[where], places.lang), found[where].total()) for where in sorted(found, key=_natural)
        )
        alike.setdefault(tuple(lines), []).append(whole)
    shown = left_out = 0
    for entries, names in alike.items():
        kept = entries[: None if most is None else max(most - shown, 0)]
        named = names if most is None else names[:most]
        shown += len(kept)
        left_out += sum(n for _, n in entries) * len(names) - sum(n for _, n in kept) * len(named)
        if kept:
            heading = capital("; ".join(filter(None, named)))
            yield strong(heading)
            yield from (listed(text) if heading else Line(capital(text)) for text, _ in kept)
    if left_out:
        yield strong(word("rest", places.lang, left_out))


def brief_lines(elements: list[Element], places: Places, most: int | None) -> list[Line]:
    """For a request or a question, which often concerns every element of a kind."""
    kind = elements[0].kind
    if len(elements) > 2 and set(elements) == set(places.facts.by_kind[kind.name]):
        return [Line(capital(word("every", places.lang, translate(kind.label, places.lang), len(elements))))]
    if most is None or len(elements) <= _MOST_NAMED:
        lines = location_lines(((element, "") for element in elements), places, None)
        return [line._replace(style="Cell") if line.style == "Cell strong" else line for line in lines]
    counts = Counter((places.rough(element)[0], translate(element.kind.label, places.lang)) for element in elements)
    texts = [f"{', '.join(filter(None, key))}: {word('times', places.lang, n)}" for key, n in counts.items()]
    texts[_MOST_NAMED:] = [word("more", places.lang, sum(list(counts.values())[_MOST_NAMED:]))] * (
        len(texts) > _MOST_NAMED
    )
    return [Line(capital(text)) for text in texts]
