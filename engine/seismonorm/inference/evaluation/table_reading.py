"""Closures that read tables and registers."""

from collections.abc import Iterator
from functools import cache
from typing import Any

from seismonorm.inference.evaluation.closures import CellRead, Closure, Env, closure, on_demand
from seismonorm.inference.values import FORBIDDEN, INF, NOT_STATED, Unknown, close, is_risky, waiting
from seismonorm.knowledge.program import Expr
from seismonorm.knowledge.registers import Entry, Register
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


def _spans(key: Key, value: Unknown) -> bool:
    """Whether all that a bounded number can be lies in one band of the key."""
    ends = value.low, value.high
    return not value.risky and any(all(_within(end, band) for end in ends) for band in key.bands)


def _misses(key: Key, value: Unknown) -> bool:
    def apart(band: Band) -> bool:
        ends_outside = not (_within(value.low, band) or _within(value.high, band))
        return ends_outside and (value.high <= band.low or value.low >= band.high)

    return not value.risky and all(map(apart, key.bands))


def _representative(level: Any, value: Unknown) -> Any:
    """A number that reads the same row as any that the bounds allow; or the unknown, if they allow several."""
    if value.is_bounded and (any(_spans(key, value) for key, _ in level) or all(_misses(k, value) for k, _ in level)):
        return value.low if value.low > -INF else value.high
    return value


def lookup(expr: Expr) -> Closure:
    table, root = expr.data
    count = len(table.by)
    keys = [closure(argument) for argument in expr.args[:count]]
    cells = on_demand(expr.args[count:])
    found: dict[tuple[Any, ...], tuple[int | None, tuple[str, ...]]] = {}

    def reachable(level: Any, values: tuple[Any, ...]) -> Iterator[int]:
        """The positions of the cells that may be read once the unknown keys are known."""
        if isinstance(level, int):
            yield level
        elif values[0].__class__ is Unknown:
            for _, below in level:
                yield from reachable(below, values[1:])
        elif values[0] is not FORBIDDEN:
            for below in [below for key, below in level if _matches(key, values[0])][:1]:
                yield from reachable(below, values[1:])

    @cache
    def has_dash(position: int) -> bool:
        return expr.args[count + position].may_forbid

    def may_forbid(position: int, env: Env) -> bool:
        if not has_dash(position):
            return False
        log, env[-1] = env[-1], None  # The cell is not read yet, so it is no part of the trace.
        try:
            return is_risky(cells[position](env))
        except (ArithmeticError, ValueError):
            return True
        finally:
            env[-1] = log

    def undecided(values: tuple[Any, ...], env: Env) -> Any:
        positions, forbidden = list(reachable(root, values)), any(value is FORBIDDEN for value in values)
        if forbidden and not positions:
            return FORBIDDEN
        return waiting(values, risky=forbidden or any(may_forbid(at, env) for at in positions))

    def descend(values: tuple[Any, ...]) -> tuple[int | None, tuple[str, ...]]:
        """The position of the cell, or None; and the headings passed on the way."""
        level, trail = root, ()
        for value in values:
            if value.__class__ is Unknown and not isinstance(level, int):
                value = _representative(level, value)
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
        else:
            return undecided(values, env)
        if env[-1] is not None:
            env[-1].append(CellRead(table, trail, value, expr))
        return value

    return read


def _entry(register: Register, name: Any, qualifier: Any) -> Any:
    """The one entry that is meant; None if there is none; or what must be stated to tell."""
    if not isinstance(name, str):
        return name
    written = qualifier if isinstance(qualifier, str) else None
    found = register.search(name, written)
    if len(found) > 1 and qualifier.__class__ is Unknown:
        return waiting((qualifier,))
    return found[0] if len(found) == 1 else None


def register(expr: Expr) -> Closure:
    """Reads a figure, or, for `in_list`, tells whether there is one."""
    table, keys = expr.data, [closure(argument) for argument in expr.args]
    listing, scale = table.register, float(parse_unit(table.unit).factor)
    tests = expr.op == "in_list"

    def read(env: Env) -> Any:
        name, qualifier, column, *_ = *(key(env) for key in keys), None, None
        if isinstance(name, str) and not (listing.asks or tests):
            entry = listing.find(name, qualifier if isinstance(qualifier, str) else None)
        elif not isinstance(entry := _entry(listing, name, qualifier), Entry):
            return entry if entry is not None else False if tests else NOT_STATED
        figures = [listing.figure(cell) for cell in entry.cells]
        if tests and None not in figures:
            return True
        if listing.columns and not isinstance(column, str):
            return column
        figure = figures[listing.columns.index(column) if listing.columns else 0]
        if tests:
            return figure is not None
        value = NOT_STATED if figure is None else figure * scale
        if env[-1] is not None:
            trail = (entry.name, entry.qualifier, *([str(column)] if listing.columns else ()))
            env[-1].append(CellRead(table, trail, value, expr))
        return value

    return read
