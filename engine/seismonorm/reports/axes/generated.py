"""Axes for a drawing that has none: on the bearing walls and the columns, labelled as drawings are."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence

from seismonorm.facts.base import Element
from seismonorm.reports.axes.shapes import (
    PARALLEL,
    Point,
    between_lines,
    heading,
    longest_side,
    normal,
    outline_of,
    parts_of,
    span,
)

# Without the letters that can be taken for a digit or for one another.
_LETTERS = {"en": "ABCDEFGHJKLMNPQRSTUVWXYZ", "ru": "АБВГДЕЖИКЛМНПРСТУФШЭЮЯ", "uk": "АБВГДЕЖИКЛМНПРСТУФШЮЯ"}
# In metres: walls this close share an axis, and a shorter wall gets none.
_SHARED, _SHORTEST = 0.5, 1.0

Outlines = Sequence[Sequence[Point]]


def letter(position: int, lang: str) -> str:
    """When the alphabet runs out, letters are doubled."""
    rounds, at = divmod(position, len(_LETTERS[lang]))
    return _LETTERS[lang][at] * (rounds + 1)


def _main_angle(outlines: Outlines) -> float:
    """The turn that most of the walls follow, within 45° either way."""
    lengths: Counter[int] = Counter()
    exact: dict[int, tuple[float, float]] = {}
    for side in map(longest_side, outlines):
        angle, length = (heading(*side) + math.pi / 4) % (math.pi / 2) - math.pi / 4, math.dist(*side)
        degrees = round(math.degrees(angle))
        lengths[degrees] += round(length * 100)
        exact[degrees] = max(exact.get(degrees, (0.0, 0.0)), (length, angle))
    return exact[lengths.most_common(1)[0][0]][1]


def _offsets(angle: float, walls: Outlines, columns: Outlines, everything: Outlines) -> list[float]:
    across = normal(angle)
    weights: dict[float, float] = {}
    candidates = [(points, _SHORTEST) for points in columns]
    for points in walls:
        side = longest_side(points)
        if between_lines(heading(*side), angle) < PARALLEL and math.dist(*side) >= _SHORTEST:
            candidates.append((points, math.dist(*side)))
    for points, weight in candidates:
        offset = round(sum(span(points, across)) / 2, 2)
        weights[offset] = weights.get(offset, 0) + weight
    kept: list[float] = []
    for offset in sorted(weights, key=lambda offset: (-round(weights[offset], 2), offset)):
        if all(abs(offset - other) > _SHARED for other in kept):
            kept.append(offset)
    # Where no wall closes the plan, its edge stands in.
    for edge in span((point for points in everything for point in points), across):
        if not kept or not min(kept) - 3 * _SHARED < edge < max(kept) + 3 * _SHARED:
            kept.append(edge)
    return sorted(kept)


def generated_axes(building: Element, lang: str) -> Iterator[tuple[str, str, float, float]]:
    """The key, label, heading and offset of each. On the plan as drawn, numbers run rightwards and letters upward."""
    drawn = [
        (part, points)
        for part in parts_of(building)
        if part.kind.name in ("wall", "column") and (points := outline_of(part))
    ]
    walls = [
        p
        for part, p in drawn
        if part.kind.name == "wall"
        and (part.values.get("load_bearing") is not False or part.values.get("exterior") is True)
    ]
    columns = [points for part, points in drawn if part.kind.name == "column"]
    everything = [*walls, *columns] or [points for part in parts_of(building) if (points := outline_of(part))]
    if not everything:
        return
    level = _main_angle(walls or everything)
    upright = level + math.pi / 2
    xs, ys = (_offsets(angle, walls, columns, everything) for angle in (upright, level))
    for name, angle, offsets in (("x", upright, xs), ("y", level, ys)):
        for position, offset in enumerate(offsets):
            # The key is the axis's place, so a name given to it does not slip when another axis is added.
            key = f"{name}={round(offset, 1) + 0.0:g}"
            yield key, str(position + 1) if name == "x" else letter(position, lang), angle, offset
