"""How far a traced face may lie from where it is drawn.

A doubt is a sum of independent errors, each at its largest: of the point itself, of the underlay's origin and of its
scale. What two faces share cancels in the distance between them.
"""

from collections.abc import Hashable, Iterable
from typing import NamedTuple

from seismonorm.readers.plan.band import Point
from seismonorm.readers.traced.fields import Entry, Length, in_metres, is_traced
from seismonorm.readers.traced.placement import Placement

Doubt = dict[tuple[Hashable, ...], float]
FACE, JAMB, AXIS = "face", "jamb", "axis"


class Face(NamedTuple):
    """A line that a size can be measured to."""

    start: Point
    end: Point
    doubt: Doubt
    kind: str = FACE


def largest(doubt: Doubt) -> float:
    return sum(map(abs, doubt.values()))


def between_faces(first: Iterable[Doubt], second: Iterable[Doubt]) -> float:
    """How far off the distance may be, whichever of the faces at each end it is measured to."""
    others = list(second)
    return max(
        sum(abs(one.get(key, 0.0) - other.get(key, 0.0)) for key in one.keys() | other.keys())
        for one in first
        for other in others
    )


class Doubts:
    """Those of what is traced over one underlay."""

    def __init__(self, placement: Placement | None = None) -> None:
        self.placement = placement
        self.sheet = hash(placement)

    def own(self, entry: Entry) -> float:
        """Of any one of the entry's traced points."""
        return (self.placement.point if self.placement else 0.0) + in_metres(entry.get("doubt", 0))

    def size(self, entry: Entry, size: Length) -> float:
        stretch = self.placement.stretch if self.placement else 0.0
        return 2 * self.own(entry) + stretch * in_metres(size) if is_traced(size) else 0.0

    def place(self, entry: Entry, key: str, way: Point) -> Doubt:
        """Of one of the entry's points, in a direction."""
        doubt: Doubt = {}
        for axis, (value, share) in enumerate(zip(entry[key], way, strict=True)):
            if is_traced(value) and abs(share) > 1e-6:
                doubt["point", self.sheet, axis, value] = share * self.own(entry)
                if self.placement:
                    doubt["origin", self.sheet, axis] = share * self.placement.origin
                    doubt["scale", self.sheet, axis] = share * self.placement.stretch * in_metres(value)
        return doubt

    def side(self, entry: Entry, middle: Doubt, size: Length, way: Point, sign: int) -> Doubt:
        """Of the face that lies half of a size from the middle. A traced size has faces that were traced apart."""
        if not is_traced(size):
            return middle
        shared = {key: value for key, value in middle.items() if key[0] != "point"}
        stretched = self.size(entry, size) / 2
        return shared | {("face", entry["id"], way, sign): stretched}


def forward(way: Point) -> Point:
    """The direction or its reverse, so that all parallel faces count their errors the same way."""
    return way if way[0] + 0.37 * way[1] >= 0 else (-way[0], -way[1])
