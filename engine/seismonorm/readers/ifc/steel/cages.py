"""The main bars and the hoops of a column, beam, belt or lintel."""

import itertools
import math
import statistics
from collections import Counter
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from seismonorm.readers.ifc.sections import Prism, fine
from seismonorm.readers.ifc.steel.bars import Rebar
from seismonorm.readers.plan.axes import Array
from seismonorm.readers.plan.band import Span, overlap
from seismonorm.readers.plan.lengths import millimetres

SHORTEST_LAP = 20  # Diameters. A shorter overlap may be a welded one.
LONGEST_BAR = 12.0  # As rolled. A longer one has a splice that the model does not show.
_PLAY = 0.005


class Hoop(NamedTuple):
    at: float
    diameter: float
    closed: bool = False
    hooks: tuple[Span, ...] = ()  # The length of each end and its angle to the side, if both are turned into the core.


@dataclass
class _Run:
    """A straight stretch of a main bar."""

    span: Span
    place: tuple[float, float]
    diameter: float
    plain: tuple[bool, bool]  # Whether the bar ends at each end of it, with no bend.


def read_cage(prism: Prism, clear: list[Span], near: list[Rebar]) -> tuple[dict[str, Any], list[Rebar]]:
    """The facts of the worst of its clear stretches, and the bars that they come from."""
    hoops: list[Hoop] = []
    runs: list[_Run] = []
    used, main = [], []
    for bar in near:
        points = prism.local(bar.points)
        if found := _hoops(bar, points, prism):
            hoops += found
            used.append(bar)
        elif own := [
            run for run in _runs(bar, points, prism) if overlap(run.span, (-prism.length / 2, prism.length / 2)) > 0.1
        ]:
            runs += own
            main.append(bar)
    facts = _main_bars(runs, clear) | _hoop_facts(sorted(hoops, key=lambda hoop: hoop.at), clear)
    if "bars" in facts and len(grades := {bar.grade for bar in main}) == 1 and None not in grades:
        facts["rebar_class"] = grades.pop()
    return facts, used + main


def _hoops(bar: Rebar, points: Array, prism: Prism) -> list[Hoop]:
    """A hoop lies across the member and goes round most of its section. A spiral is a hoop at each turn."""
    low, high = points.min(axis=0).tolist(), points.max(axis=0).tolist()
    for index, size in ((1, prism.width), (2, prism.depth)):
        # The hoops of a beam may run on up into the slab.
        if high[index] - low[index] < 0.4 * size or high[index] - low[index] > size + (0.3 if index == 2 else 0.02):
            return []
        if abs(high[index] + low[index]) / 2 > size / 4 + 0.05:
            return []
    flat = high[0] - low[0] <= 3 * bar.diameter + 0.03
    if not bar.whole:
        return [Hoop((low[0] + high[0]) / 2, bar.diameter, len(points) >= 8)] if flat else []
    around = points[:, 1:] - ((low[1] + high[1]) / 2, (low[2] + high[2]) / 2)
    angles = np.unwrap(np.arctan2(around[:, 1], around[:, 0]))
    turns = float(np.ptp(angles)) / math.tau
    if flat:
        return [Hoop((low[0] + high[0]) / 2, bar.diameter, turns > 0.96, _hooks(around))]
    if turns < 3:
        return []
    places = np.interp(np.arange(int(turns + 0.01) + 1) * math.tau, np.abs(angles - angles[0]), points[:, 0])
    return [Hoop(at, bar.diameter, True) for at in places.tolist()]


def _hooks(around: Array) -> tuple[Span, ...]:
    found = []
    for (x, y), (u, v) in (around[:2].tolist(), around[:-3:-1].tolist()):
        length = math.hypot(x - u, y - v)
        # An end that runs along a side is not in the core.
        if min(abs(x - u), abs(y - v)) <= 0.3 * length or math.hypot(x, y) > math.hypot(u, v) - 0.3 * length:
            return ()
        found.append((length, math.degrees(math.asin(min(abs(x - u), abs(y - v)) / length))))
    return tuple(found)


def _runs(bar: Rebar, points: Array, prism: Prism) -> list[_Run]:
    runs: list[_Run] = []
    starts, ends = (side.tolist() for side in bar.stretches(points))
    for number, (start, end) in enumerate(zip(starts, ends, strict=True)):
        place = ((start[1] + end[1]) / 2, (start[2] + end[2]) / 2)
        inside = abs(place[0]) < prism.width / 2 and abs(place[1]) < prism.depth / 2
        # A bar is cranked at about one in six to pass the next.
        if inside and math.dist(start[1:], end[1:]) < 0.2 * abs(end[0] - start[0]):
            plain = (bar.whole and number == 0, bar.whole and number == len(starts) - 1)
            forward = start[0] < end[0]
            run = _Run(
                (min(start[0], end[0]), max(start[0], end[0])), place, bar.diameter, plain if forward else plain[::-1]
            )
            if (
                runs
                and abs(overlap(runs[-1].span, run.span)) < 3 * bar.diameter
                and math.dist(runs[-1].place, place) < 0.06
            ):
                first, second = sorted((runs.pop(), run), key=lambda item: item.span)
                longer = max(first, second, key=lambda item: item.span[1] - item.span[0])
                run = _Run(
                    (first.span[0], second.span[1]), longer.place, bar.diameter, (first.plain[0], second.plain[1])
                )
            runs.append(run)
    return runs


def _main_bars(runs: list[_Run], clear: list[Span]) -> dict[str, Any]:
    """At the section that has the least steel. Two bars that lap, or that lie in one place, are one."""
    laps, joined, butted = [], {}, False
    for (one, first), (other, second) in itertools.combinations(enumerate(runs), 2):
        apart, shared = math.dist(first.place, second.place), overlap(first.span, second.span)
        if apart > 2.5 * max(first.diameter, second.diameter) or shared < -0.1:
            continue
        lower, upper = sorted((first, second), key=lambda run: run.span)
        staggered = upper.span[0] > lower.span[0] + 0.2 and upper.span[1] > lower.span[1] + 0.2
        if staggered or apart < 0.8 * first.diameter:
            joined[one, other] = one if first.diameter > second.diameter else other
        if staggered and shared >= SHORTEST_LAP * min(first.diameter, second.diameter):
            laps.append((shared, max(first.diameter, second.diameter), lower.plain[1] and upper.plain[0]))
        elif staggered:
            butted = True
    sections = []
    for at in (start + share * (end - start) for start, end in clear for share in (0.1, 0.3, 0.5, 0.7, 0.9)):
        met = {index for index, run in enumerate(runs) if run.span[0] < at < run.span[1]}
        met -= {extra for pair, extra in joined.items() if met.issuperset(pair)}
        sections.append(Counter(round(runs[index].diameter * 1000, 1) for index in met))
    # Starter bars alone say nothing of the member's own.
    if not sections or not all(sections):
        return {}
    least = min(sections, key=lambda section: sum(count * size**2 for size, count in section.items()))
    facts = {"bars": " + ".join(f"{count}d{size:g}" for size, count in sorted(least.items(), reverse=True))}
    if laps:
        facts["lap_length"] = millimetres(min(length for length, _, _ in laps))
        facts["spliced_bar_diameter"] = fine(max(size for _, size, _ in laps))
        if not butted and all(plain for _, _, plain in laps):
            facts["bar_splice"] = "lap"
    elif not butted and all(_runs_through(run, span) for run in runs for span in clear):
        facts["bar_splice"] = "none"
    return facts


def _runs_through(run: _Run, span: Span) -> bool:
    """Or else it stays clear of the stretch."""
    shared = overlap(run.span, span)
    return shared < 0.05 or (shared >= span[1] - span[0] - 0.1 and run.span[1] - run.span[0] <= LONGEST_BAR)


def _hoop_facts(hoops: list[Hoop], clear: list[Span]) -> dict[str, Any]:
    groups = [[hoop for hoop in hoops if start - _PLAY <= hoop.at <= end + _PLAY] for start, end in clear]
    own = [hoop for group in groups for hoop in group]
    if not own:
        return {}
    facts: dict[str, Any] = {"hoop_diameter": fine(min(hoop.diameter for hoop in own))}
    if all(hoop.hooks for hoop in own):
        lengths, angles = zip(*(hook for hoop in own for hook in hoop.hooks), strict=True)
        facts |= {"cage_type": "tied", "hoop_ends_turned_in": True, "hoop_hook_length": fine(min(lengths))}
        facts["corner_hook_angle"] = f"{min(angles):.0f} deg"
    if all(hoop.closed for hoop in own):
        facts["end_hoops_closed"] = True
    rows = [_row(group, span) for group, span in zip(groups, clear, strict=True)]
    if not all(rows):
        return facts  # A few hoops may be drawn to stand for them all.
    ends = [gaps for row in rows for gaps in (row[:-1], row[:0:-1])]
    close = max(map(_end_spacing, ends))
    zones = []
    for gaps, (start, end) in zip(ends, (span for span in clear for _ in range(2)), strict=True):
        zone = sum(itertools.takewhile(lambda gap: gap <= close + 0.001, gaps))
        zones.append(min(zone, (end - start) / 2))
    return facts | {
        "hoop_spacing": millimetres(max(gap for row in rows for gap in row)),
        "end_hoop_spacing": millimetres(close),
        "end_zone_length": millimetres(min(zones)),
    }


def _row(hoops: list[Hoop], span: Span) -> list[float]:
    """The gaps from one face to the other. Hoops that lie together are one set."""
    places: list[float] = []
    last = -math.inf
    for hoop in hoops:
        if hoop.at - last > 2.5 * hoop.diameter:
            places.append(hoop.at)
        last = hoop.at
    if len(places) < 4 or places[-1] - places[0] < 0.5 * (span[1] - span[0]):
        return []
    return [max(0.0, second - first) for first, second in itertools.pairwise([span[0], *places, span[1]])]


def _end_spacing(gaps: list[float]) -> float:
    """The widest gap before the spacing opens to that of the middle. The first gap is from the face of the joint."""
    total, reached = sum(gaps), list(itertools.accumulate(gaps))
    middle = [gap for gap, at in zip(gaps, reached, strict=True) if at > 0.35 * total and at - gap < 0.65 * total]
    between = statistics.median_high(middle)
    return max([*gaps[:3], *itertools.takewhile(lambda gap: gap < 0.9 * between, gaps)])
