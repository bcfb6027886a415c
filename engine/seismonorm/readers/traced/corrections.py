"""Applies the `corrections` section of a building file to what was read from its drawing."""

import math
from collections.abc import Mapping
from typing import Any

import shapely

from seismonorm.readers.plan.band import Band, overlap
from seismonorm.readers.plan.ids import Ids
from seismonorm.readers.plan.joints import extent
from seismonorm.readers.plan.model import Element, Storey, Wall
from seismonorm.readers.plan.options import Options
from seismonorm.readers.plan.roles import BEARING_THICKNESS
from seismonorm.readers.traced.doubts import Doubts
from seismonorm.readers.traced.drawn import Draft, Drawn, measure
from seismonorm.readers.traced.elements import Drafter, line_of
from seismonorm.readers.traced.fields import Entry, in_metres
from seismonorm.readers.traced.format import DRAWN, point_of
from seismonorm.readers.traced.found import Found
from seismonorm.readers.traced.seams import seam_of

SAME = 0.7  # The share of their length that two elements have in common, to be one element in two revisions.
TOUCHING = 0.1
UNFIT, NEEDLESS = "corrections_unfit", "corrections_needless"


def _shared(line: Band, band: Band, span: tuple[float, float]) -> float:
    """How much of a line a stretch of a wall lies along."""
    return max(0.0, overlap(line.span_of(band, span), (0.0, line.length))) if band.in_line(line) else 0.0


def _is_named(element: Element, change: Entry) -> bool:
    """A model's element is the same one wherever it has moved."""
    own = element.id or Ids().give(Element(key=element.key), change["kind"])
    return bool(element.global_id) and change["element"] == own


def _change(change: Entry, storey: Storey) -> bool:
    line = line_of(change)
    if change["kind"] == "column":
        middle = shapely.Point(line.at(line.length / 2))
        columns = [
            c
            for c in storey.columns()
            if _is_named(c, change) or middle.distance(shapely.centroid(c.outline)) < TOUCHING
        ]
        storey.members = [member for member in storey.members if member not in columns or not change.get("remove")]
        return bool(columns)
    if change["kind"] == "opening":
        pairs = [(wall, opening) for wall in storey.walls for opening in wall.openings]
        shares = {o: _shared(line, wall.band, o.span) for wall, o in pairs}
        gone = {o for _, o in pairs if shares[o] >= SAME * (o.span[1] - o.span[0])}
        gone = gone if sum(shares[o] for o in gone) >= SAME * line.length else set()
        gone |= {opening for _, opening in pairs if _is_named(opening, change)}
        for wall in storey.walls if change.get("remove") else ():
            wall.openings = [opening for opening in wall.openings if opening not in gone]
            wall.members = [member for member in wall.members if member.spans not in gone]
        return bool(gone)
    walls = [
        wall for wall in storey.walls if _is_named(wall, change) or (wall.id == change["element"] and not wall.straight)
    ]
    if not walls:
        fitting = [
            w for w in storey.walls if _shared(line, w.band, (0.0, w.band.length)) >= SAME * max(line.length, w.length)
        ]
        walls = sorted(fitting, key=lambda wall: (wall.id != change["element"], abs(wall.band.local(line.at(0.0))[1])))[
            :1
        ]
    for wall in walls:
        if change.get("remove"):
            storey.walls.remove(wall)
        elif "bearing" in change:
            wall.facts["load_bearing"] = change["bearing"]
    return bool(walls)


def _wall_fault(entry: Entry, read: list[Wall], shapes: shapely.STRtree) -> str:
    line = line_of(entry, in_metres(entry["thickness"]))
    near = [read[index] for index in shapes.query(line.polygon(), "intersects")]
    if sum(_shared(line, wall.band, wall.solid) for wall in near if wall.cut) >= SAME * line.length:
        return NEEDLESS
    ends = [line.polygon((at, at), TOUCHING) for at in (0.0, line.length)]
    joins = len(set(shapes.query(ends, "intersects")[0].tolist()))
    return UNFIT if joins < entry.get("joins", 0) else ""


def _host(entry: Entry, walls: list[Wall]) -> Wall | None:
    def holds(wall: Wall) -> bool:
        (along, aside), (start, end) = wall.band.local(point_of(entry, "at")), extent(wall)
        return wall.straight and start <= along <= end and abs(aside) <= wall.band.thickness / 2 + 0.01

    return min(filter(holds, walls), key=lambda wall: wall.id != entry["wall"], default=None)


def _add(entry: Entry, drafter: Drafter, draft: Draft) -> None:
    storey = drafter.storey
    read = storey.plan_walls()
    shapes = shapely.STRtree([wall.band.polygon(extent(wall)) if wall.straight else wall.shape() for wall in read])
    area = shapely.geometrycollections(
        [*shapes.geometries, *(c.outline for c in storey.columns())] or [shapely.Polygon()]
    ).convex_hull
    marked, walls = all(wall.said_bearing for wall in read), []
    for item in entry.get("walls", ()):
        if fault := _wall_fault(item, read, shapes):
            draft.reject(item["id"], fault)
        else:
            walls.append({"bearing": in_metres(item["thickness"]) >= BEARING_THICKNESS, **item})
    for wall in drafter.add_walls(walls).values():
        wall.said_bearing = marked or None  # What the model's own flags are worth must not change.
    for item in entry.get("openings", ()):
        if (host := _host(item, storey.walls)) is None:
            draft.reject(item["id"], UNFIT)
            continue
        at, half = host.band.local(point_of(item, "at"))[0], in_metres(item["width"]) / 2
        if any(overlap(known.span, (at - half, at + half)) >= 1.9 * half for known in host.openings):
            draft.reject(item["id"], NEEDLESS)
        else:
            opening = drafter.add_opening(item, host)
            # It settles the reader's doubt whether there is one.
            host.doubts = [span for span in host.doubts if overlap(span, opening.span) < SAME * (span[1] - span[0])]
    for item in entry.get("columns", ()):
        middle = shapely.Point(point_of(item, "at"))
        if any(middle.within(column.outline) for column in storey.columns()):
            draft.reject(item["id"], NEEDLESS)
        elif not area.dwithin(middle, 13.0):
            draft.reject(item["id"], UNFIT)
        else:
            drafter.add_column(item)


def _correct(entry: Entry, storeys: list[Storey], draft: Draft) -> None:
    """`storeys` are one level, in each block that has floors of its own."""
    for change in entry.get("changes", ()):
        if not [storey for storey in storeys if _change(change, storey)]:
            draft.reject(change["id"], UNFIT, change["element"])

    def home(item: Entry) -> Storey:
        point = shapely.Point(point_of(item, "at" if "at" in item else "from"))
        return min(storeys, key=lambda s: min((wall.shape().distance(point) for wall in s.walls), default=math.inf))

    for storey in storeys:
        own = {
            name: [item for item in entry.get(name, ()) if len(storeys) == 1 or home(item) is storey] for name in DRAWN
        }
        if any(own.values()):
            drafter = Drafter(storey, Doubts(), f"-{storey.facts['number']}" if storey.repeats else "")
            _add(own, drafter, draft)
            draft.faces.setdefault(storey.key, []).extend(drafter.faces)
            draft.loose_columns |= drafter.loose_columns


def read_corrected(section: Entry, found: Found, given: Mapping[str, Any], only: str = "") -> Drawn:
    """With `only`, that level alone is measured."""
    buildings, notes = found.copy(only)
    draft = Draft(buildings, notes, [seam_of(entry) for entry in section.get("seams", ())])
    levels: dict[str, list[Storey]] = {}
    for storey in (storey for building in buildings for storey in building.storeys):
        levels.setdefault(storey.key, []).append(storey)
    ids = [seam.id for seam in draft.seams]
    for entry in section.get("storeys", ()):
        own = [item for name in ("changes", *DRAWN) for item in entry.get(name, ())]
        ids += [item["id"] for item in own]
        for item in own if entry["key"] not in levels else ():
            draft.reject(item["id"], UNFIT, item.get("element", ""))
        for key, storeys in levels.items():
            if entry["key"] in (key, storeys[0].repeats) and only in ("", key):
                _correct(entry, storeys, draft)
    if applied := [id for id in ids if id not in draft.unfit]:
        notes.add("corrected", *applied)
    if partial := bool(only):
        draft.keep_only(only)
    options = Options(
        {name: given[name] for name in ("bearing_thickness", "load_bearing") if name in given}, (), found.path
    )
    drawn = measure(found.path.stem, draft, options, partial)
    if "finish" in found.kept and drawn.frames:
        found.kept["finish"](drawn)
    drawn.update({key: value for key, value in found.document.items() if key in ("name", "site")})
    drawn.found = found
    return drawn
