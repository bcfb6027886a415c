"""Reads the facts that were typed in a form, and saves them."""

import json
from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import count
from pathlib import Path
from typing import Any, NamedTuple

from flask import flash, g, request
from flask.typing import ResponseReturnValue

from seismonorm.errors import InputError
from seismonorm.facts.base import Element, FactBase
from seismonorm.facts.builder import NOT_PROVIDED_KEY, is_not_provided
from seismonorm.inference.missing import MissingFact
from seismonorm.inference.run import RefusedFactsError
from seismonorm.knowledge.program import Slot
from seismonorm.knowledge.typed_text import parse_value
from seismonorm.knowledge.types import TEXT, ValueType, translate
from seismonorm.messages import localise
from seismonorm.reports.wording.show import capital, element_text
from seismonorm.review.answers import NewMember, with_answers
from seismonorm.review.setting_aside import without_gone
from seismonorm.web.fields import ADD, ALL, CLOSED, ONE, TICKED, WAS, WITHHELD, Field, read_value, stated_field
from seismonorm.web.saving import submit
from seismonorm.web.words import t
from seismonorm.web.workspace import Opened, workspace

Fact = tuple[Element, str]
# Given the facts that were answered: those to close as not provided besides.
Closing = Callable[[set[Fact]], Iterable[Fact]]
_MOST_BLOCKERS = 12


class Typed(NamedTuple):
    scope: str
    target: str
    key: str
    # None for a ticked box "not provided".
    text: str | None


def typed_values(form: Mapping[str, str]) -> dict[str, Typed]:
    """By field name, for the fields whose value was entered, changed or cleared."""
    typed: dict[str, Typed] = {}
    for sent, text in form.items():
        name = sent.removeprefix(WITHHELD)
        try:
            scope, target, key = map(str, json.loads(name)) if name.startswith("[") else ("", "", "")
        except ValueError:
            continue
        if scope not in (ONE, ALL, CLOSED, TICKED):
            continue
        if sent != name:
            typed.setdefault(name, Typed(scope, target, key, None))
        elif text.strip() != form.get(WAS + name, "").strip():
            typed[name] = Typed(scope, target, key, None if is_not_provided(text) else text.strip())
    return typed


def new_member(facts: FactBase, owner: Element, key: str) -> NewMember:
    names = (f"{owner.id}-{owner.kind.lists[key]}-{number}" for number in count(1))
    return NewMember(next(name for name in names if name not in facts.by_id))


def _elements(opened: Opened, facts: FactBase, typed: Typed) -> list[Element]:
    if typed.scope in (ONE, TICKED):
        names = [typed.target] if typed.scope == ONE else request.form.getlist("element")
        found = [facts.by_id[name] for name in dict.fromkeys(names) if name in facts.by_id]
        return [element for element in found if typed.scope == ONE or element.kind.name == typed.target]
    if (audit := opened.audit) is None:
        return []

    def among(wanted: Iterable[MissingFact]) -> list[Element]:
        return [fact.element for fact in wanted if (fact.element.kind.name, fact.key) == (typed.target, typed.key)]

    if typed.scope == CLOSED:
        return among(awaited.fact for awaited in audit.data_requests)
    # A program may answer what is not asked yet.
    return among(f for question in audit.questions for f in question.facts) or among(a.fact for a in audit.awaited)


def _type(opened: Opened, element: Element, key: str) -> ValueType:
    if key in element.kind.attributes:
        return element.kind.attributes[key].type
    for awaited in opened.audit.awaited if opened.audit else ():
        if awaited.fact[:2] == (element, key) and awaited.type:
            return awaited.type
    raise ValueError(t("no_such_fact"))


def _names(element: Element, key: str) -> list[str]:
    return list(parse_value(element.record.get(key) or (), TEXT._replace(rank=1)))  # type: ignore[attr-defined]


class Reply:
    """What a form says: the answers to write, and by field name what is wrong with the others."""

    def __init__(self, opened: Opened, typed: Mapping[str, Typed]) -> None:
        self.answers: dict[Fact, Any] = {}
        self.answered: set[Fact] = set()
        self.withheld: list[Fact] = []
        self.errors: dict[str, str] = {}
        if (facts := opened.facts) is None:
            return
        # What is said of one element wins over what is said of many.
        singled = {(one.target, one.key) for one in typed.values() if one.scope == ONE}
        for name, one in typed.items():
            try:
                if not (elements := _elements(opened, facts, one)):
                    raise ValueError(t("tick_elements" if one.scope == TICKED else "no_such_fact"))
                for element in elements:
                    if one.scope == ONE or (element.id, one.key) not in singled:
                        self._take(opened, facts, element, one)
            except ValueError as error:
                self.errors[name] = localise(str(error), g.lang, by_label=True)

    def _take(self, opened: Opened, facts: FactBase, element: Element, typed: Typed) -> None:
        key, text = typed.key, typed.text
        kind = None if key in element.kind.lists else _type(opened, element, key)
        if text is None:
            self.withheld.append((element, key))
            return
        self.answered.add((element, key))
        if kind:
            self.answers[element, key] = read_value(text, kind) if text else None
        elif text == ADD:
            self.answers[element, key] = new_member(facts, element, key)
        else:
            whole = self.answers.get((element, "complete")) or _names(element, "complete")
            self.answers[element, "complete"] = list(dict.fromkeys([*whole, key]))

    def changes(self) -> dict[Fact, Any]:
        """With each element's list of what is not provided: longer by what is closed, shorter by what is answered."""
        lists = {element: _names(element, NOT_PROVIDED_KEY) for element, _ in (*self.withheld, *self.answered)}
        for element, key in self.withheld:
            lists[element].append(key)
        changes = dict(self.answers)
        for element, names in lists.items():
            left = [name for name in dict.fromkeys(names) if (element, name) not in self.answered]
            if left != _names(element, NOT_PROVIDED_KEY):
                changes[element, NOT_PROVIDED_KEY] = left
        return changes


def _read_on(element: Element, slots: Iterable[Slot], facts: FactBase) -> Iterator[Fact]:
    for slot in slots:
        owner = element.ancestor(slot.kind) if slot.kind in element.kind.lineage else None
        if owner and slot.name and (holder := owner.holder(slot.name, slot.inherited)):
            yield holder, slot.name
        if owner and slot.inner and not slot.name:
            for member in owner.descendants(facts.vocabulary.kinds[slot.home]):
                yield from _read_on(member, slot.inner, facts)


def _blockers(opened: Opened, refusal: RefusedFactsError) -> list[Field]:
    """The earlier answers that a rule refuses together with the new ones, to be mended on the same form."""
    facts, step = opened.facts, refusal.step
    if facts is None or (element := facts.by_id.get(refusal.element.id)) is None:
        return []
    programs = (run.program for run in (opened.audit.runs if opened.audit else ()))
    steps = next((program.needed_by(step) for program in programs if step in program.steps), [step])
    read = dict.fromkeys(fact for each in reversed(steps) for fact in _read_on(element, each.slots, facts))
    fields = ((e, stated_field(facts, e, key)) for e, key in read if key in e.kind.attributes)
    named = [field._replace(label=f"{field.label} ({element_text(e, g.lang)})") for e, field in fields if field]
    return [field for field in named if field.name not in request.form or _was_blocker(field)][:_MOST_BLOCKERS]


def _was_blocker(field: Field) -> bool:
    return field.name in request.form.getlist("blocker")


def save_text(opened: Opened, text: str) -> Path:
    """Piers and bays are measured again when a wall's role changes. Answers on those that go must not stop the save."""
    try:
        workspace().save_building(opened, text)
    except InputError as error:
        text, gone = without_gone(text, error.faults)
        if not gone:
            raise
        workspace().save_building(opened, text)
        flash(t("set_aside", gone))
    return opened.target


def _label(facts: FactBase | None, typed: Typed) -> str:
    element = facts and facts.by_id.get(typed.target)
    kind = element.kind if element else workspace().library.vocabulary.kinds.get(typed.target)
    attribute = kind and kind.attributes.get(typed.key)
    return capital(translate(attribute.label, g.lang)) if attribute else typed.key


def answer(
    opened: Opened,
    show: Callable[..., str],
    then: str,
    closing: Closing | None = None,
    edit: Callable[[str], str] | None = None,
) -> ResponseReturnValue:
    """`edit` makes a further change to the file's text."""
    typed = typed_values(request.form)
    reply, blockers = Reply(opened, typed), list[Field]()

    def save() -> Path:
        if opened.facts is None:
            raise InputError(opened.faults)
        if reply.errors:
            raise InputError("; ".join(f"{_label(opened.facts, typed[n])}: {why}" for n, why in reply.errors.items()))
        reply.withheld += closing(reply.answered) if closing else ()
        if not ((changes := reply.changes()) or edit):
            raise InputError(t("nothing_typed"))
        text = edit(opened.text()) if edit else opened.text()
        try:
            vocabulary = workspace().library.vocabulary
            return save_text(opened, with_answers(text, opened.target, changes, vocabulary) if changes else text)
        except RefusedFactsError as refusal:
            blockers.extend(_blockers(opened, refusal))
            raise

    def again(now: Opened, **more: Any) -> str:
        draft = {name: one.text for name, one in typed.items() if one.text is not None}
        echo = [f"{_label(opened.facts, one)}: {one.text}" for one in typed.values() if one.text]
        return show(now, draft=draft, errors=reply.errors, echo=echo, blockers=blockers, **more)

    return submit(opened, save, again, then)
