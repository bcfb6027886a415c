"""Where walls and the top storey end, and what stands above them."""

import math
import statistics

import shapely

from seismonorm.readers.ifc.contents import Contents
from seismonorm.readers.ifc.levels import FULL_HEIGHT, LOWEST_STOREY, is_head
from seismonorm.readers.plan.lengths import between
from seismonorm.readers.plan.model import Member, Storey, Wall
from seismonorm.readers.plan.notes import Notes
from seismonorm.readers.plan.roles import BEARING_THICKNESS, THICKEST_PARTITION, THINNEST_EXTERIOR

SHORT = 1.0  # More than a slab on a belt or a beam takes.
ABOVE = 0.3  # A wall that ends no further above a slab only covers its edge.


def mark_low_walls(storey: Storey, attic: bool, notes: Notes) -> None:
    """A low wall with nothing on top of it braces nothing. Away from the tall ones it is a fence or a parapet."""
    floor, walls = storey.elevation or 0.0, storey.plan_walls()
    head = floor + min(FULL_HEIGHT, (storey.height or math.inf) - 0.6)
    tall = [wall.shape() for wall in walls if wall.heights and wall.heights[1] >= head]
    columns = [member.outline for member in storey.members if member.kind == "column"]
    standing = tall + (columns if len(columns) >= 4 else [])
    tree, body = shapely.STRtree(tall), shapely.geometrycollections(standing or [shapely.Polygon()]).convex_hull
    for wall in walls:
        if standing and wall.heights and wall.heights[1] < head:
            shape = wall.shape()
            wall.low = sum(shape.intersection(tall[index]).area for index in tree.query(shape)) < 0.5 * shape.area
            outside = shape.difference(body.buffer(0.1)).area > 0.7 * shape.area
            if wall.low and outside and not attic and not wall.openings:
                wall.in_storey = False
                notes.add("outside_storeys", wall)


def give_own_heights(storey: Storey) -> None:
    """A wall that stops well short of the floor above, with no wall on top of it, is not as high as the storey."""
    floor, walls = storey.elevation or 0.0, [wall for wall in storey.plan_walls() if wall.heights and not wall.light]
    tree = shapely.STRtree([wall.shape() for wall in walls])
    for wall in walls:
        high, shape = wall.heights[1] if wall.heights else floor, wall.shape()
        if wall.low or high < floor + (storey.height or 0.0) - SHORT:
            higher = [
                other
                for other in map(walls.__getitem__, tree.query(shape))
                if other.heights and other.heights[1] > high + 0.1
            ]
            if sum(shape.intersection(other.shape()).area for other in higher) < 0.5 * shape.area:
                wall.sizes = {**wall.sizes, "height": high - floor}


def roof_structure(contents: Contents, floor: float) -> float:
    """About where the top storey is covered: by slabs, or else at the heads of its columns."""
    columns = [piece for piece in contents.of_kind("column") if piece.heights[1] > floor + LOWEST_STOREY]
    walls = [solid.wall.shape() for solid in contents.solids if solid.body.heights[1] > floor + LOWEST_STOREY]
    plan = _area([*walls, *(piece.outline for piece in columns)])
    deck = _deck([piece.member for piece in contents.of_kind("slab")], floor, plan)
    if deck is None and _area([piece.outline for piece in columns]) > 0.5 * plan:
        return _heads([piece.member for piece in columns])
    return floor if deck is None else deck


def _heads(columns: list[Member]) -> float:
    """A few columns may run on into a lantern or a lift head."""
    tops = sorted(column.heights[1] for column in columns if column.heights)
    return tops[int(0.8 * (len(tops) - 1))]


def end_top_storey(top: Storey, levels: list[float], notes: Notes) -> bool:
    """Sets its height. Returns whether a slab ends it that the walls run on past."""
    floor, walls = top.elevation or 0.0, _main_walls(top)
    columns = [member for member in top.members if member.kind == "column" and member.heights]
    plan = _area([wall.shape() for wall in walls] + [column.outline for column in columns])
    high = _top_of_walls(walls, floor)
    framed = bool(columns) and (high is None or _area([column.outline for column in columns]) > 0.5 * plan)
    if framed:
        high = max(high or floor, _heads(columns))
    if high is None and (partitions := [wall for wall in top.plan_walls() if (wall.mean_top or floor) > floor + 0.1]):
        deck = _deck(top.members, floor, _area([wall.shape() for wall in partitions]))
        tops = [wall.mean_top or floor for wall in partitions]
        top.height = (deck or min((z for z in tops if z >= floor + FULL_HEIGHT), default=max(tops))) - floor
        if deck is None:
            top.facts.setdefault("height", between(top.height, math.inf))
            notes.add("top_partitions", top)
    if high is None or high <= floor:
        return False
    deck = _deck(top.members, floor, plan)
    # A roof level just above the walls ends the storey as a floor would.
    roofs = [level for level in levels if -0.01 <= level - high <= 0.6]
    passed = deck is not None and deck < high - ABOVE
    if deck is not None and (passed or (framed and not roofs and deck <= high + 1.0)):
        top.height = deck - floor
    else:
        top.height = min(roofs, default=high) - floor
        if not roofs:
            notes.add("top_height" if walls and not framed else "top_columns", top.name or "1")
    return passed


def _area(shapes: list[shapely.Polygon]) -> float:
    return float(shapely.geometrycollections(shapes).convex_hull.area) if shapes else 0.0


def _main_walls(top: Storey) -> list[Wall]:
    """Neither a partition nor a shaft that runs on into a lift head sets the height."""
    walls = [wall for wall in top.plan_walls() if not _is_partition(wall)]
    if sum(wall.length for wall in walls) < 0.25 * sum(wall.length for wall in top.plan_walls() if not wall.light):
        walls = []
    if not walls:
        return []
    usual = statistics.median_low(wall.mean_top or 0.0 for wall in walls for _ in range(math.ceil(wall.length)))
    over = [wall for wall in walls if (wall.mean_top or 0.0) > usual + 1.0]
    if len(over) >= 3 and is_head([wall.shape() for wall in over], _area([wall.shape() for wall in walls])):
        return [wall for wall in walls if wall not in over]
    return walls


def _is_partition(wall: Wall) -> bool:
    least = (
        BEARING_THICKNESS
        if wall.said_exterior is False
        else THINNEST_EXTERIOR
        if wall.said_exterior
        else THICKEST_PARTITION
    )
    return wall.light or (wall.band.thickness < least - 0.0005 and not wall.said_bearing)


def _top_of_walls(main: list[Wall], floor: float) -> float | None:
    """The eaves, where the side walls are of full height. In an attic, the mean height of the tallest wall."""
    walls = [(wall.length, wall.mean_top, wall.heights[1]) for wall in main if wall.heights and wall.mean_top]
    full = [(length, mean) for length, mean, high in walls if high - mean < 0.3 and mean >= floor + FULL_HEIGHT]
    knee = sum(length for length, mean, high in walls if high - mean < 0.3) - sum(length for length, _ in full)
    if sum(length for length, _ in full) >= max(knee, 0.3 * sum(length for length, _, _ in walls), 0.01):
        return max(mean for _, mean in full)
    return max((mean for _, mean, _ in walls), default=None)


def _deck(members: list[Member], floor: float, plan: float) -> float | None:
    """The top of the lowest slabs that cover the storey. A roof may be laid to a fall, or in steps."""
    slabs = [
        (member.heights[1], member.outline.area)
        for member in members
        if member.kind == "slab" and member.heights and member.outline
    ]
    slabs = [(z, area) for z, area in slabs if z >= floor + LOWEST_STOREY]
    for z in sorted({z for z, _ in slabs}):
        tier = [(other, area) for other, area in slabs if z <= other <= z + 0.6]
        if sum(area for _, area in tier) >= 0.7 * plan > 0:
            return max(other for other, _ in tier)
    return None


def add_parapets(top: Storey, run_on: bool) -> None:
    """The walls that stand above the top storey are its parapets and gables too, as are the ends of those that run on."""
    roof = (top.elevation or 0.0) + (top.height or 0.0)
    # The walls of a lift or stair head are held by its slab.
    covers = [
        (slab.heights[0], slab.outline)
        for slab in top.members
        if slab.kind == "slab" and slab.outline and slab.heights and slab.heights[0] > roof + 1.0
    ]
    for wall in top.walls:
        if wall.light or not wall.heights or (wall.in_storey and not run_on):
            continue
        held = (outline for soffit, outline in covers if -0.1 <= wall.heights[1] - soffit <= 2 * ABOVE)
        if any(outline.buffer(wall.band.thickness + 0.05, join_style="mitre").covers(wall.shape()) for outline in held):
            continue
        if wall.heights[1] > roof + (ABOVE if wall.in_storey else 0.1):
            sizes = {"height": wall.heights[1] - (roof if wall.in_storey else wall.heights[0])}
            parapet = Member(kind="parapet", key=wall.key, name=wall.name, outline=wall.shape(), sizes=sizes)
            if wall.heights[1] - (wall.mean_top or 0.0) > 0.3:
                parapet.facts["form"] = "gable"
            top.members.append(parapet)
