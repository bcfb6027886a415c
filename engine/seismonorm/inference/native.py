"""The default engine: forward chaining a set of elements at a time.

The compiler has ordered the derivations, so one pass reaches the fixed point. Each step reads its
inputs as columns, at the highest kind that they differ on, and evaluates each distinct row once.
"""

from collections.abc import Callable, Iterator, Sequence
from itertools import repeat
from operator import attrgetter
from typing import Any

from seismonorm.cache import paused_collector
from seismonorm.facts.base import FactBase
from seismonorm.inference.outcomes import evaluator
from seismonorm.inference.run import FAILURES, Column, Run, failure, is_open
from seismonorm.inference.values import MISSING, Members
from seismonorm.knowledge.program import Program, Slot, Step
from seismonorm.knowledge.vocabulary import ROOT

_ID, _VALUE, _VALUES = attrgetter("id"), attrgetter("value"), attrgetter("values")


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
        self.stated = _Memo(lambda kind: list(map(_VALUES, facts.by_kind[kind])))

    def _stated(self, slot: Slot) -> Column:
        column = Column(ROOT, [MISSING if slot.default is None else slot.default])
        for kind in reversed(self.kinds[slot.kind].lineage) if slot.inherited else (slot.kind,):
            if slot.name in self.facts.stated.get(kind, ()):
                above = self.run.spread(column, kind)
                column = Column(kind, list(map(dict.get, self.stated[kind], repeat(slot.name), above)))
        return column

    def _referenced(self, slot: Slot, rows: list[tuple[Any, ...]]) -> Column:
        row_of = dict(zip(map(_ID, self.facts.by_kind.get(slot.home, ())), rows, strict=True)).__getitem__
        shared = _Memo(lambda its_rows: Members(its_rows, False))
        unstated = shared[()] if slot.listed else MISSING
        links = self._stated(slot)
        values = [
            unstated if ids is MISSING else shared[(row_of(ids),) if ids.__class__ is str else tuple(map(row_of, ids))]
            for ids in links.values
        ]
        return Column(links.kind, values)

    def _members(self, slot: Slot) -> Column:
        rows = list(self._rows(slot.inner, slot.home)) if slot.home in self.facts.by_kind else []
        if slot.name:
            return self._referenced(slot, rows)
        shared = _Memo(lambda key: Members(*key))
        groups: list[list[tuple[Any, ...]]] = [[] for _ in self.facts.by_kind[slot.kind]]
        for owner, row in zip(self.run.positions(slot.home, slot.kind), rows, strict=True):
            groups[owner].append(row)
        pairs = zip(self.facts.by_kind[slot.kind], groups, strict=True)
        return Column(slot.kind, [shared[tuple(group), is_open(self.facts, owner, slot)] for owner, group in pairs])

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

    def _outcomes(self, step: Step, kind: str) -> Iterator[Any]:
        """The step's outcome for each element of `kind`. Rows are told apart only by the inputs that differ."""
        columns = [self._column(slot) for slot in step.slots]
        varying = [position for position, column in enumerate(columns) if column.kind != ROOT]
        row, evaluate = [column.values[0] for column in columns], evaluator(step)

        def compute(differing: tuple[Any, ...]) -> Any:
            for position, value in zip(varying, differing, strict=True):
                row[position] = value
            return evaluate(tuple(row))

        return map(_Memo(compute).__getitem__, self._rows([step.slots[position] for position in varying], kind))

    def fire(self, step: Step) -> None:
        levels = [self._column(slot).kind for slot in step.slots]
        kind = max(levels, key=lambda name: len(self.kinds[name].lineage), default=ROOT)
        try:
            self.run.outcomes[step] = Column(kind, list(self._outcomes(step, kind)))
        except FAILURES:
            self.run.outcomes[step] = Column(step.kind, self._singly(step))

    def _singly(self, step: Step) -> list[Any]:
        """Find the element that a rule fails on. There may be none: a shared row can belong to no element."""
        outcomes: list[Any] = []
        try:
            for outcome in self._outcomes(step, step.kind):
                outcomes.append(outcome)
        except FAILURES as error:
            raise failure(step, self.facts.by_kind[step.kind][len(outcomes)], self.facts, error) from error
        return outcomes


def run_native(program: Program, facts: FactBase, steps: Sequence[Step]) -> Run:
    """`steps` has each derivation before its readers."""
    engine = _Engine(program, facts)
    with paused_collector():
        for step in steps:
            if step.kind in facts.by_kind:
                engine.fire(step)
    return engine.run
