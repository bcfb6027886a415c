"""The teaching pages in the web application, where an example's inputs can be changed and exercises marked."""

import random
from functools import cache
from urllib.parse import urlencode

from flask import Blueprint, Response, abort, g, render_template, request, url_for
from werkzeug.utils import redirect
from werkzeug.wrappers import Response as Redirect

from seismonorm.errors import InputError
from seismonorm.knowledge.library import Library
from seismonorm.knowledge.model import Clause, Norm
from seismonorm.teaching.exercises.papers import KINDS, Order, Paper, make_paper
from seismonorm.teaching.exercises.setting import MOST_EXERCISES
from seismonorm.teaching.figures.sketches import case_sketch
from seismonorm.teaching.pages.book import Book
from seismonorm.teaching.pages.changes import changes_page
from seismonorm.teaching.pages.forms import fill
from seismonorm.teaching.pages.lessons import course_page, lesson_page
from seismonorm.teaching.pages.quiz import quiz_page
from seismonorm.teaching.pages.views import Page, Pages
from seismonorm.teaching.rendering import own_asset, printable
from seismonorm.teaching.wording.solutions import solution

_USUAL_COUNT = 5
_LARGEST_SEED = 10**9


class _Routes:
    live = True

    def home(self) -> str:
        return url_for("learn.home")

    def course(self) -> str:
        return url_for("learn.course")

    def lesson(self, lesson: str) -> str:
        return url_for("learn.lesson", lesson=lesson)

    def topics(self) -> str:
        return url_for("learn.topics")

    def topic(self, topic: str) -> str:
        return url_for("learn.topic", topic=topic)

    def norm(self, norm: str) -> str:
        return url_for("learn.norm", norm=norm)

    def changes(self, norm: str) -> str:
        return url_for("learn.changes", norm=norm)

    def clause(self, norm: str, clause: str) -> str:
        return url_for("learn.clause", norm=norm, clause=clause)

    def quiz(self, /, **query: str) -> str:
        return url_for("learn.quiz") + (f"?{urlencode(query)}" if query else "")


def _show(page: Page) -> str:
    return render_template("learn.html", page=page)


def _number(name: str, usual: int, least: int, most: int) -> int:
    text = request.args.get(name, "").strip() or str(usual)
    if not (text.isascii() and text.isdigit() and len(text) <= len(str(most)) and least <= int(text) <= most):
        raise InputError(f"{name} must be a whole number from {least} to {most}")
    return int(text)


def _trial(pages: Pages, norm: Norm, clause: Clause) -> Page:
    rule = next((r for r in clause.rules if r.id == request.args["rule"] and r.examples), None) or abort(404)
    number = _number("example", 1, 1, len(rule.examples))
    form = fill(pages.library, pages.case(rule, number - 1), request.args.to_dict(), pages.lang)
    statement, worked = pages.statement(rule), form.case and solution(form.case, pages.lang)
    values = {"norm": norm, "clause": clause, "number": number, "form": form, "solution": worked}
    values["sketch"] = form.case and case_sketch(form.case, pages.lang)
    return pages.page("trial.html", statement.title, statement=statement, **values)


def _paper(library: Library) -> tuple[Paper, dict[str, str]]:
    """The exercises that the address asks for, and its choices."""
    seed, count = _number("seed", 1, 0, _LARGEST_SEED), _number("count", _USUAL_COUNT, 1, MOST_EXERCISES)
    chosen = {
        name: request.args.get(name, "").strip() for name in ("norm", "clause", "topic", "kind", "lesson", "closed")
    }
    norm, clause, topic, kind, lesson, closed = chosen.values()
    if kind not in ("", *KINDS):
        raise InputError(f"kind must be one of {', '.join(KINDS)}")
    order = Order(count, g.lang, [norm] if norm else [], clause, topic, [kind] if kind else [], lesson, bool(closed))
    return make_paper(library, order, seed), chosen | {"seed": str(seed), "count": str(count)}


def blueprint(library: Library) -> Blueprint:
    """Serves /learn/. The application supplies base.html and `g.lang`."""
    routes = Blueprint("learn", __name__, url_prefix="/learn", template_folder="templates/app")
    # The norms are compiled when the first page is asked for, not when the server starts.
    book = cache(lambda: Book(library))

    def pages() -> Pages:
        return Pages(book(), g.lang, _Routes())

    @routes.get("/")
    def home() -> str:
        return _show(pages().home())

    @routes.get("/learn.css")
    def style() -> Response:
        return Response(own_asset("learn.css"), mimetype="text/css")

    @routes.get("/search.js")
    def search() -> Response:
        return Response(own_asset("search.js"), mimetype="text/javascript")

    @routes.get("/search-index.js")
    def search_index() -> Response:
        return Response(pages().search_index(), mimetype="text/javascript")

    @routes.get("/topics/")
    def topics() -> str:
        return _show(pages().topics())

    @routes.get("/topics/<path:topic>")
    def topic(topic: str) -> str:
        return _show(pages().topic(book().topics.get(topic) or abort(404)))

    @routes.route("/quiz/", methods=["GET", "POST"])
    def quiz() -> str | Redirect:
        if not request.args.get("seed"):
            # The seed goes into the address, so that the answers are marked against the exercises that were shown.
            return redirect(_Routes().quiz(**{**request.args.to_dict(), "seed": str(random.randint(1, 9999))}))
        answers = request.form.to_dict() if request.method == "POST" else None
        return _show(quiz_page(pages(), *_paper(library), answers, url_for("learn.printable")))

    @routes.get("/quiz/print", endpoint="printable")
    def print_quiz() -> str:
        return printable([_paper(library)[0]], g.lang)

    @routes.get("/quiz/quiz.js")
    def quiz_script() -> Response:
        return Response(own_asset("quiz.js"), mimetype="text/javascript")

    @routes.get("/course/")
    def course() -> str:
        return _show(course_page(pages())) if book().lessons else abort(404)

    @routes.get("/course/<lesson>")
    def lesson(lesson: str) -> str:
        return _show(
            lesson_page(pages(), next((one for one in book().lessons if one.id == lesson), None) or abort(404))
        )

    @routes.get("/changes/<norm>")
    def changes(norm: str) -> str:
        found = book().norms.get(norm) or abort(404)
        return _show(changes_page(pages(), found)) if book().shows_changes(found) else abort(404)

    @routes.get("/<norm>/")
    def norm(norm: str) -> str:
        return _show(pages().norm(book().norms.get(norm) or abort(404)))

    @routes.get("/<norm>/<path:clause>")
    def clause(norm: str, clause: str) -> str:
        found = book().norms.get(norm) or abort(404)
        entry = found.clauses.get(clause) or abort(404)
        return _show(_trial(pages(), found, entry) if "rule" in request.args else pages().clause(found, entry))

    return routes
