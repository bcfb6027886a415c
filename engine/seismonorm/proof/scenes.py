"""Turns an example's flat list of facts into a small building file."""

from collections.abc import Mapping
from itertools import count
from typing import Any

from seismonorm.errors import suggest
from seismonorm.facts.base import FactBase
from seismonorm.facts.builder import build_facts
from seismonorm.facts.claims import Claims
from seismonorm.knowledge.model import Rule
from seismonorm.knowledge.program import Program
from seismonorm.knowledge.vocabulary import ROOT, Vocabulary
from seismonorm.storage.document import Document, Record, place_of

# The keys of an example that are no facts.
EXAMPLE_KEYS = ("expect", "limit", "on", "given", "note")


class _Scene:
    """A chain of elements from the site down to the rule's own. Each has its kind's name for an id."""

    def __init__(self, program: Program, vocabulary: Vocabulary, kind: str, example: Mapping[str, Any]) -> None:
        self.program = program
        self.kinds = vocabulary.kinds
        self.kind = self.kinds[kind]
        self.place = place_of(example)
        self.chain = {name: Record(*self.place) for name in self.kind.lineage}
        self.numbers = count(1)

    def _owner(self, name: str) -> str | None:
        """The kind in the chain that a bare name is stated on."""
        if name == "complete":
            return ROOT
        for kind in (self.kinds[above] for above in self.kind.lineage):
            if name in kind.attributes:
                return kind.attributes[name].kind
            if name in kind.lists or kind.name in self.program.facts.get(name, ()):
                return kind.name
        return None

    def state(self, key: str, value: Any, source: Mapping[str, Any], optional: bool) -> None:
        head, _, name = key.rpartition(".")
        link = self.kind.attributes.get(head)
        if link and link.type.to:
            earlier = self.chain[self.kind.name].get(head)
            self.chain[self.kind.name][head] = {**(earlier if isinstance(earlier, dict) else {}), name: value}
        elif (owner := head or self._owner(name)) in self.chain and not (optional and not self._fits(owner, name)):
            self.chain[owner].put(name, value, place_of(source, key))
        elif not optional:
            raise ValueError(
                f"{key!r} is no fact of a {self.kind.name} or of its ancestors{suggest(key, self.kind.attributes)}"
            )

    def _fits(self, owner: str, name: str) -> bool:
        kind = self.kinds[owner]
        return name in kind.attributes or name in kind.lists or name in self.program.facts or name == "complete"

    def _place(self, facts: Mapping[str, Any], kind: str, lineage: dict[str, Record]) -> Record:
        """Add an element under the nearest ancestor that it shares with `lineage`."""
        parent = self.kinds[kind].parent
        if parent not in lineage:
            lineage = {**lineage, parent: self._place({}, parent, lineage)}
        record = self._copy(facts, kind, lineage)
        lineage[parent].setdefault(self.kinds[kind].list_name, []).append(record)
        return record

    def _copy(
        self, facts: Mapping[str, Any], kind: str, lineage: dict[str, Record], record: Record | None = None
    ) -> Record:
        record = Record(*self.place) if record is None else record
        lineage = {**lineage, kind: record}
        if kind != ROOT:
            record["id"] = facts.get("id") or (
                kind if facts is self.chain.get(kind) else f"{kind}-{next(self.numbers)}"
            )
        for key, value in facts.items():
            attribute, child = self.kinds[kind].attributes.get(key), self.kinds[kind].lists.get(key)
            if child and isinstance(value, list) and all(isinstance(item, dict) for item in value):
                copies = [self._copy(item, child, lineage) for item in value]
                record.setdefault(key, []).extend(copies)
                continue
            if attribute and attribute.type.to:
                above = {name: r for name, r in lineage.items() if name != attribute.type.to}
                items = value if isinstance(value, list) else [value]
                ids = [self._place(i, attribute.type.to, above)["id"] if isinstance(i, dict) else i for i in items]
                value = ids if isinstance(value, list) else ids[0]
            if not (child and value is None):
                record.put(key, value, place_of(facts, key) if isinstance(facts, Record) else self.place)
        return record

    def document(self) -> Document:
        lineage: dict[str, Record] = {}
        for kind in reversed(self.kind.lineage):
            record = Record(*self.place)
            if kind != ROOT:
                lineage[self.kinds[kind].parent].setdefault(self.kinds[kind].list_name, []).insert(0, record)
            lineage[kind] = self._copy(self.chain[kind], kind, lineage, record)
        site = lineage[ROOT]
        return {**{key: site.pop(key) for key in self.kinds[ROOT].lists if key in site}, ROOT: site}


def example_kind(rule: Rule, example: Mapping[str, Any]) -> str:
    kind: str = example.get("on", rule.targets[0])
    if kind not in rule.targets:
        raise ValueError(f"`on` must be one of {', '.join(rule.targets)}")
    return kind


def example_document(program: Program, vocabulary: Vocabulary, rule: Rule, example: Mapping[str, Any]) -> Document:
    """The rule's element is the first of its kind."""
    scene = _Scene(program, vocabulary, example_kind(rule, example), example)
    # Shared facts serve rules for several kinds, so those that do not fit this one are passed over.
    for given in rule.given:
        for key, value in given.items():
            scene.state(key, value, given, optional=True)
    for source in (example.get("given") or {}, example):
        for key in (key for key in source if key not in EXAMPLE_KEYS):
            scene.state(key, source[key], source, optional=False)
    return scene.document()


def example_facts(program: Program, vocabulary: Vocabulary, rule: Rule, example: Mapping[str, Any]) -> FactBase:
    claims = Claims(vocabulary, [program.norm.id], {program.norm.id: program}.get)
    return build_facts(example_document(program, vocabulary, rule, example), claims)
