"""Finds the packs that a pack amends, and keeps a user's names apart from those that it inherits."""

import re
from collections.abc import Mapping, Set
from dataclasses import replace
from pathlib import Path

from seismonorm.errors import Fault, Place, RuleError, suggest
from seismonorm.knowledge.data_files import read_data_file
from seismonorm.knowledge.model import Norm, Source
from seismonorm.knowledge.tables import cells
from seismonorm.storage.document import place_of


def base_folders(folder: Path, folders: Mapping[str, Path], shipped: Path) -> list[Path]:
    """Nearest first. `folders` holds every known pack by its id; `shipped` is the root of the shipped ones."""
    chain = [folder]
    while True:
        faults: list[Fault] = []
        head = read_data_file(chain[-1] / "norm.yaml", "norm", faults)
        if faults:
            raise RuleError(faults)
        if "amends" not in head:
            return chain[1:]
        name, place = head["amends"], place_of(head, "amends")
        # A user's pack may have taken a shipped pack's id. Shipped packs, and that pack itself, mean the shipped one.
        is_shipped = chain[-1].resolve().parent == shipped.resolve()
        base = shipped / name if is_shipped or name == head["id"] else folders.get(name)
        if base is None or not (base / "norm.yaml").is_file():
            raise RuleError(f"there is no other pack {name!r} to amend{suggest(name, folders)}", place)
        if base in chain:
            raise RuleError(f"packs amend each other: {' -> '.join(f.resolve().name for f in (*chain, base))}", place)
        chain.append(base)


def _is_shipped(place: Place, shipped: Path) -> bool:
    return Path(place.file).is_relative_to(shipped)


def own_part(pack: Norm, shipped: Path) -> Norm:
    """A user's pack without what it inherits from a shipped one, whose names are not the user's."""
    clauses = {
        key: replace(clause, rules=[rule for rule in clause.rules if not _is_shipped(rule.place, shipped)])
        for key, clause in pack.clauses.items()
    }
    tables = {name: table for name, table in pack.tables.items() if not _is_shipped(table.place, shipped)}
    return replace(pack, clauses=clauses, tables=tables)


def refuse_hidden_names(pack: Norm, hidden: Set[str], shipped: Path) -> None:
    """An inherited rule must never read a user's attribute that has taken the name of a shipped one."""
    sources = [source for table in pack.tables.values() for source in (*table.by, *(c for _, c in cells(table.rows)))]
    for rule in pack.rules:
        sources += [*rule.scope, *rule.lets.values(), *filter(None, [rule.body]), *(r.condition for r in rule.reliefs)]
        sources.append(Source(" ".join([*rule.targets, rule.fact]), rule.place))
    for source in (source for source in sources if hidden and _is_shipped(source.place, shipped)):
        if clash := hidden & set(re.findall(r"\w+", source.text)):
            message = f"{pack.id} inherits this rule, whose {min(clash)!r} is also a name in your rules; rename yours"
            raise RuleError(message, source.place)
