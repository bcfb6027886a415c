"""Storeys, compartments, members and facts from IFC."""

import pytest

from examples.ifc_builder import Model, box
from seismonorm.readers.ifc import read_ifc
from tests.readers.drawings.reading import every, named, notes, sizes


@pytest.fixture
def read(tmp_path):
    return lambda model, **options: read_ifc(model.write(tmp_path / "model.ifc"), options)


def storeys(document):
    return [(item["id"], item["elevation"], item["height"]) for item in every(document, "storeys")]


def test_only_levels_that_carry_walls_are_storeys(read):
    model = Model()
    for name, elevation, height in (("Footing", -3.8, 1), ("Low", -2.8, 2.8), ("1", 0, 3.3), ("2", 3.3, 2.8)):
        model.ring_of_walls(model.level(name, elevation), 10, 6, height=height)
    model.level("Sill", 0.9)
    model.ring_of_walls(model.level("Кровля", 6.3), 10, 6, height=0.7)
    document = read(model)
    assert storeys(document) == [("SB1", "-2.8 m", "2.8 m"), ("S1", "0 m", "3.3 m"), ("S2", "3.3 m", "3 m")]
    (block,) = every(read(model, ground_level="0 m"), "compartments")
    assert (block["storey_count"], block["height"]) == ("2", "6.3 m")
    assert sizes(document, "parapets", "height") == [700] * 4
    assert "Footing (-3.8 m), Sill (0.9 m), Кровля (6.3 m)" in notes(document, "assumptions")
    (block,) = every(read(model, ground_level="-2,5 m"), "compartments")
    assert (block["storey_count"], block["height"]) == ("3", "8.8 m")
    assert [item["name"] for item in every(read(model, storeys=["Low", "2"]), "storeys")] == ["Low", "2"]


def test_a_wall_through_two_storeys_belongs_to_both(read):
    model = Model()
    south, *_ = model.ring_of_walls(model.level("1", 0), 10, 6, height=6)
    model.prism("IfcSlab", model.level("2", 3), "Floor", box(0.38, 0.38, 9.62, 5.62), 0.2, -0.2)
    model.opening(south, "Low", 1, 2)
    model.opening(south, "High", 1, 1.2, sill=3.9)
    lower, upper = every(document := read(model), "storeys")
    assert (sizes(lower, "openings"), sizes(upper, "openings")) == ([2000], [1200])
    assert len({wall["id"] for wall in every(document, "walls")}) == 8
    assert lower["slab_thickness"] == "200 mm"


def test_storeys_are_found_when_the_levels_say_nothing(read):
    model = Model()
    level = model.level("Only", 0)
    level.Elevation = None
    for base in (0, 3):
        model.ring_of_walls(level, 10, 6, base=base)
    assert storeys(read(model)) == [("S1", "0 m", "3 m"), ("S2", "3 m", "3 m")]


def test_elevations_above_the_sea_make_no_tall_building(read):
    model = Model()
    model.ring_of_walls(model.level("1", 152.4), 10, 6)
    assert every(read(model), "compartments")[0]["height"] == ">= 3 m"


def test_blocks_apart_are_compartments_with_a_seam_unless_a_slab_ties_them(read):
    model = Model(turn=20)
    level = model.level("1", 0)
    model.ring_of_walls(level, 20, 12)
    model.ring_of_walls(level, 15, 12, at=(20.04, 0))
    model.ring_of_walls(model.level("2", 3), 20, 12)
    document = read(model)
    blocks = every(document, "compartments")
    assert [(block["length"], block["storey_count"]) for block in blocks] == [("20 m", "2"), ("15 m", "1")]
    assert every(document, "seams") == [
        {"id": "SEAM-C1-C2", "width": "40 mm", "between": ["C1", "C2"], "formed_by": "paired_walls"}
    ]
    model.prism("IfcSlab", level, "Floor", box(0, 0, 35.04, 12), 0.2, 2.8)
    assert sizes(read(model), "compartments", "length") == [35040]


def test_each_ifc_building_is_a_building(read):
    model = Model("House")
    model.ring_of_walls(model.level("1", 0), 10, 6)
    model.add_building("Garage")
    model.ring_of_walls(model.level("1", 0), 7, 4, at=(30, 0))
    document = read(model)
    assert [(item["name"], sizes(item, "compartments")) for item in document["buildings"]] == [
        ("House", [6000]),
        ("Garage", [4000]),
    ]
    assert len({item["id"] for item in every(document, "storeys")}) == 2


def test_belts_lintels_columns_beams_and_balconies(read):
    model = Model()
    level = model.level("1", 0)
    south, *_ = model.ring_of_walls(level, 10, 6, height=2.6)
    model.ring_of_walls(model.level("2", 3), 10, 6)
    model.opening(south, "Window", 2, 1.5, height=1.2)
    model.opening(south, "Other", 4.4, 1.5, height=1.2)
    model.wall(level, "B-1", (1.75, 0.19), (3.85, 0.19), 0.38, 0.14, 2.1, "IfcBeam")
    belt = model.prism("IfcBeam", level, "Пояс", box(0, 0, 10, 6), 0.2, 2.6, [box(0.38, 0.38, 9.62, 5.62)])
    model.material(belt, "Железобетон")
    model.material(model.wall(level, "Girder", (5, 0), (5, 6), 0.2, 0.4, 2.4, "IfcBeam"), "Steel S235")
    model.prism("IfcColumn", level, "Post", box(4.8, 2.75, 5.2, 3.25), 2.4)
    floor = [(0, 0), (3, 0), (3, -1.4), (6, -1.4), (6, 0), (10, 0), (10, 6), (0, 6)]
    model.prism("IfcSlab", level, "Floor", floor, 0.2, 2.8)
    document = read(model)
    (lintel,), (beam,), (column,) = (every(document, kind) for kind in ("lintels", "beams", "columns"))
    assert (lintel["bearing_length"], lintel["height"], lintel["supporting_pier_width"]) == (
        "250 mm",
        "140 mm",
        "0.9 m",
    )
    assert lintel["opening"] == named(document, "openings", "Window")["id"]
    assert [(item["height"], item["width"], item["material"]) for item in every(document, "belts")] == [
        ("200 mm", "380 mm", "reinforced_concrete")
    ] * 4
    assert (beam["span"], beam["depth"], beam["material"]) == ("2.81 m", "400 mm", "steel")  # Wall axis to post.
    assert (column["width"], column["depth"], column["height"]) == ("400 mm", "500 mm", "2.4 m")
    assert sizes(document, "balconies", "projection") == [1400]


def test_facts_come_from_the_property_set_and_the_mapping(read):
    model = Model()
    south, north, *_ = model.ring_of_walls(model.level("1", 0), 10, 6)
    model.properties(model.site, "Seismonorm", seismicity="8")
    model.properties(model.building, "Seismonorm", structure="masonry")
    model.properties(south, "Seismonorm", load_bearing="нет", thickness=0.25)
    model.properties(north, "Кладка", **{"Марка раствора": "М50"})
    document = read(model, mapping={"mortar_grade": "Кладка.Марка раствора", "unit_grade": "Кладка.Кирпич"})
    assert document["site"] == {"seismicity": "8"}
    assert document["buildings"][0]["structure"] == "masonry"
    wall = named(document, "walls", "South")
    assert (wall["load_bearing"], wall["self_bearing"], wall["thickness"]) == (False, True, "0.25 m")
    assert named(document, "walls", "North")["mortar_grade"] == "М50"
    assert "unit_grade" in notes(document) and "mortar_grade" not in notes(document)
