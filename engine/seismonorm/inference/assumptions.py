"""Finds every default that a verdict rests on."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import compress
from typing import Any, NamedTuple

from seismonorm.facts.base import Element
from seismonorm.inference.closures import CellRead
from seismonorm.inference.run import Run
from seismonorm.inference.trace import reads_of
from seismonorm.inference.values import Path
from seismonorm.knowledge.program import Derivation, Slot, Step, all_slots
from seismonorm.knowledge.vocabulary import Attribute


class Assumption(NamedTuple):
    """The file does not state the attribute on these elements, so its default was used."""

    attribute: Attribute
    elements: list[Element]


class _Search:
    def __init__(self, run: Run) -> None:
        self.run = run
        # The slots that have a default, or that are derived from one.
        self.leading: set[Slot] = set()
        # For each such slot, the elements on which a verdict read it.
        self.read: dict[Slot, set[Element]] = defaultdict(set)

    def _leads(self, slot: Slot) -> bool:
        return slot.default is not None or (slot.source == "derived" and slot in self.leading)

    def _may_assume(self, step: Step) -> bool:
        return any(map(self._leads, all_slots(step.slots)))

    def _paths(self, step: Step, outcome: Any) -> frozenset[Path]:
        if not outcome.inputs or (isinstance(step, Derivation) and outcome.is_stated):
            return frozenset()
        paths = []
        for path in (entry for entry in reads_of(step, outcome) if not isinstance(entry, CellRead)):
            slot = step.slots[path[0]]
            for position in path[2::2]:
                slot = slot.inner[position]
            if self._leads(slot):
                paths.append(path)
        return frozenset(paths)

    def _visit(self, step: Step, only: set[Element] | None) -> None:
        run, column = self.run, self.run.outcomes[step]
        interned: dict[frozenset[Path], frozenset[Path]] = {}
        by_outcome = {}
        for key, outcome in {id(outcome): outcome for outcome in column.values}.items():
            paths = self._paths(step, outcome)
            by_outcome[key] = interned.setdefault(paths, paths)
        elements = run.facts.by_kind[step.kind]
        each = run.spread(column._replace(values=[by_outcome[id(outcome)] for outcome in column.values]), step.kind)
        if only is not None:
            wanted = list(map(only.__contains__, elements))
            elements, each = list(compress(elements, wanted)), list(compress(each, wanted))
        for paths in filter(None, interned):
            readers = (
                elements if len(interned) == 1 else [e for e, own in zip(elements, each, strict=True) if own is paths]
            )
            for path in paths:
                if len(path) == 1:
                    self.read[step.slots[path[0]]].update(readers)
                    continue
                for element in readers:
                    place = run.locate(step.slots, run.outcome(step, element).inputs, element, path)
                    self.read[place.slot].add(place.element)

    def _readers(self, slot: Slot) -> set[Element]:
        return {element.ancestor(slot.kind) for element in self.read.get(slot, ())}

    def assumed(self) -> Iterable[tuple[Attribute, Element]]:
        steps = list(self.run.outcomes)
        for step in steps:
            if isinstance(step, Derivation) and self._may_assume(step):
                self.leading.add(step.slot)
        # Backwards, so that a derived fact is searched only where something read it.
        for step in filter(self._may_assume, reversed(steps)):
            if not isinstance(step, Derivation):
                self._visit(step, None)
            elif step.slot in self.read:
                self._visit(step, self._readers(step.slot))
        for slot in [slot for slot in self.read if slot.source == "stated"]:
            attribute = self.run.facts.vocabulary.kinds[slot.kind].attributes[slot.name]
            for element in self._readers(slot):
                if element.holder(slot.name, slot.inherited) is None:
                    yield attribute, element.ancestor(attribute.kind)


def find_assumptions(runs: Iterable[Run]) -> list[Assumption]:
    found: dict[Attribute, set[Element]] = defaultdict(set)
    for run in runs:
        for attribute, element in _Search(run).assumed():
            found[attribute].add(element)
    assumptions = [Assumption(a, sorted(elements, key=lambda e: e.index)) for a, elements in found.items()]
    return sorted(assumptions, key=lambda a: (len(a.elements[0].kind.lineage), a.attribute.kind, a.attribute.name))
