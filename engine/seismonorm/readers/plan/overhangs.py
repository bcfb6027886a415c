"""Balconies: the parts of floor slabs that project beyond the walls below and above them."""

import itertools

import shapely

from seismonorm.readers.plan.band import TOUCH
from seismonorm.readers.plan.model import Member, Storey
from seismonorm.readers.plan.notes import Notes

LEAST_PROJECTION = 0.5


def find_balconies(storeys: list[Storey], notes: Notes) -> None:
    """A slab is listed with the storey that it covers, and a balcony with the storey that it serves."""
    for below, above in itertools.pairwise(storeys):
        if below.basement or not below.closed or below.envelope is None:
            continue
        inside = below.envelope if above.envelope is None else below.envelope.union(above.envelope)
        posts = [member.outline for member in below.members if member.kind == "column"]
        for slab in [member for member in below.members if member.kind == "slab"]:
            assert slab.outline is not None
            # Opening the shape by a little parts a balcony from a narrow ledge that runs round the building.
            beyond = slab.outline.difference(inside).buffer(-0.2, join_style="mitre").buffer(0.2, join_style="mitre")
            for part in shapely.get_parts(beyond):
                if part.is_empty or part.distance(inside) > 0.3 or any(part.intersects(post) for post in posts):
                    continue
                projection = _projection(part, inside)
                if projection < LEAST_PROJECTION:
                    continue
                whole = part.area > 0.6 * slab.outline.area
                centre = part.centroid
                balcony = Member(
                    kind="balcony",
                    key=slab.key if whole else f"{slab.key}@{centre.x:.0f},{centre.y:.0f}",
                    name=slab.name,
                    global_id=slab.global_id if whole else "",
                    outline=part,
                    sizes={"projection": projection},
                )
                above.members.append(balcony)
                notes.add("balconies", balcony)
                if whole:
                    below.members.remove(slab)


def _projection(part: shapely.Polygon, inside: shapely.Polygon) -> float:
    """Measured from the middles of its edges, since the tip of a corner balcony is further off on the diagonal."""
    ring = shapely.get_coordinates(part.exterior)
    return float(shapely.distance(shapely.points((ring[1:] + ring[:-1]) / 2), inside).max()) + TOUCH / 2
