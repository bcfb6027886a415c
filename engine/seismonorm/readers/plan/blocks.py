"""Splits a building into the blocks that stand apart above ground."""

import itertools
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np
import shapely
from shapely import Polygon

from seismonorm.readers.plan.axes import frame_angle
from seismonorm.readers.plan.envelope import filled, joined
from seismonorm.readers.plan.frames import spans
from seismonorm.readers.plan.model import Building, Member, Storey, Wall
from seismonorm.readers.plan.twins import Upright, find_cuts, firm, is_massive, parted, shape_of, uprights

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
    bridges: list[Upright] = field(default_factory=list)  # Its light parts that reach over a seam.

    def above_ground(self) -> list[Storey]:
        return [storey for storey in self.storeys if not storey.basement] or self.storeys


class Seam(NamedTuple):
    first: Block
    second: Block
    gap: float
    formed_by: str | None


def split(building: Building) -> list[Block]:
    """From west to east. Whatever encloses nothing joins the nearest block."""
    blocks = _share_storeys(building)
    outlines = [block.outline or _whole(_structure(block)).convex_hull for block in blocks] if len(blocks) > 1 else []
    for block in blocks if outlines else ():
        others = shapely.union_all([outline for own, outline in zip(blocks, outlines, strict=True) if own is not block])
        shapely.prepare(others)
        _find_bridges(block, others)
        for storey in block.storeys:
            _close_at_seam(storey, others)
    for member in building.members:
        homes = blocks if member.outline is None or not outlines else [blocks[nearest(member.outline, outlines)]]
        if member.kind == "compartment":
            for block in homes:
                block.facts |= member.facts
        else:
            homes[0].members.append(member)
    return blocks


def _share_storeys(building: Building) -> list[Block]:
    if building.blocks:
        return [Block(*pair) for pair in itertools.zip_longest(building.blocks, building.outlines)]
    outlines = find_outlines(building)
    if len(outlines) < 2:
        return [Block(building.storeys)]
    blocks = [Block([], outline) for outline in outlines]
    for storey in building.storeys:
        parts = [replace(storey, walls=[], members=[], facts=dict(storey.facts)) for _ in blocks]
        for wall in storey.walls:
            parts[nearest(wall.shape(), outlines)].walls.append(wall)
        for member in storey.members:
            parts[0 if member.outline is None else nearest(member.outline, outlines)].members.append(member)
        for block, part in zip(blocks, parts, strict=True):
            if part.walls or part.columns():
                block.storeys.append(part)
            elif part.members and block.storeys:
                block.storeys[-1].members += part.members
    return [block for block in blocks if block.storeys]


def nearest(shape: Polygon, outlines: list[Polygon]) -> int:
    return int(np.argmin(shapely.distance(shape.representative_point(), outlines)))


def find_outlines(building: Building) -> list[Polygon]:
    """Of each block; none if there is only one."""
    above = [storey for storey in building.storeys if not storey.basement]
    walls = [wall for storey in above for wall in storey.plan_walls()]
    columns = [column.outline for storey in above for column in storey.columns()]
    ties = [member.outline for storey in above for member in storey.members if member.ties]
    solid = shapely.union_all([joined(walls), *columns])
    if solid.is_empty:
        return []

    def blocks(parts: list[Polygon]) -> list[Polygon]:
        held = [part.intersection(solid).area for part in parts]
        kept = [(part, area) for part, area in zip(parts, held, strict=True) if area and part.area - area >= SMALLEST]
        # Two closed stair cores among loose walls are not two blocks.
        return [part for part, _ in kept] if sum(area for _, area in kept) >= 0.8 * sum(held) else []

    outlines = blocks(list(shapely.get_parts(filled(shapely.union_all([solid, *ties])))))
    if cuts := find_cuts(above):
        # Columns that no beam joins in the drawing, and walls with gaps, enclose nothing but their hull.
        cut = [blocks(parted(outline, cuts)) or [outline] for outline in outlines or [solid.convex_hull]]
        outlines = [part for parts in cut for part in parts]
    if len(outlines) < 2:
        return []
    return sorted(outlines, key=lambda outline: (round(outline.centroid.x), outline.centroid.y))


def _close_at_seam(storey: Storey, others: Polygon) -> None:
    """Between twin frames there is seldom a wall. The row of columns bounds the plan there, as glazing would."""
    if len(columns := storey.columns()) >= 2 and storey.plan_walls():
        rows = spans(storey, frame_angle(storey.plan_walls(), columns))
        near = [row for row in rows if shapely.dwithin(others, shapely.points(row.coords), WIDEST_SEAM / 2).all()]
        storey.symbols = [*storey.symbols, *(row.buffer(0.1, cap_style="square") for row in near)]


def _find_bridges(block: Block, near: Polygon) -> None:
    reaching = [item for item in _structure(block) if near.dwithin(shape_of(item), 0.003)]
    holding = set(firm(block.above_ground())) if reaching else set()
    deep = near.buffer(-0.1) if reaching else near
    block.bridges = [item for item in reaching if item not in holding or deep.intersects(shape_of(item))]


def seams(blocks: list[Block]) -> list[Seam]:
    """Each pair of neighbouring blocks, with the least clear gap between their structures."""
    if len(blocks) < 2:
        return []
    bridges = {item for block in blocks for item in block.bridges}
    items = {block: [item for item in _structure(block) if item not in bridges] for block in blocks}
    shapes = {block: _whole(items[block]) for block in blocks}
    found = []
    for one, other in itertools.combinations(blocks, 2):
        if 0.0005 < (gap := shapes[one].distance(shapes[other])) <= WIDEST_SEAM:
            sides = {_side(items[own], shapes[far], gap) for own, far in ((one, other), (other, one))}
            formed = {("wall",): "paired_walls", ("frame",): "paired_frames", ("frame", "wall"): "wall_and_frame"}
            found.append(Seam(one, other, gap, formed.get(tuple(sorted(sides)))))
    return found


def _side(items: list[Upright], other: Polygon, gap: float) -> str:
    """What lines one side of a seam: a wall, a frame, or nothing that is certain."""
    reach = gap + 0.9
    near = [item for item in items if is_massive(item) and shapely.dwithin(shape_of(item), other, reach)]
    if not near:
        return ""
    run = _whole(near).convex_hull.intersection(other.convex_hull.buffer(reach)).length / 2 - reach
    along = [
        item
        for item in near
        if isinstance(item, Wall) and all(shapely.dwithin(shapely.points(item.band.corners()), other, reach + 0.6))
    ]
    columns = {shape_of(item).centroid.coords[0] for item in near if isinstance(item, Member) and item.kind == "column"}
    if len(columns) >= 2:
        return "frame"
    return "wall" if along and shapely.union_all([*map(shape_of, along)]).length / 2 >= 0.7 * run else ""


def _structure(block: Block) -> list[Upright]:
    above = [storey for storey in block.storeys if not storey.basement]
    ties = [member for storey in above for member in storey.members if member.ties and member.kind != "column"]
    return [*uprights(above), *ties]


def _whole(items: list[Upright]) -> Polygon:
    return shapely.geometrycollections(
        [item.shape() if isinstance(item, Wall) else item.outline for item in items] or [Polygon()]
    )
