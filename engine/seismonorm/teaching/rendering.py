"""Fills the templates. Every value is escaped."""

from collections.abc import Sequence
from functools import cache, partial
from importlib.resources import files
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from seismonorm.knowledge.types import translate
from seismonorm.reports.wording.markup import asset
from seismonorm.reports.wording.show import capital, norm_text
from seismonorm.teaching.exercises.papers import Paper
from seismonorm.teaching.wording.mathml import line_html
from seismonorm.teaching.wording.words import tell


@cache
def _environment(lang: str) -> Environment:
    environment = Environment(
        loader=PackageLoader("seismonorm.teaching"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.globals.update(lang=lang, t=lambda key, *values: tell(key, lang, *values))
    environment.filters.update(
        text=partial(translate, lang=lang), capital=capital, norm_text=partial(norm_text, lang=lang)
    )
    environment.filters.update(line=lambda spans: Markup(line_html(spans)))
    return environment


def render(template: str, lang: str, **values: Any) -> str:
    return _environment(lang).get_template(template).render(values)


def own_asset(name: str) -> str:
    return (files("seismonorm.teaching") / "assets" / name).read_text(encoding="utf-8")


def stylesheet() -> str:
    """The verdicts' colours are those of the reports."""
    return asset("style.css") + own_asset("learn.css")


def printable(papers: Sequence[Paper], lang: str, with_questions: bool = True, with_key: bool = True) -> str:
    """One file to print. Each variant, and the key, starts on a page of its own."""
    return render(
        "paper.html", lang, papers=papers, with_questions=with_questions, with_key=with_key, style=stylesheet()
    )
