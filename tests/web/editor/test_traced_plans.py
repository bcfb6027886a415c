"""A traced plan as a file: what is measured from it, how certain that is, and what is refused."""

import json
import random
import re
from pathlib import Path

import jsonschema
import pytest
import yaml

from seismonorm.errors import InputError
from seismonorm.readers.traced.fields import Table
from seismonorm.readers.traced.format import TABLES, section_of
from seismonorm.storage.yamltext import parse_yaml
from seismonorm.writers.traced import with_section

ROOT = Path(__file__).parents[3]
SCHEMA = json.loads((ROOT / "schemas" / "traced.schema.json").read_text("utf-8"))
# A point is good to 10 mm, and the scale to 20 mm in 20 m.
UNDERLAY = "{file: none.pdf, resolution: 0.1, dimensions: [{from: [0, 0], to: [200, 0], length: 20000}]}"
HOUSE = f"""\
format: 1
norms: [sp-14-2024]
site: {{seismicity: 8, soil_category: II}}
elements:
  building: {{use: residential, structure: masonry, masonry_unit: solid_brick, bond_strength: 180 kPa}}
traced:
  format: 1
  x_axes: {{spacings: 2*6000, labels: 1 2 3}}
  storeys:
    - complete: true
      height: 3000
      underlay: {UNDERLAY}
      walls:
        - {{id: W1, from: [0, 0], to: [12000, 0], thickness: 380}}
        - {{id: W2, from: [12000, 0], to: [12000, 9000], thickness: 380}}
        - {{id: W3, from: [12000, 9000], to: [0, 9000], thickness: 380}}
        - {{id: W4, from: [0, 9000], to: [0, 0], thickness: 380}}
        - {{id: W5, from: [6000, 0], to: [6000, 9000], thickness: 380}}
      openings:
        - {{id: O6, wall: W1, at: [2000, 0], width: 1000}}
        - {{id: O7, wall: W1, at: [3905, 0], width: 1000}}
"""


def bounds(element, name):
    value = element.values[name]
    return (value, value) if isinstance(value, float) else (value.low, value.high)


def sizes(facts, kind, name):
    return sorted(bounds(element, name) for element in facts.by_kind[kind])


def middle_pier(facts):
    return next(pier for pier in facts.by_kind["pier"] if len(pier.values["beside"]) == 2)


def warnings(facts):
    return " ".join(warning["en"] for warning in facts.warnings)


def test_what_follows_from_typed_sizes_is_exact(facts_of):
    facts = facts_of(HOUSE)
    assert [wall.number("length") for wall in facts.by_kind["wall"]] == [12.38, 8.62, 12.38, 8.62, 8.62]
    assert sorted(pier.number("width") for pier in facts.by_kind["pier"]) == [0.905, 1.69, 7.785]
    assert sizes(facts, "bay", "spacing") == [(6.0, 6.0)] * 2
    assert [facts.by_id["C1"].number(name) for name in ("length", "width")] == [12.38, 9.38]


def test_a_traced_place_widens_only_what_is_measured_to_it(facts_of):
    facts = facts_of(HOUSE.replace("from: [6000, 0], to: [6000, 9000]", "from: [~6000, ~220], to: [~6000, ~8790]"))
    # 10 mm for the wall, 10 mm for the origin and 0.1% of 6 m.
    assert sizes(facts, "bay", "spacing") == [(5.974, 6.026)] * 2
    assert facts.by_id["W5"].number("length") == 8.62
    assert facts.by_id["C1"].number("length") == 12.38


@pytest.mark.parametrize(("at", "verdict"), [("3905", "pass"), ("~3905", "unknown"), ("~3895", "unknown"), ("~3950", "pass"), ("~3850", "violation")])  # fmt: skip
def test_a_check_that_the_tracing_could_turn_asks_for_the_size(tmp_path, audit_of, at, verdict):
    (path := tmp_path / "plan.yaml").write_text(HOUSE.replace("3905", at))
    audit = audit_of(path)
    pier = middle_pier(audit.facts)
    (finding,) = (finding for finding in audit.findings_on(pier) if finding.rule == "pier-width")
    assert finding.verdict == verdict
    assert finding.missing == [f"{pier.id}.width"] * (verdict == "unknown")


def test_a_typed_size_wins_and_one_that_the_plan_belies_is_pointed_out(facts_of):
    text = HOUSE.replace("3905", "~3905")
    pier = middle_pier(facts_of(text)).id
    for typed, is_far in (("900 mm", False), ("1.4 m", True)):
        facts = facts_of(text.replace("elements:\n", f"elements:\n  {pier}: {{width: {typed}}}\n"))
        assert facts.by_id[pier].number("width") == (1.4 if is_far else 0.9)
        assert ("far from the drawn" in warnings(facts)) == is_far


@pytest.mark.parametrize("seed", range(6))
def test_every_true_size_lies_in_its_traced_range(facts_of, seed):
    """The house is traced with the origin, the scale and every line off by as much as they may be."""
    rng, lines = random.Random(seed), {}
    origin, stretch = [rng.choice((-10, 10)) for _ in "xy"], 1 + rng.choice((-0.00099, 0.00099))

    def traced(way, true):
        return lines.setdefault((way, true), true * stretch + origin[way] + rng.choice((-9.8, 9.8)))

    def across(way, middle, size):
        low, high = (traced(way, middle + side * size / 2) for side in (-1, 1))
        return f"~{(low + high) / 2:.1f}", f"~{high - low:.1f}"

    plan = yaml.safe_load(HOUSE)
    (storey,) = plan["traced"]["storeys"]
    for wall in storey["walls"]:
        way = int(wall["from"][1] == wall["to"][1])
        middle, wall["thickness"] = across(way, wall["from"][way], 380)
        for end in (wall["from"], wall["to"]):
            end[way], end[1 - way] = middle, f"~{traced(1 - way, end[1 - way]):.1f}"
    for opening in storey["openings"]:
        opening["at"][0], opening["width"] = across(0, opening["at"][0], opening["width"])
    true, found = facts_of(HOUSE), facts_of(yaml.safe_dump(plan))
    assert true.by_id.keys() == found.by_id.keys()
    for element in true.by_id.values():
        for name in {"length", "width", "thickness", "spacing"} & element.values.keys():
            low, high = bounds(found.by_id[element.id], name)
            assert low <= element.number(name) <= high < low + 0.12, (element, name)


def test_dimensions_that_disagree_widen_the_ranges(facts_of):
    text = HOUSE.replace("length: 20000}", "length: 20000}, {from: [0, 0], to: [0, 100], length: 10200}")
    facts = facts_of(text.replace("from: [6000, 0], to: [6000, 9000]", "from: [~6000, 0], to: [~6000, 9000]"))
    assert "disagree by 2.0%" in warnings(facts)
    assert all(low < 6 * 0.98 and high > 6 * 1.02 for low, high in sizes(facts, "bay", "spacing"))


def test_a_plan_is_incomplete_until_it_says_otherwise(facts_of):
    facts = facts_of(HOUSE.replace("- complete: true", "- name: First"))
    assert facts.is_open(facts.by_id["S1"], "wall")
    assert "openings" not in facts.by_id["W1"].complete
    assert "storey_count" not in facts.by_id["C1"].values
    whole = facts_of(HOUSE.replace("  storeys:", "  complete: true\n  ground: -450\n  storeys:")).by_id["C1"]
    assert (whole.number("storey_count"), whole.number("height")) == (1, 3.45)


@pytest.mark.parametrize(("width", "stated"), [(", width: 50", 0.05), ("", None)])
def test_a_seam_parts_the_building_and_has_only_a_typed_width(facts_of, width, stated):
    facts = facts_of(HOUSE + f"  seams: [{{id: SEAM8, from: [7000, 0], to: [7000, 9000]{width}}}]\n")
    (seam,) = facts.by_kind["seam"]
    assert (seam.values["between"], seam.number("width")) == (("C1", "C2"), stated)
    assert facts.by_id["W1-SEAM8"].ancestor("compartment").id == "C2"
    assert facts.by_id["O7"].ancestor("compartment").id == "C1"


def test_a_seam_that_parts_nothing_and_facts_of_a_deleted_wall_are_reported(facts_of):
    text = HOUSE.replace("elements:\n", "elements:\n  W9: {mortar_grade: 50}\n")
    facts = facts_of(text + "  seams: [{id: SEAM8, from: [7000, 0], to: [7000, 3000]}]\n")
    assert len(facts.by_kind["compartment"]) == 1
    assert re.search(r"were not used: SEAM8\..*were not used: W9\.", warnings(facts))


def test_a_frame_on_axes(facts_of):
    columns = [f"{{id: COL{x}{y}, at: [{x * 6000}, {y * 7200}], size: [600, 400]}}" for x in range(4) for y in range(3)]
    facts = facts_of(
        f"format: 1\ntraced: {{format: 1, storeys: [{{complete: true, columns: [{', '.join(columns)}]}}]}}"
    )
    assert [facts.by_id["C1"].number(name) for name in ("length", "width", "column_spacing")] == [18.6, 14.8, 7.2]
    assert [facts.by_id["COL00"].number(name) for name in ("width", "depth")] == [0.4, 0.6]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("  format: 1\n  x", "  format: 2\n  novelty: 1\n  x", r":6: traced: format: this release reads format 1"),
        ("thickness: 380}", "thickness: 0.38}", r":14: wall W1: thickness: 0.38 mm is outside"),
        ("thickness: 380}", "thicknes: 380}", "did you mean 'thickness'"),
        ("id: W2", "id: W1", "'W1' is used twice"),
        ("wall: W1", "wall: W9", "has no wall 'W9'"),
        ("to: [12000, 0]", "to: [12, 0]", "a bare number is in millimetres"),
        ("2*6000", "2*6m", "is not a spacing"),
        ("1 2 3", "1 2", "give 3 labels"),
        ("height: 3000", "height: ~3000", "takes no ~"),
        (f"underlay: {UNDERLAY}", "columns: [{id: COL8, at: [~1, 0], size: [400, 400]}]", "needs an underlay"),
        ("elements:\n", "elements:\n  bulding: {use: school}\n", "did you mean 'building'"),
        ("traced:", "drawing: house.dxf\ntraced:", "cannot stand beside"),
    ],
)
def test_a_fault_is_named_with_its_place(facts_of, old, new, message):
    with pytest.raises(InputError, match=message):
        facts_of(HOUSE.replace(old, new, 1))


def test_writing_keeps_comments_and_the_rest_of_the_file():
    text = HOUSE.replace("thickness: 380}", "thickness: 380}  # south", 1).replace("      openings:", "      # sheet 4\n      openings:")  # fmt: skip
    text = text.replace("\n", "\r\n") + "# The end.\r\nname: 'Дом # 1'\r\n"
    section = section_of(parse_yaml(text, "", []), "traced", "")
    section["storeys"][0]["walls"][0]["thickness"] = 510
    section["storeys"][0]["name"] = "No: 1, 'first'"
    written = with_section(text, "traced", section, "plan.yaml")
    assert "thickness: 510}  # south\r\n" in written
    assert "# sheet 4\r\n      openings:" in written
    assert written.startswith(text[: text.index("traced:")])
    assert written.endswith("# The end.\r\nname: 'Дом # 1'\r\n")
    assert yaml.safe_load(written)["traced"]["storeys"][0]["name"] == "No: 1, 'first'"


def test_the_schema_has_the_fields_that_are_read():
    def compare(table, node):
        node = node.get("items", node)
        node = SCHEMA["$defs"][node["$ref"].rpartition("/")[2]] if "$ref" in node else node
        assert (list(node["properties"]), node.get("required", [])) == (list(table.fields), list(table.required))
        for key, field in table.fields.items():
            if isinstance(field, Table | list):
                compare(field if isinstance(field, Table) else field[0], node["properties"][key])

    for name, table in TABLES.items():
        compare(table, SCHEMA["properties"][name])


def test_the_manuals_files_fit_the_schema_and_are_read(facts_of):
    traced, corrected = re.findall(
        r"```yaml\n(.*?)```", (ROOT / "docs" / "plan-editor.md").read_text("utf-8"), re.DOTALL
    )
    for text in (traced, corrected):
        jsonschema.validate(yaml.safe_load(text), SCHEMA)
    assert facts_of(traced).by_id["O6"].parent.id == "W1"
    assert "no longer fit" not in warnings(facts_of(corrected))
