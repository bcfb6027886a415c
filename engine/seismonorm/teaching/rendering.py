"""Fills the templates. Every value is escaped."""

from collections.abc import Sequence
from functools import cache, partial
from importlib.resources import files
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined

from seismonorm.knowledge.types import translate
from seismonorm.reports.wording.markup import asset
from seismonorm.reports.wording.show import capital
from seismonorm.teaching.exercises.marking import Sheet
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
    environment.filters.update(text=partial(translate, lang=lang), capital=capital)
    return environment


def render(template: str, lang: str, **values: Any) -> str:
    return _environment(lang).get_template(template).render(values)


def own_asset(name: str) -> str:
    return (files("seismonorm.teaching") / "assets" / name).read_text(encoding="utf-8")


def stylesheet() -> str:
    """The verdicts' colours are those of the reports."""
    return asset("style.css") + own_asset("learn.css")


def paper(sheets: Sequence[Sheet], seed: int, lang: str, with_key: bool = True) -> str:
    """One file to print. The key starts on a page of its own."""
    return render("paper.html", lang, sheets=sheets, seed=seed, with_key=with_key, style=stylesheet())
