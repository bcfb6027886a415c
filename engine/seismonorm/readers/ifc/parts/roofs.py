"""Roofs: the pitched planes and the roof slabs over a block are its roof."""

from typing import NamedTuple

import shapely
from shapely import Polygon

from seismonorm.readers.ifc import names
from seismonorm.readers.ifc.contents import Contents
from seismonorm.readers.ifc.context import Context
from seismonorm.readers.ifc.meshes import bodies_of, heights, hull
from seismonorm.readers.ifc.pieces import PITCHED
from seismonorm.readers.ifc.source import Entity, label, parts_of, text, wholes
from seismonorm.readers.ifc.storeys import Stack
from seismonorm.readers.plan.band import Span
from seismonorm.readers.plan.blocks import nearest
from seismonorm.readers.plan.model import Member


class _Plane(NamedTuple):
    element: Entity
    outline: Polygon
    concrete: bool
    pitched: bool


def read_roofs(contents: Contents, stack: Stack, blocks: list[Polygon], context: Context) -> list[Member]:
    planes, floor = [], (stack.storeys[0].elevation or 0.0) + stack.zero
    top = stack.storeys[-1]
    over = {
        item.piece
        for item in stack.members
        if item.storey is top
        and item.piece.heights[1] >= (top.elevation or 0.0) + stack.zero + (top.height or 0.0) - 0.6
    }
    for piece in contents.of_kind("roof", "slab"):
        named = context.properties.predefined(piece.element) == "ROOF" or any(
            whole.is_a("IfcRoof") for whole in wholes(piece.element)
        )
        if piece.kind == "roof" and not named and piece.heights[1] < (top.elevation or 0.0) + stack.zero + 1.5:
            context.passed(piece.element, "not_structure")  # A ramp.
        elif piece.kind == "roof" or named or (piece in over and not contents.roofs and not contents.of_kind("roof")):
            planes.append(
                _Plane(
                    piece.element, piece.outline, piece.material == "reinforced_concrete", _is_pitched(piece.heights)
                )
            )
            if piece.kind == "roof":
                context.read(piece.element, "roof")
    for element in contents.roofs:
        context.read(element, "roof")
        if any(part.is_a("IfcSlab") and bodies_of(part) for part in parts_of(element)):
            continue
        if (triangles := context.mesher.triangles(element)) is None:
            context.notes.add("no_geometry", label(element))
            context.passed(element, "no_geometry")
        elif heights(triangles)[1] > floor + 1.0:
            planes.append(
                _Plane(
                    element,
                    hull(triangles),
                    context.makeup(element).core.material == "reinforced_concrete",
                    _is_pitched(heights(triangles)),
                )
            )
    framing = set(contents.framing)
    sloping = [
        piece
        for piece in contents.of_kind("beam")
        if piece.prism
        and 0.08 < piece.prism.slope < 0.9
        and piece.heights[1] > (top.elevation or 0.0) + stack.zero + 1.5
    ]
    if len(sloping) >= 4:
        framing.add("rafters" if all(piece.material == "timber" for piece in sloping) else "beams")
        planes += [_Plane(piece.element, piece.outline, False, True) for piece in sloping]
    groups: dict[int, list[_Plane]] = {}
    for plane in planes:
        groups.setdefault(nearest(plane.outline, blocks) if blocks else 0, []).append(plane)
    return [_roof(group, framing, context) for group in groups.values()]


def _is_pitched(heights: Span) -> bool:
    return heights[1] - heights[0] > PITCHED


def _roof(planes: list[_Plane], framing: set[str], context: Context) -> Member:
    planes.sort(key=lambda plane: (-round(plane.outline.area, 2), text(plane.element, "GlobalId")))
    owners = [
        next((whole for whole in wholes(plane.element) if whole.is_a("IfcRoof")), plane.element) for plane in planes
    ]
    outline = shapely.geometrycollections([plane.outline for plane in planes]).convex_hull
    roof = Member(kind="roof", key=text(owners[0], "GlobalId"), name=text(owners[0]), outline=outline)
    if owners[0].is_a("IfcRoof"):
        roof.global_id = roof.key
    concrete = all(plane.concrete for plane in planes)
    pitched = any(plane.pitched for plane in planes)
    carried = [name for name in ("trusses", "rafters", "beams") if name in framing and (pitched or name == "trusses")]
    if carried or concrete:
        roof.facts["framing"] = carried[0] if carried else "slabs"
    covers = [plane for plane in planes if not plane.element.is_a("IfcBeam")]
    said = [" ".join(layer.material for layer in context.properties.layers(plane.element)) for plane in covers]
    coverings = {tuple(name for name, pattern in names.COVERINGS.items() if pattern.search(layers)) for layers in said}
    if not concrete and len(coverings) == 1 and len(found := coverings.pop()) == 1 and (pitched or found != ("tiles",)):
        roof.facts["covering"] = found[0]
    for owner in reversed(owners):
        # The properties of a slab that is a floor as well are the slab's.
        if owner.is_a("IfcRoof"):
            roof.facts |= context.properties.facts(owner, "roof")
    return roof
