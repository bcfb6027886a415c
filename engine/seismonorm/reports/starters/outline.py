"""The elements that a new building of each structure starts with, and the facts to ask of them first."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from importlib.resources import files
from typing import Any, NamedTuple

import yaml

from seismonorm.knowledge.library import Library
from seismonorm.knowledge.program import Program, all_slots
from seismonorm.knowledge.types import Text
from seismonorm.knowledge.vocabulary import ROOT, Kind


class Part(NamedTuple):
    kind: Kind
    # Tells it from the others of the outline, as "wall2".
    key: str
    name: Text
    facts: Mapping[str, str]
    ask: list[str]
    more: list[str]
    parts: list["Part"]

    def walk(self) -> Iterator["Part"]:
        yield self
        for part in self.parts:
            yield from part.walk()


@cache
def _data() -> Any:
    return yaml.safe_load(files(__package__).joinpath("outlines.yaml").read_text("utf-8"))


def leading_norm() -> str:
    """The norm that is offered first."""
    return str(_data()["norm"])


def leading_fact() -> str:
    return str(_data()["leads_to"])


def first_facts(kind: str) -> list[str]:
    """What is asked of a site or a building before its structure is known."""
    return list(_data()[kind]["ask"])


def _structure(name: str) -> Any:
    structures = _data()["structures"]
    return structures.get(name) or next(iter(structures.values()))


def usual_sheets(structure: str) -> list[str]:
    return [*_data()["sheets"], *_structure(structure).get("sheets", ())]


def _names_read(programs: Sequence[Program]) -> set[str]:
    steps = (step for program in programs for step in program.steps)
    own = (step for step in steps if not (fact := getattr(step, "fact", None)) or not fact.is_common)
    return {slot.name for step in own for slot in all_slots(step.slots)}


def outline(library: Library, norms: Sequence[str], structure: str) -> Part:
    """The site, with one building, compartment and typical storey below it."""
    kinds, own = library.vocabulary.kinds, _structure(structure)
    programs = [library.program(norm) for norm in norms]
    read = _names_read(programs)
    # The common layer works out from these what the norms read.
    read |= {slot.name for p in programs for s in p.derivations.values() if s.fact.name in read for slot in s.slots}
    counts: dict[str, int] = {}

    def part(entry: Mapping[str, Any]) -> Part:
        kind = kinds[entry["kind"]]
        counts[kind.name] = counts.get(kind.name, 0) + 1
        key = f"{kind.name}{counts[kind.name]}"
        more = [name for name in entry.get("more", ()) if name in read]
        below = [part(inner) for inner in entry.get("parts", ())]
        return Part(kind, key, entry.get("name", {}), entry.get("facts", {}), list(entry.get("ask", ())), more, below)

    entries = own["parts"]
    for kind in ("storey", "compartment", "building", ROOT):
        lists = {key: [*_data()[kind].get(key, ()), *own.get(kind, {}).get(key, ())] for key in ("ask", "more")}
        entries = [{"kind": kind, **lists, "parts": entries}]
    return part(entries[0])
