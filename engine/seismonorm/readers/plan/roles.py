"""Decides which walls are exterior and which bear load, and notes what was only inferred."""

import shapely

from seismonorm.errors import suggest
from seismonorm.readers.plan.envelope import on_envelope
from seismonorm.readers.plan.joints import Joints, extent
from seismonorm.readers.plan.model import Storey, Wall
from seismonorm.readers.plan.notes import Notes
from seismonorm.readers.plan.options import Options, matches

BEARING_THICKNESS = 0.19  # The thinnest common bearing block; half-brick walls are thinner.
THINNEST_EXTERIOR = 0.1  # Anything thinner on a facade is cladding.
THICKEST_PARTITION = 0.14  # Half a brick, plastered.
OUTER_LEAF = 0.3  # A thick wall this near the open air stands behind a facing leaf or insulation.
_ROUNDING = 0.0005


class Roles:
    def __init__(self, storeys: list[Storey], options: Options, notes: Notes) -> None:
        self.notes = notes
        self.limit = options.length("bearing_thickness") or BEARING_THICKNESS
        walls = [wall for storey in storeys for wall in storey.walls]
        self.chosen: dict[Wall, bool] = {}
        for option, bears in (("bearing", True), ("non_bearing", False)):
            for pattern in options.texts(option):
                named = [wall for wall in walls if matches(pattern, wall.id, wall.global_id, wall.name)]
                if not named:
                    known = {name for wall in walls for name in (wall.id, wall.name) if name}
                    raise options.error(option, f"no wall has the id or name {pattern!r}{suggest(pattern, known)}")
                self.chosen.update(dict.fromkeys(named, bears))
        stated = options.flags("load_bearing")
        self.chosen.update({wall: stated[wall.id] for wall in walls if wall.id in stated})
        # Authoring tools write LoadBearing = false on every wall that nobody has marked.
        above = [wall for storey in storeys if not storey.basement for wall in storey.plan_walls()]
        self.trusted = any(wall.said_bearing for wall in above)
        if not self.trusted and any(wall.said_bearing is False for wall in above):
            notes.add("flags_ignored")
        # Others write true on every wall, and a plan may have all its walls on one layer named as bearing.
        self.blanket = all(wall.said_bearing for wall in above)

    def assign(self, storey: Storey, leaves: dict[Wall, list[Wall]]) -> None:
        if storey.envelope is not None:
            shapely.prepare(storey.envelope)
        framed = sum(member.kind == "column" for member in storey.members) >= 4
        for wall in storey.walls:
            stated = wall.facts.get("exterior")
            wall.exterior = stated if isinstance(stated, bool) else self._exterior(wall, storey)
        for leaf, backing in leaves.items():
            for wall in backing if leaf.exterior else ():
                wall.exterior = True
                if not leaf.light:
                    wall.facts.setdefault("faced", True)
        for wall in self._unsure(storey):
            wall.unsure = ("exterior",)
            self.notes.add("unsure_roles", wall)
        for wall in storey.walls:
            wall.bearing = self._bearing(wall)
            stands_alone = (
                wall.exterior and not wall.unsure and not wall.bearing and wall.in_storey and self._massive(wall)
            )
            if stands_alone and not framed and not wall.facts.keys() & {"self_bearing", "infill"}:
                wall.facts["self_bearing"] = True
                self.notes.add("self_bearing", wall)

    def _unsure(self, storey: Storey) -> list[Wall]:
        """Where walls are missing, the outline runs along inner ones. A window tells, or a place at the very edge."""
        walls = storey.plan_walls()
        if not walls or (storey.closed and storey.unread is None):
            return []
        edge = shapely.geometrycollections([storey.unread, *(wall.shape() for wall in walls)]).convex_hull
        doubted = [
            wall
            for wall in walls
            if wall.exterior
            and not (wall.said_exterior or "exterior" in wall.facts or wall.leaf)
            and not any(opening.window for opening in wall.openings)
            and not ((storey.closed or self._massive(wall)) and on_envelope(wall, edge, OUTER_LEAF))
        ]
        joints = Joints(wall for wall in walls if wall.exterior and self._massive(wall))
        # So does a corner at which a facade turns and keeps its thickness.
        turns = {
            other
            for wall in joints.walls
            for end in (extent(wall) if wall not in doubted else ())
            for other, _ in joints.crossing_at(wall, end)
            if abs(other.band.thickness - wall.band.thickness) < 0.02
        }
        return [wall for wall in doubted if wall not in turns]

    def _massive(self, wall: Wall) -> bool:
        return wall.band.thickness >= self.limit - _ROUNDING and not wall.light

    def _exterior(self, wall: Wall, storey: Storey) -> bool:
        if storey.envelope is None:
            return bool(wall.said_exterior)
        if not storey.closed and wall.said_exterior is not None:
            return wall.said_exterior
        if on_envelope(wall, storey.envelope, OUTER_LEAF if self._massive(wall) else 0.05):
            return True
        # A courtyard lies inside the outline. Its walls have windows, which party walls marked exterior have not.
        windows = any(opening.window for opening in wall.openings)
        return windows and (wall.said_exterior is True or (wall.said_exterior is None and self._massive(wall)))

    def _bearing(self, wall: Wall) -> bool:
        stated = self.chosen.get(wall, wall.facts.get("load_bearing"))
        if isinstance(stated, bool):
            wall.facts["load_bearing"] = stated
            return stated
        if not wall.in_storey:
            return False
        if wall.infill:
            if wall.exterior:
                wall.facts.setdefault("infill", True)
            self.notes.add("infill", wall)
            return False
        thin = wall.band.thickness < min(self.limit, THICKEST_PARTITION) - _ROUNDING
        if wall.leaf and (self.blanket or not wall.said_bearing):
            self.notes.add("leaves", wall)
            return False
        if wall.said_bearing and self.blanket and not wall.exterior and (thin or wall.light):
            self.notes.add("not_bearing", wall)
            return False
        if wall.said_bearing:
            return True
        if wall.low and not wall.exterior:
            self.notes.add("low_walls", wall)
            return False
        if wall.said_bearing is False and self.trusted:
            if self._massive(wall) and not wall.exterior:
                self.notes.add("said_not_bearing", wall)
            return False
        if wall.exterior and not wall.light and wall.band.thickness >= THINNEST_EXTERIOR - _ROUNDING:
            if wall.unsure and (wall.low or not self._massive(wall)):
                wall.unsure += ("load_bearing",)
            else:
                self.notes.add("bearing_exterior", wall)
            return True
        if self._massive(wall):
            self.notes.add("bearing_thick", wall, limit=round(self.limit * 1000))
            return True
        self.notes.add("not_bearing", wall)
        return False
