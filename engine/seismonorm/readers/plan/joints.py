"""Which walls of a storey meet, and how."""

from collections.abc import Callable, Iterable, Sequence
from typing import TypeVar

import shapely

from seismonorm.readers.plan.band import TOUCH, Band, Span
from seismonorm.readers.plan.model import Wall

T = TypeVar("T")
CROSSES = 0.25  # The sine of the least angle at which one wall braces another.


def groups(items: Sequence[T], pairs: Iterable[tuple[int, int]]) -> list[list[T]]:
    """The sets of items that the pairs of indexes link, in the items' order."""
    parent = list(range(len(items)))

    def root(index: int) -> int:
        while parent[index] != index:
            parent[index] = parent[parent[index]]
            index = parent[index]
        return index

    for first, second in pairs:
        parent[root(first)] = root(second)
    found: dict[int, list[T]] = {}
    for index, item in enumerate(items):
        found.setdefault(root(index), []).append(item)
    return list(found.values())


def extent(wall: Wall) -> Span:
    """The stretch that a wall and its openings take up at the cutting plane."""
    start, end = wall.solid
    for opening in wall.openings:
        start, end = min(start, opening.span[0]), max(end, opening.span[1])
    return start, end


class Joints:
    """The straight walls at the cutting plane, each with those that touch it."""

    def __init__(self, walls: Iterable[Wall]) -> None:
        self.walls = [wall for wall in walls if wall.straight and wall.cut]
        self.touching: dict[Wall, list[Wall]] = {wall: [] for wall in self.walls}
        corners = [wall.band.corners(extent(wall), TOUCH / 2) for wall in self.walls]
        self.tree = shapely.STRtree(shapely.polygons(corners) if corners else [])
        self.pairs: list[tuple[int, int]] = []
        if corners:
            found = self.tree.query(self.tree.geometries, "intersects").T.tolist()
            self.pairs = [(first, second) for first, second in found if first != second]
        for first, second in self.pairs:
            self.touching[self.walls[first]].append(self.walls[second])

    def runs(self, alike: Callable[[Wall, Wall], bool]) -> list[list[Wall]]:
        """Walls that continue one another: end to end, or through a wall that crosses between them."""
        index = {wall: number for number, wall in enumerate(self.walls)}
        links = []
        for wall in self.walls:
            near = set(self.touching[wall])
            for at in extent(wall):
                for cross, _ in self.crossing_at(wall, at):
                    near.update(self.touching[cross])
            for other in near:
                if other is wall or not alike(wall, other) or not wall.band.in_line(other.band):
                    continue
                if other in self.touching[wall] or self._bridged(wall, other):
                    links.append((index[wall], index[other]))
        return groups(self.walls, links)

    def _bridged(self, wall: Wall, other: Wall) -> bool:
        own, far = extent(wall), wall.band.span_of(other.band, extent(other))
        start, end = (own[1], far[0]) if far[0] > own[0] else (own[0], far[1])
        return any(low - TOUCH <= end <= high + TOUCH for _, (low, high) in self.crossing_at(wall, start))

    def crossing_at(self, wall: Wall, along: float) -> list[tuple[Wall, Span]]:
        """The walls that cross this one at a point of its axis, with the stretch of the axis that each takes."""
        found = []
        for other in self.touching[wall]:
            if (sine := wall.band.sine(other.band)) > CROSSES:
                low, high = wall.band.crossing(other.band)
                # At a slanted joint the wall's tip lies beyond where its axis leaves the other wall.
                slack = TOUCH + wall.band.thickness / 2 * max(0.0, 1 - sine**2) ** 0.5 / sine
                if low - slack <= along <= high + slack:
                    found.append((other, (low, high)))
        return found

    def near(self, band: Band, span: Span) -> list[Wall]:
        return [self.walls[index] for index in sorted(self.tree.query(band.polygon(span), "intersects"))]
