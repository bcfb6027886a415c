"""Corrections to a drawing, and what becomes of them when it is revised."""

import ezdxf
import pytest
import yaml

CROSS = {"id": "FIX1", "element": "W-ANY", "kind": "wall", "from": [6200, 380], "to": [6200, 9020]}
ADDED = {"id": "W2", "from": [3000, 380], "to": [3000, 4510], "thickness": 380, "joins": 2}
WINDOW = {"id": "O3", "wall": "W-ANY", "at": [6750, 190], "width": 600}


@pytest.fixture
def corrected(facts_of):
    def read(drawing="house.dxf", key="plan 1", seams=(), **lists):
        section = {"format": 1, "seams": list(seams), "storeys": [{"key": key, **lists}]}
        return facts_of(yaml.safe_dump({"format": 1, "drawing": drawing, "corrections": section}))

    return read


def spacings(facts, storey="S1"):
    return sorted(bay.number("spacing") for bay in facts.by_id[storey].children["bay"])


def warnings(facts):
    return " ".join(warning["en"] for warning in facts.warnings)


def revise(path, change):
    drawing = ezdxf.readfile(path)
    change(drawing.modelspace())
    drawing.saveas(path)


@pytest.mark.parametrize("drawing", ["house.dxf", "house.ifc"])
def test_with_no_corrections_a_drawing_reads_as_before(facts_of, drawing):
    plain, corrected = (facts_of(f"format: 1\ndrawing: {drawing}\n{more}") for more in ("", "corrections: {format: 1}"))
    assert {id: e.values for id, e in plain.by_id.items()} == {id: e.values for id, e in corrected.by_id.items()}
    assert (plain.warnings, plain.assumptions) == (corrected.warnings, corrected.assumptions)


@pytest.mark.parametrize("change", [{"bearing": False}, {"remove": True}])
def test_a_wall_is_found_by_its_place(corrected, change):
    facts = corrected(changes=[CROSS | change])
    assert (spacings(facts), spacings(facts, "S2")) == ([12.02], [6.01, 6.01])


def test_a_models_wall_is_found_by_its_id_wherever_it_has_moved(facts_of, corrected):
    plain = facts_of("format: 1\ndrawing: house.ifc")
    wall = next(wall for wall in plain.by_kind["wall"] if wall.values["name"] == "Cross, ground floor")
    change = CROSS | {"element": wall.id, "from": [2000, 380], "to": [2000, 9020], "remove": True}
    facts = corrected("house.ifc", wall.parent.values["global_id"], changes=[change])
    assert wall.id not in facts.by_id
    assert spacings(facts) == [12.02]


def test_added_walls_openings_and_seams_are_measured(corrected):
    facts = corrected(walls=[ADDED], openings=[WINDOW])
    assert spacings(facts) == [2.81, 3.2, 6.01, 6.01]
    assert sorted(pier.number("width") for pier in facts.by_kind["pier"] if "O3" in pier.values["beside"]) == [
        1.05,
        1.55,
    ]
    parted = corrected(seams=[{"id": "SEAM4", "from": [6500, 0], "to": [6500, 9400], "width": 30}])
    assert [seam.number("width") for seam in parted.by_kind["seam"]] == [0.03]


def test_a_false_opening_is_removed_with_its_piers(corrected):
    change = {
        "id": "FIX1",
        "element": "O-ANY",
        "kind": "opening",
        "from": [3900, 190],
        "to": [5400, 190],
        "remove": True,
    }
    widths = [pier.number("width") for pier in corrected(changes=[change]).by_kind["pier"]]
    assert 0.8 not in widths
    assert 5.5 in widths


def test_corrections_that_a_revision_has_left_behind_are_reported(corrected, tmp_path):
    revise(tmp_path / "house.dxf", lambda sheet: [entity.translate(0, 20_000, 0) for entity in sheet])
    facts = corrected(changes=[CROSS | {"remove": True}], walls=[ADDED], openings=[WINDOW])
    assert "were not applied. Make them again or delete them: FIX1 (W-ANY), W2, O3." in warnings(facts)
    assert spacings(facts) == [6.01, 6.01]
    assert "delete them: W2." in warnings(corrected(key="plan 3", walls=[ADDED]))


def test_a_wall_that_the_revision_draws_is_not_doubled(corrected, tmp_path):
    corners = [(2810, 380), (3190, 380), (3190, 4510), (2810, 4510)]
    revise(
        tmp_path / "house.dxf", lambda sheet: sheet.add_lwpolyline(corners, close=True, dxfattribs={"layer": "Стены"})
    )
    facts = corrected(walls=[ADDED])
    assert "its own was used: W2." in warnings(facts)
    assert "W2" not in facts.by_id
    assert spacings(facts) == [2.81, 3.2, 6.01, 6.01]
