"""Picks an engine by name."""

from collections.abc import Sequence

from seismonorm.errors import InputError, suggest
from seismonorm.facts.base import FactBase
from seismonorm.inference.contradictions import find_contradictions, withhold_passes
from seismonorm.inference.muted import ask_for_circumstances
from seismonorm.inference.native import run_native
from seismonorm.inference.restatements import keep_differences, with_restatements
from seismonorm.inference.run import Column, Run
from seismonorm.knowledge.program import Program, Slot, Step
from seismonorm.knowledge.vocabulary import FIRST_EDITION

ENGINES = ("native", "durable")


def infer(
    program: Program,
    facts: FactBase,
    engine: str = "native",
    steps: Sequence[Step] | None = None,
    common: dict[Slot, Column] | None = None,
) -> Run:
    """Run the whole program, or only `steps`. Norms that run on the same facts may share one `common` dict."""
    if steps is None:
        program = with_restatements(program, facts)
        run = infer(program, facts, engine, program.steps, common)
        keep_differences(run)
        if program.norm.vocabulary > FIRST_EDITION:
            ask_for_circumstances(run)
        run.contradictions = find_contradictions(run)
        if run.contradictions:
            withhold_passes(run, run.contradictions)
        return run
    if engine == "native":
        return run_native(program, facts, steps, {} if common is None else common)
    if engine == "durable":
        from seismonorm.inference.durable import run_durable

        return run_durable(program, facts, steps)
    raise InputError(f"unknown engine {engine!r}{suggest(engine, ENGINES)}")
