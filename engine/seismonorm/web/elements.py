"""The pages that state any fact: of one element, with the parts that it may get, and of many at once."""

from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any
from weakref import WeakKeyDictionary

from flask import Blueprint, abort, g, request, url_for
from flask.typing import ResponseReturnValue

from seismonorm.errors import InputError
from seismonorm.facts.base import Element
from seismonorm.facts.drawn import is_partition
from seismonorm.inference.audit import Audit
from seismonorm.inference.outcomes import ADVISORY, VIOLATION
from seismonorm.knowledge.program import Program, all_slots
from seismonorm.knowledge.types import translate
from seismonorm.knowledge.vocabulary import Attribute, Kind
from seismonorm.reports.wording.places import storey_of
from seismonorm.review.answers import with_answers
from seismonorm.review.setting_aside import without_elements
from seismonorm.web.answering import answer, new_member, save_text
from seismonorm.web.fields import ADD, TICKED, Field, attribute_field, field_name, stated_field
from seismonorm.web.pages import element_of, findings_on, page
from seismonorm.web.saving import submit
from seismonorm.web.words import t
from seismonorm.web.workspace import Opened, workspace

blueprint = Blueprint("elements", __name__)
_MOST_LISTED = 2000
_READ: WeakKeyDictionary[Program, set[tuple[str, str]]] = WeakKeyDictionary()


def _read(audit: Audit) -> set[tuple[str, str]]:
    """The names that the norms read, each with the kind that it is read on and with the kinds above that."""
    kinds, programs = audit.facts.vocabulary.kinds, [run.program for run in audit.runs]
    for program in (program for program in programs if program not in _READ):
        steps = {step for check in program.checks for step in program.needed_by(check)}
        pairs = {(slot.kind, slot.name) for step in steps for slot in all_slots(step.slots)}
        _READ[program] = {(above, name) for kind, name in pairs for above in kinds[kind].lineage}
    return set().union(*(_READ[program] for program in programs))


def _by_subject(audit: Audit, kind: Kind, attributes: Iterable[Attribute]) -> dict[str, list[Attribute]]:
    """Those that the norms read, under their subjects; then the kind's own that they do not."""
    read, subjects, unread = _read(audit), dict[str, list[Attribute]](), []
    for attribute in (attribute for attribute in attributes if not attribute.superseded_by):
        if (kind.name, attribute.name) in read or (kind.restating and (attribute.kind, attribute.name) in read):
            subjects.setdefault(translate(attribute.subject or kind.label, g.lang), []).append(attribute)
        elif attribute.kind == kind.name:
            unread.append(attribute)
    return subjects | ({t("unread_facts"): unread} if unread else {})


def is_own(opened: Opened, element: Element) -> bool:
    """Whether the file that takes the answers lists it, and not a drawing or a workbook."""
    return bool(element.parent) and opened.states(element, "id")


def may_hold(owner: Element, key: str) -> bool:
    return not (key == "belts" and is_partition(owner))


def _addable(audit: Audit, kind: Kind) -> dict[str, list[tuple[str, Kind]]]:
    """The lists of a kind: first those whose members the norms check."""
    kinds = audit.facts.vocabulary.kinds
    checked = {above for run in audit.runs for check in run.program.checks for above in kinds[check.kind].lineage}
    groups: dict[str, list[tuple[str, Kind]]] = {t("checked_parts"): [], t("other_parts"): []}
    for key, name in sorted(kind.lists.items(), key=lambda entry: translate(kinds[entry[1]].label, g.lang)):
        is_usual = name in checked and not kinds[name].expected_if
        groups[t("checked_parts" if is_usual else "other_parts")].append((key, kinds[name]))
    return groups


def _element_page(opened: Opened, **values: Any) -> str:
    audit = opened.audit
    if audit is None or (values and request.args.get("id") not in audit.facts.by_id):
        return page("gone.html", opened, **values)
    element = element_of(audit)
    findings, attributes = findings_on(audit, element), element.kind.attributes
    wanted = {fact.key for question in audit.questions for fact in question.facts if fact.element is element}
    wanted |= {key for owner, key in audit.facts.not_provided if owner is element}
    # With the defaults that its checks rest on, since one of them may be the exception that lifts a violation.
    wanted |= {n.name for f in findings for n in f.trace() if n.source == "default" and n.element is element}
    first = [attribute for name, attribute in attributes.items() if name in element.values or name in wanted]
    rest = _by_subject(audit, element.kind, (a for a in attributes.values() if a not in first))
    addable = {
        title: [(key, kind) for key, kind in lists if may_hold(element, key)]
        for title, lists in _addable(audit, element.kind).items()
    }
    view: dict[str, Any] = {"element": element, "findings": findings, "first": first, "rest": rest, "addable": addable}
    view["is_own"] = is_own(opened, element)
    return page("element.html", opened, field_of=lambda key: stated_field(audit.facts, element, key), **view, **values)


def _add_part(opened: Opened, key: str) -> ResponseReturnValue:
    facts = opened.facts
    owner = facts and facts.by_id.get(request.args.get("id", ""))
    member = new_member(facts, owner, key) if facts and owner and key in owner.kind.lists else None

    def save() -> Path:
        if not (facts and owner and member):
            raise InputError(t("choose_part"))
        return save_text(opened, with_answers(opened.text(), opened.target, {(owner, key): member}, facts.vocabulary))

    return submit(opened, save, _element_page, url_for(".element", name=opened.name, id=member and member.id))


def _remove(opened: Opened, ids: list[str], show: Callable[..., str], then: str) -> ResponseReturnValue:
    def save() -> Path:
        text, found = without_elements(opened.text(), set(ids))
        if not ids or set(found) != set(ids):
            raise InputError(t("cannot_remove" if ids else "tick_elements"))
        return save_text(opened, text)

    return submit(opened, save, show, then)


@blueprint.route("/element/<path:name>", methods=["GET", "POST"])
def element(name: str) -> ResponseReturnValue:
    opened = workspace().open(name)
    if request.method != "POST":
        return _element_page(opened)
    if "remove" in request.form:
        own = opened.facts and opened.facts.by_id.get(request.args.get("id", ""))
        above = own.parent.id if own and own.parent else None
        return _remove(opened, [request.args.get("id", "")], _element_page, url_for(".element", name=name, id=above))
    if "part" in request.form:
        return _add_part(opened, request.form["part"])
    return answer(opened, _element_page, url_for(".element", name=name, id=request.args.get("id")))


def _ticked(audit: Audit) -> set[str]:
    """Those ticked before a refused save, or else those that fail the rule that the user came from."""
    if request.form:
        return set(request.form.getlist("element"))
    rule = request.args.get("rule")
    failing = (f.element for f in audit.select(VIOLATION, ADVISORY) if f.rule == rule) if rule else ()
    return {*failing, *request.args.getlist("id")}


def _many_page(opened: Opened, **values: Any) -> str:
    if (audit := opened.audit) is None:
        return page("many.html", opened, **values)
    facts = audit.facts
    kinds = [kind for kind in facts.vocabulary.kinds.values() if kind.name in facts.by_kind and kind.parent]
    kind = next((kind for kind in kinds if kind.name == request.args.get("kind")), None)
    if kind is None:
        kind = max(kinds, key=lambda kind: len(facts.by_kind[kind.name])) if kinds else abort(404)
    key, field = request.args.get("key", ""), None
    name = field_name(TICKED, kind.name, key)
    if key in kind.attributes:
        field = attribute_field(name, kind.attributes[key], facts)
    elif key in kind.lists:
        label = t("add_to_each", translate(facts.vocabulary.kinds[kind.lists[key]].label, g.lang))
        field = Field(name, None, [(ADD, t("add"))], label, value=ADD, is_proposed=True)
    elements = [element for element in facts.by_kind[kind.name] if may_hold(element, key)]
    storeys: dict[Element | None, list[Element]] = {}
    for each in elements[:_MOST_LISTED]:
        storeys.setdefault(storey_of(each) if kind.name != "storey" else None, []).append(each)
    choices = {"subjects": _by_subject(audit, kind, kind.attributes.values()), "addable": _addable(audit, kind)}
    view = {"kinds": kinds, "kind": kind, "key": key, "field": field, "storeys": storeys, "ticked": _ticked(audit)}
    values["has_own"] = any(is_own(opened, each) for each in elements)
    return page("many.html", opened, left_out=len(elements[_MOST_LISTED:]), **choices, **view, **values)


@blueprint.route("/many/<path:name>", methods=["GET", "POST"])
def many(name: str) -> ResponseReturnValue:
    opened = workspace().open(name)
    if request.method != "POST":
        return _many_page(opened)
    if "remove" in request.form:
        return _remove(opened, request.form.getlist("element"), _many_page, url_for("pages.audit", name=name))
    return answer(opened, _many_page, url_for("pages.audit", name=name))
