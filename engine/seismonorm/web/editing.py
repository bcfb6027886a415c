"""Uploads, and the page that edits the text of a building file."""

import difflib
from pathlib import Path
from typing import Any

from flask import Blueprint, flash, redirect, request, url_for
from flask.typing import ResponseReturnValue

from seismonorm.errors import InputError
from seismonorm.readers.traced import UNDERLAYS
from seismonorm.review.file import is_review_file
from seismonorm.web.answering import save_text
from seismonorm.web.pages import page
from seismonorm.web.saving import submit
from seismonorm.web.words import t
from seismonorm.web.workspace import Opened, workspace

blueprint = Blueprint("editing", __name__)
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
    single = len(paths) == 1 and not is_review_file(paths[0]) and paths[0].suffix.lower() not in UNDERLAYS
    return redirect(url_for("pages.audit", name=paths[0].name) if single else url_for("pages.files"), 303)


@blueprint.post("/set-aside/<path:name>")
def set_aside(name: str) -> ResponseReturnValue:
    """A new revision of a drawing may lack elements that the answers speak of."""
    opened = workspace().open(name)
    then = url_for("pages.audit", name=name)
    return submit(
        opened, lambda: save_text(opened, opened.text()), lambda now, **more: page("audit.html", now, **more), then
    )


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
