"""The numbered remarks, which read alike in every format: the rules' own, then the reviewer's."""

import hashlib
from typing import NamedTuple

from seismonorm.facts.base import Element
from seismonorm.inference.audit import Audit
from seismonorm.inference.findings import Finding
from seismonorm.inference.outcomes import ADVISORY, REVIEW, VIOLATION
from seismonorm.records.annotations import OwnRemark, Rewording
from seismonorm.reports.wording.defects import Defect, defect_of, shared_headline, shared_remedy
from seismonorm.reports.wording.places import Places
from seismonorm.reports.wording.remarks import Group
from seismonorm.reports.wording.schedule import by_standing
from seismonorm.reports.wording.show import clause_reference
from seismonorm.reports.wording.words import say


class Case(NamedTuple):
    finding: Finding
    # What the remark's text does not say of this element.
    figures: str


class NumberedRemark(NamedTuple):
    number: int
    # What the review file knows it by, and the fingerprint of its figures.
    key: str
    basis: str
    # Empty for the reviewer's own, which is no verdict.
    verdict: str
    defect: str
    remedy: str
    clause: str
    sheet: str
    group: Group | None
    cases: list[Case]
    # Whether the reviewer's words were set aside, as they name figures that have since changed.
    is_stale: bool = False
    # For the reviewer's own: where it is, and the element if they named one.
    place: str = ""
    element: Element | None = None

    @property
    def is_own(self) -> bool:
        return self.group is None

    @property
    def text(self) -> str:
        """The defect, its clause and the remedy."""
        defect = f"{self.defect.removesuffix('.')} ({self.clause})" if self.clause else self.defect
        return " ".join(full_stop(part) for part in (defect, self.remedy) if part)

    @property
    def elements(self) -> list[Element]:
        return [self.element] if self.element else [case.finding.subject for case in self.cases]


def full_stop(text: str) -> str:
    return text if not text or text[-1] in ".?!" else f"{text}."


def sheet_text(remark: NumberedRemark, lang: str) -> str:
    """A bare number is a sheet's."""
    return say("sheet", lang, remark.sheet) if remark.sheet[:1].isdigit() else remark.sheet


def _basis(findings: list[Finding]) -> str:
    figures = sorted({f"{finding.actual} {finding.limit}" for finding in findings})
    return hashlib.sha256(str(figures).encode()).hexdigest()[:12]


def _remark(audit: Audit, number: int, group: Group, lang: str) -> NumberedRemark:
    rule, findings = group.rule, group.findings
    alike = {(finding.step, id(finding.outcome)): finding for finding in findings}
    defects: dict[object, Defect] = {key: defect_of(finding, lang) for key, finding in alike.items()}
    texts = {defect.text for defect in defects.values()}
    defect = next(iter(texts)) if len(texts) == 1 else shared_headline(findings, lang)
    remedy = shared_remedy(list(defects.values()), lang)
    # A check may fail outright on some elements, and by an engineer's decision on others.
    key = f"{rule.norm}/{rule.id}" + "/decided" * (findings[0].verdict == REVIEW and rule.kind != "review")
    own = audit.annotations.wordings.get(key, Rewording())
    basis = _basis(list(alike.values()))
    is_stale = own.basis not in ("", basis) and any(map(str.isdigit, own.defect + own.remedy))
    says_all = len(texts) == 1
    if not is_stale:
        says_all &= own.defect in ("", defect)
        defect, remedy = own.defect or defect, own.remedy or remedy
    cases = []
    for finding in findings:
        worded = defects[finding.step, id(finding.outcome)]
        is_another = not (rule.defect or own.defect) and worded.general != defect and not says_all
        cases.append(Case(finding, worded.text if is_another else "" if says_all else worded.figures))
    clause = clause_reference(rule, lang)
    if len(audit.runs) > 1:
        clause = f"{group.norm.designation}, {clause}"
    return NumberedRemark(number, key, basis, group.verdict, defect, remedy, clause, own.sheet, group, cases, is_stale)


def _own(audit: Audit, number: int, key: str, own: OwnRemark, lang: str) -> NumberedRemark:
    element = audit.facts.by_id.get(own.element)
    place = ", ".join(filter(None, (Places.of(audit, lang).full(element) if element else "", own.place)))
    clause = say("clause", lang, own.clause) if own.clause.replace(".", "").isdecimal() else own.clause
    return NumberedRemark(
        number, key, "", "", own.defect, own.remedy, clause, own.sheet, None, [], False, place, element
    )


def numbered_remarks(audit: Audit, lang: str) -> list[NumberedRemark]:
    """One for all the failures of a rule, violations first."""
    decided = any(finding.verdict == REVIEW for finding in audit.decided)
    failed = audit.select(VIOLATION, ADVISORY, *([REVIEW] if decided else []))
    groups = by_standing(finding for finding in failed if finding.standing in (VIOLATION, ADVISORY))
    remarks = [_remark(audit, number, group, lang) for number, group in enumerate(groups, 1)]
    for number, (key, own) in enumerate(audit.annotations.remarks.items(), len(remarks) + 1):
        remarks.append(_own(audit, number, key, own, lang))
    return remarks
