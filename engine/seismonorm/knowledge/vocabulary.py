"""The kinds of element and their attributes: one vocabulary for all norms."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from seismonorm.errors import Fault, Place, RuleError, suggest
from seismonorm.knowledge.data_files import read_data_file
from seismonorm.knowledge.typed_text import parse_boolean, parse_value
from seismonorm.knowledge.types import LANGUAGES, Choice, Text, ValueType
from seismonorm.quantities.units import parse_unit
from seismonorm.storage.document import place_of

ROOT = "site"
# Of the published names. A user's own count as belonging to it.
FIRST_EDITION = 1
# What any element may carry besides attributes. No rule reads them, apart from `id`.
COMMON_KEYS = ("id", "name", "note", "global_id", "outline", "complete")


@dataclass(eq=False)
class Attribute:
    kind: str
    name: str
    type: ValueType
    label: Text
    place: Place
    default: Any = None
    inherited: bool = False
    help: Text = field(default_factory=dict)
    edition: int = FIRST_EDITION
    # The title of the file that declares it, by which questions are grouped.
    subject: Text = field(default_factory=dict)
    # The name that rules read for the same fact. The common layer carries the value over.
    superseded_by: str = ""
    choice_editions: dict[str, int] = field(default_factory=dict)


@dataclass(eq=False)
class Kind:
    name: str
    parent: str
    list_name: str
    label: Text
    place: Place
    # A circumstance of the parent without which no such elements are expected.
    expected_if: str = ""
    # What a rule on an ancestor gives when it fails with a material restated here: verdict, review or nothing.
    restating: str = ""
    # This kind, then its ancestors up to the site.
    lineage: tuple[str, ...] = ()
    # Child kinds by the name of their list.
    lists: dict[str, str] = field(default_factory=dict)
    # Its own attributes, then those that it inherits.
    attributes: dict[str, Attribute] = field(default_factory=dict)
    edition: int = FIRST_EDITION


@dataclass(eq=False)
class Vocabulary:
    # Parents come before their children.
    kinds: dict[str, Kind]
    # The new names of the shipped ones that gave way to a user's own. Every audit warns of them.
    displaced: list[str] = field(default_factory=list)

    def declared(self) -> Iterator[Attribute]:
        """Each attribute once, on the kind that declares it."""
        return (a for kind in self.kinds.values() for a in kind.attributes.values() if a.kind == kind.name)

    def is_under(self, kind: str, ancestor: str) -> bool:
        """Whether `kind` is `ancestor` or stands below it."""
        return ancestor in self.kinds[kind].lineage

    def lists_under(self, kind: str) -> dict[str, str]:
        """The kinds at any depth below `kind`, by the name of their list."""
        return {other.list_name: other.name for other in self.kinds.values() if kind in other.lineage[1:]}


def label_of(entry: Mapping[str, Any]) -> Text:
    return {lang: entry[lang] for lang in LANGUAGES if lang in entry}


def declared_type(entry: Mapping[str, Any]) -> ValueType:
    """The type that an attribute or a derive rule declares."""
    name, unit = entry.get("type", "choice" if "choices" in entry else "number"), entry.get("unit", "")
    rank = {"list": 1, "matrix": 2}.get(entry.get("shape", ""), 0)
    if unit and name != "number":
        raise ValueError(f"a {name} has no unit")
    if "meanings" in entry and (name != "integer" or rank):
        raise ValueError("only a single integer has `meanings`")
    if name in ("reference", "references"):
        if "to" not in entry:
            raise ValueError("a reference needs `to`, the kind that it points to")
        size = int(entry["size"]) if "size" in entry else None
        return ValueType("text", rank=int(name == "references"), to=entry["to"], size=size)
    if name == "choice":
        if "choices" not in entry:
            raise ValueError("a choice needs `choices`")
        choices = (Choice(key, label_of(c), tuple(c.get("also", ()))) for key, c in entry["choices"].items())
        return ValueType("choice", rank=rank, choices=tuple(choices))
    if name in ("boolean", "text", "bars"):
        return ValueType(name, rank=rank)
    bare = ValueType("number", parse_unit(unit).dimension, unit=unit, notation="" if name == "number" else name)
    bare = bare._replace(is_roman=name == "integer" and "numerals" in entry)
    # A bound may leave out the attribute's own unit.
    low, high = (
        parse_value(
            f"{entry[key]} {unit}" if str(entry[key])[-1].isdigit() and " " not in entry[key] else entry[key], bare
        )
        if key in entry
        else None
        for key in ("min", "max")
    )
    usual = "non_negative" if name == "integer" or unit == "%" or low == 0 else "positive"
    sign = entry.get("sign", "any" if unit == "degC" or (low or 0) < 0 else usual)
    meanings = tuple(
        (int(value), *words) for value, text in entry.get("meanings", {}).items() for words in label_of(text).items()
    )
    if meanings and (low is None or high is None or {m[0] for m in meanings} != {*range(int(low), int(high) + 1)}):
        raise ValueError("`meanings` must explain each value from `min` to `max`")
    return bare._replace(rank=rank, sign=sign, minimum=low, maximum=high, meanings=meanings)


def _attribute(kind: str, name: str, entry: Mapping[str, Any], place: Place) -> Attribute:
    if name in COMMON_KEYS:
        raise ValueError("this name is reserved")
    value_type = declared_type(entry)
    default = parse_value(entry["default"], value_type) if "default" in entry else None
    if default is not None and value_type.base not in ("boolean", "choice"):
        raise ValueError("a measurement never has a default; only a yes or no, or a choice, may")
    inherited = parse_boolean(entry.get("inherited", "false"))
    attribute = Attribute(
        kind, name, value_type, label_of(entry), place, default, inherited, dict(entry.get("help", {}))
    )
    attribute.superseded_by = entry.get("superseded_by", "")
    return attribute


def _kinds(files: list[Any], faults: list[Fault]) -> dict[str, Kind]:
    declared: dict[str, Kind] = {}
    list_names: dict[str, str] = {}
    for data in files:
        for name, entry in data.get("kinds", {}).items():
            kind = Kind(
                name,
                entry.get("in", ""),
                entry.get("list", ""),
                label_of(entry),
                place_of(data["kinds"], name),
                entry.get("expected_if", ""),
                entry.get("restating", ""),
            )
            if name in declared:
                faults.append(Fault(kind.place, f"kind {name!r} is already declared at {declared[name].place}"))
            elif name != ROOT and not (kind.parent and kind.list_name):
                faults.append(Fault(kind.place, f"kind {name!r} needs `in` and `list`"))
            elif list_names.setdefault(kind.list_name, name) != name:
                faults.append(
                    Fault(kind.place, f"the list {kind.list_name!r} already holds {list_names[kind.list_name]}")
                )
            else:
                declared[name] = kind
    ordered: dict[str, Kind] = {}

    def add(kind: Kind, above: tuple[str, ...]) -> None:
        kind.lineage = (kind.name, *above)
        ordered[kind.name] = kind
        for child in (other for other in declared.values() if other.parent == kind.name):
            kind.lists[child.list_name] = child.name
            add(child, kind.lineage)

    add(declared[ROOT], ())
    for kind in (kind for kind in declared.values() if kind.name not in ordered):
        faults.append(Fault(kind.place, f"{kind.parent!r} is no kind under the site{suggest(kind.parent, ordered)}"))
    return ordered


def _add_attributes(kinds: dict[str, Kind], data: Mapping[str, Any], faults: list[Fault]) -> None:
    section, subject = data.get("attributes", {}), dict(data.get("subject", {}))
    for kind, entries in section.items():
        if kind not in kinds:
            faults.append(Fault(place_of(section, kind), f"unknown kind {kind!r}{suggest(kind, kinds)}"))
            continue
        for name, entry in entries.items():
            place = place_of(entries, name)
            try:
                attribute = _attribute(kind, name, entry, place)
                attribute.subject = subject
                if name in kinds[kind].attributes:
                    raise ValueError(f"already declared at {kinds[kind].attributes[name].place}")
                if name in kinds[kind].lists:
                    raise ValueError("this is the name of a list of elements")
                if attribute.type.to and attribute.type.to not in kinds:
                    raise ValueError(f"unknown kind {attribute.type.to!r}{suggest(attribute.type.to, kinds)}")
                kinds[kind].attributes[name] = attribute
            except ValueError as error:
                faults.append(Fault(place, f"{kind}.{name}: {error}"))


def read_vocabulary(paths: Iterable[Path]) -> list[Any]:
    faults: list[Fault] = []
    files = [read_data_file(path, "vocabulary", faults) for path in paths]
    if faults:
        raise RuleError(faults)
    return files


def build_vocabulary(files: list[Any]) -> Vocabulary:
    faults: list[Fault] = []
    kinds = _kinds(files, faults)
    for data in files:
        _add_attributes(kinds, data, faults)
    for kind in list(kinds.values())[1:]:
        circumstance = kinds[kind.parent].attributes.get(kind.expected_if)
        if kind.expected_if and (circumstance is None or circumstance.default is not False or circumstance.inherited):
            message = f"expected_if needs an attribute of {kind.parent} that defaults to false and is not inherited"
            faults.append(Fault(kind.place, message))
        for name, attribute in kinds[kind.parent].attributes.items():
            if attribute.inherited and kind.attributes.setdefault(name, attribute) is not attribute:
                message = f"{kind.name}.{name} is already inherited from {attribute.kind} ({attribute.place})"
                faults.append(Fault(kind.attributes[name].place, message))
    if faults:
        raise RuleError(faults)
    return Vocabulary(kinds)
