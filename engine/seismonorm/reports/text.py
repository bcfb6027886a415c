"""The report for a terminal: violations first, then what is missing. The rest is counted."""

import textwrap
from collections.abc import Iterable, Iterator
from itertools import groupby
from operator import attrgetter
from pathlib import Path

from seismonorm.inference.audit import Audit
from seismonorm.inference.findings import Finding
from seismonorm.inference.outcomes import ADVISORY, NOT_APPLICABLE, PASS, REVIEW, UNKNOWN, VERDICTS, VIOLATION
from seismonorm.knowledge.types import translate
from seismonorm.reports.wording.context import decisions_summary, default_lines, lapsed_lines, needs, unchecked_lines
from seismonorm.reports.wording.contradictions import contradiction_lines
from seismonorm.reports.wording.numbered import NumberedRemark, numbered_remarks, sheet_text
from seismonorm.reports.wording.places import Places
from seismonorm.reports.wording.readings import derived_readings
from seismonorm.reports.wording.remarks import (
    Group,
    decision_text,
    grouped,
    interpretations,
    question,
    relief_text,
    sentence,
)
from seismonorm.reports.wording.requests import data_requests
from seismonorm.reports.wording.show import capped, clause_text, norm_text
from seismonorm.reports.wording.terminal import printable
from seismonorm.reports.wording.words import say

WIDTH = 110
_MOST_ELEMENTS = 10
_MOST_NEEDS = 12
_MOST_NOTES = 8


def wrap(text: str, indent: int = 0, hang: int = 2) -> list[str]:
    margin = " " * indent
    return textwrap.wrap(
        printable(text),
        WIDTH,
        initial_indent=margin,
        subsequent_indent=margin + " " * hang,
        break_long_words=False,
        break_on_hyphens=False,
    )


def heading(title: str, count: int | None = None) -> list[str]:
    title = title if count is None else f"{title} ({count})"
    return ["", title, "=" * len(title)]


def _cut(lines: list[str], most: int | None, lang: str) -> list[str]:
    return lines if most is None or len(lines) <= most + 1 else [*lines[:most], say("more", lang, len(lines) - most)]


def _notes_on(group: Group, lang: str, shown: list[Finding]) -> Iterator[str]:
    if len(shown) < len(group.findings):
        yield f"  {say('more', lang, len(group.findings) - len(shown))}"
    for relief in {id(relief): relief for finding in shown for relief in finding.possible_reliefs}.values():
        yield from wrap(say("lifted_if", lang, relief_text(relief, lang)), 4)
    for text in interpretations(group.rule, lang):
        yield from wrap(say("interpretation", lang, text), 4)


def _finding(finding: Finding, note: str, places: Places) -> Iterator[str]:
    yield from wrap(" — ".join(filter(None, (places.full(finding.subject, with_id=True), note))), 2, 4)
    yield from wrap(decision_text(finding, places.lang), 6)


def _group(group: Group, places: Places, full: bool) -> Iterator[str]:
    lang = places.lang
    yield ""
    yield from wrap(f"{clause_text(group.norm, group.rule, lang)}: {translate(group.rule.title, lang)}", hang=4)
    shown = group.findings if full else group.findings[:_MOST_ELEMENTS]
    if asked := question(shown[0], lang):
        yield from wrap(asked, 2, 0)
    for finding in shown:
        yield from _finding(finding, sentence(finding, lang), places)
    yield from _notes_on(group, lang, shown)


def _remarks(title: str, remarks: list[NumberedRemark], places: Places, full: bool) -> Iterator[str]:
    if remarks:
        yield from heading(title, sum(len(remark.cases) or 1 for remark in remarks))
    for remark in remarks:
        yield from ("", *wrap(f"{remark.number}. {' '.join(remark.text.split())}", hang=4))
        yield from wrap(", ".join(filter(None, (sheet_text(remark, places.lang), remark.place))), 2)
        shown = remark.cases if full else remark.cases[:_MOST_ELEMENTS]
        for finding, figures in shown:
            yield from _finding(finding, figures, places)
        if remark.group:
            yield from _notes_on(remark.group, places.lang, [case.finding for case in shown])
        if remark.is_stale:
            yield from wrap(say("stale_wording", places.lang, remark.number), 4)


def _section(title: str, groups: list[Group], places: Places, full: bool) -> Iterator[str]:
    if groups:
        yield from heading(title, sum(len(group.findings) for group in groups))
    for group in groups:
        yield from _group(group, places, full)


def _needs(audit: Audit, lang: str, full: bool) -> Iterator[str]:
    missing = needs(audit, lang)
    if not missing:
        return
    yield from heading(say("missing_facts", lang), len(missing))
    width = len(say("checks_wait", lang))
    yield say("checks_wait", lang)
    subjects = [list(group) for _, group in groupby(missing, key=attrgetter("subject"))]
    # A cut list keeps the most decisive questions, whatever their subject.
    shown = missing if full else sorted(missing, key=lambda need: -need.checks)[:_MOST_NEEDS]
    for group in filter(None, ([need for need in group if need in shown] for group in subjects)):
        yield " " * (width + 2) + group[0].subject
        for need in group:
            text = f"{need.label} ({need.key}) — {capped(need.elements, None if full else 4, lang)}"
            first, *rest = wrap(text, width + 4)
            yield from (f"{need.checks:>{width}}{first[width:]}", *rest)
    if len(shown) < len(missing):
        yield " " * (width + 2) + say("more", lang, len(missing) - len(shown))
    if later := audit.later_questions:
        yield say("may_follow", lang, later)


def _notes(title: str, lines: Iterable[str]) -> Iterator[str]:
    body = [part for line in lines for part in wrap(f"- {line}")]
    yield from (*heading(title), *body) if body else ()


def _lines(audit: Audit, lang: str, full: bool) -> Iterator[str]:
    facts, most = audit.facts, None if full else _MOST_NOTES
    yield from wrap(" — ".join(filter(None, (facts.name, facts.file))))
    for norm in audit.norms:
        yield from wrap(norm_text(norm, lang))
    decided = [finding for finding in audit.decided if finding.verdict == REVIEW]
    places, remarks = Places.of(audit, lang), numbered_remarks(audit, lang)
    for verdict, title in ((VIOLATION, "violation*"), (ADVISORY, "advisory*"), ("", "own_remarks")):
        yield from _remarks(say(title, lang), [r for r in remarks if r.verdict == verdict], places, full)
    clashes = contradiction_lines(audit, lang, with_lines=True)
    yield from _notes(say("contradictions", lang), _cut(clashes, most, lang))
    yield from _section(say("conflicts", lang), grouped(audit.conflicts), places, full)
    yield from _section(say("decisions", lang), grouped(f for f in decided if f.standing == PASS), places, full)
    yield from _notes(say("lapsed", lang), _cut(lapsed_lines(audit, lang), most, lang))
    requests = [f"{r.text} — {capped([e.id for e in r.elements], most, lang)}" for r in data_requests(audit, lang)]
    yield from _notes(say("requests", lang), _cut(requests, most, lang))
    yield from _needs(audit, lang, full)
    for verdict in (REVIEW, UNKNOWN, PASS) if full else ():
        findings = [finding for finding in audit.select(verdict) if not (finding.is_conflict or finding.decision)]
        yield from _section(say(f"{verdict}*", lang), grouped(findings), places, full)
    yield from _notes(say("warnings", lang), _cut([translate(text, lang) for text in facts.warnings], most, lang))
    assumed = [*filter(None, [places.note]), *(translate(text, lang) for text in facts.assumptions)]
    yield from _notes(say("assumptions", lang), _cut(assumed, most, lang))
    yield from _notes(
        say("defaults", lang), _cut(default_lines(audit, lang, None if full else 3), most and most // 2, lang)
    )
    readings = list(derived_readings(audit, lang, brief=not full))
    yield from _notes(say("readings", lang), _cut(readings, most and most // 2, lang))
    yield from _notes(say("not_checked", lang), unchecked_lines(audit, lang, most))
    yield from heading(f"{say('result', lang)}: {say(audit.status, lang)}")
    counts = audit.standing_counts
    yield from wrap(
        "; ".join(f"{say(f'{v}*', lang)}: {counts[v]}" for v in VERDICTS if counts[v] or v != NOT_APPLICABLE), hang=0
    )
    yield from wrap(decisions_summary(audit, lang), hang=0)
    for file in audit.inputs:
        yield from wrap(f"{say('input', lang)}: {file.path if full else Path(file.path).name}, SHA-256 {file.sha256}")
    if audit.settings:
        stated = "; ".join(f"{name} = {value}" for name, value in audit.settings.items())
        yield from wrap(f"{say('settings', lang)}: {stated}")
    if not full:
        yield from wrap(say("see_all", lang), hang=0)
    yield from wrap(say("disclaimer", lang), hang=0)


def write(audit: Audit, lang: str, full: bool) -> str:
    return "\n".join(_lines(audit, lang, full)) + "\n"
