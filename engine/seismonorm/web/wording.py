"""Hands the reports' wording to the templates, as filters in the language of the request."""

import operator
from collections.abc import Callable
from typing import Any
from urllib.parse import quote

from flask import Flask, g
from markupsafe import Markup

from seismonorm.inference.audit import Audit
from seismonorm.inference.places import LOCALITY
from seismonorm.knowledge.model import Rule
from seismonorm.knowledge.types import translate
from seismonorm.messages import fault_text
from seismonorm.reports.explanation import node_text
from seismonorm.reports.formats import FORMATS
from seismonorm.reports.plans.sheet import icon
from seismonorm.reports.wording import context, defects, remarks, schedule, show
from seismonorm.reports.wording.contradictions import contradiction_lines, warning_lines
from seismonorm.reports.wording.markup import clean
from seismonorm.reports.wording.plain import plain_note
from seismonorm.reports.wording.record import design_hazard
from seismonorm.web.interview import open_questions

_MOST_PLACES = 3
# Each takes the language last.
_WORDED: tuple[Callable[..., Any], ...] = (
    translate,
    node_text,
    defects.headline,
    defects.shared_headline,
    schedule.missing_text,
    show.clause_number,
    show.clause_text,
    show.element_text,
    show.named_text,
    show.norm_text,
    show.value_text,
    remarks.decision_line,
    remarks.decision_text,
    remarks.interpretations,
    remarks.question,
    remarks.relief_text,
    remarks.sentence,
    context.decisions_summary,
    context.default_lines,
    context.lapsed_lines,
    contradiction_lines,
    context.unchecked_lines,
    warning_lines,
)


def _in_request_language(function: Callable[..., Any]) -> Callable[..., Any]:
    return lambda *values, **options: function(*values, g.lang, **options)


def _clause_url(rule: Rule) -> str:
    return f"/learn/{quote(rule.norm)}/{'' if rule.is_common else quote(rule.clause)}"


def _hazard(audit: Audit) -> str:
    """The place, and what the first norm makes of it for the buildings: nearly every limit depends on that."""
    return " · ".join(filter(None, (audit.facts.site.values.get(LOCALITY), design_hazard(audit, g.lang))))


def add_wording(app: Flask) -> None:
    filters = app.jinja_env.filters
    filters.update({function.__name__: _in_request_language(function) for function in _WORDED})
    filters.update(icon=lambda verdict: Markup(icon(verdict)), clause_url=_clause_url)
    filters.update(fault_text=_in_request_language(fault_text))
    filters.update(clean=clean, hazard=_hazard, capital=show.capital, open_questions=open_questions)
    # `page` provides the places of the file that is open.
    filters.update(placed=lambda element: g.places.full(element), called=lambda element: g.places.name(element))
    filters.update(place=lambda element: g.places.place(element), defect_of=_in_request_language(defects.defect_of))
    filters.update(plain=lambda text: plain_note(text, g.places, _MOST_PLACES) or text)
    app.jinja_env.tests["contains"] = operator.contains
    app.jinja_env.globals.update(formats=FORMATS)
