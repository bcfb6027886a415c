"""Files written with what edition 2 added must open in every later release. Never edit those in edition-2/."""

import json
from pathlib import Path

import pytest

import seismonorm
from seismonorm.knowledge.library import Library
from seismonorm.proof.verify import verify

FROZEN = Path(__file__).parent / "edition-2"
RULES = FROZEN / "rules"


def verdicts(audit, rule):
    return {finding.element: finding.verdict for finding in audit.findings if finding.rule == rule}


def test_ranges_axes_and_facts_not_provided_keep_their_meaning():
    audit = seismonorm.check(FROZEN / "house.yaml", rules=RULES)
    # The amendment asks for 380 mm.
    assert verdicts(audit, "thick") == {
        "thin": "violation",
        "layered": "unknown",
        "traced": "pass",
        "unseen": "unknown",
    }
    assert verdicts(audit, "low") == {"C": "pass"}
    assert audit.questions == []
    assert [(axis.label, axis.end) for axis in audit.facts.axes] == [("A", (12, 0)), ("1", (0, 9))]


def test_decisions_and_annotations_stand():
    audit = seismonorm.check(FROZEN / "house.yaml", rules=RULES)
    assert ({f.rule: f.decision.outcome for f in audit.decided}, audit.lapsed) == (
        {"thick": "accepted", "tied": "met"},
        [],
    )
    report = json.loads(seismonorm.render(audit, "json"))
    assert report["title"]["code"] == "12-КР"
    assert [remark["text"].split()[:2] for remark in report["remarks"]] == [["Стена", "тонка"], ["Нет", "разреза."]]


def test_a_traced_plan_keeps_its_elements():
    audit = seismonorm.check(FROZEN / "sheet.traced.yaml", rules=RULES)
    assert verdicts(audit, "thick") == {"W1": "pass", "W2": "pass", "W3": "pass", "W4": "violation"}
    assert audit.facts.by_id["O5"].values["width"] == 1.5


@pytest.mark.parametrize(("norm", "examples"), [("guide", 2), ("guide-2030", 3)])
def test_the_examples_of_a_pack_and_its_amendment_hold(norm, examples):
    proof = verify(Library([RULES]), norm)
    assert (proof.examples, proof.failures) == (examples, [])
