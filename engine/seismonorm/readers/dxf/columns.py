"""Columns: closed outlines on the layers of columns or of concrete, and stubs of wall that stand alone."""

import math

import numpy as np
import shapely
from shapely import Polygon

from seismonorm.readers.dxf.linework import Linework
from seismonorm.readers.materials import Material
from seismonorm.readers.plan.axes import Array
from seismonorm.readers.plan.model import Member
from seismonorm.readers.plan.strips import find_strips

LARGEST_COLUMN = 1.3


def faces(segments: Array) -> list[Polygon]:
    if not len(segments):
        return []
    noded = shapely.union_all(shapely.linestrings(np.round(segments, 3)))
    return list(shapely.get_parts(shapely.polygonize([noded])))


def outlines(lines: Linework) -> list[Polygon]:
    """A round column may be drawn as two arcs."""
    return faces(Linework.of([lines, *(Linework.chain(arc.points) for arc in lines.arcs)]).segments)


def _sides(shape: Polygon) -> tuple[float, float]:
    box = shapely.get_coordinates(shapely.oriented_envelope(shape)).tolist()
    first, second = math.dist(box[0], box[1]), math.dist(box[1], box[2])
    return min(first, second), max(first, second)


def make_columns(shapes: list[tuple[Polygon, Material]]) -> list[Member]:
    """Shapes that overlap are one column, as its outline and its hatch are."""
    tree, found = shapely.STRtree([shape for shape, _ in shapes]), []
    for shape in shapely.get_parts(shapely.union_all(tree.geometries)):
        if shape.area < 0.002 or (sides := _sides(shape))[1] > 2 * LARGEST_COLUMN or sides[0] < 0.07:
            continue
        column = Member(kind="column", key="", outline=shape, ties=True)
        if 4 * math.pi * shape.area > 0.97 * shape.length**2:
            sides = (2 * float(shapely.minimum_bounding_radius(shape)),) * 2
            column.facts["circular"] = True
        column.sizes = {"width": sides[0], "depth": sides[1]}
        materials = {shapes[index][1].material for index in tree.query(shape, "intersects")} - {None}
        if len(materials) == 1:
            column.facts["material"] = materials.pop()
        found.append(column)
    return found


def concrete_posts(concrete: Linework, others: Array) -> list[Polygon]:
    """The columns on a layer that also has concrete walls. A core that lies flush in masonry is part of its wall."""
    closed = shapely.get_parts(shapely.union_all(outlines(concrete)))
    squat = [shape for shape in closed if (sides := _sides(shape))[1] <= min(4 * sides[0], LARGEST_COLUMN)]
    strips = find_strips(others, Polygon(), Polygon()) if squat and len(others) else []
    tree, lines = (
        shapely.STRtree([band.polygon() for band in strips]),
        shapely.STRtree(shapely.linestrings(concrete.segments)),
    )

    def is_core(shape: Polygon) -> bool:
        return any(strips[index].thickness >= _sides(shape)[0] - 0.02 for index in tree.query(shape, "dwithin", 0.02))

    def in_concrete_wall(shape: Polygon) -> bool:
        """A short pier between two openings has wall in line on both sides."""
        near = shape.buffer(0.01)
        return len(lines.query(near, "intersects")) > len(lines.query(near, "covers"))

    posts = [shape for shape in squat if not in_concrete_wall(shape)]
    # Where most stand free or proud of the walls it is a frame, and those within a wall belong to it too.
    return posts if sum(map(is_core, posts)) <= 0.8 * len(posts) else []
