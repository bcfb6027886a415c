"""The norms as one book: their topics, the links between their clauses, and the examples worth showing."""

from collections.abc import Iterator, Sequence
from itertools import zip_longest

from seismonorm.inference.outcomes import NOT_APPLICABLE
from seismonorm.knowledge.library import Library
from seismonorm.knowledge.model import Clause, Norm, Rule
from seismonorm.knowledge.program import Program, all_slots
from seismonorm.knowledge.types import Text
from seismonorm.teaching.course import lessons
from seismonorm.teaching.topics import find_topics, in_teaching_order
from seismonorm.teaching.wording.statements import steps_of

_MOST_EXAMPLES = 6
# For each clause at the other end: the labels of the facts that pass between the two, by name.
Links = dict[str, dict[str, Text]]


def _sources(program: Program, rule: Rule) -> Iterator[tuple[str, str, Text]]:
    """The clauses that a rule reads from, each with the fact that it gives."""
    for step in steps_of(program, rule):
        for slot in all_slots(step.slots):
            # A step holds the slots of all the rules that derive its fact.
            if slot.source == "derived" and not slot.common and slot.name in rule.reads:
                fact = program.derivations[slot].fact
                yield from ((other.clause, fact.name, fact.label) for other in fact.rules)
    yield from ((table.clause, table.name, table.title) for table in rule.tables.values())


class Book:
    def __init__(self, library: Library, norms: Sequence[str] = ()) -> None:
        self.library = library
        self.norms = {
            norm.id: norm for norm in in_teaching_order(library.program(n).norm for n in norms or library.folders)
        }
        self.lessons = lessons(self.norms.values())
        self.topics = find_topics(self.norms.values())
        self.fed_by: dict[Clause, Links] = {}
        self.feeds: dict[Clause, Links] = {}
        for norm in self.norms.values():
            for rule in norm.rules:
                for clause, name, label in _sources(library.program(norm.id), rule):
                    if clause != rule.clause:
                        self.fed_by.setdefault(norm.clauses[rule.clause], {}).setdefault(clause, {})[name] = label
                        self.feeds.setdefault(norm.clauses[clause], {}).setdefault(rule.clause, {})[name] = label

    def shows_changes(self, norm: Norm) -> bool:
        """Whether the norm amends another that is in the book."""
        return norm.amends in self.norms and norm.amends != norm.id


def shown_examples(rule: Rule) -> list[int]:
    """The positions of a few examples, with as many different outcomes among them as there are."""
    by_outcome: dict[str, list[int]] = {}
    for position, example in enumerate(rule.examples):
        by_outcome.setdefault(str(example["expect"]), []).append(position)
    # One case outside the rule's scope makes the point.
    del by_outcome.get(NOT_APPLICABLE, [])[1:]
    in_turn = [position for round_ in zip_longest(*by_outcome.values()) for position in round_ if position is not None]
    return sorted(in_turn[:_MOST_EXAMPLES])
