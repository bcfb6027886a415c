"""Facts that contradict each other, in words, with the place of each."""

from seismonorm.inference.audit import Audit
from seismonorm.inference.contradictions import Contradiction, Side
from seismonorm.inference.trace import TraceNode
from seismonorm.knowledge.types import translate
from seismonorm.reports.wording.show import capital, capped, element_text, value_text
from seismonorm.reports.wording.words import say

_MOST_SOURCES = 3


def _source(node: TraceNode, lang: str) -> str:
    value = say("entered", lang, node.value) if node.source == "set" else value_text(node.value, node.type, lang)
    place = f" ({node.place})" if any(node.place) else ""
    return f"{node.element.id}.{node.name}: {value}{place}"


def _side(contradiction: Contradiction, side: Side, lang: str) -> str:
    value = value_text(side.value, contradiction.fact.type, lang)
    if side.rule is None:
        (node,) = side.sources
        return say("according_to", lang, value, f"{node.element.id}.{node.name} ({node.place})".removesuffix(" ()"))
    return say("according_to", lang, value, capped([_source(n, lang) for n in side.sources], _MOST_SOURCES, lang))


def contradiction_text(contradiction: Contradiction, lang: str) -> str:
    sides = "; ".join(_side(contradiction, side, lang) for side in contradiction.sides)
    label = translate(contradiction.fact.label, lang)
    return f"{capital(element_text(contradiction.element, lang))}, {label}: {sides}."


def warning_lines(audit: Audit, lang: str) -> list[str]:
    """The contradictions, which matter most, and then what the file's reader warned of."""
    clashes = [say("contradiction", lang, contradiction_text(found, lang)) for found in audit.contradictions]
    return [*clashes, *(translate(text, lang) for text in audit.facts.warnings)]
