"""The numbered list of remarks that a reviewer sends to a designer, with a column for the reply."""

from collections.abc import Iterator
from itertools import count
from pathlib import Path

from seismonorm.facts.base import Element
from seismonorm.inference.audit import INCOMPLETE, Audit
from seismonorm.inference.outcomes import ADVISORY, PASS, REVIEW, UNKNOWN, VIOLATION
from seismonorm.knowledge.types import translate
from seismonorm.reports.docx import annexes, locations
from seismonorm.reports.docx.layout import Cell, Line, Paper, small, strong
from seismonorm.reports.docx.words import word
from seismonorm.reports.plans.sheet import short
from seismonorm.reports.wording import contradictions, record
from seismonorm.reports.wording.context import question_label
from seismonorm.reports.wording.numbered import NumberedRemark, numbered_remarks, sheet_text
from seismonorm.reports.wording.places import Places
from seismonorm.reports.wording.remarks import Group, decision_text, question, sentence
from seismonorm.reports.wording.requests import data_requests
from seismonorm.reports.wording.schedule import by_standing, exceptions
from seismonorm.reports.wording.show import capital, clause_reference, edition_text
from seismonorm.reports.wording.words import say
from seismonorm.review.file import is_review_file

_REMARKS = {"number": 4, "fault": 35, "place": 41, "reply": 20}
_ASKED = {"number": 4, "fact": 41, "place": 23, "basis": 12, "reply": 20}
_ANSWERS = (".yaml", ".yml", ".json")
Row = list[Cell]


class Remarks:
    def __init__(self, audit: Audit, lang: str, full: bool) -> None:
        self.audit, self.lang, self.full = audit, lang, full
        self.places, self.remarks = Places.of(audit, lang), numbered_remarks(audit, lang)
        self.most = None if full else locations.MOST_LINES
        title, subject = self.word("title"), record.subject(audit)
        footer = " · ".join(filter(None, (subject or title, audit.annotations.title.code)))
        self.paper = Paper(f"{title}. {subject}", short(footer, 120), lang)
        # Runs on through all tables, so that a reply can cite any row by one number.
        self.numbers = map(str, count(len(self.remarks) + 1))

    def word(self, key: str, *values: object) -> str:
        return word(key, self.lang, *values)

    def _table(self, title: str, columns: dict[str, int], rows: list[Row]) -> None:
        if rows:
            self.paper.text(self.word(title), "Heading 1")
            self.paper.table([(self.word(key), share) for key, share in columns.items()], rows)

    def _opening(self) -> None:
        audit, lang = self.audit, self.lang
        self.paper.text(self.word("title"), "Title")
        rows: list[tuple[str, Cell]] = [*record.title_block(audit, lang, with_blanks=True)]
        # The designer knows the model by name, and not the file of answers about it.
        paths = [path for file in audit.inputs if not is_review_file(path := Path(file.path))]
        if names := [path.name for path in paths if path.suffix not in _ANSWERS] or [path.name for path in paths]:
            rows.append((self.word("input"), ", ".join(names)))
        if site := record.site_text(audit, lang):
            rows.append((capital(translate(audit.facts.site.kind.label, lang)), site))
        for norm in audit.norms:
            name = edition_text(norm.designation, norm.edition, {}, lang).removesuffix(".")
            rows.append((self.word("norm"), [name, Line(translate(norm.standing, lang), "Fine")]))
        result = [f"{self.word(audit.status)}.", self.word("tally", len(self.remarks)) if self.remarks else ""]
        if audit.status == INCOMPLETE or audit.counts[UNKNOWN]:
            result.append(self.word("no_pass" if audit.status == INCOMPLETE else "more_may_follow"))
        self.paper.block([*rows, (self.word("result"), [strong(" ".join(filter(None, result)))])])
        if self.places.note:
            self.paper.text(self.places.note, "Note")

    def _remark(self, remark: NumberedRemark) -> Row:
        text: list[str | Line] = [*remark.text.splitlines()]
        where: list[str | Line] = [strong(capital(sheet_text(remark, self.lang))), capital(remark.place)]
        if group := remark.group:
            if not group.rule.remedy:
                text += [small(f"{exception}.") for exception in exceptions(group, self.lang)]
            decided: dict[str, list[tuple[Element, str]]] = {}
            for finding, figures in remark.cases:
                decided.setdefault(decision_text(finding, self.lang), []).append((finding.subject, figures))
            # No cap hides a decision.
            for decision, items in sorted(decided.items()):
                where += [*locations.location_lines(items, self.places, None if decision else self.most)]
                where.append(Line(decision, "Cell aside"))
        return [str(remark.number), text, where, ""]

    def _clause(self, group: Group) -> str:
        return f"{group.norm.designation}, " * (len(self.audit.runs) > 1) + clause_reference(group.rule, self.lang)

    def _contradictions(self) -> Iterator[Row]:
        settle = say("settle", self.lang, phrases=contradictions.PHRASES)
        for line in contradictions.contradiction_lines(self.audit, self.lang):
            yield [next(self.numbers), f"{line} {settle}", ""]

    def _requests(self) -> Iterator[Row]:
        for text, elements, clauses in data_requests(self.audit, self.lang):
            yield [next(self.numbers), f"{text}.", locations.brief_lines(elements, self.places, self.most), clauses, ""]

    def _needs(self) -> Iterator[Row]:
        """What nobody has answered yet: one row for a kind of element."""
        by_kind: dict[str, list[str]] = {}
        for asked in self.audit.questions:
            by_kind.setdefault(asked.kind, []).append(question_label(asked, self.lang))
        for kind, labels in by_kind.items():
            name = capital(translate(self.audit.facts.vocabulary.kinds[kind].label, self.lang))
            ids = dict.fromkeys(name for asked in self.audit.questions if asked.kind == kind for name in asked.elements)
            where = locations.brief_lines([self.audit.facts.by_id[name] for name in ids], self.places, self.most)
            yield [next(self.numbers), f"{name}: {'; '.join(labels)}.", where, ""]

    def _questions(self, standing: str) -> Iterator[Row]:
        """The open ones are numbered. The closed ones have the decision in place of a reply."""
        for group in by_standing(finding for finding in self.audit.select(REVIEW) if finding.standing == standing):
            alike: dict[tuple[str, str], list[Element]] = {}
            for finding in group.findings:
                text = question(finding, self.lang) or capital(sentence(finding, self.lang))
                # What follows the question tells the reviewer how to enter the answer.
                text = text[: text.rfind("?") + 1] or text
                if finding.definition.kind == "check":
                    text = f"{translate(group.rule.title, self.lang)}. {text}"
                alike.setdefault((text, decision_text(finding, self.lang)), []).append(finding.subject)
            for (text, decision), elements in alike.items():
                row: Row = [
                    text,
                    locations.brief_lines(elements, self.places, self.most),
                    self._clause(group),
                    decision,
                ]
                yield row if decision else [next(self.numbers), *row]

    def write(self, quote: bool) -> bytes:
        audit, lang, paper = self.audit, self.lang, self.paper
        self._opening()
        for verdict, title in ((VIOLATION, "violation*"), (ADVISORY, "advisory*"), ("", "own_remarks")):
            self._table(title, _REMARKS, [self._remark(r) for r in self.remarks if r.verdict == verdict])
        self._table("contradictions", {"number": 4, "fault": 76, "reply": 20}, list(self._contradictions()))
        self._table("requests", _ASKED, requests := list(self._requests()))
        needs = {"number": 4, "fact": 50, "place": 26, "reply": 20}
        self._table("needs" if requests else "only_needs", needs, list(self._needs()))
        asked = {"question" if key == "fact" else key: share for key, share in _ASKED.items()}
        self._table("questions", asked, list(self._questions(REVIEW)))
        self._table("closed", {"question": 42, "place": 16, "basis": 12, "decisions": 30}, list(self._questions(PASS)))
        reviewer = audit.annotations.title.reviewer or "_" * 30
        paper.text(f"{record.word('reviewer', lang)} {'_' * 24} / {reviewer} /", "Signature")
        annexes.add_plans(paper, self.remarks, self.places, self.full)
        if quote:
            annexes.add_quotes(paper, audit, self.remarks, lang)
        annexes.add_method(paper, audit, self.remarks, lang, self.full)
        return paper.save()


def write(audit: Audit, lang: str, full: bool, *, quote: bool = False) -> bytes:
    return Remarks(audit, lang, full).write(quote)
