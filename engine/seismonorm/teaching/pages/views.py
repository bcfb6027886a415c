"""The teaching pages, the same in the static site and in the application."""

import json
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple, Protocol

from seismonorm.errors import InputError, RuleError
from seismonorm.knowledge.model import Clause, Norm, Rule, Table
from seismonorm.knowledge.types import translate
from seismonorm.reports.norms.catalogue import clause_title, logic_lines, standing_of
from seismonorm.reports.wording.show import capped
from seismonorm.storage.document import place_of
from seismonorm.teaching.figures.plots import rule_plots, topic_plots
from seismonorm.teaching.figures.sketches import Figure, case_sketch, sketch_for
from seismonorm.teaching.material import material
from seismonorm.teaching.pages.book import Book, Links, shown_examples
from seismonorm.teaching.pages.explanations import Explanation, explanation_of, explanations
from seismonorm.teaching.rendering import render
from seismonorm.teaching.topics import Topic
from seismonorm.teaching.wording.captions import captions
from seismonorm.teaching.wording.cases import Case
from seismonorm.teaching.wording.extracts import names_in
from seismonorm.teaching.wording.formulas import Wording
from seismonorm.teaching.wording.solutions import Solution, solution
from seismonorm.teaching.wording.statements import Grid, Statement, grid, statement
from seismonorm.teaching.wording.words import tell


class Addresses(Protocol):
    """Where the pages are. Only the application is `live`, with forms and exercises."""

    live: bool

    def home(self) -> str: ...
    def course(self) -> str: ...
    def lesson(self, lesson: str) -> str: ...
    def topics(self) -> str: ...
    def topic(self, topic: str) -> str: ...
    def norm(self, norm: str) -> str: ...
    def changes(self, norm: str) -> str: ...
    def clause(self, norm: str, clause: str) -> str: ...


class Page(NamedTuple):
    title: str
    html: str


class Worked(NamedTuple):
    position: int
    facts: str
    solution: Solution
    sketch: Figure | None


class Section(NamedTuple):
    """A rule on the page of its clause."""

    statement: Statement
    source: list[str]
    figures: list[Figure]
    examples: list[Worked]
    explanations: list[Explanation]


def _place_on_page(rule: Rule) -> int:
    """First the formula that the clause is known for, then what is required, then the values behind that."""
    return 0 if rule.fact in material("symbols")["headline"] else 2 if rule.fact else 1


class Pages:
    def __init__(self, book: Book, lang: str, to: Addresses) -> None:
        self.book, self.library, self.lang, self.to = book, book.library, lang, to

    def page(self, template: str, title: str, **values: Any) -> Page:
        helpers = {"title_of": lambda clause: clause_title(clause, self.lang), "standing_of": standing_of}
        return Page(title, render(template, self.lang, title=title, book=self.book, to=self.to, **helpers, **values))

    def statement(self, rule: Rule) -> Statement:
        return statement(self.library.program(rule.norm), self.library.vocabulary, rule, self.lang)

    def case(self, rule: Rule, position: int) -> Case:
        example = rule.examples[position]
        try:
            return Case(self.library, rule, example)
        except (InputError, ValueError) as error:
            raise RuleError(f"rule {rule.id}: an example cannot be run: {error}", place_of(example)) from None

    def _worked(self, rule: Rule) -> list[Worked]:
        cases, lang = {position: self.case(rule, position) for position in shown_examples(rule)}, self.lang
        return [
            Worked(position, caption, solution(case, lang), case_sketch(case, lang))
            for (position, case), caption in zip(cases.items(), captions(list(cases.values()), lang), strict=True)
        ]

    def sketch(self, rules: Iterable[Rule]) -> Figure | None:
        """Of the first example that has one."""
        cases = (self.case(rule, n) for rule in rules if sketch_for(rule) for n in shown_examples(rule))
        return next(filter(None, (case_sketch(case, self.lang) for case in cases)), None)

    def _section(self, rule: Rule, before: Iterable[Rule]) -> Section:
        """An explanation stands with the first of its rules on the page."""
        is_explained = explanation_of(rule.topic) in (explanation_of(other.topic) for other in before)
        examples = self._worked(rule)
        sketches = [example.sketch for example in examples if example.sketch]
        figures = [*sketches[:1], *rule_plots(self.library, rule, self.lang)]
        return Section(
            self.statement(rule),
            logic_lines(rule),
            figures,
            examples,
            [] if is_explained else explanations([rule], self.book.norms),
        )

    def home(self) -> Page:
        shared = [topic for topic in self.book.topics.values() if len(topic.norms) > 1]
        tabulated = [topic for topic in shared if sum(bool(r.tables) and not r.fact for r in topic.rules) > 1]
        return self.page("home.html", tell("learn", self.lang), featured=sorted(tabulated, key=self._name))

    def _name(self, topic: Topic) -> str:
        return topic.name(self.lang).casefold()

    def norm(self, norm: Norm) -> Page:
        return self.page("norm.html", norm.designation, norm=norm)

    def _links(self, norm: Norm, links: Links) -> list[tuple[Clause, str]]:
        return [
            (clause, capped([translate(label, self.lang) for label in links[key].values() if label], 3, self.lang))
            for key, clause in norm.clauses.items()
            if key in links
        ]

    def _other_tables(self, norm: Norm, clause: Clause) -> list[Grid]:
        """Tables that stand in this clause, and that only other clauses read."""
        program, grids = self.library.program(norm.id), []
        for table in clause.tables:
            readers = [rule for rule in norm.rules if table.name in rule.tables]
            if readers and all(rule.clause != clause.id for rule in readers):
                grids.append(grid(Wording(program, self.library.vocabulary, readers[0], self.lang), table))
        return grids

    def clause(self, norm: Norm, clause: Clause) -> Page:
        order = list(norm.clauses.values())
        at, rules = order.index(clause), sorted(clause.rules, key=_place_on_page)
        return self.page(
            "clause.html",
            f"{norm.designation}, {tell('clause', self.lang, clause.id)}",
            norm=norm,
            clause=clause,
            rules=[self._section(rule, rules[:position]) for position, rule in enumerate(rules)],
            grids=self._other_tables(norm, clause),
            fed_by=self._links(norm, self.book.fed_by.get(clause, {})),
            feeds=self._links(norm, self.book.feeds.get(clause, {})),
            before=order[at - 1] if at else None,
            after=order[at + 1] if at + 1 < len(order) else None,
        )

    def topics(self) -> Page:
        """Grouped by the kind of element that the topic's first rule is about."""
        kinds = self.library.vocabulary.kinds
        groups: dict[str, list[Topic]] = {name: [] for name in kinds}
        for topic in sorted(self.book.topics.values(), key=self._name):
            groups[topic.rules[0].targets[0]].append(topic)
        found = [(kinds[name].label, topics) for name, topics in groups.items() if topics]
        return self.page("topics.html", tell("topics", self.lang), groups=found)

    def _column(self, topic: Topic, norm: str) -> list[Statement]:
        column: list[Statement] = []
        drawn: set[Table] = set()
        for shown in (self.statement(rule) for rule in topic.rules if rule.norm == norm):
            # Columns are narrow, so an exception is given by its title alone.
            parts = [part for part in shown.parts if part[0].hint in names_in(shown.rule, with_reliefs=False)]
            grids = [g for g in shown.grids if g.table not in drawn]
            column.append(shown._replace(grids=grids, parts=parts, reliefs=[(t, []) for t, _ in shown.reliefs]))
            drawn.update(shown.rule.tables.values())
        return column

    def topic(self, topic: Topic) -> Page:
        """An older edition that says the same as the one which amends it gets no column of its own."""
        norms = self.book.norms
        logic = {norm: [logic_lines(rule) for rule in topic.rules if rule.norm == norm] for norm in topic.norms}
        twins = {
            n: norms[n].amends
            for n in logic
            if self.book.shows_changes(norms[n]) and logic.get(norms[n].amends) == logic[n]
        }
        shown = [norm for norm in topic.norms if norm not in twins.values()]
        rules = [rule for rule in topic.rules if rule.norm in shown]
        columns = [(norms[norm], norms.get(twins.get(norm, "")), self._column(topic, norm)) for norm in shown]
        formulas = [s.formula for _, _, column in columns for s in column if s.formula]
        return self.page(
            "topic.html",
            topic.name(self.lang),
            topic=topic,
            columns=columns,
            is_roomy=any("<mtable" in line for formula in formulas for line in (*formula.lines, *formula.where)),
            silent=[norm.designation for norm in norms.values() if norm.id not in topic.norms],
            explanations=explanations(rules, norms),
            figures=[*filter(None, [self.sketch(rules)]), *topic_plots(self.library, rules, self.lang)],
        )

    def search_index(self) -> str:
        """A script, since a page that is opened from a disk may not fetch data. Addresses are from the home page."""
        lang = self.lang

        def words(*texts: Mapping[str, str]) -> str:
            return " ".join(dict.fromkeys(wording for text in texts for wording in text.values()))

        entries = [
            [self.to.topic(topic.id), tell("topic", lang), topic.name(lang), "", f"{topic.id} {words(topic.names)}"]
            for topic in self.book.topics.values()
        ]
        for lesson in self.book.lessons:
            place = tell("lesson", lang, lesson.number)
            entries.append([self.to.lesson(lesson.id), place, translate(lesson.title, lang), "", words(lesson.title)])
        for norm in self.book.norms.values():
            for clause in norm.clauses.values():
                texts = [text for rule in clause.rules for text in (rule.title, rule.question)]
                place = f"{norm.designation}, {tell('clause', lang, clause.id)}"
                found_by = f"{norm.id} {words(*clause.titles, *clause.informative, *texts)}"
                entries.append(
                    [self.to.clause(norm.id, clause.id), place, clause_title(clause, lang), clause.id, found_by]
                )
        return f"const SEARCH_INDEX = {json.dumps(entries, ensure_ascii=False)};\n"
