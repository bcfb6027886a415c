"""Unit spellings. Pint supplies each unit's size and dimension, and is loaded only to fill the cache."""

import re
from fractions import Fraction
from functools import cache, lru_cache
from typing import NamedTuple

from seismonorm.errors import suggest
from seismonorm.storage.cache import cached

# Exponents of length, mass, time and temperature.
Dimension = tuple[float, float, float, float]
DIMENSIONLESS: Dimension = (0, 0, 0, 0)


class Unit(NamedTuple):
    factor: Fraction
    dimension: Dimension


# symbol: (pint's name, Russian symbol, Ukrainian symbol, other spellings). A closed list, because pint
# would gladly read a stray `M` as molar and `nm` as a pier's width.
WORDS: dict[str, tuple[str, ...]] = {
    "mm": ("millimeter", "мм", "мм", "millimetre", "millimetres", "millimeters"),
    "cm": ("centimeter", "см", "см", "centimetre", "centimetres", "centimeters"),
    "dm": ("decimeter", "дм", "дм"),
    "m": ("meter", "м", "м", "metre", "metres", "meters", "метр", "метра", "метров", "метри", "метрів"),
    "km": ("kilometer", "км", "км"),
    "inch": ("inch", "дюйм", "дюйм", "in", "inches"),
    "ft": ("foot", "фут", "фут", "feet"),
    "ha": ("hectare", "га", "га"),
    "l": ("liter", "л", "л", "litre"),
    "s": ("second", "с", "с", "sec", "сек"),
    "min": ("minute", "мин", "хв"),
    "h": ("hour", "ч", "год", "hours", "час"),
    "day": ("day", "сут", "діб", "days", "суток", "дней", "днів"),
    "month": ("month", "мес", "міс", "months"),
    "year": ("year", "лет", "років", "years", "года", "рік", "роки"),
    "Hz": ("hertz", "Гц", "Гц"),
    "gram": ("gram", "г", "г"),
    "kg": ("kilogram", "кг", "кг"),
    "t": ("tonne", "т", "т"),
    "g": ("standard_gravity", "g", "g"),
    "N": ("newton", "Н", "Н"),
    "kN": ("kilonewton", "кН", "кН"),
    "MN": ("meganewton", "МН", "МН"),
    "kgf": ("kilogram_force", "кгс", "кгс"),
    "tf": ("force_metric_ton", "тс", "тс"),
    "Pa": ("pascal", "Па", "Па"),
    "kPa": ("kilopascal", "кПа", "кПа"),
    "MPa": ("megapascal", "МПа", "МПа"),
    "GPa": ("gigapascal", "ГПа", "ГПа"),
    "bar": ("bar", "бар", "бар"),
    "at": ("technical_atmosphere", "ати", "ат"),
    "atm": ("atmosphere", "атм", "атм"),
    "psi": ("psi", "psi", "psi"),
    "J": ("joule", "Дж", "Дж"),
    "kJ": ("kilojoule", "кДж", "кДж"),
    "W": ("watt", "Вт", "Вт"),
    "kW": ("kilowatt", "кВт", "кВт"),
    "MW": ("megawatt", "МВт", "МВт"),
    "rad": ("radian", "рад", "рад"),
    "deg": ("degree", "°", "°", "град", "degrees"),
    # Temperatures are only ever compared, so they stay in degrees Celsius.
    "degC": ("delta_degC", "°C", "°C", "°С", "℃"),
    "%": ("percent", "%", "%"),
    "permille": ("permille", "‰", "‰"),
}
_SYMBOLS = {spelling.casefold(): symbol for symbol, spellings in WORDS.items() for spelling in (symbol, *spellings)}
# Drawings of the time write кг/см² and т for forces.
_FORCE_OF_MASS = {"kg": "kgf", "t": "tf"}
_SUPERSCRIPTS = str.maketrans("⁻¹²³⁴", "-1234")
_TERM = re.compile(r"\s*([*/·⋅∙×]?)\s*((?:[^\W\d_]|[°%‰℃])+)\.?(?:(?:\^|\*\*)?(-?\d))?")
_COMPOUNDS = {"кнм": "kN*m", "knm": "kN*m", "тсм": "tf*m", "тм": "tf*m", "g/cm3": "gram/cm3"}


def _ask_pint() -> dict[str, Unit]:
    import pint

    registry: pint.UnitRegistry[float] = pint.UnitRegistry()
    units = {}
    for symbol, (name, *_) in WORDS.items():
        base = registry.Quantity(1.0, name).to_base_units()
        length, mass, time, heat = (base.dimensionality[f"[{d}]"] for d in ("length", "mass", "time", "temperature"))
        # Fifteen digits drop the binary noise, so that 70 cm and 0.7 m are the same number.
        units[symbol] = Unit(Fraction(f"{base.magnitude:.15g}"), (length, mass, time, heat))  # type: ignore[arg-type]
    return units


@cache
def _units() -> dict[str, Unit]:
    return cached("units", b"", _ask_pint)


def combine(first: Dimension, second: Dimension, power: float = 1) -> Dimension:
    """The dimension of first × second ^ power."""
    a, b, c, d = (round(x + y * power, 6) for x, y in zip(first, second, strict=True))
    return a, b, c, d


def _terms(text: str) -> list[tuple[str, int]]:
    text = text.translate(_SUPERSCRIPTS).strip()
    text = _COMPOUNDS.get(text.casefold(), text)
    if square := re.fullmatch(r"(кв|куб)\.?\s*(\w+)\.?", text):
        text = square[2] + ("2" if square[1] == "кв" else "3")
    terms, at = [], 1 if text.startswith("1/") else 0
    while at < len(text):
        term = _TERM.match(text, at)
        if not term:
            raise ValueError(f"{text!r} is not a unit")
        if (symbol := _SYMBOLS.get(term[2].casefold())) is None:
            raise ValueError(f"unknown unit {term[2]!r}{suggest(term[2], _SYMBOLS)}")
        terms.append((symbol, int(term[3] or 1) * (-1 if term[1] == "/" else 1)))
        at = term.end()
    return terms


def _product(terms: list[tuple[str, int]]) -> Unit:
    factor, dimension = Fraction(1), DIMENSIONLESS
    for symbol, power in terms:
        unit = _units()[symbol]
        factor, dimension = factor * unit.factor**power, combine(dimension, unit.dimension, power)
    return Unit(factor, dimension)


@lru_cache(maxsize=1024)
def parse_unit(text: str, wanted: Dimension | None = None) -> Unit:
    """Read a unit in Latin or Cyrillic letters. Where a force is `wanted`, kg and t mean kgf and tf."""
    terms = _terms(text)
    unit = _product(terms)
    if wanted is not None and unit.dimension != wanted:
        as_force = _product([(_FORCE_OF_MASS.get(symbol, symbol), power) for symbol, power in terms])
        if as_force.dimension == wanted:
            return as_force
    return unit


def symbols_of(text: str) -> tuple[str, ...]:
    return tuple(symbol for symbol, _ in _terms(text))


@lru_cache(maxsize=1024)
def spell_unit(text: str, lang: str) -> str:
    """A unit as a reader of the language expects to see it."""
    spelled = ""
    for symbol, power in _terms(text):
        column = {"ru": 1, "uk": 2}.get(lang, 1 if symbol in ("deg", "degC", "permille") else 0)
        joint = ("/" if spelled else "1/") if power < 0 else "·" if spelled else ""
        spelled += joint + (WORDS[symbol][column] if column else symbol)
        spelled += {1: "", 2: "²", 3: "³", 4: "⁴"}.get(abs(power), f"^{abs(power)}")
    return spelled


_NAMED = {(1, 1, -2, 0): "N", (-1, 1, -2, 0): "Pa", (2, 1, -2, 0): "N*m", (0, 1, -2, 0): "N/m", (-2, 1, -2, 0): "N/m3"}


def si_unit(dimension: Dimension) -> str:
    """The SI unit of a dimension, in a spelling that `parse_unit` reads when the exponents are whole."""
    if named := _NAMED.get(dimension):  # type: ignore[arg-type]
        return named
    powers = list(zip(("m", "kg", "s", "degC"), dimension, strict=True))
    above = "*".join(name + (f"{power:g}" if power != 1 else "") for name, power in powers if power > 0)
    below = "".join(f"/{name}" + (f"{-power:g}" if power != -1 else "") for name, power in powers if power < 0)
    return (above or ("1" if below else "")) + below
