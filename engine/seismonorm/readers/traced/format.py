"""The sections `traced` and `corrections` of a building file. schemas/traced.schema.json says the same."""

import math
import re
from collections.abc import Iterator
from typing import Any

from seismonorm.errors import Fault, InputError, Place, add_fault
from seismonorm.readers.traced import CORRECTIONS, TRACED
from seismonorm.readers.traced.fields import (
    Checked,
    Entry,
    Table,
    checked,
    flag,
    in_metres,
    is_traced,
    length,
    number,
    one_of,
    pair,
    text,
)
from seismonorm.storage.document import place_of

FORMAT = 1
MOST_ELEMENTS = 50_000
MOST_AXES = 200
SHORTEST = 0.02
LONGEST = 2000.0
DRAWN = ("walls", "openings", "columns")
_SPACING = re.compile(r"(?:(\d{1,3})[*x×х])?(\d{2,6}(?:[.,]\d)?)")


def axis_places(spacings: str) -> list[float]:
    """`3600 3*6000` as the place of each axis, in millimetres from the first."""
    places = [0.0]
    for word in re.sub(r"\s*([*x×х])\s*", r"\1", spacings).split():
        if not (found := _SPACING.fullmatch(word)) or not (step := float(found[2].replace(",", "."))):
            raise ValueError(f"{word!r} is not a spacing in millimetres, such as 3600 or 3*6000")
        places += [places[-1] + step * count for count in range(1, int(found[1] or 1) + 1)]
        if len(places) > MOST_AXES:
            raise ValueError(f"there are more than the limit of {MOST_AXES} axes")
    return places


def _spacings(raw: Any) -> str:
    axis_places(text(raw))
    return text(raw)


def _format(raw: Any) -> int:
    if str(raw).strip() != str(FORMAT):
        raise ValueError(f"this release reads format {FORMAT}; a later one needs a later seismonorm")
    return FORMAT


_POINT, _SPOT = pair(length()), pair(number())
_DOUBT, _COUNT = length(0, 100_000, exact=True), number(0, 10**9, whole=True)
_LINE = {"id": text, "from": _POINT, "to": _POINT}
_WALL = Table(
    "wall",
    _LINE
    | {"thickness": length(20, 5000), "offset": length(-5000, 5000, exact=True), "bearing": flag}
    | {"doubt": _DOUBT, "joins": _COUNT, "name": text},
    ("id", "from", "to", "thickness"),
)
_OPENING = Table(
    "opening",
    {"id": text, "wall": text, "at": _POINT, "width": length(50, 50_000)}
    | {"height": length(50, 50_000, exact=True), "doubt": _DOUBT, "name": text},
    ("id", "wall", "at", "width"),
)
_COLUMN = Table(
    "column",
    {"id": text, "at": _POINT, "size": pair(length(20, 5000)), "turn": number(-360, 360), "round": flag}
    | {"doubt": _DOUBT, "name": text},
    ("id", "at", "size"),
)
_SEAM = Table("seam", _LINE | {"width": length(1, 2000, exact=True)}, ("id", "from", "to"))
_CHANGE = Table(
    "change",
    {"id": text, "element": text, "kind": one_of("wall", "opening", "column"), "from": _POINT, "to": _POINT}
    | {"bearing": flag, "remove": flag},
    ("id", "element", "kind", "from", "to"),
)
_DIMENSION = Table(
    "dimension",
    {"from": _SPOT, "to": _SPOT, "length": length(100, 2_000_000, exact=True), "doubt": number(0)},
    ("from", "to", "length"),
)
_UNDERLAY = Table(
    "underlay",
    {"file": text, "page": number(1, 100_000, whole=True), "sha256": text, "resolution": number(0.001, 1000)}
    | {"turn": number(-360, 360), "origin": _SPOT, "doubt": number(0), "dimensions": [_DIMENSION]},
    ("file", "resolution"),
)
_AXES = Table("axes", {"spacings": _spacings, "labels": text}, ("spacings",))
_LISTS = {"walls": [_WALL], "openings": [_OPENING], "columns": [_COLUMN]}
_STOREY = Table(
    "storey",
    {"name": text, "height": length(1000, 100_000, exact=True), "basement": flag, "complete": flag}
    | {"underlay": _UNDERLAY, **_LISTS},
)
_HEAD = {"format": _format, "last_id": _COUNT}
TABLES = {
    TRACED: Table(
        TRACED,
        _HEAD
        | {"complete": flag, "ground": length(-100_000, 100_000, exact=True), "x_axes": _AXES, "y_axes": _AXES}
        | {"seams": [_SEAM], "storeys": [_STOREY]},
        ("format",),
    ),
    CORRECTIONS: Table(
        CORRECTIONS,
        _HEAD
        | {"seams": [_SEAM], "storeys": [Table("storey", {"key": text, "changes": [_CHANGE], **_LISTS}, ("key",))]},
        ("format",),
    ),
}


def point_of(entry: Entry, key: str) -> tuple[float, float]:
    x, y = entry[key]
    return in_metres(x), in_metres(y)


def entries(section: Entry) -> Iterator[Checked]:
    """Everything in it that has an id."""
    yield from section.get("seams", ())
    for storey in section.get("storeys", ()):
        for name in (*DRAWN, "changes"):
            yield from storey.get(name, ())


def has_traced(entry: Entry) -> bool:
    values = (entry.get(key, 0) for key in ("from", "to", "at", "size", "thickness", "width"))
    return any(any(map(is_traced, value)) if isinstance(value, list) else is_traced(value) for value in values)


def _storey_faults(storey: Checked, own_walls_only: bool) -> Iterator[Fault]:
    dimensions = storey.get("underlay", {}).get("dimensions", ())
    for dimension in (item for item in dimensions if item["from"] == item["to"]):
        yield Fault(dimension.place, "dimension: its two points are the same")
    for entry in (entry for name in DRAWN for entry in storey.get(name, ())):
        if not dimensions and not entry.get("doubt") and has_traced(entry):
            yield Fault(entry.place, f"{entry['id']}: a size with ~ needs an underlay with a dimension, or a `doubt`")
    walls = {wall["id"] for wall in storey.get("walls", ())}
    for opening in storey.get("openings", ()) if own_walls_only else ():
        if opening["wall"] not in walls:
            yield Fault(opening.place, f"opening {opening['id']}: this storey has no wall {opening['wall']!r}")


def _faults(section: Checked, name: str) -> Iterator[Fault]:
    seen: set[str] = set()
    for entry in entries(section):
        if entry["id"] in seen:
            yield Fault(entry.place, f"the id {entry['id']!r} is used twice")
        seen.add(entry["id"])
        if "to" in entry and not SHORTEST <= math.dist(point_of(entry, "from"), point_of(entry, "to")) <= LONGEST:
            message = f"must be from {SHORTEST * 1000:g} mm to {LONGEST:g} m long; a bare number is in millimetres"
            yield Fault(entry.place, f"{entry['id']}: {message}")
    if len(seen) > MOST_ELEMENTS:
        yield Fault(section.place, f"{name}: there are more than the limit of {MOST_ELEMENTS:,} elements")
    for axes in (section[key] for key in ("x_axes", "y_axes") if "labels" in section.get(key, ())):
        if len(axes["labels"].split()) != (count := len(axis_places(axes["spacings"]))):
            yield Fault(axes.place, f"axes: these spacings make {count} axes, so give {count} labels")
    above = False
    for storey in section.get("storeys", ()):
        if above and storey.get("basement"):
            yield Fault(storey.place, "storeys go from the lowest up, so a basement comes first")
        above |= not storey.get("basement")
        yield from _storey_faults(storey, name == TRACED)


def section_of(document: Entry, name: str, file: str) -> Checked:
    """The section, checked and with each value in one spelling. Raises InputError."""
    raw, faults = document[name], list[Fault]()
    place = place_of(document, name) if any(place_of(document, name)) else Place(file)
    if isinstance(raw, dict) and str(raw.get("format") or FORMAT).strip() != str(FORMAT):
        raw = {"format": raw["format"]}  # What a later format adds is not the fault.
    section = checked(raw, TABLES[name], place, faults)
    for fault in () if faults else _faults(section, name):
        add_fault(faults, fault)
    if faults:
        raise InputError(faults)
    return section
