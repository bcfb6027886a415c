"""Materials, cores, floors, foundations, stairs and roofs from IFC."""

import pytest

from examples.ifc_builder import Model, box
from seismonorm.api import Source, audit_source
from seismonorm.errors import InputError
from seismonorm.readers.ifc import read_ifc
from seismonorm.readers.materials import Materials
from tests.readers.drawings.reading import every, named, notes


@pytest.fixture
def read(tmp_path):
    return lambda model, **options: read_ifc(model.write(tmp_path / "model.ifc"), options)


def house(thickness=0.38, height=3.0):
    model = Model()
    level = model.level("1", 0)
    return model, level, model.ring_of_walls(level, 10, 6, thickness, height)


@pytest.mark.parametrize(("name", "said"), [
    ("Кирпич керамический пустотелый", {"material": "masonry", "masonry_unit": "hollow_brick"}),
    ("Цегла повнотіла", {"masonry_unit": "solid_brick"}),
    ("Блоки из ячеистого бетона", {"material": "masonry", "masonry_unit": "cellular_concrete_block"}),
    ("Bloco de concreto vazado", {"material": "masonry", "masonry_unit": "hollow_concrete_stone"}),
    ("Stahlbeton C25/30", {"material": "reinforced_concrete", "concrete_class": "C25/30"}),
    ("Бетон тяжёлый В22,5 W6", {"concrete_class": "B22.5"}),
    ("Hormigón prefabricado", {"material": "reinforced_concrete", "making": "precast"}),
    ("StructuralTimber", {"material": "timber"}),
    ("Арматура А500С", {"rebar_class": "A500"}),
    ("Brick", {"material": "masonry", "masonry_unit": None}),
    ("C24 Wood", {"material": "timber", "concrete_class": None}),
    ("Бетон, кирпич", {"material": None}),
    ("Stone wool", {"material": None, "role": "finish"}),
    ("Штукатурка под камень", {"material": None}),
    ("Solid", {"material": None, "role": None}),
])  # fmt: skip
def test_what_a_name_says(name, said):
    assert said.items() <= Materials().of(name)._asdict().items()


def test_a_user_adds_words_which_win_over_the_list(read, tmp_path):
    model, _, walls = house()
    model.material(walls, "Бетон Теплоблок")
    assert "masonry_unit" not in read(model)["buildings"][0]
    words = "block:\n  words: [бетон теплоблок*]\n  is: {material: masonry, masonry_unit: solid_concrete_stone}\n"
    (tmp_path / "words.yaml").write_text(words, "utf-8")
    (building,) = read(model, materials=str(tmp_path / "words.yaml"))["buildings"]
    assert (building["masonry_unit"], building["structure"]) == ("solid_concrete_stone", "masonry")
    with pytest.raises(InputError, match=r"materials.*cannot say 'matrial'"):
        read(model, materials={"block": {"is": {"matrial": "masonry"}}})


CAVITY = [("Brick", 0.1), ("Air", 0.04), ("Insulation", 0.06), ("Brick", 0.24), ("Plaster", 0.015)]


@pytest.mark.parametrize(("layers", "core", "thickness", "verdict"), [
    (CAVITY, None, "240 mm", "violation"),
    ([("A", 0.215), ("B", 0.24)], None, "<= 455 mm", "unknown"),
    ([("A", 0.215), ("B", 0.24)], 1, "240 mm", "violation"),
    ([("Plaster", 0.015), ("X", 0.38), ("Минвата", 0.06)], None, "380 mm", "pass"),
    ([("Brick", 0.215), ("Газобетон", 0.24)], None, "240 .. 455 mm", "unknown"),
    ([("Brick", 0.3), ("Plaster", 0.02)], None, "<= 455 mm", "unknown"),  # The layers are not those of the solid.
])  # fmt: skip
def test_thickness_is_the_core_or_a_bound(read, library, layers, core, thickness, verdict):
    model, _, walls = house(0.455)
    made = model.layers(walls, *layers)
    if core is not None:
        made[core].Category = "LoadBearing"
    document = read(model)
    assert {wall["thickness"] for wall in every(document, "walls")} == {thickness}
    settings = {"site.seismicity": 8, "site.soil_category": "II", "building.structure": "masonry"}
    audit = audit_source(Source(document), library, ["sp-14"], settings)
    assert {f.verdict for f in audit.findings if f.rule == "masonry-wall-slenderness"} == {verdict}


def test_layers_that_are_parts_or_are_named_only_as_layers(read):
    model, level, (south, north, *_) = house(0.4)
    for layer, name in zip(
        model.layers(south, ("-", 0.1), ("-", 0.1), ("-", 0.2)), ("Stone", "Cavity", "Blockwork"), strict=True
    ):
        layer.Name = name
    parts = [
        model.wall(level, "Layer", (0, y), (10, y), size, kind="IfcBuildingElementPart")
        for y, size in ((5.725, 0.25), (5.925, 0.15))
    ]
    model.material(parts[0], "Mauerwerk")
    model.material(parts[1], "Wärmedämmung")
    north.Representation = None
    model.root("IfcRelAggregates", RelatingObject=north, RelatedObjects=parts)
    document = read(model)
    assert [named(document, "walls", name)["thickness"] for name in ("South", "North")] == ["200 mm", "250 mm"]


def test_a_property_set_wins_over_a_name_and_only_partitions_have_a_construction(read):
    model, level, walls = house()
    model.material(walls, "Газобетон")
    model.properties(model.building, "Seismonorm", masonry_unit="tuff")
    model.layers(
        model.wall(level, "Light", (5, 0.38), (5, 5.62), 0.1), ("ГКЛ", 0.0125), ("Минвата", 0.075), ("ГКЛ", 0.0125)
    )
    document = read(model)
    assert document["buildings"][0]["masonry_unit"] == "tuff"
    assert [(wall.get("masonry_unit"), wall.get("partition_construction")) for wall in every(document, "walls")] == [
        *[(None, None)] * 4,
        (None, "framed"),
    ]


def test_thin_floors_finishes_spans_and_bearings(read):
    model, level, walls = house(height=3.2)
    model.material(walls, "Brick")
    for name, x, start in (("Deep", 2, 0.13), ("Shallow", 4, 0.26), ("Flush", 6, 0.38)):
        model.material(model.wall(level, name, (x, start), (x, 6 - start), 0.1, 0.2, 2.7, "IfcBeam"), "Timber")
    model.material(model.prism("IfcSlab", level, "Boards", box(0.38, 0.38, 9.62, 5.62), 0.05, 2.9), "Timber")
    model.material(model.prism("IfcSlab", level, "Finish", box(0.38, 0.38, 9.62, 5.62), 0.07, 2.95), "Стяжка")
    document = read(model)
    assert [(item["span"], item["support"], item.get("bearing_length")) for item in every(document, "beams")] == [
        ("5.62 m", "masonry_wall", bearing) for bearing in ("250 mm", "120 mm", None)
    ]
    (slab,) = every(document, "slabs")
    assert (slab["thickness"], slab["span"], document["buildings"][0]["floors"]) == ("50 mm", "3.81 m", "timber")


def test_a_slab_has_its_core_and_its_bearing(read):
    model, level, _ = house()
    model.layers(
        model.prism("IfcSlab", level, "Floor", box(0.26, 0.26, 9.74, 5.74), 0.3, 3),
        ("Screed", 0.08),
        ("Плита многопустотная", 0.22),
    )
    document = read(model)
    (slab,) = every(document, "slabs")
    assert (slab["thickness"], slab["span"], slab["bearing_length"]) == ("220 mm", "5.62 m", "120 mm")
    assert document["buildings"][0]["floors"] == "precast"


def test_foundations_have_a_depth_only_from_a_known_ground(read):
    model, level, _ = house()
    for y, depth in ((0.19, 1.2), (5.81, 1.8)):
        model.material(model.wall(level, "Лента", (0, y), (10, y), 0.6, depth, -depth, "IfcFooting"), "Бутобетон")
    found = every(read(model, ground_level="-0.3 m"), "foundations")
    assert [(item["type"], item["material"], item["depth"], item["single_level"]) for item in found] == [
        ("strip", "rubble_concrete", depth, False) for depth in ("1.5 m", "0.9 m")
    ]
    document = read(model)
    assert [item["depth"] for item in every(document, "foundations")] == ["<= 1.8 m", "<= 1.2 m"]
    assert every(document, "compartments")[0]["height"] == "3 .. 4.8 m"


def test_stairs_roofs_and_walls_that_run_on_as_parapets(read):
    model, level, _ = house(height=3.9)
    model.material(model.prism("IfcSlab", level, "Deck", box(0.38, 0.38, 9.62, 5.62), 0.2, 2.8), "Concrete")
    flights = [
        model.prism("IfcStairFlight", level, "Flight", box(1, y, 4, y + 1.1), 1.5, base)
        for y, base in ((1, 0), (2.2, 1.5))
    ]
    model.material(flights, "Железобетон сборный")
    model.prism("IfcStair", level, "Porch", box(4, -2, 6, 0), 0.45, -0.45)
    document = read(model)
    assert [item["construction"] for item in every(document, "stairs")] == ["large_precast"]
    assert [item["framing"] for item in every(document, "roofs")] == ["slabs"]
    assert (every(document, "storeys")[0]["height"], [item["height"] for item in every(document, "parapets")]) == (
        "3 m",
        ["0.9 m"] * 4,
    )


def test_a_pitched_roof(read):
    model, level, _ = house()
    plane = model.wall(level, "Slope", (0, 3), (10, 3), kind="IfcSlab")
    model.reshape(plane, [(0, 3), (10, 5), (10, 5.2), (0, 3.2)], 6)
    model.layers(plane, ("Черепица", 0.05), ("Утеплитель", 0.15))
    model.whole("IfcRoof", level, "Roof", [plane, model.wall(level, "Стропило", (0, 1), (10, 1), kind="IfcMember")])
    document = read(model)
    (roof,) = every(document, "roofs")
    assert (roof["name"], roof["framing"], roof["covering"], every(document, "slabs")) == (
        "Roof",
        "rafters",
        "tiles",
        [],
    )


def test_a_wall_lacks_a_belt_only_where_the_others_have_one(read):
    model, level, _ = house()
    assert not any("belts" in wall for wall in every(read(model), "walls"))
    model.prism("IfcBeam", level, "Пояс", box(0, 0, 10, 6), 0.2, 2.8, [box(0.38, 0.38, 9.62, 5.62)])
    model.wall(level, "Cross", (5, 0.38), (5, 5.62))
    document = read(model)
    assert named(document, "walls", "Cross")["belts"] == []
    assert "taken to have none" in notes(document, "assumptions")
