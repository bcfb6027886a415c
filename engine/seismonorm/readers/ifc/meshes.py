"""Triangles of an element, in world axes and metres."""

import itertools
from typing import Final

import ifcopenshell.geom
import numpy as np
import shapely
from shapely import Polygon

from seismonorm.readers.ifc.source import Entity, parts_of, text
from seismonorm.readers.plan.axes import Array
from seismonorm.readers.plan.band import overlap
from seismonorm.readers.plan.joints import groups

# The first is several times faster on plain solids; the second builds whatever the first cannot.
_KERNELS: Final = ("hybrid-cgal-simple-opencascade", "opencascade")
_NOT_BODIES = {"Axis", "Box", "FootPrint", "Annotation", "Profile", "Clearance", "Plan", "CoG", "Lighting"}
_FARTHEST = 1e8


class Mesher:
    """Openings are not subtracted: that is the slow step, and they are measured from their own solids."""

    def __init__(self) -> None:
        self.settings = ifcopenshell.geom.settings()  # type: ignore[no-untyped-call]
        for name in ("use-world-coords", "disable-opening-subtractions", "no-normals"):
            self.settings.set(name, True)
        self._curves = ifcopenshell.geom.settings()  # type: ignore[no-untyped-call]
        self._curves.set("dimensionality", ifcopenshell.ifcopenshell_wrapper.CURVES_SURFACES_AND_SOLIDS)

    def triangles(self, element: Entity, depth: int = 0) -> Array | None:
        """Of shape (n, 3, 3). An element with no body of its own is the sum of its parts."""
        own = self._own(element)
        if own is not None or depth > 3:
            return own
        parts = [
            part
            for part in parts_of(element)
            if not part.is_a("IfcElementComponent") or part.is_a("IfcBuildingElementPart")
        ]
        parts = [part for part in parts if not part.is_a("IfcReinforcingElement")]
        meshes = [mesh for part in parts if (mesh := self.triangles(part, depth + 1)) is not None]
        return np.concatenate(meshes) if meshes else None

    def placement(self, element: Entity) -> Array | None:
        """From its own axes to the world's, in metres, as the geometry library places its solids."""
        try:
            placed: Entity = ifcopenshell.geom.create_shape(self.settings, element.ObjectPlacement)
        except (RuntimeError, TypeError, AttributeError):
            return None if element.ObjectPlacement else np.eye(4)
        return np.array(placed.matrix).reshape((4, 4), order="F")

    def curve(self, curve: Entity, metre: float) -> Array | None:
        """The points along a curve, in metres and in its own axes. An arc may be given by three points only."""
        if curve.is_a("IfcPolyline"):
            points = np.array([point.Coordinates for point in curve.Points]) * metre
        elif curve.is_a("IfcIndexedPolyCurve"):
            points = np.array(curve.Points.CoordList) * metre
            if segments := curve.Segments:
                order = [index - 1 for segment in segments for index in segment.wrappedValue]
                points = points[[index for index, _ in itertools.groupby(order)]]
        else:
            try:
                line: Entity = ifcopenshell.geom.create_shape(self._curves, curve)
            except RuntimeError:
                return None
            points = np.array(line.verts).reshape(-1, 3)[[index for index, _ in itertools.groupby(line.edges)]]
        if len(points) < 2:
            return None
        return points if points.shape[1] == 3 else np.pad(points, ((0, 0), (0, 1)))

    def _own(self, element: Entity) -> Array | None:
        if not (bodies := bodies_of(element)):
            return None
        # Some exporters write `*` for a missing name, which the geometry library refuses.
        for attribute in ("Name", "Description", "Tag"):
            if not text(element, attribute) and hasattr(element, attribute):
                setattr(element, attribute, None)
        for _, alike in itertools.groupby(
            bodies, lambda body: (text(body, "RepresentationIdentifier"), body.ContextOfItems)
        ):
            # Solids of two kinds cannot share a representation, so one body may be written as several.
            meshes = [mesh for body in alike if (mesh := self._built(element, body)) is not None]
            if meshes:
                unique = (
                    {
                        np.round([mesh.min(axis=(0, 1)), mesh.max(axis=(0, 1))], 3).tobytes(): mesh
                        for mesh in meshes[::-1]
                    }
                    if len(meshes) > 1
                    else {}
                )
                return np.concatenate([*unique.values()]) if unique else meshes[0]
        return None

    def _built(self, element: Entity, body: Entity) -> Array | None:
        for kernel in _KERNELS:
            try:
                shape: Entity = ifcopenshell.geom.create_shape(self.settings, element, body, kernel)
            except RuntimeError:
                continue
            points = np.frombuffer(shape.geometry.verts_buffer, dtype=np.float64).reshape(-1, 3)
            faces = np.frombuffer(shape.geometry.faces_buffer, dtype=np.int32).reshape(-1, 3)
            if len(faces) and (np.abs(points) < _FARTHEST).all():
                return points[faces]
        return None


def bodies_of(element: Entity) -> list[Entity]:
    """The representations that may be its solid, the likeliest first."""
    shapes = getattr(getattr(element, "Representation", None), "Representations", None) or ()
    named = [(text(shape, "RepresentationIdentifier"), shape) for shape in shapes]
    return [shape for name, shape in sorted(named, key=lambda pair: pair[0] != "Body") if name not in _NOT_BODIES]


def normals(triangles: Array) -> Array:
    """Each as long as its triangle's area."""
    first, second = triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0]
    return (first[:, [1, 2, 0]] * second[:, [2, 0, 1]] - first[:, [2, 0, 1]] * second[:, [1, 2, 0]]) / 2


def heights(triangles: Array) -> tuple[float, float]:
    return float(triangles[..., 2].min()), float(triangles[..., 2].max())


def shadow(flat: Array) -> Polygon:
    """The union of triangles of shape (n, 3, 2)."""
    first, second = flat[:, 1] - flat[:, 0], flat[:, 2] - flat[:, 0]
    areas = first[:, 0] * second[:, 1] - first[:, 1] * second[:, 0]
    # A closed solid casts its shadow twice, once from each side; one side is enough.
    balanced = abs(areas.sum()) <= 1e-3 * np.abs(areas).sum()
    shapes = shapely.polygons(np.round(flat[(areas if balanced else np.abs(areas)) > 1e-7], 5))
    shapes = shapes[shapely.area(shapes) > 1e-9]
    whole = shapely.union_all(shapes) if len(shapes) else Polygon()
    return whole if whole.geom_type == "Polygon" else whole.buffer(1e-4, join_style="mitre")


def footprint(triangles: Array) -> Polygon:
    return shadow(triangles[..., :2])


def hull(triangles: Array) -> Polygon:
    return shapely.convex_hull(shapely.linestrings(triangles[..., :2].reshape(-1, 2)))


def cut_edges(triangles: Array, level: float) -> Array:
    """Where a level cuts a solid's faces, as plan segments of shape (n, 2, 2)."""
    starts, ends = triangles.reshape(-1, 3), triangles[:, [1, 2, 0]].reshape(-1, 3)
    crossing = (starts[:, 2] > level) != (ends[:, 2] > level)
    starts, ends = starts[crossing], ends[crossing]
    points: Array = starts[:, :2] + (ends - starts)[:, :2] * ((level - starts[:, 2]) / (ends - starts)[:, 2])[:, None]
    return points.reshape(-1, 2, 2)


def solids(triangles: Array, touching: bool = True) -> list[Array]:
    """The pieces of a mesh that share no corner. With `touching`, those that touch are one."""
    if len(triangles) < 16:  # Two prisms have at least so many.
        return [triangles]
    _, corners = np.unique(np.round(triangles.reshape(-1, 3), 5), axis=0, return_inverse=True)
    corners = corners.reshape(-1, 3)
    labels = np.arange(corners.max() + 1)
    while (np.ptp(labels[corners], axis=1) > 0).any():
        np.minimum.at(labels, corners, labels[corners].min(axis=1, keepdims=True))
        labels = labels[labels]
    pieces = [triangles[labels[corners[:, 0]] == label] for label in np.unique(labels)]
    if len(pieces) == 1 or not touching:
        return pieces
    outlines, spans = [hull(piece) for piece in pieces], [heights(piece) for piece in pieces]
    near = shapely.STRtree(outlines).query(outlines, "dwithin", 0.002).T.tolist()
    pairs = [(one, other) for one, other in near if overlap(spans[one], spans[other]) > -0.002]
    return [np.concatenate(group) for group in groups(pieces, pairs)]
