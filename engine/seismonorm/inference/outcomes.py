"""From one row of inputs to one outcome: the verdict of a check, or the value of a derived fact."""

from functools import cached_property
from typing import Any, NamedTuple

from seismonorm.inference import loops, table_reading
from seismonorm.inference.closures import BUILDERS, Closure, Env, Log, closure, new_env, requirement
from seismonorm.inference.values import FORBIDDEN, Path, Unknown, either, gap, is_risky, same, waiting
from seismonorm.knowledge.program import Check, Derivation, Expr, Step
from seismonorm.knowledge.registers import NotListedError

BUILDERS.update(
    via=loops.via,
    each=loops.each,
    collect=loops.collect,
    aggregate=loops.aggregate,
    lookup=table_reading.lookup,
    register=table_reading.register,
)

PASS, VIOLATION, ADVISORY, UNKNOWN, REVIEW = "pass", "violation", "advisory", "unknown", "review"
NOT_APPLICABLE = "not_applicable"
# Most serious first.
VERDICTS = (VIOLATION, ADVISORY, UNKNOWN, REVIEW, PASS, NOT_APPLICABLE)
_NOTHING: frozenset[Path] = frozenset()
_OWN_STATEMENT: frozenset[Path] = frozenset({(0,)})


class Verdict:
    """The outcome of a check, shared by all elements with the same inputs."""

    __slots__ = ("comparison", "inputs", "missing", "read", "relief", "verdict")

    def __init__(self, verdict: str, inputs: tuple[Any, ...], missing: frozenset[Path] = _NOTHING, relief: int = -1):
        self.verdict = verdict
        self.inputs = inputs
        self.missing = missing
        # The position of the exception that lifted the requirement.
        self.relief = relief
        # A bit for each slot that was read on the way.
        self.read = 0
        # Worked out only when a report asks.
        self.comparison: Comparison | None = None


class Derived(NamedTuple):
    """The outcome of a derivation."""

    # What other rules read: the user's statement if there is one.
    value: Any
    inputs: tuple[Any, ...]
    missing: frozenset[Path]
    # What the rules give, and the position of the branch that gives it, or -1.
    computed: Any
    branch: int
    # A bit for each slot that the value rests on.
    read: int = 0

    @property
    def is_stated(self) -> bool:
        return self.inputs[0].__class__ is not Unknown

    @property
    def conflicts(self) -> bool:
        return self.is_stated and self.computed.__class__ is not Unknown and not same(self.value, self.computed)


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


class CheckEvaluator:
    def __init__(self, check: Check) -> None:
        self.check = check
        self.when = closure(check.when)
        self.require = closure(requirement(check.require)) if check.require else None
        self.reliefs = [(closure(e), r.lifts_forbidden) for e, r in zip(check.reliefs, check.rule.reliefs, strict=True)]
        self.failure = VIOLATION if check.rule.force == "shall" else ADVISORY
        self._parts: dict[int, Any] = {id(check.require): self.require}

    @cached_property
    def exact(self) -> Closure:
        """The requirement, telling a dash from what is either a dash or false."""
        assert self.check.require
        return closure(self.check.require)

    def __call__(self, inputs: tuple[Any, ...], log: Log | None = None) -> Verdict:
        env = new_env(inputs, log)
        outcome = self._decide(inputs, env)
        outcome.read = env[-2]
        return outcome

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

    def _value(self, expr: Expr, env: Env) -> Any:
        if id(expr) not in self._parts:
            self._parts[id(expr)] = closure(requirement(expr))
        return self._parts[id(expr)](env)

    def _deciding(self, expr: Expr, env: Env) -> Expr:
        if expr.op == "if" and (condition := self._value(expr.args[0], env)).__class__ is bool:
            return self._deciding(expr.args[1 if condition else 2], env)
        if expr.op not in ("and", "or"):
            return expr

        def rank(part: Expr) -> tuple[int, bool]:
            value = self._value(part, env)
            truth = 2 if value is True else 1 if value.__class__ is Unknown else 0
            has_figures = any(p.op == "compare" and p.args[0].type.base == "number" for p in part.walk())
            return truth if expr.op == "and" else -truth, not has_figures

        return self._deciding(min(expr.args, key=rank), env)

    def comparison(self, outcome: Verdict) -> Comparison | None:
        if outcome.comparison is None and self.check.require and outcome.verdict != NOT_APPLICABLE:
            env = new_env(outcome.inputs)
            expr = self._deciding(self.check.require, env)
            sides = [self._value(side, env) for side in expr.args] if expr.op in ("compare", "in") else [None, None]
            if sides[1].__class__ is Unknown and expr.op == "compare":
                sides[1] = _settling_bound(expr.data, sides[1], self._value(expr, env))
            outcome.comparison = Comparison(expr, sides[0], sides[1], self._value(self.check.require, env))
        return outcome.comparison


class DerivationEvaluator:
    def __init__(self, derivation: Derivation) -> None:
        self.derivation = derivation
        self.whens = [closure(branch.when) for branch in derivation.branches]
        self.values = [closure(branch.value) for branch in derivation.branches]

    def _compute(self, env: Env) -> tuple[Any, int]:
        branches = self.derivation.branches
        states = [when(env) for when in self.whens]
        holds = [state is True or state is FORBIDDEN for state in states]
        live = [
            i for i, b in enumerate(branches) if states[i] is not False and not any(holds[j] for j in b.overridden_by)
        ]
        values = {i: FORBIDDEN if states[i] is FORBIDDEN else self.values[i](env) for i in live}
        firm = [i for i in live if holds[i]]
        if not firm:
            return waiting(
                [*(states[i] for i in live), *(values.values() if len(live) == 1 else ())],
                risky=any(map(is_risky, values.values())),
            ), -1
        chosen, value = firm[0], values[firm[0]]
        for other in firm[1:]:
            if value.__class__ is Unknown or values[other].__class__ is Unknown:
                value = waiting((value, values[other]), risky=value is FORBIDDEN or values[other] is FORBIDDEN)
            elif not same(value, values[other]):
                raise ArithmeticError(
                    f"rules {branches[chosen].rule.id} and {branches[other].rule.id} both apply, and disagree"
                )
        for other in (i for i in live if any(i in branches[j].overridden_by for j in firm)):
            pending = value
            value = either(states[other], values[other], value)
            if pending.__class__ is Unknown and value.__class__ is Unknown:
                value.missing |= pending.missing
        return value, chosen

    def __call__(self, inputs: tuple[Any, ...], log: Log | None = None) -> Derived:
        stated, attribute = inputs[0], self.derivation.fact.attribute
        env = new_env(inputs, log)
        try:
            computed, branch = self._compute(env)
        except NotListedError:
            # A name that the list lacks does no harm when the user gives the figure.
            if stated.__class__ is Unknown:
                raise
            computed, branch = gap(), -1
        if stated.__class__ is not Unknown:
            return Derived(stated, inputs, _NOTHING, computed, branch)
        if computed.__class__ is not Unknown:
            return Derived(computed, inputs, _NOTHING, computed, branch, env[-2])
        if attribute and attribute.default is not None and branch < 0 and not computed.missing:
            return Derived(attribute.default, inputs, _NOTHING, computed, branch, env[-2])
        missing = computed.missing | _OWN_STATEMENT if attribute or not computed.missing else computed.missing
        return Derived(gap(computed.low, computed.high, computed.risky), inputs, missing, computed, branch, env[-2])


def evaluator(step: Step) -> Any:
    """The step's evaluator, compiled on first use."""
    if step.evaluator is None:
        step.evaluator = CheckEvaluator(step) if isinstance(step, Check) else DerivationEvaluator(step)
    return step.evaluator
