"""What a topic shows of the model: the objects to select, a camera that looks down on them, and a plan."""

import math
import re
from collections.abc import Iterator
from typing import NamedTuple

from seismonorm.facts.base import Element
from seismonorm.reports.axes.shapes import middle, outline_of, span
from seismonorm.reports.plans.levels import Level, marked
from seismonorm.reports.wording.numbered import NumberedRemark
from seismonorm.reports.wording.places import Places

Vector = tuple[float, float, float]
_GLOBAL_ID = re.compile(r"[0-3][0-9A-Za-z_$]{21}")
_MOST_VIEWS = 4
# In metres: the height of a plan's cut above the floor, and the camera's above that.
_CUT, _ABOVE = 1.5, 100
# What stands at the top of a storey is seen only from above it.
_CUT_THROUGH = ("wall", "pier", "opening", "column", "bay")


class Camera(NamedTuple):
    """Orthogonal, straight down, in the model's own coordinates."""

    at: Vector
    up: Vector
    # The height of the view, in metres.
    size: float
    # Everything above this point is cut away.
    cut: Vector | None


class View(NamedTuple):
    camera: Camera | None = None
    snapshot: bytes = b""


def global_id(element: Element) -> str:
    found: str = element.values.get("global_id", "")
    return found if _GLOBAL_ID.fullmatch(found) else ""


def selected(element: Element) -> list[str]:
    """A pier or a bay is no object of the model, so the nearest above it stands in.

    Viewers hide openings, so an opening brings its wall along.
    """
    found = [own for above in element.lineage() if (own := global_id(above))]
    return found[: 2 if element.kind.name == "opening" and global_id(element) else 1]


def _camera(level: Level, shapes: list[Element], places: Places) -> Camera | None:
    storey = level.storeys[0]
    if not (origin := places.facts.origins.get(storey.ancestor("building").id)):
        return None
    points = [*level.points, *(point for shape in shapes for point in outline_of(shape))]
    (u, v), sizes = middle(points), [high - low for low, high in (span(points, d) for d in ((1, 0), (0, 1)))]
    cos, sin = math.cos(math.radians(origin.turn)), math.sin(math.radians(origin.turn))
    x, y = origin.at[0] + u * cos - v * sin, origin.at[1] + u * sin + v * cos
    floor = origin.at[2] + (storey.number("elevation") or 0)
    is_plan = all(shape.kind.name in _CUT_THROUGH for shape in shapes)
    height = _CUT if is_plan else (storey.number("height") or 2 * _CUT) + 0.1
    is_cut = bool(shapes) and storey.number("elevation") is not None and all("storey" in s.kind.lineage for s in shapes)
    return Camera((x, y, floor + _ABOVE), (-sin, cos, 0), 1.2 * max(sizes), (x, y, floor + height) if is_cut else None)


def views(remark: NumberedRemark, levels: list[Level], places: Places, full: bool) -> Iterator[View]:
    """One for each level that the remark is on, the fullest first. A remark on a whole building shows its lowest."""
    from seismonorm.reports.plans.picture import Picture

    marks = marked((remark.number, element) for element in remark.elements)
    around = {above for element in remark.elements for above in element.lineage() if above.parent}
    chosen = [level for level in levels if any(storey in marks for storey in level.storeys)]
    chosen.sort(key=lambda level: -sum(len(marks.get(storey, ())) for storey in level.storeys))
    chosen = chosen or [level for level in levels if level.storeys[0].ancestor("building") in around][:1] or levels[:1]
    for level in chosen[: None if full else _MOST_VIEWS]:
        own = {shape: n for storey in level.storeys for shape, n in marks.get(storey, {}).items() if shape}
        # The format asks for snapshots of at most 1500 pixels.
        yield View(_camera(level, list(own), places), Picture(level, own, places).png(reduce=3))
