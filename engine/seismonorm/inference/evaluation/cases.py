"""Tries every value that a step's missing inputs can take: each choice, yes and no, and each band of a number."""

import math
from collections.abc import Callable, Iterable, Iterator
from typing import Any, NamedTuple

from seismonorm.analysis.registry import METHODS
from seismonorm.inference.values import FORBIDDEN, INF, Members, Path, Unknown, bounds, gap
from seismonorm.knowledge.program import Expr, Slot
from seismonorm.knowledge.types import ValueType
from seismonorm.limits import MAX_CASE_MEMBERS, MAX_CASES

Inputs = tuple[Any, ...]
# Just outside the tolerance of comparisons, so that a band excludes its end.
_NUDGE = 1e-9
_TINY = 1e-30


class UndecidedError(Exception):
    """The cases are too many to try, or one of them has no value."""


class _Domain(NamedTuple):
    type: ValueType
    low: float
    high: float
    # The figures that the step compares it with.
    cuts: set[float]


def _domain(kind: ValueType, slot: Slot) -> _Domain:
    # The `max` of no members is below zero, so only the sign of a stated fact can be trusted.
    sign = kind.sign if slot.source == "stated" or kind.sign == "positive" else "any"
    low = {"positive": _TINY, "non_negative": 0.0}.get(sign, -INF) if kind.minimum is None else kind.minimum
    return _Domain(kind, low, INF if kind.maximum is None else kind.maximum, set())


def _band_ends(level: Any, depth: int) -> Iterator[float]:
    for key, below in () if isinstance(level, int) else level:
        if depth:
            yield from _band_ends(below, depth - 1)
        else:
            yield from (end for band in key.bands for end in (band.low, band.high) if math.isfinite(end))


def _figures(expr: Expr, position: int) -> Iterable[float]:
    """The figures that an expression holds its argument against."""
    if expr.op == "lookup" and position < len(expr.data.table.by):
        return _band_ends(expr.data.root, position)
    if expr.op in ("compare", "in"):
        other = expr.args[1 - position]
        return [part.data for part in (other, *other.args) if part.op == "const" and isinstance(part.data, float)]
    return ()


def _bands(value: Unknown, domain: _Domain) -> list[Any]:
    low, high = max(value.low, domain.low), min(value.high, domain.high)
    is_whole = domain.type.notation == "integer"
    if is_whole and math.isfinite(low):
        low = float(math.ceil(low - _NUDGE * abs(low)))
    ends = []
    for cut in sorted(cut for cut in domain.cuts if low <= cut <= high):
        step = 1.0 if is_whole and cut.is_integer() else max(abs(cut) * _NUDGE, _TINY)
        ends += [(low, cut - step), (cut, cut)]
        low = cut + step
    ends.append((low, high))
    if ends == [(value.low, value.high)] and not value.risky:
        return []
    return [a if a == b else gap(a, b, given=True) for a, b in ends if a <= b]


def _values(value: Unknown, domain: _Domain) -> list[Any]:
    """All that the unknown can be, or nothing if it cannot be narrowed."""
    if value.options:
        return list(value.options)
    kind = domain.type
    found: list[Any] = []
    if kind.base == "number":
        found = _bands(value, domain)
    elif kind.base in ("boolean", "choice"):
        found = [True, False] if kind.base == "boolean" else [*kind.choice_names, *kind.later_choices]
    return [*found, FORBIDDEN] if found and value.risky else found


def _at(inputs: Inputs, path: Path) -> Any:
    """The input at the path. None inside a large set, which would be copied for every case."""
    value = inputs[path[0]]
    if len(path) == 1:
        return value
    return _at(value.rows[path[1]], path[2:]) if len(value.rows) <= MAX_CASE_MEMBERS else None


def _with(inputs: Inputs, path: Path, value: Any) -> Inputs:
    if len(path) > 1:
        members = inputs[path[0]]
        rows = list(members.rows)
        rows[path[1]] = _with(rows[path[1]], path[2:], value)
        value = Members(tuple(rows), members.is_open)
    return (*inputs[: path[0]], value, *inputs[path[0] + 1 :])


class Cases:
    """Inputs are varied apart even if they rest on one fact. That only adds cases, so agreement is never false."""

    def __init__(self, slots: tuple[Slot, ...], expressions: Iterable[Expr]) -> None:
        # By the positions of the slots on the way to an input.
        self.domains: dict[Path, _Domain] = {}
        self.is_costly = False
        for expr in expressions:
            self._scan(expr, {0: ((), slots)})

    def _scan(self, expr: Expr, frames: dict[int, tuple[Path, tuple[Slot, ...]]]) -> _Domain | None:
        if expr.op == "load":
            way, slots = frames[expr.data[0]]
            key = (*way, expr.data[1])
            if key not in self.domains and not expr.type.rank:
                self.domains[key] = _domain(expr.type, slots[expr.data[1]])
            return self.domains.get(key)
        self.is_costly |= expr.op == "call" and expr.data in METHODS
        if expr.op == "via" or (expr.op in ("each", "collect") and expr.data.members):
            depth, position, inner = expr.data if expr.op == "via" else (*expr.data.members, expr.data.depth)
            way, slots = frames[depth]
            frames = {**frames, inner: ((*way, position), slots[position].inner)}
        for position, argument in enumerate(expr.args):
            if argument.op != "const" and (domain := self._scan(argument, frames)) and domain.type.base == "number":
                domain.cuts.update(_figures(expr, position))
        return None

    def _split(self, inputs: Inputs, missing: Iterable[Path]) -> tuple[Path, list[Any]] | None:
        """The input to vary next. Choices come first, as they say which numbers matter."""
        number = None
        for path in sorted(missing):
            domain = self.domains.get(path[::2]) if len(path) % 2 else None
            if domain is None or (value := _at(inputs, path)).__class__ is not Unknown:
                continue
            if value.options or domain.type.base != "number":
                if values := _values(value, domain):
                    return path, values
            elif number is None and (values := _values(value, domain)):
                number = path, values
        return number

    def outcomes(self, evaluate: Callable[[Inputs], Any], first: Any) -> Iterator[Any]:
        """The outcome of each case, narrowed until it waits for nothing that can be varied. Lazy, to stop early."""
        pending, outcome = [], first
        for _ in range(MAX_CASES):
            split = self._split(outcome.inputs, outcome.missing) if outcome.missing else None
            if outcome is first and (split is None or self.is_costly):
                break
            if split:
                pending += [(outcome.inputs, split[0], value) for value in reversed(split[1])]
            else:
                yield outcome
            if not pending:
                return
            try:
                outcome = evaluate(_with(*pending.pop()))
            except (ArithmeticError, ValueError):
                break
        raise UndecidedError


def any_of(values: Iterable[Any], *, given: bool = False) -> Any:
    """What is known of a fact that takes one of these values or ranges."""
    options: dict[Any, None] = {}
    for value in values:
        if value.__class__ is not Unknown:
            options[value] = None
            continue
        options |= dict.fromkeys(value.options or [gap(value.low, value.high, given=True)])
        options |= dict.fromkeys([FORBIDDEN] if value.risky else [])
    if len(options) == 1:
        (only,) = options
        return gap(only.low, only.high, given=given) if only.__class__ is Unknown else only
    ends = [bounds(v) for v in options if isinstance(v, Unknown | float)]
    low, high = (min(a for a, _ in ends), max(b for _, b in ends)) if ends else (-INF, INF)
    return gap(low, high, FORBIDDEN in options, tuple(options), given)
