"""Long lists of numbers kept beside the building file: `{file: record.csv, column: 2, unit: g}`."""

import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

from seismonorm.document import Document, place_of
from seismonorm.errors import InputError, Place
from seismonorm.files import read_text
from seismonorm.knowledge.vocabulary import ROOT, Kind, Vocabulary

_NUMBER = re.compile(r"[-+−]?(\d+[.,]?\d*|[.,]\d+)([eE][-+]?\d+)?")


def _cells(line: str) -> list[str]:
    if ";" in line:
        return [cell.strip(' \t"') for cell in line.split(";")]
    # A comma is a decimal sign where tabs or bare spaces separate the columns.
    spaced = re.search(r"[^,\s]\s+[^,\s]", line)
    return line.split() if spaced else [cell.strip(' \t"') for cell in line.split(",")]


def _column(path: Path, column: int) -> list[str]:
    values: list[str] = []
    width = 0
    for number, line in enumerate(read_text(path).splitlines(), 1):
        if not line.strip(" \t;,") or line.lstrip().startswith("#"):
            continue
        cells = _cells(line.strip())
        if len(cells) >= column and _NUMBER.fullmatch(cells[column - 1]) and len(cells) == (width or len(cells)):
            values.append(cells[column - 1])
            width = len(cells)
        elif values:  # Lines above the first number are a heading.
            raise InputError(f"expected {width} column(s), with a number in column {column}", Place(str(path), number))
    if not values:
        raise InputError(f"there are no numbers in column {column}", Place(str(path)))
    if width == 2 and ";" not in line and all(cell.lstrip("-").isdigit() for cell in values) and line.count(",") == 1:
        raise InputError("commas may be decimal signs or separators here; use decimal points", Place(str(path)))
    return values


def _load(spec: dict[str, Any], admit: Callable[[str, Place], Path]) -> dict[str, Any]:
    place, column = place_of(spec), str(spec.get("column") or "1")
    if spec.keys() - {"file", "column", "unit"} or not re.fullmatch(r"[1-9]\d{0,3}", column):
        raise InputError("a list in a file is written as {file: record.csv, column: 2, unit: m/s2}", place)
    return {"unit": spec.get("unit"), "values": _column(admit(str(spec["file"]), place), int(column))}


def load_series(document: Document, vocabulary: Vocabulary, admit: Callable[[str, Place], Path]) -> None:
    """Put the numbers in the place of each mention of a file."""
    kinds = vocabulary.kinds
    lists = {k.name: [n for n, a in k.attributes.items() if a.type.rank and not a.type.to] for k in kinds.values()}

    def fill(record: dict[str, Any], names: list[str]) -> None:
        for name in names:
            if isinstance(spec := record.get(name), dict) and "file" in spec:
                record[name] = _load(spec, admit)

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
