"""What differs between a norm and an older edition that it amends, clause by clause."""

from typing import NamedTuple

from seismonorm.errors import InputError
from seismonorm.knowledge.library import Library
from seismonorm.knowledge.model import Amendment, Change, Clause, Norm, Rule, Table
from seismonorm.knowledge.packs import clause_order
from seismonorm.knowledge.types import Text


class ClauseChange(NamedTuple):
    clause: Clause
    # added, changed or deleted.
    action: str
    # Empty where the source does not say which.
    amendments: list[Amendment]
    notes: list[Text]
    # Old beside new. One side is None for what was added or deleted.
    rules: list[tuple[Rule | None, Rule | None]]
    tables: list[tuple[Table | None, Table | None]]
    # Whether the older pack leaves this part of its text out, so that there is nothing to set beside the new.
    old_left_out: bool


class Changes(NamedTuple):
    old: Norm
    new: Norm
    clauses: list[ClauseChange]
    # Clauses that no amendment touches, and that only the newer pack encodes in full.
    newly_encoded: list[Clause]


def editions(library: Library, norm: str) -> list[Norm]:
    """The norm and those that it amends, newest first."""
    chain = [library.program(norm).norm]
    while chain[-1].amends and chain[-1].amends not in (known.id for known in chain):
        chain.append(library.program(chain[-1].amends).norm)
    return chain


def _clause_change(old: Norm, new: Norm, key: str, found: list[tuple[Norm, Change]]) -> ClauseChange:
    changes = [change for _, change in found]
    old_rules, new_rules = ({rule.id: rule for rule in norm.rules} for norm in (old, new))

    def names(what: str) -> list[str]:
        return list(dict.fromkeys(change.name for change in changes if change.what == what))

    rules = [(old_rules.get(name), new_rules.get(name)) for name in names("rule")]
    tables = [(old.tables.get(name), new.tables.get(name)) for name in names("table")]
    clause = new.clauses[key]
    is_deleted = not clause.rules and any((c.action, c.what) == ("deleted", "clause") for c in changes)
    is_new = key not in old.clauses and not old.leaves_out(key)
    marks = {
        (norm.id, mark): norm.amendments[mark] for norm, c in found for mark in c.amendments if mark in norm.amendments
    }
    notes = {tuple(change.note.items()): change.note for change in changes if change.note}
    return ClauseChange(
        clause,
        "deleted" if is_deleted else "added" if is_new else "changed",
        sorted(marks.values(), key=lambda amendment: amendment.date),
        list(notes.values()) or clause.informative,
        # What must be met comes before the values that it is worked out from, and what is replaced before what is new.
        sorted(filter(any, rules), key=lambda pair: (any(rule and rule.fact for rule in pair), not all(pair))),
        list(filter(any, tables)),
        old.leaves_out(key),
    )


def find_changes(library: Library, old: str, new: str) -> Changes:
    """`new` must amend `old`, directly or through other packs."""
    old, chain = library.norm_id(old), editions(library, new)
    ids = [norm.id for norm in chain]
    if old not in ids[1:]:
        is_reversed = ids[0] in (norm.id for norm in editions(library, old)[1:])
        raise InputError(f"{ids[0]} does not amend {old}" + ("; name the older one first" if is_reversed else ""))
    older, newer = chain[ids.index(old)], chain[0]
    by_clause: dict[str, list[tuple[Norm, Change]]] = {}
    for norm in reversed(chain[: ids.index(old)]):
        for change in (change for change in norm.changes if change.clause in newer.clauses):
            by_clause.setdefault(change.clause, []).append((norm, change))
    changes = Changes(older, newer, [], [])
    for key in sorted(by_clause, key=clause_order):
        if marked := [(norm, change) for norm, change in by_clause[key] if change.amendments]:
            changes.clauses.append(_clause_change(older, newer, key, marked))
        else:
            changes.newly_encoded.append(newer.clauses[key])
    return changes
