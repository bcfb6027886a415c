"""Buildings whose verdicts were written from the norms' text alone, without sight of the rules.

NAME.expect stands beside NAME.yaml. Its lines, where `*` is any clause or element, and `b7*` any id that starts so:
    NORM CLAUSE ELEMENT VERDICT [limit=SI_VALUE] [missing=ATTRIBUTE]    such a finding exists
    ! NORM CLAUSE ELEMENT VERDICT                                       no such finding exists
    status STATUS
    refused WORD...                                                     the file is refused with these words
"""

import math
from fnmatch import fnmatchcase
from pathlib import Path

import pytest

from seismonorm import InputError
from seismonorm.api import audit_source, read_source

CASES = sorted((Path(__file__).parent / "readings").glob("*.expect"))


def has(finding, option):
    key, value = option.split("=")
    if key == "limit":
        return finding.limit is not None and math.isclose(finding.limit.value, float(value), rel_tol=1e-6)
    return any(fact.endswith(f".{value}") for fact in finding.missing)


def exists(index, norm, clause, element, verdict, *options):
    findings = index.get((norm, clause, verdict), [])
    return any(fnmatchcase(f.element, element) and all(has(f, option) for option in options) for f in findings)


@pytest.mark.parametrize("case", CASES, ids=lambda path: path.stem)
def test_the_rules_agree_with_the_second_reading(case, library):
    lines = [line.split() for line in case.read_text("utf-8").splitlines() if line.strip() and line[0] != "#"]
    assert lines
    if lines[0][0] == "refused":
        with pytest.raises(InputError) as refusal:
            audit_source(read_source(case.with_suffix(".yaml"), library), library)
        assert all(word in str(refusal.value) for word in lines[0][1:])
        return
    audit = audit_source(read_source(case.with_suffix(".yaml"), library), library)
    index = {}
    for finding in audit.findings:
        for clause in (finding.clause, "*"):
            index.setdefault((finding.norm, clause, finding.verdict), []).append(finding)

    def holds(words):
        if words[0] == "status":
            return audit.status == words[1]
        return not exists(index, *words[1:]) if words[0] == "!" else exists(index, *words)

    assert [" ".join(words) for words in lines if not holds(words)] == []
