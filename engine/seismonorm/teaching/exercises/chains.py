"""Exercises in several steps on one building, each step with a mark of its own."""

from collections.abc import Iterator, Mapping, Sequence
from random import Random
from typing import Any

from seismonorm.inference.outcomes import PASS
from seismonorm.knowledge.library import Library
from seismonorm.knowledge.model import Norm
from seismonorm.knowledge.program import Derivation
from seismonorm.knowledge.types import translate
from seismonorm.reports.wording.show import clause_reference
from seismonorm.teaching.exercises.lots import drawn
from seismonorm.teaching.exercises.marking import Ask
from seismonorm.teaching.exercises.setting import failure_of
from seismonorm.teaching.exercises.sheets import Sheet, given_facts
from seismonorm.teaching.figures.sketches import case_sketch
from seismonorm.teaching.material import for_norm, material
from seismonorm.teaching.wording.cases import DERIVED, Case
from seismonorm.teaching.wording.formulas import Span, Wording
from seismonorm.teaching.wording.solutions import solution
from seismonorm.teaching.wording.statements import Grid, grid, statement
from seismonorm.teaching.wording.words import tell

_MOST_DRAWS = 30


class _Undecided(Exception):
    """The drawn building leaves a step with no answer, as where the norm asks for a site study."""


def chains_of(norm: Norm) -> list[str]:
    """An amending pack has the chains of its base, unless it has deleted a rule that one checks."""
    ids = {rule.id for rule in norm.rules}
    return [
        name
        for name, chain in material("chains").items()
        if for_norm(chain["sites"], norm) and all(step["check"] in ids for step in chain["steps"] if "check" in step)
    ]


class _Chain:
    def __init__(self, library: Library, norm: Norm, document: dict[str, Any], lang: str) -> None:
        self.library, self.norm, self.document, self.lang = library, norm, document, lang
        self.rules = {rule.id: rule for rule in norm.rules}
        self.cases: list[Case] = []
        # The facts of earlier steps, which a later solution need not derive again.
        self.settled: set[str] = set()

    def _derived(self, fact: str, kind: str) -> Case:
        for rule in self.library.program(self.norm.id).facts[fact][kind].rules:
            case = Case(self.library, rule, {"on": kind}, document=self.document)
            assert isinstance(case.step, Derivation)
            if case.verdict == DERIVED and case.step.branches[case.outcome.branch].rule is rule:
                return case
        raise _Undecided

    def _values(self, step: Mapping[str, Any]) -> Iterator[Ask]:
        lang, (kind, _, fact) = self.lang, step["value"].partition(".")
        self.cases.append(case := self._derived(fact, kind))
        assert isinstance(case.step, Derivation)
        value, single = case.outcome.computed, case.step.fact.type._replace(rank=0)
        # Of a matrix, the row of the first mode.
        values = [value] if not case.step.fact.type.rank else value[0] if isinstance(value[0], tuple) else value
        if not all(isinstance(item, float) for item in values):
            raise _Undecided
        worked, label = (
            solution(case, lang, settled=self.settled),
            translate(step.get("ask", case.step.fact.label), lang),
        )
        for number in step.get("items", [1]):
            question = tell("ask_value", lang, label.replace("{0}", str(number)))
            shown = worked if number == step.get("items", [1])[0] else worked._replace(steps=(), working=[])
            yield Ask(question, {}, single, values[number - 1], shown, lang, step.get("slack", 0))
        self.settled |= {fact, *(node.name for top in case.trace for node in top.walk())}

    def _check(self, step: Mapping[str, Any]) -> Iterator[Ask]:
        lang, rule = self.lang, self.rules[step["check"]]
        self.cases.append(case := Case(self.library, rule, {}, document=self.document))
        finding, verdicts = case.finding, (PASS, failure_of(rule))
        if not (finding and finding.limit and finding.value_type and case.verdict in verdicts):
            raise _Undecided
        worked = solution(case, lang, settled=self.settled)
        question = tell("ask_value", lang, translate(step["ask"], lang))
        yield Ask(question, {}, finding.value_type, finding.limit.value, worked._replace(reason=""), lang)
        options = {verdict: tell(verdict, lang) for verdict in verdicts}
        question = tell("ask_check", lang, translate(rule.title, lang))
        yield Ask(question, options, None, case.verdict, worked._replace(steps=(), working=[]), lang)

    def asks(self, steps: Sequence[Mapping[str, Any]]) -> Iterator[Ask]:
        facts = self.library.program(self.norm.id).facts
        for step in steps:
            # A step that this edition of the norm has no fact for is left out.
            if "check" in step or step["value"].partition(".")[2] in facts:
                asks = list(self._check(step) if "check" in step else self._values(step))
                where = clause_reference(self.cases[-1].rule, self.lang)
                yield from (ask._replace(solution=ask.solution._replace(result=where)) for ask in asks)

    def table(self, name: str) -> Grid:
        """Of a list of places, the row of the building's own."""
        table, program = self.norm.tables[name], self.cases[0].program
        reader = next(rule for rule in self.norm.rules if name in rule.tables)
        shown = grid(Wording(program, self.library.vocabulary, reader, self.lang), table)
        if not table.register:
            return shown
        site = self.cases[0].facts.site.values
        entry = table.register.find(site["locality"], site.get("region"))
        row = [entry.name, entry.qualifier], [[Span(cell)] for cell in entry.cells]
        down, across = shown.down[:2], shown.down[-1]
        return shown._replace(down=down, across=across, columns=list(table.register.columns), rows=[row], notes=[])


def chain_sheet(library: Library, norm: Norm, name: str, random: Random, lang: str) -> Sheet | None:
    plan = material("chains")[name]
    for _ in range(_MOST_DRAWS):
        document = drawn({"site": for_norm(plan["sites"], norm), "buildings": [plan["building"]]}, random)
        chain = _Chain(library, norm, document, lang)
        try:
            asks = list(chain.asks(plan["steps"]))
        except _Undecided:
            continue
        last = chain.cases[-1]
        inputs = [item for item in last.stated() if item.name not in plan.get("unsaid", ())]
        rules = [chain.rules[id] for id in plan["rules"] if id in chain.rules]
        shown = [statement(last.program, library.vocabulary, rule, lang) for rule in rules]
        return Sheet(
            norm,
            norm.designation,
            translate(plan["title"], lang),
            given_facts(last, inputs, lang),
            translate(plan["premises"], lang),
            [whole._replace(scope=[], reliefs=[], grids=[]) for whole in shown],
            [chain.table(table) for table in plan["tables"] if table in norm.tables],
            asks,
            case_sketch(last, lang, is_question=True),
        )
    return None
