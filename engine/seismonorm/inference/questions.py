"""What to ask now: the missing facts that no other open answer could make needless."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from seismonorm.facts.base import Element
from seismonorm.inference.evaluation.closures import Env, new_env
from seismonorm.inference.evaluation.loops import stepper
from seismonorm.inference.missing import MissingFact, MissingFacts
from seismonorm.inference.outcomes import evaluator
from seismonorm.inference.values import Path, Unknown
from seismonorm.knowledge.program import Check, Expr, Step
from seismonorm.knowledge.types import Text, ValueType

_OWN_STATEMENT: Path = (0,)
PARTS = {"en": "Parts to describe", "ru": "Состав здания", "uk": "Склад будівлі"}


class Question(NamedTuple):
    """One fact to ask for now, on all the elements that lack it. The public fields are the first four."""

    kind: str
    # The key to write on the elements: an attribute, a derived fact, or a list to fill or close.
    attribute: str
    elements: list[str]
    # The undecided checks that wait for it.
    checks: int
    subject: Text
    label: Text
    # None for a list.
    type: ValueType | None
    facts: list[MissingFact]


class _Need(NamedTuple):
    """The inputs that an unknown value waits for. Of `alternatives`, any one may settle it, so one is asked."""

    parts: tuple["_Need | Path", ...]
    alternatives: bool = False


def _need(expr: Expr, env: Env, value: Callable[[Expr, Env], Any]) -> _Need | None:
    result = None if expr.op == "const" else value(expr, env)
    if expr.op == "each":
        # A member that is not listed is asked for beside the facts of those that are.
        rows = [_need(expr.args[0], env, value) if rest is None else _paths(rest) for rest in stepper(expr)(env)]
        return _Need(tuple(filter(None, rows))) if any(rows) else None
    if result.__class__ is not Unknown or not result.missing:
        return None
    arguments = expr.args
    if expr.op == "if":
        condition = value(arguments[0], env)
        arguments = (arguments[0 if condition.__class__ is not bool else 1 if condition else 2],)
    elif expr.op in ("load", "via", "collect", "lookup", "register"):
        return _paths(result)
    parts = tuple(filter(None, (_need(argument, env, value) for argument in arguments)))
    return _Need(parts, expr.op in ("and", "or")) if parts else _paths(result)


def _paths(value: Any) -> _Need | None:
    return _Need(tuple(sorted(value.missing))) if value.__class__ is Unknown and value.missing else None


def _first_stage(stages: list[list[Expr]], step: Step, outcome: Any) -> _Need | None:
    env, value = new_env(outcome.inputs), evaluator(step).value
    for stage in stages:
        if parts := tuple(filter(None, (_need(expr, env, value) for expr in stage))):
            return _Need(parts, alternatives=True)
    return None


def _needs(step: Step, outcome: Any) -> _Need:
    """A rule's scope comes before its requirement, and that before its exceptions."""
    everything = _Need(tuple(sorted(outcome.missing)))
    if isinstance(step, Check):
        stages = [[step.when], [step.require] if step.require else [], list(step.reliefs)]
        return _first_stage(stages, step, outcome) or everything
    if outcome.missing == {_OWN_STATEMENT}:
        return everything
    live = [b for b in step.branches if evaluator(step).value(b.when, new_env(outcome.inputs)) is not False]
    inputs = _first_stage([[b.when for b in live], [b.value for b in live]], step, outcome) or everything
    if _OWN_STATEMENT not in outcome.missing:
        return inputs
    # The user may state the fact, or what it is derived from. That comes first once a rule is known to apply.
    return _Need((inputs, _OWN_STATEMENT) if outcome.branch >= 0 else (_OWN_STATEMENT, inputs), alternatives=True)


class Interview:
    """Picks the facts to ask for one run."""

    def __init__(self, missing: MissingFacts) -> None:
        self.missing = missing
        self.run = missing.run
        self.weights: Mapping[MissingFact, int] = {}
        self.closed = set(self.run.facts.not_provided)
        self._needs: dict[int, _Need] = {}
        self._derived: dict[tuple[Step, Element], tuple[MissingFact, ...]] = {}

    def prefer(self, weights: Mapping[MissingFact, int]) -> None:
        """Of alternatives, the one written first is asked, unless another has more weight."""
        self.weights = weights
        self._derived.clear()

    def first(self, step: Step, element: Element) -> tuple[MissingFact, ...]:
        outcome = self.run.outcome(step, element)
        if id(outcome) not in self._needs:
            self._needs[id(outcome)] = _needs(step, outcome)
        return tuple(self._facts(self._needs[id(outcome)], step, element, outcome.inputs))

    def _weight(self, facts: list[MissingFact]) -> int:
        return max((self.weights.get(fact, 0) for fact in facts), default=-1)

    def _facts(self, need: _Need | Path, step: Step, element: Element, inputs: Any) -> Iterable[MissingFact]:
        if isinstance(need, _Need):
            parts = [list(self._facts(part, step, element, inputs)) for part in need.parts]
            return max(parts, key=self._weight) if need.alternatives else dict.fromkeys(f for p in parts for f in p)
        place = self.run.locate(step.slots, inputs, element, need)
        if place.unlisted or place.slot.source != "derived":
            return (fact for fact in self.missing.behind(place) if fact[:2] not in self.closed)
        key = self.run.program.derivations[place.slot], place.element
        if key not in self._derived:
            self._derived[key] = self.first(*key)
        return self._derived[key]


def by_subject(asked: Mapping[MissingFact, MissingFacts], checks: Mapping[tuple[str, str], int]) -> Iterator[Question]:
    """The subject with the most decisive question comes first, and so does that question within it."""
    alike: dict[tuple[str, str], list[MissingFact]] = {}
    for fact in asked:
        alike.setdefault((fact.element.kind.name, fact.key), []).append(fact)
    subjects: dict[str, list[Question]] = {}
    for key in sorted(alike, key=lambda key: (-checks[key], key)):
        facts = sorted(alike[key], key=lambda fact: fact.element.index)
        source, kind = asked[facts[0]], facts[0].element.kind
        attribute = kind.attributes.get(key[1])
        subject = (attribute and attribute.subject) or (PARTS if facts[0].is_list else kind.label)
        question = Question(
            *key, [f.element.id for f in facts], checks[key], subject, *source.describe(facts[0]), facts
        )
        subjects.setdefault(subject["en"], []).append(question)
    return (question for questions in subjects.values() for question in questions)
