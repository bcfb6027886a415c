"""A rule's arithmetic as a book prints it: symbols, fractions and cases, with a legend."""

from typing import NamedTuple

from seismonorm.knowledge.expressions.syntax import Node
from seismonorm.teaching.material import material
from seismonorm.teaching.wording import mathml as ml
from seismonorm.teaching.wording.conditions import body_of
from seismonorm.teaching.wording.formulas import Wording
from seismonorm.teaching.wording.typesetter import FENCES, NAMED, Typesetter, walk


class Formula(NamedTuple):
    """All of it is markup that is safe in a page."""

    # One for each line of the rule's body.
    lines: list[str]
    # The parts and the intermediate values, and the names of the parts among them.
    where: list[str]
    parts: set[str]
    # How the numerical methods work.
    notes: list[str]
    # Symbol, meaning and unit.
    legend: list[tuple[str, str, str]]


def _has_arithmetic(node: Node, wording: Wording) -> bool:
    names = {*NAMED, *FENCES, "sum", *material("methods")}
    for part in walk(node):
        if part.op in ("arithmetic", "if", "collect") or (part.op == "call" and part.data in names):
            return True
        if part.op == "name" and part.data in wording.rule.lets:
            return True
    return False


def typeset(wording: Wording) -> Formula | None:
    """None for a rule with no arithmetic, which reads better in words."""
    rule, setter, tests = wording.rule, Typesetter(wording), body_of(wording.rule)
    for name in rule.lets:
        setter.alphabet.take(name, wording.symbol(name).text)
    if rule.fact:
        fact = Node("name", data=rule.fact)
        kind = wording.type_of(fact)
        # A category is a name, though it is held as a number.
        if kind.base != "number" or kind.is_roman or not _has_arithmetic(tests[0], wording):
            return None
        lines = [setter.equation(setter.symbol(fact), tests[0])]
    else:
        sums = [t for t in tests if t.op == "compare" and t.data not in ("==", "!=") and _has_arithmetic(t, wording)]
        if not sums:
            return None
        lines = [
            ml.math(setter.test(test)) if test in sums else ml.line_html(wording.condition(test)) for test in tests
        ]
    legend = [(ml.math(ml.symbol(symbol)), *meaning) for symbol, meaning in setter.legend.items()]
    return Formula(lines, list(setter.where.values()), setter.parts, list(dict.fromkeys(setter.notes)), legend)
