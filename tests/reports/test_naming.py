"""What a finding calls its figure and its element."""

import pytest

import seismonorm
from seismonorm.reports.wording.remarks import remark
from seismonorm.reports.wording.show import element_text
from seismonorm.teaching.wording.cases import Case

CASES = {
    "count(piers) >= 4": "number of “pier”: 2",
    "count(p for p in piers where p.width > 5 m) >= 4": "number of “pier” that meet the condition: 0",
    "sum(p.width for p in piers) >= 4 m": "width (pier), in total: 3 m",
    "storey.height / thickness <= 6": "height (storey) / thickness: 8",
    "storey.height <= 3 m": "height (storey): 4 m",
    "thickness >= 1 m": "thickness: 0.5 m",
    "floor(storey.height / thickness) <= 6": "calculated value: 8",
}


@pytest.fixture(scope="module")
def walled(tmp_path_factory):
    pack = tmp_path_factory.mktemp("packs") / "named"
    pack.mkdir()
    (pack / "norm.yaml").write_text("id: named\ndesignation: N 1\ntitle: {en: A toy}\n")
    rules = "".join(f"      - {{id: r{n}, for: wall, require: '{text}'}}\n" for n, text in enumerate(CASES))
    (pack / "1.yaml").write_text(f'clauses:\n  - clause: "1"\n    title: {{en: All}}\n    rules:\n{rules}')
    piers = [{"id": "P1", "width": "1 m"}, {"id": "P 2", "width": "2 m"}]
    wall = {"id": "north", "thickness": "0.5 m", "complete": ["piers"], "piers": piers}
    compartment = {"id": "C", "storeys": [{"id": "S", "height": "4 m", "walls": [wall]}]}
    return seismonorm.check({"buildings": [{"id": "B", "compartments": [compartment]}]}, norms=["named"], rules=[pack])


def test_every_figure_has_a_name(walled):
    assert {f.definition.body.text: remark(f, "en").found for f in walled.findings} == CASES


def test_an_id_that_reads_as_words_is_quoted(walled):
    texts = [element_text(walled.facts.by_id[name], "ru") for name in ("P1", "P 2", "north", "C")]
    assert texts == ["простенок P1", "простенок «P 2»", "стена «north»", "отсек C"]


def test_a_count_of_bars_says_which_are_counted(library):
    rule = next(rule for rule in library.program("sp-14").norm.rules if rule.topic == "foundation-bed-bars")
    case = Case(library, rule, rule.examples[0], {"foundation.bed_bars": "5d8"})
    assert remark(case.finding, "en").found.endswith("number of bars of 10 mm or more: 0")
