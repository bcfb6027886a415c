"""As much of a rule as an exercise can show, and how much there is to work out in it."""

import re
from functools import lru_cache
from typing import NamedTuple

from seismonorm.knowledge.expressions.signatures import FUNCTIONS
from seismonorm.knowledge.library import Library
from seismonorm.knowledge.model import Rule
from seismonorm.knowledge.program import Check, Expr, Step
from seismonorm.knowledge.tables import cells
from seismonorm.knowledge.vocabulary import ROOT
from seismonorm.teaching.wording.statements import expressions, steps_of

# As much as a student will read for one exercise: characters of expression, and table cells.
LONGEST_TEXT = 360
_MOST_CELLS = 40
# The rest are numerical methods, or ask how a file is filled in.
_BY_HAND = {*FUNCTIONS, "min", "max", "sum", "count"} - {"permitted"}


class Extract(NamedTuple):
    rule: Rule
    # What is left out, the exercise settles in a line: the rule applies, and no exception does.
    with_scope: bool
    with_reliefs: bool
    # Every name in what is shown, through its parts and tables.
    names: frozenset[str]
    calls: frozenset[str]
    length: int


def _extract(rule: Rule, with_scope: bool, with_reliefs: bool) -> Extract:
    sources = [*([rule.body] if rule.body else []), *(rule.scope if with_scope else ())]
    sources += [relief.condition for relief in rule.reliefs if with_reliefs]
    texts, length = [source.text for source in sources], sum(len(source.text) for source in sources)
    names: set[str] = set()
    # The list grows as names lead to parts and tables.
    for text in texts:
        for name in set(re.findall(r"[A-Za-z_]\w*", text)) - names:
            names.add(name)
            if part := rule.lets.get(name):
                texts.append(part.text)
                length += len(part.text)
            elif table := rule.tables.get(name):
                texts += [source.text for source in (*table.by, *(cell for _, cell in cells(table.rows)))]
    calls = frozenset(re.findall(r"(\w+)\(", " ".join(texts)))
    return Extract(rule, with_scope, with_reliefs, frozenset(names), calls, length)


def names_in(rule: Rule, with_scope: bool = True, with_reliefs: bool = True) -> frozenset[str]:
    return _extract(rule, with_scope, with_reliefs).names


def _is_by_hand(library: Library, extract: Extract) -> bool:
    rule, names = extract.rule, extract.names
    tables = [table for name, table in rule.tables.items() if name in names]
    if extract.length > LONGEST_TEXT or extract.calls - _BY_HAND - set(rule.tables):
        return False
    if any(table.register or len(list(cells(table.rows))) > _MOST_CELLS for table in tables):
        return False
    # A list of descendants may be open, which is a matter of the file and not of the norm.
    if names & {"id", *library.vocabulary.lists_under(ROOT)}:
        return False
    for step in steps_of(library.program(rule.norm), rule):
        loads = [part for part in expressions(step, rule) if part.op == "load" and part.type.rank]
        if any(part.data[0] or step.slots[part.data[1]].name in names for part in loads):
            return False
    return True


@lru_cache(maxsize=8192)
def extract_of(library: Library, rule: Rule) -> Extract | None:
    """The fullest that can be worked by hand."""
    options = [(True, True), (False, True), (True, False), (False, False)] if rule.body else []
    return next((e for e in (_extract(rule, *option) for option in options) if _is_by_hand(library, e)), None)


def _is_measurement(step: Step, part: Expr) -> bool:
    """Whether it compares figures, other than a derived whole number such as the seismicity with a fixed one."""
    if part.op != "compare" or part.args[0].type.base != "number":
        return False
    left, right = part.args
    if left.op != "load" or left.data[0] or left.type.notation != "integer" or right.op != "const":
        return True
    slot = step.slots[left.data[1]]
    return bool(slot.source == "stated" and slot.home != ROOT)


@lru_cache(maxsize=8192)
def interest(library: Library, rule: Rule) -> int:
    """How much there is to do: nothing for a bare yes or no, most for a table."""
    if not (extract := extract_of(library, rule)):
        return 0
    step = steps_of(library.program(rule.norm), rule)[0]
    if isinstance(step, Check):
        parts = list(step.require.walk()) if step.require else []
        if not any(_is_measurement(step, part) for part in parts):
            return 0
    elif step.fact.type.base in ("number", "choice"):
        parts = expressions(step, rule)
    else:
        return 0
    ops = {part.op for part in parts}
    work = 80 * ("lookup" in ops) + 24 * ("arithmetic" in ops) + 16 * ("if" in ops)
    work += 6 * bool(rule.reliefs and extract.with_reliefs)
    # Checks on a topic that several norms share are the core of the subject.
    return work // 2 if rule.fact else (work + 1) * (3 if rule.topic else 1)
