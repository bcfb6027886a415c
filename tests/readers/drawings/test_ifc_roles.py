"""Which walls count, and how high the building is, where a wrong answer would be a false pass or violation."""

import pytest

from examples.ifc_builder import Model, box
from seismonorm.readers.ifc import read_ifc
from tests.readers.drawings.reading import every, named, notes, piers, sizes


@pytest.fixture
def read(tmp_path):
    return lambda model, **options: read_ifc(model.write(tmp_path / "model.ifc"), options)


@pytest.fixture
def house():
    """12 by 6 m outside, with walls 0.4 m thick and 3 m high."""
    model = Model()
    level = model.level("1", 0)
    return model, level, model.ring_of_walls(level, 12, 6, 0.4)


def spacings(document):
    return [bay.get("spacing") for bay in every(document, "bays")]


def block(document):
    (found,) = every(document, "compartments")
    return found.get("storey_count"), found.get("height")


@pytest.mark.parametrize(("base", "height"), [(0, 1.1), (0, 2.0), (2.2, 0.8)])
def test_a_low_wall_or_a_downstand_ends_no_bay(read, house, base, height):
    model, level, _ = house
    model.ring_of_walls(model.level("2", 3), 12, 6, 0.4)
    model.wall(level, "Cross", (5, 0.4), (5, 5.6), 0.38, height, base)
    assert spacings(read(model)) == ["11.6 m", "11.6 m"]


def test_a_partition_bears_nothing_when_every_wall_is_marked_as_bearing(read, house):
    model, level, walls = house
    for wall in [*walls, model.wall(level, "Thin", (5, 0.4), (5, 5.6), 0.12)]:
        model.properties(wall, "Pset_WallCommon", LoadBearing=True)
    assert spacings(read(model)) == ["11.6 m"]
    assert spacings(read(model, bearing_thickness="120 mm")) == ["4.8 m", "6.8 m"]


def test_a_bay_between_walls_that_diverge_is_as_long_as_its_wider_end(read, house):
    model, level, _ = house
    model.wall(level, "Slanted", (4, 0.4), (6, 5.6))
    assert sizes(read(model), "bays", "spacing") == pytest.approx([5800, 7800], abs=5)


def test_a_facing_leaf_is_auxiliary_and_its_window_opens_the_wall_behind(read, house):
    model, level, _ = house
    model.opening(model.wall(level, "Facing", (0, -0.11), (12, -0.11), 0.12), "Window", 0.9, 1.5)
    document = read(model)
    facing, wall = named(document, "walls", "Facing"), named(document, "walls", "South")
    assert (facing["auxiliary"], facing["load_bearing"]) == (True, False)
    assert (wall["exterior"], wall["load_bearing"], wall["faced"]) == (True, True, True)
    assert piers(wall) == [(900, True), (9600, True)]


def test_foundation_walls_parapets_and_fences_are_auxiliary(read, house):
    model, level, _ = house
    model.properties(
        model.wall(level, "Footing", (0, 0.2), (12, 0.2), 0.5, 1.2, -1.2), "Pset_WallCommon", LoadBearing=True
    )
    model.wall(level, "Parapet", (0, 0.2), (12, 0.2), 0.25, 0.7, 3)
    model.wall(level, "Fence", (12, 0.2), (30, 0.2), 0.25, 1.9)
    document = read(model)
    apart = [wall for wall in every(document, "walls") if wall.get("auxiliary")]
    assert {wall["name"]: wall["load_bearing"] for wall in apart} == {
        "Footing": False,
        "Parapet": False,
        "Fence": False,
    }
    assert sizes(document, "compartments", "length") == [12000]


def test_a_door_with_a_window_beside_it_is_one_opening(read, house):
    model, _, (south, *_) = house
    model.opening(south, "Door", 2, 0.9, sill=0, height=2.4, filling="IfcDoor")
    model.opening(south, "Window", 2.9, 1.8)
    assert sizes(read(model), "openings") == [2700]


def test_a_curtain_wall_is_one_opening_past_a_partition_that_butts_against_it(read, house):
    model, level, (south, *_) = house
    model.reshape(south, box(0, 0, 1, 3), 0.4)
    model.wall(level, "Rest", (9, 0.2), (12, 0.2), 0.4)
    model.wall(level, "Glass", (1, 0.2), (9, 0.2), 0.04, kind="IfcCurtainWall")
    model.wall(level, "Partition", (5, 0.4), (5, 5.6), 0.12)
    document = read(model)
    assert sizes(document, "openings") == [8000]
    assert piers(document) == [(1000, True), (3000, True)]


def test_a_plan_that_ends_in_glazing_has_a_bay_without_a_spacing(read, house):
    model, level, (*_, east) = house
    model.reshape(east, box(0, 0, 0.01, 3), 0.01)
    model.wall(level, "Cross", (4, 0.4), (4, 5.6))
    model.wall(level, "Glass", (11.9, 0.4), (11.9, 5.6), 0.04, kind="IfcCurtainWall")
    assert spacings(read(model)) == ["3.8 m", None]


def test_loose_walls_give_no_plan_size_and_no_spacing(read):
    model = Model()
    level = model.level("1", 0)
    for name, start, end in (("A", (0, 0), (0, 6)), ("B", (9, 0), (9, 6)), ("C", (15, 12), (24, 12))):
        model.wall(level, name, start, end)
    document = read(model)
    assert not every(document, "compartments")[0].keys() & {"length", "width"}
    assert spacings(document) == [None]


def test_the_height_needs_the_ground_when_walls_go_below_the_floor(read, house):
    model, level, _ = house
    assert block(document := read(model)) == ("1", ">= 3 m")
    assert "greater by the plinth" in notes(document)
    model.ring_of_walls(level, 12, 6, 0.4, height=1.5, base=-1.5)
    assert block(document := read(model)) == ("1", "3 .. 4.5 m")
    assert "between elevations -1.5 m and 0 m" in notes(document)
    model.level("Уровень земли", -1.05)
    assert block(read(model)) == ("1", "4.05 m")
    assert block(read(model, ground_level="-0.6 m")) == ("1", "3.6 m")


@pytest.mark.parametrize(("top", "height"), [(-0.8, "3.8 m"), (150, ">= 3 m")])
def test_the_terrain_gives_the_ground_unless_it_lies_at_another_datum(read, house, top, height):
    model, level, _ = house
    model.prism("IfcGeographicElement", level, "Land", box(-9, -9, 20, 20), 2, top - 2).PredefinedType = "TERRAIN"
    assert block(read(model)) == ("1", height)


def test_gables_on_a_level_of_their_own_make_no_storey(read, house):
    model, _, _ = house
    level = model.level("2", 3)
    for x in (0.2, 11.8):
        model.reshape(model.wall(level, "Gable", (x, 0), (x, 6)), [(0, 0), (6, 0), (3, 2.8)], 0.4)
    document = read(model)
    assert block(document) == ("1", ">= 3 m")
    assert [(item["form"], item["height"]) for item in every(document, "parapets")] == [("gable", "2.8 m")] * 2


@pytest.mark.parametrize(("plan", "expected"), [((3, 3), ("1", ">= 3 m")), ((12, 6), ("2", ">= 5.4 m"))])
def test_a_stair_head_on_the_roof_is_no_storey_but_full_walls_are(read, house, plan, expected):
    model, _, _ = house
    model.ring_of_walls(model.level("Кровля", 3), *plan, height=2.4)
    assert block(read(model)) == expected


def test_a_floor_slab_makes_a_storey_where_the_model_has_no_level(read):
    model = Model()
    level = model.level("Only", 0)
    model.ring_of_walls(level, 12, 6, height=6)
    model.prism("IfcSlab", level, "Gallery", box(0, 0, 3, 6), 0.2, 2.8)
    assert block(read(model)) == ("1", ">= 6 m")
    model.prism("IfcSlab", level, "Floor", box(3, 0, 12, 6), 0.2, 2.8)
    assert block(read(model)) == ("2", ">= 6 m")


def test_blocks_with_different_floor_levels_keep_their_own_storeys(read, house):
    model, _, _ = house
    model.ring_of_walls(model.level("2", 3), 12, 6, 0.4)
    for name, elevation in (("Hall 1", 1.2), ("Hall 2", 5.4)):
        model.ring_of_walls(model.level(name, elevation), 12, 6, height=4.2, at=(12.05, 0))
    document = read(model)
    assert [sizes(part, "storeys", "height") for part in every(document, "compartments")] == [[3000] * 2, [4200] * 2]
    assert sizes(document, "seams") == [50]
