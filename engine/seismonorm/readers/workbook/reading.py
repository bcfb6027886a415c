"""Joins the rows of a workbook into one document."""

import json
import re
from itertools import islice
from pathlib import Path
from typing import Any

from seismonorm.errors import Fault, InputError, Place, add_fault, suggest
from seismonorm.knowledge.vocabulary import ROOT, Kind, Vocabulary
from seismonorm.limits import MAX_ELEMENTS
from seismonorm.readers.workbook.csv_file import read_csv
from seismonorm.readers.workbook.grids import TOO_MANY
from seismonorm.readers.workbook.headings import CONTINUED, FILE, PARENT, Headings
from seismonorm.readers.workbook.remarks import worded
from seismonorm.readers.workbook.tables import Row, TableFinder
from seismonorm.readers.workbook.xlsx import read_xlsx
from seismonorm.storage.document import Document, Record, place_of

_BARE_NUMBER = re.compile(r"[-+−]?[\d\s.,'’]*\d([eE][-+]?\d+)?")
_NESTED = (
    "outline",
    "not_provided",
    *(FILE + key for key in ("assumptions", "warnings", "drawing", "elements", "axes", "origins")),
)
# The sheet that feeds a template's drop-down lists.
CHOICES_SHEET = "_choices"
INSTRUCTIONS_SHEET = {"en": "Instructions", "ru": "Инструкция", "uk": "Інструкція"}


def _value(text: str, unit: str, is_list: bool) -> Any:
    if is_list and text[0] in "[{":
        try:
            return json.loads(text)
        except (ValueError, RecursionError):
            pass
    if is_list and unit and not re.search(r"[^\W\deE]", text):
        return {"unit": unit, "values": text}
    return f"{text} {unit}" if unit and _BARE_NUMBER.fullmatch(text) else text


def _record(row: Row, file: str, faults: list[Fault]) -> Record:
    record = Record(file, row.grid.address(row.cells[0][1]))
    tails: dict[str, str] = {}
    for heading, cell in sorted(
        (pair for pair in row.cells if pair[0].key.endswith(CONTINUED)), key=lambda pair: pair[0]
    ):
        key = heading.key.rstrip(CONTINUED)
        tails[key] = tails.get(key, "") + cell.text
    for (key, unit), cell in (pair for pair in row.cells if not pair[0].key.endswith(CONTINUED)):
        if key in record:
            add_fault(faults, Fault(Place(file, row.grid.address(cell)), f"{key!r} is given twice in one row"))
        attribute = row.kind.attributes.get(key)
        is_list = key in _NESTED or bool(attribute and attribute.type.rank)
        record.put(key, _value(cell.text + tails.get(key, ""), unit, is_list), row.grid.address(cell))
    return record


class _Tree:
    def __init__(self, vocabulary: Vocabulary, file: str, faults: list[Fault]) -> None:
        self.kinds = vocabulary.kinds
        self.faults = faults
        self.document = Record(file)
        self.records: dict[str, list[Record]] = {}
        self.by_id: dict[str, dict[str, Record]] = {}
        # Kinds that the file has no table for. A schedule of piers alone still needs walls to hang on.
        self.implied: set[str] = set()

    def add(self, kind: Kind, record: Record) -> None:
        self.records.setdefault(kind.name, []).append(record)
        self.by_id.setdefault(kind.name, {}).setdefault(record.get("id", ""), record)

    def _parent(self, kind: Kind, record: Record) -> Record | None:
        place, named = place_of(record, PARENT), record.pop(PARENT, None)
        if kind.parent == ROOT:
            return self.document
        if kind.parent not in self.records:
            self.implied.add(kind.parent)
        peers = self.by_id.get(kind.parent, {})
        if named is None and len(peers) == 1:
            return next(iter(peers.values()))
        if kind.parent in self.implied and (named or not peers) and (named or kind.parent) not in peers:
            parent = Record(*place)
            parent["id"] = named = named or kind.parent
            self.add(self.kinds[kind.parent], parent)
            return parent
        if named not in peers:
            cause = (
                f"no {kind.parent} has the id {named!r}{suggest(named, islice(peers, 2000))}"
                if named
                else f"say which {kind.parent} it is in"
            )
            add_fault(self.faults, Fault(place, f"{kind.name} {record.get('id', '')}: {cause}"))
        return peers.get(named)

    def _site(self, record: Record) -> None:
        if ROOT in self.document:
            add_fault(self.faults, Fault(place_of(record), "a file has only one site"))
        for key in [key for key in record if key.startswith(FILE)]:
            self.document.put(key.removeprefix(FILE), record.pop(key), place_of(record, key))
        record.pop("id", None)
        self.document[ROOT] = record

    def build(self) -> Document:
        # Children first, as they may imply parents that then need a place of their own.
        for kind in reversed(self.kinds.values()):
            for record in self.records.get(kind.name, ()):
                if kind.name == ROOT:
                    self._site(record)
                elif (parent := self._parent(kind, record)) is not None:
                    parent.setdefault(kind.list_name, []).append(record)
        return self.document


def read_workbook(path: Path, vocabulary: Vocabulary, faults: list[Fault]) -> Document:
    file, headings = str(path), Headings(vocabulary)
    tree, count = _Tree(vocabulary, file, faults), 0
    remarks: dict[str, list[str]] = {"skipped": []}
    for grid in read_csv(path) if path.suffix.lower() == ".csv" else read_xlsx(path):
        if grid.name == CHOICES_SHEET or not grid.rows:
            continue
        finder = TableFinder(headings, grid, file, faults)
        for row in (row for row in finder.rows() if row.cells):
            tree.add(row.kind, _record(row, file, faults))
            if (count := count + 1) > MAX_ELEMENTS:
                raise InputError(TOO_MANY, Place(file))
        if not finder.found and grid.name not in INSTRUCTIONS_SHEET.values():
            remarks["skipped"].append(grid.name)
        for code, cells in grid.remarks.items() if finder.found else ():
            remarks.setdefault(code, []).extend(map(grid.address, cells[:20]))
    if not tree.records:
        raise InputError(
            faults or [Fault(Place(file), "there are no elements: no table has a column `id` with rows under it")]
        )
    document = tree.build()
    if not isinstance(warnings := document.get("warnings") or [], list):
        warnings = [warnings]
    if own := worded(remarks):
        document["warnings"] = [*warnings, *own]
    return document
