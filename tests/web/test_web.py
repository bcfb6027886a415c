"""The application through Flask's test client: its guards, and its saves."""

import html
import io
import json
import re
import sys
from pathlib import Path

import pytest
import yaml
from jsonschema import validate

import seismonorm
from seismonorm.reports.formats import FORMATS
from seismonorm.resources import SCHEMAS

EXAMPLES = Path(__file__).parents[2] / "examples"
DECISION = {
    "norm": "toy",
    "rule": "wall-tied",
    "element": "W",
    "outcome": "met",
    "by": "Рецензент",
    "date": "2024-05-01",
}
DECISION["reason"] = "Sheet 7: ties # all\nseen"


def edit(path, old, new):
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new))


def version(client, name="house.yaml"):
    return re.search(r'name="version" value="(\w+)"', client.get(f"/source/{name}").text)[1]


def post(client, page, data, name="house.yaml", **options):
    return client.post(f"/{page}/{name}", data={"version": version(client, name), **data}, **options)


def field(target, key, scope="fact"):
    return json.dumps([scope, target, key])


def upload(client, name, content):
    return client.post("/upload", data={"file": (io.BytesIO(content), name)})


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir() if path.is_file()}


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "other.example"},
        {"Host": "localhost.example"},
        {"Origin": "http://other.example"},
        {"Origin": "http://localhost:1"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "cross-site"},
        {"Referer": "http://other.example/"},
    ],
)
def test_another_site_changes_nothing(client, house, headers):
    before = contents(house.parent)
    assert post(client, "review", DECISION, headers=headers).status_code == 403
    assert contents(house.parent) == before


def test_another_host_reads_nothing(client):
    assert client.get("/audit/house.yaml", headers={"Host": "other.example"}).status_code == 403


@pytest.mark.parametrize(
    "name", ["../outer.yaml", "%2e%2e/outer.yaml", "link.yaml", ".hidden.yaml", "a%00.yaml", "no.yaml"]
)
def test_only_the_folder_is_served(client, house, name):
    outer = house.parent.parent / "outer.yaml"
    outer.write_text(house.read_text())
    house.with_name(".hidden.yaml").write_text(house.read_text())
    house.with_name("link.yaml").symlink_to(outer)
    assert client.get(f"/source/{name}").status_code == 404
    assert "link.yaml" not in client.get("/").text


@pytest.mark.parametrize("line", ["drawing: ../outer.dxf", "extends: ../outer.csv"])
def test_a_reference_stays_in_the_folder(client, house, line):
    (house.parent.parent / Path(line).name).write_text("")
    house.write_text(line)
    assert "outside the folder" in client.get("/audit/house.yaml").text


def test_a_linked_review_file_is_not_written_through(client, house):
    house.with_name("house.review.yaml").symlink_to(outer := house.parent.parent / "outer.yaml")
    assert client.post("/review/house.yaml", data=DECISION).status_code == 422
    assert not outer.exists()


def test_uploads_are_limited_and_replace_nothing(client, house):
    before = contents(house.parent)
    assert upload(client, "big.ifc", bytes(2**20 + 1)).status_code == 413
    assert "Export" in upload(client, "plan.rvt", b"x").text
    assert contents(house.parent) == before
    upload(client, "../house.yaml", b"name: second")
    upload(client, "Школа №1.yaml", b"name: third")
    assert contents(house.parent) == {**before, "house (2).yaml": b"name: second", "Школа №1.yaml": b"name: third"}


def test_an_answer_changes_only_its_own_place(client, house):
    edit(house, ", width: 1.10 m", "")
    before = house.read_text()
    assert html.escape(field("P2", "width")).replace("&quot;", "&#34;") in client.get("/facts/house.yaml").text
    page = post(client, "facts", {field("P2", "width"): "0,9"}, follow_redirects=True).text
    assert house.read_text() == before.replace("{id: P2}", '{id: P2, width: "0,9 m"}')
    assert "Violations: 0 → 1" in page


def test_an_answer_for_all_spares_those_that_are_stated(client, house, pack):
    edit(house, "{id: P2, width: 1.10 m}", "{id: P2}\n                  - {id: P3}")
    post(client, "facts", {field("pier", "width", "all"): "2 m", field("P3", "width"): "3 m"})
    widths = {f.element: f.actual.value for f in seismonorm.check(house, rules=pack).findings if f.actual}
    assert widths == {"P1": 1.2, "P2": 2, "P3": 3}


def test_an_answer_does_not_spread_through_an_anchor(client, house, pack):
    edit(house, "{id: P2, width: 1.10 m}", "&pier {id: P2}\n                  - {<<: *pier, id: P3}")
    post(client, "facts", {field("P2", "width"): "2 m"})
    verdicts = {finding.element: finding.verdict for finding in seismonorm.check(house, rules=pack).findings}
    assert (verdicts["P2"], verdicts["P3"]) == ("pass", "unknown")


def test_a_fact_in_the_elements_section_can_be_changed(client, house, pack):
    house.write_text(house.read_text() + "elements:\n  pier: {width: 2 m}\n")
    post(client, "facts", {field("P1", "width"): "0.5 m"})
    assert [f.element for f in seismonorm.check(house, rules=pack).findings if f.verdict == "violation"] == ["P1"]


@pytest.mark.parametrize("name", ["house.yaml", "other.xlsx"])
def test_an_element_can_be_added_and_described(client, run, house, pack, name):
    run("import", house, "-o", house.with_name("other.xlsx"), "--rules", pack)
    for _ in range(2):
        post(client, "facts", {field("W", "piers"): "add"}, name)
    post(client, "facts", {field("pier", "width", "all"): "2", field("W-pier-2", "width"): "0.5"}, name)
    audit = seismonorm.check(house.with_name(name.replace(".xlsx", ".xlsx.yaml")), rules=pack)
    assert {f.element: f.actual.value for f in audit.findings if f.actual} == {
        "P1": 1.2,
        "P2": 1.1,
        "W-pier-1": 2,
        "W-pier-2": 0.5,
    }


def test_completing_a_list_keeps_the_others(client, house):
    edit(house, "- id: W\n", "- id: W\n                complete: openings\n")
    post(client, "facts", {field("W", "piers"): "complete"})
    assert "complete: [openings, piers]" in house.read_text()


@pytest.mark.parametrize(
    ("page", "data", "kept"),
    [
        ("facts", {field("P1", "width"): "7 kg"}, "7 kg"),
        ("facts", {field("P1", "beside"): "nowhere"}, "nowhere"),
        ("source", {"text": "buildings: [unclosed"}, "[unclosed"),
        ("norms", {"norm": "no-such"}, "no-such"),
        ("review", {**DECISION, "form": "questions toy wall-tied review", "date": "soon"}, "Sheet 7"),
        ("review", {**DECISION, "rule": "pier-width", "element": "P1"}, "no longer stands"),
    ],
)
def test_a_bad_save_changes_nothing(client, house, page, data, kept):
    before = contents(house.parent)
    response = post(client, page, data)
    assert (response.status_code, contents(house.parent)) == (422, before)
    assert kept in response.text


@pytest.mark.parametrize(
    ("page", "data", "kept"),
    [
        ("facts", {field("P1", "width"): "7 m"}, "7 m"),
        ("source", {"text": "name: my long work"}, "my long work"),
        ("review", DECISION, "Sheet 7"),
    ],
)
def test_a_save_over_a_changed_file_is_refused(client, house, page, data, kept):
    seen = version(client)
    edit(house, "0.38 m", "0.25 m")
    before = contents(house.parent)
    response = post(client, page, {**data, "version": seen})
    assert (response.status_code, contents(house.parent)) == (409, before)
    assert kept in response.text


def test_a_decision_is_kept_and_can_be_withdrawn(client, house, pack):
    review = house.with_name("house.review.yaml")
    assert post(client, "review", DECISION).status_code == 303
    audit = seismonorm.check(house, rules=pack)
    assert (audit.status, audit.decided[0].decision.reason) == ("complies", DECISION["reason"])
    validate(yaml.safe_load(review.read_text()), json.loads((SCHEMAS / "review.schema.json").read_text()))
    validate(
        json.loads(seismonorm.render(audit, "json", full=True)),
        json.loads((SCHEMAS / "report.schema.json").read_text()),
    )
    edit(review, "outcome: met", "outcome: met  # by telephone")
    before = review.read_text()
    post(client, "review", {**DECISION, "outcome": "withdrawn"})
    audit = seismonorm.check(house, rules=pack)
    assert (audit.status, audit.lapsed) == ("incomplete", [])
    assert review.read_text().startswith(before)


def test_a_lapsed_decision_is_shown_and_can_be_struck_off(client, house, pack):
    post(client, "review", DECISION)
    edit(house, "id: W", "id: W2")
    assert 'name="orphans"' in client.get("/review/house.yaml").text
    post(client, "review", {**DECISION, "orphans": ""})
    assert seismonorm.check(house, rules=pack).lapsed == []


@pytest.mark.parametrize("suffix", [".xlsx", ".json"])
def test_other_formats_take_answers(client, run, house, pack, suffix):
    other = house.with_name(f"other{suffix}")
    run("import", house, "-o", other, "--rules", pack)
    before = other.read_bytes()
    assert (
        post(client, "facts", {field("P1", "width"): "0.5", field("site", "seismicity"): "9"}, other.name).status_code
        == 303
    )
    audit = seismonorm.check(other if suffix == ".json" else f"{other}.yaml", rules=pack)
    assert (audit.status, audit.facts.site.values["seismicity"], audit.facts.name) == ("fails", 9, "House 1.10")
    assert (other.read_bytes() == before) == (suffix == ".xlsx")


def test_a_drawing_is_never_written_to(client, house):
    drawing = (EXAMPLES / "house.dxf").read_bytes()
    upload(client, "plan.dxf", drawing)
    assert "Place, use and norms" in client.get("/audit/plan.dxf").text
    assert "BCF" not in client.get("/audit/house.yaml").text
    assert 'class="plan"' in post(client, "norms", {"norm": "toy"}, "plan.dxf", follow_redirects=True).text
    assert house.with_name("plan.dxf").read_bytes() == drawing
    assert yaml.safe_load(house.with_name("plan.dxf.yaml").read_text()) == {
        "format": 1,
        "drawing": "plan.dxf",
        "norms": ["toy"],
    }


@pytest.mark.parametrize("lang", ["en", "ru", "uk"])
def test_users_text_stays_text_on_every_page(client, house, lang):
    edit(house, "id: P1, width: 1,2 m", 'id: "<i>P</i>", width: 0.5 m')
    edit(house, "id: P2, width: 1.10 m", 'id: "<i>Q</i>"')
    edit(house, "House 1.10", "<i>House</i>")
    post(client, "review", {**DECISION, "by": "<i>by</i>", "reason": "<i>why</i>"})
    pages = [
        f"/{page}/house.yaml?id=<i>P</i>"
        for page in ("audit", "facts", "review", "element", "panel", "source", "norms")
    ]
    for page in (*pages, "/diff?old=house.yaml&new=house.yaml"):
        response = client.get(f"{page}&lang={lang}")
        assert response.status_code == 200
        assert "&lt;i&gt;" in response.text
        assert "<i>" not in response.text


@pytest.mark.parametrize("name", [name for name in FORMATS if name != "bcf"])
def test_a_report_downloads(client, name):
    response = client.get(f"/report/{name}/house.yaml")
    assert response.headers["Content-Disposition"] == f"attachment; filename=house-report{FORMATS[name].suffix}"
    assert response.data.startswith(b"PK") or b"House 1.10" in response.data


def test_a_finding_leads_to_its_clause(client):
    link = re.search(r'class="clause" href="([^"]+)"', client.get("/audit/house.yaml").text)[1]
    assert link == "/learn/toy/2"
    assert "Is the wall well tied?" in client.get(link).text


def test_serve_says_which_extra_it_needs(run, monkeypatch):
    monkeypatch.setitem(sys.modules, "flask", None)
    result = run("serve")
    assert result.exit_code == 2
    assert "extra [web]" in result.output


def test_a_reopened_question_is_confirmed_in_one_step(client, house, pack):
    post(client, "review", DECISION)
    edit(house, "0.38 m", "0.25 m")
    assert 'name="renew"' in client.get("/review/house.yaml").text
    renewal = {"renew": "", "by": "Second", "date": "2024-06-01"}
    assert post(client, "review", renewal).status_code == 422
    assert post(client, "review", renewal | {"element": "0"}).status_code == 303
    audit = seismonorm.check(house, rules=pack)
    decision = audit.decided[0].decision
    assert (audit.lapsed, decision.outcome, decision.by, decision.reason) == ([], "met", "Second", DECISION["reason"])


def test_a_norms_standing_goes_wherever_its_verdicts_do(client, house, pack, run):
    for page in ("audit/house.yaml", "review/house.yaml", "diff?old=house.yaml&new=house.yaml"):
        assert '<p class="standing">TOY 1. Lacks its amendments.' in client.get(f"/{page}").text
    diff = "diff", house, house
    for command in (diff, (*diff, "--format", "json"), ("explain", house, "P1"), ("rules", "1", "--norm", "toy")):
        assert "Lacks its amendments." in run(*command, "--rules", pack).output
