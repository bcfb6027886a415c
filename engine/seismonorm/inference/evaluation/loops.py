"""Closures for references, generators and aggregates."""

from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import Any

from seismonorm.inference.evaluation.closures import Closure, Env, closure, item_count, spend
from seismonorm.inference.evaluation.functions import AGGREGATES
from seismonorm.inference.values import FORBIDDEN, UNLISTED, Members, Unknown, blocked, is_special, same, waiting
from seismonorm.knowledge.program import Expr

_TERMS_IN_A_STEP = 8


def _members_at(env: Env, depth: int, position: int, risky: bool) -> tuple[Any, tuple[int, ...]]:
    way = (*env[2 * depth + 1], position)
    env[-2] |= 0 if depth else 1 << position
    if env[-1] is not None:
        env[-1].append(way)
    members = env[2 * depth][position]
    return (members if members.__class__ is Members else Unknown(frozenset({way}), risky=risky)), way


def via(expr: Expr) -> Closure:
    body = closure(expr.args[0])
    (depth, position, inner), risky = expr.data, expr.may_forbid

    def follow(env: Env) -> Any:
        members, way = _members_at(env, depth, position, risky)
        if members.__class__ is Unknown:
            return members
        env[2 * inner], env[2 * inner + 1] = members.rows[0], (*way, 0)
        return body(env)

    return follow


def stepper(expr: Expr) -> Callable[[Env], Iterator[Any]]:
    """Points the loop variable at each member and yields None, then yields what stands for those not known."""
    row, address = 2 * expr.data.depth, expr.data.members
    source = closure(expr.args[-1]) if address is None else None
    inside = expr.args[:-1] if source else expr.args
    # A member that is not known may be the one that reads a dash.
    risky = any(part.may_forbid for part in inside)
    work = 1 + sum(1 for part in inside for _ in part.walk()) // _TERMS_IN_A_STEP

    def over_list(env: Env) -> Iterator[Any]:
        assert source
        items = source(env)
        if is_special(items):
            yield items if items is FORBIDDEN else waiting([items], risky=risky)
            return
        spend(env, work * len(items))
        for env[row] in items:
            yield None

    def over_set(env: Env) -> Iterator[Any]:
        members, way = _members_at(env, address[0], address[1], risky)
        if members.__class__ is Unknown:
            yield members
            return
        # One pass over a set only grows with the building, which has limits of its own.
        spend(env, work * len(members.rows) if expr.data.depth > 1 else 0)
        for position, inputs in enumerate(members.rows):
            env[row], env[row + 1] = inputs, (*way, position)
            yield None
        if members.is_open:
            yield Unknown(frozenset({(*way, UNLISTED)}), risky=risky)

    return over_list if source else over_set


class _Rest:
    """Among a generator's values: any number of members that are not known."""

    def __init__(self, value: Any) -> None:
        self.value = value


def each(expr: Expr) -> Closure:
    steps, body = stepper(expr), closure(expr.args[0])
    return lambda env: tuple([body(env) if rest is None else _Rest(rest) for rest in steps(env)])


def collect(expr: Expr) -> Closure:
    steps = stepper(expr)
    body, keep, order = map(closure, expr.args[:3])
    risky = expr.args[0].may_forbid or expr.args[2].may_forbid

    def gather(env: Env) -> Any:
        pairs, doubts = [], []
        for rest in steps(env):
            kept = keep(env) if rest is None else rest
            if kept is True:
                pairs.append((order(env), body(env)))
                spend(env, item_count(pairs[-1][1]))
            elif kept is not False:
                doubts.append(kept if kept is FORBIDDEN else waiting([kept], risky=risky))
        if result := blocked([*doubts, *(value for pair in pairs for value in pair)]):
            return result
        if expr.args[2].op != "unordered":
            pairs.sort(key=lambda pair: pair[0])
            for (first, a), (second, b) in pairwise(pairs):
                if same(first, second) and not same(a, b):
                    raise ValueError(f"two members cannot be put in order: both stand at {first:g}")
        return tuple(value for _, value in pairs)

    return gather


def _flatten(value: Any, rank: int, into: list[Any], floor: float | None) -> None:
    """`floor` is the least that unknown members can add, where that is known."""
    if rank and value.__class__ is tuple:
        for item in value:
            _flatten(item, rank - 1, into, floor)
        return
    if value.__class__ is _Rest:
        value, rank = value.value, 1
    if value is not FORBIDDEN and rank:
        value = (
            Unknown(value.missing, risky=value.risky)
            if floor is None
            else Unknown(value.missing, floor, risky=value.risky)
        )
    into.append(value)


def _stands_alone(expr: Expr) -> bool:
    """Whether a generator reads nothing but the members of a set of the rule's own element."""
    if expr.op != "each" or not expr.data.members or expr.data.members[0]:
        return False
    for part in expr.args[0].walk():
        if part.op in ("each", "collect"):
            depth = (part.data.members or (part.data.depth,))[0]
        else:
            depth = part.data if part.op == "item" else part.data[0] if part.op in ("load", "stated", "via") else None
        if depth is not None and depth < expr.data.depth:
            return False
    return True


def aggregate(expr: Expr) -> Closure:
    parts = [(closure(argument), argument.type.rank) for argument in expr.args]
    reduce = AGGREGATES[expr.data]
    adds_sizes = expr.data == "sum" and expr.type.sign != "any"
    has_lists = any(argument.type.rank and argument.op != "each" for argument in expr.args)
    floor = 0.0 if adds_sizes or expr.data == "count" else None

    def compute(env: Env) -> Any:
        values: list[Any] = []
        for part, rank in parts:
            _flatten(part(env), rank, values, floor)
        if has_lists:
            spend(env, len(values))
        if adds_sizes:
            values = [
                Unknown(v.missing, max(v.low, 0.0), v.high, v.risky) if v.__class__ is Unknown else v for v in values
            ]
        return reduce(values)

    if len(parts) > 1 or not _stands_alone(expr.args[0]):
        return compute
    position = expr.args[0].data.members[1]

    def remembered(env: Env) -> Any:
        members, log = env[0][position], env[-1]
        if members.__class__ is not Members:
            return compute(env)
        key = compute, log is None
        env[-2] |= 1 << position
        if key not in members.memo:
            env[-1] = None if log is None else []
            members.memo[key] = compute(env), env[-1]
            env[-1] = log
        value, read = members.memo[key]
        if log is not None:
            log += read
        return value

    return remembered
