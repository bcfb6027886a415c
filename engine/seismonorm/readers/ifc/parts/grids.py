"""The axes of a model's grids."""

import numpy as np

from seismonorm.readers.ifc.context import Context
from seismonorm.readers.ifc.source import Entity, text
from seismonorm.readers.plan.model import GridAxis


def read_axes(grids: list[Entity], context: Context) -> list[GridAxis]:
    """Programs repeat a grid on each level, so an axis is given once. Curved axes are left out."""
    found: list[GridAxis] = []
    for grid in grids:
        context.passed(grid, "no_geometry")
        place = context.mesher.placement(grid)
        for axis in [*(grid.UAxes or ()), *(grid.VAxes or ()), *(grid.WAxes or ())] if place is not None else ():
            points = context.mesher.curve(axis.AxisCurve, context.units.metre) if axis.AxisCurve else None
            if points is None or place is None or not (label := text(axis, "AxisTag")):
                continue
            points = (points @ place[:3, :3].T + place[:3, 3])[:, :2]
            start, end = sorted(map(tuple, np.round(points[[0, -1]], 4).tolist()))
            length = float(np.hypot(*np.subtract(end, start)))
            if length < 0.01 or np.hypot(*np.diff(points, axis=0).T).sum() > length + 0.002:
                context.notes.add("curved_axes", label)
                continue
            line = GridAxis(label, start, end)
            if not any(known.label == label and _in_line(known, line) for known in found):
                found.append(line)
            context.read(grid, "axis")
    return found


def _in_line(one: GridAxis, other: GridAxis) -> bool:
    (x, y), (dx, dy) = one.start, np.subtract(one.end, one.start)
    return all(abs((u - x) * dy - (v - y) * dx) < 0.01 * np.hypot(dx, dy) for u, v in (other.start, other.end))
