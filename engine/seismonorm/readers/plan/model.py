"""What a reader finds in a drawing, in the drawing's own axes and in metres."""

from dataclasses import dataclass, field
from typing import Any

from shapely import Polygon

from seismonorm.readers.plan.band import Band, Point, Span


@dataclass(eq=False, kw_only=True)
class Element:
    key: str  # What the id is made from: it must survive a revision of the drawing.
    name: str = ""
    global_id: str = ""
    outline: Polygon | None = None
    sizes: dict[str, float] = field(default_factory=dict)
    facts: dict[str, Any] = field(
        default_factory=dict
    )  # As a building file states them. They win over what is measured.
    id: str = ""


@dataclass(eq=False, kw_only=True)
class Opening(Element):
    span: Span  # Along its wall's band.
    heights: Span | None = None  # Of its sill and head.
    at_cut: bool = True  # Whether the plan's cutting plane passes through it.
    window: bool = False


@dataclass(eq=False, kw_only=True)
class Pier(Element):
    corner: bool | None  # None if it rests on a wall that may not be exterior.
    beside: list[Opening]
    doubt: float = 0.0  # How much narrower it may be, since the core of the wall at its end is not known.


@dataclass(eq=False, kw_only=True)
class Member(Element):
    """An element of any other kind in the vocabulary: a column, beam, slab, lintel, stair, foundation..."""

    kind: str
    heights: Span | None = None
    members: list["Member"] = field(default_factory=list)  # Its own children, such as a foundation's steps.
    spans: Opening | None = None
    ties: bool = False  # Whether it joins the walls and columns that it touches into one block.


@dataclass(eq=False, kw_only=True)
class Wall(Element):
    band: Band  # For a curved wall: its chord, with the true thickness.
    curve_length: float | None = None
    heights: Span | None = None
    mean_top: float | None = None
    reach: Span | None = None  # The stretch that the cutting plane meets, when that is not the whole.
    cut: bool = True  # False for a wall that lies wholly below or above the cutting plane.
    in_storey: bool = True  # False for foundation walls, parapets and fences, which shape no plan.
    low: bool = False  # It stops well short of the floor above, so it carries and braces nothing.
    leaf: bool = False  # A thin layer against another wall.
    doubts: list[Span] = field(default_factory=list)  # Stretches that may be openings.
    said_bearing: bool | None = None
    said_exterior: bool | None = None
    light: bool = False  # Its name, layer or material is that of a partition or a cladding.
    concrete: bool = False
    infill: bool = False  # Its material is that of a filling in a concrete structure.
    # The least and the most that is no structural core, behind its right face and behind its left.
    coats: tuple[Span, Span] = ((0.0, 0.0), (0.0, 0.0))
    bearing: bool = False
    exterior: bool = False
    unsure: tuple[str, ...] = ()  # Those of `exterior` and `load_bearing` that rest on a doubtful outline.
    openings: list[Opening] = field(default_factory=list)
    piers: list[Pier] = field(default_factory=list)
    members: list[Member] = field(default_factory=list)
    complete: bool = True  # Whether all of its openings are known.

    @property
    def length(self) -> float:
        return self.curve_length or self.band.length

    @property
    def solid(self) -> Span:
        return self.reach or (0.0, self.band.length)

    @property
    def straight(self) -> bool:
        return self.curve_length is None

    @property
    def structural(self) -> bool:
        stands = self.exterior and not self.light and not self.leaf
        return self.bearing or bool(self.facts.get("self_bearing")) or stands

    @property
    def auxiliary(self) -> bool:
        return (self.leaf or not self.in_storey) and not self.bearing

    def shape(self) -> Polygon:
        if self.outline is None:
            self.outline = self.band.polygon()
        return self.outline

    def shape_of(self, opening: Opening) -> Polygon:
        return opening.outline or self.band.polygon(opening.span)


@dataclass(frozen=True)
class Dimension:
    start: Point
    end: Point
    stated: float


@dataclass(eq=False, kw_only=True)
class Storey(Element):
    elevation: float | None = None
    height: float | None = None
    basement: bool = False
    walls: list[Wall] = field(default_factory=list)
    members: list[Member] = field(default_factory=list)
    symbols: list[Polygon] = field(default_factory=list)  # Doors and windows that no wall holds.
    complete: bool = True  # Whether all of its walls are known.
    openings_known: bool = True
    unread: Polygon | None = None  # The hull of the lines that make no wall, if there are many.
    disputed: list[Dimension] = field(default_factory=list)  # Those that state other than what is drawn.
    repeats: str = ""  # The key of the storey whose plan it shares.
    aligned: bool = True  # Whether it is known where it lies over the other storeys.
    on_sheet: tuple[float, float, float] = (1.0, 0.0, 0.0)  # The scale and shift that brought it from its sheet.
    envelope: Polygon | None = None
    closed: bool = False
    rooms: Polygon | None = None  # What the walls of a plan that is not closed do enclose.

    def plan_walls(self) -> list[Wall]:
        return [wall for wall in self.walls if wall.in_storey]

    def columns(self) -> list[Member]:
        return [member for member in self.members if member.kind == "column" and member.outline is not None]


@dataclass(frozen=True)
class GridAxis:
    label: str
    start: Point
    end: Point


@dataclass(eq=False, kw_only=True)
class Building(Element):
    storeys: list[Storey]  # From the lowest up.
    ground: float | None = None  # None when it is not known.
    blocks: list[list[Storey]] = field(default_factory=list)  # Given only where each block has floor levels of its own.
    storeys_only: bool = False  # Whether to leave out what its plans show together, for a quick first answer.
    outlines: list[Polygon] = field(default_factory=list)  # Of those blocks, where drawn seams give them.
    complete: bool = True  # Whether all of its storeys are known.
    # Stairs, roofs, foundations, parapets and the like. Each goes to the compartment that its outline lies in.
    # One of the kind "compartment" only gives its facts to that compartment, or with no outline to them all.
    members: list[Member] = field(default_factory=list)
    axes: list[GridAxis] = field(default_factory=list)
    frame: tuple[float, float, float] = (0.0, 0.0, 0.0)  # Once written: the turn and the corner of its outlines.
    zero: float = 0.0  # The height in the model that elevations are measured from.
    ground_doubt: float = 0.0  # How much lower than `ground` the true ground may lie; infinite if nothing bounds it.
