"""Closures that read tables and registers."""

from typing import Any

from seismonorm.inference.closures import CellRead, Closure, Env, closure
from seismonorm.inference.values import FORBIDDEN, NOT_STATED, Unknown, blocked, close, waiting
from seismonorm.knowledge.program import Expr
from seismonorm.knowledge.tables import Band, Key
from seismonorm.quantities.units import parse_unit


def _within(value: float, band: Band) -> bool:
    if close(value, band.low):
        return band.has_low
    return band.has_high if close(value, band.high) else band.low < value < band.high


def _matches(key: Key, value: Any) -> bool:
    if key.names:
        return value in key.names
    return not key.bands or any(_within(value, band) for band in key.bands)


def lookup(expr: Expr) -> Closure:
    table, root = expr.data
    count = len(table.by)
    keys = [closure(argument) for argument in expr.args[:count]]
    cells = [closure(argument) for argument in expr.args[count:]]
    dashes = [any(part.op == "forbidden" for part in cell.walk()) for cell in expr.args[count:]]
    found: dict[tuple[Any, ...], tuple[int | None, tuple[str, ...]]] = {}

    def may_forbid(level: Any, values: list[Any]) -> bool:
        if isinstance(level, int):
            return dashes[level]
        if values[0].__class__ is Unknown:
            return any(may_forbid(below, values[1:]) for _, below in level)
        return next((may_forbid(below, values[1:]) for key, below in level if _matches(key, values[0])), False)

    def descend(values: tuple[Any, ...]) -> tuple[int | None, tuple[str, ...]]:
        """The position of the cell, or None; and the headings passed on the way."""
        level, trail = root, ()
        for value in values:
            if isinstance(level, int) or value.__class__ is Unknown or value is FORBIDDEN:
                break
            heading, level = next(((key.text, below) for key, below in level if _matches(key, value)), ("?", None))
            trail = (*trail, heading)  # type: ignore[assignment]
            if level is None:
                break
        return level if isinstance(level, int) else None, trail

    def read(env: Env) -> Any:
        values = tuple([key(env) for key in keys])
        position, trail = found.get(values) or descend(values)
        if position is not None:
            if len(found) < 1000:
                found[values] = position, trail
            value = cells[position](env)
        elif "?" in trail:
            value = NOT_STATED
        elif blocked(values) is FORBIDDEN:
            return FORBIDDEN
        else:
            return waiting(values, risky=may_forbid(root, list(values)))
        if env[-1] is not None:
            env[-1].append(CellRead(table, trail, value, expr))
        return value

    return read


def register(expr: Expr) -> Closure:
    table, keys = expr.data, [closure(argument) for argument in expr.args]
    scale = float(parse_unit(table.unit).factor)

    def read(env: Env) -> Any:
        name, *qualifiers = (key(env) for key in keys)
        if not isinstance(name, str):
            return name
        # The qualifier is needed only when the name alone is ambiguous.
        entry = table.register.find(name, next((text for text in qualifiers if isinstance(text, str)), None))
        if env[-1] is not None:
            env[-1].append(CellRead(table, (entry.name, entry.qualifier), entry.value * scale, expr))
        return entry.value * scale

    return read
