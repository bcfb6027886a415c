"""Gives each concrete member and wall the facts of the bars that lie in it."""

import math
from typing import Any

import numpy as np
import shapely

from seismonorm.readers.ifc.context import Context
from seismonorm.readers.ifc.members import Placed
from seismonorm.readers.ifc.sections import sides
from seismonorm.readers.ifc.steel.bars import Rebar, Steel
from seismonorm.readers.ifc.steel.cages import read_cage
from seismonorm.readers.ifc.steel.mats import Plate, sheet_steel, wall_steel
from seismonorm.readers.ifc.storeys import Stack
from seismonorm.readers.plan.band import Span, overlap
from seismonorm.readers.plan.lengths import millimetres
from seismonorm.readers.plan.model import Member

# What a belt and a lintel call the facts of their cages.
_NAMES = {
    "belt": {"bars": "bars", "hoop_diameter": "belt_tie_diameter", "hoop_spacing": "belt_tie_spacing"},
    "lintel": {"bars": "bars", "hoop_diameter": "cage_hoop_diameter", "hoop_spacing": "cage_hoop_spacing"},
}


def reinforce(stack: Stack, steel: Steel, context: Context) -> list[Member]:
    """Returns the facts of the compartment, if its slabs give any."""

    def count(bars: list[Rebar]) -> None:
        for bar in bars:
            context.read(bar.element, "bars")

    concrete = [item for item in stack.members if item.piece.material in ("reinforced_concrete", None)]
    for piece, member, _ in concrete:
        if piece.prism is None or member.kind == "slab":
            continue
        near = steel.near(piece.outline, member.heights or piece.heights)
        if member.kind == "column":
            low, high = member.heights or piece.heights
            rise, middle = float(piece.prism.axes[0, 2]), float(piece.prism.origin[2])
            ends = sorted((z - middle) / rise for z in member_clear(piece.clear, (low, high)))
            clear = [(ends[0], ends[1])]
        else:
            clear = (member.kind == "beam" and piece.clear) or [(-piece.prism.length / 2, piece.prism.length / 2)]
        facts, used = read_cage(piece.prism, clear, near)
        if facts:
            names = _NAMES.get(member.kind) or {name: name for name in facts}
            member.facts = {"material": "reinforced_concrete", **member.facts} if "bars" in facts else member.facts
            member.facts = member.facts | {names[name]: value for name, value in facts.items() if name in names}
            count(used)
            context.notes.add("cages", member)
    for solid, wall, storey in stack.walls:
        if wall.straight and wall.heights and solid.makeup.core.material in ("reinforced_concrete", None):
            floor = (storey.elevation or 0.0) + stack.zero
            heights = (max(wall.heights[0], floor), min(wall.heights[1], floor + (storey.height or math.inf)))
            if heights[1] - heights[0] < 0.5:
                continue
            facts, used = wall_steel(wall, heights, steel.near(wall.shape(), heights))
            sheets = [
                sheet
                for sheet in steel.sheets
                if heights[0] < sheet.centre[2] < heights[1] and shapely.contains_xy(wall.shape(), *sheet.centre[:2])
            ]
            wall.facts = (facts or (sheet_steel(sheets) if sheets else {})) | wall.facts
            count(used)
            for sheet in sheets:
                context.read(sheet.element, "bars")
    slabs = [item for item in concrete if item.member.kind == "slab"]
    if not slabs:
        return []
    plan = shapely.geometrycollections([item.piece.outline for item in slabs]).convex_hull
    ratios = []
    for item in slabs:
        found, used = _slab_steel(item, sides(plan)[2], steel)
        ratios.append(found)
        count(used)
    if not all(ratios):
        return []
    least: dict[str, Any] = {
        f"floor_steel_{name}": f"{100 * min(found[way] for found in ratios):.3g} %"
        for way, name in enumerate(("along", "across"))
    }
    return [Member(kind="compartment", key="", outline=plan, facts=least)]


def member_clear(clear: list[Span], heights: Span) -> Span:
    """The longest of a column's clear stretches within a storey."""
    low, high = max(clear or [heights], key=lambda span: overlap(span, heights))
    return max(low, heights[0]), min(high, heights[1])


def _slab_steel(item: Placed, along: tuple[float, float], steel: Steel) -> tuple[list[float], list[Rebar]]:
    """Sets the effective depth. Returns the least steel ratio along the building and across it, top and bottom together."""
    piece, (x, y) = item.piece, along
    axes = np.array([[x, y, 0.0], [-y, x, 0.0], [0.0, 0.0, 1.0]])
    corners = shapely.get_coordinates(piece.outline) @ axes[:2, :2].T
    (x0, y0), (x1, y1) = corners.min(axis=0).tolist(), corners.max(axis=0).tolist()
    plate = Plate(
        steel.near(piece.outline, piece.heights), lambda points: points @ axes.T, ((x0, x1), (y0, y1), piece.heights)
    )
    ways, (low, high) = [plate.mats(way) for way in (0, 1)], piece.heights
    if not all(ways):
        return [], []
    if len(grades := {bar.grade for bar in plate.used}) == 1 and None not in grades:
        item.member.facts = item.member.facts | {"rebar_class": grades.pop()}
    thickness = item.member.sizes.get("thickness", high - low)
    if abs(thickness - (high - low)) < 0.002:
        depths = [max(max(mat.level - low, high - mat.level) for cut in cuts for mat in cut) for cuts in ways]
        item.member.facts = item.member.facts | {"effective_depth": millimetres(sum(depths) / 2)}
    return [min(sum(mat.area for mat in cut) for cut in cuts) / thickness for cuts in ways], plate.used
