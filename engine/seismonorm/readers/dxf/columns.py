"""Columns: closed outlines on the layers of columns or of concrete, and stubs of wall that stand alone."""

import math

import numpy as np
import shapely
from shapely import Polygon

from seismonorm.readers.dxf.linework import Linework
from seismonorm.readers.materials import Material
from seismonorm.readers.plan.axes import Array
from seismonorm.readers.plan.band import Band
from seismonorm.readers.plan.model import Member
from seismonorm.readers.plan.piers import strip_size
from seismonorm.readers.plan.strips import edges_of, find_strips

LARGEST_COLUMN = 1.3


def faces(segments: Array, digits: int = 3) -> list[Polygon]:
    if not len(segments):
        return []
    noded = shapely.union_all(shapely.linestrings(np.round(segments, digits)))
    return list(shapely.get_parts(shapely.polygonize([noded])))


def outlines(lines: Linework) -> list[Polygon]:
    """Rounding to the millimetre closes careless corners, but would make a turned column of 400 mm one of 399."""
    # A round column may be drawn as two arcs.
    segments = Linework.of([lines, *(Linework.chain(arc.points) for arc in lines.arcs)]).segments
    exact, rounded = faces(segments, 5), faces(segments)
    return exact if shapely.area(exact).sum() >= 0.995 * shapely.area(rounded).sum() else rounded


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
    """The columns on a layer that may have concrete walls too. `others` are the lines of the other walls."""
    thin = [face for face in outlines(concrete) if strip_size(face)[1] <= LARGEST_COLUMN]
    # Faces are found to the millimetre, which leaves slivers between them.
    solid = shapely.union_all(shapely.buffer(thin, 0.002, join_style="mitre")).buffer(-0.002, join_style="mitre")
    parts = [part for part in shapely.get_parts(solid) if not part.is_empty]
    walls = [part for part in parts if not _is_squat(part)]
    lines = [
        band for part in walls for band in find_strips(edges_of(part), part, part) if band.length > 2 * band.thickness
    ]
    posts = [part for part in parts if _is_squat(part) and not any(_is_pier(part, band) for band in lines)]
    posts += [post for part in walls for post in _thickenings(part)]
    strips = find_strips(others, Polygon(), Polygon()) if posts and len(others) else []
    tree = shapely.STRtree([band.polygon() for band in strips])

    def is_core(shape: Polygon) -> bool:
        return any(strips[index].thickness >= _sides(shape)[0] - 0.02 for index in tree.query(shape, "dwithin", 0.02))

    # Posts that all lie flush in masonry are cores, and part of their walls. In a frame, some stand free or proud.
    return posts if sum(map(is_core, posts)) <= 0.8 * len(posts) else []


def _is_squat(shape: Polygon) -> bool:
    width, depth = _sides(shape)
    return bool(depth <= min(4 * width, LARGEST_COLUMN) + 0.005 and shape.area > 0.7 * width * depth)


def _is_pier(shape: Polygon, wall: Band) -> bool:
    """Whether it lies in the line of a wall, and is as thick."""
    aside = [wall.local(point)[1] for point in shapely.get_coordinates(shape).tolist()]
    return max(abs(min(aside) + wall.thickness / 2), abs(max(aside) - wall.thickness / 2)) < 0.02


def _thickenings(wall: Polygon) -> list[Polygon]:
    """Columns that are cast in one with a wall."""
    reach = strip_size(wall)[1] / 2 + 0.03
    thick = shapely.get_parts(wall.buffer(-reach, join_style="mitre").buffer(reach, join_style="mitre"))
    return [part for part in thick if not part.is_empty and _is_squat(part) and _sides(part)[1] <= 2 * _sides(part)[0]]
