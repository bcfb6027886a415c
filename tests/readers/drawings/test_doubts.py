"""Sizes and roles that a drawing shows only in part must give neither a false pass nor a false violation."""

import math

import pytest
import shapely

from examples.ifc_builder import Model, box
from examples.ifc_steel import cage
from seismonorm.api import Library, Source, audit_source
from seismonorm.readers.ifc import read_ifc
from tests.readers.drawings.plans import PIERS, columns, measured, member, plan, reader, round_about, wall
from tests.readers.drawings.reading import every, named, notes, piers, sizes

STATED = {"site.seismicity": 8, "site.soil_category": "II", "building.use": "residential"}
LIBRARY = Library([])
INSULATED = [("Штукатурка", 0.02), ("Кирпич полнотелый", 0.38), ("Утеплитель", 0.15)]


@pytest.fixture
def read(tmp_path):
    return lambda model: read_ifc(model.write(tmp_path / "model.ifc"), {})


def verdicts(document, rule, **facts):
    settings = STATED | {f"building.{name}": value for name, value in facts.items()}
    findings = audit_source(Source(document), LIBRARY, ["sp-14"], settings).findings
    return [finding.verdict for finding in findings if finding.rule == rule]


def layered_house(layers, sense, turn=0.0):
    """Its window is 1.25 m from the outer corner. The west wall runs north, so its own y points outwards."""
    model = Model(turn=turn)
    walls = model.ring_of_walls(model.level("1", 0), 10, 6, 0.55)
    model.opening(walls[0], "Window", 1.25, 1.5)
    for item, outwards in zip(walls, (-1, 1, 1, -1), strict=True):
        model.layers(item, *layers)
        if sense:
            (relation,) = item.HasAssociations
            way = "POSITIVE" if outwards * sense > 0 else "NEGATIVE"
            usage = ("IfcMaterialLayerSetUsage", relation.RelatingMaterial, "AXIS2", way, -275.0 * outwards * sense)
            relation.RelatingMaterial = model.file.create_entity(*usage)
    return model


@pytest.mark.parametrize(("layers", "sense", "turn", "width", "verdict"), [
    (INSULATED, 1, 0, "1.1 m", "violation"),
    (INSULATED[::-1], -1, 200, "1.1 m", "violation"),
    (INSULATED[::-1], 1, 0, "1.23 m", "pass"),  # Insulated from within.
    (INSULATED, 0, 0, "1.1 .. 1.23 m", "unknown"),
    ([("Layer A", 0.4), ("Layer B", 0.15)], 1, 0, "0.7 .. 1.25 m", "unknown"),
])  # fmt: skip
def test_a_corner_pier_ends_at_the_core(read, layers, sense, turn, width, verdict):
    document = read(layered_house(layers, sense, turn))
    assert width in [pier["width"] for pier in every(document, "piers")]
    # Category I needs 0.9 + 0.25 m.
    found = verdicts(document, "corner-pier-width", structure="masonry", bond_strength="180 kPa")
    assert sorted(found) == sorted([verdict, "pass"])


def test_a_bay_runs_between_the_axes_of_the_cores(read):
    assert sizes(read(layered_house(INSULATED, 1)), "bays", "spacing") == [10000 - 2 * 150 - 380]


def test_a_partition_on_a_broken_outline_is_not_audited_as_a_facade(tmp_path):
    shape = shapely.box(0, 0, 10000, 6000) - shapely.box(400, 400, 9600, 5600) - shapely.box(6000, 3000, 10001, 6001)
    shape |= shapely.box(5900, 2900, 9600, 3000) | shapely.box(5900, 3000, 6000, 5600)
    drawing = plan(shape - shapely.box(5899, 4500, 6001, 5300))
    space = drawing.modelspace()
    space.add_arc((5950, 4500), 800, 0, 90, dxfattribs={"layer": "A-DOOR"})
    space.add_lwpolyline([(6000, 6000), (13000, 6000), (13000, 3000), (10000, 3000)], dxfattribs={"layer": "A-WALL"})
    document = reader(tmp_path)(drawing)
    roles = {(item["thickness"], item.get("exterior"), item.get("load_bearing")) for item in every(document, "walls")}
    assert roles == {("400 mm", True, True), ("100 mm", None, None)}
    assert "may be inner ones" in notes(document)
    # The narrow pier beside the door fails only if its wall bears. The wide one passes either way.
    assert sorted(verdicts(document, "pier-width", structure="masonry", bond_strength="180 kPa")) == ["pass", "unknown"]


@pytest.mark.parametrize(("angle", "closed"), [(10, False), (15, False), (45, False), (10, True)])
def test_dimensions_with_open_arrows_are_no_walls(tmp_path, angle, closed):
    drawing = plan()
    back, aside = 250 * math.cos(math.radians(angle)), 250 * math.sin(math.radians(angle))
    for y in (-800, -1300):
        ends = [((0, y), (10000, y))]
        for x, tail in ((0, back), (10000, 10000 - back)):
            ends += [((x, y), (tail, y + aside)), ((x, y), (tail, y - aside)), ((x, -100), (x, y - 150))]
            ends += [((tail, y + aside), (tail, y - aside))] * closed
        for line in ends:
            drawing.modelspace().add_line(*line, dxfattribs={"layer": "A-WALL"})
    document = reader(tmp_path)(drawing)
    assert (sizes(document, "walls", "thickness"), piers(document)) == ([510] * 4, PIERS)


@pytest.mark.parametrize(("post", "support", "verdict"), [("masonry", "piers", "violation"), (None, "other", "review")])
def test_a_wall_that_does_not_continue_down_is_audited(post, support, verdict):
    ring = shapely.box(0, 0, 12, 8)
    below = [member("column", 5.8, 3.8, 6.2, 4.2, facts={"material": post})] if post else []
    document = measured([*round_about(ring), *below], [*round_about(ring), wall((6, 0.4), (6, 7.6))])
    assert every(document, "compartments")[0]["hanging_wall_support"] == support
    assert verdicts(document, "walls-over-open-ground-floor", structure="masonry") == [verdict]


def test_a_diaphragm_that_does_not_continue_down_breaks_the_bracing():
    grid = ((0, 6, 12), (0, 6))
    document = measured(columns(*grid), [*columns(*grid), wall((6, 0.2), (6, 5.8), 0.2, concrete=True)])
    assert verdicts(document, "bracing-continuous", structure="rc_frame", frame_system="dual") == ["violation"]


@pytest.mark.parametrize(("grade", "verdict"), [("CA-50", "unknown"), ("A240", "violation"), ("A500C", "pass")])
def test_a_class_of_bars_is_reported_once(read, grade, verdict):
    model = Model()
    level = model.level("1", 0)
    for x, y in box(0, 0, 6, 6):
        column = model.prism("IfcColumn", level, "Column", box(-0.2, -0.2, 0.2, 0.2), 3.0, at=(x, y))
        model.material(column, "Concrete")
        main, _ = cage(model, level, (x, y, 0), (x, y, 3), (0.4, 0.4), 0.02, 0.008, [0.1 * n for n in range(1, 30)])
        main.Name = f"Bar {grade}"
    document = read(model)
    assert verdicts(document, "rebar-class-allowed") == [verdict]
    assert ("foreign grade" in notes(document) + notes(document, "assumptions")) == (grade == "CA-50")


def test_a_purlin_is_not_held_to_the_section_of_a_girder(read):
    model = Model()
    level = model.level("1", 0)
    steel = [model.prism("IfcColumn", level, "C", box(-0.1, -0.1, 0.1, 0.1), 3.0, at=at) for at in box(0, 0, 6, 6)]
    steel += [model.wall(level, f"Girder {y}", (0, y), (6, y), 0.2, 0.3, 3.0, "IfcBeam") for y in (0, 6)]
    steel += [model.wall(level, "Purlin", (3, 0), (3, 6), 0.1, 0.2, 3.3, "IfcBeam")]
    model.material(steel, "Steel")
    document = read(model)
    assert [named(document, "beams", name).get("secondary") for name in ("Girder 0", "Purlin")] == [None, True]
    assert len(verdicts(document, "steel-beam-section")) == 2


def test_undescribed_partitions_are_asked_about_once_in_a_storey():
    partitions = [wall((x, 0.4), (x, 7.6), 0.1) for x in (3, 6, 9)]
    document = measured([*round_about(shapely.box(0, 0, 12, 8)), *partitions])
    assert verdicts(document, "partition-gap", structure="masonry") == ["unknown"]
    assert verdicts(document, "partition-gap", structure="masonry", partition_gap="10 mm") == ["violation"] * 3
