"""Builds small plans: DXF drawings in millimetres, and storeys of the plan model in metres."""

import itertools
import math
from pathlib import Path

import ezdxf
import shapely

from seismonorm.readers.dxf import read_dxf
from seismonorm.readers.plan.analyse import to_document
from seismonorm.readers.plan.band import Band, heading
from seismonorm.readers.plan.ids import key_by_place
from seismonorm.readers.plan.model import Building, Member, Storey, Wall
from seismonorm.readers.plan.notes import Notes
from seismonorm.readers.plan.options import Options

RING = shapely.box(0, 0, 10000, 6000) - shapely.box(510, 510, 9490, 5490)
GAPS = shapely.box(1200, -1, 2700, 511) | shapely.box(3080, -1, 4580, 511)
# The middle pier is narrower than the wall is thick.
PIERS = [(380, False), (1200, True), (5420, True)]


def draw(space, shape, layer="A-WALL", how="lines"):
    for part in shapely.get_parts(shape):
        rings = [list(ring.coords) for ring in shapely.get_rings(part)]
        hatch = space.add_hatch(dxfattribs={"layer": layer}) if how == "hatch" else None
        for ring in rings:
            if hatch:
                hatch.paths.add_polyline_path(ring[:-1])
            elif how == "polylines":
                space.add_lwpolyline(ring[:-1], close=True, dxfattribs={"layer": layer})
            else:
                for index in range(len(ring) - 1):
                    space.add_line(ring[index], ring[index + 1], dxfattribs={"layer": layer})


def plan(shape=RING - GAPS, units=4, version="R2010", **how):
    drawing = ezdxf.new(version, units=units)
    draw(drawing.modelspace(), shape, **how)
    return drawing


def reader(folder):
    def run(drawing, **options):
        drawing.saveas(folder / "plan.dxf")
        return read_dxf(folder / "plan.dxf", options)

    return run


def wall(start, end, thickness=0.4, **more):
    start, end = (start, end) if heading(end[0] - start[0], end[1] - start[1]) == _way(start, end) else (end, start)
    return Wall(key="", band=Band(*start, *_way(start, end), math.dist(start, end), thickness), **more)


def _way(start, end):
    length = math.hypot(end[0] - start[0], end[1] - start[1])
    return (end[0] - start[0]) / length, (end[1] - start[1]) / length


def round_about(outline, **more):
    """Walls of 400 mm whose outer faces are the outline."""
    corners = outline.buffer(-0.2, join_style="mitre").simplify(0.001).exterior.coords
    walls = [wall(*pair, **more) for pair in itertools.pairwise(corners)]
    for item in walls:
        item.band = item.band.part((-0.2, item.length + 0.2))
    return walls


def member(kind, *bounds, **more):
    return Member(kind=kind, key="", outline=shapely.box(*bounds), ties=True, **more)


def columns(xs, ys, **more):
    return [member("column", x - 0.2, y - 0.2, x + 0.2, y + 0.2, **more) for x in xs for y in ys]


def measured(*contents, basements=0):
    """A building of 3 m storeys, each given as a list of walls and members."""
    storeys = []
    for index, items in enumerate(contents):
        storey = Storey(key=str(index), elevation=3.0 * (index - basements), height=3.0, basement=index < basements)
        for item in items:
            (storey.walls if isinstance(item, Wall) else storey.members).append(item)
        key_by_place(storey)
        storeys.append(storey)
    return to_document("plan", [Building(key="", storeys=storeys, ground=0.0)], Options({}, (), Path("plan")), Notes())
