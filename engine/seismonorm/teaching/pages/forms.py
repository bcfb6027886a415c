"""The inputs of an example as a form, and the case that a filled form describes."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from seismonorm.errors import SeismonormError
from seismonorm.facts.base import Element
from seismonorm.inference.values import Unknown
from seismonorm.knowledge.library import Library
from seismonorm.knowledge.program import Check, Step
from seismonorm.knowledge.typed_text import parse_stated
from seismonorm.knowledge.types import FORBIDDEN, translate
from seismonorm.messages import localise
from seismonorm.quantities.units import spell_unit
from seismonorm.reports.wording.show import unit_of, value_text
from seismonorm.teaching.wording.cases import Case, Input
from seismonorm.teaching.wording.extracts import names_in
from seismonorm.teaching.wording.formulas import EXACT
from seismonorm.teaching.wording.words import tell


class Field(NamedTuple):
    key: str
    label: str
    text: str
    # For a list to choose from: each value with its label.
    options: list[tuple[str, str]]
    # What an empty field means.
    blank: str
    error: str


class Form(NamedTuple):
    # By the element that they describe.
    groups: dict[str, list[Field]]
    # None when the inputs cannot be used.
    case: Case | None
    errors: list[str]


def _text(item: Input, lang: str) -> str:
    if item.value is None or item.value is FORBIDDEN:
        return "" if item.value is None else "forbidden"
    if item.type.rank:
        inner = item.type._replace(rank=item.type.rank - 1)
        return (" | " if inner.rank else "; ").join(_text(item._replace(type=inner, value=v), lang) for v in item.value)
    if item.type.base in ("boolean", "choice"):
        return str(item.value).lower() if isinstance(item.value, bool) else str(item.value)
    # A file, and so a form, takes a category as a number.
    return value_text(item.value, item.type._replace(is_roman=False), lang, EXACT)


def _read_by(case: Case, step: Step, element: Element) -> Iterator[Input | None]:
    """The facts that a step reads, and for each that it could not derive, the facts that would give it."""
    lineage = list(element.lineage())
    stated = {item.name for item in case.stated() if item.element in lineage}
    for slot in step.slots if isinstance(step, Check) else step.slots[1:]:
        if slot.source not in ("stated", "derived") or (step is case.step and slot.name not in names_in(case.rule)):
            continue
        # A fact that holds for all below it is asked for once, where the example states it.
        if slot.name not in stated or (slot.source == "stated" and not slot.inherited):
            yield case.input(element.ancestor(slot.home), slot.name)
        if slot.source == "derived" and step is case.step:
            derivation = case.program.derivations[slot]
            if isinstance(case.evidence.run.outcome(derivation, element).value, Unknown):
                yield from _read_by(case, derivation, element)


def _wanted(case: Case) -> Iterator[Input | None]:
    yield from _read_by(case, case.step, case.element)
    for fact in case.evidence.missing.of(case.step, case.element) if case.outcome.missing else ():
        yield None if fact.is_list else case.input(fact.element, fact.key.rpartition(".")[2])


def _blank(item: Input, lang: str) -> str:
    attribute = item.element.kind.attributes.get(item.name)
    if attribute is None:
        return tell("by_rules", lang)
    if attribute.default is not None:
        return f"{value_text(attribute.default, item.type, lang)}, {tell('by_default', lang)}"
    unit = spell_unit(unit_of(item.type), lang) if item.type.base == "number" else ""
    return ", ".join(filter(None, (tell("missing", lang), unit)))


def _field(item: Input, text: str, lang: str) -> Field:
    options = [(choice.name, translate(choice.label, lang)) for choice in item.type.choices]
    options += [("true", tell("yes", lang)), ("false", tell("no", lang))] if item.type.base == "boolean" else []
    error = ""
    try:
        if text not in ("", _text(item, lang)):
            parse_stated(text, item.type)
    except ValueError as fault:
        error = localise(str(fault), lang, by_label=True)
    label = translate(item.label, lang)
    return Field(item.key, label, text, [] if item.type.rank else options, _blank(item, lang), error)


def fill(library: Library, base: Case, answers: Mapping[str, str], lang: str) -> Form:
    """`answers` is by `element.fact`. A key that names no fact of the example's elements is passed over."""
    inputs = {item.key: item for item in (*base.stated(), *_wanted(base)) if item}
    for key in answers:
        element, _, name = key.rpartition(".")
        if element in base.facts.by_id and (item := base.input(base.facts.by_id[element], name)):
            inputs.setdefault(key, item)
    inputs = {key: item for key, item in inputs.items() if not item.type.to}
    texts = {key: answers.get(key, _text(item, lang)).strip() for key, item in inputs.items()}
    changes = {key: text for key, text in texts.items() if text != _text(inputs[key], lang)}
    case, errors = None, []
    try:
        case = Case(library, base.rule, base.example, changes)
        inputs = {item.key: item for item in _wanted(case) if item and not item.type.to} | inputs
    except SeismonormError as error:
        errors = [localise(fault.message, lang, by_label=True) for fault in error.faults]
    groups: dict[str, list[Field]] = {}
    for owner in base.facts.by_id.values():
        items = [item for item in inputs.values() if item.element.id == owner.id]
        # In an order that does not change as the form is filled.
        items.sort(key=lambda item: translate(item.label, lang))
        if items:
            groups[base.element_name(owner, lang)] = [_field(i, texts.get(i.key, ""), lang) for i in items]
    is_pinned = any(field.error for fields in groups.values() for field in fields)
    return Form(groups, case, [] if is_pinned else errors)
