"""Resolves the reading of a table in the scope of the rule that reads it."""

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

from seismonorm.errors import RuleError
from seismonorm.knowledge.expressions.names import UnknownNameError
from seismonorm.knowledge.expressions.resolving import Resolving
from seismonorm.knowledge.expressions.signatures import common_type, is_wild, quantity, require
from seismonorm.knowledge.expressions.syntax import ExpressionError, Node
from seismonorm.knowledge.model import Source, Table
from seismonorm.knowledge.program import Expr
from seismonorm.knowledge.tables import Key, cells, check_rectangular, read_keys
from seismonorm.knowledge.types import BOOLEAN, TEXT, ValueType

_BARE = re.compile(r"(-?[\d.]+(?:e[-+]?\d+)?)((?:\s*/\s*[\d.]+)?)")
_PLAIN = re.compile(r"-?[BM]?[\d.]+(e[-+]?\d+)?(\s*/\s*[\d.]+|\s*[A-Za-z%]\S*)?")

# A level of a table: each key with the next level, or with the position of a cell.
Level = tuple[tuple[Key, "Level | int"], ...]


class Lookup(NamedTuple):
    """The data of a `lookup` expression, whose arguments are the keys and then the cells."""

    table: Table
    root: Level | int


def _with_unit(cell: Source, unit: str) -> Source:
    bare = _BARE.fullmatch(cell.text)
    return cell._replace(text=f"{bare[1]} {unit} {bare[2]}".strip()) if bare and unit else cell


def _without_origin(expr: Expr) -> Expr:
    """Plain cells are proved by an example for each row, not by mutation."""
    return expr._replace(origin=None, args=tuple(map(_without_origin, expr.args)))


def _keys(resolver: Resolving, table: Table, given: Sequence[Node] | None) -> list[Expr]:
    if given is None:
        return [resolver.source(source) for source in table.by]
    if len(given) != len(table.by):
        raise ExpressionError(f"table {table.name} has {len(table.by)} key(s), not {len(given)}")
    keys = []
    for node, source in zip(given, table.by, strict=True):
        try:
            keys.append(resolver.resolve(node))
        except UnknownNameError:
            keys.append(resolver.resolve(node, resolver.source(source).type))
    return keys


def _levels(table: Table, keys: list[Expr]) -> Level | int:
    positions = {trail: position for position, (trail, _) in enumerate(cells(table.rows))}
    by_depth: list[list[list[Key]]] = [[] for _ in keys]

    def level(rows: Any, trail: tuple[str, ...]) -> Level | int:
        if trail in positions:
            return positions[trail]
        found = read_keys(list(rows), keys[len(trail)].type)
        by_depth[len(trail)].append(found)
        return tuple((key, level(rows[key.text], (*trail, key.text))) for key in found)

    try:
        root = level(table.rows, ())
        for levels in by_depth:
            check_rectangular(levels)
    except ValueError as error:
        raise RuleError(f"table {table.name}: {error}", table.place) from None
    return root


def _register(table: Table, keys: list[Expr]) -> Expr:
    columns = table.register.columns
    for key in keys[:2] if columns else keys:
        require(key, TEXT, f"a key of {table.name}")
    if columns and set(keys[2].type.choice_names) != set(columns):
        raise ExpressionError(f"the last key of {table.name} must be a choice of {', '.join(columns)}")
    return Expr("register", quantity(table.unit), tuple(keys), table)


def in_list(resolver: Resolving, node: Node) -> Expr:
    found = [resolver.resolve(argument) for argument in node.args]
    if [expr.op for expr in found] != ["register"]:
        raise ExpressionError("in_list() takes one table that has a `file`")
    return found[0]._replace(op="in_list", type=BOOLEAN)


def lookup(resolver: Resolving, table: Table, given: Sequence[Node] | None, expected: ValueType | None) -> Expr:
    resolver.rule.tables[table.name] = table
    keys = _keys(resolver, table, given)
    if table.register:
        return _register(table, keys)
    sources = [_with_unit(cell, table.unit) for _, cell in cells(table.rows)]
    values = resolver.alike(sources, expected)
    values = [_without_origin(v) if _PLAIN.fullmatch(s.text) else v for s, v in zip(sources, values, strict=True)]
    kind = common_type(values, f"the cells of table {table.name}")
    if table.unit:
        for value in (value for value in values if not is_wild(value)):
            require(value, quantity(table.unit, value.type.rank), f"a cell of table {table.name}")
        kind = quantity(table.unit, kind.rank, kind.sign)
    return Expr("lookup", kind, (*keys, *values), Lookup(table, _levels(table, keys)))
