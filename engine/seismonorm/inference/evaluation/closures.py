"""Compiles a typed expression into a Python closure, once."""

from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from seismonorm.inference.evaluation.functions import (
    ARITHMETIC,
    RISING,
    arithmetic_unknown,
    by_item,
    function_named,
    item_at,
    rising_unknown,
)
from seismonorm.inference.values import (
    COMPARISONS,
    FORBIDDEN,
    NOT_STATED,
    Path,
    Unknown,
    blocked,
    bounds,
    compare_unknown,
    conjunction,
    disjunction,
    either,
    is_risky,
    is_special,
    same,
    waiting,
)
from seismonorm.knowledge.model import Table
from seismonorm.knowledge.program import Expr
from seismonorm.limits import MAX_LOOP_DEPTH, MAX_RULE_WORK

# For each depth of loop, the current row of inputs and then the path to it. Then come the work that is left,
# a mask with a bit for each of the rule's own slots that was read, and the log.
Env = list[Any]
Closure = Callable[[Env], Any]
_SPARE = [None] * (2 * MAX_LOOP_DEPTH)


class CellRead(NamedTuple):
    """In a log, beside the paths of the inputs that were read: a table cell."""

    table: Table
    keys: tuple[str, ...]
    value: Any
    expr: Expr


class Tested(tuple[int, ...]):
    """In a log: the path of an input that was only tested for being stated, and whose value was not used."""


Log = list[Path | CellRead]


def new_env(inputs: tuple[Any, ...], log: Log | None = None) -> Env:
    return [inputs, (), *_SPARE, MAX_RULE_WORK, 0, log]


def spend(env: Env, work: int) -> None:
    """Count steps of loops and items of lists, so that no rule runs for ever or fills the memory."""
    env[-3] -= work
    if env[-3] < 0:
        raise OverflowError(f"the rule takes more than the limit of {MAX_RULE_WORK:,} steps on one element")


def item_count(value: Any) -> int:
    if value.__class__ is not tuple:
        return 0
    return sum(map(len, value)) if value and value[0].__class__ is tuple else len(value)


def closure(expr: Expr) -> Closure:
    return BUILDERS[expr.op](expr)


def on_demand(exprs: Iterable[Expr]) -> list[Closure]:
    """Closures that each take their own place in the list when first called. Most parts of a pack never run."""

    def compiling(position: int, expr: Expr) -> Closure:
        def first_call(env: Env) -> Any:
            parts[position] = closure(expr)
            return parts[position](env)

        return first_call

    parts = [compiling(position, expr) for position, expr in enumerate(exprs)]
    return parts


class Parts:
    """Evaluates any part of a step's expressions by itself, to explain an outcome."""

    def __init__(self) -> None:
        self._parts: dict[int, Closure] = {}

    def part(self, expr: Expr) -> Closure:
        if id(expr) not in self._parts:
            self._parts[id(expr)] = closure(requirement(expr))
        return self._parts[id(expr)]

    def value(self, expr: Expr, env: Env) -> Any:
        return self.part(expr)(env)


def _constant(value: Any) -> Closure:
    return lambda env: value


def _load(expr: Expr) -> Closure:
    depth, position = expr.data
    row, way, bit = 2 * depth, 2 * depth + 1, 0 if depth else 1 << position

    def load(env: Env) -> Any:
        value = env[row][position]
        env[-2] |= bit
        if env[-1] is not None:
            env[-1].append((*env[way], position))
        if value.__class__ is Unknown:
            return Unknown(
                frozenset({(*env[way], position)}), value.low, value.high, value.risky, value.options, value.given
            )
        return value

    return load


def _stated(expr: Expr) -> Closure:
    load = _load(expr)

    def is_stated(env: Env) -> bool:
        value = load(env)
        if env[-1] is not None:
            env[-1][-1] = Tested(env[-1][-1])
        return value.__class__ is not Unknown or value.given

    return is_stated


def _item(expr: Expr) -> Closure:
    row = 2 * expr.data
    return lambda env: env[row]


# In a requirement both false and forbidden are failures, so "required" need not wait to learn which it is.
_JUNCTIONS: dict[str, tuple[bool, Callable[[list[Any]], Any]]] = {
    "and": (False, conjunction),
    "or": (True, disjunction),
    "required": (False, blocked),
}


def requirement(expr: Expr) -> Expr:
    """The expression as a rule's `require`, where a dash fails it even if another part is unknown."""
    if expr.op == "and":
        return expr._replace(op="required", args=tuple(map(requirement, expr.args)))
    return expr._replace(args=(expr.args[0], *map(requirement, expr.args[1:]))) if expr.op == "if" else expr


def _junction(expr: Expr) -> Closure:
    parts = on_demand(expr.args)
    decisive, combine = _JUNCTIONS[expr.op]
    neutral = not decisive

    def junction(env: Env) -> Any:
        undecided = []
        for part in parts:
            value = part(env)
            if value is decisive:
                return value
            if value is not neutral:
                undecided.append(value)
        return combine(undecided) if undecided else neutral

    return junction


def _not(expr: Expr) -> Closure:
    operand = closure(expr.args[0])

    def negation(env: Env) -> Any:
        value = operand(env)
        return not value if value.__class__ is bool else value

    return negation


def _compare(expr: Expr) -> Closure:
    left, right = map(closure, expr.args)
    sign, test = expr.data, COMPARISONS[expr.data]

    def compare(env: Env) -> Any:
        a, b = left(env), right(env)
        if a.__class__ is Unknown or b.__class__ is Unknown or a is FORBIDDEN or b is FORBIDDEN:
            return compare_unknown(sign, a, b)
        return test(a, b)

    return compare


def _strict(function: Callable[..., Any], expr: Expr) -> Closure:
    """Applies `function` once every argument is known."""
    parts = [closure(argument) for argument in expr.args]

    def strict(env: Env) -> Any:
        values = [part(env) for part in parts]
        return blocked(values) or function(*values)

    def on_lists(env: Env) -> Any:
        values = [part(env) for part in parts]
        if result := blocked(values):
            return result
        spend(env, sum(map(item_count, values)))
        if expr.type.rank == 2 and all(argument.type.rank < 2 for argument in expr.args) and expr.op == "call":
            spend(env, max(map(item_count, values)) ** 2)
        result = function(*values)
        spend(env, item_count(result))
        return result

    has_lists = expr.type.rank or any(argument.type.rank for argument in expr.args)
    return on_lists if has_lists and expr.op != "index" and expr.data != "size" else strict


def _in(expr: Expr) -> Closure:
    wanted = expr.data
    if expr.args[0].type.base == "number":
        return _strict(lambda item, items: any(same(item, other) for other in items) is wanted, expr)
    return _strict(lambda item, items: (item in items) is wanted, expr)


def _list(expr: Expr) -> Closure:
    if all(item.op == "const" for item in expr.args):
        return _constant(tuple(item.data for item in expr.args))
    return _strict(lambda *items: items, expr)


def _arithmetic(expr: Expr) -> Closure:
    sign, apply = expr.data, ARITHMETIC[expr.data]
    if expr.type.rank:
        return _strict(by_item(apply), expr)
    left, right = map(closure, expr.args)

    def arithmetic(env: Env) -> Any:
        a, b = left(env), right(env)
        if a.__class__ is Unknown or b.__class__ is Unknown or a is FORBIDDEN or b is FORBIDDEN:
            return arithmetic_unknown(sign, a, b)
        return apply(a, b)

    return arithmetic


def _if(expr: Expr) -> Closure:
    test, branches = closure(expr.args[0]), on_demand(expr.args[1:])

    def conditional(env: Env) -> Any:
        condition = test(env)
        if condition.__class__ is bool:
            return branches[not condition](env)
        return condition if condition is FORBIDDEN else either(condition, branches[0](env), branches[1](env))

    return conditional


def _permitted(expr: Expr) -> Closure:
    operand = closure(expr.args[0])

    def permitted(env: Env) -> Any:
        value = operand(env)
        if value.__class__ is Unknown and value.risky:
            return Unknown(value.missing)
        return value is not FORBIDDEN

    return permitted


def _call(expr: Expr) -> Closure:
    name = expr.data
    if name not in RISING or expr.type.rank:
        return _strict(lambda *values: function_named(name)(*values), expr)
    operand, function = closure(expr.args[0]), function_named(name)

    def rising(env: Env) -> Any:
        value = operand(env)
        return rising_unknown(function, value) if is_special(value) else function(value)

    return rising


def _partial(expr: Expr) -> Closure:
    operand, name = closure(expr.args[0]), expr.data

    def partial(env: Env) -> Any:
        value = operand(env)
        if is_risky(value):
            return value
        missing = waiting([value]).missing
        if name == "one_of":
            return Unknown(missing, options=() if is_special(value) else value)
        low, high = bounds(value)
        return Unknown(missing, low=low) if name == "at_least" else Unknown(missing, high=high)

    return partial


# Loops and tables add theirs.
BUILDERS: dict[str, Callable[[Expr], Closure]] = {
    "const": lambda expr: _constant(expr.data),
    "forbidden": lambda _: _constant(FORBIDDEN),
    "not_stated": lambda _: _constant(NOT_STATED),
    "unordered": lambda _: _constant(None),
    "load": _load,
    "stated": _stated,
    "item": _item,
    "and": _junction,
    "or": _junction,
    "required": _junction,
    "not": _not,
    "compare": _compare,
    "in": _in,
    "list": _list,
    "arithmetic": _arithmetic,
    "negate": lambda expr: _strict(by_item(lambda number: -number), expr),
    "index": lambda expr: _strict(item_at, expr),
    "if": _if,
    "permitted": _permitted,
    "call": _call,
    "partial": _partial,
}
