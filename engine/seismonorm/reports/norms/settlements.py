"""What the norms' lists of settlements say of one place."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from seismonorm.knowledge.model import Norm, Table
from seismonorm.knowledge.registers import DASH, Entry
from seismonorm.knowledge.types import translate
from seismonorm.reports.text import wrap
from seismonorm.reports.wording.citations import citation
from seismonorm.reports.wording.terminal import printable
from seismonorm.reports.wording.words import Phrases, say

_WORDS: Phrases = {
    "absent": ("not in this list", "в этом списке нет", "у цьому списку немає"),
    "recurs": (
        "The name recurs: state site.region.",
        "Название повторяется: укажите site.region.",
        "Назва повторюється: вкажіть site.region.",
    ),
}


class Listing(NamedTuple):
    norm: Norm
    table: Table
    entries: list[Entry]


def _figures(table: Table, entry: Entry) -> list[tuple[str, str]]:
    return list(zip(table.register.columns or ("",), entry.cells, strict=True))


def place_entries(listing: Listing) -> Iterator[dict[str, Any]]:
    """A dash, or a cell with no figure, is null."""
    for entry in listing.entries:
        figures = {
            column or "seismicity": None if cell in (DASH, "") else int(cell) if cell.isdecimal() else float(cell)
            for column, cell in _figures(listing.table, entry)
        }
        yield {"norm": listing.norm.id, "name": entry.name, "region": entry.qualifier, "figures": figures}


def _rows(listing: Listing, lang: str) -> Iterator[str]:
    names = [f"{entry.name}, {entry.qualifier}" for entry in listing.entries]
    for name, entry in zip(names, listing.entries, strict=True):
        cells = (f"{column} {cell or '?':<2}".lstrip() for column, cell in _figures(listing.table, entry))
        yield printable(f"  {name:<{max(map(len, names))}}   {'  '.join(cells)}".rstrip())
    if len(names) != 1:
        yield "  " + say("recurs" if names else "absent", lang, phrases=_WORDS)
    if names and listing.table.interpretation:
        yield from wrap(translate(listing.table.interpretation, lang), 2)


def place_lines(listings: list[Listing], lang: str) -> list[str]:
    lines = []
    for listing in listings:
        norm, table = listing.norm, listing.table
        heading = ", ".join(filter(None, (norm.designation, citation(table.cite, lang))))
        lines += ["", *wrap(f"{norm.id}: {heading}"), *_rows(listing, lang)]
    return lines[1:]
