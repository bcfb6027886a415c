"""The fingerprint that edition 1 stored, over the whole derivation and the whole element. It never changes."""

from collections.abc import Iterator
from typing import Any
from weakref import WeakKeyDictionary

from seismonorm.facts.base import Element
from seismonorm.inference.findings import Evidence, Finding
from seismonorm.inference.outcomes import REVIEW
from seismonorm.inference.trace import TraceNode
from seismonorm.review.digests import HAZARD, digest, fact_part, logic_part, stated_parts

# One digest of a building serves all the questions about it.
_DIGESTS: WeakKeyDictionary[Evidence, dict[Element, str]] = WeakKeyDictionary()


def _traced(nodes: list[TraceNode], seen: set[TraceNode]) -> Iterator[list[Any]]:
    for node in (node for node in nodes if node not in seen):
        seen.add(node)
        if node.source == "set":
            yield ["set", node.element.id, node.name, node.value, node.is_open]
        elif node.value is not None:
            yield fact_part(node.element, node.name, node.value)
        if node.rule:
            yield logic_part(node.rule)
        yield from _traced(node.children, seen)


def _whole(element: Element, known: dict[Element, str]) -> str:
    """The element with all that it is made of."""
    if element not in known:
        parts = (_whole(child, known) for children in element.children.values() for child in children)
        known[element] = digest([[element.kind.name, element.id], *stated_parts(element), *parts])
    return known[element]


def _hazard(element: Element) -> Iterator[list[Any]]:
    *_, site = element.lineage()
    return (fact_part(site, name, site.values[name]) for name in HAZARD if name in site.values)


def _looked_at(element: Element, evidence: Evidence) -> Iterator[Any]:
    """What an engineer has in view when judging an element: its parts, its materials and the hazard."""
    yield from _hazard(element)
    if not element.parent:
        # The ground is not made of what stands on it.
        yield from stated_parts(element)
        yield from (["holds", child.id] for children in element.children.values() for child in children)
        return
    yield _whole(element, _DIGESTS.setdefault(evidence, {}))
    for name, attribute in element.kind.attributes.items():
        if attribute.inherited and (holder := element.holder(name, inherited=True)):
            yield fact_part(holder, name, holder.values[name])


def _derivation(finding: Finding) -> list[list[Any]]:
    return [
        [finding.verdict, finding.subject.kind.name],
        logic_part(finding.definition),
        *_traced(finding.trace(), set()),
    ]


def _first_basis(finding: Finding) -> str:
    # A question's trace may be nearly empty, as it is the engineer who looks at the element.
    seen = _looked_at(finding.subject, finding.evidence) if finding.verdict == REVIEW else ()
    return digest([*_derivation(finding), *seen])


def rested_on(finding: Finding, basis: str) -> bool:
    """The first review files fingerprint a question by its element's own facts. That stands if it has no parts."""
    if basis == _first_basis(finding):
        return True
    element = finding.subject
    is_plain = finding.verdict == REVIEW and not element.children
    return is_plain and basis == digest([*_derivation(finding), *stated_parts(element), *_hazard(element)])
