"""Follows an unknown outcome back to the facts that the user can state."""

from collections.abc import Iterable
from typing import NamedTuple

from seismonorm.facts.base import Element
from seismonorm.inference.evaluation.closures import CellRead, Log, Tested
from seismonorm.inference.outcomes import evaluator
from seismonorm.inference.run import Located, Run
from seismonorm.inference.values import Unknown
from seismonorm.knowledge.program import Step
from seismonorm.knowledge.types import Text, ValueType
from seismonorm.knowledge.vocabulary import Kind

_MOST_ALIKE = 50


class MissingFact(NamedTuple):
    element: Element
    # The key to write on the element: an attribute, `norm.fact`, or the name of a list that is still open.
    key: str
    is_list: bool = False

    def __str__(self) -> str:
        return f"{self.element.id}.{self.key}"


def _capped(facts: Iterable[MissingFact]) -> tuple[MissingFact, ...]:
    """A rule that reads every wall, run on every wall, must not name them all each time. The rest come next."""
    alike: dict[tuple[str, str], list[MissingFact]] = {}
    for fact in facts:
        alike.setdefault((fact.element.kind.name, fact.key), []).append(fact)
    return tuple(fact for group in alike.values() for fact in sorted(group, key=str)[:_MOST_ALIKE])


class MissingFacts:
    def __init__(self, run: Run) -> None:
        self.run = run
        self._derived: dict[tuple[Step, Element], tuple[MissingFact, ...]] = {}

    def of(self, step: Step, element: Element) -> tuple[MissingFact, ...]:
        outcome = self.run.outcome(step, element)
        found: dict[MissingFact, None] = {}
        for path in sorted(outcome.missing):
            found.update(dict.fromkeys(self.behind(self.run.locate(step.slots, outcome.inputs, element, path))))
        return _capped(found) if len(found) > _MOST_ALIKE else tuple(found)

    def passed_over(self, step: Step, element: Element) -> tuple[MissingFact, ...]:
        """For a decided step: the missing facts whose values it looked for, and did without."""
        outcome = self.run.outcome(step, element)
        log: Log = []
        evaluator(step)(outcome.inputs, log)
        paths = dict.fromkeys(entry for entry in log if not isinstance(entry, CellRead | Tested))
        places = (self.run.locate(step.slots, outcome.inputs, element, path) for path in paths)
        return _capped(
            dict.fromkeys(f for place in places if isinstance(place.value, Unknown) for f in self.behind(place))
        )

    def _empty_lists(self, owner: Element, member: str) -> list[tuple[Element, Kind]]:
        """When no member is entered at all, it helps most to name the lists that the first one would go in."""
        kinds, holders = self.run.facts.vocabulary.kinds, [owner]
        lineage = kinds[member].lineage
        for step in reversed(lineage[: lineage.index(owner.kind.name)]):
            if not (children := [child for holder in holders for child in holder.children.get(step, ())]):
                return [(holder, kinds[step]) for holder in holders if self.run.facts.is_open(holder, step)]
            holders = children
        return []

    def behind(self, place: Located) -> tuple[MissingFact, ...]:
        element, slot = place.element, place.slot
        if place.unlisted:
            lists = self._empty_lists(element, slot.home) or self.run.facts.open_lists(element, slot.home)
            return tuple(MissingFact(owner, kind.list_name, True) for owner, kind in lists)
        if slot.source == "derived":
            key = self.run.program.derivations[slot], element
            if key not in self._derived:
                self._derived[key] = self.of(*key)
            return self._derived[key]
        # An inherited fact is asked for once, where it serves all that stand below.
        return (MissingFact(element.ancestor(slot.home) if slot.source == "stated" else element, slot.name),)

    def describe(self, fact: MissingFact) -> tuple[Text, ValueType | None]:
        """The fact's label and type. For an open list: the label of its members' kind, and no type."""
        kind = fact.element.kind
        if fact.is_list:
            return self.run.facts.vocabulary.kinds[kind.lists[fact.key]].label, None
        if attribute := kind.attributes.get(fact.key):
            return attribute.label, attribute.type
        derived = self.run.program.facts[fact.key.rpartition(".")[2]][kind.name]
        return derived.label, derived.type
