"""Gives columns, beams and slabs to storeys, and finds the beams that are a wall's belts or lintels."""

from dataclasses import replace
from typing import NamedTuple

import shapely

from seismonorm.readers.ifc.contents import Contents
from seismonorm.readers.ifc.context import Context
from seismonorm.readers.ifc.pieces import Piece
from seismonorm.readers.ifc.walls import ranges
from seismonorm.readers.plan.band import Span, overlap
from seismonorm.readers.plan.model import Member, Storey, Wall
from seismonorm.readers.plan.notes import Notes
from seismonorm.readers.plan.roles import BEARING_THICKNESS

THINNEST_FLOOR = 0.018
THICKEST_FINISH = 0.12  # A slab up to this thick that lies on a thicker one is its finish.
STOUTEST_POST = 0.31
LONGEST_BEARING = 0.8  # A beam that runs further past an opening is not its lintel.
_MATERIALS = {"belt": ("reinforced_concrete", "timber"), "lintel": ("reinforced_concrete", "timber", "steel")}


class Placed(NamedTuple):
    piece: Piece
    member: Member
    storey: Storey


def drop_finishes(contents: Contents, context: Context) -> None:
    """Screeds, tiles and ceilings are often modelled as slabs. A thin slab that lies on no other is a floor."""
    slabs = contents.of_kind("slab", "footing")
    tree, finishes = shapely.STRtree([slab.outline for slab in slabs]), set()
    for slab in contents.of_kind("slab"):
        low, high = slab.heights
        near = [slabs[index] for index in tree.query(slab.outline)]
        backing = [
            other.outline
            for other in near
            if (other.heights[1] - other.heights[0] > high - low or slab.makeup.carries_nothing)
            and other is not slab
            and not other.makeup.carries_nothing
            and overlap(slab.heights, other.heights) > -0.15
        ]
        thin = high - low <= (0.06 if slab.material == "reinforced_concrete" else THICKEST_FINISH)
        if slab.makeup.carries_nothing and thin:
            finishes.add(slab)
        elif thin or slab.makeup.carries_nothing:
            backed = shapely.intersection(backing, slab.outline) if backing else []
            if high - low < THINNEST_FLOOR or shapely.area(backed).sum() > 0.5 * slab.outline.area:
                finishes.add(slab)
    for slab in finishes:
        context.passed(slab.element, "finish")
    contents.pieces = [piece for piece in contents.pieces if piece not in finishes]


def find_posts(contents: Contents, *bases: str) -> set[Piece]:
    """Columns that start in the air: on no wall, no column of anything like their size, and no piece of these kinds."""
    columns = contents.of_kind("column")
    below = [(piece.outline, piece.heights, piece.member.sizes.get("depth", 0.0)) for piece in columns]
    below += [(solid.wall.shape(), solid.body.heights, 0.0) for solid in contents.solids]
    below += [(piece.outline, piece.heights, 0.0) for piece in contents.of_kind("footing", *bases)]
    tree, posts = shapely.STRtree([outline for outline, _, _ in below]), set()
    lowest = min((heights[0] for _, heights, _ in below), default=0.0)
    for column in columns:
        base, size = column.heights[0], column.member.sizes.get("depth", 0.0)
        if base > lowest + 2.0 and size < STOUTEST_POST:
            under = [below[index][1:] for index in tree.query(column.outline, "intersects")]
            if not any(low < base - 0.02 and high > base - 0.7 and own <= 2 * size for (low, high), own in under):
                posts.add(column)
    return posts


def drop_posts(contents: Contents, floor: float, context: Context) -> None:
    """Those that start well above the top floor belong to a truss or a roof."""
    posts = {post for post in find_posts(contents) if post.heights[0] > floor + 2.0}
    for post in posts:
        context.passed(post.element, "post")
    contents.pieces = [piece for piece in contents.pieces if piece not in posts]


def place_members(pieces: list[Piece], storeys: list[Storey], context: Context, notes: Notes) -> list[Placed]:
    """A column goes to each storey that it passes; a beam or slab to the storey that it covers."""
    spans, placed = ranges(storeys), []
    trees = [shapely.STRtree([wall.shape() for wall in storey.walls]) for storey in storeys]
    for piece in pieces:
        member, high = piece.member, piece.heights[1]
        if high <= spans[0][0] + (0.1 if piece.kind == "column" else 1.0):
            context.passed(piece.element, "on_ground")
        elif piece.kind == "column":
            context.read(piece.element, "column")
            placed += _column_parts(piece, storeys, spans)
        else:
            index = max(index for index, span in enumerate(spans) if high > span[0] + 1.0)
            storey = storeys[index]
            near = [storey.walls[number] for number in sorted(trees[index].query(member.outline, "intersects"))]
            found = [] if piece.kind == "slab" else _in_walls(piece, near, notes)
            if not found:
                found = [replace(member, kind="slab" if piece.kind == "slab" else "beam")]
                storey.members += found
            context.read(piece.element, found[0].kind)
            placed += [Placed(piece, item, storey) for item in found]
    return placed


def close_belts(storey: Storey, notes: Notes) -> None:
    """A model that has no belts may just leave them out. One that has them on most walls shows which lack one."""
    walls = [
        wall
        for wall in storey.plan_walls()
        if wall.band.thickness >= BEARING_THICKNESS and not (wall.light or wall.low)
    ]
    bare = [wall for wall in walls if all(member.kind != "belt" for member in wall.members)]
    if not storey.complete or 2 * sum(wall.length for wall in bare) >= sum(wall.length for wall in walls):
        return
    beams = shapely.union_all([member.outline for member in storey.members if member.kind == "beam"])
    for wall in bare:
        # A short wall may lie under the belt of the next, and a beam along a wall may be its belt.
        if wall.straight and wall.length > 1.5 and beams.intersection(wall.shape()).area < 0.3 * wall.shape().area:
            wall.facts.setdefault("belts", [])
            notes.add("no_belts", wall)


def _column_parts(piece: Piece, storeys: list[Storey], spans: list[Span]) -> list[Placed]:
    member, parts = piece.member, []
    shares = [overlap(piece.heights, span) for span in spans]
    chosen = [index for index, share in enumerate(shares) if share >= 1.5] or [shares.index(max(shares))]
    for index in chosen:
        key = member.key + (storeys[index].key if index != chosen[0] else "")
        part = replace(member, key=key, facts=dict(member.facts), sizes=dict(member.sizes))
        if len(chosen) > 1:
            part.sizes["height"] = shares[index]
            low, high = piece.heights
            part.heights = (
                low if index == chosen[0] else spans[index][0],
                high if index == chosen[-1] else spans[index][1],
            )
        storeys[index].members.append(part)
        parts.append(Placed(piece, part, storeys[index]))
    return parts


def _in_walls(piece: Piece, walls: list[Wall], notes: Notes) -> list[Member]:
    """Gives a beam to the walls that it lies along, as their lintel or belt."""
    beam, (low, high), placed = piece.member, piece.heights, []
    assert beam.outline is not None
    for wall in walls:
        shared = beam.outline.intersection(wall.shape())
        if not wall.straight or not wall.in_storey or wall.heights is None or shared.area < 1e-4:
            continue
        along = [wall.band.local(point)[0] for point in shapely.get_coordinates(shared).tolist()]
        start, end = min(along), max(along)
        width = beam.sizes.get("width") or shared.area / (end - start)
        if end - start < 1.5 * max(width, wall.band.thickness):
            continue  # It crosses the wall or rests on it.
        if beam.kind == "beam" and piece.on_columns >= 2 and not wall.said_bearing:
            continue  # A girder of the frame, over its infill.
        section = {"width": width, "height": high - low}
        found = []
        if beam.kind != "belt":
            for opening in wall.openings:
                ends = (opening.span[0] - start, end - opening.span[1])
                above = opening.heights is not None and -0.15 <= low - opening.heights[1] <= 0.3
                if above and min(ends) >= -0.001 and (beam.kind == "lintel" or max(ends) <= LONGEST_BEARING):
                    # Measured to the beam's own ends, which may lie in the next wall.
                    own = [wall.band.local(point)[0] for point in shapely.get_coordinates(beam.outline).tolist()]
                    bearing = max(0.0, min(opening.span[0] - min(own), max(own) - opening.span[1]))
                    sizes = {**section, "bearing_length": bearing}
                    found.append(replace(beam, kind="lintel", key=beam.key + opening.key, sizes=sizes, spans=opening))
        concrete = beam.facts.get("material") == "reinforced_concrete"
        along_top = concrete and end - start >= 0.8 * wall.length and overlap((low, high), wall.heights) > -0.3
        along_top = along_top and high >= wall.heights[1] - 0.5
        if not found and beam.kind == "lintel":
            found.append(replace(beam, key=beam.key + wall.key, sizes=section))
        elif not found and (beam.kind == "belt" or along_top):
            found.append(replace(beam, kind="belt", key=beam.key + wall.key, sizes=section, outline=shared.convex_hull))
        for member in found:
            known = beam.facts.get("material") in _MATERIALS[member.kind]
            member.facts = {"material": beam.facts["material"]} if known else {}
            wall.members.append(member)
            placed.append(member)
            if beam.kind == "beam":
                notes.add("by_position", member)
    return placed
