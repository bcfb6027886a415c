"""Binds the names in an expression to slots: attributes, derived facts and sets of elements."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import NamedTuple, Protocol

from seismonorm.errors import suggest
from seismonorm.knowledge.expressions.syntax import ExpressionError
from seismonorm.knowledge.model import Norm
from seismonorm.knowledge.program import Assumed, Derivation, Expr, Slot
from seismonorm.knowledge.types import BOOLEAN, TEXT, ValueType
from seismonorm.knowledge.vocabulary import FIRST_EDITION, Attribute, Vocabulary
from seismonorm.limits import MAX_LOOP_DEPTH


class UnknownNameError(ExpressionError):
    """A name that may yet turn out to be a choice, once its neighbour's type is known."""

    # The name, if nothing in the norm or the vocabulary bears it.
    name = ""


class Context(Protocol):
    """What an expression needs to know of the norm that is being compiled."""

    norm: Norm
    vocabulary: Vocabulary

    def homes(self, fact: str) -> list[str]: ...
    def derived_names(self) -> list[str]: ...
    def derivation(self, fact: str, home: str, reader: str) -> Derivation: ...
    def implied(self, kind: str, name: str) -> Derivation | None: ...
    def variant(self, source: Derivation, reader: str, default: object) -> Derivation: ...


@dataclass
class Frame:
    """The slots read on one element: the rule's own at depth 0, or a member of a set."""

    depth: int
    slots: dict[Slot, int] = field(default_factory=dict)

    def address(self, slot: Slot) -> tuple[int, int]:
        return self.depth, self.slots.setdefault(slot, len(self.slots))


class Cursor(NamedTuple):
    """An element that names are looked up on."""

    frame: Frame
    kind: str
    # Where inherited attributes are read, if a derived fact is being derived for a descendant.
    reader: str = ""


class Names:
    def __init__(self, context: Context, home: str, reader: str) -> None:
        self.context = context
        self.kinds = context.vocabulary.kinds
        self.frame = Frame(0)
        self.own = Cursor(self.frame, home, reader)
        # Loop variables: an element, or an expression that reads the current item of a list.
        self.variables: dict[str, Cursor | Expr] = {}
        self.depth = 0
        self.varies = False
        self.reads: set[str] = set()
        # The attributes to read without their defaults.
        self.asked: frozenset[str] = frozenset()

    @contextmanager
    def loop(self) -> Iterator[Frame]:
        if self.depth >= MAX_LOOP_DEPTH:
            raise ExpressionError(f"sets are nested deeper than the limit of {MAX_LOOP_DEPTH}")
        outer = dict(self.variables)
        self.depth += 1
        try:
            yield Frame(self.depth)
        finally:
            self.depth -= 1
            self.variables = outer

    def follow(self, path: str, finish: Callable[[Cursor, str], Expr]) -> Expr:
        """Walk a dotted name to its last part, and let `finish` read that."""
        parts = path.split(".")
        start = self.variables.get(parts[0])
        if isinstance(start, Cursor):
            return self._follow(start, parts[1:] or ["id"], finish)
        return self._follow(self.own, parts, finish)

    def _follow(self, cursor: Cursor, parts: list[str], finish: Callable[[Cursor, str], Expr]) -> Expr:
        head, *rest = parts
        if not rest:
            return finish(cursor, head)
        kind = self.kinds[cursor.kind]
        link = kind.attributes.get(head)
        if link and link.type.to and not link.type.rank:
            with self.loop() as frame:
                body = self._follow(Cursor(frame, link.type.to), rest, finish)
            slot = Slot("members", cursor.kind, head, link.type.to, link.inherited, inner=tuple(frame.slots))
            return Expr("via", body.type, (body,), (*cursor.frame.address(slot), frame.depth))
        if head not in kind.lineage:
            raise ExpressionError(
                f"{head!r} is no ancestor or reference of a {cursor.kind}{suggest(head, kind.lineage)}"
            )
        return self._follow(Cursor(cursor.frame, head), rest, finish)

    def _reader(self, cursor: Cursor) -> str:
        self.varies |= bool(cursor.reader)
        return cursor.reader or cursor.kind

    def _stated(self, cursor: Cursor, attribute: Attribute, default: object) -> Expr:
        kind = self._reader(cursor) if attribute.inherited else cursor.kind
        slot = Slot("stated", kind, attribute.name, attribute.kind, attribute.inherited, default)
        assumed = None if default is None else Assumed(attribute.name, default)
        return Expr("load", attribute.type, data=cursor.frame.address(slot), assumed=assumed)

    def _implied(self, cursor: Cursor, source: Derivation, attribute: Attribute | None, default: object) -> Expr:
        """A fact of the common layer, which stands in for the attribute wherever that is read."""
        fact = source.fact
        step = self.context.variant(source, self._reader(cursor) if fact.varies else source.kind, default)
        assumed = None if default is None else Assumed(fact.key, default)
        return Expr("load", (attribute or fact).type, data=cursor.frame.address(step.slot), assumed=assumed)

    def value(self, cursor: Cursor, name: str) -> Expr:
        kind = self.kinds[cursor.kind]
        if name == "id":
            return Expr("load", TEXT, data=cursor.frame.address(Slot("id", cursor.kind)))
        attribute = kind.attributes.get(name)
        home = next((other for other in kind.lineage if other in self.context.homes(name)), None)
        # A fact that is derived further up does not hide the element's own attribute of that name.
        if home is None or (attribute and self.kinds[home].attributes.get(name) is not attribute):
            default = attribute.default if attribute and name not in self.asked else None
            # For a pack of edition 1 the layer only fills gaps. Replacing a default could turn its verdicts.
            keeps_default = default is not None and self.context.norm.vocabulary == FIRST_EDITION
            if not keeps_default and (source := self.context.implied(cursor.kind, name)):
                return self._implied(cursor, source, attribute, default)
            if attribute is None:
                raise self.unknown(cursor.kind, name)
            return self._stated(cursor, attribute, default)
        derivation = self.context.derivation(name, home, home)
        if derivation.fact.varies:
            derivation = self.context.derivation(name, home, self._reader(cursor))
        self.reads.add(name)
        fact = derivation.fact
        return Expr("load", fact.type, data=cursor.frame.address(derivation.slot), dashed=fact.may_forbid)

    def as_stated(self, cursor: Cursor, name: str) -> Expr:
        """The attribute as the file gives it, with no default and nothing that follows from other facts."""
        attribute = self.kinds[cursor.kind].attributes.get(name)
        if attribute is None:
            raise ExpressionError(f"stated() needs an attribute of a {cursor.kind}, and {name!r} is none")
        return self._stated(cursor, attribute, None)

    def is_stated(self, cursor: Cursor, name: str) -> Expr:
        """To a norm, a fact that follows from others is as good as stated. A pack of edition 1 means the file alone."""
        norm = self.context.norm
        attribute = self.kinds[cursor.kind].attributes.get(name)
        source = (
            attribute
            and not norm.is_common
            and norm.vocabulary > FIRST_EDITION
            and self.context.implied(cursor.kind, name)
        )
        load = self._implied(cursor, source, attribute, None) if source else self.as_stated(cursor, name)
        return Expr("stated", BOOLEAN, data=load.data)

    def is_restated(self, cursor: Cursor, name: str) -> Expr:
        """Whether the element gives an inherited attribute itself, rather than taking it from above."""
        attribute = self.kinds[cursor.kind].attributes.get(name)
        if attribute is None or not attribute.inherited:
            raise ExpressionError(f"restated() needs an inherited attribute of a {cursor.kind}, and {name!r} is none")
        slot = Slot("stated", cursor.kind, name, attribute.kind, False, None)
        return Expr("stated", BOOLEAN, data=cursor.frame.address(slot))

    def members(self, cursor: Cursor, name: str) -> Slot | None:
        """The slot of the set that `name` stands for, if it stands for one."""
        link = self.kinds[cursor.kind].attributes.get(name)
        if link and link.type.to:
            return Slot("members", cursor.kind, name, link.type.to, link.inherited)
        member = None if link else self.context.vocabulary.lists_under(cursor.kind).get(name)
        return Slot("members", cursor.kind, "", member) if member else None

    def unknown(self, kind: str, name: str) -> UnknownNameError:
        message = f"a {kind} has no attribute or derived fact {name!r}"
        for above in self.kinds[kind].lineage[1:]:
            if name in self.kinds[above].attributes or name in self.kinds[above].lists:
                return UnknownNameError(f"{message}; did you mean '{above}.{name}'?")
        if name in self.context.vocabulary.lists_under(kind):
            return UnknownNameError(f"{name!r} is a set: use it in count(...) or after `for ... in`")
        if homes := self.context.homes(name):
            return UnknownNameError(f"{message}: it is derived for {', '.join(homes)}")
        known = [*self.kinds[kind].attributes, *self.context.derived_names(), *self.context.norm.tables]
        error = UnknownNameError(message + suggest(name, known))
        error.name = name
        return error


def item_of(frame: Frame, items: ValueType) -> Expr:
    """The loop variable of a generator over a list."""
    return Expr("item", items._replace(rank=items.rank - 1), data=frame.depth)
