"""The default engine: forward chaining a set of elements at a time.

The compiler has ordered the derivations, so one pass reaches the fixed point. Each step reads its
inputs as columns, at the highest kind that they differ on, and evaluates each distinct row once.
"""

from collections.abc import Callable, Sequence
from operator import attrgetter
from typing import Any

from seismonorm.cache import paused_collector
from seismonorm.facts.base import FactBase
from seismonorm.inference.outcomes import evaluator
from seismonorm.inference.run import FAILURES, Column, Run, failure, is_open, members_of
from seismonorm.inference.values import MISSING, Members
from seismonorm.knowledge.program import Program, Slot, Step
from seismonorm.knowledge.vocabulary import ROOT

_VALUE = attrgetter("value")


class _Memo(dict[Any, Any]):
    """A dict that fills itself, so that `map` over it runs at C speed for every repeated row."""

    def __init__(self, compute: Callable[[Any], Any]) -> None:
        self.compute = compute

    def __missing__(self, key: Any) -> Any:
        value = self[key] = self.compute(key)
        return value


class _Engine:
    def __init__(self, program: Program, facts: FactBase) -> None:
        self.run = Run(program, facts)
        self.facts = facts
        self.kinds = facts.vocabulary.kinds
        self.columns: dict[Slot, Column] = {}

    def _stated(self, slot: Slot) -> Column:
        column = Column(ROOT, [MISSING if slot.default is None else slot.default])
        for kind in reversed(self.kinds[slot.kind].lineage) if slot.inherited else (slot.kind,):
            if slot.name in self.facts.stated.get(kind, ()):
                pairs = zip(self.facts.by_kind[kind], self.run.spread(column, kind), strict=True)
                column = Column(kind, [element.values.get(slot.name, above) for element, above in pairs])
        return column

    def _members(self, slot: Slot) -> Column:
        rows = list(self._rows(slot.inner, slot.home)) if slot.home in self.facts.by_kind else []
        shared = _Memo(lambda key: Members(*key))
        values = []
        for owner in self.facts.by_kind[slot.kind]:
            members = members_of(self.facts, owner, slot)
            if members is None:
                values.append(MISSING)
            else:
                values.append(shared[tuple([rows[m.index] for m in members]), is_open(self.facts, owner, slot)])
        return Column(slot.kind, values)

    def _column(self, slot: Slot) -> Column:
        if slot not in self.columns:
            if slot.source == "derived":
                outcomes = self.run.outcomes[self.run.program.derivations[slot]]
                column = Column(outcomes.kind, list(map(_VALUE, outcomes.values)))
            elif slot.source == "id":
                column = Column(slot.kind, [element.id for element in self.facts.by_kind[slot.kind]])
            else:
                column = self._members(slot) if slot.source == "members" else self._stated(slot)
            same_for_all = column.values.count(column.values[0]) == len(column.values)
            self.columns[slot] = Column(ROOT, column.values[:1]) if same_for_all else column
        return self.columns[slot]

    def _rows(self, slots: Sequence[Slot], kind: str) -> Any:
        if not slots:
            return [()] * len(self.facts.by_kind[kind])
        return zip(*(self.run.spread(self._column(slot), kind) for slot in slots), strict=True)

    def fire(self, step: Step) -> None:
        levels = [self._column(slot).kind for slot in step.slots]
        kind = max(levels, key=lambda name: len(self.kinds[name].lineage), default=ROOT)
        memo = _Memo(evaluator(step))
        try:
            outcomes = list(map(memo.__getitem__, self._rows(step.slots, kind)))
        except FAILURES:
            outcomes = self._fire_singly(step, memo)
            kind = step.kind
        self.run.outcomes[step] = Column(kind, outcomes)

    def _fire_singly(self, step: Step, memo: _Memo) -> list[Any]:
        """Find the element that a rule fails on. There may be none: a shared row can belong to no element."""
        outcomes = []
        for element, row in zip(self.facts.by_kind[step.kind], self._rows(step.slots, step.kind), strict=True):
            try:
                outcomes.append(memo[row])
            except FAILURES as error:
                raise failure(step, element, self.facts, error) from error
        return outcomes


def run_native(program: Program, facts: FactBase, steps: Sequence[Step]) -> Run:
    """`steps` has each derivation before its readers."""
    engine = _Engine(program, facts)
    with paused_collector():
        for step in steps:
            if step.kind in facts.by_kind:
                engine.fire(step)
    return engine.run
