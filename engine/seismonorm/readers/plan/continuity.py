"""Bearing walls and columns that have nothing under them in the storey below."""

import itertools

import shapely

from seismonorm.readers.plan.blocks import Block
from seismonorm.readers.plan.layout import Facts, Footprints
from seismonorm.readers.plan.model import Storey, Wall
from seismonorm.readers.plan.notes import Notes
from seismonorm.readers.plan.twins import shape_of

OFFSET = 0.1  # Walls grow thinner upwards, and not always about their axis.
SHORTEST = 1.5


def check_continuity(block: Block, plans: Footprints, notes: Notes) -> Facts:
    facts: Facts = {}
    for below, above in itertools.pairwise(block.storeys):
        plan = plans[below]
        if plan is None or not above.aligned or not below.aligned:
            continue
        walls = [wall for wall in below.walls if wall.structural or not wall.in_storey]
        under = shapely.STRtree([*map(shape_of, walls), *(column.outline for column in below.columns())])
        # Beside a part basement, walls stand on their own footings.
        over = [wall for wall in above.plan_walls() if not below.basement or plan.buffer(OFFSET).covers(wall.shape())]
        # An infill stands on the frame, and that a frame's facade bears is only a guess.
        guessed = len(above.columns()) >= 4
        bearing = [
            wall
            for wall in over
            if wall.bearing and not wall.unsure and wall.length >= SHORTEST
            if wall.said_bearing or wall.concrete or not guessed
        ]
        hanging = [wall for wall in bearing if _carried(wall, under) < 0.5]
        columns = [
            column
            for column in above.columns()
            if plan.intersects(column.outline) and not under.query(column.outline, "dwithin", OFFSET / 2).size
        ]
        if hanging:
            notes.add("hanging_walls", *hanging)
            if below is block.above_ground()[0]:
                facts["hanging_wall_support"] = _support(hanging, below)
            # A low wall is an upstand, and where walls may be missing it may yet have one under it.
            if guessed and below.complete and any(wall.concrete and not wall.low for wall in hanging):
                facts["bracing_continuous"] = False
        if columns:
            notes.add("hanging_columns", *columns)
    return facts


def _carried(wall: Wall, under: shapely.STRtree) -> float:
    shape = wall.shape()
    near = under.geometries[under.query(shape, "dwithin", OFFSET)]
    if not wall.straight:
        return float(shapely.union_all(near).buffer(OFFSET).intersection(shape).area / shape.area)
    reach = wall.band.thickness / 2 + OFFSET
    across = [
        [wall.band.at(wall.band.length * (step + 0.5) / 20, side) for side in (-reach, reach)] for step in range(20)
    ]
    return len(set(under.query(shapely.linestrings(across), "intersects")[0].tolist())) / 20


def _support(hanging: list[Wall], below: Storey) -> str:
    """The worst of what carries them. A slab, a steel beam or what the drawing does not show is `other`."""
    if all(_on_concrete_frame(wall, below) for wall in hanging):
        return "concrete_frames"
    for wall in hanging:
        posts = [post for post in below.columns() if wall.shape().distance(post.outline) <= OFFSET]
        if posts and all(post.facts.get("material") == "masonry" for post in posts):
            return "piers"
    return "other"


def _on_concrete_frame(wall: Wall, below: Storey) -> bool:
    concrete = [member for member in below.members if member.facts.get("material") == "reinforced_concrete"]
    beams = shapely.STRtree([member.outline for member in concrete if member.kind == "beam"])
    columns = [member.outline for member in concrete if member.kind == "column"]
    return bool(columns) and _carried(wall, beams) >= 0.8 and shapely.dwithin(columns, wall.shape(), 0.5).any()
