"""The sizes of a model's units, and property values as text with an SI unit."""

import math

import ifcopenshell
import ifcopenshell.util.unit

from seismonorm.readers.ifc.source import Entity

# A measure's unit in the project, and the SI unit that it is written in.
_MEASURES = {
    "LengthMeasure": ("LENGTHUNIT", "m"),
    "AreaMeasure": ("AREAUNIT", "m2"),
    "VolumeMeasure": ("VOLUMEUNIT", "m3"),
    "PressureMeasure": ("PRESSUREUNIT", "Pa"),
    "ModulusOfElasticityMeasure": ("MODULUSOFELASTICITYUNIT", "Pa"),
    "PlanarForceMeasure": ("PLANARFORCEUNIT", "Pa"),
    "LinearForceMeasure": ("LINEARFORCEUNIT", "N/m"),
    "ForceMeasure": ("FORCEUNIT", "N"),
    "MassDensityMeasure": ("MASSDENSITYUNIT", "kg/m3"),
    "MassMeasure": ("MASSUNIT", "kg"),
    "PlaneAngleMeasure": ("PLANEANGLEUNIT", "deg"),
    "TimeMeasure": ("TIMEUNIT", "s"),
}
_WRITTEN = dict(_MEASURES.values())
_POWERS = {"SQUARE_METRE": 2, "CUBIC_METRE": 3}


def size_of(unit: Entity, depth: int = 0) -> float:
    """In SI base units. Conversions may be chained, and in a faulty file may run in a circle."""
    if depth > 10:
        raise RuntimeError("a unit is defined by itself")
    if unit.is_a("IfcSIUnit"):
        prefix = ifcopenshell.util.unit.prefixes.get(unit.Prefix, 1.0) ** _POWERS.get(unit.Name, 1)
        return float(prefix * (0.001 if unit.Name == "GRAM" else 1.0))
    if unit.is_a("IfcConversionBasedUnit"):
        factor = unit.ConversionFactor
        return float(factor.ValueComponent.wrappedValue * size_of(factor.UnitComponent, depth + 1))
    if unit.is_a("IfcDerivedUnit"):
        return math.prod(size_of(part.Unit, depth + 1) ** part.Exponent for part in unit.Elements)
    return math.nan


class Units:
    def __init__(self, model: ifcopenshell.file) -> None:
        assigned = [project.UnitsInContext for project in model.by_type("IfcProject") if project.UnitsInContext]
        every = [unit for assignment in assigned for unit in assignment.Units or () if hasattr(unit, "UnitType")]
        self._project = {unit.UnitType: unit for unit in reversed(every)}
        self.lengths = [size_of(unit) for unit in every if unit.UnitType == "LENGTHUNIT"]
        self.metre = self.lengths[0] if self.lengths else 1.0

    def written(self, value: float, measure: str, own: Entity) -> str:
        """A property's own unit wins over the project's, and gives a unit to a plain number too."""
        kind = next((kind for name, (kind, _) in _MEASURES.items() if measure.endswith(name)), "")
        kind = kind or getattr(own, "UnitType", "")
        unit = own if own is not None else self._project.get(kind)
        size = 1.0 if unit is None else size_of(unit)
        if own is not None and (kind not in _WRITTEN or math.isnan(size)):
            # Passed on by name, to be understood or refused like any typed unit.
            return f"{value:.10g} {getattr(own, 'Name', None) or getattr(own, 'UserDefinedType', None) or kind}"
        if kind in _WRITTEN:
            return f"{(math.degrees(size) if kind == 'PLANEANGLEUNIT' else size) * value:.10g} {_WRITTEN[kind]}"
        return f"{value:.10g}"
