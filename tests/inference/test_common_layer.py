"""The common layer runs before any pack, a user's included."""

import json

import pytest

import seismonorm
from tests.support.packs import audit_with, verdicts, write_pack

RULES = """
- {id: low, for: compartment, require: storey_count <= 2}
- {id: short, for: compartment, require: length <= 60 m}
"""


def building(storeys, **compartment):
    listed = [{"id": f"S{n}"} for n in range(storeys)]
    return {
        "buildings": [{"id": "B", "compartments": [{"id": "C", "length": "9 m", "storeys": listed, **compartment}]}]
    }


@pytest.mark.parametrize("engine", ["native", "durable"])
@pytest.mark.parametrize(
    ("storeys", "facts", "verdict", "contradictions"),
    [
        (3, {}, "violation", 0),
        (2, {}, "unknown", 0),
        (2, {"complete": "storeys"}, "pass", 0),
        (1, {"storey_count": 2}, "pass", 0),
        (2, {"storey_count": 1, "complete": "storeys"}, "unknown", 1),
        (3, {"storey_count": 2}, "unknown", 1),
        (4, {"storey_count": 3}, "violation", 1),
    ],
)
def test_a_summary_follows_from_its_parts(tmp_path, request, engine, storeys, facts, verdict, contradictions):
    engine = request.getfixturevalue(engine) if engine == "durable" else engine
    audit = audit_with(write_pack(tmp_path, RULES), building(storeys, **facts), engine)
    assert verdicts(audit) == {("low", "C"): verdict, ("short", "C"): "pass"}
    assert len(audit.contradictions) == contradictions


def test_the_trace_shows_what_a_fact_follows_from(tmp_path):
    audit = audit_with(write_pack(tmp_path, RULES), building(3))
    (count,) = json.loads(seismonorm.render(audit, "json", full=True))["findings"][0]["trace"]
    assert (count["source"], count["name"], count["range"]) == ("derived", "storey_count", [3, "unlimited"])
    assert ("storeys", 3) in [(node["name"], node["value"]) for node in count["from"]]


def test_a_contradiction_names_both_places_and_keeps_the_audit_incomplete(tmp_path):
    pack = write_pack(tmp_path, "- {id: short, for: compartment, require: length <= 60 m}")
    (path := tmp_path / "b.yaml").write_text(
        "buildings:\n- id: B\n  compartments:\n  - id: C\n    length: 9 m\n    storey_count: 1\n    storeys: [{id: S1}, {id: S2}]\n"
    )
    report = json.loads(seismonorm.render(seismonorm.check(path, norms="toy", rules=pack), "json"))
    (warning,) = report["warnings"]
    assert report["status"] == "incomplete"
    assert "b.yaml:6" in warning
    assert "b.yaml:7" in warning
    assert [side[0]["name"] for side in report["contradictions"][0]["sides"]] == ["storey_count", "storeys"]


def test_a_packs_own_rule_for_an_attribute_leaves_the_common_one_where_it_does_not_apply(tmp_path):
    own = "- {id: own, for: compartment, when: length > 20 m, derive: storey_count, value: 1}"
    pack = write_pack(tmp_path, RULES + own)
    assert verdicts(audit_with(pack, building(3, complete="storeys")))["low", "C"] == "violation"
    assert verdicts(audit_with(pack, building(3, complete="storeys", length="30 m")))["low", "C"] == "pass"


@pytest.mark.parametrize(("edition", "found"), [(1, {("r", "C"): "violation"}), (2, {})])
def test_stated_keeps_its_meaning_in_a_pack_from_before_the_layer(tmp_path, edition, found):
    pack = write_pack(tmp_path, "- {id: r, for: compartment, when: not stated(storey_count), require: length <= 6 m}")
    (pack / "norm.yaml").write_text(f"id: toy\nvocabulary: {edition}\ntitle: {{en: A toy norm}}\n")
    assert verdicts(audit_with(pack, building(2, complete="storeys"))) == found


@pytest.mark.parametrize(("edition", "found"), [(1, {("r", "C"): "violation"}), (2, {})])
def test_a_default_keeps_its_meaning_in_a_pack_from_before_the_layer(tmp_path, edition, found):
    pack = write_pack(tmp_path, "- {id: r, for: compartment, when: not raised_basement, require: length <= 6 m}")
    (pack / "norm.yaml").write_text(f"id: toy\nvocabulary: {edition}\ntitle: {{en: A toy norm}}\n")
    assert verdicts(audit_with(pack, building(1, basement_rise="2.5 m"))) == found
