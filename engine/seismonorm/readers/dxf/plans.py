"""Finds the plans of the storeys on a sheet, and the unit that they are drawn in."""

from typing import NamedTuple

import numpy as np
import shapely
from ezdxf.document import Drawing

from seismonorm.errors import InputError, Place
from seismonorm.readers.dxf import sheets, titles
from seismonorm.readers.dxf.dimensions import common_factor
from seismonorm.readers.dxf.layers import Layers, short
from seismonorm.readers.dxf.linework import MARKS, SWINGS, SYMBOLS, Linework, Work, on_layers
from seismonorm.readers.plan.axes import Array
from seismonorm.readers.plan.notes import Notes
from seismonorm.readers.plan.options import Options

MOST_WALL_LINES = 50_000
WIDEST_SPAN = 13.0  # Columns with no walls round them are one plan across this many metres.


class Plan(NamedTuple):
    work: Work
    title: titles.Titled
    basement: bool = False


def wall_lines(work: Work, layers: Layers) -> Array:
    """Of a frame with no walls, those of its columns."""
    return on_layers(work, layers.walls or layers.columns).segments


def no_walls(layers: Layers, place: Place) -> InputError:
    names = ", ".join(sorted(map(short, layers.walls or layers.columns)))
    return InputError(
        f"no walls were found on {names}: a wall needs two parallel faces, a hatch or a wide polyline; "
        "check --wall-layer, --units and --window",
        place,
    )


def _links(work: Work, layers: Layers) -> Array:
    """What belongs to a plan besides its straight wall lines: symbols, columns and curved walls."""
    arcs = [Linework.chain(arc.points) for arc in on_layers(work, layers.walls).arcs]
    return Linework.of([on_layers(work, {SYMBOLS, *layers.columns}), *arcs]).segments


def _box(segments: Array) -> sheets.Window:
    return sheets.Window(segments.min(axis=(0, 1)), segments.max(axis=(0, 1)))


def find_plans(
    drawing: Drawing, work: Work, layers: Layers, windows: list[sheets.Window], options: Options, notes: Notes
) -> tuple[list[Plan], float]:
    """From the lowest up; and metres in a unit."""
    place, marks = Place(str(options.path)), work.get(MARKS, Linework()).marks

    def clipped(window: sheets.Window, margin: float = 0.0) -> Work:
        return {name: part.within(window.low - margin, window.high + margin) for name, part in work.items()}

    plans = [clipped(window) for window in windows] or [work]
    for window, plan in zip(windows, plans, strict=False):
        if not len(wall_lines(plan, layers)):
            raise options.error("windows", f"no wall line lies wholly inside {window}")
    segments = np.concatenate([wall_lines(plan, layers) for plan in plans])
    if len(segments) > MOST_WALL_LINES:
        message = f"the wall layers hold {len(segments):,} lines; the limit is {MOST_WALL_LINES:,}. Give a --window"
        raise InputError(message, place)
    spacing = sheets.usual_spacing(segments) if len(segments) else None
    # Where the nearest parallel line is across a room, the walls are single lines.
    if spacing is None or 5 * spacing > np.ptp(segments, axis=(0, 1)).max():
        raise no_walls(layers, place)
    doors, others, own = (Linework.of(on_layers(plan, [name]) for plan in plans) for name in (SYMBOLS, SWINGS, MARKS))
    scale = sheets.find_scale(drawing, spacing, doors.arcs, others.arcs, common_factor(own.marks), options, notes)
    if windows and scale:
        named = _titles_in(windows, plans, work, layers, scale)
        return [Plan(plan, title) for plan, title in zip(plans, named, strict=True)], scale
    links = np.concatenate([_links(plan, layers) for plan in plans])
    apart = WIDEST_SPAN if not layers.walls else sheets.APART
    found = sheets.clusters(segments, links, apart / scale if scale else 4 * apart * spacing)
    if scale and len(found) >= 4 and _mostly_posts(found, scale):
        found = sheets.clusters(segments, links, WIDEST_SPAN / scale)
    least = 0.15 * max(length for _, length in found)
    large = sheets.in_reading_order([window for window, length in found if length >= least])
    ordered = titles.storey_order(titles.with_titles(marks, large, []), notes)
    # Plans of unlike size are one building's if each is titled with storeys of its own.
    numbers = [number for plan in ordered for number in plan.numbers()]
    titled = all(plan.numbers() or plan.basement for plan in ordered) and len(set(numbers)) == len(numbers)
    if scale is None or not (
        sheets.alike([plan.window for plan in ordered]) or (titled and titles.all_titled(ordered))
    ):
        spacings = [sheets.usual_spacing(wall_lines(clipped(window), layers)) for window in large]
        raise sheets.unsettled(large, spacings, scale is not None, place)
    if small := [str(window) for window, length in found if length < least]:
        notes.add("fragments", *small)
    if len(ordered) > 1:
        notes.add("plans", *(f"{plan.title} [{plan.window}]".strip() for plan in ordered))
    return [Plan(clipped(plan.window, 1.4 / scale), plan, plan.basement and len(large) > 1) for plan in ordered], scale


def _mostly_posts(found: list[tuple[sheets.Window, float]], scale: float) -> bool:
    """Whether most of the lines are in groups no larger than a column."""
    small = [length for window, length in found if (window.high - window.low).max() * scale < 1.5]
    return sum(small) > 0.5 * sum(length for _, length in found)


def _titles_in(
    windows: list[sheets.Window], plans: list[Work], work: Work, layers: Layers, scale: float
) -> list[titles.Titled]:
    """The title of the plan in each window. One that lies nearer to other walls is theirs."""
    every = wall_lines(work, layers)
    boxes = [_box(wall_lines(plan, layers)) for plan in plans]
    chosen = shapely.union_all([shapely.box(*window.low, *window.high) for window in windows])
    rest = every[~shapely.intersects(shapely.linestrings(every), chosen)]
    others = sheets.clusters(rest, rest[:0], sheets.APART / scale) if 0 < len(rest) <= MOST_WALL_LINES else []
    return titles.with_titles(work.get(MARKS, Linework()).marks, boxes, [window for window, _ in others])
