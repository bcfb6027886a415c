"""Holds an audit against lines of expectations, where `*` is any clause or any part of an id, and `a|b` either verdict.

NORM CLAUSE ELEMENT VERDICT [rule=ID] [limit=SI_VALUE] [missing=ATTRIBUTE]    such a finding exists
status STATUS
asks ATTRIBUTE                                                                it is among the questions
`! ` before a line negates it.
"""

import math
from fnmatch import fnmatchcase


def _has(finding, option):
    key, value = option.split("=")
    if key == "limit":
        return finding.limit is not None and math.isclose(finding.limit.value, float(value), rel_tol=1e-6)
    if key == "rule":
        return finding.rule == value
    return any(fact.endswith(f".{value}") for fact in finding.missing)


def unmet(audit, lines):
    index = {}
    for finding in audit.findings:
        for clause in (finding.clause, "*"):
            index.setdefault((finding.norm, clause, finding.verdict), []).append(finding)

    def holds(first, *rest):
        if first == "!":
            return not holds(*rest)
        if first == "status":
            return audit.status == rest[0]
        if first == "asks":
            return any(question.attribute == rest[0] for question in audit.questions)
        clause, element, verdicts, *options = rest
        findings = (f for verdict in verdicts.split("|") for f in index.get((first, clause, verdict), []))
        return any(fnmatchcase(f.element, element) and all(_has(f, option) for option in options) for f in findings)

    return [line for line in lines if not holds(*line.split())]
