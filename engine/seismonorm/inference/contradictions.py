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
from seismonorm.knowledge.program import Derivation, Fact, Slot, Step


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


class _Doubts:
    """Finds the disputed facts under an outcome from what it read. A trace for each pass would cost far more."""

    def __init__(self, run: Run, contradictions: list[Contradiction]) -> None:
        self.run = run
        self.disputed: dict[tuple[Element, str], tuple[MissingFact, ...]] = {}
        for contradiction in contradictions:
            nodes = [node for side in contradiction.sides for node in side.sources]
            facts = tuple(MissingFact(node.element, node.name, node.source == "set") for node in nodes)
            self.disputed |= {(node.element, node.name): facts for node in nodes}
        self.names = {name for _, name in self.disputed}
        # For each step that may lead to a disputed name: the slots that do, with their positions.
        self.leads: dict[Step, list[tuple[int, Slot]]] = {}
        for step in run.program.steps:
            if leads := [(at, slot) for at, slot in enumerate(step.slots) if self._may_lead(slot)]:
                self.leads[step] = leads
        self.known: dict[tuple[Slot, Element], tuple[MissingFact, ...]] = {}

    def _key(self, slot: Slot) -> str:
        return slot.name or (slot.home and self.run.facts.vocabulary.kinds[slot.home].list_name)

    def _may_lead(self, slot: Slot) -> bool:
        if slot.source == "derived":
            return self.run.program.derivations[slot] in self.leads
        return self._key(slot) in self.names or any(map(self._may_lead, slot.inner))

    def _find(self, slot: Slot, owner: Element) -> Iterator[MissingFact]:
        if slot.source == "derived":
            step = self.run.program.derivations[slot]
            # A derivation always looks at the user's own statement.
            yield from self.under(step, owner, self.run.outcome(step, owner).read | 1)
            return
        holder = owner.holder(slot.name, slot.inherited) if slot.name else owner
        yield from self.disputed.get((holder, self._key(slot)), ()) if holder else ()
        # Which members were read is not noted, so all count.
        for inner in filter(self._may_lead, slot.inner):
            for member in self.run.members(owner, slot) or ():
                yield from self._in(inner, member)

    def _in(self, slot: Slot, element: Element) -> tuple[MissingFact, ...]:
        key = slot, element.ancestor(slot.kind)
        if (found := self.known.get(key)) is None:
            found = self.known[key] = tuple(dict.fromkeys(self._find(*key)))
        return found

    def under(self, step: Step, element: Element, read: int) -> list[MissingFact]:
        return [fact for at, slot in self.leads[step] if read >> at & 1 for fact in self._in(slot, element)]


def withhold_passes(run: Run, contradictions: list[Contradiction]) -> None:
    doubts = _Doubts(run, contradictions)
    for check in (check for check in run.program.checks if check in doubts.leads and check in run.outcomes):
        if all(outcome.verdict != PASS for outcome in run.outcomes[check].values):
            continue
        outcomes = list(run.spread(run.outcomes[check], check.kind))
        for element, outcome in zip(run.facts.by_kind[check.kind], outcomes, strict=True):
            if outcome.verdict == PASS and (facts := doubts.under(check, element, outcome.read)):
                outcomes[element.index] = withheld = Verdict(UNKNOWN, run.outcome(check, element).inputs)
                withheld.read, withheld.disputed = outcome.read, tuple(dict.fromkeys(facts))
        run.outcomes[check] = Column(check.kind, outcomes)
