"""On the shipped packs, a verdict reached with facts missing holds however they are filled in."""

import random

import pytest

from tests.rules.examples import EXAMPLES, audit_of, example_facts, volunteered

# A rule that is met need not say whether it applies.
ALLOWED = {"pass": {"pass", "not_applicable"}, "not_applicable": {"not_applicable"}}
ALLOWED |= {verdict: {verdict} for verdict in ("violation", "advisory")}


def verdicts(audit):
    return {
        (check.rule.norm, check.rule.id, element.id): run.outcome(check, element).verdict
        for run in audit.runs
        for check in run.program.checks
        # A rule on an optional fact wakes when that comes to follow from others.
        if not check.copy_of and not any(part.op == "stated" for part in check.when.walk())
        for element in audit.facts.by_kind.get(check.kind, ())
    }


def another(rng, value, kind):
    if kind.base == "choice" and not kind.rank:
        return rng.choice(kind.choice_names)
    if isinstance(value, bool):
        return rng.random() < 0.5
    is_free = isinstance(value, float) and any(kind.dimension) and kind.minimum is None and kind.maximum is None
    return value * rng.choice([0.5, 1, 1, 2]) if is_free else value


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_a_verdict_holds_under_random_completions(path, library):
    facts, _ = example_facts(path, library)
    programs, rng = [library.program(norm) for norm in library.folders], random.Random(path.name)
    kept = volunteered(programs) | {"seismicity", "elevation", "number"}
    # What a norm works out for itself is not free to vary.
    kept |= {name for program in programs for name in program.facts}
    stated = [
        (element, name, value)
        for element in facts.by_id.values()
        for name, value in element.values.items()
        # Without a restated value, the one above it would be read.
        if name in element.kind.attributes
        and element.kind.attributes[name].kind == element.kind.name
        and name not in kept
    ]
    dropped = rng.sample(stated, len(stated) // 3)
    for element, name, _ in dropped:
        del element.values[name]
    decided = {key: v for key, v in verdicts(audit_of(facts, programs)).items() if v in ALLOWED}
    assert "pass" in decided.values()
    for attempt in range(4):
        for element, name, value in dropped:
            element.values[name] = another(rng, value, element.kind.attributes[name].type) if attempt else value
        audit = audit_of(facts, programs)
        # Facts that contradict each other describe no building.
        found = {} if audit.contradictions else verdicts(audit)
        assert [(key, decided[key], v) for key, v in found.items() if v not in ALLOWED.get(decided.get(key), {v})] == []
