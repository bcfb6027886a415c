"""What follows the remarks: the plans, the clauses cited, and a short appendix on method."""

from collections.abc import Iterator

from seismonorm.inference.audit import Audit
from seismonorm.knowledge.types import translate
from seismonorm.records.norm_texts import Quote
from seismonorm.reports.docx.layout import Paper
from seismonorm.reports.docx.words import word
from seismonorm.reports.plans.levels import Level, drawn_levels, marked
from seismonorm.reports.wording import record
from seismonorm.reports.wording.context import lapsed_lines, unchecked_lines
from seismonorm.reports.wording.numbered import NumberedRemark
from seismonorm.reports.wording.places import Places
from seismonorm.reports.wording.plain import plain_note, plain_reading
from seismonorm.reports.wording.readings import derived_readings
from seismonorm.reports.wording.remarks import interpretations
from seismonorm.reports.wording.show import capital, capped, clause_number, value_text

MOST_PLANS = 30
_MOST_KINDS = 8
# How many elements a note on the drawing locates. A warning is about the elements, and an assumption about a method.
_IN_WARNING, _IN_ASSUMPTION = 6, 1
_MOST_TRACED = 5


def _caption(level: Level, places: Places) -> str:
    storey, *others = level.storeys
    text = places.storey_text(storey) if others else places.place(storey)
    if others and len(places.facts.by_kind["building"]) > 1:
        text = f"{places.name(storey.ancestor('building'))}, {text}"
    name, elevation = storey.values.get("name", ""), places.level_text(storey)
    extra = ", ".join(
        part for part in (name and word("quoted", places.lang, name), elevation) if part and part not in text
    )
    return word("plan", places.lang, text + (f" ({extra})" if extra else ""))


def add_plans(paper: Paper, remarks: list[NumberedRemark], places: Places, full: bool) -> None:
    """One page for each level."""
    if not (levels := drawn_levels(places.facts)):
        return
    from seismonorm.reports.plans.picture import Picture

    lang, marks = places.lang, marked((remark.number, element) for remark in remarks for element in remark.elements)
    ranked = sorted(range(len(levels)), key=lambda n: -sum(len(marks.get(storey, ())) for storey in levels[n].storeys))
    chosen = sorted(ranked[: None if full else MOST_PLANS])
    placed = {number for shapes in marks.values() for numbers in shapes.values() for number in numbers}
    unplaced = [str(remark.number) for remark in remarks if remark.number not in placed]
    for level in (levels[n] for n in chosen):
        own = [(shape, numbers) for storey in level.storeys for shape, numbers in marks.get(storey, {}).items()]
        undrawn = sorted({number for shape, numbers in own if not shape for number in numbers})
        picture = Picture(level, {shape: numbers for shape, numbers in own if shape}, places)
        paper.new_page(caption := _caption(level, places), upright=picture.is_upright)
        notes = [word("of_storey", lang, ", ".join(map(str, undrawn)))] if undrawn else []
        notes += [word("of_building", lang, ", ".join(unplaced))] if unplaced and level is levels[chosen[0]] else []
        notes += [word("legend", lang), word("generated_axes", lang) if places.note else ""]
        notes += [word("plans_cut", lang, len(chosen), len(levels))] if len(chosen) < len(levels) else []
        paper.text(" ".join(filter(None, notes)), "Small").paragraph_format.keep_with_next = True
        paper.picture(picture.png(), caption)


def add_quotes(paper: Paper, audit: Audit, remarks: list[NumberedRemark], lang: str) -> None:
    cited: dict[tuple[str, Quote, bool], list[str]] = {}
    for remark, group in ((remark, remark.group) for remark in remarks if remark.group):
        if quote := audit.norm_texts.quote(group.norm, group.rule):
            name = f"{group.norm.designation}, {clause_number(group.rule, lang)}"
            cited.setdefault((name, quote, quote.norm != group.norm.id), []).append(str(remark.number))
    if cited:
        paper.new_page(word("quotes", lang))
    for (name, quote, is_older), numbers in cited.items():
        paper.text(word("quoted_for", lang, name, ", ".join(numbers)), "Heading 2")
        for line in [word("older_copy", lang)] * is_older + quote.text.splitlines():
            paper.text(line, "Small")


def _defaults(remarks: list[NumberedRemark], lang: str) -> Iterator[str]:
    """Those that a designer may want to dispute: the ones under a remark."""
    tops = (top for remark in remarks for case in remark.cases[:_MOST_TRACED] for top in case.finding.trace())
    texts = (
        f"{translate(node.label, lang)} — {value_text(node.value, node.type, lang)}"
        for top in tops
        for node in top.walk()
        if node.source == "default" and node.name in node.element.kind.attributes
    )
    yield word("defaults_brief", lang)
    if found := list(dict.fromkeys(texts)):
        yield word("defaults_behind", lang, "; ".join(found))


def _notes(audit: Audit, remarks: list[NumberedRemark], lang: str, full: bool) -> dict[str, list[str]]:
    facts, places = audit.facts, Places.of(audit, lang)
    unchecked = unchecked_lines(audit, lang, None if full else _MOST_KINDS, for_designer=True)
    read = [
        f"{word('remark', lang, remark.number)} {' '.join(texts)}"
        for remark in remarks
        if remark.group and (texts := interpretations(remark.group.rule, lang))
    ]
    only_norm = f"{audit.norms[0].designation}, " if len(audit.norms) == 1 else ""
    derived = [capital(line.removeprefix(only_norm)) for line in derived_readings(audit, lang, brief=not full)]
    defaults = record.default_notes(audit, lang, full) if full else _defaults(remarks, lang)
    return {
        "warnings": [plain_note(translate(text, lang), places, _IN_WARNING) for text in facts.warnings],
        "lapsed": [word("lapsed_why", lang), *lapsed_lines(audit, lang, plain=True)] if audit.lapsed else [],
        "not_checked": [record.word("only_entered", lang), *(f"{line}." for line in unchecked)],
        "assumptions": [plain_note(translate(text, lang), places, _IN_ASSUMPTION) for text in facts.assumptions],
        "defaults": list(defaults) if audit.assumptions else [],
        "read_as": [plain_reading(text) for text in (*read, *derived)],
        "counted": [f"{record.counts_text(audit, lang)}.", record.decisions_text(audit, lang)],
    }


def add_method(paper: Paper, audit: Audit, remarks: list[NumberedRemark], lang: str, full: bool) -> None:
    paper.new_page(word("method", lang))
    paper.text(word("disclaimer", lang), "Small")
    for key, lines in _notes(audit, remarks, lang, full).items():
        if kept := list(filter(None, lines)):
            paper.text(capped(kept, None if full else record.MOST_LINES, lang, " "), "Small", f"{word(key, lang)}.")
    for name, text in record.sources(audit, lang):
        paper.text(text, "Fine", f"{name}:")
