"""Builds one storey from the line work of one plan, in metres."""

import itertools
import math

import numpy as np
import shapely
from shapely import Polygon

from seismonorm.readers.dxf import symbols
from seismonorm.readers.dxf.layers import Layers, is_bearing, is_partition
from seismonorm.readers.dxf.linework import SWINGS, SYMBOLS, Arc, Linework
from seismonorm.readers.plan.axes import Array
from seismonorm.readers.plan.band import TOUCH, Band, heading
from seismonorm.readers.plan.envelope import on_envelope
from seismonorm.readers.plan.gaps import find_gaps
from seismonorm.readers.plan.joints import Joints, extent
from seismonorm.readers.plan.model import Member, Opening, Storey, Wall
from seismonorm.readers.plan.notes import Notes
from seismonorm.readers.plan.piers import strip_size
from seismonorm.readers.plan.strips import THICKEST, THINNEST, find_strips, join_strips, same_faces

LARGEST_COLUMN = 1.3


def read_storey(key: str, work: dict[str, Linework], layers: Layers, notes: Notes) -> Storey:
    storey = Storey(key=key)
    lines = Linework.of(part for name, part in work.items() if name in layers.walls)
    shown = work.get(SYMBOLS, Linework())
    lines.segments = lines.segments[~symbols.treads(lines.segments)]
    if not len(lines.segments):
        return storey
    hatch = shapely.union_all(lines.fills)
    closed = shapely.union_all([hatch, *_thin_faces(lines.segments)])
    strips = find_strips(lines.segments, hatch, closed)
    glass = symbols.glazing(lines.segments, strips)
    if glass.any():
        shown = Linework.of([shown, Linework(lines.segments[glass])])
        strips = find_strips(lines.segments[~glass], hatch, closed)
    curved, loose_arcs = _curved_walls(lines.arcs)
    walls = [Wall(key="", band=band) for band in join_strips(strips)]
    joints = Joints(walls)
    stubs = {wall for wall in walls if not joints.touching[wall] and _is_stub(wall.band)}
    # A stub that stands alone is a column; one in line with a wall is a pier.
    posts = [wall for wall in walls if wall in stubs and not _in_a_wall(wall, walls, stubs)]
    storey.walls = [wall for wall in walls if wall not in posts] + curved
    columns = Linework.of(part for name, part in work.items() if name in layers.columns)
    faces = [*(wall.shape() for wall in posts), *_faces(columns.segments)]
    storey.members = [column for shape in shapely.get_parts(shapely.union_all(faces)) if (column := _column(shape))]

    doors = symbols.swings([*shown.arcs, *loose_arcs, *work.get(SWINGS, Linework()).arcs])
    storey.symbols = symbols.marks(np.concatenate([shown.segments, doors]))
    find_gaps(storey, notes, open_ended=True)
    storey.walls = _through_openings(storey.walls)
    symbols.cut_by_symbols(storey.walls, shown)
    for wall in storey.walls:
        if wall.straight and not hatch.is_empty and not wall.openings:
            wall.openings = [Opening(key="", span=span) for span in symbols.unhatched(wall.band, hatch)]
    symbols.mark_doubts(storey.walls, lines.segments)
    _mark_by_layer(storey.walls, work, layers)
    _check(storey, lines.segments[~glass], notes)
    _check_doors(storey, shown.arcs, notes)
    return storey


def _faces(segments: Array) -> list[Polygon]:
    if not len(segments):
        return []
    noded = shapely.union_all(shapely.linestrings(np.round(segments, 3)))
    return list(shapely.get_parts(shapely.polygonize([noded])))


def _thin_faces(segments: Array) -> list[Polygon]:
    """Closed outlines that are too thin to be rooms. A closet is as thin as a thick wall, but lies inside walls."""
    faces = [face for face in _faces(segments) if strip_size(face)[1] <= THICKEST]
    tree = shapely.STRtree(faces)
    thin = []
    for face in faces:
        others = [faces[index] for index in tree.query(face, "touches")]
        shared = sum(
            face.boundary.intersection(other.boundary).length
            for other in others
            if strip_size(other)[1] < 0.8 * strip_size(face)[1]
        )
        if strip_size(face)[1] <= 0.4 or shared < 0.6 * face.length:
            thin.append(face.buffer(0.001, join_style="mitre"))
    return thin


def _is_stub(band: Band) -> bool:
    return band.length <= min(3 * band.thickness, LARGEST_COLUMN)


def _in_a_wall(stub: Wall, walls: list[Wall], stubs: set[Wall]) -> bool:
    others = [wall for wall in walls if wall is not stub and same_faces(stub.band, wall.band)]
    near = any(min(map(abs, stub.band.span_of(other.band))) < 6.0 for other in others)
    return near and not stubs.issuperset(others)


def _column(shape: Polygon) -> Member | None:
    if shape.area < 0.005:
        return None
    box = shapely.get_coordinates(shapely.oriented_envelope(shape)).tolist()
    width, depth = sorted([math.dist(box[0], box[1]), math.dist(box[1], box[2])])
    if depth > 2 * LARGEST_COLUMN:
        return None
    return Member(kind="column", key="", outline=shape, sizes={"width": width, "depth": depth}, ties=True)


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


def _mark_by_layer(walls: list[Wall], work: dict[str, Linework], layers: Layers) -> None:
    """A wall takes its role from the layer that draws most of it."""
    names = sorted(name for name in work if name in layers.walls and len(work[name].segments))
    if not any(is_partition(name) or is_bearing(name) for name in names):
        return
    drawn = {name: shapely.multilinestrings(shapely.linestrings(work[name].segments)) for name in names}
    for wall in walls:
        near = wall.shape().buffer(0.01, join_style="mitre")
        layer = names[int(np.argmax([drawn[name].intersection(near).length for name in names]))]
        wall.light, wall.said_bearing = is_partition(layer), True if is_bearing(layer) else None


def _check(storey: Storey, segments: Array, notes: Notes) -> None:
    shapes = [*(wall.shape() for wall in storey.walls), *(member.outline for member in storey.members)]
    lines = shapely.linestrings(segments)
    covered = shapely.union_all(shapes).buffer(0.03, join_style="mitre")
    share = float(shapely.length(shapely.difference(lines, covered)).sum() / shapely.length(lines).sum())
    if share > 0.1:
        storey.complete = False
        notes.add("unpaired", storey, share=round(share * 100))
    if not storey.symbols:
        storey.openings_known = False
        notes.add("no_symbols", storey)
    elif _has_blank_facades(storey.walls):
        storey.openings_known = False
        notes.add("blank_facades", storey)


def _has_blank_facades(walls: list[Wall]) -> bool:
    hull = shapely.geometrycollections([wall.shape() for wall in walls] or [Polygon()]).convex_hull
    facades = [wall for wall in walls if on_envelope(wall, hull, 0.3)]
    around = sum(wall.length for wall in facades) > 0.5 * hull.length
    return bool(around) and not any(wall.openings or wall.doubts for wall in facades)


def _check_doors(storey: Storey, arcs: list[Arc], notes: Notes) -> None:
    hinges = shapely.points(symbols.swings(arcs)[::2, 0])
    openings = shapely.STRtree([wall.shape_of(opening) for wall in storey.walls for opening in wall.openings])
    if lost := len(hinges) - len(set(openings.query(hinges, "dwithin", 0.12)[0].tolist())):
        storey.openings_known = False
        notes.add("loose_doors", storey, count=lost)
