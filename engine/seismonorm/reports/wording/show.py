"""Values, citations and names as a reader of the language expects to see them."""

import math
from typing import Any

from seismonorm.facts.base import Element
from seismonorm.inference.values import FORBIDDEN, Unknown, close
from seismonorm.knowledge.model import Norm, Rule
from seismonorm.knowledge.types import Text, ValueType, translate
from seismonorm.quantities.units import parse_unit, si_unit, spell_unit
from seismonorm.reports.wording.citations import citation as citation
from seismonorm.reports.wording.words import say

_LONGEST_LIST = 12
_ROMAN = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X")
_TINY = 1e-20
_MARKS = {"grade": ("M", "М"), "concrete_class": ("B", "В")}


def number(value: float, lang: str, digits: int = 4) -> str:
    """`digits` significant digits, but never fewer than the whole part has."""
    decimals = max(digits - 1 - math.floor(math.log10(abs(value))), 0) if value else 0
    text = f"{value:,.{decimals}f}" if abs(value) >= 10_000 else f"{value:.{decimals}f}"
    text = (text.rstrip("0").rstrip(".") if decimals else text).replace(",", " ")
    return text if lang == "en" else text.replace(".", ",")


def sample_of(kind: ValueType) -> str:
    """How a value is written, for the types that have a notation of their own."""
    return {"grade": "M50", "concrete_class": "B15", "slope": "1:2", "bars": "4Ø12"}.get(kind.notation or kind.base, "")


def unit_of(kind: ValueType) -> str:
    """The unit that numbers of the type are shown in."""
    return kind.unit or (si_unit(kind.dimension) if all(float(p).is_integer() for p in kind.dimension) else "")


def in_unit(value: float, kind: ValueType) -> float:
    return value / float(parse_unit(unit_of(kind)).factor)


def _quantity(value: float, kind: ValueType, lang: str, digits: int) -> str:
    if math.isinf(value):
        return say("unlimited" if value > 0 else "none", lang)
    if kind.is_roman and value in range(1, len(_ROMAN) + 1):
        return _ROMAN[int(value) - 1]
    if kind.notation in _MARKS:
        return _MARKS[kind.notation][lang != "en"] + number(value, lang, digits)
    if kind.notation == "slope" and value > 0:
        return f"1:{number(1 / value, lang, digits)}"
    unit = spell_unit(unit_of(kind), lang)
    return f"{number(in_unit(value, kind), lang, digits)}{'' if unit == '°' else ' '}{unit}".rstrip()


def value_text(value: Any, kind: ValueType, lang: str, digits: int = 4) -> str:
    if value is FORBIDDEN:
        return say("forbidden", lang)
    if isinstance(value, Unknown) and value.options and all(not isinstance(o, Unknown) for o in value.options):
        ordered = sorted(value.options, key=lambda option: option if isinstance(option, float) else math.inf)
        return say("or", lang).join(value_text(option, kind, lang, digits) for option in ordered)
    if isinstance(value, Unknown) and not kind.rank and value.is_bounded:
        # That a size is above zero goes without saying.
        ends = [(sign, end) for sign, end in ((">=", value.low), ("<=", value.high)) if _TINY < abs(end) < math.inf]
        shown = [_quantity(end, kind, lang, digits) for _, end in ends]
        return say("between" if len(ends) > 1 else ends[0][0], lang, *shown) if ends else "?"
    if value is None or isinstance(value, Unknown):
        return "?"
    if kind.rank:
        items = [value_text(item, kind._replace(rank=kind.rank - 1), lang, digits) for item in value[:_LONGEST_LIST]]
        items += [say("more", lang, len(value) - _LONGEST_LIST)] if len(value) > _LONGEST_LIST else []
        return f"[{'; '.join(items)}]"
    if isinstance(value, bool):
        return say("yes" if value else "no", lang)
    if kind.base == "bars":
        return " + ".join(f"{count}Ø{number(diameter * 1000, lang)}" for count, diameter in value) or say("no", lang)
    if isinstance(value, str):
        return next((translate(choice.label, lang) for choice in kind.choices if choice.name == value), value)
    return _quantity(value, kind, lang, digits)


def digits_to_tell(a: Any, b: Any, kind: ValueType) -> int:
    """Enough digits that a value just beyond its limit does not look equal to it."""
    if not (isinstance(a, float) and isinstance(b, float)) or close(a, b):
        return 4
    return next((d for d in range(4, 12) if _quantity(a, kind, "en", d) != _quantity(b, kind, "en", d)), 12)


def clause_name(clause: str, lang: str) -> str:
    """A part that has no clause number is filed as `intro`, as `app.1` or under its letter."""
    if clause == "intro":
        return say("introduction", lang)
    if clause.startswith("app.") or (len(clause) == 1 and clause.isalpha()):
        return say("appendix", lang, clause.removeprefix("app."))
    return say("clause", lang, clause)


def clause_number(rule: Rule, lang: str) -> str:
    """Such as "clause 4". A rule of the common layer has no clause to cite."""
    if rule.is_common:
        return say("common_layer", lang)
    return clause_name(rule.clause, lang)


def _cite(rule: Rule, lang: str) -> str:
    tables = dict.fromkeys(t.cite for t in rule.tables.values() if t.cite and t.clause == rule.clause)
    return "" if rule.is_common else citation(rule.cite or "; ".join(tables), lang)


def clause_reference(rule: Rule, lang: str) -> str:
    """Such as "clause 4, table 5", to stand in brackets."""
    return ", ".join(filter(None, (clause_number(rule, lang), _cite(rule, lang))))


def clause_text(norm: Norm, rule: Rule, lang: str) -> str:
    """Such as "СН 1-23, clause 4 (table 5)"."""
    return f"{norm.designation}, {clause_number(rule, lang)}" + (f" ({cite})" if (cite := _cite(rule, lang)) else "")


def edition_text(designation: str, edition: Text, standing: Text, lang: str) -> str:
    year = translate(edition, lang)
    return f"{designation}{f' ({year})' if year else ''}. {translate(standing, lang)}".rstrip()


def norm_text(norm: Norm, lang: str) -> str:
    return edition_text(norm.designation, norm.edition, norm.standing, lang)


def id_text(element: Element, lang: str) -> str:
    """In quotes where it would run on from its kind's label: after a long label, or when it is plain words itself."""
    is_words = " " in element.id or (element.id.isalpha() and element.id[1:].islower())
    is_long = translate(element.kind.label, lang).count(" ") > 1
    return say("quoted", lang, element.id) if is_words or is_long else element.id


def element_text(element: Element, lang: str) -> str:
    """Such as "pier P2". The site has no id worth showing."""
    label = translate(element.kind.label, lang)
    return f"{label} {id_text(element, lang)}" if element.parent else label


def named_text(element: Element, lang: str) -> str:
    """With the name that the drawing or the file gives it, such as "storey S1 (Ground floor)"."""
    name = element.values.get("name", element.id)
    repeated = name == element.id or (element.parent and name == element.parent.values.get("name"))
    return element_text(element, lang) + ("" if repeated else f" ({name})")


def location_text(element: Element) -> str:
    """The ids of the elements that it stands in, from the top."""
    return " / ".join(reversed([above.id for above in element.lineage() if above.parent][1:]))


def capital(text: str) -> str:
    """A Greek letter is a symbol, and keeps its case."""
    return text if "α" <= text[:1] <= "ω" else text[:1].upper() + text[1:]


def capped(names: list[str], most: int | None, lang: str, joint: str = ", ") -> str:
    if most is None or len(names) <= most:
        return joint.join(names)
    return f"{joint.join(names[:most])} {say('more', lang, len(names) - most)}"
