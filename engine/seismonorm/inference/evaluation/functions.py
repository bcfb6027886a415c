"""Arithmetic, aggregates and functions over plain SI numbers."""

import importlib
import math
from bisect import bisect_right
from collections.abc import Callable
from functools import cache
from itertools import pairwise
from typing import Any

from seismonorm.analysis.registry import METHODS
from seismonorm.inference.values import (
    COMPARISONS,
    INF,
    TOLERANCE,
    Unknown,
    blocked,
    bounds,
    close,
    conjunction,
    disjunction,
    is_risky,
    waiting,
)
from seismonorm.limits import MAX_RANGE
from seismonorm.quantities.notation import Bars, bar_area


def _finite(result: float, a: float, sign: str, b: float) -> float:
    """Only `unlimited` gives `unlimited`: an overflow must not meet a limit, nor must a NaN slip by `!=`."""
    if result != result or (math.isfinite(a) and math.isfinite(b)):
        raise ArithmeticError(f"{a:g} {sign} {b:g} {'has no value' if result != result else 'is too large'}")
    return result


def _add(a: float, b: float) -> float:
    total = a + b
    # 0.3 - 0.1 - 0.2 must be zero, as no relative tolerance can tell noise from a small number later.
    if abs(total) < abs(a) * TOLERANCE:
        return 0.0
    return total if -INF < total < INF else _finite(total, a, "+", b)


def _multiply(a: float, b: float) -> float:
    return product if -INF < (product := a * b) < INF else _finite(product, a, "*", b)


def _divide(a: float, b: float) -> float:
    if not b:
        raise ZeroDivisionError("division by zero")
    return quotient if -INF < (quotient := a / b) < INF else _finite(quotient, a, "/", b)


ARITHMETIC: dict[str, Callable[[float, float], float]] = {
    "+": _add,
    "-": lambda a, b: _add(a, -b),
    "*": _multiply,
    "/": _divide,
    "^": math.pow,
}


def _add_bounds(a: float, b: float) -> float:
    return _add(a, b) if math.isfinite(a) and math.isfinite(b) else a + b


def by_item(function: Callable[..., Any]) -> Callable[..., Any]:
    """Extend a function of numbers to lists and matrices."""

    def apply(*args: Any) -> Any:
        sizes = {len(arg) for arg in args if isinstance(arg, tuple)}
        if not sizes:
            return function(*args)
        if len(sizes) > 1:
            raise ValueError(f"lists of unequal length: {' and '.join(map(str, sorted(sizes)))} items")
        return tuple(apply(*(arg[i] if isinstance(arg, tuple) else arg for arg in args)) for i in range(sizes.pop()))

    return apply


def arithmetic_unknown(sign: str, a: Any, b: Any) -> Any:
    """Arithmetic on single numbers when one is forbidden or unknown, keeping the bounds that are easy to keep."""
    result = blocked((a, b))
    if is_risky(result):
        return result
    (a_low, a_high), (b_low, b_high) = bounds(a), bounds(b)
    if sign in "+-":
        b_low, b_high = (b_low, b_high) if sign == "+" else (-b_high, -b_low)
        low, high = _add_bounds(a_low, b_low), _add_bounds(a_high, b_high)
    elif sign in "*/" and b.__class__ is not Unknown and 0 < b < INF:
        low, high = ARITHMETIC[sign](a_low, b), ARITHMETIC[sign](a_high, b)
    elif sign == "*" and a.__class__ is not Unknown and 0 < a < INF:
        low, high = a * b_low, a * b_high
    elif sign == "*" and a_low > 0 and b_low > 0:
        low, high = a_low * b_low, a_high * b_high
    elif sign == "/" and 0 <= a_low < INF and 0 < b_low < INF:
        low, high = a_low / b_high, a_high / b_low
    else:
        return result
    return Unknown(result.missing, low, high) if low < high else result


def rising_unknown(function: Callable[[float], float], value: Any) -> Any:
    """A function that never falls keeps the bounds of its argument."""
    if is_risky(value):
        return waiting([value]) if value.__class__ is Unknown else value
    try:
        low, high = function(value.low), function(value.high)
    except ValueError:
        return waiting([value])
    return low if low == high else Unknown(value.missing, low, high)


def _extreme(pick: Callable[..., float], empty: float) -> Callable[[list[Any]], Any]:
    def reduce(values: list[Any]) -> Any:
        if (result := blocked(values)) is None:
            return pick(values, default=empty)
        if is_risky(result):
            return result
        low, high = (pick(side) for side in zip(*map(bounds, values), strict=True))
        return low if low == high else Unknown(result.missing, low, high)

    return reduce


def _sum(values: list[Any]) -> Any:
    if (result := blocked(values)) is None:
        return math.fsum(values)  # Exact, so the order of elements cannot matter.
    if is_risky(result):
        return result
    lows, highs = zip(*map(bounds, values), strict=True)
    return Unknown(result.missing, -INF if -INF in lows else math.fsum(lows), INF if INF in highs else math.fsum(highs))


def _count(values: list[Any]) -> Any:
    certain = float(sum(value is True for value in values))
    if (result := blocked(values)) is None:
        return certain
    if is_risky(result):
        return result
    # An unknown that stands for unlisted members has a lower bound; one unknown condition has none.
    possible = sum(INF if value.low == 0 else 1 for value in values if value.__class__ is Unknown)
    return waiting(values, certain, certain + possible)


AGGREGATES: dict[str, Callable[[list[Any]], Any]] = {
    "min": _extreme(min, INF),
    "max": _extreme(max, -INF),
    "sum": _sum,
    "count": _count,
    "any": lambda values: any(value is True for value in values) or disjunction(values),
    "all": lambda values: all(value is not False for value in values) and conjunction(values),
}


def _rounded(direction: Callable[[float], int]) -> Callable[[float], float]:
    def apply(number: float) -> float:
        if math.isinf(number):
            return number
        return float(round(number) if close(number, round(number)) else direction(number))

    return apply


def _interpolate(x: Any, xs: tuple[float, ...], ys: tuple[float, ...]) -> Any:
    if len(xs) != len(ys) or not xs or any(a >= b for a, b in pairwise(xs)):
        raise ValueError("interpolate needs rising points, and as many values as points")

    def at(point: float) -> float:
        right = bisect_right(xs, point)
        if right in (0, len(xs)):
            return ys[max(right - 1, 0)]
        return ys[right - 1] + (ys[right] - ys[right - 1]) * (point - xs[right - 1]) / (xs[right] - xs[right - 1])

    return by_item(at)(x)


def _range(count: float) -> tuple[float, ...]:
    if not 0 <= count <= MAX_RANGE:
        raise ValueError(f"range needs a number from 0 to {MAX_RANGE:,}, not {count:g}")
    return tuple(map(float, range(1, round(count) + 1)))


def _bar_count(bars: Bars, least: float = 0.0) -> float:
    return float(sum(count for count, diameter in bars if COMPARISONS[">="](diameter, least)))


def item_at(items: tuple[Any, ...], position: float) -> Any:
    if not (1 <= position <= len(items) and close(position, round(position))):
        raise ValueError(f"a list of {len(items)} has no item {position:g}")
    return items[round(position) - 1]


_OF_NUMBERS: dict[str, Callable[[float], float]] = {
    "abs": abs,
    "sqrt": math.sqrt,
    "ceil": _rounded(math.ceil),
    "floor": _rounded(math.floor),
    "round": lambda number: _rounded(math.floor)(number + 0.5),
    "exp": math.exp,
    "ln": math.log,
    "log10": math.log10,
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "atan": math.atan,
}
RISING = frozenset({"sqrt", "ceil", "floor", "round"})
_FUNCTIONS: dict[str, Callable[..., Any]] = {
    **{name: by_item(function) for name, function in _OF_NUMBERS.items()},
    "interpolate": _interpolate,
    "range": _range,
    "size": lambda items: float(len(items)),
    "bar_count": _bar_count,
    "bar_area": bar_area,
    "bar_diameter": lambda bars: min((diameter for _, diameter in bars), default=0.0),
    "largest_bar": lambda bars: max((diameter for _, diameter in bars), default=0.0),
}


@cache
def function_named(name: str) -> Callable[..., Any]:
    if name in _FUNCTIONS:
        return _FUNCTIONS[name]
    module, _, function = METHODS[name].target.partition(":")
    method: Callable[..., Any] = getattr(importlib.import_module(module), function)
    return method
