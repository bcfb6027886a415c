"""The marks of the trade: grades, concrete classes and sets of bars."""

import math
import re

from seismonorm.quantities.numbers import split_number

# Groups of (count, diameter in metres).
Bars = tuple[tuple[int, float], ...]

_DECIMAL = r"\d+(?:[.,]\d+)?"
_GRADE = re.compile(rf"[mм]?[\s-]*({_DECIMAL})", re.IGNORECASE)
_CLASS = re.compile(rf"(?:[bв][\s-]*|[cс]\s*{_DECIMAL}\s*/\s*)?({_DECIMAL})", re.IGNORECASE)
_NO_BARS = ("none", "no", "0", "нет", "немає", "ні")
_BARS = re.compile(
    rf"(\d+)\s*(?:[x×х*]?\s*[dдøØ⌀∅ф]|[x×х*])\s*({_DECIMAL})\s*(?:mm|мм)?(?:\s*[aа]-?(?:\d{{3}}[cс]?|[ivі]+))?",
    re.IGNORECASE,
)


def _marked(pattern: re.Pattern[str], text: str, what: str) -> float:
    match = pattern.fullmatch(text.strip())
    if not match:
        raise ValueError(f"{text!r} is not {what}")
    return float(split_number(match[1]).number)


def parse_grade(text: str) -> float:
    return _marked(_GRADE, text, "a grade such as M50")


def parse_concrete_class(text: str) -> float:
    """The cube strength in MPa: 15 for both B15 and C12/15."""
    strength = _marked(_CLASS, text, "a concrete class such as B15 or C12/15")
    if strength > 120:
        raise ValueError(f"{text!r} is too high for a class such as B15; it looks like a grade")
    return strength


def parse_bars(text: str) -> Bars:
    if text.strip().casefold() in _NO_BARS:
        return ()
    groups = []
    for part in text.split("+"):
        match = _BARS.fullmatch(part.strip())
        if not match:
            raise ValueError(f"{text!r} is not a set of bars such as 4d12 or 4Ø12 + 2Ø10, or none")
        count, millimetres = int(match[1]), split_number(match[2]).number
        if not 0 < count < 100_000 or not 0 < millimetres <= 100:
            raise ValueError(f"{text!r} needs at least one bar, with a diameter of up to 100 mm")
        groups.append((count, float(millimetres / 1000)))
    return tuple(sorted(groups, key=lambda group: -group[1]))


def bar_area(bars: Bars) -> float:
    return math.fsum(count * math.pi * diameter**2 / 4 for count, diameter in bars)
