"""A rule that would run for ever, fill the memory or overflow is an error, never a verdict."""

import pytest

from seismonorm.errors import RuleError
from tests.support.packs import audit_with, house, write_pack


@pytest.mark.parametrize(
    ("require", "cause"),
    [
        (
            "sum(sum(sum(size(range(9999)) for k in range(9999)) for j in range(9999)) for i in range(9999)) > 0",
            "steps",
        ),
        ("size([range(10000) for i in range(10000)]) > 0", "steps"),
        ("size(shear_flexibility(range(10000) * 1 N/m)) > 0", "steps"),
        ("size([[range(9) for j in range(9)] for i in range(9)]) > 0", "deeper than a matrix"),
        ("9 ^ 9 ^ 9 ^ 9 > 0", "range"),
        ("1 <= 1e99 * 1e99 * 1e99 * 1e99", "too large"),
        ("max([1, unlimited] - [1, unlimited]) < 1", "no value"),
    ],
)
def test_a_runaway_rule_is_refused(tmp_path, require, cause):
    pack = write_pack(tmp_path, f'- {{id: r, for: wall, require: "{require}"}}')
    with pytest.raises(RuleError, match=cause):
        audit_with(pack, house())


def test_nested_sets_count_towards_the_limit(tmp_path, monkeypatch):
    monkeypatch.setattr("seismonorm.inference.evaluation.closures.MAX_RULE_WORK", 1000)
    wall = house(piers=[{"id": f"P{n}", "width": "1 m"} for n in range(2000)], complete="all")
    once = write_pack(tmp_path / "a", '- {id: r, for: wall, require: "sum(p.width for p in piers) > 1 m"}')
    assert [finding.verdict for finding in audit_with(once, wall).findings] == ["pass"]
    pairs = "sum(sum(p.width + q.width for q in piers) for p in piers) > 1 m"
    with pytest.raises(RuleError, match="steps"):
        audit_with(write_pack(tmp_path / "b", f'- {{id: r, for: wall, require: "{pairs}"}}'), wall)


@pytest.mark.parametrize(
    "require",
    ["unlimited", "bar_area(unlimited) > 0", "size(if true then 0 else [1]) > 0", "sum([[1], unlimited]) > 0"],
)
def test_unlimited_and_zero_stand_only_for_a_single_number(tmp_path, require):
    with pytest.raises(RuleError, match=r"rules\.yaml:4"):
        audit_with(write_pack(tmp_path, f'- {{id: r, for: wall, require: "{require}"}}'), house())


def test_a_chain_of_derived_facts_has_an_end(tmp_path):
    rules = [f"- {{id: f{n}, for: wall, derive: f{n}, value: {f'f{n - 1}' if n else 'length'}}}" for n in range(61)]
    with pytest.raises(RuleError, match="f60 ends a chain"):
        audit_with(write_pack(tmp_path, "\n".join(rules)), house())
