"""Runs the plan geometry over what a reader found, and returns the building file."""

import numpy as np
import shapely

from seismonorm.readers.plan import blocks
from seismonorm.readers.plan.axes import turned
from seismonorm.readers.plan.bays import covers, find_bays
from seismonorm.readers.plan.continuity import check_continuity
from seismonorm.readers.plan.disputes import widen_disputed
from seismonorm.readers.plan.envelope import find_envelope
from seismonorm.readers.plan.ids import Ids
from seismonorm.readers.plan.layout import footprints, layout_facts
from seismonorm.readers.plan.leaves import find_leaves
from seismonorm.readers.plan.model import Building, Member, Storey
from seismonorm.readers.plan.notes import Notes
from seismonorm.readers.plan.options import Options
from seismonorm.readers.plan.overhangs import find_balconies
from seismonorm.readers.plan.piers import find_piers
from seismonorm.readers.plan.plausible import flag_implausible
from seismonorm.readers.plan.roles import Roles
from seismonorm.readers.plan.size import Size, measure_block
from seismonorm.readers.plan.write import Writer
from seismonorm.storage.document import Document

GLAZED = 1.3  # An outline that runs further past the walls than an open door does is closed by glazing.


def to_document(name: str, buildings: list[Building], options: Options, notes: Notes) -> Document:
    """The one entry to the plan geometry, for any source of walls. It fills in the buildings, so pass each once."""
    options.keep("found", (buildings, options, notes))
    ids = Ids()
    storeys = [storey for building in buildings for storey in building.storeys]
    for wall in sorted((wall for storey in storeys for wall in storey.walls), key=lambda wall: wall.key):
        ids.give(wall, "wall")
    roles = Roles(storeys, options, notes)
    written, axes, origins, count = [], [], [], 0
    for number, building in enumerate(buildings, 1):
        building.id = f"B{number}"
        parts = blocks.split(building)
        sizes = []
        for block in parts:
            count += 1
            block.id = f"C{count}"
            _name_storeys(
                block.storeys,
                block.storeys if building.blocks else building.storeys,
                f"{block.id}-" if count > 1 else "",
            )
            size = measure_block(block)
            for storey in block.storeys:
                _analyse(storey, block, size, roles, notes)
            block.whole = size.framed or _encloses(block.storeys, size)
            if not block.whole:
                notes.add("no_size", block.id)
            find_balconies(block.storeys, notes)
            with np.errstate(all="ignore"):  # A mitre between edges in line divides zero by zero, to no harm.
                _describe(block, size, building, notes)
            sizes.append(size)
        if len(parts) > 1:
            for storey in building.storeys:  # A reader's notes name the storey from before it was shared out.
                ids_of = (part.id for block in parts for part in block.storeys if part.key == storey.key)
                storey.id = storey.id or ", ".join(ids_of)
            notes.add("blocks", *(block.id for block in parts))
        writer = Writer(ids, sizes)
        building.frame = writer.angle, float(writer.origin[0]), float(writer.origin[1])
        written.append(writer.building(building, parts))
        axes += writer.axes(building)
        origins += [writer.placement(building)] if building.global_id else []
    placed = {key: items for key, items in (("axes", axes), ("origins", origins)) if items}
    return {"format": 1, "name": name, "buildings": written, **placed, **notes.texts()}


def _describe(block: blocks.Block, size: Size, building: Building, notes: Notes) -> None:
    if building.storeys_only:
        widen_disputed(block, size)
        return
    plans = footprints(block, size)
    found = layout_facts(block, size, plans, building.complete) | check_continuity(block, plans, notes)
    if found:
        notes.add("layout", block.id)
    block.facts = found | block.facts
    if size.detached:
        notes.add("detached", *size.detached)
    if block.bridges:
        notes.add("bridged", *block.bridges)
    widen_disputed(block, size)
    flag_implausible(block, size, notes)


def _name_storeys(storeys: list[Storey], levels: list[Storey], prefix: str) -> None:
    """S1, S2 upwards from the ground, and SB1, SB2 downwards. S2-6 is storey 6, built to the plan of S2."""
    below = [storey.key for storey in reversed(levels) if storey.basement]
    drawn = 0
    for number, storey in enumerate((storey for storey in storeys if not storey.basement), 1):
        drawn += not storey.repeats
        storey.facts.setdefault("number", str(number))
        storey.id = f"{prefix}S{drawn}" + (f"-{storey.facts['number']}" if storey.repeats else "")
    for storey in storeys:
        if storey.basement:
            storey.id = f"{prefix}SB{below.index(storey.key) + 1}"


def _analyse(storey: Storey, block: blocks.Block, size: Size, roles: Roles, notes: Notes) -> None:
    find_envelope(storey)
    if block.bridges and block.outline is not None and storey.envelope is not None and not storey.basement:
        own = storey.envelope.intersection(block.outline).buffer(0)
        storey.envelope = storey.envelope if own.is_empty else own
    roles.assign(storey, find_leaves(storey, roles.limit, roles.chosen))
    if not storey.plan_walls():
        return
    if not storey.closed:
        storey.complete = False
        notes.add("open_plan", storey)
    find_piers(storey, notes)
    for wall in storey.walls:
        wall.complete &= storey.openings_known
    bays = find_bays(storey, size.long_angle, square=size.length - size.width < 0.05)
    storey.members += bays
    if not storey.closed or not covers(bays, storey, size.long_angle):
        # Rules see only the bays that are listed, so what was not measured is listed too, without a spacing.
        unknown = Member(kind="bay", key=f"{storey.id} not measured")
        storey.members.append(unknown)
        if not size.framed or any(wall.bearing and wall.exterior for wall in storey.walls):
            notes.add("no_bays", unknown)


def _encloses(storeys: list[Storey], size: Size) -> bool:
    """Whether the walls above ground go round the building, taking all its storeys together."""
    above = [storey for storey in storeys if not storey.basement] or storeys
    rooms = [storey.envelope if storey.closed else storey.rooms for storey in above]
    enclosed = shapely.union_all(rooms)
    if enclosed.is_empty:
        return False
    along, across = np.ptp(turned(shapely.get_coordinates(enclosed), size.long_angle), axis=0).tolist()
    if along > size.length + GLAZED or across > size.width + GLAZED:
        return False
    return any(storey.closed for storey in above) or bool(enclosed.area > 0.5 * enclosed.convex_hull.area)
