"""Builds one storey from the line work of one plan, in metres."""

import itertools
import math

import numpy as np
import shapely
from shapely import Polygon

from seismonorm.readers.dxf import symbols
from seismonorm.readers.dxf.checks import check_storey, leave_out_sheet_frame
from seismonorm.readers.dxf.columns import LARGEST_COLUMN, concrete_posts, faces, make_columns, outlines
from seismonorm.readers.dxf.dimensions import exploded
from seismonorm.readers.dxf.layers import Layers
from seismonorm.readers.dxf.linework import SWINGS, SYMBOLS, Arc, Linework, Work, on_layers
from seismonorm.readers.dxf.materials import concrete_layers, mark_walls
from seismonorm.readers.materials import Material
from seismonorm.readers.plan.axes import Array
from seismonorm.readers.plan.band import TOUCH, Band, heading
from seismonorm.readers.plan.gaps import find_gaps
from seismonorm.readers.plan.joints import Joints, extent
from seismonorm.readers.plan.model import Opening, Storey, Wall
from seismonorm.readers.plan.notes import Notes
from seismonorm.readers.plan.piers import strip_size
from seismonorm.readers.plan.strips import THICKEST, THINNEST, find_strips, join_strips, same_faces
from seismonorm.readers.plan.twins import THINNEST_TWIN


def read_storey(key: str, work: Work, layers: Layers, notes: Notes) -> Storey:
    storey = Storey(key=key)
    lines, shown = on_layers(work, layers.walls), work.get(SYMBOLS, Linework())
    columns = [
        (shape, layers.material(name)) for name in sorted(layers.columns) for shape in outlines(on_layers(work, [name]))
    ]
    if concrete := concrete_layers(layers):
        cast = concrete_posts(on_layers(work, concrete), on_layers(work, layers.walls - set(concrete)).segments)
        columns += [(shape, layers.material(concrete[0])) for shape in cast]
        lines = Linework.of([on_layers(work, layers.walls - set(concrete)), _without(on_layers(work, concrete), cast)])
    if (dimensions := exploded(lines)).any():
        notes.add("exploded", storey)
    lines.segments = lines.segments[~(dimensions | symbols.treads(lines.segments))]
    if not len(lines.segments):
        storey.members = make_columns(columns)
        return storey
    curved, loose_arcs = _curved_walls(lines.arcs)
    doors = symbols.swings([*shown.arcs, *loose_arcs, *work.get(SWINGS, Linework()).arcs])
    hatch = shapely.union_all(lines.fills)
    closed = shapely.union_all([hatch, *_thin_faces(lines.segments)])
    strips = find_strips(lines.segments, hatch, closed)
    glass = symbols.glazing(lines.segments, strips, doors)
    if glass.any():
        shown = Linework.of([shown, Linework(lines.segments[glass])])
        strips = find_strips(lines.segments[~glass], hatch, closed)
    walls = [Wall(key="", band=band) for band in join_strips(strips)]
    joints = Joints(walls)
    stubs = {wall for wall in walls if not joints.touching[wall] and _is_stub(wall.band)}
    # A stub that stands alone is a column; one in line with a wall is a pier.
    posts = [wall for wall in walls if wall in stubs and not _in_a_wall(wall, walls, stubs)]
    storey.walls = [wall for wall in walls if wall not in posts] + curved
    storey.members = make_columns([*columns, *((wall.shape(), Material()) for wall in posts)])
    storey.symbols = symbols.marks(np.concatenate([shown.segments, doors]))
    find_gaps(storey, notes, open_ended=True)
    storey.walls = _through_openings(storey.walls)
    symbols.cut_by_symbols(storey.walls, shown)
    for wall in storey.walls:
        if wall.straight and not hatch.is_empty and not wall.openings:
            wall.openings = [Opening(key="", span=span) for span in symbols.unhatched(wall.band, hatch)]
    symbols.mark_doubts(storey.walls, lines.segments)
    mark_walls(storey, work, layers, notes)
    leave_out_sheet_frame(storey, notes)
    check_storey(storey, lines.segments[~glass], shown, notes)
    return storey


def _without(lines: Linework, shapes: list[Polygon]) -> Linework:
    if not shapes:
        return lines
    covered = shapely.union_all(shapes).buffer(0.003, join_style="mitre")
    kept = (
        lines.clipped(shapely.box(*lines.segments.min(axis=(0, 1)) - 1, *lines.segments.max(axis=(0, 1)) + 1) - covered)
        if len(lines.segments)
        else lines
    )
    return Linework(
        kept.segments, [arc for arc in lines.arcs if not covered.covers(shapely.linestrings(arc.points))], kept.fills
    )


def _thin_faces(segments: Array) -> list[Polygon]:
    """Closed outlines that are too thin to be rooms. A closet is as thin as a thick wall, but lies inside walls."""
    found = [face for face in faces(segments) if strip_size(face)[1] <= THICKEST]
    tree = shapely.STRtree(found)
    thin = []
    for face in found:
        others = [found[index] for index in tree.query(face, "touches")]
        shared = sum(
            face.boundary.intersection(other.boundary).length
            for other in others
            if strip_size(other)[1] < 0.8 * strip_size(face)[1]
        )
        if (strip_size(face)[1] <= 0.4 or shared < 0.6 * face.length) and not _is_slot(face, others):
            thin.append(face.buffer(0.001, join_style="mitre"))
    return thin


def _is_slot(face: Polygon, others: list[Polygon]) -> bool:
    """The gap between twin walls becomes a closed outline once its ends are covered."""
    length, width = strip_size(face)
    walls = [other for other in others if strip_size(other)[1] > max(width, THINNEST_TWIN)]
    straight = length >= 2.0 and face.area > 0.9 * face.convex_hull.area
    return straight and sum(face.boundary.intersection(wall.boundary).length for wall in walls) > 1.9 * length


def _is_stub(band: Band) -> bool:
    return band.length <= min(3 * band.thickness, LARGEST_COLUMN)


def _in_a_wall(stub: Wall, walls: list[Wall], stubs: set[Wall]) -> bool:
    others = [wall for wall in walls if wall is not stub and same_faces(stub.band, wall.band)]
    near = any(min(map(abs, stub.band.span_of(other.band))) < 6.0 for other in others)
    return near and not stubs.issuperset(others)


def _curved_walls(arcs: list[Arc]) -> tuple[list[Wall], list[Arc]]:
    """Walls between arcs that share a centre, and the arcs that are left over."""
    walls, used = [], set()
    order = sorted(range(len(arcs)), key=lambda index: arcs[index].radius)
    for one, other in itertools.combinations(order, 2):
        inner, outer = arcs[one], arcs[other]
        if one in used or other in used or math.dist(inner.centre, outer.centre) > TOUCH:
            continue
        thickness = outer.radius - inner.radius
        if not THINNEST <= thickness <= THICKEST or math.dist(inner.points[8], outer.points[8]) > thickness + 0.5:
            continue
        same_way = math.dist(inner.points[0], outer.points[0]) <= math.dist(inner.points[0], outer.points[-1])
        outline = shapely.polygons([*inner.points, *(outer.points[::-1] if same_way else outer.points)]).buffer(0)
        chord = outer.points[-1] - outer.points[0]
        if outline.area > 0.01 and (length := float(np.linalg.norm(chord))) > TOUCH:
            used |= {one, other}
            (x, y), (ux, uy) = outer.points[0].tolist(), heading(*chord.tolist())
            band = Band(x, y, ux, uy, length, thickness)
            middle = (inner.radius * inner.sweep + outer.radius * outer.sweep) / 2
            walls.append(Wall(key="", band=band, outline=outline, curve_length=middle))
    return walls, [arc for index, arc in enumerate(arcs) if index not in used]


def _through_openings(walls: list[Wall]) -> list[Wall]:
    """A plan breaks a wall at each opening; this makes it one wall again."""
    whole = [wall for wall in walls if not wall.straight]
    for run in Joints(walls).runs(lambda one, other: same_faces(one.band, other.band)):
        axis = run[0].band
        spans = [axis.span_of(wall.band, extent(wall)) for wall in run]
        band = axis.part((min(span[0] for span in spans), max(span[1] for span in spans)))
        joined = Wall(key="", band=band)
        for wall in run:
            for opening in wall.openings:
                opening.span = band.span_of(wall.band, opening.span)
                joined.openings.append(opening)
        whole.append(joined)
    return whole
