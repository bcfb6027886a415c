"""What the names of layers say of the walls that are drawn on them."""

import itertools
from dataclasses import replace

import shapely
from shapely import Polygon

from seismonorm.readers.dxf.layers import Layers, is_bearing, is_partition, short
from seismonorm.readers.dxf.linework import Linework, Work, on_layers
from seismonorm.readers.materials import Material
from seismonorm.readers.plan.band import Span, merge, overlap
from seismonorm.readers.plan.model import Storey, Wall
from seismonorm.readers.plan.notes import Notes
from seismonorm.readers.plan.strips import find_strips

SHORTEST_CONCRETE = 0.7  # A shorter stretch of concrete in a wall is a core.
_LIGHT_UNITS = {"cellular_concrete_block"}


def draws_walls(lines: Linework) -> bool:
    """Whether a layer named only after a material has walls or columns, and not slabs or a hatch's loose lines."""
    if not len(lines.segments):
        return False
    fills = shapely.union_all(lines.fills)
    closed = shapely.union_all([fills, *shapely.get_parts(shapely.polygonize(shapely.linestrings(lines.segments)))])
    strips = [
        band.polygon(None, band.thickness)
        for band in find_strips(lines.segments, fills, closed)
        if band.thickness >= 0.075
    ]
    drawn = shapely.multilinestrings(shapely.linestrings(lines.segments))
    return bool(drawn.intersection(shapely.union_all(strips)).length >= 0.75 * drawn.length)


def concrete_layers(layers: Layers) -> list[str]:
    return [name for name in sorted(layers.walls) if layers.material(name).material == "reinforced_concrete"]


def mark_walls(storey: Storey, work: Work, layers: Layers, notes: Notes) -> None:
    """A wall takes its role and its material from the layers that draw most of it."""
    names = sorted(name for name in work if name in layers.walls and len(work[name].segments))
    if not any(is_partition(name) or is_bearing(name) or layers.material(name) != Material() for name in names):
        return
    concrete = concrete_layers(layers)
    if concrete and any(layers.material(name).material == "masonry" for name in names):
        lines = _tree(on_layers(work, concrete))
        storey.walls = [part for wall in storey.walls for part in _parted(wall, lines)]
    framed = sum(column.facts.get("material") == "reinforced_concrete" for column in storey.columns()) >= 4
    trees, cast = {name: _tree(work[name]) for name in names}, []
    for wall in storey.walls:
        near = wall.shape().buffer(0.01, join_style="mitre")
        drawn = {name: _length_in(tree, near) for name, tree in trees.items()}
        layer = max(names, key=lambda name: drawn[name])
        # A hatch on the layer of a material may lie over an outline on the layer of walls.
        said = [name for name in names if drawn[name] >= 0.6 * drawn[layer] and layers.material(name) != Material()]
        source = said[0] if len(said) == 1 else layer
        material = layers.material(source)
        wall.light = is_partition(layer) or material.carries_nothing
        wall.said_bearing = True if is_bearing(layer) else None
        wall.concrete = material.material == "reinforced_concrete"
        if material.masonry_unit:
            wall.facts["masonry_unit"] = material.masonry_unit
        if material.partition_construction and wall.light:
            wall.facts["partition_construction"] = material.partition_construction
        if material.material == "reinforced_concrete" and not wall.light:
            wall.said_bearing = True
            cast.append(wall)
            # In a frame it is a diaphragm, and no system of its own.
            if material.making and not framed:
                wall.facts["structure"] = "monolithic_wall" if material.making == "cast" else "large_panel"
        if material != Material():
            notes.add("layer_materials", short(source))
    if framed or sum(wall.length for wall in cast) >= 0.2 * sum(wall.length for wall in storey.walls):
        for wall in storey.walls:
            wall.infill = wall.facts.get("masonry_unit") in _LIGHT_UNITS and not wall.said_bearing


def _tree(lines: Linework) -> shapely.STRtree:
    return shapely.STRtree(shapely.linestrings(lines.segments))


def _length_in(tree: shapely.STRtree, region: Polygon) -> float:
    return float(shapely.length(shapely.intersection(tree.geometries[tree.query(region)], region)).sum())


def _parted(wall: Wall, concrete: shapely.STRtree) -> list[Wall]:
    """Concrete and masonry of one thickness and in one line were read as one wall."""
    band = wall.band
    if not wall.straight:
        return [wall]
    sides: list[list[Span]] = [[], []]
    for line in concrete.geometries[concrete.query(band.polygon(None, 0.01), "intersects")]:
        (start, first), (end, second) = (band.local(point) for point in line.coords)
        if abs(first - second) < 0.01 and abs(abs(first) - band.thickness / 2) < 0.01:
            sides[first > 0].append((max(0.0, min(start, end)), min(band.length, max(start, end))))
    holes = [opening.span for opening in wall.openings]
    drawn = merge([*sides[0], *sides[1]], band.thickness + 0.3)
    spans = merge([*drawn, *(hole for hole in holes if sum(overlap(hole, span) > -0.02 for span in drawn) == 2)], 0.02)
    ends = [end for span in spans if span[1] - span[0] >= SHORTEST_CONCRETE for end in span]
    ends = [
        end
        for end in ends
        if 0.45 < end < band.length - 0.45 and not any(low + 0.02 < end < high - 0.02 for low, high in holes)
    ]
    if not ends:
        return [wall]
    parts = []
    for start, end in itertools.pairwise([0.0, *ends, band.length]):
        own = [item for item in wall.openings if start <= sum(item.span) / 2 < end]
        for opening in own:
            wall.openings.remove(opening)
            opening.span = (opening.span[0] - start, opening.span[1] - start)
        doubts = [(low - start, high - start) for low, high in wall.doubts if overlap((low, high), (start, end)) > 0]
        parts.append(
            replace(
                wall,
                band=band.part((start, end)),
                outline=None,
                openings=own,
                doubts=doubts,
                facts={},
                sizes={},
                piers=[],
                members=[],
            )
        )
    return parts
