"""The shape of a table: its rows, its keys, and the holes that it must not have."""

import math
import re
from collections.abc import Iterator, Mapping
from itertools import pairwise
from pathlib import Path
from typing import Any, NamedTuple

from seismonorm.errors import Place, suggest
from seismonorm.knowledge.model import Source, Table
from seismonorm.knowledge.registers import Register
from seismonorm.knowledge.typed_text import parse_boolean, parse_value
from seismonorm.knowledge.types import NUMBER, ValueType
from seismonorm.quantities.units import parse_unit
from seismonorm.storage.document import Record, place_of

OTHER = "other"
_BOUND = re.compile(r"(<=|>=|<|>)\s*(.+)")


class Band(NamedTuple):
    """A range of numbers; a single number is a range of no width."""

    low: float = -math.inf
    high: float = math.inf
    has_low: bool = True
    has_high: bool = True


class Key(NamedTuple):
    """The heading of a row or column: names, bands, or neither for `other`."""

    text: str
    names: tuple[Any, ...] = ()
    bands: tuple[Band, ...] = ()


def _spread(rows: Any, depth: int, columns: list[str] | None, place: Place, trail: str) -> Any:
    if isinstance(rows, str):
        # One cell may stand for a whole row, as a merged cell does in print.
        return Source(" ".join(rows.split()), place)
    if depth == 1 and columns and isinstance(rows, list):
        if len(rows) != len(columns):
            raise ValueError(f"row{trail} has {len(rows)} cells for {len(columns)} columns")
        rows = dict(zip(columns, rows, strict=True))
    if rows is None:
        raise ValueError(f"cell{trail} is empty; write forbidden, unlimited or not_stated")
    if not depth or not isinstance(rows, Mapping) or not rows:
        raise ValueError(f"row{trail} is not nested as `by` says")
    places = {key: place_of(rows, key) if isinstance(rows, Record) else place for key in rows}
    return {key: _spread(row, depth - 1, columns, places[key], f"{trail} [{key}]") for key, row in rows.items()}


def read_table(name: str, clause: str, entry: Mapping[str, Any], place: Place, folder: Path) -> Table:
    by = [Source(text, place_of(entry, "by")) for text in entry["by"]]
    unit = entry.get("unit", "")
    parse_unit(unit)
    table = Table(name, clause, entry.get("cite", ""), dict(entry.get("title", {})), unit, by, None, place)
    table.interpretation = dict(entry.get("interpretation", {}))
    if "file" in entry:
        if Path(entry["file"]).name != entry["file"]:
            raise ValueError("`file` must name a file in the same folder")
        table.register = Register.read(
            folder / entry["file"],
            entry.get("columns", ()) if len(by) == 3 else (),
            dash=parse_value(entry["dash"], NUMBER._replace(sign="any")) if "dash" in entry else None,
            asks=entry.get("unlisted") == "ask",
        )
    else:
        table.rows = _spread(entry["rows"], len(by), entry.get("columns"), place_of(entry, "rows"), "")
    return table


def cells(rows: Any, trail: tuple[str, ...] = ()) -> Iterator[tuple[tuple[str, ...], Source]]:
    """Every cell of a table with the keys that lead to it."""
    if isinstance(rows, Source):
        yield trail, rows
    elif rows:
        for key, row in rows.items():
            yield from cells(row, (*trail, key))


def _band(text: str, kind: ValueType) -> Band:
    plain = kind._replace(sign="any", minimum=None, maximum=None, notation=kind.notation.replace("integer", ""))
    if not text.startswith(("<", ">")):
        value = parse_value(text, plain)
        return Band(value, value)
    band = Band()
    for part in text.split(" and "):
        if not (bound := _BOUND.fullmatch(part.strip())):
            raise ValueError(f"{text!r} is not a band such as '> 5 m and <= 10 m'")
        value, closed = parse_value(bound[2], plain), "=" in bound[1]
        band = (
            band._replace(high=value, has_high=closed) if "<" in bound[1] else band._replace(low=value, has_low=closed)
        )
    if band.low >= band.high:
        raise ValueError(f"the band {text!r} is empty")
    return band


def _key(text: str, kind: ValueType) -> Key:
    parts = [part.strip() for part in text.split(",")]
    if text == OTHER and OTHER not in kind.choice_names:
        return Key(text)
    if kind.base == "number":
        return Key(text, bands=tuple(_band(part, kind) for part in parts))
    if kind.base == "boolean":
        return Key(text, names=tuple(map(parse_boolean, parts)))
    for part in parts:
        if part not in kind.choice_names:
            raise ValueError(f"key {part!r} is not {kind.describe()}{suggest(part, kind.choice_names)}")
    return Key(text, names=tuple(parts))


def _check_bands(keys: list[Key], whole: bool, has_other: bool) -> None:
    bands = sorted(((band, key.text) for key in keys for band in key.bands), key=lambda b: (b[0].low, not b[0].has_low))
    for (lower, lower_text), (upper, upper_text) in pairwise(bands):
        touching = math.isclose(lower.high, upper.low, rel_tol=1e-10)
        if (lower.has_high and upper.has_low) if touching else lower.high > upper.low:
            raise ValueError(f"the keys {lower_text!r} and {upper_text!r} overlap")
        joined = touching and (lower.has_high or upper.has_low)
        next_whole = whole and upper.low - lower.high == 1 and lower.has_high and upper.has_low
        both_ranges = lower.low < lower.high and upper.low < upper.high
        if both_ranges and not (joined or next_whole or has_other):
            raise ValueError(f"there is a gap between the keys {lower_text!r} and {upper_text!r}")


def read_keys(texts: list[str], kind: ValueType) -> list[Key]:
    """The keys of one level, with `other` last. Overlaps and holes are refused."""
    if kind.rank or kind.base not in ("number", "choice", "boolean"):
        raise ValueError(f"a table cannot be keyed by {kind.describe()}")
    keys = sorted((_key(text, kind) for text in texts), key=lambda key: not (key.names or key.bands))
    has_other = not (keys[-1].names or keys[-1].bands)
    if kind.base == "number":
        _check_bands(keys, kind.notation == "integer", has_other)
        return keys
    names = [name for key in keys for name in key.names]
    if twice := [name for name in names if names.count(name) > 1]:
        raise ValueError(f"the key {twice[0]!r} stands twice")
    every: list[Any] = [*kind.choice_names] or [True, False]
    if (absent := [name for name in every if name not in names]) and not has_other:
        raise ValueError(f"there is no row for {', '.join(map(str, absent))}; add them, or `other`")
    return keys


def check_rectangular(levels: list[list[Key]]) -> None:
    """Rows that list single numbers must all list the same ones."""
    points = [
        {band.low for key in keys for band in key.bands}
        for keys in levels
        if all(key.bands and all(band.low == band.high for band in key.bands) for key in keys)
    ]
    if points and (absent := set.union(*points) - set.intersection(*points)):
        listed = ", ".join(f"{number:g}" for number in sorted(absent))
        raise ValueError(f"some rows have no cell for {listed}; write forbidden, unlimited or not_stated")
