"""The grammar of rule expressions: text in, an untyped tree out. Nothing here can run Python."""

import re
from collections.abc import Callable
from fractions import Fraction
from typing import Any, NamedTuple

from seismonorm.limits import MAX_EXPRESSION_DEPTH, MAX_EXPRESSION_LENGTH
from seismonorm.quantities.units import WORDS, parse_unit

_WORD = "|".join(sorted(map(re.escape, [*WORDS, "days", "months", "years"]), key=len, reverse=True))
_UNIT = rf"(?:{_WORD})(?:\^?\d)?(?![\w(.\[])"
_TOKEN = re.compile(
    rf"""\s*(?:
      (?P<number>(?P<digits>\d{{1,30}}(?:\.\d{{1,30}})?(?:e[-+]?\d{{1,2}})?)(?:\s*(?P<unit>{_UNIT}(?:[*/]{_UNIT}){{0,5}}))?)
    | (?P<mark>[BM]\d{{1,4}}(?:\.\d{{1,2}})?(?!\w))
    | (?P<name>[A-Za-z_]\w*(?:\.[A-Za-z_]\w*)*)
    | '(?P<quoted>[^']*)'
    | (?P<sign><=|>=|==|!=|[-+*/^<>(),\[\]])
    )""",
    re.VERBOSE | re.ASCII,
)
KEYWORDS = frozenset({"and", "or", "not", "in", "if", "then", "else", "for", "where", "order", "by"})
MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}


class ExpressionError(ValueError):
    """A fault in an expression. Whoever knows the file and the line adds them."""


class Figure(NamedTuple):
    """A number in an expression, in SI units, with the way it was written."""

    value: float
    unit: str = ""
    notation: str = ""


class Node(NamedTuple):
    op: str
    args: tuple["Node", ...] = ()
    data: Any = None
    # The offset in the text.
    at: int = 0


class _Token(NamedTuple):
    kind: str
    value: Any
    at: int


def _tokens(text: str) -> list[_Token]:
    tokens, at, end = [], 0, len(text.rstrip())
    while at < end:
        match = _TOKEN.match(text, at)
        if not match:
            rest = text[at:].strip()
            hint = "; write == to compare" if rest[0] == "=" else ""
            raise ExpressionError(f"cannot read {rest[:20]!r}{hint}")
        start, at = match.end() - len(match[0].lstrip()), match.end()
        if match["number"]:
            unit = match["unit"] or ""
            notation = "integer" if match["digits"].isdigit() and not unit else ""
            value = Fraction(match["digits"]) * parse_unit(unit).factor
            if value > 10**100:
                raise ExpressionError(f"{match['number']} is too large")
            tokens.append(_Token("number", Figure(float(value), unit, notation), start))
        elif mark := match["mark"]:
            notation = "grade" if mark[0] == "M" else "concrete_class"
            tokens.append(_Token("mark", (mark, Figure(float(mark[1:]), "", notation)), start))
        elif match["quoted"] is not None:
            tokens.append(_Token("quoted", match["quoted"], start))
        else:
            word = match["name"] or match["sign"]
            tokens.append(_Token("name" if match["name"] and word not in KEYWORDS else word, word, start))
    return [*tokens, _Token("end", None, end)]


class _Parser:
    def __init__(self, text: str) -> None:
        self.text = text
        self.tokens = _tokens(text)
        self.position = 0
        self.depth = 0

    @property
    def ahead(self) -> _Token:
        return self.tokens[self.position]

    def take(self, *kinds: str) -> _Token | None:
        if self.ahead.kind not in kinds:
            return None
        self.position += 1
        return self.tokens[self.position - 1]

    def expect(self, kind: str) -> _Token:
        token = self.take(kind)
        if token is None:
            raise self.unexpected({"end": "an operator or the end", "name": "a name"}.get(kind, repr(kind)))
        return token

    def unexpected(self, wanted: str) -> ExpressionError:
        rest = self.text[self.ahead.at :].strip()
        return ExpressionError(f"expected {wanted}, found {repr(rest[:25]) if rest else 'the end'}")

    def nested(self, parse: Callable[[], Node]) -> Node:
        self.depth += 1
        if self.depth > MAX_EXPRESSION_DEPTH:
            raise ExpressionError(f"the expression is nested deeper than the limit of {MAX_EXPRESSION_DEPTH}")
        node = parse()
        self.depth -= 1
        return node

    def expression(self) -> Node:
        return self.nested(lambda: self.junction("or", lambda: self.junction("and", self.negation)))

    def junction(self, word: str, operand: Callable[[], Node]) -> Node:
        parts = [operand()]
        while self.take(word):
            parts.append(operand())
        return Node(word, tuple(parts), at=parts[0].at) if len(parts) > 1 else parts[0]

    def negation(self) -> Node:
        if token := self.take("not"):
            return Node("not", (self.nested(self.negation),), at=token.at)
        return self.comparison()

    def comparison(self) -> Node:
        left = self.sum()
        if token := self.take("in", "not"):
            if token.kind == "not":
                self.expect("in")
            return Node("in", (left, self.sum()), token.kind == "in", token.at)
        if not (first := self.take(*MIRRORED)):
            return left
        middle = self.sum()
        if not (second := self.take(*MIRRORED)):
            return Node("compare", (left, middle), first.kind, first.at)
        # In `low <= x <= high` the measured value is the middle one, so it goes on the left of both.
        lower = Node("compare", (middle, left), MIRRORED[first.kind], first.at)
        return Node("and", (lower, Node("compare", (middle, self.sum()), second.kind, second.at)), at=left.at)

    def chain(self, signs: str, operand: Callable[[], Node]) -> Node:
        node, depth = operand(), self.depth
        while token := self.take(*signs):
            node = Node("arithmetic", (node, self.nested(operand)), token.kind, token.at)
            self.depth += 1
        self.depth = depth
        return node

    def sum(self) -> Node:
        return self.chain("+-", lambda: self.chain("*/", self.signed))

    def signed(self) -> Node:
        if token := self.take("-"):
            return Node("negate", (self.nested(self.signed),), at=token.at)
        node, depth = self.atom(), self.depth
        while token := self.take("["):
            node = Node("index", (node, self.expression()), at=token.at)
            self.expect("]")
            self.depth += 1
        self.depth = depth
        if token := self.take("^"):
            return Node("arithmetic", (node, self.nested(self.signed)), "^", token.at)
        return node

    def atom(self) -> Node:
        if token := self.take("number", "mark", "quoted"):
            return Node(token.kind, data=token.value, at=token.at)
        if token := self.take("if"):
            condition = self.expression()
            self.expect("then")
            chosen = self.expression()
            self.expect("else")
            return Node("if", (condition, chosen, self.expression()), at=token.at)
        if self.take("("):
            node = self.item()
            self.expect(")")
            return node
        if token := self.take("["):
            items = self.items("]")
            if len(items) == 1 and items[0].op == "each":
                return items[0]._replace(op="collect")
            return Node("list", items, at=token.at)
        if not (token := self.take("name")):
            raise self.unexpected("a value")
        if self.take("("):
            return Node("call", self.items(")"), token.value, token.at)
        return Node("name", data=token.value, at=token.at)

    def items(self, closing: str) -> tuple[Node, ...]:
        items = [self.item()]
        while self.take(","):
            items.append(self.item())
        self.expect(closing)
        return tuple(items)

    def item(self) -> Node:
        """An expression, or a generator with the arguments (body, source, filter, order)."""
        body = self.expression()
        if not self.take("for"):
            return body
        variable = self.expect("name").value
        self.expect("in")
        source = self.nested(self.sum)
        keep = self.expression() if self.take("where") else ABSENT
        order = self.expression() if self.take("order") and self.expect("by") else ABSENT
        return Node("each", (body, source, keep, order), variable, body.at)


ABSENT = Node("absent")


def parse_expression(text: str) -> Node:
    if len(text) > MAX_EXPRESSION_LENGTH:
        raise ExpressionError(f"the expression is longer than the limit of {MAX_EXPRESSION_LENGTH:,} characters")
    parser = _Parser(text)
    try:
        node = parser.expression()
    except RecursionError:
        raise ExpressionError("the expression is nested too deeply") from None
    parser.expect("end")
    return node
