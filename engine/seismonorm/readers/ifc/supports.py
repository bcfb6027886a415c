"""What beams and slabs rest on, how far they span, and how deeply they bear."""

import itertools
import math
from typing import Any, NamedTuple

import numpy as np
import shapely
from shapely import Polygon

from seismonorm.readers.ifc.contents import Contents
from seismonorm.readers.ifc.makeup import written
from seismonorm.readers.ifc.pieces import Piece
from seismonorm.readers.ifc.sections import sides
from seismonorm.readers.plan.axes import Array, turned
from seismonorm.readers.plan.band import Band, Span, overlap, subtract
from seismonorm.readers.plan.roles import THICKEST_PARTITION

PLAY = 0.06  # Programs cut a member back from its support, or leave room for a pad.
SHALLOWEST = 0.02  # A member that enters a wall by less was drawn to its face, which shows no bearing.
AMPLE = 0.3  # It is of no use to know that the least bearing is at most this.
_PROBES = 12
_WALLS = {"masonry": "masonry_wall", "reinforced_concrete": "concrete_wall", "timber": "timber"}
_FRAMES = {
    "reinforced_concrete": "concrete_frame",
    "steel": "steel_frame",
    "timber": "timber",
    "masonry": "masonry_wall",
}
_RANKS = ("column", "wall", "belt", "beam")  # Of those at one place, the first carries the member.


class Support(NamedTuple):
    kind: str
    outline: Polygon
    heights: Span
    word: str | None  # The choice of `support`.
    piece: Piece | None = None
    coats: float = 0.0  # How much of a wall's thickness may be no core.
    core: float = math.inf

    def bearing(self, depth: float) -> Span:
        """Of the depth to which a member enters, the part that may lie on the core."""
        if depth < SHALLOWEST + self.coats:
            return 0.0, math.inf
        return max(0.0, depth - self.coats), min(depth, self.core)


class Supports:
    def __init__(self, contents: Contents) -> None:
        marked = any(solid.wall.said_bearing for solid in contents.solids if solid.body.heights[1] > 0.5)
        self.items = []
        for solid in contents.solids:
            wall, core = solid.wall, solid.makeup.core
            thick = wall.band.thickness >= THICKEST_PARTITION and not (marked and wall.said_bearing is False)
            if wall.straight and not wall.light and (thick or wall.said_bearing or wall.said_exterior):
                word = (
                    "wall_panel"
                    if core.making == "precast" and core.material != "masonry"
                    else _WALLS.get(core.material or "")
                )
                coats, most = (
                    wall.band.thickness - solid.core[0],
                    solid.core[1] if len(solid.makeup.layers) > 1 else math.inf,
                )
                self.items.append(Support("wall", wall.shape(), solid.body.heights, word, None, coats, most))
        for piece in contents.of_kind("column", "beam", "belt"):
            if piece.prism:
                word = None if piece.kind == "belt" else _FRAMES.get(piece.material or "")
                self.items.append(Support(piece.kind, piece.outline, piece.heights, word, piece))
        self._tree = shapely.STRtree([item.outline for item in self.items])
        self._heights = np.array([item.heights for item in self.items]).reshape(-1, 2)

    def near(self, outline: Polygon, heights: Span) -> list[Support]:
        found = np.sort(self._tree.query(outline, "dwithin", PLAY))
        low, high = self._heights[found].T
        return [self.items[index] for index in found[(high >= heights[0] - PLAY) & (low < heights[1])]]

    def has_column_near(self, beam: Piece) -> bool:
        found = (self.items[index] for index in self._tree.query(beam.outline, "dwithin", AMPLE))
        return any(item.kind == "column" and overlap(item.heights, beam.heights) > -1.0 for item in found)


def rest_members(contents: Contents) -> None:
    supports = Supports(contents)
    for piece in contents.of_kind("beam"):
        _rest_beam(piece, supports)
    for piece in contents.of_kind("slab"):
        _rest_slab(piece, supports)
    level = contents.of_kind("beam", "belt", "slab", "footing")
    tree = shapely.STRtree([piece.outline for piece in level])
    for column in contents.of_kind("column"):
        met = [level[index] for index in tree.query(column.outline, "dwithin", PLAY)]
        column.clear = subtract([column.heights], [piece.heights for piece in met if np.ptp(piece.heights) < 1.5])


def _rest_beam(piece: Piece, supports: Supports) -> None:
    """Sets its span between the axes of its supports, its clear stretches, what it rests on and its bearing."""
    prism, member = piece.prism, piece.member
    if prism is None or prism.slope > 0.8:
        return
    level, half = math.sqrt(1 - prism.slope**2), member.sizes["span"] / 2
    (x, y, _), (ux, uy, _) = prism.origin.tolist(), (prism.axes[0] / level).tolist()
    axis = Band(x, y, ux, uy, 0.0, 0.0)
    met: list[tuple[Span, Support]] = []
    for support in supports.near(piece.outline, piece.heights):
        reach = 0.001 if support.kind != "column" else prism.width / 2 - 0.005
        span = None if support.piece is piece else _crossed(axis, support.outline, reach)
        if span is None or span[1] < -half - PLAY or span[0] > half + PLAY:
            continue
        at = min(max(sum(span) / 2, -half), half)
        soffit = float(prism.origin[2] + at * prism.axes[0, 2] / level) - prism.depth / 2 / level
        low, high = support.heights
        if support.kind == "beam":
            # Another beam carries only an end, and not if it lies on top.
            carries = span[1] - span[0] < 0.8 and half - abs(at) < 0.3 and low < soffit + prism.depth / 2
        else:
            carries = low < soffit - 0.1 and (
                support.kind == "column" or min(span[1], half) - max(span[0], -half) < 1.5
            )
        if carries and high >= soffit - PLAY - prism.slope * (span[1] - span[0]):
            met.append((span, support))
    places: list[tuple[Span, Support]] = []
    for span, support in sorted(met, key=lambda item: (_RANKS.index(item[1].kind), item[0][0] - item[0][1])):
        if all(span[0] > known[1] + 0.2 or span[1] < known[0] - 0.2 for known, _ in places):
            places.append((span, support))
    places.sort(key=lambda item: item[0])
    piece.on_columns = sum(support.kind == "column" for _, support in places)
    pairs = [(first[0], second[0]) for first, second in itertools.pairwise(places)]
    piece.clear = [(first[1] / level, second[0] / level) for first, second in pairs]
    reach = min(1.5, half / 2)
    ends = [
        item
        for item, sign in zip(places[:1] + places[-1:], (-1, 1), strict=False)
        if max(sign * edge for edge in item[0]) > half - reach
    ]
    if len(ends) == 2 and pairs:
        # A column that stands on it, or stops just short of it, may still make it a girder.
        piece.secondary = not supports.has_column_near(piece)
        member.sizes["span"] = max((_middle(second, half) - _middle(first, half)) for first, second in pairs)
    rests = [(support, min(span[1], half) - max(span[0], -half)) for span, support in ends]
    _state(piece, rests, whole=len(ends) == 2)


def _middle(span: Span, half: float) -> float:
    """A wall that runs on in line with the beam carries it at the beam's end."""
    return sum(span) / 2 if span[1] - span[0] < 1.5 else (max(span[0], -half) + min(span[1], half)) / 2


def _crossed(axis: Band, outline: Polygon, reach: float) -> Span | None:
    """The stretch of an endless strip that a convex shape takes."""
    points = [axis.local(point) for point in shapely.get_coordinates(outline).tolist()]
    found = [along for along, aside in points if abs(aside) <= reach]
    for (x0, y0), (x1, y1) in itertools.pairwise(points):
        found += [x0 + (x1 - x0) * (y - y0) / (y1 - y0) for y in (-reach, reach) if (y0 > y) != (y1 > y)]
    return (min(found), max(found)) if found else None


def _state(piece: Piece, rests: list[tuple[Support, float]], whole: bool) -> None:
    """Walls ask more of a bearing than frames do, so a member that rests on both is told by its walls."""
    on_walls = [rest for rest in rests if rest[0].kind in ("wall", "belt") or rest[0].word == "masonry_wall"]
    said = {support.word for support, _ in on_walls or rests}
    if len(said) == 1 and None not in said and (whole or on_walls):
        piece.member.facts["support"] = said.pop()
    if on_walls or (piece.kind == "slab" and piece.makeup.core.making == "precast"):
        depths = [support.bearing(depth) for support, depth in on_walls or rests]
        low, high = min((low for low, _ in depths), default=0.0), min((high for _, high in depths), default=math.inf)
        if math.isfinite(high) and ((whole and low) or high < AMPLE):
            piece.member.facts["bearing_length"] = written((min(low, high) if whole else 0.0, high))


def _rest_slab(piece: Piece, supports: Supports) -> None:
    """At each of a grid of points the slab spans the shorter way between two supports. The longest such span counts."""
    low = piece.heights[0]
    under = [
        item
        for item in supports.near(piece.outline, piece.heights)
        if item.kind != "column" and item.heights[0] < low - 0.05
    ]
    if len(under) < 2:
        return
    angle = math.atan2(*sides(piece.outline)[2][::-1])
    points, owners = shapely.get_coordinates(
        [piece.outline.convex_hull, *(item.outline for item in under)], return_index=True
    )
    points = turned(points, angle)
    start, end = points[owners == 0].min(axis=0), points[owners == 0].max(axis=0)
    # Unevenly, so that no row of joists slips between the points.
    grid = (
        start + (end - start) * ((np.arange(_PROBES) + 0.5 + 0.3 * np.sin(np.arange(_PROBES) * 2.4)) / _PROBES)[:, None]
    )
    ways = [_scan(points[:, ::step], owners, grid[:, ::step]) for step in (1, -1)]
    spans = np.stack([ways[0].span, ways[1].span.T])
    probes = turned(np.stack(np.meshgrid(grid[:, 0], grid[:, 1]), axis=-1).reshape(-1, 2), -angle)
    free = shapely.contains_xy(piece.outline, probes).reshape(_PROBES, _PROBES) & ways[0].free
    held = free & np.isfinite(spans.min(axis=0))
    if not held.any() or held.sum() < 0.7 * free.sum():
        return
    piece.member.sizes["span"] = float(spans.min(axis=0)[held].max())
    rests = set()
    for number, way in enumerate(ways):
        chosen = held & (spans.argmin(axis=0) == number)
        chosen = chosen.T if number else chosen
        for which, depth in zip(way.supports, way.depths, strict=True):
            rests |= set(zip(which[chosen].tolist(), depth[chosen].round(4).tolist(), strict=True))
    if _has_own_columns(piece, under, supports):
        # Its span is shorter, and the walls under its edges may only fill the frame.
        piece.member.facts["span"] = written((0.0, piece.member.sizes["span"]))
    else:
        _state(piece, [(under[index], depth) for index, depth in rests], whole=True)


def _has_own_columns(slab: Piece, under: list[Support], supports: Supports) -> bool:
    """Whether columns carry it with no wall or beam at their heads, as they do a flat slab."""
    others = shapely.STRtree([item.outline for item in under])
    return any(
        item.kind == "column"
        and item.heights[0] < slab.heights[0] - 1.0
        and slab.outline.covers(item.outline)
        and not others.query(item.outline, "dwithin", PLAY).size
        for item in supports.near(slab.outline, slab.heights)
    )


class _Scan(NamedTuple):
    """For each line and each point on it."""

    span: Array
    free: Any  # It lies over no support.
    supports: tuple[Array, Array]  # Before and after it.
    depths: tuple[Array, Array]  # How far the slab runs over them.


def _scan(points: Array, owners: Array, grid: Array) -> _Scan:
    """Along lines of constant y. `points` are the rings of convex shapes, the slab's first."""
    edges = owners[1:] == owners[:-1]
    first, second, owner = points[:-1][edges], points[1:][edges], owners[1:][edges]
    line, edge = np.nonzero((first[:, 1] > grid[:, 1:]) != (second[:, 1] > grid[:, 1:]))
    step = (second - first)[edge]
    x = first[edge, 0] + step[:, 0] * (grid[line, 1] - first[edge, 1]) / step[:, 1]
    starts, ends = (np.full((len(grid), owners[-1] + 1), value) for value in (1e9, -1e9))
    np.minimum.at(starts, (line, owner[edge]), x)
    np.maximum.at(ends, (line, owner[edge]), x)
    (left, starts), (right, ends) = ((values[:, :1], values[:, 1:]) for values in (starts, ends))
    across = ((ends > starts) & (ends - starts < 1.5) & (ends > left - PLAY) & (starts < right + PLAY))[:, None]
    at, rows = grid[None, :, :1], np.arange(len(grid))[:, None]
    before = np.where(across & (ends[:, None] <= at), ends[:, None], -np.inf)
    after = np.where(across & (starts[:, None] >= at), starts[:, None], np.inf)
    which = before.argmax(axis=2), after.argmin(axis=2)
    middles, depths = (starts + ends) / 2, np.minimum(ends, right) - np.maximum(starts, left)
    held = np.isfinite(before.max(axis=2)) & np.isfinite(after.min(axis=2))
    span = np.where(held, middles[rows, which[1]] - middles[rows, which[0]], np.inf)
    free = ~((starts[:, None] < at) & (at < ends[:, None])).any(axis=2)
    return _Scan(span, free, which, (depths[rows, which[0]], depths[rows, which[1]]))
