"""Every finding as a row of a workbook, for filtering and sorting."""

from collections.abc import Iterator

from seismonorm.inference.audit import Audit
from seismonorm.inference.findings import Finding
from seismonorm.inference.outcomes import ADVISORY, PASS, REVIEW, UNKNOWN, VERDICTS, VIOLATION
from seismonorm.knowledge.types import translate
from seismonorm.quantities.units import spell_unit
from seismonorm.reports.wording import record
from seismonorm.reports.wording.context import question_label
from seismonorm.reports.wording.numbered import numbered_remarks, sheet_text
from seismonorm.reports.wording.places import Places, storey_of
from seismonorm.reports.wording.remarks import Group, missing_words, question
from seismonorm.reports.wording.requests import data_requests
from seismonorm.reports.wording.schedule import Wordings, exceptions, is_remark, readings, schedule
from seismonorm.reports.wording.show import clause_text, in_unit, location_text, unit_of
from seismonorm.reports.wording.words import say
from seismonorm.reports.xlsx.sheets import Row, Sheets
from seismonorm.reports.xlsx.words import PHRASES

_MOST_PLACES = 12
_SUMMARY = (34, 130)
_REMARKS = {"number": 12, "verdict": 19, "text": 80, "place": 70}
_FINDINGS = {
    "verdict": 19, "number": 12, "norm": 18, "clause_id": 9, "title": 52, "kind": 20, "place": 38, "element": 14,
    "storey": 9, "actual": 11, "limit": 11, "unit": 9, "found": 32, "must": 24, "note": 32, "lacks": 32,
    "decision": 32, "location": 24, "name": 22, "global_id": 26, "rule": 26,
}  # fmt: skip
_NEEDS = {"kind": 22, "element": 16, "place": 38, "fact": 70, "key": 32, "checks": 14, "decides": 16}
_RULES = {"verdict": 19, "number": 12, "clause_id": 40, "title": 60, "count": 12, "note": 100}
_TINTS = {VIOLATION: "#F7BDB8", ADVISORY: "#FBD9A0", UNKNOWN: "#D3DCE8", REVIEW: "#DDD0F3", PASS: "#C3E5CF"}


def _figures(finding: Finding, lang: str) -> tuple[float | None, float | None, str]:
    """The two sides of the comparison, in the unit that the norm writes the limit in."""
    kind, measures = finding.value_type, (finding.actual, finding.limit)
    if kind is None or not any(measures):
        return None, None, ""
    actual, limit = (float(f"{in_unit(measure.value, kind):.12g}") if measure else None for measure in measures)
    return actual, limit, spell_unit(unit_of(kind), lang)


class Book:
    def __init__(self, audit: Audit, lang: str, full: bool) -> None:
        self.audit, self.lang, self.full = audit, lang, full
        self.groups = schedule(audit)
        self.remarks, self.places = numbered_remarks(audit, lang), Places.of(audit, lang)
        self.sheets = Sheets()

    def word(self, key: str) -> str:
        return say(key, self.lang, phrases=PHRASES)

    def _list(self, key: str, columns: dict[str, int], rows: Iterator[Row], count: int) -> None:
        # All the columns of the findings on one page would be too small to read.
        printed = list(columns).index("must") + 1 if "must" in columns else 0
        tints = {self.word(verdict): tint for verdict, tint in _TINTS.items() if "verdict" in columns}
        self.sheets.table(
            self.word(key), [(self.word(c), width) for c, width in columns.items()], rows, count, printed, tints
        )

    def _summary(self) -> Iterator[Row]:
        audit, lang = self.audit, self.lang
        yield from (*record.title_block(audit, lang), (self.word("result"), self.word(audit.status)))
        yield from ((self.word(f"{verdict}*"), audit.standing_counts[verdict]) for verdict in VERDICTS)
        if text := record.decisions_text(audit, lang):
            yield self.word("decisions"), text
        yield from (("", ""), *record.sources(audit, lang), ("", self.word("disclaimer")))
        requests = record.Notes("requests", self.word("requests"), [r.text for r in data_requests(audit, lang)])
        for section in (section for section in (requests, *record.notes(audit, lang, self.full)) if section.lines):
            yield from (("", ""), *(("" if n else section.title, line) for n, line in enumerate(section.lines)))

    def _remarks(self) -> Iterator[Row]:
        yield [self.word(key) for key in _REMARKS]
        for remark in self.remarks:
            where = [sheet_text(remark, self.lang), remark.place]
            where += [self.places.full(case.finding.subject) for case in remark.cases[:_MOST_PLACES]]
            where += [say("more", self.lang, len(remark.cases) - _MOST_PLACES)] * (len(remark.cases) > _MOST_PLACES)
            verdict = self.word(remark.verdict or "own_remarks")
            yield remark.number, verdict, " ".join(remark.text.split()), "; ".join(filter(None, where))

    def _title(self, number: int, group: Group) -> str:
        return self.remarks[number - 1].defect if is_remark(group) else translate(group.rule.title, self.lang)

    def _findings(self) -> Iterator[Row]:
        lang, wordings = self.lang, Wordings(self.lang)
        kinds = {name: translate(kind.label, lang) for name, kind in self.audit.facts.vocabulary.kinds.items()}
        for number, group in enumerate(self.groups, 1):
            rule, figures = group.rule, {}
            clause = self.word("common_layer") if rule.is_common else rule.clause
            head = self.word(group.verdict), number if is_remark(group) else None, group.norm.designation, clause
            title = self._title(number, group)
            for finding in group.findings:
                element, wording, storey = finding.subject, wordings(finding), storey_of(finding.subject)
                if id(finding.outcome) not in figures:
                    figures[id(finding.outcome)] = _figures(finding, lang)
                yield (
                    *head,
                    title,
                    kinds[element.kind.name],
                    self.places.place(element),
                    element.id,
                    storey.id if storey else None,
                    *figures[id(finding.outcome)],
                    wording.found,
                    wording.required,
                    wording.note or question(finding, lang),
                    missing_words(finding, lang) if group.verdict == UNKNOWN else None,
                    wording.decision,
                    location_text(element),
                    element.values.get("name"),
                    element.values.get("global_id"),
                    rule.id,
                )

    def _needs(self) -> Iterator[Row]:
        for asked in self.audit.awaited:
            element, label = asked.fact.element, question_label(asked, self.lang)
            yield (
                translate(element.kind.label, self.lang),
                element.id,
                self.places.place(element),
                label,
                asked.fact.key,
                asked.checks,
                asked.decides,
            )

    def _rules(self) -> Iterator[Row]:
        for number, group in enumerate(self.groups, 1):
            yield (
                self.word(group.verdict),
                number if is_remark(group) else None,
                clause_text(group.norm, group.rule, self.lang),
                self._title(number, group),
                len(group.findings),
                " ".join([*(f"{text}." for text in exceptions(group, self.lang)), *readings(group, self.lang)]),
            )

    def write(self) -> bytes:
        self.sheets.prose(self.word("summary"), _SUMMARY, self._summary())
        self._list("findings", _FINDINGS, self._findings(), len(self.audit.findings))
        self._list("needs", _NEEDS, self._needs(), len(self.audit.awaited))
        self._list("rules", _RULES, self._rules(), len(self.groups))
        self.sheets.prose(self.word("remarks"), list(_REMARKS.values()), self._remarks(), headed=True)
        return self.sheets.save()


def write(audit: Audit, lang: str, full: bool) -> bytes:
    return Book(audit, lang, full).write()
