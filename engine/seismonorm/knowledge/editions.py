"""The list of published names, and the edition that each came with. A name is added, and never removed."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cache

from seismonorm.knowledge.vocabulary import FIRST_EDITION, Attribute, Vocabulary
from seismonorm.resources import RULES
from seismonorm.storage.files import read_text

NAMES_FILE = "names.txt"
# A name that is not listed yet is newer than any pack.
UNLISTED = 10**6
_HEADING = "edition "


def parse_names(text: str) -> dict[str, int]:
    editions, edition = {}, FIRST_EDITION
    for line in text.splitlines():
        if line.startswith(_HEADING):
            edition = int(line.removeprefix(_HEADING))
        elif line and not line.startswith("#"):
            editions[line] = edition
    return editions


@cache
def published_facts() -> frozenset[str]:
    """The names of the facts that the shipped norms derive."""
    names = parse_names(read_text(RULES / NAMES_FILE))
    return frozenset(name.rpartition(".")[2] for name in names if name.startswith("fact "))


def with_names(text: str, names: Iterable[str], edition: int) -> str:
    """The list with the names that it lacks added to an edition."""
    editions = dict.fromkeys(names, edition) | parse_names(text)
    lines = [line for line in text.splitlines() if line.startswith("#")]
    for number in sorted(set(editions.values())):
        lines += ["", f"{_HEADING}{number}", *sorted(name for name in editions if editions[name] == number)]
    return "\n".join(lines) + "\n"


def vocabulary_names(vocabulary: Vocabulary) -> Iterator[str]:
    for kind in vocabulary.kinds.values():
        yield f"kind {kind.name}"
        if kind.parent:
            yield f"list {kind.parent}.{kind.list_name} {kind.name}"
    for attribute in vocabulary.declared():
        yield f"attribute {attribute.kind}.{attribute.name}"
        yield from (f"choice {attribute.kind}.{attribute.name} {name}" for name in attribute.type.choice_names)


def with_editions(vocabulary: Vocabulary, text: str) -> Vocabulary:
    """Mark each kind, attribute and choice of the shipped vocabulary with its edition."""
    editions = parse_names(text)
    for kind in vocabulary.kinds.values():
        kind.edition = editions.get(f"kind {kind.name}", UNLISTED)
    for attribute in vocabulary.declared():
        path = f"{attribute.kind}.{attribute.name}"
        attribute.edition = editions.get(f"attribute {path}", UNLISTED)
        attribute.choice_editions = {
            n: editions.get(f"choice {path} {n}", UNLISTED) for n in attribute.type.choice_names
        }
    return vocabulary


def as_of(vocabulary: Vocabulary, edition: int) -> Vocabulary:
    """Without the choices that came later, for which a pack of that edition can have no table rows."""

    def older(attribute: Attribute) -> Attribute:
        newest = max(edition, attribute.edition)
        if max(attribute.choice_editions.values(), default=0) <= newest:
            return attribute
        choices = tuple(c for c in attribute.type.choices if attribute.choice_editions.get(c.name, 0) <= newest)
        later = tuple(c.name for c in attribute.type.choices if c not in choices)
        return replace(attribute, type=attribute.type._replace(choices=choices, later_choices=later))

    copies = {attribute: older(attribute) for attribute in vocabulary.declared()}
    kinds = {
        name: replace(kind, attributes={key: copies[attribute] for key, attribute in kind.attributes.items()})
        for name, kind in vocabulary.kinds.items()
    }
    return replace(vocabulary, kinds=kinds)
