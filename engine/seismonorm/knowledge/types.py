"""The types of values, shared by attributes, derived facts and expressions."""

from typing import NamedTuple

from seismonorm.quantities.units import DIMENSIONLESS, Dimension, si_unit

# One text in several languages, by language code.
Text = dict[str, str]
LANGUAGES = ("en", "ru", "uk")
_FALLBACK = {"ru": ("ru", "uk", "en"), "uk": ("uk", "ru", "en")}


def translate(text: Text, lang: str) -> str:
    """The text in `lang`, or in the nearest language that it has."""
    return next((text[code] for code in _FALLBACK.get(lang, LANGUAGES) if code in text), "")


class Forbidden:
    """A dash in a table."""

    def __repr__(self) -> str:
        return "forbidden"

    def __reduce__(self) -> str:
        return "FORBIDDEN"


FORBIDDEN = Forbidden()


class Choice(NamedTuple):
    name: str
    label: Text
    also: tuple[str, ...] = ()


class ValueType(NamedTuple):
    # number, boolean, choice, text, bars, or "any" for a literal that fits every type.
    base: str
    dimension: Dimension = DIMENSIONLESS
    # 0 for one value, 1 for a list, 2 for a matrix.
    rank: int = 0
    # How a number is written and shown: a unit, or one of integer, grade, concrete_class and slope.
    unit: str = ""
    notation: str = ""
    sign: str = "any"
    minimum: float | None = None
    maximum: float | None = None
    choices: tuple[Choice, ...] = ()
    # For ids: the kind of element that they point to, and how many there must be.
    to: str = ""
    size: int | None = None
    # The choices that came after the pack that sees this type. A building may state them all the same.
    later_choices: tuple[str, ...] = ()
    # Whether an integer is shown as I, II, III.
    is_roman: bool = False
    # What the values of an integer stand for, as (value, language, words). Not a dict, since types are hashed.
    meanings: tuple[tuple[int, str, str], ...] = ()

    @property
    def choice_names(self) -> list[str]:
        return [choice.name for choice in self.choices]

    def explained(self, lang: str) -> dict[int, str]:
        """Each value that has a meaning, as a list of options shows it: "4 (temporary)"."""
        texts: dict[int, dict[str, str]] = {}
        for value, code, words in self.meanings:
            texts.setdefault(value, {})[code] = words
        return {value: f"{value} ({translate(text, lang)})" for value, text in texts.items()}

    def describe(self) -> str:
        if self.base == "number":
            single = f"a quantity in {si_unit(self.dimension)}" if any(self.dimension) else "a plain number"
        elif self == UNLIMITED:
            single = "unlimited"
        elif self.base == "choice":
            single = f"one of {', '.join(self.choice_names)}"
        else:
            single = {"boolean": "a yes or no", "bars": "a set of bars", "text": "a text"}.get(self.base, "any value")
        return ("", "a list, each item ", "a matrix, each item ")[min(self.rank, 2)] + single


ANY = ValueType("any")
# Fits a single number of any dimension, and nothing else.
UNLIMITED = ValueType("any", sign="positive")
BOOLEAN = ValueType("boolean")
NUMBER = ValueType("number")
COUNT = ValueType("number", notation="integer", sign="non_negative")
TEXT = ValueType("text")
