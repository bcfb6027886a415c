"""A storey as an SVG picture, each element coloured and marked by its worst verdict.

An element's groups carry `data-element` (its id), `data-kind` and `data-verdict`. The picture needs
assets/style.css, and has no ids, scripts or inline styles of its own.
"""

from collections.abc import Iterable, Mapping

from seismonorm.facts.base import Element
from seismonorm.inference.findings import Finding
from seismonorm.inference.outcomes import NOT_APPLICABLE, VERDICTS
from seismonorm.reports.axes.shapes import parts_of as parts_of
from seismonorm.reports.plans.outlines import draw_outlines, has_outline
from seismonorm.reports.plans.sheet import Sheet
from seismonorm.reports.plans.strips import draw_strips, heading
from seismonorm.reports.wording.places import Places
from seismonorm.reports.wording.show import location_text, named_text
from seismonorm.reports.wording.words import Phrases, say

PHRASES: Phrases = {
    "not_drawn": ("Elements not drawn: {0}. Those with the worst verdicts come first.", "Не показано элементов: {0}. В первую очередь показаны элементы с худшими результатами.", "Не показано елементів: {0}. Насамперед показано елементи з найгіршими результатами."),
}  # fmt: skip

MOST_OUTLINES = 2500
MOST_IN_STRIPS = 250
RANKS = {verdict: rank for rank, verdict in enumerate(VERDICTS)}


def worst_verdicts(findings: Iterable[Finding]) -> dict[str, str]:
    """The most serious verdict on each element, by its id. A decided question counts as it was found."""
    worst: dict[str, str] = {}
    for finding in findings:
        if RANKS[verdict := finding.standing] < RANKS[worst.get(finding.element, NOT_APPLICABLE)]:
            worst[finding.element] = verdict
    return worst


def worst_rank(element: Element, verdicts: Mapping[str, str]) -> int:
    """The place in VERDICTS of the worst verdict on the element or any part of it."""
    return min(RANKS[verdicts.get(part.id, NOT_APPLICABLE)] for part in (element, *parts_of(element)))


def _worst(elements: list[Element], verdicts: Mapping[str, str], most: int | None) -> list[Element]:
    """In the file's order. A pier stays with its wall, as both rank by the worst in that wall."""
    if most is None or len(elements) <= most:
        return elements
    owners = {e: e.parent if e.parent and e.parent.kind.name == "wall" else e for e in elements}
    ranks = {owner: worst_rank(owner, verdicts) for owner in set(owners.values())}

    def priority(element: Element) -> tuple[int, int, bool, int]:
        owner = owners[element]
        return ranks[owner], owner.index, element is not owner, RANKS[verdicts.get(element.id, NOT_APPLICABLE)]

    kept = set(sorted(elements, key=priority)[:most])
    return [element for element in elements if element in kept]


def storey_sheet(
    storey: Element, verdicts: Mapping[str, str], lang: str = "en", full: bool = False, places: Places | None = None
) -> Sheet:
    sheet, parts = Sheet(verdicts, lang, places), list(parts_of(storey))
    where = places.place(storey) if places else location_text(storey)
    heading(sheet, storey, " · ".join(dict.fromkeys((named_text(storey, lang), where))), "caption")
    outlined = _worst([part for part in parts if has_outline(part)], verdicts, None if full else MOST_OUTLINES)
    others = _worst([part for part in parts if not has_outline(part)], verdicts, None if full else MOST_IN_STRIPS)
    if outlined:
        draw_outlines(sheet, outlined, *((places.grid(storey), places.underlays.get(storey.id)) if places else ()))
    draw_strips(sheet, others)
    if left_out := len(parts) - len(outlined) - len(others):
        sheet.note(say("not_drawn", lang, left_out, phrases=PHRASES))
    return sheet


def storey_svg(
    storey: Element, verdicts: Mapping[str, str], lang: str = "en", full: bool = False, places: Places | None = None
) -> str:
    """The plan, or without outlines a strip for each wall. `verdicts` comes from `worst_verdicts`; `places` adds the axes."""
    return storey_sheet(storey, verdicts, lang, full, places).svg(named_text(storey, lang))
