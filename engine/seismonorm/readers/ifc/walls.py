"""Turns IFC walls into the walls of storeys."""

import math
from dataclasses import dataclass, replace

import ifcopenshell.util.placement
import shapely

from seismonorm.readers.ifc.bodies import Body, measure
from seismonorm.readers.ifc.levels import FULL_HEIGHT
from seismonorm.readers.ifc.meshes import Mesher
from seismonorm.readers.ifc.openings import SMALLEST, find_openings
from seismonorm.readers.ifc.properties import Properties
from seismonorm.readers.ifc.source import Entity, label, text
from seismonorm.readers.plan import words
from seismonorm.readers.plan.band import Point, Span, overlap
from seismonorm.readers.plan.model import Member, Opening, Storey, Wall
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


def read_wall(element: Entity, mesher: Mesher, properties: Properties, notes: Notes) -> list[Solid]:
    triangles = mesher.triangles(element)
    bodies = measure(triangles, lambda: _axis(element)) if triangles is not None else []
    if not bodies:
        notes.add("no_geometry" if triangles is None else "not_measured", label(element))
        return []
    openings, remarks = find_openings(element, bodies, mesher, properties)
    bearing, exterior = properties.flags(element, "Pset_WallCommon", "LoadBearing", "IsExternal")
    materials = properties.materials(element)
    if len(materials) > 1:
        remarks.add("layered")
    global_id, names = text(element, "GlobalId"), f"{text(element)} {properties.type_name(element)}"
    light = (
        text(element, "PredefinedType") in ("PARTITIONING", "MOVABLE", "PLUMBINGWALL")
        or bool(words.PARTITION.search(names))
        or (bool(words.CLADDING.search(names)) and not any(map(words.material_of, materials)))
        or (bool(materials) and all(words.is_light(material) for material in materials))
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
            openings=openings[body],
            complete="lost_openings" not in remarks,
        )
        solids.append(Solid(element, body, wall, remarks))
    return solids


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


def without_copies(solids: list[Solid], notes: Notes) -> list[Solid]:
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
            notes.add("duplicates", label(solid.element))
    unique = set(kept.values())
    return [solid for solid in solids if solid in unique]


def ranges(storeys: list[Storey]) -> list[Span]:
    """From each floor to the next; the top storey has no end."""
    return [(storey.elevation or 0.0, (storey.elevation or 0.0) + (storey.height or math.inf)) for storey in storeys]


def share_out(solid: Solid, storeys: list[Storey], notes: Notes) -> None:
    """By height, since the storey that a model files a wall under is often wrong or missing."""
    body, spans = solid.body, ranges(storeys)
    shares = [overlap(body.heights, span) for span in spans]
    chosen = [index for index, share in enumerate(shares) if share >= _SHARE] or [shares.index(max(shares))]
    for index in chosen:
        storey, floor = storeys[index], spans[index][0]
        own = [opening for opening in solid.wall.openings if index in _storeys_of(opening, chosen, spans)]
        wall = replace(solid.wall, facts=dict(solid.wall.facts), piers=[], members=[])
        wall.openings = [replace(opening, sizes=dict(opening.sizes)) for opening in own]
        if index != chosen[0]:
            wall.key += storey.key
            for opening in wall.openings:
                opening.key += storey.key
        # A parapet starts above head height in the top storey; a foundation wall ends at the lowest floor.
        low, high = body.heights
        parapet = storey is storeys[-1] and low >= floor + 2.0
        wall.in_storey = high > floor + 0.1 and not parapet
        if wall.in_storey:
            _cut(wall, body, storey, floor)
        else:
            notes.add("outside_storeys", wall)
        for remark in sorted(solid.remarks):
            notes.add(remark, wall, limit=round(SMALLEST * 1000))
        storey.walls.append(wall)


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


def mark_low_walls(storey: Storey, attic: bool, notes: Notes) -> None:
    """A low wall with nothing on top of it braces nothing. Away from the tall ones it is a fence or a parapet."""
    floor, walls = storey.elevation or 0.0, storey.plan_walls()
    head = floor + min(FULL_HEIGHT, (storey.height or math.inf) - 0.6)
    tall = [wall.shape() for wall in walls if wall.heights and wall.heights[1] >= head]
    tree, body = shapely.STRtree(tall), shapely.geometrycollections(tall or [shapely.Polygon()]).convex_hull
    for wall in walls:
        if tall and wall.heights and wall.heights[1] < head:
            shape = wall.shape()
            wall.low = sum(shape.intersection(tall[index]).area for index in tree.query(shape)) < 0.5 * shape.area
            outside = shape.difference(body.buffer(0.1)).area > 0.7 * shape.area
            if wall.low and outside and not attic and not wall.openings:
                wall.in_storey = False
                notes.add("outside_storeys", wall)


def top_of_walls(top: Storey) -> float | None:
    """The eaves, where the side walls are of full height. In an attic, the mean height of the tallest wall."""
    walls = [
        (wall.length, wall.mean_top, wall.heights[1]) for wall in top.plan_walls() if wall.heights and wall.mean_top
    ]
    full = [
        (length, mean)
        for length, mean, high in walls
        if high - mean < 0.3 and mean >= (top.elevation or 0.0) + FULL_HEIGHT
    ]
    knee = sum(length for length, mean, high in walls if high - mean < 0.3) - sum(length for length, _ in full)
    if sum(length for length, _ in full) >= max(knee, 0.3 * sum(length for length, _, _ in walls), 0.01):
        return max(mean for _, mean in full)
    return max((mean for _, mean, _ in walls), default=None)


def add_parapets(top: Storey) -> None:
    """The walls that stand above the top storey are its parapets and gables too."""
    roof = (top.elevation or 0.0) + (top.height or 0.0)
    for wall in top.walls:
        if not wall.in_storey and not wall.light and wall.heights and wall.heights[1] > roof + 0.1:
            sizes = {"height": wall.heights[1] - wall.heights[0]}
            parapet = Member(kind="parapet", key=wall.key, name=wall.name, outline=wall.shape(), sizes=sizes)
            if wall.heights[1] - (wall.mean_top or 0.0) > 0.3:
                parapet.facts["form"] = "gable"
            top.members.append(parapet)
