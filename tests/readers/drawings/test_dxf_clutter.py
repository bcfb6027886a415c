"""What else draughtsmen put on a wall layer or a sheet. Coordinates are in millimetres."""

import pytest
import shapely
from shapely import affinity

from seismonorm.errors import InputError
from seismonorm.readers.dxf import read_dxf
from tests.readers.drawings.plans import GAPS, PIERS, RING, draw, plan
from tests.readers.drawings.reading import every, notes, piers, sizes


@pytest.fixture
def read(tmp_path):
    def run(drawing):
        drawing.saveas(tmp_path / "plan.dxf")
        return read_dxf(tmp_path / "plan.dxf", {})

    return run


def lines(drawing, *ends, layer="A-WALL", **attributes):
    for x0, y0, x1, y1 in ends:
        drawing.modelspace().add_line((x0, y0), (x1, y1), dxfattribs={"layer": layer, **attributes})


def test_axes_and_stairs_on_the_wall_layer_are_no_walls(read):
    drawing = plan()
    lines(drawing, (5000, -2000, 5000, 8000), (5400, -2000, 5400, 8000), linetype="CENTER")
    drawing.modelspace().add_circle((5000, -2400), 400, dxfattribs={"layer": "A-WALL"})
    lines(drawing, *((7000, y, 8200, y) for y in range(1500, 4000, 300)))
    document = read(drawing)
    assert sizes(document, "walls", "thickness") == [510] * 4
    assert piers(document) == PIERS


def test_a_frozen_layer_is_not_read(read):
    drawing = plan()
    draw(drawing.modelspace(), shapely.box(5000, 510, 5380, 5490), "Стены вариант")
    drawing.layers.add("Стены вариант").freeze()
    document = read(drawing)
    assert sizes(document, "bays", "spacing") == [9490]
    assert "Стены вариант" in notes(document)


def test_window_boards_on_the_wall_layer_do_not_thicken_the_wall(read):
    drawing = plan(RING - shapely.box(1200, -1, 2700, 511) - shapely.box(6000, -1, 7500, 511))
    lines(drawing, *((x, y, x + 1500, y) for x in (1200, 6000) for y in (-60, 200, 300, 570)))
    document = read(drawing)
    assert sizes(document, "walls", "thickness") == [510] * 4
    assert piers(document) == [(1200, True), (2500, True), (3300, False)]


def test_a_pier_with_what_may_be_a_window_in_it_has_no_width(read):
    drawing = plan(RING - GAPS)
    lines(drawing, (5000, 0, 5000, 510), (6500, 0, 6500, 510))
    document = read(drawing)
    assert [pier.get("width") for pier in every(document, "piers")] == ["1.2 m", "0.38 m", None]
    assert "jambs of windows" in notes(document)


def test_blank_facades_are_not_taken_to_have_no_openings(read):
    drawing = plan(RING)
    drawing.modelspace().add_arc((5000, 3000), 900, 0, 90)
    document = read(drawing)
    assert not any("complete" in wall for wall in every(document, "walls"))
    assert "hardly any openings" in notes(document)


def test_a_wide_gap_in_a_facade_is_an_opening(read):
    assert piers(read(plan(RING - shapely.box(1200, -1, 8700, 511)))) == [(1200, True), (1300, True)]


def test_a_unit_that_makes_every_door_too_narrow_is_refused(read):
    drawing = plan(affinity.scale(RING - GAPS, 0.02, 0.02, origin=(0, 0)), units=1)  # 1:50, and said to be inches.
    for x in (24, 62):
        drawing.modelspace().add_arc((x, 10), 18, 0, 90, dxfattribs={"layer": "A-DOOR"})
    with pytest.raises(InputError, match="--scale"):
        read(drawing)


def test_a_roof_plan_is_no_storey(read):
    drawing = plan()
    for number, title in enumerate(["План типового этажа", "План кровли", "План подвала", "План 1 этажа"]):
        if number:
            draw(drawing.modelspace(), affinity.translate(RING - GAPS, 20000 * number))
        drawing.modelspace().add_text(title).set_placement((20000 * number + 3000, 7000))
    document = read(drawing)
    assert [storey["id"] for storey in every(document, "storeys")] == ["SB1", "S1", "S2"]
    assert "left out (option `windows`): План кровли" in notes(document, "assumptions")
