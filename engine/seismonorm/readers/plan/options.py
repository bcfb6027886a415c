"""The options that a building file or the command line gives to a drawing reader."""

import fnmatch
import math
import re
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from seismonorm.errors import Fault, InputError, suggest
from seismonorm.readers.text import read_yaml
from seismonorm.storage.document import place_of

PLAN_OPTIONS = ("bearing", "non_bearing", "bearing_thickness", "load_bearing", "materials")
KEEPER = "keeper"  # No file can give it: a function that is handed what a reader finds, for corrections.
METRES = {"mm": 0.001, "cm": 0.01, "m": 1.0, "in": 0.0254, "ft": 0.3048}
_UNIT_WORDS = {"мм": "mm", "см": "cm", "м": "m", "inch": "in", "inches": "in", "feet": "ft"}


class Options:
    """Checks each option as it is asked for, so that an error names the option and its place."""

    def __init__(self, given: Mapping[str, Any], known: Iterable[str], path: Path) -> None:
        self.given, self.path = given, path
        names = sorted([*known, *PLAN_OPTIONS])
        for name in given:
            if name not in names and not (name == KEEPER and callable(given[name])):
                hint = suggest(str(name), names) or f"; the options are {', '.join(names)}"
                raise self.error(name, f"not an option for {path.suffix.lower()} files{hint}")

    def keep(self, name: str, value: object) -> None:
        if keeper := self.given.get(KEEPER):
            keeper(name, value)

    def error(self, name: str, message: str) -> InputError:
        return InputError(f"drawing option `{name}`: {message}", place_of(self.given, name, str(self.path)))

    def texts(self, name: str) -> list[str]:
        value = self.given.get(name)
        values = [] if value is None else value if isinstance(value, list | tuple) else [value]
        if not all(isinstance(item, str | int | float) for item in values):
            raise self.error(name, "expected a name or a list of names")
        return [str(item) for item in values]

    def flags(self, name: str) -> Mapping[str, bool]:
        value = self.given.get(name) or {}
        if not isinstance(value, Mapping) or not all(isinstance(flag, bool) for flag in value.values()):
            raise self.error(name, "list the walls under `bearing` or `non_bearing`")
        return value

    def table(self, name: str) -> Any:
        """What is written in place, or in the YAML file that is named."""
        given = self.given.get(name) or {}
        if isinstance(given, str):
            faults: list[Fault] = []
            given = read_yaml(Path(given), faults)
            if faults:
                raise InputError(faults)
        return given

    def unit(self, name: str) -> str | None:
        if self.given.get(name) is None:
            return None
        word = str(self.given[name]).strip().lower()
        word = _UNIT_WORDS.get(word, word)
        if word not in METRES:
            raise self.error(name, f"{word!r} is not one of {', '.join(METRES)}")
        return word

    def length(self, name: str, *, signed: bool = False) -> float | None:
        """In metres. The unit must be written, since 250 could mean anything."""
        if self.given.get(name) is None:
            return None
        text = str(self.given[name]).strip().replace(",", ".").replace("−", "-")
        found = re.fullmatch(r"([-+]?\d{1,9}(?:\.\d+)?)\s*([^\W\d]+)", text)
        scale = METRES.get(_UNIT_WORDS.get(found[2], found[2])) if found else None
        if not found or scale is None:
            raise self.error(name, f"{text!r} is not a length with its unit, such as '250 mm' or '0.25 m'")
        if not signed and float(found[1]) <= 0:
            raise self.error(name, "must be above zero")
        return float(found[1]) * scale

    def number(self, name: str, text: object) -> float:
        try:
            value = float(str(text))
        except ValueError:
            value = math.nan
        if not math.isfinite(value):
            raise self.error(name, f"{text!r} is not a number")
        return value


def matches(pattern: str, *names: str) -> bool:
    """Whether a name equals the pattern, in any case, or fits its * and ? wildcards."""
    wanted = pattern.casefold()
    return any(name and (name.casefold() == wanted or fnmatch.fnmatchcase(name.casefold(), wanted)) for name in names)
