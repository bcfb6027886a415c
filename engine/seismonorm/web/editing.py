"""The pages that change a building: uploads, norms, missing facts, an element's facts and the file's text."""

import difflib
from collections.abc import Callable
from pathlib import Path
from typing import Any

from flask import Blueprint, flash, g, redirect, request, url_for
from flask.typing import ResponseReturnValue

from seismonorm.errors import Fault, InputError, Place
from seismonorm.knowledge.types import translate
from seismonorm.review.answers import with_answers, with_norms
from seismonorm.review.file import is_review_file
from seismonorm.web.fields import needs_of, read_answers, stated_field, typed_values
from seismonorm.web.pages import element_of, findings_on, page
from seismonorm.web.saving import submit
from seismonorm.web.words import t
from seismonorm.web.workspace import Opened, workspace

blueprint = Blueprint("editing", __name__)
_NEEDS_ON_PAGE = 20
_ELEMENTS_ON_PAGE = 200
_LONGEST_TEXT = 1_000_000


@blueprint.post("/upload")
def upload() -> ResponseReturnValue:
    sent = [file for file in request.files.getlist("file") if file.filename]
    if not sent:
        raise InputError(t("choose_file"))
    for file in sent:
        workspace().upload_name(file.filename or "")
    paths = []
    # A drawing goes before the answers about it, which would otherwise hold its name.
    for file in sorted(sent, key=lambda file: len(file.filename or "")):
        paths.append(workspace().upload_name(file.filename or ""))
        workspace().upload(paths[-1], file.stream)
    flash(t("saved", ", ".join(path.name for path in paths[:5])))
    single = len(paths) == 1 and not is_review_file(paths[0])
    return redirect(url_for("pages.audit", name=paths[0].name) if single else url_for("pages.files"), 303)


@blueprint.route("/norms/<path:name>", methods=["GET", "POST"])
def norms(name: str) -> ResponseReturnValue:
    opened = workspace().open(name)

    def show(opened: Opened, **values: Any) -> str:
        return page("unready.html", opened, **values)

    def save() -> Path:
        if not (chosen := request.form.getlist("norm")):
            raise InputError(t("one_norm"))
        workspace().save_building(opened, with_norms(opened.text(), opened.target, chosen))
        return opened.target

    return submit(opened, save, show, url_for("pages.audit", name=name)) if request.method == "POST" else show(opened)


def _answer(opened: Opened, show: Callable[..., str], then: str) -> ResponseReturnValue:
    errors: dict[str, str] = {}
    typed = typed_values(request.form)

    def save() -> Path:
        if opened.audit is None:
            raise InputError(opened.faults or t("one_norm"))
        answers, wrong = read_answers(opened.audit, request.form)
        errors.update(wrong)
        if errors:
            raise InputError(Fault(Place(".".join(typed[name][1:3])), why) for name, why in errors.items())
        if not answers:
            raise InputError(t("nothing_typed"))
        vocabulary = workspace().library.vocabulary
        workspace().save_building(opened, with_answers(opened.text(), opened.target, answers, vocabulary))
        return opened.target

    draft = {name: text for name, (*_, text) in typed.items()}
    echo = [f"{target}.{key}: {text}" for _, target, key, text in typed.values()]
    return submit(opened, save, lambda now, **more: show(now, draft=draft, errors=errors, echo=echo, **more), then)


def _facts_page(opened: Opened, **values: Any) -> str:
    needs = needs_of(opened.audit) if opened.audit else []
    only = [need for need in needs if f"{need.kind}.{need.key}" == request.args.get("need")]
    size, total = (_ELEMENTS_ON_PAGE, len(only[0].questions)) if only else (_NEEDS_ON_PAGE, len(needs))
    last = max((total - 1) // size, 0)
    number = min(max(request.args.get("page", 0, int), 0), last)
    part = slice(number * size, (number + 1) * size)
    shown = [(need, need.questions[part]) for need in only] or [(need, need.questions[:6]) for need in needs[part]]
    return page("facts.html", opened, needs=shown, only=bool(only), number=number, last=last, **values)


@blueprint.route("/facts/<path:name>", methods=["GET", "POST"])
def facts(name: str) -> ResponseReturnValue:
    opened = workspace().open(name)
    if request.method != "POST":
        return _facts_page(opened)
    return _answer(opened, _facts_page, url_for(".facts", name=name, need=request.args.get("need")))


def _element_page(opened: Opened, **values: Any) -> str:
    audit = opened.audit
    if audit is None or (values and request.args.get("id") not in audit.facts.by_id):
        return _facts_page(opened, **values)
    element = element_of(audit)
    findings = findings_on(audit, element)
    wanted = {fact.key for finding in findings for fact in finding.missing_facts if fact.element is element}
    rows = [(a, stated_field(audit, element, key, g.lang)) for key, a in element.kind.attributes.items()]
    # With the defaults that its checks rest on, since one of them may be the exception that lifts a violation.
    wanted |= {n.name for f in findings for n in f.trace() if n.source == "default" and n.element is element}
    first = [row for row in rows if row[0].name in element.values or row[0].name in wanted]
    rest = sorted((row for row in rows if row not in first), key=lambda row: translate(row[0].label, g.lang).casefold())
    return page("element.html", opened, element=element, findings=findings, first=first, rest=rest, **values)


@blueprint.route("/element/<path:name>", methods=["GET", "POST"])
def element(name: str) -> ResponseReturnValue:
    opened = workspace().open(name)
    if request.method != "POST":
        return _element_page(opened)
    return _answer(opened, _element_page, url_for(".element", name=name, id=request.args.get("id")))


@blueprint.route("/source/<path:name>", methods=["GET", "POST"])
def source(name: str) -> ResponseReturnValue:
    opened = workspace().open(name)
    typed = request.form.get("text", "").replace("\r\n", "\n")

    def save() -> Path:
        workspace().save_building(opened, typed.replace("\n", "\r\n") if "\r\n" in opened.text() else typed)
        return opened.target

    def show(opened: Opened, **values: Any) -> str:
        lines = difflib.unified_diff(opened.text().splitlines(), typed.splitlines(), lineterm="")
        return page("source.html", opened, text=typed, changes=list(lines)[2:] if values.get("stale") else (), **values)

    if request.method == "POST":
        return submit(opened, save, show, url_for(".source", name=name))
    text = opened.text()
    return page("source.html", opened, text=text if len(text) <= _LONGEST_TEXT else None)
