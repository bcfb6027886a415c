"""The few properties and materials that the reader uses, indexed in one pass over the model."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import ifcopenshell
import ifcopenshell.util.unit

from seismonorm.errors import Fault, InputError
from seismonorm.readers.ifc.source import Entity, text
from seismonorm.readers.plan.notes import Notes
from seismonorm.readers.plan.options import Options
from seismonorm.readers.text import read_yaml

FACT_SETS = {"seismonorm", "pset_seismonorm"}
_COMMON_SETS = {"pset_wallcommon", "pset_buildingstoreycommon"}
_MEASURES = {
    "LengthMeasure": ("LENGTHUNIT", "m"),
    "AreaMeasure": ("AREAUNIT", "m2"),
    "PressureMeasure": ("PRESSUREUNIT", "Pa"),
}
_RESERVED = {"id", "name", "global_id", "outline", "complete"}
_YES_NO = {"true": True, "yes": True, "да": True, "так": True, "false": False, "no": False, "нет": False, "ні": False}


class Properties:
    def __init__(self, model: ifcopenshell.file, options: Options) -> None:
        self.model = model
        self.mapping = _mapping(options)
        self._unused = set(self.mapping)
        wanted = FACT_SETS | _COMMON_SETS | {group for group, _ in self.mapping.values()}
        self._sets: dict[int, dict[str, list[Entity]]] = {}
        self._materials: dict[int, Entity] = {}
        self._layers: dict[int, list[str]] = {}
        self._types: dict[int, Entity] = {}
        for relation in model.by_type("IfcRelAssociatesMaterial"):
            self._materials |= {item.id(): relation.RelatingMaterial for item in relation.RelatedObjects or ()}
        for relation in model.by_type("IfcRelDefinesByType"):
            self._types |= {item.id(): relation.RelatingType for item in relation.RelatedObjects or ()}
        for group in model.by_type("IfcPropertySet"):
            if (name := text(group).casefold()) in wanted:
                relations = group.PropertyDefinitionOf if model.schema == "IFC2X3" else group.DefinesOccurrence
                owners = [item for relation in relations for item in relation.RelatedObjects or ()]
                for owner in [*owners, *group.DefinesType]:
                    self._sets.setdefault(owner.id(), {}).setdefault(name, []).append(group)

    def _values(self, element: Entity, group: str) -> dict[str, Entity]:
        """The element's own properties override its type's."""
        owners = [owner for owner in (self._types.get(element.id()), element) if owner is not None]
        sets = [found for owner in owners for found in self._sets.get(owner.id(), {}).get(group, ())]
        return {text(item).casefold(): item for found in sets for item in found.HasProperties or ()}

    def flags(self, element: Entity, group: str, *names: str) -> list[bool | None]:
        values = self._values(element, group.casefold())
        found = [self._value(values.get(name.casefold())) for name in names]
        return [value if isinstance(value, bool) else None for value in found]

    def facts(self, element: Entity, kind: str) -> dict[str, Any]:
        found = {name: item for group in sorted(FACT_SETS) for name, item in self._values(element, group).items()}
        for target, (group, name) in self.mapping.items():
            only, _, attribute = target.rpartition(".")
            if only in ("", kind) and (item := self._values(element, group).get(name)) is not None:
                found[attribute] = item
                self._unused.discard(target)
        values = {name: self._value(item) for name, item in found.items() if name not in _RESERVED}
        for name in values.keys() & {"load_bearing", "exterior", "self_bearing", "basement"}:
            values[name] = _YES_NO.get(str(values[name]).casefold(), values[name])
        return {name: value for name, value in values.items() if value not in (None, "")}

    def _value(self, item: Entity) -> str | bool | None:
        wrapped = getattr(item, "NominalValue", None) or next(
            iter(getattr(item, "EnumerationValues", None) or ()), None
        )
        if wrapped is None:
            return None
        value = wrapped.wrappedValue
        if isinstance(value, bool):
            return value
        if wrapped.is_a() == "IfcLogical":
            return None
        for measure, (unit_type, unit) in _MEASURES.items():
            if wrapped.is_a().endswith(measure):
                own = getattr(item, "Unit", None)
                if own is not None and own.is_a("IfcSIUnit"):
                    scale = ifcopenshell.util.unit.prefixes.get(own.Prefix, 1.0) ** (2 if unit == "m2" else 1)
                else:
                    scale = ifcopenshell.util.unit.calculate_unit_scale(self.model, unit_type)
                return f"{value * scale:.10g} {unit}"
        return f"{value:.10g}" if isinstance(value, float) else str(value).strip()

    def type_name(self, element: Entity) -> str:
        return text(self._types.get(element.id()))

    def materials(self, element: Entity) -> list[str]:
        """One name for each layer, profile or constituent."""
        kind = self._types.get(element.id())
        material = self._materials.get(element.id()) or (self._materials.get(kind.id()) if kind else None)
        if material is None:
            return []
        material = getattr(material, "ForLayerSet", None) or getattr(material, "ForProfileSet", None) or material
        if material.id() not in self._layers:
            lists = ("MaterialLayers", "MaterialProfiles", "MaterialConstituents", "Materials")
            parts = next((found for name in lists if (found := getattr(material, name, None))), [material])
            self._layers[material.id()] = [text(getattr(part, "Material", part)) for part in parts]
        return self._layers[material.id()]

    def report_unused(self, notes: Notes) -> None:
        for target in sorted(self._unused):
            notes.add("unmapped", f"{target} = {'.'.join(self.mapping[target])}")


def _mapping(options: Options) -> dict[str, tuple[str, str]]:
    given = options.given.get("mapping") or {}
    if isinstance(given, str):
        faults: list[Fault] = []
        given = read_yaml(Path(given), faults)
        if faults:
            raise InputError(faults)
    example = "such as `mortar_grade: Masonry.Mortar`"
    if not isinstance(given, Mapping):
        raise options.error("mapping", f"expected attributes with their properties, {example}")
    mapping = {}
    for attribute, source in given.items():
        group, _, name = str(source).partition(".")
        if not isinstance(source, str) or not group.strip() or not name.strip():
            raise options.error("mapping", f"{source!r} is not PropertySet.Property, {example}")
        mapping[str(attribute)] = (group.strip().casefold(), name.strip().casefold())
    return mapping
