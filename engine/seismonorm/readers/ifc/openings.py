"""The openings of a wall: opening elements, holes in its solid, and doors or windows that have neither."""

import itertools
from dataclasses import replace

import ifcopenshell.util.placement
import numpy as np
import shapely
from shapely import Polygon

from seismonorm.readers.ifc.bodies import Body
from seismonorm.readers.ifc.meshes import Mesher, cut_edges, footprint, heights, hull, shadow, solids
from seismonorm.readers.ifc.properties import Properties
from seismonorm.readers.ifc.source import Entity, parts_of, text, wholes
from seismonorm.readers.plan.axes import Array
from seismonorm.readers.plan.band import Band, Span, overlap
from seismonorm.readers.plan.model import Opening, Storey, Wall

SMALLEST = 0.45  # A hole smaller than this each way is for a pipe or a duct.
THINNEST = 0.15  # A slot thinner than this is a chase, or the seat of a slab.


def find_openings(
    element: Entity, bodies: list[Body], mesher: Mesher, properties: Properties
) -> tuple[dict[Body, list[Opening]], set[str]]:
    """The openings of each body of a wall, and the codes of the notes that the wall needs."""
    found: dict[Body, list[Opening]] = {body: [] for body in bodies}
    remarks = set()
    # An opening may void the wall itself, one of its layers, or a whole that the wall is a panel of.
    owners = [element, *parts_of(element), *wholes(element)]
    relations = [relation for owner in owners for relation in getattr(owner, "HasOpenings", None) or ()]
    for void in dict.fromkeys(relation.RelatedOpeningElement for relation in relations):
        mesh = mesher.triangles(void) if void is not None else None
        if mesh is None:
            remarks.add("lost_openings")
            continue
        fillings = [relation.RelatedBuildingElement for relation in getattr(void, "HasFillings", None) or ()]
        filling = next((item for item in fillings if item is not None), None)
        cutters = sorted(solids(mesh), key=lambda cutter: np.round(cutter.min(axis=(0, 1)), 2).tolist())
        for body, (number, triangles) in itertools.product(bodies, enumerate(cutters)):
            opening = _place(triangles, body, text(void, "GlobalId"))
            if opening is None:
                continue
            if filling is None and _trims(triangles, opening, body) and _depth(triangles, body) >= 0.75:
                body.trim(triangles)
                continue
            if filling is None and (_too_small(opening) or _depth(triangles, body) < 0.75):
                remarks.add("small_holes")
                continue
            opening.global_id, opening.name = opening.key, text(filling) or text(void)
            opening.facts = properties.facts(void, "opening")
            if filling is not None:
                # Exporters make opening elements anew each time, but a door or window keeps its GlobalId.
                opening.key, opening.window = text(filling, "GlobalId"), filling.is_a("IfcWindow")
                opening.facts |= properties.facts(filling, "opening")
            opening.key += f"#{number}" if number else ""
            _add(found[body], opening)
    for body in bodies:
        for span, (low, high) in body.voids():
            hole = Opening(key=f"{text(element, 'GlobalId')}@{span[0]:.1f},{low:.1f}", span=span, heights=(low, high))
            if high < body.heights[1]:
                hole.sizes["height"] = high - low
            if _too_small(hole):
                remarks.add("small_holes")
            else:
                _add(found[body], hole)
    return found, remarks


def _place(triangles: Array, body: Body, key: str) -> Opening | None:
    """The part of a solid that lies in a wall. A rebated reveal counts at its widest."""
    band, (low, high) = body.band, heights(triangles)
    low, high = max(low, body.heights[0]), min(high, body.heights[1])
    if high - low < 0.01:
        return None
    # At mid-height, since a cutter may be wider at the top and bottom to seat a lintel or a sill.
    points = cut_edges(triangles, (low + high) / 2).reshape(-1, 2)
    local = (points if len(points) > 2 else triangles[..., :2].reshape(-1, 2)) - (band.x, band.y)
    along, aside = local @ (band.ux, band.uy), local @ (-band.uy, band.ux)
    opening = Opening(key=key, span=(0.0, 0.0), heights=(low, high), sizes={"height": high - low})
    if body.curve is not None:
        opening.outline = hull(triangles).intersection(body.curve)
        if opening.outline.area < 0.001:
            return None
        opening.sizes = {"width": opening.outline.area / band.thickness, **opening.sizes}
    elif np.abs(aside).max() > band.thickness / 2 + 0.01:
        # A cutter that reaches beyond the faces may be slanted or splayed out there.
        inside = shapely.clip_by_rect(
            shapely.convex_hull(shapely.linestrings(along, aside)), -1e4, -band.thickness / 2, 1e4, band.thickness / 2
        )
        if inside.area < 1e-5:
            return None
        along = np.array(inside.bounds[::2])
    opening.span = (max(0.0, float(along.min())), min(band.length, float(along.max())))
    return opening if body.curve is not None or opening.span[1] - opening.span[0] > 0.01 else None


def _trims(triangles: Array, opening: Opening, body: Body) -> bool:
    """Some tools shape a gable with an opening element. It takes off a top corner, aslant or above head height."""
    assert opening.heights is not None
    if body.curve is not None or opening.heights[1] < body.heights[1] - 0.005:
        return False
    along = (triangles[..., :2] - (body.band.x, body.band.y)) @ (body.band.ux, body.band.uy)
    if along.min() > 0.005 and along.max() < body.band.length - 0.005:
        return False
    elevation = shadow(np.stack([along, triangles[..., 2]], axis=-1))
    return bool(elevation.area < 0.9 * elevation.envelope.area) or opening.heights[0] > body.heights[0] + 1.8


def _depth(triangles: Array, body: Body) -> float:
    """The share of the wall's thickness that a solid cuts."""
    if body.curve is not None:
        return 1.0
    band = body.band
    aside = (triangles[..., :2] - (band.x, band.y)) @ (-band.uy, band.ux)
    return overlap((float(aside.min()), float(aside.max())), (-band.thickness / 2, band.thickness / 2)) / band.thickness


def _too_small(opening: Opening) -> bool:
    assert opening.heights is not None
    width, height = (
        opening.sizes.get("width", opening.span[1] - opening.span[0]),
        opening.heights[1] - opening.heights[0],
    )
    return max(width, height) < SMALLEST or width < THINNEST or height < 2 * THINNEST


def _add(openings: list[Opening], new: Opening) -> None:
    """One hole may be cut twice, or be both an element and a hole in the solid."""

    def mostly(first: Span | None, second: Span | None) -> bool:
        assert first and second
        return overlap(first, second) > 0.7 * min(first[1] - first[0], second[1] - second[0])

    for known in openings:
        if known.outline is None and mostly(known.span, new.span) and mostly(known.heights, new.heights):
            known.span = (min(known.span[0], new.span[0]), max(known.span[1], new.span[1]))
            return
    openings.append(new)


def place_loose(fillings: list[Entity], storeys: list[Storey], mesher: Mesher, scale: float) -> None:
    """Doors and windows that fill no opening element: each opens the wall that it stands in, or marks a gap."""
    if not fillings:
        return
    walls = [wall for storey in storeys for wall in storey.plan_walls() if wall.straight]
    tree = shapely.STRtree([wall.shape() for wall in walls])
    for filling in fillings:
        if _in_known_hole(filling, walls, tree, scale) or (triangles := mesher.triangles(filling)) is None:
            continue
        outline, (low, high) = hull(triangles), heights(triangles)
        middle = (low + high) / 2
        hosts = [
            wall
            for wall in (walls[index] for index in tree.query(outline, "dwithin", 0.05))
            if wall.heights and wall.heights[0] < middle < wall.heights[1] and _runs_along(outline, wall.band)
        ]
        if not hosts:
            below = [storey for storey in storeys if (storey.elevation or 0.0) <= middle]
            (below[-1] if below else storeys[0]).symbols.append(outline)
        for wall in hosts:
            key = text(filling, "GlobalId")
            # A thin leaf may stand just clear of the wall's face.
            opening = _place(triangles, Body(replace(wall.band, thickness=wall.band.thickness + 0.2), (low, high)), key)
            if opening and all(overlap(opening.span, known.span) < 0.1 for known in wall.openings):
                opening.name, opening.global_id, opening.window = text(filling), key, filling.is_a("IfcWindow")
                wall.openings.append(opening)


def _runs_along(outline: Polygon, band: Band) -> bool:
    along = [band.local(point)[0] for point in shapely.get_coordinates(outline).tolist()]
    span = (min(along), max(along))
    return span[1] - span[0] > 0.3 and overlap(span, (0.0, band.length)) > 0.6 * (span[1] - span[0])


def _in_known_hole(filling: Entity, walls: list[Wall], tree: shapely.STRtree, scale: float) -> bool:
    """Judged by its placement alone, since a window is slow to tessellate."""
    width, height = filling.OverallWidth, filling.OverallHeight
    if not (width and height and filling.ObjectPlacement and filling.ObjectPlacement.is_a("IfcLocalPlacement")):
        return False
    matrix = ifcopenshell.util.placement.get_local_placement(filling.ObjectPlacement)
    x, y, z, _ = (matrix @ (width / 2, 0.0, height / 2, 1.0) * scale).tolist()
    for wall in (walls[index] for index in tree.query(shapely.points(x, y), "dwithin", 0.15)):
        along = wall.band.local((x, y))[0]
        for opening in wall.openings:
            if (
                opening.heights
                and opening.span[0] < along < opening.span[1]
                and opening.heights[0] < z < opening.heights[1]
            ):
                opening.window |= filling.is_a("IfcWindow")
                return True
    return False


def place_glazing(curtains: list[Entity], storeys: list[Storey], mesher: Mesher) -> None:
    """A curtain wall closes the outline and fills gaps, as a window does. Its panes show where it runs."""
    for curtain in curtains:
        for pane in [part for part in parts_of(curtain) if not part.is_a("IfcMember")] or [curtain]:
            if (triangles := mesher.triangles(pane)) is None:
                continue
            # The margin bridges the mullions.
            outline, span = footprint(triangles).buffer(0.06, join_style="mitre"), heights(triangles)
            for storey in storeys:
                if overlap(span, ((floor := storey.elevation or 0.0) + 1.0, floor + 2.0)) > 0:
                    storey.symbols.append(outline)
