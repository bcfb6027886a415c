"""A faulty rule file is refused with file, line and cause."""

import pytest

from seismonorm import RuleError
from seismonorm.knowledge.library import Library
from seismonorm.proof.verify import verify
from tests.support.packs import audit_with, house, write_pack


def refusal(tmp_path, rules, tables=""):
    with pytest.raises(RuleError) as caught:
        Library([write_pack(tmp_path, rules, tables)]).program("toy")
    return str(caught.value)


@pytest.mark.parametrize(
    ("require", "cause"),
    [
        ("lenght > 1 m", "did you mean 'length'"),
        ("storey_count > 1", "did you mean 'compartment.storey_count'"),
        ("design_seismicity > 7", "each norm derives for itself"),
        ("length > 1", "do not match"),
        ("length > 1 kPa", "do not match"),
        ("length + thickness", "must be a yes or no"),
        ("structure == masonary", "did you mean 'masonry'"),
        ("mortar_grade >= B15", "do not match"),
        ("length = 1 m", "write =="),
        ("ceil(length) > 1", "must be a plain number"),
        ("__import__('os')", "unknown function"),
        ("length.__class__ > 1", "no ancestor or reference"),
        ("(" * 100 + "exterior" + ")" * 100, "nested"),
        (" + ".join(["1"] * 500) + " > 1", "nested"),
        ("exterior or " * 1000 + "exterior", "longer than the limit"),
    ],
    ids=lambda text: text[:25],
)
def test_a_faulty_expression(tmp_path, require, cause):
    message = refusal(tmp_path, f"- id: r\n  for: wall\n  require: {require}")
    assert "rules.yaml:6: rule r:" in message
    assert cause in message


@pytest.mark.parametrize(
    ("rules", "cause"),
    [
        ("- {id: r, for: wall, requier: exterior}", "did you mean 'require'"),
        ("- {id: r, for: wal, require: exterior}", "did you mean 'wall'"),
        ("- {id: r, for: wall, require: exterior}\n- {id: r, for: wall, require: infill}", "already used"),
        ("- {id: a, for: wall, derive: x, value: y}\n- {id: b, for: wall, derive: y, value: x + 1}", "x -> y -> x"),
        ("- {id: a, for: wall, derive: x, value: 1}\n- {id: b, for: wall, derive: x, value: 2}", "conflict"),
        ("- {id: a, for: wall, derive: x, value: 1, overrides: c}", "no rule 'c'"),
        ("- {id: a, for: wall, derive: x, value: 1 m, unit: kPa}", "`value` must be"),
        ("- {id: r, for: wall, let: {a: b, b: a}, require: a}", "refers to itself"),
    ],
)
def test_a_faulty_rule(tmp_path, rules, cause):
    message = refusal(tmp_path, rules)
    assert cause in message
    assert "rules.yaml:4" in message or "rules.yaml:5" in message


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("{by: [site.soil_category], rows: {I: 1, II: 2}}", "no row for III, IV"),
        ("{by: [exterior, site.seismicity], rows: {yes: {7: 1, 8: 2}, no: {7: 1}}}", "no cell for 8"),
        ("{by: [exterior, site.seismicity], columns: [7, 8], rows: {yes: [1, 2], no: [1]}}", "1 cells for 2"),
        ("{by: [length], rows: {'<= 5 m': 1, '>= 5 m': 2}}", "overlap"),
        ("{by: [length], rows: {'< 5 m': 1, '> 5 m': 2}}", "gap"),
        ("{by: [exterior], rows: {yes: 1, no: }}", "is empty"),
        ("{by: [exterior], rows: {yes: 1, no: 1 m}}", "do not match"),
    ],
)
def test_a_table_with_a_hole(tmp_path, table, cause):
    assert cause in refusal(tmp_path, "- {id: r, for: wall, require: t > 1}", f"t: {table}")


def test_named_parts_cannot_multiply_without_bound(tmp_path):
    parts = ", ".join(f"a{n}: a{n + 1} + a{n + 1}" for n in range(40))
    assert "terms" in refusal(tmp_path, f"- {{id: r, for: wall, let: {{{parts}, a40: 1}}, require: a0 > 1}}")


def test_an_error_inside_a_rule_names_the_rule_and_the_element(tmp_path):
    pack = write_pack(tmp_path, "- {id: ratio, for: wall, require: 1 m / (length - 2 m) < 5}")
    with pytest.raises(RuleError, match=r"rules.yaml:4: wall W: division by zero .*rule ratio"):
        audit_with(pack, house(length="2 m"))


def test_two_derivations_that_apply_and_disagree_are_an_error(tmp_path):
    rules = """
    - {id: a, for: wall, derive: x, when: exterior, value: 1}
    - {id: b, for: wall, derive: x, when: infill, value: 2}
    """
    with pytest.raises(RuleError, match="rules a and b both apply"):
        audit_with(write_pack(tmp_path, rules), house(exterior=True, infill=True))


def test_verify_reports_a_wrong_example_a_loose_figure_and_an_unread_row(tmp_path):
    rules = """
    - id: r
      for: wall
      require: length >= t + 1 m
      examples:
        - {exterior: yes, length: 2 m, expect: pass}
        - {exterior: yes, length: 1 m, expect: pass}
    """
    pack = write_pack(tmp_path, rules, "t: {unit: m, by: [exterior], rows: {yes: 1, no: 2}}")
    proof = verify(Library([pack]), "toy", mutants=True)
    assert [(f.place.at, f.message) for f in proof.failures] == [(9, "rule r: expected pass, got violation")]
    # One example, at the limit, notices only a higher figure and a strict comparison.
    assert (proof.mutants, len(proof.survivors)) == (4, 2)
    assert [fault.message for fault in proof.unread_rows] == ["no example reads row 'no' of table t"]
