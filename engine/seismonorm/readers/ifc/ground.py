"""Where the ground is, and which storeys lie below it."""

import math
from typing import NamedTuple

import ifcopenshell
import numpy as np
import shapely
from shapely import Polygon

from seismonorm.readers.ifc.levels import LOWEST_STOREY, Level
from seismonorm.readers.ifc.meshes import Mesher, normals
from seismonorm.readers.ifc.properties import Properties
from seismonorm.readers.ifc.source import text
from seismonorm.readers.plan import words
from seismonorm.readers.plan.axes import Array
from seismonorm.readers.plan.lengths import metres
from seismonorm.readers.plan.model import Storey
from seismonorm.readers.plan.notes import Notes

PLINTH = 0.45  # Walls that go further below the floor than past its slab stand in the ground, or on a plinth.


class Ground(NamedTuple):
    elevation: float
    doubt: float  # How much lower it may lie.


def read_terrain(model: ifcopenshell.file, mesher: Mesher) -> Array:
    elements = [site for site in model.by_type("IfcSite") if site.Representation]
    if model.schema != "IFC2X3":
        elements += [
            item for item in model.by_type("IfcGeographicElement") if text(item, "PredefinedType") == "TERRAIN"
        ]
    meshes = [mesh for element in elements if (mesh := mesher.triangles(element)) is not None]
    return np.concatenate([np.empty((0, 3, 3)), *meshes])


def shown_ground(terrain: Array, outline: Polygon, others: list[Level], floors: list[float]) -> float | None:
    """In world heights: a level that is named as the ground, or else the lowest terrain around the walls."""
    found = [level.z for level in others if words.GROUND.search(level.name)] or _surface(terrain, outline)
    # Terrain that was left at another datum says nothing of this building.
    return min(found) if found and floors[0] - 4.0 <= min(found) <= floors[-1] + 0.5 else None


def _surface(terrain: Array, outline: Polygon) -> list[float]:
    faces = normals(terrain)
    level = np.abs(faces[:, 2]) > 0.3 * np.linalg.norm(faces, axis=1)
    terrain, faces = terrain[level], faces[level]
    if not len(terrain):
        return []
    points = shapely.line_interpolate_point(outline.buffer(0.7).exterior, np.arange(24) / 24, normalized=True)
    which, under = shapely.STRtree(shapely.polygons(terrain[..., :2])).query(points, "intersects")
    offsets = shapely.get_coordinates(points)[which] - terrain[under, 0, :2]
    tops = np.full(len(points), -np.inf)
    np.maximum.at(tops, which, terrain[under, 0, 2] - (offsets * faces[under, :2]).sum(axis=1) / faces[under, 2])
    found: list[float] = tops[np.isfinite(tops)].tolist()
    return found if len(found) >= 0.75 * len(points) else []


def set_ground(
    storeys: list[Storey],
    levels: list[Level],
    zero: float,
    known: float | None,
    lowest: float,
    properties: Properties,
    notes: Notes,
) -> Ground:
    """Marks the basements and moves elevations to the building's zero. The structure goes down to `lowest`."""
    floors = [level.z - zero for level in levels]
    # Where no floor is near zero, elevations are above the sea and say nothing of the ground.
    ground = known if known is not None else 0.0 if min(map(abs, floors)) <= LOWEST_STOREY else floors[0]
    for storey, level, floor in zip(storeys, levels, floors, strict=True):
        storey.elevation = floor
        storey.basement = floor + (storey.height or LOWEST_STOREY) / 2 < ground
        if known is None and level.entity is not None and storey is not storeys[-1]:
            above = properties.flag(level.entity, "buildingstorey", "AboveGround")
            storey.basement = above is not True and (storey.basement or bool(words.BASEMENT.search(storey.name)))
        if isinstance(storey.facts.get("basement"), bool):
            storey.basement = storey.facts["basement"]
    if known is not None:
        return Ground(known, 0.0)
    if all(storey.basement for storey in storeys):
        storeys[-1].basement = False
    first = next(floor for storey, floor in zip(storeys, floors, strict=True) if not storey.basement)
    ground = min(first, ground) if abs(first - ground) <= LOWEST_STOREY else first
    if below := [storey.name or metres(storey.elevation or 0.0) for storey in storeys if storey.basement]:
        notes.add("basements", *below)
    high = metres(ground).removesuffix(" m")
    if lowest < ground - PLINTH:
        # Nothing is founded above the ground.
        notes.add("ground_between", high=high, low=metres(lowest).removesuffix(" m"))
        return Ground(ground, ground - lowest)
    notes.add("ground_below", level=high)
    return Ground(ground, math.inf)
