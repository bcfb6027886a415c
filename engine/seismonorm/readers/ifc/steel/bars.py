"""The centre lines of reinforcing bars. They are taken from the swept curves, which is far faster than a mesh."""

import re
from collections.abc import Iterator
from typing import NamedTuple

import ifcopenshell.util.placement
import numpy as np
import shapely
from shapely import Polygon

from seismonorm.readers.ifc.context import Context
from seismonorm.readers.ifc.meshes import bodies_of, solids
from seismonorm.readers.ifc.source import Entity, label, text
from seismonorm.readers.plan.axes import Array
from seismonorm.readers.plan.band import Span
from seismonorm.readers.plan.files import progress

THINNEST, THICKEST = 0.002, 0.1
_Line = tuple[Array, float]


class Rebar(NamedTuple):
    element: Entity
    points: Array  # In the world's axes.
    diameter: float
    grade: str | None
    # Of a bar that was given as a mesh, only the straight stretches are known: each two points are one.
    whole: bool = True

    def stretches(self, points: Array) -> tuple[Array, Array]:
        """The starts and ends of its straight stretches, given its points in any axes."""
        return (points[:-1], points[1:]) if self.whole else (points[::2], points[1::2])


class Sheet(NamedTuple):
    """A welded mesh that is drawn as a plate. Which of its two sets of bars runs which way is not known."""

    element: Entity
    centre: Array
    diameters: Span
    spacings: Span


class Steel:
    """The bars of a building, indexed by place."""

    def __init__(self, elements: list[Entity], context: Context) -> None:
        self.sheets: list[Sheet] = []
        found: dict[bytes, Rebar] = {}
        for element in progress(elements, "Reading bars"):
            bars = _bars(element, context, self.sheets)
            keys = [_key(bar) for bar in bars]
            context.passed(element, "stray_bars" if not keys or any(key not in found for key in keys) else "copy")
            if not bars and not (self.sheets and self.sheets[-1].element == element):
                context.notes.add("unread_bars", label(element))
                context.passed(element, "no_geometry")
            for key, bar in zip(keys, bars, strict=True):
                if found.setdefault(key, bar) is not bar:
                    context.notes.add("copied_bars")
        self.bars = list(found.values())
        boxes = np.array([(bar.points.min(axis=0), bar.points.max(axis=0)) for bar in self.bars]).reshape(-1, 2, 3)
        self._heights = boxes[:, :, 2]
        self._tree = shapely.STRtree(shapely.box(*boxes[:, 0, :2].T, *boxes[:, 1, :2].T))

    def near(self, outline: Polygon, heights: Span) -> list[Rebar]:
        found = np.sort(self._tree.query(outline))
        low, high = self._heights[found].T
        return [self.bars[index] for index in found[(high >= heights[0]) & (low <= heights[1])]]


def _key(bar: Rebar) -> bytes:
    points = bar.points
    sizes = np.round([*points.min(axis=0), *points.max(axis=0), *points.mean(axis=0), bar.diameter], 3)
    return bytes((sizes + 0.0).tobytes())  # The sum turns -0.0 into 0.0.


def _bars(element: Entity, context: Context, sheets: list[Sheet]) -> list[Rebar]:
    properties, bodies = context.properties, bodies_of(element)
    said = [
        text(element, "SteelGrade"),
        properties.names(element),
        *(layer.material for layer in properties.layers(element)),
    ]
    grade = context.words.of(re.sub(r":\d+\b", "", " ".join(said))).rebar_class
    if grade == "other":
        grade = None  # Which class a foreign grade answers to is for an engineer to say.
        context.notes.add("foreign_bars")
    place = context.mesher.placement(element)
    if bodies and place is not None:
        lines = [line for item in bodies[0].Items or () for line in _lines(item, place, context)]
        if lines and all(line is not None and THINNEST <= line[1] <= THICKEST for line in lines):
            return [Rebar(element, *line, grade) for line in lines if line is not None]
    if (triangles := context.mesher.triangles(element)) is None:
        return []
    pieces = solids(triangles, touching=False)
    if element.is_a("IfcReinforcingMesh") and len(pieces) == 1:
        sizes = [
            [_size(element, f"{way}Bar{name}", context) for way in ("Longitudinal", "Transverse")]
            for name in ("NominalDiameter", "Spacing")
        ]
        if all(map(all, sizes)):
            centre = (triangles.min(axis=(0, 1)) + triangles.max(axis=(0, 1))) / 2
            sheets.append(Sheet(element, centre, *((min(pair), max(pair)) for pair in sizes)))
        return []
    stated = _size(element, "NominalDiameter", context)
    return [Rebar(element, *line, grade, False) for piece in pieces if (line := _from_mesh(piece, stated))]


def _size(element: Entity, name: str, context: Context) -> float:
    values = [getattr(owner, name, None) for owner in (element, context.properties.type_of(element))]
    return next((value * context.units.metre for value in values if isinstance(value, float) and value > 0), 0.0)


def _lines(item: Entity, place: Array, context: Context, depth: int = 0) -> Iterator[_Line | None]:
    """None stands for a solid that is no swept circle."""
    metre, points, radius = context.units.metre, None, 0.0
    if item.is_a("IfcMappedItem") and depth < 8 and item.MappingTarget.is_a("IfcCartesianTransformationOperator3D"):
        matrix = np.array(ifcopenshell.util.placement.get_mappeditem_transformation(item))
        matrix[:3, 3] *= metre
        for inner in item.MappingSource.MappedRepresentation.Items or ():
            yield from _lines(inner, place @ matrix, context, depth + 1)
        return
    if item.is_a("IfcSweptDiskSolid"):
        points, radius = context.mesher.curve(item.Directrix, metre), item.Radius
    if points is None or not np.isfinite(place).all():
        yield None
    else:
        yield points @ place[:3, :3].T + place[:3, 3], 2 * radius * metre * abs(float(np.linalg.det(place))) ** (1 / 3)


def _from_mesh(triangles: Array, stated: float) -> _Line | None:
    """The long edges of a bar's mesh lie in bundles, one round each straight stretch."""
    edges = np.stack([triangles, triangles[:, [1, 2, 0]]], axis=2).reshape(-1, 2, 3)
    edges = edges[np.linalg.norm(edges[:, 1] - edges[:, 0], axis=1) > max(0.08, 4 * stated)]
    middles, ends, radii = edges.mean(axis=1), [], []
    while len(edges):
        near = np.linalg.norm(middles - middles[0], axis=1) < (1.3 * stated or 0.045)
        bundle, way = edges[near], edges[0, 1] - edges[0, 0]
        edges, middles = edges[~near], middles[~near]
        bundle = np.where(((bundle[:, 1] - bundle[:, 0]) @ way > 0)[:, None, None], bundle, bundle[:, ::-1])
        rings = [np.unique(bundle[:, end], axis=0) for end in (0, 1)]
        start, end = (ring.mean(axis=0) for ring in rings)
        ends += [start, end]
        radii.append(
            np.linalg.norm(np.cross(rings[0] - start, end - start), axis=1).max() / np.linalg.norm(end - start)
        )
    diameter = stated or (round(2 * float(np.median(radii)), 4) if radii else 0.0)
    return (np.array(ends), diameter) if ends and THINNEST <= diameter <= THICKEST else None
