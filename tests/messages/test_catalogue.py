"""The catalogue and the source are kept in step."""

import re

import pytest

from seismonorm.messages import localise
from seismonorm.messages.entries import FOLDER, POSITION, SLOT, fill, read_subject, subjects
from tests.messages.source import skeleton, strings

ENTRIES = {template: entry for subject in subjects() for template, entry in read_subject(subject).items()}
# Pieces of the messages in joints.yaml, and messages that are such joints around other entries.
PIECES = {
    " or ", " and ", "whole ", "the file", "has no value", "is too large", "cannot stand beside",
    "; {} of {} mutants caught", " ({}), {} table rows unread", " ({}, from line {})", " (walls about {} units thick)",
    "{} has the wrong dimension; ", "use a unit like {}", "give a plain number", "a list, each item ",
    "a matrix, each item ", "expected {}, got {} contradiction", "expected a plain {}number from {} to {}",
    "{}: unknown key {}{}", "{}: `{}` is missing", "{}: {}: expected a list", "{} is not one of {}",
}  # fmt: skip
# Keys, values written to building files, and what only a programmer's mistake can raise.
NOT_MESSAGES = {
    "{} is under no {}", "not provided", "file {} {}", "norm {}", "first edition {}", "Level | int", "plan {}",
    "{} as {}", "loose beams", " mm", "{} mm", "{} deg", "concrete {}", "{} foundation", "load bearing",
    "{} not measured", "{} id", "page has more",
}  # fmt: skip
SAMPLES = {
    "text": "Ж-1", "word": "Ж", "quoted": "'Ж'", "number": "7", "unit": "m", "either": "'Ж' or 'Щ'", "kind": "pier",
    "kinds": "pier", "attribute": "width", "choices": "Ж, Щ", "message": "a text", "tail": ".", "foreign": "Ж",
}  # fmt: skip
SHOWN = {
    "text": "Ж-1", "word": "Ж", "quoted": "«Ж»", "number": "7", "unit": "м", "either": "«Ж» или «Щ»",
    "kind": "простенок", "kinds": "«простенок»", "attribute": "width", "choices": "Ж, Щ", "message": "текст",
    "tail": ".", "foreign": "Ж",
}  # fmt: skip


def test_every_message_has_an_entry():
    known = {*map(skeleton, ENTRIES), *PIECES, *NOT_MESSAGES}
    lacking = [f"{where}: {text}" for text, where, is_message in strings() if is_message and text not in known]
    assert not lacking, "add these to messages/catalogue; see docs/messages.md"


def test_no_entry_is_stale():
    written = {text for text, _, _ in strings()}
    own = [
        template
        for subject in subjects()
        if subject not in ("joints", "libraries")
        for template in read_subject(subject)
    ]
    assert [text for text in (*own, *PIECES) if skeleton(text) not in written] == []


def test_no_entry_is_written_twice():
    texts = [path.read_text("utf-8") for path in FOLDER.glob("*.yaml")]
    assert sum(text.count("\n  ru: ") for text in texts) == len(ENTRIES)


@pytest.mark.parametrize("lang, foreign", [("ru", "[іїєґ]"), ("uk", "[ыэъё]")])
def test_each_translation_shows_every_value_and_is_in_its_language(lang, foreign):
    for template, entry in ENTRIES.items():
        text = entry.translations[lang]
        shown, slots = {int(position) for position in POSITION.findall(text)}, set(range(len(entry.slots)))
        assert shown == slots or (shown < slots and template in read_subject("libraries")), template
        assert not re.search(foreign, text), template


def test_no_entry_is_hidden_by_another():
    wrong = []
    for template, entry in ENTRIES.items():
        message = SLOT.sub(lambda match: SAMPLES[match[1]], template)
        if localise(message, "ru") != fill(entry.translations["ru"], [SHOWN[slot] for slot in entry.slots]):
            wrong.append((template, localise(message, "ru")))
    assert wrong == []
