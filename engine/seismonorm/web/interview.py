"""The interview: the audit's questions by subject, and what was not provided."""

import copy
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple
from weakref import WeakKeyDictionary

from flask import Blueprint, g, request, url_for
from flask.typing import ResponseReturnValue

from seismonorm.facts.base import Element
from seismonorm.inference.audit import Audit
from seismonorm.inference.outcomes import UNKNOWN
from seismonorm.inference.questions import PARTS, Question
from seismonorm.knowledge.model import Rule
from seismonorm.knowledge.packs import clause_order
from seismonorm.knowledge.types import translate
from seismonorm.knowledge.unknown import Unknown
from seismonorm.reports.wording.show import capital, value_text
from seismonorm.teaching.figures.sketches import measuring_sketch
from seismonorm.web.answering import Fact, answer
from seismonorm.web.fields import ADD, ALL, CLOSED, ONE, WHOLE, Field, field_name, make_field, stated_field
from seismonorm.web.pages import page
from seismonorm.web.starting import proposals
from seismonorm.web.words import t
from seismonorm.web.workspace import Opened, workspace

blueprint = Blueprint("interview", __name__)
# A page takes whole subjects until it has this many questions.
_ON_PAGE, _ELEMENTS_ON_PAGE = 10, 100
# As the value of the button that closes questions; any other value is a subject.
_PAGE, _EVERYTHING = "*page", "*all"
# The list that holds an analysis. To declare it empty says only that none is entered.
_ANALYSIS = "seismic_cases"
_WAITING: WeakKeyDictionary[Audit, dict[tuple[str, str], list[Rule]]] = WeakKeyDictionary()


class Asked(NamedTuple):
    """A question as a form shows it."""

    question: Question
    field: Field
    # A rule for each clause that waits for the answer.
    rules: list[Rule]
    # Where one answer cannot serve all, or the user wants none: a field for each element.
    each: list[tuple[Element, Field]]
    # How the size is measured, if there is a sketch of that.
    sketch: object


def open_questions(audit: Audit) -> list[Question]:
    """A fact that contradicts another is asked for even when it is closed, which a form must not do."""
    closed = set(audit.facts.not_provided)
    return [question for question in audit.questions if any(fact[:2] not in closed for fact in question.facts)]


def _requested(audit: Audit) -> list[Question]:
    alike: dict[tuple[str, str], Question] = {}
    for fact, label, kind, checks, _ in audit.data_requests:
        key = fact.element.kind.name, fact.key
        subject = attribute.subject if (attribute := fact.element.kind.attributes.get(fact.key)) else {}
        question = alike.setdefault(
            key,
            Question(
                *key, [], checks, subject or (PARTS if fact.is_list else fact.element.kind.label), label, kind, []
            ),
        )
        question.facts.append(fact)
    return sorted(alike.values(), key=_subject)


def _subject(question: Question) -> str:
    return translate(question.subject, "en")


def _waiting(audit: Audit) -> dict[tuple[str, str], list[Rule]]:
    if audit not in _WAITING:
        found: dict[tuple[str, str], dict[tuple[str, str], Rule]] = {}
        for finding in (finding for finding in audit.select(UNKNOWN) if not finding.definition.is_common):
            for key in {(fact.element.kind.name, fact.key) for fact in finding.missing_facts}:
                found.setdefault(key, {}).setdefault((finding.norm, finding.clause), finding.definition)
        _WAITING[audit] = {
            key: sorted(rules.values(), key=lambda rule: (rule.norm, clause_order(rule.clause)))
            for key, rules in found.items()
        }
    return _WAITING[audit]


def _field(audit: Audit, question: Question, scope: str, elements: Sequence[Element]) -> Field:
    first, key = elements[0], question.attribute
    name = field_name(scope, first.id if scope == ONE else question.kind, key)
    if question.type is None:
        entered = sum(len(element.children.get(first.kind.lists[key], ())) for element in elements)
        options = [(WHOLE, t("list_whole", entered) if entered else t("list_empty"))]
        options += [(ADD, t("list_add_more" if entered else "list_add"))]
        if is_analysis := key == _ANALYSIS and not entered:
            options = [(WHOLE, t("analysis_elsewhere")), (ADD, t("analysis_here"))]
        label = capital(translate(question.label, g.lang))
        return Field(name, None, options, label, t("analysis_help" if is_analysis else "list_help"))
    attribute = first.kind.attributes.get(key)
    field = make_field(name, question.type, question.label, attribute.help if attribute else {}, audit.facts)
    if scope == ONE and isinstance(bounds := first.values.get(key), Unknown):
        return field._replace(help=f"{t('so_far', value_text(bounds, question.type, g.lang))} {field.help}")
    # A value that is stated, and still asked for, contradicts another.
    return (scope == ONE and attribute and stated_field(audit.facts, first, key)) or field


def asked(audit: Audit, question: Question, scope: str = ALL, part: slice | None = None) -> Asked:
    """`part` picks the elements to ask about one by one."""
    elements = [fact.element for fact in question.facts]
    # No two elements refer to the same neighbour.
    if part is None and len(elements) > 1 and question.type and question.type.to:
        part = slice(_ON_PAGE)
    each = [(e, _field(audit, question, ONE, [e])) for e in elements[part]] if part else []
    field = _field(audit, question, ONE if len(elements) == 1 and not each else scope, elements)
    sketch = measuring_sketch(audit.facts.vocabulary, question.kind, question.attribute, g.lang)
    return Asked(question, field, _waiting(audit).get((question.kind, question.attribute), []), each, sketch)


def _by_subject(questions: Iterable[Question]) -> dict[str, list[Question]]:
    subjects: dict[str, list[Question]] = {}
    for question in questions:
        subjects.setdefault(_subject(question), []).append(question)
    return subjects


def _shown(questions: list[Question]) -> list[Question]:
    """One question element by element, or whole subjects from the chosen one on."""
    if one := [q for q in questions if f"{q.kind}.{q.attribute}" == request.args.get("need")]:
        return one
    subjects = _by_subject(questions)
    names = list(subjects)
    shown: list[Question] = []
    for name in names[names.index(chosen) if (chosen := request.args.get("subject", "")) in names else 0 :]:
        if len(shown) < _ON_PAGE and (not shown or len(shown) + len(subjects[name]) <= 2 * _ON_PAGE):
            shown += subjects[name]
        else:
            break
    return shown


def _page(opened: Opened, **values: Any) -> str:
    if (audit := opened.audit) is None:
        return page("facts.html", opened, **values)
    is_closed, requested, questions = "closed" in request.args, _requested(audit), open_questions(audit)
    listed = requested if is_closed else questions
    shown = _shown(listed)
    is_one = any(f"{q.kind}.{q.attribute}" == request.args.get("need") for q in shown)
    last = (len(shown[0].facts) - 1) // _ELEMENTS_ON_PAGE if is_one else 0
    number = min(max(request.args.get("page", 0, int), 0), last)
    part = slice(number * _ELEMENTS_ON_PAGE, (number + 1) * _ELEMENTS_ON_PAGE) if is_one else None
    sections = {
        name: [asked(audit, question, CLOSED if is_closed else ALL, part) for question in alike]
        for name, alike in _by_subject(shown).items()
    }
    view = {"sections": sections, "subjects": _by_subject(listed), "is_one": is_one, "is_closed": is_closed}
    counts = {"open_count": len(questions), "closed_count": len(requested), "number": number, "last": last}
    return page("facts.html", opened, proposed=proposals(opened), **view, **counts, **values)


def _closing(audit: Audit, wish: str, answered: set[Fact]) -> list[Fact]:
    """The unanswered facts of a page. For a subject or the audit, also those that would be asked in their place."""
    questions = open_questions(audit)
    shown = questions if wish == _EVERYTHING else _shown(questions)
    chosen = [question for question in shown if wish in (_PAGE, _EVERYTHING, _subject(question))]
    seen: set[Fact] = {fact[:2] for question in questions for fact in question.facts}
    closed: list[Fact] = [fact[:2] for question in chosen for fact in question.facts if fact[:2] not in answered]
    before = audit.facts.not_provided
    try:
        while True:
            # Closing a question changes no verdict, so the rules need not run again.
            audit.facts.not_provided = [*before, *closed]
            trial = copy.copy(audit)
            del trial.questions
            next_ones = (q for q in trial.questions if wish in (_EVERYTHING, _subject(q)))
            if not (more := [fact[:2] for q in next_ones for fact in q.facts if fact[:2] not in seen]):
                return closed
            seen.update(more)
            closed += more
    finally:
        audit.facts.not_provided = before


@blueprint.route("/facts/<path:name>", methods=["GET", "POST"])
def facts(name: str) -> ResponseReturnValue:
    opened = workspace().open(name)
    if request.method != "POST":
        return _page(opened)
    audit, wish = opened.audit, request.form.get("close")
    then = url_for(".facts", name=name, need=request.args.get("need"), closed=request.args.get("closed"))
    return answer(opened, _page, then, (lambda answered: _closing(audit, wish, answered)) if audit and wish else None)
