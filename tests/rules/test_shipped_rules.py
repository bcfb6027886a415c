"""Kinds of fault that no shipped rule may have, found mechanically."""

import pytest

from seismonorm.inference.evaluation.closures import new_env
from seismonorm.inference.muted import Blank
from seismonorm.inference.outcomes import evaluator
from seismonorm.knowledge.library import Library
from seismonorm.knowledge.program import Derivation, all_slots
from seismonorm.proof.verify import verify

NORMS = list(Library().folders)


def rule_of(step):
    return step.branches[0].rule if isinstance(step, Derivation) else step.rule


@pytest.mark.parametrize("norm", NORMS)
def test_no_rule_reads_a_superseded_name(library, norm):
    kinds = library.vocabulary.kinds
    assert any(attribute.superseded_by for attribute in library.vocabulary.declared())
    readers = [
        f"{rule_of(step).id} reads {slot.name}"
        for step in library.program(norm).steps
        if not rule_of(step).is_common
        for slot in all_slots(step.slots)
        if (attribute := kinds[slot.kind].attributes.get(slot.name)) and attribute.superseded_by
    ]
    assert readers == []


def test_a_superseded_name_is_carried_over_by_the_common_layer(library):
    read = {(slot.home, slot.name) for step in library.common().steps for slot in all_slots(step.slots)}
    assert [a.name for a in library.vocabulary.declared() if a.superseded_by and (a.kind, a.name) not in read] == []


@pytest.mark.parametrize("norm", NORMS)
def test_no_requirement_fails_on_defaults_alone(library, norm):
    program = library.program(norm)
    blank = Blank(program)

    def is_assumed(slot):
        below = program.derivations[slot].slots if slot.source == "derived" else slot.inner
        return slot.default is not None or any(map(is_assumed, below))

    at_fault = []
    for check in (check for check in program.checks if check.require and not blank.is_muted(check)):
        env = new_env(tuple(map(blank.input, check.slots)))
        failed = evaluator(check).require(env) is False
        if failed and any(is_assumed(slot) for at, slot in enumerate(check.slots) if env[-2] >> at & 1):
            at_fault.append(check.rule.id)
    assert at_fault == []


@pytest.mark.parametrize("engine", ["native", "durable"])
def test_the_examples_of_the_common_layer_hold(library, engine, request):
    engine = request.getfixturevalue(engine) if engine == "durable" else engine
    proof = verify(library, "common", engine=engine, mutants=engine == "native")
    assert [str(fault) for fault in proof.failures] == []
    assert proof.examples > 100
    assert proof.holds, "\n".join(map(str, proof.survivors))
