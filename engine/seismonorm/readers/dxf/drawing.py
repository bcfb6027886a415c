"""Reads each plan of a DXF drawing as a storey, and hands them to the plan geometry."""

import copy
from collections import Counter
from dataclasses import replace

import numpy as np
import shapely
from ezdxf.document import Drawing

from seismonorm.errors import InputError, Place
from seismonorm.readers.dxf import grid, sheets
from seismonorm.readers.dxf.dimensions import hold_against
from seismonorm.readers.dxf.flatten import Flattener, Tally
from seismonorm.readers.dxf.layers import Layers, choose_layers, short
from seismonorm.readers.dxf.linework import AXES, MARKS, Linework, Mark, Work, on_layers
from seismonorm.readers.dxf.materials import draws_walls
from seismonorm.readers.dxf.plans import MOST_WALL_LINES, Plan, find_plans, no_walls, wall_lines
from seismonorm.readers.dxf.walls import read_storey
from seismonorm.readers.plan.analyse import to_document
from seismonorm.readers.plan.axes import Array
from seismonorm.readers.plan.files import progress
from seismonorm.readers.plan.ids import key_by_place
from seismonorm.readers.plan.model import Building, GridAxis, Storey
from seismonorm.readers.plan.neighbours import leave_out_neighbours
from seismonorm.readers.plan.notes import Notes
from seismonorm.readers.plan.options import Options
from seismonorm.storage.document import Document

OPTIONS = ("wall_layers", "opening_layers", "column_layers", "units", "scale", "window", "windows")
_FARTHEST = 1e11
_READ = ("wall", "opening", "column", "axis", "dimension")


def read_drawing(drawing: Drawing, options: Options, notes: Notes) -> Document:
    place, windows = Place(str(options.path)), sheets.given_windows(options)
    _switch_on(drawing, notes)
    options.keep("dxf", drawing)
    flattener = Flattener(drawing, place)
    names = flattener.layers()
    if not names:
        where = "; bind its external references" if flattener.xrefs else "; plans on layouts are not read"
        raise InputError(f"the model space has no line work{where}", place)
    layers = choose_layers(names, flattener.hidden, flattener.dashed, options)
    with np.errstate(all="ignore"):
        # Stray values that are no numbers, or lie beyond any site, would upset every measure.
        far, (work, tally) = np.full(2, _FARTHEST), flattener.flatten(layers)
        work = {name: part.within(-far, far) for name, part in work.items()}
        pen = sheets.widest_pen(drawing, on_layers(work, layers.walls), options)
        work = {name: part.inked(pen) for name, part in work.items()}
    plans, scale = find_plans(drawing, work, layers, windows, options, notes)
    layers = _with_materials(layers, plans, scale)
    building = _building(plans, on_layers(work, (AXES, MARKS)), layers, scale, options, notes)
    layers.tell(notes)
    if not _whole(flattener, scale, notes) or notes.has("damaged"):
        for storey in building.storeys:
            storey.complete = False
    _account(tally, layers, bool(building.axes), notes)
    if windows:
        notes.add("windows", *map(str, windows))
    notes.add("no_heights")
    return to_document(options.path.stem, [building], options, notes)


def _switch_on(drawing: Drawing, notes: Notes) -> None:
    """LibreDWG writes layers as off that are on. A draughtsman may leave few on, but not the current one off too."""
    off = [layer for layer in drawing.layers if layer.is_off()]
    current = str(drawing.header.get("$CLAYER", "0")).casefold()
    if len(off) > len(drawing.layers) / 2 and {current, "0"} <= {layer.dxf.name.casefold() for layer in off}:
        for layer in off:
            layer.on()
        notes.add("layers_off")


def _with_materials(layers: Layers, plans: list[Plan], scale: float) -> Layers:
    """Layers named only after a material join those of the walls, if walls are what they draw."""
    found = set()
    for name in layers.materials:
        lines = Linework.of(on_layers(plan.work, [name]) for plan in plans).moved(np.eye(2) * scale, np.zeros(2))
        if len(lines.segments) <= MOST_WALL_LINES and draws_walls(lines):
            found.add(name)
    return replace(layers, walls=layers.walls | found, materials=layers.materials - found)


def _building(
    plans: list[Plan], sheet: Linework, layers: Layers, scale: float, options: Options, notes: Notes
) -> Building:
    building, grow = Building(key="", storeys=[], complete=False), np.eye(2) * scale
    sheet = sheet.moved(grow, np.zeros(2))
    # Ids were first given by the layers that are named as walls, and must not move when others join them.
    named = replace(layers, walls=layers.walls & layers.named)
    first, numbers = wall_lines(plans[0].work, named) * scale, _numbers(plans)
    boxes = [shapely.box(*plan.title.window.low * scale, *plan.title.window.high * scale) for plan in plans]
    for index, plan in enumerate(progress(plans, "Measuring")):
        by_corner, agree = _alignment(first, wall_lines(plan.work, named) * scale)
        axes = grid.find_axes(sheet.segments, sheet.marks, boxes[index])
        by_axes = grid.shift_between(building.axes, axes)
        shift = by_corner if by_axes is None else by_axes
        metric: Work = {name: part.moved(grow, shift) for name, part in plan.work.items()}
        storey = read_storey(f"plan {index + 1}", metric, layers, notes)
        if not storey.walls and len(storey.members) < 3:
            raise no_walls(layers, Place(str(options.path)))
        leave_out_neighbours(storey, notes)
        own = Linework(marks=_dimensions(sheet, boxes, index)).moved(np.eye(2), shift)
        hold_against(storey, own.marks, scale, notes)
        storey.on_sheet = scale, float(shift[0]), float(shift[1])
        storey.basement, storey.aligned = plan.basement, agree or by_axes is not None
        if not storey.aligned:
            notes.add("not_aligned", storey)
        known = {axis.label for axis in building.axes}
        building.axes += [_moved(axis, shift) for axis in axes if axis.label not in known and storey.aligned]
        building.storeys += _repeated(storey, plan, numbers[index], by_corner - shift, notes)
    return building


def _dimensions(sheet: Linework, boxes: list[shapely.Polygon], index: int) -> list[Mark]:
    """Those that start at this plan. Details beside it have scales of their own."""
    found = []
    for mark in (mark for mark in sheet.marks if mark.kind == "dimension"):
        distances = shapely.distance(shapely.linestrings(mark.points), boxes)
        found += [mark] if distances.argmin() == index and distances[index] <= sheets.APART else []
    return found


def _moved(axis: GridAxis, shift: Array) -> GridAxis:
    (x0, y0), (x1, y1) = (np.array([axis.start, axis.end]) + shift).tolist()
    return GridAxis(axis.label, (x0, y0), (x1, y1))


def _numbers(plans: list[Plan]) -> list[list[int]]:
    """The storeys of each plan: by the titles if they all say so in order, and otherwise counted from the ground."""
    said = [[] if plan.basement else plan.title.numbers() for plan in plans]
    every = [number for numbers in said for number in numbers]
    if all(numbers or plan.basement for numbers, plan in zip(said, plans, strict=True)) and every == sorted(set(every)):
        return said
    counted, last = [], 0
    for numbers, plan in zip(said, plans, strict=True):
        counted.append([] if plan.basement else list(range(last + 1, last + 1 + max(1, len(numbers)))))
        last += len(counted[-1])
    return counted


def _repeated(storey: Storey, plan: Plan, numbers: list[int], shift: Array, notes: Notes) -> list[Storey]:
    storeys = [storey, *(copy.deepcopy(storey) for _ in numbers[1:])]
    for own, number in zip(storeys, numbers, strict=False):
        own.facts["number"] = str(number)
        if own is not storey:
            own.key, own.repeats = f"{storey.key} as {number}", storey.key
    for own in storeys:
        key_by_place(own, (shift[0], shift[1]))
    if len(storeys) > 1:
        notes.add("repeated", plan.title.title, count=len(storeys))
    return storeys


def _alignment(first: Array, other: Array) -> tuple[Array, bool]:
    """The shift that lays a plan over the first, by the corner of their boxes at which most wall ends then agree.

    Also whether enough agree to trust it.
    """
    boxes = [np.array([lines.min(axis=(0, 1)), lines.max(axis=(0, 1))]) for lines in (first, other)]
    shifts = [boxes[0][[x, y], [0, 1]] - boxes[1][[x, y], [0, 1]] for x in (0, 1) for y in (0, 1)]
    tree = shapely.STRtree(shapely.points(first.reshape(-1, 2)))
    met = [tree.query(shapely.points(other.reshape(-1, 2) + shift), "dwithin", 0.05) for shift in shifts]
    best = int(np.argmax([pairs.shape[1] for pairs in met]))
    same_box = bool(np.ptp(shifts, axis=0).max() < 0.3)
    return shifts[best], same_box or len(set(met[best][0].tolist())) >= len(other)


def _whole(flattener: Flattener, scale: float, notes: Notes) -> bool:
    """Whether all the walls that the drawing shows can have been read."""
    if flattener.xrefs:
        notes.add("xrefs", *flattener.xrefs)
    if flattener.unread:
        notes.add("unread", *flattener.unread)
    levels = [z * scale for z, count in flattener.levels.items() if count >= max(8, 0.2 * flattener.levels.total())]
    if stacked := bool(levels) and max(levels) - min(levels) >= 2.0:
        notes.add("stacked")
    return not (flattener.xrefs or flattener.unread or stacked)


def _account(tally: Tally, layers: Layers, has_axes: bool, notes: Notes) -> None:
    told: Counter[tuple[str, str]] = Counter()
    for (layer, fate), count in tally.items():
        unused = (fate == "wall" and layer not in layers.walls) or (fate == "axis" and not has_axes)
        told[short(layer), "not_structure" if unused else fate] += count
    for (layer, fate), count in sorted(told.items(), key=lambda item: (*_READ, item[0][1]).index(item[0][1])):
        (notes.read if fate in _READ else notes.passed)(layer, fate, count)
