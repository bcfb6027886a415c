"""Form fields made from the vocabulary's types, and the reading of what was typed in them."""

import json
import re
from collections.abc import Mapping
from itertools import count
from typing import Any, NamedTuple

from seismonorm.facts.base import Element
from seismonorm.inference.audit import Audit, Awaited
from seismonorm.knowledge.typed_text import parse_value
from seismonorm.knowledge.types import TEXT, Text, ValueType, translate
from seismonorm.quantities.units import spell_unit
from seismonorm.reports.wording.show import unit_of
from seismonorm.reports.wording.words import say
from seismonorm.review.answers import NewMember

ONE, ALL, WAS = "fact", "all", "was"
_BARE_NUMBER = re.compile(r"[-+−]?[\d\s.,]*\d([eE][-+]?\d+)?")
_EXAMPLES = {"grade": "M50", "concrete_class": "B15", "slope": "1:2", "bars": "4Ø12"}
_MOST_OPTIONS = 200


class Field(NamedTuple):
    name: str
    # None for a list, which is either declared whole or added to.
    type: ValueType | None
    options: list[tuple[str, str]]
    unit: str = ""
    example: str = ""
    value: str = ""


class Need(NamedTuple):
    """One missing attribute, with a question for each element that lacks it."""

    kind: str
    key: str
    questions: list[Awaited]
    checks: int
    subject: Text


def needs_of(audit: Audit) -> list[Need]:
    """The audit's questions, in their order."""
    return [
        Need(q.kind, q.attribute, [Awaited(fact, q.label, q.type, 0, 0) for fact in q.facts], q.checks, q.subject)
        for q in audit.questions
    ]


def _unit(kind: ValueType) -> str:
    """The unit that a bare number is taken in."""
    return unit_of(kind) if kind.base == "number" and not kind.notation and not kind.rank else ""


def make_field(audit: Audit, scope: str, target: str, key: str, kind: ValueType | None, lang: str) -> Field:
    """`target` is an element's id, or for the scope ALL a kind."""
    name = json.dumps([scope, target, key])
    if kind is None:
        return Field(name, None, [])
    options: list[tuple[str, str]] = []
    if kind.base == "boolean":
        options = [("true", say("yes", lang)), ("false", say("no", lang))]
    elif kind.choices:
        options = [(choice.name, translate(choice.label, lang) or choice.name) for choice in kind.choices]
    elif kind.to and len(peers := audit.facts.by_kind.get(kind.to, [])) <= _MOST_OPTIONS:
        options = [(peer.id, peer.id) for peer in peers]
    if kind.rank:
        sample = [option for option, _ in options[:2]] or [f"{n} {kind.unit}".strip() for n in (1, 2)]
        return Field(name, kind, [], example="; ".join([*sample, "…"]) + (" | …" if kind.rank > 1 else ""))
    return Field(name, kind, options, spell_unit(_unit(kind), lang), _EXAMPLES.get(kind.notation or kind.base, ""))


def stated_field(audit: Audit, element: Element, key: str, lang: str) -> Field | None:
    """A field that holds the value as it was written; None for a nested value, which needs the text editor."""
    field = make_field(audit, ONE, element.id, key, element.kind.attributes[key].type, lang)
    if key not in element.values:
        return field
    value, written = element.values[key], element.record[key]  # type: ignore[index]
    if field.options:
        return field._replace(value=str(value).lower() if isinstance(value, bool) else value)
    if isinstance(written, list) and all(isinstance(item, str) for item in written):
        return field._replace(value="; ".join(written) or "[]")
    return None if isinstance(written, Mapping | list | tuple) else field._replace(value=str(written), unit="")


def typed_values(form: Mapping[str, str]) -> dict[str, tuple[str, str, str, str]]:
    """By field name: scope, target, key and text, for the fields whose value was entered, changed or cleared."""
    typed = {}
    for name, text in form.items():
        try:
            scope, target, key = map(str, json.loads(name)) if name.startswith("[") else ("", "", "")
        except ValueError:
            continue
        if scope in (ONE, ALL) and text.strip() != form.get(WAS + name, "").strip():
            typed[name] = scope, target, key, text.strip()
    return typed


def _answer(text: str, kind: ValueType) -> str | None:
    if not text:
        return None
    if _BARE_NUMBER.fullmatch(text):
        text = f"{text} {_unit(kind)}".strip()
    parse_value(text, kind)
    return text


def _new_member(audit: Audit, owner: Element, key: str) -> NewMember:
    names = (f"{owner.id}-{owner.kind.lists[key]}-{number}" for number in count(1))
    return NewMember(next(name for name in names if name not in audit.facts.by_id))


def read_answers(audit: Audit, form: Mapping[str, str]) -> tuple[dict[tuple[Element, str], Any], dict[str, str]]:
    """The answers to write, and by field name what is wrong with the others."""
    answers: dict[tuple[Element, str], Any] = {}
    errors: dict[str, str] = {}
    asked = {(q.fact.element, q.fact.key): q.type for q in audit.awaited}
    typed = typed_values(form)
    singled = {(target, key) for scope, target, key, _ in typed.values() if scope == ONE}
    for name, (scope, target, key, text) in typed.items():
        if scope == ALL:
            elements = [element for element, wanted in asked if (element.kind.name, wanted) == (target, key)]
        else:
            elements = [audit.facts.by_id[target]] if target in audit.facts.by_id else []
        try:
            if not elements:
                raise ValueError("the file has no such element")
            first = elements[0]
            # What is said of one element wins over what is said of all.
            elements = [element for element in elements if scope == ONE or (element.id, key) not in singled]
            if key in first.kind.lists and text == "add":
                answers |= {(element, key): _new_member(audit, element, key) for element in elements}
            elif key in first.kind.lists:
                for element in elements:
                    own = parse_value(element.record.get("complete") or (), TEXT._replace(rank=1))  # type: ignore[attr-defined]
                    answers[element, "complete"] = list(dict.fromkeys([*answers.get((element, "complete"), own), key]))
            elif kind := first.kind.attributes[key].type if key in first.kind.attributes else asked.get((first, key)):
                answers |= dict.fromkeys(((element, key) for element in elements), _answer(text, kind))
            else:
                raise ValueError(f"a {first.kind.name} has no such key")
        except ValueError as error:
            errors[name] = str(error)
    return answers, errors
