"""The teaching material names only what the packs have, and leaves nothing out."""

import pytest

from seismonorm.analysis.registry import METHODS
from seismonorm.teaching.material import material
from seismonorm.teaching.pages.book import Book
from seismonorm.teaching.pages.explanations import explanation_of


@pytest.fixture(scope="module")
def book(library):
    return Book(library)


def texts_in(entry):
    if isinstance(entry, dict) and "en" in entry:
        yield entry
    for part in entry.values() if isinstance(entry, dict) else entry if isinstance(entry, list) else ():
        yield from texts_in(part)


@pytest.mark.parametrize("name", ["sketches", "explanations", "methods", "plots", "course", "chains", "review"])
def test_every_text_is_in_three_languages(name):
    texts = list(texts_in(material(name)))
    assert texts and [text for text in texts if not all(isinstance(text.get(lang), str) for lang in ("ru", "uk"))] == []
    # A comma that is not quoted splits a text into keys.
    assert [text for text in texts if None in text.values()] == []


def test_every_topic_has_an_explanation_with_real_sources(book):
    assert [topic for topic in book.topics if not explanation_of(topic)] == []
    for name, entry in material("explanations").items():
        for norm, clauses in entry.get("basis", {}).items():
            assert set(clauses.split()) <= set(book.norms[norm].clauses), name


def test_every_numerical_method_has_words():
    assert set(material("methods")) == set(METHODS)


def test_the_course_follows_the_norm_in_force_and_names_real_clauses(book):
    assert next(iter(book.norms)) == book.lessons[0].norm.id == "sp-14-2024"
    assert len(book.lessons) >= 10
    for lesson, entry in zip(book.lessons, material("course")["lessons"].values(), strict=True):
        assert len(lesson.clauses) == len(" ".join([entry["clauses"], *entry.get("also", {}).values()]).split())
        assert set(lesson.topics) <= {rule.topic for rule in lesson.rules}, lesson.id
        assert set(lesson.chains) <= set(material("chains"))


def test_plots_and_chains_name_real_rules_and_tables(book):
    rules = {rule.id for norm in book.norms.values() for rule in norm.rules}
    for entry in (*material("plots").values(), *material("chains").values()):
        assert set(entry["rules"]) <= rules
        assert set(entry.get("tables", ())) <= set(book.norms["sp-14-2024"].tables)
