"""Facts of a compartment that its plans show when taken together."""

import itertools
import math
from typing import Any

import shapely
from shapely import Polygon, affinity

from seismonorm.readers.plan import inner_walls
from seismonorm.readers.plan.blocks import Block
from seismonorm.readers.plan.frames import column_spacing
from seismonorm.readers.plan.lengths import between
from seismonorm.readers.plan.model import Storey
from seismonorm.readers.plan.shape import footprint, may_have_yard, plan_shape
from seismonorm.readers.plan.size import Size

Facts = dict[str, Any]
Footprints = dict[Storey, Polygon | None]
LEDGE = 1.5  # A storey that stands back less than this makes no step in height.
LEVEL = 0.5  # Tops this close differ by a slab or a beam.


def footprints(block: Block, size: Size) -> Footprints:
    return {storey: footprint(storey, size.long_angle) for storey in block.storeys}


def layout_facts(block: Block, size: Size, plans: Footprints, all_storeys: bool) -> Facts:
    """Only what the drawing settles. The rest is left out, or given as a range."""
    above = {storey: plans[storey] for storey in block.above_ground()}
    known = {storey: plan for storey, plan in above.items() if plan is not None}
    facts = _columns(above, size)
    if not known or not block.whole:
        return facts
    whole = max(shapely.get_parts(shapely.union_all(list(known.values()))), key=lambda part: part.area)
    # A closed stair head over storeys that could not be closed says nothing of the building.
    if whole.convex_hull.area < 0.7 * shapely.multipoints(size.points).convex_hull.area:
        return facts
    shape, projection = plan_shape(whole, size.long_angle)
    if shape == "complex" or not all(may_have_yard(storey, plan) for storey, plan in known.items()):
        facts |= {"plan_shape": shape} if shape else {}
        facts |= {"plan_projection": between(*projection)} if projection else {}
    facts |= _inner_walls(above, size, whole)
    if all_storeys:
        facts |= _height_step(above) | _basement(block, plans, size.long_angle)
    return facts


def _columns(plans: Footprints, size: Size) -> Facts:
    found = []
    for storey, plan in plans.items():
        columns = [column.outline for column in storey.columns()]
        # The posts of a porch are no grid.
        if (
            len(columns) >= 4
            and shapely.geometrycollections(columns).convex_hull.area >= 0.3 * size.length * size.width
        ):
            floored = storey.closed or any(member.kind in ("beam", "slab") for member in storey.members)
            found.append(column_spacing(storey, size.long_angle, plan if floored else None))
    if not (spacings := [spacing for spacing in found if spacing]):
        return {}
    return {"column_spacing": between(max(least for least, _ in spacings), max(most for _, most in spacings))}


def _inner_walls(plans: Footprints, size: Size, whole: Polygon) -> Facts:
    # A small storey on top is a stair head or a penthouse.
    main = {storey: plan for storey, plan in plans.items() if plan is None or plan.area >= 0.3 * whole.area}
    if not main or not all(storey.closed and storey.complete and plan for storey, plan in main.items()):
        return {}
    lines = [inner_walls.wall_lines(storey, plan, size.long_angle) for storey, plan in main.items()]
    facts: Facts = {}
    if size.length - size.width >= 0.05:
        facts = {f"inner_{way}_walls": inner_walls.count(lines, way) for way in ("longitudinal", "transverse")}
    if any(lines) and all(line.through for storey in lines for line in storey):
        facts |= {"inner_walls_straight": True, "inner_walls_run_through": True}
    outer = [wall for storey in main for wall in storey.plan_walls() if wall.exterior and not wall.auxiliary]
    roles = {wall.bearing for wall in outer}
    # In a frame, that a facade bears is only a guess.
    if roles == {False} or (roles == {True} and (not size.framed or all(wall.said_bearing for wall in outer))):
        facts["outer_walls_bearing"] = roles.pop()
    return facts


def _height_step(plans: Footprints) -> Facts:
    storeys = list(plans)
    if any(storey.elevation is None or storey.height is None for storey in storeys):
        return {}
    tops = [(storey.elevation or 0.0) + (storey.height or 0.0) for storey in storeys]
    least = most = 0.0
    roofs: list[tuple[Polygon, float, float]] = []
    lows: list[float] = []
    covered = Polygon()
    seen = True  # Whether the storey above has a known plan.
    for storey, top in reversed(list(zip(storeys, tops, strict=True))):
        if (plan := plans[storey]) is None:
            lows.append(_lowest_top(storey, None, top))
        elif not (bare := _opened(plan.difference(covered))).is_empty:
            lows.append(_lowest_top(storey, bare.difference(covered.buffer(0.3)), top))
            beside = [(low, high) for roof, low, high in roofs if roof.dwithin(bare, 0.3)]
            # A roof lies on its walls, so tops a little under the storey's own say nothing.
            least = max([least, *((low if high - low > LEVEL else high) - top for low, high in beside if seen)])
            most = max([most, top - lows[-1], *(high - lows[-1] for _, high in beside)])
            roofs.append((bare, lows[-1], top))
        covered, seen = covered if plan is None else covered.union(plan), plan is not None
    if None in plans.values():
        most = tops[-1] - min(lows)
    return {"height_step": between(least, most if most - least > LEVEL else least)}


def _opened(shape: Polygon) -> Polygon:
    return shape.buffer(-LEDGE / 2, join_style="mitre").buffer(LEDGE / 2, join_style="mitre")


def _lowest_top(storey: Storey, region: Polygon | None, top: float) -> float:
    """One storey may hold a tall hall and a low annex, which only the tops of its walls and columns show."""
    tall = [wall for wall in storey.plan_walls() if wall.exterior and wall.cut and wall.structural and wall.length >= 2]
    items = [*((wall.shape(), wall.heights) for wall in tall), *((c.outline, c.heights) for c in storey.columns())]
    tops = [heights[1] for shape, heights in items if heights and (region is None or region.intersects(shape))]
    return min([top, *tops])


def _basement(block: Block, plans: Footprints, angle: float) -> Facts:
    below = [storey for storey in block.storeys if storey.basement]
    if not below:
        return {"basement_extent": "none"}
    facts: Facts = {"underground_storey_count": str(len(below))}
    pair = next((pair for pair in itertools.pairwise(block.storeys) if pair[0].basement and not pair[1].basement), None)
    if pair is None or (under := plans[pair[0]]) is None or (over := plans[pair[1]]) is None:
        return facts
    if (share := under.buffer(0.3, join_style="mitre").intersection(over).area / over.area) >= 0.97:
        facts["basement_extent"] = "full"
    elif share <= 0.9:
        facts["basement_extent"] = "partial"
        level = affinity.rotate(under, -math.degrees(angle), over.centroid)
        mirrors = [affinity.scale(level, x, -x, origin=over.centroid) for x in (1, -1)]
        alike = min(mirror.intersection(level).area for mirror in mirrors) / level.area
        facts |= {"basement_symmetric": alike >= 0.95} if not 0.8 < alike < 0.95 else {}
    return facts
