"""An exercise as a student sees it, with its key."""

from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import NamedTuple

from seismonorm.inference.outcomes import NOT_APPLICABLE, PASS
from seismonorm.knowledge.model import Norm
from seismonorm.knowledge.types import translate
from seismonorm.reports.wording.plain import plain_reading
from seismonorm.reports.wording.remarks import interpretations
from seismonorm.reports.wording.show import capital, clause_text, value_text
from seismonorm.teaching.exercises.marking import Ask, Item
from seismonorm.teaching.exercises.setting import Exercise, failure_of
from seismonorm.teaching.figures.sketches import Figure, case_sketch
from seismonorm.teaching.material import material
from seismonorm.teaching.wording.cases import Case, Input
from seismonorm.teaching.wording.extracts import Extract
from seismonorm.teaching.wording.formulas import EXACT
from seismonorm.teaching.wording.solutions import solution
from seismonorm.teaching.wording.statements import Grid, Statement, statement
from seismonorm.teaching.wording.words import tell

# Each element with its facts.
Given = list[tuple[str, list[tuple[str, str]]]]


class Sheet(NamedTuple):
    norm: Norm
    source: str
    title: str
    given: Given
    # What the student is to assume.
    premises: str
    # What a closed book hides.
    statements: Sequence[Statement] = ()
    grids: Sequence[Grid] = ()
    asks: Sequence[Ask] = ()
    figure: Figure | None = None
    # For a review: the elements, the clauses that may be named, and the plan with its faults picked out.
    items: Sequence[Item] = ()
    clauses: Sequence[str] = ()
    key_figure: Figure | None = None
    # How the key reads doubtful text. The rules show it, but the norm alone does not.
    readings: str = ""

    @property
    def faults(self) -> list[Item]:
        return [item for item in self.items if item.clause]

    @property
    def points(self) -> int:
        return len(self.asks) + len(self.faults)

    def closed(self) -> "Sheet":
        return self._replace(statements=(), grids=(), premises=f"{self.premises} {self.readings}".strip())


def given_facts(case: Case, inputs: Iterable[Input], lang: str) -> Given:
    return [
        (
            capital(case.element_name(element, lang)),
            [(translate(item.label, lang), value_text(item.value, item.type, lang, EXACT)) for item in items],
        )
        for element, items in groupby(inputs, lambda item: item.element)
    ]


def _options(exercise: Exercise, lang: str) -> dict[str, str]:
    if exercise.type is None:
        extract = exercise.problem.extracts[0]
        outside = [NOT_APPLICABLE] if extract.with_scope and extract.rule.scope else []
        return {verdict: tell(verdict, lang) for verdict in (PASS, failure_of(extract.rule), *outside)}
    return {choice.name: translate(choice.label, lang) for choice in exercise.type.choices}


def _abridged(case: Case, extract: Extract, lang: str) -> Statement:
    whole = statement(case.program, case.vocabulary, extract.rule, lang)
    unsaid = material("choices")["unsaid"]
    return whole._replace(
        scope=[line for line in whole.scope if extract.with_scope and not (len(line) == 2 and line[0].hint in unsaid)],
        reliefs=whole.reliefs if extract.with_reliefs else [],
        parts=[(symbol, lines) for symbol, lines in whole.parts if symbol.hint in extract.names],
        grids=[grid for grid in whole.grids if grid.table.name in extract.names],
    )


def _premises(extract: Extract, lang: str) -> str:
    omitted = {
        "it_applies": extract.rule.scope and not extract.with_scope,
        "no_relief": extract.rule.reliefs and not extract.with_reliefs,
    }
    return " ".join(tell(key, lang) for key, is_omitted in omitted.items() if is_omitted)


def _readings(extracts: Sequence[Extract], lang: str) -> str:
    texts = dict.fromkeys(text for extract in extracts for text in interpretations(extract.rule, lang))
    return tell("read_so", lang, " ".join(filter(None, map(plain_reading, texts)))) if texts else ""


def sheet(exercise: Exercise, lang: str) -> Sheet:
    """Of an exercise on one rule."""
    case, shown, sought = exercise.case, exercise.problem, exercise.sought
    owner = case.element_name(sought.element if sought else case.element, lang)
    question = tell(f"ask_{exercise.ask}", lang, translate(exercise.label, lang), owner)
    said = [item for item in shown.given if item.value is not True or item.name not in material("choices")["unsaid"]]
    worked = solution(case, lang, shown.extracts, sought)
    return Sheet(
        case.program.norm,
        clause_text(case.program.norm, case.rule, lang),
        capital(translate(case.rule.title, lang)),
        given_facts(case, said, lang),
        _premises(shown.extracts[0], lang),
        [_abridged(case, extract, lang) for extract in shown.extracts],
        asks=[Ask(question, _options(exercise, lang), exercise.type, exercise.answer, worked, lang)],
        figure=case_sketch(case, lang, is_question=True, sought=sought.key if sought else ""),
        readings=_readings(shown.extracts, lang),
    )
