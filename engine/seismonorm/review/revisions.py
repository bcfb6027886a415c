"""What a revision did to the findings. A fault that merely went out of sight is never counted as fixed."""

from typing import NamedTuple

from seismonorm.facts.base import Element
from seismonorm.inference.audit import Audit
from seismonorm.inference.findings import Finding
from seismonorm.inference.outcomes import ADVISORY, NOT_APPLICABLE, PASS, REVIEW, UNKNOWN, VIOLATION
from seismonorm.knowledge.program import Check

BROKEN, LEFT, UNDECIDED, REMOVED, EXEMPT, FIXED = "broken", "left", "undecided", "removed", "exempt", "fixed"
CHANGES = (BROKEN, LEFT, UNDECIDED, REMOVED, EXEMPT, FIXED)
_FAILED = (VIOLATION, ADVISORY)
_NOW = {PASS: FIXED, NOT_APPLICABLE: EXEMPT, UNKNOWN: UNDECIDED, REVIEW: UNDECIDED}


class Change(NamedTuple):
    """One rule on one element. A side is None where the revision has no such element."""

    old: Finding | None
    new: Finding | None

    @property
    def finding(self) -> Finding:
        finding = self.new or self.old
        assert finding
        return finding


def _pair_elements(old: Audit, new: Audit) -> dict[Element, Element]:
    """By GlobalId, which outlives the renumbering of a drawing's elements, and then by id."""
    by_global = {e.values["global_id"]: e for e in new.facts.by_id.values() if "global_id" in e.values}
    pairs: dict[Element, Element] = {}
    taken: set[Element] = set()
    for exact in (True, False):
        for element in (e for e in old.facts.by_id.values() if e not in pairs):
            other = by_global.get(element.values.get("global_id")) if exact else new.facts.by_id.get(element.id)
            if other and other not in taken and other.kind.name == element.kind.name:
                pairs[element] = other
                taken.add(other)
    return pairs


class _Counterparts:
    """Finds in one audit the finding that answers to one of another."""

    def __init__(self, audit: Audit, elements: dict[Element, Element]) -> None:
        self.elements = elements
        self.conflicts = {(f.norm, f.rule, f.subject): f for f in audit.conflicts}
        self.checks = {
            (step.rule.norm, step.rule.id, step.kind): (evidence, step)
            for evidence in audit.evidence
            for step in evidence.run.outcomes
            if isinstance(step, Check)
        }

    def of(self, finding: Finding) -> Finding | None:
        if (element := self.elements.get(finding.subject)) is None:
            return None
        if found := self.checks.get((finding.norm, finding.rule, element.kind.name)):
            evidence, check = found
            return Finding(evidence, check, element, evidence.run.outcome(check, element))
        return self.conflicts.get((finding.norm, finding.rule, element))


def _failures(audit: Audit) -> list[Finding]:
    return audit.select(*_FAILED) + [f for f in audit.decided if f.verdict == REVIEW and f.standing in _FAILED]


def compare_revisions(old: Audit, new: Audit) -> dict[str, list[Change]]:
    """The changes under each of CHANGES. A question decided `not_met` counts as a failure."""
    pairs = _pair_elements(old, new)
    in_new, in_old = _Counterparts(new, pairs), _Counterparts(old, {b: a for a, b in pairs.items()})
    changes: dict[str, list[Change]] = {name: [] for name in CHANGES}
    for finding in _failures(new):
        before = in_old.of(finding)
        changes[LEFT if before and before.standing in _FAILED else BROKEN].append(Change(before, finding))
    for finding in _failures(old):
        after = in_new.of(finding)
        if after is None or after.standing not in _FAILED:
            changes[_NOW[after.standing] if after else REMOVED].append(Change(finding, after))
    for finding in new.select(UNKNOWN, REVIEW):
        if finding.standing == finding.verdict and (before := in_old.of(finding)) and before.standing == PASS:
            changes[UNDECIDED].append(Change(before, finding))
    return changes
