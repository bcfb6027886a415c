"""Whole structures of the usual kinds, where one member can be mistaken for another."""

import pytest

from examples.ifc_builder import Model, box
from seismonorm.readers.ifc import read_ifc
from tests.readers.drawings.reading import every, sizes

XS, YS = (0, 6, 12), (0, 6, 12)


@pytest.fixture
def read(tmp_path):
    return lambda model: read_ifc(model.write(tmp_path / "model.ifc"), {})


def frame(overhang):
    model = Model()
    level = model.level("1", 0)
    cast = [model.prism("IfcColumn", level, "C", box(-0.2, -0.2, 0.2, 0.2), 3.1, at=(x, y)) for x in XS for y in YS]
    cast.append(model.prism("IfcSlab", level, "S", box(-overhang, -overhang, 12 + overhang, 12 + overhang), 0.2, 3.1))
    model.material(cast, "Железобетон монолитный")
    return model, level


def test_a_girder_over_an_infill_is_no_belt(read):
    model, level = frame(0.2)
    girders = [
        model.wall(level, "Ригель", (x + 0.2, y), (x + 5.8, y), 0.3, 0.5, 2.8, "IfcBeam") for x in XS[:2] for y in YS
    ]
    model.material(girders, "Железобетон")
    model.material([model.wall(level, "Стена", (x + 0.2, 0), (x + 5.8, 0), 0.3, 2.8) for x in XS[:2]], "Газоблок")
    document = read(model)
    assert (sizes(document, "beams", "span"), every(document, "belts")) == ([6000] * 6, [])


def test_a_flat_slab_does_not_span_between_the_walls_on_its_edge(read):
    model, level = frame(1.0)
    model.material(model.ring_of_walls(level, 14, 14, 0.3, 3.1, at=(-1, -1)), "Газобетон D500")
    (building,) = read(model)["buildings"]
    (slab,) = every(building, "slabs")
    assert (building["structure"], building["frame_system"]) == ("rc_frame", "flat_slab")
    assert (slab["span"], slab.get("bearing_length")) == ("<= 13700 mm", None)
    assert [(wall["load_bearing"], wall["infill"]) for wall in every(building, "walls")] == [(False, True)] * 4


def test_the_walls_of_a_lift_head_are_no_parapets(read):
    model = Model()
    level, roof = model.level("1", 0), model.level("Кровля", 3)
    model.ring_of_walls(level, 24, 14, 0.2, 2.8)
    model.prism("IfcSlab", level, "Slab", box(0, 0, 24, 14), 0.2, 2.8)
    model.ring_of_walls(roof, 24, 14, 0.25, 0.9)
    model.ring_of_walls(roof, 4, 5, 0.2, 2.6, at=(10, 4))
    model.prism("IfcSlab", roof, "Head", box(10, 4, 14, 9), 0.2, 2.6)
    assert sizes(read(model), "parapets", "height") == [900] * 4
