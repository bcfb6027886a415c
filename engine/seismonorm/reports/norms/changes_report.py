"""The changes between two editions as text and as JSON."""

from collections.abc import Iterator
from typing import Any

from seismonorm.knowledge.dating import date_text
from seismonorm.knowledge.model import Rule, Table
from seismonorm.knowledge.types import translate
from seismonorm.reports.norms.catalogue import clause_title, logic_lines, table_lines
from seismonorm.reports.norms.changes import Changes, ClauseChange
from seismonorm.reports.text import heading, wrap
from seismonorm.reports.wording.show import capped, norm_text
from seismonorm.reports.wording.words import Phrases, say

PHRASES: Phrases = {
    "changes": ("What changed", "Что изменилось", "Що змінилося"),
    "was": ("was", "было", "було"),
    "now": ("now", "стало", "стало"),
    "added": ("new", "новое", "нове"),
    "changed": ("changed", "изменено", "змінено"),
    "deleted": ("deleted", "исключено", "вилучено"),
    "amendment": ("amendment {0} of {1}", "изменение № {0} от {1}", "зміна № {0} від {1}"),
    "unmarked": ("the text names no amendment", "изменение в тексте не указано", "зміну в тексті не вказано"),
    "changes_count": ("Clauses changed: {0}; new: {1}; deleted: {2}.", "Пунктов изменено: {0}; новых: {1}; исключено: {2}.", "Пунктів змінено: {0}; нових: {1}; вилучено: {2}."),
    "newly_encoded": ("Unchanged, but with rules that {0} lacks: {1}", "Без изменений, но с правилами, которых нет в {0}: {1}", "Без змін, але з правилами, яких немає в {0}: {1}"),
    "absent": ("no such rule", "такого правила нет", "такого правила немає"),
    "old_left_out": ("The older pack does not encode this part, so its old wording is not shown.", "В прежний набор правил эта часть не внесена, поэтому старая редакция не показана.", "До попереднього набору правил цю частину не внесено, тому стару редакцію не показано."),
}  # fmt: skip
_MOST_UNCHANGED = 30


def _say(key: str, lang: str, *values: object) -> str:
    return say(key, lang, *values, phrases=PHRASES)


def action_text(change: ClauseChange, lang: str) -> str:
    """Such as "changed, amendment 2 of 2022-01-31"."""
    marks = [_say("amendment", lang, mark.id, date_text(mark.date, lang)) for mark in change.amendments]
    return ", ".join([_say(change.action, lang), *(marks or [_say("unmarked", lang)])])


def count_text(changes: Changes, lang: str) -> str:
    actions = [change.action for change in changes.clauses]
    return _say("changes_count", lang, *map(actions.count, ("changed", "added", "deleted")))


def newly_encoded_text(changes: Changes, lang: str) -> str:
    listed = capped([clause.id for clause in changes.newly_encoded], _MOST_UNCHANGED, lang)
    return _say("newly_encoded", lang, changes.old.id, listed) if changes.newly_encoded else ""


def _rule_lines(rule: Rule, lang: str) -> list[str]:
    traits = [say("clause", lang, rule.clause), f"for {', '.join(rule.targets)}"]
    force = [f"force {rule.force}"] if rule.kind == "check" else []
    return [
        translate(rule.title, lang),
        *traits,
        *logic_lines(rule),
        *force,
        *filter(None, [translate(rule.question, lang)]),
    ]


def _table_lines(table: Table | None, lang: str) -> list[str]:
    return [line.strip() for line in table_lines(table, lang)] if table else []


def _differing(old: list[str], new: list[str], lang: str) -> Iterator[str]:
    """The lines that only one side has, the old ones first."""
    labels = [f"{_say(side, lang)}: " for side in ("was", "now")]
    for label, lines, others in zip(labels, (old, new), (new, old), strict=True):
        for line in (line for line in lines if line not in others):
            yield from wrap(label + line, 4, len(label))


def _rule_change(old: Rule | None, new: Rule | None, lang: str) -> list[str]:
    rule = new or old
    assert rule
    title = translate(rule.title, lang)
    # A rule with no counterpart is given by its own logic: no kinds, and only its innermost scope.
    alone = [*logic_lines(rule)[max(len(rule.scope) - 1, 0) :], translate(rule.question, lang)]
    sides = [
        [line for line in (_rule_lines(side, lang) if old and new else alone) if line and line != title] if side else []
        for side in (old, new)
    ]
    lines = list(_differing(sides[0], sides[1], lang))
    return [*wrap(f"{'*' if old and new else '+' if new else '-'} {title} [{rule.id}]", 2), *lines] if lines else []


def _clause_lines(change: ClauseChange, lang: str) -> Iterator[str]:
    yield ""
    yield from wrap(f"{change.clause.id} {clause_title(change.clause, lang)} — {action_text(change, lang)}")
    yield from (line for note in change.notes for line in wrap(translate(note, lang), 2, 0))
    yield from wrap(_say("old_left_out", lang), 2, 0) if change.old_left_out else ()
    yield from (line for old, new in change.rules for line in _rule_change(old, new, lang))
    for before, after in change.tables:
        lines = [_table_lines(table, lang) for table in (before, after)]
        yield from wrap(f"{'*' if before and after else '+' if after else '-'} {(lines[1] or lines[0])[0]}", 2)
        yield from _differing(lines[0][1:], lines[1][1:], lang)


def changes_text(changes: Changes, lang: str) -> str:
    lines = heading(f"{_say('changes', lang)}: {changes.old.id} → {changes.new.id}")[1:]
    for side, norm in (("was", changes.old), ("now", changes.new)):
        lines += wrap(f"{_say(side, lang)}: {norm_text(norm, lang)}")
    lines += wrap(count_text(changes, lang))
    lines += [line for change in changes.clauses for line in _clause_lines(change, lang)]
    lines += ["", *wrap(newly_encoded_text(changes, lang))] if changes.newly_encoded else []
    return "\n".join(lines) + "\n"


def _rule_json(rule: Rule | None, lang: str) -> dict[str, Any] | None:
    if rule is None:
        return None
    return {
        "clause": rule.clause,
        "kind": rule.kind,
        "title": translate(rule.title, lang),
        "for": rule.targets,
        "force": rule.force,
        "logic": "\n".join(logic_lines(rule)),
        "question": translate(rule.question, lang),
    }


def _clause_json(change: ClauseChange, lang: str) -> dict[str, Any]:
    return {
        "clause": change.clause.id,
        "title": clause_title(change.clause, lang),
        "action": change.action,
        "old_not_encoded": change.old_left_out,
        "amendments": [{"id": mark.id, "date": mark.date} for mark in change.amendments],
        "note": " ".join(translate(note, lang) for note in change.notes),
        "rules": [
            {"id": next(filter(None, pair)).id, "old": _rule_json(pair[0], lang), "new": _rule_json(pair[1], lang)}
            for pair in change.rules
        ],
        "tables": [
            {
                "name": next(filter(None, pair)).name,
                **{
                    side: "\n".join(table_lines(t, lang)) if t else None
                    for side, t in zip(("old", "new"), pair, strict=True)
                },
            }
            for pair in change.tables
        ],
    }


def changes_json(changes: Changes, lang: str) -> dict[str, Any]:
    return {
        "format": 1,
        "old": {"norm": changes.old.id, "standing": norm_text(changes.old, lang)},
        "new": {"norm": changes.new.id, "standing": norm_text(changes.new, lang)},
        "clauses": [_clause_json(change, lang) for change in changes.clauses],
        "newly_encoded": [clause.id for clause in changes.newly_encoded],
    }
