"""Buildings whose verdicts were written from the norms' text, most of them without sight of the rules.

NAME.expect stands beside NAME.yaml. It holds the lines that tests/support/expectations.py describes, or the one line
`refused WORD...` for a file that is refused with these words.
"""

from pathlib import Path

import pytest

from seismonorm import InputError
from seismonorm.api import audit_source, read_source
from tests.support.expectations import unmet

CASES = sorted((Path(__file__).parents[1] / "readings").glob("*.expect"))


@pytest.mark.parametrize("case", CASES, ids=lambda path: path.stem)
def test_the_rules_agree_with_the_second_reading(case, library):
    lines = [line for line in case.read_text("utf-8").splitlines() if line.strip() and line[0] != "#"]
    assert lines
    if lines[0].startswith("refused"):
        with pytest.raises(InputError) as refusal:
            audit_source(read_source(case.with_suffix(".yaml"), library), library)
        assert all(word in str(refusal.value) for word in lines[0].split()[1:])
        return
    assert unmet(audit_source(read_source(case.with_suffix(".yaml"), library), library), lines) == []
