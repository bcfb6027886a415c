"""A verdict that every value of the missing facts would give is given, and no other."""

import json

import pytest

from seismonorm import render
from tests.support.packs import audit_with, house, verdicts, write_pack

TABLES = """
least:
  unit: m
  by: [grade]
  rows: {1: 0.6, 2: 0.9}
by_floors:
  unit: m
  by: [floors]
  rows: {"timber, steel_beams": 6, other: 12}
"""
GRADE = """
- {id: grade, for: building, derive: grade, value: "if bond_strength >= 180 kPa then 1 else if bond_strength >= 120 kPa then 2 else %s"}
- {id: size, for: wall, require: length >= least}
"""


@pytest.mark.parametrize(
    ("weakest", "length", "verdict", "limit"),
    [
        ("2", "0.5 m", "violation", 0.6),
        ("2", "0.7 m", "unknown", None),
        ("2", "0.9 m", "pass", 0.9),
        ("forbidden", "0.5 m", "violation", 0.6),
        ("forbidden", "5 m", "unknown", None),
        ("not_stated", "0.5 m", "unknown", None),
    ],
)
def test_through_a_derived_fact_and_a_table(tmp_path, weakest, length, verdict, limit):
    (finding,) = audit_with(write_pack(tmp_path, GRADE % weakest, TABLES), house(length=length)).findings
    assert (finding.verdict, finding.limit and finding.limit.value) == (verdict, limit)
    assert finding.missing == (["B.bond_strength"] if verdict == "unknown" else [])


@pytest.mark.parametrize(
    ("rule", "verdict"),
    [
        ("require: length <= by_floors", "pass"),
        ("require: exterior or not exterior", "pass"),
        ("require: thickness < 1 m or thickness >= 1 m", "pass"),
        ("require: thickness < 1 m or thickness > 1 m", "unknown"),
        ("require: length + thickness >= 5 m", "pass"),
        ("require: length + thickness < 5 m", "violation"),
        ("when: floors == timber, require: floors != monolithic", "pass"),
        ("when: floors == timber, require: length > by_floors", "unknown"),
    ],
)
def test_over_choices_and_bands(tmp_path, rule, verdict):
    pack = write_pack(tmp_path, f"- {{id: r, for: wall, {rule}}}", TABLES)
    assert verdicts(audit_with(pack, house(length="5 m"))) == {("r", "W"): verdict}


def test_the_trace_says_which_facts_did_not_matter(tmp_path):
    audit = audit_with(write_pack(tmp_path, GRADE % 2, TABLES), house(length="0.5 m"))
    assert json.loads(render(audit, "json", full=True))["findings"][0]["regardless_of"] == ["B.bond_strength"]


def test_a_fact_that_is_only_tested_for_is_not_among_them(tmp_path):
    pack = write_pack(
        tmp_path, "- {id: r, for: wall, require: length >= (if stated(thickness) then 9 * thickness else 1 m)}"
    )
    assert audit_with(pack, house(length="2 m")).findings[0].holds_regardless == ()


def test_the_work_is_bounded(tmp_path):
    """Only 2^12 cases would show that this always holds."""
    flags = [f"f{n}" for n in range(12)]
    pack = write_pack(tmp_path, f"- {{id: r, for: wall, require: {' and '.join(f'({f} or not {f})' for f in flags)}}}")
    (pack / "vocabulary").mkdir()
    attributes = {flag: {"type": "boolean", "en": flag} for flag in flags}
    (pack / "vocabulary" / "flags.yaml").write_text(json.dumps({"attributes": {"wall": attributes}}))
    assert verdicts(audit_with(pack, house())) == {("r", "W"): "unknown"}
    assert verdicts(audit_with(pack, house(**dict.fromkeys(flags[:8], "yes")))) == {("r", "W"): "pass"}


@pytest.mark.parametrize(
    ("thickness", "verdict"),
    [
        ("<= 200 mm", "violation"),
        ("<= 455 mm", "unknown"),
        ("≥ 25 см", "pass"),
        ("240 .. 455 mm", "unknown"),
        ("25 cm .. 0,4 m", "pass"),
    ],
)
def test_a_size_stated_as_a_range_decides_only_what_all_of_it_would(tmp_path, thickness, verdict):
    pack = write_pack(tmp_path, "- {id: r, for: wall, when: stated(thickness), require: 3 m / thickness <= 12}")
    (finding,) = audit_with(pack, house(thickness=thickness)).findings
    assert (finding.verdict, finding.missing) == (verdict, ["W.thickness"] if verdict == "unknown" else [])
