"""Faults that were met in use, on both engines."""

from pathlib import Path

import pytest
import yaml

from seismonorm.api import Source, audit_source
from tests.support.expectations import unmet

CASES = yaml.load(Path(__file__).with_name("met-in-use.yaml").read_text("utf-8"), yaml.BaseLoader)


@pytest.mark.parametrize("engine", ["native", "durable"])
@pytest.mark.parametrize("case", CASES, ids=lambda case: case["case"])
def test_the_verdict_is_right(case, engine, library, request):
    engine = request.getfixturevalue(engine) if engine == "durable" else engine
    building = {key: case[key] for key in ("norms", "site", "buildings")}
    assert unmet(audit_source(Source(building), library, engine=engine), case["expect"]) == []
