"""Keeps text safe and readable on any console."""

import codecs
import re
import unicodedata

# Control characters and the marks that reorder text: with them, an id could repaint the report.
_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff]")
_CYRILLIC = "абвгґдеєёжзиіїйклмнопрстуфхцчшщъыьэюя"
_LATIN = "a b v g g d e ye yo zh z i i yi y k l m n o p r s t u f kh ts ch sh shch ' y ' e yu ya"
_PLAIN = dict(zip(_CYRILLIC, _LATIN.split(), strict=True))
_PLAIN |= {letter.upper(): latin.capitalize() for letter, latin in _PLAIN.items()}
_PLAIN |= {"≥": ">=", "≤": "<=", "≠": "!=", "→": "->", "×": "x", "·": "*", "Ø": "d", "−": "-", "–": "-", "—": "-"}
_PLAIN |= {
    "│": "|",
    "├": "|",
    "└": "`",
    "─": "-",
    "▸": ">",
    "“": '"',
    "”": '"',
    "←": "<-",
    "«": '"',
    "»": '"',
    "β": "beta",
    "η": "eta",
    "°": "deg",
}


def printable(line: str) -> str:
    """One line, with every control character spelt out."""
    return _CONTROLS.sub(lambda match: ascii(match[0])[1:-1], line)


def _plain(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    lacking = error.object[error.start : error.end]
    spelt = (
        _PLAIN.get(c) or unicodedata.normalize("NFKD", c).encode("ascii", "ignore").decode() or "?" for c in lacking
    )
    return "".join(spelt), error.end


codecs.register_error("seismonorm.plain", _plain)
