"""What every report says around its findings: missing facts, assumptions and what was not checked."""

from collections import Counter
from typing import NamedTuple

from seismonorm.inference.audit import Audit, Awaited
from seismonorm.inference.outcomes import REVIEW
from seismonorm.inference.questions import Question
from seismonorm.knowledge.types import translate
from seismonorm.records.decisions import MET
from seismonorm.reports.wording.places import Places
from seismonorm.reports.wording.remarks import decision_line
from seismonorm.reports.wording.show import capped, value_text
from seismonorm.reports.wording.words import say


class Need(NamedTuple):
    """One missing attribute, on all the elements that lack it."""

    kind: str
    key: str
    label: str
    checks: int
    elements: list[str]
    subject: str


def question_label(question: Awaited | Question, lang: str) -> str:
    label = translate(question.label, lang)
    return say("whole_list", lang, label) if question.type is None else label


def needs(audit: Audit, lang: str) -> list[Need]:
    """The questions to answer now, in their order."""
    kinds = audit.facts.vocabulary.kinds
    return [
        Need(
            q.kind,
            q.attribute,
            f"{translate(kinds[q.kind].label, lang)}: {question_label(q, lang)}",
            q.checks,
            q.elements,
            translate(q.subject, lang),
        )
        for q in audit.questions
    ]


def unread_lines(audit: Audit, lang: str, most: int | None = None) -> list[str]:
    labels = [f"{translate(a.label, lang)} ({translate(on[0].kind.label, lang)})" for a, on in audit.unread]
    return [f"{say('unread', lang)}: {capped(list(dict.fromkeys(labels)), most, lang)}"] if labels else []


def default_lines(audit: Audit, lang: str, most: int | None = 5) -> list[str]:
    """One line for each default that a verdict rests on."""
    return [
        f"{translate(elements[0].kind.label, lang)}: {translate(attribute.label, lang)} — "
        + value_text(attribute.default, attribute.type, lang)
        + (f" [{capped([element.id for element in elements], most, lang)}]" if elements[0].parent else "")
        for attribute, elements in audit.assumptions
    ]


def lapsed_lines(audit: Audit, lang: str, *, plain: bool = False) -> list[str]:
    """Faults come first: they no longer fail the audit, so no cut list may hide them. `plain` leaves out ids."""
    names = {norm.id: norm.designation for norm in audit.norms}
    lines = []
    for d in sorted(audit.lapsed, key=lambda decision: decision.outcome == MET):
        element = audit.facts.by_id.get(d.element)
        what = (
            f", {Places.of(audit, lang).full(element)}"
            if plain and element
            else ""
            if plain
            else f" [{d.rule}], {d.element}"
        )
        lines.append(f"{names[d.norm]}, {say('clause', lang, d.clause)}{what} — {decision_line(d, lang)}")
    return lines


def decisions_summary(audit: Audit, lang: str) -> str:
    """The counts of decisions, to stand beside those of verdicts; nothing when there is no decision."""
    counts = Counter(f"decision.{f.decision.outcome}" for f in audit.decided if f.decision)
    counts["lapsed"] = len(audit.lapsed)
    parts = [f"{say(key, lang)}: {count}" for key, count in sorted(counts.items()) if count]
    return "; ".join([*parts, f"{say('open_questions', lang)}: {audit.standing_counts[REVIEW]}"]) if parts else ""


def unchecked_lines(audit: Audit, lang: str, most: int | None = None, *, for_designer: bool = False) -> list[str]:
    lines = [say("idle_norm", lang, norm.designation) for norm in audit.idle_norms]
    if kinds := sorted(audit.unchecked, key=lambda unchecked: -unchecked.rules):
        lines.append(
            f"{say('not_described', lang)}: {capped([translate(k.kind.label, lang) for k in kinds], most, lang)}"
        )
    lines += [] if for_designer else unread_lines(audit, lang, most)
    for norm in (norm for norm in audit.norms if norm.not_encoded):
        parts = [
            part if most and not for_designer else f"{part} ({translate(title, lang)})"
            for part, title in norm.not_encoded
        ]
        lines.append(f"{norm.designation}. {say('not_encoded', lang)}: {', '.join(parts)}")
    return lines
