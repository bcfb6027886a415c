"""What an exercise shows: the rules that it takes, and every fact that they read."""

import re
from functools import lru_cache
from typing import Any, NamedTuple

from seismonorm.facts.base import Element
from seismonorm.inference.run import members_of, stated_value
from seismonorm.inference.values import Unknown, close
from seismonorm.knowledge.model import Rule
from seismonorm.knowledge.program import Expr, Program, Slot, Step, all_slots
from seismonorm.knowledge.signatures import FUNCTIONS
from seismonorm.knowledge.tables import cells
from seismonorm.knowledge.types import FORBIDDEN
from seismonorm.knowledge.vocabulary import ROOT
from seismonorm.reports.show import in_unit
from seismonorm.teaching.cases import Case, Input
from seismonorm.teaching.statements import expressions, steps_of
from seismonorm.teaching.variation import texts_of

# As much as a student will read for one exercise: characters of expression, table cells, rules and facts.
_LONGEST_TEXT = 420
_MOST_CELLS = 40
_MOST_RULES = 2
_MOST_FACTS = 9
_BY_HAND = {*FUNCTIONS, "min", "max", "sum", "count", "and", "or", "not", "if", "then", "else", "in"} - {"permitted"}


class Problem(NamedTuple):
    # The rule that is asked about, then those that derive what it reads.
    rules: list[Rule]
    given: list[Input]


@lru_cache(maxsize=4096)
def names_in(rule: Rule) -> frozenset[str]:
    return frozenset(re.findall(r"[A-Za-z_]\w*", " ".join(texts_of(rule))))


def _length(rule: Rule) -> int:
    sources = [*rule.scope, *rule.lets.values(), *(relief.condition for relief in rule.reliefs)]
    return sum(len(source.text) for source in sources) + len(rule.body.text if rule.body else "")


@lru_cache(maxsize=4096)
def is_by_hand(program: Program, rule: Rule) -> bool:
    """Whether it is short, needs no numerical method, and does not turn on how a file is filled in."""
    if rule.body is None or _length(rule) > _LONGEST_TEXT:
        return False
    if any(t.register or len(list(cells(t.rows))) > _MOST_CELLS for t in rule.tables.values()):
        return False
    if set(re.findall(r"(\w+)\(", " ".join(texts_of(rule)))) - _BY_HAND - set(rule.tables):
        return False
    steps = steps_of(program, rule)
    # A list of descendants may be open, which is a matter of the file and not of the norm.
    if any(
        slot.source == "id" or (slot.source == "members" and not slot.name)
        for s in steps
        for slot in all_slots(s.slots)
    ):
        return False
    return not any(part.op == "load" and part.type.rank for step in steps for part in expressions(step, rule))


def _is_measurement(step: Step, part: Expr) -> bool:
    """Whether it compares figures, other than a derived whole number such as the seismicity with a fixed one."""
    if part.op != "compare" or part.args[0].type.base != "number":
        return False
    left, right = part.args
    if left.op != "load" or left.data[0] or left.type.notation != "integer" or right.op != "const":
        return True
    slot = step.slots[left.data[1]]
    return bool(slot.source == "stated" and slot.home != ROOT)


def interest(program: Program, rule: Rule) -> int:
    """How much there is to do: nothing for a bare yes or no, most for a table."""
    if not is_by_hand(program, rule):
        return 0
    step = steps_of(program, rule)[0]
    parts = expressions(step, rule)
    require = getattr(step, "require", None)
    if require and not any(_is_measurement(step, part) for part in require.walk()):
        return 0
    if rule.fact and program.facts[rule.fact][step.kind].type.base not in ("number", "choice"):
        return 0
    ops = {part.op for part in parts}
    work = 48 * ("lookup" in ops) + 12 * ("arithmetic" in ops) + 8 * ("if" in ops) + 4 * bool(rule.reliefs)
    # Checks on a topic that several norms share are the core of the subject.
    return work // 2 if rule.fact else (work + 1) * (3 if rule.topic else 1)


def _is_round(item: Input) -> bool:
    """Whether four digits show the value in full."""
    if not isinstance(item.value, float) or item.type.notation:
        return item.value is not FORBIDDEN
    shown = in_unit(item.value, item.type)
    return close(float(f"{shown:.4g}"), shown)


class _Gatherer:
    def __init__(self, case: Case) -> None:
        self.case = case
        self.rules = [case.rule]
        self.given: dict[str, Input] = {}
        # Whether a rule that is shown read something unknown on its way to the answer.
        self.has_gap = False

    def _give(self, element: Element, name: str, value: Any) -> None:
        item = self.case.input(element, name)
        if item and not isinstance(value, Unknown):
            self.given.setdefault(item.key, item._replace(value=value))

    def _derived(self, element: Element, slot: Slot) -> None:
        program = self.case.program
        step = program.derivations[slot]
        outcome = self.case.evidence.run.outcome(step, element)
        rule = step.branches[outcome.branch].rule if outcome.branch >= 0 and not outcome.is_stated else None
        fits = len(self.rules) < _MOST_RULES and rule and sum(map(_length, [*self.rules, rule])) <= _LONGEST_TEXT
        if rule and fits and interest(program, rule):
            self.rules.append(rule)
            self.read(step, rule, element)
        elif rule not in self.rules:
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
            # Absent circumstances go without saying. Were only those that matter listed, they would give the answer away.
            if value is not False or slot.default is not False:
                self._give(holder or owner.ancestor(slot.home), slot.name, value)

    def read(self, step: Step, rule: Rule, element: Element) -> None:
        nodes = self.case.evidence.tracer.inputs(step, element)
        self.has_gap |= any(node.value is None for node in nodes if node.name in names_in(rule))
        for slot in step.slots[1:] if rule.fact else step.slots:
            if slot.name in names_in(rule):
                self._slot(element, slot)


def problem(case: Case) -> Problem | None:
    """None when the case could not be solved from what fits on the page."""
    gatherer = _Gatherer(case)
    gatherer.read(case.step, case.rule, case.element)
    order = list(case.facts.by_id.values())
    given = sorted(gatherer.given.values(), key=lambda item: order.index(item.element))
    if gatherer.has_gap or not 0 < len(given) <= _MOST_FACTS or not all(map(_is_round, given)):
        return None
    return Problem(gatherer.rules, given)
