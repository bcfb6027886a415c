"""Reads the folder of one norm into the model."""

import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from seismonorm.errors import Fault, RuleError
from seismonorm.knowledge.amendments import Entry, amend, refuse_edits
from seismonorm.knowledge.data_files import read_data_file
from seismonorm.knowledge.dating import with_date
from seismonorm.knowledge.editions import UNLISTED
from seismonorm.knowledge.model import COMMON, Amendment, Clause, Norm, Relief, Rule, Source
from seismonorm.knowledge.placeholders import checked
from seismonorm.knowledge.tables import read_table
from seismonorm.knowledge.typed_text import parse_boolean
from seismonorm.knowledge.vocabulary import FIRST_EDITION, declared_type
from seismonorm.storage.document import place_of

NORM_FILE = "norm.yaml"
# Keys that mean nothing outside one sort of rule.
_ONLY_FOR = {"unless": "check", "value": "derive", "overrides": "derive", "unit": "derive", "choices": "derive"}


def rule_files(folder: Path) -> list[Path]:
    paths = sorted([*folder.rglob("*.yaml"), *folder.rglob("*.yml")])
    return [p for p in paths if p.name != NORM_FILE and p.relative_to(folder).parts[0] != "vocabulary"]


def clause_order(clause: str) -> list[tuple[int, int, str]]:
    """Sorts 7.6.9 before 7.6.10, an introduction first and lettered appendices last."""
    parts = re.findall(r"\d+|[^\W\d]+", clause)
    return [(1, int(p), "") if p.isdecimal() else (0 if p == "intro" else 2, 0, p) for p in parts]


def _source(entry: Mapping[str, Any], key: str) -> Source:
    return Source(" ".join(entry[key].split()), place_of(entry, key))


def _as_list(value: Any) -> list[str]:
    return [value] if isinstance(value, str) else list(value)


def _rule(norm: Norm, entry: Any, clause: Any, file: Any) -> Rule:
    kind = "check" if "require" in entry else "derive" if "derive" in entry else "review"
    for key, owner in _ONLY_FOR.items():
        if key in entry and kind != owner:
            raise ValueError(f"`{key}` belongs to a {owner} rule")
    if kind == "derive" and entry.keys() & {"defect", "remedy"}:
        raise ValueError("`defect` and `remedy` belong to a check or a review rule")
    levels = [clause, entry] if kind == "derive" else [file, clause, entry]
    declared = None
    if entry.keys() & {"type", "unit", "choices"}:
        declared = declared_type({"sign": "any", **entry})
    return Rule(
        norm=norm.id,
        clause=clause["clause"],
        id=entry["id"],
        kind=kind,
        title=dict(entry.get("title", clause["title"])),
        targets=_as_list(entry["for"]),
        place=place_of(entry),
        scope=[_source(level, "when") for level in levels if "when" in level],
        lets={name: _source(entry["let"], name) for name in entry.get("let", {})},
        body=None if kind == "review" else _source(entry, "require" if kind == "check" else "value"),
        force=entry.get("force", "shall"),
        reliefs=[
            Relief(
                _source(relief, "if"),
                dict(relief.get("title", {"en": relief["if"]})),
                relief.get("cite", ""),
                parse_boolean(relief.get("lifts_forbidden", "false")),
            )
            for relief in entry.get("unless", [])
        ],
        question=dict(entry.get("review", {})),
        fact=entry.get("derive", ""),
        declared=declared,
        overrides=_as_list(entry.get("overrides", [])),
        cite=entry.get("cite", ""),
        topic=entry.get("topic", ""),
        interpretation=dict(entry.get("interpretation", clause.get("interpretation", {}))),
        given=[level["given"] for level in (file, clause, entry) if "given" in level],
        examples=entry.get("examples", []),
        is_common=norm.is_common,
        defect=checked("defect", entry.get("defect", {})),
        remedy=checked("remedy", entry.get("remedy", {})),
    )


def _add_clause(norm: Norm, written: Entry, faults: list[Fault]) -> None:
    entry = written.clause
    clause = norm.clauses.setdefault(entry["clause"], Clause(entry["clause"]))
    if entry["title"] not in clause.titles:
        clause.titles.append(dict(entry["title"]))
    if "informative" in entry:
        clause.informative.append(dict(entry["informative"]))
    if "interpretation" in entry:
        clause.interpretations.append(dict(entry["interpretation"]))
    if not norm.amends and not entry.keys() & {"informative", "rules", "tables"}:
        faults.append(
            Fault(place_of(entry), f"clause {clause.id} needs `rules`, or `informative` to say why it has none")
        )
    for name, table in written.tables.items():
        place = place_of(entry["tables" if name in entry.get("tables", ()) else "replace_tables"], name)
        if name in norm.tables:
            faults.append(Fault(place, f"table {name!r} is already declared at {norm.tables[name].place}"))
            continue
        try:
            norm.tables[name] = read_table(name, clause.id, table, place, Path(place_of(table, "file").file).parent)
            clause.tables.append(norm.tables[name])
        except ValueError as error:
            faults.append(Fault(place, f"table {name}: {error}"))
    for rule in written.rules:
        try:
            clause.rules.append(_rule(norm, rule, entry, written.file))
        except ValueError as error:
            faults.append(Fault(place_of(rule), f"rule {rule['id']}: {error}"))


def _entries(folder: Path, faults: list[Fault]) -> list[Entry]:
    entries = []
    for path in rule_files(folder):
        data = read_data_file(path, "rules", faults)
        file = data if isinstance(data, dict) else {"clauses": data or []}
        entries += [Entry(clause, file) for clause in file["clauses"]]
    return entries


def _read_pack(folder: Path, bases: Sequence[Path], faults: list[Fault]) -> tuple[Norm, list[Entry]]:
    head = read_data_file(folder / NORM_FILE, "norm", faults)
    if head is None:
        raise RuleError(faults)
    norm = Norm(
        id=head["id"],
        designation=head.get("designation", head["id"]),
        language=head.get("language", "en"),
        title=dict(head["title"]),
        edition=dict(head.get("edition", {})),
        standing=dict(head.get("standing", {})),
        not_encoded=[(part["part"], dict(part["title"])) for part in head.get("not_encoded", [])],
        vocabulary=int(head.get("vocabulary", FIRST_EDITION)),
        needs_parts=_source(head, "needs_parts") if "needs_parts" in head else None,
        dated=head.get("dated", ""),
        amends=head.get("amends", ""),
        amendments={
            k: Amendment(k, v["date"], dict(v.get("title", {}))) for k, v in head.get("amendments", {}).items()
        },
    )
    norm.dated = norm.dated or max((amendment.date for amendment in norm.amendments.values()), default="")
    norm.standing = with_date(norm.standing, norm.dated)
    if norm.id != folder.resolve().name:
        faults.append(Fault(place_of(head, "id"), f"the id must be the folder's name, {folder.resolve().name!r}"))
    entries = _entries(folder, faults)
    if not bases:
        refuse_edits(entries)
        return norm, entries
    base, inherited = _read_pack(bases[0], bases[1:], faults)
    if faults:
        raise RuleError(faults)
    norm.vocabulary, norm.fact_owners = max(norm.vocabulary, base.vocabulary), base.fact_owners
    for key in {"language", "not_encoded", "needs_parts"} - head.keys():
        setattr(norm, key, getattr(base, key))
    return norm, amend(norm, inherited, entries, faults)


def read_norm(folder: Path, bases: Sequence[Path] = ()) -> Norm:
    """`bases` are the folders of the pack that this one amends, of the pack that that one amends, and so on."""
    faults: list[Fault] = []
    return filled(*_read_pack(folder, bases, faults), faults)


def read_common(folder: Path) -> Norm:
    """The common layer, which is no norm and so has no norm.yaml."""
    faults: list[Fault] = []
    norm = Norm(COMMON, COMMON, "en", {"en": COMMON}, {}, {}, [], UNLISTED, is_common=True)
    return filled(norm, _entries(folder, faults), faults)


def filled(norm: Norm, entries: list[Entry], faults: list[Fault]) -> Norm:
    for entry in entries:
        _add_clause(norm, entry, faults)
    norm.clauses = {key: norm.clauses[key] for key in sorted(norm.clauses, key=clause_order)}
    first: dict[str, Rule] = {}
    for rule in norm.rules:
        if first.setdefault(rule.id, rule) is not rule:
            faults.append(Fault(rule.place, f"the rule id {rule.id!r} is already used at {first[rule.id].place}"))
    if faults:
        raise RuleError(faults)
    return norm
