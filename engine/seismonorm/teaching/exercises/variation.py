"""Gives an example other figures: round ones, of the kind that a drawing would show."""

import math
import re
from collections.abc import Iterable
from random import Random
from typing import Any

from seismonorm.inference.outcomes import ADVISORY, PASS, VIOLATION
from seismonorm.knowledge.model import Norm, Rule
from seismonorm.knowledge.tables import cells
from seismonorm.knowledge.types import ValueType
from seismonorm.reports.wording.show import in_unit, unit_of
from seismonorm.teaching.wording.cases import Case, Input

_MARKS = {"grade": "M", "concrete_class": "B"}
_AT_LIMIT = 0.12
# The units in which nobody writes a fraction.
_WHOLE_UNITS = ("mm", "deg", "degC", "day")


def _texts(rule: Rule) -> list[str]:
    """The rule's expressions, and those in its tables."""
    sources = [*rule.scope, *rule.lets.values(), *([rule.body] if rule.body else [])]
    sources += [relief.condition for relief in rule.reliefs]
    for table in rule.tables.values():
        sources += [*table.by, *(cell for _, cell in cells(table.rows))]
    return [source.text for source in sources]


def marks_in(norms: Iterable[Norm]) -> dict[str, list[float]]:
    """The grades and classes that the norms name. Examples also use M49 and the like, which nobody makes."""
    text = " ".join(text for norm in norms for rule in norm.rules for text in _texts(rule))
    return {
        notation: sorted({float(figure) for figure in re.findall(rf"\b{letter}(\d+(?:\.\d+)?)", text)})
        for notation, letter in _MARKS.items()
    }


def written(value: Any, kind: ValueType) -> str:
    """A number as a building file states it."""
    if kind.notation in _MARKS:
        return f"{_MARKS[kind.notation]}{value:g}"
    if kind.notation == "slope":
        return f"1:{1 / value:.10g}"
    return f"{in_unit(value, kind):.10g} {unit_of(kind)}".strip()


def _rounded(value: float, kind: ValueType) -> float:
    """To two significant digits, and with a last digit of 0 or 5 where that is still fine enough."""
    shown = 1 / value if kind.notation == "slope" else in_unit(value, kind)
    if not shown:
        return value
    step = 10.0 ** (math.floor(math.log10(abs(shown))) - 1)
    step *= 5 if abs(shown) / step >= 50 else 1
    step = max(step, 1) if kind.unit in _WHOLE_UNITS and abs(shown) >= 3 else step
    ratio = round(shown / step) * step / shown
    return value / ratio if kind.notation == "slope" else value * ratio


class Varier:
    def __init__(self, random: Random, marks: dict[str, list[float]]) -> None:
        self.random, self.marks = random, marks

    def near(self, value: float, kind: ValueType) -> float:
        if kind.notation in self.marks:
            ladder = self.marks[kind.notation] or [value]
            at = min(range(len(ladder)), key=lambda i: abs(ladder[i] - value))
            return self.random.choice(ladder[max(at - 1, 0) : at + 2])
        if kind.notation == "integer":
            spread = max(round(value / 4), 1)
            return max(round(value) + self.random.randint(-spread, spread), min(round(value), 1))
        return _rounded(value * self.random.uniform(0.72, 1.32), kind)

    def _borrowed(self, case: Case, item: Input) -> str | None:
        """The value of the fact in another example, so that a table is read in another row or column."""
        rule = case.rule
        decided = [e for e in rule.examples if rule.fact or e["expect"] in (PASS, VIOLATION, ADVISORY)]
        keys = (item.name, f"{item.element.kind.name}.{item.name}")
        texts = {s[key] for s in (*rule.given, *decided) for key in keys if isinstance(s.get(key), str)}
        return self.random.choice(sorted(texts)) if texts else None

    def changes(self, case: Case) -> dict[str, str]:
        """Other values for the facts of a case."""
        changes: dict[str, str] = {}
        keys = " ".join(source.text for table in case.rule.tables.values() for source in table.by)
        for item in (item for item in case.stated() if not item.type.rank):
            is_figure = isinstance(item.value, float) and math.isfinite(item.value)
            if is_figure and item.type.notation != "integer":
                changes[item.key] = written(self.near(item.value, item.type), item.type)
            elif (is_figure or item.name in re.findall(r"\w+", keys)) and (text := self._borrowed(case, item)):
                changes[item.key] = text
        return changes

    def around(self, limit: float, kind: ValueType) -> str:
        """A value on either side of a limit, and now and then the limit itself."""
        exact = self.random.random() < _AT_LIMIT and kind.notation not in self.marks
        return written(limit if exact else self.near(limit, kind), kind)
