"""A rule as a page shows it: where it applies, what it requires, its exceptions, and its tables as grids."""

from typing import NamedTuple

from seismonorm.knowledge.expressions.syntax import parse_expression
from seismonorm.knowledge.model import Rule, Source, Table
from seismonorm.knowledge.program import Check, Expr, Program, Step
from seismonorm.knowledge.tables import OTHER, cells
from seismonorm.knowledge.typed_text import parse_value
from seismonorm.knowledge.types import ANY, ValueType, translate
from seismonorm.knowledge.vocabulary import Vocabulary
from seismonorm.quantities.units import spell_unit
from seismonorm.reports.wording.bands import band_text
from seismonorm.reports.wording.remarks import relief_text
from seismonorm.reports.wording.show import capital, citation, value_text
from seismonorm.teaching.wording.conditions import body_of, scope_of
from seismonorm.teaching.wording.equations import Formula, typeset
from seismonorm.teaching.wording.formulas import EXACT, Line, Span, Wording, table_name
from seismonorm.teaching.wording.words import tell

DASH = "—"


class Grid(NamedTuple):
    """A table. With one key it has no `across`; with more, the last key runs across and the others down."""

    table: Table
    name: str
    unit: str
    down: list[Line]
    across: Line
    columns: list[str]
    # The headings of each row, and its cells. A single cell under several columns spans them.
    rows: list[tuple[list[str], list[Line]]]
    notes: list[str]


class Statement(NamedTuple):
    rule: Rule
    title: str
    cite: str
    targets: str
    scope: list[Line]
    body: list[Line]
    parts: list[tuple[Span, list[Line]]]
    reliefs: list[tuple[str, Line]]
    question: str
    grids: list[Grid]
    # The body and its parts in symbols, for a page.
    formula: Formula | None = None

    @property
    def demand(self) -> str:
        """The phrase that introduces the body."""
        return "equals" if self.rule.fact else f"force_{self.rule.force}"


def steps_of(program: Program, rule: Rule) -> list[Step]:
    return [program.step_of(rule, kind) for kind in rule.targets]


def expressions(step: Step, rule: Rule) -> list[Expr]:
    """Every part of what one rule computes in a step."""
    if isinstance(step, Check):
        roots = [step.when, *([step.require] if step.require else []), *step.reliefs]
    else:
        roots = [root for branch in step.branches if branch.rule is rule for root in (branch.when, branch.value)]
    return [part for root in roots for part in root.walk()]


def _lookup(program: Program, rule: Rule, table: Table) -> Expr | None:
    """A reading of the table, which knows the types of its keys and cells."""
    parts = (part for step in steps_of(program, rule) for part in expressions(step, rule))
    return next((part for part in parts if part.op == "lookup" and part.data.table is table), None)


def key_text(text: str, kind: ValueType, lang: str) -> str:
    """The heading of a row or a column."""
    if text == OTHER and OTHER not in kind.choice_names:
        return tell("other", lang)
    if kind.base == "number":
        return "; ".join(band_text(part, kind, lang, EXACT) for part in text.split(","))
    return "; ".join(value_text(parse_value(part, kind), kind, lang) for part in text.split(","))


def cell_keys(program: Program, rule: Rule, table: Table, keys: tuple[str, ...], lang: str) -> list[str]:
    """The headings that lead to a cell. A `?` stands for a key that the table lacks."""
    lookup = _lookup(program, rule, table)
    if lookup is None:
        return list(keys)
    return [key if key == "?" else key_text(key, arg.type, lang) for key, arg in zip(keys, lookup.args, strict=False)]


def _cell(wording: Wording, cell: Source, kind: ValueType) -> Line:
    if cell.text == "forbidden":
        return [Span(DASH)]
    if cell.text.lstrip("-").replace(".", "", 1).isdigit() and not kind.choices:
        # With the digits that the norm prints: 0.90, not 0.9.
        return [Span(cell.text if wording.lang == "en" else cell.text.replace(".", ","))]
    return wording.line(parse_expression(cell.text), 0, kind)


def grid(wording: Wording, table: Table) -> Grid:
    lang, lookup = wording.lang, _lookup(wording.program, wording.rule, table)
    heads = [wording.line(parse_expression(source.text)) for source in table.by]
    name, unit = table_name(wording.program.norm, table, lang), spell_unit(table.unit, lang)
    notes = [tell("interpretation", lang, translate(table.interpretation, lang))] if table.interpretation else []
    if table.register:
        return Grid(table, name, unit, heads, [], [], [], [tell("register", lang, table.register.size), *notes])
    depth, every = len(table.by), list(cells(table.rows))
    outer = max(depth - 1, 1)
    columns = list(dict.fromkeys(trail[-1] for trail, _ in every if len(trail) > outer))
    by_row: dict[tuple[str, ...], dict[str, Line]] = {}
    for trail, cell in every:
        row = by_row.setdefault(trail[:outer], {})
        row[trail[-1] if len(trail) > outer else ""] = _cell(wording, cell, lookup.type if lookup else ANY)

    def heading(key: str, level: int) -> str:
        return key_text(key, lookup.args[level].type, lang) if lookup else key

    # Rows that divide the last key differently share no columns, so all the keys run down.
    if any("" not in row and list(row) != columns for row in by_row.values()):
        by_row = {
            (*trail, *filter(None, [key])): {"": line} for trail, row in by_row.items() for key, line in row.items()
        }
        outer, columns = depth, []
    rows = [
        ([heading(trail[level], level) if level < len(trail) else "" for level in range(outer)], list(row.values()))
        for trail, row in by_row.items()
    ]
    notes = [tell("dash", lang), *notes] if any(cell.text == "forbidden" for _, cell in every) else notes
    across = [heading(column, depth - 1) for column in columns]
    return Grid(table, name, unit, heads[:outer], heads[-1] if columns else [], across, rows, notes)


def statement(program: Program, vocabulary: Vocabulary, rule: Rule, lang: str) -> Statement:
    wording = Wording(program, vocabulary, rule, lang)
    tests = body_of(rule)
    if rule.fact or [test.op for test in tests] == ["if"]:
        body = wording.cases(tests[0], program.facts[rule.fact][rule.targets[0]].type if rule.fact else ANY)
    else:
        body = [wording.condition(test) for test in tests]
    return Statement(
        rule,
        capital(translate(rule.title, lang)),
        citation(rule.cite, lang),
        ", ".join(translate(vocabulary.kinds[kind].label, lang) for kind in rule.targets),
        [wording.condition(test) for test in scope_of(rule)],
        body,
        [(wording.symbol(name), wording.cases(parse_expression(source.text))) for name, source in rule.lets.items()],
        [(relief_text(r, lang), wording.condition(parse_expression(r.condition.text))) for r in rule.reliefs],
        translate(rule.question, lang),
        [grid(wording, table) for table in rule.tables.values()],
        typeset(wording),
    )
