"""Forward chaining on the Rete network of durable-rules.

Each step becomes a rule of the network that joins a job (one element) with the derived facts that
the step reads. The network decides what fires and when. A derivation's action asserts its result
back, which lets the rules that wait for it fire in turn. A set of members is gathered the same way.
"""

from collections import Counter, defaultdict
from collections.abc import Sequence
from contextlib import closing
from itertools import count
from typing import Any

from seismonorm.errors import RuleError
from seismonorm.facts.base import Element, FactBase
from seismonorm.inference.outcomes import evaluator
from seismonorm.inference.rete import MOST_JOINS, MOST_READERS, Network, pattern, tag
from seismonorm.inference.run import FAILURES, Column, Run, failure, is_open, stated_value
from seismonorm.inference.values import MISSING, Members
from seismonorm.knowledge.program import Derivation, Program, Slot, Step, all_slots

# What a rule of the network works out for each element: a step's outcome, or a member's row in a set.
Task = Step | Slot


def _reads(task: Task) -> tuple[str, tuple[Slot, ...]]:
    return (task.home, task.inner) if isinstance(task, Slot) else (task.kind, task.slots)


def _waits_for(task: Task) -> list[Slot]:
    return [slot for slot in _reads(task)[1] if slot.source in ("derived", "members")]


class _Chainer:
    def __init__(self, program: Program, facts: FactBase, steps: Sequence[Step]) -> None:
        self.run = Run(program, facts)
        self.elements = facts.by_kind
        present = [step for step in steps if step.kind in self.elements]
        slots = all_slots(slot for step in present for slot in step.slots)
        self.sets = list(dict.fromkeys(s for s in slots if s.source == "members" and s.kind in self.elements))
        tasks: list[Task] = [*present, *(slot for slot in self.sets if slot.home in self.elements)]
        # A task with more inputs than one rule can join is a chain of jobs.
        self.jobs = [(task, start) for task in tasks for start in range(0, max(len(_waits_for(task)), 1), MOST_JOINS)]
        # The numbers that each slot's facts are asserted under, and how many joins read them.
        self.numbers: dict[Slot, list[int]] = defaultdict(list)
        self.readers: Counter[Slot] = Counter()
        self.unused = count()
        # The values of asserted facts, which carry only their position here.
        self.values: list[Any] = []
        self.matched: dict[tuple[Task, int], dict[Slot, Any]] = defaultdict(dict)
        self.rows: dict[Slot, dict[int, tuple[Any, ...]]] = defaultdict(dict)
        self.outbox: list[dict[str, int]] = []
        for step in present:
            self.run.outcomes[step] = Column(step.kind, [None] * len(self.elements[step.kind]))

    def _joined(self, job: int) -> list[Slot]:
        task, start = self.jobs[job]
        return _waits_for(task)[start : start + MOST_JOINS]

    def _number(self, slot: Slot) -> int:
        if self.readers[slot] % MOST_READERS == 0:
            self.numbers[slot].append(next(self.unused))
        self.readers[slot] += 1
        return self.numbers[slot][-1]

    def _rule(self, job: int) -> dict[str, Any]:
        joins = [
            {f"in{n}": pattern("fact", self._number(slot), {"of": {"job": f"at{n}"}})}
            for n, slot in enumerate(self._joined(job))
        ]
        return {"all": [{"job": pattern("job", job)}, *joins]}

    def _post_job(self, job: int, element: Element) -> None:
        places = {f"at{n}": element.ancestor(slot.kind).index for n, slot in enumerate(self._joined(job))}
        self.outbox.append({**tag("job", job), "element": element.index, **places})

    def _post_fact(self, slot: Slot, element: Element, value: Any) -> None:
        for number in self.numbers[slot]:
            self.outbox.append({**tag("fact", number), "of": element.index, "value": len(self.values)})
        self.values.append(value)

    def _post_set(self, slot: Slot) -> None:
        for owner in self.elements[slot.kind]:
            members = self.run.members(owner, slot)
            rows = tuple(self.rows[slot][member.index] for member in members or ())
            self._post_fact(
                slot, owner, MISSING if members is None else Members(rows, is_open(self.run.facts, owner, slot))
            )

    def _fire(self, job: int, match: dict[str, Any]) -> None:
        task, start = self.jobs[job]
        kind, slots = _reads(task)
        element = self.elements[kind][match["job"]["element"]]
        known = self.matched[task, element.index]
        known |= {slot: self.values[match[f"in{n}"]["value"]] for n, slot in enumerate(self._joined(job))}
        if start + MOST_JOINS < len(_waits_for(task)):
            self._post_job(job + 1, element)
            return
        del self.matched[task, element.index]
        inputs = tuple(known[s] if s in known else stated_value(element.ancestor(s.kind), s) for s in slots)
        if isinstance(task, Slot):
            self.rows[task][element.index] = inputs
            if len(self.rows[task]) == len(self.elements[kind]):
                self._post_set(task)
            return
        try:
            outcome = evaluator(task)(inputs)
        except FAILURES as error:
            raise failure(task, element, self.run.facts, error) from error
        self.run.outcomes[task].values[element.index] = outcome  # type: ignore[index]
        if isinstance(task, Derivation):
            self._post_fact(task.slot, element, outcome.value)

    def chain(self) -> Run:
        with closing(Network({str(job): self._rule(job) for job in range(len(self.jobs))})) as network:
            for slot in (slot for slot in self.sets if slot.home not in self.elements):
                self._post_set(slot)
            for job, (task, start) in enumerate(self.jobs):
                for element in () if start else self.elements[_reads(task)[0]]:
                    self._post_job(job, element)
            while self.outbox:
                facts, self.outbox = self.outbox, []
                for fact in facts:
                    network.assert_fact(fact)
                for name, match in network.matches():
                    self._fire(int(name), match)
        if any(outcome is None for column in self.run.outcomes.values() for outcome in column.values):
            raise RuleError("the durable engine stopped before every rule had fired; use --engine native")
        return self.run


def run_durable(program: Program, facts: FactBase, steps: Sequence[Step]) -> Run:
    return _Chainer(program, facts, steps).chain()
