"""Citations in Russian and Ukrainian."""

import pytest

from seismonorm.reports.wording.citations import citation


@pytest.mark.parametrize(
    ("text", "lang", "expected"),
    [
        ("table 6.3, row 1 and its note", "ru", "табл. 6.3, строка 1 и прим."),
        ("Paragraphs 2 to 4, item b", "ru", "абз. 2–4, подп. b"),
        ("second paragraph on stairs", "uk", "другий абз. про сходи"),
        ("normal section; section II", "ru", "нормальное сечение; разд. II"),
    ],
)
def test_words_and_phrases_are_translated(text, lang, expected):
    assert citation(text, lang) == expected
