"""Reinforcement from IFC."""

import math

import ifcopenshell.geom
import numpy as np
import pytest

from examples.ifc_builder import Model, box
from examples.ifc_steel import bar, cage
from examples.make_frame import spaced
from seismonorm.readers.ifc import read_ifc
from tests.readers.drawings.reading import every, named, notes

CLOSE = spaced(0.0, 2.6, 0.1, 0.2, zone=0.6)  # 50 mm and six of 100 mm from each end, and seven of 186 mm between.
CORNERS = [(x, y) for x in (-0.15, 0.15) for y in (-0.15, 0.15)]


@pytest.fixture
def read(tmp_path):
    return lambda model: read_ifc(model.write(tmp_path / "model.ifc"), {})


def portal(**settings):
    """Two columns, 2.6 m high under a beam that is 4.6 m long between them."""
    model = Model(**settings)
    level = model.level("1", 0)
    for name, x in (("A", 0), ("B", 5)):
        model.prism("IfcColumn", level, name, box(x - 0.2, -0.2, x + 0.2, 0.2), 3)
    model.wall(level, "Beam", (0, 0), (5, 0), 0.3, 0.4, 2.6, "IfcBeam")
    return model, level


def column_cage(model, level, places=CLOSE):
    return cage(model, level, (0, 0, 0), (0, 0, 3), (0.4, 0.4), 0.02, 0.008, places)


def facts(element, *names):
    return [element.get(name) for name in names]


HOOPS = ("hoop_diameter", "hoop_spacing", "end_hoop_spacing", "end_zone_length")


@pytest.mark.parametrize("settings", [{}, {"schema": "IFC2X3", "unit": "m", "turn": 70, "origin": (50, 9, 100)}])
def test_main_bars_and_hoops(read, settings):
    model, level = portal(**settings)
    column_cage(model, level)
    column_cage(model, level)
    cage(model, level, (0, 0, 2.8), (5, 0, 2.8), (0.3, 0.4), 0.016, 0.0063, spaced(0.2, 4.8, 0.1, 0.25, zone=0.5))
    document = read(model)
    column, beam = named(document, "columns", "A"), named(document, "beams", "Beam")
    assert facts(column, "bars", *HOOPS) == ["4d20", "8 mm", "186 mm", "100 mm", "650 mm"]
    assert facts(column, "material", "rebar_class", "bar_splice") == ["reinforced_concrete", "A500", "none"]
    assert facts(column, "cage_type", "hoop_hook_length", "corner_hook_angle") == ["tied", "80 mm", "45 deg"]
    assert facts(beam, "bars", *HOOPS) == ["4d16", "6.3 mm", "250 mm", "100 mm", "550 mm"]
    assert facts(named(document, "columns", "B"), "bars", "hoop_spacing", "material") == [None] * 3
    assert "modelled twice" in notes(document)


@pytest.mark.parametrize(("places", "expected"), [
    ([at for at in CLOSE if at < 2.0], ["650 mm", "650 mm"]),  # None under the beam.
    ([at for at in CLOSE if not 0.3 < at < 0.5], ["300 mm", "100 mm"]),  # Two are missing near the foot.
    ([1.2, 1.3], [None, None]),  # Two stand for them all.
])  # fmt: skip
def test_missing_hoops_are_not_read_as_close_ones(read, places, expected):
    model, level = portal()
    column_cage(model, level, places)
    column = named(read(model), "columns", "A")
    assert facts(column, "hoop_spacing", "end_hoop_spacing") == expected
    assert column.get("end_zone_length") == {"650 mm": "1300 mm", "100 mm": "250 mm", None: None}[expected[1]]


def test_lapped_bars_count_once_and_a_spiral_has_its_pitch(read):
    model, level = portal()
    bar(model, level, [[(x, y, 0), (x, y, 3)] for x, y in CORNERS], 0.02)
    bar(model, level, [[(x * 0.85, y, -0.6), (x * 0.85, y, 0.9)] for x, y in CORNERS], 0.02)
    turns = np.linspace(0, 32, 32 * 12 + 1)
    bar(
        model,
        level,
        [np.c_[0.17 * np.cos(turns * math.tau), 0.17 * np.sin(turns * math.tau), 0.02 + 0.08 * turns]],
        0.006,
    )
    column = named(read(model), "columns", "A")
    assert facts(column, "bars", "bar_splice", "lap_length", "hoop_spacing") == ["4d20", "lap", "900 mm", "80 mm"]


def test_bars_that_are_mapped_copies_or_meshes(read):
    model, level = portal(unit="m")
    new = model.file.create_entity
    main, hoops = column_cage(model, level, CLOSE[:1])
    source = new(
        "IfcRepresentationMap",
        new("IfcAxis2Placement3D", model.point(0, 0, 0)),
        hoops.Representation.Representations[0],
    )
    moves = [new("IfcCartesianTransformationOperator3D", LocalOrigin=model.point(0, 0, at - CLOSE[0])) for at in CLOSE]
    copies = [new("IfcMappedItem", source, move) for move in moves]
    hoops.Representation.Representations = [
        new("IfcShapeRepresentation", model.context, "Body", "MappedRepresentation", copies)
    ]
    mesh = ifcopenshell.geom.create_shape(ifcopenshell.geom.settings(), main.Representation.Representations[0])
    points = new("IfcCartesianPointList3D", np.reshape(mesh.verts, (-1, 3)).tolist())
    faces = new("IfcTriangulatedFaceSet", points, CoordIndex=(np.reshape(mesh.faces, (-1, 3)) + 1).tolist())
    main.Representation.Representations[0].Items = [faces]
    assert facts(named(read(model), "columns", "A"), "bars", *HOOPS) == ["4d20", "8 mm", "186 mm", "100 mm", "650 mm"]


def test_the_steel_of_walls_and_slabs(read):
    model = Model()
    level = model.level("1", 0)
    south, north, *_ = model.ring_of_walls(level, 6, 4, 0.2)
    model.opening(south, "Door", 2.0, 1.0, 0.0, 2.1, "IfcDoor")
    xs, zs = np.arange(0.1, 6, 0.2), np.arange(0.1, 3, 0.25)
    bar(model, level, [[(x, 0.1, 2.1 if 2 < x < 3 else 0), (x, 0.1, 3)] for x in xs], 0.012, kind="IfcReinforcingMesh")
    bar(model, level, [[(0, 0.11, z), (6, 0.11, z)] for z in zs], 0.008, kind="IfcReinforcingMesh")
    sheet = model.wall(level, "Sheet", (0, 3.9), (6, 3.9), 0.02, kind="IfcReinforcingMesh")
    sheet.LongitudinalBarNominalDiameter, sheet.TransverseBarNominalDiameter = 10.0, 6.0
    sheet.LongitudinalBarSpacing = sheet.TransverseBarSpacing = 150.0
    model.prism("IfcSlab", level, "Floor", box(0, 0, 6, 4), 0.2, 3)
    bar(model, level, [[(0, y, 3.04), (6, y, 3.04)] for y in np.arange(0.1, 4, 0.2)], 0.01)
    bar(model, level, [[(x, 0, 3.03), (x, 4, 3.03)] for x in np.arange(0.05, 6, 0.1)], 0.01)
    document = read(model)
    names = [f"{way}_bar_{size}" for way in ("vertical", "horizontal") for size in ("diameter", "spacing")]
    wall = named(document, "walls", "South")
    assert facts(wall, *names, "wall_reinforcement") == ["12 mm", "200 mm", "8 mm", "250 mm", "single_mesh"]
    assert facts(named(document, "walls", north.Name), *names) == ["6 .. 10 mm", "150 mm"] * 2
    assert every(document, "slabs")[0]["effective_depth"] == "165 mm"
    # 78.5 mm2 in 200 x 200 mm, and in 100 x 200 mm.
    assert facts(every(document, "compartments")[0], "floor_steel_along", "floor_steel_across") == [
        "0.196 %",
        "0.393 %",
    ]
