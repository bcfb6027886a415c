"""The comparison of two revisions, as text and as JSON."""

from collections.abc import Iterator
from typing import Any

from seismonorm.inference.audit import Audit
from seismonorm.inference.findings import Finding
from seismonorm.inference.outcomes import NOT_APPLICABLE
from seismonorm.knowledge.model import Rule
from seismonorm.knowledge.types import translate
from seismonorm.reports.json_report import FORMAT, dumps
from seismonorm.reports.text import heading, wrap
from seismonorm.reports.wording.defects import shared_headline
from seismonorm.reports.wording.places import Places
from seismonorm.reports.wording.remarks import decision_text, sentence
from seismonorm.reports.wording.show import clause_text, norm_text
from seismonorm.reports.wording.words import Phrases, say
from seismonorm.review.revisions import Change, compare_revisions

PHRASES: Phrases = {
    "broken": ("New faults", "Новые замечания", "Нові зауваження"),
    "left": ("Left as faults", "Не устранено", "Не усунуто"),
    "undecided": ("No longer decided", "Результат стал неопределённым", "Результат став невизначеним"),
    "removed": ("Faults whose element is gone", "Замечания к исключённым элементам", "Зауваження до вилучених елементів"),
    "exempt": ("Faults whose rule no longer applies", "Правило больше не применяется", "Правило більше не застосовується"),
    "fixed": ("Fixed", "Устранено", "Усунуто"),
    "was": ("was: {0}", "было: {0}", "було: {0}"),
    "now": ("now: {0}", "стало: {0}", "стало: {0}"),
    "absent": ("not in the file", "нет в файле", "немає у файлі"),
}  # fmt: skip
_MOST_ELEMENTS = 10


def change_title(name: str, lang: str) -> str:
    return say(name, lang, phrases=PHRASES)


def _state(finding: Finding | None, lang: str) -> str:
    if finding is None:
        return say("absent", lang, phrases=PHRASES)
    details = () if finding.verdict == NOT_APPLICABLE else (sentence(finding, lang), decision_text(finding, lang))
    return " — ".join(filter(None, (say(finding.verdict, lang), *details)))


def change_lines(change: Change, lang: str) -> list[str]:
    was, now = _state(change.old, lang), _state(change.new, lang)
    return [now] if was == now else [say("was", lang, was, phrases=PHRASES), say("now", lang, now, phrases=PHRASES)]


def by_rule(changes: list[Change], lang: str) -> Iterator[tuple[str, list[Change]]]:
    groups: dict[Rule, list[Change]] = {}
    for change in changes:
        groups.setdefault(change.finding.definition, []).append(change)
    for rule, alike in groups.items():
        norm = alike[0].finding.evidence.run.program.norm
        yield f"{clause_text(norm, rule, lang)}: {shared_headline([change.finding for change in alike], lang)}", alike


def _located(change: Change, old: Audit, new: Audit, lang: str) -> str:
    audit = new if change.finding.evidence.run.facts is new.facts else old
    return Places.of(audit, lang).full(change.finding.subject, with_id=True)


def _lines(old: Audit, new: Audit, lang: str, full: bool) -> Iterator[str]:
    changes = compare_revisions(old, new)
    yield from wrap(f"{old.facts.file} → {new.facts.file}")
    yield from (line for norm in new.norms for line in wrap(norm_text(norm, lang)))
    for name, found in changes.items():
        yield from heading(change_title(name, lang), len(found)) if found else ()
        for title, alike in by_rule(found, lang):
            yield from ("", *wrap(title, hang=4))
            shown = alike if full else alike[:_MOST_ELEMENTS]
            for change in shown:
                yield from wrap(_located(change, old, new, lang), 2)
                yield from (part for line in change_lines(change, lang) for part in wrap(line, 4))
            if len(shown) < len(alike):
                yield f"  {say('more', lang, len(alike) - len(shown))}"
    yield from heading(f"{say('result', lang)}: {say(old.status, lang)} → {say(new.status, lang)}")
    yield from wrap("; ".join(f"{change_title(name, lang)}: {len(found)}" for name, found in changes.items()), hang=0)


def write_text(old: Audit, new: Audit, lang: str, full: bool) -> str:
    return "\n".join(_lines(old, new, lang, full)) + "\n"


def _side(finding: Finding | None) -> dict[str, Any] | None:
    if finding is None:
        return None
    actual, limit, decision = finding.actual, finding.limit, finding.decision
    return {
        "element": finding.element,
        "verdict": finding.verdict,
        "actual": actual and actual._asdict(),
        "limit": limit and limit._asdict(),
        "decision": decision and decision.outcome,
    }


def _revision(audit: Audit) -> dict[str, Any]:
    inputs = [file._asdict() for file in audit.inputs]
    counts = {"counts": audit.counts, "standing_counts": audit.standing_counts}
    return {"file": audit.facts.file, "inputs": inputs, "status": audit.status, **counts}


def write_json(old: Audit, new: Audit, lang: str) -> bytes:
    changes = {
        name: [
            dict(zip(("norm", "clause", "rule", "element"), change.finding.key, strict=True))
            | {"title": translate(change.finding.definition.title, lang)}
            | {"old": _side(change.old), "new": _side(change.new)}
            for change in found
        ]
        for name, found in compare_revisions(old, new).items()
    }
    head = {"format": FORMAT, "norms": list(new.packs), "standing": {n.id: norm_text(n, lang) for n in new.norms}}
    return dumps({**head, "old": _revision(old), "new": _revision(new), **changes})
