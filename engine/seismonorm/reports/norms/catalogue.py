"""The knowledge base for browsing: clauses, their rules and tables, and how much of each norm is computed."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from seismonorm.knowledge.model import Clause, Norm, Rule, Source, Table
from seismonorm.knowledge.tables import cells
from seismonorm.knowledge.types import translate
from seismonorm.reports.text import heading, wrap
from seismonorm.reports.wording.remarks import relief_text
from seismonorm.reports.wording.show import citation, clause_name, norm_text
from seismonorm.reports.wording.words import Phrases, say

_PHRASES: Phrases = {
    "norm": ("norm", "норма", "норма"),
    "section": ("section", "раздел", "розділ"),
    "clauses": ("clauses", "пунктов", "пунктів"),
    "computed": ("computed", "расчёт", "обчислено"),
    "asked": ("asked", "вопрос", "запит"),
    "informative": ("informative", "справочных", "довідкових"),
    "deleted": ("deleted", "исключ.", "вилучено"),
    "rules": ("rules", "правил", "правил"),
    "examples": ("examples", "примеров", "прикладів"),
}


class Coverage(NamedTuple):
    """Clauses with a check or a derivation, with questions only, and with nothing to require."""

    computed: int
    asked: int
    informative: int


def standing_of(clause: Clause) -> str:
    kinds = {rule.kind for rule in clause.rules}
    return "computed" if kinds - {"review"} else "asked" if kinds else "informative"


def coverage(norm: Norm) -> Coverage:
    standings = [standing_of(clause) for clause in norm.clauses.values()]
    return Coverage(*map(standings.count, Coverage._fields))


class Section(NamedTuple):
    """The clauses of one top-level part. Here a deleted clause is not counted as informative."""

    section: str
    computed: int
    asked: int
    informative: int
    deleted: int


def sections(norm: Norm) -> list[Section]:
    """Empty for a norm whose clauses are numbered straight through."""
    deleted = {change.clause for change in norm.changes if (change.action, change.what) == ("deleted", "clause")}
    standings: dict[str, list[str]] = {}
    for key, clause in norm.clauses.items():
        standing = "deleted" if key in deleted and not clause.rules else standing_of(clause)
        standings.setdefault(key.partition(".")[0], []).append(standing)
    found = [Section(key, *map(among.count, Section._fields[1:])) for key, among in standings.items()]
    return found if len(found) < len(norm.clauses) else []


def clause_title(clause: Clause, lang: str) -> str:
    return "; ".join(translate(title, lang) for title in clause.titles)


def table_lines(table: Table, lang: str = "en") -> list[str]:
    """The table with one line for each row, and the innermost keys beside their cells."""
    head = ", ".join(filter(None, (citation(table.cite, lang), table.unit)))
    lines = [f"{table.name} by {', '.join(source.text for source in table.by)}" + (f" ({head})" if head else "")]
    rows: dict[tuple[str, ...], list[str]] = {}
    for trail, cell in cells(table.rows):
        outer, inner = (trail[:-1], f"{trail[-1]}: ") if len(trail) == len(table.by) > 1 else (trail, "")
        rows.setdefault(outer, []).append(inner + cell.text)
    return lines + [f"  {' / '.join(trail)} → {' | '.join(texts)}" for trail, texts in rows.items()]


def logic_lines(rule: Rule) -> list[str]:
    parts: list[tuple[str, Source]] = [("when", source) for source in rule.scope]
    parts += [(f"let {name} =", source) for name, source in rule.lets.items()]
    parts += [(f"{rule.fact} =" if rule.fact else "require", rule.body)] if rule.body else []
    parts += [("unless", relief.condition) for relief in rule.reliefs]
    return [f"{word} {source.text}" for word, source in parts]


def _logic(rule: Rule) -> str:
    lines = logic_lines(rule)
    for table in rule.tables.values():
        # Without the citation: its numbers are no part of the logic.
        lines += [
            f"table {table.name} by {', '.join(s.text for s in table.by)} {table.unit}".rstrip(),
            *table_lines(table)[1:],
        ]
    return "\n".join(lines)


def clause_entry(norm: Norm, clause: Clause, lang: str) -> dict[str, Any]:
    return {
        "norm": norm.id,
        "clause": clause.id,
        "title": clause_title(clause, lang),
        "informative": " ".join(translate(text, lang) for text in clause.informative),
        "rules": [
            {
                "id": rule.id,
                "kind": rule.kind,
                "title": translate(rule.title, lang),
                "for": rule.targets,
                "force": rule.force,
                "cite": rule.cite,
                "topic": rule.topic,
                "logic": _logic(rule),
                "question": translate(rule.question, lang),
                "interpretation": translate(rule.interpretation, lang),
                "examples": len(rule.examples),
            }
            for rule in clause.rules
        ],
    }


def _rule_lines(rule: Rule, lang: str) -> Iterator[str]:
    traits = [
        rule.kind,
        f"for {', '.join(rule.targets)}",
        rule.force if rule.kind == "check" else "",
        citation(rule.cite, lang),
    ]
    yield ""
    yield from wrap(f"{translate(rule.title, lang)} [{rule.id}: {', '.join(filter(None, traits))}]")
    notes = [*logic_lines(rule), translate(rule.question, lang)]
    notes += [say("lifted_if", lang, relief_text(relief, lang)) for relief in rule.reliefs]
    notes += [say("interpretation", lang, translate(rule.interpretation, lang))] if rule.interpretation else []
    yield from (line for note in notes for line in wrap(note, 2, 4))


def clause_lines(norm: Norm, clause: Clause, lang: str) -> Iterator[str]:
    yield from heading(f"{norm.designation}, {clause_name(clause.id, lang)}")
    for text in (clause_title(clause, lang), *(translate(text, lang) for text in clause.informative)):
        yield from wrap(text, hang=0)
    for rule in clause.rules:
        yield from _rule_lines(rule, lang)
    for table in dict.fromkeys([*clause.tables, *(table for rule in clause.rules for table in rule.tables.values())]):
        yield ""
        yield from (part for line in table_lines(table, lang) for part in wrap(line, hang=6))
    yield from ("", *wrap(norm_text(norm, lang), hang=0))


def index_lines(norm: Norm, lang: str) -> Iterator[str]:
    yield from heading(f"{norm.id}: {translate(norm.title, lang)}")
    yield from wrap(norm_text(norm, lang), hang=0)
    for clause in norm.clauses.values():
        yield from wrap(f"{clause.id:<8} {clause_title(clause, lang)} ({len(clause.rules)})", hang=9)


def _headings(lang: str, *keys: str) -> list[str]:
    return [say(key, lang, phrases=_PHRASES) for key in keys]


def coverage_lines(norms: list[Norm], lang: str, by_section: bool = False) -> Iterator[str]:
    row = "{:<14}{:>9}{:>10}{:>7}{:>13}{:>7}{:>10}".format
    yield row(*_headings(lang, "norm", "clauses", *Coverage._fields, "rules", "examples"))
    for norm in norms:
        yield row(
            norm.id, len(norm.clauses), *coverage(norm), len(norm.rules), sum(len(r.examples) for r in norm.rules)
        )
    for norm in norms:
        yield ""
        yield from wrap(f"{norm.id}: {norm_text(norm, lang)}")
        if by_section and (parts := sections(norm)):
            head = _headings(lang, *Section._fields)
            yield from ("  {:<9}{:>10}{:>7}{:>13}{:>9}".format(*line) for line in (head, *parts))
        for part, title in norm.not_encoded:
            yield from wrap(f"{say('not_encoded', lang)}: {part}. {translate(title, lang)}", 2)
