"""The example buildings as fact bases that a test may change."""

from pathlib import Path

import yaml

from seismonorm.api import load_facts, read_source
from seismonorm.inference.audit import Audit
from seismonorm.inference.engines import infer
from seismonorm.knowledge.program import all_slots

EXAMPLES = [
    path
    for path in sorted((Path(__file__).parents[2] / "examples").glob("*.yaml"))
    if "drawing" not in yaml.safe_load(path.read_text("utf-8"))
]


def example_facts(path, library):
    """Its facts, and the programs of its own norms."""
    facts, norms = load_facts(read_source(path, library), library)
    return facts, [library.program(norm) for norm in norms]


def audit_of(facts, programs):
    return Audit(facts, [infer(program, facts) for program in programs], [], {})


def _tested_for(expr, frames):
    if expr.op == "stated":
        yield frames[expr.data[0]][expr.data[1]].name
    elif expr.op == "via":
        frames = {**frames, expr.data[2]: frames[expr.data[0]][expr.data[1]].inner}
    elif expr.op in ("each", "collect") and expr.data.members:
        frames = {**frames, expr.data.depth: frames[expr.data.members[0]][expr.data.members[1]].inner}
    for argument in expr.args:
        yield from _tested_for(argument, frames)


def volunteered(programs):
    """The names whose absence says something: circumstances with a default, references, and `stated()` facts."""
    names = set()
    for step in (step for program in programs for step in program.steps):
        names.update(slot.name for slot in all_slots(step.slots) if slot.default is not None or slot.listed)
        names.update(name for expr in step.expressions for name in _tested_for(expr, {0: step.slots}))
    return names
