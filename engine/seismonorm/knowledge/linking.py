"""Joins the common layer, which is compiled once, to the program of a norm."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from seismonorm.knowledge.program import Derivation, Program, Slot, Step, all_slots


def follows(program: Program, slot: Slot, step: Step) -> bool:
    """Whether the slot is an inherited fact that the step reads on its own element."""
    if slot.kind != step.kind:
        return False
    if slot.source == "derived":
        return program.derivations[slot].fact.varies
    return slot.source == "stated" and slot.inherited


def moved(program: Program, step: Step, kind: str) -> tuple[Slot, ...]:
    """The step's slots, with the inherited facts read further down. Adds the derivations that this needs."""
    slots = []
    for slot in step.slots:
        lower = slot._replace(kind=kind) if follows(program, slot, step) else slot
        if lower.source == "derived" and lower not in program.derivations:
            source = program.derivations[slot]
            program.derivations[lower] = replace(source, kind=kind, slots=moved(program, source, kind))
        slots.append(lower)
    return tuple(slots)


def variant(program: Program, source: Derivation, reader: str, default: Any) -> Derivation:
    """A common derivation as a descendant reads it, and with the default that stands when nothing follows."""
    kind = reader if source.fact.varies else source.kind
    slot = source.slot._replace(kind=kind, default=default)
    if slot not in program.derivations:
        program.derivations[slot] = replace(source, kind=kind, slots=moved(program, source, kind), default=default)
    return program.derivations[slot]


def link(program: Program, common: Program) -> None:
    """All of the layer runs, as a contradiction matters even between facts that this norm reads apart."""
    program.derivations |= {slot: replace(step) for slot, step in common.derivations.items()}


def stated_reads(program: Program, steps: Iterable[Step] | None = None) -> frozenset[Slot]:
    """What the steps read of a building file, through any derivations. By default, the norm's own steps."""
    own = (s for s in program.steps if not (isinstance(s, Derivation) and s.fact.is_common))
    pending, found = list(own if steps is None else steps), set[Slot]()
    while pending:
        for slot in (slot._replace(inner=()) for slot in all_slots(pending.pop().slots)):
            if slot not in found and slot.source == "derived":
                pending.append(program.derivations[slot])
            found.add(slot)
    return frozenset(slot for slot in found if slot.name and slot.source != "derived")
