"""Ids that a user may have stored for what a model still holds, but is not read as an element of the building."""

from collections.abc import Callable, Iterator
from typing import Any

import ifcopenshell

from seismonorm.facts.overrides import as_record
from seismonorm.readers.ifc.source import text
from seismonorm.readers.plan.ids import Ids
from seismonorm.readers.plan.model import Element
from seismonorm.readers.plan.notes import Notes
from seismonorm.storage.document import Document, place_of

_KINDS = {
    "IfcWall": ("wall", "parapet"),
    "IfcColumn": ("column",),
    "IfcBeam": ("beam",),
    "IfcSlab": ("slab", "balcony"),
}


class Imported(dict[str, Any]):
    """A document that can tell such ids from those that a revision removed.

    `lenient` reads the model again, with heads and levels that have no floor as storeys.
    """

    def __init__(self, document: Document, model: ifcopenshell.file, lenient: Callable[[], Document]) -> None:
        super().__init__(document)
        self._held = {name: [text(element, "GlobalId") for element in model.by_type(name)] for name in _KINDS}
        self._levels = [text(level, "GlobalId") for level in model.by_type("IfcBuildingStorey")]
        self._lenient = lenient

    def without_former(self, document: Document) -> None:
        """Sets aside, with a warning, what a building file says of such ids. Any other unknown id stays an error."""
        stated = document.get("elements")
        if not isinstance(stated, dict):
            return
        # A name in lower case is that of a kind.
        absent = {name for name in stated if not str(name).islower()} - set(_names(document))
        former = absent & self._member_ids() if absent else set()
        if absent - former:
            former |= absent & set(_names(self._lenient()))
        if former:
            document["elements"] = as_record(stated, place_of(document, "elements").file)
            for name in former:
                del document["elements"][name]
            notes, own = Notes(), document.get("warnings") or []
            notes.add("former_ids", *sorted(former))
            document["warnings"] = [*(own if isinstance(own, list) else [own]), *notes.texts()["warnings"]]

    def _member_ids(self) -> set[str]:
        """The id that each wall and member would have if it were read as its class says."""
        found: set[str] = set()
        for name, global_ids in self._held.items():
            suffixes = ["", *self._levels] if name == "IfcColumn" else [""]
            keys = [global_id + suffix for global_id in global_ids for suffix in suffixes]
            found |= {*global_ids, *(Ids().give(Element(key=key), kind) for key in keys for kind in _KINDS[name])}
        return found


def _names(owner: dict[str, Any]) -> Iterator[str]:
    yield from (str(owner[key]) for key in ("id", "global_id") if key in owner)
    for value in owner.values():
        for child in value if isinstance(value, list) else ():
            if isinstance(child, dict):
                yield from _names(child)
