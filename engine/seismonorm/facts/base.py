"""Elements and the tree that they form."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from seismonorm.errors import Place
from seismonorm.knowledge.types import Text
from seismonorm.knowledge.vocabulary import ROOT, Kind, Vocabulary
from seismonorm.storage.document import place_of

# In `complete`: every list at or below the element.
ALL_LISTS = "all"
_NO_CHILDREN: dict[str, list["Element"]] = {}


class Element:
    __slots__ = ("children", "complete", "id", "index", "kind", "parent", "record", "values")

    def __init__(self, id: str, kind: Kind, parent: "Element | None", index: int, record: object) -> None:
        self.id = id
        self.kind = kind
        self.parent = parent
        # Its position among all elements of its kind.
        self.index = index
        # The mapping that it was read from, which knows the place of each value.
        self.record = record
        # Stated attributes in SI units, derived facts under `norm.name`, and name, note, global_id and outline.
        self.values: dict[str, Any] = {}
        self.children = _NO_CHILDREN
        # The lists that are known to be whole, here and below.
        self.complete: frozenset[str] = parent.complete if parent else frozenset()

    def __repr__(self) -> str:
        return f"<{self.kind.name} {self.id}>"

    def adopt(self, child: "Element") -> None:
        if self.children is _NO_CHILDREN:
            self.children = {}
        self.children.setdefault(child.kind.name, []).append(child)

    def lineage(self) -> Iterator["Element"]:
        """This element, then its ancestors."""
        element: Element | None = self
        while element:
            yield element
            element = element.parent

    def ancestor(self, kind: str) -> "Element":
        """This element or the one above it that has the kind."""
        element = self
        while element.kind.name != kind:
            assert element.parent, f"{self} is under no {kind}"
            element = element.parent
        return element

    def holder(self, name: str, inherited: bool) -> "Element | None":
        """The element that states `name` for this one."""
        element: Element | None = self
        while element and name not in element.values:
            element = element.parent if inherited else None
        return element

    def number(self, name: str) -> float | None:
        """A size that the element states exactly, and not as a range."""
        value = self.values.get(name)
        return value if isinstance(value, float) else None

    def descendants(self, kind: Kind) -> list["Element"]:
        found = [self]
        for step in reversed(kind.lineage[: kind.lineage.index(self.kind.name)]):
            found = [child for element in found for child in element.children.get(step, ())]
        return found

    def place(self, name: str = "") -> Place:
        record = self.record
        written = name if isinstance(record, dict) and name in record else name.rpartition(".")[2]
        return place_of(record, written)


class Axis(NamedTuple):
    """A grid line, in the metres of the outlines. It helps to find an element, and no rule reads it."""

    label: str
    start: tuple[float, float]
    end: tuple[float, float]
    # The id of its building, since each has its own origin. Empty if it serves them all.
    building: str = ""


class Origin(NamedTuple):
    """Where a building's outlines and elevations lie in the model that they come from. No rule reads it."""

    at: tuple[float, float, float]
    # Of the outlines' x axis, anticlockwise, in degrees.
    turn: float


@dataclass(eq=False)
class FactBase:
    vocabulary: Vocabulary
    file: str = ""
    name: str = ""
    # In the order of the file.
    by_kind: dict[str, list[Element]] = field(default_factory=dict)
    by_id: dict[str, Element] = field(default_factory=dict)
    # Which names are stated on at least one element of each kind.
    stated: dict[str, set[str]] = field(default_factory=dict)
    # What a drawing's reader inferred, and what it could not measure.
    assumptions: list[Text] = field(default_factory=list)
    warnings: list[Text] = field(default_factory=list)
    # The facts and lists that were asked for and answered "not provided". They stay missing, and are not asked again.
    not_provided: list[tuple[Element, str]] = field(default_factory=list)
    axes: list[Axis] = field(default_factory=list)
    # By the id of the building.
    origins: dict[str, Origin] = field(default_factory=dict)

    @property
    def site(self) -> Element:
        return self.by_kind[ROOT][0]

    def open_lists(self, owner: Element, member: str) -> Iterator[tuple[Element, Kind]]:
        """The topmost lists between `owner` and its descendants of a kind that may lack members."""
        lineage = self.vocabulary.kinds[member].lineage
        step = self.vocabulary.kinds[lineage[lineage.index(owner.kind.name) - 1]]
        if ALL_LISTS in owner.complete:
            return
        if step.list_name not in owner.complete:
            yield owner, step
        elif step.name != member:
            for child in owner.children.get(step.name, ()):
                yield from self.open_lists(child, member)

    def is_open(self, owner: Element, member: str) -> bool:
        return next(self.open_lists(owner, member), None) is not None
