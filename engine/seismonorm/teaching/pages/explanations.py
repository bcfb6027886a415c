"""Why a rule exists: how a building fails without it."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from seismonorm.knowledge.model import Norm, Rule
from seismonorm.knowledge.types import LANGUAGES, Text
from seismonorm.teaching.material import material


class Explanation(NamedTuple):
    text: Text
    # The clauses that it explains, then those that describe the damage or state the principle.
    sources: list[tuple[Norm, list[str]]]


def explanation_of(topic: str) -> str:
    """The name of the entry that covers a topic."""
    return next((name for name, entry in material("explanations").items() if topic in entry["topics"].split()), "")


def explanations(rules: Iterable[Rule], norms: Mapping[str, Norm]) -> list[Explanation]:
    """One for each entry that covers any of the rules. Clauses of norms that are not in the book go unnamed."""
    covered: dict[str, list[tuple[str, str]]] = {}
    for rule in rules:
        if name := explanation_of(rule.topic):
            covered.setdefault(name, []).append((rule.norm, rule.clause))
    found = []
    for name, clauses in covered.items():
        entry, sources = material("explanations")[name], dict[str, list[str]]()
        basis = [(norm, clause) for norm, ids in entry.get("basis", {}).items() for clause in str(ids).split()]
        for norm, clause in dict.fromkeys([*clauses, *basis]):
            if norm in norms and clause in norms[norm].clauses:
                sources.setdefault(norm, []).append(clause)
        text = {lang: entry[lang] for lang in LANGUAGES}
        found.append(Explanation(text, [(norms[norm], ids) for norm, ids in sources.items()]))
    return found
