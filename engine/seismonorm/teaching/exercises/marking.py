"""Questions, and the marking of answers to them."""

import math
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from seismonorm.knowledge.typed_text import fold, parse_value
from seismonorm.knowledge.types import ValueType
from seismonorm.quantities.numbers import split_number
from seismonorm.quantities.units import spell_unit
from seismonorm.reports.wording.show import in_unit, unit_of, value_text
from seismonorm.teaching.wording.solutions import Solution
from seismonorm.teaching.wording.words import tell

RIGHT, WRONG, NO_ANSWER, UNREADABLE = "right", "wrong", "no_answer", "unreadable"
HIT, WRONG_CLAUSE, MISS, FALSE_ALARM = "hit", "wrong_clause", "miss", "false_alarm"
_POINTS = {HIT: 1, WRONG_CLAUSE: 0.5, MISS: 0, FALSE_ALARM: -1}


class Ask(NamedTuple):
    """One question, with its key."""

    question: str
    # Each option's label by its name. With none, the answer is a figure of the type.
    options: Mapping[str, str]
    type: ValueType | None
    exact: Any
    solution: Solution
    lang: str
    # The share by which a figure may be off. With none, it is held to three significant digits.
    slack: float = 0

    @property
    def unit(self) -> str:
        return spell_unit(unit_of(self.type), self.lang) if self.type and not self.options else ""

    @property
    def answer(self) -> str:
        return (
            self.options[self.exact] if self.options or not self.type else value_text(self.exact, self.type, self.lang)
        )

    @property
    def figure(self) -> float:
        """The answer in the unit that is asked for."""
        assert self.type
        return in_unit(self.exact, self.type)

    @property
    def tolerance(self) -> float:
        size = abs(self.figure)
        return max(10.0 ** (math.floor(math.log10(size)) - 2) / 2, size * self.slack) if size else 0


class Item(NamedTuple):
    """A numbered element of a plan under review."""

    number: int
    name: str
    facts: str
    # The clause that it breaks and how; empty if it is sound.
    clause: str = ""
    reason: str = ""


def mark(ask: Ask, text: str) -> str:
    """An option is given by its number or its words. A figure without a unit is in the unit that was asked for."""
    text, options, kind = text.strip(), ask.options, ask.type
    if not text:
        return NO_ANSWER
    if options:
        meant = {str(number): name for number, name in enumerate(options, 1)}
        meant |= {fold(word): name for name, label in options.items() for word in (name, label) if not word.isdigit()}
        chosen = meant.get(fold(text.rstrip(").")))
        return UNREADABLE if chosen is None else RIGHT if chosen == ask.exact else WRONG
    assert kind is not None
    if kind.is_roman:
        numerals = {value_text(float(number), kind, ask.lang): str(number) for number in range(1, 11)}
        text = numerals.get(text.upper(), text)
    loose = kind._replace(sign="any", minimum=None, maximum=None, notation=kind.notation.replace("integer", ""))
    try:
        if not loose.notation and unit_of(kind) and not split_number(text)[1]:
            # Scaled here, since the reader of building files refuses "1,250 m" as ambiguous.
            value = float(split_number(text)[0]) / in_unit(1, kind)
        else:
            value = parse_value(text, loose)
    except (ValueError, OverflowError):
        return UNREADABLE
    is_near = isinstance(value, float) and abs(in_unit(value, kind) - ask.figure) <= ask.tolerance * (1 + 1e-9)
    return RIGHT if is_near else WRONG if isinstance(value, float) else UNREADABLE


def mark_review(items: Sequence[Item], named: Mapping[int, str]) -> dict[int, str]:
    """`named` holds the clause that the student names for each marked element. Sound ones left alone get no mark."""
    marks = {}
    for item in items:
        text = named.get(item.number, "").strip()
        clauses = re.findall(r"\d+(?:\.\d+)*", text.replace(",", "."))
        if item.clause:
            marks[item.number] = MISS if not text else HIT if clauses == [item.clause] else WRONG_CLAUSE
        elif text:
            marks[item.number] = FALSE_ALARM
    return marks


def read_review(items: Sequence[Item], text: str) -> dict[int, str] | None:
    """From a line such as `3 1.2; 7 4.5`: each element's number, then a clause. None if it cannot be read."""
    entries = [re.fullmatch(r"(\d{1,3})(?:[\s:=)–—-]+(.*))?", part.strip()) for part in text.split(";") if part.strip()]
    named = {int(entry[1]): entry[2] or "?" for entry in entries if entry}
    return named if all(entries) and set(named) <= {item.number for item in items} else None


def review_points(marks: Mapping[int, str]) -> float:
    """A false alarm cancels a hit, or marking everything would get full marks."""
    return max(sum(_POINTS[mark] for mark in marks.values()), 0)


def review_tally(marks: Mapping[int, str], lang: str) -> str:
    counts = Counter(marks.values())
    return tell("tally", lang, *(counts[mark] for mark in _POINTS))
