"""What is asked now, what is left for later, and what is never asked."""

import pytest

from tests.support.packs import audit_with, house, verdicts, write_pack

RULES = """
- {id: a, for: wall, when: structure == masonry and masonry_unit == tuff, require: thickness >= 0.5 m}
- {id: b, for: wall, when: masonry_unit == tuff and structure == masonry, require: length <= 9 * thickness}
- {id: c, for: wall, when: structure == timber, require: length <= 6 m}
"""
SPECIAL = "- {id: r, for: wall, when: self_bearing and exterior, require: thickness >= 0.3 m}"


def asked(pack, document):
    return [(q.kind, q.attribute, q.elements, q.checks) for q in audit_with(pack, document).questions]


def test_each_round_asks_only_what_no_open_answer_could_make_needless(tmp_path):
    pack, walls = write_pack(tmp_path, RULES), {"structure": "masonry"}
    assert asked(pack, house()) == [("building", "structure", ["B"], 3)]
    assert asked(pack, house(building=walls)) == [("building", "masonry_unit", ["B"], 2)]
    assert asked(pack, house(building=walls | {"masonry_unit": "solid_brick"})) == []
    assert asked(pack, house(building=walls | {"masonry_unit": "tuff"})) == [
        ("wall", "thickness", ["W"], 2),
        ("wall", "length", ["W"], 1),
    ]


def test_a_finding_still_names_all_that_it_lacks(tmp_path):
    audit = audit_with(write_pack(tmp_path, RULES), house())
    assert audit.findings[0].missing == ["B.structure", "B.masonry_unit", "W.thickness"]
    assert audit.later_questions == 3


def test_not_provided_closes_the_question_and_leaves_the_audit_incomplete(tmp_path):
    audit = audit_with(write_pack(tmp_path, RULES), house(building={"structure": "timber"}, length="Не предоставлено"))
    assert (audit.questions, audit.status) == ([], "incomplete")
    assert [str(request.fact) for request in audit.data_requests] == ["W.length"]


@pytest.mark.parametrize(
    ("require", "verdict"),
    [
        ("framed", "unknown"),
        ("width <= 3 m and framed", "unknown"),
        ("if width > 1 m then framed else true", "unknown"),
        ("width <= 1 m or framed", "violation"),
        ("width <= (if framed then 3 m else 1 m)", "violation"),
    ],
)
def test_a_default_may_withhold_an_exception_but_is_never_the_fault(tmp_path, require, verdict):
    pack = write_pack(tmp_path, f"- {{id: r, for: opening, require: {require}}}")
    (pack / "norm.yaml").write_text("id: toy\nvocabulary: 2\ntitle: {en: A toy norm}\n")
    assert verdicts(audit_with(pack, house(openings=[{"id": "O", "width": "2 m"}]))) == {("r", "O"): verdict}
    assert verdicts(audit_with(pack, house(openings=[{"id": "O", "width": "2 m", "framed": "no"}]))) == {
        ("r", "O"): "violation"
    }


def test_facts_that_no_rule_reads_are_listed(tmp_path):
    audit = audit_with(
        write_pack(tmp_path, RULES), house(building={"use": "school", "structure": "timber"}, length="3 m")
    )
    assert [(unread.attribute.name, [e.id for e in unread.elements]) for unread in audit.unread] == [("use", ["B"])]


@pytest.mark.parametrize(
    ("wall", "verdict"),
    [
        ({"thickness": "0.2 m"}, "unknown"),
        ({"thickness": "0.2 m", "self_bearing": "yes"}, "violation"),
        ({"thickness": "0.2 m", "self_bearing": "no"}, None),
        ({"thickness": "0.2 m", "exterior": "no"}, None),
        ({"thickness": "0.4 m"}, None),
    ],
)
def test_a_default_hides_no_breach_that_the_file_states(tmp_path, wall, verdict):
    pack = write_pack(tmp_path, SPECIAL)
    (pack / "norm.yaml").write_text("id: toy\nvocabulary: 2\ntitle: {en: A toy norm}\n")
    audit = audit_with(pack, house(**{"exterior": "yes", **wall}))
    assert verdicts(audit).get(("r", "W")) == verdict
    assert [question.attribute for question in audit.questions] == (["self_bearing"] if verdict == "unknown" else [])


def test_a_fact_that_ordinary_rules_read_too_says_nothing_of_a_circumstance(tmp_path):
    pack = write_pack(tmp_path, SPECIAL + "\n- {id: other, for: wall, when: not exterior, require: thickness > 0.1 m}")
    (pack / "norm.yaml").write_text("id: toy\nvocabulary: 2\ntitle: {en: A toy norm}\n")
    assert verdicts(audit_with(pack, house(exterior="yes", thickness="0.2 m"))) == {}
