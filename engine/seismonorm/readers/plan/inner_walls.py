"""The lines of inner bearing walls in a storey, and how far each runs through the plan."""

import math
from typing import NamedTuple

import shapely
from shapely import Polygon

from seismonorm.readers.plan.axes import direction
from seismonorm.readers.plan.band import Band, merge, overlap
from seismonorm.readers.plan.joints import extent, groups
from seismonorm.readers.plan.model import Storey

WHOLE, PART = 0.7, 0.3  # A line that takes up a share between these may or may not count as a wall of the building.
_ENDS = 0.7  # The outer walls, and whatever faces them.
_JOINT = 0.7  # A crossing wall or a column between two stretches.


class WallLine(NamedTuple):
    direction: str
    share: float  # Of the plan's size along it.
    through: bool  # Whether it runs unbroken from one outer wall to the other, its doors aside.


def wall_lines(storey: Storey, outline: Polygon, long_angle: float) -> list[WallLine]:
    walls = [wall for wall in storey.plan_walls() if wall.bearing and not wall.exterior and not wall.low]
    lines = [WallLine("oblique", 0.0, False) for wall in walls if not wall.straight]
    walls = [wall for wall in walls if wall.straight]
    if not walls:
        return lines
    reach = math.dist(outline.bounds[:2], outline.bounds[2:])
    axes = [shapely.linestrings([wall.band.at(-reach), wall.band.at(reach)]) for wall in walls]
    pairs = shapely.STRtree([wall.shape() for wall in walls]).query(axes, "intersects").T.tolist()
    in_line = [(one, other) for one, other in pairs if walls[one].band.in_line(walls[other].band)]
    for group in groups(range(len(walls)), in_line):
        longest = max(group, key=lambda index: walls[index].length)
        band: Band = walls[longest].band
        own = merge((band.span_of(walls[index].band, extent(walls[index])) for index in group), _JOINT)
        for chord in shapely.get_parts(axes[longest].intersection(outline)):
            if chord.length <= 2 * _ENDS:
                continue
            start, end = sorted(band.local(chord.coords[index])[0] for index in (0, -1))
            span = (start + _ENDS, end - _ENDS)
            if share := sum(max(0.0, overlap(span, part)) for part in own) / (span[1] - span[0]):
                lines.append(WallLine(direction(band, long_angle), share, share > 0.999))
    return lines


def count(storeys: list[list[WallLine]], way: str) -> str:
    """How many walls run one way in every storey: a number, or a range where short walls or storeys differ."""
    least = min(sum(line.direction == way and line.share >= WHOLE for line in lines) for lines in storeys)
    # Walls that are out of line may add up to one with offsets.
    most = max(_at_most([line.share for line in lines if line.direction in (way, "oblique")]) for lines in storeys)
    return str(least) if least >= most else f"{least} .. {most}"


def _at_most(shares: list[float]) -> int:
    return sum(share >= PART for share in shares) + int(sum(share for share in shares if share < PART) / WHOLE)
