"""Finds the tables in a sheet: their kind, their headings and their rows."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from seismonorm.errors import Fault, Place, add_fault
from seismonorm.knowledge.vocabulary import ROOT, Kind
from seismonorm.readers.workbook.grids import Cell, Grid
from seismonorm.readers.workbook.headings import IGNORED, KIND, Heading, Headings

_MOST_TITLE_ROWS = 30
_TOTALS = frozenset({"total", "totals", "итого", "всего", "разом", "усього", "всього"})


class Row(NamedTuple):
    """One element as a sheet gives it."""

    kind: Kind
    grid: Grid
    cells: list[tuple[Heading, Cell]]


class TableFinder:
    def __init__(self, headings: Headings, grid: Grid, file: str, faults: list[Fault]) -> None:
        self.headings = headings
        self.grid = grid
        self.file = file
        self.faults = faults
        self.found = False
        # Whether headings run down the side, with an element in each column.
        self.upright = False

    def _fault(self, cell: Cell, message: str) -> None:
        fault = Fault(Place(self.file, self.grid.address(cell)), message)
        if fault not in self.faults[-50:]:
            add_fault(self.faults, fault)

    def _known(self, kind: Kind, line: list[Cell]) -> int:
        return sum(self.headings.read(kind, cell.text) is not None for cell in line[:60])

    def _has_blocks(self) -> bool:
        titled = ((self.headings.kind(row[0].text), below) for row, below in pairwise(self.grid.rows) if len(row) == 1)
        return any(kind and self._known(kind, below) > 1 for kind, below in titled)

    def _lines(self, kind: Kind | None) -> list[list[Cell]]:
        rows = self.grid.rows
        if not kind or not rows or self._has_blocks():
            return rows
        side = min(row[0].column for row in rows)
        down = self._known(kind, [row[0] for row in rows if row[0].column == side])
        self.upright = down > max(1, *(self._known(kind, row) for row in rows[:_MOST_TITLE_ROWS]))
        if not self.upright:
            return rows
        start = next(n for n, row in enumerate(rows) if self.headings.read(kind, row[0].text))
        columns: dict[int, list[Cell]] = {}
        used = {cell.column for row in rows[start:] for cell in row}
        for cell in (cell for row in rows[start:] for cell in row):
            # A value merged across several elements holds for each.
            for column in range(cell.column, cell.column + 1 + (cell.across if cell.column > side else 0)):
                if column == cell.column or column in used:
                    columns.setdefault(column, []).append(cell._replace(column=column, across=0))
        return [cells for _, cells in sorted(columns.items())]

    def _position(self, cell: Cell) -> int:
        return cell.row if self.upright else cell.column

    def _guess(self, titles: list[str], header: list[Cell]) -> Kind | None:
        """The kind that a title comes near, or else the only one that has all these columns."""
        near = [kind for title in titles for kind in self.headings.near_kinds(title)]
        fitting = [kind for kind in near if self._known(kind, header) == len(header[:60])]
        if not fitting:
            every = [kind for kind in self.headings.kinds.values() if self._known(kind, header) == len(header[:60])]
            fitting = every if len(every) == 1 else near
        return fitting[0] if fitting else None

    def _is_header(self, kind: Kind | None, line: list[Cell]) -> bool:
        if kind and kind.name == ROOT:
            return self._known(kind, line) > 0
        return any(self.headings.is_id(cell.text) for cell in line)

    def _row(self, kind: Kind, header: dict[int, Cell], read: dict[int, Heading | None], line: list[Cell]) -> Row:
        cells = []
        for cell in line:
            position = self._position(cell)
            if position not in header:
                self._fault(cell, f"{cell.text[:40]!r} stands under no heading")
                continue
            if position not in read:
                read[position] = self.headings.read(kind, header[position].text)
            if (heading := read[position]) is None:
                text = header[position].text
                self._fault(header[position], f"a {kind.name} has no column {text!r}{self.headings.hint(kind, text)}")
            elif cell.problem:
                self._fault(cell, cell.problem)
            elif heading.key == "id" and cell.text == header[position].text:
                self._fault(cell, "these are new headings; above them put a row with nothing but the kind of element")
                return Row(kind, self.grid, [])
            elif heading.key == "id" and cell.text.casefold().rstrip(":") in _TOTALS:
                self._fault(cell, "a row of totals would be audited as an element; delete it")
            elif heading.key not in (IGNORED, KIND):
                cells.append((heading, cell))
                cells += self._merged(kind, header, heading, cell) if cell.across else []
        if (
            len(line) == len(cells) == 1
            and cells[0][0].key == "id"
            and (line[0].across or len(line[0].text.split()) > 3)
        ):
            self.grid.remarks.setdefault("prose", []).append(line[0])
        return Row(kind, self.grid, cells)

    def _merged(self, kind: Kind, header: dict[int, Cell], own: Heading, cell: Cell) -> list[tuple[Heading, Cell]]:
        """A value merged across columns of one type, such as width and depth, holds for each."""

        def sort(heading: Heading | None) -> object:
            attribute = kind.attributes.get(heading.key) if heading else None
            return attribute and (attribute.type.base, attribute.type.dimension, attribute.type.choices)

        others = (
            self.headings.read(kind, top.text) for at, top in header.items() if 0 < at - cell.column <= cell.across
        )
        return [
            (other._replace(unit=own.unit), cell)
            for other in others
            if other and sort(own) and sort(other) == sort(own)
        ]

    def rows(self) -> Iterator[Row]:
        """A sheet holds one kind, or several: in blocks under titles, or mixed under a `kind` column."""
        kind, titles = self.headings.sheet_kind(self.grid.name), [self.grid.name]
        header: dict[int, Cell] = {}
        kind_at: int | None = None
        read: dict[str, dict[int, Heading | None]] = {}
        lines = self._lines(kind)
        for number, line in enumerate(lines):
            titled = self.headings.kind(line[0].text) if len(line) == 1 and not self.upright else None
            starts_block = len(line) == 1 and any(
                self._is_header(titled, after) for after in lines[number + 1 : number + 2] if len(after) > 1 or titled
            )
            if (not header and not self._is_header(kind, line)) or (header and starts_block and not self.upright):
                kind, titles = titled or (None if header else kind), [line[0].text, *titles[-1:]]
                header = {}
            elif not header:
                header, read, self.found = {self._position(cell): cell for cell in line}, {}, True
                root = self.headings.kinds[ROOT]
                kind_at = next(
                    (p for p, c in header.items() if self.headings.read(root, c.text) == Heading(KIND)), None
                )
                kind = None if kind_at else kind or self._guess(titles, line)
                if not (kind or kind_at):
                    self._fault(
                        line[0],
                        "cannot tell what these elements are; name the sheet or a title row after their kind, such as `piers`",
                    )
                    return
            elif [cell.text for cell in line] != [cell.text for cell in header.values()]:
                named = next((cell for cell in line if self._position(cell) == kind_at), line[0])
                if (
                    own := kind
                    or self.headings.kind(named.text)
                    or next(iter(self.headings.near_kinds(named.text)), None)
                ):
                    yield self._row(own, header, read.setdefault(own.name, {}), line)
                else:
                    self._fault(named, f"{named.text!r} is no kind of element")
        if kind and lines and not self.found:
            self._fault(lines[0][0], "there is no heading row; it needs a column `id`")
