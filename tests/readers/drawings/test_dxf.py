"""Plans in DXF. Expected sizes are worked out from each drawing's coordinates, which are in millimetres."""

import math

import ezdxf
import pytest
import shapely
from shapely import affinity

from examples.make_house import make_dxf, make_ifc
from seismonorm.errors import InputError
from seismonorm.readers.dxf import read_dxf
from seismonorm.readers.ifc import read_ifc
from tests.readers.drawings.plans import GAPS, PIERS, RING, draw, plan, reader
from tests.readers.drawings.reading import every, mm, notes, piers, sizes


@pytest.fixture
def read(tmp_path):
    return reader(tmp_path)


@pytest.mark.parametrize("how", ["lines", "polylines", "hatch"])
@pytest.mark.parametrize("turn", [0, 33])
def test_walls_from_lines_polylines_and_hatches(read, how, turn):
    document = read(plan(affinity.rotate(RING - GAPS, turn), how=how))
    assert sizes(document, "walls", "length") == [6000, 6000, 10000, 10000]
    assert sizes(document, "walls", "thickness") == [510] * 4
    assert sizes(document, "openings") == [1500, 1500]
    assert piers(document) == PIERS
    assert sizes(document, "bays", "spacing") == [9490]
    assert not every(document, "compartments")[0].keys() & {"height", "storey_count", "complete"}


def test_walls_from_a_wide_polyline(read):
    drawing = ezdxf.new(units=4)
    corners = [(0, 0), (8000, 0), (8000, 5000), (0, 5000)]
    drawing.modelspace().add_lwpolyline(corners, close=True, dxfattribs={"layer": "Стіни", "const_width": 400})
    assert sizes(read(drawing), "walls", "length") == [5400, 5400, 8400, 8400]


def test_walls_inside_nested_mirrored_and_scaled_blocks(read):
    drawing = ezdxf.new(units=4)
    draw(drawing.blocks.new("Inner"), affinity.scale(RING - GAPS, 0.1, 0.1, origin=(0, 0)), "0")
    drawing.blocks.new("Outer").add_blockref("Inner", (50, 0), dxfattribs={"xscale": -10, "yscale": 10})
    drawing.modelspace().add_blockref("Outer", (900, 70), dxfattribs={"layer": "x$0$A-WALL", "rotation": 90})
    assert piers(read(drawing)) == PIERS


@pytest.mark.parametrize("layer", ["Окна", "A-WALL"])
@pytest.mark.parametrize("glass", [(255,), (220, 290)])
def test_windows_drawn_over_an_unbroken_wall(read, layer, glass):
    drawing = plan(RING)
    for start, end in ((1200, 2700), (3080, 4580)):
        lines = [((start, y), (end, y)) for y in glass] + [((x, 0), (x, 510)) for x in (start, end)]
        for line in lines:
            drawing.modelspace().add_line(*line, dxfattribs={"layer": layer})
    assert piers(read(drawing)) == PIERS


def test_rebates_and_flues_change_no_pier(read):
    nibs = [shapely.box(x, 0, x + 65, 120) for x in (1200, 2635, 3080, 4515)]
    flues = [shapely.box(x, 120, x + 140, 390) for x in (6000, 6260)]
    document = read(plan(shapely.union_all([RING - GAPS, *nibs]) - shapely.union_all(flues)))
    assert piers(document) == PIERS
    assert sizes(document, "walls", "thickness") == [510] * 4


def test_blank_stretches_of_a_hatched_wall_are_openings(read):
    drawing = plan(RING)
    draw(drawing.modelspace(), RING - GAPS, how="hatch")
    assert piers(read(drawing)) == PIERS


def test_a_door_in_an_anonymous_block_opens_a_gap_at_a_corner(read):
    drawing = plan(RING | shapely.box(4000, 1410, 4380, 5490))
    assert not every(read(drawing), "openings")
    door = drawing.blocks.new_anonymous_block()
    door.add_arc((0, 0), 900, 0, 90)
    drawing.modelspace().add_blockref(door.name, (4380, 510))
    document = read(drawing)
    assert sizes(document, "openings") == [900]
    assert sizes(document, "piers") == [510, 4590]


def test_an_insulation_line_does_not_hide_the_masonry(read):
    drawing = plan(RING)
    draw(drawing.modelspace(), shapely.box(-100, -100, 10100, 6100))
    assert sizes(read(drawing), "walls", "thickness") == [610] * 4


def test_a_seam_between_paired_walls_makes_two_compartments(read):
    document = read(plan(RING | affinity.translate(RING, 10050)))
    assert sizes(document, "compartments", "length") == [10000, 10000]
    assert sizes(document, "seams") == [50]


def test_curved_walls_and_free_columns(read):
    drawing = plan(RING | shapely.box(4000, 2800, 4400, 3200))
    for radius in (2600, 3000):
        drawing.modelspace().add_arc((10000, 3000), radius, -90, 90, dxfattribs={"layer": "A-WALL"})
    document = read(drawing)
    (curved,) = [wall for wall in every(document, "walls") if wall["direction"] == "oblique"]
    assert mm(curved["length"]) == pytest.approx(2800 * math.pi, abs=10)
    assert sizes(document, "columns") == [400]


@pytest.mark.parametrize("layer", ["АР_Стены", "стіни зовнішні", "Cтены", "кирпичь 510", "Газабетон", "WALS", "steny"])
def test_wall_layers_are_told_by_name(read, layer):
    assert piers(read(plan(layer=layer))) == PIERS


def test_unnamed_layers_are_listed_and_can_be_chosen(read):
    drawing = plan(layer="Layer7")
    with pytest.raises(InputError, match=r"--wall-layer.*Layer7"):
        read(drawing)
    with pytest.raises(InputError, match="did you mean 'Layer7'"):
        read(drawing, wall_layers="Layer8")
    assert piers(read(drawing, wall_layers=["layer*"])) == PIERS


@pytest.mark.parametrize(("header", "written"), [("cp1251", "cp1251"), ("cp1251", "utf-8"), ("cp1252", "cp1251")])
def test_cyrillic_layers_under_any_header(tmp_path, header, written):
    drawing = plan(layer="Стены", version="R2000")
    drawing.encoding = header
    drawing.saveas(tmp_path / "plan.dxf", encoding=written)
    assert "Стены" in notes(read_dxf(tmp_path / "plan.dxf", {}), "assumptions")


def test_an_absurd_unit_header_is_doubted(read):
    document = read(plan(affinity.scale(RING - GAPS, 0.001, 0.001), units=4))
    assert piers(document) == PIERS
    assert "The header says mm" in notes(document)


def test_units_that_only_doors_can_settle(read):
    drawing = plan(affinity.scale(RING - GAPS, 1 / 25.4, 1 / 25.4), units=4)
    with pytest.raises(InputError, match="--units"):
        read(drawing)
    assert piers(read(drawing, units="in")) == piers(read(drawing, scale="1:25.4")) == PIERS
    with pytest.raises(InputError, match="a usual wall would be"):
        read(drawing, units="m")
    for x in (0, 100):
        drawing.modelspace().add_arc((x, 900), 32, 0, 90, dxfattribs={"layer": "A-DOOR"})
    assert piers(read(drawing)) == PIERS


def test_plans_side_by_side_are_storeys_in_the_order_of_their_titles(read):
    drawing = plan(RING | affinity.translate(RING - GAPS, 16000) | affinity.translate(RING, 32000))
    assert [len(every(storey, "openings")) for storey in every(read(drawing), "storeys")] == [0, 2, 0]
    for x, title in ((0, "План второго этажа"), (16000, "План 1-го этажа"), (32000, "План подвала")):
        drawing.modelspace().add_text(title, dxfattribs={"insert": (x + 3000, 7000)})
    document = read(drawing)
    found = [(storey["id"], len(every(storey, "openings"))) for storey in every(document, "storeys")]
    assert found == [("SB1", 0), ("S1", 2), ("S2", 0)]
    assert sizes(document, "compartments", "length") == [10000]


def test_unlike_plans_need_a_window_and_the_error_gives_it(read):
    drawing = plan((RING - GAPS) | affinity.translate(affinity.rotate(RING, 90), 30000))
    with pytest.raises(InputError, match="2 separate plans") as raised:
        read(drawing)
    window = str(raised.value).split("The plans:")[1].split()[1]
    assert piers(read(drawing, window=window)) == PIERS
    assert len(every(read(drawing, windows=[[-1, -1, 10001, 6001], "30000,-3000,40000,9000"]), "storeys")) == 2


def test_the_example_house_reads_the_same_from_its_model_and_its_plans(tmp_path):
    model, plans = read_ifc(make_ifc(tmp_path / "h.ifc"), {}), read_dxf(make_dxf(tmp_path / "h.dxf"), {})
    for one, other in zip(every(model, "storeys"), every(plans, "storeys"), strict=True):
        assert piers(one) == piers(other)
        assert sizes(one, "openings") == sizes(other, "openings")
        assert sizes(one, "bays", "spacing") == sizes(other, "bays", "spacing") == [6010, 6010]
    assert (800, False) in piers(plans)
