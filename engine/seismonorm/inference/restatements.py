"""Runs a rule again on each part of its element that restates a material.

A rule on a building reads the building's own `structure`. Without this, a compartment that is built
otherwise would escape it unnoticed.
"""

from dataclasses import replace

from seismonorm.facts.base import Element, FactBase
from seismonorm.inference.outcomes import ADVISORY, NOT_APPLICABLE, PASS, REVIEW, VIOLATION, Verdict
from seismonorm.inference.run import Column, Run
from seismonorm.knowledge.linking import follows, moved
from seismonorm.knowledge.program import Check, Program, Step

_SILENT = Verdict(NOT_APPLICABLE, ())


class _Extender:
    def __init__(self, program: Program) -> None:
        self.program = replace(program, derivations=dict(program.derivations), checks=[])
        self._names: dict[Step, frozenset[str]] = {}

    def inherited(self, step: Step) -> frozenset[str]:
        """The inherited facts that the step reads on its own element."""
        if step not in self._names:
            slots = [slot for slot in step.slots if follows(self.program, slot, step)]
            derived = (self.inherited(self.program.derivations[s]) for s in slots if s.source == "derived")
            self._names[step] = frozenset(s.name for s in slots if s.source == "stated").union(*derived)
        return self._names[step]


def with_restatements(program: Program, facts: FactBase) -> Program:
    """The program with a copy of each check for every kind of part that restates what the check reads."""
    kinds = facts.vocabulary.kinds
    parts = [
        kind
        for kind in kinds.values()
        if kind.restating
        and any(
            key not in kind.attributes or kind.attributes[key].kind != kind.name
            for key in facts.stated.get(kind.name, ())
        )
    ]
    if not parts:
        return program
    extender = _Extender(program)
    for check in program.checks:
        extender.program.checks.append(check)
        for kind in () if check.rule.is_common else parts:
            nearest = next((above for above in kind.lineage if above in check.rule.targets), None)
            if nearest == check.kind != kind.name and extender.inherited(check) & facts.stated[kind.name]:
                copy = replace(check, kind=kind.name, slots=moved(extender.program, check, kind.name), copy_of=check)
                extender.program.checks.append(copy)
    return extender.program


def _as_question(failure: Verdict) -> Verdict:
    question = Verdict(REVIEW, failure.inputs)
    question.read, question.cases = failure.read, failure.cases
    return question


def keep_differences(run: Run) -> None:
    """Of the copies' verdicts, keep only those that say something new."""
    copies = [check for check in run.program.checks if check.copy_of]
    verdicts = {(check.copy_of, check.kind): run.outcomes[check] for check in copies}

    def above(check: Check, element: Element) -> Verdict:
        original = check.copy_of
        assert original
        for ancestor in list(element.lineage())[1:]:
            if column := verdicts.get((original, ancestor.kind.name)):
                return column.values[element.ancestor(column.kind).index]  # type: ignore[no-any-return]
        return run.outcome(original, element)  # type: ignore[no-any-return]

    for check in copies:
        is_binding = run.facts.vocabulary.kinds[check.kind].restating == "verdict"
        outcomes = []
        for element in run.facts.by_kind[check.kind]:
            own = run.outcome(check, element)
            if own.verdict in (PASS, NOT_APPLICABLE) or own.verdict == above(check, element).verdict:
                own = _SILENT
            elif not is_binding:
                # A wall of another material may be a partition that the rule does not mean, so an engineer decides.
                own = _as_question(own) if own.verdict in (VIOLATION, ADVISORY) else _SILENT
            outcomes.append(own)
        run.outcomes[check] = Column(check.kind, outcomes)
