"""The axis and the cross-section of a column or beam, from its solid."""

import math
import re
from typing import Any, NamedTuple

import numpy as np
import shapely
from shapely import Polygon

from seismonorm.readers.ifc.meshes import cut_edges, normals
from seismonorm.readers.plan.axes import Array
from seismonorm.readers.plan.lengths import millimetres

_WELDED = re.compile(r"weld|built.?up|plate girder|сварн|зварн|составн|geschwei|soldad", re.IGNORECASE)
_ROLLED = re.compile(
    r"(?<![a-z])(?:IP[EN]|HE[ABM]? ?-?|U[BC] ?|W)\d{2}|\dU[BC]|wide.?flange|universal|rolled|\d{2} ?[БКШ]\d|прокат"
    r"|57837|26020|8239",
    re.IGNORECASE,
)


class Prism(NamedTuple):
    """A straight member. Its own coordinates run along it, across it and, for a beam, up, from its middle."""

    origin: Array
    axes: Array  # One in each row.
    length: float
    width: float
    depth: float
    cut: Array  # The edges of the section, of shape (n, 2, 2).

    def local(self, points: Array) -> Array:
        found: Array = (points - self.origin) @ self.axes.T
        return found

    @property
    def slope(self) -> float:
        return abs(float(self.axes[0, 2]))

    @property
    def round(self) -> bool:
        radii = np.hypot(*self.cut.reshape(-1, 2).T)
        outer = radii > 0.98 * radii.max()
        corners = len(np.unique(np.round(self.cut.reshape(-1, 2)[outer], 3), axis=0))
        hull = shapely.convex_hull(shapely.linestrings(self.cut.reshape(-1, 2)))
        return corners >= 8 and bool(hull.area > 0.89 * math.pi * radii.max() ** 2)


def sides(outline: Polygon) -> tuple[float, float, tuple[float, float]]:
    """The short and long sides of the least rectangle round a shape, and the direction of the long one."""
    box = shapely.get_coordinates(shapely.oriented_envelope(outline)).tolist()
    if len(box) < 4:
        return 0.0, math.dist(box[0], box[-1]), (1.0, 0.0)
    short, long = sorted([box[:2], box[1:3]], key=lambda side: math.dist(*side))
    length = math.dist(*long)
    return math.dist(*short), length, ((long[1][0] - long[0][0]) / length, (long[1][1] - long[0][1]) / length)


def straight_member(triangles: Array, upright: bool, along: tuple[float, float]) -> Prism | None:
    """Cut at mid-length, so that corbels, base plates and haunches do not enlarge the section."""
    faces = normals(triangles)
    areas = np.linalg.norm(faces, axis=1)
    faces, areas = faces[areas > 1e-9], areas[areas > 1e-9]
    axis = np.array([0.0, 0.0, 1.0] if upright else [*along, 0.0])
    if areas[np.abs(faces @ axis) < 0.003 * areas].sum() < 0.7 * areas.sum():
        # It slopes. Its axis is the direction that its faces run along.
        sloping = np.linalg.eigh((faces.T / areas) @ faces)[1][:, 0]
        axis = sloping if abs(sloping @ axis) > 0.3 else axis
    x, y, z = axis.tolist()
    across = np.array([*along, 0.0]) if abs(z) > 0.999 else np.array([-y, x, 0.0])
    across = across - (across @ axis) * axis
    a, b, c = (across / np.linalg.norm(across)).tolist()
    axes = np.array([[x, y, z], [a, b, c], [y * c - z * b, z * a - x * c, x * b - y * a]])
    local = triangles @ axes[[1, 2, 0]].T
    start, end = float(local[..., 2].min()), float(local[..., 2].max())
    cut = cut_edges(local, (start + end) / 2 + 1e-5)
    if not len(cut):
        return None
    low, high = cut.min(axis=(0, 1)), cut.max(axis=(0, 1))
    middle = (low + high) / 2
    origin = np.array([(start + end) / 2, *middle]) @ axes
    width, depth = (high - low).tolist()
    return Prism(origin, axes, end - start, width, depth, cut - middle)


def steel_section(prism: Prism, names: str) -> dict[str, Any]:
    """The form of the section, and the plates of an I. Rolled or welded is told by name."""
    shape = shapely.build_area(shapely.multilinestrings(np.round(prism.cut, 5)))
    if shape.is_empty or shape.geom_type != "Polygon":
        return {}
    if shape.interiors:
        return {"steel_section": "tube" if prism.round else "box"}
    if shape.area > 0.8 * shape.convex_hull.area:
        return {}  # A solid stand-in for a section that was not modelled.
    for flip, (width, depth) in enumerate([(prism.width, prism.depth), (prism.depth, prism.width)]):
        section = shapely.transform(shape, lambda points: points[:, ::-1]) if flip else shape
        web = section.intersection(shapely.linestrings([(-width, 0.0), (width, 0.0)]))
        tips = [
            section.intersection(shapely.linestrings([(at, -depth), (at, depth)])) for at in (-width / 3, width / 3)
        ]
        two = all(len(shapely.get_parts(tip)) == 2 for tip in tips)
        if two and 0 < web.length < 0.3 * width and abs(web.centroid.x) < 0.05 * width:
            flange = min(part.length for tip in tips for part in shapely.get_parts(tip))
            plates = {
                "web_depth": depth - 2 * flange,
                "web_thickness": web.length,
                "flange_outstand": (width - web.length) / 2,
                "flange_thickness": flange,
            }
            facts: dict[str, Any] = {name: fine(size) for name, size in plates.items()}
            if making := "welded_i" if _WELDED.search(names) else "rolled_i" if _ROLLED.search(names) else None:
                facts["steel_section"] = making
            return facts
    crossed = shape.contains(shapely.points(0.0, 0.0)) and shape.centroid.distance(shapely.points(0.0, 0.0)) < 0.002
    # A cross and a Z are both centred, and neither is told from the other.
    return {} if crossed else {"steel_section": "other"}


def fine(size: float) -> str:
    """To a tenth of a millimetre, for plates and bars."""
    return f"{round(size * 1000, 1):g} mm" if size < 0.1 else millimetres(size)
