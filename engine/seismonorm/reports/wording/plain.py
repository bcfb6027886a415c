"""The notes of a drawing's reader as a designer can read them: with no option names and no generated ids."""

import re

from seismonorm.knowledge.types import translate
from seismonorm.reports.wording.ids import has_generated_id
from seismonorm.reports.wording.places import Places
from seismonorm.reports.wording.words import Phrases, say

PHRASES: Phrases = {"pieces": ("{0} in all", "{0} шт.", "{0} шт.")}

# The account of IFC classes and DXF layers, and lists of names against the values that they were read as.
_FOR_THE_USER = re.compile(r"^(Read|Passed over|Прочитано|Пропущено) — | = [a-z_]+")
_OPTION = r"(?:`[^`]*`|--[a-z-]+)"
# An aside in brackets; the end of a sentence; a sentence. Each is about an option. A list after it stays.
_ABOUT_OPTIONS = re.compile(
    rf"(?<=[а-яії]) \([a-z_]+\)| ?\([^()]*{_OPTION}[^()]*\)|[:;] [^.:;`]*{_OPTION}[^.]*(?=\.$)|\. [^.:`]*{_OPTION}[^.:]*(?=[.:])"
    rf"| (?:are |and )?(?:marked|отмечены как|позначено як) {_OPTION}(?: (?:and|и|і)\b)?"
)
_METRES = re.compile(r"(\d)(?:\.(\d+))? [mм]\b")
_STOREY = re.compile(r"\b(?:C\d+-)?S\d+\b")
_SENTENCES = re.compile(r"(?<=\.) (?=[A-ZА-ЯІЄ])")
_ON_THE_FILE = re.compile(r"\b(?:[a-z]{2,}_[a-z_]{2,}|укажите|задайте|вкажіть)\b", re.IGNORECASE)
_ID = r"[A-Z_]+-[0-9A-Z]{4,}(?: \([^()]*\))?"
_IDS = re.compile(rf"{_ID}(?:, {_ID})*(?: (?:and|и ещё|і ще|та ще) (\d+)(?: more)?)?")


def plain_note(text: str, places: Places, most: int) -> str:
    """Up to `most` elements are located, and more are counted. A note that only the user can act on gives ""."""

    def located(match: re.Match[str]) -> str:
        named: list[str] = re.findall(_ID, match[0])
        elements = [places.facts.by_id.get(item.partition(" ")[0]) for item in named]
        if any(element and not has_generated_id(element) for element in elements):
            return match[0]
        count = len(elements) + int(match.group(1) or 0)
        if count > most or not all(elements):
            kinds = {translate(element.kind.label, places.lang) for element in elements if element}
            return "".join(f"{kind} — " for kind in kinds if len(kinds) == 1) + say(
                "pieces", places.lang, count, phrases=PHRASES
            )
        return "; ".join(places.full(e) + item.removeprefix(e.id) for e, item in zip(elements, named, strict=True) if e)

    def storey(match: re.Match[str]) -> str:
        element = places.facts.by_id.get(match[0])
        return say("quoted", places.lang, places.place(element)) if element else match[0]

    if _FOR_THE_USER.search(text):
        return ""
    text = re.sub(r"\.\.$", ".", _IDS.sub(located, _ABOUT_OPTIONS.sub("", text))).replace("`", "")
    text = _STOREY.sub(storey, text)
    # No other line names the only compartment by its id.
    if len(compartments := places.facts.by_kind.get("compartment", [])) == 1:
        text = text.replace(f": {compartments[0].id}.", f": {places.place(compartments[0])}.")
    return text if places.lang == "en" else _METRES.sub(lambda m: f"{m[1]},{m[2]} м" if m[2] else f"{m[1]} м", text)


def plain_reading(text: str) -> str:
    """An interpretation without the sentences that tell the user what to state in the file."""
    return " ".join(sentence for sentence in _SENTENCES.split(text) if not _ON_THE_FILE.search(sentence))
