"""Foundations. The footings of one type, material and level under a block are one foundation."""

import math
from typing import Any, NamedTuple

import shapely
from shapely import Polygon

from seismonorm.readers.ifc import names
from seismonorm.readers.ifc.contents import Contents
from seismonorm.readers.ifc.context import Context
from seismonorm.readers.ifc.makeup import Makeup
from seismonorm.readers.ifc.sections import sides
from seismonorm.readers.ifc.source import Entity, text
from seismonorm.readers.ifc.storeys import Stack
from seismonorm.readers.plan.band import Span
from seismonorm.readers.plan.blocks import nearest
from seismonorm.readers.plan.lengths import between, metres
from seismonorm.readers.plan.model import Member

LEVEL = 0.05  # Soles this close are at one level.
_TYPES = {"STRIP_FOOTING": "strip", "FOOTING_BEAM": "strip", "PAD_FOOTING": "pad", "PILE_CAP": "piles"}
_UNITS = {"rubble": "rubble", "cobble": "cobble", "rubble_concrete": "rubble_concrete"}


class _Footing(NamedTuple):
    element: Entity
    outline: Polygon
    heights: Span
    makeup: Makeup
    type: str


def read_foundations(contents: Contents, stack: Stack, blocks: list[Polygon], context: Context) -> list[Member]:
    floor = (stack.storeys[0].elevation or 0.0) + stack.zero
    plan = _plan_area(contents)
    footings = _footings(contents, floor, plan, context)
    # Footings under a part of the plan say nothing of the level of the rest.
    whole = (
        shapely.geometrycollections([footing.outline for footing in footings] or [Polygon()]).convex_hull.area
        > 0.7 * plan
    )
    groups: dict[tuple[Any, ...], list[_Footing]] = {}
    for footing in sorted(footings, key=lambda footing: footing.heights[0]):
        block = nearest(footing.outline, blocks) if blocks else 0
        facts = {"type": footing.type, **_material(footing, context)} | context.properties.facts(
            footing.element, "foundation"
        )
        key = (block, tuple(facts.items()))
        sole = next((known[2] for known in groups if known[:2] == key and footing.heights[0] - known[2] <= LEVEL), None)
        groups.setdefault((*key, footing.heights[0] if sole is None else sole), []).append(footing)
    members = []
    for (block, stated, sole), group in groups.items():
        first = min(group, key=lambda footing: text(footing.element, "GlobalId"))
        outline = shapely.union_all([footing.outline for footing in group])
        member = Member(
            kind="foundation", key=f"{text(first.element, 'GlobalId')} foundation", name=text(first.element)
        )
        member.outline = outline if outline.geom_type == "Polygon" else outline.convex_hull
        member.global_id = (
            text(first.element, "GlobalId") if len(group) == 1 and not first.element.is_a("IfcWall") else ""
        )
        soles = [key[2] for key in groups if key[0] == block]
        level = max(soles) - min(soles) <= LEVEL
        member.facts = ({"single_level": level} if whole or not level else {}) | _depth(stack, sole) | dict(stated)
        members.append(member)
    return members


def _plan_area(contents: Contents) -> float:
    standing = [solid.wall.shape() for solid in contents.solids] + [
        piece.outline for piece in contents.of_kind("column")
    ]
    return float(shapely.geometrycollections(standing).convex_hull.area)


def _footings(contents: Contents, floor: float, plan: float, context: Context) -> list[_Footing]:
    piles = contents.of_kind("pile") + [
        piece
        for piece in contents.of_kind("column")
        if piece.heights[1] < floor + 0.1 and piece.heights[0] < floor - 4.0 and piece.member.sizes["width"] >= 0.15
    ]
    pieces = contents.of_kind("footing") + [
        piece
        for piece in contents.of_kind("beam", "slab", "column")
        if piece.heights[1] <= floor + 0.1 and names.FOUNDATION.search(context.properties.names(piece.element))
    ]
    heads = shapely.STRtree([pile.outline for pile in piles])
    found = []
    for piece in pieces:
        short, long, _ = sides(piece.outline)
        compact = piece.outline.area > 0.6 * short * long
        shape = (
            "raft"
            if compact and short > 2.5 and piece.outline.area > 0.3 * plan
            else "pad"
            if compact and long <= 3 * short
            else "strip"
        )
        shape = _TYPES.get(context.properties.predefined(piece.element), shape)
        if len(heads.query(piece.outline, "dwithin", 0.05)):
            shape = "piled_raft" if shape == "raft" else "piles"
        found.append(_Footing(piece.element, piece.outline, piece.heights, piece.makeup, shape))
        context.passed(piece.element, "on_ground")
    if not any(footing.type.startswith("pile") for footing in found):
        found += [_Footing(pile.element, pile.outline, (pile.heights[1],) * 2, pile.makeup, "piles") for pile in piles]
    # What rests on a lower footing is a ground beam, a pedestal or a slab on the ground.
    tree = shapely.STRtree([footing.outline for footing in found])
    found = [
        footing
        for footing in found
        if not _carried(footing, [found[index] for index in tree.query(footing.outline, "intersects")])
    ]
    walls = [
        solid
        for solid in contents.solids
        if solid.body.heights[1] <= floor + 0.1 and solid.body.heights[0] < floor - 0.45
    ]
    if not found and sum(wall.body.length for wall in walls) > 2 * math.sqrt(plan):
        return [_Footing(wall.element, wall.wall.shape(), wall.body.heights, wall.makeup, "strip") for wall in walls]
    for element in [*(footing.element for footing in found), *(pile.element for pile in piles)]:
        context.read(element, "foundation")
    return found


def _carried(footing: _Footing, met: list[_Footing]) -> bool:
    lower = [
        other
        for other in met
        if other.heights[0] < footing.heights[0] - LEVEL and other.heights[1] > footing.heights[0] - 0.6
    ]
    covered = sum(other.outline.intersection(footing.outline).area for other in lower) > 0.6 * footing.outline.area
    thin_slab = footing.type == "raft" and footing.heights[1] - footing.heights[0] < 0.25
    on_caps = footing.type == "strip" and (
        sum(other.type in ("pad", "piles") for other in lower) >= 2
        or (footing.element.is_a("IfcBeam") and any(other.type in ("pad", "piles") for other in met))
    )
    return covered or on_caps or (thin_slab and bool(lower))


def _material(footing: _Footing, context: Context) -> dict[str, str]:
    core = footing.makeup.core
    said = [context.properties.names(footing.element), *(layer.material for layer, _ in footing.makeup.layers)]
    if names.FOUNDATION_BLOCKS.search(" ".join(said)):
        return {"material": "large_blocks"}
    material = _UNITS.get(core.masonry_unit or "") or ("timber" if core.material == "timber" else None)
    if core.material == "reinforced_concrete" and core.making == "cast":
        material = "monolithic"
    elif core.material == "masonry" and core.masonry_unit in ("solid_brick", "hollow_brick"):
        material = "coursed_masonry"
    return {"material": material} if material else {}


def _depth(stack: Stack, sole: float) -> dict[str, str]:
    depth, doubt = stack.ground.elevation + stack.zero - sole, stack.ground.doubt
    if depth < 0.001:
        return {}
    shallow = math.isinf(doubt) or depth - doubt < 0.001
    return {"depth": f"<= {metres(depth)}" if shallow else between(depth - doubt, depth)}
