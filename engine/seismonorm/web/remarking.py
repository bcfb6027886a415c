"""The page from which the remarks are sent: title block, wording, the reviewer's own, axes and the norm's text."""

import datetime
import tempfile
from pathlib import Path
from typing import Any

from flask import Blueprint, abort, flash, g, redirect, request, session, url_for
from flask.typing import ResponseReturnValue

from seismonorm.errors import InputError
from seismonorm.inference.audit import Audit
from seismonorm.messages import localise
from seismonorm.records.annotations import OwnRemark, Rewording, TitleBlock
from seismonorm.records.norm_texts import copy_path
from seismonorm.reports.wording.numbered import NumberedRemark, numbered_remarks
from seismonorm.reports.wording.places import Places
from seismonorm.reports.wording.requests import data_requests
from seismonorm.review.annotating import with_axis_names, with_own_remark, with_rewording, with_title
from seismonorm.review.file import review_path
from seismonorm.web.deciding import reviewer
from seismonorm.web.pages import page
from seismonorm.web.saving import submit
from seismonorm.web.words import t
from seismonorm.web.workspace import Opened, workspace

blueprint = Blueprint("remarking", __name__)


def _page(opened: Opened, **values: Any) -> str:
    if (audit := opened.audit) is None:
        return page("remarks.html", opened, **values)
    usual = TitleBlock(audit.facts.name, reviewer=reviewer(audit), date=datetime.date.today().isoformat())
    return page(
        "remarks.html",
        opened,
        title=TitleBlock(*(own or other for own, other in zip(audit.annotations.title, usual, strict=True))),
        remarks=numbered_remarks(audit, g.lang),
        requests=data_requests(audit, g.lang),
        about=audit.facts.by_id.get(request.args.get("element", "")),
        blank=OwnRemark("", element=request.args.get("element", "")),
        download=session.pop("download", None),
        review_file=review_path(opened.path).name,
        **values,
    )


def _typed(*name: str) -> str | None:
    """None if the form has no such field."""
    text = request.form.get(":".join(name))
    return None if text is None else " ".join(text.split())


def _reworded(remark: NumberedRemark, stored: Rewording) -> Rewording | None:
    """A text that is left as it was shown stays the rule's own, and so follows the figures and the language."""
    texts = {part: _typed(part, remark.key) for part in ("defect", "remedy", "sheet")}
    changed = {part: text for part, text in texts.items() if text not in (None, _typed("was", part, remark.key))}
    if not changed:
        return stored
    if changed.keys() != {"sheet"}:
        # Words that were set aside are replaced by what the form showed, and must not come back with the new basis.
        stored = (Rewording(sheet=stored.sheet) if remark.is_stale else stored)._replace(basis=remark.basis)
    new = Rewording(**stored._asdict() | changed)
    return new if new.defect or new.remedy or new.sheet else None


def _annotated(audit: Audit, text: str, path: Path) -> str:
    notes = audit.annotations
    typed_title = {part: typed for part in TitleBlock._fields if (typed := _typed("title", part)) is not None}
    text = with_title(text, path, notes.title._replace(**typed_title))
    for remark in (remark for remark in numbered_remarks(audit, g.lang) if not remark.is_own):
        stored = notes.wordings.get(remark.key, Rewording())
        if (new := _reworded(remark, stored)) != stored:
            text = with_rewording(text, path, remark.key, new)
    for key in (key for key in (*notes.remarks, "") if _typed("own", "defect", key) is not None):
        own = OwnRemark(*(_typed("own", part, key) or "" for part in OwnRemark._fields))
        if f"delete:{key}" in request.form:
            text = with_own_remark(text, path, None, key)
        elif own != notes.remarks.get(key) and (key or any(own._replace(element=""))):
            if not own.defect:
                raise InputError(t("remark_needs_text"))
            text = with_own_remark(text, path, own, key)
    lines = Places.of(audit, g.lang).axes
    names = {name.removeprefix("axis:"): _typed(name) for name in request.form if name.startswith("axis:")}
    known = {line.key for line in lines} | notes.axes.keys()
    return with_axis_names(text, path, {key: name for key, name in names.items() if key in known})


@blueprint.route("/remarks/<path:name>", methods=["GET", "POST"])
def remarks(name: str) -> ResponseReturnValue:
    opened = workspace().open(name)
    if request.method != "POST":
        return _page(opened)

    def save() -> Path:
        if (audit := opened.audit) is None:
            raise InputError(opened.faults or t("one_norm"))
        path = workspace().save_review(opened, lambda text, path: _annotated(audit, text, path))
        if "download" in request.form:
            # The next page fetches it, so that the form on the screen has the new version of the file.
            session["download"] = {"quote": "1"} if "quote" in request.form else {"quote": None}
        return path

    return submit(opened, save, _page, url_for(".remarks", name=name))


@blueprint.post("/norm-text/<path:name>")
def norm_text(name: str) -> ResponseReturnValue:
    from seismonorm.readers.norm_text import attach

    space = workspace()
    opened, sent = space.open(name), request.files.get("file")
    norms = opened.audit.norms if opened.audit else []
    norm = next((norm for norm in norms if norm.id == request.form.get("norm")), None) or abort(404)
    try:
        if not (sent and sent.filename):
            raise InputError(t("choose_file"))
        space.require_inside(copy_path(space.root, norm.id))
        with tempfile.TemporaryDirectory() as folder:
            sent.save(file := Path(folder, "norm").with_suffix(Path(sent.filename).suffix[:8]))
            attached = attach(file, norm, space.root)
    except InputError as error:
        return _page(opened, problems=[localise(fault.message, g.lang) for fault in error.faults]), 422
    space.forget()
    flash(t("norm_attached", len(attached.found), len(norm.clauses), attached.path.relative_to(space.root).as_posix()))
    return redirect(url_for(".remarks", name=name), 303)
