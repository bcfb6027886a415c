"""The lines of a drawing at one level, whether or not its reader made anything of them."""

import itertools
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

import numpy as np

from seismonorm.readers.plan.axes import Array
from seismonorm.readers.traced.found import Found
from seismonorm.readers.traced.underlays import Box

MOST_LINES = 200_000
MARGIN = 4.0  # Metres around what was read.
CUT = 1.5  # Above the floor, where piers are cut too.
_NOT_LINES = {"TEXT", "MTEXT", "ATTRIB", "ATTDEF", "POINT", "IMAGE", "WIPEOUT", "VIEWPORT"}
_NOT_SHOWN = (
    "IfcFeatureElementSubtraction",
    "IfcReinforcingElement",
    "IfcFurnishingElement",
    "IfcDistributionElement",
    "IfcElementComponent",
)


def _dxf_chains(drawing: Any, tolerance: float) -> Iterator[Array]:
    from ezdxf import disassemble, path

    from seismonorm.readers.dxf.source import DAMAGE

    hidden = {layer.dxf.name.casefold() for layer in drawing.layers if layer.is_off() or layer.is_frozen()}
    for top in drawing.modelspace():
        with suppress(*DAMAGE):
            for entity in disassemble.recursive_decompose([top]):
                kind = entity.dxftype()
                if kind in _NOT_LINES or entity.dxf.get("layer", "0").casefold() in hidden:
                    continue
                with suppress(*DAMAGE):
                    for part in path.make_path(entity).sub_paths():
                        yield np.array([(point.x, point.y) for point in part.flattening(tolerance)]).reshape(-1, 2)


def _dxf_lines(found: Found, level: str) -> Array:
    scale, x, y = found.levels[level].on_sheet
    if "lines" not in found.kept:
        chains = itertools.islice(_dxf_chains(found.kept["dxf"], 0.01 / scale), 5 * MOST_LINES)
        found.kept["lines"] = np.concatenate([np.empty((0, 4)), *(np.hstack([c[:-1], c[1:]]) for c in chains)])
    lines: Array = found.kept["lines"] * scale + (x, y, x, y)
    return lines


def _ifc_lines(found: Found, level: str) -> Array:
    from seismonorm.readers.ifc.meshes import cut_edges

    if "meshes" not in found.kept:
        context = found.kept["ifc"]
        shown = [item for item in context.model.by_type("IfcElement") if not any(map(item.is_a, _NOT_SHOWN))]
        # Openings are not cut out of their walls, so their own outlines show them.
        shown += context.model.by_type("IfcOpeningElement")
        meshes = (context.mesher.triangles(item) for item in shown if item.Representation)
        found.kept["meshes"] = np.concatenate([np.empty((0, 3, 3)), *(mesh for mesh in meshes if mesh is not None)])
    return cut_edges(found.kept["meshes"], found.floors[level] + CUT + 1e-4).reshape(-1, 4)


def source_lines(found: Found, level: str, box: Box) -> Array:
    """Rows of x0, y0, x1, y1 in the plan's metres, in and around a box. Of too many, the longest."""
    lines = _dxf_lines(found, level) if "dxf" in found.kept else _ifc_lines(found, level)
    low, high = np.minimum(lines[:, :2], lines[:, 2:]), np.maximum(lines[:, :2], lines[:, 2:])
    lines = lines[((high >= np.array(box[:2]) - MARGIN) & (low <= np.array(box[2:]) + MARGIN)).all(axis=1)]
    lengths = np.hypot(*(lines[:, 2:] - lines[:, :2]).T)
    longest: Array = lines[np.argsort(-lengths)[: min(MOST_LINES, int((lengths > 0.002).sum()))]]
    return longest
