"""What a cell's number format adds to its number: a unit, or a percent sign."""

import re
from functools import lru_cache

from seismonorm.quantities.units import parse_unit

# Quoted text, an escaped letter, a colour or locale in brackets, padding, or any other character.
_TOKEN = re.compile(r'"[^"]*"|\\.|\[[^\]]*\]|[_*].|General|.', re.IGNORECASE | re.DOTALL)


def shown(value: float, number_format: str) -> str:
    """All of the number's digits, with the unit that the cell shows. A ValueError says why there is no telling."""
    factor, unit = _meaning(number_format)
    return f"{value * factor:.15g} {unit}".rstrip()


@lru_cache(maxsize=256)
def _meaning(number_format: str) -> tuple[int, str]:
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(number_format):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    meanings = [meaning for section in sections[:3] if (meaning := _section(section))]
    if len({meaning for meaning in meanings if meaning[1]}) > 1:
        raise ValueError(f"the cell's format {number_format} changes the unit with the value; type the unit instead")
    return meanings[0] if meanings else (1, "")


def _section(tokens: list[str]) -> tuple[int, str] | None:
    digits = [index for index, token in enumerate(tokens) if token in ("0", "#", "?") or token.lower() == "general"]
    if not digits:
        return None
    if "%" in tokens:
        return 100, "%"
    after = tokens[digits[-1] + 1 :]
    if after[:1] == [","]:
        raise ValueError("the cell's format shows the number in thousands; format it as General and check the value")
    unit = "".join(map(_literal, after)).strip(" \xa0.)")
    try:
        parse_unit(unit)
    except ValueError:
        return 1, ""  # A word such as "pcs".
    return 1, unit


def _literal(token: str) -> str:
    if token[0] == "[" and len(token) > 1:
        return token[2:-1].partition("-")[0] if token[1] == "$" else ""  # A unit may pose as a currency.
    return token[1:-1] if token[0] == '"' else token[1:] if token[0] == "\\" else "" if token[0] in "_*" else token
