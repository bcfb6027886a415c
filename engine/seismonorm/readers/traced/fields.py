"""Checks the values of a section against a table of its fields, and spells each in one way."""

import re
from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import Any, NamedTuple

from seismonorm.errors import Fault, Place, add_fault, suggest
from seismonorm.knowledge.typed_text import parse_value
from seismonorm.knowledge.types import BOOLEAN
from seismonorm.limits import MAX_VALUE_LENGTH
from seismonorm.storage.document import place_of

Entry = dict[str, Any]
# Millimetres: a number if it is exact, and a text such as "~1170" if it was measured on an underlay.
Length = float | str
Reader = Callable[[Any], Any]

_FARTHEST = 1e11
_NUMBER = re.compile(r"(~?)\s*([-+]?(?:\d{1,3}(?:\s\d{3})+|\d+)(?:\.\d+)?(?:e-\d+)?)\s*([^\W\d]*)")
_MILLIMETRES = {"": 1, "mm": 1, "мм": 1, "cm": 10, "см": 10, "m": 1000, "м": 1000}


class Table(NamedTuple):
    """The fields of one kind of entry. A field that holds a list of entries is a table in a list."""

    name: str
    fields: Mapping[str, "Reader | Table | list[Table]"]
    required: tuple[str, ...] = ()


def is_traced(length: Length) -> bool:
    return isinstance(length, str)


def in_metres(length: Length) -> float:
    return (float(length[1:]) if isinstance(length, str) else length) / 1000


def _parts(raw: Any) -> tuple[bool, float, str]:
    if type(raw) in (int, float):
        parts = False, float(raw), ""
    elif isinstance(raw, str) and (found := _NUMBER.fullmatch(raw.strip().replace(",", ".").replace("−", "-"))):
        parts = bool(found[1]), float("".join(found[2].split())), found[3]
    else:
        raise ValueError(f"{str(raw)[:40]!r} is not a number")
    if not abs(parts[1]) < _FARTHEST:
        raise ValueError("the number is too large")
    return parts


def _tidy(value: float, digits: int) -> float:
    value = round(value, digits)
    return int(value) if value == int(value) else value


def length(least: float = -_FARTHEST, most: float = _FARTHEST, *, exact: bool = False) -> Reader:
    def read(raw: Any) -> Length:
        traced, value, unit = _parts(raw)
        if unit not in _MILLIMETRES:
            raise ValueError(f"{unit!r} is not mm, cm or m")
        if not least <= (value := value * _MILLIMETRES[unit]) <= most:
            raise ValueError(f"{value:g} mm is outside {least:g} to {most:.0f} mm; a bare number is in millimetres")
        if traced and exact:
            raise ValueError("this size is typed, not traced, so it takes no ~")
        return f"~{_tidy(value, 1)}" if traced else _tidy(value, 1)

    return read


def number(least: float = -_FARTHEST, most: float = _FARTHEST, *, whole: bool = False) -> Reader:
    def read(raw: Any) -> float:
        traced, value, unit = _parts(raw)
        if traced or unit or (whole and value != int(value)) or not least <= value <= most:
            raise ValueError(f"expected a plain {'whole ' * whole}number from {least:g} to {most:g}")
        return _tidy(value, 4)

    return read


def pair(item: Reader) -> Reader:
    def read(raw: Any) -> list[Any]:
        if not isinstance(raw, list) or len(raw) != 2:
            raise ValueError("expected two numbers, such as [0, 6000]")
        return [item(part) for part in raw]

    return read


def text(raw: Any) -> str:
    if isinstance(raw, dict | list) or len(str(raw)) > 5 * MAX_VALUE_LENGTH or not str(raw).strip():
        raise ValueError("expected a short text")
    return str(raw).strip()


def flag(raw: Any) -> bool:
    return bool(parse_value(raw, BOOLEAN))


def one_of(*names: str) -> Reader:
    def read(raw: Any) -> str:
        if raw not in names:
            raise ValueError(f"expected one of {', '.join(names)}")
        return str(raw)

    return read


class Checked(dict[str, Any]):
    """An entry that remembers its line."""

    place = Place()


def checked(raw: Any, table: Table, place: Place, faults: list[Fault]) -> Checked:
    """The entry with its fields in the table's order. Whatever is wrong is added to `faults`."""
    entry = Checked()
    entry.place = place_of(raw) if any(place_of(raw)) else place
    if not isinstance(raw, dict):
        add_fault(faults, Fault(place, f"{table.name}: expected a mapping with {', '.join(table.fields)}"))
        return entry
    title = f"{table.name} {raw['id']}" if isinstance(raw.get("id"), str) else table.name

    def at(key: str) -> Place:
        return place_of(raw, key) if any(place_of(raw, key)) else place

    for key in raw.keys() - table.fields.keys():
        add_fault(faults, Fault(at(key), f"{title}: unknown key {key!r}{suggest(key, table.fields)}"))
    for key, field in table.fields.items():
        if (value := raw.get(key)) is None:
            if key in table.required:
                add_fault(faults, Fault(entry.place, f"{title}: `{key}` is missing"))
        elif isinstance(field, Table):
            entry[key] = checked(value, field, at(key), faults)
        elif not isinstance(field, list):
            try:
                entry[key] = field(value)
            except ValueError as error:
                add_fault(faults, Fault(at(key), f"{title}: {key}: {error}"))
        elif isinstance(value, list):
            entry[key] = [checked(item, field[0], at(key), faults) for item in value]
        else:
            add_fault(faults, Fault(at(key), f"{title}: {key}: expected a list"))
    return entry


def typed_metres(raw: Any) -> float | None:
    """A size as `elements` states it, if it is one plain length."""
    with suppress(ValueError):
        return in_metres(length(exact=True)(raw))
    return None
