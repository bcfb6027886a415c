"""Sets expressions as MathML, and keeps the legend and the intermediate values that they call for."""

from collections.abc import Iterator, Mapping

from seismonorm.knowledge.expressions.syntax import ABSENT, Node, parse_expression
from seismonorm.knowledge.types import ANY, NUMBER, ValueType, translate
from seismonorm.quantities.units import parse_unit, spell_unit
from seismonorm.reports.wording.markup import escape
from seismonorm.reports.wording.show import unit_of
from seismonorm.teaching.material import material
from seismonorm.teaching.wording import mathml as ml
from seismonorm.teaching.wording.conditions import body_of, unplaced
from seismonorm.teaching.wording.formulas import SIGNS, Line, Span, Wording
from seismonorm.teaching.wording.symbols import Alphabet, given_symbol, indexed, letter_for, notation, split
from seismonorm.teaching.wording.words import tell

_SUM, _PRODUCT, _POWER = 1, 2, 3
FENCES = {"ceil": ("⌈", "⌉"), "floor": ("⌊", "⌋"), "abs": ("|", "|")}
_OVER = {"sum": "∑", "min": "min", "max": "max"}
NAMED = ("min", "max", "exp", "ln", "log10", "sin", "cos", "tan", "atan")


def walk(node: Node) -> Iterator[Node]:
    yield node
    for part in node.args:
        yield from walk(part)


class Typesetter:
    def __init__(self, wording: Wording) -> None:
        self.wording, self.rule, self.lang = wording, wording.rule, wording.lang
        self.norm, self.alphabet = wording.program.norm, Alphabet()
        self.legend: dict[str, tuple[str, str]] = {}
        self.where: dict[str, str] = {}
        self.parts: set[str] = set()
        self.notes: list[str] = []
        # What a loop variable, or a parameter in the formula of a method, stands for.
        self.items: dict[str, Node] = {}
        self.letters: Mapping[str, str] = {}

    def explained(self, thing: object, wanted: str, meaning: Line, kind: ValueType = ANY) -> str:
        symbol = self.alphabet.take(thing, wanted)
        unit = spell_unit(unit_of(kind), self.lang) if kind.base == "number" else ""
        bare = [span._replace(role="") for span in meaning] if len(meaning) == 1 else meaning
        self.legend.setdefault(symbol, (ml.line_html(bare), escape(unit)))
        return symbol

    def define(self, symbol: str, node: Node) -> str:
        if symbol not in self.where:
            self.where[symbol] = ""
            self.where[symbol] = self.equation(symbol, node)
        return symbol

    def _unfolded(self, node: Node) -> Node:
        """A loop variable as its list, and a fact that only shortens the norm's formula as its own."""
        if node.op == "name" and node.data in self.items:
            return self.items[node.data]
        if node.op == "name" and node.data in notation(self.norm).get("unfold", ()):
            rules = next(iter(self.wording.program.facts[node.data].values())).rules
            return body_of(rules[0])[0] if len(rules) == 1 and not rules[0].lets else node
        return node

    def symbol(self, node: Node) -> str:
        """Of a name, or of anything that is better said in words in the legend."""
        path = node.data if node.op in ("name", "call") else ""
        head, _, name = path.rpartition(".")
        if path in self.rule.lets:
            self.parts.add(path)
            return self.define(self.wording.symbol(path).text, parse_expression(self.rule.lets[path].text))
        if path in self.wording.variables:
            return str(path)
        kind, meaning = self.wording.type_of(node), self.wording.meaning(path) if node.op == "name" else None
        if table := self.rule.tables.get(path):
            kind = NUMBER._replace(unit=table.unit, dimension=parse_unit(table.unit).dimension)
        wanted = given_symbol(self.norm, f"{meaning.owner}.{name}" if meaning else "", name) or letter_for(kind)
        said = self.wording.line(node)
        if meaning and head in self.wording.variables:
            owner = translate(self.wording.vocabulary.kinds[meaning.owner].label, self.lang)
            wanted, said = indexed(wanted, head), [Span(f"{said[0].text} ({owner} "), Span(head, "symbol"), Span(")")]
        return self.explained(name if name == self.rule.fact else unplaced(node), wanted, said, kind)

    def _figure(self, node: Node) -> str:
        text = self.wording.line(node)[0].text.replace("\u00a0", " ")
        for written, wanted in material("symbols")["constants"].items():
            if parse_expression(written).data == node.data:
                return ml.symbol(self.explained(written, wanted, [Span(text)]))
        return ml.figure(text)

    def _is_bare_unit(self, top: Node, bottom: Node) -> bool:
        """Whether dividing only strips the unit that the legend gives."""
        if bottom.op != "number" or not bottom.data.unit or bottom.data.value != parse_unit(bottom.data.unit).factor:
            return False
        kinds = (self.wording.type_of(self._unfolded(part)) for part in walk(top) if part.op == "name")
        return {unit_of(kind) for kind in kinds} == {bottom.data.unit}

    def _arithmetic(self, node: Node, within: int) -> str:
        (left, right), operator = node.args, node.data
        if operator == "^":
            return ml.element("msup", self.term(left, _POWER), self.term(right))
        if operator == "/" and self._is_bare_unit(left, right):
            return self.term(left, within)
        if operator == "/":
            text = ml.element("mfrac", self.term(left), self.term(right))
            return ml.fenced(text) if within == _POWER else text
        if operator == "*":
            first, second = self.term(left, _PRODUCT), self.term(right, _PRODUCT)
            needs_dot = second.replace("<mrow>", "").startswith("<mn>") or first.endswith("</mtext></mrow>")
            text, binding = ml.row(first, ml.sign("·") if needs_dot else ml.TIMES, second), _PRODUCT
        else:
            parts = (
                self.term(left, _SUM),
                ml.sign(SIGNS.get(operator, operator)),
                self.term(right, _SUM + (operator == "-")),
            )
            text, binding = ml.row(*parts), _SUM
        return ml.fenced(text) if binding < within else text

    def _is_item_loop(self, node: Node) -> bool:
        """Whether it does one thing to each number of a list, so that the list's symbol can stand for the number."""
        _, source, keep, _ = node.args
        return not self.wording.members(source) and keep == ABSENT and source.data != "range"

    def _loop(self, node: Node, operator: str = "", within: int = 0) -> str:
        body, source, keep, _ = node.args
        items, variables, members = dict(self.items), dict(self.wording.variables), self.wording.members(source)
        if self._is_item_loop(node):
            self.items[node.data], index = source, "i"
        else:
            self.wording.variables[node.data] = members
            said = [Span(tell("runs_over", self.lang)), *self.wording.span_of(node)]
            index = self.explained((node.data, unplaced(source), unplaced(keep)), node.data, said)
        text = self.term(body, _PRODUCT if operator else within)
        self.items, self.wording.variables = items, variables
        return ml.over(operator, index, text) if operator else text

    def _argument(self, node: Node, letter: str) -> str:
        node = self._unfolded(node)
        if node.op == "name":
            return self.symbol(node)
        return self.define(self.alphabet.take(unplaced(node), letter), node)

    def _said(self, node: Node) -> tuple[str, list[str]]:
        """A method in words, and the symbols of its arguments."""
        method = material("methods")[node.data]
        letters = [*method.get("letters", ()), *"Y" * len(node.args)]
        symbols = [self._argument(argument, letter) for argument, letter in zip(node.args, letters, strict=False)]
        marked = (ml.line_html([Span(symbol, "symbol")]) for symbol in symbols)
        return escape(translate(method["words"], self.lang)).format(*marked), symbols

    def _method(self, node: Node, within: int) -> str:
        method = material("methods")[node.data]
        if "factors" in method:
            first, second = (node.args[position] for position in method["factors"])
            return self.term(Node("arithmetic", (first, second), "*"), within)
        if "formula" not in method:
            return ml.symbol(self._argument(node, "Y"))
        said, symbols = self._said(node)
        self.notes.append(said)
        self.letters = dict(zip("abc", symbols, strict=False))
        text, self.letters = self.term(parse_expression(method["formula"]), within), {}
        return text

    def _call(self, node: Node, within: int) -> str:
        name, args = node.data, node.args
        if name in material("methods"):
            return self._method(node, within)
        if self.letters and name == "sum":
            return ml.over(_OVER[name], args[0].data, self.term(args[1], _PRODUCT))
        if name in _OVER and args[0].op == "each" and len(args) == 1:
            return self._loop(args[0], _OVER[name])
        if name == "sqrt":
            return ml.element("msqrt", self.term(args[0]))
        if name in FENCES:
            left, right = FENCES[name]
            self.legend.setdefault(f"{left}…{right}", (escape(tell(f"{name}()", self.lang)), ""))
            return ml.fenced(self.term(args[0]), left, right)
        if name in (*NAMED, "sum") and all(argument.op != "each" for argument in args):
            return ml.function(_OVER.get(name, name), [self.term(argument, _SUM) for argument in args])
        return ml.symbol(self.symbol(node))

    def is_measured(self, test: Node) -> bool:
        """Whether a test reads better in symbols: it compares sizes, and not classes or choices."""
        if test.op == "and":
            return len(test.args) == 2 and all(map(self.is_measured, test.args))
        kinds = [self.wording.type_of(self._unfolded(part)) for part in walk(test) if part.op == "name"]
        is_simple = all(part.op in ("name", "number", "compare", "arithmetic", "index") for part in walk(test))
        return test.op == "compare" and is_simple and all(k.base in ("number", "any") and not k.notation for k in kinds)

    def test(self, node: Node) -> str:
        if node.op == "and":
            return ml.row(self.test(node.args[0]), ml.sign(","), self.test(node.args[1]))
        return ml.row(self.term(node.args[0]), ml.sign(SIGNS.get(node.data, node.data)), self.term(node.args[1]))

    def _cases(self, node: Node) -> str:
        branches: list[tuple[str, str]] = []
        while node.op == "if":
            test, value, node = node.args
            head = escape(tell("_else_if" if branches else "_if", self.lang))
            if self.is_measured(test):
                said = ml.row(ml.words(head.strip() + "&#xa0;"), self.test(test))
            else:
                said = ml.words(head + ml.line_html(self.wording.condition(test)))
            branches.append((self.term(value), said))
        return ml.cases([*branches, (self.term(node), ml.words(escape(tell("_otherwise", self.lang))))])

    def term(self, node: Node, within: int = 0) -> str:
        if self.letters and node.op in ("name", "quoted"):
            letter, index = split(node.data)
            return ml.symbol(f"{split(self.letters[letter])[0]}_{index}" if index else self.letters[letter])
        node = self._unfolded(node)
        if node.op in ("number", "mark"):
            return self._figure(node)
        if node.op == "arithmetic":
            return self._arithmetic(node, within)
        if node.op == "negate":
            text = ml.row(ml.sign("−"), self.term(node.args[0], _PRODUCT))
            return ml.fenced(text) if within else text
        if node.op == "if":
            # Cases in the midst of other terms are hard to read, so they get a line of their own.
            return ml.symbol(self._argument(node, "k")) if within else self._cases(node)
        if node.op == "call":
            return self._call(node, within)
        if node.op == "collect":
            return self._loop(node, within=within)
        if node.op == "list":
            items = [self.term(item, within if len(node.args) == 1 else 0) for item in node.args]
            return items[0] if len(items) == 1 else ml.fenced(ml.row(ml.sign(";").join(items), ""), "[", "]")
        if node.op == "index" and node.args[0].op == "name":
            return self._item(*node.args)
        if node.op == "name" and (line := self.wording.line(node))[0].role == "choice":
            return ml.words(ml.line_html(line))
        return ml.symbol("π" if node.data == "pi" else self.symbol(node))

    def _item(self, items: Node, position: Node) -> str:
        """The position takes the place of the list's own index, where it has one."""
        letter, index = split(symbol := self.symbol(self._unfolded(items)))
        if len(index) == 1 and (position.op == "number" or position.data in self.wording.variables):
            return ml.symbol(f"{letter}_{self.wording.line(position)[0].text}")
        return ml.row(ml.symbol(symbol), ml.fenced(self.term(position), "[", "]"))

    def equation(self, symbol: str, node: Node) -> str:
        """Cases under a bound are set as the cases, and then the bound."""
        if node.op == "collect" and self._is_item_loop(node):
            self.items[node.data] = node.args[1]
            text = self.equation(symbol, node.args[0])
            del self.items[node.data]
            return text
        method = material("methods").get(node.data) if node.op == "call" else None
        if method and not {"formula", "factors"} & set(method):
            return f"{ml.math(ml.symbol(symbol))} — {self._said(node)[0]}"
        bound = ""
        if node.op == "call" and node.data in ("min", "max") and [part.op for part in node.args] == ["number", "if"]:
            bound, node = (
                f" {escape(tell(f'but_{node.data}', self.lang))} {ml.math(self.term(node.args[0]))}",
                node.args[1],
            )
        return ml.math(ml.symbol(symbol), ml.sign("="), self.term(node)) + bound
