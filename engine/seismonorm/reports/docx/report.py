"""The numbered list of remarks that a reviewer sends to a designer, with a column for the reply."""

from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from seismonorm.facts.base import Element
from seismonorm.inference.audit import INCOMPLETE, Audit
from seismonorm.inference.findings import Finding
from seismonorm.inference.outcomes import ADVISORY, REVIEW, VIOLATION
from seismonorm.knowledge.types import translate
from seismonorm.knowledge.vocabulary import ROOT
from seismonorm.reports.docx.layout import Cell, Line, Paper, small, strong
from seismonorm.reports.plans.sheet import short
from seismonorm.reports.wording import record
from seismonorm.reports.wording.context import needs
from seismonorm.reports.wording.remarks import Group, question
from seismonorm.reports.wording.schedule import Wording, Wordings, exceptions, is_remark, place_text, readings, schedule
from seismonorm.reports.wording.show import capital, capped, clause_text, element_text, id_text, named_text, norm_text
from seismonorm.reports.wording.words import WORDS, Phrases, say
from seismonorm.review.file import is_review_file

PHRASES: Phrases = {
    "title": ("Remarks of the seismic review", "Замечания по результатам проверки сейсмических требований", "Зауваження за результатами перевірки сейсмічних вимог"),
    "subject": ("Subject", "Объект", "Об'єкт"),
    "no_pass": ("No violation was found, but compliance is not confirmed.", "Нарушений не найдено, но соответствие не подтверждено.", "Порушень не знайдено, але відповідність не підтверджено."),
    "counted": ("Checks, counted for each element", "Число проверок по всем элементам", "Кількість перевірок за всіма елементами"),
    "see_plans": ("Elements are marked as on the plans in the HTML report.", "Обозначения элементов соответствуют планам в отчёте HTML.", "Позначення елементів відповідають планам у звіті HTML."),
    "sources": ("Sources", "Исходные данные и правила", "Вихідні дані та правила"),
    "number": ("No.", "№", "№"),
    "place": ("Place", "Место", "Місце"),
    "fault": ("Remark", "Замечание", "Зауваження"),
    "basis": ("Clause", "Основание", "Підстава"),
    "must": ("What is required", "Что требуется", "Що потрібно"),
    "should": ("What is recommended", "Что рекомендуется", "Що рекомендовано"),
    "reply": ("Designer's reply", "Ответ проектировщика", "Відповідь проєктувальника"),
    "unmet": ("Not met: “{0}”.", "Не выполнено условие «{0}».", "Не виконано умову «{0}»."),
    "same": ("As in {0}.", "То же, что в {0}.", "Те саме, що в {0}."),
    "found": ("Found — {0}.", "Фактически — {0}.", "Фактично — {0}."),
    "meet": ("Meet the condition.", "Обеспечить выполнение условия.", "Забезпечити виконання умови."),
    "rest": ("More elements: {0}. The XLSX report lists them all.", "Ещё элементов: {0}. Полный перечень — в отчёте XLSX.", "Ще елементів: {0}. Повний перелік — у звіті XLSX."),
    "needs": ("Information to be supplied", "Сведения, которые нужно представить", "Відомості, які треба надати"),
    "fact": ("Information", "Сведения", "Відомості"),
    "checks": ("Checks waiting", "Ждёт проверок", "Чекає перевірок"),
    "questions": ("Questions left to an engineer's judgement", "Вопросы, требующие инженерной оценки", "Питання, що потребують інженерної оцінки"),
    "question": ("Question", "Вопрос", "Питання"),
    "decisions": ("Questions that the engineer has closed", "Вопросы, снятые инженером", "Питання, зняті інженером"),
    "decision": ("Decision", "Решение", "Рішення"),
    "readings": ("How the clauses were read", "Принятые толкования", "Прийняті тлумачення"),
    "remark": ("Remark {0}.", "Замечание {0}.", "Зауваження {0}."),
    "signature": ("Reviewer", "Проверил", "Перевірив"),
    "date": ("Date", "Дата", "Дата"),
}  # fmt: skip

MOST_CASES = 40
MOST_PLACES = 30


class Remarks:
    def __init__(self, audit: Audit, lang: str, full: bool) -> None:
        self.audit, self.lang, self.full = audit, lang, full
        self.wordings = Wordings(lang)
        title = self.word("title")
        self.paper = Paper(f"{title}. {record.subject(audit)}", short(record.subject(audit) or title, 120), lang)
        # Runs on through all tables, so that a reply can cite any row by one number.
        self.number = 0

    def word(self, key: str, *values: object) -> str:
        return say(key, self.lang, *values, phrases=PHRASES if key in PHRASES else WORDS)

    def _next(self) -> str:
        self.number += 1
        return str(self.number)

    def _table(self, title: str, columns: dict[str, float], rows: list[list[Cell]]) -> None:
        if rows:
            self.paper.text(self.word(title), "Heading 1")
            self.paper.table([(self.word(key), share) for key, share in columns.items()], rows)

    def _places(self, findings: list[Finding]) -> Iterator[str | Line]:
        """Elements that stand in one place share a line."""
        shown = [finding.subject for finding in (findings if self.full else findings[:MOST_PLACES])]
        alike: dict[str, list[Element]] = {}
        for element in shown:
            alike.setdefault(place_text(element, self.audit.facts, self.lang), []).append(element)
        for place, (first, *others) in alike.items():
            names = [element_text(first, self.lang), *(id_text(other, self.lang) for other in others)]
            yield from (capital(", ".join(names) if others else named_text(first, self.lang)), small(place))
        if len(shown) < len(findings):
            yield strong(self.word("more", len(findings) - len(shown)))

    def _clause(self, group: Group) -> list[str | Line]:
        """On two lines, so that a narrow column does not break it elsewhere."""
        norm = f"{group.norm.designation},"
        return [norm, clause_text(group.norm, group.rule, self.lang).removeprefix(f"{norm} ")]

    def _required(self, wording: Wording) -> list[str]:
        parts = f"{wording.name}: {wording.required}" if wording.name else wording.required, wording.note
        return [f"{capital(part)}." for part in parts if part] or [self.word("meet")]

    def _remark(self, group: Group) -> Iterator[list[Cell]]:
        """One row for each set of figures. The first carries the words."""
        number, cases = self._next(), self.wordings.cases(group)
        most = None if self.full else max(MOST_CASES, sum(bool(wording.decision) for wording in cases))
        left = len(group.findings)
        for position, (wording, findings) in enumerate(islice(cases.items(), most), 1):
            first = position == 1
            left -= len(findings)
            fault = (
                self.word("unmet", translate(group.rule.title, self.lang))
                if first
                else self.word("same", f"{number}.1")
            )
            found = self.word("found", wording.found) if wording.found and wording.found != self.word("not_met") else ""
            yield [
                f"{number}.{position}" if len(cases) > 1 else number,
                list(self._places(findings)),
                [fault, question(findings[0], self.lang), found, strong(wording.decision)],
                self._clause(group) if first else self.word("clause", group.rule.clause),
                [
                    *self._required(wording),
                    *(small(f"{text}.") for text in (exceptions(group, self.lang) if first else ())),
                ],
                "",
            ]
        if left:
            yield ["", "", [strong(self.word("rest", left))], "", "", ""]

    def _opening(self) -> None:
        audit, paper = self.audit, self.paper
        paper.text(self.word("title"), "Title")
        if subject := record.subject(audit):
            paper.text(subject, lead=f"{self.word('subject')}:")
        # The designer knows the model by name, and not the file of answers about it.
        if names := [path.name for file in audit.inputs if not is_review_file(path := Path(file.path))]:
            paper.text(", ".join(names), lead=f"{self.word('input')}:")
        if site := record.site_text(audit, self.lang):
            paper.text(f"{site}.", lead=f"{capital(translate(audit.facts.site.kind.label, self.lang))}:")
        for norm in audit.norms:
            paper.text(norm_text(norm, self.lang), lead=f"{self.word('norm')}:")
        caution = self.word("no_pass") if audit.status == INCOMPLETE else ""
        paper.text(caution, lead=f"{self.word('result')}: {self.word(audit.status)}.")
        paper.text(f"{self.word('counted')}. {record.counts_text(audit, self.lang)}.")
        if decisions := record.decisions_text(audit, self.lang):
            paper.text(decisions)
        if any("outline" in wall.values for wall in audit.facts.by_kind.get("wall", ())):
            paper.text(self.word("see_plans"))

    def _questions(self, groups: list[Group]) -> None:
        asked: list[list[Cell]] = []
        decided: list[list[Cell]] = []
        for group in (group for group in groups if not is_remark(group)):
            if group.verdict != REVIEW and not any(finding.decision for finding in group.findings):
                continue
            clause, title = self._clause(group), translate(group.rule.title, self.lang)
            for wording, findings in self.wordings.cases(group).items():
                text = [question(findings[0], self.lang) or title, capital(wording.found)]
                if wording.decision:
                    decided.append([list(self._places(findings)), text, clause, wording.decision])
                elif group.verdict == REVIEW:
                    asked.append([self._next(), list(self._places(findings)), text, clause, ""])
        self._table("questions", {"number": 5, "place": 17, "question": 44, "basis": 14, "reply": 20}, asked)
        self._table("decisions", {"place": 22, "question": 34, "basis": 14, "decision": 30}, decided)

    def _record(self, remarks: list[Group]) -> None:
        paper = self.paper
        paper.text(say("record", self.lang, phrases=record.PHRASES), "Heading 1")
        for section in record.notes(self.audit, self.lang, self.full):
            paper.text(section.title, "Heading 2")
            for line in section.lines:
                paper.text(line, "Small")
        read = [(n, text) for n, group in enumerate(remarks, 1) for text in readings(group, self.lang)]
        if read:
            paper.text(self.word("readings"), "Heading 2")
        for number, text in read:
            paper.text(text, "Small", self.word("remark", number))
        paper.text(self.word("sources"), "Heading 2")
        for name, text in record.sources(self.audit, self.lang):
            paper.text(text, "Small", f"{name}:")
        paper.text(self.word("disclaimer"), "Heading 2")
        paper.text("", "Normal").paragraph_format.keep_with_next = True
        paper.text(f"{self.word('signature')} {'_' * 24} / {'_' * 30} /          {self.word('date')} {'_' * 16}")

    def write(self) -> bytes:
        groups = schedule(self.audit)
        self._opening()
        for verdict, required in ((VIOLATION, "must"), (ADVISORY, "should")):
            rows = [row for group in groups if group.verdict == verdict for row in self._remark(group)]
            self._table(
                f"{verdict}*", {"number": 5, "place": 18, "fault": 23, "basis": 13, required: 24, "reply": 17}, rows
            )
        missing: list[list[Cell]] = [
            [
                self._next(),
                capital(need.label),
                "" if need.kind == ROOT else capped(need.elements, None if self.full else 6, self.lang),
                str(need.checks),
                "",
            ]
            for need in needs(self.audit, self.lang)
        ]
        self._table("needs", {"number": 5, "fact": 46, "place": 21, "checks": 8, "reply": 20}, missing)
        self._questions(groups)
        self._record([group for group in groups if is_remark(group)])
        return self.paper.save()


def write(audit: Audit, lang: str, full: bool) -> bytes:
    return Remarks(audit, lang, full).write()
