"""The pages of the course."""

from seismonorm.knowledge.types import translate
from seismonorm.teaching.course import Lesson
from seismonorm.teaching.exercises.papers import Order, make_paper
from seismonorm.teaching.figures.plots import rule_plots
from seismonorm.teaching.pages.explanations import explanations
from seismonorm.teaching.pages.views import Page, Pages
from seismonorm.teaching.wording.words import tell


def course_page(pages: Pages) -> Page:
    return pages.page("course.html", tell("course", pages.lang))


def lesson_page(pages: Pages, lesson: Lesson) -> Page:
    """It holds one variant of its exercises, so that the static site has them too."""
    book, lang, sections = pages.book, pages.lang, []
    for topic in (book.topics[id] for id in lesson.topics if id in book.topics):
        rules = [rule for rule in topic.rules if rule in lesson.rules]
        if rules:
            plots = [plot for rule in rules for plot in rule_plots(pages.library, rule, lang)]
            sections.append(
                (topic, explanations(rules, book.norms), [*filter(None, [pages.sketch(rules)]), *plots[:1]])
            )
    order = Order(len(lesson.kinds), lang, list(book.norms), lesson=lesson.id)
    return pages.page(
        "lesson.html",
        f"{tell('lesson', lang, lesson.number)}. {translate(lesson.title, lang)}",
        lesson=lesson,
        sections=sections,
        sheets=make_paper(pages.library, order, lesson.number).sheets,
        before=book.lessons[lesson.number - 2] if lesson.number > 1 else None,
        after=book.lessons[lesson.number] if lesson.number < len(book.lessons) else None,
    )
