"""Proposes a building's structural system from what its members are made of. A mixed picture proposes nothing."""

from collections import Counter

import shapely

from seismonorm.readers.ifc.contents import Contents
from seismonorm.readers.ifc.members import Placed
from seismonorm.readers.ifc.storeys import Stack
from seismonorm.readers.ifc.walls import Solid
from seismonorm.readers.plan.model import Building
from seismonorm.readers.plan.notes import Notes
from seismonorm.readers.plan.roles import THICKEST_PARTITION

MOST = 0.7
_FRAMES = {"reinforced_concrete": "rc_frame", "steel": "steel_frame", "timber": "timber"}


def propose_system(building: Building, stacks: list[Stack], contents: Contents, notes: Notes) -> None:
    members = [item for stack in stacks for item in stack.members if not item.storey.basement]
    columns = [item for item in members if item.member.kind == "column"]
    standing = [
        item
        for stack in stacks
        for item in stack.walls
        if item[1].in_storey and not item[1].low and not item[2].basement
    ]
    walls = [solid for solid, wall, _ in standing if not wall.light and wall.band.thickness >= THICKEST_PARTITION]
    posts = [item.piece.outline for item in columns]
    plan = shapely.geometrycollections([*posts, *(solid.wall.shape() for solid in walls)]).convex_hull
    framed = len(posts) >= 4 and shapely.geometrycollections(posts).convex_hull.area > 0.6 * plan.area
    facts: dict[str, object] = {}
    if not framed:
        facts["structure"] = _mostly([(_wall_system(solid), solid.body.length) for solid in walls])
    else:
        masonry = [solid for solid in walls if solid.makeup.core.material in ("masonry", None)]
        marked = any(solid.wall.said_bearing for solid in walls) or _has_girders(members, columns)
        bearing = [solid for solid in masonry if solid.wall.said_bearing is not False or not marked]
        storeys = len({item.storey for item in columns})
        # Bearing masonry with concrete cores looks the same as a frame with infill.
        if sum(solid.body.length for solid in bearing) < 0.5 * plan.length * storeys:
            facts["structure"] = _mostly(
                [(_FRAMES.get(item.member.facts.get("material", "")), 1.0) for item in columns], 0.6
            )
    structure = building.facts.get("structure", facts.get("structure"))
    if framed and structure in ("rc_frame", "steel_frame"):
        beams = sum(item.member.kind == "beam" and item.piece.on_columns > 0 for item in members)
        slabs = any(item.member.kind == "slab" for item in members)
        cores = any(
            _wall_system(solid) == "monolithic_wall"
            or (solid.makeup.core.material == "reinforced_concrete" and solid.wall.said_bearing)
            for solid in walls
        )
        braces = any(
            piece.heights[1] - piece.heights[0] > 1.8 and piece.prism and piece.prism.slope < 0.98
            for piece in contents.of_kind("brace")
        )
        making = _mostly([(item.piece.makeup.core.making, 1.0) for item in columns])
        # The girders of a hall are mostly pinned, unless they are cast with its columns.
        hall = len({item.storey for item in columns}) == 1 and making != "cast"
        if _has_girders(members, columns) and (braces or not hall):
            steel = structure == "steel_frame"
            facts["frame_system"] = "braced" if braces and steel else "dual" if cores or braces else "moment"
        elif slabs and structure == "rc_frame" and beams <= 0.1 * len(columns):
            facts["frame_system"] = "flat_slab_braced" if cores or braces else "flat_slab"
        if making and structure == "rc_frame":
            facts["precast_frame"] = making == "precast"
    proposed = {name: value for name, value in facts.items() if value is not None and name not in building.facts}
    if proposed:
        building.facts |= proposed
        notes.add("proposed", *(f"{name} = {str(value).lower()}" for name, value in proposed.items()))


def _has_girders(members: list[Placed], columns: list[Placed]) -> bool:
    return sum(item.member.kind == "beam" and item.piece.on_columns > 0 for item in members) >= 0.5 * len(columns)


def _wall_system(solid: Solid) -> str | None:
    core = solid.makeup.core
    if core.material == "reinforced_concrete":
        return {"cast": "monolithic_wall", "precast": "large_panel"}.get(core.making or "")
    studs = core.material is None and any(
        said.material == "timber" and said.role == "light" for _, said in solid.makeup.layers
    )
    return "timber" if studs else core.material if core.material in ("masonry", "timber") else None


def _mostly(weighted: list[tuple[str | None, float]], share: float = MOST) -> str | None:
    totals = Counter[str | None]()
    for value, weight in weighted:
        totals[value] += round(weight * 100)
    return next((value for value, total in totals.items() if total >= share * totals.total()), None)
