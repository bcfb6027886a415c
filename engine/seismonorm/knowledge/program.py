"""Compiled rules: what both engines run.

Each rule becomes a pure function of its slots. A slot names one input by its place relative to the
element, so elements with equal inputs share one evaluation.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from seismonorm.knowledge.model import Norm, Rule, Source
from seismonorm.knowledge.types import Text, ValueType
from seismonorm.knowledge.vocabulary import Attribute


class Slot(NamedTuple):
    # stated, derived, id or members.
    source: str
    # The kind that it is read on: the element's own, or an ancestor's.
    kind: str
    # The attribute or fact. For members, the reference that leads to them; none means descendants.
    name: str = ""
    # The kind that declares the attribute or derives the fact. For members, their kind.
    home: str = ""
    inherited: bool = False
    default: Any = None
    # For members: whether those entered count as all, and what is read on each.
    listed: bool = False
    inner: tuple["Slot", ...] = ()
    # For a derived fact: whether the common layer derives it, rather than the norm.
    common: bool = False


class Origin(NamedTuple):
    """The spot in a rule file that a figure or a comparison comes from."""

    source: Source
    at: int


class Assumed(NamedTuple):
    """The default of an attribute."""

    name: str
    value: Any


class Expr(NamedTuple):
    op: str
    type: ValueType
    args: tuple["Expr", ...] = ()
    data: Any = None
    origin: Origin | None = None
    # For the reading of a derived fact: whether its rules can give `forbidden`.
    dashed: bool = False
    # For the reading of an attribute that has a default.
    assumed: Assumed | None = None

    @property
    def may_forbid(self) -> bool:
        if self.op == "permitted":
            return False
        return self.dashed or self.op == "forbidden" or any(argument.may_forbid for argument in self.args)

    def walk(self) -> Iterator["Expr"]:
        yield self
        for argument in self.args:
            yield from argument.walk()


@dataclass(eq=False)
class Fact:
    """A fact that a norm derives."""

    name: str
    # Where a user's own statement of it is kept: `norm.name`, or the attribute that it fills.
    key: str
    home: str
    type: ValueType
    label: Text
    rules: list[Rule]
    attribute: Attribute | None
    # Whether it reads inherited attributes, and so is derived afresh for descendants.
    varies: bool = False
    may_forbid: bool = False
    is_common: bool = False


class Branch(NamedTuple):
    rule: Rule
    when: Expr
    value: Expr
    # Positions of the branches that override this one, directly or not.
    overridden_by: tuple[int, ...] = ()


@dataclass(eq=False)
class Derivation:
    """All the rules that derive one fact for one kind. Its first slot is the user's own statement."""

    fact: Fact
    kind: str
    slots: tuple[Slot, ...]
    branches: tuple[Branch, ...]
    # In the common layer: what stands when the fact is not stated and nothing follows.
    default: Any = None
    evaluator: Any = field(default=None, init=False, repr=False)

    @property
    def slot(self) -> Slot:
        fact = self.fact
        return Slot("derived", self.kind, fact.name, fact.home, default=self.default, common=fact.is_common)

    @property
    def expressions(self) -> list[Expr]:
        return [expr for branch in self.branches for expr in (branch.when, branch.value)]


@dataclass(eq=False)
class Check:
    """A check or a review for one kind."""

    rule: Rule
    kind: str
    slots: tuple[Slot, ...]
    when: Expr
    require: Expr | None
    reliefs: tuple[Expr, ...]
    # The check that this one repeats on parts that restate a material.
    copy_of: "Check | None" = None
    evaluator: Any = field(default=None, init=False, repr=False)

    @property
    def is_added(self) -> bool:
        """Whether the engine added it to the norm's own checks. It is then shown and counted only where it applies."""
        return self.copy_of is not None or self.rule.is_common

    @property
    def expressions(self) -> list[Expr]:
        return [expr for expr in (self.when, self.require, *self.reliefs) if expr]


Step = Derivation | Check


def all_slots(slots: Iterable[Slot]) -> Iterator[Slot]:
    for slot in slots:
        yield slot
        yield from all_slots(slot.inner)


@dataclass(eq=False)
class Program:
    norm: Norm
    # By the slot that reads each. A derivation comes after all that it reads.
    derivations: dict[Slot, Derivation]
    checks: list[Check]
    # By name, then by the kind that it is derived for.
    facts: dict[str, dict[str, Fact]]
    # The stated facts that the norm reads, itself or through the common layer.
    stated_reads: frozenset[Slot] = frozenset()

    @property
    def steps(self) -> list[Step]:
        return [*self.derivations.values(), *self.checks]

    def needed_by(self, step: Step) -> list[Step]:
        """The derivations that `step` depends on, in order, and then `step`."""
        found: dict[Step, None] = {}

        def visit(current: Step) -> None:
            for slot in all_slots(current.slots):
                if slot.source == "derived" and self.derivations[slot] not in found:
                    visit(self.derivations[slot])
            found[current] = None

        visit(step)
        return list(found)

    def step_of(self, rule: Rule, kind: str) -> Step:
        if rule.kind == "derive":
            return self.derivations[Slot("derived", kind, rule.fact, kind, common=rule.is_common)]
        return next(check for check in self.checks if check.rule is rule and check.kind == kind)
