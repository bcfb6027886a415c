"""What traced plans and corrected drawings share: the run through the plan geometry, and the document that it gives."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import shapely

from seismonorm.facts.overrides import as_record
from seismonorm.readers.plan.analyse import to_document
from seismonorm.readers.plan.band import Band
from seismonorm.readers.plan.lengths import millimetres
from seismonorm.readers.plan.model import Building
from seismonorm.readers.plan.notes import Notes
from seismonorm.readers.plan.options import Options
from seismonorm.readers.traced import widening
from seismonorm.readers.traced.doubts import Face
from seismonorm.readers.traced.fields import Entry, typed_metres
from seismonorm.readers.traced.placement import Matrix, mapped
from seismonorm.readers.traced.seams import Seam, part_building
from seismonorm.storage.document import Document, place_of

# The ids that drawing gives and takes away. Any other that is absent is a slip of the pen, and stays an error.
_GIVEN_ID = re.compile(r"(W|O|COL|C|SB?)\d+(-\w+)*|(W|O|P|BAY|COL|L|BELT|SEAM)-[\w-]+")
_STOREY_ID = re.compile(r"(C\d+-)?SB?\d+(-\d+)?")
_DRAWN_KINDS = ("compartment", "storey", "wall", "opening", "pier", "bay", "column", "seam")
_SIZES = ("length", "width", "thickness", "spacing")
_FAR_OFF = 0.05  # In metres, and as a share.


def parts_of(owner: Entry, name: str = "") -> Iterator[tuple[str, Entry]]:
    """The written element and all below it, each with the name of its list."""
    yield name, owner
    for key, value in owner.items():
        if type(value) is list and value and isinstance(value[0], dict) and "id" in value[0]:
            for child in value:
                yield from parts_of(child, key)


class Drawn(dict[str, Any]):
    """A document that knows where its storeys came from. A level is a storey as it is drawn, across all blocks."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.frames: dict[str, Matrix] = {}  # For each building, from the plan's axes to those of its outlines.
        self.levels: dict[str, str] = {}  # By the id of a written storey.
        self.unfit: dict[str, str] = {}  # By the id of what was drawn and could not be used, the code of the note.
        self.underlays: dict[str, Any] = {}  # By the id of a written storey.
        self.bands: dict[str, Band] = {}  # By the id of a wall, whose outline may be mitred or notched.
        self.found: Any = None  # For a corrected drawing: what its reader found.
        self.partial = False  # Whether only one level was measured.

    def storeys(self) -> Iterator[tuple[Entry, Entry, Entry]]:
        for building in self["buildings"]:
            for block in building.get("compartments", ()):
                yield from ((building, block, storey) for storey in block["storeys"])

    def without_former(self, document: Document) -> None:
        """Sets aside the facts about what is no longer drawn, and points out typed sizes that the plan belies."""
        if not isinstance(stated := document.get("elements"), dict):
            return
        own = {str(part[key]): part for _, part in parts_of(self) for key in ("id", "global_id") if key in part}
        kinds = {"site", *(name for name, _ in parts_of(self))}
        absent = [name for name in stated if name not in own and not kinds & {name, f"{name}s"}]
        gone = [name for name in absent if self.partial or _GIVEN_ID.fullmatch(name) or name in _DRAWN_KINDS]
        if self.partial and len({block["id"] for _, block, _ in self.storeys()}) > 1:
            gone += [name for name in stated if name in own and _STOREY_ID.fullmatch(name)]
        document["elements"] = kept = as_record(stated, place_of(document, "elements").file)
        notes = Notes()
        for name in gone:
            del kept[name]
            if any(value is not None for value in (stated[name] or {}).values()):
                notes.add("facts_set_aside", name)
        for name, facts in kept.items():
            if name in own and isinstance(facts, dict) and any(_belied(own[name], facts, size) for size in _SIZES):
                notes.add("typed_far_off", name)
        if texts := notes.texts().get("warnings"):
            earlier = document.get("warnings") or []
            document["warnings"] = [*(earlier if isinstance(earlier, list) else [earlier]), *texts]
        if self.found is not None and not self.partial and hasattr(self.found.document, "without_former"):
            self.found.document.without_former(document)


def _belied(drawn: Entry, stated: Entry, size: str) -> bool:
    typed = typed_metres(stated.get(size))
    if typed is None or typed_metres(str(drawn.get(size)).rpartition("..")[2]) is None:
        return False
    low, high = widening.bounds_of(drawn[size].removeprefix("<= "))
    return not low - _FAR_OFF * (1 + low) <= typed <= high + _FAR_OFF * (1 + high)


@dataclass
class Draft:
    """Buildings that are ready for the plan geometry, and what it does not know of them."""

    buildings: list[Building]
    notes: Notes
    seams: list[Seam]
    faces: dict[str, list[Face]] = field(default_factory=dict)  # By level.
    unfit: dict[str, str] = field(default_factory=dict)
    loose_columns: dict[str, float] = field(default_factory=dict)  # By id, how far off a traced centre may be.

    def reject(self, id: str, code: str, about: str = "") -> None:
        self.unfit[id] = code
        self.notes.add(code, f"{id} ({about})" if about else id)

    def keep_only(self, level: str) -> None:
        """Empties the other levels, for a quick first answer."""
        self.buildings = [item for item in self.buildings if any(storey.key == level for storey in item.storeys)]
        for building in self.buildings:
            building.storeys_only = True
            building.members = [member for member in building.members if member.kind == "compartment"]
            for storey in (storey for storey in building.storeys if storey.key != level):
                storey.walls, storey.members, storey.complete = [], [], False
            building.blocks = [own for own in building.blocks if any(s.walls or s.columns() for s in own)]


def _frame(building: Building) -> Matrix:
    angle, x, y = building.frame
    return math.cos(angle), -math.sin(angle), math.sin(angle), math.cos(angle), -x, -y


def _state_seam(written: Entry, seam: Seam, frame: Matrix) -> None:
    """Between the blocks that lie nearest on its two sides. A typed width wins over the gap that is drawn."""
    blocks = {
        block["id"]: shapely.geometrycollections(widening.shapes_of(block)).convex_hull
        for block in written["compartments"]
    }
    pairs = set()
    for share in (0.1, 0.3, 0.5, 0.7, 0.9):
        probes = [shapely.Point(mapped(frame, *seam.line.at(share * seam.line.length, side))) for side in (-0.5, 0.5)]
        sides = {min(blocks, key=lambda id: (blocks[id].distance(probe), blocks[id].area)) for probe in probes}
        if len(sides) == 2:
            pairs.add(tuple(id for id in blocks if id in sides))
    for first, second in sorted(pairs):
        seams = written.setdefault("seams", [])
        if (entry := next((item for item in seams if item["between"] == [first, second]), None)) is None:
            seams.append(entry := {"id": f"SEAM-{first}-{second}", "between": [first, second]})
        if seam.width is not None:
            typed = typed_metres(entry.get("width")) if entry.get("name") else None
            entry["width"] = millimetres(min(seam.width, typed or math.inf))
        elif seam.cuts_walls:
            entry.pop("width", None)
        entry["name"] = seam.id


def _has_structure(building: Building) -> bool:
    return any(storey.walls or storey.columns() for storey in building.storeys)


def _drop_bare_tops(building: Building) -> None:
    """A block is measured above ground. While only its basement is drawn, that is all there is of it."""
    for storeys in building.blocks or [building.storeys]:
        if not any(storey.walls or storey.columns() for storey in storeys if not storey.basement):
            storeys[:] = [storey for storey in storeys if storey.basement]
            building.complete = False


def measure(name: str, draft: Draft, options: Options, partial: bool = False) -> Drawn:
    buildings, idle = list(filter(_has_structure, draft.buildings)), draft.seams
    used: dict[Building, list[Seam]] = {}
    for building in buildings:
        used[building], idle = part_building(building, idle) if idle else ([], [])
    for building in buildings:
        _drop_bare_tops(building)
    for seam in idle:
        draft.reject(seam.id, "idle_seams")
    if not buildings:
        draft.notes.add("nothing_drawn")
    drawn = Drawn(to_document(name, buildings, options, draft.notes))
    drawn.unfit, drawn.partial = draft.unfit, partial
    drawn.frames = {building.id: _frame(building) for building in buildings}
    storeys = [storey for building in buildings for storey in building.storeys]
    drawn.bands = {wall.id: wall.band for storey in storeys for wall in storey.walls}
    homes = {part.id: storey.key for storey in storeys for part in (*storey.walls, *storey.columns())}
    for _, _, storey in drawn.storeys():
        if parts := storey.get("walls") or storey.get("columns"):
            drawn.levels[storey["id"]] = homes.get(parts[0]["id"], "")
    for building, written in zip(buildings, drawn["buildings"], strict=True):
        _widen(written, drawn, draft)
        for seam in used[building]:
            _state_seam(written, seam, drawn.frames[building.id])
    drawn["buildings"] = drawn["buildings"] or [{"id": "B1"}]
    return drawn


def _widen(building: Entry, drawn: Drawn, draft: Draft) -> None:
    faces = {
        level: widening.Faces(own, drawn.frames[building["id"]])
        for level, own in draft.faces.items()
        if any(face.doubt for face in own)
    }
    for block in building["compartments"]:
        own = {s["id"]: faces[level] for s in block["storeys"] if (level := drawn.levels.get(s["id"], "")) in faces}
        for storey in (storey for storey in block["storeys"] if storey["id"] in own):
            widening.widen_storey(storey, own[storey["id"]])
        if drawn.partial:
            # What the storeys show together is not known from one of them.
            counted = ("storey_count", "height", "complete") if len(building["compartments"]) == 1 else ()
            for key in set(block) - {"id", "storeys", *counted}:
                del block[key]
        else:
            widening.widen_block(block, list(dict.fromkeys(own.values())))
            loose = (
                [draft.loose_columns.get(part["id"], 0.0) for _, part in parts_of(block)] if draft.loose_columns else []
            )
            widening.widen(block, "column_spacing", 2 * max(loose, default=0.0))
    if faces:
        widening.widen_seams(building, list(faces.values()))
