"""Derived facts, their traces, and what the audit makes of them, on both engines."""

import pytest

from seismonorm import InputError
from tests.support.packs import audit_with, house, verdicts, write_pack

# The check stands first, so that nothing can rest on the order of rules.
RULES = """
- {id: thick, for: wall, require: thickness >= least}
- {id: least, for: wall, derive: least, value: category * 200 mm}
- {id: winter, for: building, derive: category, when: existing, value: 3, overrides: by-mortar}
- {id: by-mortar, for: building, derive: category, value: by_mortar}
"""
TABLES = "by_mortar: {cite: table 9, by: [mortar_grade], rows: {'>= 50': 1, '< 50': 2}}"


@pytest.fixture(params=["native", "durable"])
def audit(request, tmp_path):
    engine = request.getfixturevalue("durable") if request.param == "durable" else "native"
    return lambda document, rules=RULES: audit_with(write_pack(tmp_path, rules, TABLES), document, engine)


@pytest.mark.parametrize(
    ("facts", "limit"),
    [
        ({"building": {"mortar_grade": 50}}, 0.2),
        ({"building": {"mortar_grade": 50}, "storey": {"mortar_grade": 25}}, 0.4),
        ({"building": {"mortar_grade": 25}, "mortar_grade": 50}, 0.2),
        ({"building": {"existing": True}}, 0.6),
        ({"building": {"toy.category": 2}}, 0.4),
        ({"category": 2}, 0.4),
    ],
)
def test_the_limit_follows_the_nearest_material(audit, facts, limit):
    (finding,) = audit(house(thickness="30 cm", **facts)).findings
    assert (finding.actual, finding.limit) == ((0.3, "m"), (limit, "m"))
    assert finding.verdict == ("pass" if limit < 0.3 else "violation")


def test_an_unknown_names_the_facts_that_can_be_stated(audit):
    result = audit(house())
    assert sorted(result.findings[0].missing) == ["B.mortar_grade", "W.thickness"]
    assert result.status == "incomplete"


def test_an_open_set_names_the_list_to_fill_or_to_close(audit):
    rules = "- {id: some, for: compartment, require: count(piers) >= 2}"
    assert audit(house(), rules).findings[0].missing == ["W.piers"]
    assert audit(house(piers=[{"id": "P"}]), rules).findings[0].missing == ["C.storeys"]


def test_the_trace_reaches_the_cell_the_stated_fact_and_the_default(audit):
    result = audit(house(thickness="30 cm", storey={"mortar_grade": 25}))
    steps = {(n.source, n.element.id, n.name, n.value, n.keys) for t in result.findings[0].trace() for n in t.walk()}
    assert steps >= {
        ("table", "W", "by_mortar", 2, ("< 50",)),
        ("stated", "S", "mortar_grade", 25, ()),
        ("default", "B", "existing", False, ()),
        ("derived", "W", "least", 0.4, ()),
    }
    assert [(a.attribute.name, [e.id for e in a.elements]) for a in result.assumptions] == [("existing", ["B"])]
    assert audit(house(building={"existing": False})).assumptions == []


def test_a_stated_fact_wins_but_its_conflict_keeps_the_audit_open(audit):
    result = audit(house(thickness="30 cm", building={"category": 1}, mortar_grade=25))
    assert verdicts(result) == {("thick", "W"): "pass", ("by-mortar", "W"): "review"}
    assert result.status == "incomplete"
    assert audit(house(thickness="30 cm", building={"category": 1}, mortar_grade=50)).status == "complies"


def test_a_derived_fact_of_another_norm_is_refused(audit):
    with pytest.raises(InputError, match="derives no fact 'category'"):
        audit(house(building={"sn-8-57.category": 1}))


def test_an_audit_that_checked_nothing_is_incomplete(audit):
    assert audit({"buildings": [{"id": "B"}]}).status == "incomplete"


def test_a_rule_on_a_building_is_run_again_where_a_part_restates_its_material(audit):
    rules = RULES + "- {id: sound, for: building, require: category == 1}"
    strong, weak = {"mortar_grade": 50}, {"mortar_grade": 25}

    def found(**facts):
        return {element: v for (rule, element), v in verdicts(audit(house(**facts), rules)).items() if rule == "sound"}

    assert found(building=strong, compartment=weak) == {"B": "pass", "C": "violation"}
    assert found(building=strong, **weak) == {"B": "pass", "W": "review"}
    assert found(building=strong, compartment=weak, **weak) == {"B": "pass", "C": "violation"}
    assert found(building=weak, compartment=strong) == {"B": "violation"}


def test_more_inputs_and_readers_than_one_rete_node_holds(audit):
    facts = "".join(f"- {{id: d{n}, for: wall, derive: d{n}, value: {n} * 1e-05}}\n" for n in range(30))
    total = " + ".join(f"d{n}" for n in range(30))
    readers = "".join(f"- {{id: r{n}, for: wall, require: d1 == 0.00001}}\n" for n in range(600))
    result = audit(house(), f"{facts}{readers}- {{id: all, for: wall, require: {total} == 0.00435}}")
    assert result.counts["pass"] == 601
