"""What the name of a material, a type or a layer says, by a word list that a user can extend."""

import re
import unicodedata
from collections.abc import Mapping
from functools import cache
from importlib import resources
from typing import Any, NamedTuple

import yaml

from seismonorm.errors import suggest
from seismonorm.readers.plan.options import Options

__all__ = ["Material", "Materials"]

_CONCRETE_CLASS = re.compile(r"(?<![^\W_])(?:[BВ]-?(\d{1,2}(?:[.,]5)?)|[CС] ?(\d{1,2})/(\d{2,3}))(?![^\W_]|[.,]\d)")
_JOINTS = re.compile(r"(?<=[a-zа-яії])(?=[A-ZА-ЯІЇ])|(?<=\d)(?=[^\W\d])|(?<=[^\W\d])(?=\d)")


class Material(NamedTuple):
    """None is "the name does not say", or says two things."""

    material: str | None = None
    masonry_unit: str | None = None
    partition_construction: str | None = None
    floors: str | None = None
    making: str | None = None
    concrete_class: str | None = None
    rebar_class: str | None = None
    steel: str | None = None
    role: str | None = None

    @property
    def carries_nothing(self) -> bool:
        return self.role in ("light", "finish")


_CHOICES = {
    "material": ("reinforced_concrete", "steel", "masonry", "timber", "other"),
    "making": ("cast", "precast"),
    "steel": ("mild",),
    "role": ("core", "light", "finish"),
}


class _Entry(NamedTuple):
    name: str
    pattern: re.Pattern[str] | None
    parts: frozenset[str]
    facts: Mapping[str, str]


class Materials:
    """The built-in list, under the user's own entries from the `materials` option."""

    def __init__(self, options: Options | None = None) -> None:
        self._own = _own_entries(options) if options else []
        self._known: dict[str, Material] = {}

    def of(self, name: str) -> Material:
        if name not in self._known:
            self._known[name] = self._read(name)
        return self._known[name]

    def _read(self, name: str) -> Material:
        plain = _plain(name)
        own = _meant(plain, self._own)
        for entry in own:
            plain = entry.pattern.sub("-", plain) if entry.pattern else plain
        said = _said(_meant(plain, _built_in())) | _said(own)
        roles = said.pop("role", set())
        if "finish" in roles:
            return Material(role="finish")
        facts = {key: next(iter(values)) for key, values in said.items() if len(values) == 1}
        bears = "material" in said or "core" in roles
        # "Plastered brick" may be the wall or its plaster. Studs are a light frame whatever they are made of.
        if "light" in roles and (not bears or facts.get("partition_construction")):
            facts["role"] = "light"
        elif bears and "light" not in roles:
            facts["role"] = "core"
        if facts.get("material") in ("masonry", "reinforced_concrete") and facts.get("role") == "light":
            del facts["role"], facts["partition_construction"]  # Masonry that is lined with boards.
        if facts.get("material") == "masonry":
            facts.setdefault("partition_construction", "masonry")
        else:
            facts.pop("masonry_unit", None)
        if facts.get("material") == "other":
            del facts["material"]
        classes = {f"B{b}" if b else f"C{c}/{cube}" for b, c, cube in _CONCRETE_CLASS.findall(name)}
        # A bare B25 may be the mark of a beam; C25/30 can be nothing else.
        if len(classes) == 1 and not bears and "/" in (only := next(iter(classes))) and "role" not in facts:
            facts |= {"material": "reinforced_concrete", "role": "core", "concrete_class": only}
        elif len(classes) == 1 and facts.get("material") == "reinforced_concrete":
            facts.setdefault("concrete_class", classes.pop().replace(",", "."))
        return Material(**facts)


def _plain(name: str) -> str:
    """Lower-case words with no accents, parted also where the case changes and around figures."""
    letters = unicodedata.normalize("NFKD", name)
    bare = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return " ".join(re.findall(r"(?:[^\W_]|\*)+", _JOINTS.sub(" ", bare).casefold()))


def _meant(plain: str, entries: list[_Entry]) -> list[_Entry]:
    """A phrase silences the words inside it, and a combination its parts."""
    hits = [(hit.span(), entry) for entry in entries if entry.pattern for hit in entry.pattern.finditer(plain)]
    names = {
        entry.name
        for span, entry in hits
        if not any(other != span and other[0] <= span[0] and span[1] <= other[1] for other, _ in hits)
    }
    whole = [entry for entry in entries if entry.parts and entry.parts <= names]
    names = (names - {part for entry in whole for part in entry.parts}) | {entry.name for entry in whole}
    return [entry for entry in entries if entry.name in names]


def _said(entries: list[_Entry]) -> dict[str, set[str]]:
    said: dict[str, set[str]] = {}
    for entry in entries:
        for key, value in entry.facts.items():
            said.setdefault(key, set()).add(value)
    return said


def _entry(name: str, given: Mapping[str, Any]) -> _Entry:
    listed = given.get("words", () if "all" in given else [name])
    phrases = sorted((_plain(str(word)) for word in listed), key=len, reverse=True)
    pattern = "|".join(re.escape(phrase).replace(r"\*", r"\w*") for phrase in phrases if phrase)
    facts = {key: str(value) for key, value in given.get("is", {}).items()}
    return _Entry(name, re.compile(rf"\b(?:{pattern})\b") if pattern else None, frozenset(given.get("all", ())), facts)


@cache
def _built_in() -> list[_Entry]:
    source = resources.files(__package__).joinpath("words.yaml").read_text(encoding="utf-8")
    listed = yaml.load(source, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    return [_entry(name, given) for name, given in listed.items()]


def _own_entries(options: Options) -> list[_Entry]:
    listed = options.table("materials")
    example = "such as `Теплоблок: {is: {material: masonry}, words: [теплоблок*]}`"
    if not isinstance(listed, Mapping):
        raise options.error("materials", f"expected names with what they say, {example}")
    for name, given in listed.items():
        shapes = {"is": Mapping, "words": list, "all": list}
        if not isinstance(given, Mapping) or not all(isinstance(given[key], shapes.get(key, ())) for key in given):
            raise options.error("materials", f"{name!r} needs `is` and may have lists of `words` and `all`, {example}")
        for part in given.get("all", ()):
            if not isinstance(part, str) or part not in listed:
                raise options.error("materials", f"{name!r}: `all` names {part!r}, which is no entry of this list")
        for key, value in given.get("is", {}).items():
            if key not in Material._fields:
                hint = suggest(str(key), Material._fields) or f"; use {', '.join(Material._fields)}"
                raise options.error("materials", f"{name!r}: a name cannot say {key!r}{hint}")
            if key in _CHOICES and value not in _CHOICES[key]:
                raise options.error("materials", f"{name!r}: {key} is one of {', '.join(_CHOICES[key])}, not {value!r}")
    return [_entry(str(name), given) for name, given in listed.items()]
