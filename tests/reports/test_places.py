"""Places and axes. Every expected place is worked out from the coordinates below."""

import math

import pytest

from seismonorm import check
from seismonorm.reports.axes.generated import letter
from seismonorm.reports.plans.levels import drawn_levels
from seismonorm.reports.plans.picture import Picture
from seismonorm.reports.plans.plan import storey_svg
from seismonorm.reports.wording.places import Places
from seismonorm.reports.wording.plain import plain_note


def box(x1, y1, x2, y2):
    return [[x1, y1], [x2, y1], [x2, y2], [x1, y2]]


def plan():
    """Cross walls at x = 0, 4, 9 and 12, long walls at y = 0 and 6, and a partition at y = 2."""
    walls = [{"id": f"X{x}", "outline": box(x - 0.2, 0, x + 0.2, 6)} for x in (0, 4, 9, 12)]
    piers = [{"id": f"P-AAA{n}", "outline": box(x, -0.2, x + 0.6, 0.2)} for n, x in ((2, 5), (3, 7), (4, 10))]
    walls += [
        {"id": "W-AAAA", "outline": box(0, -0.2, 12, 0.2), "piers": piers, "belts": [{"id": "W-AAAA-belt-1"}]},
        {"id": "N", "outline": box(0, 5.8, 12, 6.2)},
        {"id": "thin", "load_bearing": False, "outline": box(4, 1.95, 9, 2.05)},
    ]
    storey = {
        "id": "S", "number": 1, "walls": walls,
        "columns": [{"id": "K", "outline": box(8.8, 5.8, 9.2, 6.2)}],
        "slabs": [{"id": "F", "outline": box(0, 0, 9, 6)}],
        "balconies": [{"id": "L", "outline": box(4, -1.8, 9, -0.2)}],
    }  # fmt: skip
    storeys = [storey, {"id": "U", "elevation": "3.3 m"}, {"id": "D", "basement": True}]
    block = {"id": "C", "storeys": storeys, "stairs": [{"id": "C-stair-1"}, {"id": "C-stair-2"}]}
    return {"norms": ["mild"], "buildings": [{"id": "B", "compartments": [block]}]}


def moved(data, move):
    if isinstance(data, dict):
        return {k: [move(*p) for p in v] if k == "outline" else moved(v, move) for k, v in data.items()}
    return [moved(item, move) for item in data] if isinstance(data, list) else data


@pytest.fixture
def places(packs):
    return lambda document, lang="ru", names=None: Places(check(document, rules=packs).facts, lang, names)


def full(places, name):
    return places.full(places.facts.by_id[name])


EXPECTED = {
    "P-AAA4": "простенок, 1-й этаж, по оси А в осях 3–4",
    "P-AAA2": "простенок, 1-й этаж, по оси А в осях 2–3, середина в 1,3 м от оси 2",
    "X4": "стена X4, 1-й этаж, по оси 2 в осях А–Б",
    "thin": "стена «thin», 1-й этаж, в 2,0 м от оси А к оси Б, в осях 2–3",
    "K": "колонна или столб «K», 1-й этаж, на пересечении осей 3 и Б",
    "F": "плита перекрытия F, 1-й этаж, в осях 1–3/А–Б",
    "L": "балкон L, 1-й этаж, в осях 2–3, за осью А",
    "W-AAAA-belt-1": "антисейсмический пояс, 1-й этаж, стена по оси А в осях 1–4",
    "C-stair-2": "лестница № 2, здание в целом",
    "U": "этаж на отм. +3,300",
    "D": "подвальный этаж",
    "C": "здание в целом",
}


@pytest.mark.parametrize("degrees", [0, 30, -40])
def test_places_on_generated_axes_however_the_plan_is_turned(places, degrees):
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    found = places(moved(plan(), lambda x, y: [x * cos - y * sin + 100, x * sin + y * cos - 50]))
    assert {name: full(found, name) for name in EXPECTED} == EXPECTED
    assert "условно" in found.note


def test_numbers_run_rightwards_even_where_more_axes_run_upward(places):
    found = places(moved(plan(), lambda x, y: [y, x]))
    assert [(line.key, line.label) for line in found.axes] == [
        ("B: x=0", "1"), ("B: x=6", "2"), ("B: y=0", "А"), ("B: y=4", "Б"), ("B: y=9", "В"), ("B: y=12", "Г"),
    ]  # fmt: skip


def test_letters_that_mislead_are_passed_over():
    letters = [letter(n, "ru") for n in range(24)]
    assert not set(letters) & set("ЁЗЙОХЦЧЩЪЫЬ")
    assert (letters[7], letters[21:]) == ("И", ["Я", "АА", "ББ"])


def test_the_drawings_own_axes_come_first(places):
    axes = [{"label": f"{x}a", "start": [x, -1], "end": [x, 7]} for x in (0, 8, 12)]
    axes += [{"label": label, "start": [13, y], "end": [-1, y]} for label, y in (("M", 0), ("N", 6))]
    # Of another wing: in line with M, but far from this plan.
    axes += [{"label": "Z", "start": [40, 0.01], "end": [60, 0.01]}]
    found = places(plan() | {"axes": axes}, "en")
    assert full(found, "P-AAA4") == "pier, storey 1, on axis M between axes 8a–12a"
    assert not found.note


def test_axes_are_renamed_and_left_out(places):
    found = places(plan(), names={"B: x=9": "-", "B: x=12": "2", "B: y=0": "К"})
    assert full(found, "P-AAA4").startswith("простенок, 1-й этаж, по оси К в осях 2′–2")
    svg = storey_svg(found.facts.by_id["S"], {}, "ru", places=found)
    assert svg.count('class="axis-mark"') == 5 and ">К</text>" in svg


@pytest.mark.parametrize(
    ("note", "plain"),
    [
        ("Приняты несущими (параметр `bearing`): W-AAAA.", "Приняты несущими: стена, 1-й этаж, по оси А в осях 1–4."),
        ("Узкие: P-AAA2, P-AAA3 и ещё 18.", "Узкие: простенок — 20 шт."),
        ("Высота от -0.6 м неточна: задайте `ground_level`.", "Высота от -0,6 м неточна."),
        ("Стены висят. Укажите `hanging_wall_support`: X4.", "Стены висят: X4."),
        ("Прочитано — стены: IfcWall (4).", ""),
    ],
)
def test_a_readers_note_loses_its_options_and_generated_ids(places, note, plain):
    assert plain_note(note, places(plan()), 1) == plain


def test_the_picture_has_the_spacing_of_the_axes_and_the_stair(places, monkeypatch):
    document, notes = plan(), []
    document["buildings"][0]["compartments"][0]["stairs"][0]["outline"] = box(5, 3, 8, 5)
    found = places(document)
    monkeypatch.setattr(Picture, "_note", lambda self, at, text, size: notes.append(text))
    Picture(drawn_levels(found.facts)[0], {}, found).png()
    assert notes == ["4000", "5000", "3000", "6000", "лестница"]
