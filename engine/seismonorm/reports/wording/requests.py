"""Requests for data: the facts that were asked for and not provided, and the clauses that wait for them."""

from typing import NamedTuple

from seismonorm.facts.base import Element
from seismonorm.inference.audit import Audit
from seismonorm.inference.findings import Finding
from seismonorm.inference.missing import MissingFact, MissingFacts
from seismonorm.inference.outcomes import UNKNOWN
from seismonorm.inference.questions import Question, by_subject
from seismonorm.knowledge.packs import clause_order
from seismonorm.knowledge.types import translate
from seismonorm.reports.wording.show import capped
from seismonorm.reports.wording.words import Phrases, say

PHRASES: Phrases = {
    "supply": ("Supply data: {0}", "Представить данные: {0}", "Надати дані: {0}"),
    "supply_on": ("Supply data ({1}): {0}", "Представить данные ({1}): {0}", "Надати дані ({1}): {0}"),
    "yes_or_no": ("{0} (yes or no)", "{0} (да или нет)", "{0} (так чи ні)"),
    "list": ("{0} (whether there are any, and their particulars)", "{0} (наличие и характеристики)", "{0} (наявність і характеристики)"),
}  # fmt: skip

_MOST_CLAUSES = 6


class Request(NamedTuple):
    """The facts of one subject that the same elements lack."""

    text: str
    elements: list[Element]
    clauses: str


def _label(question: Question, lang: str) -> str:
    label = translate(question.label, lang)
    if question.type is None:
        return say("list", lang, label, phrases=PHRASES)
    return say("yes_or_no", lang, label, phrases=PHRASES) if question.type.base == "boolean" else label


def _text(asked: list[Question], lang: str) -> str:
    text = "; ".join(_label(question, lang) for question in asked)
    kind = asked[0].facts[0].element.kind
    # Of the site, or of what stands on it, the place says enough.
    if len(kind.lineage) > 2 and asked[0].type is not None:
        return say("supply_on", lang, text, translate(kind.label, lang), phrases=PHRASES)
    return say("supply", lang, text, phrases=PHRASES)


def _clauses(audit: Audit, findings: list[Finding], asked: list[Question], lang: str) -> str:
    """Parts that are not listed have no findings yet, so their request cites the rules on their kind."""
    kinds = {question.facts[0].element.kind.lists[question.attribute] for question in asked if question.type is None}
    cited = []
    for norm in audit.norms:
        ids = {f.clause for f in findings if f.norm == norm.id and not f.definition.is_common}
        if ids := ids or {r.clause for r in norm.rules if not (r.fact or r.is_common) and kinds & set(r.targets)}:
            listed = say("clause", lang, capped(sorted(ids, key=clause_order), _MOST_CLAUSES, lang))
            cited.append(f"{norm.designation}, {listed}" if len(audit.norms) > 1 else listed)
    return "; ".join(cited)


def data_requests(audit: Audit, lang: str) -> list[Request]:
    wanted = {awaited.fact for awaited in audit.data_requests} if audit.facts.not_provided else set()
    sources: dict[MissingFact, MissingFacts] = {}
    waiting: dict[tuple[str, str], list[Finding]] = {}
    for finding in audit.select(UNKNOWN) if wanted else ():
        for fact in (fact for fact in finding.missing_facts if fact in wanted):
            sources[fact] = finding.evidence.missing
            waiting.setdefault((fact.element.kind.name, fact.key), []).append(finding)
    alike: dict[tuple[str, frozenset[str]], list[Question]] = {}
    for question in by_subject(sources, {key: len(findings) for key, findings in waiting.items()}):
        alike.setdefault((question.subject["en"], frozenset(question.elements)), []).append(question)
    requests = [
        Request(
            _text(asked, lang),
            [fact.element for fact in asked[0].facts],
            _clauses(audit, [f for question in asked for f in waiting[question.kind, question.attribute]], asked, lang),
        )
        for asked in alike.values()
    ]
    return sorted(requests, key=lambda request: clause_order(request.clauses))
