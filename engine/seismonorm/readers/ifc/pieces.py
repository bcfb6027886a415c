"""Measures a column, beam, slab or footing, and tells by its shape what it is, whatever its class."""

from dataclasses import dataclass, field

import numpy as np
from shapely import Polygon

from seismonorm.readers.ifc import names
from seismonorm.readers.ifc.context import Context
from seismonorm.readers.ifc.makeup import Makeup, written
from seismonorm.readers.ifc.meshes import footprint, heights, hull, normals, solids
from seismonorm.readers.ifc.sections import Prism, sides, straight_member
from seismonorm.readers.ifc.source import Entity, label, text
from seismonorm.readers.plan import words
from seismonorm.readers.plan.axes import Array
from seismonorm.readers.plan.band import Band, Span
from seismonorm.readers.plan.model import Member

SHORTEST_BEAM = 0.8
SHORTEST_COLUMN = 1.8  # A lower one is a post, unless it is as stout as a pier.
STOUT = 0.2
SLIMMEST = 0.05  # The larger side of a section. Anything less is a rod, a tie or a trim.
THINNEST = 0.022  # The smaller side. Anything less is a plate or a board on edge.
SHEET = 0.003  # Steel that is thinner on average is decking, a gutter or a light purlin.
PITCHED = 1.0  # A slab that rises so far is a roof, not a floor.


@dataclass(eq=False)
class Piece:
    """A measured member, before it is given to a storey or a wall."""

    element: Entity
    member: Member
    heights: Span
    makeup: Makeup
    prism: Prism | None = None
    clear: list[Span] = field(default_factory=list)  # Between joints: along a beam's prism, or a column's heights.
    secondary: bool = False  # Both its ends rest on beams or walls, and it meets no column.
    on_columns: int = 0  # How many of a beam's supports are columns.

    @property
    def kind(self) -> str:
        return self.member.kind

    @property
    def outline(self) -> Polygon:
        return self.member.outline

    @property
    def material(self) -> str | None:
        return self.makeup.core.material


def named_kind(element: Entity, context: Context) -> str | None:
    """Belts and lintels are modelled as beams, walls or slabs, and told by name."""
    said = context.properties.names(element)
    if context.properties.predefined(element) == "LINTEL" or words.LINTEL.search(said):
        return "lintel"
    return "belt" if words.BELT.search(said) and not names.TRUSS.search(said) else None


def read_pieces(element: Entity, kind: str, context: Context) -> list[Piece]:
    """`kind` is what its class or name says. What is no member is entered in the account."""
    triangles = context.mesher.triangles(element)
    if triangles is None:
        context.notes.add("no_geometry", label(element))
        context.passed(element, "no_geometry")
        return []
    context.passed(element, "small_part")
    extents = triangles.max(axis=(0, 1)) - triangles.min(axis=(0, 1))
    if extents.max() < 0.45 or extents.min() < 0.005:
        return []
    # A row of columns or joists may be one element.
    apart = (
        solids(triangles)
        if kind in ("column", "beam", "pile") and extents[:2].min() + 0.1 * extents[:2].max() > 0.5
        else [triangles]
    )
    found = [piece for solid in apart if (piece := _piece(element, kind, solid, context))]
    for number, piece in enumerate(sorted(found, key=lambda piece: np.round(piece.outline.bounds, 2).tolist())):
        piece.member.key += f"#{number}" if number else ""
    return found


def _piece(element: Entity, kind: str, triangles: Array, context: Context) -> Piece | None:
    outline, span = hull(triangles), heights(triangles)
    (short, long, along), height = sides(outline), span[1] - span[0]
    if short < THINNEST or (height < THINNEST and kind != "slab"):
        return None
    global_id = text(element, "GlobalId")
    member = Member(kind=kind, key=global_id, global_id=global_id, name=text(element), outline=outline, heights=span)
    piece = Piece(element, member, span, context.makeup(element))
    if kind == "beam" and height > max(SHORTEST_COLUMN, 3 * long):
        # Some programs export all that is extruded as a beam.
        if piece.material is None or short < 0.1:
            return None
        member.kind = "column"
    if member.kind == "column":
        kept = _column(piece, triangles, along)
    elif kind in ("beam", "belt", "lintel", "brace"):
        kept = _beam(piece, triangles, short, long, along)
    else:
        kept = short >= 0.25 or kind == "pile"
        if kept:
            _slab(piece, triangles)
    if not kept:
        return None
    member.ties = member.kind in ("column", "beam", "slab", "belt", "lintel")
    member.sizes = {name: size for name, size in member.sizes.items() if size >= 0.001}
    if piece.material and member.kind in ("column", "beam", "belt", "lintel"):
        member.facts["material"] = piece.material
    return piece


def _column(piece: Piece, triangles: Array, along: tuple[float, float]) -> bool:
    height = piece.heights[1] - piece.heights[0]
    prism = straight_member(triangles, True, along)
    if prism is None:
        return False
    short, long = sorted((prism.width, prism.depth))
    if long < SLIMMEST or height < (0.45 if short >= STOUT - 0.001 and piece.material != "steel" else SHORTEST_COLUMN):
        return False
    piece.prism, piece.member.sizes = prism, {"width": short, "depth": long, "height": height}
    if prism.round:
        piece.member.facts["circular"] = True
        piece.member.sizes |= {"width": long}  # The facets of a mesh lie inside the circle.
    elif prism.slope > 0.999 and piece.outline.area > 1.05 * short * long:
        x, y, _ = (prism.origin - prism.axes[1] * prism.width / 2).tolist()
        ux, uy, _ = prism.axes[1].tolist()
        piece.member.outline = Band(x, y, ux, uy, prism.width, prism.depth).polygon()
    return True


def _beam(piece: Piece, triangles: Array, short: float, long: float, along: tuple[float, float]) -> bool:
    member, height = piece.member, piece.heights[1] - piece.heights[0]
    plain = member.kind in ("beam", "brace")
    if plain and (long < SHORTEST_BEAM or (piece.material == "steel" and _mean_thickness(triangles) < SHEET)):
        return False
    if short > 0.45 and (outline := footprint(triangles)).area < 0.7 * short * long:
        member.outline, member.sizes = outline, {"depth": height}  # Bent in plan.
        return True
    prism = piece.prism = straight_member(triangles, False, along)
    if prism is None or (
        plain and (max(prism.width, prism.depth) < SLIMMEST or min(prism.width, prism.depth) < THINNEST)
    ):
        return False
    if (
        plain
        and piece.material == "reinforced_concrete"
        and min(prism.width, prism.depth) < 0.075
        and prism.width < 0.9
    ):
        return False  # A fitting that is cast in, and was given the material round it.
    if member.kind == "beam" and prism.width >= max(0.9, 2.5 * prism.depth) and piece.material != "steel":
        member.kind = "slab"  # A plank.
        if piece.material == "reinforced_concrete" and not piece.makeup.core.making and prism.width <= 3.2:
            piece.makeup = piece.makeup._replace(core=piece.makeup.core._replace(making="precast"))
        _slab(piece, triangles)
    else:
        member.sizes = {"width": prism.width, "depth": prism.depth, "span": long}
    return True


def _slab(piece: Piece, triangles: Array) -> None:
    member = piece.member
    outline = member.outline = footprint(triangles) if len(triangles) > 12 else piece.outline
    overall, rise = _plate_thickness(triangles, outline), piece.heights[1] - piece.heights[0]
    if member.kind == "slab" and rise > PITCHED and rise > 1.5 * overall:
        member.kind = "roof"
    elif member.kind == "slab":
        low, high = piece.makeup.core_size(overall)
        member.sizes = {"thickness": high}
        if high - low >= 0.001:
            member.facts["thickness"] = written((low, high))


def _mean_thickness(triangles: Array) -> float:
    faces = normals(triangles)
    volume = abs(float((faces * (triangles[:, 0] - triangles[0, 0])).sum())) / 3
    return 2 * volume / float(np.linalg.norm(faces, axis=1).sum())


def _plate_thickness(triangles: Array, outline: Polygon) -> float:
    """Between the large parallel faces, so that ribs do not count; for any other shape, volume over area."""
    faces = normals(triangles)
    areas = np.linalg.norm(faces, axis=1)
    largest = int(np.argmax(np.abs(faces[:, 2])))
    levels = (triangles - triangles[0, 0]) @ (faces[largest] / max(float(areas[largest]), 1e-12))
    flat = np.ptp(levels, axis=1) < 0.001
    planes, which = np.unique(np.round(levels[flat, 0], 4), return_inverse=True)
    large = planes[np.bincount(which, np.abs(faces[flat, 2])) > 0.4 * outline.area] if len(planes) else planes
    if len(large) > 1:
        return float(np.ptp(large))
    rises = triangles[..., 2].mean(axis=1) - triangles[..., 2].min()
    return abs(float((faces[:, 2] * rises).sum())) / max(float(outline.area), 1e-6)
