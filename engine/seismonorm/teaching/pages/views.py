"""The teaching pages, the same in the static site and in the application."""

import json
from collections.abc import Mapping
from typing import Any, NamedTuple, Protocol

from seismonorm.document import place_of
from seismonorm.errors import InputError, RuleError
from seismonorm.inference.outcomes import NOT_APPLICABLE
from seismonorm.knowledge.model import Clause, Norm, Rule, Table
from seismonorm.knowledge.types import translate
from seismonorm.reports.norms.catalogue import clause_title, logic_lines, standing_of
from seismonorm.reports.wording.show import capped, value_text
from seismonorm.teaching.pages.book import Book, Links, shown_examples
from seismonorm.teaching.rendering import render
from seismonorm.teaching.topics import Topic
from seismonorm.teaching.wording.cases import Case
from seismonorm.teaching.wording.extracts import names_in
from seismonorm.teaching.wording.formulas import EXACT, Wording
from seismonorm.teaching.wording.solutions import Solution, solution
from seismonorm.teaching.wording.statements import Grid, Statement, grid, statement
from seismonorm.teaching.wording.words import tell

_MOST_FACTS = 4


class Addresses(Protocol):
    """Where the pages are. Only the application is `live`, with forms and exercises."""

    live: bool

    def home(self) -> str: ...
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

    def _worked(self, rule: Rule, position: int) -> Worked:
        """Headed by the facts that set it apart from the rule's other examples."""
        case, lang = self.case(rule, position), self.lang
        own = {key.rpartition(".")[2] for key in (*case.example, *case.example.get("given", ()))}
        if case.verdict != NOT_APPLICABLE:
            own |= {source.text.rpartition(".")[2] for table in rule.tables.values() for source in table.by}
        stated = [item for item in case.stated() if not item.type.rank]
        lineage = list(case.element.lineage())
        told = [item for item in stated if item.name in own and item.element in lineage]
        told += [item for item in stated if item.element not in lineage]
        read = {(node.element, node.name) for top in case.trace for node in top.walk()}
        if rule.fact or not told:
            told += [item for item in stated if (item.element, item.name) in read and item not in told]
        texts = [
            translate(item.label, lang)
            + ("" if item.element in lineage else f" ({case.element_name(item.element, lang)})")
            + f": {value_text(item.value, item.type, lang, EXACT)}"
            for item in told
        ]
        facts = "; ".join(texts[:_MOST_FACTS]) + ("; …" if len(texts) > _MOST_FACTS else "")
        return Worked(position, facts or tell("example", lang, position + 1), solution(case, lang))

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
        at = order.index(clause)
        return self.page(
            "clause.html",
            f"{norm.designation}, {tell('clause', self.lang, clause.id)}",
            norm=norm,
            clause=clause,
            rules=[
                (self.statement(rule), logic_lines(rule), [self._worked(rule, n) for n in shown_examples(rule)])
                # What is required comes before the values that it is worked out from.
                for rule in sorted(clause.rules, key=lambda rule: bool(rule.fact))
            ],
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

    def topic(self, topic: Topic) -> Page:
        columns: list[tuple[Norm, list[Statement]]] = []
        drawn: set[Table] = set()
        for norm in topic.norms:
            columns.append((self.book.norms[norm], []))
            for shown in (self.statement(rule) for rule in topic.rules if rule.norm == norm):
                # Columns are narrow, so an exception is given by its title alone.
                parts = [part for part in shown.parts if part[0].hint in names_in(shown.rule, with_reliefs=False)]
                grids = [g for g in shown.grids if g.table not in drawn]
                columns[-1][1].append(
                    shown._replace(grids=grids, parts=parts, reliefs=[(t, []) for t, _ in shown.reliefs])
                )
                drawn.update(shown.rule.tables.values())
        silent = [norm.designation for norm in self.book.norms.values() if norm.id not in topic.norms]
        return self.page("topic.html", topic.name(self.lang), topic=topic, columns=columns, silent=silent)

    def search_index(self) -> str:
        """A script, since a page that is opened from a disk may not fetch data. Addresses are from the home page."""
        lang = self.lang

        def words(*texts: Mapping[str, str]) -> str:
            return " ".join(dict.fromkeys(wording for text in texts for wording in text.values()))

        entries = [
            [self.to.topic(topic.id), tell("topic", lang), topic.name(lang), "", f"{topic.id} {words(topic.names)}"]
            for topic in self.book.topics.values()
        ]
        for norm in self.book.norms.values():
            for clause in norm.clauses.values():
                texts = [text for rule in clause.rules for text in (rule.title, rule.question)]
                place = f"{norm.designation}, {tell('clause', lang, clause.id)}"
                found_by = f"{norm.id} {words(*clause.titles, *clause.informative, *texts)}"
                entries.append(
                    [self.to.clause(norm.id, clause.id), place, clause_title(clause, lang), clause.id, found_by]
                )
        return f"const SEARCH_INDEX = {json.dumps(entries, ensure_ascii=False)};\n"
