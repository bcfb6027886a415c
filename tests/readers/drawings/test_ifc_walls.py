"""Walls, openings and piers from IFC solids. Expected sizes are worked out from each model's coordinates."""

import math

import pytest

from examples.ifc_builder import Model, box
from seismonorm.readers.ifc import read_ifc
from tests.readers.drawings.reading import every, mm, named, notes, piers, sizes


@pytest.fixture
def read(tmp_path):
    return lambda model, **options: read_ifc(model.write(tmp_path / "model.ifc"), options)


def house(**settings):
    """10 m by 6 m outside, with walls 380 mm thick."""
    model = Model(**settings)
    level = model.level("Ground", 0.0)
    return model, level, model.ring_of_walls(level, 10, 6)


@pytest.mark.parametrize(
    "settings",
    [
        {},
        {"schema": "IFC2X3", "unit": "ft", "turn": 87.6, "origin": (220.0, 50.0, 0.0)},
        {"schema": "IFC4X3", "unit": "m", "turn": -31.0, "origin": (500_000.0, 4_900_000.0, 140.0)},
        {"turn": 45.0},
    ],
)
def test_sizes_do_not_depend_on_schema_unit_or_placement(read, settings):
    model, _, (south, _, west, _) = house(**settings)
    model.opening(south, "A", 1.0, 2.0)
    model.opening(south, "B", 4.205, 1.5)
    model.opening(west, "C", 0.5, 0.9, 0.0, 2.1, "IfcDoor")
    document = read(model)
    (block,) = every(document, "compartments")
    assert (block["length"], block["width"], block["height"]) == ("10 m", "6 m", ">= 3 m")
    assert piers(named(document, "walls", "South")) == [(1000, True), (1205, False), (4295, True)]
    # The west wall starts 380 mm short of the corner, and its piers run on to it.
    assert piers(named(document, "walls", "West")) == [(880, True), (4220, True)]
    assert named(document, "walls", "West")["direction"] == "transverse"
    assert sizes(document, "walls", "thickness") == [380] * 4
    assert sizes(document, "openings", "height") == [1500, 1500, 2100]
    corners = [point for wall in every(document, "walls") for point in wall["outline"]]
    assert sorted(max(point[axis] for point in corners) for axis in (0, 1)) == [6, 10]


def test_a_pier_runs_across_walls_that_continue_one_another(read):
    model, level, (south, *_) = house()
    south.Representation = model.wall(level, "Left", (0, 0.19), (4, 0.19)).Representation
    model.file.remove(model.file.by_type("IfcWall")[-1])
    model.opening(south, "A", 2.0, 1.5)
    model.opening(model.wall(level, "Right", (10, 0.19), (4, 0.19)), "B", 4.1, 1.5)
    document = read(model)
    assert piers(document) == [(900, False), (2000, True), (4100, True)]
    (middle,) = [pier for pier in every(document, "piers") if not pier["corner"]]
    assert set(middle["beside"]) == {named(document, "openings", name)["id"] for name in "AB"}


def test_holes_and_notches_in_the_solid_are_openings(read):
    model, _, (south, *_) = house()
    doorway = [(0, 0), (6, 0), (6, 2.1), (7, 2.1), (7, 0), (10, 0), (10, 3), (0, 3)]
    model.reshape(south, doorway, 0.38, [box(1.2, 0.9, 2.7, 2.4), box(4, 2.5, 4.2, 2.7)])
    document = read(model)
    assert sizes(document, "openings") == [1000, 1500]
    assert piers(document) == [(1200, True), (3000, True), (3300, False)]
    assert "holes under 450 mm" in notes(document, "assumptions")


def test_a_gable_has_no_openings_and_does_not_raise_its_storey(read):
    model, _, (_, _, west, _) = house()
    model.reshape(west, [(0, 0), (5.24, 0), (5.24, 3), (2.62, 5), (0, 3)], 0.38)
    document = read(model)
    assert not every(document, "openings")
    assert sizes(document, "storeys", "height") == [3000]


def test_a_recess_is_no_opening_and_a_high_window_is(read):
    model, _, (south, *_) = house()
    model.opening(south, "Recess", 1.0, 1.0, filling=None, across=(0.07, 0.5))
    model.opening(south, "High", 4.0, 1.0, sill=1.9, height=0.6)
    assert piers(read(model)) == [(4000, True), (5000, True)]


def test_a_door_with_no_opening_element_opens_its_wall(read):
    model, level, _ = house()
    model.wall(level, "Door", (2.0, 0.1), (2.9, 0.1), 0.05, 2.1, kind="IfcDoor")
    assert piers(read(model)) == [(2000, True), (7100, True)]


def test_an_opening_with_no_solid_leaves_the_piers_missing(read):
    model, _, (south, *_) = house()
    model.opening(south, "A", 1.0, 2.0)
    model.opening(south, "B", 4.0, 2.0).Representation = None
    document = read(model)
    wall = named(document, "walls", "South")
    assert "piers" not in wall and "complete" not in wall
    assert wall["id"] in notes(document)


def test_a_wall_with_no_solid_is_named_and_leaves_the_list_open(read):
    model, level, _ = house()
    model.wall(level, "Ghost", (5, 0.38), (5, 5.62)).Representation = None
    document = read(model)
    assert "Ghost" in notes(document)
    assert "complete" not in every(document, "storeys")[0]


def test_one_element_that_turns_corners_is_split_into_walls(read):
    model = Model()
    ring = model.prism("IfcWall", model.level("G", 0), "Ring", box(0, 0, 10, 6), 3, holes=[box(0.4, 0.4, 9.6, 5.6)])
    model.opening(ring, "A", 2.0, 1.5, across=(-0.1, 0.5))
    document = read(model)
    assert sizes(document, "walls", "length") == [6000, 6000, 10000, 10000]
    assert piers(document) == [(2000, True), (6500, True)]


def test_a_curved_wall_is_measured_along_its_middle(read):
    model, level, _ = house()
    angles = [math.pi * (step / 32 - 0.5) for step in range(33)]
    arcs = [[(10 + radius * math.cos(a), 3 + radius * math.sin(a)) for a in angles] for radius in (3.0, 2.6)]
    model.prism("IfcWall", level, "Apse", arcs[0] + arcs[1][::-1], 3.0)
    document = read(model)
    apse = named(document, "walls", "Apse")
    assert mm(apse["length"]) == pytest.approx(2800 * math.pi, abs=10)
    assert mm(apse["thickness"]) == pytest.approx(400, abs=2)
    assert apse["id"] in notes(document)


def test_partitions_bear_nothing_and_make_no_bays(read):
    model, level, walls = house()
    walls.append(model.wall(level, "Cross", (4, 0.38), (4, 5.62), 0.25))
    walls.append(model.wall(level, "Thin", (6, 0.38), (6, 5.62), 0.12))
    walls.append(model.wall(level, "Перегородка", (8, 0.38), (8, 5.62), 0.25))
    for wall in walls:
        model.properties(wall, "Pset_WallCommon", LoadBearing=False, IsExternal=True)
    document = read(model)
    roles = {wall["name"]: (wall["load_bearing"], wall["exterior"]) for wall in every(document, "walls")}
    assert [roles[name] for name in ("South", "Cross", "Thin", "Перегородка")] == [
        (True, True),
        (True, False),
        (False, False),
        (False, False),
    ]
    assert sizes(document, "bays", "spacing") == [3810, 5810]
    assert "LoadBearing = false is ignored" in notes(document, "assumptions")
    changed = read(model, bearing=[named(document, "walls", "Thin")["id"]], non_bearing="cro*")
    assert sizes(changed, "bays", "spacing") == [3810, 5810]
    assert named(changed, "walls", "Thin")["load_bearing"] and not named(changed, "walls", "Cross")["load_bearing"]
    assert sizes(read(model, bearing_thickness="300 mm"), "bays", "spacing") == [9620]


def test_a_corridor_is_neither_a_bay_nor_an_opening(read):
    model = Model()
    level = model.level("G", 0)
    model.ring_of_walls(level, 20, 12, 0.4)
    for y, rooms in ((5, (0.4, 4.8)), (7, (7.2, 11.6))):
        model.wall(level, "Corridor", (0.4, y), (19.6, y), 0.4)
        model.wall(level, "Cross", (8, rooms[0]), (8, rooms[1]), 0.4)
    document = read(model)
    assert sizes(document, "bays", "spacing") == [7800, 11800]
    assert not every(document, "openings")


def test_a_column_between_walls_is_no_opening(read):
    model, level, _ = house()
    model.wall(level, "Left", (0.38, 3), (4.8, 3))
    model.wall(level, "Right", (5.2, 3), (9.62, 3))
    assert sizes(read(model), "openings") == [400]
    model.prism("IfcColumn", level, "Column", box(4.8, 2.8, 5.2, 3.2), 3)
    assert not every(read(model), "openings")


def test_ids_survive_a_revision(read):
    model, level, (south, *_) = house()
    model.opening(south, "B", 4.0, 1.5)
    model.opening(south, "C", 6.3, 1.5)
    before = read(model)
    model.opening(south, "A", 1.0, 1.5)
    model.wall(level, "New", (3, 0.38), (3, 5.62))
    after = read(model)
    for kind, name in (("walls", "South"), ("openings", "B"), ("openings", "C")):
        assert named(before, kind, name)["id"] == named(after, kind, name)["id"]
    ids = [{mm(pier["width"]): pier["id"] for pier in every(document, "piers")} for document in (before, after)]
    assert ids[0][800] == ids[1][800]
    # The pier that the new window cut in two is gone, and its id passes to no other.
    assert ids[0][4000] not in ids[1].values()
