"""Triangles of an element, in world axes and metres."""

from typing import Final

import ifcopenshell.geom
import numpy as np
import shapely
from shapely import Polygon

from seismonorm.readers.ifc.source import Entity, text
from seismonorm.readers.plan.axes import Array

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

    def triangles(self, element: Entity) -> Array | None:
        """Of shape (n, 3, 3). An element with no body of its own is the sum of its parts."""
        own = self._own(element)
        if own is not None:
            return own
        parts = [part for relation in element.IsDecomposedBy or () for part in relation.RelatedObjects or ()]
        meshes = [mesh for part in parts if (mesh := self._own(part)) is not None]
        return np.concatenate(meshes) if meshes else None

    def _own(self, element: Entity) -> Array | None:
        shapes = getattr(getattr(element, "Representation", None), "Representations", None) or ()
        named = [(text(shape, "RepresentationIdentifier"), shape) for shape in shapes]
        bodies = [shape for name, shape in sorted(named, key=lambda pair: pair[0] != "Body") if name not in _NOT_BODIES]
        if not bodies:
            return None
        # Some exporters write `*` for a missing name, which the geometry library refuses.
        for attribute in ("Name", "Description", "Tag"):
            if not text(element, attribute) and hasattr(element, attribute):
                setattr(element, attribute, None)
        for body in bodies:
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
