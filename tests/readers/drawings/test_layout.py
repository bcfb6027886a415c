"""What the plans of a compartment show together. Sizes are in metres."""

import pytest
import shapely
from shapely import affinity, box

from tests.readers.drawings.plans import columns, measured, member, round_about, wall
from tests.readers.drawings.reading import every, notes, sizes

BOX = box(0, 0, 24, 12)


def block(*storeys, **more):
    (found,) = every(measured(*storeys, **more), "compartments")
    return found


@pytest.mark.parametrize("turn", [0, 27])
@pytest.mark.parametrize(
    ("outline", "shape", "projection"),
    [
        (BOX, "rectangular", "0 m"),
        (BOX | box(9, -2, 13, 0), "notched", "2 m"),
        (BOX - box(9, 0, 13, 1.5), "notched", "1.5 m"),
        (BOX | box(0, 12, 12, 24), "complex", "12 m"),
        (BOX | box(0, 12, 7, 19), None, "7 m"),
        # Either wing may be said to project from the other.
        (BOX | box(8, 12, 16, 26), "complex", "8 .. 14 m"),
        (shapely.Polygon([(0, 0), (24, 0), (24, 12), (4, 12), (0, 8)]), "convex", "0 m"),
    ],
)
def test_shape_and_projection(outline, shape, projection, turn):
    found = block(round_about(affinity.rotate(outline, turn)))
    assert (found.get("plan_shape"), found["plan_projection"]) == (shape, projection)


def test_a_ring_round_a_yard_and_an_open_plan_are_given_no_shape():
    assert "plan_shape" not in block(round_about(box(0, 0, 40, 30)) + round_about(box(10, 10, 30, 20)))
    assert "plan_shape" not in block(round_about(BOX)[:3])


def test_steps_in_height():
    tower = box(0, 0, 12, 12)
    assert block(round_about(BOX), round_about(BOX))["height_step"] == "0 m"
    assert block(round_about(BOX), round_about(tower), round_about(tower))["height_step"] == "6 m"
    # Two steps of one storey each are not one of two.
    assert block(round_about(BOX), round_about(box(0, 0, 18, 12)), round_about(tower))["height_step"] == "3 m"
    walls = round_about(BOX, heights=(0, 3))
    walls[0].heights = (0, 2)
    assert block(walls)["height_step"] == "0 .. 1 m"


@pytest.mark.parametrize(
    ("under", "extent", "symmetric"),
    [(BOX, "full", None), (box(0, 0, 9, 12), "partial", False), (box(8, 0, 16, 12), "partial", True)],
)
def test_basement_extent(under, extent, symmetric):
    document = measured(round_about(under), round_about(BOX), basements=1)
    (found,) = every(document, "compartments")
    assert (found["basement_extent"], found.get("basement_symmetric")) == (extent, symmetric)
    assert "continue down" not in notes(document)
    assert block(round_about(BOX))["basement_extent"] == "none"


def test_inner_walls_count_by_how_far_they_run():
    cross = [wall((x, 0.4), (x, 11.6)) for x in (8, 16)]
    found = block([*round_about(BOX), wall((0.4, 6), (23.6, 6)), wall((0.4, 9), (23.6, 9), 0.12), *cross])
    assert (found["inner_longitudinal_walls"], found["inner_transverse_walls"]) == ("1", "2")
    assert found["inner_walls_run_through"] is True
    found = block([*round_about(BOX), wall((0.4, 6), (12, 6))])
    assert (found["inner_longitudinal_walls"], found["inner_transverse_walls"]) == ("0 .. 1", "0")
    assert "inner_walls_run_through" not in found


def test_a_frame_with_no_walls():
    found = block(columns((0, 6, 13.2), (0, 6, 12)))
    assert (found["length"], found["width"]) == ("13.6 m", "12.4 m")
    assert (found["column_spacing"], found["plan_shape"]) == ("7.2 m", "rectangular")


def test_staggered_rows_only_bound_the_spacing():
    assert block(columns((0, 6, 12, 18), [0]) + columns((3, 9, 15), [12]))["column_spacing"] == ">= 6 m"


def test_a_span_across_a_yard_is_no_certain_spacing():
    wings = columns((0, 6, 24, 30), (12, 18))
    assert block(columns(range(0, 31, 6), (0, 6)) + wings)["column_spacing"] == "6 .. 18 m"


def test_walls_and_columns_that_do_not_continue_down():
    upper = [wall((8, 0.4), (8, 11.6), name="Over"), wall((16, 0.4), (16, 11.6), 0.25), *columns([4], [6])]
    document = measured([*round_about(BOX), wall((16.07, 0.4), (16.07, 11.6))], round_about(BOX) + upper)
    (hanging,) = [item["id"] for item in every(document, "walls") if item.get("name")]
    assert f"`hanging_wall_support`: {hanging}." in notes(document)
    assert f"under them: {every(document, 'columns')[0]['id']}." in notes(document)


def test_a_wall_on_a_concrete_frame():
    concrete = {"facts": {"material": "reinforced_concrete"}}
    frame = [*columns([8], (4, 8), **concrete), member("beam", 7.8, 0, 8.2, 12, **concrete)]
    found = block(round_about(BOX) + frame, [*round_about(BOX), wall((8, 0.4), (8, 11.6))])
    assert found["hanging_wall_support"] == "concrete_frames"


def test_a_detached_wall_only_bounds_the_size():
    found = block([*round_about(BOX), wall((27, 3), (31, 3))])
    assert (found["length"], found["width"]) == ("24 .. 31 m", "12 m")


def twins():
    return round_about(BOX) + round_about(box(24.05, 0, 40, 12))


@pytest.mark.parametrize(
    "cover",
    [
        lambda: [wall((22, -0.03), (26, -0.03), 0.06)],
        lambda: [wall((0, -0.1), (40, -0.1), 0.2, light=True)],
        lambda: [member("slab", 23.7, 0, 24.4, 12)],
        lambda: [member("slab", 21, 4, 25, 7)],
    ],
    ids=["cover strip", "glazing", "floor cover", "lift head"],
)
def test_twin_walls_are_a_seam_whatever_covers_it(cover):
    document = measured(twins() + cover())
    assert sizes(document, "compartments", "length") == [15950, 24000]
    assert [(seam["width"], seam["formed_by"]) for seam in every(document, "seams")] == [("50 mm", "paired_walls")]
    assert "reach over a seam" in notes(document)


def test_a_lift_head_with_walls_of_its_own_ties_nothing():
    document = measured(twins(), round_about(box(21, 4, 25, 7)))
    assert sizes(document, "seams") == [50]


@pytest.mark.parametrize(
    "tie",
    [lambda: wall((0, -0.2), (40, -0.2)), lambda: member("slab", 0, 0, 40, 12), lambda: member("beam", 20, 5, 28, 5.3)],
)
def test_structure_across_the_gap_leaves_one_compartment(tie):
    assert block([*twins(), tie()])["length"] == "40 m"


def test_two_thick_leaves_are_no_seam():
    assert block(round_about(BOX) + round_about(BOX.buffer(-0.45)))["length"] == "24 m"


@pytest.mark.parametrize("floors", [False, True])
def test_twin_columns_are_a_seam(floors):
    frame = [*columns((0, 6, 12, 12.5, 18.5), (0, 6, 12)), wall((-0.3, -0.25), (19, -0.25), 0.1, light=True)]
    slabs = [member("slab", -0.2, -0.2, 12.2, 12.2), member("slab", 12.3, -0.2, 18.7, 12.2)]
    document = measured(frame + slabs * floors)
    assert sizes(document, "compartments") == [6400, 12400]
    assert [(seam["width"], seam["formed_by"]) for seam in every(document, "seams")] == [("100 mm", "paired_frames")]


def test_one_pair_of_posts_is_no_seam():
    assert block(columns((0, 6, 12, 18), (0, 6, 12)) + columns([6.6], [6]))["length"] == "18.4 m"
