"""A long list of names with a number for each, such as settlements and their seismicity."""

import csv
import io
import re
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from seismonorm.errors import InputError, suggest
from seismonorm.files import read_text
from seismonorm.knowledge.typed_text import fold

# What an address puts before the name of a town or village.
_ABBREVIATION = re.compile(r"^\s*(?:(?:г|гор|м|с|пос|пгт|смт)\.\s*|(?:город|місто|село|пос[её]лок|пгт|смт)\s+)", re.I)


class Entry(NamedTuple):
    name: str
    qualifier: str
    value: float


class NotListedError(ValueError):
    """The name is absent from the register, or stands in it more than once."""


@dataclass(eq=False)
class Register:
    # Under every folded spelling of their name.
    entries: dict[str, list[Entry]]
    qualifier_name: str

    @classmethod
    def read(cls, path: Path) -> "Register":
        try:
            rows = list(csv.reader(io.StringIO(read_text(path), newline="")))
        except (InputError, csv.Error) as error:
            raise ValueError(str(error)) from None
        if not rows or len(rows[0]) < 3:
            raise ValueError(f"{path.name} needs a header with name, qualifier and value")
        entries: dict[str, list[Entry]] = {}
        for line, row in enumerate(rows[1:], 2):
            try:
                entry = Entry(row[0], row[1], float(row[2]))
            except (IndexError, ValueError):
                raise ValueError(f"{path.name}:{line}: expected a name, a qualifier and a number") from None
            for spelling in {fold(text) for text in (entry.name, *"".join(row[3:4]).split(";"))} - {""}:
                entries.setdefault(spelling, []).append(entry)
        return cls(entries, rows[0][1])

    def find(self, name: str, qualifier: str | None) -> Entry:
        named = self.entries.get(fold(name)) or self.entries.get(fold(_ABBREVIATION.sub("", name)))
        if not named:
            known = (entry.name for entries in self.entries.values() for entry in entries)
            hint = suggest(name, known) or "."
            raise NotListedError(f"{name!r} is not in the list{hint} If it is not listed, state the figure instead")
        found = named
        if qualifier:
            wanted = fold(qualifier)
            found = [entry for entry in named if fold(entry.qualifier) == wanted]
            found = found or [entry for entry in named if f" {wanted}" in f" {fold(entry.qualifier)}"]
        if len(set(found)) == 1:
            return found[0]
        candidates = "; ".join(f"{entry.qualifier} ({entry.value:g})" for entry in found or named)
        if not found:
            raise NotListedError(f"{name!r} is not listed under {qualifier!r}, only under: {candidates}")
        raise NotListedError(f"{name!r} is listed more than once; give its {self.qualifier_name}: {candidates}")
