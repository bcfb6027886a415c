"""States what walls, members and floors are made of. What a property set states, here or above, wins."""

from collections.abc import Iterator
from typing import Any

from seismonorm.readers.ifc.context import Context
from seismonorm.readers.ifc.makeup import written
from seismonorm.readers.ifc.members import Placed
from seismonorm.readers.ifc.pieces import Piece
from seismonorm.readers.ifc.sections import steel_section
from seismonorm.readers.ifc.storeys import Stack
from seismonorm.readers.plan.model import Building, Storey
from seismonorm.storage.document import Document

_INHERITED = {"masonry_unit", "partition_construction", "floors", "concrete_class", "rebar_class", "cage_type"}


def state_fabric(building: Building, stacks: list[Stack], context: Context) -> None:
    members = [item for stack in stacks for item in stack.members]
    above = {storey: _INHERITED & {*building.facts, *storey.facts} for stack in stacks for storey in stack.storeys}

    def allowed(facts: dict[str, Any], storey: Storey) -> dict[str, Any]:
        return {name: value for name, value in facts.items() if value is not None and name not in above[storey]}

    for solid, wall, storey in (item for stack in stacks for item in stack.walls):
        core, (low, high) = solid.makeup.core, solid.core
        facts = {"masonry_unit": core.masonry_unit, "concrete_class": core.concrete_class}
        facts["partition_construction"] = solid.makeup.partition
        if wall.band.thickness - low >= 0.001 and "thickness" not in wall.facts:
            facts["thickness"] = written((low, high))
            if high - low < 0.001:
                context.notes.add("core", wall)
            elif wall.in_storey:
                context.notes.add("no_core", wall)
        wall.facts = allowed(facts, storey) | wall.facts
    _state_floors(
        building,
        [item for item in members if item.member.kind in ("slab", "beam") and "floors" not in above[item.storey]],
    )
    for piece, member, storey in members:
        facts = member.facts | {"concrete_class": piece.makeup.core.concrete_class}
        if member.kind in ("column", "beam") and piece.material == "steel":
            facts |= _steel(piece, context)
        if member.kind in ("belt", "lintel"):
            facts.pop("support", None)
        if member.kind == "slab" and "thickness" in facts:
            context.notes.add("no_core", member)
        member.facts = allowed(facts, storey) | context.properties.facts(piece.element, member.kind)
        if piece.material is None and "material" not in member.facts and member.kind in ("column", "beam"):
            context.notes.add(
                "unknown_materials", *(layer.material for layer, _ in piece.makeup.layers if layer.material)
            )
    _share_bar_class(building, stacks)
    named = [f"{name} = {said}" for name, said in _meanings(stacks)]
    if named:
        context.notes.add("materials", *named)


def _share_bar_class(building: Building, stacks: list[Stack]) -> None:
    """A class that all the concrete has is the building's, so that it is reported once."""
    members = [
        member.facts
        for stack in stacks
        for piece, member, _ in stack.members
        if piece.material in ("reinforced_concrete", None) and member.kind in ("column", "beam", "slab")
    ]
    members += [
        wall.facts for stack in stacks for _, wall, _ in stack.walls if wall.concrete or "rebar_class" in wall.facts
    ]
    classes = {facts.get("rebar_class") for facts in members}
    overridden = any("rebar_class" in owner.facts for owner in (building, *building.storeys))
    if len(classes) == 1 and None not in classes and not overridden:
        building.facts["rebar_class"] = classes.pop()
        for facts in members:
            facts.pop("rebar_class", None)


def _meanings(stacks: list[Stack]) -> Iterator[tuple[str, str]]:
    makeups = [solid.makeup for stack in stacks for solid, _, _ in stack.walls]
    makeups += [item.piece.makeup for stack in stacks for item in stack.members]
    for layer, said in (pair for makeup in makeups for pair in makeup.layers):
        if layer.material and said.material and not said.carries_nothing:
            yield layer.material, ", ".join(filter(None, [said.masonry_unit or said.material, said.making]))


def _steel(piece: Piece, context: Context) -> dict[str, Any]:
    facts: dict[str, Any] = {"mild_or_low_alloy_steel": piece.makeup.core.steel == "mild" or None}
    section = (
        steel_section(
            piece.prism, f"{context.properties.names(piece.element)} {context.properties.profile(piece.element)}"
        )
        if piece.prism
        else {}
    )
    if piece.kind == "column":
        return facts | {"steel_section": section.get("steel_section")}
    if piece.secondary and piece.kind == "beam":
        return facts | section | {"secondary": True}
    # What is asked of a girder's section is not asked of a tie, so a beam that may be either is left for the user.
    return facts | (section if "web_depth" in section or piece.on_columns >= 2 else {})


def _floor_type(slab: Piece) -> str | None:
    core = slab.makeup.core
    if core.floors or core.material != "reinforced_concrete":
        return core.floors or ("timber" if core.material == "timber" else None)
    return {"cast": "monolithic", "precast": "precast"}.get(core.making or "")


def _state_floors(building: Building, members: list[Placed]) -> None:
    """As high in the tree as it holds for every slab below."""
    by_storey: dict[Storey, list[Placed]] = {}
    for item in members:
        by_storey.setdefault(item.storey, []).append(item)
    said: dict[Storey, set[str | None]] = {}
    for storey, items in by_storey.items():
        if slabs := [item for item in items if item.member.kind == "slab"]:
            said[storey] = {_floor_type(item.piece) for item in slabs}
    every, lower = {kind for kinds in said.values() for kind in kinds}, building.storeys[:-1]
    if len(every) == 1 and None not in every and all(storey in said for storey in lower):
        building.facts["floors"] = every.pop()
        return
    for storey, kinds in said.items():
        if len(kinds) == 1 and None not in kinds:
            storey.facts["floors"] = kinds.pop()
        else:
            for item in by_storey[storey]:
                if item.member.kind == "slab":
                    item.member.facts = item.member.facts | {"floors": _floor_type(item.piece)}


def _is_main(wall: dict[str, Any]) -> bool:
    return bool(wall.get("load_bearing") or wall.get("exterior"))


def tidy(document: Document) -> None:
    """Once the roles of walls are known: a unit that all main walls share is the building's, and only partitions have a construction."""
    for building in document["buildings"]:
        storeys = [storey for block in building["compartments"] for storey in block["storeys"]]
        walls = [wall for storey in storeys for wall in storey.get("walls", ())]
        main = [wall for wall in walls if _is_main(wall) and not wall.get("auxiliary")]
        units = {wall.get("masonry_unit") for wall in main}
        shared = units.pop() if len(units) == 1 and "masonry_unit" not in building else None
        for wall in walls:
            if _is_main(wall) or wall.get("auxiliary"):
                wall.pop("partition_construction", None)
            if shared and wall.get("masonry_unit") == shared:
                del wall["masonry_unit"]
        if shared:
            lists = {key: building.pop(key) for key in list(building) if isinstance(building[key], list)}
            building |= {"masonry_unit": shared, **lists}
