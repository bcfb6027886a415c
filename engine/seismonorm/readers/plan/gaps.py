"""Openings that show only as a gap between the end of one wall and the next wall."""

from dataclasses import replace

import shapely

from seismonorm.readers.plan.band import TOUCH, Band, Span, merge, overlap
from seismonorm.readers.plan.joints import CROSSES, Joints, extent
from seismonorm.readers.plan.model import Opening, Storey, Wall
from seismonorm.readers.plan.notes import Notes

NARROWEST = 0.3
WIDEST_BARE = 2.5  # A wider gap with nothing in it is a room's open side...
WIDEST_BARE_OUTSIDE = 6.0  # ...unless it is in the facade; wider still, it must have a free jamb on each side.
WIDEST = 12.0
WIDEST_SEAM = 0.58  # The narrowest door is wider.
LONGEST_RETURN = 1.0
LONGEST_LEAF = 1.3  # A longer symbol is glazing, not an open door.


def find_gaps(storey: Storey, notes: Notes, *, open_ended: bool = False) -> None:
    """Adds each such opening to the wall that it follows. With `open_ended`, glazing need not reach another wall."""
    walls = storey.plan_walls()
    joints = Joints(walls)
    # A wall below or above the cutting plane is a sill or a lintel, and vouches for a gap as a door does.
    symbols = shapely.STRtree([*storey.symbols, *(wall.shape() for wall in walls if not wall.cut)])
    columns = shapely.STRtree([member.outline for member in storey.members if member.kind == "column"])
    taken: list[tuple[Band, Span]] = []
    ends = [(wall, at, sign) for wall in joints.walls for at, sign in zip(extent(wall), (-1, 1), strict=True)]
    work = [(wall, at, sign, joints.crossing_at(wall, at)) for wall, at, sign in ends]
    work.sort(key=lambda end: -end[0].band.thickness)
    for wall, at, sign, crossing in work:
        band = wall.band
        start = sign * max([sign * at, *(sign * edge for _, span in crossing for edge in span)])
        ahead = _far_jamb(joints, wall, start, sign, {other for other, _ in crossing}, symbols)
        other, end = ahead or (None, start + sign * WIDEST)
        for column in _met(columns, band, _ordered(start, end), -0.01):
            other, end = None, sign * min(sign * end, max(sign * start, sign * column[sign < 0]))
        span = _ordered(start, end)
        if span[1] - span[0] < NARROWEST:
            continue
        if span[1] - span[0] < WIDEST_SEAM and other and _is_seam(joints, wall, crossing, other, end):
            continue
        drawn = _met(symbols, band, (span[0] + 0.03, span[1] - 0.03), 0.05)
        bounded = ahead is not None or span[1] - span[0] < WIDEST - TOUCH
        shown = bounded and sum(high - low for low, high in drawn) >= 0.6 * (span[1] - span[0])
        if not shown and bounded and drawn and open_ended:
            # A cranked or bowed window leaves the wall's line, but runs unbroken from jamb to jamb.
            shown = any(high - low >= span[1] - span[0] - 0.05 for low, high in _met(symbols, band, span, 0.5))
        if not shown and not (other and _bare_opening(joints, wall, other, span, crossing, end)):
            glass = merge(drawn, 0.1)[0 if sign > 0 else -1] if drawn else (start, start)
            if not open_ended or abs(glass[sign < 0] - start) > 0.1 or glass[1] - glass[0] < LONGEST_LEAF:
                continue
            span, shown = _ordered(start, glass[sign > 0]), True
        if any(band.in_line(known) and overlap(span, band.span_of(known, place)) > TOUCH for known, place in taken):
            continue
        taken.append((band, span))
        opening = Opening(key=f"{wall.key}{'<>'[sign > 0]}", span=span)
        wall.openings.append(opening)
        if not shown:
            notes.add("gap_openings", opening)
        elif open_ended and other and (posts := _posts(joints, band, span[sign > 0], sign)):
            work.append((wall, span[sign > 0], sign, posts))


def _is_seam(joints: Joints, wall: Wall, crossing: list[tuple[Wall, Span]], other: Wall, end: float) -> bool:
    """Whether a long, thick wall runs off from each side of a narrow gap, the same way."""
    far = [other, *(found for found, _ in joints.crossing_at(other, other.band.local(wall.band.at(end))[0]))]
    return any(
        min(one.band.thickness, twin.band.thickness) >= 0.135
        and one.band.sine(twin.band) <= CROSSES
        and overlap(extent(one), one.band.span_of(twin.band, extent(twin))) >= 2.0
        for one, _ in crossing
        for twin in far
    )


def _posts(joints: Joints, band: Band, at: float, sign: int) -> list[tuple[Wall, Span]]:
    """A squat pier at a jamb that was read as lying across the wall, which may go on beyond it."""
    near = joints.near(band, _ordered(at, at + sign * 0.3))
    if any(wall.length > LONGEST_RETURN or band.sine(wall.band) <= CROSSES for wall in near):
        return []
    return [(wall, band.crossing(wall.band)) for wall in near]


def _far_jamb(
    joints: Joints, wall: Wall, start: float, sign: int, passed: set[Wall], symbols: shapely.STRtree
) -> tuple[Wall, float] | None:
    """A wall that only butts against the glazing does not divide the opening."""
    band = wall.band
    first = ahead = _next_wall(joints, wall, start, sign, passed)
    while ahead and band.sine(ahead[0].band) > CROSSES:
        other, near = ahead
        beyond = sign * max(sign * edge for edge in band.crossing(other.band)) + sign * 0.1
        butts = overlap(other.band.crossing(band), extent(other)) < 0.25 * band.thickness
        span = _ordered(near - sign * 0.1, beyond)
        if not butts or sum(high - low for low, high in _met(symbols, band, span, 0.05)) < span[1] - span[0] - TOUCH:
            break
        passed = passed | {other}
        ahead = _next_wall(joints, wall, start, sign, passed)
    return ahead or first


def _next_wall(joints: Joints, wall: Wall, start: float, sign: int, passed: set[Wall]) -> tuple[Wall, float] | None:
    band, best = wall.band, None
    for other in joints.near(band, (start, start + sign * WIDEST)):
        if other is wall or other in passed:
            continue
        if band.sine(other.band) > CROSSES:
            low, high = band.crossing(other.band)
        else:
            low, high = band.span_of(other.band, extent(other))
        near, far = (low, high) if sign > 0 else (high, low)
        if sign * (far - start) <= TOUCH:
            continue
        # Where two are equally near, the one in line is what the gap leads to.
        rank = sign * (near - start) - (2 * TOUCH if band.in_line(other.band) else 0)
        if best is None or rank < best[0]:
            best = (rank, other, near if sign * (near - start) > 0 else start)
    return best[1:] if best else None


def _ordered(one: float, other: float) -> Span:
    return min(one, other), max(one, other)


def _met(shapes: shapely.STRtree, band: Band, span: Span, margin: float) -> list[Span]:
    """The stretches of a band that the shapes lie on."""
    if not len(shapes):
        return []
    region, covered = replace(band, thickness=max(0.001, band.thickness + 2 * margin)).polygon(span), []
    for index in shapes.query(region, "intersects"):
        points = shapely.get_coordinates(shapes.geometries[index].intersection(region)).tolist()
        if along := [band.local(point)[0] for point in points]:
            covered.append((min(along), max(along)))
    return merge(covered)


def _bare_opening(
    joints: Joints, wall: Wall, other: Wall, span: Span, crossing: list[tuple[Wall, Span]], end: float
) -> bool:
    """Whether a gap with nothing drawn in it is an opening. `crossing` are the walls at its near end."""
    band, width = wall.band, span[1] - span[0]
    if band.thickness < 0.07 or _is_mullion(joints, wall) or _is_mullion(joints, other):
        return False
    if band.in_line(other.band):
        far = [found for found, _ in joints.crossing_at(other, other.band.local(band.at(end))[0])]
    elif other.length <= LONGEST_RETURN and any(band.in_line(beyond.band) for beyond in joints.touching[other]):
        far = [other]
    else:
        return False
    if width > WIDEST_BARE_OUTSIDE and (crossing or far):
        return False
    if not crossing or not far:
        return width <= WIDEST_BARE or _in_facade(joints, band, span)
    # Corners on both sides make a corridor, a recess or a bay window, unless they are mere returns of the jambs.
    short = all(found.length <= LONGEST_RETURN for found in [*far, *(found for found, _ in crossing)])
    return short and _in_facade(joints, band, span)


def _is_mullion(joints: Joints, wall: Wall) -> bool:
    """A post inside another wall's opening begins no wall of its own."""
    middle = wall.band.at(wall.band.length / 2)
    return wall.length < LONGEST_RETURN and any(
        shapely.contains_xy(host.shape_of(opening), *middle)
        for host in joints.touching[wall]
        for opening in host.openings
    )


def _in_facade(joints: Joints, band: Band, span: Span) -> bool:
    """Whether there is open air on one side, and no wall close by on the other."""

    def clear(side: int, distance: float) -> bool:
        places = (span[0] + 0.1, (span[0] + span[1]) / 2, span[1] - 0.1)
        rays = [[band.at(along, side * band.thickness), band.at(along, side * distance)] for along in places]
        return not joints.tree.query(shapely.linestrings(rays), "intersects").size

    return any(clear(side, 1000.0) and clear(-side, 1.5 * LONGEST_RETURN) for side in (-1, 1))
