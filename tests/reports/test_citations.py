"""Citations in Russian and Ukrainian."""

import re

import pytest

from seismonorm.reports.wording.citations import citation


@pytest.mark.parametrize(
    ("text", "lang", "expected"),
    [
        ("table 6.3, row 1 and its note", "ru", "табл. 6.3, строка 1 и прим."),
        ("Paragraphs 2 to 4, item b", "ru", "абз. 2–4, подп. б"),
        ("second paragraph on stairs", "uk", "другий абз. про сходи"),
        ("normal section; section II", "ru", "нормальное сечение; разд. II"),
    ],
)
def test_words_and_phrases_are_translated(text, lang, expected):
    assert citation(text, lang) == expected


def test_no_shipped_citation_keeps_an_english_word(library):
    norms = [library.program(name).norm for name in library.folders]
    cites = {item.cite for norm in norms for item in (*norm.rules, *norm.tables.values())}
    assert [cite for cite in cites if re.search("[a-z]{3}", citation(cite, "ru"))] == []
