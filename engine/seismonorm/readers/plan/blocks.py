"""Splits a building into the blocks that stand apart above ground."""

import itertools
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import shapely
from shapely import Polygon

from seismonorm.readers.plan.envelope import filled, joined
from seismonorm.readers.plan.model import Building, Member, Storey

SMALLEST = 6.0  # Square metres enclosed. Anything less is a chimney, a porch post or a stray wall.
WIDEST_SEAM = 2.0


@dataclass(eq=False)
class Block:
    storeys: list[Storey]
    outline: Polygon | None = None
    id: str = ""
    whole: bool = True  # Whether the walls that were read show its full length and width.
    members: list[Member] = field(default_factory=list)
    facts: dict[str, Any] = field(default_factory=dict)


def split(building: Building) -> list[Block]:
    """From west to east. Whatever encloses nothing joins the nearest block."""
    blocks = _share_storeys(building)
    outlines = [block.outline or _structure(block).convex_hull for block in blocks]
    for member in building.members:
        homes = blocks if member.outline is None or len(blocks) < 2 else [blocks[nearest(member.outline, outlines)]]
        if member.kind == "compartment":
            for block in homes:
                block.facts |= member.facts
        else:
            homes[0].members.append(member)
    return blocks


def _share_storeys(building: Building) -> list[Block]:
    if building.blocks:
        return [Block(storeys) for storeys in building.blocks]
    outlines = find_outlines(building)
    if len(outlines) < 2:
        return [Block(building.storeys)]
    blocks = [Block([], outline) for outline in outlines]
    for storey in building.storeys:
        parts = [replace(storey, walls=[], members=[], facts=dict(storey.facts)) for _ in blocks]
        for wall in storey.walls:
            parts[nearest(wall.shape(), outlines)].walls.append(wall)
        for member in storey.members:
            parts[nearest(member.outline, outlines)].members.append(member)
        for block, part in zip(blocks, parts, strict=True):
            if part.walls or any(member.kind == "column" for member in part.members):
                block.storeys.append(part)
            elif part.members and block.storeys:
                block.storeys[-1].members += part.members
    return [block for block in blocks if block.storeys]


def nearest(shape: Polygon, outlines: list[Polygon]) -> int:
    return int(np.argmin(shapely.distance(shape.representative_point(), outlines)))


def find_outlines(building: Building) -> list[Polygon]:
    above = [storey for storey in building.storeys if not storey.basement]
    walls = [wall for storey in above for wall in storey.plan_walls()]
    ties = [member.outline for storey in above for member in storey.members if member.ties]
    solid = joined(walls)
    parts = shapely.get_parts(filled(shapely.union_all([solid, *ties]))) if walls or ties else []
    if len(parts) < 2:
        return []
    outlines = [part for part in parts if part.difference(solid).area >= SMALLEST]
    if len(outlines) < 2:
        return []
    # Two closed stair cores among loose walls are not two blocks.
    whole = shapely.union_all(outlines)
    if solid.intersection(whole).area < 0.8 * solid.area:
        return []
    return sorted(outlines, key=lambda outline: (round(outline.centroid.x), outline.centroid.y))


def seams(blocks: list[Block]) -> list[tuple[Block, Block, float]]:
    """Each pair of neighbouring blocks, with the least clear gap between their structures."""
    if len(blocks) < 2:
        return []
    shapes = {block: _structure(block) for block in blocks}
    gaps = [(one, other, shapes[one].distance(shapes[other])) for one, other in itertools.combinations(blocks, 2)]
    return [gap for gap in gaps if gap[2] <= WIDEST_SEAM]


def _structure(block: Block) -> Polygon:
    above = [storey for storey in block.storeys if not storey.basement]
    shapes = [wall.shape() for storey in above for wall in storey.plan_walls()]
    shapes += [member.outline for storey in above for member in storey.members if member.ties]
    return shapely.geometrycollections(shapes)
