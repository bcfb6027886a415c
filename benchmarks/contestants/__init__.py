"""Ten masonry rules of sp-31-114, written for each engine that the benchmark compares.

A contestant is `prepare(document) -> run`. Only `run` is timed: it goes from facts that are already in
memory to the set of (rule, element) violations.
"""

from collections.abc import Callable

Violations = set[tuple[str, str]]
Runner = Callable[[], Violations]
