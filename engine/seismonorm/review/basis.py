"""The fingerprint of what a decision rests on: its rule, the facts that the rule read, and those that bear on it.

Users keep these fingerprints in their files: a change to what is hashed here makes all their decisions lapse.
"""

from collections.abc import Iterator
from typing import Any
from weakref import WeakKeyDictionary

from seismonorm.facts.base import Element
from seismonorm.inference.findings import Evidence, Finding
from seismonorm.inference.outcomes import REVIEW
from seismonorm.inference.trace import TraceNode
from seismonorm.review.concerns import WHOLES, Concerns, concerns_of
from seismonorm.review.digests import HAZARD, digest, fact_part, logic_part, plain_value, stated_parts
from seismonorm.review.first_basis import rested_on

# One digest of a building serves all the questions of a section. None stands for the whole of an element.
_Known = dict[tuple[Element, Concerns | None], str]
_DIGESTS: WeakKeyDictionary[Evidence, _Known] = WeakKeyDictionary()


def _is_news(element: Element, name: str) -> bool:
    """To state a default changes nothing, unless it undoes what is stated above."""
    attribute = element.kind.attributes.get(name)
    if attribute is None or attribute.default is None or element.values.get(name) != attribute.default:
        return True
    return bool(attribute.inherited and element.parent and element.parent.holder(name, inherited=True))


def _sources(nodes: list[TraceNode], seen: set[TraceNode]) -> Iterator[list[Any]]:
    """The stated facts at the ends of a derivation. The steps between them and the rule are left out."""
    for node in (node for node in nodes if node not in seen):
        seen.add(node)
        if node.source == "stated" and _is_news(node.element, node.name):
            yield fact_part(node.element, node.name, node.bounds or node.value)
        yield from _sources(node.children, seen)


def _derivation(finding: Finding) -> Iterator[list[Any]]:
    nodes = finding.trace()
    yield from ([finding.verdict, finding.subject.kind.name], logic_part(finding.definition))
    for node in nodes:
        if node.value is not None and not node.type.to:
            yield ["read", node.name, plain_value(node.value), plain_value(node.conflict)]
    yield from _sources(nodes, set())


def _own(element: Element, concerns: Concerns | None) -> Iterator[list[Any]]:
    for part in stated_parts(element):
        name = part[2] if part[0] == "fact" else "outline"
        if _is_news(element, name) and (concerns is None or concerns.bears(element, name)):
            yield part


def _whole(element: Element, concerns: Concerns | None, known: _Known) -> str:
    """The element with what it is made of, as far as that bears."""
    if (element, concerns) not in known:
        children = (child for children in element.children.values() for child in children)
        parts = (_whole(child, concerns, known) for child in children if not concerns or concerns.takes_in(child))
        known[element, concerns] = digest([[element.kind.name, element.id], *_own(element, concerns), *parts])
    return known[element, concerns]


def _looked_at(finding: Finding) -> Iterator[Any]:
    """What an engineer has in view when judging an element: its parts, its materials and the hazard."""
    element, run = finding.subject, finding.evidence.run
    if not element.parent:
        # The ground is not made of what stands on it.
        yield from _own(element, None)
        yield from (["holds", child.id] for children in element.children.values() for child in children)
        return
    concerns = concerns_of(finding.definition, run.program, run.facts.vocabulary)
    is_whole = element.kind.name in WHOLES
    yield _whole(element, concerns if is_whole else None, _DIGESTS.setdefault(finding.evidence, {}))
    for above in element.parent.lineage():
        for name in (name for name in above.values if name in above.kind.attributes and _is_news(above, name)):
            is_taken = above.kind.attributes[name].inherited and element.holder(name, inherited=True) is above
            if name in HAZARD or (concerns.bears if is_taken or is_whole else concerns.reads)(above, name):
                yield fact_part(above, name, above.values[name])


def basis_of(finding: Finding) -> str:
    # A question's trace may be nearly empty, as it is the engineer who looks at the element.
    seen = _looked_at(finding) if finding.verdict == REVIEW else ()
    return digest([*_derivation(finding), *seen])


def rests_on(finding: Finding, basis: str) -> bool:
    return basis == basis_of(finding) or rested_on(finding, basis)
