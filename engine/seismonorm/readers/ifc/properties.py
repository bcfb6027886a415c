"""The few properties and materials that the reader uses, indexed in one pass over the model."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import ifcopenshell

from seismonorm.readers.ifc.meshes import bodies_of
from seismonorm.readers.ifc.source import Entity, text, wholes
from seismonorm.readers.ifc.units import Units
from seismonorm.readers.plan.notes import Notes
from seismonorm.readers.plan.options import Options

FACT_SETS = {"seismonorm", "pset_seismonorm"}
_COMMON = ("wall", "column", "beam", "slab", "footing", "stair", "roof", "buildingstorey", "reinforcingbar")
_CONCRETE = "pset_concreteelementgeneral"
_COMMON_SETS = {_CONCRETE, *(f"pset_{name}common" for name in _COMMON)}
_CORE_MARKS = {"loadbearing", "load bearing", "core", "structure"}
_RESERVED = {"id", "name", "global_id", "outline", "complete"}
_YES_NO = {"true": True, "yes": True, "да": True, "так": True, "false": False, "no": False, "нет": False, "ні": False}


class Layer(NamedTuple):
    material: str
    thickness: float | None = None
    remark: str = ""  # The layer's own name and the categories.
    bears: bool = False  # The model marks it as the core.


class Properties:
    def __init__(self, model: ifcopenshell.file, options: Options, units: Units) -> None:
        self.model, self.units = model, units
        self.mapping = _mapping(options)
        self._unused = set(self.mapping)
        wanted = FACT_SETS | _COMMON_SETS | {group for group, _ in self.mapping.values()}
        self._sets: dict[int, dict[str, list[Entity]]] = {}
        self._materials: dict[int, Entity] = {}
        self._layers: dict[int, list[Layer]] = {}
        self._types: dict[int, Entity] = {}
        for relation in model.by_type("IfcRelAssociatesMaterial"):
            self._materials |= {item.id(): relation.RelatingMaterial for item in relation.RelatedObjects or ()}
        for relation in model.by_type("IfcRelDefinesByType"):
            self._types |= {item.id(): relation.RelatingType for item in relation.RelatedObjects or ()}
        groups = [*model.by_type("IfcPropertySet"), *model.by_type("IfcElementQuantity")]
        groups = [group for group in groups if text(group).casefold() in wanted]
        bundled = _bundled(model) if groups else {}
        for group in groups:
            relations = group.PropertyDefinitionOf if model.schema == "IFC2X3" else group.DefinesOccurrence
            relations = {*relations, *bundled.get(group.id(), ())}
            owners = [item for relation in relations for item in relation.RelatedObjects or ()]
            for owner in [*owners, *group.DefinesType]:
                self._sets.setdefault(owner.id(), {}).setdefault(text(group).casefold(), []).append(group)

    def _values(self, element: Entity, group: str) -> dict[str, Entity]:
        """The element's own properties override its type's, and those the ones of a wall that it is a part of."""
        elements = [element]
        if element.is_a("IfcWall"):
            elements += [whole for whole in wholes(element) if whole.is_a("IfcWall")]
        owners = [owner for item in reversed(elements) for owner in (self._types.get(item.id()), item) if owner]
        sets = [found for owner in owners for found in self._sets.get(owner.id(), {}).get(group, ())]
        return {text(item).casefold(): item for found in sets for item in _items(found)}

    def common(self, element: Entity, kind: str, name: str) -> str | bool | None:
        """A property of the standard set for that kind of element."""
        value = self._value(self._values(element, f"pset_{kind}common").get(name.casefold()))
        return _YES_NO.get(value.casefold(), value) if isinstance(value, str) else value

    def flag(self, element: Entity, kind: str, name: str) -> bool | None:
        value = self.common(element, kind, name)
        return value if isinstance(value, bool) else None

    def concrete(self, element: Entity) -> str:
        """What the standard set says of the concrete's class and of how it is made."""
        values = self._values(element, _CONCRETE)
        names = ("strengthclass", "constructionmethod", "castingmethod")
        return " ".join(str(self._value(values[name])) for name in names if name in values)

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
        if item is None:
            return None
        if item.is_a("IfcPropertySingleValue"):
            return self._single(item.NominalValue, item.Unit)
        if item.is_a("IfcPhysicalSimpleQuantity"):
            return self.units.written(
                item[3], f"{item.is_a().removeprefix('IfcQuantity').replace('Weight', 'Mass')}Measure", item.Unit
            )
        unit = getattr(item, "Unit", None) or getattr(getattr(item, "EnumerationReference", None), "Unit", None)
        if item.is_a("IfcPropertyBoundedValue"):
            low, high = (self._single(bound, unit) for bound in (item.LowerBoundValue, item.UpperBoundValue))
            return f"{low} .. {high}" if low and high else f">= {low}" if low else f"<= {high}" if high else None
        listed = getattr(item, "EnumerationValues", None) or getattr(item, "ListValues", None)
        values = [self._single(value, unit) for value in listed or [None]]
        # Several values are passed on together: to pick one would be a guess.
        return values[0] if len(values) == 1 else ", ".join(map(str, values))

    def _single(self, wrapped: Entity, unit: Entity) -> str | bool | None:
        value = None if wrapped is None else wrapped.wrappedValue
        if isinstance(value, bool):
            return value
        if value is None or wrapped.is_a() == "IfcLogical":
            return None
        return self.units.written(value, wrapped.is_a(), unit) if isinstance(value, int | float) else str(value).strip()

    def type_of(self, element: Entity) -> Entity:
        return self._types.get(element.id())

    def names(self, element: Entity) -> str:
        """Its name and those of its type."""
        return f"{text(element)} {text(element, 'ObjectType')} {text(self.type_of(element))}"

    def profile(self, element: Entity) -> str:
        """The names of the profiles that it is extruded from or is given."""
        owners = [self._material(element), *bodies_of(element)[:1]]
        found: list[Entity] = [item for owner in owners if owner is not None for item in self.model.traverse(owner, 4)]
        return " ".join(text(item, "ProfileName") for item in found if item.is_a("IfcProfileDef"))

    def predefined(self, element: Entity) -> str:
        """An element that has a type leaves its PredefinedType to it."""
        own = text(element, "PredefinedType")
        return own if own not in ("", "NOTDEFINED") else text(self.type_of(element), "PredefinedType")

    def layers(self, element: Entity) -> list[Layer]:
        """One for each layer, profile or constituent. A part with no material has that of its whole."""
        material = self._material(element) or next(filter(None, map(self._material, wholes(element))), None)
        if material is None:
            return []
        material = getattr(material, "ForLayerSet", None) or getattr(material, "ForProfileSet", None) or material
        if material.id() not in self._layers:
            lists = ("MaterialLayers", "MaterialProfiles", "MaterialConstituents", "Materials")
            parts = next((found for name in lists if (found := getattr(material, name, None))), [material])
            layers = [self._layer(part) for part in parts]
            self._layers[material.id()] = [layer for layer in layers if layer.thickness != 0]
        return self._layers[material.id()]

    def layer_sense(self, element: Entity) -> int:
        """1 if a wall's layers follow one another along its own y, -1 if against it, and 0 if that is not said."""
        usage = self._material(element)
        if usage is None or text(usage, "LayerSetDirection") != "AXIS2":
            return 0
        return {"POSITIVE": 1, "NEGATIVE": -1}.get(text(usage, "DirectionSense"), 0)

    def _material(self, element: Entity) -> Entity:
        kind = self.type_of(element)
        return self._materials.get(element.id()) or (self._materials.get(kind.id()) if kind else None)

    def _layer(self, part: Entity) -> Layer:
        material, thickness = getattr(part, "Material", part), getattr(part, "LayerThickness", None)
        own = [text(part), text(part, "Category")]
        remark = " ".join(
            [*own, text(material, "Category"), "air" if getattr(part, "IsVentilated", None) is True else ""]
        )
        bears = part.is_a("IfcMaterialLayer") and any(word.casefold() in _CORE_MARKS for word in own)
        size = thickness * self.units.metre if isinstance(thickness, int | float) else None
        return Layer(text(material), size, remark, bears)

    def report_unused(self, notes: Notes) -> None:
        for target in sorted(self._unused):
            notes.add("unmapped", f"{target} = {'.'.join(self.mapping[target])}")


def _items(group: Entity) -> list[Entity]:
    return list((group.HasProperties if group.is_a("IfcPropertySet") else group.Quantities) or ())


def _bundled(model: ifcopenshell.file) -> dict[int, list[Entity]]:
    """From IFC4 on, one relation may give several sets at once."""
    found: dict[int, list[Entity]] = {}
    for relation in model.by_type("IfcRelDefinesByProperties") if model.schema != "IFC2X3" else ():
        given = relation.RelatingPropertyDefinition
        if given is not None and (isinstance(given, tuple) or not given.id()):
            for group in given if isinstance(given, tuple) else given.wrappedValue:
                found.setdefault(group.id(), []).append(relation)
    return found


def _mapping(options: Options) -> dict[str, tuple[str, str]]:
    given = options.table("mapping")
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
