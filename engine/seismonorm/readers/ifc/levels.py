"""Decides which of a model's levels are storeys, and how high they are."""

import itertools
import statistics
from dataclasses import dataclass
from typing import Literal, NamedTuple

import ifcopenshell.util.placement
import shapely
from shapely import Polygon

from seismonorm.errors import suggest
from seismonorm.readers.ifc import names
from seismonorm.readers.ifc.properties import Properties
from seismonorm.readers.ifc.sections import sides
from seismonorm.readers.ifc.source import Entity, text
from seismonorm.readers.plan import words
from seismonorm.readers.plan.band import Span
from seismonorm.readers.plan.joints import groups
from seismonorm.readers.plan.lengths import metres
from seismonorm.readers.plan.model import Storey
from seismonorm.readers.plan.notes import Notes
from seismonorm.readers.plan.options import Options, matches

LOWEST_STOREY = 2.0  # From floor to floor.
HEADROOM = 1.8  # Walls must rise this far above a level for it to be a storey.
FULL_HEIGHT = 2.1  # Lower walls are knee walls or parapets.
NEAR = 1.0  # A wall that starts this near a level stands on it.
LARGEST_HEAD = 45.0  # Square metres: a stair with two lifts.
LONGEST_HEAD = 10.0
HEADS_SHARE = 0.15


class Upright(NamedTuple):
    """A wall or column, as evidence of a storey."""

    heights: Span
    weight: float
    container: int | None
    mean_top: float
    outline: Polygon
    column: bool = False

    @property
    def gable(self) -> bool:
        return self.heights[1] - self.mean_top > 0.3


class Floor(NamedTuple):
    """A slab or a tier of beams."""

    z: float
    area: float
    kind: Literal["slab", "foundation", "beams", "loose beams"] = "slab"


@dataclass(eq=False)
class Level:
    z: float
    entity: Entity = None
    score: float = 0.0

    @property
    def name(self) -> str:
        return text(self.entity)


def read_levels(entities: list[Entity], uprights: list[Upright], scale: float) -> tuple[list[Level], float]:
    """The levels at their world heights, and the world height of the building's own zero."""
    levels, shifts = [], []
    for entity in entities:
        stated = entity.Elevation * scale if isinstance(entity.Elevation, int | float) else None
        options = [] if stated is None else [stated]
        if entity.ObjectPlacement is not None and entity.ObjectPlacement.is_a("IfcLocalPlacement"):
            options.insert(
                0, float(ifcopenshell.util.placement.get_local_placement(entity.ObjectPlacement)[2, 3] * scale)
            )
        bases = [upright.heights[0] for upright in uprights if upright.container == entity.id()]
        if bases:
            base = statistics.median_low(bases)
            options.sort(key=lambda z: abs(z - base) > NEAR)
            if stated is None and (not options or abs(options[0] - base) > NEAR):
                options = [base]
        if options:
            levels.append(Level(options[0], entity))
            if stated is not None:
                shifts.append(options[0] - stated)
    return sorted(levels, key=lambda level: level.z), statistics.median_low(shifts) if shifts else 0.0


def choose(
    levels: list[Level],
    uprights: list[Upright],
    floors: list[Floor],
    doors: list[float],
    zero: float,
    notes: Notes,
    lenient: bool,
) -> list[Level]:
    """Of close levels, the storey is the one that has the floor, or else on which most wall stands."""
    tall = [upright for upright in uprights if upright.heights[1] - upright.heights[0] >= HEADROOM]
    extra: list[Level] = []
    for upright in sorted(tall or uprights, key=lambda upright: upright.heights[0]):
        base = upright.heights[0]
        distance = min((abs(level.z - base) for level in levels), default=NEAR + 1)
        if distance <= NEAR:
            near = [level for level in levels if abs(level.z - base) <= distance + 0.001]
            max(near, key=lambda level: level.entity.id() == upright.container).score += upright.weight
        elif extra and base - extra[-1].z <= NEAR:
            extra[-1].score += upright.weight
        else:
            extra.append(Level(base, score=upright.weight))
    _pass_footings(levels, extra, tall, floors, zero)
    best = max(level.score for level in [*levels, *extra])
    slabs, lowest = (
        [floor for floor in floors if floor.kind in ("slab", "beams")],
        min(upright.heights[0] for upright in tall or uprights),
    )
    chosen: list[Level] = []
    for level in sorted([*levels, *extra], key=lambda level: (level.entity is None, -level.score, level.z)):
        rises = any(low <= level.z + NEAR and high >= level.z + HEADROOM for (low, high), *_ in uprights)
        # Walls may run past a floor without a break; a level with neither walls nor a slab on it is a mere mark.
        floored = any(abs(floor.z - level.z) <= 0.5 for floor in slabs) or not slabs
        stands = level.score >= 0.2 * best if level.entity is None else level.score > 0 or floored
        if (
            not lenient
            and level.z >= lowest + LOWEST_STOREY
            and _has_no_floor(level.z, lowest, floors, doors, uprights)
        ):
            continue
        if rises and stands and all(abs(level.z - other.z) >= LOWEST_STOREY for other in chosen):
            chosen.append(level)
    chosen = chosen or [max([*levels, *extra], key=lambda level: level.score)]
    chosen += _unmarked_floors(chosen, uprights, slabs)
    chosen.sort(key=lambda level: level.z)
    while len(chosen) > 1 and _is_roof(chosen[-1], chosen[-2], uprights, lenient):
        chosen.pop()
    if left := [level for level in levels if level not in chosen]:
        notes.add("not_storeys", *(f"{level.name} ({metres(level.z - zero)})".strip() for level in left))
    if added := [level for level in chosen if level.entity is None]:
        notes.add("added_storeys", *(metres(level.z - zero) for level in added))
    return chosen


def _around(level: float, uprights: list[Upright], rise: float) -> list[Upright]:
    return [upright for upright in uprights if upright.heights[0] <= level + NEAR and upright.mean_top >= level + rise]


def plan_area(uprights: list[Upright]) -> float:
    return _hull_area([upright.outline for upright in uprights])


def _hull_area(shapes: list[Polygon]) -> float:
    return float(shapely.geometrycollections(shapes or [Polygon()]).convex_hull.area)


def _floor_area(z: float, floors: list[Floor], within: float) -> float:
    return sum(floor.area for floor in floors if abs(floor.z - z) <= within)


def _only_columns(z: float, uprights: list[Upright]) -> bool:
    return all(
        upright.column for upright in uprights if abs(upright.heights[0] - z) <= NEAR and upright.heights[0] <= z + 0.3
    )


def _pass_footings(
    levels: list[Level], extra: list[Level], tall: list[Upright], floors: list[Floor], zero: float
) -> None:
    """Columns start at their footings, below the floor: a level that has a slab, or else the building's zero."""
    plan = plan_area(tall)
    for level in levels:
        if _floor_area(level.z, floors, 0.2) > 0.3 * plan or abs(level.z - zero) < 0.01:
            for lower in [*levels, *extra]:
                slabs = [floor for floor in floors if floor.kind == "slab"]
                bare = _floor_area(lower.z, slabs, min(0.5, (level.z - lower.z) / 2)) < 0.3 * plan
                if 0 < level.z - lower.z < LOWEST_STOREY and bare and _only_columns(lower.z, tall):
                    level.score, lower.score = level.score + lower.score, 0.0


def _has_no_floor(z: float, lowest: float, floors: list[Floor], doors: list[float], uprights: list[Upright]) -> bool:
    """The walls of a hall may be cut at a level. That shows only in a model that has other floors, or a frame."""
    passing = sum(item.column and item.heights[0] < z - NEAR and item.heights[1] > z + 0.5 for item in uprights)
    upper = [floor for floor in floors if floor.z >= lowest + LOWEST_STOREY]
    modelled = any(floor.kind == "slab" for floor in upper) or (passing >= 4 and bool(upper))
    heights = [*(floor.z for floor in floors if floor.kind != "loose beams"), *doors]
    return modelled and all(abs(height - z) > NEAR for height in heights)


def _unmarked_floors(chosen: list[Level], uprights: list[Upright], floors: list[Floor]) -> list[Level]:
    """Floors that fill the plan between walls or columns that run on past them, where the model has no level."""
    found: list[Level] = []
    lowest = min(level.z for level in chosen)
    for z in sorted({floor.z for floor in floors}):
        if z > lowest and all(abs(z - level.z) >= LOWEST_STOREY for level in [*chosen, *found]):
            above = [upright for upright in _around(z, uprights, FULL_HEIGHT) if not upright.gable]
            if (
                min(_floor_area(z, floors, 0.05), plan_area(above))
                > 0.5 * plan_area(_around(z - 1.5, uprights, 1.0))
                > 0
            ):
                found.append(Level(z))
    return found


def _is_roof(level: Level, below: Level, uprights: list[Upright], lenient: bool) -> bool:
    """Gables alone make no storey. Nor does a lift or stair head, or high parapets on a level named as the roof."""
    own = _around(level.z, uprights, 0.3)
    if all(upright.gable for upright in own) and len(own) < 4:
        return True
    rooms = [upright for upright in _around(level.z, uprights, FULL_HEIGHT) if not upright.gable]
    plan = plan_area(_around(below.z, uprights, HEADROOM))
    if (words.ROOF.search(level.name) or (names.HEAD.search(level.name) and not lenient)) and plan_area(
        rooms
    ) < 0.3 * plan:
        return True
    return not lenient and is_head([upright.outline for upright in _around(level.z, uprights, HEADROOM)], plan)


def is_head(shapes: list[Polygon], plan: float) -> bool:
    """Whether these walls or columns make only the heads of lifts and stairs, on a plan of that area."""
    if not shapes:
        return False
    pairs = shapely.STRtree(shapes).query(shapes, "dwithin", 0.3).T.tolist()
    for heads in ([shapes], groups(shapes, pairs)):
        hulls = [shapely.geometrycollections(head).convex_hull for head in heads]
        # A long party wall in a mansard takes little area too.
        small = all(hull.area <= LARGEST_HEAD and sides(hull)[1] <= LONGEST_HEAD for hull in hulls)
        if small and min(map(len, heads)) >= 3 and sum(hull.area for hull in hulls) <= HEADS_SHARE * plan:
            return True
    return False


def named(levels: list[Level], options: Options, every_name: list[str]) -> list[Level]:
    """The levels that the user lists as storeys."""
    patterns = options.texts("storeys")
    for pattern in patterns:
        if not matches(pattern, *every_name):
            hint = suggest(pattern, every_name) or f"; the levels are {', '.join(every_name)}"
            raise options.error("storeys", f"no level is named {pattern!r}{hint}")
    found = [level for level in levels if any(matches(pattern, level.name) for pattern in patterns)]
    for lower, upper in itertools.pairwise(found):
        if upper.z - lower.z < 0.01:
            raise options.error("storeys", f"{lower.name!r} and {upper.name!r} are at the same height")
    return found


def make_storeys(chosen: list[Level], properties: Properties) -> list[Storey]:
    """Elevations are world heights until `set_ground` has run."""
    storeys = []
    for level, above in itertools.zip_longest(chosen, chosen[1:]):
        global_id = text(level.entity, "GlobalId")
        storeys.append(
            Storey(
                key=global_id or f"{level.z:.1f}",
                name=level.name,
                global_id=global_id,
                elevation=level.z,
                height=above.z - level.z if above else None,
                facts=properties.facts(level.entity, "storey") if level.entity else {},
            )
        )
    return storeys
