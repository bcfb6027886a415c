"""Facts that cannot both be true, as the common layer finds them. No check that rests on them passes."""

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from seismonorm.facts.base import Element
from seismonorm.inference.evaluation.closures import Log, new_env
from seismonorm.inference.missing import MissingFact
from seismonorm.inference.outcomes import PASS, UNKNOWN, Verdict, evaluator
from seismonorm.inference.run import Column, Run
from seismonorm.inference.trace import TraceNode, Tracer
from seismonorm.knowledge.model import Rule
from seismonorm.knowledge.program import Derivation, Fact, Step, all_slots


class Side(NamedTuple):
    """One of the values that a fact is given."""

    value: Any
    # The rule that it follows by; None if the file states it outright.
    rule: Rule | None
    # The stated facts and lists that it comes from.
    sources: list[TraceNode]


class Contradiction(NamedTuple):
    fact: Fact
    element: Element
    sides: list[Side]

    @property
    def key(self) -> frozenset[tuple[Element, str]]:
        return frozenset((node.element, node.name) for side in self.sides for node in side.sources)


def _stated(nodes: Iterable[TraceNode]) -> list[TraceNode]:
    found = (node for top in nodes for node in top.walk() if node.source in ("stated", "set"))
    return list({(node.element, node.name): node for node in found}.values())


def _sides(tracer: Tracer, step: Derivation, element: Element) -> Iterator[Side]:
    outcome, compiled = tracer.run.outcome(step, element), evaluator(step)
    if own := _stated(tracer.nodes(step, element, [(0,)])):
        yield Side(outcome.inputs[0], None, own)
    for position in outcome.clashing:
        log: Log = []
        value = compiled.values[position](new_env(outcome.inputs, log))
        # The scope of a rule is at fault only if its value reads nothing.
        if not _stated(tracer.nodes(step, element, log)):
            compiled.whens[position](new_env(outcome.inputs, log))
        yield Side(value, step.branches[position].rule, _stated(tracer.nodes(step, element, log)))


def find_contradictions(run: Run) -> list[Contradiction]:
    """Each once: on the topmost element, and by the first of the rules that relate the same facts."""
    found: dict[object, Contradiction] = {}
    tracer = Tracer(run)
    steps = [s for s in run.outcomes if isinstance(s, Derivation) and s.fact.is_common]
    for step in sorted(steps, key=lambda step: (len(run.facts.vocabulary.kinds[step.kind].lineage), step.fact.name)):
        column = run.outcomes[step]
        if any(outcome.clashing for outcome in column.values):
            for element, outcome in zip(run.facts.by_kind[step.kind], run.spread(column, step.kind), strict=True):
                if outcome.clashing:
                    contradiction = Contradiction(step.fact, element, list(_sides(tracer, step, element)))
                    found.setdefault(contradiction.key, contradiction)
    return list(found.values())


def withhold_passes(run: Run, contradictions: list[Contradiction]) -> None:
    disputed: dict[tuple[Element, str], tuple[MissingFact, ...]] = {}
    for contradiction in contradictions:
        nodes = [node for side in contradiction.sides for node in side.sources]
        facts = tuple(MissingFact(node.element, node.name, node.source == "set") for node in nodes)
        disputed |= {(node.element, node.name): facts for node in nodes}
    names, kinds, tracer = {name for _, name in disputed}, run.facts.vocabulary.kinds, Tracer(run)
    exposed: set[Step] = set()
    for step in run.program.steps:
        if any(
            run.program.derivations[slot] in exposed
            if slot.source == "derived"
            else (slot.name or (slot.home and kinds[slot.home].list_name)) in names
            for slot in all_slots(step.slots)
        ):
            exposed.add(step)
    for check in (check for check in run.program.checks if check in exposed and check in run.outcomes):
        outcomes = list(run.spread(run.outcomes[check], check.kind))
        for element, outcome in zip(run.facts.by_kind[check.kind], outcomes, strict=True):
            read = _stated(tracer.inputs(check, element)) if outcome.verdict == PASS else ()
            if doubts := [fact for node in read for fact in disputed.get((node.element, node.name), ())]:
                outcomes[element.index] = withheld = Verdict(UNKNOWN, run.outcome(check, element).inputs)
                withheld.read, withheld.disputed = outcome.read, tuple(dict.fromkeys(doubts))
        run.outcomes[check] = Column(check.kind, outcomes)
