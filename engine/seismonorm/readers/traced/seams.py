"""Drawn seams: they part a building into blocks, whether or not its walls show a gap."""

import copy
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import shapely
from shapely import Polygon

from seismonorm.readers.plan import blocks
from seismonorm.readers.plan.band import TOUCH, Band, Span, subtract
from seismonorm.readers.plan.envelope import filled, joined
from seismonorm.readers.plan.joints import CROSSES, extent
from seismonorm.readers.plan.model import Building, Storey, Wall
from seismonorm.readers.plan.twins import shape_of, uprights
from seismonorm.readers.traced.elements import line_of
from seismonorm.readers.traced.fields import Entry, in_metres

OVERRUN = 1.0  # A seam that is drawn from axis to axis still reaches the open air.
ASIDE = 0.45  # How far from its gap a seam may be drawn, as on the axis of one of its twins.
CUT = 0.02  # The gap left in a wall that it crosses. It is not the seam's width.
LEAST_PIECE = 0.25  # A wall that pokes less far over the line only ends there.


class Seam(NamedTuple):
    id: str
    line: Band
    width: float | None
    cuts_walls: bool = False


def seam_of(entry: Entry) -> Seam:
    return Seam(entry["id"], line_of(entry), in_metres(entry["width"]) if "width" in entry else None)


def _reach(seam: Seam, others: list[Seam]) -> Span:
    """An end that meets another seam stops there."""
    lines = [other.line.polygon(None, TOUCH) for other in others if other is not seam]
    free = [not any(shapely.contains_xy(lines, *seam.line.at(at))) if lines else True for at in (0, seam.line.length)]
    return -OVERRUN if free[0] else -ASIDE, seam.line.length + (OVERRUN if free[1] else ASIDE)


def _in_gap(seam: Seam, storeys: list[Storey]) -> Seam:
    """Moved off the columns and walls that it runs along, to the nearest gap between them."""
    line, spans = seam.line, []
    strip = replace(line, thickness=4 * ASIDE).polygon()
    for item in uprights(storeys):
        if (not isinstance(item, Wall) or item.band.sine(line) <= CROSSES) and (shape := shape_of(item)).intersects(
            strip
        ):
            asides = [line.local(point)[1] for point in shapely.get_coordinates(shape).tolist()]
            spans.append((min(asides) + 0.002, max(asides) - 0.002))
    gaps = subtract([(-ASIDE, ASIDE)], spans)
    # Of two sides, the one that has a twin beyond it.
    inner = [gap for gap in gaps if gap[0] > -ASIDE and gap[1] < ASIDE] or gaps
    if not gaps or any(low <= 0 <= high for low, high in gaps):
        return seam
    low, high = min(inner, key=lambda gap: min(map(abs, gap)))
    return seam._replace(line=Band(*line.at(0.0, (low + high) / 2), line.ux, line.uy, line.length, 0.0))


def _piece(wall: Wall, span: Span, tail: str) -> Wall:
    openings = [item for item in wall.openings if span[0] <= (item.span[0] + item.span[1]) / 2 < span[1]]
    piece = copy.copy(wall)
    start, end = max(span[0], 0.0), min(span[1], wall.band.length)
    piece.band, piece.outline, piece.reach, piece.facts = wall.band.part((start, end)), None, None, dict(wall.facts)
    piece.openings, piece.piers = openings, []
    piece.doubts = [(low - start, high - start) for low, high in wall.doubts if high > start and low < end]
    piece.members = [item for item in wall.members if item.spans in openings or (not item.spans and not tail)]
    if tail:
        piece.key, piece.id, piece.global_id = wall.key + tail, wall.id + tail, ""
    return piece


def _cut_walls(storey: Storey, seam: Seam, reach: Span) -> bool:
    walls, cut = [], False
    for wall in storey.walls:
        if wall.straight and wall.band.sine(seam.line) > CROSSES:
            at = wall.band.crossing(seam.line)[0]
            crossed = reach[0] <= seam.line.local(wall.band.at(at))[0] <= reach[1]
            if crossed and LEAST_PIECE < at < wall.band.length - LEAST_PIECE:
                (start, end), half = extent(wall), (seam.width or CUT) / 2
                half = min(half, LEAST_PIECE / 2)
                first, second = (
                    _piece(wall, (min(start, 0.0), at - half), ""),
                    _piece(wall, (at + half, max(end, wall.band.length)), f"-{seam.id}"),
                )
                first.openings = [item for item in wall.openings if item not in second.openings]
                for opening in second.openings:
                    opening.span = opening.span[0] - at - half, opening.span[1] - at - half
                walls += [first, second]
                cut = True
                continue
        walls.append(wall)
    storey.walls = walls
    return cut


def _body(storeys: list[Storey]) -> Polygon:
    columns = [column.outline for storey in storeys for column in storey.columns()]
    solid = shapely.union_all([joined([wall for storey in storeys for wall in storey.plan_walls()]), *columns])
    if solid.is_empty:
        return solid
    # Closing it bridges the gap between twin walls.
    with np.errstate(invalid="ignore"):  # A mitre between edges in line divides zero by zero, to no harm.
        closed = filled(solid.buffer(OVERRUN / 2, join_style="mitre")).buffer(-OVERRUN / 2, join_style="mitre")
    return closed if closed.geom_type == "Polygon" and closed.area > 0.5 * solid.convex_hull.area else solid.convex_hull


def part_building(building: Building, seams: list[Seam]) -> tuple[list[Seam], list[Seam]]:
    """Sets the building's blocks. Returns the seams that part it, and those that part nothing."""
    reaches = [_reach(seam, seams) for seam in seams]
    seams = [_in_gap(seam, building.storeys) for seam in seams]
    lines = [seam.line.polygon(reach, 0.001) for seam, reach in zip(seams, reaches, strict=True)]
    parts = shapely.get_parts(_body(building.storeys).difference(shapely.union_all(lines)))
    parts = [part for part in parts if part.area >= blocks.SMALLEST]
    used, idle = [], []
    for seam, reach in zip(seams, reaches, strict=True):
        if len(parts) > 1 and shapely.intersects(parts, seam.line.polygon(None, TOUCH)).sum() > 1:
            own = [
                at if abs(at - end) > ASIDE + TOUCH else end
                for at, end in zip(reach, (0.0, seam.line.length), strict=True)
            ]
            cut = [_cut_walls(storey, seam, (own[0], own[1])) for storey in building.storeys]
            used.append(seam._replace(cuts_walls=any(cut)))
        else:
            idle.append(seam)
    if used:
        parts.sort(key=lambda part: (round(part.centroid.x), part.centroid.y))
        groups = building.blocks or [building.storeys]
        shares = [pair for storeys in groups for pair in zip(_shared(storeys, parts), parts, strict=True) if pair[0]]
        found = [(block, part) for own, part in shares for block in blocks.split(Building(key="", storeys=own))]
        building.blocks = [block.storeys for block, _ in found]
        building.outlines = [block.outline or _body(block.storeys).intersection(part) for block, part in found]
        building.storeys = [storey for own in building.blocks for storey in own]
    return used, idle


def _shared(storeys: list[Storey], parts: list[Polygon]) -> list[list[Storey]]:
    shares: list[list[Storey]] = [[] for _ in parts]
    for storey in storeys:
        own = [replace(storey, walls=[], members=[], facts=dict(storey.facts)) for _ in parts]
        for wall in storey.walls:
            own[blocks.nearest(wall.shape(), parts)].walls.append(wall)
        for member in storey.members:
            own[0 if member.outline is None else blocks.nearest(member.outline, parts)].members.append(member)
        for share, part in zip(shares, own, strict=True):
            if part.walls or part.columns() or not (storey.walls or storey.columns()):
                share.append(part)
            elif share:
                share[-1].members += part.members
    return [share if any(storey.walls or storey.columns() for storey in share) else [] for share in shares]
