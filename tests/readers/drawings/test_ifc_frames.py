"""Storeys, members and the structural system of frames."""

import pytest

from examples.ifc_builder import Model, box
from examples.make_frame import CONCRETE, frame
from seismonorm import check
from seismonorm.api import Source, audit_source
from seismonorm.errors import InputError
from seismonorm.readers.ifc import read_ifc
from tests.readers.drawings.reading import every, named, notes

CORNERS = [(0, 0), (6, 0), (12, 0), (0, 6), (6, 6), (12, 6)]


@pytest.fixture
def read(tmp_path):
    return lambda model, **options: read_ifc(model.write(tmp_path / "model.ifc"), options)


def storeys(document):
    return [(item["elevation"], item["height"]) for item in every(document, "storeys")]


def columns(model, level, height, material=CONCRETE):
    made = [model.prism("IfcColumn", level, "Column", box(-0.2, -0.2, 0.2, 0.2), height, at=at) for at in CORNERS]
    model.material(made, material)
    return made


def level_of(model, number=0):
    return model.file.by_type("IfcBuildingStorey")[number]


@pytest.mark.parametrize("settings", [{}, {"schema": "IFC2X3", "unit": "ft", "turn": 33, "origin": (200, -70, 12)}])
def test_a_frame_with_no_walls(read, settings):
    document = read(frame(bars=False, **settings))
    (building,), (block,), (foundation,) = (
        every(document, kind) for kind in ("buildings", "compartments", "foundations")
    )
    assert (building["structure"], building["frame_system"], building["floors"]) == ("rc_frame", "moment", "monolithic")
    assert "structure = rc_frame" in notes(document, "assumptions")
    assert (block["length"], block["width"], block["height"]) == ("12.4 m", "5.8 m", "6.75 m")
    assert storeys(document) == [("0 m", "3.3 m"), ("3.3 m", "3.3 m")]
    assert [len(storey["columns"]) for storey in block["storeys"]] == [6, 6]
    assert {(item["span"], item["support"]) for item in every(document, "beams")} == {
        ("6 m", "concrete_frame"),
        ("5.4 m", "concrete_frame"),
    }
    assert {item["concrete_class"] for item in every(document, "columns")} == {"B25"}
    assert [foundation[name] for name in ("type", "material", "depth", "single_level")] == [
        "pad",
        "monolithic",
        "1.5 m",
        True,
    ]
    axes = {axis["label"]: axis for axis in document["axes"]}
    assert list(axes) == ["1", "2", "3", "А", "Б"]
    assert (axes["2"]["start"][0], axes["2"]["end"][0], axes["Б"]["start"][1]) == (6.2, 6.2, 5.6)


def test_slabs_or_beams_make_storeys_where_the_model_has_one_level(read):
    for dropped in ("IfcSlab", "IfcBeam"):
        model = frame(bars=False)
        level_of(model, 1).Decomposes[0].RelatingObject = model.site
        level_of(model, 1).Elevation = None
        for element in model.file.by_type(dropped):
            model.file.remove(element)
        assert storeys(read(model)) == [("0 m", "3.3 m"), ("3.3 m", "3.3 m")]


def test_a_level_with_no_floor_is_no_storey(read):
    model = Model()
    low, high = model.level("1", 0), model.level("2", 3)
    for level in (low, high):
        model.ring_of_walls(level, 12, 6)
    model.prism("IfcSlab", high, "Roof", box(0, 0, 12, 6), 0.2, 3)
    document = read(model)
    assert storeys(document) == [("0 m", "6 m")]
    assert not any(wall.get("auxiliary") for wall in every(document, "walls"))


@pytest.mark.parametrize("own_level", [True, False])
def test_a_lift_head_is_no_storey_and_sets_no_height(read, own_level):
    model = Model()
    level = model.level("1", 0)
    model.ring_of_walls(level, 24, 12)
    model.ring_of_walls(level, 3, 3, at=(8, 4), height=3 if own_level else 5.6)
    if own_level:
        model.ring_of_walls(model.level("2", 3), 3, 3, at=(8, 4), height=2.6)
    assert storeys(read(model)) == [("0 m", "3 m")]


def test_the_inner_walls_of_a_mansard_are_no_lift_head(read):
    model = Model()
    model.ring_of_walls(model.level("1", 0), 24, 14)
    attic = model.level("2", 3)
    model.ring_of_walls(attic, 2.5, 2.5, at=(8, 1))
    model.wall(attic, "Party", (10.3, 3.5), (10.3, 13.5))
    assert storeys(read(model)) == [("0 m", "3 m"), ("3 m", "3 m")]


def test_a_partition_sets_no_height_and_a_low_wall_has_its_own(read, library):
    model = Model()
    level = model.level("1", 0)
    model.ring_of_walls(level, 12, 6)
    model.material(model.wall(level, "Screen", (4, 0.38), (4, 5.62), 0.2, 5.4), "Гипс")
    model.properties(model.wall(level, "Low", (8, 0.38), (8, 3), 0.2, 0.6), "Pset_WallCommon", LoadBearing=True)
    document = read(model)
    assert storeys(document) == [("0 m", "3 m")]
    low = named(document, "walls", "Low")
    assert low["height"] == "0.6 m"
    settings = {"site.seismicity": 8, "site.soil_category": "II", "building.structure": "masonry"}
    audit = audit_source(Source(document), library, ["sp-14"], settings)
    assert [f.verdict for f in audit.findings if (f.rule, f.element) == ("masonry-wall-slenderness", low["id"])] == [
        "pass"
    ]


def test_posts_and_small_parts_are_passed_over_and_counted(read):
    model = frame(bars=False)
    level = level_of(model, 1)
    model.prism("IfcColumn", level, "Post", box(1, 1, 1.05, 1.05), 1.1)
    model.prism("IfcColumn", level, "King post", box(3, -0.05, 3.1, 0.05), 2.2, 3.3)
    model.whole("IfcRailing", level, "Screen", [model.prism("IfcColumn", level, "Mast", box(2, 2, 2.1, 2.1), 2.4)])
    model.wall(level, "Cleat", (1, 1), (1.3, 1), 0.1, 0.1, 3, "IfcBeam")
    model.wall(level, "Trim", (1, 2), (5, 2), 0.01, 0.2, 3, "IfcBeam")
    copy = model.wall(level, "Copy", (0.2, 0), (5.8, 0), 0.3, 0.5, 2.8, "IfcBeam")
    model.material(copy, CONCRETE)
    document = read(model)
    assert (len(every(document, "columns")), len(every(document, "beams"))) == (12, 14)
    account = document["assumptions"][1]["en"]
    for part in ("posts: IfcBeam (2), IfcColumn (1)", "truss: IfcColumn (1)", "copies: IfcBeam (1)", "IfcRailing (1)"):
        assert part in account


def test_the_posts_of_trusses_make_no_storey(read):
    model = Model()
    level = model.level("1", 0)
    columns(model, level, 6)
    for x in (0, 6, 12):
        for base in (6, 8.3):
            model.wall(level, "Chord", (x, 0), (x, 6), 0.12, 0.12, base, "IfcBeam")
        for y in range(7):
            model.prism("IfcColumn", level, "Upright", box(-0.05, -0.05, 0.05, 0.05), 2.2, 6.1, at=(x, y))
    document = read(model)
    assert (storeys(document), len(every(document, "columns"))) == ([("0 m", "6 m")], 6)


def test_a_stored_fact_on_what_is_passed_over_is_set_aside_and_any_other_id_is_an_error(read, tmp_path):
    model = Model()
    level = model.level("1", 0)
    model.ring_of_walls(level, 24, 12)
    model.ring_of_walls(model.level("2", 3), 3, 3, at=(8, 4), height=2.6)
    post = model.prism("IfcColumn", level, "Post", box(1, 1, 1.1, 1.1), 3)
    stored = every(read(model), "columns")[0]["id"]
    post.Representation = model.shape(box(1, 1, 1.05, 1.05), 1.1)
    model.write(tmp_path / "model.ifc")
    file, head = tmp_path / "house.yaml", "format: 1\nnorms: [sp-14]\ndrawing: model.ifc\nelements:\n"
    file.write_text(f"{head}  {stored}: {{material: steel}}\n  S2: {{height: 3 m}}\n")
    assert any(f"not used: {stored}, S2" in warning["en"] for warning in check(file).facts.warnings)
    file.write_text(f"{head}  COL-2222: {{material: steel}}\n")
    with pytest.raises(InputError, match="COL-2222"):
        check(file)


def test_a_section_is_cut_at_mid_length_and_steel_shows_its_form(read):
    model = Model()
    level = model.level("1", 0)
    first, second, third, *_ = columns(model, level, 4, "Steel S235")
    first.Name, second.Name, third.Name = "Box", "Corbel", "Channel"
    first.Representation = model.shape(box(-0.1, -0.1, 0.1, 0.1), 4, [box(-0.09, -0.09, 0.09, 0.09)])
    plate = model.shape(box(-0.5, -0.5, 0.5, 0.5), 0.03).Representations[0].Items
    second.Representation.Representations[0].Items += plate
    third.Representation = model.shape(
        [(0, 0), (0.1, 0), (0.1, 0.01), (0.01, 0.01), (0.01, 0.29), (0.1, 0.29), (0.1, 0.3), (0, 0.3)], 4
    )
    half = [(0.075, -0.15), (0.075, -0.139), (0.0035, -0.139), (0.0035, 0.139), (0.075, 0.139), (0.075, 0.15)]
    girder = model.wall(level, "IPE300", (0, 6), (0, 12), kind="IfcBeam", base=3.8)
    model.reshape(girder, [*half, *((-x, -y) for x, y in half)], 6)
    model.material(girder, "Steel S235")
    document = read(model)
    forms = [named(document, "columns", name).get("steel_section") for name in ("Box", "Corbel", "Channel")]
    assert (forms, named(document, "columns", "Corbel")["depth"]) == (["box", None, "other"], "400 mm")
    beam = named(document, "beams", "IPE300")
    plates = [
        beam[name] for name in ("steel_section", "web_depth", "web_thickness", "flange_outstand", "flange_thickness")
    ]
    assert (plates, beam["mild_or_low_alloy_steel"]) == (["rolled_i", "278 mm", "7 mm", "71.5 mm", "11 mm"], True)


def test_planks_and_piles_that_are_classed_as_beams(read):
    model = Model()
    level = model.level("1", 0)
    columns(model, level, 4)
    for x, y in CORNERS:
        model.prism("IfcBeam", level, "Свая", box(x - 0.15, y - 0.15, x + 0.15, y + 0.15), 8, -8)
    girders = [model.wall(level, "Girder", (0, y), (12, y), 0.4, 0.5, 3.5, "IfcBeam") for y in (0, 6)]
    planks = [model.wall(level, "Unit", (x, 0.08), (x, 5.92), 1.5, 0.22, 4, "IfcBeam") for x in (0.75, 2.25)]
    model.material(girders + planks, "Concrete")
    document = read(model)
    assert [(item["span"], item["bearing_length"]) for item in every(document, "slabs")] == [("6 m", "120 mm")] * 2
    assert (document["buildings"][0]["floors"], every(document, "foundations")[0]["type"]) == ("precast", "piles")
    assert [item["span"] for item in every(document, "beams")] == ["6 m"] * 2


@pytest.mark.parametrize(
    ("walls", "expected"),
    [(None, ("rc_frame", "flat_slab")), ("core", ("rc_frame", "flat_slab_braced")), ("brick", (None, None))],
)
def test_the_system_is_proposed_only_where_it_is_plain(read, walls, expected):
    model = Model()
    level = model.level("1", 0)
    columns(model, level, 3)
    model.prism("IfcSlab", level, "Floor", box(-0.2, -0.2, 12.2, 6.2), 0.2, 3)
    if walls == "core":
        model.material(model.wall(level, "Core", (6, 0.2), (6, 5.8), 0.2), CONCRETE)
    if walls == "brick":
        model.material(model.ring_of_walls(level, 12.4, 6.4, at=(-0.2, -0.2)), "Brick")
    (building,) = read(model)["buildings"]
    assert (building.get("structure"), building.get("frame_system")) == expected


def test_light_masonry_between_the_columns_is_infill(read):
    model = frame(bars=False)
    model.material(model.ring_of_walls(level_of(model), 12.4, 5.8, 0.3, 2.8, at=(-0.2, -0.2)), "Газобетон")
    document = read(model)
    assert document["buildings"][0]["structure"] == "rc_frame"
    assert {(wall["infill"], wall["load_bearing"]) for wall in every(document, "walls")} == {(True, False)}


def test_a_model_of_analytical_members_is_refused_as_such(read):
    model = Model()
    model.root("IfcStructuralCurveMember", "Column")
    with pytest.raises(InputError, match="only analytical members"):
        read(model)
