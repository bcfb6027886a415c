"""Runs a rule's examples and compares each outcome with what the example expects."""

from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache
from typing import Any, NamedTuple

from seismonorm.errors import Fault, SeismonormError
from seismonorm.facts.base import Element, FactBase
from seismonorm.inference.engines import infer
from seismonorm.inference.evaluation.closures import new_env
from seismonorm.inference.evaluation.derivations import DerivationEvaluator
from seismonorm.inference.missing import MissingFacts
from seismonorm.inference.outcomes import NOT_APPLICABLE, UNKNOWN, VERDICTS, evaluator
from seismonorm.inference.run import Run, stated_value
from seismonorm.inference.values import FORBIDDEN, INF, Unknown, close, is_special
from seismonorm.knowledge.model import Rule
from seismonorm.knowledge.program import Derivation, Program, Slot, Step, all_slots
from seismonorm.knowledge.typed_text import parse_range, parse_value
from seismonorm.knowledge.types import ValueType
from seismonorm.knowledge.vocabulary import Vocabulary
from seismonorm.proof.scenes import example_facts, example_kind
from seismonorm.quantities.numbers import split_number
from seismonorm.quantities.units import parse_unit
from seismonorm.storage.document import place_of

CONTRADICTION = "contradiction"
_WIDEST_ROUNDING = 0.005


class Trial(NamedTuple):
    """An example that has been run."""

    rule: Rule
    example: Mapping[str, Any]
    step: Step
    run: Run
    element: Element

    @property
    def outcome(self) -> Any:
        return self.run.outcome(self.step, self.element)


@lru_cache(maxsize=1024)
def _as_stated(step: Derivation) -> Derivation:
    return replace(step, slots=step.slots[:1], branches=())


def _shortened(program: Program, step: Step, facts: FactBase) -> Program:
    """Without the rules behind the derived facts that an example gives outright, as they cannot change its outcome."""
    short: dict[Slot, Derivation] = {}

    def visit(current: Step) -> None:
        for slot in (s for s in all_slots(current.slots) if s.source == "derived" and s not in short):
            source = program.derivations[slot]
            own = source.slots[0]
            values = (stated_value(element, own) for element in facts.by_kind.get(slot.kind, ()))
            if slot.common or any(isinstance(value, Unknown) for value in values):
                visit(source)
            else:
                source = _as_stated(source)
            short[slot] = source

    visit(step)
    return replace(program, derivations=short)


def run_example(
    program: Program,
    vocabulary: Vocabulary,
    rule: Rule,
    example: Mapping[str, Any],
    engine: str = "native",
    *,
    quick: bool = False,
) -> Trial:
    """A `quick` trial gives the same outcome, but its run holds only what that needs."""
    facts = example_facts(program, vocabulary, rule, example)
    step = program.step_of(rule, example_kind(rule, example))
    program = _shortened(program, step, facts) if quick else program
    run = infer(program, facts, engine, [*program.derivations.values(), step] if quick else program.needed_by(step))
    element = facts.by_id.get(step.kind) or facts.by_kind[step.kind][0]
    return Trial(rule, example, step, run, element)


def _is_written(value: Any, written: Any, kind: ValueType) -> bool:
    """Whether a value is the one written, to the digits written."""
    if written in ("forbidden", "unlimited", UNKNOWN, "not_stated") and written not in kind.choice_names:
        return (
            value is FORBIDDEN
            if written == "forbidden"
            else value == INF
            if written == "unlimited"
            else isinstance(value, Unknown)
        )
    if isinstance(value, Unknown) and not kind.rank:
        if isinstance(written, list):
            return len(written) == len(value.options) and all(
                any(_is_written(o, w, kind) for o in value.options) for w in written
            )
        ends = parse_range(written, kind._replace(sign="any", minimum=None, maximum=None))
        return ends is not None and close(ends.low, value.low) and close(ends.high, value.high)
    if value is None or is_special(value):
        return False
    if kind.rank:
        unit = f" {written['unit']}" if isinstance(written, dict) else ""
        items = written["values"] if isinstance(written, dict) else written
        inner = kind._replace(rank=kind.rank - 1)
        if unit:
            items = [{**written, "values": item} if inner.rank else item + unit for item in items]
        return len(value) == len(items) and all(_is_written(v, w, inner) for v, w in zip(value, items, strict=True))
    loose = kind._replace(sign="any", minimum=None, maximum=None, notation=kind.notation.replace("integer", ""))
    expected = parse_value(written, loose)
    if kind.base != "number" or close(value, expected):
        return kind.base == "number" or bool(value == expected)
    if loose.notation or ":" in written or not written.lstrip("-")[:1].isdigit():
        return False
    number, _, step = split_number(written)
    if not number:
        return bool(abs(value) < 1e-9)
    return bool(abs(value / expected - 1) <= min(float(step / abs(number)) / 2, _WIDEST_ROUNDING) * (1 + 1e-6))


def _show(value: Any, kind: ValueType) -> str:
    if isinstance(value, tuple) and kind.rank:
        return f"[{', '.join(_show(item, kind._replace(rank=kind.rank - 1)) for item in value)}]"
    if isinstance(value, float):
        return f"{value / float(parse_unit(kind.unit).factor):.6g} {kind.unit}".strip()
    if isinstance(value, Unknown) and (value.options or value.is_bounded):
        ends = f"{_show(value.low, kind)} .. {_show(value.high, kind)}"
        return f"{UNKNOWN} ({', '.join(_show(option, kind) for option in value.options) or ends})"
    return UNKNOWN if isinstance(value, Unknown) else str(value)


def mismatch(rule: Rule, example: Mapping[str, Any], evaluate: Any, outcome: Any) -> str:
    """How the outcome differs from what the example expects; nothing if it does not."""
    expect = example["expect"]
    if isinstance(evaluate, DerivationEvaluator):
        kind = evaluate.derivation.fact.type
        if expect == NOT_APPLICABLE:
            position = evaluate.derivation.fact.rules.index(rule)
            applies = evaluate.whens[position](new_env(outcome.inputs))
            return "" if applies is False else "expected not_applicable, but `when` is not false"
        if (expect == CONTRADICTION) != bool(outcome.clashing):
            return f"expected {expect}, got {'a' if outcome.clashing else 'no'} contradiction"
        if expect == CONTRADICTION:
            return ""
        # With no rule that applies, an attribute keeps its default.
        value = outcome.computed if outcome.is_stated and not evaluate.derivation.fact.is_common else outcome.value
        return "" if _is_written(value, expect, kind) else f"expected {expect}, got {_show(value, kind)}"
    if expect not in VERDICTS:
        raise ValueError(f"`expect` must be one of {', '.join(VERDICTS)}")
    if outcome.verdict != expect:
        return f"expected {expect}, got {outcome.verdict}"
    if "limit" in example:
        comparison = evaluate.comparison(outcome)
        if comparison is None or comparison.limit is None:
            return "expected a limit, but no comparison decides the verdict"
        left, right = (side.type for side in comparison.expr.args)
        kind = right if left.base == "any" or (right.unit and not left.unit) else left
        if not _is_written(comparison.limit, example["limit"], kind):
            return f"expected the limit {example['limit']}, got {_show(comparison.limit, kind)}"
    return ""


def try_examples(
    program: Program, vocabulary: Vocabulary, rule: Rule, engine: str = "native"
) -> tuple[list[Trial], list[Fault]]:
    """The examples that hold, and a fault for each that does not."""
    trials, faults = [], []
    for example in rule.examples:
        try:
            trial = run_example(program, vocabulary, rule, example, engine, quick=True)
            problem = mismatch(rule, example, evaluator(trial.step), trial.outcome)
            if problem and trial.outcome.missing:
                problem += f" (missing: {', '.join(map(str, MissingFacts(trial.run).of(trial.step, trial.element)))})"
        except SeismonormError as error:
            problem = "; ".join(fault.message for fault in error.faults)
        except (ValueError, TypeError, KeyError) as error:
            problem = str(error)
        if problem:
            faults.append(Fault(place_of(example), f"rule {rule.id}: {problem}"))
        else:
            trials.append(trial)
    return trials, faults
