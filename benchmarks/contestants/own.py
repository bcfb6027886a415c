"""seismonorm itself, on the shipped rules as they are, with all their scope conditions and exceptions."""

from typing import Any

from benchmarks.contestants import Runner, Violations
from seismonorm.api import Source, load_facts
from seismonorm.inference.audit import Audit
from seismonorm.inference.engines import infer
from seismonorm.knowledge.library import Library

NORM = "sp-31-114"
RULES = (
    "seam-width",
    "masonry-storey-height",
    "masonry-wall-slenderness",
    "cross-wall-spacing",
    "pier-width",
    "corner-pier-width",
    "pier-to-opening",
    "opening-width",
    "belt-concrete",
    "belt-bars",
)


def prepare(document: dict[str, Any], engine: str = "native") -> Runner:
    library = Library()
    program, (facts, _) = library.program(NORM), load_facts(Source(document), library, [NORM])
    needed = {step for check in program.checks if check.rule.id in RULES for step in program.needed_by(check)}
    steps = [step for step in program.steps if step in needed]

    def run() -> Violations:
        audit = Audit(facts, [infer(program, facts, engine, steps)], [], {})
        return {(finding.rule, finding.element) for finding in audit.select("violation")}

    return run


def prepare_durable(document: dict[str, Any]) -> Runner:
    return prepare(document, "durable")
