"""Short ids that depend on the element alone, so that they survive a revision of the drawing."""

import hashlib

from shapely import Polygon

from seismonorm.readers.plan.band import Point
from seismonorm.readers.plan.model import Element, Storey

_LETTERS = "23456789ABCDEFGHJKMNPQRSTUVWXYZ"  # None that can be taken for another.
_PREFIXES = {
    "wall": "W",
    "opening": "O",
    "pier": "P",
    "bay": "BAY",
    "belt": "BELT",
    "lintel": "L",
    "column": "COL",
    "beam": "BM",
    "slab": "SL",
    "balcony": "BAL",
    "parapet": "PAR",
    "stair": "ST",
    "foundation": "F",
}


class Ids:
    def __init__(self) -> None:
        self._used: set[str] = set()

    def give(self, element: Element, kind: str) -> str:
        """Four characters of a hash of the element's key; more where two would be the same."""
        if not element.id:
            digest = hashlib.shake_128(element.key.encode(errors="replace"))
            size = 4
            while not element.id or element.id in self._used:
                code = "".join(_LETTERS[byte % len(_LETTERS)] for byte in digest.digest(size))
                element.id, size = f"{_PREFIXES.get(kind, kind.upper())}-{code}", size + 1
            self._used.add(element.id)
        return element.id


def key_by_place(storey: Storey, shift: Point = (0.0, 0.0)) -> None:
    """Lines have no lasting identity, so an element is known by its plan and its place in it, to 0.1 m."""

    def key(element: Element, shape: Polygon) -> None:
        x, y = shape.centroid.x + shift[0], shape.centroid.y + shift[1]
        # The odd offset keeps round coordinates off the rounding boundary.
        element.key = f"{storey.key}@{round(x * 10 + 0.013)},{round(y * 10 + 0.013)}"

    for wall in storey.walls:
        key(wall, wall.shape())
        for opening in wall.openings:
            key(opening, wall.shape_of(opening))
    for member in storey.members:
        key(member, member.outline)
