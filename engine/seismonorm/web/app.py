"""Builds the application. Templates extend base.html, and have `lang` and `t(key, *values)`."""

import secrets
from pathlib import Path
from urllib.parse import quote, urlencode

from flask import Flask, Response, g, render_template, request
from werkzeug.exceptions import HTTPException

from seismonorm.errors import SeismonormError
from seismonorm.knowledge.library import Library
from seismonorm.knowledge.types import LANGUAGES
from seismonorm.limits import MAX_FORM_BYTES, MAX_UPLOAD_BYTES
from seismonorm.reports.wording.markup import asset
from seismonorm.teaching import routes as teaching
from seismonorm.web import deciding, editing, elements, guard, interview, pages, remarking, starting
from seismonorm.web.editor import routes as editor
from seismonorm.web.wording import add_wording
from seismonorm.web.words import YEAR, t
from seismonorm.web.workspace import Workspace

_LANG_COOKIE = "seismonorm_lang"


def _in_language(lang: str) -> str:
    """The address of this page in another language."""
    return f"{quote(request.path)}?{urlencode({**request.args, 'lang': lang})}"


def _add_languages(app: Flask, default: str | None) -> None:
    @app.before_request
    def choose() -> None:
        wishes = request.args.get("lang"), request.cookies.get(_LANG_COOKIE), default
        g.lang = next((w for w in wishes if w in LANGUAGES), request.accept_languages.best_match(LANGUAGES, "en"))

    @app.after_request
    def remember(response: Response) -> Response:
        if request.args.get("lang") in LANGUAGES:
            response.set_cookie(_LANG_COOKIE, g.lang, max_age=YEAR, samesite="Lax", httponly=True)
        return response

    app.context_processor(lambda: {"lang": g.lang})
    app.jinja_env.globals.update(t=t, languages=LANGUAGES, in_language=_in_language)


def _add_errors(app: Flask) -> None:
    @app.errorhandler(SeismonormError)
    def faulty(error: SeismonormError) -> tuple[str, int]:
        return render_template("error.html", title=t("cannot"), faults=error.faults), 422

    @app.errorhandler(HTTPException)
    def refused(error: HTTPException) -> tuple[str, int]:
        code, most = error.code or 500, app.config["MAX_CONTENT_LENGTH"] // 2**20
        title = t(f"http.{code}", most) if code in (403, 404, 413, 500) else t("http.other", code)
        return render_template("error.html", title=title, faults=()), code


def _take_turns(app: Flask, space: Workspace) -> None:
    """One request at a time works with the files and the engine."""

    @app.before_request
    def enter() -> None:
        if request.endpoint not in ("static", "editor.static"):
            request.files  # noqa: B018  A slow upload is received before it can hold up the others.
            g.locked = space.lock.acquire()

    @app.teardown_request
    def leave(error: BaseException | None) -> None:
        if g.pop("locked", False):
            space.lock.release()


def create_app(folder: Path, library: Library, lang: str | None = None, max_upload: int = MAX_UPLOAD_BYTES) -> Flask:
    """Without `lang`, the browser's language is used until the user chooses one."""
    app = Flask(__name__)
    app.config.update(
        MAX_CONTENT_LENGTH=max_upload,
        MAX_FORM_MEMORY_SIZE=MAX_FORM_BYTES,
        # The session only carries a message to the next page, so the key need not outlive the server.
        SECRET_KEY=secrets.token_bytes(32),
        SESSION_COOKIE_NAME="seismonorm_session",
        SESSION_COOKIE_SAMESITE="Lax",
    )
    app.jinja_env.trim_blocks = app.jinja_env.lstrip_blocks = True
    _add_languages(app, lang)
    app.before_request(guard.refuse_strangers)
    app.after_request(guard.add_headers)
    _add_errors(app)
    app.add_url_rule("/verdicts.css", "verdicts_css", lambda: Response(asset("style.css"), mimetype="text/css"))
    app.extensions["workspace"] = Workspace(folder, library)
    _take_turns(app, app.extensions["workspace"])
    add_wording(app)
    for module in (pages, editing, starting, interview, elements, deciding, remarking):
        app.register_blueprint(module.blueprint)
    app.register_blueprint(editor.blueprint)
    app.register_blueprint(teaching.blueprint(library))
    return app
