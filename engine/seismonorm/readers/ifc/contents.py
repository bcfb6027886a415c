"""Sorts the elements of a model into what each of its buildings holds."""

from collections import Counter
from dataclasses import dataclass, field

import numpy as np

from seismonorm.readers.ifc import names
from seismonorm.readers.ifc.context import Context
from seismonorm.readers.ifc.meshes import bodies_of
from seismonorm.readers.ifc.pieces import Piece, named_kind, read_pieces
from seismonorm.readers.ifc.source import Entity, ancestor, label, parts_of, text, wholes
from seismonorm.readers.ifc.walls import Solid, read_wall, without_copies
from seismonorm.readers.plan import words
from seismonorm.readers.plan.files import progress

_KINDS = {
    "IfcWall": "wall",
    "IfcColumn": "column",
    "IfcBeam": "beam",
    "IfcSlab": "slab",
    "IfcFooting": "footing",
    "IfcPile": "pile",
    "IfcMember": "member",
}
_FITTINGS = ("IfcRailing", "IfcCurtainWall", "IfcDoor", "IfcWindow", "IfcStair", "IfcRamp", "IfcFurnishingElement")
_GONE = ("DEMOLISH", "DEMOLISHED", "TEMPORARY")


@dataclass
class Contents:
    """What one IfcBuilding holds."""

    solids: list[Solid] = field(default_factory=list)
    pieces: list[Piece] = field(default_factory=list)
    fillings: list[Entity] = field(default_factory=list)
    curtains: list[Entity] = field(default_factory=list)
    stairs: list[Entity] = field(default_factory=list)
    roofs: list[Entity] = field(default_factory=list)
    framing: set[str] = field(default_factory=set)  # "trusses" and "rafters", where it has parts of them.
    bars: list[Entity] = field(default_factory=list)
    grids: list[Entity] = field(default_factory=list)
    complete: bool = True

    def of_kind(self, *kinds: str) -> list[Piece]:
        return [piece for piece in self.pieces if piece.kind in kinds]


def collect(context: Context) -> dict[Entity, Contents]:
    model = context.model
    entities: list[Entity] = list(model.by_type("IfcBuilding"))
    found = {entity: Contents() for entity in entities or [None]}
    with_levels = [ancestor(level, "IfcBuilding") for level in model.by_type("IfcBuildingStorey")]
    first = next(iter(with_levels), None) or next(iter(found))

    def home(element: Entity) -> Contents:
        return found[first if len(found) == 1 else ancestor(element, "IfcBuilding") or first]

    work = [(element, kind) for name, kind in _KINDS.items() for element in model.by_type(name)]
    for element, kind in progress(work, "Measuring"):
        _sort(element, kind, home(element), context)
    for element in [*model.by_type("IfcDoor"), *model.by_type("IfcWindow")]:
        context.read(element, "opening")
        if not element.FillsVoids and not wholes(element):
            home(element).fillings.append(element)
    for element in model.by_type("IfcOpeningElement"):
        hosts = [relation.RelatingBuildingElement for relation in element.VoidsElements or ()]
        if any(host and any(item.is_a("IfcWall") for item in [host, *wholes(host)]) for host in hosts):
            context.read(element, "opening")
        else:
            context.passed(element, "other_holes")
    for element in model.by_type("IfcBuildingElementProxy"):
        # It may be a wall lamp as well as a wall, so it is not measured.
        if words.WALL.match(text(element)):
            context.notes.add("generic_walls", label(element))
            home(element).complete = False
        elif names.MEMBER.match(text(element)):
            context.notes.add("generic_members", label(element))
        context.passed(element, "generic")
    for element in model.by_type("IfcCurtainWall"):
        context.notes.add("not_read", label(element))
        context.read(element, "opening")
        home(element).curtains.append(element)
        home(element).complete = False
    lists = {"IfcStair": "stairs", "IfcStairFlight": "stairs", "IfcRoof": "roofs", "IfcGrid": "grids"}
    for name, target in {**lists, "IfcReinforcingBar": "bars", "IfcReinforcingMesh": "bars"}.items():
        for element in model.by_type(name):
            if target in ("bars", "grids") or not any(whole.is_a() in lists for whole in wholes(element)):
                getattr(home(element), target).append(element)
    for contents in found.values():
        contents.solids = without_copies(contents.solids, context)
        contents.pieces = _without_copies(contents.pieces, context)
    return found


def _sort(element: Entity, kind: str, contents: Contents, context: Context) -> None:
    properties, above = context.properties, wholes(element)
    said, predefined = properties.names(element), properties.predefined(element)
    if str(properties.common(element, kind, "Status")).upper() in _GONE:
        return context.passed(element, "demolished")
    if kind != "wall" and (
        any(whole.is_a(name) for whole in above for name in _FITTINGS) or names.RAILING.search(said)
    ):
        return None
    # A wall made of layers or studs is read whole. One made of walls is read as those, like any other member.
    alike = [part for part in parts_of(element) if _kind_of(part) == kind and (bodies_of(part) or parts_of(part))]
    others = [part for part in parts_of(element) if part not in alike and _kind_of(part)]
    if alike and not others:
        return context.read(element, "whole")
    if any(
        _kind_of(whole) == kind and any(_kind_of(part) not in (kind, None) for part in parts_of(whole))
        for whole in above
    ):
        return None
    if kind != "wall" and any(whole.is_a("IfcWall") and not whole.Representation for whole in above):
        return None
    trusses = [whole for whole in above if properties.predefined(whole) == "TRUSS" or names.TRUSS.search(text(whole))]
    if kind in ("column", "beam", "member") and (trusses or (names.TRUSS.search(said) and kind == "member")):
        contents.framing.add("trusses")
        return context.read(element, "truss")
    if kind == "beam" and names.TRUSS.match(text(element)):
        contents.framing.add("trusses")  # A whole truss as one beam.
    if kind == "member":
        if predefined == "RAFTER" or names.RAFTER.search(said):
            contents.framing.add("rafters")
            return context.read(element, "roof")
        if predefined != "BRACE" and not names.BRACE.search(said):
            return None
        kind = "brace"
    named = named_kind(element, context) if kind in ("wall", "beam", "slab") else None
    if kind == "wall" or (kind == "beam" and not named and words.WALL.match(text(element))):
        solids = read_wall(element, context, kind == "wall")
        contents.complete &= bool(solids) or kind != "wall"
        if solids and (not named or any(solid.body.heights[1] - solid.body.heights[0] > 1.0 for solid in solids)):
            contents.solids += solids
            return context.read(element, "wall")
        if kind == "wall" and not named:
            return context.passed(element, "no_geometry")
    elif kind == "slab" and not named and predefined == "LANDING":
        return context.read(element, "stair")
    elif kind in ("column", "beam") and names.PILE.search(said):
        kind = "pile"
    elif kind == "slab" and not named and predefined == "BASESLAB":
        kind = "footing"
    pieces = read_pieces(element, named or kind, context)
    if any(whole.is_a("IfcRoof") for whole in above):
        for piece in pieces:
            if piece.kind == "slab" and piece.material != "reinforced_concrete":
                piece.member.kind, piece.member.ties = "roof", False
    contents.pieces += pieces
    return None


def _kind_of(element: Entity) -> str | None:
    return next((kind for name, kind in _KINDS.items() if element.is_a(name)), None)


def _without_copies(pieces: list[Piece], context: Context) -> list[Piece]:
    kept: dict[tuple[object, ...], Piece] = {}
    for piece in pieces:
        rise = piece.prism.axes[0] * np.sign(piece.prism.axes[0, 2]) if piece.prism else ()
        sizes = (*piece.outline.bounds, piece.outline.area, *piece.outline.centroid.coords[0], *piece.heights, *rise)
        turn = round(float(piece.prism.axes[0, 0] * piece.prism.axes[0, 1]), 2) if piece.prism else 0
        if kept.setdefault((piece.kind, piece.material, turn, *(round(size, 3) for size in sizes)), piece) is not piece:
            context.notes.add("copied_members", label(piece.element))
            context.passed(piece.element, "copy")
    return list(kept.values())


def repeated_ids(context: Context) -> list[str]:
    """The GlobalIds that several elements share."""
    counts = Counter(text(element, "GlobalId") for element in context.model.by_type("IfcProduct"))
    return [global_id for global_id, count in counts.items() if count > 1]
