"""Finds the derived fact that a user's key states: `some-norm.masonry_category`, or the bare name."""

from collections.abc import Callable, Sequence

from seismonorm.errors import suggest
from seismonorm.knowledge.program import Fact, Program
from seismonorm.knowledge.vocabulary import Kind, Vocabulary


class Claims:
    def __init__(self, vocabulary: Vocabulary, norms: Sequence[str], program: Callable[[str], Program | None]) -> None:
        """`norms` are those that a bare name may belong to; `program` gives None for an unknown norm."""
        self.vocabulary = vocabulary
        self.norms = norms
        self.program = program

    def _facts(self, norm: str, name: str) -> list[Fact]:
        program = self.program(norm)
        return [fact for fact in program.facts.get(name, {}).values() if not fact.attribute] if program else []

    def find(self, kind: Kind, key: str) -> Fact | None:
        """None when the key is no derived fact; ValueError when it is one that cannot stand here."""
        prefix, _, name = key.rpartition(".")
        if prefix and (program := self.program(prefix)) and not self._facts(prefix, name):
            known = (other for other in program.facts if self._facts(prefix, other))
            raise ValueError(f"{prefix} derives no fact {name!r}{suggest(name, known)}")
        owners = [norm for norm in ([prefix] if prefix else self.norms) if self._facts(norm, name)]
        if not owners:
            return None
        if len({self._facts(norm, name)[0].key for norm in owners}) > 1:
            raise ValueError(f"each norm has its own {name}; write {' or '.join(f'{n}.{name}' for n in owners)}")
        facts = self._facts(owners[0], name)
        for fact in facts:
            if self.vocabulary.is_under(fact.home, kind.name) or (fact.varies and fact.home in kind.lineage):
                return fact
        raise ValueError(f"{name} belongs to a {' or '.join(fact.home for fact in facts)}, not to a {kind.name}")
