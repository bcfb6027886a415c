"""Three-valued logic, open lists, dashes and exactness, through whole rules."""

import pytest

from tests.support.packs import audit_with, house, verdicts, write_pack

TABLES = """
least:
  unit: m
  by: [site.seismicity]
  rows: {7: 0.7, 8: unlimited, 9: forbidden, 10: not_stated}
banded:
  by: [length]
  rows: {"<= 0.3 m": 1, "> 0.3 m and < 5 m": 2, ">= 5 m": 3}
"""
TWO = [{"id": "P1", "width": "1 m"}, {"id": "P2", "width": "2 m"}]
WHOLE = {"piers": TWO, "complete": ["piers"]}


def verdict(tmp_path, require, extra="", **facts):
    pack = write_pack(tmp_path, f'- {{id: r, for: wall, require: "{require}"{extra}}}', TABLES)
    return verdicts(audit_with(pack, house(**facts))).get(("r", "W"), "not_applicable")


@pytest.mark.parametrize(
    ("require", "facts", "expected"),
    [
        ("exterior and length > 5 m", {"length": "1 m"}, "violation"),
        ("exterior and length > 5 m", {"length": "6 m"}, "unknown"),
        ("exterior or length > 5 m", {"length": "6 m"}, "pass"),
        ("exterior or length > 5 m", {"length": "1 m"}, "unknown"),
        ("not exterior", {}, "unknown"),
        ("(if exterior then 2 m else 3 m) <= length", {"length": "3 m"}, "pass"),
        ("(if exterior then 2 m else 3 m) <= length", {"length": "2.5 m"}, "unknown"),
        ("(if exterior then 2 m else 3 m) <= length", {"length": "1 m"}, "violation"),
        ("length >= 0.7 m", {"length": "70 cm"}, "pass"),
        ("length <= 0.7 m", {"length": "70.01 cm"}, "violation"),
        ("length >= 1.16 m + 25 cm", {"length": "1410 mm"}, "pass"),
        ("length > 0.1 m + 0.2 m", {"length": "0.3 m"}, "violation"),
        ("length - 0.1 m - 0.2 m >= 0", {"length": "0.3 m"}, "pass"),
        ("ceil(length / 0.3 m) == 7", {"length": "2.1 m"}, "pass"),
        ("floor(length / 0.1 m) == 3", {"length": "0.3 m"}, "pass"),
        ("banded(0.1 m + 0.2 m) == 1 and banded == 3", {"length": "500 cm"}, "pass"),
        ("1 m <= length <= 2 m", {"length": "2.01 m"}, "violation"),
        ("2 + 3 * 2 ^ 2 - -1 == 15 and 8 / 4 / 2 == 1", {}, "pass"),
        ("interpolate(length, [1 m, 3 m], [10, 20]) == 15", {"length": "2 m"}, "pass"),
        ("structure not in [masonry, timber]", {"building": {"structure": "timber"}}, "violation"),
    ],
)
def test_logic_and_arithmetic(tmp_path, require, facts, expected):
    assert verdict(tmp_path, require, **facts) == expected


@pytest.mark.parametrize(
    ("require", "facts", "expected"),
    [
        ("count(piers) >= 1", {}, "unknown"),
        ("count(piers) >= 1", {"piers": []}, "violation"),
        ("count(piers) >= 1", {"building": {"complete": ["piers"]}}, "violation"),
        ("count(piers) >= 2", {"piers": TWO}, "pass"),
        ("count(piers) <= 2", {"piers": TWO}, "unknown"),
        ("count(piers) <= 1", {"piers": TWO}, "violation"),
        ("count(listed(piers)) <= 2", {"piers": TWO}, "pass"),
        ("any(p.width > 3 m for p in piers)", {"piers": TWO}, "unknown"),
        ("any(p.width > 3 m for p in piers)", WHOLE, "violation"),
        ("all(p.width < 3 m for p in piers)", {"piers": TWO}, "unknown"),
        ("all(p.width < 3 m for p in piers)", WHOLE, "pass"),
        ("max(p.width for p in piers) <= 1.5 m", {"piers": TWO}, "violation"),
        ("max(p.width for p in piers) <= 2 m", {"piers": TWO}, "unknown"),
        ("min(p.width for p in piers) >= 1 m", {"piers": TWO}, "unknown"),
        ("sum(p.width for p in piers) >= 3 m", {"piers": TWO}, "pass"),
        ("sum(p.width - 3 m for p in piers) >= -3 m", {"piers": TWO}, "unknown"),
        ("sum(p.width for p in piers where p.width > 1 m) == 2 m", WHOLE, "pass"),
        ("[p.width for p in piers order by -p.width][1] == 2 m", WHOLE, "pass"),
        ("size([p.width for p in piers]) == 2", {"piers": TWO}, "unknown"),
        # The wall's piers are whole, but the storey may have other walls.
        ("count(storey.piers) <= 2", WHOLE, "unknown"),
        ("count(storey.piers) <= 2", {**WHOLE, "storey": {"complete": "walls"}}, "pass"),
    ],
)
def test_lists_are_open_until_said_to_be_whole(tmp_path, require, facts, expected):
    assert verdict(tmp_path, require, **facts) == expected


@pytest.mark.parametrize(
    ("require", "seismicity", "expected"),
    [
        ("length <= least", 8, "pass"),
        ("length >= least", 9, "violation"),
        ("not (length < least)", 9, "violation"),
        ("if length < least then false else true", 9, "violation"),
        ("thickness >= least", 9, "violation"),
        ("not permitted(least)", 9, "pass"),
        ("length >= least", 10, "review"),
        ("length >= least", 6, "review"),
        ("length >= min(least, 1 m)", None, "unknown"),
    ],
)
def test_a_dash_unlimited_and_no_figure_are_three_things(tmp_path, require, seismicity, expected):
    assert verdict(tmp_path, require, site={"seismicity": seismicity}, length="100 m") == expected


@pytest.mark.parametrize(
    ("seismicity", "facts", "expected"),
    [
        (7, {"length": "0.5 m"}, "violation"),
        (7, {"length": "0.5 m", "infill": True}, "pass"),
        (7, {"infill": True}, "pass"),
        (9, {"infill": True}, "violation"),
        # The site may yet turn out to be of 9, where the exception does not help.
        (None, {"infill": True}, "unknown"),
    ],
)
def test_an_exception_never_lifts_a_dash(tmp_path, seismicity, facts, expected):
    site = {"seismicity": seismicity}
    assert verdict(tmp_path, "length >= least", ", unless: [{if: infill}]", site=site, **facts) == expected


@pytest.mark.parametrize(
    ("extra", "facts", "expected"),
    [
        (", when: exterior", {"exterior": False}, "not_applicable"),
        (", when: exterior", {}, "unknown"),
        (", force: recommended", {}, "advisory"),
        (", force: as_a_rule", {}, "advisory"),
        (", unless: [{if: exterior}]", {}, "unknown"),
    ],
)
def test_scope_and_force(tmp_path, extra, facts, expected):
    assert verdict(tmp_path, "length >= 2 m", extra, length="1 m", **facts) == expected
