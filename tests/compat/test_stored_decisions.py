"""A review file that edition 1 wrote, with a decision on every finding of a school under four norms. Never edit it."""

import shutil
from pathlib import Path

import seismonorm

FROZEN = Path(__file__).parent / "format-1-decisions"
NORMS = ["sp-14", "sn-8-57", "sp-31-114", "ua-seismic"]


def test_decisions_stand_though_the_rules_were_rewritten():
    audit = seismonorm.check(FROZEN / "school.yaml", norms=NORMS)
    assert [decision.key for decision in audit.lapsed] == []
    assert len(audit.decided) == (FROZEN / "school.review.yaml").read_text("utf-8").count("basis:") > 90


def test_one_still_lapses_when_its_facts_change(tmp_path):
    folder = shutil.copytree(FROZEN, tmp_path / "school")
    audit = seismonorm.check(folder / "school.yaml", norms=["sp-14"], settings={"narrow-pier.width": "0.5 m"})
    assert ("6.14.10", "narrow-pier") in {(decision.clause, decision.element) for decision in audit.lapsed}
