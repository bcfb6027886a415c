"""Adds drawn walls, openings and columns to a storey of the plan geometry."""

import math

import shapely

from seismonorm.readers.plan.band import TOUCH, Band, Point
from seismonorm.readers.plan.lengths import between, millimetres
from seismonorm.readers.plan.model import Member, Opening, Storey, Wall
from seismonorm.readers.traced.doubts import AXIS, JAMB, Doubts, Face, forward, largest
from seismonorm.readers.traced.fields import Entry, Length, in_metres, is_traced
from seismonorm.readers.traced.format import point_of
from seismonorm.readers.traced.junctions import join_walls

FINISH = 0.03  # A traced end may stop at the plaster.
SMALLEST = 0.001


def ranged(value: float, doubt: float) -> str:
    """Rounded outwards to the millimetre."""
    low, high = math.floor((value - doubt) * 1000 + 1e-6), math.ceil((value + doubt) * 1000 - 1e-6)
    return between(max(low / 1000, SMALLEST), high / 1000)


def line_of(entry: Entry, thickness: float = 0.0) -> Band:
    (x0, y0), (x1, y1) = point_of(entry, "from"), point_of(entry, "to")
    length = math.dist((x0, y0), (x1, y1))
    line = Band(x0, y0, (x1 - x0) / length, (y1 - y0) / length, length, thickness)
    return Band(*line.at(0.0, in_metres(entry.get("offset", 0))), line.ux, line.uy, length, thickness)


class Drafter:
    """Gathers in `faces` every line of what it adds, exact or not. `suffix` keeps apart the ids of a repeated storey."""

    def __init__(self, storey: Storey, doubts: Doubts, suffix: str = "") -> None:
        self.storey, self.doubts, self.suffix = storey, doubts, suffix
        self.faces: list[Face] = []
        self.loose_columns: dict[str, float] = {}

    def _names(self, entry: Entry) -> Entry:
        return {"key": entry["id"] + self.suffix, "id": entry["id"] + self.suffix, "name": entry.get("name", "")}

    def _stated(self, entry: Entry, size: Length) -> str:
        doubt = self.doubts.size(entry, size)
        return ranged(in_metres(size), doubt) if doubt else millimetres(in_metres(size))

    def add_walls(self, entries: list[Entry]) -> dict[str, Wall]:
        walls, slack = {}, {}
        for entry in entries:
            wall = Wall(**self._names(entry), band=line_of(entry, in_metres(entry["thickness"])))
            wall.facts["thickness"] = self._stated(entry, entry["thickness"])
            if "bearing" in entry:
                wall.said_bearing = entry["bearing"] or None
                wall.facts["load_bearing"] = entry["bearing"]
            for side, key in enumerate(("from", "to")):
                loose = self.doubts.place(entry, key, (wall.band.ux, wall.band.uy))
                slack[wall, side] = 2 * self.doubts.own(entry) + FINISH if loose else TOUCH
            walls[entry["id"]] = wall
        self.storey.walls += walls.values()
        joined = join_walls(self.storey.plan_walls(), slack)
        for entry, wall in zip(entries, walls.values(), strict=True):
            self._wall_faces(entry, wall.band, [side for side in (0, 1) if (wall, side) not in joined])
        return walls

    def _wall_faces(self, entry: Entry, band: Band, free_ends: list[int]) -> None:
        across, half = forward((-band.uy, band.ux)), band.thickness / 2
        first, second = (self.doubts.place(entry, key, across) for key in ("from", "to"))
        for middle in (first,) if first == second else (first, second):
            self.faces.append(Face(band.at(0.0), band.at(band.length), middle, AXIS))
            for sign in (-1, 1):
                doubt = self.doubts.side(entry, middle, entry["thickness"], across, sign)
                self.faces.append(Face(band.at(0.0, sign * half), band.at(band.length, sign * half), doubt))
        for side in free_ends:
            doubt = self.doubts.place(entry, ("from", "to")[side], forward((band.ux, band.uy)))
            self.faces.append(Face(band.at(side * band.length, -half), band.at(side * band.length, half), doubt))

    def add_opening(self, entry: Entry, wall: Wall) -> Opening:
        band, half = wall.band, in_metres(entry["width"]) / 2
        at, way = band.local(point_of(entry, "at"))[0], forward((band.ux, band.uy))
        opening = Opening(**self._names(entry), span=(at - half, at + half))
        if "height" in entry:
            opening.sizes["height"] = in_metres(entry["height"])
        wall.openings.append(opening)
        middle = self.doubts.place(entry, "at", way)
        for sign in (-1, 1):
            start, end = (band.at(at + sign * half, side * band.thickness / 2) for side in (-1, 1))
            self.faces.append(Face(start, end, self.doubts.side(entry, middle, entry["width"], way, sign), JAMB))
        return opening

    def add_column(self, entry: Entry) -> Member:
        (x, y), turn = point_of(entry, "at"), math.radians(entry.get("turn", 0))
        sides: list[Length] = [entry["size"][0]] * 2 if entry.get("round") else entry["size"]
        ways: list[Point] = [(math.cos(turn), math.sin(turn)), (-math.sin(turn), math.cos(turn))]
        loose = 0.0
        for way, size, other in zip(ways, sides, reversed(sides), strict=True):
            band, half = Band(x, y, *way, 0.0, in_metres(other)), in_metres(size) / 2
            middle = self.doubts.place(entry, "at", forward(way))
            loose = max(loose, largest(middle))
            for sign in (-1, 1):
                start, end = (band.at(sign * half, side * band.thickness / 2) for side in (-1, 1))
                self.faces.append(Face(start, end, self.doubts.side(entry, middle, size, forward(way), sign)))
        column = Member(**self._names(entry), kind="column", ties=True, outline=band.polygon((-half, half)))
        for name, size in zip(("width", "depth"), sorted(sides, key=in_metres), strict=True):
            column.sizes[name] = in_metres(size)
            if is_traced(size):
                column.facts[name] = self._stated(entry, size)
        if entry.get("round"):
            column.outline, column.facts["circular"] = shapely.Point(x, y).buffer(half, quad_segs=4), True
        self.storey.members.append(column)
        if loose:
            self.loose_columns[column.id] = loose
        return column
