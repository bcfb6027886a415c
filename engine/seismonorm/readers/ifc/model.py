"""Reads each building of an IFC model, and hands it to the plan geometry."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import ifcopenshell
import ifcopenshell.util.unit

from seismonorm.document import Document
from seismonorm.errors import InputError, Place
from seismonorm.readers.ifc import levels
from seismonorm.readers.ifc.members import Piece, named_kind, place_members, read_member
from seismonorm.readers.ifc.meshes import Mesher
from seismonorm.readers.ifc.openings import place_loose
from seismonorm.readers.ifc.properties import Properties
from seismonorm.readers.ifc.source import Entity, label, open_model, text
from seismonorm.readers.ifc.walls import Solid, add_parapets, read_wall, share_out, without_copies
from seismonorm.readers.plan import words
from seismonorm.readers.plan.analyse import to_document
from seismonorm.readers.plan.files import progress
from seismonorm.readers.plan.gaps import find_gaps
from seismonorm.readers.plan.model import Building
from seismonorm.readers.plan.notes import Notes
from seismonorm.readers.plan.options import Options

OPTIONS = ("ground_level", "mapping", "storeys")
_KINDS = {"IfcWall": "wall", "IfcColumn": "column", "IfcBeam": "beam", "IfcSlab": "slab"}
_LONGEST_WALL = 2000.0


@dataclass
class _Found:
    """What one IfcBuilding holds."""

    solids: list[Solid] = field(default_factory=list)
    pieces: list[Piece] = field(default_factory=list)
    fillings: list[Entity] = field(default_factory=list)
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
        proxies = [item for item in self.model.by_type("IfcBuildingElementProxy") if words.WALL.match(text(item))]
        for element in [*self.model.by_type("IfcCurtainWall"), *proxies]:
            self.notes.add("not_read", label(element))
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
        solids = without_copies(content.solids, self.notes)
        chosen, every, zero = self._levels(entity, solids, content.pieces)
        storeys = levels.make_storeys(chosen, self.properties)
        for solid in solids:
            share_out(solid, storeys, self.notes)
        place_loose(content.fillings, storeys, self.mesher, self.scale)
        place_members(content.pieces, storeys, self.properties, self.notes)
        for storey in storeys:
            storey.complete, storey.openings_known = content.complete and self.whole, self.whole
            find_gaps(storey, self.notes)
        top, floor = storeys[-1], chosen[-1].z
        tops = [wall.mean_top or floor for wall in top.plan_walls()]
        tops = tops or [piece.heights[1] for piece in content.pieces if piece.member.kind == "column"]
        if tops and max(tops) > floor:
            # A roof level just above the walls ends the storey as a floor would.
            roofs = [level.z for level in every if -0.01 <= level.z - max(tops) <= 0.6]
            top.height = min(roofs, default=max(tops)) - floor
            if not roofs:
                self.notes.add("top_height", top.name or "1")
        add_parapets(top)
        ground = levels.set_ground(storeys, chosen, zero, self.ground, self.properties, self.notes)
        global_id = text(entity, "GlobalId")
        facts = self.properties.facts(entity, "building") if entity is not None else {}
        return Building(
            key=global_id, global_id=global_id, name=text(entity), facts=facts, storeys=storeys, ground=ground
        )

    def _levels(
        self, building: Entity, solids: list[Solid], pieces: list[Piece]
    ) -> tuple[list[levels.Level], list[levels.Level], float]:
        def upright(element: Entity, heights: tuple[float, float], weight: float) -> levels.Upright:
            container = _ancestor(element, "IfcBuildingStorey")
            return levels.Upright(heights, weight, container.id() if container is not None else None)

        uprights = [upright(solid.element, solid.body.heights, solid.body.length) for solid in solids]
        uprights += [upright(piece.element, piece.heights, 1.0) for piece in pieces if piece.member.kind == "column"]
        entities = self.model.by_type("IfcBuildingStorey")
        own = [entity for entity in entities if _ancestor(entity, "IfcBuilding") in (building, None)]
        every, zero = levels.read_levels(own, uprights, self.scale)
        floors = [piece.heights[1] for piece in pieces if piece.member.kind == "slab"]
        chosen = levels.named(every, self.options, [text(entity) for entity in entities])
        return chosen or levels.choose(every, uprights, floors, zero, self.notes), every, zero
