"""The attributes of the vocabulary: a search over them, their values, and the clauses that read each."""

from collections.abc import Iterable, Iterator

from seismonorm.knowledge.packs import clause_order
from seismonorm.knowledge.program import Check, Program, Step
from seismonorm.knowledge.typed_text import fold
from seismonorm.knowledge.types import translate
from seismonorm.knowledge.vocabulary import Attribute, Vocabulary
from seismonorm.quantities.units import spell_unit
from seismonorm.reports.wording.show import sample_of, unit_of, value_text
from seismonorm.reports.wording.words import say

# By the id of a norm.
Clauses = dict[str, list[str]]


def _own_reads(program: Program, step: Step) -> Iterator[tuple[str, str]]:
    """Not through the norm's own derived facts, or nearly every clause would read the seismicity."""
    pending = list(step.slots)
    while pending:
        slot = pending.pop()
        pending += slot.inner
        if slot.common:
            # What fills an attribute counts as that attribute; a new common fact stands for what it is made from.
            source = program.derivations[slot]
            pending += source.slots[:1] if source.fact.attribute else source.slots
        elif slot.name and slot.source != "derived":
            yield slot.kind, slot.name


def reading_clauses(vocabulary: Vocabulary, programs: Iterable[Program]) -> dict[Attribute, Clauses]:
    found: dict[Attribute, dict[str, set[str]]] = {}
    for program in programs:
        for step in program.steps:
            rules = [step.rule] if isinstance(step, Check) else step.fact.rules
            clauses = {rule.clause for rule in rules if not rule.is_common}
            for kind, name in _own_reads(program, step) if clauses else ():
                if attribute := vocabulary.kinds[kind].attributes.get(name):
                    found.setdefault(attribute, {}).setdefault(program.norm.id, set()).update(clauses)
    return {a: {norm: sorted(ids, key=clause_order) for norm, ids in by.items()} for a, by in found.items()}


def search(vocabulary: Vocabulary, words: Iterable[str]) -> list[Attribute]:
    """The attributes that have every word in a name, label, choice or help. A name or label that has them comes first."""
    wanted = fold(" ".join(words)).split()

    def matches(*texts: str) -> bool:
        joined = fold(" ".join(texts))
        return all(word in joined for word in wanted)

    close, further = [], []
    for attribute in vocabulary.declared():
        kind = vocabulary.kinds[attribute.kind]
        names = attribute.name, *attribute.label.values()
        choices = (text for choice in attribute.type.choices for text in (choice.name, *choice.label.values()))
        if matches(*names):
            close.append(attribute)
        elif matches(*names, kind.name, *kind.label.values(), *attribute.help.values(), *choices):
            further.append(attribute)
    return close + further


def values_text(attribute: Attribute, lang: str) -> str:
    kind = attribute.type
    if kind.choices:
        labels = {choice.name: translate(choice.label, lang) for choice in kind.choices}
        return ", ".join(name if fold(name) == fold(label) else f"{name} ({label})" for name, label in labels.items())
    if kind.base == "boolean":
        return " / ".join(value_text(value, kind, lang) for value in (True, False))
    single = "; ".join(kind.explained(lang).values()) or (sample_of(kind) and say("such_as", lang, sample_of(kind)))
    single = single or (f"id: {kind.to}" if kind.to else spell_unit(unit_of(kind), lang))
    return "[" * kind.rank + (single or say(f"value.{kind.base}", lang)) + ", …]" * kind.rank


def attribute_lines(attribute: Attribute, clauses: Clauses, lang: str) -> Iterator[str]:
    """Its name and label first, then lines to indent."""
    yield f"{attribute.kind}.{attribute.name} — {translate(attribute.label, lang)}"
    yield translate(attribute.help, lang)
    yield say("attribute_values", lang, values_text(attribute, lang))
    if attribute.default is not None:
        yield say("attribute_default", lang, value_text(attribute.default, attribute.type, lang))
    if attribute.superseded_by:
        yield say("superseded_by", lang, attribute.superseded_by)
    yield from (f"{norm}: {', '.join(ids)}" for norm, ids in clauses.items())
