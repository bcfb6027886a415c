"""Decisions: their effect on the status, and when they lapse."""

import json

import pytest
import yaml
from click.testing import CliRunner

import seismonorm
from seismonorm.cli import cli
from seismonorm.review.basis import basis_of, rests_on


def edit(path, old, new):
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new))


def decide(house, pack, *choices):
    findings = {finding.element: finding for finding in seismonorm.check(house, rules=pack).findings}
    entries = [
        seismonorm.Decision(*findings[name].key, outcome, "Reviewer", "2024-05-01", "Seen", basis_of(findings[name]))
        for name, outcome in choices
    ]
    text = yaml.safe_dump({"format": 1, "decisions": [entry._asdict() for entry in entries]})
    house.with_name("house.review.yaml").write_text(text)
    return seismonorm.check(house, rules=pack)


@pytest.mark.parametrize(
    ("force", "outcome", "status"),
    [
        ("shall", "met", "complies"),
        ("shall", "not_met", "fails"),
        ("shall", "accepted", "fails"),
        ("recommended", "not_met", "complies"),
    ],
)
def test_a_decided_question_sets_the_status(house, pack, force, outcome, status):
    edit(pack / "1.yaml", "force: shall", f"force: {force}")
    assert seismonorm.check(house, rules=pack).status == "incomplete"
    audit = decide(house, pack, ("W", outcome))
    assert audit.status == status
    assert [(f.verdict, f.decision.outcome) for f in audit.findings if f.decision] == [("review", outcome)]
    assert audit.inputs[-1].path.endswith("house.review.yaml")


def test_an_accepted_violation_stays_a_violation(house, pack):
    edit(house, "1,2 m", "0.9 m")
    audit = decide(house, pack, ("W", "met"), ("P1", "accepted"))
    result = CliRunner().invoke(cli, ["check", *map(str, house.parent.glob("*.yaml")), "--rules", str(pack)])
    assert result.exit_code == 1
    assert "Deviation accepted (Reviewer, 2024-05-01): Seen" in result.output
    report = json.loads(seismonorm.render(audit, "json"))
    first = report["findings"][0]
    assert (report["status"], first["verdict"], first["decision"]["outcome"]) == ("fails", "violation", "accepted")


def test_a_violation_cannot_be_decided_met(house, pack):
    edit(house, "1,2 m", "0.9 m")
    audit = decide(house, pack, ("P1", "met"))
    assert (audit.status, audit.decided, len(audit.lapsed)) == ("fails", [], 1)


def test_the_last_decision_counts(house, pack):
    assert decide(house, pack, ("W", "met"), ("W", "not_met")).status == "fails"


@pytest.mark.parametrize(
    ("in_rules", "old", "new"),
    [
        (False, "1,2 m", "1,3 m"),
        (False, "0.38 m", "0.25 m"),
        (False, "seismicity: 8", "seismicity: 9"),
        (False, "id: W", "id: W2"),
        (True, "< 5 m", "< 6 m"),
        (True, "well tied", "tied at each floor"),
    ],
)
def test_a_decision_lapses(house, pack, in_rules, old, new):
    decide(house, pack, ("W", "met"))
    edit(pack / "1.yaml" if in_rules else house, old, new)
    audit = seismonorm.check(house, rules=pack)
    assert (audit.status, [d.element for d in audit.lapsed]) == ("incomplete", ["W"])
    assert "Lapsed decisions" in seismonorm.render(audit).decode()


@pytest.mark.parametrize(
    ("in_rules", "old", "new"),
    [
        (False, "0.38 m", "380 мм"),
        (False, "format: 1", "\n\nformat: 1"),
        (False, "- id: W", "- name: North wall\n                id: W"),
        (False, "- id: S", "- id: S\n            height: 3 m"),
        (
            False,
            "{id: P1, width: 1,2 m}\n                  - {id: P2, width: 1.10 m}",
            "{id: P2, width: 1.10 m}\n                  - {id: P1, width: 1,2 m}",
        ),
        (True, ">= 1 m", ">= 0.8 m"),
        (True, 'tied?"', 'tied?", ru: "Связана ли стена?"'),
        (True, "p.width < 5", "p.width  <  5"),
    ],
)
def test_a_decision_survives(house, pack, in_rules, old, new):
    decide(house, pack, ("W", "met"))
    edit(pack / "1.yaml" if in_rules else house, old, new)
    audit = seismonorm.check(house, rules=pack)
    assert (audit.status, audit.lapsed) == ("complies", [])


@pytest.mark.parametrize(
    ("subject", "old", "new", "lapses"),
    [
        ("C", "0.38 m", "0.25 m", True),
        ("C", "{id: P2, width: 1.10 m}", "{id: P2, width: 1.10 m}\n                  - {id: P3}", True),
        ("C", "- id: B", "- id: B\n    structure: timber", True),
        ("C", "0.38 m", "38 см", False),
        ("C", "- id: W", "- note: Seen\n                complete: [piers]\n                id: W", False),
        ("C", "      - id: C", "      - {id: C2, height: 9 m}\n      - id: C", False),
        ("site", "0.38 m", "0.25 m", False),
        ("site", "buildings:", "buildings:\n  - id: B2", True),
    ],
)
def test_a_question_rests_on_the_parts_of_its_element(house, pack, subject, old, new, lapses):
    kind = {"C": "compartment", "site": "site"}[subject]
    edit(pack / "1.yaml", "for: wall\n        when: any(p.width < 5 m for p in piers)", f"for: {kind}")
    decide(house, pack, (subject, "met"))
    edit(house, old, new)
    assert bool(seismonorm.check(house, rules=pack).lapsed) == lapses


def test_a_question_decided_against_is_counted_as_a_violation(house, pack):
    audit = decide(house, pack, ("W", "not_met"))
    text, report = seismonorm.render(audit).decode(), json.loads(seismonorm.render(audit, "json"))
    assert "Violations (1)" in text and "Violations: 1;" in text
    assert (report["counts"]["violation"], report["standing_counts"]["violation"]) == (0, 1)
    assert [finding["standing"] for finding in report["findings"] if "decision" in finding] == ["violation"]


def test_answers_left_unread_are_pointed_out(tmp_path, pack):
    table, answers = tmp_path / "piers.csv", tmp_path / "piers.csv.yaml"
    table.write_text("id,width\nP1,2 m\n")
    answers.write_text("format: 1\nextends: piers.csv\nelements: {P1: {width: 0.5 m}}\n")
    alone, both = (seismonorm.render(seismonorm.check(path, norms=["toy"], rules=pack)) for path in (table, answers))
    assert b"piers.csv.yaml holds answers" in alone and b"holds answers" not in both


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [("outcome: met", "outcome: fine", "outcome"), ("05-01", "02-31", "no such day"), ("Reviewer", "' '", "by")],
)
def test_a_faulty_review_file_is_refused(house, pack, old, new, message):
    decide(house, pack, ("W", "met"))
    edit(house.with_name("house.review.yaml"), old, new)
    with pytest.raises(seismonorm.InputError, match=rf"house.review.yaml:\d+: .*{message}"):
        seismonorm.check(house, rules=pack)


def test_the_fingerprint_of_a_question_is_the_same_in_every_release(house, pack):
    """Users keep it in their files. The figure is a record of the format, not a calculation."""
    (question,) = seismonorm.check(house, rules=pack).select("review")
    assert basis_of(question) == "639926cbde820dc25641"
    assert rests_on(question, "5980ed74c79d7666d2d7")


def test_a_lapsed_fault_is_listed_before_lapsed_passes(house, pack):
    edit(
        house,
        "                  - {id: P2",
        "              - id: W2\n                piers:\n                  - {id: P2",
    )
    decide(house, pack, ("W", "met"), ("W2", "not_met"))
    edit(house, "seismicity: 8", "seismicity: 9")
    text = seismonorm.render(seismonorm.check(house, rules=pack)).decode()
    assert text.index("Found not to be met") < text.index("Found to be met")


@pytest.mark.parametrize(("element", "outcome"), [("W", "met"), ("P1", "accepted")])
def test_a_longer_derivation_of_the_same_facts_changes_nothing(house, pack, element, outcome):
    def derive(name, value):
        return f'      - {{id: {name}, for: wall, derive: {name}, title: {{en: It}}, value: "{value}"}}\n'

    edit(house, "1,2 m", "0.9 m")
    edit(pack / "1.yaml", "width >= 1 m", "width >= 3 * wall.bulk")
    edit(pack / "1.yaml", "p.width < 5 m", "p.width < 9 * bulk")
    rules = (pack / "1.yaml").read_text()
    (pack / "1.yaml").write_text(rules + derive("bulk", "thickness"))
    decide(house, pack, (element, outcome))
    (pack / "1.yaml").write_text(rules + derive("half", "thickness / 2") + derive("bulk", "2 * half"))
    assert len(seismonorm.check(house, rules=pack).decided) == 1
    (pack / "1.yaml").write_text(rules + derive("bulk", "2 * thickness"))
    assert len(seismonorm.check(house, rules=pack).lapsed) == 1
