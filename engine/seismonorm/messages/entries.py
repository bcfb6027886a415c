"""Reads the catalogue: one file for each subject, keyed by the English message with typed slots."""

import re
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

import yaml

FOLDER = Path(__file__).with_name("catalogue")
# docs/messages.md says what each takes. Any other braces in a message are its own text.
SLOT = re.compile(r"\{(text|word|quoted|number|unit|either|kinds?|attribute|choices|message|tail|foreign)\}")
POSITION = re.compile(r"\{(\d)\}")


class Entry(NamedTuple):
    # The English words before each slot, and after the last.
    literals: tuple[str, ...]
    slots: tuple[str, ...]
    translations: dict[str, str]


def subjects() -> list[str]:
    return sorted(path.stem for path in FOLDER.glob("*.yaml"))


@cache
def read_subject(subject: str) -> dict[str, Entry]:
    content = (FOLDER / f"{subject}.yaml").read_text("utf-8")
    entries = {}
    for template, translations in yaml.load(content, getattr(yaml, "CSafeLoader", yaml.SafeLoader)).items():
        parts = SLOT.split(template)
        entries[template] = Entry(tuple(parts[::2]), tuple(parts[1::2]), translations)
    return entries


@cache
def all_entries() -> list[Entry]:
    """Those with the most words of their own come first, so that a general one never hides a special one."""
    entries = [entry for subject in subjects() for entry in read_subject(subject).values()]
    return sorted(entries, key=lambda entry: -sum(map(len, entry.literals)))


def fill(translation: str, values: Sequence[str]) -> str:
    return POSITION.sub(lambda match: values[int(match[1])], translation)
