"""From one row of inputs to the value of a derived fact."""

from collections.abc import Iterator
from functools import cached_property
from typing import Any, NamedTuple

from seismonorm.inference.evaluation.cases import Cases, UndecidedError, any_of
from seismonorm.inference.evaluation.closures import Env, Log, Parts, closure, new_env, on_demand
from seismonorm.inference.values import (
    COMPARISONS,
    FORBIDDEN,
    MISSING,
    Path,
    Unknown,
    bounds,
    either,
    gap,
    is_risky,
    same,
    waiting,
)
from seismonorm.knowledge.program import Derivation
from seismonorm.knowledge.registers import NotListedError

_NOTHING: frozenset[Path] = frozenset()
_OWN_STATEMENT: frozenset[Path] = frozenset({(0,)})
# Two statements of one size that differ by less are rounded differently, and do not contradict each other.
_ROUNDING = 0.01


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
    # In the common layer: the branches that contradict the statement or each other.
    clashing: tuple[int, ...] = ()

    @property
    def is_stated(self) -> bool:
        return self.inputs[0].__class__ is not Unknown

    @property
    def conflicts(self) -> bool:
        """Whether a norm derives another value than the one stated."""
        if self.value.__class__ is Unknown or self.computed.__class__ is Unknown:
            return False
        return self.is_stated and not same(self.value, self.computed)


class DerivationEvaluator(Parts):
    def __init__(self, derivation: Derivation, *, by_cases: bool = True) -> None:
        super().__init__()
        self.derivation = derivation
        self.whens = [closure(branch.when) for branch in derivation.branches]
        self.values = on_demand(branch.value for branch in derivation.branches)
        self.by_cases = by_cases and not derivation.fact.type.rank

    @cached_property
    def cases(self) -> Cases:
        return Cases(self.derivation.slots, self.derivation.expressions)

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

    def once(self, inputs: tuple[Any, ...], log: Log | None = None) -> Derived:
        """The outcome with the missing inputs left as they are."""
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
        if stated.given:
            return Derived(stated, inputs, _OWN_STATEMENT, computed, branch, env[-2])
        if attribute and attribute.default is not None and branch < 0 and not computed.missing:
            return Derived(attribute.default, inputs, _NOTHING, computed, branch, env[-2])
        missing = computed.missing | _OWN_STATEMENT if attribute or not computed.missing else computed.missing
        return Derived(gap(computed.low, computed.high, computed.risky), inputs, missing, computed, branch, env[-2])

    def _narrowed(self, outcome: Derived, log: Log | None) -> Derived:
        """The unknown outcome with all the values that it can take, or the one value that every case gives."""
        found = []
        reads: Log | None = None if log is None else []
        try:
            for case in self.cases.outcomes(lambda inputs: self.once(inputs, reads), outcome):
                if case.value.__class__ is Unknown and not case.value.is_bounded:
                    return outcome
                found.append(case)
        except UndecidedError:
            return outcome
        value, read = any_of(case.value for case in found), outcome.read
        for case in found:
            read |= case.read
        if log is not None and reads:
            log += reads
        if value.__class__ is Unknown:
            return outcome._replace(value=value, read=read)
        return Derived(value, outcome.inputs, _NOTHING, value, max(case.branch for case in found), read)

    def __call__(self, inputs: tuple[Any, ...], log: Log | None = None) -> Derived:
        outcome = self.once(inputs, log)
        if outcome.missing and self.by_cases and not outcome.missing <= _OWN_STATEMENT:
            return self._narrowed(outcome, log)
        return outcome


def _tells(value: Any) -> bool:
    return value.__class__ is not Unknown or value.is_bounded or bool(value.options)


def _meet(a: Any, b: Any) -> Any:
    """What both pieces of knowledge allow, or None."""
    if a.__class__ is not Unknown and b.__class__ is not Unknown:
        return a if same(a, b) else None
    if a.__class__ is not Unknown or (b.__class__ is Unknown and b.options and not a.options):
        a, b = b, a
    if a.options:
        shared = [met for option in a.options if (met := _meet(option, b)) is not None]
        return any_of(shared) if shared else None
    if not isinstance(b, Unknown | float):
        return b
    low, high = max(a.low, bounds(b)[0]), min(a.high, bounds(b)[1])
    if COMPARISONS[">"](low, high):
        return None
    return b if b.__class__ is not Unknown else low if low >= high else gap(low, high)


class CommonEvaluator(DerivationEvaluator):
    """In the common layer every rule that is known to apply is true at once, and so is the user's statement."""

    def told(self, env: Env) -> Iterator[tuple[int, Any]]:
        """What each branch says of the fact. One that waits for facts says nothing, and leaves no trace."""
        log, said = env[-1], {}
        for position, (when, value) in enumerate(zip(self.whens, self.values, strict=True)):
            read, start = env[-2], len(log or ())
            if when(env) is True and _tells(result := value(env)):
                said[position] = result
            elif self.derivation.fact.attribute:
                env[-2] = read
                if log:
                    del log[start:]
        branches = self.derivation.branches
        return ((at, value) for at, value in said.items() if said.keys().isdisjoint(branches[at].overridden_by))

    def _is_rounding(self, a: Any, b: Any) -> bool:
        if not any(self.derivation.fact.type.dimension) or self.derivation.fact.type.rank:
            return False
        (_, top), (bottom, _) = sorted((bounds(a), bounds(b)))
        return bool(bottom - top <= _ROUNDING * abs(top))

    def once(self, inputs: tuple[Any, ...], log: Log | None = None) -> Derived:
        env, stated = new_env(inputs, log), inputs[0]
        given = stated.__class__ is not Unknown or stated.given
        known, computed, chosen, clashing = stated, MISSING, -1, ()
        used: list[int] = []
        for position, value in self.told(env):
            met = _meet(known, value)
            if met is None or clashing:
                if met is None and not self._is_rounding(known, value):
                    clashing = (*(() if given else used), *clashing, position)  # type: ignore[assignment]
                # A check is decided only if both sides decide it alike.
                met, given = any_of((known, value), given=True), True
            if chosen < 0 or computed.__class__ is Unknown:
                computed, chosen = value, position
            known = met
            used.append(position)
        if known.__class__ is not Unknown:
            return Derived(known, inputs, _NOTHING, computed, chosen, 0 if known is stated else env[-2])
        default = self.derivation.default
        if default is not None and not given and _meet(known, default) is not None:
            return Derived(default, inputs, _NOTHING, MISSING, -1)
        missing = _OWN_STATEMENT
        if not self.derivation.fact.attribute and not given:
            missing = waiting(self._open_parts(env)).missing or missing
        known = gap(known.low, known.high, False, known.options, given)
        return Derived(known, inputs, missing, computed, chosen, env[-2], clashing)

    def _open_parts(self, env: Env) -> Iterator[Any]:
        for when, value in zip(self.whens, self.values, strict=True):
            yield value(env) if (state := when(env)) is True else state
