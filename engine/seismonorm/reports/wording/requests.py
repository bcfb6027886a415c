"""Requests for data: the facts that were asked for and not provided, and the clauses that wait for them."""

from typing import NamedTuple

from seismonorm.facts.base import Element
from seismonorm.inference.audit import Audit
from seismonorm.inference.outcomes import UNKNOWN
from seismonorm.knowledge.packs import clause_order
from seismonorm.knowledge.types import translate
from seismonorm.reports.wording.context import question_label
from seismonorm.reports.wording.show import capital, capped
from seismonorm.reports.wording.words import Phrases, say

PHRASES: Phrases = {
    "list": ("Describe each of the following, or confirm that there are none: {0}", "Представить сведения об элементах вида «{0}» или подтвердить, что их нет", "Надати відомості про елементи виду «{0}» або підтвердити, що їх немає"),
    "supply": ("State: {0} ({1})", "Указать: {0} ({1})", "Указати: {0} ({1})"),
}  # fmt: skip

_MOST_CLAUSES = 6


class Request(NamedTuple):
    """One fact, on all the elements that lack it."""

    text: str
    elements: list[Element]
    clauses: str


def data_requests(audit: Audit, lang: str) -> list[Request]:
    wanted = {awaited.fact: awaited for awaited in audit.data_requests} if audit.facts.not_provided else {}
    clauses: dict[tuple[str, str], dict[str, set[str]]] = {}
    for finding in audit.select(UNKNOWN) if wanted else ():
        for fact in (fact for fact in finding.missing_facts if fact in wanted and not finding.definition.is_common):
            by_norm = clauses.setdefault((fact.element.kind.name, fact.key), {})
            by_norm.setdefault(finding.evidence.run.program.norm.designation, set()).add(finding.clause)
    requests: dict[tuple[str, str], Request] = {}
    for fact, awaited in wanted.items():
        if (key := (fact.element.kind.name, fact.key)) not in requests:
            if fact.is_list:
                text = say("list", lang, translate(awaited.label, lang), phrases=PHRASES)
            else:
                kind = translate(fact.element.kind.label, lang)
                text = say("supply", lang, question_label(awaited, lang), kind, phrases=PHRASES)
            cited = (
                f"{norm}, " * (len(audit.runs) > 1)
                + say("clause", lang, capped(sorted(ids, key=clause_order), _MOST_CLAUSES, lang))
                for norm, ids in clauses.get(key, {}).items()
            )
            requests[key] = Request(capital(text), [], "; ".join(cited))
        requests[key].elements.append(fact.element)
    return list(requests.values())
