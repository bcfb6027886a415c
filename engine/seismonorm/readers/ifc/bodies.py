"""Measures a wall's solid: its band in plan, and its shape in elevation."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import shapely
from shapely import Polygon

from seismonorm.readers.ifc.meshes import footprint, heights, hull, normals, shadow
from seismonorm.readers.plan.axes import Array
from seismonorm.readers.plan.band import Band, Point, Span, heading
from seismonorm.readers.plan.piers import strip_size
from seismonorm.readers.plan.strips import THICKEST, edges_of, find_strips, join_strips

_THICKEST_WALL = 3.0


@dataclass(eq=False)
class Body:
    band: Band
    heights: Span
    profile: Polygon | None = None  # In (along, z); None when it is the whole rectangle.
    curve: Polygon | None = None  # The footprint of a curved wall.
    outline: Polygon | None = None  # That of a straight one, with its mitres.

    @property
    def length(self) -> float:
        return strip_size(self.curve)[0] if self.curve is not None else self.band.length

    @property
    def mean_top(self) -> float:
        """A gable counts at its mean height."""
        if self.profile is None:
            return self.heights[1]
        return self.heights[0] + float(self.profile.convex_hull.area) / self.band.length

    def reach(self, level: float) -> Span | None:
        """From the first to the last point at which a level meets the wall."""
        if not self.heights[0] <= level <= self.heights[1]:
            return None
        if self.profile is None:
            return 0.0, self.band.length
        met = self.profile.intersection(shapely.linestrings([(-1, level), (self.band.length + 1, level)]))
        return None if met.length < 0.01 else (met.bounds[0], met.bounds[2])

    def trim(self, cutter: Array) -> None:
        """Takes a solid out of the elevation."""
        band = self.band
        along = (cutter[..., :2] - (band.x, band.y)) @ (band.ux, band.uy)
        whole = self.profile or shapely.box(0.0, self.heights[0], band.length, self.heights[1])
        left = whole.difference(shadow(np.stack([along, cutter[..., 2]], axis=-1)))
        if left.area > 0.01:
            self.profile = left

    def sills(self, level: float) -> list[Span]:
        """The ends of the wall that step down below a level, as under a window that runs to the next wall."""
        reach = self.reach(level)
        if self.profile is None or reach is None:
            return []
        lower = self.reach(level - 0.2)
        if lower is None:
            return []
        ends = [((0.0, reach[0]), lower[0] - reach[0]), ((reach[1], self.band.length), lower[1] - reach[1])]
        return [span for span, slope in ends if span[1] - span[0] > 0.3 and abs(slope) < 0.005]

    def voids(self) -> list[tuple[Span, Span]]:
        """Holes and notches in the elevation, along and up. Slopes and steps in the top are neither."""
        if self.profile is None:
            return []
        length, (bottom, top) = self.band.length, self.heights
        found = []
        empty = shapely.box(0.002, bottom + 0.002, length - 0.002, top - 0.002).difference(self.profile)
        for part in shapely.get_parts(empty):
            if part.area < 0.02:
                continue
            start, low, end, high = part.bounds
            at_end, at_top = start < 0.005 or end > length - 0.005, high > top - 0.005
            if part.area >= 0.6 * (end - start) * (high - low) and not (at_end and at_top):
                low, high = bottom if low < bottom + 0.005 else low, top if at_top else high
                found.append(((0.0 if start < 0.005 else start, length if end > length - 0.005 else end), (low, high)))
            elif not at_end or not at_top:
                found += self._voids_at_mid_height(part)
        # The spaces between studs are no openings.
        return [] if len(found) > 3 and self.profile.area < 0.25 * length * (top - bottom) else found

    def _voids_at_mid_height(self, part: Polygon) -> list[tuple[Span, Span]]:
        """A door with a window beside it, or a doorway that runs into a chase, is an L or a T."""
        start, low, end, high = part.bounds
        level = (low + high) / 2
        met = part.intersection(shapely.linestrings([(start - 1, level), (end + 1, level)]))
        spans = [(piece.bounds[0], piece.bounds[2]) for piece in shapely.get_parts(met) if piece.length > 0]
        return [(span, (low, high)) for span in spans if span[0] > 0.005 and span[1] < self.band.length - 0.005]


def measure(triangles: Array, axis: Callable[[], Point | None]) -> list[Body]:
    """One body for a straight or curved wall, several for one that turns corners, none for what is no wall.

    `axis` returns the direction that the model gives, which settles a pier that is thicker than it is long.
    """
    faces = normals(triangles)
    upright = np.hypot(faces[:, 0], faces[:, 1])
    if upright.sum() < 1e-6:
        return []
    angles = np.arctan2(faces[:, 0], -faces[:, 1])
    bins = np.round(np.degrees(angles) * 2).astype(int) % 360
    chosen = int(np.argmax(np.where(bins == np.argmax(np.bincount(bins, upright)), upright, 0)))
    along = heading(math.cos(angles[chosen]), math.sin(angles[chosen]))
    band = _straight(triangles, faces, along)
    given = axis() if band and band.length < 3 * band.thickness else None
    across = abs(given[0] * along[0] + given[1] * along[1]) < 0.02 if given else False
    if band is None or across or (not given and band.thickness > band.length):
        band = _straight(triangles, faces, heading(-along[1], along[0])) or band
    if band:
        body = _body(triangles, band)
        if (outline := hull(triangles)).area <= band.length * band.thickness + 0.001:
            body.outline = outline
        return [body]
    return _bent(triangles, faces, along)


def _straight(triangles: Array, faces: Array, along: Point) -> Band | None:
    ux, uy = along
    places, offsets = triangles[..., :2] @ (ux, uy), triangles[..., :2] @ (-uy, ux)
    areas = np.abs(faces[:, :2] @ (-uy, ux))
    sides = (np.ptp(offsets, axis=1) < 0.003) & (areas > 1e-8)
    if not sides.any():
        return None
    start, end, low, high = float(places.min()), float(places.max()), float(offsets.min()), float(offsets.max())
    planes: dict[float, float] = {}
    for offset, area in zip(offsets[sides, 0].tolist(), areas[sides].tolist(), strict=True):
        key = next((known for known in planes if abs(known - offset) < 0.002), offset)
        planes[key] = planes.get(key, 0.0) + area
    # The faces are the large planes: a pilaster, plinth or cornice does not thicken the wall.
    large = [offset for offset, area in planes.items() if area >= 0.3 * max(planes.values())]
    near, far = (min(large), max(large)) if max(large) - min(large) > 0.005 else (low, high)
    flat = float(np.ptp(places[sides]))
    if high - low > far - near + 0.6 or flat < 0.7 * (end - start) or end - start < 0.01 or far - near < 0.002:
        return None
    if far - near > THICKEST and (far - near > _THICKEST_WALL or footprint(triangles).area < 0.8 * flat * (far - near)):
        return None
    return Band.across(ux, uy, (start, end), (near, far))


def _body(triangles: Array, band: Band) -> Body:
    bottom, top = heights(triangles)
    levels = triangles[..., 2]
    along = (triangles[..., :2] - (band.x, band.y)) @ (band.ux, band.uy)
    ends = levels < bottom + 0.001, levels > top - 0.001
    # A plain prism, as most walls are. A gable also has corners at two levels only, but is short at the top.
    if (
        len(triangles) <= 20
        and (ends[0] | ends[1]).all()
        and all(np.ptp(along[end]) > band.length - 0.01 for end in ends)
    ):
        return Body(band, (bottom, top))
    profile = shadow(np.stack([along, levels], axis=-1))
    whole = profile.is_empty or profile.area > band.length * (top - bottom) - 0.01
    return Body(band, (bottom, top), None if whole else profile)


def _bent(triangles: Array, faces: Array, along: Point) -> list[Body]:
    outline = footprint(triangles).simplify(0.001)
    if outline.is_empty:
        return []
    bands = join_strips(find_strips(edges_of(outline), outline, outline))
    covered = shapely.union_all([band.polygon() for band in bands]).intersection(outline).area
    turns = [one.sine(other) for one in bands for other in bands]
    if bands and covered > 0.9 * outline.area and not any(0.03 < turn < 0.45 for turn in turns):
        bodies = []
        for band in bands:
            local = triangles[..., :2] - (band.x, band.y)
            places, offsets = local @ (band.ux, band.uy), local @ (-band.uy, band.ux)
            own = (np.abs(offsets) <= band.thickness / 2 + 0.005).all(axis=1) & (np.ptp(offsets, axis=1) < 0.003)
            own &= (places.max(axis=1) > 0) & (places.min(axis=1) < band.length)
            if own.any():
                bodies.append(_body(triangles[own], band))
        return bodies
    thickness = strip_size(outline)[1]
    # A leaning wall casts a wide shadow too, but its faces are not upright.
    slanted = np.abs(faces[:, 2]) > 0.05 * np.hypot(faces[:, 0], faces[:, 1])
    sizes = np.linalg.norm(faces, axis=1)
    if not 0.005 < thickness <= THICKEST or sizes[slanted].sum() > 0.8 * sizes.sum():
        return []
    places = shapely.get_coordinates(outline) @ along
    middle = outline.centroid.y * along[0] - outline.centroid.x * along[1]
    span = (float(places.min()), float(places.max()))
    chord = Band.across(*along, span, (middle - thickness / 2, middle + thickness / 2))
    return [Body(chord, heights(triangles), curve=outline)]
