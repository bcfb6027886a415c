"""Exercises as Moodle XML, to import into a question bank."""

import base64
import html
import math
from collections.abc import Iterable, Sequence
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from seismonorm.reports.wording.markup import clean
from seismonorm.teaching.exercises.marking import Ask
from seismonorm.teaching.exercises.papers import Paper
from seismonorm.teaching.exercises.sheets import Sheet
from seismonorm.teaching.figures.sketches import Figure
from seismonorm.teaching.rendering import render
from seismonorm.teaching.wording.words import tell


def _text(parent: Element, tag: str, text: str, **attributes: str) -> Element:
    element = SubElement(parent, tag, attributes)
    SubElement(element, "text").text = "\n".join(clean(line.replace("\u00a0", "&#160;")) for line in text.split("\n"))
    return element


def _illustrated(parent: Element, tag: str, text: str, figure: Figure | None) -> None:
    element = _text(parent, tag, text, format="html")
    if figure:
        file = SubElement(element, "file", name="figure.svg", path="/", encoding="base64")
        file.text = base64.b64encode(figure.svg.encode()).decode()


def _number(ask: Ask) -> tuple[str, str]:
    """The answer and its tolerance. Moodle reads plain numbers only, so a slope 1:n is asked for as n."""
    if ask.type and ask.type.notation == "slope":
        return f"{1 / ask.figure:.10g}", f"{0.005 / ask.figure:.3g}"
    return f"{ask.figure:.10g}", f"{ask.tolerance:.6g}"


def _choice_gap(labels: Iterable[str], right: str, weight: int = 1) -> str:
    # These characters end an option in Moodle's syntax for embedded answers.
    signs = {ord(sign): f"&#{ord(sign)};" for sign in "}#~=%\\"}
    options = ("=" * (label == right) + html.escape(label, quote=False).translate(signs) for label in labels)
    return f"{{{weight}:MULTICHOICE:{'~'.join(options)}}}"


def _gaps(sheet: Sheet, lang: str) -> list[str]:
    # Faults are few, so they weigh more: else calling every element sound would get most of the marks.
    sound, weight = tell("sound", lang), math.ceil(len(sheet.items) / max(len(sheet.faults), 1))
    gaps = [_choice_gap([sound, *sheet.clauses], i.clause or sound, weight if i.clause else 1) for i in sheet.items]
    return gaps + [
        _choice_gap(ask.options.values(), ask.answer) if ask.options else "{{1:NUMERICAL:={}:{}}}".format(*_number(ask))
        for ask in sheet.asks
    ]


def _question(quiz: Element, sheet: Sheet, name: str, lang: str) -> None:
    ask = sheet.asks[0] if len(sheet.asks) == 1 else None
    question = SubElement(quiz, "question", type="cloze" if not ask else "multichoice" if ask.options else "numerical")
    _text(question, "name", name)
    values = {"sheet": sheet, "gaps": [] if ask else _gaps(sheet, lang)}
    _illustrated(question, "questiontext", render("moodle.html", lang, is_key=False, **values), sheet.figure)
    _illustrated(question, "generalfeedback", render("moodle.html", lang, is_key=True, **values), sheet.key_figure)
    if ask and ask.options:
        for tag, text in (("single", "true"), ("shuffleanswers", "0"), ("answernumbering", "123")):
            SubElement(question, tag).text = text
        for option, label in ask.options.items():
            _text(question, "answer", html.escape(label), fraction="100" if option == ask.exact else "0", format="html")
    elif ask:
        figure, tolerance = _number(ask)
        SubElement(_text(question, "answer", figure, fraction="100"), "tolerance").text = tolerance


def moodle_xml(papers: Sequence[Paper], lang: str) -> bytes:
    """With several variants, each exercise number is a category, for a quiz to draw one question from."""
    quiz, top = Element("quiz"), f"$course$/top/seismonorm {papers[0].seed}"
    for position in range(max(len(paper.sheets) for paper in papers)):
        exercise = tell("exercise", lang, position + 1)
        if len(papers) > 1 or not position:
            _text(
                SubElement(quiz, "question", type="category"),
                "category",
                f"{top}/{exercise}" if len(papers) > 1 else top,
            )
        for paper in papers:
            for sheet in paper.sheets[position : position + 1]:
                _question(quiz, sheet, f"{tell('variant', lang, paper.seed)}. {exercise}. {sheet.title}", lang)
    indent(quiz)
    return b'<?xml version="1.0" encoding="UTF-8"?>\n' + tostring(quiz, encoding="unicode").encode() + b"\n"
