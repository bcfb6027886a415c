"""A workbook that is written row by row. Text stays text, whatever it begins with."""

import io
import textwrap
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import islice
from typing import Any

from xlsxwriter import Workbook

from seismonorm.reports.wording.markup import clean

# A worksheet has 2**20 rows, and one holds the headings.
MOST_ROWS = 2**20 - 1
# In points.
_LINE, _TALLEST_ROW = 15, 409
_FORMULA_MARKS = ("=", "#", "+", "-", "@")

Row = Sequence[str | float | None]


class Sheets:
    def __init__(self) -> None:
        self._stream = io.BytesIO()
        self.book = Workbook(self._stream, {"in_memory": True, "use_zip64": True})
        self.book.set_properties({"author": "seismonorm"})
        wrapped = {"text_wrap": True, "valign": "top", "align": "left"}
        self._bold = self.book.add_format({**wrapped, "bold": True})
        # The prefix keeps it text even after someone edits the cell.
        self._wrapped = self.book.add_format({**wrapped, "quote_prefix": True})
        self._quoted = self.book.add_format({"quote_prefix": True})

    def _sheet(self, title: str, widths: Iterable[int]) -> Any:
        sheet = self.book.add_worksheet(title)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        for column, width in enumerate(widths):
            sheet.set_column(column, column, width)
        return sheet

    def prose(self, title: str, widths: Sequence[int], rows: Iterable[Row], *, headed: bool = False) -> None:
        """Wrapped text. The first row is bold if it is `headed`, and otherwise the first column."""
        sheet = self._sheet(title, widths)
        for at, row in enumerate(rows):
            # LibreOffice does not fit every wrapped row by itself, and prints them over one another.
            lines = max(len(textwrap.wrap(str(text), width * 9 // 10)) for text, width in zip(row, widths, strict=True))
            sheet.set_row(at, min(_LINE * max(lines, 1), _TALLEST_ROW))
            for column, value in enumerate(row):
                look = self._wrapped if (at if headed else column) else self._bold
                if isinstance(value, int | float):
                    sheet.write_number(at, column, value, look)
                elif value:
                    sheet.write_string(at, column, _text(value), look)

    def table(
        self,
        title: str,
        columns: Sequence[tuple[str, int]],
        rows: Iterator[Row],
        count: int,
        printed: int = 0,
        tints: Mapping[str, str] | None = None,
    ) -> None:
        """Rows that one sheet cannot hold run on to the next. `tints` colours the first column by its text."""
        for part, start in enumerate(range(0, count or 1, MOST_ROWS), 1):
            sheet = self._sheet(title + (f" {part}" if part > 1 else ""), (width for _, width in columns))
            last = min(count - start, MOST_ROWS)
            sheet.freeze_panes(1, 0)
            sheet.autofilter(0, 0, last, len(columns) - 1)
            sheet.print_area(0, 0, last, (printed or len(columns)) - 1)
            sheet.repeat_rows(0)
            for text, tint in tints.items() if tints and count else ():
                look = self.book.add_format({"bg_color": tint})
                sheet.conditional_format(
                    1, 0, last, 0, {"type": "cell", "criteria": "==", "value": f'"{text}"', "format": look}
                )
            sheet.write_row(0, 0, [name for name, _ in columns], self._bold)
            self._fill(sheet, islice(rows, MOST_ROWS))

    def _fill(self, sheet: Any, rows: Iterable[Row]) -> None:
        write_string, write_number = sheet.write_string, sheet.write_number
        known: dict[str, tuple[str, Any]] = {}
        for at, row in enumerate(rows, 1):
            for column, value in enumerate(row):
                if not isinstance(value, str):
                    if value is not None:
                        write_number(at, column, value)
                elif value:
                    if value not in known:
                        known[value] = _text(value), self._quoted if value.startswith(_FORMULA_MARKS) else None
                    write_string(at, column, *known[value])

    def save(self) -> bytes:
        self.book.close()
        return self._stream.getvalue()


def _text(value: str) -> str:
    """XlsxWriter takes a text in <r> tags for its own markup, and would not escape it."""
    text = clean(value)
    return f"{text} " if text.endswith("</r>") else text
