"""How an outcome was reached, down to the table cell and the line of each stated fact. Built on demand."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from seismonorm.errors import Place
from seismonorm.facts.base import Element
from seismonorm.inference.evaluation.closures import CellRead, Log
from seismonorm.inference.outcomes import Derived, evaluator
from seismonorm.inference.run import Located, Run
from seismonorm.inference.values import Members, Unknown
from seismonorm.knowledge.model import Rule, Table
from seismonorm.knowledge.program import Derivation, Step
from seismonorm.knowledge.types import TEXT, Text, ValueType


@dataclass(eq=False)
class TraceNode:
    # stated, default, missing, derived, table or set.
    source: str
    # The attribute, derived fact, table or list.
    name: str
    label: Text
    element: Element
    # None while it is unknown. For a set: the number of members entered.
    value: Any
    type: ValueType
    # Where a stated value, a rule or a table stands.
    place: Place = field(default_factory=Place)
    rule: Rule | None = None
    table: Table | None = None
    # The headings that lead to a table's cell.
    keys: tuple[str, ...] = ()
    key_types: tuple[ValueType, ...] = ()
    # For a set: whether the file may lack some of its members.
    is_open: bool = False
    # For a stated fact that the rules derive otherwise: the derived value.
    conflict: Any = None
    # For an unknown value: the range or the few values that it is known to lie in.
    bounds: Unknown | None = None
    children: list["TraceNode"] = field(default_factory=list)

    def walk(self) -> Iterator["TraceNode"]:
        yield self
        for child in self.children:
            yield from child.walk()


def _known(value: Any) -> Any:
    return None if isinstance(value, Unknown) else value


def reads_of(step: Step, outcome: Any) -> Log:
    """What the step read to reach the outcome, in order and without repeats."""
    log: Log = []
    evaluator(step)(outcome.inputs, log)
    return list({(e.table, e.keys) if isinstance(e, CellRead) else e: e for e in log}.values())


class Tracer:
    def __init__(self, run: Run) -> None:
        self.run = run
        self._derived: dict[tuple[Step, Element], TraceNode] = {}

    def inputs(self, step: Step, element: Element) -> list[TraceNode]:
        """The facts and table cells that the step used on the element."""
        return self.nodes(step, element, reads_of(step, self.run.outcome(step, element)))

    def nodes(self, step: Step, element: Element, log: Log) -> list[TraceNode]:
        outcome = self.run.outcome(step, element)
        nodes: dict[object, TraceNode] = {}
        for entry in log:
            if isinstance(entry, CellRead):
                table, value = entry.table, _known(entry.value)
                node = TraceNode("table", table.name, table.title, element, value, entry.expr.type, table.place)
                node.table, node.keys = table, entry.keys
                node.key_types = tuple(key.type for key in entry.expr.args[: len(entry.keys)])
            else:
                place = self.run.locate(step.slots, outcome.inputs, element, entry)
                if place.slot.source == "id":
                    continue
                node = self._node(place)
            nodes.setdefault((node.element, node.name, node.keys), node)
        return list(nodes.values())

    def _node(self, place: Located) -> TraceNode:
        element, slot = place.element, place.slot
        if slot.source == "derived":
            return self.derived(self.run.program.derivations[slot], element)
        if slot.source == "members" and not slot.name:
            kind = self.run.facts.vocabulary.kinds[slot.home]
            members: Members = place.value
            count, where = len(members.rows), element.place(kind.list_name)
            return TraceNode("set", kind.list_name, kind.label, element, count, TEXT, where, is_open=members.is_open)
        attribute = element.kind.attributes[slot.name]
        if holder := element.holder(slot.name, slot.inherited):
            value, where = holder.values[slot.name], holder.place(slot.name)
            node = TraceNode("stated", slot.name, attribute.label, holder, _known(value), attribute.type, where)
            node.bounds = value if node.value is None else None
            return node
        source = "missing" if slot.default is None else "default"
        return TraceNode(
            source, slot.name, attribute.label, element.ancestor(attribute.kind), slot.default, attribute.type
        )

    def derived(self, step: Any, element: Element) -> TraceNode:
        """The node of a derived fact, with all that it rests on below it."""
        if (step, element) not in self._derived:
            self._derived[step, element] = self._derive(step, element)
        return self._derived[step, element]

    def _derive(self, step: Derivation, element: Element) -> TraceNode:
        outcome: Derived = self.run.outcome(step, element)
        fact, value, own = step.fact, outcome.value, step.slots[0]
        is_implied = fact.is_common and fact.attribute is not None
        if is_implied and (outcome.branch < 0 or value is outcome.inputs[0]):
            # Nothing follows that the file does not say, so it reads as the plain attribute.
            return self._node(Located(element, own._replace(default=step.default), value))
        node = TraceNode("derived", fact.name, fact.label, element, _known(value), fact.type)
        node.bounds = value if node.value is None and (value.is_bounded or value.options) else None
        if outcome.branch >= 0:
            node.rule = rule = step.branches[outcome.branch].rule
            node.place = rule.place
        holder = element.holder(fact.key, own.inherited)
        if holder and is_implied:
            node.children = self.nodes(step, element, [(0,), *reads_of(step, outcome)])
            return node
        if holder:
            node.source, node.element, node.place = "stated", holder, holder.place(fact.key)
            node.conflict = outcome.computed if outcome.conflicts else None
            node.rule = node.rule if outcome.conflicts else None
        elif outcome.branch < 0:
            node.source = "missing" if node.value is None else "default"
        if not holder or outcome.conflicts:
            node.children = self.inputs(step, element)
        return node
