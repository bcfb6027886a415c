"""A long list of names with figures for each, such as settlements and their seismicity."""

import csv
import io
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from seismonorm.errors import InputError, suggest
from seismonorm.knowledge import place_names
from seismonorm.knowledge.typed_text import fold
from seismonorm.storage.files import read_text

DASH = "-"
_ROW, _CELL = "\x1e", "\x1f"
_MOST_REMEMBERED = 1000


class Entry(NamedTuple):
    name: str
    qualifier: str
    # As printed: a number, a dash, or nothing where the list gives no figure.
    cells: tuple[str, ...]
    spellings: tuple[str, ...]


class NotListedError(ValueError):
    """The name is absent from the register, or stands in it more than once."""


def _spellings(text: str) -> list[str]:
    return [spelling.strip() for spelling in text.split(";") if spelling.strip()]


def _entries(packed: str) -> Iterator[Entry]:
    for row in packed.split(_ROW)[1:]:
        name, qualifier, *cells, others = row.split(_CELL)
        yield Entry(name, qualifier, tuple(cells), (name, *_spellings(others)))


@dataclass(eq=False)
class Register:
    qualifier_name: str
    # The headings of the figures, if a row has several.
    columns: tuple[str, ...] = ()
    # The number that a dash stands for.
    dash: float | None = None
    # Whether a doubtful name leaves the figure unknown. Otherwise it is refused.
    asks: bool = False
    size: int = 0
    # Each qualifier with its other spellings.
    qualifiers: dict[str, list[str]] = field(default_factory=dict)
    # Rows under the key of each of their spellings. Kept as text, which the cache loads far faster than objects.
    _packed: dict[str, str] = field(default_factory=dict)
    _found: dict[tuple[str, str | None], list[Entry]] = field(default_factory=dict)

    @classmethod
    def read(cls, path: Path, columns: Sequence[str] = (), **options: Any) -> "Register":
        try:
            rows = list(csv.reader(io.StringIO(re.sub(f"[{_ROW}{_CELL}]", " ", read_text(path)), newline="")))
        except (InputError, csv.Error) as error:
            raise ValueError(str(error)) from None
        if not rows or len(rows[0]) < 3 or (columns and rows[0][2 : 2 + len(columns)] != list(columns)):
            raise ValueError(f"{path.name} needs a header with name, qualifier and {', '.join(columns) or 'value'}")
        register = cls(rows[0][1], tuple(columns), **options)
        for line, row in enumerate(rows[1:], 2):
            try:
                register._add(row)
            except ValueError:
                figures = f"a number for each of {', '.join(columns)}" if columns else "a number"
                raise ValueError(f"{path.name}:{line}: expected a name, a qualifier and {figures}") from None
        return register

    def _add(self, row: list[str]) -> None:
        end = 2 + (len(self.columns) or 1)
        if len(row) < end:
            raise ValueError
        (name, qualifier), cells, others = row[:2], [cell.strip() for cell in row[2:end]], "".join(row[end : end + 1])
        known = self.qualifiers.setdefault(qualifier, [])
        if not (name or any(cells)):
            known += _spellings(others)
            return
        for cell in cells:
            if self.figure(cell) is None and not self.asks:
                raise ValueError
        self.size += 1
        for key in {place_names.key(spelling) for spelling in (name, *_spellings(others))}:
            self._packed[key] = self._packed.get(key, "") + _ROW + _CELL.join((name, qualifier, *cells, others))

    def figure(self, cell: str) -> float | None:
        return self.dash if cell == DASH and self.dash is not None else float(cell) if cell else None

    def entries(self) -> Iterator[Entry]:
        """An entry comes once for each of its spellings."""
        return (entry for packed in self._packed.values() for entry in _entries(packed))

    def near(self, name: str) -> str:
        """A "did you mean" tail for a name that is not listed."""
        return suggest(place_names.without_kind(name), (entry.name for entry in self.entries()))

    def named(self, name: str) -> list[Entry]:
        """Every entry that the name may stand for, whatever its qualifier."""
        bare = place_names.without_kind(name)
        keys = dict.fromkeys(map(place_names.key, (name, bare)))
        rows = list(dict.fromkeys(entry for key in keys for entry in _entries(self._packed.get(key, ""))))
        exact = [entry for entry in rows if fold(name) in map(fold, entry.spellings)]
        exact = exact or [entry for entry in rows if fold(bare) in map(fold, entry.spellings)]
        # Only the bare name is expanded, or the village "с. Муя" would be taken for "Сред. Муя".
        alike = [entry for entry in rows if any(place_names.same_name(bare, text) for text in entry.spellings)]
        return list(dict.fromkeys([*exact, *alike])) if self.asks else exact or alike

    def _within(self, named: list[Entry], qualifier: str) -> list[Entry]:
        wanted = fold(qualifier)
        found = [entry for entry in named if fold(entry.qualifier) == wanted]
        if not (found or self.asks):
            found = [entry for entry in named if f" {wanted}" in f" {fold(entry.qualifier)}"]
        if found or not named:
            return found
        meant = place_names.meant_regions(qualifier, self.qualifiers)
        return [entry for entry in named if entry.qualifier in meant]

    def _search(self, name: str, qualifier: str | None) -> list[Entry]:
        found = self.named(name)
        parts = [part for part in re.split("[,()]", name) if part.strip()]
        if not found and len(parts) == 2:  # The region is written beside the name, before or after it.
            found = [e for one, other in (parts, parts[::-1]) for e in self._within(self.named(one), other.strip())]
        return self._within(found, qualifier) if qualifier else found

    def search(self, name: str, qualifier: str | None) -> list[Entry]:
        """The entries that fit both. The qualifier is needed only when the name alone is ambiguous."""
        if (found := self._found.get((name, qualifier))) is None:
            found = self._search(name, qualifier)
            if len(self._found) < _MOST_REMEMBERED:
                self._found[name, qualifier] = found
        return found

    def find(self, name: str, qualifier: str | None) -> Entry:
        found, named = self.search(name, qualifier), self.search(name, None)
        if len({entry[:3] for entry in found}) == 1:
            return found[0]
        if not named:
            hint = self.near(name) or "."
            raise NotListedError(f"{name!r} is not in the list{hint} If it is not listed, state the figure instead")
        candidates = "; ".join(f"{entry.qualifier} ({', '.join(entry.cells)})" for entry in found or named)
        if not found:
            raise NotListedError(f"{name!r} is not listed under {qualifier!r}, only under: {candidates}")
        raise NotListedError(f"{name!r} is listed more than once; give its {self.qualifier_name}: {candidates}")
