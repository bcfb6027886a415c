"""Form fields made from the vocabulary's types."""

import json
import re
from collections.abc import Mapping
from typing import NamedTuple

from flask import g

from seismonorm.facts.base import Element, FactBase
from seismonorm.knowledge.typed_text import parse_stated
from seismonorm.knowledge.types import Text, ValueType, translate
from seismonorm.knowledge.vocabulary import Attribute
from seismonorm.quantities.units import spell_unit
from seismonorm.reports.wording.places import Places
from seismonorm.reports.wording.show import capital, sample_of, unit_of, value_text
from seismonorm.web.words import t

# Whom an answer is for: one element; all that are asked; all for which it was not provided; those that are ticked.
ONE, ALL, CLOSED, TICKED = "fact", "all", "closed", "ticked"
# Before a field's name: the value that it was shown with, and its box "not provided".
WAS, WITHHELD = "was", "withheld"
# The answers about a list.
WHOLE, ADD = "complete", "add"
_NUMBER = r"[-+−]?[\d\s.,]*\d([eE][-+]?\d+)?"
_BARE = re.compile(rf"([<>]=|[≤≥])?\s*{_NUMBER}")
_MOST_OPTIONS, _MOST_NUMBERS = 200, 6


class Field(NamedTuple):
    name: str
    # None for a list, which is either declared whole or added to.
    type: ValueType | None
    options: list[tuple[str, str]]
    label: str = ""
    help: str = ""
    unit: str = ""
    example: str = ""
    value: str = ""
    # A value that the drawing proposes is saved even if it is left as it is.
    is_proposed: bool = False


def field_name(scope: str, target: str, key: str) -> str:
    """`target` is an element's id for the scope ONE, and otherwise a kind."""
    return json.dumps([scope, target, key])


def _unit(kind: ValueType) -> str:
    """The unit that a bare number is taken in."""
    return unit_of(kind) if kind.base == "number" and not kind.notation and not kind.rank else ""


def _options(kind: ValueType, facts: FactBase | None) -> list[tuple[str, str]]:
    if kind.base == "boolean":
        return [("true", t("yes")), ("false", t("no"))]
    if kind.choices:
        return [(choice.name, translate(choice.label, g.lang) or choice.name) for choice in kind.choices]
    if kind.meanings:
        return [(str(value), text) for value, text in kind.explained(g.lang).items()]
    if kind.notation == "integer" and kind.minimum is not None and kind.maximum is not None:
        numbers = range(int(kind.minimum), int(kind.maximum) + 1)
        return [(str(n), value_text(float(n), kind, g.lang)) for n in numbers] if len(numbers) <= _MOST_NUMBERS else []
    if kind.to and facts and len(peers := facts.by_kind.get(kind.to, [])) <= _MOST_OPTIONS:
        places = Places(facts, g.lang)
        return [(peer.id, peer.id if kind.rank else places.full(peer, with_id=True)) for peer in peers]
    return []


def make_field(name: str, kind: ValueType, label: Text, help: Text, facts: FactBase | None = None) -> Field:
    options = _options(kind, facts)
    field = Field(name, kind, [], capital(translate(label, g.lang)), translate(help, g.lang))
    if kind.rank:
        sample = [option for option, _ in options[:2]] or [f"{n} {kind.unit}".strip() for n in (1, 2)]
        return field._replace(example="; ".join([*sample, "…"]) + (" | …" if kind.rank > 1 else ""))
    example = sample_of(kind)
    return field._replace(options=options, unit=spell_unit(_unit(kind), g.lang), example=example)


def attribute_field(name: str, attribute: Attribute, facts: FactBase | None = None) -> Field:
    return make_field(name, attribute.type, attribute.label, attribute.help, facts)


def stated_field(facts: FactBase, element: Element, key: str) -> Field | None:
    """A field that holds the value as it was written; None for a nested value, which needs the text editor."""
    field = attribute_field(field_name(ONE, element.id, key), element.kind.attributes[key], facts)
    if key not in element.values:
        return field
    value, written = element.values[key], element.record[key]  # type: ignore[index]
    if field.options and isinstance(value, bool | float | str):
        return field._replace(value=value if isinstance(value, str) else str(value).lower().removesuffix(".0"))
    if isinstance(written, list) and all(isinstance(item, str) for item in written):
        return field._replace(value="; ".join(written) or "[]")
    if isinstance(written, Mapping | list | tuple):
        return None
    return field._replace(value=str(written), options=[], unit="")


def read_value(text: str, kind: ValueType) -> str:
    """The text to write, with the unit that the field showed. Raises ValueError, in the user's language."""
    if _BARE.fullmatch(text):
        text = f"{text} {_unit(kind)}".strip()
    try:
        parse_stated(text, kind)
    except ValueError as error:
        raise ValueError(str(error) if g.lang == "en" else t("bad_value", text[:40], _expected(kind))) from None
    return text


def _expected(kind: ValueType) -> str:
    if kind.rank or kind.base != "number" or kind.notation not in ("", "integer"):
        return t("expect.like", make_field("", kind, {}, {}).example or "—")
    ends = [t(sign, value_text(end, kind, g.lang)) for sign, end in ((">=", kind.minimum), ("<=", kind.maximum)) if end]
    what = t("expect.whole" if kind.notation else "expect.positive" if kind.sign == "positive" else "expect.number")
    return ", ".join(filter(None, (what, spell_unit(_unit(kind), g.lang), *ends)))
