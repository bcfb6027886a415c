"""What an exercise shows: the rules that it takes, and every fact that they read."""

from typing import Any, NamedTuple

from seismonorm.facts.base import Element
from seismonorm.inference.outcomes import NOT_APPLICABLE
from seismonorm.inference.run import members_of, stated_value
from seismonorm.inference.values import Unknown, close
from seismonorm.knowledge.program import Slot, Step
from seismonorm.knowledge.types import FORBIDDEN
from seismonorm.reports.wording.show import in_unit
from seismonorm.teaching.wording.cases import Case, Input
from seismonorm.teaching.wording.extracts import LONGEST_TEXT, Extract, extract_of, interest

_MOST_RULES = 2
_MOST_FACTS = 9


class Problem(NamedTuple):
    # Of the rule that is asked about, then of those that derive what it reads.
    extracts: list[Extract]
    given: list[Input]


def _is_round(item: Input) -> bool:
    """Whether four digits show the value in full."""
    if not isinstance(item.value, float) or item.type.notation:
        return item.value is not FORBIDDEN
    shown = in_unit(item.value, item.type)
    return close(float(f"{shown:.4g}"), shown)


class _Gatherer:
    def __init__(self, case: Case) -> None:
        self.case = case
        self.extracts: list[Extract] = []
        self.given: dict[str, Input] = {}
        # Whether what is shown read something unknown on its way to the answer.
        self.has_gap = False

    def _give(self, element: Element, name: str, value: Any) -> None:
        item = self.case.input(element, name)
        if item and not isinstance(value, Unknown):
            self.given.setdefault(item.key, item._replace(value=value))

    def _fits(self, extract: Extract) -> bool:
        length = sum(other.length for other in (*self.extracts, extract))
        return len(self.extracts) < _MOST_RULES and length <= 1.5 * LONGEST_TEXT

    def _derived(self, element: Element, slot: Slot) -> None:
        library, step = self.case.library, self.case.program.derivations[slot]
        outcome = self.case.evidence.run.outcome(step, element)
        rule = step.branches[outcome.branch].rule if outcome.branch >= 0 and not outcome.is_stated else None
        extract = extract_of(library, rule) if rule and interest(library, rule) else None
        if extract and (extract in self.extracts[1:] or self._fits(extract)):
            self.read(step, extract, element)
        else:
            self._give(element.ancestor(slot.home), slot.name, outcome.value)

    def _slot(self, element: Element, slot: Slot) -> None:
        owner = element.ancestor(slot.kind)
        if slot.source == "derived":
            self._derived(owner, slot)
        elif slot.source == "members":
            for member in members_of(self.case.facts, owner, slot) or ():
                for inner in slot.inner:
                    self._slot(member, inner)
        else:
            holder, value = owner.holder(slot.name, slot.inherited), stated_value(owner, slot)
            # Absent circumstances go without saying: to list those that matter would give the answer away.
            if value is not False or slot.default is not False:
                self._give(holder or owner.ancestor(slot.home), slot.name, value)

    def read(self, step: Step, extract: Extract, element: Element) -> None:
        self.extracts += [] if extract in self.extracts else [extract]
        nodes = self.case.evidence.tracer.inputs(step, element)
        self.has_gap |= any(node.value is None for node in nodes if node.name in extract.names)
        for slot in step.slots[1:] if extract.rule.fact else step.slots:
            if slot.name in extract.names:
                self._slot(element, slot)


def problem(case: Case) -> Problem | None:
    """None when the case could not be solved from what fits on the page."""
    extract, finding = extract_of(case.library, case.rule), case.finding
    if extract is None or (case.verdict == NOT_APPLICABLE and not extract.with_scope):
        return None
    if finding and finding.relieved_by and not extract.with_reliefs:
        return None
    gatherer = _Gatherer(case)
    gatherer.read(case.step, extract, case.element)
    order = list(case.facts.by_id.values())
    given = sorted(gatherer.given.values(), key=lambda item: order.index(item.element))
    if gatherer.has_gap or not 0 < len(given) <= _MOST_FACTS or not all(map(_is_round, given)):
        return None
    return Problem(gatherer.extracts, given)
