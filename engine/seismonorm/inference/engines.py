"""Picks an engine by name."""

from collections.abc import Sequence

from seismonorm.errors import InputError, suggest
from seismonorm.facts.base import FactBase
from seismonorm.inference.native import run_native
from seismonorm.inference.run import Run
from seismonorm.knowledge.program import Program, Step

ENGINES = ("native", "durable")


def infer(program: Program, facts: FactBase, engine: str = "native", steps: Sequence[Step] | None = None) -> Run:
    steps = program.steps if steps is None else steps
    if engine == "native":
        return run_native(program, facts, steps)
    if engine == "durable":
        from seismonorm.inference.durable import run_durable

        return run_durable(program, facts, steps)
    raise InputError(f"unknown engine {engine!r}{suggest(engine, ENGINES)}")
