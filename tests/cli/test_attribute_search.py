"""`seismonorm attributes`."""

import pytest


@pytest.mark.parametrize("words", [["bond_strength"], ["Tensile", "bond"], ["сцеплен"], ["зчеплен"]])
def test_an_attribute_is_found_in_each_language_with_the_clause_that_reads_it(run, words):
    found = run("attributes", *words, "--norm", "sp-14", "--all").output.split("\n\n")
    (entry,) = [entry for entry in found if entry.startswith("building.bond_strength ")]
    assert "6.14.5" in entry


def test_a_slip_gets_a_suggestion(run):
    result = run("attributes", "bond_strenght", "--norm", "sp-14")
    assert result.exit_code == 2
    assert "did you mean 'bond_strength'" in result.output
