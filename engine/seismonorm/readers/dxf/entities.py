"""The line work of single DXF entities."""

import itertools
import math
import re
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np
import shapely
from ezdxf import path as paths
from ezdxf.entities.lwpolyline import LWPolyline
from ezdxf.tools.text import plain_mtext
from shapely import Polygon

from seismonorm.readers.dxf.linework import Arc, Linework, Mark, Stroke
from seismonorm.readers.dxf.source import readable
from seismonorm.readers.plan.axes import Array

Entity = Any  # Each DXF type has attributes of its own.

DRAWN = {
    *("LINE", "LWPOLYLINE", "POLYLINE", "ARC", "CIRCLE", "ELLIPSE", "SPLINE"),
    *("HATCH", "MPOLYGON", "SOLID", "TRACE", "MLINE"),
}
MARKED = {"TEXT", "MTEXT", "ATTRIB", "CIRCLE", "DIMENSION"}
LONGEST_TEXT = 80
_LINEAR, _ALIGNED = 0, 1


def _points(vertices: Iterable[Any]) -> Array:
    return np.array([(vertex.x, vertex.y) for vertex in vertices]).reshape(-1, 2)


def _area(points: Array) -> Polygon:
    return shapely.polygons(points).buffer(0) if len(points) > 2 and np.isfinite(points).all() else Polygon()


def _flat(path: paths.Path) -> Array:
    return _points(path.flattening(math.inf, segments=4))


def is_mesh(entity: Entity) -> bool:
    return bool(entity.dxftype() == "POLYLINE" and not (entity.is_2d_polyline or entity.is_3d_polyline))


def shapes(entity: Entity) -> Iterator[Linework]:
    kind = entity.dxftype()
    if kind == "LINE":
        yield Linework.chain(_points([entity.dxf.start, entity.dxf.end]))
    elif kind == "ARC":
        points = _points(entity.vertices(entity.angles(17)))
        if entity.dxf.radius > 0 and np.isfinite(points).all():
            yield Linework(arcs=[Arc(_points([entity.ocs().to_wcs(entity.dxf.center)])[0], points)])
    elif kind in ("HATCH", "MPOLYGON"):
        shape = Polygon()
        for path in itertools.chain.from_iterable(part.sub_paths() for part in paths.from_hatch(entity)):
            shape = shape.symmetric_difference(_area(_flat(path)))
        yield Linework.filled(shape)
    elif kind in ("SOLID", "TRACE"):
        yield Linework.filled(_area(_points(entity.wcs_vertices())))
    elif kind == "LWPOLYLINE" or (kind == "POLYLINE" and entity.is_2d_polyline):
        yield from _polyline(entity)
    elif kind in ("POLYLINE", "MLINE") and not is_mesh(entity):
        yield from _exploded(entity)
    elif kind in DRAWN and not is_mesh(entity):
        yield Linework.chain(_flat(paths.make_path(entity)))


def _exploded(entity: Entity) -> Iterator[Linework]:
    for part in entity.virtual_entities():
        yield from shapes(part)


def _vertices(entity: Entity) -> list[tuple[float, ...]]:
    """Each as x, y, the widths at the start and the end of the segment that follows, and its bulge."""
    if entity.dxftype() == "LWPOLYLINE":
        same = entity.dxf.const_width
        return [(x, y, start or same, end or same, bulge) for x, y, start, end, bulge in entity.get_points()]
    own = entity.dxf
    return [
        (
            *vertex.dxf.location.vec2,
            vertex.dxf.get("start_width", own.default_start_width),
            vertex.dxf.get("end_width", own.default_end_width or own.default_start_width),
            vertex.dxf.bulge,
        )
        for vertex in entity.vertices
        if not vertex.dxf.flags & vertex.SPLINE_FRAME_CONTROL_POINT
    ]


def _polyline(entity: Entity) -> Iterator[Linework]:
    """Each run of segments of one width is a stroke. A segment that tapers is an arrow."""
    vertices = _vertices(entity)
    if not any(vertex[2] or vertex[3] for vertex in vertices):
        yield from _exploded(entity)
        return
    closed = entity.closed if entity.dxftype() == "LWPOLYLINE" else entity.is_closed
    segments = itertools.pairwise([*vertices, *vertices[:closed]])
    for (width, other), run in itertools.groupby(segments, lambda segment: segment[0][2:4]):
        pairs = list(run)
        part = LWPolyline.new(dxfattribs={"extrusion": entity.dxf.extrusion})
        part.set_points([*(pair[0] for pair in pairs), pairs[-1][1]])
        points, line = _flat(paths.make_path(part)), Linework.of(_exploded(part))
        if not width and not other:
            yield line
        elif math.isclose(width, other, rel_tol=0.2) and len(points) > 1 and np.isfinite(points).all():
            area = shapely.linestrings(points).buffer(min(width, other) / 2, cap_style="flat", join_style="mitre")
            yield Linework(strokes=[Stroke(width, line, area)])


def mark_of(entity: Entity) -> Mark | None:
    kind, own = entity.dxftype(), entity.dxf
    if kind == "CIRCLE":
        centre = _points([entity.ocs().to_wcs(own.center)])[0]
        return Mark("circle", np.array([centre, (centre[0] + own.radius, centre[1])]))
    if kind == "DIMENSION":
        return _dimension(entity)
    text = " ".join(readable(entity.plain_text()).split())
    if not text or len(text) > LONGEST_TEXT:
        return None
    place = own.insert
    if kind != "MTEXT":
        place = entity.ocs().to_wcs(own.get("align_point", place) if own.halign or own.valign else place)
    return Mark("text", _points([place, place]), text)


def _dimension(entity: Entity) -> Mark | None:
    """A linear one, with the number that it shows: typed over, or its own measure times its style's factor."""
    own = entity.dxf
    if entity.dimtype not in (_LINEAR, _ALIGNED):
        return None
    start, end = _points([own.defpoint2, own.defpoint3])
    if entity.dimtype == _LINEAR:
        angle = math.radians(own.get("angle", 0.0))
        way = _points([entity.ocs().to_wcs((math.cos(angle), math.sin(angle), 0.0))])[0]
        end = start + way * ((end - start) @ way)
    text = "".join(plain_mtext(readable(own.get("text", "")))).strip()
    if not own.get("text", "") or "<>" in text:
        # A factor below zero applies in paper space only.
        factor = entity.override().get("dimlfac") or 1.0
        value, text = math.dist(start, end) * (factor if factor > 0 else 1.0), ""
    elif typed := re.fullmatch(r"(?:.*=\s*)?(\d[\d ]{0,9}(?:[.,]\d+)?)\s*(?:\*|[мmcс]{1,2})?", text):
        value = float(typed[1].replace(" ", "").replace(",", "."))
    else:
        return None
    return Mark("dimension", np.array([start, end]), text, value) if value > 0 and math.dist(start, end) > 0 else None
