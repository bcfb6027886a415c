"""The fingerprint of what a decision rests on. Lines, units, order and translations are no part of it.

Users keep these fingerprints in their files: a change to what is hashed here makes all their decisions lapse.
"""

import hashlib
import json
import re
from collections.abc import Iterable, Iterator
from typing import Any
from weakref import WeakKeyDictionary

from seismonorm.facts.base import Element
from seismonorm.inference.findings import Evidence, Finding
from seismonorm.inference.outcomes import REVIEW
from seismonorm.inference.trace import TraceNode
from seismonorm.knowledge.model import Rule
from seismonorm.knowledge.types import FORBIDDEN, translate
from seismonorm.knowledge.unknown import Unknown

_LABELS = ("name", "note", "global_id", "outline")
# Every judgement is made for a hazard, even where the rule that asks for it reads none.
_HAZARD = ("seismicity", "locality", "region", "soil_category")
# One digest of a building serves all the questions about it.
_DIGESTS: WeakKeyDictionary[Evidence, dict[Element, str]] = WeakKeyDictionary()
_WORDS = re.compile(r"\w+|\S")


def _value(value: Any) -> Any:
    if isinstance(value, tuple):
        return [_value(item) for item in value]
    if isinstance(value, Unknown):
        return [_value(value.low), _value(value.high)]
    if isinstance(value, float | int) and not isinstance(value, bool):
        return f"{value + 0.0:.9g}"
    return "forbidden" if value is FORBIDDEN else value if isinstance(value, str | bool) else None


def _fact(element: Element, name: str, value: Any) -> list[Any]:
    attribute = element.kind.attributes.get(name)
    is_ids = attribute and attribute.type.to and isinstance(value, tuple)
    return ["fact", element.id, name, sorted(value) if is_ids else _value(value)]


def _logic(rule: Rule) -> list[Any]:
    conditions = sorted(_WORDS.findall(source.text) for source in rule.scope)
    body = _WORDS.findall(rule.body.text) if rule.body else []
    reliefs = sorted((_WORDS.findall(relief.condition.text), relief.lifts_forbidden) for relief in rule.reliefs)
    # A file's named parts serve all its rules; only those that this one uses count.
    lets: dict[str, list[str]] = {}
    pending = [word for words in (*conditions, body, *(words for words, _ in reliefs)) for word in words]
    while pending:
        if (name := pending.pop()) in rule.lets and name not in lets:
            lets[name] = _WORDS.findall(rule.lets[name].text)
            pending += lets[name]
    question = translate(rule.question, "en").split()
    return ["rule", conditions, body, reliefs, sorted(lets.items()), rule.force, question]


def _traced(nodes: list[TraceNode], seen: set[TraceNode]) -> Iterator[list[Any]]:
    for node in (node for node in nodes if node not in seen):
        seen.add(node)
        if node.source == "set":
            yield ["set", node.element.id, node.name, node.value, node.is_open]
        elif node.value is not None:
            yield _fact(node.element, node.name, node.value)
        if node.rule:
            yield _logic(node.rule)
        yield from _traced(node.children, seen)


def _stated(element: Element) -> Iterator[list[Any]]:
    yield from (_fact(element, name, value) for name, value in element.values.items() if name not in _LABELS)
    if outline := element.values.get("outline"):
        yield ["outline", sorted({(round(x * 1000), round(y * 1000)) for x, y in outline})]


def _digest(parts: Iterable[Any]) -> str:
    return hashlib.sha256("\n".join(sorted(set(map(json.dumps, parts)))).encode()).hexdigest()[:20]


def _whole(element: Element, known: dict[Element, str]) -> str:
    """The element with all that it is made of."""
    if element not in known:
        parts = (_whole(child, known) for children in element.children.values() for child in children)
        known[element] = _digest([[element.kind.name, element.id], *_stated(element), *parts])
    return known[element]


def _hazard(element: Element) -> Iterator[list[Any]]:
    *_, site = element.lineage()
    return (_fact(site, name, site.values[name]) for name in _HAZARD if name in site.values)


def _looked_at(element: Element, evidence: Evidence) -> Iterator[Any]:
    """What an engineer has in view when judging an element: its parts, its materials and the hazard."""
    yield from _hazard(element)
    if not element.parent:
        # The ground is not made of what stands on it.
        yield from _stated(element)
        yield from (["holds", child.id] for children in element.children.values() for child in children)
        return
    yield _whole(element, _DIGESTS.setdefault(evidence, {}))
    for name, attribute in element.kind.attributes.items():
        if attribute.inherited and (holder := element.holder(name, inherited=True)):
            yield _fact(holder, name, holder.values[name])


def _derivation(finding: Finding) -> list[list[Any]]:
    return [[finding.verdict, finding.subject.kind.name], _logic(finding.definition), *_traced(finding.trace(), set())]


def basis_of(finding: Finding) -> str:
    # A question's trace may be nearly empty, as it is the engineer who looks at the element.
    seen = _looked_at(finding.subject, finding.evidence) if finding.verdict == REVIEW else ()
    return _digest([*_derivation(finding), *seen])


def rests_on(finding: Finding, basis: str) -> bool:
    """The first review files fingerprint a question by its element's own facts. That stands if it has no parts."""
    if basis == basis_of(finding):
        return True
    element = finding.subject
    is_plain = finding.verdict == REVIEW and not element.children
    return is_plain and basis == _digest([*_derivation(finding), *_stated(element), *_hazard(element)])
