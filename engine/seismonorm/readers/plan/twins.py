"""Seams that show as twin walls or twin columns with a gap, whatever light thing covers the gap."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
import shapely
from shapely import Polygon

from seismonorm.readers.plan.axes import frame_angle
from seismonorm.readers.plan.band import PARALLEL, TOUCH, Band, Span, overlap, subtract
from seismonorm.readers.plan.joints import extent
from seismonorm.readers.plan.model import Member, Storey, Wall

WIDEST_TWINS = 0.65  # Nobody walks between them. Columns of 400 mm on axes 1 m apart are twins.
THINNEST_TWIN = 0.135
WIDEST_COVER = 1.2
HEAD = 0.15  # A lift head takes up less than this share of the plan.
_FAR = 2000.0
_HAIR = 0.001

Upright = Wall | Member


@dataclass(eq=False)
class Cut:
    """A stretch of a seam's middle line that no structure crosses."""

    line: Band
    twins: Span  # The part of it that the twins line.
    alike: bool  # Wall stands beside wall, or column beside column.
    gap: float

    def shape(self) -> Polygon:
        return self.line.polygon(None, _HAIR)


@dataclass(eq=False)
class _Row:
    axis: Band
    gap: float
    spans: list[Span] = field(default_factory=list)
    alike: bool = False


def shape_of(element: Upright) -> Polygon:
    """A wall counts with the openings at its ends."""
    if not isinstance(element, Wall):
        return element.outline
    plain = not (element.straight and element.cut) or extent(element) == (0.0, element.band.length)
    return element.shape() if plain else element.band.polygon(extent(element))


def uprights(storeys: Sequence[Storey]) -> list[Upright]:
    found: list[Upright] = []
    for storey in storeys:
        found += [*storey.plan_walls(), *storey.columns()]
    return found


def is_massive(element: Upright) -> bool:
    return not isinstance(element, Wall) or (element.band.thickness >= THINNEST_TWIN and not element.light)


def firm(storeys: Sequence[Storey]) -> list[Upright]:
    """What would tie two blocks together. Glazing, cover strips and a lift head would not."""
    hulls = [shapely.geometrycollections([*map(shape_of, uprights([item]))] or [Polygon()]) for item in storeys]
    areas = [hull.convex_hull.area for hull in hulls]
    small = HEAD * max(areas, default=0.0)
    found: list[Upright] = []
    for storey, area in zip(storeys, areas, strict=True):
        if storey is storeys[-1] and area < small:
            continue
        found += filter(is_massive, uprights([storey]))
        for member in storey.members:
            if not member.ties or member.kind == "column" or member.outline is None:
                continue
            narrow = 2 * member.outline.area < WIDEST_COVER * 0.9 * member.outline.length
            on_top = storey is storeys[-1] or (storey is storeys[-2] and areas[-1] < small)
            if member.kind != "slab" or not (narrow or (on_top and member.outline.area < small)):
                found.append(member)
    return found


def find_cuts(storeys: Sequence[Storey]) -> list[Cut]:
    rows: list[_Row] = []
    twins = [twin for storey in storeys for twin in _twins(storey)]
    for gap, alike, band in sorted(twins, key=lambda twin: twin[0]):
        middle = band.at(band.length / 2)
        same = (row for row in rows if row.axis.sine(band) <= PARALLEL and abs(row.axis.local(middle)[1]) < gap / 2)
        if (row := next(same, None)) is None:
            rows.append(row := _Row(band, gap))
        row.spans.append(row.axis.span_of(band))
        row.alike |= alike
    rows = [row for row in rows if max(end for _, end in row.spans) - min(start for start, _ in row.spans) >= 2.0]
    tree = shapely.STRtree([shape_of(element) for element in firm(storeys)] if rows else [])
    return [cut for row in rows for cut in _free_stretches(row, tree)]


def _twins(storey: Storey) -> list[tuple[float, bool, Band]]:
    """Each pair's gap, whether the two are of one kind, and the middle line of the gap."""
    items = [item for item in uprights([storey]) if is_massive(item) and getattr(item, "straight", True)]
    shapes = [shape_of(item) for item in items]
    if not shapes:
        return []
    first, second = shapely.STRtree(shapes).query(shapes, "dwithin", WIDEST_TWINS)
    apart = (first < second) & (shapely.distance(np.take(shapes, first), np.take(shapes, second)) > TOUCH)
    angle, found = frame_angle(storey.plan_walls(), storey.columns()) if apart.any() else 0.0, []
    for pair in zip(first[apart].tolist(), second[apart].tolist(), strict=True):
        bands = [item.band for index in pair if isinstance(item := items[index], Wall)]
        if len(bands) == 2 and bands[0].sine(bands[1]) > PARALLEL:
            continue
        cos, sin = math.cos(angle), math.sin(angle)
        for ux, uy in [(bands[0].ux, bands[0].uy)] if bands else [(cos, sin), (-sin, cos)]:
            one, other = (shapely.get_coordinates(shapes[index]) @ [[ux, -uy], [uy, ux]] for index in pair)
            low = np.maximum(one.min(axis=0), other.min(axis=0)).tolist()
            high = np.minimum(one.max(axis=0), other.max(axis=0)).tolist()
            if high[0] - low[0] > (0.5 if len(bands) == 2 else 0.05) and (gap := low[1] - high[1]) > TOUCH:
                middle = (low[1] + high[1]) / 2
                found.append((gap, len(bands) != 1, Band.across(ux, uy, (low[0], high[0]), (middle, middle))))
    return found


def _free_stretches(row: _Row, structure: shapely.STRtree) -> list[Cut]:
    line, crossed = row.axis.polygon((-_FAR, _FAR), _HAIR), []
    for index in structure.query(line, "intersects"):
        for part in shapely.get_parts(structure.geometries[index].intersection(line)):
            if along := [row.axis.local(point)[0] for point in shapely.get_coordinates(part).tolist()]:
                crossed.append((min(along), max(along)))
    cuts = []
    for start, end in subtract([(-_FAR, _FAR)], crossed):
        if own := [span for span in row.spans if overlap(span, (start, end)) > 0]:
            twins = (max(start, min(own)[0]) - start, min(end, max(span[1] for span in own)) - start)
            if twins[1] - twins[0] >= 2.0:
                cuts.append(Cut(row.axis.part((start, end)), twins, row.alike, row.gap))
    return cuts


def parted(outline: Polygon, cuts: list[Cut]) -> list[Polygon]:
    """The outline cut along the seams, if twins line at least half of their run through it."""
    lined = []
    for cut in cuts:
        axis = shapely.linestrings([cut.line.at(0.0), cut.line.at(cut.line.length)])
        twins = shapely.linestrings([cut.line.at(along) for along in cut.twins]).buffer(0.01)
        runs = [run for run in shapely.get_parts(axis.intersection(outline)) if run.intersects(twins)]
        if sum(run.length for run in runs) <= 2 * (cut.twins[1] - cut.twins[0]):
            lined += [run.buffer(_HAIR, cap_style="square") for run in runs]
    return list(shapely.get_parts(outline.difference(shapely.union_all(lined)))) if lined else [outline]
