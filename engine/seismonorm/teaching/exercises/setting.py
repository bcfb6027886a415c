"""Seeded exercises. The figures are varied, and the engine finds the answer."""

import math
from collections.abc import Sequence
from random import Random
from typing import Any, NamedTuple

from seismonorm.errors import InputError, RuleError, suggest
from seismonorm.inference.outcomes import ADVISORY, NOT_APPLICABLE, PASS, VIOLATION
from seismonorm.knowledge.library import Library
from seismonorm.knowledge.model import Rule
from seismonorm.knowledge.program import Check, Derivation
from seismonorm.knowledge.types import Text, ValueType
from seismonorm.teaching.exercises.problems import Problem, problem
from seismonorm.teaching.exercises.variation import Varier, is_chosen, is_derived, marks_in, written
from seismonorm.teaching.wording.cases import DERIVED, Case, Input
from seismonorm.teaching.wording.extracts import interest

MOST_EXERCISES = 100
VERDICT, LEAST, GREATEST, VALUE = "verdict", "least", "greatest", "value"
_TRIES_PER_RULE = 12
_MOST_FAILED_DRAWS = 60
_MOST_CHOICES = 8


class Exercise(NamedTuple):
    # What is asked: a verdict, the least or greatest value that passes, or a derived value.
    ask: str
    # Its derivation is the worked answer.
    case: Case
    problem: Problem
    answer: Any
    # For a value: its name and type.
    label: Text
    type: ValueType | None = None
    # For a limit: the fact that the case states at the limit, and that the student is not given.
    sought: Input | None = None


def failure_of(rule: Rule) -> str:
    return VIOLATION if rule.force == "shall" else ADVISORY


def choose_rules(
    library: Library, lang: str, norms: Sequence[str] = (), clause: str = "", topic: str = ""
) -> list[Rule]:
    """`clause` is a clause or a section. Unless norms are named, later editions and rules worded in `lang` are preferred."""
    chosen = dict.fromkeys(map(library.norm_id, norms or library.folders))
    books = [library.program(norm).norm for norm in chosen]
    amended = set() if norms else {book.amends for book in books if book.amends != book.id}
    rules = [rule for book in books for rule in book.rules]
    if clause:
        known = {rule.clause for rule in rules}
        if not (rules := [rule for rule in rules if f"{rule.clause}.".startswith(f"{clause}.")]):
            raise InputError(f"no clause {clause!r} with rules{suggest(clause, known)}")
    if topic:
        known = {rule.topic for rule in rules}
        if not (rules := [rule for rule in rules if rule.topic == topic]):
            raise InputError(f"no rule here has the topic {topic!r}{suggest(topic, known)}")
    worded = [] if norms else [rule for rule in rules if lang in rule.title and rule.norm not in amended]
    return worded if any(interest(library, rule) for rule in worded) else rules


def _measured(case: Case) -> tuple[Input, float] | None:
    """The stated fact that the deciding comparison tests, and its limit."""
    finding = case.finding
    comparison = finding.comparison if finding else None
    if not (finding and comparison and finding.limit) or comparison.expr.op != "compare":
        return None
    left = comparison.expr.args[0]
    if left.op != "load" or left.data[0]:
        return None
    slot = case.step.slots[left.data[1]]
    lineage = list(case.element.ancestor(slot.kind).lineage())
    items = [item for item in case.stated() if item.name == slot.name and item.element in lineage]
    return (items[-1], comparison.limit) if items and comparison.limit > 0 else None


class _Setter:
    def __init__(self, library: Library, norms: set[str], seed: int) -> None:
        self.library = library
        self.random = Random(seed)
        self.varier = Varier(self.random, marks_in(library.program(norm).norm for norm in norms))

    def _with(self, case: Case, changes: dict[str, str]) -> Case:
        return Case(self.library, case.rule, case.example, case.changes | changes)

    def _varied(self, rule: Rule, wanted: str) -> Case:
        expects = {NOT_APPLICABLE} if wanted == NOT_APPLICABLE else {PASS, VIOLATION, ADVISORY}
        fitting = [example for example in rule.examples if not rule.fact and example["expect"] in expects]
        case = Case(self.library, rule, self.random.choice(fitting or rule.examples))
        return self._with(case, self.varier.changes(case))

    def _value(self, case: Case) -> Exercise | None:
        step, value = case.step, case.outcome.computed
        assert isinstance(step, Derivation)
        if (
            case.verdict != DERIVED
            or case.outcome.is_stated
            or step.branches[case.outcome.branch].rule is not case.rule
        ):
            return None
        is_figure = isinstance(value, float) and math.isfinite(value)
        is_choice = isinstance(value, str) and 0 < len(step.fact.type.choices) <= _MOST_CHOICES
        shown = problem(case) if is_figure or is_choice else None
        # A value that is only copied from the data is no exercise.
        if not shown or (not case.rule.tables and any(item.value == value for item in shown.given)):
            return None
        return Exercise(VALUE, case, shown, value, step.fact.label, step.fact.type)

    def _limit(self, case: Case) -> Exercise | None:
        if not (measured := _measured(case)):
            return None
        item, limit = measured
        at = self._with(case, {item.key: written(limit, item.type)})
        finding = at.finding
        comparison = finding.comparison if finding else None
        if not (finding and comparison) or at.verdict != PASS or finding.relieved_by:
            return None
        bound = comparison.expr.args[1]
        if comparison.expr.data not in (">=", "<=") or bound.op == "const" or item.type.notation not in ("", "integer"):
            return None
        # The limit is the answer only if a little beyond it fails, with no exception to lift that.
        nudge = (1 if item.type.notation else limit / 500) * (-1 if comparison.expr.data == ">=" else 1)
        if self._with(case, {item.key: written(limit + nudge, item.type)}).verdict != failure_of(case.rule):
            return None
        if not (shown := problem(at)) or item.key not in (other.key for other in shown.given):
            return None
        given = [other for other in shown.given if other.key != item.key]
        if not given or _is_limit_given(at, shown):
            return None
        ask = LEAST if comparison.expr.data == ">=" else GREATEST
        return Exercise(ask, at, shown._replace(given=given), limit, item.label, finding.value_type, item)

    def _verdict(self, case: Case, wanted: str) -> Exercise | None:
        measured = _measured(case)
        if measured and (is_chosen(measured[0]) or not is_derived(measured[0])):
            item, limit = measured
            case = self._with(case, {item.key: self.varier.around(limit, item)})
        shown = problem(case) if case.verdict == wanted else None
        if shown and (len(shown.given) == 1 or _is_limit_given(case, shown)):
            return None
        # One that falls outside the rule must still look like a case for it.
        if not shown or (wanted == NOT_APPLICABLE and not _reads_all(case, shown)):
            return None
        return Exercise(VERDICT, case, shown, case.verdict, case.rule.title)

    def exercise(self, rule: Rule) -> Exercise | None:
        wanted = self.random.choices([PASS, failure_of(rule), NOT_APPLICABLE], [9, 10, 2])[0]
        asks_limit = self.random.random() < 0.5 and wanted != NOT_APPLICABLE
        for attempt in range(_TRIES_PER_RULE):
            try:
                case = self._varied(rule, wanted)
                if rule.fact:
                    found = self._value(case)
                else:
                    found = self._limit(case) if asks_limit and attempt < 3 else self._verdict(case, wanted)
            except (InputError, RuleError):
                # The new figures are impossible ones, such as 120 % of a whole.
                continue
            if found:
                return found
        return None


def _is_limit_given(case: Case, shown: Problem) -> bool:
    """Whether a limit stands among the data, which leaves nothing to work out."""
    assert isinstance(case.step, Check) and case.step.require
    bounds = [part.args[1] for part in case.step.require.walk() if part.op == "compare"]
    slots = [case.step.slots[bound.data[1]] for bound in bounds if bound.op == "load" and not bound.data[0]]
    is_single = len(bounds) == 1
    return any(item.name == s.name and (is_single or s.source == "derived") for item in shown.given for s in slots)


def _reads_all(case: Case, shown: Problem) -> bool:
    """Whether the facts that the requirement itself reads are given."""
    assert isinstance(case.step, Check) and case.step.require
    slots = [case.step.slots[p.data[1]] for p in case.step.require.walk() if p.op == "load" and not p.data[0]]
    return {slot.name for slot in slots if slot.default is None} <= {item.name for item in shown.given}


def make_exercises(library: Library, rules: Sequence[Rule], seed: int, count: int) -> list[Exercise]:
    """The same for one seed and one release of the rules. Fewer than `count` if the rules run out of variety."""
    setter = _Setter(library, {rule.norm for rule in rules}, seed)
    weights = {rule: float(interest(library, rule)) for rule in rules if rule.examples}
    weights = {rule: weight for rule, weight in weights.items() if weight}
    exercises: dict[object, Exercise] = {}
    failed = 0
    while weights and len(exercises) < count and failed < _MOST_FAILED_DRAWS:
        rule = setter.random.choices(list(weights), list(weights.values()))[0]
        # A rule comes round again only when there are few others.
        weights[rule] /= 50
        found = setter.exercise(rule)
        key = found and (rule, found.ask, tuple((item.key, item.value) for item in found.problem.given))
        if found and key not in exercises:
            exercises[key], failed = found, 0
        else:
            failed += 1
    return list(exercises.values())
