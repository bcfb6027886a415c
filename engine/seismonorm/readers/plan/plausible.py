"""Sizes that no building has. They are kept as measured, and pointed out."""

from collections.abc import Iterator

from seismonorm.readers.plan.blocks import Block
from seismonorm.readers.plan.model import Element, Storey
from seismonorm.readers.plan.notes import Notes
from seismonorm.readers.plan.size import Size

# The least and the most, in metres.
USUAL = {
    "pier": (0.1, 300.0),
    "wall": (0.075, 1.5),
    "opening": (0.2, 15.0),
    "column": (0.05, 2.0),
    "slab": (0.015, 1.0),
    "storey": (1.7, 30.0),
    "block": (1.5, 400.0),
}


def flag_implausible(block: Block, size: Size, notes: Notes) -> None:
    sizes: list[tuple[str, Element | str, float | None]] = [("block", block.id, size.length)] if block.whole else []
    for kind, element, value in (*sizes, *(item for storey in block.storeys for item in _sizes(storey))):
        if value is not None and not USUAL[kind][0] - 0.0005 <= value <= USUAL[kind][1]:
            notes.add("implausible", (element, value))


def _sizes(storey: Storey) -> Iterator[tuple[str, Element, float | None]]:
    yield "storey", storey, storey.height
    for wall in (wall for wall in storey.plan_walls() if wall.structural):
        yield "wall", wall, wall.band.thickness if wall.bearing else None
        yield from (("pier", pier, pier.sizes.get("width")) for pier in wall.piers)
        yield from (("opening", opening, opening.span[1] - opening.span[0]) for opening in wall.openings)
    for member in storey.members:
        if member.kind in ("column", "slab"):
            yield member.kind, member, member.sizes.get("width" if member.kind == "column" else "thickness")
