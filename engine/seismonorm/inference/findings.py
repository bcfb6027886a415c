"""A finding: the verdict of one rule on one element."""

import math
from typing import Any, NamedTuple

from seismonorm.facts.base import Element
from seismonorm.inference.missing import MissingFact, MissingFacts
from seismonorm.inference.outcomes import ADVISORY, PASS, REVIEW, VIOLATION, Comparison, Derived, evaluator
from seismonorm.inference.run import Run
from seismonorm.inference.trace import TraceNode, Tracer
from seismonorm.inference.values import FORBIDDEN
from seismonorm.knowledge.model import Relief, Rule
from seismonorm.knowledge.program import Check, Derivation, Step
from seismonorm.knowledge.types import ValueType
from seismonorm.quantities.units import si_unit
from seismonorm.records.decisions import MET, Decision, Key


class Measure(NamedTuple):
    """A number in SI units. A ratio has the unit ""."""

    value: float
    unit: str


class Evidence:
    """What the findings of one norm share: its run, and the means to explain it."""

    def __init__(self, run: Run) -> None:
        self.run = run
        self.tracer = Tracer(run)
        self.missing = MissingFacts(run)
        self.decisions: dict[tuple[Step, Element], Decision] = {}


class Finding:
    """The public fields are norm, clause, rule, element, verdict, actual, limit, missing and decision."""

    __slots__ = ("evidence", "shared", "step", "subject")

    def __init__(self, evidence: Evidence, step: Step, subject: Element, outcome: Any) -> None:
        self.evidence = evidence
        self.step = step
        self.subject = subject
        # It has the right verdict, but may be that of another element with other sizes.
        self.shared = outcome

    def __repr__(self) -> str:
        return f"<{self.verdict}: {self.norm} {self.clause} {self.rule} on {self.element}>"

    @property
    def outcome(self) -> Any:
        run = self.evidence.run
        return run.outcome(self.step, self.subject) if self.step in run.sorted else self.shared

    @property
    def is_conflict(self) -> bool:
        """Whether this is a stated fact that the rules derive otherwise."""
        return isinstance(self.shared, Derived)

    @property
    def definition(self) -> Rule:
        step = self.step
        return step.rule if isinstance(step, Check) else step.branches[self.outcome.branch].rule

    @property
    def norm(self) -> str:
        return self.definition.norm

    @property
    def clause(self) -> str:
        return self.definition.clause

    @property
    def rule(self) -> str:
        return self.definition.id

    @property
    def element(self) -> str:
        return self.subject.id

    @property
    def verdict(self) -> str:
        verdict: str = REVIEW if self.is_conflict else self.shared.verdict
        return verdict

    @property
    def key(self) -> Key:
        return self.norm, self.clause, self.rule, self.element

    @property
    def decision(self) -> Decision | None:
        """The engineer's decision that is in force. It never changes the verdict."""
        return self.evidence.decisions.get((self.step, self.subject))

    @property
    def standing(self) -> str:
        """The verdict, except that a decided question counts as the pass or the failure that was found."""
        if self.verdict != REVIEW or (decision := self.decision) is None:
            return self.verdict
        if decision.outcome == MET:
            return PASS
        return VIOLATION if self.is_conflict or self.definition.force == "shall" else ADVISORY

    @property
    def comparison(self) -> Comparison | None:
        comparison: Comparison | None = None if self.is_conflict else evaluator(self.step).comparison(self.outcome)
        return comparison

    @property
    def value_type(self) -> ValueType | None:
        """The type of the two sides of the comparison."""
        if isinstance(self.step, Derivation):
            return self.step.fact.type
        comparison = self.comparison
        if comparison is None or comparison.expr.op not in ("compare", "in"):
            return None
        left, right = (side.type for side in comparison.expr.args)
        if left.base == "any":
            return right
        # The limit is written in the norm's own unit, so both sides are shown in it.
        notation = (
            left.notation if left.notation not in ("", "integer") or right.notation == "integer" else right.notation
        )
        return left._replace(unit=right.unit or left.unit, notation=notation)

    def _measure(self, value: Any) -> Measure | None:
        kind = self.value_type
        if kind is None or value.__class__ is not float or not math.isfinite(value):
            return None
        return Measure(float(f"{value:.12g}"), si_unit(kind.dimension))

    @property
    def actual(self) -> Measure | None:
        comparison = self.comparison
        return self._measure(comparison.actual) if comparison else None

    @property
    def limit(self) -> Measure | None:
        comparison = self.comparison
        return self._measure(comparison.limit) if comparison else None

    @property
    def is_forbidden(self) -> bool:
        """Whether it is a dash in a table that decides."""
        comparison = self.comparison
        return comparison is not None and comparison.result is FORBIDDEN

    @property
    def missing_facts(self) -> tuple[MissingFact, ...]:
        if self.shared.missing:
            return self.evidence.missing.of(self.step, self.subject)
        return () if self.is_conflict else self.shared.disputed

    @property
    def is_disputed(self) -> bool:
        """Whether it would pass, but for facts that contradict each other."""
        return not self.is_conflict and bool(self.shared.disputed) and not self.shared.is_muted

    @property
    def holds_regardless(self) -> tuple[MissingFact, ...]:
        """For a decided check: the missing facts that it read, every value of which gives this verdict."""
        is_decided = self.verdict in (PASS, VIOLATION, ADVISORY)
        return self.evidence.missing.passed_over(self.step, self.subject) if is_decided else ()

    @property
    def missing(self) -> list[str]:
        """The facts that would decide it, each as `element.attribute`."""
        return [str(fact) for fact in self.missing_facts]

    @property
    def relieved_by(self) -> Relief | None:
        return None if self.is_conflict or self.outcome.relief < 0 else self.definition.reliefs[self.outcome.relief]

    @property
    def possible_reliefs(self) -> list[Relief]:
        """The exceptions that would lift a failure."""
        if self.verdict not in (VIOLATION, ADVISORY):
            return []
        return [relief for relief in self.definition.reliefs if relief.lifts_forbidden or not self.is_forbidden]

    def trace(self) -> list[TraceNode]:
        if self.is_conflict:
            return [self.evidence.tracer.derived(self.step, self.subject)]
        return self.evidence.tracer.inputs(self.step, self.subject)
