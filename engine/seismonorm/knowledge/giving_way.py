"""A name that a later release adds gives way to a user's own: it becomes `shipped_NAME`.

So a user's packs and building files keep their meaning, and no shipped rule ever reads a user's attribute.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from seismonorm.knowledge.model import Norm
from seismonorm.knowledge.program import Program, Slot
from seismonorm.knowledge.typed_text import parse_boolean
from seismonorm.knowledge.vocabulary import FIRST_EDITION, Attribute, Vocabulary, build_vocabulary

PREFIX = "shipped_"


@dataclass
class Renaming:
    """The shipped names that give way."""

    kinds: set[str] = field(default_factory=set)
    lists: set[str] = field(default_factory=set)
    # By the kind that declares each.
    attributes: set[tuple[str, str]] = field(default_factory=set)

    def kind(self, name: str) -> str:
        return PREFIX + name if name in self.kinds else name

    def attribute(self, kind: str, name: str) -> str:
        return PREFIX + name if (kind, name) in self.attributes else name

    def names(self) -> set[str]:
        return self.kinds | self.lists | {name for _, name in self.attributes}

    def new_names(self) -> list[str]:
        names = [PREFIX + name for name in self.kinds | self.lists]
        names += [f"{self.kind(kind)}.{PREFIX}{name}" for kind, name in self.attributes]
        return sorted(names)


class _OwnNames:
    """What a user's vocabulary files and packs declare."""

    def __init__(self, shipped: Vocabulary, files: Sequence[Any], packs: Sequence[Norm]) -> None:
        self.shipped = shipped
        self.packs = packs
        self.kinds = {name: entry for data in files for name, entry in data.get("kinds", {}).items()}
        # For each name: the kinds that it stands on, and whether it reaches their descendants.
        self.placed: dict[str, list[tuple[str, bool]]] = {}
        for kind, entries in (pair for data in files for pair in data.get("attributes", {}).items()):
            for name, entry in entries.items():
                self.placed.setdefault(name, []).append((kind, parse_boolean(entry.get("inherited", "false"))))
        self.lists = {entry.get("list", ""): entry.get("in", "") for entry in self.kinds.values()}

    def _lineage(self, kind: str) -> Iterator[str]:
        """The shipped kinds at and above one that a user names."""
        for _ in self.kinds:  # Bounded, as the user's kinds are not yet checked for cycles.
            kind = self.kinds[kind].get("in", "") if kind in self.kinds else kind
        yield from self.shipped.kinds[kind].lineage if kind in self.shipped.kinds else ()

    def _meets(self, kind: str, inherited: bool, attribute: Attribute, *, from_above: bool = False) -> bool:
        if kind not in self.kinds and self.shipped.is_under(attribute.kind, kind):
            return inherited or kind == attribute.kind
        return (attribute.inherited or from_above) and attribute.kind in self._lineage(kind)

    def has_attribute(self, attribute: Attribute) -> bool:
        name = attribute.name
        spots = [*self.placed.get(name, ()), *([(self.lists[name], False)] if name in self.lists else ())]
        if attribute.edition > FIRST_EDITION and any(self._meets(kind, reach, attribute) for kind, reach in spots):
            return True
        # A derived fact is read below its kind, and may be stated above it.
        return any(
            name in pack.tables
            or any(self._meets(kind, True, attribute, from_above=True) for kind in _homes(pack, name))
            for pack in self.packs
            if attribute.edition > pack.vocabulary
        )

    def has_list(self, name: str, edition: int) -> bool:
        if edition > FIRST_EDITION and (name in self.lists or name in self.placed):
            return True
        return any(name in pack.tables or _homes(pack, name) for pack in self.packs if edition > pack.vocabulary)


def _homes(pack: Norm, fact: str) -> list[str]:
    return [kind for rule in pack.rules if rule.fact == fact for kind in rule.targets]


def find_renaming(shipped: Vocabulary, files: Sequence[Any], packs: Sequence[Norm]) -> Renaming:
    own, kinds = _OwnNames(shipped, files, packs), shipped.kinds.values()
    return Renaming(
        {kind.name for kind in kinds if kind.edition > FIRST_EDITION and kind.name in own.kinds},
        {kind.list_name for kind in kinds if own.has_list(kind.list_name, kind.edition)},
        {(attribute.kind, attribute.name) for attribute in shipped.declared() if own.has_attribute(attribute)},
    )


def _rename_key(record: Any, old: str, new: str) -> None:
    if old != new:
        record[new] = record.pop(old)


def _rename_file(data: Any, renaming: Renaming) -> None:
    for name, entry in list(data.get("kinds", {}).items()):
        if "expected_if" in entry:
            entry["expected_if"] = renaming.attribute(entry["in"], entry["expected_if"])
        if "in" in entry:
            entry["in"] = renaming.kind(entry["in"])
        if entry.get("list") in renaming.lists:
            entry["list"] = PREFIX + entry["list"]
        _rename_key(data["kinds"], name, renaming.kind(name))
    for kind, entries in list(data.get("attributes", {}).items()):
        for name, entry in list(entries.items()):
            if "to" in entry:
                entries[name] = {**entry, "to": renaming.kind(entry["to"])}
            _rename_key(entries, name, renaming.attribute(kind, name))
        _rename_key(data["attributes"], kind, renaming.kind(kind))


def joined(shipped: Vocabulary, shipped_files: list[Any], own_files: list[Any], renaming: Renaming) -> Vocabulary:
    """The shipped vocabulary together with a user's. `shipped_files` is changed on the way."""
    for data in shipped_files:
        _rename_file(data, renaming)
    vocabulary = build_vocabulary([*shipped_files, *own_files])
    for kind in shipped.kinds.values():
        vocabulary.kinds[renaming.kind(kind.name)].edition = kind.edition
    for old in shipped.declared():
        new = vocabulary.kinds[renaming.kind(old.kind)].attributes[renaming.attribute(old.kind, old.name)]
        new.edition, new.choice_editions = old.edition, old.choice_editions
    vocabulary.displaced = renaming.new_names()
    return vocabulary


def renamed(program: Program, shipped: Vocabulary, vocabulary: Vocabulary, renaming: Renaming) -> Program:
    """A shipped program, compiled against the shipped names, changed in place to read the joined ones."""

    def name_on(kind: str, name: str) -> str:
        attribute = shipped.kinds[kind].attributes.get(name)
        return renaming.attribute(attribute.kind, name) if attribute else name

    def slot(old: Slot) -> Slot:
        name = old.name if old.source == "derived" else name_on(old.kind, old.name)
        kind, home = renaming.kind(old.kind), renaming.kind(old.home)
        return old._replace(kind=kind, name=name, home=home, inner=tuple(map(slot, old.inner)))

    for step in program.steps:
        step.kind, step.slots = renaming.kind(step.kind), tuple(map(slot, step.slots))
    for rule in program.norm.rules:
        rule.targets = [renaming.kind(kind) for kind in rule.targets]
    for fact in {step.fact for step in program.derivations.values()}:
        fact.key, fact.home = name_on(fact.home, fact.key), renaming.kind(fact.home)
        fact.attribute = fact.attribute and vocabulary.kinds[fact.home].attributes[fact.key]
    return replace(
        program,
        stated_reads=frozenset(map(slot, program.stated_reads)),
        derivations={step.slot: step for step in program.derivations.values()},
        facts={name: {fact.home: fact for fact in homes.values()} for name, homes in program.facts.items()},
    )
