"""The interview, facts for many elements, and saves that an earlier answer must not stop."""

import html
import json
import shutil
from pathlib import Path

import pytest
import yaml

import seismonorm

EXAMPLES = Path(__file__).parents[2] / "examples"
MORE = """\
clauses:
  - clause: "3"
    title: {en: More}
    rules:
      - {id: tied, for: building, require: partition_tied_to_floor or partition_gap >= 20 mm, force: shall}
      - {id: bonded, for: building, require: bond_strength >= 120 kPa, force: shall}
      - {id: belted, for: wall, when: load_bearing, require: any(belts), force: shall}
      - {id: stocky, for: pier, require: sqrt(width / wall.thickness - 1) > 0, force: shall}
"""


@pytest.fixture
def pack(pack):
    (pack / "3.yaml").write_text(MORE)
    return pack


def edit(path, old, new):
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new))


def field(target, key, scope="fact"):
    return json.dumps([scope, target, key])


def asked(house, pack):
    audit = seismonorm.check(house, rules=pack)
    return {q.attribute for q in audit.questions}, {str(awaited.fact) for awaited in audit.data_requests}


def test_a_question_shows_its_clause_and_no_attribute_name(client):
    page = client.get("/facts/house.yaml").text
    assert 'href="/learn/toy/3"' in page
    assert ">bond_strength<" not in page


def test_one_fact_is_not_provided_and_answered_later(send, client, house, pack):
    send("facts", {"withheld" + field("B", "bond_strength"): "on"})
    questions, requests = asked(house, pack)
    assert ("bond_strength" in questions, requests) == (False, {"B.bond_strength"})
    assert seismonorm.check(house, rules=pack).status == "incomplete"
    assert "bond_strength" in client.get("/facts/house.yaml?closed").text
    send("facts", {field("B", "bond_strength"): "150"}, "closed")
    assert asked(house, pack)[1] == set()
    assert yaml.safe_load(house.read_text())["buildings"][0]["not_provided"] == []


def test_a_subject_is_closed_with_what_would_be_asked_in_its_place(send, house, pack):
    send("facts", {"close": "Partitions"})
    questions, requests = asked(house, pack)
    assert requests == {"B.partition_tied_to_floor", "B.partition_gap"}
    assert questions == {"bond_strength", "load_bearing"}


def test_closing_everything_keeps_what_is_typed_and_asks_what_follows_from_it(send, house, pack):
    send("facts", {"close": "*all", field("B", "bond_strength"): "100", field("W", "load_bearing"): "true"})
    assert [f.rule for f in seismonorm.check(house, rules=pack).select("violation")] == ["bonded"]
    assert asked(house, pack) == ({"belts"}, {"B.partition_tied_to_floor", "B.partition_gap"})


def test_not_provided_keeps_a_range_and_the_members_of_a_list(send, house, pack):
    edit(house, "width: 1.10 m", 'width: ">= 0.5 m"')
    send("facts", {"withheld" + field("P2", "width"): "on", "withheld" + field("W", "piers"): "on"})
    facts = seismonorm.check(house, rules=pack).facts
    assert (facts.by_id["P2"].values["width"].low, len(facts.by_kind["pier"])) == (0.5, 2)
    assert "width" not in asked(house, pack)[0]


def test_what_is_not_provided_survives_a_workbook(send, run, house, pack):
    edit(house, "width: 1.10 m", "width: not provided")
    edit(house, "- id: W\n", "- id: W\n                load_bearing: yes\n                belts: not provided\n")
    send("facts", {"close": "*all"})
    assert run("import", house, "-o", book := house.with_suffix(".xlsx"), "--rules", pack).exit_code == 0
    assert asked(book, pack) == asked(house, pack)
    assert {"P2.width", "W.belts", "B.bond_strength"} <= asked(book, pack)[1]


def test_belts_are_not_offered_for_partitions(send, client, house):
    partition = "              - {id: thin, load_bearing: no}\n"
    edit(house, "              - id: W\n", f"{partition}              - id: W\n                load_bearing: yes\n")
    assert 'value="belts"' in client.get("/element/house.yaml?id=W").text
    assert 'value="belts"' not in client.get("/element/house.yaml?id=thin").text
    assert 'value="thin"' not in client.get("/many/house.yaml?kind=wall&key=belts").text
    send("facts", {field("wall", "belts", "all"): "add"})
    assert ("W-belt-1" in house.read_text(), "thin-belt" in house.read_text()) == (True, False)


def test_any_part_is_added_from_its_parent(send, client, house, pack):
    response = send("element", {"part": "stairs"}, "id=C")
    assert seismonorm.check(house, rules=pack).facts.by_id["C-stair-1"].parent.id == "C"
    assert client.get(response.location).status_code == 200
    assert send("element", {"part": "stairs"}, "id=W").status_code == 422


def test_an_exception_is_set_for_the_ticked_elements(send, house, pack):
    edit(house, "{id: P2, width: 1.10 m}", "{id: P2}\n                  - {id: P3}")
    data, query = {field("pier", "reinforced", "ticked"): "true"}, "kind=pier&key=reinforced"
    assert send("many", data, query).status_code == 422
    send("many", data | {"element": ["P1", "P3", "W"]}, query)
    elements = seismonorm.check(house, rules=pack).facts.by_id.values()
    assert [element.id for element in elements if element.values.get("reinforced")] == ["P1", "P3"]


def test_an_earlier_answer_that_stops_a_save_is_shown_on_the_form(send, house):
    edit(house, ", width: 1.10 m", "")
    typed = {field("P2", "width"): "0.3"}
    refused = send("facts", typed)
    assert refused.status_code == 422
    assert f'name="{field("W", "thickness")}" value="0.38 m"' in html.unescape(refused.text)
    assert send("facts", typed | {field("W", "thickness"): "250"}).status_code == 303


def test_a_bad_value_is_explained_in_the_users_language(send):
    page = send("facts", {field("B", "bond_strength"): "много"}, "lang=ru").text
    assert "Значение «много» не подходит" in page
    assert "кПа" in page


def test_answers_on_measured_parts_that_go_are_set_aside(send, house, pack):
    drawing = Path(shutil.copy(EXAMPLES / "house.dxf", house.with_name("plan.dxf")))
    facts = seismonorm.check(drawing, norms=["toy"], rules=pack).facts
    inner = [wall for wall in facts.by_kind["wall"] if not wall.values["exterior"] and wall.values["load_bearing"]]
    spacings = {field(bay.id, "spacing"): "5" for bay in facts.by_kind["bay"]}
    assert send("norms", {"norm": "toy", **spacings}, name="plan.dxf").status_code == 303
    roles = {field(wall.id, "load_bearing"): "false" for wall in inner}
    assert send("facts", roles, name="plan.dxf").status_code == 303
    assert "#     spacing: 5 m" in house.with_name("plan.dxf.yaml").read_text()


def test_a_revision_that_lacks_an_answered_element_opens_in_one_click(send, client, house):
    kept = house.read_text() + "elements:\n  P1: {corner: yes}\n"
    house.write_text(f"{kept}  P9:\n    width: 2 m\n")
    assert "Set aside the answers" in client.get("/audit/house.yaml").text
    send("set-aside", {})
    assert house.read_text() == f"{kept}#   P9:\n#     width: 2 m\n"


def test_a_page_closes_only_what_it_shows(send, house, pack):
    send("facts", {"close": "*page"})
    assert asked(house, pack) == ({"partition_gap"}, {"B.partition_tied_to_floor", "B.bond_strength", "W.load_bearing"})


def test_a_part_is_removed_and_kept_as_a_comment(send, client, house):
    before = house.read_text()
    assert 'name="remove"' in client.get("/element/house.yaml?id=P1").text
    assert send("element", {"remove": ""}, "id=P1").location.endswith("id=W")
    line = "                  - {id: P1"
    assert house.read_text() == before.replace(line, f"# {line}")


def test_removing_the_added_members_of_a_list_leaves_the_drawings_own(send, client, house, pack):
    drawing = Path(shutil.copy(EXAMPLES / "house.dxf", house.with_name("plan.dxf")))
    facts = seismonorm.check(drawing, norms=["toy"], rules=pack).facts
    storey, wall = facts.by_kind["storey"][0].id, facts.by_kind["wall"][0].id
    send("norms", {"norm": "toy", field(storey, "walls"): "add"}, name="plan.dxf")
    assert 'name="remove"' not in client.get(f"/element/plan.dxf?id={wall}").text
    assert send("many", {"remove": "", "element": [wall, f"{storey}-wall-1"]}, name="plan.dxf").status_code == 422
    assert send("many", {"remove": "", "element": f"{storey}-wall-1"}, name="plan.dxf").status_code == 303
    assert seismonorm.check(f"{drawing}.yaml", rules=pack).facts.by_id.keys() == facts.by_id.keys()
