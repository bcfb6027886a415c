"""The values that are not plain numbers, and the logic over them."""

import math
from collections.abc import Callable, Iterable, Sequence
from typing import Any

from seismonorm.knowledge.types import FORBIDDEN as FORBIDDEN
from seismonorm.knowledge.unknown import INF as INF
from seismonorm.knowledge.unknown import MISSING as MISSING
from seismonorm.knowledge.unknown import Path as Path
from seismonorm.knowledge.unknown import Unknown as Unknown
from seismonorm.knowledge.unknown import gap as gap

# Values this close are equal, so that a value at its limit meets it in every unit.
TOLERANCE = 1e-10

# In a path, in the place of a row: the members that an open list may lack.
UNLISTED = -1


_SPECIAL = frozenset({Unknown, type(FORBIDDEN)})
NOT_STATED = Unknown(frozenset())


class Members:
    """The rows of inputs of a set's members."""

    __slots__ = ("is_open", "memo", "rows")

    def __init__(self, rows: tuple[tuple[Any, ...], ...], is_open: bool) -> None:
        self.rows = rows
        self.is_open = is_open
        # Aggregates that depend on these rows alone, so that each sibling need not redo them.
        self.memo: dict[object, Any] = {}


def is_special(value: Any) -> bool:
    return value.__class__ is Unknown or value is FORBIDDEN


def is_risky(value: Any) -> bool:
    return value is FORBIDDEN or (value.__class__ is Unknown and value.risky)


def waiting(values: Iterable[Any], low: float = -INF, high: float = INF, risky: bool = False) -> Unknown:
    """An unknown that waits for all that the unknowns among `values` wait for."""
    unknowns = [value for value in values if value.__class__ is Unknown]
    missing = unknowns[0].missing if len(unknowns) == 1 else frozenset().union(*(u.missing for u in unknowns))
    return Unknown(missing, low, high, risky or any(u.risky for u in unknowns))


def blocked(values: Sequence[Any]) -> Any:
    """The result of a strict operation if some operand is forbidden or unknown; otherwise None."""
    if _SPECIAL.isdisjoint(map(type, values)):
        return None
    return FORBIDDEN if any(value is FORBIDDEN for value in values) else waiting(values)


def bounds(value: Any) -> tuple[float, float]:
    return (value.low, value.high) if value.__class__ is Unknown else (value, value)


def close(a: float, b: float) -> bool:
    return math.isclose(a, b, rel_tol=TOLERANCE)


def same(a: Any, b: Any) -> bool:
    if isinstance(a, tuple) and isinstance(b, tuple):
        return len(a) == len(b) and all(map(same, a, b))
    return close(a, b) if isinstance(a, float | int) and isinstance(b, float | int) else a == b


COMPARISONS: dict[str, Callable[[Any, Any], bool]] = {
    "<": lambda a, b: a < b and not math.isclose(a, b, rel_tol=TOLERANCE),
    "<=": lambda a, b: a <= b or math.isclose(a, b, rel_tol=TOLERANCE),
    ">": lambda a, b: a > b and not math.isclose(a, b, rel_tol=TOLERANCE),
    ">=": lambda a, b: a >= b or math.isclose(a, b, rel_tol=TOLERANCE),
    "==": same,
    "!=": lambda a, b: not same(a, b),
}


def compare_unknown(sign: str, a: Any, b: Any) -> Any:
    """Compare when a side is forbidden or unknown. Bounds may settle it."""
    result = blocked((a, b))
    if is_risky(result) or isinstance(a, str | tuple) or isinstance(b, str | tuple):
        return result
    (a_low, a_high), (b_low, b_high) = bounds(a), bounds(b)
    if sign in ("==", "!="):
        apart = COMPARISONS[">"](a_low, b_high) or COMPARISONS["<"](a_high, b_low)
        return sign == "!=" if apart else result
    at_least, at_most = COMPARISONS[sign](a_low, b_high), COMPARISONS[sign](a_high, b_low)
    return at_least if at_least == at_most else result


def _undecided(values: list[Any], neutral: bool) -> Any:
    """An unknown among the values may yet decide the whole, so a dash beside it is only a risk."""
    forbidden = any(value is FORBIDDEN for value in values)
    if any(value.__class__ is Unknown for value in values):
        return waiting(values, risky=forbidden)
    return FORBIDDEN if forbidden else neutral


def conjunction(values: list[Any]) -> Any:
    """The `and` of values of which none is false."""
    return _undecided(values, True)


def disjunction(values: list[Any]) -> Any:
    """The `or` of values of which none is true."""
    return _undecided(values, False)


def either(condition: Unknown, a: Any, b: Any) -> Any:
    """The value of `if condition then a else b` while the condition is unknown."""
    unknown = a.__class__ is Unknown and b.__class__ is Unknown
    if not condition.risky and a.__class__ is not Unknown and same(a, b):
        return a
    missing = condition.missing | (a.missing & b.missing) if unknown else condition.missing
    risky = condition.risky or is_risky(a) or is_risky(b)
    if risky or any(isinstance(value, str | tuple | bool) for value in (a, b)):
        return Unknown(missing, risky=risky)
    return Unknown(missing, min(bounds(a)[0], bounds(b)[0]), max(bounds(a)[1], bounds(b)[1]))
