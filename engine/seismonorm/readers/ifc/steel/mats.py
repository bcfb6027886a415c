"""The grids of bars in a wall or a slab."""

import itertools
import math
import statistics
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from seismonorm.readers.ifc.sections import fine
from seismonorm.readers.ifc.steel.bars import Rebar, Sheet
from seismonorm.readers.plan.axes import Array
from seismonorm.readers.plan.band import Span, overlap
from seismonorm.readers.plan.lengths import millimetres
from seismonorm.readers.plan.model import Wall

Box = tuple[Span, Span, Span]  # Two ways in the plate, and through it.


class Mat(NamedTuple):
    """The bars that run one way at one face."""

    diameter: float
    spacing: float
    level: float  # Through the plate.

    @property
    def area(self) -> float:
        """To a metre of width."""
        return math.pi * self.diameter**2 / 4 / self.spacing


class Plate:
    """The straight stretches of bar in a wall or slab, in its own axes."""

    def __init__(self, near: list[Rebar], local: Callable[[Array], Array], box: Box) -> None:
        self.box, self.used = box, []
        rows = [np.empty((0, 7))]
        for bar in near:
            starts, ends = bar.stretches(local(bar.points))
            middles = (starts[:, 2] + ends[:, 2]) / 2
            if (inside := (box[2][0] < middles) & (middles < box[2][1])).any():
                rows.append(np.column_stack([starts, ends, np.full(len(starts), bar.diameter)])[inside])
                self.used.append(bar)
        table = np.concatenate(rows)
        self.low, self.high = np.minimum(table[:, :3], table[:, 3:6]), np.maximum(table[:, :3], table[:, 3:6])
        self.diameters = table[:, 6]

    def _along(self, way: int) -> NDArray[np.bool_]:
        sizes = self.high - self.low
        found: NDArray[np.bool_] = sizes[:, way] > 10 * np.delete(sizes, way, axis=1).sum(axis=1)
        return found

    def links(self) -> int:
        """How many ties join the two faces, away from the edges."""
        (start, end), (bottom, top), (near, far) = self.box
        x, z = self.low[:, 0], self.low[:, 1]
        field = (start + 0.3 < x) & (x < end - 0.3) & (bottom + 0.3 < z) & (z < top - 0.3)
        return int((self._along(2) & field & (self.high[:, 2] - self.low[:, 2] > 0.3 * (far - near))).sum())

    def mats(self, way: int, holes: list[tuple[Span, Span]] | None = None) -> list[list[Mat]]:
        """On each of three cuts across the bars that run one way, the mat at each face that has one."""
        (start, end), across, middle = self.box[way], self.box[1 - way], sum(self.box[2]) / 2
        places, levels = self.low[:, 1 - way], (self.low[:, 2] + self.high[:, 2]) / 2
        own = self._along(way) & (across[0] < places) & (places < across[1])
        cuts = []
        for at in (start + share * (end - start) for share in (0.27, 0.5, 0.73)):
            met = own & (self.low[:, way] < at) & (at < self.high[:, way])
            if not met.any():
                continue
            apart = np.ptp(levels[met]) > 0.25 * (self.box[2][1] - self.box[2][0])
            faces = [met & (levels < middle), met & (levels >= middle)] if apart else [met]
            gaps = (
                None
                if holes is None
                else [hole[1 - way] for hole in holes if hole[way][0] - 0.1 < at < hole[way][1] + 0.1]
            )
            found = [_mat(places[face], self.diameters[face], levels[face], across, gaps) for face in faces]
            cuts.append([mat for mat in found if mat])
        return [cut for cut in cuts if cut]


def _mat(places: Array, diameters: Array, levels: Array, across: Span, holes: list[Span] | None) -> Mat | None:
    gaps = [pair for pair in itertools.pairwise(sorted(places.tolist())) if pair[1] - pair[0] > 0.04]
    solid = across[1] - across[0] - sum(end - start for start, end in holes or ())
    if holes is None and gaps:
        # The holes in a slab are not read, so a gap of several bars is taken for one.
        usual = statistics.median(end - start for start, end in gaps)
        holes = [gap for gap in gaps if gap[1] - gap[0] > 3.5 * usual]
    sizes = [gap[1] - gap[0] for gap in gaps if all(overlap(gap, hole) < 0.01 for hole in holes or ())]
    # The bars of a column in the wall, or round an opening, are no mat.
    if len(sizes) < 3 or sum(sizes) < 0.5 * solid or statistics.median(sizes) > 1.0 or max(sizes) > 0.4 * solid:
        return None
    return Mat(float(diameters.min()), max(sizes), float(np.median(levels)))


def wall_steel(wall: Wall, heights: Span, near: list[Rebar]) -> tuple[dict[str, Any], list[Rebar]]:
    """The thinnest bars and the widest spacing, of either face."""
    band, half = wall.band, wall.band.thickness / 2
    axes = np.array([[band.ux, band.uy, 0.0], [0.0, 0.0, 1.0], [-band.uy, band.ux, 0.0]])
    plate = Plate(
        near, lambda points: (points - (band.x, band.y, 0.0)) @ axes.T, ((0.0, band.length), heights, (-half, half))
    )
    holes = [(opening.span, opening.heights) for opening in wall.openings if opening.heights]
    facts: dict[str, Any] = {}
    faces = set()
    for way, name in enumerate(("horizontal", "vertical")):
        if cuts := plate.mats(way, holes):
            facts[f"{name}_bar_diameter"] = fine(min(mat.diameter for cut in cuts for mat in cut))
            facts[f"{name}_bar_spacing"] = millimetres(max(mat.spacing for cut in cuts for mat in cut))
            faces.add(max(map(len, cuts)))
    if len(facts) == 4 and faces == {1}:
        facts["wall_reinforcement"] = "single_mesh"
    elif len(facts) == 4 and faces == {2} and plate.links() >= 0.5 * band.length * (heights[1] - heights[0]):
        # Ties are often left out of a model, so their absence says nothing.
        facts["wall_reinforcement"] = "linked_meshes"
    if facts and len(grades := {bar.grade for bar in plate.used}) == 1 and None not in grades:
        facts["rebar_class"] = grades.pop()
    return facts, plate.used if facts else []


def sheet_steel(sheets: list[Sheet]) -> dict[str, str]:
    """Each way has the one or the other of a sheet's two sets of bars."""
    sizes = {
        "diameter": [min(sheet.diameters[end] for sheet in sheets) for end in (0, 1)],
        "spacing": [max(sheet.spacings[end] for sheet in sheets) for end in (0, 1)],
    }
    return {
        f"{way}_bar_{name}": fine(low) if high - low < 1e-4 else f"{fine(low).removesuffix(' mm')} .. {fine(high)}"
        for way in ("horizontal", "vertical")
        for name, (low, high) in sizes.items()
    }
