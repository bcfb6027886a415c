"""Numbers with decimal commas and digit groups, read exactly.

Pint never sees the number: it reads `0,9 m` as 0 m and `1 200 mm` as 200 mm.
"""

import re
from fractions import Fraction
from typing import NamedTuple

from seismonorm.quantities.units import symbols_of

_NUMBER = re.compile(
    r"""\s*(?P<sign>[-+−–]?)\s*
    (?: (?P<english>[1-9]\d{0,2}(?:(?:,\d{3})+\.\d+|(?:,\d{3}){2,}))
      | (?P<german>[1-9]\d{0,2}(?:(?:\.\d{3})+,\d+|(?:\.\d{3}){2,}))
      | (?P<plain>(?:[1-9]\d{0,2}(?:[\s'’_]\d{3}(?!\d))+|\d+)(?:[.,]\d*)?|[.,]\d+) )
    (?:[eEеЕ](?P<exponent>[-+]?\d{1,2})(?!\d))?""",
    re.VERBOSE,
)
_MAYBE_GROUPED = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")
# Nobody gives these units to three decimals, and a thousand of them is an everyday amount.
_SMALL_UNITS = {",": {"mm", "cm", "kg", "kgf", "N", "Pa"}, ".": {"mm"}}


class Written(NamedTuple):
    """A number, the text after it, and the size of its last digit."""

    number: Fraction
    rest: str
    step: Fraction


def split_number(text: str) -> Written:
    match = _NUMBER.match(text)
    if not match:
        raise ValueError(f"{text!r} does not start with a number")
    if match["english"]:
        digits = match["english"].replace(",", "")
    elif match["german"]:
        digits = match["german"].replace(".", "").replace(",", ".")
    else:
        digits = re.sub(r"[\s'’_]", "", match["plain"]).replace(",", ".")
    rest = text[match.end() :].strip()
    if re.match(r"[\d.,]", rest) and not rest.startswith("1/"):
        raise ValueError(f"{text!r} is not one number")
    whole, _, decimals = digits.partition(".")
    step = Fraction(10) ** (int(match["exponent"] or 0) - len(decimals))
    number = int(whole + decimals) * step
    if abs(number) > 10**30:
        raise ValueError(f"{text!r} is too large")
    return Written(-number if match["sign"] not in ("", "+") else number, rest, step)


def refuse_ambiguous(text: str, unit: str) -> None:
    """`1,200 mm` is 1.2 mm to one reader and 1200 mm to another."""
    match = _NUMBER.match(text)
    doubt = _MAYBE_GROUPED.fullmatch(match["plain"] or "") if match and not match["exponent"] else None
    if doubt and len(symbols := symbols_of(unit)) == 1 and symbols[0] in _SMALL_UNITS[doubt[1]]:
        whole, decimal = doubt[0].replace(doubt[1], ""), float(doubt[0].replace(",", "."))
        raise ValueError(f"{text!r} is ambiguous: write '{whole} {unit}', or {decimal:g} with fewer decimals")


def parse_ratio(text: str) -> Fraction | None:
    """`1:2` or `1/2`, or None when the text is no ratio."""
    parts = re.split(r"[:/]", text)
    if len(parts) != 2:
        return None
    top, bottom = split_number(parts[0]), split_number(parts[1])
    if top.rest or bottom.rest or not bottom.number:
        raise ValueError(f"{text!r} is not a ratio such as 1:2")
    return top.number / bottom.number
