"""Reads the `traced` section of a building file as a building."""

import math
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from seismonorm.errors import InputError, Place
from seismonorm.readers.plan.band import overlap
from seismonorm.readers.plan.model import Building, GridAxis, Storey
from seismonorm.readers.plan.notes import Notes
from seismonorm.readers.plan.options import Options
from seismonorm.readers.traced.doubts import Doubts
from seismonorm.readers.traced.drawn import Draft, Drawn, measure
from seismonorm.readers.traced.elements import Drafter
from seismonorm.readers.traced.fields import Checked, Entry, in_metres
from seismonorm.readers.traced.format import DRAWN, axis_places, has_traced
from seismonorm.readers.traced.placement import placement_of, product
from seismonorm.readers.traced.seams import seam_of
from seismonorm.readers.traced.underlays.backdrop import Backdrop, fingerprint

_OVERHANG = 1.5  # Of an axis beyond the last that crosses it.


def _axes(section: Entry) -> list[GridAxis]:
    places = [
        [at / 1000 for at in axis_places(section.get(key, {}).get("spacings", ""))] for key in ("x_axes", "y_axes")
    ]
    axes = []
    for way, key in enumerate(("x_axes", "y_axes")):
        labels = section.get(key, {}).get("labels", "").split()
        for label, at in zip(labels, places[way], strict=False):
            start, end = ((far, at) if way else (at, far) for far in (-_OVERHANG, places[1 - way][-1] + _OVERHANG))
            axes.append(GridAxis(label, start, end))
    return axes


def _stack(entries: list[Entry]) -> list[Storey]:
    """The lowest floor above the basements is at zero. A level is known by its number from the bottom."""
    storeys = []
    for number, entry in enumerate(entries, 1):
        whole = bool(entry.get("complete"))
        height = in_metres(entry["height"]) if "height" in entry else None
        storey = Storey(
            key=str(number), name=entry.get("name", ""), height=height, complete=whole, openings_known=whole
        )
        storey.basement = bool(entry.get("basement"))
        storeys.append(storey)
    level: float | None = 0.0
    for storey in (storey for storey in storeys if not storey.basement):
        storey.elevation, level = level, None if level is None or storey.height is None else level + storey.height
    level = 0.0
    for storey in (storey for storey in reversed(storeys) if storey.basement):
        storey.elevation = level = None if level is None or storey.height is None else level - storey.height
    return storeys


def _draw(entry: Entry, storey: Storey, draft: Draft) -> None:
    placement = placement_of(entry.get("underlay", {}))
    drafter = Drafter(storey, Doubts(placement))
    walls = drafter.add_walls(entry.get("walls", []))
    for item in entry.get("openings", ()):
        wall = walls[item["wall"]]
        opening = drafter.add_opening(item, wall)
        if overlap(opening.span, wall.solid) <= 0:
            wall.openings.remove(opening)
            wall.complete = False
            draft.reject(opening.id, "stray_openings")
    for item in entry.get("columns", ()):
        drafter.add_column(item)
    draft.faces[storey.key] = drafter.faces
    draft.loose_columns |= drafter.loose_columns
    title = storey.name or storey.key
    if not storey.complete:
        draft.notes.add("partly_traced", title)
    if placement and any(has_traced(item) for name in DRAWN for item in entry.get(name, ())):
        doubts = {"point": math.ceil(placement.point * 1000), "stretch": f"{placement.stretch:.2%}"}
        draft.notes.add("traced_sizes", title, file=entry["underlay"]["file"], **doubts)
        if placement.mismatch:
            draft.notes.add("scale_mismatch", title, off=f"{placement.mismatch:.1%}")
        elif len(entry["underlay"]["dimensions"]) < 2:
            draft.notes.add("scale_unchecked", title)


def _backdrop(underlay: Checked, admit: Callable[[str, Place], Path], notes: Notes) -> Backdrop | None:
    """The audit needs no underlay, so one that is gone or replaced is only remarked on."""
    try:
        path = admit(underlay["file"].replace("\\", "/"), underlay.place)
        if not fingerprint(path).startswith(underlay.get("sha256", "")):
            notes.add("underlay_changed", underlay["file"])
    except (InputError, OSError):
        notes.add("underlay_missing", underlay["file"])
        return None
    placement = placement_of(underlay)
    return Backdrop(path, underlay.get("page", 1), placement.matrix) if placement else None


def read_traced(
    section: Entry, path: Path, given: Mapping[str, Any], admit: Callable[[str, Place], Path], only: str = ""
) -> Drawn:
    """With `only`, that level alone is measured."""
    entries = section.get("storeys", [])
    building = Building(key="", storeys=_stack(entries), axes=_axes(section), complete=bool(section.get("complete")))
    if "ground" in section or not any(storey.basement for storey in building.storeys):
        building.ground = in_metres(section.get("ground", 0))
        building.ground_doubt = 0.0 if "ground" in section and building.complete else math.inf
    draft = Draft([building], Notes(), [seam_of(entry) for entry in section.get("seams", ())])
    partial, backdrops = bool(only), {}
    for entry, storey in zip(entries, building.storeys, strict=True):
        if not partial or storey.key == only:
            _draw(entry, storey, draft)
        if not only and "underlay" in entry:
            backdrops[storey.key] = _backdrop(entry["underlay"], admit, draft.notes)
    if partial:
        draft.keep_only(only)
    if not building.complete:
        draft.notes.add("storeys_open")
    drawn = measure(path.name.partition(".")[0], draft, Options(given, (), path), partial)
    for storey_id, level in drawn.levels.items():
        if backdrop := backdrops.get(level):
            drawn.underlays[storey_id] = backdrop._replace(matrix=product(drawn.frames[building.id], backdrop.matrix))
    return drawn
