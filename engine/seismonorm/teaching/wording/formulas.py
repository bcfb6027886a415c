"""A rule's expressions in the reader's language: labels in place of names, and signs as a book prints them."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from seismonorm.inference.trace import TraceNode
from seismonorm.knowledge.expressions.syntax import ABSENT, Figure, Node, parse_expression
from seismonorm.knowledge.model import Norm, Rule, Table
from seismonorm.knowledge.program import Program
from seismonorm.knowledge.types import ANY, Text, ValueType, translate
from seismonorm.knowledge.vocabulary import Vocabulary
from seismonorm.quantities.units import parse_unit
from seismonorm.reports.wording.show import citation, value_text
from seismonorm.teaching.material import material
from seismonorm.teaching.wording.conditions import unplaced
from seismonorm.teaching.wording.symbols import given_symbol
from seismonorm.teaching.wording.words import PHRASES, tell

SIGNS = {">=": "≥", "<=": "≤", "==": "=", "!=": "≠", "*": "×", "-": "−"}
# How tightly each operator binds.
_BINDING = {"if": 0, "each": 0, "or": 1, "and": 2, "not": 3, "compare": 4, "in": 4, "+": 5, "-": 5, "*": 6, "/": 6}
_BINDING |= {"negate": 7, "^": 8}
_ATOM = 9
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_CONSTANTS = {
    "true": "yes",
    "false": "no",
    "forbidden": "forbidden",
    "unlimited": "unlimited",
    "not_stated": "no_value",
}
EXACT = 10


class Span(NamedTuple):
    text: str
    # name, choice, word or symbol; none for signs and figures.
    role: str = ""
    # The name in the rule file.
    hint: str = ""


Line = list[Span]


class Meaning(NamedTuple):
    """What a name stands for."""

    label: Text
    type: ValueType
    # The kind that it is read on, and for a set the kind of its members.
    owner: str
    members: str = ""


def plain(line: Line, lang: str) -> str:
    """With names in quotes, since a label may itself hold an "or"."""
    return "".join(tell("quoted", lang, span.text) if span.role == "name" else span.text for span in line)


def table_name(norm: Norm, table: Table, lang: str) -> str:
    """By its place in the norm. Parts of one printed table are numbered, so that a formula can tell them apart."""
    if table.title:
        return translate(table.title, lang)

    def place(of: Table) -> str:
        is_printed = of.cite.startswith(("table", "appendix"))
        return citation(of.cite, lang) if is_printed else tell("table_of", lang, of.clause)

    name = place(table)
    alike = [other for other in norm.tables.values() if not other.title and place(other) == name]
    return f"{name} ({alike.index(table) + 1})" if len(alike) > 1 else name


def _joined(lines: Iterable[Line], joint: Span) -> Line:
    return [span for line in lines for span in (joint, *line)][1:]


class Wording:
    """Words the expressions of one rule. With a `trace`, known values stand in place of their names."""

    def __init__(
        self, program: Program, vocabulary: Vocabulary, rule: Rule, lang: str, trace: Sequence[TraceNode] = ()
    ) -> None:
        self.program, self.vocabulary, self.rule, self.lang, self.trace = program, vocabulary, rule, lang, trace
        self.kind = rule.targets[0]
        # Loop variables, each with the kind of its element; none for an item of a list.
        self.variables: dict[str, str] = {}

    def word(self, key: str) -> Span:
        return Span(tell(key, self.lang), "word")

    def symbol(self, let: str) -> Span:
        """The name of a part is English, so other languages number the parts."""
        if given := given_symbol(self.program.norm, f"{self.rule.id}/{let}"):
            return Span(given, "symbol", let)
        position = str(list(self.rule.lets).index(let) + 1).translate(_SUBSCRIPTS)
        return Span(let if self.lang == "en" else "X" + (position if len(self.rule.lets) > 1 else ""), "symbol", let)

    def meaning(self, path: str) -> Meaning | None:
        kinds, (*heads, name) = self.vocabulary.kinds, path.split(".")
        kind = kinds[self.kind]
        for head in heads:
            link = kind.attributes.get(head)
            kind = kinds.get(self.variables.get(head) or (link and link.type.to) or head, kind)
        homes: Mapping[str, object] = self.program.facts.get(name, {})
        if attribute := kind.attributes.get(name):
            return Meaning(attribute.label, attribute.type, kind.name, attribute.type.to)
        if home := next((above for above in kind.lineage if above in homes), None):
            fact = self.program.facts[name][home]
            return Meaning(fact.label, fact.type, kind.name)
        if member := self.vocabulary.lists_under(kind.name).get(name):
            return Meaning(kinds[member].label, ANY, kind.name, member)
        # A table's keys are written for the kind that reads it with no arguments, which may be one above.
        for above in kind.lineage if not heads else ():
            if attribute := kinds[above].attributes.get(name):
                return Meaning(attribute.label, attribute.type, above, attribute.type.to)
        return None

    def type_of(self, node: Node) -> ValueType:
        if node.op == "name" and node.data in self.rule.lets:
            return self.type_of(parse_expression(self.rule.lets[node.data].text))
        if node.op == "name":
            return found.type if (found := self.meaning(node.data)) else ANY
        if node.op == "call" and node.data == "as_stated":
            return self.type_of(node.args[0])
        return self.type_of(node.args[1]) if node.op == "if" else ANY

    def _value(self, name: str, table: Table | None = None) -> Line:
        """The one value that the trace holds under a name, if there is just one."""
        nodes = [node for node in self.trace if node.name == name and node.table is table and node.source != "set"]
        if len(nodes) != 1 or nodes[0].value is None or nodes[0].type.base not in ("number", "bars"):
            return []
        return [Span(value_text(nodes[0].value, nodes[0].type, self.lang), hint=name)]

    def _choice(self, name: str, expected: ValueType) -> Line:
        return [Span(value_text(name, expected._replace(rank=0, base="choice"), self.lang), "choice", name)]

    def _name(self, path: str, expected: ValueType) -> Line:
        head, _, name = path.rpartition(".")
        if path in self.variables:
            return [Span(path, "symbol")]
        if path in self.rule.lets:
            return [self.symbol(path)]
        if table := self.rule.tables.get(path):
            return self._value(path, table) or [Span(table_name(self.program.norm, table, self.lang), "name", path)]
        found = self.meaning(path)
        if path in expected.choice_names and not (found and found.type.choices):
            return self._choice(path, expected)
        if path in _CONSTANTS:
            return [Span(tell(_CONSTANTS[path], self.lang), "choice")]
        if found is None:
            return [Span("π" if path == "pi" else path, "symbol")]
        label, owner = translate(found.label, self.lang), translate(self.vocabulary.kinds[found.owner].label, self.lang)
        if head.partition(".")[0] in self.variables:
            return [Span(label, "name", path), Span("["), Span(head.partition(".")[0], "symbol"), Span("]")]
        # An ancestor is named, unless the label does so already, in whatever grammatical case.
        if head and owner[: max(len(owner) - 2, 3)] not in label:
            label += f" ({owner})"
        return self._value(name) or [Span(label, "name", path)]

    def _is_flag(self, node: Node) -> bool:
        return node.op == "name" and node.data not in self.rule.lets and self.type_of(node).base == "boolean"

    def condition(self, node: Node, binding: int = 0) -> Line:
        """A yes or no on its own says which is meant, as the list of an example's facts does."""
        if self._is_flag(node):
            return [*self.line(node), Span(": " + tell("yes", self.lang))]
        return self.line(node, binding)

    def members(self, source: Node) -> str:
        """The kind of the elements that a loop runs over; none for a list of numbers."""
        listed = source.args[0] if source.op == "call" and source.data == "listed" else source
        found = self.meaning(listed.data) if listed.op == "name" else None
        return found.members if found else ""

    def span_of(self, loop: Node) -> Line:
        """What a loop runs over. Its variable must be known already."""
        _, source, keep, order = loop.args
        line = self.line(source)
        line += [self.word("_where"), *self.condition(keep)] if keep != ABSENT else []
        return line + ([self.word("_order"), *self.line(order)] if order != ABSENT else [])

    def _each(self, node: Node) -> Line:
        outer = dict(self.variables)
        self.variables[node.data] = self.members(node.args[1])
        is_bare = node.args[0].op == "name" and node.args[0].data == node.data
        line = [] if is_bare else [*self.condition(node.args[0]), self.word("_for")]
        line += [Span(node.data, "symbol"), Span(" ∈ "), *self.span_of(node)]
        self.variables = outer
        return line

    def _method(self, node: Node) -> Line:
        pieces = re.split(r"{(\d)}", translate(material("methods")[node.data]["words"], self.lang))
        line: Line = []
        for position, piece in enumerate(pieces):
            line += self.line(node.args[int(piece)], _ATOM) if position % 2 else [Span(piece, "word")]
        return [Span("("), *line, Span(")")]

    def _keys(self, table: Table, arguments: Sequence[Node]) -> Line:
        """The keys that differ from those that the table is headed with."""
        pairs = [(parse_expression(source.text), given) for source, given in zip(table.by, arguments, strict=True)]
        trace, self.trace = self.trace, ()
        keys = [
            [*self.line(head), Span(" = "), *self.line(given, 5, self.type_of(head))]
            for head, given in pairs
            if unplaced(head) != unplaced(given)
        ]
        self.trace = trace
        return [Span(" ["), *_joined(keys, Span("; ")), Span("]")] if keys else []

    def _call(self, node: Node) -> Line:
        name, comma = node.data, Span("; ")
        if table := self.rule.tables.get(name):
            return self._value(name, table) or [*self._name(name, ANY), *self._keys(table, node.args)]
        if name in material("methods"):
            return self._method(node)
        if name == "listed":
            return [*self.line(node.args[0]), self.word("_listed")]
        shown = self.word(f"{name}()") if f"{name}()" in PHRASES else Span(name, "word")
        # These ask about the fact itself, so its value must not stand in for it.
        trace, self.trace = self.trace, () if name in ("stated", "restated", "in_list") else self.trace
        write = self.condition if name in ("count", "any", "all") else self.line
        arguments = _joined([write(argument) for argument in node.args], comma)
        self.trace = trace
        return [shown, Span("("), *arguments, Span(")")]

    def _figure(self, figure: Figure) -> Line:
        kind = ValueType("number", parse_unit(figure.unit).dimension, unit=figure.unit, notation=figure.notation)
        return [Span(value_text(figure.value, kind, self.lang, EXACT).replace(" ", "\u00a0"))]

    def _test(self, node: Node) -> Line:
        left, right = node.args
        first, second = self.line(left, 5, self.type_of(right)), self.type_of(left)
        if node.op == "compare":
            return [*first, Span(f" {SIGNS.get(node.data, node.data)} "), *self.line(right, 5, second)]
        if right.op != "list":
            return [*first, Span(" ∈ " if node.data else " ∉ "), *self.line(right, 5, second)]
        items = _joined((self.line(item, 5, second) for item in right.args), Span("; "))
        return [*first, self.word("_one_of" if node.data else "_none_of"), Span("{"), *items, Span("}")]

    def _operation(self, node: Node, binding: int, expected: ValueType) -> Line:
        op, args = node.op, node.args
        if op in ("and", "or"):
            # Few readers know that "and" binds tighter than "or", so each is bracketed within the other.
            return _joined((self.condition(part, _BINDING["not"]) for part in args), self.word(f"_{op}"))
        if op == "not" and self._is_flag(args[0]):
            return [*self.line(args[0]), Span(": " + tell("no", self.lang))]
        if op == "not":
            return [self.word("_not"), *self.line(args[0], _ATOM)]
        if op in ("compare", "in"):
            return self._test(node)
        if op == "arithmetic":
            sign = Span("^" if node.data == "^" else f" {SIGNS.get(node.data, node.data)} ")
            return [*self.line(args[0], binding + (node.data == "^")), sign, *self.line(args[1], binding + 1)]
        if op == "negate":
            return [Span("−"), *self.line(args[0], binding)]
        if op == "if":
            line = [self.word("_if"), *self.condition(args[0], 1), self.word("_then"), *self.line(args[1], 1, expected)]
            return [*line, self.word("_else"), *self.line(args[2], 0, expected)]
        if op == "index":
            return [*self.line(args[0], _ATOM), Span("["), *self.line(args[1]), Span("]")]
        if op == "list":
            return [Span("["), *_joined((self.line(item, 0, expected) for item in args), Span("; ")), Span("]")]
        if op == "collect":
            return [Span("["), *self._each(node), Span("]")]
        return self._each(node) if op == "each" else self._call(node)

    def line(self, node: Node, within: int = 0, expected: ValueType = ANY) -> Line:
        """`within` is the binding of the operator around it, and `expected` the type that gives a choice its label."""
        if node.op == "name":
            return self._name(node.data, expected)
        if node.op == "number":
            return (
                [Span(value_text(node.data.value, expected, self.lang))]
                if expected.is_roman
                else self._figure(node.data)
            )
        if node.op == "mark":
            return self._choice(node.data[0], expected) if expected.choices else self._figure(node.data[1])
        if node.op == "quoted":
            return self._choice(node.data, expected)
        if node.op == "if" and self._is_flag(node.args[0]):
            known = [step.value for step in self.trace if step.name == node.args[0].data.rpartition(".")[2]]
            if len(known) == 1 and isinstance(known[0], bool):
                return self.line(node.args[1 if known[0] else 2], within, expected)
        binding = _BINDING.get(node.data if node.op == "arithmetic" else node.op, _ATOM)
        line = self._operation(node, binding, expected)
        return [Span("("), *line, Span(")")] if binding < within else line

    def cases(self, node: Node, expected: ValueType = ANY) -> list[Line]:
        """One line for each branch of an `if`."""
        lines: list[Line] = []
        while node.op == "if":
            test, value, node = node.args
            head = [self.word("_else_if" if lines else "_if"), *self.condition(test, 1), self.word("_then")]
            lines.append([*head, *self._result(value, 1, expected)])
        return [*lines, [*([self.word("_otherwise")] if lines else []), *self._result(node, 0, expected)]]

    def _result(self, node: Node, within: int, expected: ValueType) -> Line:
        return self.condition(node) if self._is_flag(node) else self.line(node, within, expected)
