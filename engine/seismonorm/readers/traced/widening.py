"""Turns each size that the plan geometry derived from a traced face into the range that it may have."""

import itertools
import math
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
import shapely

from seismonorm.readers.plan.axes import Array
from seismonorm.readers.plan.band import PARALLEL, TOUCH
from seismonorm.readers.plan.lengths import between
from seismonorm.readers.traced.doubts import AXIS, FACE, JAMB, Doubt, Face, between_faces, largest
from seismonorm.readers.traced.elements import ranged
from seismonorm.readers.traced.fields import Entry
from seismonorm.readers.traced.placement import Matrix

# For each list: its size, and the kinds of face that the size is measured to, the likeliest first.
_MEASURED = {
    "walls": ("length", (FACE,)),
    "openings": ("width", (JAMB, FACE)),
    "piers": ("width", (JAMB, FACE)),
    "bays": ("spacing", (AXIS,)),
}
_NEAR = TOUCH + 0.002


def bounds_of(text: str) -> tuple[float, float]:
    """Of a length as the plan geometry writes it."""
    words = text.split()
    numbers = [float(word) / (1000 if words[-1] == "mm" else 1) for word in words if word[-1].isdigit()]
    return numbers[0], math.inf if words[0] == ">=" else numbers[-1]


def widen(owner: Entry, name: str, doubt: float) -> None:
    if doubt > 1e-5 and name in owner:
        low, high = bounds_of(owner[name])
        owner[name] = (
            between(max(0.0, low - doubt), high)
            if math.isinf(high)
            else ranged((low + high) / 2, (high - low) / 2 + doubt)
        )


class Faces:
    """The faces of one storey, in the axes of the written outlines."""

    def __init__(self, faces: Sequence[Face], frame: Matrix) -> None:
        self.faces = faces
        ends = np.array([(face.start, face.end) for face in faces]).reshape(-1, 2, 2)
        self.ends = ends @ np.array([frame[0:2], frame[2:4]]) + frame[4:6]
        self.ways = _ways(self.ends)
        self.tree = shapely.STRtree(shapely.linestrings(self.ends))
        self.has_doubt = any(face.doubt for face in faces)

    def at(self, lines: Array, kinds: Sequence[str]) -> list[list[Doubt]]:
        """For each line, the doubts of the faces that it lies on."""
        asked, found = self.tree.query(shapely.linestrings(lines), "dwithin", _NEAR)
        own, other = _ways(lines)[asked], self.ways[found]
        parallel = np.abs(own[:, 0] * other[:, 1] - own[:, 1] * other[:, 0]) <= PARALLEL
        along: list[list[Face]] = [[] for _ in lines]
        across: list[list[Face]] = [[] for _ in lines]
        for line, face, is_parallel in zip(asked.tolist(), found.tolist(), parallel.tolist(), strict=True):
            (along if is_parallel else across)[line].append(self.faces[face])
        return [_chosen(*pair, kinds, index) for index, pair in enumerate(zip(along, across, strict=True))]

    def worst_near(self, shapes: Any, distance: float) -> float:
        found = self.tree.query(shapes, "dwithin", distance)
        return max((largest(self.faces[index].doubt) for index in set(np.atleast_2d(found)[-1].tolist())), default=0.0)


def _ways(lines: Array) -> Array:
    steps = lines[:, 1] - lines[:, 0]
    ways: Array = steps / np.maximum(np.hypot(*steps.T), 1e-9)[:, None]
    return ways


def _chosen(along: list[Face], across: list[Face], kinds: Sequence[str], index: int) -> list[Doubt]:
    for kind in kinds:
        if doubts := [face.doubt for face in along if face.kind == kind]:
            return doubts
    # At a slanted joint, an error in either wall moves the end, and by more than itself.
    return [{("slanted", index): 3 * max((largest(face.doubt) for face in across), default=0.0)}]


def _parts(storey: Entry, name: str) -> Iterator[Entry]:
    yield from storey.get(name, ())
    for wall in storey.get("walls", ()):
        yield from wall.get(name, ())


def widen_storey(storey: Entry, faces: Faces) -> None:
    """These outlines are strips, whose first and last corners lie at one end."""
    for name, (size, kinds) in _MEASURED.items() if faces.has_doubt else ():
        parts = [part for part in _parts(storey, name) if size in part and len(part.get("outline", ())) == 4]
        if parts:
            corners = np.array([part["outline"] for part in parts])
            doubts = faces.at(corners[:, [[0, 3], [1, 2]]].reshape(-1, 2, 2), kinds)
            for part, first, second in zip(parts, doubts[::2], doubts[1::2], strict=True):
                widen(part, size, between_faces(first, second))


def shapes_of(block: Entry, names: Sequence[str] = ("walls", "columns")) -> list[Any]:
    storeys = [storey for storey in block["storeys"] if not storey["basement"]] or block["storeys"]
    return [
        shapely.Polygon(part["outline"])
        for s in storeys
        for name in names
        for part in s.get(name, ())
        if "outline" in part
    ]


def _overall(points: Array, way: Array, faces: list[Faces]) -> tuple[float, float]:
    """The size over the outermost faces in a direction, and how far off it may be."""
    along, hull = points @ way, shapely.multipoints(points).convex_hull
    ends: list[list[Doubt]] = []
    for edge in (along.min(), along.max()):
        doubts: list[Doubt] = []
        for own in faces:
            for index in own.tree.query(hull, "dwithin", 0.002).tolist():
                face, off = own.faces[index], np.abs(own.ends[index] @ way - edge)
                # A face that is drawn a little further in may yet be the outermost.
                if face.kind == FACE and off.max() <= 0.002 + largest(face.doubt) and face.doubt not in doubts:
                    doubts.append(face.doubt)
        tips = shapely.points(points[np.abs(along - edge) < 0.002])
        ends.append(doubts or [{("tip", float(edge)): 2 * max(own.worst_near(tips, _NEAR) for own in faces)}])
    return float(np.ptp(along)), between_faces(*ends)


def widen_block(block: Entry, faces: list[Faces]) -> None:
    if not any(own.has_doubt for own in faces) or not (shapes := shapes_of(block)):
        return
    points = shapely.get_coordinates(shapes)
    box = shapely.get_coordinates(shapely.oriented_envelope(shapely.multipoints(points)))
    for ways in (np.eye(2), _ways(np.array([box[:2], box[1:3]]))):
        (width, off_width), (length, off_length) = sorted(_overall(points, way, faces) for way in ways)
        if "length" not in block or abs(bounds_of(block["length"])[1] - length) < 0.005:
            break
    else:
        off_length = off_width = 2 * max(own.worst_near(shapes, _NEAR) for own in faces)
    if length - width <= off_length + off_width:
        off_length = off_width = max(off_length, off_width)
    widen(block, "length", off_length)
    widen(block, "width", off_width)
    if "plan_projection" in block and bounds_of(block["plan_projection"])[1] > 0:
        outer = [wall for storey in block["storeys"] for wall in storey.get("walls", ()) if wall.get("exterior", True)]
        around = [shapely.Polygon(wall["outline"]) for wall in outer] + shapes_of(block, ("columns",))
        widen(block, "plan_projection", 2 * max(own.worst_near(around, 0.002) for own in faces) if around else 0.0)


def widen_seams(building: Entry, faces: list[Faces]) -> None:
    shapes = {block["id"]: shapes_of(block) for block in building["compartments"]} if "seams" in building else {}
    for seam in building.get("seams", ()):
        doubt, reach = 0.0, bounds_of(seam["width"])[1] + 0.1
        for own, other in itertools.permutations(seam["between"]):
            far = shapely.geometrycollections(shapes[other] or [shapely.Polygon()])
            if facing := [shape for shape in shapes[own] if shapely.dwithin(shape, far, reach)]:
                doubt += max(storey.worst_near(facing, 0.002) for storey in faces)
        widen(seam, "width", doubt)
