"""The letters that stand for facts in formulas: the norm's own, or else customary ones."""

from itertools import count
from typing import Any

from seismonorm.knowledge.model import Norm
from seismonorm.knowledge.types import ValueType
from seismonorm.quantities.units import parse_unit
from seismonorm.teaching.material import for_norm, material


def notation(norm: Norm) -> dict[str, Any]:
    """What symbols.yaml says of one norm."""
    return for_norm(material("symbols")["norms"], norm) or {}


def given_symbol(norm: Norm, *keys: str) -> str:
    """The symbol under the first of the keys that has one."""
    sources = (notation(norm).get("symbols", {}), material("symbols")["customary"])
    return next((str(source[key]) for source in sources for key in keys if key in source), "")


def letter_for(kind: ValueType) -> str:
    """For a fact with no symbol, by what it measures."""
    letters = material("symbols")["by_unit"]
    key = kind.notation if kind.base == "number" else "other"
    alike = (letter for unit, letter in letters.items() if parse_unit(unit).dimension == kind.dimension)
    return str(material("symbols")["by_notation"].get(key) or next(alike, "x"))


def split(symbol: str) -> tuple[str, str]:
    """The letter and its subscript. A name from a rule file has none, whatever its underscores."""
    letter, _, index = symbol.partition("_")
    return (letter, index) if len(letter) <= 2 and len(index) <= 5 else (symbol, "")


def indexed(symbol: str, index: str) -> str:
    return f"{symbol},{index}" if "_" in symbol else f"{symbol}_{index}"


class Alphabet:
    """Hands out the symbols of one formula, so that no two things share one."""

    def __init__(self) -> None:
        self._given: dict[object, str] = {}

    def take(self, thing: object, wanted: str) -> str:
        if thing not in self._given:
            letter, index = split(wanted)
            spare = (f"{letter}_{index + ',' if index else ''}{number}" for number in count(1))
            first = [wanted, f"{letter}′_{index}" if index else f"{letter}′"]
            taken = set(self._given.values())
            self._given[thing] = next(s for options in (first, spare) for s in options if s not in taken)
        return self._given[thing]
