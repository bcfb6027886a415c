"""The editor's addresses. Its modules load on first use, so that the rest of the application needs no geometry."""

import os
from collections.abc import Callable
from functools import wraps
from pathlib import Path
from typing import TYPE_CHECKING, Any

from flask import Blueprint, Response, abort, g, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from seismonorm.errors import InputError, SeismonormError
from seismonorm.messages import fault_text
from seismonorm.readers import DRAWINGS
from seismonorm.readers.traced import TRACED, TRACED_SUFFIX, UNDERLAYS
from seismonorm.storage.cache import paused_collector
from seismonorm.storage.files import write_file
from seismonorm.web.editor import sheets, words
from seismonorm.web.editor.words import t
from seismonorm.web.workspace import Opened, StaleError, workspace

if TYPE_CHECKING:
    from seismonorm.web.editor.session import Session

blueprint = Blueprint("editor", __name__, static_folder="static", template_folder="templates", url_prefix="/editor")
View = Callable[..., ResponseReturnValue]


def _session(name: str) -> "Session":
    try:
        from seismonorm.web.editor.session import Session
    except ModuleNotFoundError as error:
        raise InputError(f"the editor needs {error.name}; install seismonorm with the extra [drawings]") from None
    return Session.of(name)


def _for_script(view: View) -> View:
    """Gives the view its session, and tells the page's script what went wrong."""

    @wraps(view)
    def guarded(name: str) -> ResponseReturnValue:
        try:
            return view(_session(name))
        except StaleError:
            return {"problems": [t("stale")], "stale": True}, 409
        except SeismonormError as error:
            root = f"{workspace().root}{os.sep}"
            return {
                "problems": [fault_text(fault, g.lang, by_label=True).replace(root, "") for fault in error.faults[:20]]
            }, 422

    return guarded


def _names(folder: Path) -> list[str]:
    return [Path(os.path.relpath(path, folder)).as_posix() for path in sheets.underlay_files()]


def _has_plan(opened: Opened) -> bool:
    is_drawn = opened.source is not None and opened.source.remeasure is not None
    return is_drawn or opened.path.suffix.lower() in DRAWINGS or opened.name.endswith(TRACED_SUFFIX)


blueprint.add_app_template_global(t, "editor_word")
blueprint.add_app_template_global(_has_plan, "has_plan")
blueprint.add_app_template_global(lambda: (_names(workspace().root), UNDERLAYS), "underlays")


def _received() -> Path | None:
    """The underlay that came with the request. One that cannot be opened is not kept."""
    if not (file := request.files.get("file")) or not file.filename:
        return None
    path = workspace().upload_name(file.filename, UNDERLAYS)
    workspace().upload(path, file.stream)
    try:
        sheets.underlay_at(path, 1)
    except InputError as error:
        if "page has more" not in str(error):  # Another of its pages may do.
            path.unlink()
        raise
    return path


@blueprint.post("/new")
def new() -> ResponseReturnValue:
    space = workspace()
    source = _received() or (space.root / request.form["underlay"] if request.form.get("underlay") else None)
    underlay = sheets.describe(source, request.form.get("page", 1, int), source.parent) if source else None
    from seismonorm.web.editor.session import new_plan

    folder, stem = (source.parent, source.stem) if source else (space.root, "plan")
    names = (f"{stem}{f' ({number})' * (number > 1)}{TRACED_SUFFIX}" for number in range(1, 10_000))
    path = next(folder / name for name in names if not os.path.lexists(folder / name))
    if not space.is_inside(path):
        abort(404)
    write_file(path, new_plan(path, underlay, t("storey_n", 1)))
    return redirect(url_for(".page", name=Path(os.path.relpath(path, space.root)).as_posix()), 303)


@blueprint.get("/plan/<path:name>")
def page(name: str) -> str:
    from seismonorm.web.editor.setting import setting

    session = _session(name)
    return render_template("editor/plan.html", name=name, setting=setting(session, words.for_script(g.lang)))


@blueprint.post("/check/<path:name>")
@_for_script
def check(session: "Session") -> ResponseReturnValue:
    """Writes nothing. With a level it answers for that one alone, which is quicker."""
    from seismonorm.web.editor.answer import answer, summary

    level = request.args.get("level", "")
    with paused_collector():
        result = session.result(request.get_json(), level)
        return answer(result) | ({} if level else summary(result))


@blueprint.post("/save/<path:name>")
@_for_script
def save(session: "Session") -> ResponseReturnValue:
    from seismonorm.web.editor.answer import answer, summary

    result = session.save(request.get_json(), request.args.get("version", ""))
    return answer(result) | summary(result) | {"version": session.saved_version()}


@blueprint.post("/text/<path:name>")
@_for_script
def text(session: "Session") -> ResponseReturnValue:
    """The file as the page would save it, so that a refused save loses nothing."""
    return Response(session.text_with(request.get_json()), mimetype="text/plain")


@blueprint.get("/checks/<path:name>")
@_for_script
def checks(session: "Session") -> ResponseReturnValue:
    from seismonorm.web.editor.answer import checks_on
    from seismonorm.web.editor.session import results

    result = results().get(session.opened.name)
    return {"checks": checks_on(result, request.args.get("id", "")) if result else []}


def _asked(session: "Session") -> tuple[Path, int]:
    file = request.args.get("file", "").replace("\\", "/")
    return session.opened.target.parent / file, request.args.get("page", 1, int)


@blueprint.route("/underlay/<path:name>", methods=["GET", "POST"])
@_for_script
def underlay(session: "Session") -> ResponseReturnValue:
    """A page's size, and with `new` its entry. A POST brings the file; with no file, those in the folder are listed."""
    folder, (path, page) = session.opened.target.parent, _asked(session)
    if request.method == "POST":
        path = _received() or abort(400)
    elif "file" not in request.args:
        return {"files": _names(folder)}
    opened = sheets.underlay_at(path, page)
    told: dict[str, Any] = {"size": opened.size, "pages": opened.pages, "scan": opened.is_scan}
    return told | ({"entry": sheets.describe(path, page, folder)} if "new" in request.args else {})


@blueprint.get("/picture/<path:name>")
@_for_script
def picture(session: "Session") -> ResponseReturnValue:
    return sheets.picture(sheets.underlay_at(*_asked(session)))


@blueprint.get("/lines/<path:name>")
@_for_script
def lines(session: "Session") -> ResponseReturnValue:
    if session.key == TRACED:
        return sheets.packed(sheets.underlay_at(*_asked(session)).lines(sheets.asked_number("turn")))
    from seismonorm.readers.traced.underlays.source_lines import source_lines

    found, level = session.found(), request.args.get("level", "")
    return sheets.packed(source_lines(found, level, sheets.asked_box()) if level in found.levels else abort(404))
