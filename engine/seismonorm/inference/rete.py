"""A thin, single-threaded handle on the Rete network of durable-rules.

It drives the C module directly. The package's own Host starts timer threads, reads a two-argument
action as asynchronous, and logs an action's exception instead of raising it.
"""

import json
import sys
from collections.abc import Iterator
from contextlib import suppress
from itertools import count
from typing import Any

from seismonorm.errors import InputError

# A rule of the network holds at most 16 messages, and one of them is the job itself.
MOST_JOINS = 14
# One fact can reach at most 64 joins, so a fact that more rules read is asserted once for each so many.
MOST_READERS = 48
# One node has room for 512 tests, so a number is tested in two steps.
_PAGE = 64
_ALREADY_SEEN = 2


def tag(name: str, number: int) -> dict[str, int]:
    """The properties that mark a fact as number so-and-so of its sort."""
    return {f"{name}_page": number // _PAGE, name: number % _PAGE}


def pattern(name: str, number: int, *joins: dict[str, Any]) -> dict[str, Any]:
    """Matches the facts with that tag."""
    return {"$and": [*({key: value} for key, value in tag(name, number).items()), *joins]}


def _module() -> Any:
    if sys.version_info >= (3, 13):
        raise InputError(
            "the durable engine cannot run on Python 3.13 or later: durable-rules calls PyEval_CallObject, "
            "which Python has removed. The default engine gives the same findings"
        )
    try:
        import durable_rules_engine
    except ImportError as error:
        raise InputError(
            f"the durable engine cannot run ({error}); install seismonorm with the extra [durable], "
            "which needs a C compiler. The default engine gives the same findings"
        ) from None
    return durable_rules_engine


class Network:
    """Messages hold only small whole numbers: the C parser rejects `1e-05`, and more than 255 properties."""

    def __init__(self, rules: dict[str, Any]) -> None:
        self._engine = _module()
        try:
            self._handle = self._engine.create_ruleset("seismonorm", json.dumps(rules))
        except self._engine.error as error:
            raise InputError(
                f"durable-rules cannot hold {len(rules):,} rules ({error}); use the default engine"
            ) from None
        self._ids = count()
        self._state: int | None = None

    def assert_fact(self, fact: dict[str, int]) -> None:
        # Facts are told apart by a 32-bit hash of their id, so a new one can be taken for a duplicate.
        result = _ALREADY_SEEN
        while result == _ALREADY_SEEN:
            result, self._state = self._engine.assert_fact(self._handle, json.dumps({"id": next(self._ids), **fact}))

    def matches(self) -> Iterator[tuple[str, dict[str, Any]]]:
        """Each rule that is ready to fire, with the facts that it matched."""
        started = None if self._state is None else self._engine.start_action_for_state(self._handle, self._state)
        message = started[1] if started else None
        while message:
            yield next(iter(json.loads(message).items()))
            message = self._engine.complete_and_start_action(self._handle, self._state)

    def clear(self) -> None:
        """Forget all facts."""
        with suppress(self._engine.error):
            self._engine.delete_state(self._handle, "0")
        self._state = None

    def close(self) -> None:
        # Deleting a ruleset does not free its facts; deleting the state does.
        self.clear()
        self._engine.delete_ruleset(self._handle)
