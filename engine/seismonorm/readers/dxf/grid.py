"""Grid axes: long lines with a label in a circle at an end."""

import itertools
import math
import re

import numpy as np
import shapely
from shapely import Polygon

from seismonorm.readers.dxf.linework import Mark
from seismonorm.readers.plan.axes import Array
from seismonorm.readers.plan.band import Band, merge
from seismonorm.readers.plan.model import GridAxis
from seismonorm.readers.plan.strips import lines_by_direction

_LABEL = re.compile(r"(?:\d{1,3}[^\W\d_]?|[^\W\d_]{1,2}\d?)(?:[/.]\w{1,2})?['’*]{0,2}")
SHORTEST = 2.0
FARTHEST_LABEL = 4.0  # From the end of the line. Chains of dimensions often lie between the two.


def find_axes(segments: Array, marks: list[Mark], plan: Polygon) -> list[GridAxis]:
    """Those that cross the plan. All is in metres."""
    bubbles, near = _bubbles(marks, plan), plan.buffer(0.5)
    found: dict[str, tuple[float, GridAxis]] = {}
    for ux, uy, lines in lines_by_direction(segments) if bubbles and len(segments) else ():
        for line in lines:
            # An axis may be drawn dash by dash.
            for span in merge(line.spans, 0.5):
                band = Band.across(ux, uy, span, (line.offset, line.offset))
                if band.length < SHORTEST or not near.intersects(
                    shapely.linestrings([band.at(0), band.at(band.length)])
                ):
                    continue
                beyond = [(_beyond(band, centre, radius), label) for label, centre, radius in bubbles]
                distance, label = min(beyond)
                if distance <= FARTHEST_LABEL and distance < found.get(label, (math.inf,))[0]:
                    found[label] = (distance, GridAxis(label, band.at(0.0), band.at(band.length)))
    if len(found) < 2:
        return []  # The mark of a section or a detail.
    return [found[label][1] for label in sorted(found, key=lambda label: (not label[0].isdigit(), len(label), label))]


def _beyond(band: Band, centre: Array, radius: float) -> float:
    along, aside = band.local((centre[0], centre[1]))
    past = max(-along, along - band.length)
    return abs(past) if abs(aside) <= 0.25 * radius and past > -1.5 * radius else math.inf


def _bubbles(marks: list[Mark], plan: Polygon) -> list[tuple[str, Array, float]]:
    """Circles outside the plan with one short text in them. Those inside number the rooms."""
    texts = [mark for mark in marks if mark.kind == "text" and _LABEL.fullmatch(mark.text)]
    tree, found = shapely.STRtree([shapely.points(mark.points[0]) for mark in texts]), []
    for mark in (mark for mark in marks if mark.kind == "circle"):
        centre, radius = shapely.points(mark.points[0]), math.dist(*mark.points)
        if 0.1 <= radius <= 1.5 and not plan.contains(centre):
            labels = {texts[index].text for index in tree.query(centre, "dwithin", 1.1 * radius)}
            found += [(labels.pop(), mark.points[0], radius)] if len(labels) == 1 else []
    return found


def shift_between(known: list[GridAxis], axes: list[GridAxis]) -> Array | None:
    """What lays a plan's axes on those of the same labels, if two that cross do so and the rest then agree."""
    by_label = {axis.label: axis for axis in known}
    normals, offsets = [], []
    for axis in (axis for axis in axes if axis.label in by_label):
        way = np.subtract(axis.end, axis.start) / math.dist(axis.start, axis.end)
        normals.append(np.array([-way[1], way[0]]))
        offsets.append(float(np.subtract(by_label[axis.label].start, axis.start) @ normals[-1]))
    if not any(abs(one @ other) < 0.9 for one, other in itertools.combinations(normals, 2)):
        return None
    shift: Array = np.linalg.lstsq(np.array(normals), np.array(offsets), rcond=None)[0]
    return shift if np.abs(np.array(normals) @ shift - offsets).max() < 0.02 else None
