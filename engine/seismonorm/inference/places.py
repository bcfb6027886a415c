"""The lists of places in norms, and the audit of a place that only some of them know."""

from collections.abc import Sequence

from seismonorm.errors import InputError
from seismonorm.facts.base import FactBase
from seismonorm.inference.engines import infer
from seismonorm.inference.run import Column, Run
from seismonorm.knowledge.model import Norm, Table
from seismonorm.knowledge.program import Program, Slot
from seismonorm.messages import warning

LOCALITY, REGION = "locality", "region"
_SET_ASIDE = "The list of settlements in {text} does not settle “{text}”, so that norm asks for the seismicity."


def place_lists(norm: Norm) -> list[Table]:
    return [t for t in norm.tables.values() if t.register and t.by[0].text.rpartition(".")[2] == LOCALITY]


def infer_among(
    program: Program,
    every: Sequence[Program],
    facts: FactBase,
    engine: str = "native",
    common: dict[Slot, Column] | None = None,
) -> Run:
    """A list that refuses doubtful names must not stop an audit in which another norm has a use for the name."""
    site, stated = facts.site, facts.site.values
    try:
        return infer(program, facts, engine, common=common)
    except InputError:
        if LOCALITY not in stated or not any(t.register.asks for other in every for t in place_lists(other.norm)):
            raise
        strict = (table.register for table in place_lists(program.norm) if not table.register.asks)
        if all(len(register.search(stated[LOCALITY], stated.get(REGION))) == 1 for register in strict):
            raise
    facts.warnings.append(warning(_SET_ASIDE, program.norm.designation, stated[LOCALITY]))
    site.values = {name: value for name, value in stated.items() if name != LOCALITY}
    try:
        return infer(program, facts, engine)
    finally:
        site.values = stated
