"""Bays: the distances between the axes of neighbouring load-bearing cross walls."""

import itertools
import math
from typing import NamedTuple

import shapely
from shapely import Polygon

from seismonorm.readers.plan.band import Band, Span, merge, subtract
from seismonorm.readers.plan.joints import extent
from seismonorm.readers.plan.lengths import between
from seismonorm.readers.plan.model import Member, Storey, Wall

CORRIDOR = 3.2  # An inner strip up to this deep runs past cross walls that still brace both its sides.
SHALLOWEST = 1.0
NARROWEST = 1.0  # Walls nearer than this are leaves of one wall or the sides of a duct.


class _Cross(NamedTuple):
    at: float  # Along the scan.
    span: Span  # Across it.
    wall: Wall


def find_bays(storey: Storey, long_angle: float, square: bool) -> list[Member]:
    """Scans along the building, and across it where a wing runs that way or the plan is square."""
    if storey.envelope is None:
        return []
    bays = []
    for angle, wing in ((long_angle, False), (long_angle + math.pi / 2, True)):
        scan = Band(0.0, 0.0, math.cos(angle), math.sin(angle), 0.0, 0.0)
        for (first, second), across in _facing(storey, scan):
            outline = Band.across(scan.ux, scan.uy, (first.at, second.at), across).polygon()
            middle = ((first.at + second.at) / 2, (across[0] + across[1]) / 2)
            if wing and not square and not _runs_this_way(storey.envelope, scan, middle):
                continue
            if across[1] - across[0] > CORRIDOR or _on_facade(storey.envelope, scan, middle[0], across):
                key = f"{first.wall.key}|{second.wall.key}"
                # Between walls that are not parallel, the wider end counts.
                spacing = max(_axis_at(second, scan, aside) - _axis_at(first, scan, aside) for aside in across)
                if storey.rooms is None or storey.rooms.intersection(outline).area >= 0.9 * outline.area:
                    bays.append(Member(kind="bay", key=key, outline=outline, sizes={"spacing": spacing}))
                    if "load_bearing" in first.wall.unsure + second.wall.unsure:
                        bays[-1].facts["spacing"] = between(spacing, math.inf)
    return bays


def _axis_at(cross: _Cross, scan: Band, aside: float) -> float:
    """The axis of a layered wall is that of its core."""
    right, left = cross.wall.coats
    middle = (sum(right) - sum(left)) / 4
    (x0, y0), (x1, y1) = (scan.local(cross.wall.band.at(along, middle)) for along in (0.0, 1.0))
    return x0 + (x1 - x0) * (aside - y0) / (y1 - y0)


def covers(bays: list[Member], storey: Storey, long_angle: float) -> bool:
    """Whether the bays take up the plan's length. They do not where it ends in glazing or in a curve."""

    def span(shape: Polygon) -> Span:
        along = shapely.get_coordinates(shape) @ (math.cos(long_angle), math.sin(long_angle))
        return float(along.min()), float(along.max())

    left = subtract([span(storey.envelope)], [span(bay.outline) for bay in bays])
    return bool(bays) and all(end - start <= CORRIDOR for start, end in left)


def _facing(storey: Storey, scan: Band) -> list[tuple[tuple[_Cross, _Cross], Span]]:
    """Pairs of cross walls with none between them, each with the widest strip over which that holds."""
    crosses = []
    for wall in storey.plan_walls():
        braces = wall.exterior or (wall.cut and not wall.low)
        if wall.structural and braces and wall.straight and wall.band.sine(scan) > 0.7:
            (x0, y0), (x1, y1) = (scan.local(wall.band.at(along)) for along in extent(wall))
            # Reaching a little further closes the joints between walls in line.
            crosses.append(_Cross((x0 + x1) / 2, (min(y0, y1) - 0.05, max(y0, y1) + 0.05), wall))
    crosses.sort(key=lambda cross: cross.at)
    edges = sorted({round(edge, 2) for cross in crosses for edge in cross.span})
    strips: dict[tuple[float, float], tuple[tuple[_Cross, _Cross], list[Span]]] = {}
    for low, high in itertools.pairwise(edges):
        middle = (low + high) / 2
        met = [cross for cross in crosses if cross.span[0] < middle < cross.span[1]]
        for first, second in itertools.pairwise(met):
            if second.at - first.at >= NARROWEST:
                key = (round(first.at, 2), round(second.at, 2))
                strips.setdefault(key, ((first, second), []))[1].append((low, high))
    found = []
    for (start, end), (pair, spans) in sorted(strips.items(), key=lambda item: item[0]):
        inside = [
            span
            for span in merge(spans)
            if span[1] - span[0] >= SHALLOWEST
            and shapely.contains_xy(storey.envelope, *scan.at((start + end) / 2, (span[0] + span[1]) / 2))
        ]
        if inside:
            low, high = max(inside, key=lambda span: span[1] - span[0])
            found.append((pair, (low + 0.05, high - 0.05)))
    return found


def _on_facade(envelope: Polygon, scan: Band, along: float, across: Span) -> bool:
    probes = [scan.at(along, across[0] - 0.7), scan.at(along, across[1] + 0.7)]
    return not shapely.contains_xy(envelope, probes).all()


def _runs_this_way(envelope: Polygon, scan: Band, middle: tuple[float, float]) -> bool:
    """Whether the plan is, at this point, clearly longer in the scan's direction than across it."""
    x, y = middle
    lines = [[scan.at(x - 1000, y), scan.at(x + 1000, y)], [scan.at(x, y - 1000), scan.at(x, y + 1000)]]
    along, across = shapely.length(shapely.intersection(shapely.linestrings(lines), envelope))
    return bool(along >= 1.25 * across)
