"""Gives an example other figures. Only what a designer chooses is varied freely; the rest is a value of the norm."""

import math
import re
from collections.abc import Iterable
from fnmatch import fnmatch
from random import Random
from typing import Any

from seismonorm.inference.outcomes import ADVISORY, PASS, VIOLATION
from seismonorm.knowledge.model import Norm, Rule
from seismonorm.knowledge.tables import cells
from seismonorm.knowledge.typed_text import parse_value
from seismonorm.knowledge.types import ValueType
from seismonorm.reports.wording.show import in_unit, unit_of
from seismonorm.teaching.material import material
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


def _series(item: Input) -> list[float]:
    """The sizes that the thing is made in, if there is a series of them."""
    for series in material("choices")["series"]:
        if any(fnmatch(f"{item.element.kind.name}.{item.name}", pattern) for pattern in series["of"]):
            return [parse_value(f"{size} {series['unit']}", item.type) for size in series["sizes"]]
    return []


def is_derived(item: Input) -> bool:
    return item.name not in item.element.kind.attributes


def is_chosen(item: Input) -> bool:
    """Whether a designer may give it any value. A bare coefficient comes from a table, here or in another document."""
    choices = material("choices")
    if item.name in choices["free"]:
        return True
    is_listed = any(fnmatch(item.name, pattern) for pattern in choices["tabulated"])
    return not (is_derived(item) or is_listed) and bool(item.type.unit or item.type.notation)


def results_of(case: Case, item: Input) -> list[str]:
    """The values that the norm's own examples arrive at for a derived fact."""
    rules = [rule for fact in case.program.facts[item.name].values() for rule in fact.rules]
    expected = (example["expect"] for rule in rules for example in rule.examples)
    return sorted({text for text in expected if isinstance(text, str) and re.fullmatch(r"[\d.]+( [^.]+)?", text)})


class Varier:
    def __init__(self, random: Random, marks: dict[str, list[float]]) -> None:
        self.random, self.marks = random, marks

    def _step_along(self, ladder: list[float], value: float) -> float:
        at = min(range(len(ladder)), key=lambda i: abs(ladder[i] - value))
        return self.random.choice(ladder[max(at - 1, 0) : at + 2])

    def near(self, value: float, item: Input) -> float:
        kind = item.type
        if ladder := self.marks.get(kind.notation) or _series(item):
            return self._step_along(ladder, value)
        if kind.notation == "integer":
            spread = max(round(value / 4), 1)
            return max(round(value) + self.random.randint(-spread, spread), min(round(value), 1))
        return value if kind.notation in self.marks else _rounded(value * self.random.uniform(0.72, 1.32), kind)

    def _bars(self, bars: Iterable[tuple[int, float]]) -> str:
        sizes = material("choices")["bar_diameters"]
        return "+".join(f"{count}d{self._step_along(sizes, diameter * 1000):g}" for count, diameter in bars)

    def _borrowed(self, case: Case, item: Input) -> str | None:
        """The value of the fact in another example, so that a table is read in another row or column."""
        rule = case.rule
        decided = [e for e in rule.examples if rule.fact or e["expect"] in (PASS, VIOLATION, ADVISORY)]
        keys = (item.name, f"{item.element.kind.name}.{item.name}")
        texts = {s[key] for s in (*rule.given, *decided) for key in keys if isinstance(s.get(key), str)}
        return self.random.choice(sorted(texts)) if texts else None

    def _other(self, case: Case, item: Input, keys: list[str]) -> str | None:
        is_figure = isinstance(item.value, float) and math.isfinite(item.value)
        if item.type.base == "bars" and isinstance(item.value, tuple):
            return self._bars(item.value)
        if not is_figure or item.type.notation == "integer":
            return self._borrowed(case, item) if is_figure or item.name in keys else None
        if is_chosen(item):
            return written(self.near(item.value, item), item.type)
        results = results_of(case, item) if is_derived(item) else []
        return self.random.choice(results) if results else None

    def changes(self, case: Case) -> dict[str, str]:
        """Other values for the facts of a case."""
        keys = re.findall(r"\w+", " ".join(source.text for table in case.rule.tables.values() for source in table.by))
        texts = {item.key: self._other(case, item, keys) for item in case.stated() if not item.type.rank}
        return {key: text for key, text in texts.items() if text}

    def around(self, limit: float, item: Input) -> str:
        """A value on either side of a limit, and now and then the limit itself."""
        exact = self.random.random() < _AT_LIMIT and item.type.notation not in self.marks and not _series(item)
        return written(limit if exact else self.near(limit, item), item.type)
