"""What every step of reading a model needs, and the account of what became of each element."""

import ifcopenshell

from seismonorm.readers.ifc.makeup import Makeup, read_makeup
from seismonorm.readers.ifc.meshes import Mesher
from seismonorm.readers.ifc.properties import Layer, Properties
from seismonorm.readers.ifc.source import Entity, wholes
from seismonorm.readers.ifc.units import Units
from seismonorm.readers.materials import Materials
from seismonorm.readers.plan.notes import Notes
from seismonorm.readers.plan.options import Options


class Context:
    def __init__(self, model: ifcopenshell.file, options: Options, notes: Notes, whole: bool, lenient: bool) -> None:
        self.model, self.options, self.notes = model, options, notes
        self.whole = whole  # Whether the file was parsed with no error.
        self.lenient = lenient  # Whether heads, and levels with no floor, count as storeys.
        self.units, self.mesher, self.words = Units(model), Mesher(), Materials(options)
        self.properties = Properties(model, options, self.units)
        self._fates: dict[int, tuple[bool, str]] = {}

    def makeup(self, element: Entity, layers: list[Layer] | None = None) -> Makeup:
        return read_makeup(element, self.properties, self.words, layers)

    def read(self, element: Entity, role: str) -> None:
        """The role and the reason are codes in notes.yaml. The last word on an element stands."""
        self._fates[element.id()] = (True, role)

    def passed(self, element: Entity, reason: str) -> None:
        self._fates[element.id()] = (False, reason)

    def give_account(self) -> None:
        """Counts each element once. A part that was not looked at shares the fate of its whole."""
        elements: list[Entity] = [*self.model.by_type("IfcElement"), *self.model.by_type("IfcGrid")]
        for element in elements:
            if element.is_a("IfcElementAssembly") and element.IsDecomposedBy:
                continue  # Only a name for its parts, which are counted.
            owners = [element] if element.id() in self._fates else wholes(element)
            fates = (self._fates[owner.id()] for owner in owners if owner.id() in self._fates)
            read, code = next(fates, (False, "not_structure"))
            (self.notes.read if read else self.notes.passed)(element.is_a(), code)
        analytical: list[Entity] = list(self.model.by_type("IfcStructuralMember"))
        for member in analytical:
            self.notes.passed(member.is_a(), "analytical")
