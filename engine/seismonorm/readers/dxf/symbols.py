"""Door and window symbols: where they open a wall that is drawn unbroken, and where they vouch for a gap."""

from dataclasses import replace

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely import Polygon

from seismonorm.readers.dxf.linework import Arc, Linework
from seismonorm.readers.plan.axes import Array
from seismonorm.readers.plan.band import PARALLEL, Band, Span, merge, overlap
from seismonorm.readers.plan.joints import groups
from seismonorm.readers.plan.model import Opening, Wall

NARROWEST = 0.35
LONGEST_FLUE = 0.42
_REACH = 0.06  # A symbol may stand this far off the wall's face.


def swings(arcs: list[Arc]) -> Array:
    """Both radii of each arc that could be a door's swing. One is the leaf, and the other is the doorway."""
    doors = [arc for arc in arcs if 0.3 <= arc.radius <= 1.6 and 0.5 <= arc.sweep <= 1.75]
    return np.array([[arc.centre, arc.points[end]] for arc in doors for end in (0, -1)]).reshape(-1, 2, 2)


def marks(segments: Array) -> list[Polygon]:
    """Symbol lines as thin shapes, so that one just outside a gap still counts."""
    return list(shapely.buffer(shapely.linestrings(segments), 0.02, cap_style="flat")) if len(segments) else []


def cut_by_symbols(walls: list[Wall], symbols: Linework) -> None:
    """Opens each wall where symbol lines run along it."""
    radii = swings(symbols.arcs)
    segments = np.concatenate([symbols.segments, radii])
    if not len(segments):
        return
    tree = shapely.STRtree(shapely.linestrings(segments))
    for wall in walls:
        if not wall.straight:
            continue
        band, spans, jambs = wall.band, [], []
        for index in tree.query(band.polygon(None, _REACH), "intersects"):
            (start, first), (end, second) = (band.local(point) for point in segments[index].tolist())
            span = (min(start, end), max(start, end))
            # An open leaf often lies just beside the next wall, so only a swing may stand off the face.
            reach = band.thickness / 2 + (_REACH if index >= len(symbols.segments) else 0.004)
            if max(abs(first), abs(second)) <= reach and abs(first - second) <= max(0.004, 0.1 * (span[1] - span[0])):
                if index < len(symbols.segments) or not _is_leaf(segments[index], symbols.segments):
                    spans.append(span)
            elif span[1] - span[0] < 0.004 and abs(first - second) >= 0.8 * band.thickness:
                jambs.append(start)
        for start, end in merge(spans):
            # A frame stands between the glass and the jamb.
            start = min((jamb for jamb in jambs if 0 <= start - jamb <= 0.1), default=start)
            end = max((jamb for jamb in jambs if 0 <= jamb - end <= 0.1), default=end)
            span = (max(start, 0.0), min(end, band.length))
            if span[1] - span[0] >= NARROWEST and all(overlap(span, known.span) < 0.05 for known in wall.openings):
                wall.openings.append(Opening(key="", span=span))


def _is_leaf(radius: Array, drawn: Array) -> bool:
    """Whether a swing's radius is drawn as a line, as the open leaf is and the doorway is not."""
    distances = np.minimum(np.abs(drawn - radius).max(axis=(1, 2)), np.abs(drawn[:, ::-1] - radius).max(axis=(1, 2)))
    return bool((distances < 0.06).any())


def glazing(segments: Array, strips: list[Band], doors: Array) -> NDArray[np.bool_]:
    """Which wall-layer segments are really a window's: they run inside a wall's thickness from jamb to jamb.

    `doors` are the radii of swings. A balcony door stands in the place of one jamb.
    """
    found = np.zeros(len(segments), dtype=bool)
    if not strips:
        return found
    tree, lines = shapely.STRtree([band.polygon() for band in strips]), shapely.STRtree(shapely.linestrings(segments))
    lengths = np.linalg.norm(segments[:, 1] - segments[:, 0], axis=1)
    for index in np.flatnonzero((lengths > LONGEST_FLUE) & (lengths <= 6.5)):
        (x, y), (dx, dy) = segments[index, 0], (segments[index, 1] - segments[index, 0]) / lengths[index]
        line = Band(x, y, dx, dy, float(lengths[index]), 0.0)
        hosts = [_host(line, along, strips, tree) for along in (-0.15, line.length + 0.15)]
        host = hosts[0] or hosts[1]
        if host is None or (None in hosts and not _beside_door(line, host, hosts[0] is None, doors, lines)):
            continue
        if _between_windows(line, segments, lines):
            continue
        # A thinner stretch between pilasters has two lines, well apart; a window has more, or only its glass.
        middle = host.local(line.at(line.length / 2))[0]
        reach = host.thickness / 2 + 0.01
        probe = shapely.linestrings([host.at(middle, -reach), host.at(middle, reach)])
        offsets = sorted(
            {round(host.local(segments[other, 0].tolist())[1], 2) for other in lines.query(probe, "intersects")}
        )
        found[index] = len(offsets) != 2 or offsets[1] - offsets[0] <= min(0.13, host.thickness / 3)
        if found[index]:
            found[_sills(host, host.span_of(line), segments, lines)] = True
    return found


def _beside_door(line: Band, host: Band, at_start: bool, doors: Array, lines: shapely.STRtree) -> bool:
    """Whether a door is at one end of the line, and a jamb with plain wall beyond it at the other."""
    near, far, beyond = (0.0, line.length, 0.15) if at_start else (line.length, 0.0, -0.15)
    if not (np.linalg.norm(doors - line.at(near), axis=2) <= host.thickness + 0.05).any():
        return False
    along, reach = host.local(line.at(far + beyond))[0], host.thickness / 2 - 0.015
    plain = not lines.query(shapely.linestrings([host.at(along, -reach), host.at(along, reach)]), "intersects").size
    along = host.local(line.at(far))[0]
    jamb = shapely.points([host.at(along, side * reach) for side in (-1, 1)])
    return plain and len(set(lines.query(jamb, "dwithin", 0.01)[0].tolist())) == 2


def _between_windows(line: Band, segments: Array, lines: shapely.STRtree) -> bool:
    """The many lines of the windows on each side of a pier pair up as if they were the wall, and it the window."""

    def beside(along: float) -> list[float]:
        probe = shapely.linestrings([line.at(along, -0.9), line.at(along, 0.9)])
        ends = [
            [line.local(point)[1] for point in segments[index].tolist()] for index in lines.query(probe, "intersects")
        ]
        return sorted({round(first, 2) for first, second in ends if abs(first - second) < 0.01})

    own = beside(line.length / 2)
    return len(own) == 2 and own[1] - own[0] > 0.13 and all(len(beside(at)) > 3 for at in (-0.15, line.length + 0.15))


def _sills(host: Band, span: Span, segments: Array, lines: shapely.STRtree) -> list[int]:
    """The lines of a window's boards, which stand out from the wall's faces and run a little past the jambs."""
    region = replace(host, thickness=host.thickness + 0.5).polygon((span[0] - 0.15, span[1] + 0.15))
    found = []
    for index in lines.query(region, "contains").tolist():
        (start, first), (end, second) = (host.local(point) for point in segments[index].tolist())
        if abs(end - start) >= 0.9 * (span[1] - span[0]) and min(abs(first), abs(second)) > host.thickness / 2 + 0.01:
            found.append(index)
    return found


def treads(segments: Array) -> NDArray[np.bool_]:
    """Which wall-layer segments are the steps of a stair: five or more alike, a tread apart."""
    found = np.zeros(len(segments), dtype=bool)
    vectors, middles = segments[:, 1] - segments[:, 0], segments.mean(axis=1)
    lengths = np.linalg.norm(vectors, axis=1)
    steps = np.flatnonzero((lengths >= 0.7) & (lengths <= 3.0))
    points = shapely.points(middles[steps])
    one, other = steps[shapely.STRtree(points).query(points, "dwithin", 0.35)]
    apart = middles[other] - middles[one]
    alike = (np.abs(lengths[one] - lengths[other]) < 0.01) & (np.linalg.norm(apart, axis=1) > 0.22)
    for side in (one, other):
        alike &= np.abs((apart * vectors[side]).sum(axis=1)) < 0.01
    for flight in groups(range(len(segments)), zip(one[alike].tolist(), other[alike].tolist(), strict=True)):
        if len(flight) >= 5 and len({tuple(middle) for middle in middles[flight].round(2).tolist()}) >= 5:
            found[flight] = True
    return found


def mark_doubts(walls: list[Wall], segments: Array) -> None:
    """Two lines across a wall, a window's width apart, may bound a window that is drawn with its sill lines only."""
    lines, shapes = shapely.STRtree(shapely.linestrings(segments)), shapely.STRtree([wall.shape() for wall in walls])
    for wall in (wall for wall in walls if wall.straight):
        band, marks = wall.band, set()
        for index in lines.query(band.polygon(None, 0.01), "contains"):
            (start, first), (end, second) = (band.local(point) for point in segments[index].tolist())
            inner = 0.05 < start < band.length - 0.05 and abs(end - start) < 0.004
            if inner and abs(first - second) >= 0.9 * band.thickness:
                jamb = any(low - 0.1 <= start <= high + 0.1 for low, high in (item.span for item in wall.openings))
                if not jamb and len(shapes.query(band.polygon((start, start), 0.02), "intersects")) == 1:
                    marks.add(round(start, 2))
        order = sorted(marks)
        # Marks come in pairs; a narrow pair is a concrete core or a flue.
        wall.doubts = [span for span in zip(order[::2], order[1::2], strict=False) if 0.55 <= span[1] - span[0] <= 6.5]


def _host(line: Band, along: float, strips: list[Band], tree: shapely.STRtree) -> Band | None:
    point = line.at(along)
    for index in tree.query(shapely.points(point), "intersects"):
        band = strips[int(index)]
        if band.sine(line) <= PARALLEL and abs(band.local(point)[1]) <= band.thickness / 2 - 0.015:
            return band
    return None


def unhatched(band: Band, hatch: Polygon) -> list[Span]:
    """In a hatched wall, the stretches that are left blank between its sill lines."""
    axis = shapely.linestrings([band.at(0.0), band.at(band.length)])
    blank = axis.difference(hatch)
    if blank.length > 0.85 * band.length:
        return []
    spans = []
    for part in shapely.get_parts(blank):
        if part.length >= NARROWEST:
            along = [band.local(point)[0] for point in part.coords]
            span = (min(along), max(along))
            inner = span[0] > 0.01 and span[1] < band.length - 0.01
            if inner and band.polygon(span).intersection(hatch).area < 0.1 * part.length * band.thickness:
                spans.append(span)
    return spans
