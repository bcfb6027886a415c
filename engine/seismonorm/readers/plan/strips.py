"""Finds straight walls in loose line work, by pairing parallel lines."""

import itertools
import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import shapely
from shapely import Polygon

from seismonorm.readers.plan.axes import Array
from seismonorm.readers.plan.band import TOUCH, Band, Span, heading, merge, overlap, subtract
from seismonorm.readers.plan.joints import CROSSES, groups

THINNEST = 0.045
THICKEST = 1.35  # Five bricks, plastered.
_SAME_LINE = 0.004
_SAME_ANGLE = math.radians(0.3)


class Line(NamedTuple):
    """All the segments on one straight line, in axes that are turned along it."""

    offset: float
    spans: list[Span]


def lines_by_direction(segments: Array, tolerance: float = _SAME_LINE) -> Iterator[tuple[float, float, list[Line]]]:
    """For segments of shape (n, 2, 2): each direction, with its lines in order across it."""
    vectors = segments[:, 1] - segments[:, 0]
    lengths = np.hypot(vectors[:, 0], vectors[:, 1])
    keep = lengths > 2 * tolerance
    segments, vectors, lengths = segments[keep], vectors[keep], lengths[keep]
    angles = np.arctan2(vectors[:, 1], vectors[:, 0])
    left = np.ones(len(segments), dtype=bool)
    for longest in np.argsort(-lengths, kind="stable").tolist():
        if not left[longest]:
            continue
        chosen = left & (np.abs(np.sin(angles - angles[longest])) <= np.maximum(_SAME_ANGLE, tolerance / 2 / lengths))
        left &= ~chosen
        ux, uy = heading(*vectors[longest].tolist())
        along, aside = np.sort(segments[chosen] @ (ux, uy), axis=1), (segments[chosen] @ (-uy, ux)).mean(axis=1)
        lines: list[Line] = []
        for offset, (start, end) in sorted(zip(aside.tolist(), along.tolist(), strict=True)):
            if not lines or offset - lines[-1].offset > tolerance:
                lines.append(Line(offset, []))
            lines[-1].spans.append((start, end))
        yield ux, uy, [Line(line.offset, merge(line.spans, tolerance)) for line in lines]


def slices(lines: list[Line]) -> Iterator[tuple[Span, list[float]]]:
    """Each stretch along which the same lines run side by side, with their offsets."""
    events = sorted((at, line.offset, end) for line in lines for span in line.spans for end, at in enumerate(span))
    present: set[float] = set()
    for (at, offset, ends), (following, _, _) in itertools.pairwise(events):
        (present.discard if ends else present.add)(offset)
        if following > at and len(present) > 1:
            yield (at, following), sorted(present)


def find_strips(segments: Array, solid: Polygon, closed: Polygon) -> list[Band]:
    """The stretches that have a face on each side. `solid` is known to be wall; `closed` includes it, and likely is."""
    shapely.prepare([solid, closed])
    candidates: list[tuple[float, Band]] = []
    for ux, uy, lines in lines_by_direction(segments):
        found: dict[Span, list[Span]] = {}
        drawn, axes = {line.offset: line.spans for line in lines}, Band(0, 0, ux, uy, 0, 0)
        for span, offsets in slices(lines):
            middles = [axes.at(sum(span) / 2, sum(pair) / 2) for pair in itertools.pairwise(offsets)]
            inside = (2.0 * shapely.contains_xy(solid, middles) + 0.2 * shapely.contains_xy(closed, middles)).tolist()
            for faces in _pair(offsets, inside):
                found.setdefault(faces, []).append(span)
        for faces, spans in found.items():
            seams = _seam_ends(faces, spans, found)
            spans = [span for span in spans if span not in seams or _within(closed, axes, span, faces)]
            spans = _past_ducts(merge(spans), drawn[faces[0]], drawn[faces[1]])
            # Stretches that follow one another, across doors and windows, vouch for each other.
            for reach in merge(spans, 6.0):
                near = [span for span in merge(spans) if overlap(span, reach) > 0 and span[1] - span[0] > 0.02]
                bands = [Band.across(ux, uy, span, faces) for span in near]
                support = sum(band.length for band in bands)
                if any(band.length >= 1.5 * band.thickness for band in bands):
                    candidates += [(support, band) for band in bands]
                else:
                    candidates += [(support / 2, band) for band in bands if closed.contains(band.polygon(None, -0.005))]
    return _without_rebates(_without_rivals(candidates))


def _past_ducts(spans: list[Span], first: list[Span], second: list[Span]) -> list[Span]:
    """A flue or an inclusion inside a wall parts the pairing, though both faces run on past it."""
    breaks = [(before[1], after[0]) for before, after in itertools.pairwise(spans) if after[0] - before[1] <= 2.0]
    return [*spans, *(gap for gap in breaks if not subtract([gap], first) and not subtract([gap], second))]


def _within(shape: Polygon, axes: Band, span: Span, faces: Span) -> bool:
    return bool(shapely.contains_xy(shape, *axes.at(sum(span) / 2, sum(faces) / 2)))


def _seam_ends(faces: Span, spans: list[Span], found: dict[Span, list[Span]]) -> list[Span]:
    """A short stretch is the end of a seam if, next to it, each of its lines is the face of a wall on its far side."""
    if faces[1] - faces[0] > 0.5:
        return []
    walls = [
        merge(near for other in found if other[1 - side] == faces[side] for near in found[other]) for side in (0, 1)
    ]
    return [
        span
        for span in spans
        if span[1] - span[0] <= THICKEST and all(any(overlap(span, near) > -TOUCH for near in side) for side in walls)
    ]


def _pair(offsets: list[float], inside: list[float]) -> list[Span]:
    """Pairs neighbouring lines so as to make the most walls, and of those the thinnest. `inside` favours a gap."""
    best: list[tuple[float, tuple[int, ...]]] = [(0.0, ()), (0.0, ())]
    for index in range(len(offsets) - 1):
        gap = offsets[index + 1] - offsets[index]
        score, pairs = best[-2]
        score += 1 + inside[index] - 0.72 * gap
        best.append((score, (*pairs, index)) if THINNEST <= gap <= THICKEST and score > best[-1][0] else best[-1])
    starts = best[-1][1]
    used = {index + side for index in starts for side in (0, 1)}
    found = []
    for index in starts:
        low, high = offsets[index], offsets[index + 1]
        # A third line close by makes a wall of two layers: masonry with insulation or a facing.
        for third, between in ((index - 1, index - 1), (index + 2, index + 1)):
            if third in used or not 0 <= third < len(offsets) or inside[index] > inside[between]:
                continue
            if high - low <= min(0.2, offsets[between + 1] - offsets[between] + 0.001) and (
                offsets[between + 1] - offsets[between] <= 0.65
            ):
                low, high = min(low, offsets[third]), max(high, offsets[third])
                used.add(third)
                break
        found.append((low, high))
    return found


def _without_rivals(candidates: list[tuple[float, Band]]) -> list[Band]:
    """Where two strips claim the same area, as a short pier read both ways does, the better supported stays."""
    bands = [band for _, band in sorted(candidates, key=lambda item: -item[0])]
    shapes = [band.polygon() for band in bands]
    tree, kept = shapely.STRtree(shapes), set()
    for index, shape in enumerate(shapes):
        shared = sum(shape.intersection(shapes[other]).area for other in tree.query(shape) if other in kept)
        if shared < 0.4 * shape.area:
            kept.add(index)
    return [bands[index] for index in sorted(kept)]


def _without_rebates(bands: list[Band]) -> list[Band]:
    """The nib at a rebated reveal is no wall, and adds nothing to its pier."""
    tree = shapely.STRtree([band.polygon() for band in bands])

    def is_rebate(band: Band) -> bool:
        small, large = sorted((band.length, band.thickness))
        if small > 0.135 or large > 0.26:
            return False
        hosts = [bands[index] for index in tree.query(band.polygon(None, TOUCH), "intersects")]
        middle = band.at(band.length / 2)
        return any(host.thickness > 1.4 * large and abs(host.local(middle)[1]) < host.thickness / 2 for host in hosts)

    return [band for band in bands if not is_rebate(band)]


def join_strips(strips: list[Band]) -> list[Band]:
    """Carries strips through the corners and junctions, where a face is missing, and joins those that then meet."""
    if not strips:
        return []
    tree = shapely.STRtree([band.polygon() for band in strips])
    longer = []
    for band in strips:
        start, end = 0.0, band.length
        for index in tree.query(band.polygon(None, band.thickness + TOUCH)):
            other = strips[index]
            if (sine := band.sine(other)) <= CROSSES:
                continue
            (low, high), reach = band.crossing(other), other.crossing(band)
            slack = TOUCH + max(band.thickness, other.thickness) / 2 * max(0.0, 1 - sine**2) ** 0.5 / sine
            if overlap(reach, (0.0, other.length)) >= -slack and overlap((low, high), (0.0, band.length)) >= -slack:
                start, end = min(start, low), max(end, high)
        longer.append(band.part((start, end)))
    return _butted(_uncovered(fuse(longer)))


def _uncovered(bands: list[Band]) -> list[Band]:
    """Without the scraps that a larger wall has swallowed at its corner."""
    shapes = [band.polygon() for band in bands]
    tree = shapely.STRtree([band.polygon(None, 0.002) for band in bands])
    return [
        band
        for band, shape in zip(bands, shapes, strict=True)
        if all(shapes[other].area <= shape.area for other in tree.query(shape, "within"))
    ]


def _butted(bands: list[Band]) -> list[Band]:
    """At a T, the stem stops at the face of the wall that runs past it."""
    tree, butted = shapely.STRtree([band.polygon() for band in bands]), []
    for band in bands:
        start, end = 0.0, band.length
        for other in (bands[index] for index in tree.query(band.polygon(), "intersects")):
            if band.sine(other) > CROSSES:
                (low, high), reach = band.crossing(other), other.crossing(band)
                if reach[0] > TOUCH and reach[1] < other.length - TOUCH:
                    start, end = high if abs(low) <= TOUCH else start, low if abs(high - band.length) <= TOUCH else end
        if end - start > TOUCH:
            butted.append(band.part((start, end)))
    return butted


def fuse(bands: list[Band]) -> list[Band]:
    """Joins bands of one thickness that touch end to end."""
    shapes = [band.polygon(None, TOUCH / 2) for band in bands]
    pairs = shapely.STRtree(shapes).query(shapes, "intersects").T.tolist()
    fused = []
    for group in groups(bands, [(one, other) for one, other in pairs if same_faces(bands[one], bands[other])]):
        spans = [group[0].span_of(band) for band in group]
        fused.append(group[0].part((min(span[0] for span in spans), max(span[1] for span in spans))))
    return fused


def same_faces(one: Band, other: Band) -> bool:
    aside = one.local((other.x, other.y))[1]
    return one.in_line(other) and abs(aside) <= 0.006 and abs(one.thickness - other.thickness) <= 0.01


def edges_of(shape: Polygon) -> Array:
    """The sides of a polygon or of several, holes included, as segments."""
    rings = [shapely.get_coordinates(ring) for ring in shapely.get_rings(shapely.get_parts(shape))]
    return np.concatenate([np.stack([ring[:-1], ring[1:]], axis=1) for ring in rings] or [np.empty((0, 2, 2))])
