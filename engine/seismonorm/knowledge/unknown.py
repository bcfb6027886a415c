"""A value that is not known, with what is known of it all the same."""

import math
from functools import lru_cache
from typing import Any

INF = math.inf
# The way from a rule's slots to one input: a slot, or (slot, row, ...) into a set's members.
Path = tuple[int, ...]


class Unknown:
    """A value that waits for inputs. With none to wait for, it is the norm that gives no figure."""

    __slots__ = ("given", "high", "low", "missing", "options", "risky")

    def __init__(
        self,
        missing: frozenset[Path],
        low: float = -INF,
        high: float = INF,
        risky: bool = False,
        options: tuple[Any, ...] = (),
        given: bool = False,
    ) -> None:
        self.missing = missing
        # What is known of a number all the same: a count over an open list is at least those entered.
        self.low = low
        self.high = high
        # Whether it may turn out forbidden, in which case no exception can be trusted to lift it.
        self.risky = risky
        # All that it can turn out to be, if they are few: values, ranges, or a dash.
        self.options = options
        # Whether the file gives it, though only as a range or in two ways that differ.
        self.given = given

    @property
    def is_bounded(self) -> bool:
        return self.low > -INF or self.high < INF


@lru_cache(maxsize=4096)
def _shared(low: float, high: float, risky: bool, options: tuple[Any, ...], given: bool) -> Unknown:
    return Unknown(frozenset(), low, high, risky, options, given)


def gap(
    low: float = -INF, high: float = INF, risky: bool = False, options: tuple[Any, ...] = (), given: bool = False
) -> Unknown:
    """A missing input. Equal ones are one object, so that equal rows of inputs compare equal."""
    return _shared(low, high, risky, options, given)


MISSING = gap()
