"""Sorts a large column of elements by the side of each comparison that their sizes fall on.

Measured sizes never repeat, but elements on the same sides share a verdict, so one of them is evaluated for all.
numpy only tells the clear cases apart. A size near its limit, or one that is missing, is left to the evaluator,
which alone says what each operator means.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import reduce
from itertools import chain
from typing import Any

import numpy as np
from numpy.typing import NDArray

from seismonorm.inference.evaluation.closures import closure, new_env
from seismonorm.inference.run import FAILURES
from seismonorm.knowledge.program import Check, Expr

Floats = NDArray[np.float64]
Integers = NDArray[np.int64]
# Far wider than the tolerance of comparisons and than any rounding on the way.
_CLEAR = 1e-6
_UNCLEAR = 2
_ARITHMETIC = {"+": np.add, "-": np.subtract, "*": np.multiply, "/": np.divide}
_EXTREMES = {"min": np.minimum, "max": np.maximum}
# The sides of so many comparisons fit one whole number, beside the number of the group.
_MOST_COMPARISONS = 20


def _slots_read(expr: Expr) -> set[int]:
    """The positions of the rule's own slots that an expression reads."""
    addresses = (
        part.data.members if part.op in ("each", "collect") else part.data
        for part in expr.walk()
        if part.op in ("load", "stated", "via", "each", "collect")
    )
    return {address[1] for address in addresses if address and not address[0]}


def _over_members(expr: Expr) -> tuple[int, int] | None:
    """For `max(o.width for o in beside)`: the position of the set, and of the size within its rows."""
    if expr.op != "aggregate" or expr.data not in _EXTREMES or len(expr.args) > 1 or expr.args[0].op != "each":
        return None
    loop, body = expr.args[0].data, expr.args[0].args[0]
    is_plain = loop.members and body.op == "load" and body.data[0] == loop.depth
    return (loop.members[1], body.data[1]) if is_plain else None


def _operands(expr: Expr) -> tuple[Expr, ...] | None:
    """The parts of a sum, a product or an extreme of single numbers."""
    is_plain = expr.op in ("arithmetic", "aggregate") and (expr.data in _ARITHMETIC or expr.data in _EXTREMES)
    return expr.args if is_plain and not any(argument.type.rank for argument in expr.args) else None


def _conditions(exprs: Sequence[Expr]) -> Iterator[Expr]:
    """The tests that logic joins."""
    for expr in exprs:
        yield from _conditions(expr.args) if expr.op in ("and", "or", "not", "if") else (expr,)


def _compares_sizes(expr: Expr) -> bool:
    return expr.op == "compare" and expr.args[0].type.base == "number"


def _read_otherwise(side: Expr) -> set[int]:
    if parts := _operands(side):
        return set().union(*map(_read_otherwise, parts))
    return set() if side.op == "load" or _over_members(side) else _slots_read(side)


def sortable_slots(check: Check) -> set[int]:
    """The slots that the check reads only to compare a size, or simple arithmetic on it, with something."""
    conditions = list(_conditions(check.expressions))
    comparisons = list(filter(_compares_sizes, conditions))
    otherwise = [_read_otherwise(side) for expr in comparisons for side in expr.args]
    otherwise += [_slots_read(expr) for expr in conditions if not _compares_sizes(expr)]
    compared: set[int] = set().union(*map(_slots_read, comparisons))
    return compared.difference(*otherwise) if len(comparisons) <= _MOST_COMPARISONS else set()


def floats(values: Sequence[Any]) -> Floats:
    """Whatever is not a number becomes NaN, which no comparison sorts."""
    try:
        return np.array(values, dtype=np.float64)
    except TypeError:
        return np.array([value if value.__class__ is float else np.nan for value in values], dtype=np.float64)


class References:
    """The targets of a `references` attribute, for all elements at once."""

    def __init__(self, targets: Sequence[tuple[str, ...]], index_of: Callable[[str], int]) -> None:
        counts = np.fromiter(map(len, targets), np.int64, len(targets))
        self.indexes = np.fromiter(map(index_of, chain.from_iterable(targets)), np.int64)
        self.has_any = counts > 0
        self.starts = (np.cumsum(counts) - counts)[self.has_any]

    def extreme(self, name: str, sizes: Floats) -> Floats:
        found = np.full(len(self.has_any), np.nan)
        if len(self.starts):
            found[self.has_any] = _EXTREMES[name].reduceat(sizes[self.indexes], self.starts)
        return found


class Sorter:
    """`groups` numbers the elements by their other inputs, and `rows` has the inputs of one from each group."""

    def __init__(
        self,
        sizes: dict[int, Callable[[str, int], Floats]],
        groups: Sequence[int],
        rows: Sequence[tuple[Any, ...]],
    ) -> None:
        # For each sorted slot: its column, given the extreme and the position to take if it is a set.
        self.sizes = sizes
        self.groups = np.array(groups, dtype=np.int64)
        self.rows = rows

    def _settled(self, expr: Expr) -> Floats:
        """A part that is the same for a whole group, such as the limit."""
        compiled, values = closure(expr), []
        for row in self.rows:
            try:
                values.append(compiled(new_env(row)))
            except FAILURES:
                values.append(np.nan)
        return floats(values)[self.groups]

    def _column(self, expr: Expr) -> Floats:
        if self.sizes.keys().isdisjoint(_slots_read(expr)):
            return self._settled(expr)
        if expr.op == "load":
            return self.sizes[expr.data[1]]("", 0)
        if address := _over_members(expr):
            return self.sizes[address[0]](expr.data, address[1])
        parts = [self._column(argument) for argument in expr.args]
        result: Floats = reduce((_ARITHMETIC | _EXTREMES)[expr.data], parts)
        # A difference that nearly cancels is too close to call.
        cancels = np.abs(result) <= _CLEAR * np.abs(parts[0]) if expr.data in ("+", "-") else False
        return np.where(cancels | ~np.isfinite(result), np.nan, result)

    def sort(self, check: Check) -> tuple[list[int], list[bool], Integers]:
        """For each class of elements its first member and whether all its sides are clear; then each one's class."""
        keys, unclear = self.groups, np.zeros(len(self.groups), dtype=bool)
        with np.errstate(all="ignore"):
            for expr in filter(_compares_sizes, _conditions(check.expressions)):
                if not self.sizes.keys().isdisjoint(_slots_read(expr)):
                    left, right = map(self._column, expr.args)
                    is_clear = np.abs(left - right) > _CLEAR * np.minimum(np.abs(left), np.abs(right))
                    keys = 3 * keys + np.where(is_clear, left > right, _UNCLEAR)
                    unclear |= ~is_clear
        _, firsts, classes = np.unique(keys, return_index=True, return_inverse=True)
        return firsts.tolist(), (~unclear[firsts]).tolist(), classes


def in_classes(classes: Integers, chosen: Sequence[int]) -> list[int]:
    """The elements in the chosen classes."""
    found: list[int] = np.flatnonzero(np.isin(classes, chosen)).tolist()
    return found
