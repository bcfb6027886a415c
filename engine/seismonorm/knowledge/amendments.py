"""Lays the entries of an amending pack over those of the pack that it amends.

This works on the files' own mappings, before any rule is built. So a replaced rule keeps every key that
the amendment does not name, and each key remembers the file and line where it was written.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from seismonorm.errors import Fault, RuleError, suggest
from seismonorm.knowledge.data_files import check_part
from seismonorm.knowledge.model import Change, Norm
from seismonorm.storage.document import Record, place_of

# For a difference whose amendment the source does not name.
UNMARKED = "unmarked"
_EDITS = ("replace", "replace_tables", "delete", "delete_tables", "deleted")
# A key that makes a rule of one sort displaces the keys of the other sorts.
_OF_DERIVE = ("derive", "value", "overrides", "unit", "type", "choices", "numerals")
_DISPLACES = {
    "require": ("review", *_OF_DERIVE),
    "review": ("require", "unless", *_OF_DERIVE),
    "derive": ("require", "unless", "review", "defect", "remedy"),
}
# Keys that explain or prove a rule. Replacing only these changes nothing that the norm requires.
_NOT_THE_NORM = {
    "examples",
    "more_examples",
    "drop_examples",
    "given",
    "interpretation",
    "amendment",
    "defect",
    "remedy",
}
_TYPE_KEYS = {"derive", "type", "unit", "choices", "shape"}


@dataclass(eq=False)
class Entry:
    """A clause as one file writes it."""

    clause: Any
    file: Any
    rules: list[Any] = field(init=False)
    tables: dict[str, Any] = field(init=False)

    def __post_init__(self) -> None:
        self.rules = list(self.clause.get("rules", []))
        self.tables = dict(self.clause.get("tables", {}))


def _overlaid(old: Mapping[str, Any], new: Mapping[str, Any], deep: tuple[str, ...] = ()) -> Record:
    """`old` with the keys of `new`. An empty value removes a key; those in `deep` are merged one level down."""
    start = place_of(new if isinstance(new, Record) else old)
    merged = Record(start.file, start.at)
    for key, value in old.items():
        merged.put(key, value, place_of(old, key))
    for key, value in new.items():
        if value is None:
            merged.pop(key, None)
        elif key in deep and isinstance(value, Mapping) and isinstance(old.get(key), Mapping):
            merged.put(key, _overlaid(old[key], value), place_of(new, key))
        else:
            merged.put(key, value, place_of(new, key))
    return merged


def _check(merged: Record, part: str) -> None:
    """A replacement is only a part of a rule or table, so the schema is applied to the result."""
    if faults := check_part(merged, "rules", part):
        raise RuleError(faults)


def _facts_of(example: Mapping[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in example.items() if name not in ("expect", "limit")}


def _replaced_rule(old: Any, new: Any) -> Record:
    displaced = dict.fromkeys(key for sort in _DISPLACES if new.get(sort) for key in _DISPLACES[sort])
    rule = _overlaid(_overlaid(old, displaced), new, deep=("let", "choices"))
    if isinstance(new.get("given"), Mapping):
        # Not `_overlaid`: here an empty value is kept, to remove a fact that the file or the clause gives.
        rule["given"] = {**old.get("given", {}), **new["given"]}
    more, dropped = rule.pop("more_examples", []), rule.pop("drop_examples", [])
    inherited = rule.get("examples", [])
    if not all(
        isinstance(part, list) and all(isinstance(e, dict) for e in part) for part in (more, dropped, inherited)
    ):
        raise ValueError("examples must be a list of mappings")
    if rule.pop("scope", "own") != "own":
        raise ValueError("`scope` can only be `own`")
    for example in dropped:
        if _facts_of(example) not in map(_facts_of, inherited):
            raise ValueError(f"it has no example with just these facts: {', '.join(_facts_of(example))}")
    gone = [_facts_of(example) for example in (*more, *dropped)]
    rule["examples"] = [*(example for example in inherited if _facts_of(example) not in gone), *more]
    _check(rule, "rule")
    if "interpretation" in new and new["interpretation"] is None:
        rule["interpretation"] = {}  # Or the clause's own would stand in.
    return rule


def _replaced_table(old: Any, new: Any) -> Record:
    """Rows are replaced one by one, unless the table's shape changes."""
    reshaped = bool(new.keys() & {"by", "columns"})
    displaced = {"file": None} if "rows" in new else {"rows": None, "columns": None} if "file" in new else {}
    if isinstance(new.get("rows"), Mapping):
        for row in (row for row, cells in new["rows"].items() if cells is None and row not in old.get("rows", ())):
            raise ValueError(f"it has no row {row!r} to remove{suggest(row, old.get('rows', ()))}")
    table = _overlaid(_overlaid(old, displaced), new, deep=() if reshaped else ("rows",))
    _check(table, "table")
    return table


class _Amending:
    def __init__(self, norm: Norm, base: list[Entry], faults: list[Fault]) -> None:
        self.norm, self.faults = norm, faults
        self.entries = list(base)
        self.rules = {rule["id"]: (entry, rule) for entry in base for rule in entry.rules}
        self.tables = {name: entry for entry in base for name in entry.tables}
        self.base = base

    def marks(self, *levels: Any) -> tuple[str, ...]:
        """The amendments that the innermost level names."""
        level = next((level for level in levels if "amendment" in level), None)
        if level is None:
            return ()
        marks = (level["amendment"],) if isinstance(level["amendment"], str) else tuple(level["amendment"])
        for mark in (mark for mark in marks if mark != UNMARKED and mark not in self.norm.amendments):
            self.faults.append(Fault(place_of(level, "amendment"), f"norm.yaml lists no amendment {mark!r}"))
        return marks

    def record(self, entry: Entry, action: str, what: str, name: str, item: Any = ()) -> None:
        marks = self.marks(item, entry.clause)
        if action != "added" and not marks:
            raise ValueError("say by which `amendment`")
        note = dict(item["change"] if "change" in item else entry.clause.get("change", {}))
        self.norm.changes.append(Change(entry.clause["clause"], action, what, name, marks, note))

    def take_rule(self, name: str) -> tuple[Entry, Any]:
        if name not in self.rules:
            raise ValueError(f"{self.norm.amends} has no such rule left to amend{suggest(name, self.rules)}")
        return self.rules.pop(name)

    def take_table(self, name: str) -> tuple[Entry, Any]:
        if name not in self.tables:
            raise ValueError(f"{self.norm.amends} has no such table left to amend{suggest(name, self.tables)}")
        home = self.tables.pop(name)
        return home, home.tables.pop(name)

    def replace(self, entry: Entry, name: str) -> None:
        new = entry.clause["replace"][name]
        home, old = self.take_rule(name)
        rule = _replaced_rule(old, new)
        if "derive" in old and new.keys() & _TYPE_KEYS:
            self.norm.fact_owners.pop(old["derive"], None)
        at = home.rules.index(old)
        if new.get("scope"):
            del home.rules[at]
            entry.rules.append(rule)
        elif home.clause["clause"] == entry.clause["clause"]:
            home.rules[at] = rule
        else:  # Renumbered: it keeps the `when` and `given` of its old file and clause.
            del home.rules[at]
            moved = {"clause": entry.clause["clause"], "title": entry.clause["title"], "informative": None}
            self.entries.append(Entry(_overlaid(home.clause, moved), home.file))
            self.entries[-1].rules, self.entries[-1].tables = [rule], {}
        if new.keys() - _NOT_THE_NORM or home.clause["clause"] != entry.clause["clause"]:
            self.record(entry, "replaced", "rule", name, new)

    def replace_tables(self, entry: Entry, name: str) -> None:
        new = entry.clause["replace_tables"][name]
        entry.tables[name] = _replaced_table(self.take_table(name)[1], new)
        self.record(entry, "replaced", "table", name, new)

    def delete(self, entry: Entry, name: str) -> None:
        home, old = self.take_rule(name)
        home.rules.remove(old)
        self.record(entry, "deleted", "rule", name)

    def delete_tables(self, entry: Entry, name: str) -> None:
        self.take_table(name)
        self.record(entry, "deleted", "table", name)

    def deleted(self, entry: Entry, clause: str) -> None:
        """Takes what no other entry has moved out of the clause."""
        self.record(entry, "deleted", "clause", clause)
        for name in [name for name, (home, _) in self.rules.items() if home.clause["clause"] == clause]:
            self.delete(entry, name)
        for name in [name for name, home in self.tables.items() if home.clause["clause"] == clause]:
            self.delete_tables(entry, name)

    def open(self, entry: Entry) -> None:
        """Settles the clause's title and text, and records what the entry adds."""
        clause, number = entry.clause, entry.clause["clause"]
        olds = [old for old in self.base if old.clause["clause"] == number]
        texts = {"informative": clause["deleted"]} if "deleted" in clause else {}
        if "title" not in clause:
            if not olds:
                raise ValueError(f"{self.norm.amends} has no such clause, so it needs a `title`")
            texts["title"] = olds[0].clause["title"]
        if not (olds or clause.keys() & {"informative", "rules", "tables", *_EDITS}):
            raise ValueError("it needs `rules`, or `informative` to say why it has none")
        entry.clause = _overlaid(clause, texts) if texts else clause
        for old in olds:
            outdated = {"informative": None} if entry.clause.keys() & {"informative", "rules"} else {}
            old.clause = _overlaid(old.clause, outdated | ({"title": clause["title"]} if "title" in clause else {}))
        edits = [*clause.get("replace", {}).values()]
        reworded = "amendment" in clause and all(new.keys() <= _NOT_THE_NORM for new in edits)
        if (reworded or not edits) and not (entry.rules or entry.tables or clause.keys() & _EDITS[1:]):
            self.record(entry, "replaced" if olds else "added", "clause", number)
        for rule in entry.rules:
            self.record(entry, "added", "rule", rule["id"], rule)
        for name, table in entry.tables.items():
            self.record(entry, "added", "table", name, table)
        self.entries.append(entry)


def _edits(own: list[Entry]) -> Iterator[tuple[Entry, str, str]]:
    for key in ("open", *_EDITS):
        for entry in own:
            whole = key == "open" or (key == "deleted" and key in entry.clause)
            yield from (
                (entry, key, name) for name in ([entry.clause["clause"]] if whole else entry.clause.get(key, ()))
            )


def amend(norm: Norm, base: list[Entry], own: list[Entry], faults: list[Fault]) -> list[Entry]:
    """The entries of the amended norm. Fills `norm.changes` and `norm.fact_owners`."""
    amending = _Amending(norm, base, faults)
    for rule in (rule for entry in base for rule in entry.rules if "derive" in rule):
        norm.fact_owners.setdefault(rule["derive"], norm.amends)
    for entry, key, name in _edits(own):
        try:
            if key == "open":
                amending.open(entry)
            elif "title" in entry.clause:
                getattr(amending, key)(entry, name)
        except RuleError as error:
            faults += error.faults
        except ValueError as error:
            within = entry.clause[key] if key.startswith("replace") else None
            place = place_of(within, name) if within else place_of(entry.clause, key)
            faults.append(Fault(place, f"{'clause' if key == 'open' else key} {name}: {error}"))
    # A fact that no inherited rule derives any more may have another type now.
    kept = {rule["id"] for entry in amending.entries for rule in entry.rules} - {
        change.name for change in norm.changes if change.action == "added"
    }
    derived = {rule.get("derive") for entry in amending.entries for rule in entry.rules if rule["id"] in kept}
    norm.fact_owners = {name: owner for name, owner in norm.fact_owners.items() if name in derived}
    return amending.entries


def refuse_edits(entries: list[Entry]) -> None:
    """In a pack that amends nothing."""
    written = [(entry.clause, key) for entry in entries for key in ("amendment", *_EDITS) if key in entry.clause]
    if written:
        raise RuleError(Fault(place_of(clause, key), f"`{key}` needs `amends` in norm.yaml") for clause, key in written)
