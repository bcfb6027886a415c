"""The cells of a sheet as text, each with its address."""

from typing import NamedTuple

from seismonorm.limits import MAX_ELEMENTS, MAX_WORKBOOK_CELLS, MAX_WORKBOOK_ROWS

TOO_MANY = f"the file has more than the limit of {MAX_ELEMENTS:,} elements"
TOO_LARGE = f"the file has more than the limit of {MAX_WORKBOOK_CELLS:,} cells or {MAX_WORKBOOK_ROWS:,} rows"
# Rows of titles and headings in a sheet.
SPARE_ROWS = 50


class Cell(NamedTuple):
    text: str
    row: int
    column: int
    # Why the cell cannot be read, if it cannot.
    problem: str = ""
    # How many more columns it is merged across.
    across: int = 0


class Grid(NamedTuple):
    """The cells that are not empty, row by row."""

    name: str
    rows: list[list[Cell]]
    # Cells that the user must be told of, by the code of the warning.
    remarks: dict[str, list[Cell]]

    def address(self, cell: Cell) -> str:
        letters, rest = "", cell.column
        while rest:
            rest, letter = divmod(rest - 1, 26)
            letters = chr(ord("A") + letter) + letters
        return f"{self.name}!{letters}{cell.row}"
