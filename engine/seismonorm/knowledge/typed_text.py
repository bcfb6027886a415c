"""Turns written text into a value of a known type. Every refusal is a ValueError that says why."""

import re
from collections.abc import Mapping
from fractions import Fraction
from typing import Any

from seismonorm.errors import suggest
from seismonorm.knowledge.types import ValueType
from seismonorm.knowledge.unknown import Unknown, gap
from seismonorm.limits import MAX_LIST_ITEMS, MAX_VALUE_LENGTH
from seismonorm.quantities.notation import parse_bars, parse_concrete_class, parse_grade
from seismonorm.quantities.numbers import parse_ratio, refuse_ambiguous, split_number
from seismonorm.quantities.units import parse_unit, si_unit, symbols_of

_BOOLEANS = dict.fromkeys(("true", "yes", "y", "on", "1", "да", "так", "истина", "істина", "есть", "+"), True)
_BOOLEANS |= dict.fromkeys(("false", "no", "n", "off", "0", "нет", "ні", "ложь", "хибність", "немає"), False)
_LOOK_ALIKES = str.maketrans("аеёіорсухкмтвнї’ʼ`", "aeeiopcyxkmtbhi'''")
_POINTS = re.compile(r"(балл?(а|ов|и|ів)?|б\.?|points?)", re.IGNORECASE)
_BOUND = re.compile(r"(<=|>=|≤|≥)\s*(.+)")
_BETWEEN = re.compile(r"([^.].*?)\s*(?:\.{2,3}|…)\s*([^.].*)")
_ANGLES = {"deg", "rad"}


def fold(text: str) -> str:
    """A key that ignores case, ё, Latin look-alikes, and the kind of gap between words."""
    return re.sub(r"[\s_\-–—]+", " ", text.casefold().translate(_LOOK_ALIKES)).strip()


def parse_boolean(text: str) -> bool:
    if (value := _BOOLEANS.get(text.strip().casefold())) is None:
        raise ValueError(f"{text!r} is not yes or no")
    return value


def _choice(text: str, kind: ValueType) -> str:
    names, wanted = kind.choice_names, fold(text)
    if text in names:
        return text
    spellings = {word: c.name for c in kind.choices for word in (*c.label.values(), *c.also)}
    for word, name in (*zip(names, names, strict=True), *spellings.items()):
        if fold(word) == wanted:
            return name
    raise ValueError(f"{text!r} is not one of {', '.join(names)}{suggest(text, [*spellings, *names])}")


def _quantity(text: str, kind: ValueType) -> Fraction:
    is_angle = bool(kind.unit) and bool(_ANGLES & {*symbols_of(kind.unit)})
    if not any(kind.dimension) and not is_angle and (ratio := parse_ratio(text)) is not None:
        return ratio
    number, unit_text, _ = split_number(text)
    if kind.notation == "integer" and _POINTS.fullmatch(unit_text):
        return number
    expected = kind.unit or si_unit(kind.dimension)
    if not unit_text:
        if expected and (number or kind.sign == "positive"):
            raise ValueError(f"{text!r} has no unit; write it as '{text} {expected}', or in the unit that you mean")
        return number
    unit = parse_unit(unit_text, kind.dimension)
    # Angles and percentages are both plain numbers to pint, but one is never the other.
    if unit.dimension != kind.dimension or (kind.unit and is_angle != bool(_ANGLES & {*symbols_of(unit_text)})):
        raise ValueError(
            f"{text!r} has the wrong dimension; "
            + (f"use a unit like {expected}" if expected else "give a plain number")
        )
    if kind.notation == "slope" and _ANGLES & {*symbols_of(unit_text)}:
        raise ValueError(f"{text!r} is an angle; write a slope such as 1:2")
    refuse_ambiguous(text, unit_text)
    return number * unit.factor


def _number(text: str, kind: ValueType) -> float:
    for meant, _, words in kind.meanings:
        if fold(text) == fold(f"{meant} ({words})"):
            return float(meant)
    if kind.notation == "grade":
        value = parse_grade(text)
    elif kind.notation == "concrete_class":
        value = parse_concrete_class(text)
    else:
        exact = _quantity(text, kind)
        if abs(exact) > 10**40:
            raise ValueError(f"{text!r} is too large")
        value = float(exact)
    if kind.notation == "integer" and not value.is_integer():
        raise ValueError(f"{text!r} is not a whole number")
    if kind.sign == "positive" and value <= 0:
        raise ValueError(f"{text!r} must be greater than zero; leave it empty if it is not known")
    if kind.sign == "non_negative" and value < 0:
        raise ValueError(f"{text!r} must not be negative")
    scale = float(parse_unit(kind.unit).factor) if kind.unit else 1
    if kind.minimum is not None and value < kind.minimum:
        raise ValueError(f"{text!r} is below the least possible value, {kind.minimum / scale:g} {kind.unit}".strip())
    if kind.maximum is not None and value > kind.maximum:
        raise ValueError(f"{text!r} is above the greatest possible value, {kind.maximum / scale:g} {kind.unit}".strip())
    return value


def _single(text: str, kind: ValueType) -> Any:
    if kind.base == "text":
        return text
    if len(text) > MAX_VALUE_LENGTH:
        raise ValueError(f"the value is longer than the limit of {MAX_VALUE_LENGTH} characters")
    if kind.base == "boolean":
        return parse_boolean(text)
    if kind.base == "choice":
        return _choice(text, kind)
    return parse_bars(text) if kind.base == "bars" else _number(text, kind)


def _items(raw: Any, kind: ValueType, unit: str) -> tuple[Any, ...]:
    if isinstance(raw, Mapping):
        if set(raw) != {"unit", "values"}:
            raise ValueError("a list with one unit is written as {unit: ..., values: [...]}")
        raw, unit = raw["values"], f" {raw['unit'] or ''}"
    if isinstance(raw, str):
        # In a spreadsheet cell or after --set: rows end with `|`, items with `;`, ids also with a comma.
        separator = r"\|" if kind.rank == 2 else "[;,]" if kind.base != "number" else r";|,\s"
        raw = [
            part for part in re.split(separator, raw.strip().strip("[]"), maxsplit=2 * MAX_LIST_ITEMS) if part.strip()
        ]
    if not isinstance(raw, list | tuple):
        raise ValueError("expected a list")
    if sum(len(row) if isinstance(row, list) else str(row).count(";") + 1 for row in raw) > MAX_LIST_ITEMS:
        raise ValueError(f"the list is longer than the limit of {MAX_LIST_ITEMS:,} items")
    inner = kind._replace(rank=kind.rank - 1)
    items = []
    for position, item in enumerate(raw, 1):
        try:
            if item is None:
                raise ValueError("it is empty")
            items.append(
                _items(item, inner, unit) if inner.rank else parse_value(f"{item}{unit}" if unit else item, inner)
            )
        except ValueError as error:
            raise ValueError(f"item {position}: {error}") from None
    if kind.rank == 2 and len({len(row) for row in items}) > 1:
        raise ValueError("the rows are of unequal length")
    if kind.base == "number" and not items:
        raise ValueError("the list is empty; leave the value out if it is not known")
    if kind.to and len(set(items)) != len(items):
        raise ValueError("an id is listed twice")
    if kind.size is not None and len(items) != kind.size:
        raise ValueError(f"expected {kind.size} items, found {len(items)}")
    return tuple(items)


def parse_value(raw: Any, kind: ValueType) -> Any:
    """The value, with numbers in SI units and lists as tuples."""
    if kind.rank:
        return _items(raw, kind, "")
    if isinstance(raw, Mapping | list | tuple):
        raise ValueError(f"expected {kind.describe()}, not a list or a mapping")
    return _single(str(raw).strip(), kind)


def parse_range(raw: Any, kind: ValueType) -> Unknown | None:
    """A size that is known only within bounds: `<= 455 mm`, `>= 6 m` or `6.2 .. 7.4 m`. None for any other text."""
    if kind.base != "number" or kind.rank or not isinstance(raw, str) or len(raw) > MAX_VALUE_LENGTH:
        return None
    if bound := _BOUND.fullmatch(raw.strip()):
        end = parse_value(bound[2], kind)
        return gap(high=end, given=True) if bound[1] in ("<=", "≤") else gap(low=end, given=True)
    if not (ends := _BETWEEN.fullmatch(raw.strip())):
        return None
    high = parse_value(ends[2], kind)
    is_bare = kind.notation in ("", "integer") and ends[1][-1].isdigit() and not split_number(ends[1])[1]
    low = parse_value(f"{ends[1]} {split_number(ends[2])[1]}" if is_bare else ends[1], kind)
    if low >= high:
        raise ValueError(f"the range {raw!r} must run from the smaller value to the greater")
    return gap(low, high, given=True)


def parse_stated(raw: Any, kind: ValueType) -> Any:
    """What a building file may say of an attribute: its value, or a range."""
    return parse_range(raw, kind) or parse_value(raw, kind)
