"""Writes small IFC models from boxes, for the example house, the tests and the benchmark. Sizes are in metres."""

import math
import uuid
from pathlib import Path

import ifcopenshell
import ifcopenshell.guid


class Model:
    """`unit` is "mm", "m" or "ft". The whole site is turned by `turn` degrees and moved to `origin`."""

    def __init__(self, name="House", schema="IFC4", unit="mm", turn=0.0, origin=(0.0, 0.0, 0.0)):
        self.file = ifcopenshell.file(schema=schema)
        self.scale = {"mm": 1000.0, "m": 1.0, "ft": 1 / 0.3048}[unit]
        self._made = {}
        new = self.file.create_entity
        length = new("IfcSIUnit", None, "LENGTHUNIT", "MILLI" if unit == "mm" else None, "METRE")
        if unit == "ft":
            factor = new("IfcMeasureWithUnit", new("IfcLengthMeasure", 0.3048), length)
            exponents = new("IfcDimensionalExponents", 1, 0, 0, 0, 0, 0, 0)
            length = new("IfcConversionBasedUnit", exponents, "LENGTHUNIT", "FOOT", factor)
        self.context = new("IfcGeometricRepresentationContext", None, "Model", 3, 1e-5, self._axes())
        units = new("IfcUnitAssignment", [length])
        project = self.root("IfcProject", name, UnitsInContext=units, RepresentationContexts=[self.context])
        self.site = self.root("IfcSite", "Site", ObjectPlacement=self.place(None, origin, math.radians(turn)))
        self.root("IfcRelAggregates", RelatingObject=project, RelatedObjects=[self.site])
        self.add_building(name)

    def root(self, kind, name=None, **attributes):
        """GlobalIds follow from names, so that a model comes out the same each time."""
        self._made[kind, name] = count = self._made.get((kind, name), 0) + 1
        global_id = ifcopenshell.guid.compress(uuid.uuid5(uuid.NAMESPACE_OID, f"{kind} {name} {count}").hex)
        return self.file.create_entity(kind, GlobalId=global_id, Name=name, **attributes)

    def point(self, *coordinates):
        return self.file.create_entity("IfcCartesianPoint", [round(value * self.scale, 6) for value in coordinates])

    def _direction(self, *ratios):
        return self.file.create_entity("IfcDirection", [float(ratio) for ratio in ratios])

    def _axes(self, at=(0.0, 0.0, 0.0), angle=0.0, z=(0, 0, 1)):
        x = self._direction(math.cos(angle), math.sin(angle), 0)
        return self.file.create_entity("IfcAxis2Placement3D", self.point(*at), self._direction(*z), x)

    def place(self, parent, at=(0.0, 0.0, 0.0), angle=0.0):
        return self.file.create_entity("IfcLocalPlacement", parent and parent.ObjectPlacement, self._axes(at, angle))

    def _ring(self, points):
        corners = [self.point(*point) for point in points]
        return self.file.create_entity("IfcPolyline", [*corners, corners[0]])

    def shape(self, outline, depth, holes=(), axes=None):
        new = self.file.create_entity
        if holes:
            voids = [self._ring(hole) for hole in holes]
            profile = new("IfcArbitraryProfileDefWithVoids", "AREA", None, self._ring(outline), voids)
        else:
            profile = new("IfcArbitraryClosedProfileDef", "AREA", None, self._ring(outline))
        solid = new("IfcExtrudedAreaSolid", profile, axes or self._axes(), self._direction(0, 0, 1), depth * self.scale)
        body = new("IfcShapeRepresentation", self.context, "Body", "SweptSolid", [solid])
        return new("IfcProductDefinitionShape", None, None, [body])

    def add_building(self, name):
        self.building = self.root("IfcBuilding", name, ObjectPlacement=self.place(self.site))
        self.root("IfcRelAggregates", RelatingObject=self.site, RelatedObjects=[self.building])

    def level(self, name, elevation):
        place = self.place(self.building, (0.0, 0.0, elevation))
        level = self.root("IfcBuildingStorey", name, ObjectPlacement=place, Elevation=elevation * self.scale)
        self.root("IfcRelAggregates", RelatingObject=self.building, RelatedObjects=[level])
        return level

    def prism(self, kind, level, name, outline, height, base=0.0, holes=(), at=(0.0, 0.0), angle=0.0):
        place, shape = self.place(level, (*at, base), angle), self.shape(outline, height, holes)
        element = self.root(kind, name, ObjectPlacement=place, Representation=shape)
        self.root("IfcRelContainedInSpatialStructure", RelatingStructure=level, RelatedElements=[element])
        return element

    def wall(self, level, name, start, end, thickness=0.38, height=3.0, base=0.0, kind="IfcWall"):
        """A wall, or a beam, centred on the line from `start` to `end`."""
        outline = box(0.0, -thickness / 2, math.dist(start, end), thickness / 2)
        angle = math.atan2(end[1] - start[1], end[0] - start[0])
        return self.prism(kind, level, name, outline, height, base, at=start, angle=angle)

    def reshape(self, wall, elevation, thickness, holes=()):
        """Gives a wall any outline in elevation, with holes that are no opening elements."""
        axes = self._axes((0.0, thickness / 2, 0.0), z=(0, -1, 0))
        wall.Representation = self.shape(elevation, thickness, holes, axes)

    def opening(self, wall, name, start, width, sill=0.9, height=1.5, filling="IfcWindow", across=(-0.5, 0.5)):
        shape = self.shape(box(0.0, across[0], width, across[1]), height)
        place = self.place(wall, (start, 0.0, sill))
        void = self.root("IfcOpeningElement", name, ObjectPlacement=place, Representation=shape)
        self.root("IfcRelVoidsElement", RelatingBuildingElement=wall, RelatedOpeningElement=void)
        if filling:
            pane = self.shape(box(0.0, -0.03, width, 0.03), height)
            item = self.root(filling, name, ObjectPlacement=self.place(void), Representation=pane)
            self.root("IfcRelFillsElement", RelatingOpeningElement=void, RelatedBuildingElement=item)
        return void

    def properties(self, element, group, **values):
        """A bool is written as IfcBoolean, a float as a length in metres, and the rest as text."""
        new, items = self.file.create_entity, []
        for name, value in values.items():
            if isinstance(value, float):
                wrapped = new("IfcLengthMeasure", value * self.scale)
            else:
                wrapped = new("IfcBoolean" if isinstance(value, bool) else "IfcLabel", value)
            items.append(new("IfcPropertySingleValue", name, None, wrapped))
        definition = self.root("IfcPropertySet", group, HasProperties=items)
        self.root("IfcRelDefinesByProperties", RelatedObjects=[element], RelatingPropertyDefinition=definition)

    def material(self, elements, name):
        material = self.file.create_entity("IfcMaterial", name)
        objects = elements if isinstance(elements, list) else [elements]
        self.root("IfcRelAssociatesMaterial", RelatedObjects=objects, RelatingMaterial=material)

    def layers(self, elements, *layers):
        """Each layer is the name of a material and a thickness. Returns the layers."""
        new = self.file.create_entity
        made = [new("IfcMaterialLayer", new("IfcMaterial", name), size * self.scale) for name, size in layers]
        objects = elements if isinstance(elements, list) else [elements]
        self.root("IfcRelAssociatesMaterial", RelatedObjects=objects, RelatingMaterial=new("IfcMaterialLayerSet", made))
        return made

    def whole(self, kind, level, name, parts, **attributes):
        """An element with no solid of its own, aggregated from others."""
        element = self.root(kind, name, ObjectPlacement=self.place(level), **attributes)
        self.root("IfcRelAggregates", RelatingObject=element, RelatedObjects=parts)
        return element

    def ring_of_walls(self, level, length, width, thickness=0.38, height=3.0, at=(0.0, 0.0), base=0.0):
        """South, north, west and east walls, `length` by `width` outside. The first two run to the corners."""
        (x, y), half, sizes = at, thickness / 2, (thickness, height, base)
        lines = {
            "South": ((x, y + half), (x + length, y + half)),
            "North": ((x, y + width - half), (x + length, y + width - half)),
            "West": ((x + half, y + thickness), (x + half, y + width - thickness)),
            "East": ((x + length - half, y + thickness), (x + length - half, y + width - thickness)),
        }
        return [self.wall(level, name, *line, *sizes) for name, line in lines.items()]

    def write(self, path):
        header = self.file.header.file_name
        header.name, header.time_stamp = Path(path).name, "2000-01-01T00:00:00"
        self.file.write(str(path))
        return Path(path)


def box(x0, y0, x1, y1):
    return [(x0, y0), (x1, y0), (x1, y1), (x0, y1)]
