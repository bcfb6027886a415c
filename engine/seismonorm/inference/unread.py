"""Finds the stated facts that no rule of the chosen norms reads."""

from collections.abc import Iterable
from typing import NamedTuple

from seismonorm.facts.base import Element, FactBase
from seismonorm.knowledge.linking import stated_reads
from seismonorm.knowledge.program import Program
from seismonorm.knowledge.vocabulary import Attribute

# The readers of drawings act on these before any rule runs.
_READ_BEFORE_RULES = {("wall", "auxiliary")}


class Unread(NamedTuple):
    attribute: Attribute
    elements: list[Element]


def find_unread(facts: FactBase, programs: Iterable[Program]) -> list[Unread]:
    """An inherited fact is read where it is stated only if some rule reads it on that kind or below."""
    kinds, read = facts.vocabulary.kinds, set(_READ_BEFORE_RULES)
    for program in programs:
        for slot in program.stated_reads | stated_reads(program, (c for c in program.checks if c.copy_of)):
            read.update((kind, slot.name) for kind in (kinds[slot.kind].lineage if slot.inherited else (slot.kind,)))
    found: dict[Attribute, list[Element]] = {}
    for kind, names in facts.stated.items():
        for name in sorted(names & kinds[kind].attributes.keys()):
            if (kind, name) not in read and (stating := [e for e in facts.by_kind.get(kind, ()) if name in e.values]):
                found.setdefault(kinds[kind].attributes[name], []).extend(stating)
    return [Unread(*pair) for pair in found.items()]
