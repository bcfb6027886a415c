"""The default engine: forward chaining a set of elements at a time.

The compiler has ordered the derivations, so one pass reaches the fixed point. Each step reads its
inputs as columns, at the highest kind that they differ on, and evaluates each distinct row once. A check on
many elements whose sizes do not repeat is evaluated once for all that fall on the same sides of its limits.
"""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from itertools import count, repeat
from operator import attrgetter
from typing import Any

from seismonorm.facts.base import FactBase
from seismonorm.inference.outcomes import evaluator
from seismonorm.inference.run import FAILURES, Column, Run, failure, is_open
from seismonorm.inference.values import MISSING, Members
from seismonorm.knowledge.program import Check, Program, Slot, Step
from seismonorm.knowledge.vocabulary import ROOT
from seismonorm.storage.cache import paused_collector

_ID, _VALUE, _VALUES = attrgetter("id"), attrgetter("value"), attrgetter("values")

# With fewer elements, or fewer sizes among that many, sorting does not repay loading numpy.
_MANY_ELEMENTS, _MANY_SIZES = 2000, 8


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
        self.names = set().union(*facts.stated.values())
        self.columns: dict[Slot, Column] = {}
        self.stated = _Memo(lambda kind: list(map(_VALUES, facts.by_kind[kind])))

    def _stated(self, slot: Slot) -> Column:
        column = Column(ROOT, [MISSING if slot.default is None else slot.default])
        if slot.name not in self.names:
            return column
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
        if (column := self.columns.get(slot)) is None:
            if slot.source == "derived":
                outcomes = self.run.outcomes[self.run.program.derivations[slot]]
                column = Column(outcomes.kind, list(map(_VALUE, outcomes.values)))
            elif slot.source == "id":
                column = Column(slot.kind, [element.id for element in self.facts.by_kind[slot.kind]])
            else:
                column = self._members(slot) if slot.source == "members" else self._stated(slot)
            if column.kind != ROOT and column.values.count(column.values[0]) == len(column.values):
                column = Column(ROOT, column.values[:1])
            self.columns[slot] = column
        return column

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

    def _sizes(self, slot: Slot, kind: str) -> Callable[[str, int], Any] | None:
        """For a slot whose sizes vary widely: a way to get them as an array. See `Sorter`."""
        from seismonorm.inference.sorting import References, floats

        if slot.source != "members":
            column = self._column(slot)
            is_wide = column.kind == kind and len(set(column.values[:_MANY_ELEMENTS])) > _MANY_SIZES
            return (lambda *_: floats(column.values)) if is_wide else None
        if slot.kind != kind or not slot.name or not self.kinds[kind].attributes[slot.name].type.rank:
            return None
        if slot.home not in self.facts.by_kind:
            return None
        targets = [() if ids.__class__ is not tuple else ids for ids in self.run.spread(self._stated(slot), kind)]
        references = References(targets, dict(zip(map(_ID, self.facts.by_kind[slot.home]), count())).__getitem__)
        return lambda name, at: references.extreme(
            name, floats(self.run.spread(self._column(slot.inner[at]), slot.home))
        )

    def _sorted(self, check: Check) -> list[Any] | None:
        """Verdicts that elements share though their sizes differ, or None if the check has no such sizes."""
        from seismonorm.inference.sorting import Sorter, in_classes, sortable_slots

        sizes = {at: found for at in sortable_slots(check) if (found := self._sizes(check.slots[at], check.kind))}
        if not sizes:
            return None
        elements, evaluate = self.facts.by_kind[check.kind], evaluator(check)
        others = [s for at, s in enumerate(check.slots) if at not in sizes and self._column(s).kind != ROOT]
        numbers: dict[Any, int] = _Memo(lambda _: len(numbers))
        groups = list(map(numbers.__getitem__, self._rows(others, check.kind)))
        if len(numbers) * _MANY_SIZES > len(elements):
            return None
        columns = [
            None if at in sizes and s.source == "members" else self._column(s) for at, s in enumerate(check.slots)
        ]

        def row(index: int) -> tuple[Any, ...]:
            element = elements[index]
            return tuple(
                column.values[element.ancestor(column.kind).index] if column else self.run.input(slot, element)
                for slot, column in zip(check.slots, columns, strict=True)
            )

        one_of_each = dict(zip(groups, count())).values()
        firsts, clear, classes = Sorter(sizes, groups, list(map(row, one_of_each))).sort(check)
        shared, mask = [evaluate(row(first)) for first in firsts], sum(1 << at for at in sizes)
        outcomes, exact = list(map(shared.__getitem__, classes.tolist())), _Memo(evaluate)
        # An undecided verdict may turn on the sizes once its missing facts are varied.
        unsure = [n for n, found in enumerate(shared) if not clear[n] and (found.read & mask or found.missing)]
        if 2 * len(singly := in_classes(classes, unsure)) > len(elements):
            return None
        for index in singly:
            outcomes[index] = exact[row(index)]
        self.run.sorted[check] = _Memo(lambda index: exact[row(index)])
        return outcomes

    def fire(self, step: Step) -> None:
        if isinstance(step, Check) and not step.copy_of and len(self.facts.by_kind[step.kind]) >= _MANY_ELEMENTS:
            with suppress(*FAILURES):  # The plain way finds the element that the rule fails on.
                if outcomes := self._sorted(step):
                    self.run.outcomes[step] = Column(step.kind, outcomes)
                    return
        columns = list(map(self._column, step.slots))
        levels = {column.kind for column in columns} - {ROOT}
        try:
            if levels:
                kind = max(levels, key=lambda name: len(self.kinds[name].lineage))
                self.run.outcomes[step] = Column(kind, list(self._outcomes(step, kind)))
            else:
                self.run.outcomes[step] = Column(ROOT, [evaluator(step)(tuple([c.values[0] for c in columns]))])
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


def run_native(program: Program, facts: FactBase, steps: Sequence[Step], common: dict[Slot, Column]) -> Run:
    """`steps` has each derivation before its readers. `common` holds and takes the outcomes of the common layer."""
    engine = _Engine(program, facts)
    outcomes = engine.run.outcomes
    with paused_collector():
        for step in (step for step in steps if step.kind in facts.by_kind):
            if isinstance(step, Check) or not step.fact.is_common:
                engine.fire(step)
            elif (slot := step.slot) in common:
                outcomes[step] = common[slot]
            else:
                engine.fire(step)
                common[slot] = outcomes[step]
    return engine.run
