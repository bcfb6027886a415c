"""Dimensioned sketches: of a case, from its own values, and of an attribute, to show how it is measured."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from seismonorm.facts.base import Element
from seismonorm.inference.outcomes import UNKNOWN
from seismonorm.knowledge.expressions.syntax import Node, parse_expression
from seismonorm.knowledge.model import Rule
from seismonorm.knowledge.types import translate
from seismonorm.knowledge.vocabulary import Attribute, Vocabulary
from seismonorm.reports.wording.show import value_text
from seismonorm.teaching.figures.canvas import BLUE, FAINT, INK, TONES
from seismonorm.teaching.figures.shapes import Label, draw, evaluate
from seismonorm.teaching.material import material
from seismonorm.teaching.wording.cases import Case
from seismonorm.teaching.wording.extracts import names_in
from seismonorm.teaching.wording.formulas import EXACT

# Sizes beyond these multiples of the usual one keep their label, but are drawn at the bound.
_SMALLEST, _LARGEST = 0.1, 10


class Figure(NamedTuple):
    # Safe to put in a page, and whole as a file.
    svg: str
    caption: str
    # Each letter, or colour, with what it stands for.
    legend: list[tuple[str, str]]


class _Size(NamedTuple):
    name: str
    entry: Mapping[str, Any]
    # The `kind.attribute` names that it stands for.
    facts: list[str]

    @property
    def letter(self) -> str:
        return str(self.entry.get("letter", self.name))


def _sizes(sketch: Mapping[str, Any]) -> list[_Size]:
    return [_Size(name, entry, entry["of"].split()) for name, entry in sketch["sizes"].items()]


def _attribute(vocabulary: Vocabulary, fact: str) -> Attribute:
    kind, _, name = fact.partition(".")
    return vocabulary.kinds[kind].attributes[name]


def _meaning(vocabulary: Vocabulary, size: _Size, fact: str, lang: str) -> str:
    attribute = _attribute(vocabulary, fact)
    if "is" in size.entry:
        return value_text(size.entry["is"], attribute.type, lang)
    label, owner = translate(attribute.label, lang), translate(vocabulary.kinds[attribute.kind].label, lang)
    return label if owner[: max(len(owner) - 2, 3)] in label or label.count(" ") > 2 else f"{label} ({owner})"


def _number(size: _Size, value: Any) -> float:
    usual = evaluate(size.entry.get("usual", 0), {})[0]
    if isinstance(value, str | bool):
        return float(value == size.entry.get("is", True))
    if isinstance(value, tuple):
        return float(sum(count for count, _ in value))
    return min(max(value, usual * _SMALLEST), usual * _LARGEST) if isinstance(value, float) else usual


def _figure(
    sketch: Mapping[str, Any], numbers: dict[str, float], labels: dict[str, Label], legend: dict[str, str], lang: str
) -> Figure:
    for name, text in sketch.get("let", {}).items():
        numbers[name] = evaluate(text, numbers)[0]
    caption = translate(sketch["caption"], lang)
    canvas = draw(sketch["draw"], numbers, labels, not sketch.get("plan"))
    return Figure(canvas.svg(caption), caption, list(legend.items()))


def measuring_sketch(vocabulary: Vocabulary, kind: str, attribute: str, lang: str) -> Figure | None:
    """How to measure an attribute of a kind of element, with that size picked out. None if no sketch shows it."""
    found = vocabulary.kinds[kind].attributes.get(attribute) if kind in vocabulary.kinds else None
    wanted = f"{found.kind}.{attribute}" if found else ""
    for sketch in material("sketches").values():
        sizes = [size for size in _sizes(sketch) if wanted in size.facts and not size.entry.get("aside")]
        if sizes:
            numbers = {size.name: _number(size, None) for size in _sizes(sketch)}
            numbers |= {size.name: 1.0 for size in sizes if found and found.type.base == "boolean"}
            labels = {size.name: Label(size.letter, BLUE, True) for size in sizes}
            legend = {size.letter: _meaning(vocabulary, size, wanted, lang) for size in sizes}
            return _figure(sketch, numbers, labels, legend, lang)
    return None


def _names(node: Node) -> Iterator[str]:
    if node.op == "name":
        yield node.data.rpartition(".")[2]
    # The right side of a comparison is the limit.
    for part in node.args[:1] if node.op in ("compare", "in") else node.args:
        yield from _names(part)


def _stated(case: Case, size: _Size) -> tuple[str, Element | None, Any]:
    """The fact that the size stands for in this case, its element, and its value if that is stated."""
    found: list[tuple[str, Element | None, Any]] = []
    for fact in size.facts:
        kind, _, name = fact.partition(".")
        for element in case.facts.by_kind.get(kind, [])[size.entry.get("nth", 1) - 1 :][:1]:
            holder = element.holder(name, element.kind.attributes[name].inherited)
            found.append((fact, element, holder.values[name] if holder else None))
    return min(found, key=lambda item: item[2] is None, default=(size.facts[0], None, None))


def sketch_for(rule: Rule) -> Mapping[str, Any] | None:
    return next((sketch for sketch in material("sketches").values() if rule.topic in sketch["topics"]), None)


def case_sketch(case: Case, lang: str, is_question: bool = False, sought: str = "") -> Figure | None:
    """For a question it hides the verdict, and the value of the `element.fact` that is sought."""
    if (sketch := sketch_for(case.rule)) is None or case.rule.body is None:
        return None
    read = names_in(case.rule) | {node.name for top in case.trace for node in top.walk()}
    measured = set(_names(parse_expression(case.rule.body.text)))
    measured |= {node.name for top in case.trace if top.name in measured for node in top.walk()}
    numbers, labels, legend = {}, {}, {}
    for size in _sizes(sketch):
        fact, element, value = _stated(case, size)
        name, kind = fact.partition(".")[2], _attribute(case.vocabulary, fact).type
        value = None if element and f"{element.id}.{name}" == sought else value
        is_measured = name in measured and element in list(case.element.lineage())
        numbers[size.name] = _number(size, value)
        if kind.base in ("boolean", "choice"):
            text = size.letter if "is" in size.entry or value is True else ""
            is_measured &= bool(numbers[size.name])
        elif value is None:
            text = f"{size.letter} = ?" if is_measured and (sought or case.verdict == UNKNOWN) else ""
        else:
            text = f"{size.letter} = {value_text(value, kind, lang, EXACT)}" if name in read else ""
        if text:
            tone = BLUE if is_question else TONES.get(case.verdict, BLUE)
            labels[size.name] = Label(text, tone if is_measured else FAINT if value is None else INK, is_measured)
            legend[size.letter] = _meaning(case.vocabulary, size, fact, lang)
    return _figure(sketch, numbers, labels, legend, lang) if labels else None
