"""Facts and rules in the form that is hashed. Lines, units, order and translations are no part of it.

Users keep the fingerprints in their files: a change to what is hashed here makes all their decisions lapse.
"""

import hashlib
import json
import re
from collections.abc import Iterable, Iterator
from typing import Any

from seismonorm.facts.base import Element
from seismonorm.knowledge.model import Rule
from seismonorm.knowledge.types import FORBIDDEN, translate
from seismonorm.knowledge.unknown import Unknown

LABELS = ("name", "note", "global_id", "outline")
# Every judgement is made for a hazard, even where the rule that asks for it reads none.
HAZARD = ("seismicity", "locality", "region", "soil_category")
_WORDS = re.compile(r"\w+|\S")


def plain_value(value: Any) -> Any:
    if isinstance(value, tuple):
        return [plain_value(item) for item in value]
    if isinstance(value, Unknown):
        return [plain_value(value.low), plain_value(value.high)]
    if isinstance(value, float | int) and not isinstance(value, bool):
        return f"{value + 0.0:.9g}"
    return "forbidden" if value is FORBIDDEN else value if isinstance(value, str | bool) else None


def fact_part(element: Element, name: str, value: Any) -> list[Any]:
    attribute = element.kind.attributes.get(name)
    is_ids = attribute and attribute.type.to and isinstance(value, tuple)
    return ["fact", element.id, name, sorted(value) if is_ids else plain_value(value)]


def logic_part(rule: Rule) -> list[Any]:
    conditions = sorted(_WORDS.findall(source.text) for source in rule.scope)
    body = _WORDS.findall(rule.body.text) if rule.body else []
    reliefs = sorted((_WORDS.findall(relief.condition.text), relief.lifts_forbidden) for relief in rule.reliefs)
    # A file's named parts serve all its rules; only those that this one uses count.
    lets: dict[str, list[str]] = {}
    pending = [word for words in (*conditions, body, *(words for words, _ in reliefs)) for word in words]
    while pending:
        if (name := pending.pop()) in rule.lets and name not in lets:
            lets[name] = _WORDS.findall(rule.lets[name].text)
            pending += lets[name]
    question = translate(rule.question, "en").split()
    return ["rule", conditions, body, reliefs, sorted(lets.items()), rule.force, question]


def stated_parts(element: Element) -> Iterator[list[Any]]:
    yield from (fact_part(element, name, value) for name, value in element.values.items() if name not in LABELS)
    if outline := element.values.get("outline"):
        yield ["outline", sorted({(round(x * 1000), round(y * 1000)) for x, y in outline})]


def digest(parts: Iterable[Any]) -> str:
    return hashlib.sha256("\n".join(sorted(set(map(json.dumps, parts)))).encode()).hexdigest()[:20]
