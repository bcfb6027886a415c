"""What an engineer decided about a finding."""

from typing import NamedTuple

MET, NOT_MET, ACCEPTED = "met", "not_met", "accepted"
# In a review file only: it takes back the decisions above it.
WITHDRAWN = "withdrawn"
# What can be decided about a finding with each verdict. No decision turns a measured failure into `met`.
OUTCOMES = {"review": (MET, NOT_MET, ACCEPTED), "violation": (ACCEPTED,), "advisory": (ACCEPTED,)}

# Norm, clause, rule and element: what names a finding from one audit to the next.
Key = tuple[str, str, str, str]


class Decision(NamedTuple):
    norm: str
    clause: str
    rule: str
    element: str
    outcome: str
    by: str
    # As YYYY-MM-DD.
    date: str
    reason: str
    # The fingerprint of the rule and the facts that it was made on.
    basis: str

    @property
    def key(self) -> Key:
        return self.norm, self.clause, self.rule, self.element
