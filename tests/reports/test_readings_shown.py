"""An interpretation on a derived fact is shown with the verdicts that rest on it, and only then."""

import json

import pytest

import seismonorm
from tests.support.packs import audit_with, house, write_pack

RULES = """
- {id: unit, for: wall, derive: unit_length, value: 1 m, interpretation: {en: Far reading.}}
- {id: least, for: wall, derive: least, value: 2 * unit_length, interpretation: {en: Near reading.}}
- {id: idle, for: wall, derive: idle, value: 1 m, interpretation: {en: Idle reading.}}
- {id: long, for: wall, require: length >= least}
- {id: belted, for: wall, when: stated(thickness), require: count(belts) >= 1}
"""


def shown(tmp_path, form="text", **wall):
    return seismonorm.render(audit_with(write_pack(tmp_path, RULES), house(**wall)), form).decode()


@pytest.mark.parametrize("form", ["text", "json"])
def test_a_failure_shows_every_reading_in_its_chain(tmp_path, form):
    report = shown(tmp_path, form, length="1 m")
    assert ["Far reading" in report, "Near reading" in report, "Idle reading" in report] == [True, True, False]


def test_readings_behind_a_pass_stay_out_of_the_short_report(tmp_path):
    assert "reading" not in shown(tmp_path, length="3 m")
    assert len(json.loads(shown(tmp_path, "json", length="3 m"))["interpretations"]) == 2


def test_a_stated_fact_rests_on_no_reading(tmp_path):
    assert json.loads(shown(tmp_path, "json", length="1 m", **{"toy.least": "2 m"}))["interpretations"] == []


def test_a_count_names_what_it_counts(tmp_path):
    assert "number of “seismic belt” 0 is below the required value of 1" in shown(tmp_path, thickness="38 cm", belts=[])


def test_a_violation_says_that_the_seismicity_dates_from_1957():
    walls = [{"id": "W", "load_bearing": True, "piers": [{"id": "P", "width": "0.3 m"}]}]
    parts = [{"id": "C", "storey_count": 2, "storeys": [{"id": "S", "walls": walls}]}]
    building = {"id": "B", "structure": "masonry", "importance_category": "II", "compartments": parts}
    audit = seismonorm.check({"site": {"locality": "Ташкент"}, "buildings": [building]}, norms=["sn-8-57"])
    assert audit.status == "fails"
    assert "The figure dates from 1957" in " ".join(seismonorm.render(audit, "text").decode().split())
