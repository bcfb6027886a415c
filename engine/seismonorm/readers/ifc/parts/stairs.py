"""Stairs. Flights that stand over or beside one another are one stair."""

from typing import NamedTuple

import shapely
from shapely import Polygon

from seismonorm.readers.ifc.context import Context
from seismonorm.readers.ifc.makeup import agreed
from seismonorm.readers.ifc.meshes import bodies_of, heights, hull
from seismonorm.readers.ifc.source import Entity, label, parts_of, text
from seismonorm.readers.materials import Material
from seismonorm.readers.plan.band import Span
from seismonorm.readers.plan.joints import groups
from seismonorm.readers.plan.model import Member

LEAST_RISE = 1.5  # Lower ones are the steps of a porch.


class _Flight(NamedTuple):
    element: Entity
    outline: Polygon
    heights: Span
    made_of: Material


def read_stairs(elements: list[Entity], plan: Polygon, context: Context) -> list[Member]:
    """`plan` holds the whole building."""
    flights = []
    for element in elements:
        # Railings are slow to tessellate, and say nothing of the stair.
        parts = [part for part in parts_of(element) if not part.is_a("IfcRailing") and bodies_of(part)]
        parts = [part for part in parts if not part.is_a("IfcMember")] or parts or [element]
        meshes = [mesh for part in parts if (mesh := context.mesher.triangles(part)) is not None]
        if not meshes:
            context.notes.add("no_geometry", label(element))
            context.passed(element, "no_geometry")
            continue
        made_of = agreed([context.makeup(part).core for part in parts])
        spans, outline = (
            [heights(mesh) for mesh in meshes],
            shapely.geometrycollections([hull(mesh) for mesh in meshes]),
        )
        flights.append(_Flight(element, outline.convex_hull, (min(spans)[0], max(high for _, high in spans)), made_of))
    outlines = [flight.outline for flight in flights]
    pairs = shapely.STRtree(outlines).query(outlines, "dwithin", 0.25).T.tolist() if flights else []
    stairs = []
    for group in groups(flights, pairs):
        high = max(flight.heights[1] for flight in group) - min(flight.heights[0] for flight in group) >= LEAST_RISE
        for flight in group:
            context.read(flight.element, "stair") if high else context.passed(flight.element, "steps")
        if high:
            stairs.append(_stair(sorted(group, key=lambda flight: flight.heights), plan, context))
    return stairs


def _stair(flights: list[_Flight], plan: Polygon, context: Context) -> Member:
    first, outline = flights[0].element, shapely.geometrycollections([flight.outline for flight in flights]).convex_hull
    global_id = text(first, "GlobalId")
    stair = Member(kind="stair", key=global_id, global_id=global_id, name=text(first), outline=outline)
    made_of = agreed([flight.made_of for flight in flights])
    construction = {"timber": "timber", "steel": "steel_stringers"}.get(made_of.material or "")
    if made_of.material == "reinforced_concrete":
        construction = {"cast": "monolithic", "precast": "large_precast"}.get(made_of.making or "")
    if construction:
        stair.facts["construction"] = construction
    if outline.intersection(plan).area < 0.2 * outline.area:
        stair.facts["outdoor"] = True
    for flight in flights:
        stair.facts |= context.properties.facts(flight.element, "stair")
    return stair
