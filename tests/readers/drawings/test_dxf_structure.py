"""Columns, materials, axes, seams, titles and dimensions of DXF plans, in millimetres."""

import json

import ezdxf
import pytest
import shapely
from shapely import affinity, box

from seismonorm.api import load_facts, read_source
from seismonorm.readers.dxf.titles import Titled
from tests.readers.drawings.plans import GAPS, PIERS, RING, draw, plan, reader
from tests.readers.drawings.reading import every, notes, piers, sizes
from tests.readers.drawings.test_drawing_commands import run

GRID = [(x, y) for x in (0, 6000, 12000) for y in (0, 7200)]


@pytest.fixture
def read(tmp_path):
    return reader(tmp_path)


def posts(places=GRID, half=200):
    return shapely.union_all([box(x - half, y - half, x + half, y + half) for x, y in places])


@pytest.mark.parametrize("layer", ["Колонны ЖБ", "Монолит"])
def test_a_frame_with_no_walls(read, layer):
    document = read(plan(posts([*GRID, (18000, 0), (18000, 7200)]), layer=layer))
    assert {(item["width"], item["material"]) for item in every(document, "columns")} == {
        ("400 mm", "reinforced_concrete")
    }
    (block,) = every(document, "compartments")
    assert (block["length"], block["column_spacing"], len(every(block, "columns"))) == ("18.4 m", "7.2 m", 8)


def test_a_round_column(read):
    drawing = plan()
    drawing.modelspace().add_circle((5000, 3000), 225, dxfattribs={"layer": "Columns"})
    (column,) = every(read(drawing), "columns")
    assert (column["width"], column["circular"]) == ("450 mm", True)


def test_light_blocks_between_concrete_columns_are_infill(read):
    ring = box(-150, -150, 12150, 7350) - box(150, 150, 11850, 7050)
    drawing = plan(ring - posts() - box(2000, -200, 3500, 200), layer="Газоблок")
    draw(drawing.modelspace(), posts(), "Монолит")
    document = read(drawing)
    assert sizes(document, "columns") == [400] * 6
    roles = {(item["masonry_unit"], item["load_bearing"], item.get("infill")) for item in every(document, "walls")}
    assert roles == {("cellular_concrete_block", False, True)}


@pytest.mark.parametrize("turn", [0, 20])
def test_twin_frames_with_infill_and_a_diaphragm(read, turn):
    frame = posts([(x, y) for x in (0, 6000, 12000, 12500, 18500) for y in (0, 6000, 12000)])
    outer = box(-200, -200, 18700, 12200)
    infill = outer - outer.buffer(-300) - frame - box(12000, -300, 12500, 12300) - box(2000, -300, 3800, 200)
    drawing = plan(affinity.rotate(infill, turn, (0, 0)), layer="Газоблок")
    draw(drawing.modelspace(), affinity.rotate(frame | box(5900, 6000, 6100, 12000), turn, (0, 0)), "Монолит", "hatch")
    document = read(drawing)
    assert sizes(document, "columns") == [400] * 15
    assert [item["thickness"] for item in every(document, "walls") if item["load_bearing"]] == ["200 mm"]
    blocks = [(item["length"], item["width"], item["column_spacing"]) for item in every(document, "compartments")]
    assert blocks == [("12.4 m", "12.4 m", "6 m"), ("12.4 m", "6.4 m", "6 m")]
    assert "do not enclose" not in notes(document)


def test_a_short_pier_of_a_concrete_wall_is_no_column(read):
    document = read(plan((RING - GAPS) | posts([(5000, 3000)]), layer="Монолит"))
    assert (piers(document), sizes(document, "columns")) == (PIERS, [400])
    assert {item["structure"] for item in every(document, "walls")} == {"monolithic_wall"}


def test_light_blocks_with_concrete_cores_bear(read):
    cores = posts([(255, 255), (9745, 255), (255, 5745), (9745, 5745)], 255)
    drawing = plan(RING - GAPS - cores, layer="Газоблок")
    draw(drawing.modelspace(), cores, "Монолит")
    document = read(drawing)
    assert piers(document) == PIERS
    assert all(item["load_bearing"] for item in every(document, "walls"))


def test_concrete_in_line_with_masonry_is_a_wall_of_its_own(read):
    concrete = box(3000, 5490, 7000, 6000)
    drawing = plan(RING - GAPS - concrete, layer="Стены газоблок")
    draw(drawing.modelspace(), concrete, "Монолит")
    draw(drawing.modelspace(), box(1000, 1000, 9000, 5000), "Бетон стяжка")
    document = read(drawing)
    assert [item["length"] for item in every(document, "walls") if "structure" in item] == ["4 m"]
    assert "were not read (option `wall_layers`): Бетон стяжка." in notes(document)


def test_one_layer_of_walls_doors_and_windows(read):
    """A balcony door of 700 mm stands beside a window of 1400 mm, which leaves 1150 mm to the corner."""
    layer = "стены двери окна"
    drawing = plan(RING - box(2550, -1, 3250, 511), layer=layer)
    space, on = drawing.modelspace(), {"layer": layer}
    for line in (((1150, 0), (1150, 510)), ((1150, 255), (2550, 255)), ((3250, 255), (3250, 955))):
        space.add_line(*line, dxfattribs=on)
    space.add_arc((3250, 255), 700, 90, 180, dxfattribs=on)
    document = read(drawing)
    assert (sizes(document, "openings"), piers(document)) == ([2100], [(1150, True), (6750, True)])
    assert f"Read — walls: {layer} (" in notes(document, "assumptions")


@pytest.mark.parametrize(("gap", "cover"), [(50, "A-WALL"), (200, "A-WALL"), (400, "Окна")])
def test_a_covered_seam(read, gap, cover):
    drawing = plan(RING | affinity.translate(RING, 10000 + gap))
    for y, outside in ((200, -60), (5750, 6000)):
        shape = box(10000, y, 10000 + gap, y + 50) if cover == "Окна" else box(9800, outside, 10200 + gap, outside + 60)
        draw(drawing.modelspace(), shape, cover)
    document = read(drawing)
    assert (sizes(document, "compartments", "length"), sizes(document, "seams")) == ([10000, 10000], [gap])


@pytest.mark.parametrize("shown", [510, 3000])
def test_a_neighbour_cut_off_at_the_edge(read, shown):
    neighbour = affinity.translate(RING, 10050) & box(0, 0, 10050 + shown, 6000)
    document = read(plan((RING - GAPS) | neighbour))
    assert sizes(document, "compartments", "length") == [10000]
    assert "seam of 50 mm" in notes(document)


def test_a_small_closed_annex_is_no_neighbour(read):
    annex = box(10050, 0, 13500, 6000)
    assert sizes(read(plan(RING | (annex - annex.buffer(-380)))), "compartments") == [3450, 6000]


@pytest.mark.parametrize(
    ("title", "numbers"),
    [
        ("План 5-7 этажа", [5, 6, 7]),
        ("План 2, 4 и 6 этажей", [2, 4, 6]),
        ("План со 2-го по 4-й этаж", [2, 3, 4]),
        ("План типового поверху (2–4)", [2, 3, 4]),
        ("2nd to 3rd floor plan", [2, 3]),
        ("План 1-го этажа в осях 1-5 М 1:100", [1]),
        ("План второго этажа", [2]),
        ("План этажа 1:100", []),
        ("План 2-3 этажного дома", []),
        ("План на отм. 0.000-3.300", []),
    ],
)
def test_the_storeys_that_a_title_names(title, numbers):
    assert Titled(None, title, 2 if "втор" in title else 0).numbers() == numbers


def test_a_plan_is_repeated_by_its_title_and_earlier_ids_stay(read):
    def sheet(titles):
        drawing = ezdxf.new(units=4)
        for index, title in enumerate(titles):
            draw(drawing.modelspace(), affinity.translate(RING - GAPS, 16000 * index))
            drawing.modelspace().add_text(title).set_placement((16000 * index + 3000, 7000))
        return read(drawing)

    once, repeated = (sheet(["План 1 этажа", f"План {middle} этажа", "План 5 этажа"]) for middle in ("2", "2-4"))
    storeys = every(repeated, "storeys")
    assert [(item["id"], item["number"]) for item in storeys] == [
        ("S1", "1"),
        ("S2", "2"),
        ("S2-3", "3"),
        ("S2-4", "4"),
        ("S3", "5"),
    ]
    assert [storeys[index] for index in (0, 1, 4)] == every(once, "storeys")
    assert piers(storeys[3]) == PIERS


def add_axes(space, xs, ys, at=0):
    lines = [(label, (x + at, 7000), (x + at, -2000), (x + at, -2400)) for label, x in xs.items()]
    lines += [(label, (at + 11000, y), (at - 2000, y), (at - 2400, y)) for label, y in ys.items()]
    for label, start, end, bubble in lines:
        space.add_line(start, end, dxfattribs={"layer": "Оси"})
        space.add_circle(bubble, 400)
        space.add_text(label, height=350).set_placement((bubble[0] - 120, bubble[1] - 170))


def test_axes_reach_the_facts_through_every_format(read, tmp_path, library):
    drawing = plan()
    add_axes(drawing.modelspace(), {"1": 255, "2": 9745}, {"А": 255})
    read(drawing)
    source = tmp_path / "plan.dxf"
    for name in ("plan.xlsx", "plan.yaml", "plan.json"):
        assert run("import", source, "-o", tmp_path / name).exit_code == 0
        source = tmp_path / name
    axes = load_facts(read_source(source, library), library, ["sp-14"])[0].axes
    assert [(axis.label, sorted([axis.start, axis.end]), axis.building) for axis in axes] == [
        ("1", [(0.255, -2), (0.255, 7)], "B1"),
        ("2", [(9.745, -2), (9.745, 7)], "B1"),
        ("А", [(-2, 0.255), (11, 0.255)], "B1"),
    ]
    source.write_text(json.dumps({"axes": [{"label": "1", "start": [0, 0]}]}))
    assert "two points" in run("check", source, "--norm", "sp-14").output


def test_axes_lay_a_smaller_plan_over_the_first(read):
    drawing, upper = plan(), box(22000, 0, 28000, 6000)
    space = drawing.modelspace()
    draw(space, upper - upper.buffer(-510))
    for at, title in ((0, "План 1 этажа"), (20000, "План 2 этажа")):
        add_axes(space, {"1": 2255}, {"А": 255}, at)
        space.add_text(title).set_placement((at + 3000, 7500))
    document = read(drawing)
    xs = [x for item in every(every(document, "storeys")[1], "walls") for x, _ in item["outline"]]
    assert (min(xs), max(xs)) == (2, 8)
    assert "do not continue down" in notes(document)


def dimension(drawing, start, end, text="<>", factor=1):
    style = {"dimlfac": factor}
    drawing.modelspace().add_linear_dim((0, -start / 10 - 5), (start, 0), (end, 0), text=text, override=style).render()


def test_a_dimension_that_differs_makes_the_size_a_range(read):
    drawing = plan()
    for start, end, text in ((0, 1200, "900"), (1200, 2700, "1500"), (0, 10000, "<>")):
        dimension(drawing, start, end, text)
    document = read(drawing)
    assert sorted(item["width"] for item in every(document, "piers")) == ["0.38 m", "0.9 .. 1.2 m", "5.42 m"]
    assert ": 900 (1.2 m)." in notes(document)
    assert "drawn: 2 of 3" in notes(document, "assumptions")


def test_dimensions_settle_a_paper_scale(read):
    drawing = plan(affinity.scale(RING - GAPS, 0.02, 0.02, origin=(0, 0)))
    for end in (24, 54, 200):
        dimension(drawing, 0, end, factor=50)
    assert piers(read(drawing)) == PIERS
    assert "not to scale" in notes(read(drawing, scale="100"))


def test_a_sliver_of_a_pier_is_pointed_out(read):
    drawing = plan(RING)
    for start, end in ((1200, 2700), (2727, 4227)):
        drawing.modelspace().add_line((start, 255), (end, 255), dxfattribs={"layer": "Окна"})
    document = read(drawing)
    (sliver,) = [item["id"] for item in every(document, "piers") if item["width"] == "0.027 m"]
    assert f"{sliver} (27 mm)" in notes(document)
