"""Finds every default that a verdict rests on."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import compress
from typing import NamedTuple

from seismonorm.facts.base import Element
from seismonorm.inference.evaluation.closures import CellRead
from seismonorm.inference.run import Column, Run
from seismonorm.inference.trace import reads_of
from seismonorm.knowledge.program import Derivation, Slot, Step, all_slots
from seismonorm.knowledge.vocabulary import Attribute


class Assumption(NamedTuple):
    """The file does not state the attribute on these elements, so its default was used."""

    attribute: Attribute
    elements: list[Element]


class _Search:
    """Works on elements by their index within their kind, a column at a time."""

    def __init__(self, run: Run) -> None:
        self.run = run
        self.elements = run.facts.by_kind
        # The derived facts that may rest on a default.
        self.leading: set[Slot] = set()
        # For each slot that has or leads to a default, the elements on which a verdict read it.
        self.read: dict[Slot, set[int]] = defaultdict(set)

    def _leads(self, slot: Slot) -> bool:
        return slot.default is not None or (slot.source == "derived" and slot in self.leading)

    def _lifted(self, indexes: Iterable[int], kind: str, above: str) -> Iterable[int]:
        return indexes if kind == above else map(self.run.positions(kind, above).__getitem__, indexes)

    def _own_slots(self, step: Step, chosen: Sequence[int]) -> None:
        column = self.run.outcomes[step]
        masks = [outcome.read for outcome in column.values]
        distinct = set(masks)
        for position, slot in enumerate(step.slots):
            reading = {mask for mask in distinct if mask >> position & 1} if self._leads(slot) else set()
            if not reading:
                continue
            readers: Iterable[int] = chosen
            if reading != distinct:
                flags = self.run.spread(Column(column.kind, list(map(reading.__contains__, masks))), step.kind)
                readers = compress(chosen, map(flags.__getitem__, chosen))
            self.read[slot].update(self._lifted(readers, step.kind, slot.kind))

    def _members_slots(self, step: Step, chosen: Sequence[int]) -> None:
        """What was read on the members of sets is not noted as rules run, so they are run again with a log."""
        logs = {}
        for element in map(self.elements[step.kind].__getitem__, chosen):
            outcome = self.run.outcome(step, element)
            if id(outcome) not in logs:
                log = reads_of(step, outcome) if outcome.read else []
                logs[id(outcome)] = [path for path in log if not isinstance(path, CellRead) and len(path) > 1]
            for path in logs[id(outcome)]:
                place = self.run.locate(step.slots, outcome.inputs, element, path)
                if self._leads(place.slot):
                    self.read[place.slot].add(place.element.index)

    def _unstated(self, slot: Slot) -> Iterable[int]:
        if slot.common:
            step, elements = self.run.program.derivations[slot], self.elements[slot.kind]
            outcomes = ((index, self.run.outcome(step, elements[index])) for index in self.read[slot])
            return (index for index, outcome in outcomes if outcome.branch < 0 and not outcome.is_stated)
        if not any(slot.name in names for names in self.run.facts.stated.values()):
            return self.read[slot]
        elements = self.elements[slot.kind]
        return (index for index in self.read[slot] if elements[index].holder(slot.name, slot.inherited) is None)

    def assumed(self) -> Iterator[tuple[Attribute, Iterable[int]]]:
        steps = list(self.run.outcomes)
        for step in steps:
            if isinstance(step, Derivation) and any(map(self._leads, all_slots(step.slots))):
                self.leading.add(step.slot)
        # Backwards, so that a derived fact is searched only where something read it.
        for step in reversed(steps):
            everywhere = range(len(self.elements[step.kind]))
            if chosen := list(self.read.get(step.slot, ())) if isinstance(step, Derivation) else everywhere:
                self._own_slots(step, chosen)
                if any(self._leads(inner) for slot in step.slots for inner in all_slots(slot.inner)):
                    self._members_slots(step, chosen)
        for slot in (slot for slot in self.read if slot.default is not None):
            name = self.run.program.derivations[slot].fact.key if slot.common else slot.name
            attribute = self.run.facts.vocabulary.kinds[slot.kind].attributes[name]
            yield attribute, self._lifted(self._unstated(slot), slot.kind, attribute.kind)


def find_assumptions(runs: Iterable[Run]) -> list[Assumption]:
    found: dict[Attribute, set[Element]] = defaultdict(set)
    for run in runs:
        for attribute, indexes in _Search(run).assumed():
            found[attribute].update(map(run.facts.by_kind[attribute.kind].__getitem__, indexes))
    assumptions = [Assumption(a, sorted(owners, key=lambda e: e.index)) for a, owners in found.items() if owners]
    return sorted(assumptions, key=lambda a: (len(a.elements[0].kind.lineage), a.attribute.kind, a.attribute.name))
