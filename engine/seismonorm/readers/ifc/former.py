"""Ids that a user may have stored for what is not, or no longer, an element of the building."""

from typing import Any

import ifcopenshell

from seismonorm.readers.ifc.source import text
from seismonorm.readers.plan.ids import Ids
from seismonorm.readers.plan.model import Element

_KINDS = {
    "IfcWall": ("wall", "parapet"),
    "IfcColumn": ("column",),
    "IfcBeam": ("beam",),
    "IfcSlab": ("slab", "balcony"),
}


class Reread(dict[str, Any]):
    """A document that can tell an id of something that the model still holds from one that a revision removed."""

    def __init__(self, document: dict[str, Any], model: ifcopenshell.file) -> None:
        super().__init__(document)
        self._held = {name: [text(element, "GlobalId") for element in model.by_type(name)] for name in _KINDS}
        self._levels = [text(level, "GlobalId") for level in model.by_type("IfcBuildingStorey")]

    def held_ids(self) -> set[str]:
        """The id that each wall and member would have if it were read as its class says, in any storey."""
        found = {f"S{number}" for number in range(1, len(self._levels) + 1)} | set(self._levels)
        for name, global_ids in self._held.items():
            suffixes = ["", *self._levels] if name in ("IfcWall", "IfcColumn") else [""]
            keys = [global_id + suffix for global_id in global_ids for suffix in suffixes]
            found |= {*global_ids, *(Ids().give(Element(key=key), kind) for key in keys for kind in _KINDS[name])}
        return found
