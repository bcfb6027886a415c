"""Proposes a building's structural system from what its members are made of. A mixed picture proposes nothing."""

from collections import Counter

import shapely

from seismonorm.readers.ifc.contents import Contents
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
    walls = [
        solid
        for stack in stacks
        for solid, wall, storey in stack.walls
        if wall.in_storey
        and not (wall.low or wall.light or storey.basement)
        and wall.band.thickness >= THICKEST_PARTITION
    ]
    posts = [item.piece.outline for item in columns]
    plan = shapely.geometrycollections(
        [*posts, *(solid.wall.shape() for solid in walls)] or [shapely.Polygon()]
    ).convex_hull
    girders = sum(item.member.kind == "beam" and item.piece.on_columns > 0 for item in members) / max(1, len(columns))
    facts: dict[str, object] = {}
    if len(posts) < 4 or shapely.geometrycollections(posts).convex_hull.area < 0.6 * plan.area:
        facts["structure"] = _mostly([(_wall_system(solid), solid.body.length) for solid in walls])
    else:
        marked = girders >= 0.5 or any(solid.wall.said_bearing for solid in walls)
        masonry = [solid for solid in walls if solid.makeup.core.material in ("masonry", None)]
        # Columns that stand clear of the masonry are no cores in it.
        built_in = shapely.STRtree([solid.wall.shape() for solid in masonry]).query(posts, "dwithin", 0.06)[0]
        framed = girders >= 0.5 or len(set(built_in.tolist())) < 0.5 * len(posts)
        light = [solid for solid in masonry if framed and _is_cellular(solid)]
        may_bear = [solid for solid in masonry if solid.wall.said_bearing is not False or not marked]
        bearing = sum(solid.body.length for solid in may_bear if solid.wall.said_bearing or solid not in light)
        # Bearing masonry with concrete cores looks the same as a frame with infill.
        if bearing < 0.5 * plan.length * len({item.storey for item in columns}):
            frames = [(_FRAMES.get(item.member.facts.get("material", "")), 1.0) for item in columns]
            facts["structure"] = _mostly(frames, 0.6)
        structure = building.facts.get("structure", facts.get("structure"))
        if structure in ("rc_frame", "steel_frame") or (structure is None and "structure" in facts):
            facts["frame_system"] = _frame_system(structure, girders, walls, contents)
        if structure in ("rc_frame", "steel_frame"):
            _mark_infill(stacks, shapely.STRtree(posts))
        if structure == "rc_frame" and (making := _mostly([(item.piece.makeup.core.making, 1.0) for item in columns])):
            facts["precast_frame"] = making == "precast"
    proposed = {name: value for name, value in facts.items() if value is not None and name not in building.facts}
    if proposed:
        building.facts |= proposed
        notes.add("proposed", *(f"{name} = {str(value).lower()}" for name, value in proposed.items()))


def _is_cellular(solid: Solid) -> bool:
    return solid.makeup.core.masonry_unit == "cellular_concrete_block"


def _mark_infill(stacks: list[Stack], columns: shapely.STRtree) -> None:
    """Masonry that is not marked as bearing fills a frame if it meets the columns, or is of light blocks."""
    for solid, wall, storey in (item for stack in stacks for item in stack.walls):
        if solid.makeup.core.material == "masonry" and not (wall.said_bearing or storey.basement):
            wall.infill = _is_cellular(solid) or len(columns.query(wall.shape(), "dwithin", 0.06)) > 0


def _frame_system(structure: object, girders: float, walls: list[Solid], contents: Contents) -> str | None:
    """`girders` is the number of beams on columns, to each column."""
    concrete = [solid for solid in walls if solid.makeup.core.material == "reinforced_concrete"]
    cores = any(solid.wall.said_bearing or solid.makeup.core.making == "cast" for solid in concrete)
    braces = any(
        piece.heights[1] - piece.heights[0] > 1.8 and piece.prism and piece.prism.slope < 0.98
        for piece in contents.of_kind("brace")
    )
    if girders >= 0.5:
        return "braced" if braces and structure == "steel_frame" else "dual" if cores or braces else "moment"
    if girders <= 0.1 and structure == "rc_frame" and contents.of_kind("slab"):
        return "flat_slab_braced" if cores or braces else "flat_slab"
    return None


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
