"""Expected limits are those of table 12 of СН 8-57 and table 6.3 of СП 14."""

import json

import pytest

from seismonorm.api import Source
from seismonorm.teaching.comparison.norms import compare
from seismonorm.teaching.comparison.report import comparison_json, comparison_text


def house(width, site=None, norm="sn-8-57", **building):
    wall = {"id": "W", "load_bearing": True, "piers": [{"id": "P", "width": width}]}
    facts = {"importance_category": "II", "structure": "masonry", "masonry_unit": "solid_brick"}
    facts |= {} if norm == "toy" else {"sn-8-57.masonry_category": 2, "sp-14.masonry_category": 2}
    compartment = {"id": "C", "storeys": [{"id": "S", "walls": [wall]}]}
    buildings = [{"id": "B", **facts, **building, "compartments": [compartment]}]
    return {"norms": [norm], "site": site or {"seismicity": 7}, "buildings": buildings}


def swept(library, document):
    return comparison_json(compare(Source(document), library, document["norms"]), "en")["norms"][0]


def states(result):
    return {level["seismicity"]: level["state"] for level in result["levels"]}


@pytest.mark.parametrize(("width", "highest", "stop"), [("0.74 m", None, 7), ("0.75 m", 7, 8), ("1.2 m", 8, 9)])
def test_the_pier_table_governs(library, width, highest, stop):
    result = swept(library, house(width))
    assert result["highest_seismicity"] == highest
    assert result["stop"] == {"seismicity": stop, "state": "violations"}
    assert [(rule["clause"], rule["rule"]) for rule in result["governing"]] == [("68", "pier-width")]


@pytest.mark.parametrize("norm", ["sn-8-57", "sp-14"])
def test_no_seismicity_outside_the_norm_passes(library, norm):
    result = swept(library, house("3 m", norm=norm))
    assert result["highest_seismicity"] == 9
    assert result["stop"] == {"seismicity": 10, "state": "beyond_norm"}
    assert [level for level, state in states(result).items() if state == "no_violation"] == [7, 8, 9]


def test_undecided_checks_are_those_of_an_audit_at_that_seismicity(library, run, tmp_path):
    (tmp_path / "house.json").write_text(json.dumps(house("1.2 m")))
    findings = json.loads(run("check", "house.json", "--set", "site.seismicity=8", "--format", "json").stdout)[
        "findings"
    ]
    undecided = sum(finding["verdict"] in ("unknown", "review") for finding in findings)
    assert swept(library, house("1.2 m"))["undecided"] == undecided > 0


def test_the_category_shifts_the_range(library):
    # Table 1: category III is designed for 7 on a site of 8, and category I for 8 on a site of 7.
    assert swept(library, house("0.75 m", importance_category="III"))["highest_seismicity"] == 8
    assert swept(library, house("0.75 m", importance_category="I"))["highest_seismicity"] == 6


def test_a_building_that_the_norm_never_checks_has_no_figure(library):
    result = swept(library, house("0.1 m", importance_category="IV"))
    assert result["highest_seismicity"] is None
    assert "no_violation" not in states(result).values()


def test_an_exempt_shed_does_not_hide_the_house(library):
    document = house("0.75 m")
    document["buildings"].append({"id": "shed", "importance_category": "IV"})
    assert swept(library, document)["highest_seismicity"] == 7


def test_a_stated_design_seismicity_does_not_pin_the_sweep(library):
    result = swept(library, house("0.75 m", design_seismicity=7))
    assert (result["highest_seismicity"], result["set_aside"]) == (7, ["sn-8-57.design_seismicity"])


def test_nothing_passes_while_the_design_seismicity_cannot_be_derived(library):
    document = house("0.3 m", design_seismicity=8, importance_category=None)
    result = swept(library, document)
    assert result["highest_seismicity"] is None
    assert "B.importance_category" in result["missing"]
    assert "as it stands has violations" in comparison_text(compare(Source(document), library, ["sn-8-57"]), "en")


def test_a_statement_that_cannot_be_derived_still_counts_at_the_files_own_seismicity(library):
    result = swept(library, house("0.75 m", design_seismicity=7, importance_category=None))
    assert (result["highest_seismicity"], result["stop"]) == (7, {"seismicity": 8, "state": "not_checked"})


@pytest.mark.parametrize(
    "site", [{"locality": "Ташкент"}, {"seismicity": 9, "district_seismicity": 9}, {"microzoning_intensity": 9}]
)
def test_the_source_of_the_seismicity_does_not_pin_the_sweep(library, site):
    assert swept(library, house("1.2 m", site))["levels"] == swept(library, house("1.2 m"))["levels"]


def test_a_clean_level_above_a_failing_one_is_no_pass(toy_library):
    result = swept(toy_library, house("1.2 m", norm="toy"))
    assert (result["highest_seismicity"], result["clean_above"]) == (7, [9])


def test_a_norm_that_names_no_range_ends_with_its_tables(toy_library):
    result = swept(toy_library, house("2 m", norm="toy"))
    assert result["highest_seismicity"] == 9
    assert (states(result)[6], states(result)[10]) == ("not_checked", "beyond_norm")


def test_a_limit_that_is_written_for_buildings_also_ends_the_norm_for_a_lone_wall(library):
    document = {"norms": ["sp-31-114"], "site": {"seismicity": 8}, "retaining_walls": [{"id": "R"}]}
    assert {states(swept(library, document))[level] for level in (10, 11, 12)} == {"beyond_norm"}


def test_one_pier_across_the_norms(run, tmp_path):
    (tmp_path / "house.json").write_text(json.dumps(house("1.18 m")))
    arguments = "compare", "house.json", "--norm", "sn-8-57", "--norm", "sp-14", "--set", "site.seismicity=8"
    report = json.loads(run(*arguments, "--format", "json").stdout)
    cells = next(topic["norms"] for topic in report["topics"] if topic["topic"] == "pier-width")
    assert {norm: (cell["verdict"], cell["limit"]["value"]) for norm, cell in cells.items()} == {
        "sn-8-57": ("violation", 1.2),
        "sp-14": ("pass", 1.16),
    }
    assert "Ширина простенка" in run(*arguments, "--lang", "ru").stdout


def test_names_cannot_repaint_the_terminal(toy_library):
    document = house("1.2 m", norm="toy") | {"name": "a\x1b[2Jb"}
    assert "\x1b" not in comparison_text(compare(Source(document), toy_library, ["toy"]), "uk", full=True)
