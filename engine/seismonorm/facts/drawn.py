"""Keeps what was measured in a drawing in step with the roles that its walls have now."""

import math
from collections.abc import Iterator, Sequence

from seismonorm.facts.base import Element, FactBase
from seismonorm.messages import warning

Point = tuple[float, float]
_ON_AXIS = 0.01
_STALE = (
    "A cross wall of these bays is now a partition, so their spacing is withdrawn. Import again with "
    "--non-bearing, or state each spacing and delete its outline: {text}."
)
_FEWER = (
    "Fewer inner walls bear than were counted in the drawing, so the counts are withdrawn. Import again with "
    "--non-bearing, or correct them in: {text}."
)
_LEAST_SHARE = 0.25  # Of a compartment's size. No line of wall that was counted is shorter, even in a wing.


def drop_auxiliary_walls(facts: FactBase) -> None:
    """Any wall of a storey is audited as a main wall or as a partition; a parapet or a facing leaf is neither."""
    walls = [wall for wall in facts.by_kind.get("wall", ()) if _is_auxiliary(wall)]
    gone = {element for wall in walls for element in _tree(wall)}
    for storey in {wall.parent for wall in walls if wall.parent}:
        storey.children["wall"] = [wall for wall in storey.children["wall"] if wall not in gone]
    for element in gone:
        del facts.by_id[element.id]
    for kind in {element.kind.name for element in gone}:
        facts.by_kind[kind] = [element for element in facts.by_kind[kind] if element not in gone]
        for index, element in enumerate(facts.by_kind[kind]):
            element.index = index
        if not facts.by_kind[kind]:
            del facts.by_kind[kind]


def _is_auxiliary(wall: Element) -> bool:
    return bool(wall.values.get("auxiliary")) and not wall.values.get("load_bearing")


def _tree(element: Element) -> Iterator[Element]:
    yield element
    for children in element.children.values():
        for child in children:
            yield from _tree(child)


def withdraw_stale_bays(facts: FactBase) -> None:
    """A bay's outline ends on the axes of its cross walls. Where only partitions lie there, it is too short."""
    stale = []
    light: dict[Element | None, list[Element]] = {}
    for wall in filter(is_partition, facts.by_kind.get("wall", ())):
        light.setdefault(wall.parent, []).append(wall)
    for bay in facts.by_kind.get("bay", ()):
        outline = bay.values.get("outline", ())
        if len(outline) != 4 or "spacing" not in bay.values or bay.parent is None:
            continue
        for side in ((outline[0], outline[3]), (outline[1], outline[2])):
            if not any(_on(wall.values.get("outline", ()), *side) for wall in light.get(bay.parent, ())):
                continue
            walls = [wall for wall in bay.parent.children.get("wall", ()) if _on(wall.values.get("outline", ()), *side)]
            if walls and all(map(is_partition, walls)):
                del bay.values["spacing"]
                stale.append(bay.id)
                break
    if stale:
        facts.warnings.append(warning(_STALE, ", ".join(stale)))


def withdraw_stale_counts(facts: FactBase) -> None:
    """A count of inner bearing walls cannot hold once a storey's drawn walls are too few to make it up."""
    stale = []
    for block in facts.by_kind.get("compartment", ()):
        storeys = [storey for storey in block.children.get("storey", ()) if _is_drawn_whole(storey)]
        for way, side in (("longitudinal", "length"), ("transverse", "width")):
            stated = block.values.get(name := f"inner_{way}_walls")
            least = getattr(stated, "low", stated)
            if storeys and least and max(_lines(storey, way, block.number(side) or 0.0) for storey in storeys) < least:
                del block.values[name]
                stale.append(f"{block.id}.{name}")
    if stale:
        facts.warnings.append(warning(_FEWER, ", ".join(stale)))


def _is_drawn_whole(storey: Element) -> bool:
    walls = storey.children.get("wall", ())
    drawn = all("outline" in wall.values and "direction" in wall.values for wall in walls)
    return bool(walls) and drawn and "walls" in storey.complete and not storey.values.get("basement")


def _lines(storey: Element, way: str, size: float) -> int:
    """How many lines the inner bearing walls of one direction could make, at the most."""
    inner = [wall for wall in storey.children["wall"] if not wall.values.get("exterior")]
    own = [wall for wall in inner if wall.values.get("load_bearing") is not False and wall.values["direction"] == way]
    length = sum(wall.number("length") or size for wall in own)
    return min(len(own), math.ceil(length / (_LEAST_SHARE * size))) if size else len(own)


def is_partition(wall: Element) -> bool:
    values = wall.values
    return values.get("load_bearing") is False and not values.get("exterior") and not values.get("self_bearing")


def _on(outline: Sequence[Point], start: Point, end: Point) -> bool:
    """Whether a wall lies along a bay's side, centred on it."""
    length = math.dist(start, end)
    if not outline or not length:
        return False
    ux, uy = (end[0] - start[0]) / length, (end[1] - start[1]) / length
    aside = [(y - start[1]) * ux - (x - start[0]) * uy for x, y in outline]
    if abs(min(aside) + max(aside)) > 2 * _ON_AXIS:
        return False
    along = [(x - start[0]) * ux + (y - start[1]) * uy for x, y in outline]
    return min(max(along), length) - max(min(along), 0.0) > max(aside) - min(aside)
