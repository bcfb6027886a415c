"""The packs of the code in force word their own remarks, and explain every fact that they ask for."""

import re

import openpyxl
import pytest

from seismonorm.api import load_facts, read_source
from seismonorm.errors import RuleError
from seismonorm.inference.findings import Evidence, Finding
from seismonorm.knowledge.library import Library
from seismonorm.knowledge.placeholders import names_in
from seismonorm.knowledge.program import all_slots
from seismonorm.knowledge.typed_text import parse_value
from seismonorm.proof.examples import run_example
from seismonorm.reports.wording.defects import defect_of

NORMS = ["sp-14", "sp-14-2024"]


def own_checks(library, norm):
    return [rule for rule in library.program(norm).norm.rules if rule.kind != "derive" and not rule.is_common]


@pytest.mark.parametrize("norm", NORMS)
def test_every_check_words_its_defect_and_remedy(library, norm):
    rules = own_checks(library, norm)
    assert len(rules) > 500
    assert [r.id for r in rules if not {"en", "ru"} <= r.defect.keys() & r.remedy.keys()] == []
    texts = [(rule.id, text) for rule in rules for text in (rule.defect, rule.remedy)]
    assert [name for name, text in texts if names_in(text["en"]) != names_in(text["ru"])] == []


def test_a_failing_example_of_each_check_reads_as_a_remark(library):
    """The amended pack inherits most rules, so each wording is tried once."""
    tried, broken = set(), []
    for norm in NORMS:
        for rule in own_checks(library, norm):
            example = next((e for e in rule.examples if e["expect"] in ("violation", "advisory")), None)
            if example is None or (key := (rule.id, rule.defect.get("ru"))) in tried:
                continue
            tried.add(key)
            trial = run_example(library.program(norm), library.vocabulary, rule, example)
            finding = Finding(Evidence(trial.run), trial.step, trial.element, trial.outcome)
            texts = [text for lang in ("en", "ru") for text in defect_of(finding, lang)[:4]]
            # A placeholder or a name left in, a gap where a figure was, or an unfinished phrase.
            broken += [text for text in texts if re.search(r"[{}?_]|  | [,;:]|\(\)|[,;:]$|^[a-zа-я]", text)]
    assert len(tried) > 600
    assert broken == []


@pytest.mark.parametrize("norm", NORMS)
def test_every_attribute_that_is_read_has_help(library, norm):
    kinds = library.vocabulary.kinds
    slots = [slot for step in library.program(norm).steps for slot in all_slots(step.slots)]
    read = {attribute for slot in slots if (attribute := kinds[slot.kind].attributes.get(slot.name))}
    assert len(read) > 700
    assert sorted(f"{a.kind}.{a.name}" for a in read if a.help.keys() != {"en", "ru", "uk"}) == []


@pytest.mark.parametrize(
    ("kind", "name", "spellings", "value"),
    [
        ("site", "soil_category", ["III", "iii", "3", "III (рыхлые или обводнённые)"], "III"),
        ("site", "zoning_map", ["B", "В", "в", "B (once in 1000 years)"], "B"),
        ("building", "design_consequence_class", ["CC2", "СС2", "СС2 (середні)"], "CC2"),
        ("hydraulic_structure", "structure_class", ["I", "1", "I (высший)"], "I"),
        ("road", "category", ["V", "5", "V (lowest)"], "V"),
        ("building", "purpose_class", ["3", "3 (other buildings)", "3 (Прочие здания и сооружения)"], 3),
    ],
)
def test_a_choice_is_read_with_or_without_its_meaning(library, kind, name, spellings, value):
    declared = library.vocabulary.kinds[kind].attributes[name].type
    assert {parse_value(spelling, declared) for spelling in spellings} == {value}


def test_a_number_with_the_meaning_of_another_is_refused(library):
    with pytest.raises(ValueError, match="other buildings"):
        parse_value("2 (other buildings)", library.vocabulary.kinds["building"].attributes["purpose_class"].type)


def test_a_workbook_lists_the_meanings_of_an_integer_and_reads_them_back(run, tmp_path, library):
    (tmp_path / "a.yaml").write_text("format: 1\nnorms: [sp-14]\nbuildings: [{id: B, purpose_class: 3}]\n")
    assert run("import", "a.yaml", "-o", "a.xlsx").exit_code == 0
    cells = [cell for sheet in openpyxl.load_workbook(tmp_path / "a.xlsx") for row in sheet.values for cell in row]
    assert cells.count("3 (other buildings)") == 2
    assert "4 (temporary or auxiliary)" in cells
    facts, _ = load_facts(read_source(tmp_path / "a.xlsx", library), library)
    assert facts.by_id["B"].values["purpose_class"] == 3


@pytest.mark.parametrize(
    ("declared", "message"),
    [("type: integer, min: 1, max: 2", "each value from"), ("type: boolean", "only a single integer")],
)
def test_meanings_must_explain_a_whole_range_of_integers(tmp_path, declared, message):
    (tmp_path / "vocabulary").mkdir()
    (tmp_path / "norm.yaml").write_text(f"id: {tmp_path.name}\ntitle: {{en: A toy norm}}\n")
    attribute = f"{{{declared}, en: rank, meanings: {{1: {{en: first}}}}}}"
    (tmp_path / "vocabulary/own.yaml").write_text(f"attributes: {{building: {{own_rank: {attribute}}}}}\n")
    with pytest.raises(RuleError, match=message):
        _ = Library([tmp_path]).vocabulary
