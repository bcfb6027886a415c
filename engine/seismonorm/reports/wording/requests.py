"""Requests for data: the facts that were asked for and not provided, and the clauses that wait for them."""

from typing import NamedTuple

from seismonorm.facts.base import Element
from seismonorm.inference.audit import Audit
from seismonorm.inference.outcomes import UNKNOWN
from seismonorm.knowledge.packs import clause_order
from seismonorm.knowledge.types import translate
from seismonorm.reports.wording.show import capped
from seismonorm.reports.wording.words import Phrases, say

PHRASES: Phrases = {
    "supply": ("Supply data: {0}", "Представить данные: {0}", "Надати дані: {0}"),
    "list": ("{0} (whether there are any, and their particulars)", "{0} (наличие и характеристики)", "{0} (наявність і характеристики)"),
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
            text, kind = translate(awaited.label, lang), fact.element.kind
            if fact.is_list:
                text = say("list", lang, text, phrases=PHRASES)
            elif len(kind.lineage) > 2:
                text += f" ({translate(kind.label, lang)})"
            cited = (
                f"{norm}, " * (len(audit.runs) > 1)
                + say("clause", lang, capped(sorted(ids, key=clause_order), _MOST_CLAUSES, lang))
                for norm, ids in clauses.get(key, {}).items()
            )
            requests[key] = Request(say("supply", lang, text, phrases=PHRASES), [], "; ".join(cited))
        requests[key].elements.append(fact.element)
    return sorted(requests.values(), key=lambda request: clause_order(request.clauses))
