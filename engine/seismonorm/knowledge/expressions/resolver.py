"""Turns a parsed expression into a typed one, checking names, types and dimensions."""

import math
from collections.abc import Callable, Sequence

from seismonorm.analysis.registry import METHODS
from seismonorm.errors import RuleError, suggest
from seismonorm.knowledge.editions import published_facts
from seismonorm.knowledge.expressions import signatures
from seismonorm.knowledge.expressions.generators import aggregate, generator
from seismonorm.knowledge.expressions.lookups import in_list, lookup
from seismonorm.knowledge.expressions.names import Names, UnknownNameError
from seismonorm.knowledge.expressions.signatures import AGGREGATES, FUNCTIONS, PARTIAL, common_type, require
from seismonorm.knowledge.expressions.syntax import ExpressionError, Figure, Node, parse_expression
from seismonorm.knowledge.model import Rule, Source
from seismonorm.knowledge.program import Expr, Origin
from seismonorm.knowledge.types import ANY, BOOLEAN, NUMBER, TEXT, UNLIMITED, ValueType
from seismonorm.limits import MAX_RULE_TERMS

TRUE = Expr("const", BOOLEAN, data=True)
_LITERALS = {
    "true": TRUE,
    "false": Expr("const", BOOLEAN, data=False),
    "pi": Expr("const", NUMBER._replace(sign="positive"), data=math.pi),
    "unlimited": Expr("const", UNLIMITED, data=math.inf),
    "forbidden": Expr("forbidden", ANY),
    "not_stated": Expr("not_stated", ANY),
}


class Resolver:
    """Resolves the expressions of one rule."""

    def __init__(self, names: Names, rule: Rule) -> None:
        self.names = names
        self.rule = rule
        # The expressions being resolved, innermost last: the rule's own, then its named parts and table cells.
        self.open: list[Source] = []
        self.terms = 0

    def source(self, source: Source, expected: ValueType | None = None, what: str = "") -> Expr:
        """Resolve a whole expression. With `what`, it must have the expected type."""
        if source in self.open:
            raise ExpressionError(f"{source.text[:40]!r} refers to itself")
        self.open.append(source)
        try:
            expr = self.resolve(parse_expression(source.text), expected)
            if expected and what:
                require(expr, expected, what)
            return expr
        except (ExpressionError, RecursionError) as error:
            if isinstance(error, UnknownNameError) and source.text.isidentifier() and len(self.open) > 1:
                raise
            cause = "it is nested too deeply" if isinstance(error, RecursionError) else error
            if isinstance(error, UnknownNameError) and error.name in published_facts():
                cause = f"{error.name!r} is a fact that each norm derives for itself: add a `derive` rule to this pack"
            raise RuleError(f"rule {self.rule.id}: {cause}", source.place) from None
        finally:
            self.open.pop()

    def scope(self) -> Expr:
        conditions = [self.source(source, BOOLEAN, "`when`") for source in self.rule.scope]
        return Expr("and", BOOLEAN, tuple(conditions)) if len(conditions) > 1 else (*conditions, TRUE)[0]

    def resolve(self, node: Node, expected: ValueType | None = None) -> Expr:
        self.terms += 1
        if self.terms > MAX_RULE_TERMS:
            raise ExpressionError(f"written out, the rule has more than the limit of {MAX_RULE_TERMS:,} terms")
        handler: Callable[[Node, ValueType | None], Expr] = getattr(self, f"_{node.op}")
        expr = handler(node, expected)
        if expr.type.rank > 2:
            raise ExpressionError("lists are nested deeper than a matrix")
        return expr

    def condition(self, node: Node, what: str) -> Expr:
        expr = self.resolve(node)
        require(expr, BOOLEAN, what)
        return expr

    def alike(self, parts: Sequence[Node | Source], expected: ValueType | None) -> list[Expr]:
        """Resolve parts that share a type, so that one of them can tell what choices the others name."""

        def one(part: Node | Source) -> Expr:
            return self.source(part, expected) if isinstance(part, Source) else self.resolve(part, expected)

        found: list[Expr | None] = []
        for part in parts:
            try:
                found.append(expr := one(part))
                expected = expr.type if expr.type.choices and not (expected and expected.choices) else expected
            except UnknownNameError:
                found.append(None)
        return [expr or one(part) for expr, part in zip(found, parts, strict=True)]

    def _origin(self, node: Node) -> Origin:
        return Origin(self.open[-1], node.at)

    def _number(self, node: Node, _: ValueType | None) -> Expr:
        figure: Figure = node.data
        kind = signatures.quantity(figure.unit, sign="non_negative")._replace(notation=figure.notation)
        return Expr("const", kind, data=figure.value, origin=self._origin(node))

    def _mark(self, node: Node, expected: ValueType | None) -> Expr:
        text, figure = node.data
        return _choice(text, expected) or self._number(node._replace(data=figure), None)

    def _quoted(self, node: Node, expected: ValueType | None) -> Expr:
        if expected and expected.choices and node.data not in expected.choice_names:
            raise ExpressionError(f"{node.data!r} is not {expected.describe()}")
        return _choice(node.data, expected) or Expr("const", TEXT, data=node.data)

    def _name(self, node: Node, expected: ValueType | None) -> Expr:
        name, tables = node.data, self.names.context.norm.tables
        if isinstance(variable := self.names.variables.get(name), Expr):
            return variable
        if name in self.rule.lets:
            return self.source(self.rule.lets[name], expected)
        if literal := _choice(name, expected) or _LITERALS.get(name):
            return literal
        # A derived fact may share its name with the table that it is read from.
        if name in tables and name == self.rule.fact:
            return lookup(self, tables[name], None, expected)
        try:
            return self.names.follow(name, self.names.value)
        except UnknownNameError as error:
            if name in tables:
                return lookup(self, tables[name], None, expected)
            if expected and expected.choices and "." not in name:
                hint = suggest(name, expected.choice_names)
                raise UnknownNameError(f"{name!r} is not {expected.describe()}{hint}") from error
            raise

    def _and(self, node: Node, _: ValueType | None) -> Expr:
        return Expr(node.op, BOOLEAN, tuple(self.condition(part, f"each part of `{node.op}`") for part in node.args))

    _or = _not = _and

    def _compare(self, node: Node, _: ValueType | None) -> Expr:
        sides = self.alike(node.args, None)
        kind = common_type(sides, f"the two sides of {node.data!r}")
        if kind.rank or (node.data not in ("==", "!=") and kind.base not in ("number", "any")):
            raise ExpressionError(f"{node.data!r} cannot compare {kind.describe()}")
        return Expr("compare", BOOLEAN, tuple(sides), node.data, self._origin(node))

    def _in(self, node: Node, _: ValueType | None) -> Expr:
        if node.args[1].op == "list":
            item = self.resolve(node.args[0])
            items = self.resolve(node.args[1], item.type)
        else:
            items = self.resolve(node.args[1])
            item = self.resolve(node.args[0], items.type)
        if items.type.rank != 1 or item.type.rank:
            raise ExpressionError("`in` needs one value on its left and a list on its right")
        common_type((item, items), "the two sides of `in`", by_item=True)
        return Expr("in", BOOLEAN, (item, items), node.data, self._origin(node))

    def _arithmetic(self, node: Node, _: ValueType | None) -> Expr:
        left, right = (self.resolve(part) for part in node.args)
        return Expr("arithmetic", signatures.arithmetic_type(node.data, left, right), (left, right), node.data)

    def _negate(self, node: Node, _: ValueType | None) -> Expr:
        operand = self.resolve(node.args[0])
        if operand.type.base != "number":
            raise ExpressionError(f"'-' needs a number, not {operand.type.describe()}")
        return Expr("negate", operand.type._replace(sign="any"), (operand,))

    def _if(self, node: Node, expected: ValueType | None) -> Expr:
        condition = self.condition(node.args[0], "the condition of `if`")
        branches = self.alike(node.args[1:], expected)
        return Expr("if", common_type(branches, "`then` and `else`"), (condition, *branches))

    def _list(self, node: Node, expected: ValueType | None) -> Expr:
        items = self.alike(node.args, expected)
        kind = common_type(items, "the items of a list")
        kind = NUMBER if kind.base == "any" else kind
        return Expr("list", kind._replace(rank=kind.rank + 1), tuple(items))

    def _index(self, node: Node, _: ValueType | None) -> Expr:
        items, position = (self.resolve(part) for part in node.args)
        if not items.type.rank:
            raise ExpressionError(f"only a list has items, not {items.type.describe()}")
        require(position, NUMBER, "an index")
        return Expr("index", items.type._replace(rank=items.type.rank - 1), (items, position))

    def _collect(self, node: Node, expected: ValueType | None) -> Expr:
        return generator(self, node, "list", expected)

    def _each(self, node: Node, _: ValueType | None) -> Expr:
        raise ExpressionError(f"a generator belongs inside [ ] or inside one of {', '.join(AGGREGATES)}")

    def _call(self, node: Node, expected: ValueType | None) -> Expr:
        name, tables = node.data, self.names.context.norm.tables
        if name in AGGREGATES:
            return aggregate(self, node)
        if name == "stated":
            if len(node.args) != 1 or node.args[0].op != "name":
                raise ExpressionError("stated() takes the name of one attribute")
            return self.names.follow(node.args[0].data, self.names.is_stated)
        if name == "restated":
            if not node.args or any(argument.op != "name" for argument in node.args):
                raise ExpressionError("restated() takes the names of attributes")
            tests = tuple(self.names.follow(argument.data, self.names.is_restated) for argument in node.args)
            return Expr("or", tests[0].type, tests)
        if name in tables:
            return lookup(self, tables[name], node.args, expected)
        if name == "as_stated":
            if len(node.args) != 1 or node.args[0].op != "name":
                raise ExpressionError("as_stated() takes the name of one attribute")
            return self.names.follow(node.args[0].data, self.names.as_stated)
        if name in PARTIAL:
            args = tuple(self.resolve(argument, expected) for argument in node.args)
            return Expr("partial", signatures.partial_type(name, args), args, name)
        if name == "in_list":
            return in_list(self, node)
        if name not in FUNCTIONS and name not in METHODS:
            raise ExpressionError(
                f"unknown function {name!r}{suggest(name, [*FUNCTIONS, *AGGREGATES, *METHODS, *tables])}"
            )
        args = tuple(self.resolve(argument) for argument in node.args)
        return Expr("permitted" if name == "permitted" else "call", signatures.function_type(name, args), args, name)


def _choice(word: str, expected: ValueType | None) -> Expr | None:
    if expected and word in expected.choice_names:
        return Expr("const", expected._replace(rank=0), data=word)
    return None
