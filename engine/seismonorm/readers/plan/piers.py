"""Piers: the solid stretches beside openings, along walls that continue one another."""

import math

import shapely
from shapely import Polygon

from seismonorm.readers.plan.band import TOUCH, Band, Span, merge, overlap, subtract
from seismonorm.readers.plan.joints import Joints, extent
from seismonorm.readers.plan.lengths import between
from seismonorm.readers.plan.model import Opening, Pier, Storey, Wall
from seismonorm.readers.plan.notes import Notes

NARROWEST = 0.02  # Anything narrower is a modelling sliver between two frames.


def _alike(first: Wall, second: Wall) -> bool:
    return (first.structural, first.auxiliary) == (second.structural, second.auxiliary)


def _join_openings(runs: list[list[Wall]]) -> None:
    """A door with a window beside it, or a window across the joint of two walls, is one hole in the masonry."""
    for run in runs:
        axis = run[0].band
        places = [(axis.span_of(wall.band, opening.span), wall, opening) for wall in run for opening in wall.openings]
        kept: list[tuple[Wall, Opening]] = []
        for span, wall, opening in sorted(places, key=lambda place: place[0]):
            kept = [pair for pair in kept if axis.span_of(pair[0].band, pair[1].span)[1] > span[0] - 1.0]
            for host, known in kept:
                own = host.band.span_of(axis, span)
                level = not (known.heights and opening.heights) or overlap(known.heights, opening.heights) > 0.3
                if level and overlap(known.span, own) > -NARROWEST:
                    _absorb(known, opening, own)
                    wall.openings.remove(opening)
                    for lintel in (member for member in wall.members if member.spans is opening):
                        lintel.spans = known
                    break
            else:
                kept.append((wall, opening))


def _absorb(known: Opening, other: Opening, span: Span) -> None:
    known.span = (min(known.span[0], span[0]), max(known.span[1], span[1]))
    known.at_cut, known.window = known.at_cut or other.at_cut, known.window or other.window
    if known.heights and other.heights:
        known.heights = (min(known.heights[0], other.heights[0]), max(known.heights[1], other.heights[1]))
        known.sizes["height"] = known.heights[1] - known.heights[0]


def find_piers(storey: Storey, notes: Notes) -> None:
    walls = storey.plan_walls()
    joints = Joints(walls)
    runs = joints.runs(_alike)
    count = sum(len(wall.openings) for wall in walls)
    _join_openings(runs)
    if count != sum(len(wall.openings) for wall in walls):  # A wall's extent takes in its openings.
        joints = Joints(walls)
        runs = joints.runs(_alike)
    for run in runs:
        if not all(wall.complete for wall in run):
            for wall in run:
                wall.complete = False
        elif any(wall.openings for wall in run):
            _cut_run(run, joints, storey.envelope, notes)
    for wall in walls:
        if wall.doubts:
            wall.complete = False
            notes.add("doubtful_openings", wall)
        if not wall.straight:
            notes.add("curved", wall)
            if wall.complete:
                _cut_curve(wall)
            wall.complete = False
    piers = [pier for wall in walls for pier in wall.piers]
    for lintel in (member for wall in walls for member in wall.members if member.spans):
        if under := [pier for pier in piers if pier.sizes and lintel.spans in pier.beside]:
            most = lintel.sizes["supporting_pier_width"] = min(pier.sizes["width"] for pier in under)
            if any(pier.doubt for pier in under):
                least = min(pier.sizes["width"] - pier.doubt for pier in under)
                lintel.facts = {"supporting_pier_width": between(least, most)} | lintel.facts


def _cut_run(run: list[Wall], joints: Joints, envelope: Polygon, notes: Notes) -> None:
    axis = max(run, key=lambda wall: wall.length).band
    places = {opening: axis.span_of(wall.band, opening.span) for wall in run for opening in wall.openings}
    cuts = {opening: span for opening, span in places.items() if opening.at_cut}
    # A high or low window weakens the wall too, unless it is stacked with one that the plane cuts.
    cuts |= {
        opening: span for opening, span in places.items() if all(overlap(span, cut) <= TOUCH for cut in cuts.values())
    }
    solids: list[Span] = []
    corners: list[tuple[float, bool]] = []  # With whether it is sure to be one.
    crossings: list[tuple[Wall, Span]] = []
    for wall in run:
        solids.append(axis.span_of(wall.band, extent(wall)))
        for at in {*extent(wall), *wall.solid}:
            for other, span in joints.crossing_at(wall, at):
                if other.structural or not wall.structural:
                    span = axis.span_of(wall.band, span)
                    solids.append(span)
                    crossings.append((other, span))
                    beyond = [axis.at(span[0] - 0.1), axis.at(span[1] + 0.1)]
                    if wall.exterior and (other.exterior or not shapely.contains_xy(envelope, beyond).all()):
                        corners += [(face, not (wall.unsure or other.unsure)) for face in span]
    solids = merge(solids)
    # Where the wall carries on past another, there is no corner.
    corners = [corner for corner in corners if _at_end(corner[0], solids, axis.thickness)]
    doubts = [axis.span_of(wall.band, span) for wall in run for span in wall.doubts]
    stretches = {wall: axis.span_of(wall.band, wall.solid) for wall in run}
    served: set[tuple[Opening, int]] = set()
    for start, end in subtract(solids, cuts.values()):
        before = [opening for opening, span in cuts.items() if abs(span[1] - start) <= TOUCH]
        after = [opening for opening, span in cuts.items() if abs(span[0] - end) <= TOUCH]
        if end - start < NARROWEST or not (before or after):
            continue
        served |= {(opening, 1) for opening in before} | {(opening, 0) for opening in after}
        owner = max(run, key=lambda wall: overlap((start, end), stretches[wall]))
        sure = [sure for face, sure in corners if start - TOUCH <= face <= end + TOUCH]
        first = (0.0, 0.0) if before else _coat(axis, crossings, start, 0)
        last = (0.0, 0.0) if after else _coat(axis, crossings, end, 1)
        # A window that reaches into the corner leaves a sliver of the other wall, which is audited as drawn.
        if end - start - first[0] - last[0] >= NARROWEST:
            start, end = start + first[0], end - last[0]
        pier = Pier(
            key="|".join(min((opening.key for opening in side), default="") for side in (before, after)),
            name=owner.name,
            outline=owner.band.polygon(owner.band.span_of(axis, (start, end))),
            sizes={"width": end - start},
            corner=any(sure) or (None if sure else False),
            doubt=min(end - start - NARROWEST, first[1] - first[0] + last[1] - last[0]),
            beside=[*before, *after],
        )
        if any(overlap((start, end), doubt) > TOUCH for doubt in doubts):
            pier.sizes = {}
        elif pier.doubt >= 0.001:
            pier.facts["width"] = between(end - start - pier.doubt, end - start)
        if pier.corner is None:
            notes.add("unsure_corners", pier)
        owner.piers.append(pier)
    if run[0].structural:
        bare = [
            opening
            for opening, span in cuts.items()
            for side in (0, 1)
            if (opening, side) not in served and _at_end(span[side], solids, NARROWEST)
        ]
        if bare:
            notes.add("no_pier", *bare)


def _coat(axis: Band, crossings: list[tuple[Wall, Span]], at: float, side: int) -> Span:
    """The least and the most of a pier's end that is the finish or insulation of the wall across it."""
    found = []
    for other, span in crossings:
        # The pier's own wall may run on to that face, stop at the core, or stand out past the face.
        if (past := (at - span[1]) if side else (span[0] - at)) <= TOUCH:
            left = other.band.local(axis.at(span[side]))[1] > 0
            low, high = (size / axis.sine(other.band) + min(past, 0.0) for size in other.coats[left])
            found += [(max(low, 0.0), max(high, 0.0))] if past > -other.band.thickness else []
    return min(found, default=(0.0, 0.0))


def _at_end(along: float, solids: list[Span], within: float) -> bool:
    return any(abs(along - end) <= within for span in solids for end in span)


def strip_size(shape: Polygon) -> tuple[float, float]:
    """The length and thickness of a strip of any curvature, from its area and perimeter."""
    half = shape.length / 2
    root = math.sqrt(max(0.0, half**2 - 4 * shape.area))
    return (half + root) / 2, (half - root) / 2


def _cut_curve(wall: Wall) -> None:
    holes = {opening: wall.shape_of(opening).buffer(0.001, join_style="mitre") for opening in wall.openings}
    if not holes:
        return
    chord: Band = wall.band
    for part in shapely.get_parts(wall.shape().difference(shapely.union_all(list(holes.values())))):
        beside = [opening for opening, hole in holes.items() if hole.distance(part) <= TOUCH]
        width = part.area / chord.thickness
        if beside and width >= NARROWEST:
            side = chord.local(part.centroid.coords[0])[0] > beside[0].span[0]
            key = "|".join([*sorted(opening.key for opening in beside), str(side)])
            wall.piers.append(Pier(key=key, outline=part, sizes={"width": width}, corner=False, beside=beside))
