"""Columns, beams and slabs, and the beams that are a wall's belts or lintels."""

import math
from dataclasses import dataclass, replace

import numpy as np
import shapely
from shapely import Polygon

from seismonorm.readers.ifc.meshes import Mesher, footprint, heights, hull, normals
from seismonorm.readers.ifc.properties import Properties
from seismonorm.readers.ifc.source import Entity, label, text
from seismonorm.readers.ifc.walls import ranges
from seismonorm.readers.plan import words
from seismonorm.readers.plan.axes import Array
from seismonorm.readers.plan.band import Span, overlap
from seismonorm.readers.plan.model import Member, Storey, Wall
from seismonorm.readers.plan.notes import Notes

THINNEST_SLAB = 0.06  # Anything thinner is a floor finish.
LONGEST_BEARING = 0.8  # A beam that runs further past an opening is not its lintel.


_MATERIALS = {"belt": ("reinforced_concrete", "timber"), "lintel": ("reinforced_concrete", "timber", "steel")}


@dataclass(eq=False)
class Piece:
    """A measured member, before it is given to a storey or a wall."""

    element: Entity
    member: Member
    heights: Span


def named_kind(element: Entity, properties: Properties) -> str | None:
    """Belts and lintels are modelled as beams, walls or slabs, and told by name."""
    names = f"{text(element)} {text(element, 'ObjectType')} {properties.type_name(element)}"
    if text(element, "PredefinedType") == "LINTEL" or words.LINTEL.search(names):
        return "lintel"
    return "belt" if words.BELT.search(names) else None


def read_member(element: Entity, kind: str, mesher: Mesher, properties: Properties, notes: Notes) -> Piece | None:
    triangles = mesher.triangles(element)
    outline = None if triangles is None else hull(triangles) if kind == "column" else footprint(triangles)
    if triangles is None or outline is None or outline.area < 1e-6:
        notes.add("no_geometry", label(element))
        return None
    low, high = heights(triangles)
    short, long = _sides(outline)
    if kind == "column":
        sizes = {"width": short, "depth": long, "height": high - low}
    elif kind == "slab":
        sizes = {"thickness": _vertical_size(triangles, outline)}
        if sizes["thickness"] < THINNEST_SLAB:
            return None
    elif outline.area > 0.7 * short * long:
        sizes = {"width": short, "depth": _beam_depth(triangles, long), "span": long}
    else:
        sizes = {"depth": high - low}  # Bent in plan.
    global_id = text(element, "GlobalId")
    member = Member(kind=kind, key=global_id, global_id=global_id, name=text(element), outline=outline, ties=True)
    member.sizes = {name: size for name, size in sizes.items() if size >= 0.001}
    if kind != "slab" and (material := words.material_of(" ".join(properties.materials(element)))):
        member.facts["material"] = material
    return Piece(element, member, (low, high))


def _sides(outline: Polygon) -> tuple[float, float]:
    box = shapely.get_coordinates(shapely.oriented_envelope(outline)).tolist()
    first, second = math.dist(box[0], box[1]), math.dist(box[1], box[2])
    return min(first, second), max(first, second)


def _vertical_size(triangles: Array, outline: Polygon) -> float:
    """Between the large level faces, so that ribs do not count; for a sloping slab, volume over area."""
    faces, levels = normals(triangles), triangles[..., 2]
    flat = np.ptp(levels, axis=1) < 0.001
    planes, which = np.unique(np.round(levels[flat, 0], 4), return_inverse=True)
    large = planes[np.bincount(which, np.abs(faces[flat, 2])) > 0.4 * outline.area] if len(planes) else planes
    if len(large) > 1:
        return float(np.ptp(large))
    return abs(float((faces[:, 2] * (levels.mean(axis=1) - levels.min())).sum())) / float(outline.area)


def _beam_depth(triangles: Array, span: float) -> float:
    """Across the beam, whatever its slope: the short side of its elevation."""
    points = triangles.reshape(-1, 3)
    low, high = heights(triangles)
    if ((points[:, 2] < low + 0.001) | (points[:, 2] > high - 0.001)).all() or high - low < 0.05 * span:
        return high - low
    plan = points[:, :2] - points[:, :2].mean(axis=0)
    along = plan @ np.linalg.eigh(plan.T @ plan)[1][:, -1]
    return _sides(shapely.convex_hull(shapely.linestrings(along, points[:, 2])))[0]


def place_members(pieces: list[Piece], storeys: list[Storey], properties: Properties, notes: Notes) -> None:
    """A column goes to each storey that it passes; a beam or slab to the storey that it covers."""
    spans = ranges(storeys)
    trees = [shapely.STRtree([wall.shape() for wall in storey.walls]) for storey in storeys]
    for piece in pieces:
        member, high = piece.member, piece.heights[1]
        if member.kind == "column":
            member.facts |= properties.facts(piece.element, "column")
            shares = [overlap(piece.heights, span) for span in spans]
            chosen = [index for index, share in enumerate(shares) if share >= 1.5] or [shares.index(max(shares))]
            for index in chosen:
                part = replace(member, key=member.key + (storeys[index].key if index != chosen[0] else ""))
                if len(chosen) > 1:
                    part.sizes = {**member.sizes, "height": shares[index]}
                storeys[index].members.append(part)
            continue
        covered = [index for index, span in enumerate(spans) if high > span[0] + 1.0]
        if not covered:
            continue  # Slabs and beams on the ground cover no storey.
        storey = storeys[covered[-1]]
        near = [storey.walls[index] for index in sorted(trees[covered[-1]].query(member.outline, "intersects"))]
        if member.kind == "slab" or not _in_walls(piece, near, properties, notes):
            member.kind = "slab" if member.kind == "slab" else "beam"
            member.facts |= properties.facts(piece.element, member.kind)
            storey.members.append(member)


def _in_walls(piece: Piece, walls: list[Wall], properties: Properties, notes: Notes) -> bool:
    """Gives a beam to the walls that it lies along, as their lintel or belt."""
    beam, (low, high), placed = piece.member, piece.heights, False
    assert beam.outline is not None
    for wall in walls:
        shared = beam.outline.intersection(wall.shape())
        if not wall.straight or not wall.in_storey or wall.heights is None or shared.area < 1e-4:
            continue
        along = [wall.band.local(point)[0] for point in shapely.get_coordinates(shared).tolist()]
        start, end = min(along), max(along)
        width = beam.sizes.get("width") or shared.area / (end - start)
        if end - start < 1.5 * max(width, wall.band.thickness):
            continue  # It crosses the wall or rests on it.
        section = {"width": width, "height": high - low}
        found = []
        if beam.kind != "belt":
            for opening in wall.openings:
                ends = (opening.span[0] - start, end - opening.span[1])
                above = opening.heights is not None and -0.15 <= low - opening.heights[1] <= 0.3
                if above and min(ends) >= -0.001 and (beam.kind == "lintel" or max(ends) <= LONGEST_BEARING):
                    # Measured to the beam's own ends, which may lie in the next wall.
                    own = [wall.band.local(point)[0] for point in shapely.get_coordinates(beam.outline).tolist()]
                    bearing = max(0.0, min(opening.span[0] - min(own), max(own) - opening.span[1]))
                    sizes = {**section, "bearing_length": bearing}
                    found.append(replace(beam, kind="lintel", key=beam.key + opening.key, sizes=sizes, spans=opening))
        concrete = beam.facts.get("material") == "reinforced_concrete"
        along_top = concrete and end - start >= 0.8 * wall.length and overlap((low, high), wall.heights) > -0.3
        along_top = along_top and high >= wall.heights[1] - 0.5
        if not found and beam.kind == "lintel":
            found.append(replace(beam, key=beam.key + wall.key, sizes=section))
        elif not found and (beam.kind == "belt" or along_top):
            found.append(replace(beam, kind="belt", key=beam.key + wall.key, sizes=section, outline=shared.convex_hull))
        for member in found:
            known = beam.facts.get("material") in _MATERIALS[member.kind]
            member.facts = (dict(beam.facts) if known else {}) | properties.facts(piece.element, member.kind)
            wall.members.append(member)
            placed = True
            if beam.kind == "beam":
                notes.add("by_position", member)
    return placed
