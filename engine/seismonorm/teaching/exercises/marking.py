"""An exercise in words, and the marking of an answer to it."""

import math
from itertools import groupby
from typing import NamedTuple

from seismonorm.inference.outcomes import NOT_APPLICABLE, PASS
from seismonorm.inference.values import close
from seismonorm.knowledge.typed_text import fold, parse_value
from seismonorm.knowledge.types import translate
from seismonorm.quantities.numbers import split_number
from seismonorm.quantities.units import spell_unit
from seismonorm.reports.wording.show import capital, clause_text, in_unit, norm_text, unit_of, value_text
from seismonorm.teaching.exercises.setting import Exercise, failure_of
from seismonorm.teaching.wording.cases import Case
from seismonorm.teaching.wording.extracts import Extract
from seismonorm.teaching.wording.formulas import EXACT
from seismonorm.teaching.wording.solutions import Solution, solution
from seismonorm.teaching.wording.statements import Statement, statement
from seismonorm.teaching.wording.words import tell

RIGHT, WRONG, NO_ANSWER, UNREADABLE = "right", "wrong", "no_answer", "unreadable"


class Sheet(NamedTuple):
    """One exercise as a student sees it, with its key."""

    source: str
    # Each element with its facts.
    given: list[tuple[str, list[tuple[str, str]]]]
    statements: list[Statement]
    # What stands in for the parts of the rule that are left out.
    premises: str
    question: str
    # To choose from, by number. With none, the answer is a figure in `unit`.
    options: list[str]
    unit: str
    answer: str
    solution: Solution
    # The norm's edition and standing, so that no student takes a figure for the one in force.
    norm: str


def _options(exercise: Exercise, lang: str) -> dict[str, str]:
    if exercise.type is None:
        extract = exercise.problem.extracts[0]
        verdicts = [
            PASS,
            failure_of(extract.rule),
            *([NOT_APPLICABLE] if extract.with_scope and extract.rule.scope else []),
        ]
        return {verdict: tell(verdict, lang) for verdict in verdicts}
    return {choice.name: translate(choice.label, lang) for choice in exercise.type.choices}


def _abridged(case: Case, extract: Extract, lang: str) -> Statement:
    whole = statement(case.program, case.vocabulary, extract.rule, lang)
    return whole._replace(
        scope=whole.scope if extract.with_scope else [],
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


def sheet(exercise: Exercise, lang: str) -> Sheet:
    case, options, kind = exercise.case, _options(exercise, lang), exercise.type
    given = [
        (
            capital(case.element_name(element, lang)),
            [(translate(item.label, lang), value_text(item.value, item.type, lang, EXACT)) for item in items],
        )
        for element, items in groupby(exercise.problem.given, lambda item: item.element)
    ]
    owner = exercise.sought.element if exercise.sought else case.element
    return Sheet(
        clause_text(case.program.norm, case.rule, lang),
        given,
        [_abridged(case, extract, lang) for extract in exercise.problem.extracts],
        _premises(exercise.problem.extracts[0], lang),
        tell(f"ask_{exercise.ask}", lang, translate(exercise.label, lang), case.element_name(owner, lang)),
        list(options.values()),
        spell_unit(unit_of(kind), lang) if kind and not options else "",
        value_text(exercise.answer, kind, lang) if kind else options[exercise.answer],
        solution(case, lang, exercise.problem.extracts, exercise.sought),
        norm_text(case.program.norm, lang),
    )


def _agrees(answer: float, exact: float) -> bool:
    """To three significant digits."""
    if close(answer, exact) or not exact:
        return close(answer, exact)
    return abs(answer - exact) <= 10.0 ** (math.floor(math.log10(abs(exact))) - 2) / 2 * (1 + 1e-9)


def mark(exercise: Exercise, text: str, lang: str) -> str:
    """An option is given by its number or its words. A figure without a unit is in the unit that was asked for."""
    text, options, kind = text.strip(), _options(exercise, lang), exercise.type
    if not text:
        return NO_ANSWER
    if options:
        meant = {str(number): name for number, name in enumerate(options, 1)}
        meant |= {fold(word): name for name, label in options.items() for word in (name, label) if not word.isdigit()}
        chosen = meant.get(fold(text.rstrip(").")))
        return UNREADABLE if chosen is None else RIGHT if chosen == exercise.answer else WRONG
    assert kind is not None
    loose = kind._replace(sign="any", minimum=None, maximum=None, notation=kind.notation.replace("integer", ""))
    try:
        if not loose.notation and unit_of(kind) and not split_number(text)[1]:
            # Scaled here, since the reader of building files refuses "1,250 m" as ambiguous.
            value = float(split_number(text)[0]) / in_unit(1, kind)
        else:
            value = parse_value(text, loose)
    except (ValueError, OverflowError):
        return UNREADABLE
    return RIGHT if _agrees(in_unit(value, kind), in_unit(exercise.answer, kind)) else WRONG
