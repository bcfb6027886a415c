"""The cells of a CSV file."""

import csv
import io
import re
from itertools import pairwise
from pathlib import Path

from seismonorm.errors import InputError, Place
from seismonorm.limits import MAX_ELEMENTS, MAX_WORKBOOK_CELLS, MAX_WORKBOOK_ROWS
from seismonorm.readers.workbook.grids import SPARE_ROWS, TOO_LARGE, TOO_MANY, Cell, Grid
from seismonorm.storage.files import read_text

_FENCE = re.compile(r"(?:`{3,}|~{3,})\s*[\w-]*")
_RULE = re.compile(r":?-{3,}:?")
_AS_TEXT = re.compile(r'="(.*)"')  # How exports keep a spreadsheet from turning 1.10 into 1.1.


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
        raise InputError(TOO_LARGE, Place(str(path)))
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True, strict=True)
    rows: list[list[Cell]] = []
    size, lengths = 0, []
    try:
        for number, row in enumerate(reader, 1):
            if len(row) > MAX_WORKBOOK_CELLS:
                raise InputError(TOO_LARGE, Place(str(path)))
            cells = [
                Cell(own, number, column) for column, value in enumerate(row, 1) if value and (own := _text(value))
            ]
            if (size := size + len(cells)) > MAX_WORKBOOK_CELLS:
                raise InputError(TOO_LARGE, Place(str(path)))
            if len(rows) > MAX_ELEMENTS + SPARE_ROWS:
                raise InputError(TOO_MANY, Place(str(path)))
            if cells and not (declared and number == 1):
                rows.append(cells)
                lengths.append(len(row))
    except (csv.Error, ValueError) as error:
        raise InputError(f"not valid CSV: {error}", Place(str(path), reader.line_num)) from None
    grid = Grid(path.stem, rows, {"split_number": _split_numbers(rows, lengths) if delimiter == "," else []})
    return [_without_markdown(grid)]


def _split_numbers(rows: list[list[Cell]], lengths: list[int]) -> list[Cell]:
    """An unquoted 1,5 makes two cells. If the last column is empty, only the length of the row shows it."""
    found = []
    for index in range(1, len(rows)):
        if lengths[index] > lengths[index - 1] > 1 and (index > 1 or lengths[2:3] == lengths[:1]):
            found += [
                one
                for one, other in pairwise(rows[index])
                if other.column == one.column + 1 and (one.text + other.text).isdigit()
            ][:1]
    return found


def _text(value: str) -> str:
    value = value.strip().removesuffix("\x1a")  # The mark that old programs put at the end of a file.
    return quoted[1].strip() if value[:1] == "=" and (quoted := _AS_TEXT.fullmatch(value)) else value


def _without_markdown(grid: Grid) -> Grid:
    """A table copied from a chat or a wiki comes with code fences, a rule under its headings, and prose after it."""
    fences = [row for row in grid.rows if len(row) == 1 and _FENCE.fullmatch(row[0].text)]
    kept: list[list[Cell]] = []
    after: list[list[Cell]] | None = None
    # A lone fence closes the table, unless it names a language or comes first.
    inside = len(fences) % 2 == 1 and fences[0] is not grid.rows[0] and not fences[0][0].text[-1].isalpha()
    for row in grid.rows:
        if len(row) == 1 and _FENCE.fullmatch(row[0].text):
            if after is not None:
                # The line above an opening fence may name the kind of what follows.
                kept += [after.pop()] if after and len(after[-1]) == 1 else []
                grid.remarks.setdefault("outside_fence", []).extend(line[0] for line in after)
            after, inside = [] if inside else None, not inside
        elif after is not None:
            after.append(row)
        elif not (row[0].text.startswith("# ") and len(row) == 1 and kept) and not all(
            _RULE.fullmatch(cell.text) for cell in row
        ):
            kept.append(row)
    grid.remarks.setdefault("outside_fence", []).extend(line[0] for line in after or ())
    return grid._replace(rows=kept)
