"""Makes drawn walls meet as built ones do: one runs on to the corner's outer face, and the other butts against it."""

import shapely

from seismonorm.readers.plan.band import TOUCH, Band, Span, overlap
from seismonorm.readers.plan.joints import CROSSES, extent
from seismonorm.readers.plan.model import Wall

LEAST_LEFT = 0.02
THICKER = 0.09  # Less than half a brick, and more than tracing is off by.
End = tuple[Wall, int]  # A wall, and 0 for its start or 1 for its end.


class Junctions:
    """`slack` names the walls that may be moved, each with the gap that an end of it may leave and still meet."""

    def __init__(self, walls: list[Wall], slack: dict[End, float]) -> None:
        self.slack = slack
        self.walls = [wall for wall in walls if wall.straight and wall.cut]
        self.drawn = {wall for wall, _ in slack}
        reach = max(slack.values(), default=0.0)
        ends = list(slack)
        self.near: dict[End, list[Wall]] = {end: [] for end in ends}
        if ends:
            tree = shapely.STRtree(shapely.polygons([wall.band.corners(extent(wall)) for wall in self.walls]))
            points = shapely.points([wall.band.at(side * wall.band.length) for wall, side in ends])
            radii = [wall.band.thickness + 2 * reach for wall, _ in ends]
            for end, other in sorted(tree.query(points, "dwithin", radii).T.tolist()):
                if self.walls[other] is not ends[end][0]:
                    self.near[ends[end]].append(self.walls[other])

    def _follower(self, end: End) -> tuple[Wall, float] | None:
        """The wall that carries on in line from an end, and where it begins."""
        wall, side = end
        band = wall.band
        for other in self.near.get(end, ()):
            if band.in_line(other.band):
                span = band.span_of(other.band, extent(other))
                gap = span[0] - band.length if side else -span[1]
                goes_on = span[1] > band.length + TOUCH if side else span[0] < -TOUCH
                if goes_on and gap <= self.slack[end]:
                    return other, span[1 - side]
        return None

    def _passes(self, other: Wall, band: Band) -> bool:
        """Whether it goes on past both faces of a wall that meets it."""
        (low, high), (start, end) = other.band.crossing(band), extent(other)
        beyond = [start < low - self.slack.get((other, 0), TOUCH), end > high + self.slack.get((other, 1), TOUCH)]
        return all(goes or self._follower((other, side)) for side, goes in enumerate(beyond))

    def _met(self, end: End) -> tuple[Wall, Span] | None:
        wall, side = end
        band, at = wall.band, side * wall.band.length
        found: list[tuple[float, float, int, Wall, Span]] = []
        for other in self.near[end]:
            if band.sine(other.band) > CROSSES:
                low, high = band.crossing(other.band)
                gap = max(low - at, at - high, 0.0)
                reach = max(self.slack.get((other, own), TOUCH) for own in (0, 1))
                if gap <= self.slack[end] and overlap(other.band.crossing(band), extent(other)) >= -reach:
                    found.append((round(gap, 3), -other.band.thickness, len(found), other, (low, high)))
        return min(found)[3:] if found else None

    def place_of(self, end: End) -> float | None:
        """Where along its wall the end belongs, if another wall's face settles that."""
        wall, side = end
        follower, met = self._follower(end), self._met(end)
        if met and (not follower or (self._passes(met[0], wall.band) and _leads(met[0], wall))):
            other, faces = met
            butts = other not in self.drawn or _leads(other, wall) or self._passes(other, wall.band)
            return faces[1 - side] if butts else faces[side]
        if follower and (follower[1] > wall.band.length if side else follower[1] < 0):
            return follower[1]
        return None


def _leads(wall: Wall, other: Wall) -> bool:
    """The wall that takes a corner bears, or is clearly thicker, or runs more nearly along x."""
    differ = abs(wall.band.thickness - other.band.thickness) > THICKER

    def rank(own: Wall) -> tuple[bool, float, float, str]:
        bears = own.facts.get("load_bearing") is not False
        return bears, own.band.thickness * differ, round(abs(own.band.ux), 2), own.key

    return rank(wall) > rank(other)


def join_walls(walls: list[Wall], slack: dict[End, float]) -> set[End]:
    """Returns the ends that now lie on another wall's face. The walls must have no openings yet."""
    junctions = Junctions(walls, slack)
    places = {end: at for end in slack if (at := junctions.place_of(end)) is not None}
    joined = set()
    for wall in junctions.drawn:
        span = places.get((wall, 0), 0.0), places.get((wall, 1), wall.band.length)
        if span[1] - span[0] >= LEAST_LEFT:
            wall.band, wall.outline = wall.band.part(span), None
            joined |= {(wall, side) for side in (0, 1) if (wall, side) in places}
    return joined
