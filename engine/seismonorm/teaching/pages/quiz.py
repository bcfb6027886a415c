"""The application's page of exercises, which marks the answers."""

from collections.abc import Mapping
from typing import NamedTuple

from seismonorm.reports.wording.show import number
from seismonorm.teaching.exercises.marking import RIGHT, mark, mark_review, review_points, review_tally
from seismonorm.teaching.exercises.papers import KINDS, Paper
from seismonorm.teaching.exercises.setting import MOST_EXERCISES
from seismonorm.teaching.exercises.sheets import Sheet
from seismonorm.teaching.pages.views import Page, Pages
from seismonorm.teaching.wording.extracts import interest
from seismonorm.teaching.wording.words import tell


class Attempt(NamedTuple):
    sheet: Sheet
    # By the number of the step, or of the element under review: the field's name, its text and its mark.
    fields: dict[int, str]
    answers: dict[int, str]
    marks: dict[int, str]
    points: float
    tally: str


def _attempt(sheet: Sheet, position: int, form: Mapping[str, str], lang: str) -> Attempt:
    numbers = [item.number for item in sheet.items] or list(range(1, len(sheet.asks) + 1))
    fields = {n: f"answer-{position}" + (f"-{n}" if len(numbers) > 1 else "") for n in numbers}
    answers = {n: form.get(name, "") for n, name in fields.items()}
    if sheet.items:
        marks = mark_review(sheet.items, answers)
        return Attempt(sheet, fields, answers, marks, review_points(marks), review_tally(marks, lang))
    marks = {n: mark(ask, answers[n]) for n, ask in enumerate(sheet.asks, 1)}
    return Attempt(sheet, fields, answers, marks, list(marks.values()).count(RIGHT), "")


def quiz_page(
    pages: Pages, paper: Paper, chosen: Mapping[str, str], form: Mapping[str, str] | None, printable: str
) -> Page:
    """`form` is None until the answers are sent."""
    lang = pages.lang
    attempts = [_attempt(sheet, position, form or {}, lang) for position, sheet in enumerate(paper.sheets, 1)]
    points = number(sum(attempt.points for attempt in attempts), lang), sum(sheet.points for sheet in paper.sheets)
    topics = [t for t in pages.book.topics.values() if any(interest(pages.library, rule) for rule in t.rules)]
    return pages.page(
        "quiz.html",
        tell("quiz", lang),
        attempts=attempts,
        score="" if form is None else tell("score", lang, *points),
        chosen=chosen,
        kinds=KINDS,
        most=MOST_EXERCISES,
        topics=sorted(topics, key=lambda topic: topic.name(lang)),
        printable=printable,
    )
