"""Reads each building of an IFC model, and hands it to the plan geometry."""

import math
from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import Any

import shapely

from seismonorm.errors import InputError, Place
from seismonorm.readers.ifc.contents import Contents, collect, repeated_ids
from seismonorm.readers.ifc.context import Context
from seismonorm.readers.ifc.fabric import state_fabric, tidy
from seismonorm.readers.ifc.former import Imported
from seismonorm.readers.ifc.ground import read_terrain
from seismonorm.readers.ifc.members import drop_finishes
from seismonorm.readers.ifc.parts.foundations import read_foundations
from seismonorm.readers.ifc.parts.grids import read_axes
from seismonorm.readers.ifc.parts.roofs import read_roofs
from seismonorm.readers.ifc.parts.stairs import read_stairs
from seismonorm.readers.ifc.source import Entity, label, open_model, text
from seismonorm.readers.ifc.steel.bars import Steel
from seismonorm.readers.ifc.steel.reinforcement import reinforce
from seismonorm.readers.ifc.storeys import stack_up, stepped_blocks
from seismonorm.readers.ifc.supports import rest_members
from seismonorm.readers.ifc.system import propose_system
from seismonorm.readers.plan.analyse import to_document
from seismonorm.readers.plan.axes import Array
from seismonorm.readers.plan.blocks import find_outlines
from seismonorm.readers.plan.model import Building
from seismonorm.readers.plan.notes import Notes
from seismonorm.readers.plan.options import Options
from seismonorm.storage.document import Document

OPTIONS = ("ground_level", "mapping", "storeys")
_LONGEST = 2000.0


def read_model(path: Path, given: Mapping[str, Any], lenient: bool = False) -> Document:
    options, notes = Options(given, OPTIONS, path), Notes()
    options.length("ground_level", signed=True)
    model, errors = open_model(path, notes)
    if errors:
        notes.add("damaged", count=errors)
    try:
        document = _read(path, Context(model, options, notes, not errors, lenient))
        return Imported(document, model, partial(read_model, path, given, lenient=True))
    except (AttributeError, IndexError, RuntimeError, TypeError) as error:
        # The parser lets through references to nothing and values of the wrong type.
        raise InputError(f"the model is malformed and cannot be measured: {error}", Place(str(path))) from error


def _read(path: Path, context: Context) -> Document:
    model, notes = context.model, context.notes
    _check_units(context, Place(str(path)))
    if repeated := repeated_ids(context):
        notes.add("repeated_ids", *repeated)
    found = collect(context)
    _check_contents(list(found.values()), context, Place(str(path)))
    terrain, buildings = read_terrain(model, context.mesher), []
    for entity, contents in found.items():
        if building := _building(entity, contents, terrain, context):
            buildings.append(building)
        elif entity is not None:
            notes.add("empty_buildings", label(entity))
    if not buildings:
        raise InputError("no wall or column stands above the model's lowest level", Place(str(path)))
    site: dict[str, Any] = {}
    for entity in model.by_type("IfcSite"):
        site |= context.properties.facts(entity, "site")
    context.properties.report_unused(notes)
    context.give_account()
    document = to_document(path.stem, buildings, context.options, notes)
    tidy(document)
    context.options.keep("ifc", context)
    context.options.keep("finish", tidy)
    return {"format": 1, "name": path.stem, **({"site": site} if site else {}), **document}


def _check_units(context: Context, place: Place) -> None:
    lengths = context.units.lengths
    if not lengths:
        context.notes.add("no_unit")
    elif max(lengths) > 1.001 * min(lengths):
        # The geometry library would measure everything in the first.
        raise InputError("the model has several length units, as when files are merged; export it in one", place)


def _check_contents(found: list[Contents], context: Context, place: Place) -> None:
    sizes = [solid.body.length for contents in found for solid in contents.solids]
    columns = [piece.heights[1] - piece.heights[0] for contents in found for piece in contents.of_kind("column")]
    if sizes and not (0.0 if columns else 0.5) <= max(sizes) <= _LONGEST:
        raise InputError(f"the longest wall is {max(sizes):.4g} m long, so the model's length unit is wrong", place)
    if columns and max(columns) > _LONGEST / 2:
        raise InputError(f"the tallest column is {max(columns):.4g} m high, so the model's length unit is wrong", place)
    if sizes or columns:
        return
    if context.model.by_type("IfcWall"):
        raise InputError("no wall has a solid of a wall's shape and size; perhaps the length unit is wrong", place)
    if context.model.by_type("IfcColumn"):
        raise InputError("no column has a solid of a column's shape and size; perhaps the length unit is wrong", place)
    if analytical := len(context.model.by_type("IfcStructuralMember")):
        message = f"the model has only analytical members ({analytical}), which are lines and surfaces with no solids"
        raise InputError(f"{message}; export the physical model, as Reference View or Coordination View", place)
    message = "the model has no walls (IfcWall) and no columns (IfcColumn); export them as such, not as generic objects"
    raise InputError(message, place)


def _building(entity: Entity, contents: Contents, terrain: Array, context: Context) -> Building | None:
    if not contents.solids and not contents.of_kind("column"):
        return None
    drop_finishes(contents, context)
    rest_members(contents)
    global_id, notes = text(entity, "GlobalId"), Notes()
    whole = stack_up(entity, contents, terrain, context, notes, alone=True)
    if not whole.walls and all(item.member.kind != "column" for item in whole.members):
        return None
    building = Building(key=global_id, global_id=global_id, name=text(entity), storeys=whole.storeys)
    building.facts = context.properties.facts(entity, "building") if entity is not None else {}
    building.ground, building.ground_doubt = whole.ground
    building.zero = whole.zero
    blocks, stacks = find_outlines(building), [whole]
    if parts := stepped_blocks(blocks, contents):
        notes = Notes()
        stacks = [stack_up(entity, part, terrain, context, notes, alone=False) for part in parts]
        building.blocks = [stack.storeys for stack in stacks]
        building.storeys = [storey for storeys in building.blocks for storey in storeys]
    context.notes.take(notes)
    if any(str(stack.storeys[-1].facts.get("height")).startswith(">") for stack in stacks):
        building.ground_doubt = math.inf  # Doubt of the top adds to the height as doubt of the ground does.
    if contents.bars:
        steel = Steel(contents.bars, context)
        building.members += [member for stack in stacks for member in reinforce(stack, steel, context)]
    state_fabric(building, stacks, context)
    propose_system(building, stacks, contents, context.notes)
    shapes = [wall.shape() for _, wall, _ in whole.walls if wall.in_storey]
    plan = shapely.geometrycollections(shapes + [piece.outline for piece in contents.of_kind("column")]).convex_hull
    building.members += read_foundations(contents, whole, blocks, context)
    building.members += read_stairs(contents.stairs, plan, context)
    building.members += read_roofs(contents, whole, blocks, context)
    building.axes = read_axes(contents.grids, context)
    for brace in contents.of_kind("brace"):
        context.read(brace.element, "brace")
    return building
