"""The interpretations that reach a verdict through a derived fact, and so stand beside no finding."""

from collections.abc import Iterator

from seismonorm.inference.audit import Audit
from seismonorm.inference.outcomes import ADVISORY, NOT_APPLICABLE, VERDICTS, VIOLATION
from seismonorm.inference.run import Run
from seismonorm.knowledge.model import Rule
from seismonorm.knowledge.program import Check, Slot, all_slots
from seismonorm.knowledge.types import translate
from seismonorm.reports.wording.remarks import interpretations
from seismonorm.reports.wording.show import clause_number


def _rules_behind(run: Run, brief: bool) -> set[Rule]:
    """The deriving rules that fired for a fact which a verdict read. No trace is built, so any size is quick."""
    verdicts = {VIOLATION, ADVISORY} if brief else set(VERDICTS) - {NOT_APPLICABLE}
    read: set[Slot] = set()
    rules: set[Rule] = set()
    # Backwards, so that a fact's readers come before it.
    for step in reversed(run.outcomes):
        if isinstance(step, Check):
            outcomes = [o for o in run.outcomes[step].values if o.verdict in verdicts]
        elif step.slot in read:
            outcomes = [o for o in run.outcomes[step].values if o.branch >= 0 and not o.is_stated]
            fired = {o.branch for o in outcomes if not (brief and o.value is False)}
            rules.update(step.branches[branch].rule for branch in fired)
        else:
            continue
        for mask in {o.read for o in outcomes}:
            read.update(all_slots(slot for position, slot in enumerate(step.slots) if mask >> position & 1))
    return rules


def derived_readings(audit: Audit, lang: str, *, brief: bool = False) -> Iterator[str]:
    """`brief` keeps to what failures rest on, and leaves out special cases that were found not to hold."""
    for evidence in audit.evidence:
        norm, used = evidence.run.program.norm, _rules_behind(evidence.run, brief)
        for rule in norm.rules:
            if rule in used and (texts := interpretations(rule, lang)):
                where = f"{norm.designation}, {clause_number(rule, lang)}"
                yield f"{where}, {translate(rule.title, lang)}: {' '.join(texts)}"
