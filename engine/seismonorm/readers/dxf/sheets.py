"""Finds the separate plans on a sheet, and the drawing's true unit."""

import math
import re
from typing import NamedTuple

import numpy as np
import shapely
from ezdxf.document import Drawing

from seismonorm.errors import InputError, Place
from seismonorm.readers.dxf.linework import Arc, Linework
from seismonorm.readers.plan.axes import Array
from seismonorm.readers.plan.joints import groups
from seismonorm.readers.plan.notes import Notes
from seismonorm.readers.plan.options import METRES, Options
from seismonorm.readers.plan.strips import lines_by_direction, slices

_HEADER_UNITS = {1: "in", 2: "ft", 4: "mm", 5: "cm", 6: "m"}
USUAL_THICKNESS = (0.07, 0.9)
USUAL_DOOR = (0.58, 1.25)
WIDEST_PEN = 0.051  # A polyline no wider is a bold line, and not a wall.
APART = 3.0  # Metres of blank paper that part two plans.


class Window(NamedTuple):
    low: Array
    high: Array

    def __str__(self) -> str:
        """Rounded outwards, to about a thousandth of its size."""
        step = 10.0 ** np.floor(np.log10(max(float((self.high - self.low).max()), 1e-6)) - 2)
        corners = [*np.floor(self.low / step - 1), *np.ceil(self.high / step + 1)]
        return ",".join(f"{corner * step + 0.0:.10g}" for corner in corners)


def given_windows(options: Options) -> list[Window]:
    name = "windows" if "windows" in options.given else "window"
    value = options.given.get(name) or []
    single = not isinstance(value, list | tuple) or (len(value) == 4 and all(len(_words(item)) == 1 for item in value))
    windows = []
    for item in [value] if single else value:
        if len(numbers := _words(item)) != 4:
            raise options.error(name, f"{item!r} is not two corners in drawing units, such as 0,0,15000,12000")
        corners = np.array([options.number(name, number) for number in numbers]).reshape(2, 2)
        windows.append(Window(corners.min(axis=0), corners.max(axis=0)))
    return windows


def _words(item: object) -> list[str]:
    return [str(part) for part in item] if isinstance(item, list | tuple) else re.findall(r"[^\s,;]+", str(item))


def usual_spacing(segments: Array) -> float | None:
    """The median distance from a line to its nearest parallel, by length: a wall's thickness in drawing units."""
    lengths = np.linalg.norm(segments[:, 1] - segments[:, 0], axis=1)
    tolerance = float(np.percentile(lengths, 90)) / 2000
    gaps, weights = [], []
    for _, _, lines in lines_by_direction(segments, tolerance):
        for (start, end), offsets in slices(lines):
            between = np.diff(offsets)
            nearest = np.minimum(np.append(between, np.inf), np.insert(between, 0, np.inf))
            gaps += nearest.tolist()
            weights += [end - start] * len(offsets)
    if not gaps:
        return None
    order = np.argsort(gaps)
    running = np.cumsum(np.array(weights)[order])
    return float(gaps[order[np.searchsorted(running, running[-1] / 2)]])


def widest_pen(drawing: Drawing, lines: Linework, options: Options) -> float:
    """In drawing units. The true unit is found from the walls, so this takes the likeliest one."""
    if not lines.strokes:
        return 0.0
    points = np.concatenate(
        [lines.segments.reshape(-1, 2), shapely.get_coordinates([item.area for item in lines.strokes])]
    )
    extent = float(np.ptp(points, axis=0).max()) if len(points) else 0.0
    unit = _given_scale(options) or METRES[_HEADER_UNITS.get(drawing.units, "mm")]
    return WIDEST_PEN / unit if 3.0 <= extent * unit <= 3000.0 else 0.0


def _given_scale(options: Options) -> float | None:
    given, paper = options.unit("units"), options.number("scale", str(options.given.get("scale", 1)).removeprefix("1:"))
    if paper <= 0:
        raise options.error("scale", "must be above zero, such as 50 for a plan at 1:50")
    return METRES[given or "mm"] * paper if given or "scale" in options.given else None


def find_scale(
    drawing: Drawing,
    spacing: float,
    swings: list[Arc],
    arcs: list[Arc],
    shown: float | None,
    options: Options,
    notes: Notes,
) -> float | None:
    """Metres in a drawing unit, or None when the drawing does not settle it.

    `swings` are on door layers, and `shown` is what the dimensions show for one unit.
    """
    stated = _HEADER_UNITS.get(drawing.units)
    if scale := _given_scale(options):
        if not 0.03 <= spacing * scale <= 2.0:
            name = "units" if options.unit("units") else "scale"
            raise options.error(name, f"with it, a usual wall would be {spacing * scale:.3g} m thick")
        return scale
    fits = [unit for unit, size in METRES.items() if _is_usual(spacing * size)]
    # A factor of ten or a hundred may only turn the header's unit into that of the dimensions.
    converts = not shown or any(
        math.isclose(shown * size, METRES[stated or "mm"], rel_tol=0.005) for size in METRES.values()
    )
    if (
        shown
        and (not converts or stated not in fits)
        and not math.isclose(shown, 1.0, rel_tol=0.005)
        and _is_usual(spacing * shown * METRES["mm"])
    ):
        notes.add("by_dimensions", factor=f"{shown:.4g}")
        return float(f"{shown:.4g}") * METRES["mm"]
    radii = [arc.radius for arc in swings or arcs if 1.2 < arc.sweep < 1.75]
    doors = {unit: sum(USUAL_DOOR[0] <= radius * METRES[unit] <= USUAL_DOOR[1] for radius in radii) for unit in fits}
    best = max(fits, key=lambda unit: doors[unit], default=None)
    by_doors = best if best and doors[best] >= max(2, len(radii) / 2) else None
    if stated in fits and swings and len(radii) >= 2 and max(radii) * METRES[stated] < USUAL_DOOR[0]:
        fits.remove(stated)  # Nobody could pass through any of its doors.
    if stated in fits and (by_doors is None or doors[stated] >= doors[by_doors] / 2):
        return METRES[stated]
    # Thickness alone cannot tell centimetres or inches from a plan drawn to a paper's scale.
    unit = by_doors or next((unit for unit in ("mm", "m") if unit in fits), None)
    if unit is None and "in" in fits and drawing.header.get("$LUNITS") in (3, 4):
        unit = "in"
    if unit is None:
        return None
    if stated:
        notes.add("wrong_units", stated=stated, units=unit)
    else:
        notes.add("units", units=unit)
    return METRES[unit]


def _is_usual(thickness: float) -> bool:
    return USUAL_THICKNESS[0] <= thickness <= USUAL_THICKNESS[1]


def clusters(segments: Array, links: Array, apart: float) -> list[tuple[Window, float]]:
    """Groups of wall lines, with the length of each. Door and window lines are `links`: they add no length."""
    every = np.concatenate([segments, links])
    lines = shapely.linestrings(every)
    pairs = shapely.STRtree(lines).query(lines, "dwithin", apart).T
    members = [group for group in groups(range(len(lines)), pairs.tolist()) if group[0] < len(segments)]
    # Walls in the middle of a large hall are far from the rest, and inside their box.
    boxes = [shapely.envelope(shapely.linestrings(every[group].reshape(-1, 2))) for group in members]
    found = []
    for nested in groups(members, shapely.STRtree(boxes).query(boxes, "intersects").T.tolist()):
        indexes = np.concatenate(nested)
        own, length = every[indexes], float(shapely.length(lines[indexes[indexes < len(segments)]]).sum())
        found.append((Window(own.min(axis=(0, 1)), own.max(axis=(0, 1))), length))
    return found


def in_reading_order(windows: list[Window]) -> list[Window]:
    """Row by row from the top, and from the left within a row."""
    pairs = [
        (one, other)
        for one, first in enumerate(windows)
        for other, second in enumerate(windows)
        if first.low[1] <= second.high[1] and second.low[1] <= first.high[1]
    ]
    rows = sorted(groups(windows, pairs), key=lambda row: -row[0].high[1])
    return [window for row in rows for window in sorted(row, key=lambda window: window.low[0])]


def alike(windows: list[Window]) -> bool:
    """Whether the plans could be the storeys of one building."""
    sizes = np.array([window.high - window.low for window in windows])
    return bool((sizes.min(axis=0) >= 0.85 * sizes.max(axis=0)).all())


def unsettled(windows: list[Window], spacings: list[float | None], has_unit: bool, place: Place) -> InputError:
    """Says what to pass for a sheet that cannot be read by itself."""
    parts = []
    if len(windows) > 1:
        parts.append(
            f"the sheet has {len(windows)} separate plans; choose one with --window (`windows`), or give one for "
            "each storey from the ground up"
        )
    if not has_unit:
        parts.append(
            "the unit of length is not clear; give --units (`units`: mm, cm, m, in or ft), or, for a plan drawn "
            "at a paper's scale, --scale (`scale`: 50 for 1:50)"
        )
    lines = [
        f"--window {window}" + (f" (walls about {spacing:.3g} units thick)" if spacing else "")
        for window, spacing in zip(windows, spacings, strict=True)
    ]
    return InputError(f"{'; '.join(parts)}. The plans: {' or '.join(lines[:20])}", place)
