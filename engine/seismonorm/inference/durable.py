"""Forward chaining on the Rete network of durable-rules.

Each step becomes a rule of the network that joins a job (one element) with the derived facts that
the step reads. The network decides what fires and when. A derivation's action asserts its result
back, which lets the rules that wait for it fire in turn. A set of members is gathered the same way.

The network slows down as it fills, so a large building goes through it in parts, and it is emptied after each.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from contextlib import closing
from itertools import count, islice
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
# The jobs that the network holds at once.
_PART = 2000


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
        # Each slot's value for the elements of its kind. Asserted facts only name the element.
        self.values: dict[Slot, dict[int, Any]] = defaultdict(dict)
        self.matched: dict[tuple[Task, int], dict[Slot, Any]] = defaultdict(dict)
        self.rows: dict[Slot, dict[int, tuple[Any, ...]]] = defaultdict(dict)
        # Elements with equal inputs share an outcome, which saves its memory.
        self.known: dict[tuple[Task, tuple[Any, ...]], Any] = {}
        self.outbox: list[dict[str, int]] = []
        # The facts that the present part's jobs join, by their number and element: awaited, or else asserted.
        self.wanted: set[tuple[int, int]] = set()
        self.asserted: set[tuple[int, int]] = set()
        self.joins: list[list[tuple[Slot, int]]] = []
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
        self.joins.append([(slot, self._number(slot)) for slot in self._joined(job)])
        joins = [
            {f"in{n}": pattern("fact", number, {"of": {"job": f"at{n}"}})}
            for n, (_, number) in enumerate(self.joins[job])
        ]
        return {"all": [{"job": pattern("job", job)}, *joins]}

    def _assert(self, number: int, index: int) -> None:
        if (number, index) not in self.asserted:
            self.asserted.add((number, index))
            self.outbox.append({**tag("fact", number), "of": index})

    def _post_job(self, job: int, element: Element) -> None:
        places = {}
        for n, (slot, number) in enumerate(self.joins[job]):
            places[f"at{n}"] = index = element.ancestor(slot.kind).index
            if index in self.values[slot]:
                self._assert(number, index)
            else:
                self.wanted.add((number, index))
        self.outbox.append({**tag("job", job), "element": element.index, **places})

    def _post_fact(self, slot: Slot, element: Element, value: Any) -> None:
        self.values[slot][element.index] = value
        for number in self.numbers[slot]:
            if (number, element.index) in self.wanted:
                self._assert(number, element.index)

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
        known |= {slot: self.values[slot][match[f"in{n}"]["of"]] for n, slot in enumerate(self._joined(job))}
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
            if (outcome := self.known.get((task, inputs))) is None:
                outcome = self.known[task, inputs] = evaluator(task)(inputs)
        except FAILURES as error:
            raise failure(task, element, self.run.facts, error) from error
        self.run.outcomes[task].values[element.index] = outcome  # type: ignore[index]
        if isinstance(task, Derivation):
            self._post_fact(task.slot, element, outcome.value)

    def _parts(self) -> Iterator[list[tuple[int, Element]]]:
        """No part waits for a later one. Within a part, the network finds the order."""
        first_jobs = {task: job for job, (task, start) in enumerate(self.jobs) if not start}
        ordered: dict[Task, None] = {}

        def visit(task: Task) -> None:
            if task in first_jobs and task not in ordered:
                for slot in _waits_for(task):
                    visit(slot if slot.source == "members" else self.run.program.derivations[slot])
                ordered[task] = None

        for task in first_jobs:
            visit(task)
        jobs = ((first_jobs[task], element) for task in ordered for element in self.elements[_reads(task)[0]])
        return iter(lambda: list(islice(jobs, _PART)), [])

    def chain(self) -> Run:
        with closing(Network({str(job): self._rule(job) for job in range(len(self.jobs))})) as network:
            for slot in (slot for slot in self.sets if slot.home not in self.elements):
                self._post_set(slot)
            for part in self._parts():
                for job, element in part:
                    self._post_job(job, element)
                while self.outbox:
                    facts, self.outbox = self.outbox, []
                    for fact in facts:
                        network.assert_fact(fact)
                    for name, match in network.matches():
                        self._fire(int(name), match)
                network.clear()
                self.wanted, self.asserted = set(), set()
        if any(outcome is None for column in self.run.outcomes.values() for outcome in column.values):
            raise RuleError("the durable engine stopped before every rule had fired; use --engine native")
        return self.run


def run_durable(program: Program, facts: FactBase, steps: Sequence[Step]) -> Run:
    return _Chainer(program, facts, steps).chain()
