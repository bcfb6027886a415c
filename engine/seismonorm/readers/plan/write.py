"""Writes the analysed plan as the mappings of a building file."""

import math
from typing import Any

import numpy as np
import shapely
from shapely import Polygon

from seismonorm.readers.plan.axes import Array, direction, turned
from seismonorm.readers.plan.blocks import Block, seams
from seismonorm.readers.plan.ids import Ids
from seismonorm.readers.plan.lengths import between, metres, millimetres
from seismonorm.readers.plan.model import Building, Element, Member, Storey, Wall
from seismonorm.readers.plan.size import Size

__all__ = ["Writer", "metres", "millimetres"]

Mapping = dict[str, Any]
_LISTS = {"balcony": "balconies", "foundation_step": "steps", "portico": "porticoes"}
_SECTIONS = {"belt", "lintel", "column", "beam"}  # Their sizes are written in millimetres...
_LONG = {("column", "height"), ("beam", "span"), ("lintel", "supporting_pier_width")}  # ...but for these.


class Writer:
    """Outlines are turned to the axes of the building's largest block, and start from its corner."""

    def __init__(self, ids: Ids, sizes: list[Size]) -> None:
        self.ids, self.sizes = ids, sizes
        angle = max(sizes, key=lambda size: size.length * size.width).long_angle
        self.angle = angle - math.pi / 2 if angle > math.pi / 4 + 1e-9 else angle
        self.origin = turned(np.vstack([size.points for size in sizes]), self.angle).min(axis=0)

    def building(self, building: Building, blocks: list[Block]) -> Mapping:
        written = self._element(building, "building")
        written["compartments"] = [self._block(*pair, building) for pair in zip(blocks, self.sizes, strict=True)]
        for first, second, gap, formed_by in seams(blocks):
            seam = {"id": f"SEAM-{first.id}-{second.id}", "width": millimetres(gap), "between": [first.id, second.id]}
            written.setdefault("seams", []).append(seam | ({"formed_by": formed_by} if formed_by else {}))
        return written

    def axes(self, building: Building) -> list[Mapping]:
        written = []
        for axis in building.axes:
            start, end = self._points(np.array([axis.start, axis.end]))
            written.append({"label": axis.label, "start": start, "end": end, "building": building.id})
        return written

    def placement(self, building: Building) -> Mapping:
        """Where the outlines lie in the model, for a viewer's camera."""
        x, y = turned(self.origin, -self.angle).tolist()
        at = [round(value, 3) + 0.0 for value in (x, y, building.zero)]
        return {"building": building.id, "at": at, "turn": round(math.degrees(self.angle), 4) + 0.0}

    def _block(self, block: Block, size: Size, building: Building) -> Mapping:
        written: Mapping = {"id": block.id}
        if block.whole:
            # A wall that stands apart may yet be part of the building.
            written |= {"length": between(size.least[0], size.length), "width": between(size.least[1], size.width)}
        top = block.storeys[-1]
        if top.height is not None and top.elevation is not None and building.ground is not None:
            height = top.elevation + top.height - building.ground
            written |= {"height": between(height, height + building.ground_doubt)} if height > 0 else {}
        if building.complete:
            if count := sum(not storey.basement for storey in block.storeys):
                written["storey_count"] = str(count)
            written["complete"] = ["storeys"]
        written |= block.facts
        self._members([*(member for member in top.members if member.kind == "parapet"), *block.members], written)
        written["storeys"] = [self._storey(storey, size.long_angle) for storey in block.storeys]
        return written

    def _storey(self, storey: Storey, long_angle: float) -> Mapping:
        measured: Mapping = {"basement": storey.basement}
        for name, value in (("elevation", storey.elevation), ("height", storey.height)):
            if value is not None:
                measured[name] = metres(value)
        slabs = [member for member in storey.members if member.kind == "slab" and "thickness" in member.sizes]
        if slabs:
            largest = max(slabs, key=lambda slab: slab.outline.area if slab.outline else 0.0)
            measured["slab_thickness"] = largest.facts.get("thickness") or millimetres(largest.sizes["thickness"])
        written = self._element(storey, "storey", measured)
        if storey.complete:
            written["complete"] = ["walls"]
        self._members([member for member in storey.members if member.kind != "parapet"], written)
        if storey.walls:
            walls = sorted(storey.walls, key=lambda wall: (not wall.in_storey, not wall.exterior, not wall.bearing))
            written["walls"] = [self._wall(wall, long_angle) for wall in walls]
        return written

    def _wall(self, wall: Wall, long_angle: float) -> Mapping:
        measured = {
            "thickness": millimetres(wall.band.thickness),
            "length": metres(wall.length),
            "direction": direction(wall.band, long_angle) if wall.straight else "oblique",
            "exterior": wall.exterior,
            "load_bearing": wall.bearing,
        }
        measured = {name: value for name, value in measured.items() if name not in wall.unsure}
        if wall.auxiliary:
            measured["auxiliary"] = True
        written = self._element(wall, "wall", measured, wall.shape())
        if wall.complete:
            written["complete"] = ["openings", "piers"] if wall.in_storey else ["openings"]
        for opening in sorted(wall.openings, key=lambda opening: opening.span):
            opening.sizes.setdefault("width", opening.span[1] - opening.span[0])
            written.setdefault("openings", []).append(self._element(opening, "opening", {}, wall.shape_of(opening)))
        for pier in wall.piers:
            beside = [self.ids.give(opening, "opening") for opening in pier.beside]
            corner = {} if pier.corner is None else {"corner": pier.corner}
            written.setdefault("piers", []).append(self._element(pier, "pier", {**corner, "beside": beside}))
        self._members(wall.members, written)
        return written

    def _members(self, members: list[Member], owner: Mapping) -> None:
        for member in members:
            measured = {"opening": self.ids.give(member.spans, "opening")} if member.spans else {}
            name = _LISTS.get(member.kind, f"{member.kind}s")
            written = self._element(member, member.kind, measured)
            self._members(member.members, written)
            owner.setdefault(name, []).append(written)

    def _element(
        self, element: Element, kind: str, measured: Mapping | None = None, outline: Polygon | None = None
    ) -> Mapping:
        written: Mapping = {"id": self.ids.give(element, kind)}
        written |= {key: text for key, text in (("name", element.name), ("global_id", element.global_id)) if text}
        for name, value in element.sizes.items():
            small = name == "thickness" or (kind in _SECTIONS and (kind, name) not in _LONG)
            written[name] = millimetres(value) if small else metres(value)
        written |= {**(measured or {}), **element.facts}
        shape = outline or element.outline
        if shape is not None and not shape.is_empty:
            written["outline"] = self._outline(shape)
        return written

    def _outline(self, shape: Polygon) -> list[list[float]]:
        points = shapely.get_coordinates(shape)
        if len(points) > 5:
            largest = max(shapely.get_parts(shape), key=lambda part: part.area)
            points = shapely.get_coordinates(largest.exterior.simplify(0.002))
        return self._points(points[:-1])

    def _points(self, points: Array) -> list[list[float]]:
        moved: list[list[float]] = (np.round(turned(points, self.angle) - self.origin, 3) + 0.0).tolist()
        return moved
