"""Resolves aggregates and generators: `max(o.width for o in beside)`, `[2 * t for t in periods]`."""

import math
from contextlib import suppress
from typing import NamedTuple

from seismonorm.knowledge.expressions.names import Cursor, Frame, item_of
from seismonorm.knowledge.expressions.resolving import Resolving
from seismonorm.knowledge.expressions.signatures import aggregate_type
from seismonorm.knowledge.expressions.syntax import ABSENT, ExpressionError, Node
from seismonorm.knowledge.program import Expr, Slot
from seismonorm.knowledge.types import BOOLEAN, NUMBER, TEXT, ValueType

# A loop variable that no rule can spell.
_ITSELF = "@"
_YES = Expr("const", BOOLEAN, data=True)
# What a member that the filter drops adds to each aggregate.
_NEUTRAL = {"min": math.inf, "max": -math.inf, "sum": 0.0, "count": False, "any": False, "all": True}


class Loop(NamedTuple):
    """The data of an `each` or `collect` expression. Over a list, its last argument is that list."""

    depth: int
    # The (depth, position) of the slot with the members; None for a loop over a list.
    members: tuple[int, int] | None


class _NotASetError(Exception):
    pass


def _filtered(use: str, body: Expr, keep: Expr) -> Expr:
    if keep is _YES:
        return body
    if use in ("count", "any"):
        return Expr("and", BOOLEAN, (keep, body))
    if use == "all":
        return Expr("or", BOOLEAN, (Expr("not", BOOLEAN, (keep,)), body))
    return Expr("if", body.type, (keep, body, Expr("const", body.type, data=_NEUTRAL[use])))


def generator(resolver: Resolving, node: Node, use: str, expected: ValueType | None = None) -> Expr:
    """A generator that feeds the aggregate `use`, or that builds a "list"."""
    names = resolver.names
    body_node, source, keep_node, order_node = node.args
    listed = source.op == "call" and source.data == "listed" and len(source.args) == 1
    source = source.args[0] if listed else source

    def inside(frame: Frame, variable: Cursor | Expr) -> tuple[ValueType, tuple[Expr, ...]]:
        names.variables[node.data] = variable
        is_itself = body_node.op == "name" and body_node.data == node.data
        counts_members = (
            use in ("count", "any") and is_itself and (isinstance(variable, Cursor) or variable.type.base != "boolean")
        )
        body = _YES if counts_members else resolver.resolve(body_node, expected)
        keep = _YES if keep_node is ABSENT else resolver.condition(keep_node, "`where`")
        kind = body.type._replace(rank=body.type.rank + 1)
        if use != "list":
            if body.type.rank:
                raise ExpressionError(f"{use} over a generator needs single values, not lists")
            return kind, (_filtered(use, body, keep),)
        if order_node is not ABSENT:
            order = resolver.resolve(order_node)
            if order.type.base != "number" or order.type.rank:
                raise ExpressionError("`order by` needs a number")
        elif isinstance(variable, Cursor):
            # The order of elements in the file must never matter.
            order = Expr("load", TEXT, data=frame.address(Slot("id", variable.kind)))
        else:
            order = Expr("unordered", NUMBER)
        return kind, (body, keep, order)

    op = "collect" if use == "list" else "each"

    def over_set(cursor: Cursor, name: str) -> Expr:
        if (slot := names.members(cursor, name)) is None:
            raise _NotASetError
        with names.loop() as frame:
            kind, args = inside(frame, Cursor(frame, slot.home))
        address = cursor.frame.address(slot._replace(listed=listed, inner=tuple(frame.slots)))
        return Expr(op, kind, args, Loop(frame.depth, address))

    if source.op == "name" and source.data not in names.variables and source.data not in resolver.rule.lets:
        with suppress(_NotASetError):
            return names.follow(source.data, over_set)
    if node.data == _ITSELF and not listed:
        raise _NotASetError
    items = resolver.resolve(source)
    if not items.type.rank or listed:
        raise ExpressionError(f"`for ... in` needs a set of elements or a list, not {items.type.describe()}")
    with names.loop() as frame:
        kind, args = inside(frame, item_of(frame, items.type))
    return Expr(op, kind, (*args, items), Loop(frame.depth, None))


def _argument(resolver: Resolving, node: Node, use: str) -> Expr:
    if node.op == "each":
        return generator(resolver, node, use)
    if use in ("count", "any") and (node.op == "name" or (node.op == "call" and node.data == "listed")):
        # `count(walls)` is short for `count(w for w in walls)`.
        with suppress(_NotASetError):
            return generator(resolver, Node("each", (Node("name", data=_ITSELF), node, ABSENT, ABSENT), _ITSELF), use)
    return resolver.resolve(node)


def aggregate(resolver: Resolving, node: Node) -> Expr:
    args = tuple(_argument(resolver, argument, node.data) for argument in node.args)
    return Expr("aggregate", aggregate_type(node.data, args), args, node.data)
