"""The cells of an XLSX or CSV file as text, each with its address."""

import csv
import datetime
import io
import re
import warnings
import zipfile
from pathlib import Path
from typing import Any, NamedTuple

from seismonorm.errors import InputError, Place
from seismonorm.files import read_bytes, read_text
from seismonorm.limits import MAX_ELEMENTS, MAX_STYLE_BYTES, MAX_WORKBOOK_BYTES, MAX_WORKBOOK_CELLS, MAX_WORKBOOK_ROWS

_TOO_MANY = f"the file has more than the limit of {MAX_ELEMENTS:,} elements"
_TOO_LARGE = f"the file has more than the limit of {MAX_WORKBOOK_CELLS:,} cells or {MAX_WORKBOOK_ROWS:,} rows"
# Rows of titles and headings.
_SPARE_ROWS = 1000
_TAGS_IN_A_CELL = 7


class Cell(NamedTuple):
    text: str
    row: int
    column: int
    # Why the cell cannot be read, if it cannot.
    problem: str = ""


class Grid(NamedTuple):
    """The cells that are not empty, row by row."""

    name: str
    rows: list[list[Cell]]

    def address(self, cell: Cell) -> str:
        letters, rest = "", cell.column
        while rest:
            rest, letter = divmod(rest - 1, 26)
            letters = chr(ord("A") + letter) + letters
        return f"{self.name}!{letters}{cell.row}"


def _delimiter(lines: list[str]) -> str:
    """A comma is also a decimal sign, so it separates only where nothing else does."""
    unquoted = [re.sub(r'"[^"]*"', "", line) for line in lines[:200] if line.strip()]
    using = {mark: sum(mark in line for line in unquoted) for mark in ";\t|,"}
    return next((mark for mark in ";\t|" if using[mark] and using[mark] >= using[","] / 2), ",")


def read_csv(path: Path) -> list[Grid]:
    text = read_text(path)
    declared = re.match(r'"?sep=(.)"?\r?\n', text)
    delimiter = declared[1] if declared else _delimiter(text[:200_000].splitlines())
    # Empty cells cost little, so there may be more of them.
    if max(map(text.count, "\r\n")) > MAX_WORKBOOK_ROWS or text.count(delimiter) > 10 * MAX_WORKBOOK_CELLS:
        raise InputError(_TOO_LARGE, Place(str(path)))
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True, strict=True)
    rows: list[list[Cell]] = []
    size = 0
    try:
        for number, row in enumerate(reader, 1):
            if len(row) > MAX_WORKBOOK_CELLS:
                raise InputError(_TOO_LARGE, Place(str(path)))
            cells = [Cell(value.strip(), number, column) for column, value in enumerate(row, 1) if value.strip()]
            if (size := size + len(cells)) > MAX_WORKBOOK_CELLS:
                raise InputError(_TOO_LARGE, Place(str(path)))
            if len(rows) > MAX_ELEMENTS + _SPARE_ROWS:
                raise InputError(_TOO_MANY, Place(str(path)))
            if cells and not (declared and number == 1):
                rows.append(cells)
    except (csv.Error, ValueError) as error:
        raise InputError(f"not valid CSV: {error}", Place(str(path), reader.line_num)) from None
    return [Grid(path.stem, rows)]


def _cell(cell: Any, value: Any) -> Cell:
    problem = ""
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        problem = "the spreadsheet has turned this into a date or a time; format the cell as text and type it again"
    elif cell.data_type == "e":
        problem = f"the cell holds the error {value}"
    elif isinstance(value, bool):
        value = str(value).lower()
    elif isinstance(value, int | float):
        is_percent = "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format)
        value = f"{value * 100:.15g} %" if is_percent else f"{value:.15g}"
    return Cell(str(value).strip(), cell.row, cell.column, problem)


def _merged_ranges(archive: zipfile.ZipFile, sheet: Any) -> list[tuple[int, int, int]]:
    """The column and the first and last row of each merged block; the streaming reader does not give them."""
    from openpyxl.utils import range_boundaries

    found = re.findall(rb'mergeCell ref="([A-Z]+\d+:[A-Z]+\d+)"', archive.read(sheet._worksheet_path))
    return [(b[0] or 0, b[1] or 0, b[3] or 0) for b in (range_boundaries(ref.decode()) for ref in found)]


def _sheet(sheet: Any, merged: list[tuple[int, int, int]], formulas: set[tuple[int, int]], room: int) -> Grid:
    # Some programs write a wrong size, which would cut the sheet short.
    sheet.reset_dimensions()
    rows: dict[int, dict[int, Cell]] = {}
    for count, row in enumerate(sheet.iter_rows()):
        for cell in (cell for cell in row if cell.value is not None):
            formulas.discard((cell.row, cell.column))
            if (read := _cell(cell, cell.value)).text:
                rows.setdefault(cell.row, {})[cell.column] = read
                room -= len(read.text) >> 6  # One long text may be shared by any number of cells.
        if (room := room - len(row)) < 0 or count > MAX_WORKBOOK_ROWS:
            raise OverflowError
    for row, column in formulas:
        problem = "the formula has no stored result; open the workbook in a spreadsheet program and save it"
        rows.setdefault(row, {})[column] = Cell("=", row, column, problem)
    # A value merged down several rows, such as a wall's id beside its piers, holds for each of them.
    for column, first, last in merged:
        if top := rows.get(first, {}).get(column):
            if (room := room - min(max(last - first, 0), 10_000)) < 0:
                raise OverflowError
            for number in (number for number in range(first + 1, min(last, first + 10_000) + 1) if number in rows):
                rows[number][column] = top._replace(row=number)
    return Grid(sheet.title, [[cells[column] for column in sorted(cells)] for _, cells in sorted(rows.items())])


def _unsaved_formulas(archive: zipfile.ZipFile, sheet: Any) -> set[tuple[int, int]]:
    from openpyxl.utils import coordinate_to_tuple

    # A formula whose stored result is an empty text has the type "str", and is simply an empty cell.
    found = re.findall(rb'<c r="([A-Z]+\d+)"(?![^>]*t="str")[^>]*><f[ >/]', archive.read(sheet._worksheet_path))
    return {coordinate_to_tuple(ref.decode()) for ref in found}


def _refuse_oversized(archive: zipfile.ZipFile, place: Place) -> None:
    """Counting tags is far quicker than parsing them, so a workbook that is plainly too large is refused at once."""
    if sum(entry.file_size for entry in archive.infolist()) > MAX_WORKBOOK_BYTES:
        raise InputError(f"the workbook unpacks to more than the limit of {MAX_WORKBOOK_BYTES // 2**20} MiB", place)
    cells = texts = rows = tags = 0
    for entry in (entry for entry in archive.infolist() if entry.filename.endswith(".xml")):
        if entry.filename.endswith(("styles.xml", "workbook.xml")) and entry.file_size > MAX_STYLE_BYTES:
            raise InputError(f"{entry.filename} is larger than the limit of {MAX_STYLE_BYTES // 2**20} MiB", place)
        part = archive.read(entry)
        cells += sum(map(part.count, (b"<c ", b"<c>", b"<c/")))
        texts += part.count(b"<si")
        tags += part.count(b"<")
        if part.count(b"<row") > MAX_WORKBOOK_ROWS:
            raise InputError(_TOO_LARGE, place)
        rows += part.count(b"</c></row>")
    if max(cells, texts, tags // _TAGS_IN_A_CELL) > MAX_WORKBOOK_CELLS:
        raise InputError(_TOO_LARGE, place)
    if rows > MAX_ELEMENTS + _SPARE_ROWS:
        raise InputError(_TOO_MANY, place)


def read_xlsx(path: Path) -> list[Grid]:
    import openpyxl

    place, data = Place(str(path)), read_bytes(path)
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
        _refuse_oversized(archive, place)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # They are about styles and extensions, which hold no facts.
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            grids: list[Grid] = []
            for sheet in book.worksheets:
                room = MAX_WORKBOOK_CELLS - sum(len(row) for grid in grids for row in grid.rows)
                grids.append(_sheet(sheet, _merged_ranges(archive, sheet), _unsaved_formulas(archive, sheet), room))
            return grids
    except (InputError, MemoryError):
        raise
    except OverflowError:
        raise InputError(_TOO_LARGE, place) from None
    except Exception as error:  # openpyxl passes on whatever its zip and XML parsers raise.
        cause = "the file is empty" if not data else f"it is damaged, locked by a password or no XLSX file ({error})"
        raise InputError(f"cannot read the workbook: {cause}", place) from None
