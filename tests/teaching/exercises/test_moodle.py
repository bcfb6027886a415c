"""The file is read here the way that Moodle's XML format and its embedded answers are documented."""

import base64
import html
import re
from xml.etree import ElementTree

import pytest

from seismonorm.teaching.exercises.moodle import moodle_xml
from seismonorm.teaching.exercises.papers import Order, make_paper

GAP = re.compile(r"\{(\d+):(NUMERICAL|MULTICHOICE):(.+?)\}")


@pytest.fixture(scope="module")
def papers(library):
    order = Order(6, "ru", ["sp-14"], topic="pier-width", kinds=["rule", "chain", "review", "rule", "rule", "rule"])
    return [make_paper(library, order, seed) for seed in (1, 2)]


@pytest.fixture(scope="module")
def questions(papers):
    content = moodle_xml(papers, "ru")
    assert content.startswith(b"<?xml ")
    quiz = ElementTree.fromstring(content)
    assert quiz.tag == "quiz" and {child.tag for child in quiz} == {"question"}
    return list(quiz)


def with_sheets(questions, papers):
    sheets = [sheet for pair in zip(*(paper.sheets for paper in papers), strict=True) for sheet in pair]
    return zip([question for question in questions if question.get("type") != "category"], sheets, strict=True)


def test_each_exercise_is_a_category_of_its_variants(questions):
    names = [question.findtext("category/text") for question in questions[::3]]
    assert names == [f"$course$/top/seismonorm 1/Задача {number}" for number in range(1, 7)]
    assert {question.get("type") for question in questions} == {"category", "cloze", "multichoice", "numerical"}


def test_a_single_question_has_one_right_answer(questions, papers):
    for question, sheet in with_sheets(questions, papers):
        assert question.findtext("name/text") and question.find("questiontext").get("format") == "html"
        if question.get("type") != "cloze":
            [right], [ask] = question.findall("answer[@fraction='100']"), sheet.asks
            if ask.options:
                assert right.findtext("text") == ask.answer and len(question.findall("answer")) == len(ask.options)
            else:
                assert float(right.findtext("text")) == pytest.approx(ask.exact)
                assert float(right.findtext("tolerance")) == (0.005 if ask.exact >= 1 else 0.0005)


def test_a_chain_and_a_review_have_a_gap_for_each_answer(questions, papers):
    for question, sheet in with_sheets(questions, papers):
        gaps = GAP.findall(question.findtext("questiontext/text"))
        rights = [[html.unescape(o[1:]) for o in options.split("~") if o.startswith("=")] for _, _, options in gaps]
        if sheet.items:
            assert rights == [[item.clause or "нарушений нет"] for item in sheet.items]
        elif len(sheet.asks) > 1:
            assert [float(right.partition(":")[0]) for [right] in rights[:-1]] == [a.exact for a in sheet.asks[:-1]]
            assert rights[-1] == [sheet.asks[-1].answer]
        else:
            assert not gaps


def test_figures_are_embedded(questions, papers):
    for question, sheet in with_sheets(questions, papers):
        text = question.find("questiontext")
        [file] = text.findall("file")
        assert f'src="@@PLUGINFILE@@{file.get("path")}{file.get("name")}"' in text.findtext("text")
        assert file.get("encoding") == "base64" and base64.b64decode(file.text).decode() == sheet.figure.svg


def test_a_packs_text_stays_text(toy_library):
    content = moodle_xml([make_paper(toy_library, Order(1, "en", ["toy"]), 1)], "en")
    text = ElementTree.fromstring(content).findtext("question/questiontext/text")
    assert "&lt;i&gt;wide" in text and "<i>" not in text
