"""What a drawing's reader found, kept so that a correction need not read the drawing again."""

import pickle
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from seismonorm.readers.plan.ids import Ids
from seismonorm.readers.plan.model import Building, Storey
from seismonorm.readers.plan.notes import Notes
from seismonorm.readers.plan.options import KEEPER, Options
from seismonorm.readers.plan.roles import Roles
from seismonorm.storage.document import Document


class Found:
    """The plan geometry fills in what it is given, so each run gets a copy. Pickling is the quickest way to one."""

    def __init__(self, path: Path, options: Mapping[str, Any], read: Callable[..., Document]) -> None:
        self.path = path
        self.kept: dict[str, Any] = {}
        self.levels: dict[str, Storey] = {}  # By key, with no contents. A repeated storey is no level of its own.
        self.floors: dict[str, float] = {}  # The height of each in its model.
        self.wall_count = 0
        self._contents: list[bytes] = []
        self.document = read(path, {**options, KEEPER: self._keep})

    def _keep(self, name: str, value: Any) -> None:
        if name != "found":
            self.kept[name] = value
        elif not self._contents:
            self._store(*value)

    def _store(self, buildings: list[Building], options: Options, notes: Notes) -> None:
        buildings, notes = pickle.loads(pickle.dumps((buildings, notes)))
        storeys, ids = [storey for building in buildings for storey in building.storeys], Ids()
        # Walls get the ids and roles that they have with no corrections, whatever is added or removed.
        for wall in sorted((wall for storey in storeys for wall in storey.walls), key=lambda wall: wall.key):
            ids.give(wall, "wall")
            self.wall_count += 1
        for wall, bears in Roles(storeys, options, Notes()).chosen.items():
            wall.facts["load_bearing"] = bears
        self._whole = pickle.dumps((buildings, notes))
        for storey in storeys:
            self._contents.append(pickle.dumps((storey.walls, storey.members, storey.symbols)))
            storey.walls, storey.members, storey.symbols = [], [], []
            if not storey.repeats:
                self.levels.setdefault(storey.key, storey)
        for building in buildings:
            self.floors |= {storey.key: (storey.elevation or 0.0) + building.zero for storey in building.storeys}
            building.members = [member for member in building.members if member.kind == "compartment"]
        self._bare = pickle.dumps(buildings)

    def copy(self, only: str = "") -> tuple[list[Building], Notes]:
        """With `only`, the other levels are empty."""
        if not only:
            whole: tuple[list[Building], Notes] = pickle.loads(self._whole)
            return whole
        buildings = pickle.loads(self._bare)
        storeys = [storey for building in buildings for storey in building.storeys]
        for storey, contents in zip(storeys, self._contents, strict=True):
            if storey.key == only:
                storey.walls, storey.members, storey.symbols = pickle.loads(contents)
        return buildings, Notes()
