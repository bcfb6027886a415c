"""Holds the walls that were read against the lines of the plan, and warns of what is left over."""

import math

import numpy as np
import shapely
from shapely import Polygon

from seismonorm.readers.dxf import symbols
from seismonorm.readers.dxf.linework import Linework
from seismonorm.readers.plan.axes import Array
from seismonorm.readers.plan.envelope import on_envelope
from seismonorm.readers.plan.joints import Joints, groups
from seismonorm.readers.plan.model import Storey, Wall
from seismonorm.readers.plan.notes import Notes

LONG_LINE = 1.5
MOST_LEFT = 5.0  # Metres of lines among the walls that may make no wall, however large the plan.


def check_storey(storey: Storey, segments: Array, shown: Linework, notes: Notes) -> None:
    shapes = [*(wall.shape() for wall in storey.walls), *(member.outline for member in storey.members)]
    lines = shapely.linestrings(segments)
    covered = shapely.union_all(shapes).buffer(0.03, join_style="mitre")
    left = shapely.difference(lines, covered)
    hull = shapely.geometrycollections(shapes[: len(storey.walls)] or [Polygon()]).convex_hull
    inside = shapely.length(shapely.intersection(left, hull))
    share = float(shapely.length(left).sum() / shapely.length(lines).sum())
    if share > 0.1 or inside[inside >= 0.35].sum() > MOST_LEFT:
        storey.complete = False
        storey.unread = shapely.geometrycollections(left).convex_hull
        notes.add("unpaired", storey, share=max(1, round(share * 100)))
    if not storey.symbols:
        storey.openings_known = False
        notes.add("no_symbols", storey)
    elif _has_blank_facades(storey.plan_walls()):
        storey.openings_known = False
        notes.add("blank_facades", storey)
    hinges = shapely.points(symbols.swings(shown.arcs)[::2, 0])
    openings = shapely.STRtree([wall.shape_of(opening) for wall in storey.walls for opening in wall.openings])
    if lost := len(hinges) - len(set(openings.query(hinges, "dwithin", 0.12)[0].tolist())):
        storey.openings_known = False
        notes.add("loose_doors", storey, count=lost)
    if (length := _loose_glazing(shown.segments, covered)) >= 2 * LONG_LINE:
        notes.add("loose_glazing", storey, length=round(length))


def _has_blank_facades(walls: list[Wall]) -> bool:
    hull = shapely.geometrycollections([wall.shape() for wall in walls] or [Polygon()]).convex_hull
    facades = [wall for wall in walls if on_envelope(wall, hull, 0.3)]
    around = sum(wall.length for wall in facades) > 0.5 * hull.length
    return bool(around) and not any(wall.openings or wall.doubts for wall in facades)


def _loose_glazing(segments: Array, walls: Polygon) -> float:
    """The run of long symbol lines that lie side by side away from any wall."""
    long = shapely.linestrings(segments[np.linalg.norm(segments[:, 1] - segments[:, 0], axis=1) >= LONG_LINE])
    away = shapely.difference(long, walls.buffer(0.3))
    runs = shapely.get_parts(shapely.union_all(shapely.buffer(away, 0.1, cap_style="flat")))
    # A single line is a door's leaf or the outline of a gate.
    return float(
        sum(run.length / 2 for run in runs if shapely.length(shapely.intersection(away, run)).sum() > 0.8 * run.length)
    )


def leave_out_sheet_frame(storey: Storey, notes: Notes) -> None:
    """The double border of a sheet, drawn on a wall layer, pairs up as walls round the whole plan."""
    joints = Joints(storey.walls)
    sets = groups(joints.walls, joints.pairs)
    hulls = [shapely.geometrycollections([wall.shape() for wall in walls]).convex_hull for walls in sets]
    if len(sets) < 2:
        return
    outer = int(np.argmax(shapely.area(hulls)))
    west, south, east, north = hulls[outer].bounds
    paper = abs(max(east - west, north - south) / min(east - west, north - south) / math.sqrt(2) - 1) < 0.04
    inner = [wall for wall in storey.walls if wall not in sets[outer]]
    blank = not any(wall.openings for wall in sets[outer]) and any(wall.openings for wall in inner)
    if paper and blank and all(hulls[outer].covers(wall.shape()) for wall in inner):
        for wall in sets[outer]:
            wall.in_storey = False
        notes.add("sheet_frame", *sets[outer])
