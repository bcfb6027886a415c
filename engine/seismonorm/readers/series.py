"""Long lists of numbers kept beside the building file: `{file: record.csv, column: 2, unit: g}`."""

import csv
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

from seismonorm.errors import InputError, Place
from seismonorm.knowledge.vocabulary import ROOT, Kind, Vocabulary
from seismonorm.limits import MAX_LIST_ITEMS
from seismonorm.storage.document import Document, place_of
from seismonorm.storage.files import read_text

_NUMBER = re.compile(r"[-+−]?(\d[\d\xa0\u202f]*([.,]\d*)?|[.,]\d+)([eE][-+]?\d+)?")
_GROUPED = re.compile(r"[-+−]?[1-9]\d{0,2}( \d{3})+([.,]\d+)?")
# Neither blank nor a comment. A spreadsheet's errors start with # too.
_LINE = re.compile(r"^[ \t;,]*(?:[^\s;,#]|#[A-Z][A-Z/0]*[!?]|#N/A)[^\n]*", re.MULTILINE)
_SPOILT = re.compile(r"[-+−(]?[.,]?\d\S*|#\S+")
_LONGEST_LINE = 100_000


def _cells(line: str) -> list[str]:
    # A comma is a decimal sign where anything else separates the columns.
    mark = next((mark for mark in ";\t" if mark in line), "")
    if not mark and '"' not in line and re.search(r"[^, ] +[^, ]", line):
        return [cell for cell in line.split(" ") if cell]
    return [cell.strip() for cell in next(csv.reader([line], delimiter=mark or ",", skipinitialspace=True))]


def _doubt(lines: list[str]) -> str:
    """Why these lines could as well be cut into other columns."""
    if all(re.fullmatch(r"[-+−\deE]+(,[-+−\deE]+)+", line) for line in lines):
        return "commas may be decimal signs or separators here; use decimal points, or end each line with `;`"
    if all(_GROUPED.fullmatch(line) for line in lines):
        return "spaces may group digits or separate columns here; leave them out, or separate with `;`"
    return ""


def _column(path: Path, column: int | None, room: int = MAX_LIST_ITEMS) -> list[str]:
    text = read_text(path).replace("\r\n", "\n").replace("\r", "\n")
    values: list[str] = []
    lines: list[str] = []
    at, width, above = (column or 1) - 1, 0, None

    def refuse(match: re.Match[str], message: str) -> InputError:
        return InputError(message, Place(str(path), text.count("\n", 0, match.start()) + 1))

    for count, match in enumerate(_LINE.finditer(text)):
        if count > room or len(line := match[0].strip(" ")) > _LONGEST_LINE:
            raise refuse(match, f"lists in files are longer than the limit of {MAX_LIST_ITEMS:,} items")
        cells = _cells(line)
        if len(cells) > at and _NUMBER.fullmatch(cells[at]) and len(cells) == (width or len(cells)):
            values.append(cells[at])
            lines.append(line)
            width = len(cells)
        elif values:
            raise refuse(match, f"expected {width} column(s), with a number in column {at + 1}")
        else:
            above = match
    if not values:
        raise InputError(f"there are no numbers in column {at + 1}", Place(str(path)))
    # Lines above the first number are a heading, but a spoilt first row must not pass for one.
    heading = _cells(above[0].strip(" ")) if above else []
    if above and any(map(_SPOILT.fullmatch, heading if len(heading) == width else heading[:1])):
        raise refuse(above, f"expected a number in column {at + 1}; if this line is a heading, start it with `# `")
    if doubt := _doubt(lines):
        raise InputError(doubt, Place(str(path)))
    if column is None and any(_cells(lines[0])[1:]):
        raise InputError(f"the file has {width} columns; say which with `column`", Place(str(path)))
    return values


def _load(spec: dict[str, Any], admit: Callable[[str, Place], Path], room: int) -> dict[str, Any]:
    place, column = place_of(spec), str(spec.get("column") or "")
    if spec.keys() - {"file", "column", "unit"} or not re.fullmatch(r"([1-9]\d{0,3})?", column):
        raise InputError("a list in a file is written as {file: record.csv, column: 2, unit: m/s2}", place)
    path = admit(str(spec["file"]).replace("\\", "/"), place)
    return {"unit": spec.get("unit"), "values": _column(path, int(column) if column else None, room)}


def load_series(document: Document, vocabulary: Vocabulary, admit: Callable[[str, Place], Path]) -> None:
    """Put the numbers in the place of each mention of a file."""
    kinds, room = vocabulary.kinds, MAX_LIST_ITEMS
    lists = {k.name: [n for n, a in k.attributes.items() if a.type.rank and not a.type.to] for k in kinds.values()}

    def fill(record: dict[str, Any], names: list[str]) -> None:
        nonlocal room
        for name in names:
            if isinstance(spec := record.get(name), dict) and "file" in spec:
                record[name] = _load(spec, admit, room)
                room -= len(record[name]["values"])

    def visit(record: dict[str, Any], kind: Kind) -> None:
        for key, items in record.items():
            if key in kind.lists and isinstance(items, list):
                child = kinds[kind.lists[key]]
                for item in (item for item in items if isinstance(item, dict)):
                    fill(item, lists[child.name])
                    if child.lists:
                        visit(item, child)

    if isinstance(site := document.get(ROOT), dict):
        fill(site, lists[ROOT])
    if isinstance(overrides := document.get("elements"), dict):
        for facts in (facts for facts in overrides.values() if isinstance(facts, dict)):
            fill(facts, list(facts))
    visit(document, kinds[ROOT])
