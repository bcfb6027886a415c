"""The errors that users see, and the places that they point to."""

import difflib
from collections.abc import Iterable
from typing import NamedTuple

from seismonorm.limits import MAX_FAULTS


class Place(NamedTuple):
    """A file and a spot in it: a line number, or a text such as `Walls!C4`."""

    file: str = ""
    at: int | str = ""

    def __str__(self) -> str:
        return ":".join(str(part) for part in self if part)


class Fault(NamedTuple):
    """One thing that is wrong, and where."""

    place: Place
    message: str

    def __str__(self) -> str:
        return f"{self.place}: {self.message}" if any(self.place) else self.message


class SeismonormError(Exception):
    """Carries every fault that was found, so that all can be mended at once."""

    def __init__(self, faults: str | Iterable[Fault], place: Place | None = None) -> None:
        found = [Fault(place or Place(), faults)] if isinstance(faults, str) else faults
        self.faults = list(dict.fromkeys(found))
        super().__init__(self.faults)

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


class InputError(SeismonormError):
    """A building file, drawing or option cannot be used."""


def add_fault(faults: list[Fault], fault: Fault) -> None:
    """Gather a fault, and give up on a file that has too many to read."""
    faults.append(fault)
    if len(faults) >= MAX_FAULTS:
        raise InputError([*faults, Fault(Place(fault.place.file), f"stopped after {MAX_FAULTS} faults")])


class RuleError(SeismonormError):
    """A rule pack is faulty, or a rule failed on an element."""


def suggest(word: str, known: Iterable[str]) -> str:
    """A "did you mean" tail for a message, or nothing when no known word is near."""
    by_folded = {name.casefold(): name for name in known}
    near = difflib.get_close_matches(word[:100].casefold(), by_folded, n=3, cutoff=0.6)
    return f"; did you mean {' or '.join(repr(by_folded[name]) for name in near)}?" if near else ""
