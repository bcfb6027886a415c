"""Turns IFC walls into the walls of storeys."""

import math
from dataclasses import dataclass, replace

import ifcopenshell.util.placement
import numpy as np

from seismonorm.readers.ifc.bodies import Body, measure
from seismonorm.readers.ifc.context import Context
from seismonorm.readers.ifc.makeup import Makeup
from seismonorm.readers.ifc.openings import SMALLEST, find_openings
from seismonorm.readers.ifc.properties import Layer
from seismonorm.readers.ifc.source import Entity, label, parts_of, text
from seismonorm.readers.plan import words
from seismonorm.readers.plan.band import Band, Point, Span, overlap
from seismonorm.readers.plan.model import Opening, Storey, Wall
from seismonorm.readers.plan.notes import Notes

CUT = 1.5  # Piers are measured this far above the floor.
_SHARE = 1.5  # A wall belongs to each storey that it fills to this height.


@dataclass(eq=False)
class Solid:
    """A measured wall, before it is shared out among the storeys that it passes."""

    element: Entity
    body: Body
    wall: Wall
    remarks: set[str]
    makeup: Makeup

    @property
    def core(self) -> Span:
        return self.makeup.core_size(self.body.band.thickness)


def read_wall(element: Entity, context: Context, classed: bool = True) -> list[Solid]:
    """An element that is not `classed` as a wall, but only named so, must be of a wall's size to be one."""
    properties, triangles = context.properties, context.mesher.triangles(element)
    if not classed and (triangles is None or np.ptp(triangles[..., 2]) < 0.8):
        return []
    bodies = measure(triangles, lambda: _axis(element)) if triangles is not None else []
    if not classed:
        bodies = [body for body in bodies if body.band.thickness >= 0.08 and body.length >= 0.5]
    elif not bodies:
        context.notes.add("no_geometry" if triangles is None else "not_measured", label(element))
    if not bodies:
        return []
    openings, remarks = find_openings(element, bodies, context.mesher, properties)
    bearing, exterior = (properties.flag(element, "wall", name) for name in ("LoadBearing", "IsExternal"))
    parts = _part_layers(element, bodies[0].band, context) if len(bodies) == 1 else []
    makeup = context.makeup(element, parts or None)
    global_id, names = text(element, "GlobalId"), properties.names(element)
    light = (
        properties.predefined(element) in ("PARTITIONING", "MOVABLE", "PLUMBINGWALL")
        or bool(words.PARTITION.search(names))
        or (bool(words.CLADDING.search(names)) and not any(said.role == "core" for _, said in makeup.layers))
        or _is_lining(makeup)
    )
    solids = []
    for body in bodies:
        x, y = body.band.at(body.band.length / 2)
        wall = Wall(
            key=global_id if len(bodies) == 1 else f"{global_id}@{x:.1f},{y:.1f}",
            name=text(element),
            global_id=global_id,
            facts=properties.facts(element, "wall"),
            band=body.band,
            outline=body.curve or body.outline,
            curve_length=body.length if body.curve is not None else None,
            heights=body.heights,
            mean_top=body.mean_top,
            said_bearing=bearing,
            said_exterior=exterior,
            light=light,
            concrete=makeup.core.material == "reinforced_concrete",
            coats=_coats(element, body.band, makeup, bool(parts), context),
            openings=openings[body],
            complete="lost_openings" not in remarks,
        )
        solids.append(Solid(element, body, wall, remarks, makeup))
    return solids


def _coats(element: Entity, band: Band, makeup: Makeup, from_right: bool, context: Context) -> tuple[Span, Span]:
    """Behind the right face and the left. If the model does not say which way the layers run, either may be."""
    first, last = makeup.coats(band.thickness)
    if from_right or first == last:
        return first, last
    sense, place = context.properties.layer_sense(element), context.mesher.placement(element)
    if sense and place is not None:
        leftward = sense * float(place[:2, 1] @ (-band.uy, band.ux)) / float(np.linalg.norm(place[:3, 1]))
        if abs(leftward) > 0.9:
            return (first, last) if leftward > 0 else (last, first)
    either = min(first[0], last[0]), max(first[1], last[1])
    return either, either


def _is_lining(makeup: Makeup) -> bool:
    """No layer bears. But timber studs may be the frame of a house."""
    return makeup.carries_nothing and all(said.material != "timber" for _, said in makeup.layers)


def _part_layers(element: Entity, band: Band, context: Context) -> list[Layer]:
    """Some programs export each layer as a part with a solid of its own."""
    found: dict[tuple[float, float], Layer] = {}
    parts = [part for part in parts_of(element) if part.is_a("IfcBuildingElementPart")]
    for part in parts if len(parts) > 1 else ():
        if (triangles := context.mesher.triangles(part)) is not None:
            aside = triangles[..., :2] @ (-band.uy, band.ux)
            faces = round(float(aside.min()), 3), round(float(aside.max()), 3)
            own = context.properties.layers(part)
            layer = own[0] if len(own) == 1 else Layer(text(part))
            found.setdefault(faces, layer._replace(thickness=faces[1] - faces[0]))
    layers: list[Layer] = []
    reached = -math.inf
    for faces, layer in sorted(found.items(), key=lambda item: item[0]):
        if layers and faces[0] - reached > 0.002:
            layers.append(Layer("air", faces[0] - reached))
        layers.append(layer)
        reached = faces[1]
    return layers


def _axis(element: Entity) -> Point | None:
    """A wall that has an axis runs along its own x."""
    shapes = element.Representation.Representations if element.Representation else ()
    placement = element.ObjectPlacement
    if not any(text(shape, "RepresentationIdentifier") == "Axis" for shape in shapes):
        return None
    if placement is None or not placement.is_a("IfcLocalPlacement"):
        return None
    matrix = ifcopenshell.util.placement.get_local_placement(placement)
    return float(matrix[0, 0]), float(matrix[1, 0])


def without_copies(solids: list[Solid], context: Context) -> list[Solid]:
    kept: dict[tuple[float, ...], Solid] = {}
    for solid in sorted(solids, key=lambda solid: -len(solid.wall.openings)):
        band = solid.body.band
        sizes = (
            band.x,
            band.y,
            band.ux,
            band.uy,
            band.length,
            band.thickness,
            *solid.body.heights,
            solid.body.mean_top,
        )
        if kept.setdefault(tuple(round(size, 3) for size in sizes), solid) is not solid:
            context.notes.add("duplicates", label(solid.element))
            context.passed(solid.element, "copy")
    unique = set(kept.values())
    return [solid for solid in solids if solid in unique]


def ranges(storeys: list[Storey]) -> list[Span]:
    """From each floor to the next; the top storey has no end."""
    return [(storey.elevation or 0.0, (storey.elevation or 0.0) + (storey.height or math.inf)) for storey in storeys]


def share_out(solid: Solid, storeys: list[Storey], roof: float, notes: Notes) -> list[tuple[Wall, Storey]]:
    """By height, since the storey that a model files a wall under is often wrong or missing."""
    body, spans = solid.body, ranges(storeys)
    shares = [overlap(body.heights, span) for span in spans]
    chosen = [index for index, share in enumerate(shares) if share >= _SHARE] or [shares.index(max(shares))]
    made = []
    for index in chosen:
        storey, floor = storeys[index], spans[index][0]
        own = [opening for opening in solid.wall.openings if index in _storeys_of(opening, chosen, spans)]
        wall = replace(solid.wall, facts=dict(solid.wall.facts), piers=[], members=[])
        wall.openings = [replace(opening, sizes=dict(opening.sizes)) for opening in own]
        if index != chosen[0]:
            wall.key += storey.key
            for opening in wall.openings:
                opening.key += storey.key
        # A parapet starts at the roof, or above head height if none is modelled; a foundation wall ends at the lowest floor.
        low, high = body.heights
        parapet = storey is storeys[-1] and low >= max(floor + 2.0, roof - 0.7)
        wall.in_storey = high > floor + 0.1 and not parapet
        if wall.in_storey:
            _cut(wall, body, storey, floor)
        else:
            notes.add("outside_storeys", wall)
        for remark in sorted(solid.remarks):
            notes.add(remark, wall, limit=round(SMALLEST * 1000))
        storey.walls.append(wall)
        made.append((wall, storey))
    return made


def _storeys_of(opening: Opening, chosen: list[int], spans: list[Span]) -> list[int]:
    assert opening.heights is not None
    shares = {index: overlap(opening.heights, spans[index]) for index in chosen}
    return [index for index, share in shares.items() if share >= 1.0] or [max(shares, key=lambda index: shares[index])]


def _cut(wall: Wall, body: Body, storey: Storey, floor: float) -> None:
    # On a split level the wall's own floor is a little higher than the storey's.
    level = (body.heights[0] if floor < body.heights[0] < floor + 0.7 else floor) + CUT
    reach = body.reach(level)
    if reach is None and wall.openings and wall.openings[0].heights:
        level = sum(wall.openings[0].heights) / 2  # A knee wall with windows of its own.
        reach = body.reach(level)
    wall.cut, wall.reach = reach is not None, reach
    storey.symbols += [body.band.polygon(span) for span in body.sills(level)]
    for opening in wall.openings:
        assert opening.heights is not None
        opening.at_cut = opening.heights[0] <= level <= opening.heights[1]
