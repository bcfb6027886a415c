"""Facts that contradict each other, in words, with the place of each."""

from seismonorm.inference.audit import Audit
from seismonorm.inference.contradictions import Contradiction, Side
from seismonorm.inference.trace import TraceNode
from seismonorm.knowledge.types import translate
from seismonorm.reports.wording.places import Places
from seismonorm.reports.wording.show import capital, value_text
from seismonorm.reports.wording.words import Phrases, say

PHRASES: Phrases = {
    "clash": ("The data disagree on “{0}” ({1}): {2}.", "Данные о показателе «{0}» ({1}) противоречат друг другу: {2}.", "Дані про показник «{0}» ({1}) суперечать одні одним: {2}."),
    "stated": ("it is stated as {0}", "указано: {0}", "указано: {0}"),
    "follows": ("{0} follows from other data ({1})", "из других данных ({1}) следует: {0}", "з інших даних ({1}) випливає: {0}"),
    "settle": ("State which is right, and make the documents agree.", "Указать верное значение и устранить разночтение в документации.", "Указати правильне значення й усунути розбіжність у документації."),
}  # fmt: skip

_MOST_SOURCES = 3


def _line(node: TraceNode, with_lines: bool) -> str:
    return f" [{node.place}]" if with_lines and any(node.place) else ""


def _side(found: Contradiction, side: Side, places: Places, with_lines: bool) -> str:
    lang = places.lang
    value = value_text(side.value, found.fact.type, lang)
    if side.rule is None:
        return say("stated", lang, value, phrases=PHRASES) + _line(side.sources[0], with_lines)
    sources = []
    for node in side.sources[:_MOST_SOURCES]:
        shown = (
            say("entered", lang, node.value)
            if node.source == "set"
            else value_text(node.bounds or node.value, node.type, lang)
        )
        owner = "" if node.element is found.element else f"{places.full(node.element, with_id=with_lines)}: "
        sources.append(f"{owner}{translate(node.label, lang)} — {shown}{_line(node, with_lines)}")
    sources += [say("more", lang, len(side.sources) - _MOST_SOURCES)] if side.sources[_MOST_SOURCES:] else []
    return say("follows", lang, value, "; ".join(sources), phrases=PHRASES)


def contradiction_text(found: Contradiction, places: Places, *, with_lines: bool = False) -> str:
    """`with_lines` adds ids and lines of the file, for the one who will mend it."""
    sides = "; ".join(_side(found, side, places, with_lines) for side in found.sides)
    label, where = translate(found.fact.label, places.lang), places.full(found.element, with_id=with_lines)
    return capital(say("clash", places.lang, label, where, sides, phrases=PHRASES))


def contradiction_lines(audit: Audit, lang: str, *, with_lines: bool = False) -> list[str]:
    return [contradiction_text(found, Places.of(audit, lang), with_lines=with_lines) for found in audit.contradictions]


def warning_lines(audit: Audit, lang: str) -> list[str]:
    """The contradictions, which matter most, and then what the file's reader warned of."""
    clashes = [say("contradiction", lang, line) for line in contradiction_lines(audit, lang, with_lines=True)]
    return [*clashes, *(translate(text, lang) for text in audit.facts.warnings)]
