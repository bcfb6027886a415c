"""A band of figures that heads a row or a column of a table."""

from seismonorm.knowledge.typed_text import parse_value
from seismonorm.knowledge.types import ValueType
from seismonorm.reports.wording.show import value_text
from seismonorm.reports.wording.words import say


def band_text(text: str, kind: ValueType, lang: str, digits: int = 8) -> str:
    loose = kind._replace(sign="any", minimum=None, maximum=None, notation=kind.notation.replace("integer", ""))
    parts = []
    for part in (part.strip() for part in text.split(" and ")):
        figure = part.lstrip("<>= ")
        unit = figure.partition(" ")[2]
        shown = value_text(parse_value(figure, loose), loose._replace(unit=unit or loose.unit), lang, digits)
        parts.append(part.removesuffix(figure).replace("<=", "≤").replace(">=", "≥") + shown)
    return say("and", lang).join(parts)
