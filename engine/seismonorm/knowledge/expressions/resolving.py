"""What generators and table look-ups need of the resolver that hands them their part of an expression."""

from collections.abc import Sequence
from typing import Protocol

from seismonorm.knowledge.expressions.names import Names
from seismonorm.knowledge.expressions.syntax import Node
from seismonorm.knowledge.model import Rule, Source
from seismonorm.knowledge.program import Expr
from seismonorm.knowledge.types import ValueType


class Resolving(Protocol):
    names: Names
    rule: Rule

    def source(self, source: Source, expected: ValueType | None = None, what: str = "") -> Expr: ...
    def resolve(self, node: Node, expected: ValueType | None = None) -> Expr: ...
    def condition(self, node: Node, what: str) -> Expr: ...
    def alike(self, parts: Sequence[Node | Source], expected: ValueType | None) -> list[Expr]: ...
