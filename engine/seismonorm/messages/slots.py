"""The values within a message, as a reader of the language expects them. What the user wrote is never changed."""

import re
from collections.abc import Callable
from functools import cache

from seismonorm.errors import SeismonormError
from seismonorm.knowledge.library import Library
from seismonorm.knowledge.types import translate
from seismonorm.knowledge.vocabulary import Kind
from seismonorm.quantities.units import spell_unit

_QUOTED = re.compile(r"""'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*\"""")
_NUMBER = re.compile(r"-?(\d[\d,]*(\.\d+)?(e[+-]?\d+)?%?|inf|nan)")
_NAME = re.compile(r"[a-z][a-z0-9_]*")
_OR = {"ru": " или ", "uk": " або "}


@cache
def _kinds() -> dict[str, Kind]:
    """The shipped ones. A kind from a user's own pack keeps the name that they gave it."""
    try:
        return Library().vocabulary.kinds
    except SeismonormError:
        return {}


def _quoted(part: str, lang: str) -> str | None:
    return f"«{part[1:-1]}»" if _QUOTED.fullmatch(part) else None


def _number(part: str, lang: str) -> str | None:
    return part.replace(",", " ").replace(".", ",") if _NUMBER.fullmatch(part) else None


def _unit(part: str, lang: str) -> str:
    try:
        return spell_unit(part, lang)
    except (ValueError, KeyError):
        return part


def _either(part: str, lang: str) -> str:
    quoted = _QUOTED.findall(part)
    if " or ".join(quoted) == part:
        return _OR[lang].join(f"«{item[1:-1]}»" for item in quoted)
    return part.replace(" or ", _OR[lang])


def _kind(part: str, lang: str) -> str | None:
    if not _NAME.fullmatch(part):
        return None
    return translate(_kinds()[part].label, lang) if part in _kinds() else part


def _several_kinds(part: str, lang: str) -> str | None:
    labels = [_kind(name, lang) for name in re.split(", | or ", part)]
    return (_OR[lang] if " or " in part else ", ").join(f"«{label}»" for label in labels) if all(labels) else None


def attribute(kind: str, name: str, lang: str) -> str:
    found = _kinds()[kind].attributes.get(name) if kind in _kinds() else None
    return translate(found.label, lang) if found else name


def choices(part: str, lang: str) -> str:
    names = part.split(", ")
    types = (found.type for kind in _kinds().values() for found in kind.attributes.values())
    known = next((kind.choices for kind in types if kind.choice_names == names), ())
    return ", ".join(f"«{translate(choice.label, lang)}»" for choice in known) or part


# Each gives None for a part that is not of its sort.
PLAIN: dict[str, Callable[[str, str], str | None]] = {
    "text": lambda part, lang: part,
    "word": lambda part, lang: part if part and " " not in part else None,
    "quoted": _quoted,
    "number": _number,
    "unit": _unit,
    "either": _either,
    "kind": _kind,
    "kinds": _several_kinds,
}
