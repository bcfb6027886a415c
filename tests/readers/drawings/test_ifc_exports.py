"""Ways of writing a model that are easy to misread without noticing."""

import pytest

from examples.ifc_builder import Model, box
from seismonorm.errors import InputError
from seismonorm.readers.ifc import read_ifc
from tests.readers.drawings.reading import every, named, notes, sizes


@pytest.fixture
def read(tmp_path):
    return lambda model, **options: read_ifc(model.write(tmp_path / "model.ifc"), options)


@pytest.fixture
def house():
    model = Model("@NAME@")
    level = model.level("1", 0)
    return model, level, model.ring_of_walls(level, 12, 8)[0]


def test_a_wall_of_walls_has_the_openings_material_and_role_of_the_whole(read, house):
    model, level, south = house
    south.Representation = None
    panels = [model.wall(level, "Panel", (x, 0.19), (x + 6, 0.19)) for x in (0, 6)]
    model.root("IfcRelAggregates", RelatingObject=south, RelatedObjects=panels)
    model.opening(south, "Window", 1.6, 1.5)
    model.opening(south, "Across the joint", 5.0, 2.0)
    model.material(south, "Газобетон")
    model.properties(south, "Seismonorm", mortar_grade="50")
    document = read(model)
    assert (sizes(document, "openings"), sizes(document, "piers")) == ([1500, 2000], [1600, 1900, 5000])
    found = [
        (wall["masonry_unit"], wall["mortar_grade"]) for wall in every(document, "walls") if wall["name"] == "Panel"
    ]
    assert found == [("cellular_concrete_block", "50")] * 2


def test_each_solid_of_an_opening_or_a_column_counts(read, house):
    model, level, south = house
    void = model.opening(south, "Pair", 1.6, 1.5, filling=None)
    void.Representation.Representations[0].Items += model.shape(box(2.3, -0.5, 3.8, 0.5), 1.5).Representations[0].Items
    row = model.prism("IfcColumn", level, "Row", box(3, 3, 3.3, 3.3), 3)
    row.Representation.Representations += model.shape(box(8, 3, 8.3, 3.3), 3).Representations
    document = read(model)
    assert (sizes(document, "openings"), sizes(document, "piers")) == ([1500, 1500], [800, 1600, 6600])
    assert sizes(document, "columns", "depth") == [300, 300]


@pytest.mark.parametrize(("written", "name", "noted"), [
    ("Школа № 5".encode("cp1251"), "Школа № 5", True),
    ("Школа".encode(), "Школа", False),
    (rb"\X\D8\X\EA\X\EE\X\EB\X\E0", "Школа", True),
    (rb"\S\X\S\j\S\n\S\k\S\`", "Школа", True),
    ("Gebäude Süd".encode("cp1252"), "Gebäude Süd", True),
    (rb"Geb\X\E4ude Gr\S\v\S\_e", "Gebäude Größe", False),
])  # fmt: skip
def test_names_in_a_code_page(house, tmp_path, written, name, noted):
    path = house[0].write(tmp_path / "model.ifc")
    path.write_bytes(path.read_bytes().replace(b"@NAME@", written))
    document = read_ifc(path, {})
    assert (document["buildings"][0]["name"], "no standard encoding" in notes(document, "assumptions")) == (name, noted)


def test_a_property_keeps_its_own_unit_and_its_bounds(house, tmp_path):
    model, _, south = house
    new = model.file.create_entity
    metre, gram = new("IfcSIUnit", None, "LENGTHUNIT", None, "METRE"), new("IfcSIUnit", None, "MASSUNIT", None, "GRAM")
    inch = new(
        "IfcConversionBasedUnit",
        None,
        "LENGTHUNIT",
        "inch",
        new("IfcMeasureWithUnit", new("IfcLengthMeasure", 0.0254), metre),
    )
    centimetre = new("IfcSIUnit", None, "LENGTHUNIT", "CENTI", "METRE")
    density = new(
        "IfcDerivedUnit",
        [new("IfcDerivedUnitElement", gram, 1), new("IfcDerivedUnitElement", centimetre, -3)],
        "MASSDENSITYUNIT",
    )
    items = [
        new("IfcPropertySingleValue", "thickness", None, new("IfcPositiveLengthMeasure", 10.0), inch),
        new("IfcPropertySingleValue", "facing_thickness", None, new("IfcReal", 12.0), centimetre),
        new("IfcPropertySingleValue", "unit_density", None, new("IfcMassDensityMeasure", 1.8), density),
        new(
            "IfcPropertyBoundedValue",
            "gap_to_columns",
            None,
            new("IfcLengthMeasure", 30.0),
            new("IfcLengthMeasure", 20.0),
        ),
        new("IfcPropertyEnumeratedValue", "mortar", None, [new("IfcLabel", "cement"), new("IfcLabel", "lime")]),
    ]
    group = model.root("IfcPropertySet", "Seismonorm", HasProperties=items)
    model.root("IfcRelDefinesByProperties", RelatedObjects=[south], RelatingPropertyDefinition=group)
    path, bundle = model.write(tmp_path / "model.ifc"), f",IFCPROPERTYSETDEFINITIONSET((#{group.id()})));"
    path.write_text(path.read_text().replace(f",#{group.id()});", bundle))
    wall = named(read_ifc(path, {}), "walls", "South")
    assert [wall[item.Name] for item in items] == [
        "0.254 m",
        "0.12 m",
        "1800 kg/m3",
        "0.02 m .. 0.03 m",
        "cement, lime",
    ]


def test_repeated_global_ids_lose_nothing_and_are_told(read, house):
    model, _, south = house
    for wall in model.file.by_type("IfcWall"):
        wall.GlobalId = south.GlobalId
    document = read(model)
    assert len({wall["id"] for wall in every(document, "walls")}) == 4
    assert "share a GlobalId" in notes(document) and south.GlobalId in notes(document)


def test_a_wall_to_be_demolished_or_typed_as_a_partition_ends_no_bay(read, house):
    model, level, _ = house
    model.properties(model.wall(level, "Old", (4, 0.38), (4, 7.62)), "Pset_WallCommon", Status="DEMOLISH")
    kind = model.root("IfcWallType", "Type", PredefinedType="PARTITIONING")
    model.root(
        "IfcRelDefinesByType", RelatedObjects=[model.wall(level, "New", (8, 0.38), (8, 7.62))], RelatingType=kind
    )
    document = read(model)
    assert sizes(document, "bays", "spacing") == [11620]
    assert "demolished or temporary: IfcWall (1)" in notes(document, "assumptions")


def test_a_model_merged_from_two_units_is_refused(read, house):
    model, new = house[0], house[0].file.create_entity
    model.root(
        "IfcProject",
        "Other",
        UnitsInContext=new("IfcUnitAssignment", [new("IfcSIUnit", None, "LENGTHUNIT", None, "METRE")]),
    )
    with pytest.raises(InputError, match="several length units"):
        read(model)
