"""The cells of an XLSX file, as a spreadsheet shows them."""

import datetime
import io
import re
import warnings
import zipfile
from pathlib import Path
from typing import Any

from seismonorm.errors import InputError, Place
from seismonorm.limits import MAX_ELEMENTS, MAX_STYLE_BYTES, MAX_WORKBOOK_BYTES, MAX_WORKBOOK_CELLS, MAX_WORKBOOK_ROWS
from seismonorm.readers.workbook.formats import shown
from seismonorm.readers.workbook.grids import SPARE_ROWS, TOO_LARGE, TOO_MANY, Cell, Grid
from seismonorm.storage.files import read_bytes

_TAGS_IN_A_CELL = 7
_LONGEST_UPRIGHT = 2000  # A sheet with no more rows may have headings down its side, and few elements.
_STRICT = b"http://purl.oclc.org/ooxml/"
_USUAL = b"http://schemas.openxmlformats.org/"


def _cell(cell: Any, value: Any) -> Cell:
    problem = ""
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        problem = "the spreadsheet has turned this into a date or a time; format the cell as text and type it again"
    elif cell.data_type == "e":
        problem = f"the cell holds the error {value}"
    elif isinstance(value, bool):
        value = str(value).lower()
    elif isinstance(value, int | float):
        try:
            value = shown(value, cell.number_format)
        except ValueError as error:
            problem = str(error)
    return Cell(str(value).strip(), cell.row, cell.column, problem)


def _merged_ranges(xml: bytes) -> list[tuple[int, ...]]:
    """The first column and row of each merged block, then the last; the streaming reader does not give them."""
    from openpyxl.utils import range_boundaries

    found = re.findall(rb"""mergeCell\s+ref=["']([A-Z]+\d+:[A-Z]+\d+)""", xml)
    return [tuple(bound or 0 for bound in range_boundaries(ref.decode())) for ref in found]


def _sheet(sheet: Any, xml: bytes, uncalculated: bool, room: int) -> Grid:
    formulas, struck, styles = _formulas(xml), [], _struck_styles(sheet.parent)
    # Programs that calculate nothing store 0 as the result of every formula, and ask for a calculation on opening.
    zeros = set(formulas) if uncalculated else set()
    # Some programs write a wrong size, which would cut the sheet short.
    sheet.reset_dimensions()
    rows: dict[int, dict[int, Cell]] = {}
    for count, row in enumerate(sheet.iter_rows()):
        for cell in (cell for cell in row if cell.value is not None):
            if formulas and (cell.row, cell.column) in formulas:
                formulas.remove((cell.row, cell.column))
                zeros = zeros if cell.value == 0 else set()
            if (read := _cell(cell, cell.value)).text:
                rows.setdefault(cell.row, {})[cell.column] = read
                struck += [read] if styles and cell.style_array.fontId in styles else []
                room -= len(read.text) >> 6  # One long text may be shared by any number of cells.
        if (room := room - len(row)) < 0 or count > MAX_WORKBOOK_ROWS:
            raise OverflowError
    for row, column in formulas | zeros:
        problem = "the formula has no stored result; open the workbook in a spreadsheet program and save it"
        rows.setdefault(row, {})[column] = Cell("=", row, column, problem)
    # A value merged down several rows, such as a wall's id beside its piers, holds for each of them.
    for column, first, end, last in _merged_ranges(xml):
        if top := rows.get(first, {}).get(column):
            top = rows[first][column] = top._replace(across=max(end - column, 0))
            if (room := room - (min(max(last - first, 0), 10_000) + 1) * (min(top.across, 100) + 1)) < 0:
                raise OverflowError
            for number in (number for number in range(first, min(last, first + 10_000) + 1) if number in rows):
                # What a merge covers may still be stored, though nobody sees it.
                rows[number] = (
                    {at: cell for at, cell in rows[number].items() if not column < at <= end}
                    if top.across
                    else rows[number]
                )
                rows[number][column] = top._replace(row=number)
    lines = [[cells[column] for column in sorted(cells)] for _, cells in sorted(rows.items())]
    unseen = (
        {int(number) for number in re.findall(rb'<row r="(\d+)"[^>]* hidden="(?:1|true)"', xml)}
        if b" hidden=" in xml
        else set()
    )
    hidden = (
        [line[0] for line in lines if line[0].row in unseen]
        if sheet.sheet_state == "visible"
        else [line[0] for line in lines[:1]]
    )
    return Grid(sheet.title, lines, {"hidden": hidden, "struck": struck})


def _struck_styles(book: Any) -> set[int]:
    return {index for index, font in enumerate(book._fonts) if font.strike}


def _formulas(xml: bytes) -> set[tuple[int, int]]:
    from openpyxl.utils import coordinate_to_tuple

    # A formula whose stored result is an empty text has the type "str", and is simply an empty cell.
    if not re.search(rb"[<:]f[ >/]", xml):
        return set()
    found = re.findall(rb'<(?:\w+:)?c(?![^>]*t="str")[^>]* r="([A-Z]+\d+)"[^>]*>\s*<(?:\w+:)?f[ >/]', xml)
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
            raise InputError(TOO_LARGE, place)
        filled = part.count(b"</c></row>")
        rows += filled - SPARE_ROWS if filled > _LONGEST_UPRIGHT else 0
    if max(cells, texts, tags // _TAGS_IN_A_CELL) > MAX_WORKBOOK_CELLS:
        raise InputError(TOO_LARGE, place)
    if rows > MAX_ELEMENTS:
        raise InputError(TOO_MANY, place)


def _transitional(archive: zipfile.ZipFile) -> bytes:
    """Strict Open XML differs, in what is read here, only by its namespaces. openpyxl finds no sheet in it."""

    def usual(found: re.Match[bytes]) -> bytes:
        return _USUAL + found[1] + b"/2006/"

    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as copy:
        for entry in archive.infolist():
            part = re.sub(re.escape(_STRICT) + rb"(\w+)/", usual, archive.read(entry))
            copy.writestr(entry.filename, part.replace(b' conformance="strict"', b""))
    return stream.getvalue()


def read_xlsx(path: Path) -> list[Grid]:
    import openpyxl

    place, data = Place(str(path)), read_bytes(path)
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
        _refuse_oversized(archive, place)
        if any(_STRICT in archive.read(name) for name in archive.namelist() if name.endswith("workbook.xml")):
            data = _transitional(archive)
            archive = zipfile.ZipFile(io.BytesIO(data))
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # They are about styles and extensions, which hold no facts.
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            grids: list[Grid] = []
            books = (archive.read(name) for name in archive.namelist() if name.endswith("workbook.xml"))
            uncalculated = any(re.search(rb'fullCalcOnLoad="(?:1|true)"', part) for part in books)
            sheet: Any
            for sheet in book.worksheets:
                room = MAX_WORKBOOK_CELLS - sum(len(row) for grid in grids for row in grid.rows)
                grids.append(_sheet(sheet, archive.read(sheet._worksheet_path), uncalculated, room))
            return grids
    except (InputError, MemoryError):
        raise
    except OverflowError:
        raise InputError(TOO_LARGE, place) from None
    except Exception as error:  # openpyxl passes on whatever its zip and XML parsers raise.
        cause = "the file is empty" if not data else f"it is damaged, locked by a password or no XLSX file ({error})"
        raise InputError(f"cannot read the workbook: {cause}", place) from None
