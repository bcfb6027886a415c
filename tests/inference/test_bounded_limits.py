"""A limit that depends on a missing fact still has a range, and the end that settles a check is reported."""

import pytest

from tests.support.packs import audit_with, house, write_pack

RULE = """
- id: size
  title: {{en: Size}}
  for: wall
  require: length {sign} (if exterior then 2 m else 4 m)
"""


@pytest.mark.parametrize(
    ("sign", "length", "verdict", "limit"),
    [
        ("<=", "1 m", "pass", 2),
        ("<=", "5 m", "violation", 4),
        (">=", "5 m", "pass", 4),
        (">=", "1 m", "violation", 2),
        ("<=", "3 m", "unknown", None),
    ],
)
def test_the_end_that_settles_the_check_is_its_limit(tmp_path, sign, length, verdict, limit):
    (finding,) = audit_with(write_pack(tmp_path, RULE.format(sign=sign)), house(length=length)).findings
    assert (finding.verdict, finding.limit and finding.limit.value) == (verdict, limit)
