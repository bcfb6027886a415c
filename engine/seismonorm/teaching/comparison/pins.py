"""Finds the stated facts that hold for one seismicity only, and so would pin a sweep over it."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import NamedTuple

from seismonorm.facts.base import Element, FactBase
from seismonorm.inference.engines import infer
from seismonorm.inference.evaluation.closures import CellRead
from seismonorm.inference.run import Run
from seismonorm.inference.trace import reads_of
from seismonorm.inference.values import Unknown, same
from seismonorm.knowledge.program import Check, Derivation, Expr, Fact, Program, Slot, Step, all_slots
from seismonorm.knowledge.types import Text
from seismonorm.knowledge.vocabulary import ROOT

SEISMICITY = "seismicity"


class Pin(NamedTuple):
    key: str
    label: Text
    holders: list[Element]
    # The seismicities at which the rules cannot take its place.
    underived: frozenset[int] = frozenset()


def scale(facts: FactBase) -> range:
    kind = facts.site.kind.attributes[SEISMICITY].type
    assert kind.minimum is not None and kind.maximum is not None
    return range(int(kind.minimum), int(kind.maximum) + 1)


@contextmanager
def supposing(facts: FactBase, seismicity: int, without: Iterable[Pin]) -> Iterator[None]:
    """Changes the facts for the length of the block."""
    removed = [(holder, pin.key) for pin in without for holder in pin.holders]
    saved = {element: element.values for element in (facts.site, *(holder for holder, _ in removed))}
    for element, values in saved.items():
        element.values = dict(values)
    for holder, key in removed:
        holder.values.pop(key, None)
    facts.site.values[SEISMICITY] = float(seismicity)
    facts.stated[ROOT].add(SEISMICITY)
    try:
        yield
    finally:
        for element, values in saved.items():
            element.values = values


def _is_seismicity(slot: Slot) -> bool:
    return slot.name == SEISMICITY and slot.home == ROOT


def dependents(program: Program) -> set[Step]:
    """The steps that may read the site's seismicity, directly or not."""
    found: set[Step] = set()
    for step in program.steps:
        slots = all_slots(step.slots)
        if any(
            _is_seismicity(slot) or (slot.source == "derived" and program.derivations[slot] in found) for slot in slots
        ):
            found.add(step)
    return found


def _site_reads(step: Step, parts: Iterable[Expr], op: str) -> list[str]:
    slots = [step.slots[part.data[1]] for part in parts if part.op == op and not part.data[0]]
    return [slot.name for slot in slots if slot.home == ROOT]


def other_statements(programs: Iterable[Program]) -> set[str]:
    """The site's attributes that a norm takes the seismicity from, or holds it against: a locality, a map's figure."""
    names: set[str] = set()
    for step in (step for program in programs for step in program.steps if step.kind == ROOT):
        if isinstance(step, Derivation) and step.fact.name == SEISMICITY:
            names.update(name for branch in step.branches for name in _site_reads(step, branch.when.walk(), "stated"))
        elif isinstance(step, Check) and step.require:
            pairs = (_site_reads(step, part.args, "load") for part in step.require.walk() if part.op == "compare")
            names.update(name for pair in pairs if SEISMICITY in pair for name in pair)
    return names - {SEISMICITY}


class _Probe:
    """Nearly every fact may read the seismicity in some building. This finds those that follow it in this one."""

    def __init__(self, runs: dict[int, Run]) -> None:
        self.runs = runs
        self._known: dict[tuple[Step, tuple[int, ...]], bool] = {}

    def underived(self, step: Derivation, element: Element) -> set[int]:
        return {level for level, run in self.runs.items() if isinstance(run.outcome(step, element).value, Unknown)}

    def _reads_a_follower(self, run: Run, step: Derivation, element: Element) -> bool:
        outcome = run.outcome(step, element)
        paths = (entry for entry in reads_of(step, outcome) if not isinstance(entry, CellRead))
        for owner, slot, _, _ in (run.locate(step.slots, outcome.inputs, element, path) for path in paths):
            if _is_seismicity(slot) or (
                slot.source == "derived" and self.follows(run.program.derivations[slot], owner)
            ):
                return True
        return False

    def follows(self, step: Derivation, element: Element) -> bool:
        outcomes = [run.outcome(step, element) for run in self.runs.values()]
        key = step, tuple(map(id, outcomes))
        if key not in self._known:
            known = [outcome.value for outcome in outcomes if not isinstance(outcome.value, Unknown)]
            self._known[key] = any(not same(value, known[0]) for value in known) or any(
                self._reads_a_follower(self.runs[level], step, element) for level in self.underived(step, element)
            )
        return self._known[key]


def _holders(facts: FactBase, fact: Fact) -> list[Element]:
    kinds = [kind for kind, keys in facts.stated.items() if fact.key in keys]
    kinds = [kind for kind in kinds if facts.vocabulary.kinds[kind].attributes.get(fact.key) is fact.attribute]
    return [element for kind in kinds for element in facts.by_kind[kind] if fact.key in element.values]


def find_pins(program: Program, facts: FactBase, statements: set[str]) -> list[Pin]:
    """`statements` comes from `other_statements`."""
    site, may_follow = facts.site, dependents(program)
    # A choice, such as how the figure was found, stays true at any seismicity.
    pins = [
        Pin(name, attribute.label, [site])
        for name, attribute in site.kind.attributes.items()
        if name in statements and name in site.values and attribute.type.base in ("number", "text")
    ]
    steps = [step for step in program.derivations.values() if step in may_follow and step.fact.key != SEISMICITY]
    stated = {s.fact: Pin(s.fact.key, s.fact.label, found) for s in steps if (found := _holders(facts, s.fact))}
    runs = {}
    for level in scale(facts) if stated else ():
        with supposing(facts, level, [*pins, *stated.values()]):
            runs[level] = infer(program, facts, steps=list(program.derivations.values()))
    probe = _Probe(runs)
    for fact, pin in stated.items():
        served = [
            (step, element)
            for step in steps
            if step.fact is fact
            for element in facts.by_kind.get(step.kind, ())
            if element.holder(fact.key, step.slots[0].inherited)
        ]
        if any(probe.follows(*pair) for pair in served):
            pins.append(pin._replace(underived=frozenset().union(*(probe.underived(*pair) for pair in served))))
    return pins
