import re
from xml.etree import ElementTree

import pytest

from seismonorm.analysis.registry import METHODS
from seismonorm.teaching.wording.captions import captions
from seismonorm.teaching.wording.cases import Case
from seismonorm.teaching.wording.formulas import plain
from seismonorm.teaching.wording.solutions import solution
from seismonorm.teaching.wording.statements import statement


def rule_of(library, id):
    return next(rule for rule in library.program("sp-14").norm.rules if rule.id == id)


def stated(library, id):
    return statement(library.program("sp-14"), library.vocabulary, rule_of(library, id), "en")


def linear(element):
    """MathML as one line, with the structure spelt out."""
    parts = [linear(child) for child in element]
    forms = {
        "mfrac": "({})/({})",
        "msup": "{}^{}",
        "msub": "{}_{}",
        "msqrt": "√({})",
        "munder": "{}_{} ",
        "mtr": "[{}|{}]",
    }
    text = forms[element.tag].format(*parts) if element.tag in forms else (element.text or "") + "".join(parts)
    return (text + (element.tail or "")).replace("\u2062", " ").replace("\u00a0", " ")


def read(markup):
    return linear(ElementTree.fromstring(f"<line>{markup}</line>"))


@pytest.mark.parametrize(
    ("id", "printed"),
    [
        ("modal-forces", "S_ik=Q_k (K_0 A)/(g) k_g K_1 K_ψ k_v β_i η_ik"),
        (
            "dynamic-factors",
            "β_i={[1+15 T_i|if T_i≤0.1 s][2.5|else if T_i<T_c][2.5 ((T_c)/(T_i))^0.5|otherwise ] but at least 0.8",
        ),
        ("storey-weight", "Q=0.9 G+0.8 P_l+0.5 P_t"),
        ("floor-forces", "S_k=√(∑_i S_i^2+∑_i ρ_i |S_i S_i+1|)"),
    ],
)
def test_a_formula_is_set_as_the_norm_prints_it(library, id, printed):
    assert [read(line) for line in stated(library, id).formula.lines] == [printed]


def test_the_legend_gives_each_symbol_its_meaning_and_unit(library):
    legend = {read(symbol): (meaning, unit) for symbol, meaning, unit in stated(library, "modal-forces").formula.legend}
    assert legend["A"] == ("ground acceleration A", "m/s²")
    assert set(legend) == {"S_ik", "Q_k", "K_0", "A", "g", "k_g", "K_1", "K_ψ", "k_v", "β_i", "η_ik"}


def test_no_method_is_shown_as_a_call(library):
    called = re.compile("|".join(METHODS))
    rules = [rule for rule in library.program("sp-14").norm.rules if rule.body and called.search(rule.body.text)]
    assert len(rules) > 15
    for shown in (stated(library, rule.id) for rule in rules):
        typeset = [*shown.formula.lines, *shown.formula.where] if shown.formula else []
        assert not called.search(" ".join([*map(read, typeset), *(plain(line, "en") for line in shown.body)]))


def test_a_caption_names_what_sets_its_example_apart(library):
    rule = rule_of(library, "straight-line-scope")
    passing, slow, uneven, tall = captions([Case(library, rule, example) for example in rule.examples[:4]], "en")
    assert "[0.4 s]" in slow.partition("; ")[0] and "[0.39 s]" in passing
    assert uneven.partition("; ")[0].endswith(": no")
    assert (tall.count("1 kN"), passing.count("1 kN")) == (6, 5)


def test_examples_with_unlike_outcomes_never_share_a_caption(library):
    for rule in library.program("sp-14").norm.rules[::8]:
        said = captions([Case(library, rule, example) for example in rule.examples], "ru")
        outcomes = {(caption, str(example["expect"])) for caption, example in zip(said, rule.examples, strict=True)}
        assert len(outcomes) == len(set(said)), rule.id


def test_a_verdict_by_cases_says_what_did_not_matter(library):
    worked = solution(Case(library, rule_of(library, "pier-width"), {"masonry_category": None, "width": "0.8 m"}), "en")
    assert worked.verdict == "violation" and "“masonry category”: any value gives this verdict" in worked.reason


def test_a_range_is_shown_as_one(library):
    worked = solution(Case(library, rule_of(library, "pier-width"), {"width": ">= 1 m"}), "en")
    assert worked.verdict == "pass" and "at least 1 m" in [step.value for step in worked.steps]
