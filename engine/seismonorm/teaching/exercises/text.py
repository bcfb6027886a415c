"""Exercises and their worked answers for a terminal."""

import textwrap
from collections.abc import Iterator, Mapping, Sequence

from seismonorm.reports.text import heading, wrap
from seismonorm.reports.wording.show import capital, norm_text
from seismonorm.reports.wording.terminal import printable
from seismonorm.teaching.exercises.marking import Ask, Item
from seismonorm.teaching.exercises.papers import Paper
from seismonorm.teaching.exercises.sheets import Sheet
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
    """All but its questions."""
    yield from heading(printable(f"{tell('exercise', lang, number)}. {sheet.source}"))
    if len(sheet.asks) != 1 or not sheet.statements:
        yield from ("", *wrap(sheet.title))
    for statement in sheet.statements:
        yield from _statement(statement, lang)
    for grid in sheet.grids:
        yield from ("", *_grid(grid, lang))
    yield from ("", f"{tell('given', lang)}:")
    for element, facts in sheet.given:
        yield from wrap(f"{element} — {'; '.join(f'{label}: {value}' for label, value in facts)}", 2, 4)
    yield from wrap(sheet.premises, 2, 2)
    if sheet.items:
        yield from ("", *wrap(tell("in_order", lang), hang=0))
        yield from (line for item in sheet.items for line in wrap(f"{item.number}. {item.name} — {item.facts}", 2, 6))
        yield from ("", *wrap(tell("ask_review", lang), hang=0))


def ask_lines(ask: Ask, step: int) -> Iterator[str]:
    """`step` is 0 for an exercise's only question."""
    yield from ("", *wrap(f"{step}. " * bool(step) + ask.question + f" [{ask.unit}]" * bool(ask.unit)))
    yield from (printable(f"  {position}) {option}") for position, option in enumerate(ask.options.values(), 1))


def _steps(steps: Sequence[Step], indent: int) -> Iterator[str]:
    for step in steps:
        text = f"{step.text} = {step.value}" if step.value else step.text
        yield from wrap(f"- {text}  ← {step.how}" if text and step.how else f"- {text or step.how}", indent)
        yield from _steps(step.steps, indent + 4)


def answer_lines(ask: Ask, lang: str, step: int = 0) -> Iterator[str]:
    yield from wrap(f"{step}. {ask.question} " * bool(step) + f"{tell('answer', lang)}: {ask.answer}")
    yield from _steps(ask.solution.steps, 2)
    yield from _block(tell("working", lang), ask.solution.working, lang)
    yield from wrap(capital(ask.solution.reason), 2)


def fault_lines(items: Sequence[Item], lang: str, marks: Mapping[int, str] | None = None) -> Iterator[str]:
    for item in items:
        said = f"{tell('clause', lang, item.clause)}. {item.reason}" if item.clause else tell("sound", lang)
        result = f"{tell(marks[item.number], lang).upper()}: " if marks else ""
        yield from wrap(f"{result}{item.number}. {item.name} — {said}", 2, 6)


def head_lines(paper: Paper, lang: str) -> Iterator[str]:
    yield from (f"{tell('quiz', lang)}. {tell('variant', lang, paper.seed)}", *wrap(tell("convention", lang), hang=0))
    for text in dict.fromkeys(norm_text(sheet.norm, lang) for sheet in paper.sheets):
        yield from wrap(text)


def _key_lines(paper: Paper, lang: str) -> Iterator[str]:
    yield from heading(f"{tell('key', lang)}. {tell('variant', lang, paper.seed)}")
    for number, sheet in enumerate(paper.sheets, 1):
        yield from ("", *wrap(f"{tell('exercise', lang, number)}. {sheet.source}"), *fault_lines(sheet.faults, lang))
        for step, ask in enumerate(sheet.asks, 1):
            yield from answer_lines(ask, lang, step if len(sheet.asks) > 1 else 0)


def papers_lines(papers: Sequence[Paper], lang: str, with_questions: bool, with_key: bool) -> Iterator[str]:
    for position, paper in enumerate(papers if with_questions else ()):
        yield from ("", "") if position else ()
        yield from head_lines(paper, lang)
        for number, sheet in enumerate(paper.sheets, 1):
            yield from exercise_lines(sheet, number, lang)
            for step, ask in enumerate(sheet.asks, 1):
                yield from ask_lines(ask, step if len(sheet.asks) > 1 else 0)
    for paper in papers if with_key else ():
        yield from _key_lines(paper, lang)
