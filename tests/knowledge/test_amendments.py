"""Packs that amend other packs: what they inherit, their faults, and how the changes are shown."""

import json
from textwrap import dedent

import pytest

from seismonorm import RuleError, check, render
from seismonorm.knowledge.compiler import compile_norm
from seismonorm.knowledge.library import Library
from seismonorm.knowledge.packs import read_norm
from seismonorm.proof.verify import verify
from seismonorm.reports.norms.changes import find_changes
from seismonorm.teaching.pages.site import write_site
from tests.reference.test_manual import snippets
from tests.support.packs import house, verdicts, write_pack

RULES = """
- id: thick
  title: {en: A wall is thick enough}
  for: wall
  when: load_bearing
  let: {least: least_thickness, margin: 0 mm}
  require: thickness >= least + margin
  given: {load_bearing: true, level: 7}
  examples:
    - {thickness: 250 mm, expect: pass}
    - {load_bearing: false, expect: not_applicable}
- {id: short, for: wall, require: length <= 6 m, examples: [{length: 6 m, expect: pass}]}
- {id: level, for: building, derive: level, type: integer, value: site.seismicity,
   examples: [{site.seismicity: 7, expect: 7}]}
"""
TABLES = "least_thickness: {unit: mm, by: [level], rows: {7: 250, 8: 380}}"
THICKER = """
- clause: "1"
  amendment: 1
  change: {en: Walls are thicker.}
  replace_tables:
    least_thickness: {rows: {7: 300}}
  replace:
    thick:
      more_examples: [{thickness: 250 mm, expect: violation}]
"""


def amending(folder, text, norm="new", base="toy"):
    pack = folder / norm
    pack.mkdir(exist_ok=True)
    head = f"id: {norm}\ntitle: {{en: Amended}}\namends: {base}\namendments: {{1: {{date: 2030-02-01}}}}\n"
    (pack / "norm.yaml").write_text(head)
    (pack / "changes.yaml").write_text(dedent(text).strip() + "\n", "utf-8")
    return pack


def edit(text):
    return '- clause: "1"\n  amendment: 1\n  ' + text


@pytest.fixture
def folder(tmp_path):
    write_pack(tmp_path / "packs", RULES, TABLES)
    return tmp_path / "packs"


def wall(seismicity=7, **building):
    return house(
        site={"seismicity": seismicity}, building=building, load_bearing=True, thickness="250 mm", length="7 m"
    )


def audit(folder, norm="new", document=None):
    return check(document or wall(), norms=[norm], rules=[folder])


def test_a_table_row_is_replaced_and_the_rest_is_inherited(folder):
    amending(folder, THICKER)
    found = audit(folder)
    assert verdicts(found) == {("thick", "W"): "violation", ("short", "W"): "violation"}
    assert {finding.norm for finding in found.findings} == {"new"}
    assert verdicts(audit(folder, "toy"))["thick", "W"] == "pass"
    limits = {f.rule: f.limit.value for f in audit(folder, document=wall(8)).findings}
    assert limits["thick"] == pytest.approx(0.38)


def test_inherited_examples_run_and_one_with_the_same_facts_is_displaced(folder):
    amending(folder, THICKER)
    proof = verify(Library([folder]), "new")
    assert (proof.examples, proof.failures) == (4, [])
    amending(folder, edit("replace_tables: {least_thickness: {rows: {7: 300}}}"))
    assert ["expected pass" in fault.message for fault in verify(Library([folder]), "new").failures] == [True]


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ("replace: {thick: {let: {margin: 1 mm}}}", {"thick": "violation", "short": "violation"}),
        ("replace: {short: {force: recommended}}", {"thick": "pass", "short": "advisory"}),
        ("replace: {short: {review: {en: 'Short enough?'}}}", {"thick": "pass", "short": "review"}),
        ("replace: {thick: {when: not load_bearing}}", {"short": "violation"}),
        ("delete: [short]", {"thick": "pass"}),
        ("deleted: {en: It was about walls.}", {}),
    ],
)
def test_only_the_named_keys_change(folder, change, expected):
    amending(folder, edit(change))
    assert {rule: verdict for (rule, _), verdict in verdicts(audit(folder)).items()} == expected


def test_a_rule_moves_out_of_a_deleted_clause(folder):
    moved = '\n- {clause: "2", title: {en: Lengths}, amendment: 1, replace: {short: {}}}'
    amending(folder, edit("deleted: {en: Gone.}") + moved)
    assert [(f.clause, f.rule) for f in audit(folder).findings] == [("2", "short")]


def test_amendments_chain(folder):
    amending(folder, THICKER)
    amending(folder, edit("delete: [short]"), "newer", "new")
    assert verdicts(audit(folder, "newer")) == {("thick", "W"): "violation"}


@pytest.mark.parametrize("name", ["level", "toy.level", "new.level"])
def test_editions_share_a_stated_derived_fact(folder, name):
    amending(folder, THICKER)
    document = wall(**{name: 8}) | {"site": {}}
    found = check(document, norms=["toy", "new"], rules=[folder])
    assert {f.norm: f.limit.value for f in found.findings if f.rule == "thick"} == pytest.approx(
        {"toy": 0.38, "new": 0.38}
    )


def test_a_change_in_the_base_reaches_the_cache_and_the_digest(folder):
    amending(folder, THICKER)
    before = audit(folder)
    write_pack(folder, RULES.replace("<= 6 m", "<= 9 m"), TABLES)
    after = audit(folder)
    assert (verdicts(before)["short", "W"], verdicts(after)["short", "W"]) == ("violation", "pass")
    assert before.packs["new"] != after.packs["new"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (edit("delete: [shrot]"), "changes.yaml:3: delete shrot: .*did you mean 'short'"),
        (edit("replace: {short: {requires: length <= 5 m}}"), "changes.yaml:3: unknown key 'requires'"),
        (edit("replace: {short: {require: ~}}"), "exactly one of"),
        (edit("replace: {short: {require: length <= 5 kN}}"), "changes.yaml:3: rule short"),
        (edit("replace: {short: {drop_examples: [{length: 1 m}]}}"), "no example with just these facts"),
        (edit("replace_tables: {least_thickness: {rows: {9: ~}}}"), "no row '9'"),
        (edit("delete_tables: [least_thickness]"), "rules.yaml:.*least_thickness"),
        (edit("delete: [short]\n  replace: {short: {force: shall}}"), "no such rule left"),
        (edit("rules: [{id: short, for: wall, require: length <= 5 m}]"), "already used"),
        ('- {clause: "1", replace: {short: {force: recommended}}}', "by which `amendment`"),
        ('- {clause: "1", amendment: 7, delete: [short]}', "lists no amendment '7'"),
        ('- {clause: "9", amendment: 1, informative: {en: New.}}', "needs a `title`"),
        ('- {clause: "9", title: {en: New}, amendment: 1}', "needs `rules`"),
        ('- {clause: "9", title: {en: New}, amendment: 1, deleted: {en: Gone.}, replace: {short: 5}}', "not of type"),
    ],
)
def test_a_faulty_amendment_names_its_place_and_cause(library, folder, text, message):
    with pytest.raises(RuleError, match=message):
        compile_norm(read_norm(amending(folder, text), [folder / "toy"]), library.vocabulary)


def test_a_missing_base_a_cycle_and_an_edit_with_no_base_are_refused(folder):
    amending(folder, THICKER, base="tyo")
    amending(folder, THICKER, "one", "two")
    amending(folder, THICKER, "two", "one")
    (amending(folder, THICKER, "alone") / "norm.yaml").write_text("id: alone\ntitle: {en: Alone}\n")
    for norm, message in {"new": "no other pack 'tyo'", "one": "one -> two -> one", "alone": "needs `amends`"}.items():
        with pytest.raises(RuleError, match=message):
            Library([folder]).program(norm)


def test_an_inherited_rule_never_reads_a_users_attribute(tmp_path):
    pack = amending(tmp_path, "[]", "office", "sp-14-2024")
    (pack / "vocabulary").mkdir()
    (pack / "vocabulary/own.yaml").write_text("attributes: {isolation_system: {load_reduction: {unit: '%', en: cut}}}")
    with pytest.raises(RuleError, match=r"'load_reduction' is also a name in your rules"):
        Library([pack]).program("office")


def test_a_report_dates_the_text(folder):
    amending(folder, THICKER)
    found = audit(folder)
    for format in ("text", "json", "html"):
        assert "Text as of 2030-02-01; later amendments may exist." in render(found, format).decode()


def test_changes_set_the_old_beside_the_new(folder, run):
    amending(folder, THICKER + '  delete: [short]\n- {clause: "2", title: {en: Old text}, informative: {en: Nothing.}}')
    text = run("rules", "--rules", folder, "--changes", "toy", "new").output
    for part in ("changed, amendment 1 of 2030-02-01", "was: 7 → 250", "now: 7 → 300", "was: require length <= 6 m"):
        assert part in text
    assert "380" not in text
    found = json.loads(run("rules", "--rules", folder, "--changes", "toy", "new", "--format", "json").output)
    [clause] = found["clauses"]
    assert [(rule["id"], rule["new"]) for rule in clause["rules"]] == [("short", None)]
    assert (clause["amendments"], found["newly_encoded"]) == ([{"id": "1", "date": "2030-02-01"}], ["2"])
    assert "name the older one first" in run("rules", "--rules", folder, "--changes", "new", "toy").output


def test_the_teaching_site_has_a_page_of_changes(folder, tmp_path):
    amending(folder, THICKER)
    write_site(Library([folder]), ["toy", "new"], "en", tmp_path / "site")
    page = (tmp_path / "site/changes/new.html").read_text("utf-8")
    assert page.index("Walls are thicker.") < page.index(">250<") < page.index(">300<")
    assert "changes/new.html" in (tmp_path / "site/new/index.html").read_text("utf-8")


def test_compare_shows_the_verdicts_that_the_amendments_turn(run, tmp_path):
    # By the two texts: 6.1.2 dropped the complex plan, and 6.11.8 went from 0.05 % to 0.1 %.
    document = house(
        site={"seismicity": 8},
        building={"structure": "monolithic_wall", "design_seismicity": 8},
        compartment={"plan_shape": "complex", "storey_count": 9},
        load_bearing=True,
        vertical_face_steel="0.07 %",
    )
    (tmp_path / "b.json").write_text(json.dumps(document))
    result = run("compare", "b.json", "--norm", "sp-14", "--norm", "sp-14-2024", "--format", "json")
    [found] = json.loads(result.output)["amendments"]
    faults = {t["rule"]: (t["old"], t["new"]) for t in found["turns"] if "violation" in (t["old"], t["new"])}
    assert faults == {
        "simple-plan": ("violation", "not_applicable"),
        "monolithic-vertical-steel": ("pass", "violation"),
    }


def test_coverage_accounts_for_every_section(run):
    [norm] = json.loads(run("rules", "--coverage", "--norm", "sp-14-2024", "--format", "json").output)["norms"]
    sections = {section["section"]: section for section in norm["sections"]}
    assert {*sections, *norm["not_encoded"]} >= set("123456789АБВГ")
    assert sections["6"]["deleted"] == 20


def test_the_pack_in_the_manual_loads_and_its_examples_hold(tmp_path):
    (pack := tmp_path / "office").mkdir()
    for name, text in zip(("norm.yaml", "walls.yaml"), snippets("amendments.md"), strict=True):
        (pack / name).write_text(text, "utf-8")
    proof = verify(Library([pack]), "office", only=("walls*",))
    assert (proof.rules, proof.failures) == (2, [])
    document = house(
        site={"seismicity": 8},
        building={"structure": "monolithic_wall", "sp-14.design_seismicity": 8},
        compartment={"boundary_hoop_spacing": "350 mm"},
    )
    found = check(document, norms=["sp-14-2024", "office"], rules=[pack])
    hoops = {f.norm: f.verdict for f in found.findings if f.rule == "boundary-hoop-spacing"}
    assert hoops == {"sp-14-2024": "pass", "office": "violation"}
    assert "shipped_" not in render(found, "text").decode()


def test_a_part_that_the_older_pack_leaves_out_is_not_called_new(library):
    found = {change.clause.id: change for change in find_changes(library, "sp-14", "sp-14-2024").clauses}
    shown = {key: (found[key].action, found[key].old_left_out) for key in ("6.11.8", "6.17.19", "6.20.1", "7.1")}
    assert shown == {
        "6.11.8": ("changed", False),
        "6.17.19": ("deleted", False),
        "6.20.1": ("added", False),
        "7.1": ("changed", True),
    }


def test_only_compartments_at_a_passage_are_asked_about_their_escape_routes():
    seams = [{"id": "S", "between": ["A", "B"], "has_passage": True}]
    building = {"id": "H", "seams": seams, "compartments": [{"id": name} for name in "ABC"]}
    found = check({"site": {"seismicity": 8}, "buildings": [building]}, norms=["sp-14-2024"])
    assert {f.element for f in found.findings if f.rule == "escape-routes-over-seams"} == {"A", "B"}
