"""Decides which of a model's levels are storeys, how high they are, and where the ground is."""

import itertools
import statistics
from dataclasses import dataclass
from typing import NamedTuple

import ifcopenshell.util.placement

from seismonorm.errors import suggest
from seismonorm.readers.ifc.properties import Properties
from seismonorm.readers.ifc.source import Entity, text
from seismonorm.readers.plan import words
from seismonorm.readers.plan.band import Span
from seismonorm.readers.plan.model import Storey
from seismonorm.readers.plan.notes import Notes
from seismonorm.readers.plan.options import Options, matches
from seismonorm.readers.plan.write import metres

LOWEST_STOREY = 2.0  # From floor to floor.
HEADROOM = 1.8  # Walls must rise this far above a level for it to be a storey.
NEAR = 1.0  # A wall that starts this near a level stands on it.


class Upright(NamedTuple):
    """A wall or column, as evidence of a storey."""

    heights: Span
    weight: float
    container: int | None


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


def choose(levels: list[Level], uprights: list[Upright], floors: list[float], zero: float, notes: Notes) -> list[Level]:
    """Of levels that lie close together, the storey is the one on which the most wall stands."""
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
    best = max(level.score for level in [*levels, *extra])
    chosen: list[Level] = []
    for level in sorted([*levels, *extra], key=lambda level: (level.entity is None, -level.score, level.z)):
        rises = any(low <= level.z + NEAR and high >= level.z + HEADROOM for (low, high), _, _ in uprights)
        # Walls may run past a floor without a break; a level with neither walls nor a slab on it is a mere mark.
        floored = any(abs(z - level.z) <= 0.5 for z in floors) or not floors
        stands = level.score >= 0.2 * best if level.entity is None else level.score > 0 or floored
        if rises and stands and all(abs(level.z - other.z) >= LOWEST_STOREY for other in chosen):
            chosen.append(level)
    chosen = chosen or [max([*levels, *extra], key=lambda level: level.score)]
    if left := [level for level in levels if level not in chosen]:
        notes.add("not_storeys", *(f"{level.name} ({metres(level.z - zero)})".strip() for level in left))
    if added := [level for level in chosen if level.entity is None]:
        notes.add("added_storeys", *(metres(level.z - zero) for level in added))
    return sorted(chosen, key=lambda level: level.z)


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


def set_ground(
    storeys: list[Storey], levels: list[Level], zero: float, stated: float | None, properties: Properties, notes: Notes
) -> float:
    """Marks the basements and moves elevations to the building's zero. Returns the ground's elevation."""
    floors = [level.z - zero for level in levels]
    # Where no floor is near zero, elevations are above the sea and say nothing of the ground.
    ground = stated if stated is not None else 0.0 if min(map(abs, floors)) <= LOWEST_STOREY else floors[0]
    for storey, level, floor in zip(storeys, levels, floors, strict=True):
        storey.elevation = floor
        storey.basement = floor + (storey.height or LOWEST_STOREY) / 2 < ground
        if stated is None and level.entity is not None and storey is not storeys[-1]:
            (above,) = properties.flags(level.entity, "Pset_BuildingStoreyCommon", "AboveGround")
            storey.basement = above is not True and (storey.basement or bool(words.BASEMENT.search(storey.name)))
        if isinstance(storey.facts.get("basement"), bool):
            storey.basement = storey.facts["basement"]
    if stated is None:
        if all(storey.basement for storey in storeys):
            storeys[-1].basement = False
        first = next(floor for storey, floor in zip(storeys, floors, strict=True) if not storey.basement)
        ground = min(first, ground) if abs(first - ground) <= LOWEST_STOREY else first
        notes.add("ground", level=metres(ground).removesuffix(" m"))
        if below := [storey.name or metres(storey.elevation or 0.0) for storey in storeys if storey.basement]:
            notes.add("basements", *below)
    return ground
