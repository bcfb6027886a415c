"""Changes each figure and comparison in the rules, and sees whether an example notices."""

from dataclasses import replace
from typing import Any, NamedTuple

from seismonorm.errors import Fault
from seismonorm.inference.evaluation.closures import CellRead, Log
from seismonorm.inference.outcomes import evaluator
from seismonorm.inference.run import FAILURES
from seismonorm.knowledge.expressions.syntax import MIRRORED
from seismonorm.knowledge.model import Table
from seismonorm.knowledge.program import Check, Expr, Origin, Step
from seismonorm.proof.examples import Trial, mismatch
from seismonorm.quantities.units import parse_unit

_SHIFT = 0.05
_STRICTNESS = {"<": "<=", "<=": "<", ">": ">=", ">=": ">", "==": "!=", "!=": "=="}


class Mutant(NamedTuple):
    origin: Origin
    change: str

    def fault(self) -> Fault:
        source, at = self.origin
        excerpt = f"{source.text[max(at - 30, 0) : at]}▸{source.text[at : at + 25]}"
        return Fault(source.place, f"no example notices {self.change} in: {excerpt}")


def _changes(expr: Expr) -> dict[str, Any]:
    """New data for the expression, by a name for each change."""
    if expr.op == "in":
        return {"the opposite test": not expr.data}
    if expr.op == "compare":
        signs = {MIRRORED[expr.data], _STRICTNESS[expr.data]} - {expr.data}
        return {f"{expr.data} turned into {sign}": sign for sign in sorted(signs)}
    step = 1.0 if expr.type.notation == "integer" else _SHIFT * (expr.data or float(parse_unit(expr.type.unit).factor))
    return {"a higher figure": expr.data + step, "a lower figure": expr.data - step}


def _mutated(step: Step, origin: Origin, data: Any) -> Step:
    def change(expr: Expr) -> Expr:
        args = tuple(map(change, expr.args))
        return expr._replace(args=args, data=data if expr.origin == origin else expr.data)

    if isinstance(step, Check):
        require = change(step.require) if step.require else None
        return replace(step, when=change(step.when), require=require, reliefs=tuple(map(change, step.reliefs)))
    return replace(step, branches=tuple(b._replace(when=change(b.when), value=change(b.value)) for b in step.branches))


def _is_noticed(mutant: Step, trials: list[Trial]) -> bool:
    evaluate = evaluator(mutant)
    try:
        return any(mismatch(t.rule, t.example, evaluate, evaluate(t.outcome.inputs)) for t in trials)
    except FAILURES:
        return True


def mutate(trials: dict[Step, list[Trial]]) -> dict[Mutant, bool]:
    """Every mutant of the steps, and whether it is caught. A figure that rules share needs only one to notice."""
    caught: dict[Mutant, bool] = {}
    for step, its_trials in trials.items():
        sites = {part.origin: part for expr in step.expressions for part in expr.walk() if part.origin}
        for origin, expr in sites.items():
            for name, data in _changes(expr).items():
                mutant = Mutant(origin, name)
                caught[mutant] = caught.get(mutant) or _is_noticed(_mutated(step, origin, data), its_trials)
    return caught


def unread_rows(tables: list[Table], trials: list[Trial]) -> list[Fault]:
    read = set()
    for trial in trials:
        log: Log = []
        evaluator(trial.step)(trial.outcome.inputs, log)
        read |= {(entry.table.name, entry.keys[0]) for entry in log if isinstance(entry, CellRead) and entry.keys}
    return [
        Fault(table.place, f"no example reads row {row!r} of table {table.name}")
        for table in tables
        for row in (table.rows if isinstance(table.rows, dict) else ())
        if (table.name, row) not in read
    ]
