"""A norm as its files state it: clauses, rules and tables, with their expressions still as text."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from seismonorm.errors import Place
from seismonorm.knowledge.types import Text, ValueType

# The id of the norm-free rules that run before every norm.
COMMON = "common"


class Source(NamedTuple):
    """An expression and where it stands."""

    text: str
    place: Place


class Relief(NamedTuple):
    """An exception to a requirement."""

    condition: Source
    title: Text
    cite: str
    lifts_forbidden: bool


class Amendment(NamedTuple):
    id: str
    # As YYYY-MM-DD.
    date: str
    title: Text


class Change(NamedTuple):
    """One difference between a norm and the norm that it amends."""

    clause: str
    # added, replaced or deleted.
    action: str
    # clause, rule or table.
    what: str
    name: str
    # Empty for what the older text has too, but its pack does not encode.
    amendments: tuple[str, ...]
    note: Text


@dataclass(eq=False)
class Table:
    name: str
    clause: str
    cite: str
    title: Text
    unit: str
    by: list[Source]
    # Nested mappings from key text to cells, with `columns` already spread out. None for a register.
    rows: Any
    place: Place
    register: Any = None
    interpretation: Text = field(default_factory=dict)


@dataclass(eq=False)
class Rule:
    norm: str
    clause: str
    id: str
    # check, derive or review.
    kind: str
    title: Text
    targets: list[str]
    place: Place
    # The `when` of the file, the clause and the rule, all of which must hold.
    scope: list[Source]
    lets: dict[str, Source]
    # `require` or `value`; None for a review.
    body: Source | None
    force: str
    reliefs: list[Relief]
    question: Text
    fact: str
    declared: ValueType | None
    overrides: list[str]
    cite: str
    topic: str
    interpretation: Text
    # The `given` of the file, the clause and the rule, outermost first.
    given: Sequence[dict[str, Any]]
    examples: Sequence[dict[str, Any]]
    # Filled when the rule is compiled: the tables and derived facts that it reads.
    tables: dict[str, Table] = field(default_factory=dict)
    reads: set[str] = field(default_factory=set)
    # Whether it belongs to the common layer, and so to no clause of the norm that it runs with.
    is_common: bool = False
    # How a reviewer words a failure, and what to do about it. See placeholders.py.
    defect: Text = field(default_factory=dict)
    remedy: Text = field(default_factory=dict)


@dataclass(eq=False)
class Clause:
    id: str
    # One title for each file that the clause continues in.
    titles: list[Text] = field(default_factory=list)
    informative: list[Text] = field(default_factory=list)
    interpretations: list[Text] = field(default_factory=list)
    rules: list[Rule] = field(default_factory=list)
    tables: list[Table] = field(default_factory=list)


@dataclass(eq=False)
class Norm:
    id: str
    designation: str
    language: str
    title: Text
    edition: Text
    standing: Text
    not_encoded: list[tuple[str, Text]]
    # The edition of the published names that the pack was written for.
    vocabulary: int = 1
    is_common: bool = False
    # The buildings whose main parts must be described before they can comply.
    needs_parts: Source | None = None
    # In the norm's own order.
    clauses: dict[str, Clause] = field(default_factory=dict)
    tables: dict[str, Table] = field(default_factory=dict)
    # The date of the text, as YYYY-MM-DD or YYYY.
    dated: str = ""
    # The id of the pack that this one amends, and how.
    amends: str = ""
    amendments: dict[str, Amendment] = field(default_factory=dict)
    changes: list[Change] = field(default_factory=list)
    # For each inherited derived fact, the norm that first derived it. Editions share a stated value.
    fact_owners: dict[str, str] = field(default_factory=dict)

    def leaves_out(self, clause: str) -> bool:
        """Whether the clause lies in a part of the document that the pack does not encode."""
        return any(f"{clause}.".startswith(f"{part}.") for part, _ in self.not_encoded)

    def fact_key(self, name: str) -> str:
        """How a building file states a derived fact."""
        return f"{self.fact_owners.get(name, self.id)}.{name}"

    @property
    def rules(self) -> list[Rule]:
        return [rule for clause in self.clauses.values() for rule in clause.rules]
