"""The names that users' files, packs and review decisions depend on."""

from collections.abc import Iterator

from seismonorm.analysis.registry import METHODS
from seismonorm.knowledge.editions import vocabulary_names
from seismonorm.knowledge.expressions.signatures import AGGREGATES, FUNCTIONS, PARTIAL
from seismonorm.knowledge.library import Library


def public_names(library: Library) -> Iterator[str]:
    """Each as a line of rules/names.txt."""
    yield from vocabulary_names(library.vocabulary)
    yield from (f"function {name}" for name in (*AGGREGATES, *FUNCTIONS, *PARTIAL, *METHODS))
    for norm in library.folders:
        for rule in library.program(norm).norm.rules:
            yield f"rule {norm} {rule.id}"
            if rule.fact:
                yield f"fact {norm}.{rule.fact}"
