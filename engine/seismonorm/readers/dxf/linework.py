"""Flattens a drawing's entities, blocks included, into segments, arcs and filled areas."""

import itertools
import math
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
import shapely
from ezdxf import path as paths
from ezdxf.document import Drawing
from shapely import Polygon

from seismonorm.errors import InputError, Place
from seismonorm.readers.dxf.layers import Layers, short
from seismonorm.readers.dxf.source import DAMAGE, readable
from seismonorm.readers.plan import words
from seismonorm.readers.plan.axes import Array
from seismonorm.readers.plan.files import progress

Entity = Any  # Each DXF type has attributes of its own.

MOST_ENTITIES = 2_000_000  # After blocks are expanded.
DEEPEST = 24
_DRAWN = {"LINE", "LWPOLYLINE", "POLYLINE", "ARC", "CIRCLE", "ELLIPSE", "SPLINE", "HATCH", "SOLID", "TRACE", "MLINE"}
# Axes, and what lies above or below the cut, are drawn with broken lines.
_BROKEN = re.compile(r"cent(?:er|re)|dash|hidden|dot|phantom|divide|iso0[2-9]|осев|осьов|штрих|пунктир", re.IGNORECASE)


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


@dataclass
class Linework:
    segments: Array = field(default_factory=lambda: np.empty((0, 2, 2)))
    arcs: list[Arc] = field(default_factory=list)
    fills: list[Polygon] = field(default_factory=list)

    def moved(self, matrix: Array, shift: Array) -> "Linework":
        return Linework(
            self.segments @ matrix + shift,
            [Arc(arc.centre @ matrix + shift, arc.points @ matrix + shift) for arc in self.arcs],
            [shapely.transform(fill, lambda points: points @ matrix + shift) for fill in self.fills],
        )

    def within(self, low: Array, high: Array) -> "Linework":
        def inside(points: Array) -> Any:
            return ((points >= low) & (points <= high)).all(axis=-1)

        box = shapely.box(*low, *high)
        return Linework(
            self.segments[inside(self.segments).all(axis=1)],
            [arc for arc in self.arcs if inside(arc.points).all()],
            [fill for fill in self.fills if box.covers(fill)],
        )

    @staticmethod
    def of(parts: Iterable["Linework"]) -> "Linework":
        parts = [Linework(), *parts]
        return Linework(
            np.concatenate([part.segments for part in parts]),
            [arc for part in parts for arc in part.arcs],
            [fill for part in parts for fill in part.fills],
        )


SYMBOLS = "\0symbols"  # Stands for a layer: everything on opening layers or in door and window blocks.
SWINGS = "\0swings"  # Arcs on any other layer, some of which are doors.


class Flattener:
    """Layer 0 inside a block stands for the layer that the block is inserted on."""

    def __init__(self, drawing: Drawing, place: Place) -> None:
        self.drawing, self.place = drawing, place
        self.xrefs: list[str] = []
        self._names = {layer.dxf.name.casefold(): readable(layer.dxf.name) for layer in drawing.layers}
        self._surveyed: dict[tuple[str, str], tuple[dict[str, None], int]] = {}
        self._blocks: dict[tuple[str, str, bool], dict[str, Linework]] = {}

    def _layer(self, entity: Entity, inherited: str) -> str:
        name = entity.dxf.layer
        return inherited if name == "0" else self._names.setdefault(name.casefold(), readable(name))

    def layers(self) -> list[str]:
        """Those that hold line work. Also refuses blocks that nest or multiply beyond the limits."""
        return list(self._survey(self.drawing.modelspace(), "0", 0)[0])

    def hidden(self) -> set[str]:
        """The layers that are frozen or switched off."""
        return {readable(layer.dxf.name) for layer in self.drawing.layers if layer.is_frozen() or layer.is_off()}

    def _survey(self, entities: Iterable[Entity], inherited: str, depth: int) -> tuple[dict[str, None], int]:
        if depth > DEEPEST:
            raise InputError(f"blocks contain themselves, or are nested over {DEEPEST} deep", self.place)
        found: dict[str, None] = {}
        count = 0
        for entity in entities:
            if entity.dxftype() in _DRAWN:
                found[self._layer(entity, inherited)] = None
            elif entity.dxftype() == "INSERT" and (block := entity.block()) is not None:
                if block.block_record.is_xref:
                    self.xrefs.append(readable(block.name))
                key = (block.name, self._layer(entity, inherited))
                if key not in self._surveyed:
                    self._surveyed[key] = self._survey(block, key[1], depth + 1)
                found |= self._surveyed[key][0]
                count += (self._surveyed[key][1] + 1) * entity.mcount
            count += 1
        if count > MOST_ENTITIES:
            raise InputError(f"the drawing expands to over {MOST_ENTITIES:,} entities", self.place)
        return found, count

    def flatten(self, layers: Layers) -> dict[str, Linework]:
        """By layer for walls and columns, and under SYMBOLS and SWINGS for the rest."""
        return self._flatten(progress(list(self.drawing.modelspace()), "Reading"), "0", False, layers)

    def _flatten(self, entities: Iterable[Entity], inherited: str, symbol: bool, layers: Layers) -> dict[str, Linework]:
        found: dict[str, list[Linework]] = {}
        for entity in entities:
            kind = entity.dxftype()
            if (kind not in _DRAWN and kind != "INSERT") or entity.dxf.get("invisible", 0):
                continue
            layer = self._layer(entity, inherited)
            if kind == "INSERT":
                for name, work in self._insert(entity, layer, symbol, layers):
                    found.setdefault(name, []).append(work)
                continue
            if symbol or layer in layers.openings:
                layer = SYMBOLS
            elif layer not in layers.walls and layer not in layers.columns:
                if kind != "ARC" and not (kind == "LWPOLYLINE" and len(entity) <= 5 and entity.has_arc):
                    continue
                layer = SWINGS
            elif layer in layers.walls and (kind == "CIRCLE" or _BROKEN.search(entity.dxf.linetype)):
                continue
            try:
                found.setdefault(layer, []).extend(_shapes(entity))
            except DAMAGE as error:
                raise InputError(f"{kind} {entity.dxf.handle} cannot be read: {error}", self.place) from error
        return {name: Linework.of(parts) for name, parts in found.items()}

    def _insert(self, entity: Entity, layer: str, symbol: bool, layers: Layers) -> Iterator[tuple[str, Linework]]:
        if (block := entity.block()) is None:
            return
        name = short(readable(block.name))
        symbol = symbol or (
            bool(words.DOOR_OR_WINDOW.search(name)) and not words.WALL.search(name) and len(block) < 200
        )
        key = (block.name, layer, symbol)
        if key not in self._blocks:
            self._blocks[key] = self._flatten(block, layer, symbol, layers)
        if self._blocks[key]:
            for insert in entity.multi_insert() if entity.mcount > 1 else [entity]:
                matrix = np.array(list(insert.matrix44().rows()))
                for target, work in self._blocks[key].items():
                    yield target, work.moved(matrix[:2, :2], matrix[3, :2])


def _points(vertices: Iterable[Any]) -> Array:
    return np.array([(vertex.x, vertex.y) for vertex in vertices]).reshape(-1, 2)


def _chain(points: Array) -> Linework:
    segments = np.stack([points[:-1], points[1:]], axis=1)
    return Linework(segments[np.isfinite(segments).all(axis=(1, 2))])


def _filled(shape: Polygon) -> Linework:
    rings = shapely.get_rings(shapely.get_parts(shape))
    return Linework(Linework.of(_chain(shapely.get_coordinates(ring)) for ring in rings).segments, [], [shape])


def _area(points: Array) -> Polygon:
    return shapely.polygons(points).buffer(0) if len(points) > 2 and np.isfinite(points).all() else Polygon()


def _flat(path: paths.Path) -> Array:
    return _points(path.flattening(math.inf, segments=4))


def _shapes(entity: Entity) -> Iterator[Linework]:
    kind = entity.dxftype()
    if kind == "LINE":
        yield _chain(_points([entity.dxf.start, entity.dxf.end]))
    elif kind == "ARC":
        points = _points(entity.vertices(entity.angles(17)))
        if entity.dxf.radius > 0 and np.isfinite(points).all():
            yield Linework(arcs=[Arc(_points([entity.ocs().to_wcs(entity.dxf.center)])[0], points)])
    elif kind == "HATCH":
        shape = Polygon()
        for path in itertools.chain.from_iterable(part.sub_paths() for part in paths.from_hatch(entity)):
            shape = shape.symmetric_difference(_area(_flat(path)))
        yield _filled(shape)
    elif kind in ("SOLID", "TRACE"):
        yield _filled(_area(_points(entity.wcs_vertices())))
    elif kind == "POLYLINE" and not (entity.is_2d_polyline or entity.is_3d_polyline):
        return  # A mesh.
    elif kind in ("LWPOLYLINE", "POLYLINE") and (width := _width(entity)):
        points = _flat(paths.make_path(entity))
        if len(points) > 1 and np.isfinite(points).all():
            line = shapely.linestrings(points)
            yield _filled(line.buffer(width / 2, cap_style="flat", join_style="mitre"))
    elif kind in ("LWPOLYLINE", "POLYLINE", "MLINE"):
        for part in entity.virtual_entities():
            yield from _shapes(part)
    elif kind in _DRAWN:
        yield _chain(_flat(paths.make_path(entity)))


def _width(polyline: Entity) -> float:
    """The width of a polyline that has the same one all along."""
    if polyline.dxftype() == "POLYLINE":
        return float(polyline.dxf.default_start_width)
    widths = {width for point in polyline.get_points("se")[:-1] for width in point}
    return float(polyline.dxf.const_width or (widths.pop() if len(widths) == 1 else 0.0))
