"""A plan is read as a CAD program shows it. The cross wall, where it is read, halves a bay of 9490 mm."""

import ezdxf
import pytest
import shapely
from ezdxf.xclip import XClip
from shapely import affinity

from tests.readers.drawings.plans import GAPS, PIERS, RING, draw, plan, reader
from tests.readers.drawings.reading import every, notes, piers, sizes

CROSS = shapely.box(4810, 510, 5190, 5490)
ONE_BAY, TWO_BAYS = [9490], [4745, 4745]


@pytest.fixture
def read(tmp_path):
    return reader(tmp_path)


def bays(document):
    return sizes(document, "bays", "spacing")


def in_block(drawing, layer="A-WALL", linetype="BYLAYER", **insert):
    block = drawing.blocks.new("Part")
    draw(block, CROSS, layer)
    for line in block:
        line.dxf.linetype = linetype
    return drawing.modelspace().add_blockref("Part", (0, 0), dxfattribs=insert)


@pytest.mark.parametrize(
    ("state", "own_layer", "expected"),
    [("freeze", "A-WALL", ONE_BAY), ("off", "A-WALL", TWO_BAYS), ("off", "0", ONE_BAY), ("on", "0", TWO_BAYS)],
)
def test_a_frozen_layer_hides_a_whole_block_and_one_that_is_off_only_its_own_lines(read, state, own_layer, expected):
    drawing = plan()
    getattr(drawing.layers.add("Walls 2"), state)()
    in_block(drawing, own_layer).dxf.layer = "Walls 2"
    assert bays(read(drawing)) == expected


def test_hidden_doors_and_columns_are_not_read(read):
    drawing = plan(RING)
    for layer in ("Окна", "Колонны"):
        drawing.layers.add(layer).freeze()
    drawing.modelspace().add_line((1200, 255), (2700, 255), dxfattribs={"layer": "Окна"})
    draw(drawing.modelspace(), shapely.box(4000, 3000, 4400, 3400), "Колонны")
    document = read(drawing)
    assert not every(document, "openings") + every(document, "columns")
    assert "frozen, switched off or invisible: Колонны (4), Окна (1)" in notes(document, "assumptions")


@pytest.mark.parametrize("by", ["layer", "block"])
def test_a_broken_line_is_told_by_its_pattern_wherever_it_is_set(read, by):
    drawing = plan()
    drawing.linetypes.add("Type 7", [300.0, 200.0, -100.0])
    if by == "layer":
        drawing.layers.add("Walls 2", linetype="Type 7")
        draw(drawing.modelspace(), CROSS, "Walls 2")
        assert bays(read(drawing, wall_layers=["A-WALL", "Walls 2"])) == TWO_BAYS
    else:
        in_block(drawing, linetype="BYBLOCK").dxf.linetype = "Type 7"
    assert bays(read(drawing)) == ONE_BAY


@pytest.mark.parametrize(("how", "lengths"), [("clip", [10000]), ("disable", [8000, 10000]), ("invert", [8000])])
def test_a_clipped_block(read, how, lengths):
    drawing = ezdxf.new(units=4)
    other = shapely.box(11000, 0, 19000, 6000)
    draw(drawing.blocks.new("Both"), (RING - GAPS) | (other - other.buffer(-400)))
    clip = XClip(drawing.modelspace().add_blockref("Both", (500, 900), dxfattribs={"rotation": 90}))
    clip.set_block_clipping_path([(-100, -100), (10500, 6100)])
    if how == "disable":
        clip.disable_clipping()
    if how == "invert":
        clip.invert_clipping_path([(-1000, -1000), (20000, 7000)], ignore_acad_compatibility=True)
    assert sizes(read(drawing), "compartments", "length") == lengths


@pytest.mark.parametrize("kind", ["add_lwpolyline", "add_polyline2d"])
def test_widths_on_the_vertices_of_a_polyline(read, kind):
    drawing = plan()
    points = [(5000, 510, 380, 380), (5000, 3000, 250, 250), (5000, 5490, 0, 0)]
    getattr(drawing.modelspace(), kind)(points, format="xyse", dxfattribs={"layer": "A-WALL"})
    arrow = [(7000, 2000, 400, 0), (7000, 3500, 0, 0)]
    getattr(drawing.modelspace(), kind)(arrow, format="xyse", dxfattribs={"layer": "A-WALL"})
    assert sizes(read(drawing), "walls", "thickness") == [250, 380, 510, 510, 510, 510]


def test_an_outline_in_a_bold_line_is_not_two_thin_walls(read):
    drawing = plan(how="polylines")
    for line in drawing.modelspace():
        line.dxf.const_width = 50
    document = read(drawing)
    assert (sizes(document, "walls", "thickness"), piers(document)) == ([510] * 4, PIERS)


def test_a_stretched_dynamic_block_is_known_by_its_source(read):
    drawing = plan(RING)
    source, copy = drawing.blocks.new("Окно"), drawing.blocks.new_anonymous_block()
    copy.add_line((0, 255), (1500, 255))
    drawing.appids.add("AcDbBlockRepBTag")
    copy.block_record.set_xdata("AcDbBlockRepBTag", [(1070, 1), (1005, source.block_record_handle)])
    drawing.modelspace().add_blockref(copy.name, (1200, 0))
    assert sizes(read(drawing), "openings") == [1500]


def test_objects_that_cannot_be_read_are_named(tmp_path):
    drawing = plan()
    drawing.modelspace().add_point((0, 0), dxfattribs={"layer": "A-WALL"})
    drawing.saveas(tmp_path / "own.dxf")
    text = (tmp_path / "own.dxf").read_text().replace("\nPOINT\n", "\nAEC_WALL\n")
    (tmp_path / "own.dxf").write_text(text)
    document = reader(tmp_path)(ezdxf.readfile(tmp_path / "own.dxf"))
    assert "AEC_WALL (A-WALL)" in notes(document)
    assert "complete" not in every(document, "storeys")[0]


def test_storeys_stacked_in_space_are_pointed_out(read):
    drawing = plan()
    for line in list(drawing.modelspace()):
        drawing.modelspace().add_entity(line.copy().translate(0, 0, 3000))
    assert "several elevations" in notes(read(drawing))
    assert "several elevations" not in notes(read(plan()))


@pytest.mark.parametrize("end", ["tick", "arrow"])
def test_exploded_dimensions_on_the_wall_layer_are_no_walls(read, end):
    drawing = plan()
    space, layer = drawing.modelspace(), {"layer": "A-WALL"}
    for x in (0, 10000):
        space.add_line((x, -100), (x, -1900), dxfattribs=layer)
    for y in (-1000, -1700):
        space.add_line((0, y), (10000, y), dxfattribs=layer)
        for x, back in ((0, 250), (10000, 9750)):
            if end == "tick":
                space.add_line((x - 100, y - 100), (x + 100, y + 100), dxfattribs=layer)
            else:
                space.add_solid([(x, y), (back, y - 40), (back, y + 40)], dxfattribs=layer)
    document = read(drawing)
    assert (sizes(document, "walls", "thickness"), sizes(document, "compartments")) == ([510] * 4, [6000])
    assert "taken as dimensions" in notes(document, "assumptions")


def test_the_frame_of_a_sheet_is_not_the_building(read):
    paper = affinity.translate(shapely.box(0, 0, 21000, 14850), -5000, -4000)
    document = read(plan((RING - GAPS) | (paper - paper.buffer(-250))))
    assert sizes(document, "compartments", "length") == [10000]
    assert "its frame" in notes(document)
