"""Reads each building of an IFC model, and hands it to the plan geometry."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import ifcopenshell
import ifcopenshell.util.unit
import shapely

from seismonorm.document import Document
from seismonorm.errors import InputError, Place
from seismonorm.readers.ifc import levels
from seismonorm.readers.ifc.ground import read_terrain, set_ground, shown_ground
from seismonorm.readers.ifc.members import Piece, named_kind, place_members, read_member
from seismonorm.readers.ifc.meshes import Mesher
from seismonorm.readers.ifc.openings import place_glazing, place_loose
from seismonorm.readers.ifc.properties import Properties
from seismonorm.readers.ifc.source import Entity, label, open_model, text
from seismonorm.readers.ifc.walls import (
    Solid,
    add_parapets,
    mark_low_walls,
    read_wall,
    share_out,
    top_of_walls,
    without_copies,
)
from seismonorm.readers.plan import words
from seismonorm.readers.plan.analyse import to_document
from seismonorm.readers.plan.blocks import find_outlines, nearest
from seismonorm.readers.plan.files import progress
from seismonorm.readers.plan.gaps import find_gaps
from seismonorm.readers.plan.model import Building, Storey
from seismonorm.readers.plan.notes import Notes
from seismonorm.readers.plan.options import Options
from seismonorm.readers.plan.write import metres

OPTIONS = ("ground_level", "mapping", "storeys")
_KINDS = {"IfcWall": "wall", "IfcColumn": "column", "IfcBeam": "beam", "IfcSlab": "slab"}
_LONGEST_WALL = 2000.0


@dataclass
class _Found:
    """What one IfcBuilding holds."""

    solids: list[Solid] = field(default_factory=list)
    pieces: list[Piece] = field(default_factory=list)
    fillings: list[Entity] = field(default_factory=list)
    curtains: list[Entity] = field(default_factory=list)
    complete: bool = True


def read_model(path: Path, given: Mapping[str, Any]) -> Document:
    options = Options(given, OPTIONS, path)
    model, errors = open_model(path)
    try:
        return _Reader(model, errors, options).read(path)
    except (AttributeError, IndexError, RuntimeError, TypeError) as error:
        # The parser lets through references to nothing and values of the wrong type.
        raise InputError(f"the model is malformed and cannot be measured: {error}", Place(str(path))) from error


def _parent(element: Entity) -> Entity:
    for relation in getattr(element, "ContainedInStructure", None) or ():
        return relation.RelatingStructure
    return next((relation.RelatingObject for relation in element.Decomposes or ()), None)


def _ancestor(element: Entity, kind: str) -> Entity:
    for _ in range(20):  # A faulty model may nest its parts in a circle.
        element = _parent(element)
        if element is None or element.is_a(kind):
            return element
    return None


class _Reader:
    def __init__(self, model: ifcopenshell.file, errors: int, options: Options) -> None:
        self.model, self.options, self.notes = model, options, Notes()
        self.whole = not errors
        if errors:
            self.notes.add("damaged", count=errors)
        self.ground = options.length("ground_level", signed=True)
        self.properties, self.mesher = Properties(model, options), Mesher()
        self.terrain = read_terrain(model, self.mesher)
        self.projects = model.by_type("IfcProject")
        has_unit = bool(self.projects) and ifcopenshell.util.unit.get_project_unit(model, "LENGTHUNIT") is not None
        self.scale = ifcopenshell.util.unit.calculate_unit_scale(model) if has_unit else 1.0
        if not has_unit:
            self.notes.add("no_unit")

    def read(self, path: Path) -> Document:
        place = Place(str(path))
        if not self.model.by_type("IfcWall"):
            raise InputError("the model has no walls (IfcWall); export walls as walls, not as generic objects", place)
        found = self._collect()
        bodies = [solid.body for content in found.values() for solid in content.solids]
        if not bodies:
            raise InputError("no wall has a solid of a wall's shape and size; perhaps the length unit is wrong", place)
        if not 0.5 <= (longest := max(body.length for body in bodies)) <= _LONGEST_WALL:
            raise InputError(f"the longest wall is {longest:.4g} m long, so the model's length unit is wrong", place)
        buildings = []
        for entity, content in found.items():
            if content.solids or any(piece.member.kind == "column" for piece in content.pieces):
                buildings.append(self._building(entity, content))
            elif entity is not None:
                self.notes.add("empty_buildings", label(entity))
        site: dict[str, Any] = {}
        for entity in self.model.by_type("IfcSite"):
            site |= self.properties.facts(entity, "site")
        self.properties.report_unused(self.notes)
        document = to_document(path.stem, buildings, self.options, self.notes)
        return {"format": 1, "name": path.stem, **({"site": site} if site else {}), **document}

    def _collect(self) -> dict[Entity, _Found]:
        entities: list[Entity] = list(self.model.by_type("IfcBuilding"))
        found = {entity: _Found() for entity in entities or [None]}
        first = next(iter(found))
        if with_levels := [_ancestor(level, "IfcBuilding") for level in self.model.by_type("IfcBuildingStorey")]:
            first = with_levels[0] or first

        def home(element: Entity) -> _Found:
            return found[first if len(found) == 1 else _ancestor(element, "IfcBuilding") or first]

        work = [(element, kind) for name, kind in _KINDS.items() for element in self.model.by_type(name)]
        for element, kind in progress(work, "Measuring"):
            whole = next((relation.RelatingObject for relation in element.Decomposes or ()), None)
            if whole is not None and whole.is_a() in ("IfcStair", "IfcRamp", "IfcRoof") and kind != "wall":
                continue
            # A wall made of parts is read whole; one made of walls is read as those.
            parts = [part for relation in element.IsDecomposedBy or () for part in relation.RelatedObjects or ()]
            if parts and all(part.is_a("IfcWall") for part in parts):
                continue
            if whole is not None and whole.is_a("IfcWall") and kind in ("column", "beam") and not whole.Representation:
                continue
            self._read(element, kind, home(element))
        for element in [*self.model.by_type("IfcDoor"), *self.model.by_type("IfcWindow")]:
            if not element.FillsVoids and not element.Decomposes:
                home(element).fillings.append(element)
        for element in self.model.by_type("IfcBuildingElementProxy"):
            if words.WALL.match(text(element)):
                # It may be a wall lamp as well as a wall, so it is not measured.
                self.notes.add("generic_walls", label(element))
                home(element).complete = False
        for element in self.model.by_type("IfcCurtainWall"):
            self.notes.add("not_read", label(element))
            home(element).curtains.append(element)
            home(element).complete = False
        return found

    def _read(self, element: Entity, kind: str, content: _Found) -> None:
        named = named_kind(element, self.properties) if kind != "column" else None
        if kind == "wall":
            solids = read_wall(element, self.mesher, self.properties, self.notes)
            content.complete &= bool(solids)
            if not named or any(solid.body.heights[1] - solid.body.heights[0] > 1.0 for solid in solids):
                content.solids += solids
                return
        elif kind == "slab" and not named and text(element, "PredefinedType") in ("BASESLAB", "LANDING"):
            return
        piece = read_member(element, named or kind, self.mesher, self.properties, self.notes)
        # A pitched roof is no floor.
        if piece and not (piece.member.kind == "slab" and piece.heights[1] - piece.heights[0] > 1.0):
            content.pieces.append(piece)

    def _building(self, entity: Entity, content: _Found) -> Building:
        content.solids = without_copies(content.solids, self.notes)
        global_id, notes = text(entity, "GlobalId"), Notes()
        facts = self.properties.facts(entity, "building") if entity is not None else {}
        storeys, ground = self._storeys(entity, content, notes)
        building = Building(
            key=global_id, global_id=global_id, name=text(entity), facts=facts, storeys=storeys, ground=ground
        )
        if parts := _stepped_blocks(building, content):
            notes = Notes()
            found = [self._storeys(entity, part, notes, alone=False) for part in parts]
            building.blocks = [storeys for storeys, _ in found]
            building.storeys = [storey for storeys in building.blocks for storey in storeys]
        self.notes.take(notes)
        return building

    def _storeys(
        self, entity: Entity, content: _Found, notes: Notes, alone: bool = True
    ) -> tuple[list[Storey], float | None]:
        """The storeys of a building or of one of its blocks, and the elevation of the ground."""
        chosen, every, zero = self._levels(entity, content, notes, alone)
        storeys = levels.make_storeys(chosen, self.properties)
        for solid in content.solids:
            share_out(solid, storeys, notes)
        place_loose(content.fillings, storeys, self.mesher, self.scale)
        place_glazing(content.curtains, storeys, self.mesher)
        place_members(content.pieces, storeys, self.properties, notes)
        top, floor = storeys[-1], chosen[-1].z
        for storey in storeys:
            storey.complete, storey.openings_known = content.complete and self.whole, self.whole
            mark_low_walls(storey, storey is top and len(storeys) > 1, notes)
            find_gaps(storey, notes)
        columns = [piece for piece in content.pieces if piece.member.kind == "column"]
        high = top_of_walls(top) or max((piece.heights[1] for piece in columns), default=floor)
        if high > floor:
            # A roof level just above the walls ends the storey as a floor would.
            roofs = [level.z for level in every if -0.01 <= level.z - high <= 0.6]
            top.height = min(roofs, default=high) - floor
            if not roofs:
                notes.add("top_height", top.name or "1")
        add_parapets(top)
        ground = self.ground
        if ground is None:
            shapes = [*(solid.wall.shape() for solid in content.solids), *(piece.member.outline for piece in columns)]
            outline, others = shapely.geometrycollections(shapes).convex_hull, [*(set(every) - set(chosen))]
            if (shown := shown_ground(self.terrain, outline, others, [level.z for level in chosen])) is not None:
                ground = shown - zero
                notes.add("ground", level=metres(ground).removesuffix(" m"))
        return storeys, set_ground(storeys, chosen, zero, ground, self.properties, notes)

    def _levels(
        self, building: Entity, content: _Found, notes: Notes, alone: bool
    ) -> tuple[list[levels.Level], list[levels.Level], float]:
        def container(element: Entity) -> int | None:
            level = _ancestor(element, "IfcBuildingStorey")
            return level.id() if level is not None else None

        uprights = [
            levels.Upright(
                item.body.heights, item.body.length, container(item.element), item.body.mean_top, item.wall.shape()
            )
            for item in content.solids
        ]
        uprights += [
            levels.Upright(piece.heights, 1.0, container(piece.element), piece.heights[1], piece.member.outline)
            for piece in content.pieces
            if piece.member.kind == "column"
        ]
        entities = self.model.by_type("IfcBuildingStorey")
        own = [entity for entity in entities if _ancestor(entity, "IfcBuilding") in (building, None)]
        every, zero = levels.read_levels(own, uprights, self.scale)
        slabs = [piece for piece in content.pieces if piece.member.kind == "slab"]
        floors = [(piece.heights[1], float(shapely.area(piece.member.outline))) for piece in slabs]
        if not alone:
            # A block's lowest walls stand on a floor; a level with nothing on it is its neighbour's.
            floors.append((min(upright.heights[0] for upright in uprights), 0.0))
        chosen = levels.named(every, self.options, [text(entity) for entity in entities])
        return chosen or levels.choose(every, uprights, floors, zero, notes), every, zero


def _stepped_blocks(building: Building, content: _Found) -> list[_Found]:
    """What each block holds, if the walls of one do not stand on the floors that were found for them all."""
    outlines = find_outlines(building)
    if not outlines:
        return []
    parts = [replace(content, solids=[], pieces=[]) for _ in outlines]
    for solid in content.solids:
        parts[nearest(solid.wall.shape(), outlines)].solids.append(solid)
    for piece in content.pieces:
        parts[nearest(piece.member.outline, outlines)].pieces.append(piece)

    def bases(part: _Found) -> list[float]:
        tall = [solid.body for solid in part.solids if solid.body.heights[1] - solid.body.heights[0] >= levels.HEADROOM]
        weights = Counter[float]()
        for body in tall:
            weights[round(body.heights[0], 1)] += round(body.length * 10)
        return sorted(base for base, weight in weights.items() if weight >= 0.5 * max(weights.values()))

    found = [bases(part) for part in parts]
    every = [base for part in found for base in part]
    stepped = any(0.35 < abs(base - other) < levels.LOWEST_STOREY for base in every for other in every)
    return parts if stepped and all(found) else []
