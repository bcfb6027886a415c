"""From one row of inputs to one outcome: the verdict of a check."""

from functools import cached_property, reduce
from operator import or_
from typing import Any, NamedTuple

from seismonorm.inference.evaluation import loops, table_reading
from seismonorm.inference.evaluation.cases import Cases, UndecidedError
from seismonorm.inference.evaluation.closures import BUILDERS, Closure, Env, Log, Parts, closure, new_env
from seismonorm.inference.evaluation.derivations import CommonEvaluator, DerivationEvaluator
from seismonorm.inference.evaluation.derivations import Derived as Derived
from seismonorm.inference.values import FORBIDDEN, Path, Unknown, is_risky, same, waiting
from seismonorm.knowledge.program import Check, Expr, Step

BUILDERS.update(
    via=loops.via,
    each=loops.each,
    collect=loops.collect,
    aggregate=loops.aggregate,
    lookup=table_reading.lookup,
    register=table_reading.register,
    in_list=table_reading.register,
)

PASS, VIOLATION, ADVISORY, UNKNOWN, REVIEW = "pass", "violation", "advisory", "unknown", "review"
NOT_APPLICABLE = "not_applicable"
# Most serious first.
VERDICTS = (VIOLATION, ADVISORY, UNKNOWN, REVIEW, PASS, NOT_APPLICABLE)
_NOTHING: frozenset[Path] = frozenset()


class Verdict:
    """The outcome of a check, shared by all elements with the same inputs."""

    __slots__ = ("cases", "comparison", "disputed", "inputs", "is_muted", "missing", "read", "relief", "verdict")

    def __init__(self, verdict: str, inputs: tuple[Any, ...], missing: frozenset[Path] = _NOTHING, relief: int = -1):
        self.verdict = verdict
        self.inputs = inputs
        self.missing = missing
        # The position of the exception that lifted the requirement.
        self.relief = relief
        # A bit for each slot that was read on the way.
        self.read = 0
        # If facts are missing but every value of them gives this verdict: the verdict of each case.
        self.cases: tuple[Verdict, ...] = ()
        # The facts in doubt that keep it undecided: two that contradict each other, or defaults that mute a breach.
        self.disputed: tuple[Any, ...] = ()
        self.is_muted = False
        # Worked out only when a report asks.
        self.comparison: Comparison | None = None


class Comparison(NamedTuple):
    """The part of a requirement that decided it, with the values on its two sides."""

    expr: Expr
    actual: Any
    limit: Any
    # The value of the whole requirement.
    result: Any


def _settling_bound(sign: str, limit: Unknown, holds: Any) -> Any:
    """The end of an unknown limit's range that settled the comparison: its strictest if met, its mildest if not."""
    if holds.__class__ is not bool or sign in ("==", "!="):
        return limit
    return limit.low if holds == sign.startswith("<") else limit.high


class CheckEvaluator(Parts):
    def __init__(self, check: Check, *, by_cases: bool = True) -> None:
        super().__init__()
        self.check = check
        self.by_cases = by_cases
        self.when = closure(check.when)
        self.failure = VIOLATION if check.rule.force == "shall" else ADVISORY

    @cached_property
    def require(self) -> Closure | None:
        return self.part(self.check.require) if self.check.require else None

    @cached_property
    def reliefs(self) -> list[tuple[Closure, bool]]:
        pairs = zip(self.check.reliefs, self.check.rule.reliefs, strict=True)
        return [(closure(expr), relief.lifts_forbidden) for expr, relief in pairs]

    @cached_property
    def exact(self) -> Closure:
        """The requirement, telling a dash from what is either a dash or false."""
        assert self.check.require
        return closure(self.check.require)

    @cached_property
    def cases(self) -> Cases:
        return Cases(self.check.slots, self.check.expressions)

    def once(self, inputs: tuple[Any, ...], log: Log | None = None) -> Verdict:
        """The verdict with the missing inputs left as they are."""
        env = new_env(inputs, log)
        outcome = self._decide(inputs, env)
        outcome.read = env[-2]
        return outcome

    def __call__(self, inputs: tuple[Any, ...], log: Log | None = None) -> Verdict:
        outcome = self.once(inputs, log)
        return self._agreed(outcome, log) if outcome.missing and self.by_cases else outcome

    def _agreed(self, outcome: Verdict, log: Log | None) -> Verdict:
        """The verdict that every value of the missing inputs gives, if there is one."""
        reads: Log | None = None if log is None else []
        found, verdicts = [], set()
        try:
            for case in self.cases.outcomes(lambda inputs: self.once(inputs, reads), outcome):
                found.append(case)
                # A rule that is met need not say whether it applies.
                verdicts.add(PASS if case.verdict == NOT_APPLICABLE else case.verdict)
                if len(verdicts) > 1 or UNKNOWN in verdicts:
                    return outcome
        except UndecidedError:
            return outcome
        cases = tuple(case for case in found if case.verdict != NOT_APPLICABLE) or tuple(found)
        agreed = Verdict(cases[0].verdict, outcome.inputs, relief=max(case.relief for case in cases))
        agreed.cases, agreed.read = cases, reduce(or_, (case.read for case in found), outcome.read)
        if log is not None and reads:
            log += reads
        return agreed

    def _decide(self, inputs: tuple[Any, ...], env: Env) -> Verdict:
        applies = self.when(env)
        if applies is False:
            return Verdict(NOT_APPLICABLE, inputs)
        met = self.require(env) if self.require else False
        if met is True:
            return Verdict(PASS, inputs)
        doubts = [applies, met]
        for position, (relief, lifts_forbidden) in enumerate(self.reliefs):
            if met is FORBIDDEN and not lifts_forbidden:
                # If an unknown part turns out false, the failure is a plain one, which the exception does lift.
                if (exact := self.exact(env)) is not FORBIDDEN and relief(env) is not False:
                    doubts.append(exact)
                continue
            holds = relief(env)
            if holds is True and (lifts_forbidden or not is_risky(met)):
                return Verdict(PASS, inputs, relief=position)
            # While the requirement itself waits for facts, it is too early to ask for those of an exception.
            if met.__class__ is not Unknown or not met.missing:
                doubts.append(holds)
        if not any(doubt.__class__ is Unknown for doubt in doubts):
            return Verdict(self.failure if self.require else REVIEW, inputs)
        missing = waiting(doubts).missing
        return Verdict(UNKNOWN if missing else REVIEW, inputs, missing)

    def _deciding(self, expr: Expr, env: Env) -> Expr:
        if expr.op == "if" and (condition := self.value(expr.args[0], env)).__class__ is bool:
            return self._deciding(expr.args[1 if condition else 2], env)
        if expr.op not in ("and", "or"):
            return expr

        def rank(part: Expr) -> tuple[int, bool]:
            value = self.value(part, env)
            truth = 2 if value is True else 1 if value.__class__ is Unknown else 0
            has_figures = any(p.op == "compare" and p.args[0].type.base == "number" for p in part.walk())
            return truth if expr.op == "and" else -truth, not has_figures

        return self._deciding(min(expr.args, key=rank), env)

    def _closest(self, outcome: Verdict) -> Comparison | None:
        """Of the cases that agree, the one nearest to its limit. What they differ on is not a measurement."""
        found = [c for case in outcome.cases if case.relief == outcome.relief and (c := self.comparison(case))]
        figures = [c for c in found if isinstance(c.actual, float) and isinstance(c.limit, float)]
        chosen = min(figures, key=lambda c: abs(c.actual - c.limit)) if figures else next(iter(found), None)
        if chosen is None or chosen.expr.op not in ("compare", "in"):
            return chosen
        actual = self.value(chosen.expr.args[0], new_env(outcome.inputs))
        return chosen if same(actual, chosen.actual) else chosen._replace(actual=actual)

    def comparison(self, outcome: Verdict) -> Comparison | None:
        if outcome.comparison is None and outcome.cases:
            outcome.comparison = self._closest(outcome)
        if outcome.comparison is None and self.check.require and outcome.verdict != NOT_APPLICABLE:
            env = new_env(outcome.inputs)
            expr = self._deciding(self.check.require, env)
            sides = [self.value(side, env) for side in expr.args] if expr.op in ("compare", "in") else [None, None]
            if sides[1].__class__ is Unknown and expr.op == "compare":
                sides[1] = _settling_bound(expr.data, sides[1], self.value(expr, env))
            outcome.comparison = Comparison(expr, sides[0], sides[1], self.value(self.check.require, env))
        return outcome.comparison


def evaluator(step: Step) -> Any:
    """The step's evaluator, compiled on first use."""
    if step.evaluator is None:
        if isinstance(step, Check):
            step.evaluator = CheckEvaluator(step)
        else:
            step.evaluator = CommonEvaluator(step) if step.fact.is_common else DerivationEvaluator(step)
    return step.evaluator
