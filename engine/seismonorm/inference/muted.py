"""A default never hides a breach that the file states.

A rule for a special circumstance does not apply while that defaults to no. If the file states a detail that only
such rules read, and the detail fails one of them, the circumstance is probably there. So it is asked for.
"""

from operator import attrgetter
from typing import Any

from seismonorm.facts.base import Element
from seismonorm.inference.evaluation.closures import new_env
from seismonorm.inference.missing import MissingFact
from seismonorm.inference.outcomes import NOT_APPLICABLE, UNKNOWN, Verdict, evaluator
from seismonorm.inference.run import FAILURES, Column, Run
from seismonorm.inference.trace import Tracer
from seismonorm.inference.values import FORBIDDEN, MISSING, Members
from seismonorm.knowledge.program import Check, Program, Slot
from seismonorm.knowledge.vocabulary import ROOT

_READ = attrgetter("read")


def _idle_names(run: Run) -> set[str]:
    """The stated attributes that some rule could read, and that no check did."""
    # The ground is described for its own sake, so no fact of the site is the detail of a circumstance.
    names = (name for kind, stated in run.facts.stated.items() if kind != ROOT for name in stated)
    idle = {slot.name for slot in run.program.stated_reads}.intersection(names)
    live: set[Slot] = set()
    # Backwards, so that a fact's readers come before it.
    for step in reversed(run.outcomes):
        is_check = isinstance(step, Check)
        if is_check or step.slot in live:  # type: ignore[union-attr]
            mask = int(not is_check)
            for read in set(map(_READ, run.outcomes[step].values)):
                mask |= read
            slots = [slot for at, slot in enumerate(step.slots[: mask.bit_length()]) if mask >> at & 1]
            for slot in slots:
                if slot.source == "derived":
                    live.add(slot)
                else:
                    idle.discard(slot.name)
                    slots += slot.inner
    return idle


def _breaks(check: Check, outcome: Verdict, details: int) -> bool:
    compiled, env = evaluator(check), new_env(outcome.inputs)
    met = compiled.require(env)
    if (met is not False and met is not FORBIDDEN) or not env[-2] & details:
        return False
    return not any(relief(env) is True for relief, _ in compiled.reliefs)


class Blank:
    """The inputs of a file that states nothing, with one blank member in each list. Only defaults are known."""

    def __init__(self, program: Program, *, defaults: bool = True) -> None:
        self.program = program
        self.defaults = defaults
        self.known: dict[Slot, Any] = {}

    def input(self, slot: Slot) -> Any:
        if slot.source == "members":
            return Members((tuple(map(self.input, slot.inner)),), not (slot.name or slot.listed))
        if slot.default is not None and not self.defaults:
            return MISSING
        if slot.source != "derived":
            return slot.kind if slot.source == "id" else MISSING if slot.default is None else slot.default
        if slot not in self.known:
            step = self.program.derivations[slot]
            self.known[slot] = evaluator(step)(tuple(map(self.input, step.slots))).value
        return self.known[slot]

    def is_muted(self, check: Check) -> bool:
        return evaluator(check).when(new_env(tuple(map(self.input, check.slots)))) is False


class _Unassumed:
    """Reads a step's inputs as they would be with no defaults."""

    def __init__(self, run: Run) -> None:
        self.run = run
        self.known: dict[tuple[Slot, Element], Any] = {}

    def input(self, slot: Slot, element: Element) -> Any:
        owner = element.ancestor(slot.kind)
        if slot.source != "derived":
            return self.run.input(slot._replace(default=None), owner)
        if (slot, owner) not in self.known:
            step = self.run.program.derivations[slot]
            outcome = evaluator(step)(tuple(self.input(inner, owner) for inner in step.slots))
            is_default = outcome.branch < 0 and not outcome.is_stated and step.fact.attribute
            self.known[slot, owner] = MISSING if is_default else outcome.value
        return self.known[slot, owner]

    def may_apply(self, check: Check, element: Element) -> bool:
        return evaluator(check).when(new_env(tuple(self.input(slot, element) for slot in check.slots))) is not False


def ask_for_circumstances(run: Run) -> None:
    idle, unassumed, tracer = _idle_names(run), _Unassumed(run), Tracer(run)
    readers: dict[str, list[Check]] = {name: [] for name in idle}
    for check in (check for check in run.program.checks if check in run.outcomes and not check.copy_of):
        for slot in (slot for slot in check.slots if slot.name in idle and slot.source != "members"):
            readers[slot.name].append(check)
    blank, bare = Blank(run.program), Blank(run.program, defaults=False)
    private = {
        name for name, checks in readers.items() if all(blank.is_muted(c) and not bare.is_muted(c) for c in checks)
    }
    for check in dict.fromkeys(check for name in private for check in readers[name] if check.require):
        details = sum(1 << at for at, slot in enumerate(check.slots) if slot.name in private)
        outcomes, breaking = list(run.spread(run.outcomes[check], check.kind)), dict[Verdict, bool]()
        for element in run.facts.by_kind[check.kind]:
            if outcomes[element.index].verdict != NOT_APPLICABLE:
                continue
            outcome = run.outcome(check, element)
            try:
                if outcome not in breaking:
                    breaking[outcome] = _breaks(check, outcome, details)
                if not (breaking[outcome] and unassumed.may_apply(check, element)):
                    continue
            except FAILURES:  # Outside its scope a rule need have no value.
                continue
            nodes = (node for top in tracer.inputs(check, element) for node in top.walk() if node.source == "default")
            if assumed := tuple(dict.fromkeys(MissingFact(node.element, node.name) for node in nodes)):
                outcomes[element.index] = asked = Verdict(UNKNOWN, outcome.inputs)
                asked.read, asked.disputed, asked.is_muted = outcome.read, assumed, True
                run.outcomes[check] = Column(check.kind, outcomes)
