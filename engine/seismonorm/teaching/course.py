"""The course: ordered lessons, each with its clauses, its topics and its mix of exercises."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from seismonorm.errors import InputError, suggest
from seismonorm.knowledge.library import Library
from seismonorm.knowledge.model import Clause, Norm, Rule
from seismonorm.knowledge.types import Text
from seismonorm.teaching.material import material


class Lesson(NamedTuple):
    id: str
    number: int
    title: Text
    intro: Text
    # The norm that the course follows. A lesson may read clauses of others too.
    norm: Norm
    clauses: list[tuple[Norm, Clause]]
    topics: list[str]
    kinds: list[str]
    chains: list[str]

    @property
    def rules(self) -> list[Rule]:
        return [rule for _, clause in self.clauses for rule in clause.rules]


def _clauses(entry: Mapping[str, Any], lead: Norm, norms: Mapping[str, Norm]) -> list[tuple[Norm, Clause]]:
    lists = [(lead, entry["clauses"]), *((norms[id], ids) for id, ids in entry.get("also", {}).items() if id in norms)]
    return [(norm, norm.clauses[id]) for norm, ids in lists for id in ids.split() if id in norm.clauses]


def lessons(norms: Iterable[Norm]) -> list[Lesson]:
    """None at all without one of the norms that the course is written for."""
    known, course = {norm.id: norm for norm in norms}, material("course")
    lead = next((known[id] for id in course["norms"] if id in known), None)
    return [
        Lesson(
            id,
            number,
            e["title"],
            e["intro"],
            lead,
            _clauses(e, lead, known),
            e["topics"],
            e["kinds"],
            e.get("chains", []),
        )
        for number, (id, e) in enumerate(course["lessons"].items(), 1)
        if lead
    ]


def find_lesson(library: Library, norms: Sequence[str], wanted: str) -> Lesson:
    """By its number or its id."""
    found = lessons(library.program(norm).norm for norm in norms or library.folders)
    if not found:
        raise InputError(f"the course follows {' or '.join(material('course')['norms'])}; name one of them, or no norm")
    for lesson in found:
        if wanted in (lesson.id, str(lesson.number)):
            return lesson
    hint = suggest(wanted, [lesson.id for lesson in found]) or f"; the lessons are numbered from 1 to {len(found)}"
    raise InputError(f"no lesson {wanted!r}{hint}")
