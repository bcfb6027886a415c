"""Every finding as a row of a workbook, for filtering and sorting."""

import io
import textwrap
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.formatting.rule import CellIsRule
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter

from seismonorm.inference.audit import Audit
from seismonorm.inference.findings import Finding
from seismonorm.inference.outcomes import ADVISORY, PASS, REVIEW, UNKNOWN, VERDICTS, VIOLATION
from seismonorm.knowledge.types import translate
from seismonorm.quantities.units import spell_unit
from seismonorm.reports.wording import record
from seismonorm.reports.wording.context import question_label
from seismonorm.reports.wording.markup import clean
from seismonorm.reports.wording.remarks import question
from seismonorm.reports.wording.schedule import Wordings, exceptions, is_remark, readings, schedule, storey_of
from seismonorm.reports.wording.show import capped, clause_text, in_unit, location_text, unit_of
from seismonorm.reports.wording.words import WORDS, Phrases, say

PHRASES: Phrases = {
    "summary": ("Summary", "Сводка", "Зведення"),
    "findings": ("Findings", "Результаты", "Результати"),
    "needs": ("Missing facts", "Недостающие данные", "Дані, яких бракує"),
    "rules": ("Rules", "Правила", "Правила"),
    "subject": ("Subject", "Объект", "Об'єкт"),
    "number": ("Remark", "Замечание", "Зауваження"),
    "verdict": ("Verdict", "Результат", "Результат"),
    "clause_id": ("Clause", "Пункт", "Пункт"),
    "rule": ("Rule", "Правило", "Правило"),
    "title": ("Requirement", "Требование", "Вимога"),
    "kind": ("Kind", "Вид элемента", "Вид елемента"),
    "element": ("Element", "Элемент", "Елемент"),
    "name": ("Name", "Имя", "Назва"),
    "storey": ("Storey", "Этаж", "Поверх"),
    "location": ("Location", "Расположение", "Розташування"),
    "actual": ("Actual", "Значение", "Значення"),
    "limit": ("Limit", "Предел", "Межа"),
    "unit": ("Unit", "Ед. изм.", "Од. вим."),
    "found": ("Found", "Фактически", "Фактично"),
    "must": ("Required", "Требуется", "Потрібно"),
    "note": ("Note", "Примечание", "Примітка"),
    "lacks": ("Missing", "Не хватает", "Бракує"),
    "decision": ("Decision", "Решение", "Рішення"),
    "global_id": ("GlobalId", "GlobalId", "GlobalId"),
    "fact": ("Fact", "Что нужно указать", "Що треба вказати"),
    "key": ("Key in the file", "Ключ в файле", "Ключ у файлі"),
    "checks": ("Checks waiting", "Ждёт проверок", "Чекає перевірок"),
    "decides": ("Decided by it alone", "Из них ждут только его", "З них чекають лише на нього"),
    "count": ("Elements", "Элементов", "Елементів"),
}  # fmt: skip

# A worksheet has 2**20 rows, and one holds the headings.
MOST_ROWS = 2**20 - 1
_MOST_MISSING = 20
# In points.
_LINE, _TALLEST_ROW = 15, 409
_SUMMARY = (34, 130)
_FINDINGS = {
    "verdict": 19, "number": 12, "norm": 18, "clause_id": 9, "title": 52, "kind": 20, "element": 14, "storey": 9,
    "actual": 11, "limit": 11, "unit": 9, "found": 32, "must": 24, "note": 32, "lacks": 32, "decision": 32,
    "location": 24, "name": 22, "global_id": 26, "rule": 26,
}  # fmt: skip
_NEEDS = {"kind": 22, "element": 16, "fact": 70, "key": 32, "checks": 14, "decides": 16}
_RULES = {"verdict": 19, "number": 12, "clause_id": 40, "title": 60, "count": 12, "note": 100}
_TINTS = {VIOLATION: "F7BDB8", ADVISORY: "FBD9A0", UNKNOWN: "D3DCE8", REVIEW: "DDD0F3", PASS: "C3E5CF"}


def _cell(sheet: Any, value: object, bold: bool = False, wrap: bool = False) -> object:
    """Text stays text: on its own, openpyxl writes "=1+1" as a formula and "#N/A" as an error."""
    is_text = isinstance(value, str)
    value = (clean(value) or None) if isinstance(value, str) else value
    risky = is_text and str(value).startswith(("=", "#", "+", "-", "@"))
    if not (risky or bold or wrap):
        return value
    cell = WriteOnlyCell(sheet, value)  # type: ignore[arg-type]
    if risky:
        # The prefix keeps it text even after someone edits the cell.
        cell.data_type, cell.quotePrefix = "s", True
    if bold:
        cell.font = Font(name="Calibri", size=11, bold=True)
    if wrap:
        cell.alignment = Alignment(wrap_text=True, vertical="top", horizontal="left")
    return cell


def _figures(finding: Finding, lang: str) -> tuple[float | None, float | None, str]:
    """The two sides of the comparison, in the unit that the norm writes the limit in."""
    kind, measures = finding.value_type, (finding.actual, finding.limit)
    if kind is None or not any(measures):
        return None, None, ""
    actual, limit = (float(f"{in_unit(measure.value, kind):.12g}") if measure else None for measure in measures)
    return actual, limit, spell_unit(unit_of(kind), lang)


class Book:
    def __init__(self, audit: Audit, lang: str, full: bool) -> None:
        self.audit, self.lang, self.full = audit, lang, full
        self.groups = schedule(audit)
        self.workbook = Workbook(write_only=True)
        self.workbook.properties.creator = "seismonorm"

    def word(self, key: str) -> str:
        return say(key, self.lang, phrases=PHRASES if key in PHRASES else WORDS)

    def _sheet(self, title: str, widths: Iterable[int]) -> Any:
        sheet = self.workbook.create_sheet(title)
        sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
        sheet.sheet_properties.pageSetUpPr.fitToPage = True
        for column, width in enumerate(widths, 1):
            sheet.column_dimensions[get_column_letter(column)].width = width
        return sheet

    def _list(self, key: str, columns: dict[str, int], rows: Iterator[Sequence[object]], count: int) -> None:
        """Rows that one sheet cannot hold run on to the next."""
        for part, start in enumerate(range(0, count or 1, MOST_ROWS), 1):
            sheet = self._sheet(self.word(key) + (f" {part}" if part > 1 else ""), columns.values())
            last = min(count - start, MOST_ROWS) + 1
            sheet.freeze_panes, sheet.auto_filter.ref = "A2", f"A1:{get_column_letter(len(columns))}{last}"
            # All the columns of the findings on one page would be too small to read.
            printed = list(columns).index("must") + 1 if "must" in columns else len(columns)
            sheet.print_area, sheet.print_title_rows = f"A1:{get_column_letter(printed)}{last}", "1:1"
            for verdict, tint in _TINTS.items() if "verdict" in columns and count else ():
                rule = CellIsRule("equal", [f'"{self.word(verdict)}"'], fill=PatternFill("solid", bgColor=tint))  # type: ignore[no-untyped-call]
                sheet.conditional_formatting.add(f"A2:A{last}", rule)
            sheet.append([_cell(sheet, self.word(name), bold=True, wrap=True) for name in columns])
            for row in islice(rows, MOST_ROWS):
                sheet.append([_cell(sheet, value) for value in row])

    def _summary(self) -> None:
        audit, lang, sheet = self.audit, self.lang, self._sheet(self.word("summary"), _SUMMARY)
        rows: list[tuple[str, object]] = [(self.word("subject"), record.subject(audit))]
        rows += [(self.word("result"), self.word(audit.status))]
        rows += [(self.word(f"{verdict}*"), audit.standing_counts[verdict]) for verdict in VERDICTS]
        rows += [(self.word("decisions"), text)] if (text := record.decisions_text(audit, lang)) else []
        rows += [("", ""), *record.sources(audit, lang), ("", self.word("disclaimer"))]
        for section in record.notes(audit, lang, self.full):
            rows += [("", ""), *(("" if n else section.title, line) for n, line in enumerate(section.lines))]
        for row, (name, value) in enumerate(rows, 1):
            # LibreOffice does not fit every wrapped row by itself, and prints them over one another.
            lines = max(
                len(textwrap.wrap(str(text), width * 9 // 10))
                for text, width in zip((name, value), _SUMMARY, strict=True)
            )
            sheet.row_dimensions[row].height = min(_LINE * max(lines, 1), _TALLEST_ROW)
            sheet.append([_cell(sheet, name, bold=True, wrap=True), _cell(sheet, value, wrap=True)])

    def _findings(self) -> Iterator[Sequence[object]]:
        lang, wordings = self.lang, Wordings(self.lang)
        for number, group in enumerate(self.groups, 1):
            rule, figures = group.rule, {}
            head = self.word(group.verdict), number if is_remark(group) else None, group.norm.designation, rule.clause
            for finding in group.findings:
                element, wording, storey = finding.subject, wordings(finding), storey_of(finding.subject)
                if id(finding.outcome) not in figures:
                    figures[id(finding.outcome)] = _figures(finding, lang)
                yield (
                    *head,
                    translate(rule.title, lang),
                    translate(element.kind.label, lang),
                    element.id,
                    storey and storey.id,
                    *figures[id(finding.outcome)],
                    wording.found,
                    wording.required,
                    wording.note or question(finding, lang),
                    capped(finding.missing, _MOST_MISSING, lang),
                    wording.decision,
                    location_text(element),
                    element.values.get("name"),
                    element.values.get("global_id"),
                    rule.id,
                )

    def _needs(self) -> Iterator[Sequence[object]]:
        for asked in self.audit.awaited:
            element, label = asked.fact.element, question_label(asked, self.lang)
            yield (
                translate(element.kind.label, self.lang),
                element.id,
                label,
                asked.fact.key,
                asked.checks,
                asked.decides,
            )

    def _rules(self) -> Iterator[Sequence[object]]:
        for number, group in enumerate(self.groups, 1):
            yield (
                self.word(group.verdict),
                number if is_remark(group) else None,
                clause_text(group.norm, group.rule, self.lang),
                translate(group.rule.title, self.lang),
                len(group.findings),
                " ".join([*(f"{text}." for text in exceptions(group, self.lang)), *readings(group, self.lang)]),
            )

    def write(self) -> bytes:
        self._summary()
        self._list("findings", _FINDINGS, self._findings(), len(self.audit.findings))
        self._list("needs", _NEEDS, self._needs(), len(self.audit.awaited))
        self._list("rules", _RULES, self._rules(), len(self.groups))
        stream = io.BytesIO()
        self.workbook.save(stream)
        return stream.getvalue()


def write(audit: Audit, lang: str, full: bool) -> bytes:
    return Book(audit, lang, full).write()
