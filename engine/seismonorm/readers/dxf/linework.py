"""What a drawing shows once its entities and blocks are flattened."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np
import shapely
from shapely import Polygon

from seismonorm.readers.plan.axes import Array

# These stand for layers.
SYMBOLS = "\0symbols"  # Everything on opening layers, or in door and window blocks.
SWINGS = "\0swings"  # Arcs on any other layer, some of which are doors.
AXES = "\0axes"  # Lines that may be grid axes.
MARKS = "\0marks"  # Texts, circles and dimensions.


class Arc(NamedTuple):
    """Its centre, and points along it from end to end."""

    centre: Array
    points: Array

    @property
    def radius(self) -> float:
        return math.dist(self.centre, self.points[0])

    @property
    def sweep(self) -> float:
        chord = math.dist(self.points[0], self.points[1])
        return (len(self.points) - 1) * 2 * math.asin(min(1.0, chord / 2 / self.radius))


class Stroke(NamedTuple):
    """A polyline with a width: a wall, or only a bold line. Which it is shows once the unit is known."""

    width: float
    line: "Linework"
    area: Polygon


class Mark(NamedTuple):
    """Two points: of a text, its middle twice; of a circle, its centre and a point on it; of a dimension, its ends."""

    kind: str
    points: Array
    text: str = ""
    value: float = 0.0  # What a dimension shows.


@dataclass
class Linework:
    segments: Array = field(default_factory=lambda: np.empty((0, 2, 2)))
    arcs: list[Arc] = field(default_factory=list)
    fills: list[Polygon] = field(default_factory=list)
    strokes: list[Stroke] = field(default_factory=list)
    marks: list[Mark] = field(default_factory=list)

    def moved(self, matrix: Array, shift: Array) -> "Linework":
        def move(shape: Polygon) -> Polygon:
            return shapely.transform(shape, lambda points: points @ matrix + shift)

        growth = math.sqrt(abs(np.linalg.det(matrix))) if self.strokes else 1.0
        return Linework(
            self.segments @ matrix + shift,
            [Arc(arc.centre @ matrix + shift, arc.points @ matrix + shift) for arc in self.arcs],
            [move(fill) for fill in self.fills],
            [Stroke(item.width * growth, item.line.moved(matrix, shift), move(item.area)) for item in self.strokes],
            [mark._replace(points=mark.points @ matrix + shift) for mark in self.marks],
        )

    def within(self, low: Array, high: Array) -> "Linework":
        """What lies wholly inside a box."""

        def inside(points: Array) -> Any:
            return ((points >= low) & (points <= high)).all(axis=-1)

        box = shapely.box(*low, *high)
        return Linework(
            self.segments[inside(self.segments).all(axis=1)],
            [arc for arc in self.arcs if inside(arc.points).all()],
            [fill for fill in self.fills if box.covers(fill)],
            [stroke for stroke in self.strokes if box.covers(stroke.area)],
            [mark for mark in self.marks if inside(mark.points).all()],
        )

    def clipped(self, shown: Polygon) -> "Linework":
        """What shows through a block's clipping boundary."""
        lines = shapely.get_parts(shapely.intersection(shapely.linestrings(self.segments), shown))
        lines = lines[shapely.length(lines) > 0]
        ends = [shapely.get_coordinates(shapely.get_point(lines, index)) for index in (0, -1)]
        return Linework(
            np.stack(ends, axis=1),
            [arc for arc in self.arcs if shapely.intersects_xy(shown, *arc.points[len(arc.points) // 2])],
            [fill.intersection(shown).buffer(0) for fill in self.fills],
            [
                Stroke(item.width, item.line.clipped(shown), item.area.intersection(shown).buffer(0))
                for item in self.strokes
            ],
            [mark for mark in self.marks if shapely.intersects_xy(shown, mark.points).all()],
        )

    def inked(self, pen: float) -> "Linework":
        """With each stroke as a line if it is no wider than `pen`, and otherwise as a filled area."""
        drawn = (stroke.line if stroke.width <= pen else Linework.filled(stroke.area) for stroke in self.strokes)
        return Linework.of([replace(self, strokes=[]), *drawn])

    @staticmethod
    def chain(points: Array) -> "Linework":
        segments = np.stack([points[:-1], points[1:]], axis=1)
        return Linework(segments[np.isfinite(segments).all(axis=(1, 2))])

    @staticmethod
    def filled(shape: Polygon) -> "Linework":
        rings = shapely.get_rings(shapely.get_parts(shape))
        return Linework(
            Linework.of(Linework.chain(shapely.get_coordinates(ring)) for ring in rings).segments, [], [shape]
        )

    @staticmethod
    def of(parts: Iterable["Linework"]) -> "Linework":
        parts = [Linework(), *parts]
        return Linework(
            np.concatenate([part.segments for part in parts]),
            [arc for part in parts for arc in part.arcs],
            [fill for part in parts for fill in part.fills],
            [stroke for part in parts for stroke in part.strokes],
            [mark for part in parts for mark in part.marks],
        )


Work = dict[str, Linework]  # By layer.


def on_layers(work: Work, names: Iterable[str]) -> Linework:
    wanted = set(names)
    return Linework.of(part for name, part in work.items() if name in wanted)
