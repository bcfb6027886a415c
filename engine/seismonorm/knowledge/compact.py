"""Makes a compiled program quick to load from the cache, which is most of a warm start."""

import pickle
from collections.abc import Iterator, Sequence
from typing import Any

from seismonorm.knowledge.program import Check, Expr, Program, Slot


class Packed(Sequence[Any]):
    """A list that stays pickled until it is read. An audit reads no example."""

    def __init__(self, items: Sequence[Any]) -> None:
        self._size = len(items)
        self._items: bytes | list[Any] = pickle.dumps(list(items), pickle.HIGHEST_PROTOCOL)

    def _unpacked(self) -> list[Any]:
        if isinstance(self._items, bytes):
            self._items = list(pickle.loads(self._items))
        return self._items

    def __len__(self) -> int:
        return self._size

    def __getitem__(self, index: Any) -> Any:
        return self._unpacked()[index]

    def __iter__(self) -> Iterator[Any]:
        return iter(self._unpacked())


class _Pool:
    """One object for all equal ones, since pickle builds each object once."""

    def __init__(self) -> None:
        self.known: dict[Any, Any] = {}

    def one(self, value: Any) -> Any:
        return self.known.setdefault((value.__class__, value), value)

    def slots(self, slots: tuple[Slot, ...]) -> tuple[Slot, ...]:
        return tuple(self.one(slot._replace(inner=self.slots(slot.inner))) for slot in slots)

    def expr(self, expr: Expr) -> Expr:
        args = tuple(map(self.expr, expr.args))
        # Choices hold their labels in dicts, so a type is known by the identity of its choices.
        kind = self.known.setdefault((id(expr.type.choices), expr.type._replace(choices=())), expr.type)
        data, origin = self.one(expr.data), self.one(expr.origin)
        key = expr.op, id(kind), tuple(map(id, args)), id(data), id(origin), expr.dashed, expr.assumed
        shared: Expr = self.known.setdefault(key, expr._replace(type=kind, args=args, data=data, origin=origin))
        return shared


def compacted(program: Program) -> Program:
    pool = _Pool()
    for step in program.steps:
        step.slots = pool.slots(step.slots)
        if isinstance(step, Check):
            step.when, step.reliefs = pool.expr(step.when), tuple(map(pool.expr, step.reliefs))
            step.require = step.require and pool.expr(step.require)
        elif program.norm.is_common or not step.fact.is_common:  # The common layer comes compacted.
            step.branches = tuple(b._replace(when=pool.expr(b.when), value=pool.expr(b.value)) for b in step.branches)
    for rule in (*program.norm.rules, *(check.rule for check in program.checks)):
        if not isinstance(rule.examples, Packed):
            rule.examples, rule.given = Packed(rule.examples), Packed(rule.given)
    program.derivations = {pool.one(slot): step for slot, step in program.derivations.items()}
    return program
