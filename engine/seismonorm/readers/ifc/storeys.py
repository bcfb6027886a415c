"""Finds the storeys of a building or of one of its blocks, and gives them their walls and members."""

from collections import Counter
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import shapely

from seismonorm.readers.ifc import levels
from seismonorm.readers.ifc.contents import Contents
from seismonorm.readers.ifc.context import Context
from seismonorm.readers.ifc.ground import Ground, set_ground, shown_ground
from seismonorm.readers.ifc.members import Placed, close_belts, drop_posts, find_posts, place_members
from seismonorm.readers.ifc.openings import place_glazing, place_loose
from seismonorm.readers.ifc.pieces import Piece
from seismonorm.readers.ifc.source import Entity, ancestor, text
from seismonorm.readers.ifc.tops import add_parapets, end_top_storey, give_own_heights, mark_low_walls, roof_structure
from seismonorm.readers.ifc.walls import Solid, share_out
from seismonorm.readers.plan.axes import Array
from seismonorm.readers.plan.blocks import nearest
from seismonorm.readers.plan.gaps import find_gaps
from seismonorm.readers.plan.lengths import metres
from seismonorm.readers.plan.model import Storey, Wall
from seismonorm.readers.plan.notes import Notes


class Stack(NamedTuple):
    """Storeys, with what was put in them. Their elevations are from `zero`; all other heights are the world's."""

    storeys: list[Storey]
    zero: float
    ground: Ground
    walls: list[tuple[Solid, Wall, Storey]]
    members: list[Placed]


def stack_up(entity: Entity, contents: Contents, terrain: Array, context: Context, notes: Notes, alone: bool) -> Stack:
    posts = find_posts(contents, "slab")
    chosen, every, zero = _levels(entity, contents, posts, context, notes, alone)
    storeys = levels.make_storeys(chosen, context.properties)
    drop_posts(contents, chosen[-1].z, context)
    roof = roof_structure(contents, chosen[-1].z)
    walls = [(solid, *pair) for solid in contents.solids for pair in share_out(solid, storeys, roof, notes)]
    place_loose(contents.fillings, storeys, context.mesher, context.units.metre)
    place_glazing(contents.curtains, storeys, context.mesher)
    members = place_members(contents.of_kind("column", "beam", "slab", "belt", "lintel"), storeys, context, notes)
    top = storeys[-1]
    for storey in storeys:
        storey.complete, storey.openings_known = contents.complete and context.whole, context.whole
        mark_low_walls(storey, storey is top and len(storeys) > 1, notes)
        find_gaps(storey, notes)
    add_parapets(top, end_top_storey(top, [level.z for level in every], notes))
    for storey in storeys:
        give_own_heights(storey)
        close_belts(storey, notes)
    known = context.options.length("ground_level", signed=True)
    if known is None:
        shapes = [
            *(solid.wall.shape() for solid in contents.solids),
            *(piece.outline for piece in contents.of_kind("column")),
        ]
        outline, others = shapely.geometrycollections(shapes).convex_hull, [*(set(every) - set(chosen))]
        if (shown := shown_ground(terrain, outline, others, [level.z for level in chosen])) is not None:
            known = shown - zero
            notes.add("ground", level=metres(known).removesuffix(" m"))
    bases = [piece.heights[0] for piece in contents.of_kind("footing")]
    bases += [
        item.piece.heights[0] for item in members if item.member.kind == "column" and item.member.sizes["width"] >= 0.15
    ]
    bases += [solid.body.heights[0] for solid in contents.solids]
    ground = set_ground(storeys, chosen, zero, known, min(bases, default=chosen[0].z) - zero, context.properties, notes)
    return Stack(storeys, zero, ground, walls, members)


def _levels(
    building: Entity, contents: Contents, posts: set[Piece], context: Context, notes: Notes, alone: bool
) -> tuple[list[levels.Level], list[levels.Level], float]:
    def container(element: Entity) -> int | None:
        level = ancestor(element, "IfcBuildingStorey")
        return level.id() if level is not None else None

    uprights = [
        levels.Upright(
            item.body.heights, item.body.length, container(item.element), item.body.mean_top, item.wall.shape()
        )
        for item in contents.solids
    ]
    columns = [
        levels.Upright(piece.heights, 1.0, container(piece.element), piece.heights[1], piece.outline, True)
        for piece in contents.of_kind("column")
        if piece not in posts or len(posts) == len(contents.of_kind("column"))
    ]
    entities = context.model.by_type("IfcBuildingStorey")
    own = [entity for entity in entities if ancestor(entity, "IfcBuilding") in (building, None)]
    every, zero = levels.read_levels(own, uprights + columns, context.units.metre)
    # Columns that end at the lowest level are piles.
    standing = [column for column in columns if not every or column.heights[1] > every[0].z + 0.5]
    uprights += standing if uprights or standing else columns
    floors = _floors(contents, uprights)
    if not alone:
        # A block's lowest walls stand on a floor; a level with nothing on it is its neighbour's.
        floors.append(levels.Floor(min(upright.heights[0] for upright in uprights), 0.0))
    openings = [opening.heights for solid in contents.solids for opening in solid.wall.openings if not opening.window]
    doors = [span[0] for span in openings if span and span[1] - span[0] > 1.7]
    chosen = levels.named(every, context.options, [text(entity) for entity in entities])
    return chosen or levels.choose(every, uprights, floors, doors, zero, notes, context.lenient), every, zero


def _floors(contents: Contents, uprights: list[levels.Upright]) -> list[levels.Floor]:
    """Slabs; and where a model has no slab, level beams that go round the plan or fill it as joists do."""
    floors = [levels.Floor(piece.heights[1], float(piece.outline.area)) for piece in contents.of_kind("slab")]
    floors += [
        levels.Floor(piece.heights[1], piece.outline.area, "foundation") for piece in contents.of_kind("footing")
    ]
    tiers: dict[float, list[shapely.Polygon]] = {}
    beams = sorted(contents.of_kind("beam"), key=lambda beam: -beam.heights[1])
    for beam in beams:
        top = beam.heights[1]
        if beam.prism and beam.prism.slope < 0.02 and all(abs(top - floor.z) > 1.0 for floor in floors):
            tiers.setdefault(next((z for z in tiers if z - top < 0.3), top), []).append(beam.outline)
    floors += [levels.Floor(beam.heights[1], 0.0, "loose beams") for beam in beams[:1]]
    plan = levels.plan_area(uprights)
    for z, outlines in tiers.items():
        whole = shapely.geometrycollections(outlines).convex_hull
        if whole.area <= 0.3 * plan:
            continue
        inner = int(shapely.intersects(outlines, whole.buffer(-1.0)).sum())
        ringed = (
            whole.exterior.intersection(shapely.union_all(outlines).buffer(0.5)).length > 0.9 * whole.exterior.length
        )
        # Crane rails are no floor. A bare ring of beams bears out a level that the model has, but adds none.
        if ringed or inner > 3:
            floors.append(levels.Floor(z, float(whole.area) if inner else 0.0, "beams"))
    return floors


def stepped_blocks(outlines: list[shapely.Polygon], contents: Contents) -> list[Contents]:
    """What each block holds, if the walls of one do not stand on the floors that were found for them all."""
    if not outlines:
        return []
    parts = [replace(contents, solids=[], pieces=[]) for _ in outlines]
    for solid in contents.solids:
        parts[nearest(solid.wall.shape(), outlines)].solids.append(solid)
    for piece in contents.pieces:
        parts[nearest(piece.outline, outlines)].pieces.append(piece)

    def bases(part: Contents) -> list[float]:
        tall = [solid.body for solid in part.solids if np.ptp(solid.body.heights) >= levels.HEADROOM]
        weights = Counter[float]()
        for body in tall:
            weights[round(body.heights[0], 1)] += round(body.length * 10)
        for slab in part.of_kind("slab") if not tall and part.of_kind("column") else ():
            weights[round(slab.heights[1], 1)] += round(slab.outline.area)
        return sorted(base for base, weight in weights.items() if weight >= 0.5 * max(weights.values()))

    found = [bases(part) for part in parts]
    every = [base for part in found for base in part]
    stepped = any(0.35 < abs(base - other) < levels.LOWEST_STOREY for base in every for other in every)
    return parts if stepped and all(found) else []
