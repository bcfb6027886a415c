"""Exercises and their worked answers for a terminal."""

import textwrap
from collections.abc import Iterator, Sequence

from seismonorm.reports.text import heading, wrap
from seismonorm.reports.wording.show import capital
from seismonorm.reports.wording.terminal import printable
from seismonorm.teaching.exercises.marking import Sheet
from seismonorm.teaching.wording.formulas import Line, plain
from seismonorm.teaching.wording.solutions import Step
from seismonorm.teaching.wording.statements import Grid, Statement
from seismonorm.teaching.wording.words import tell

_WIDEST_HEADING = 60


def _bare(line: Line) -> str:
    return "".join(span.text for span in line)


def _grid(grid: Grid, lang: str) -> Iterator[str]:
    yield from wrap(capital(", ".join(filter(None, (grid.name, grid.unit)))) + ":", 2)
    down = " / ".join(map(_bare, grid.down))
    rows = [(" / ".join(filter(None, keys)), [plain(cell, lang) for cell in cells]) for keys, cells in grid.rows]
    rows.insert(0, (down, grid.columns or [tell("value", lang)]))
    width = min(max(len(key) for key, _ in rows), _WIDEST_HEADING)
    cell_width = max(len(cell) for _, cells in rows if len(cells) > 1 for cell in cells) if grid.columns else 0
    if grid.across:
        yield printable(f"    {'':<{width}}   {_bare(grid.across)}")
    for key, cells in rows:
        *above, last = textwrap.wrap(printable(key), width) or [""]
        yield from (f"    {line}" for line in above)
        # One cell stands for the whole row.
        cells = cells * len(grid.columns) if len(cells) == 1 and len(cells[0]) <= cell_width else cells
        yield printable(f"    {last:<{width}} │ {'   '.join(cell.ljust(cell_width) for cell in cells)}".rstrip())
    yield from (line for note in grid.notes for line in wrap(note, 4))


def _block(title: str, lines: Sequence[Line], lang: str) -> Iterator[str]:
    if len(lines) == 1:
        yield from wrap(f"{title}: {plain(lines[0], lang)}", 2, 4)
    elif lines:
        yield f"  {title}:"
        yield from (part for line in lines for part in wrap(f"- {plain(line, lang)}", 4))


def _statement(statement: Statement, lang: str) -> Iterator[str]:
    yield ""
    yield from wrap(f"{statement.title} ({tell('clause', lang, statement.rule.clause)})")
    yield from _block(tell("scope", lang), statement.scope, lang)
    yield from _block(tell(statement.demand, lang), statement.body, lang)
    for symbol, lines in statement.parts:
        yield from _block(f"{tell('parts', lang)} {symbol.text}", lines, lang)
    for _, line in statement.reliefs:
        yield from _block(tell("reliefs", lang), [line], lang)
    for grid in statement.grids:
        yield from _grid(grid, lang)


def exercise_lines(sheet: Sheet, number: int, lang: str) -> Iterator[str]:
    yield from heading(printable(f"{tell('exercise', lang, number)}. {sheet.source}"))
    for statement in sheet.statements:
        yield from _statement(statement, lang)
    yield from ("", f"{tell('given', lang)}:")
    for element, facts in sheet.given:
        yield from wrap(f"{element} — {'; '.join(f'{label}: {value}' for label, value in facts)}", 2, 4)
    yield from wrap(sheet.premises, 2)
    yield ""
    yield from wrap(sheet.question)
    yield from (printable(f"  {position}) {option}") for position, option in enumerate(sheet.options, 1))


def _steps(steps: Sequence[Step], indent: int) -> Iterator[str]:
    for step in steps:
        text = f"{step.text} = {step.value}" if step.value else step.text
        yield from wrap(f"- {text}  ← {step.how}" if text and step.how else f"- {text or step.how}", indent)
        yield from _steps(step.steps, indent + 4)


def answer_lines(sheet: Sheet, lang: str) -> Iterator[str]:
    yield from wrap(f"{tell('answer', lang)}: {sheet.answer}")
    yield from _steps(sheet.solution.steps, 2)
    yield from _block(tell("working", lang), sheet.solution.working, lang)
    yield from wrap(capital(sheet.solution.reason), 2)


def norm_lines(sheets: Sequence[Sheet]) -> Iterator[str]:
    for text in dict.fromkeys(sheet.norm for sheet in sheets):
        yield from wrap(text)


def paper_lines(sheets: Sequence[Sheet], lang: str, with_key: bool) -> Iterator[str]:
    for number, sheet in enumerate(sheets, 1):
        yield from exercise_lines(sheet, number, lang)
    yield from heading(tell("key", lang)) if with_key else ()
    for number, sheet in enumerate(sheets if with_key else (), 1):
        yield from ("", tell("exercise", lang, number), *answer_lines(sheet, lang))
