"""Findings as the documents list them: grouped by rule, numbered alike in every format, and worded once."""

from collections.abc import Iterable
from typing import NamedTuple

from seismonorm.inference.audit import Audit
from seismonorm.inference.findings import Finding
from seismonorm.inference.outcomes import ADVISORY, REVIEW, UNKNOWN, VERDICTS, VIOLATION
from seismonorm.knowledge.model import Rule
from seismonorm.reports.wording.remarks import (
    Group,
    decision_text,
    facts_under,
    interpretations,
    missing_words,
    relief_text,
    remark,
)
from seismonorm.reports.wording.words import say


class Wording(NamedTuple):
    found: str
    required: str
    # The change that would comply, or the exception that was used.
    note: str
    decision: str
    # The name of what is compared with a limit.
    name: str


def schedule(audit: Audit) -> list[Group]:
    return by_standing(audit.findings)


def by_standing(findings: Iterable[Finding]) -> list[Group]:
    """The most serious first. A group's place in the list, from 1, is the number of its remark.

    A decided question stands with the passes or the failures, as the engineer found it.
    """
    groups: dict[tuple[Rule, str, bool], Group] = {}
    for finding in findings:
        key = finding.definition, finding.standing, finding.verdict == REVIEW
        if key not in groups:
            groups[key] = Group(finding.evidence.run.program.norm, *key[:2], [])
        groups[key].findings.append(finding)
    return sorted(groups.values(), key=lambda group: VERDICTS.index(group.verdict))


def is_remark(group: Group) -> bool:
    return group.verdict in (VIOLATION, ADVISORY)


def exceptions(group: Group, lang: str) -> list[str]:
    """What would lift the failures of a group."""
    if not (is_remark(group) and group.rule.reliefs):
        return []
    # A dash in a table leaves fewer exceptions, so any finding without one has them all.
    widest = next((finding for finding in group.findings if not finding.is_forbidden), group.findings[0])
    return [say("lifted_if", lang, relief_text(relief, lang)) for relief in widest.possible_reliefs]


def readings(group: Group, lang: str) -> list[str]:
    return [say("interpretation", lang, text) for text in interpretations(group.rule, lang)]


def missing_text(finding: Finding, lang: str) -> str:
    if finding.verdict != UNKNOWN:
        return ""
    words = missing_words(finding, lang)
    return say("disputed", lang, words) if finding.is_disputed else f"{say('missing', lang)}: {words}"


class Wordings:
    """Elements with the same inputs share an outcome, and so the words for it."""

    def __init__(self, lang: str) -> None:
        self.lang = lang
        self._known: dict[tuple[object, int], Wording] = {}

    def __call__(self, finding: Finding) -> Wording:
        key = finding.step, id(finding.outcome)
        if key not in self._known:
            found, required, note = remark(finding, self.lang)
            if relief := finding.relieved_by:
                note = say("relieved", self.lang, relief_text(relief, self.lang))
            name = found.rpartition(": ")[0] if required and not finding.is_forbidden else ""
            # A ratio tells a designer nothing without the sizes that it comes from.
            if finding.verdict in (VIOLATION, ADVISORY) and finding.actual and finding.comparison:
                measured = finding.comparison.expr.args[0]
                facts = "" if measured.op == "load" else facts_under(finding, measured, self.lang)
                found += f" ({facts})" if facts else ""
            self._known[key] = Wording(found, required, note, "", name)
        decision = decision_text(finding, self.lang)
        return self._known[key]._replace(decision=decision) if decision else self._known[key]

    def cases(self, group: Group) -> dict[Wording, list[Finding]]:
        """The findings of a group that read alike. Those with a decision come first, so that no cap hides them."""
        cases: dict[Wording, list[Finding]] = {}
        for finding in group.findings:
            cases.setdefault(self(finding), []).append(finding)
        return dict(sorted(cases.items(), key=lambda case: not case[0].decision))
