"""Load sheets as text for a terminal, and as JSON."""

import json
import textwrap
from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

from seismonorm.facts.base import Element
from seismonorm.knowledge.types import translate
from seismonorm.quantities.units import si_unit, spell_unit
from seismonorm.reports.json_report import FORMAT, plain
from seismonorm.reports.loads.sheet import (
    BY_FLOOR,
    BY_MODE,
    BY_MODE_AND_FLOOR,
    FREQUENCIES,
    SINGLE,
    SPECTRA,
    Entry,
    LoadSheet,
    on_topic,
)
from seismonorm.reports.text import WIDTH, heading, wrap
from seismonorm.reports.wording.show import capped, citation, element_text, in_unit, norm_text, unit_of, value_text
from seismonorm.reports.wording.terminal import printable
from seismonorm.reports.wording.words import Phrases, say

_PHRASES: Phrases = {
    "mode": ("mode", "форма", "форма"),
    "floor": ("floor", "ярус", "ярус"),
    "at": ("at frequency", "при частоте", "за частоти"),
    "peak": ("peak of the {0}", "{0}, пик", "{0}, пік"),
    "nothing": (
        "No load could be calculated. A compartment needs `seismic_cases`, and storeys with weights and stiffnesses.",
        "Ни одной нагрузки определить не удалось. Отсеку нужны `seismic_cases` и этажи с весами и жёсткостями.",
        "Жодного навантаження визначити не вдалося. Відсіку потрібні `seismic_cases` і поверхи з вагами й жорсткостями.",
    ),
    "missing": ("To calculate the rest, state", "Чтобы вычислить остальное, укажите", "Щоб обчислити решту, вкажіть"),
    "readings": ("How the text was read", "Принятые толкования", "Прийняті тлумачення"),
    "limits": (
        "The calculation is linear, and gives no verdict: `seismonorm check` does. `seismonorm explain` traces each figure.",
        "Расчёт линейный и не даёт заключения: его даёт `seismonorm check`. Вывод каждой величины покажет `seismonorm explain`.",
        "Розрахунок лінійний і не дає висновку: його дає `seismonorm check`. Виведення кожної величини покаже `seismonorm explain`.",
    ),
}  # fmt: skip
word = partial(say, phrases=_PHRASES)
_HEADER_WIDTH = 14
_MOST_IDS = 6
_DIGITS = 4

# A header, and the cells under it.
Column = tuple[str, list[str]]


def entry_title(entry: Entry, lang: str) -> str:
    unit = spell_unit(unit_of(entry.type), lang)
    return translate(entry.rule.title, lang) + (f", {unit}" if unit else "")


def case_title(element: Element, lang: str) -> str:
    """The element, with the direction that it is loaded in if it has one."""
    holder = element.holder("direction", True)
    if holder is None:
        return element_text(element, lang)
    direction = value_text(holder.values["direction"], holder.kind.attributes["direction"].type, lang)
    return f"{element_text(element, lang)} ({direction})"


def _cells(values: Sequence[float], entry: Entry, lang: str) -> list[str]:
    """Numbers with the same decimals, so that they line up."""
    shown = [in_unit(value, entry.type) for value in values]
    decimals = max(_DIGITS - len(f"{max(map(abs, shown), default=0):.0f}"), 0)
    return [f"{value:z.{decimals}f}".replace(".", "." if lang == "en" else ",") for value in shown]


def _table(index: str, columns: list[Column], top_first: bool) -> Iterator[str]:
    """Numbered rows. Columns that do not fit go on in a table below."""
    if not columns:
        return
    count = max(len(cells) for _, cells in columns)
    numbered = [(index, [str(n + 1) for n in range(count)]), *columns]
    headers = [textwrap.wrap(printable(title), _HEADER_WIDTH, break_long_words=False) for title, _ in numbered]
    depth, blocks = max(map(len, headers)), []
    for header, (_, cells) in zip(headers, numbered, strict=True):
        cells = cells + [""] * (count - len(cells))
        lines = [""] * (depth - len(header)) + header + (cells[::-1] if top_first else cells)
        blocks.append([line.rjust(max(map(len, lines)) + 2) for line in lines])
    pages = [[blocks[0]]]
    for block in blocks[1:]:
        if sum(len(shown[0]) for shown in [*pages[-1], block]) > WIDTH:
            pages.append([blocks[0]])
        pages[-1].append(block)
    for page in pages:
        yield ""
        yield from (line for parts in zip(*page, strict=True) if (line := "".join(parts).rstrip()))


def _source(entry: Entry, lang: str) -> str:
    if entry.is_stated:
        return say("stated", lang)
    return ", ".join(filter(None, (say("clause", lang, entry.rule.clause), citation(entry.rule.cite, lang))))


def _spectrum_columns(entries: dict[str, Entry], lang: str) -> Iterator[Column]:
    for frequencies, spectra in zip(on_topic(entries, FREQUENCIES), on_topic(entries, SPECTRA), strict=False):
        yield word("peak", lang, entry_title(spectra, lang)), _cells([max(row) for row in spectra.value], spectra, lang)
        where = [frequencies.value[row.index(max(row))] for row in spectra.value]
        yield f"{word('at', lang)}, {spell_unit(unit_of(frequencies.type), lang)}", _cells(where, frequencies, lang)


def _element(element: Element, entries: dict[str, Entry], lang: str) -> Iterator[str]:
    def columns(topic: str) -> list[Column]:
        return [(entry_title(e, lang), _cells(e.value, e, lang)) for e in on_topic(entries, topic)]

    title = printable(case_title(element, lang))
    yield from ("", title[0].upper() + title[1:], "-" * len(title))
    for entry in on_topic(entries, SINGLE):
        value = value_text(entry.value, entry.type, lang)
        yield from wrap(f"{translate(entry.rule.title, lang)} = {value}  ({_source(entry, lang)})", 2)
    yield from _table(word("mode", lang), columns(BY_MODE), top_first=False)
    by_mode = [
        (f"{entry_title(entry, lang)}: {word('mode', lang)}\xa0{mode}", _cells(row, entry, lang))
        for entry in on_topic(entries, BY_MODE_AND_FLOOR)
        for mode, row in enumerate(entry.value, 1)
    ]
    yield from _table(word("floor", lang), by_mode, top_first=True)
    yield from _table(word("floor", lang), [*columns(BY_FLOOR), *_spectrum_columns(entries, lang)], top_first=True)


def _missing(sheet: LoadSheet, lang: str) -> Iterator[str]:
    alike: dict[str, list[str]] = {}
    for fact, text in sheet.missing.items():
        label = say("whole_list", lang, translate(text, lang)) if fact.is_list else translate(text, lang)
        alike.setdefault(f"{fact.key}: {label}", []).append(fact.element.id)
    if alike:
        yield from ("", f"{word('missing', lang)}:")
    for what, ids in alike.items():
        yield from wrap(f"{what} [{capped(ids, _MOST_IDS, lang)}]", 2)


def _readings(sheet: LoadSheet, lang: str) -> Iterator[str]:
    rules = dict.fromkeys(e.rule for entries in sheet.elements.values() for e in entries.values() if not e.is_stated)
    if read := [rule for rule in rules if rule.interpretation]:
        yield from ("", f"{word('readings', lang)}:")
    for rule in read:
        yield from wrap(f"{translate(rule.title, lang)}: {translate(rule.interpretation, lang)}", 2)


def loads_text(sheets: list[LoadSheet], lang: str) -> str:
    lines: list[str] = []
    for sheet in sheets:
        lines += [*heading(printable(sheet.norm.designation)), *wrap(norm_text(sheet.norm, lang), hang=0)]
        for element, entries in sheet.elements.items():
            lines += _element(element, entries, lang)
        if not sheet.elements:
            lines += ["", word("nothing", lang)]
        lines += [*_missing(sheet, lang), *_readings(sheet, lang)]
    return "\n".join([*lines[1:], "", *wrap(word("limits", lang), hang=0), ""]).replace("\xa0", " ")


def _entry_json(entry: Entry, lang: str) -> dict[str, Any]:
    return {
        "title": translate(entry.rule.title, lang),
        "value": plain(entry.value),
        "unit": si_unit(entry.type.dimension),
        "clause": entry.rule.clause,
        "rule": entry.rule.id,
        "stated": entry.is_stated,
    } | ({"interpretation": translate(entry.rule.interpretation, lang)} if entry.rule.interpretation else {})


def loads_json(sheets: list[LoadSheet], lang: str) -> str:
    norms = [
        {
            "norm": sheet.norm.id,
            "standing": norm_text(sheet.norm, lang),
            "elements": {
                element.id: {name: _entry_json(entry, lang) for name, entry in entries.items()}
                for element, entries in sheet.elements.items()
            },
            "missing": [str(fact) for fact in sheet.missing],
        }
        for sheet in sheets
    ]
    return json.dumps({"format": FORMAT, "norms": norms}, ensure_ascii=False) + "\n"
