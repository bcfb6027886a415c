"""Writes a document as a workbook that reads back to the same facts."""

import io
import json
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from seismonorm.errors import InputError
from seismonorm.facts.builder import NOT_PROVIDED_KEY, is_empty, is_not_provided
from seismonorm.knowledge.typed_text import parse_value
from seismonorm.knowledge.types import TEXT, ValueType, translate
from seismonorm.knowledge.vocabulary import ROOT, Kind, Vocabulary
from seismonorm.quantities.units import parse_unit
from seismonorm.readers.workbook.headings import CONTINUED, FILE, PARENT, heading_text, sheet_title
from seismonorm.readers.workbook.reading import CHOICES_SHEET, INSTRUCTIONS_SHEET
from seismonorm.storage.document import Document

_LONGEST_CELL = 32_000
_YES_NO = {"en": ("yes", "no"), "ru": ("да", "нет"), "uk": ("так", "ні")}
# Few elements with many attributes read better with the headings down the side.
_UPRIGHT_DEPTH, _UPRIGHT_MOST = 3, 20
_SPARE_ROWS, _SPARE_COLUMNS = 500, 10
Rows = list[dict[str, Any]]


def _reads_back(text: str, kind: ValueType, value: Any) -> bool:
    try:
        return bool(parse_value(text, kind) == value)
    except ValueError:
        return False


def _options(kind: ValueType, lang: str) -> dict[Any, str]:
    """What a drop-down list shows for each value."""
    if kind.base == "boolean":
        return dict(zip((True, False), _YES_NO[lang], strict=True))
    if kind.meanings:
        return {**kind.explained(lang)}
    labels = {choice.name: translate(choice.label, lang) for choice in kind.choices}
    return {name: label if _reads_back(label, kind, name) else name for name, label in labels.items()}


def _content(raw: Any, kind: ValueType | None, lang: str) -> str | float:
    """A number in the column's unit or a label, where that reads back the same; otherwise the text as written."""
    if isinstance(raw, list | tuple | dict):
        joined = "; ".join(raw) if isinstance(raw, list) and all(isinstance(item, str) for item in raw) else ""
        is_plain = (
            kind and kind.rank == 1 and joined[:1] not in "[{" and _reads_back(joined, kind, parse_value(raw, kind))
        )
        return joined if is_plain else json.dumps(raw, ensure_ascii=False, separators=(",", ":"))
    if kind is None or kind.rank or kind.base in ("text", "bars") or kind.notation not in ("", "integer"):
        return str(raw)
    try:
        value = parse_value(raw, kind)
    except ValueError:  # A range, or "not provided".
        return str(raw)
    if kind.base != "number" or kind.meanings:
        return _options(kind, lang)[value]
    number = f"{value / float(parse_unit(kind.unit).factor):.12g}"
    return float(number) if _reads_back(f"{number} {kind.unit}", kind, value) else str(raw)


def _rows(
    record: Mapping[str, Any], lists: Mapping[str, Any], kind: Kind, parent: str, vocabulary: Vocabulary
) -> Iterator[tuple[str, dict[str, Any]]]:
    row = {key: raw for key, raw in record.items() if key not in kind.lists and not is_empty(raw)}
    whole = [
        *parse_value(row.pop("complete", ()), TEXT._replace(rank=1)),
        *(key for key in kind.lists if lists.get(key) == []),
    ]
    if withheld := [key for key in kind.lists if is_not_provided(lists.get(key))]:
        row[NOT_PROVIDED_KEY] = [*parse_value(row.get(NOT_PROVIDED_KEY, ()), TEXT._replace(rank=1)), *withheld]
    row |= {"complete": "; ".join(dict.fromkeys(whole))} if whole else {}
    yield kind.name, row | ({PARENT: parent} if parent else {})
    for key in (key for key in lists if key in kind.lists and key not in withheld):
        for child in lists[key] or ():
            yield from _rows(child, child, vocabulary.kinds[kind.lists[key]], str(record.get("id", "")), vocabulary)


def _tables(document: Document, vocabulary: Vocabulary, lang: str) -> dict[str, Rows]:
    root = vocabulary.kinds[ROOT]
    own = {FILE + key: raw for key, raw in document.items() if key != ROOT and key not in root.lists and raw}
    for key in (key for key in (f"{FILE}norms", f"{FILE}complete") if isinstance(own.get(key), list)):
        own[key] = "; ".join(own[key])
    tables: dict[str, Rows] = {}
    for kind, row in _rows({**own, **(document.get(ROOT) or {})}, document, root, "", vocabulary):
        attributes = vocabulary.kinds[kind].attributes
        cells: dict[str, Any] = {}
        for key, raw in row.items():
            content = _content(raw, attributes[key].type if key in attributes else None, lang)
            while isinstance(content, str) and len(content) > _LONGEST_CELL:
                # Cells are trimmed when read, so a cut must not fall beside a space.
                cut = next(n for n in range(_LONGEST_CELL, 0, -1) if n == 1 or len(content[n - 1 : n + 1].strip()) == 2)
                cells[key], content, key = content[:cut], content[cut:], key + CONTINUED
            cells[key] = content
        tables.setdefault(kind, []).append(cells)
    return tables


class _Book:
    def __init__(self, vocabulary: Vocabulary, lang: str) -> None:
        import openpyxl

        self.vocabulary = vocabulary
        self.lang = lang
        self.book: Any = openpyxl.Workbook()
        del self.book[self.book.sheetnames[0]]
        self.choices = self.book.create_sheet(CHOICES_SHEET)
        self.ranges: dict[tuple[str, ...], str] = {}

    def _drop_down(self, sheet: Any, kind: ValueType, area: str) -> None:
        from openpyxl.worksheet.datavalidation import DataValidation

        options = tuple(_options(kind, self.lang).values())
        if options not in self.ranges:
            column = len(self.ranges) + 1
            for row, text in enumerate(options, 1):
                letter = self.choices.cell(row, column, text).column_letter
            self.ranges[options] = f"{CHOICES_SHEET}!${letter}$1:${letter}${len(options)}"
        sheet.add_data_validation(DataValidation("list", formula1=self.ranges[options], allow_blank=True, sqref=area))

    def add(self, kind: Kind, keys: list[str], rows: Rows) -> None:
        from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
        from openpyxl.utils import get_column_letter as letter

        title = sheet_title(kind, self.lang)
        sheet = self.book.create_sheet(kind.name[:31] if title in self.book else title)
        upright = len(kind.lineage) <= _UPRIGHT_DEPTH and len(rows) <= _UPRIGHT_MOST and len(keys) > 2
        last = len(rows) + 1 + (_SPARE_COLUMNS if upright else _SPARE_ROWS)

        def put(line: int, position: int, content: Any) -> Any:
            cell = sheet.cell(*((position, line) if upright else (line, position)), content)
            if isinstance(content, str):
                cell.data_type = "s"  # A text that starts with "=" is no formula.
            return cell

        for position, key in enumerate(keys, 1):
            head = put(1, position, heading_text(self.vocabulary, kind, key, self.lang))
            head.font, head.fill = Font("Calibri", 11, bold=not upright), PatternFill("solid", fgColor="DDE6F0")
            head.alignment = Alignment(wrap_text=True, vertical="center")
            head.border = Border(right=Side("thin", color="B0BCCB"), bottom=Side("thin", color="B0BCCB"))
            value_type = kind.attributes[key].type if key in kind.attributes else TEXT
            lane = sheet.row_dimensions[position] if upright else sheet.column_dimensions[letter(position)]
            # As text, so that the spreadsheet does not turn the id 1.10 into 1.1, or the slope 1:2 into a time.
            as_text = value_type.base in ("text", "bars") or value_type.notation == "slope" or bool(value_type.rank)
            if as_text:
                lane.number_format = "@"
            if not upright:
                lane.width = max(min(len(head.value) // 2, 30), 16, *(len(word) + 4 for word in head.value.split()))
            for line, row in enumerate(rows, 2):
                if key in row:
                    put(line, position, row[key]).number_format = "@" if as_text else "General"
            if (value_type.base in ("choice", "boolean") or value_type.meanings) and not value_type.rank:
                area = (
                    f"B{position}:{letter(last)}{position}"
                    if upright
                    else f"{letter(position)}2:{letter(position)}{last}"
                )
                self._drop_down(sheet, value_type, area)
        for column in range(1, last + 1) if upright else ():
            sheet.column_dimensions[letter(column)].width = 85 if column == 1 else 28
        if not upright:
            sheet.row_dimensions[1].height = 64
        sheet.freeze_panes = "B2"

    def instruct(self, lines: Sequence[str]) -> None:
        from openpyxl.styles import Alignment, Font

        sheet = self.book.create_sheet(INSTRUCTIONS_SHEET[self.lang])
        sheet.column_dimensions["A"].width, sheet.sheet_view.showGridLines = 110, False
        for row, line in enumerate(lines, 1):
            cell = sheet.cell(row, 1, line)
            cell.alignment = Alignment(wrap_text=True, vertical="center")
            cell.font = Font("Calibri", 15 if row == 1 else 11, bold=row == 1)
            sheet.row_dimensions[row].height = 38

    def content(self) -> bytes:
        self.book.move_sheet(self.choices, len(self.book.worksheets) - 1)
        self.choices.sheet_state, self.book.active = "hidden", 0
        stream = io.BytesIO()
        self.book.save(stream)
        return stream.getvalue()


def write_workbook(
    document: Document,
    vocabulary: Vocabulary,
    lang: str,
    columns: Mapping[str, list[str]] | None = None,
    instructions: Sequence[str] = (),
) -> bytes:
    """`document` must be free of faults. `columns` adds empty ones, by kind."""
    from openpyxl.utils.exceptions import IllegalCharacterError

    tables, book = _tables(document, vocabulary, lang), _Book(vocabulary, lang)
    if instructions:
        book.instruct(instructions)
    for kind in (kind for kind in vocabulary.kinds.values() if kind.name in tables or kind.name in (columns or ())):
        rows = tables.get(kind.name, [])
        first = [f"{FILE}name", f"{FILE}norms", f"{FILE}format"] if kind.name == ROOT else ["id"]
        first += [PARENT] if len(kind.lineage) > 2 else []
        keys = [*first, *(columns or {}).get(kind.name, ()), *(key for row in rows for key in row)]
        try:
            book.add(kind, list(dict.fromkeys(keys)), rows)
        except IllegalCharacterError:
            raise InputError(
                f"a text of a {kind.name} holds a control character, which a workbook cannot keep"
            ) from None
    return book.content()
