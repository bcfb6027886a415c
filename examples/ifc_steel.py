"""Adds reinforcing bars and grids to a generated IFC model. Sizes are in metres."""

import math

import numpy as np

COVER = 0.03


def bar(model, level, lines, diameter, name="Bar A500C", kind="IfcReinforcingBar"):
    """One element that holds a bar along each line of points, as a set of bars is exported."""
    new, solids = model.file.create_entity, []
    for line in lines:
        if model.file.schema == "IFC2X3":
            curve = new("IfcPolyline", [model.point(*point) for point in np.array(line, dtype=float).tolist()])
        else:
            points = np.round(np.array(line, dtype=float) * model.scale, 4).tolist()
            curve = new("IfcIndexedPolyCurve", new("IfcCartesianPointList3D", points))
        solids.append(new("IfcSweptDiskSolid", curve, diameter / 2 * model.scale))
    body = new("IfcShapeRepresentation", model.context, "Body", "AdvancedSweptSolid", solids)
    shape = new("IfcProductDefinitionShape", None, None, [body])
    element = model.root(kind, name, ObjectPlacement=model.place(level), Representation=shape)
    model.root("IfcRelContainedInSpatialStructure", RelatingStructure=level, RelatedElements=[element])
    return element


def cage(model, level, start, end, section, main, hoop, places, hook=0.08):
    """Four corner bars, and a hooked hoop at each of `places` from `start`. Returns the two elements."""
    start, end = np.array(start, dtype=float), np.array(end, dtype=float)
    along = (end - start) / np.linalg.norm(end - start)
    across = np.array([1.0, 0.0, 0.0]) if abs(along[2]) > 0.99 else np.cross((0.0, 0.0, 1.0), along)
    up = np.cross(along, across)

    def corners(inset):
        u, v = (size / 2 - inset for size in section)
        return [a * u * across + b * v * up for a, b in ((1, 1), (-1, 1), (-1, -1), (1, -1))]

    ring = corners(COVER + hoop / 2)
    tip = ring[0] - hook * (across + up) / math.sqrt(2)
    hoops = [[start + at * along + point for point in (tip, *ring, ring[0], tip)] for at in places]
    bars = [[start + corner, end + corner] for corner in corners(COVER + hoop + main / 2)]
    return bar(model, level, bars, main), bar(model, level, hoops, hoop, "Hoop A240")


def grid(model, level, xs, ys, reach=1.5):
    """Axes 1, 2, 3 across x, and А, Б, В across y."""
    new = model.file.create_entity

    def axis(label, *ends):
        return new("IfcGridAxis", label, new("IfcPolyline", [model.point(*end) for end in ends]), True)

    numbered = [axis(str(number), (x, ys[0] - reach), (x, ys[-1] + reach)) for number, x in enumerate(xs, 1)]
    lettered = [axis("АБВГДЕЖИКЛ"[number], (xs[0] - reach, y), (xs[-1] + reach, y)) for number, y in enumerate(ys)]
    element = model.root("IfcGrid", "Grid", ObjectPlacement=model.place(level), UAxes=numbered, VAxes=lettered)
    model.root("IfcRelContainedInSpatialStructure", RelatingStructure=level, RelatedElements=[element])
    return element
