"""The places for figures in a rule's `defect` and `remedy`."""

import re
from collections.abc import Mapping

from seismonorm.knowledge.types import Text

NAMES = ("actual", "limit")
_NAME = re.compile(r"\{([^{}]*)\}")
# Words in square brackets go together with the figures among them.
_PART = re.compile(r"\[([^][]*\{[^][]*)\]|\{[^{}]*\}")


def checked(key: str, text: Mapping[str, str]) -> Text:
    """The text on one line and without its full stop. Raises ValueError if it could not be filled in."""
    for wording in text.values():
        for name in (name for name in _NAME.findall(wording) if name not in NAMES):
            raise ValueError(f"`{key}` has no figure {{{name}}}; use {{actual}} or {{limit}}")
        if set("[]{}") & set(_PART.sub("", wording)):
            raise ValueError(f"`{key}` has a stray bracket; square brackets must hold {{actual}} or {{limit}}")
    return {lang: " ".join(wording.split()).removesuffix(".") for lang, wording in text.items()}


def names_in(wording: str) -> set[str]:
    return set(_NAME.findall(wording))


def fill(wording: str, figures: Mapping[str, str]) -> str:
    """A figure that is not given is left out, with the words that share its brackets."""

    def part(match: re.Match[str]) -> str:
        words = match[1] or match[0]
        return _NAME.sub(lambda name: figures[name[1]], words) if names_in(words) <= figures.keys() else ""

    return re.sub(r" +(?=[ ,;:.)]|$)", "", _PART.sub(part, wording)).strip()
