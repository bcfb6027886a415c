"""The shipped knowledge base: its examples on both engines, the mutation check, and the generated docs."""

from pathlib import Path

import pytest

from seismonorm.knowledge.library import Library
from seismonorm.proof.verify import verify
from seismonorm.reference.__main__ import generated

NORMS = list(Library().folders)


def lines(faults):
    return [str(fault) for fault in faults]


@pytest.mark.parametrize("norm", NORMS)
def test_examples_hold_and_catch_the_mutants(library, norm):
    proof = verify(library, norm, mutants=True)
    assert lines(proof.failures) == []
    assert lines(proof.unread_rows) == []
    assert proof.mutants > 0
    assert proof.caught >= 0.95, "\n".join(lines(proof.survivors))


@pytest.mark.parametrize("norm", NORMS)
def test_examples_hold_on_the_durable_engine(library, norm, durable):
    assert lines(verify(library, norm, engine=durable).failures) == []


@pytest.mark.parametrize("norm", NORMS)
def test_every_text_is_in_english_and_in_the_norms_language(library, norm):
    pack = library.program(norm).norm
    lacking = [
        rule.id
        for rule in pack.rules
        for text in (rule.title, rule.question, rule.interpretation, *(relief.title for relief in rule.reliefs))
        if text and not text.keys() >= {"en", pack.language}
    ]
    assert lacking == []


def test_the_vocabulary_is_in_three_languages(library):
    kinds = library.vocabulary.kinds.values()
    labels = [(kind.name, kind.label) for kind in kinds]
    for attribute in {attribute for kind in kinds for attribute in kind.attributes.values()}:
        labels += [(attribute.name, attribute.label), *((c.name, c.label) for c in attribute.type.choices)]
    assert [name for name, label in labels if set(label) != {"en", "ru", "uk"}] == []


def test_the_generated_files_are_current(library):
    top = Path(__file__).parents[2]
    stale = [name for name, content in generated(library).items() if (top / name).read_text("utf-8") != content]
    assert stale == [], "run `make docs`"
