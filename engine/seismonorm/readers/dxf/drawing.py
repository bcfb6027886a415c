"""Reads each plan of a DXF drawing as a storey, and hands them to the plan geometry."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from ezdxf.document import Drawing

from seismonorm.document import Document
from seismonorm.errors import InputError, Place
from seismonorm.readers.dxf import sheets
from seismonorm.readers.dxf.layers import Layers, choose_layers, short
from seismonorm.readers.dxf.linework import SWINGS, SYMBOLS, Flattener, Linework
from seismonorm.readers.dxf.source import open_drawing
from seismonorm.readers.dxf.titles import storey_order
from seismonorm.readers.dxf.walls import read_storey
from seismonorm.readers.plan.analyse import to_document
from seismonorm.readers.plan.axes import Array
from seismonorm.readers.plan.files import progress
from seismonorm.readers.plan.model import Building, Element, Storey
from seismonorm.readers.plan.notes import Notes
from seismonorm.readers.plan.options import Options

OPTIONS = ("wall_layers", "opening_layers", "column_layers", "units", "scale", "window", "windows")
MOST_WALL_LINES = 50_000
_FARTHEST = 1e11
Work = dict[str, Linework]


def read_drawing(path: Path, given: Mapping[str, Any]) -> Document:
    options, notes, place = Options(given, OPTIONS, path), Notes(), Place(str(path))
    windows = sheets.given_windows(options)
    drawing = open_drawing(path)
    flattener = Flattener(drawing, place)
    names = flattener.layers()
    if not names:
        where = "; bind its external references" if flattener.xrefs else "; plans on layouts are not read"
        raise InputError(f"the model space has no line work{where}", place)
    if flattener.xrefs:
        notes.add("xrefs", *flattener.xrefs)
    layers = choose_layers(names, flattener.hidden(), options, notes)
    with np.errstate(all="ignore"):
        # Stray values that are no numbers, or lie beyond any site, would upset every measure.
        far = np.full(2, _FARTHEST)
        work = {name: part.within(-far, far) for name, part in flattener.flatten(layers).items()}
    plans, scale = _plans(drawing, work, layers, windows, options, notes)
    storeys: list[Storey] = []
    first = _wall_lines(plans[0][0], layers)
    for number, (plan, basement) in enumerate(progress(plans, "Measuring"), 1):
        shift = _alignment(first, _wall_lines(plan, layers), 0.05 / scale) * scale
        metric = {name: part.moved(np.eye(2) * scale, shift) for name, part in plan.items()}
        storey = read_storey(f"plan {number}", metric, layers, notes)
        if not storey.walls:
            raise _no_walls(layers, place)
        storey.basement, storey.complete = basement, storey.complete and not flattener.xrefs
        _give_keys(storey)
        storeys.append(storey)
    notes.add("no_heights")
    return to_document(path.stem, [Building(key="", storeys=storeys, complete=False)], options, notes)


def _wall_lines(work: Work, layers: Layers) -> Array:
    return Linework.of(part for name, part in work.items() if name in layers.walls).segments


def _links(work: Work, layers: Layers) -> Array:
    """What belongs to a plan besides its straight wall lines: symbols, columns and curved walls."""
    arcs = [arc.points for name in layers.walls & work.keys() for arc in work[name].arcs]
    lines = [work[name].segments for name in sorted({SYMBOLS, *layers.columns} & work.keys())]
    return np.concatenate([np.empty((0, 2, 2)), *lines, *(np.stack([arc[:-1], arc[1:]], axis=1) for arc in arcs)])


def _no_walls(layers: Layers, place: Place) -> InputError:
    names = ", ".join(sorted(map(short, layers.walls)))
    return InputError(
        f"no walls were found on {names}: a wall needs two parallel faces, a hatch or a wide polyline; "
        "check --wall-layer, --units and --window",
        place,
    )


def _plans(
    drawing: Drawing, work: Work, layers: Layers, windows: list[sheets.Window], options: Options, notes: Notes
) -> tuple[list[tuple[Work, bool]], float]:
    """Each storey's line work from the lowest up, with whether it is a basement; and metres in a unit."""
    place = Place(str(options.path))

    def clipped(window: sheets.Window, margin: float = 0.0) -> Work:
        return {name: part.within(window.low - margin, window.high + margin) for name, part in work.items()}

    plans = [clipped(window) for window in windows] or [work]
    for window, plan in zip(windows, plans, strict=False):
        if not len(_wall_lines(plan, layers)):
            raise options.error("windows", f"no wall line lies wholly inside {window}")
    segments = np.concatenate([_wall_lines(plan, layers) for plan in plans])
    if len(segments) > MOST_WALL_LINES:
        message = f"the wall layers hold {len(segments):,} lines; the limit is {MOST_WALL_LINES:,}. Give a --window"
        raise InputError(message, place)
    spacing = sheets.usual_spacing(segments) if len(segments) else None
    # Where the nearest parallel line is across a room, the walls are single lines.
    if spacing is None or 5 * spacing > np.ptp(segments, axis=(0, 1)).max():
        raise _no_walls(layers, place)
    doors, others = ([arc for plan in plans for arc in plan.get(name, Linework()).arcs] for name in (SYMBOLS, SWINGS))
    scale = sheets.find_scale(drawing, spacing, doors, others, options, notes)
    if windows and scale:
        return [(plan, False) for plan in plans], scale
    links = np.concatenate([_links(plan, layers) for plan in plans])
    found = sheets.clusters(segments, links, sheets.APART / scale if scale else 12 * spacing)
    least = 0.15 * max(length for _, length in found)
    large = sheets.in_reading_order([window for window, length in found if length >= least])
    ordered = storey_order(drawing, large, notes)
    if scale is None or not sheets.alike([window for window, _, _ in ordered]):
        spacings = [sheets.usual_spacing(_wall_lines(clipped(window), layers)) for window in large]
        raise sheets.unsettled(large, spacings, scale is not None, place)
    if small := [str(window) for window, length in found if length < least]:
        notes.add("fragments", *small)
    if len(ordered) > 1:
        notes.add("plans", *(f"{title} [{window}]".strip() for window, title, _ in ordered))
    return [(clipped(window, 1.4 / scale), basement) for window, _, basement in ordered], scale


def _alignment(first: Array, other: Array, tolerance: float) -> Array:
    """The shift that lays a plan over the first: by the corner of their boxes at which most wall ends then agree."""
    boxes = [np.array([lines.min(axis=(0, 1)), lines.max(axis=(0, 1))]) for lines in (first, other)]
    shifts = [boxes[0][[x, y], [0, 1]] - boxes[1][[x, y], [0, 1]] for x in (0, 1) for y in (0, 1)]
    tree = shapely.STRtree(shapely.points(first.reshape(-1, 2)))
    agree = [
        tree.query(shapely.points(other.reshape(-1, 2) + shift), "dwithin", tolerance).shape[1] for shift in shifts
    ]
    best: Array = shifts[int(np.argmax(agree))]
    return best


def _give_keys(storey: Storey) -> None:
    """Lines have no lasting identity, so an element is known by its plan and its place in it, to 0.1 m."""

    def key(element: Element, shape: shapely.Polygon) -> None:
        centre = shape.centroid
        # The odd offset keeps round coordinates off the rounding boundary.
        element.key = f"{storey.key}@{round(centre.x * 10 + 0.013)},{round(centre.y * 10 + 0.013)}"

    for wall in storey.walls:
        key(wall, wall.shape())
        for opening in wall.openings:
            key(opening, wall.shape_of(opening))
    for member in storey.members:
        key(member, member.outline)
