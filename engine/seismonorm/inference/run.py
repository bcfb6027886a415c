"""What an engine returns, and the reading of inputs for one element at a time."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from seismonorm.errors import InputError, Place, RuleError, SeismonormError
from seismonorm.facts.base import Element, FactBase
from seismonorm.inference.values import MISSING, UNLISTED, Members, Path
from seismonorm.knowledge.program import Check, Program, Slot, Step

# What a rule can raise on values that its author did not foresee.
FAILURES = (ArithmeticError, ValueError, RecursionError, MemoryError)


class Column(NamedTuple):
    """One value for each element of `kind`. It also serves every kind below, whose elements share it."""

    kind: str
    values: Sequence[Any]


class Located(NamedTuple):
    """Where a path leads."""

    element: Element
    slot: Slot
    value: Any
    # Whether it stands for the members that an open list may lack.
    unlisted: bool = False


def stated_value(element: Element, slot: Slot) -> Any:
    if slot.source == "id":
        return element.id
    holder = element.holder(slot.name, slot.inherited)
    return holder.values[slot.name] if holder else MISSING if slot.default is None else slot.default


def members_of(facts: FactBase, owner: Element, slot: Slot) -> list[Element] | None:
    """The elements in a set, or None while its reference is not stated."""
    if not slot.name:
        return owner.descendants(facts.vocabulary.kinds[slot.home])
    holder = owner.holder(slot.name, slot.inherited)
    if holder is None:
        return [] if slot.listed else None
    ids = holder.values[slot.name]
    return [facts.by_id[name] for name in ([ids] if isinstance(ids, str) else ids)]


def is_open(facts: FactBase, owner: Element, slot: Slot) -> bool:
    return not (slot.name or slot.listed) and facts.is_open(owner, slot.home)


class RefusedFactsError(InputError):
    """Facts that each load, and that a rule cannot use together."""

    step: Step
    element: Element


def failure(step: Step, element: Element, facts: FactBase, error: Exception) -> SeismonormError:
    rule = step.rule if isinstance(step, Check) else step.branches[0].rule
    who = element.id if element.id == element.kind.name else f"{element.kind.name} {element.id}"
    what = f"{who}: {str(error) or 'out of memory'} ({rule.norm} clause {rule.clause}, rule {rule.id})"
    if isinstance(error, ValueError):
        refusal = RefusedFactsError(what, element.place() if any(element.place()) else Place(facts.file))
        refusal.step, refusal.element = step, element
        return refusal
    return RuleError(what, rule.place)


@dataclass(eq=False)
class Run:
    """The outcomes of one program on one fact base."""

    program: Program
    facts: FactBase
    outcomes: dict[Step, Column] = field(default_factory=dict)
    # For a check whose elements share verdicts though their sizes differ: each one's own, worked out on demand.
    sorted: dict[Step, Mapping[int, Any]] = field(default_factory=dict)
    contradictions: list[Any] = field(default_factory=list)
    _members: dict[tuple[Element, str, str, bool], list[Element] | None] = field(default_factory=dict)
    _positions: dict[tuple[str, str], list[int]] = field(default_factory=dict)

    def outcome(self, step: Step, element: Element) -> Any:
        column = self.outcomes[step]
        shared = column.values[element.ancestor(column.kind).index]
        return self.sorted[step][element.index] if step in self.sorted and not shared.disputed else shared

    def input(self, slot: Slot, element: Element) -> Any:
        """What a step on the element reads in the slot."""
        owner = element.ancestor(slot.kind)
        if slot.source == "derived":
            return self.outcome(self.program.derivations[slot], owner).value
        if slot.source != "members":
            return stated_value(owner, slot)
        if (members := members_of(self.facts, owner, slot)) is None:
            return MISSING
        rows = tuple(tuple(self.input(inner, member) for inner in slot.inner) for member in members)
        return Members(rows, is_open(self.facts, owner, slot))

    def positions(self, kind: str, above: str) -> list[int]:
        """For each element of `kind`, the index of its ancestor of the kind `above`."""
        if (kind, above) not in self._positions:
            parent = self.facts.vocabulary.kinds[kind].parent
            if parent == above:
                found = [element.parent.index for element in self.facts.by_kind.get(kind, ())]  # type: ignore[union-attr]
            else:
                found = list(map(self.positions(parent, above).__getitem__, self.positions(kind, parent)))
            self._positions[kind, above] = found
        return self._positions[kind, above]

    def spread(self, column: Column, kind: str) -> Sequence[Any]:
        """The column with one value for each element of `kind`."""
        if column.kind == kind:
            return column.values
        if len(column.values) == 1:
            return [column.values[0]] * len(self.facts.by_kind.get(kind, ()))
        return list(map(column.values.__getitem__, self.positions(kind, column.kind)))

    def members(self, owner: Element, slot: Slot) -> list[Element] | None:
        key = owner, slot.name, slot.home, slot.listed
        if key not in self._members:
            self._members[key] = members_of(self.facts, owner, slot)
        return self._members[key]

    def locate(self, slots: tuple[Slot, ...], inputs: tuple[Any, ...], element: Element, path: Path) -> Located:
        slot, value = slots[path[0]], inputs[path[0]]
        owner = element.ancestor(slot.kind)
        if len(path) == 1 or path[1] == UNLISTED:
            return Located(owner, slot, value, len(path) > 1)
        members = self.members(owner, slot)
        assert members is not None
        return self.locate(slot.inner, value.rows[path[1]], members[path[1]], path[2:])
