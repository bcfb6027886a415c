"""Which facts bear on a question about a whole building, compartment or storey.

The rule that asks reads next to nothing, so the checks in its section of the norm tell what it is about. In doubt a
fact bears: a decision that stands wrongly is worse than one that is asked for again.
"""

from collections.abc import Iterable
from typing import NamedTuple
from weakref import WeakKeyDictionary

from seismonorm.facts.base import Element
from seismonorm.facts.drawn import is_partition
from seismonorm.knowledge.model import Rule
from seismonorm.knowledge.program import Check, Program, Slot, all_slots
from seismonorm.knowledge.vocabulary import ROOT, Attribute, Vocabulary

WHOLES = ("building", "compartment", "storey")
# The shape of the bearing structure and what it is made of bear on every question.
_MEMBERS = (*WHOLES, "seam", "bay", "wall", "opening", "pier", "column", "beam", "slab")
_SHAPE = {"length", "width", "height", "depth", "thickness", "span", "spacing", "elevation", "storey_count", "outline"}
_SHAPE |= {"basement", "slab_thickness", "plan_shape", "load_bearing", "self_bearing", "exterior", "infill"}
_MAKE = {"use", "existing", "structure", "frame_system", "floors", "material", "masonry_unit"}
_MAKE |= {"concrete_class", "concrete_grade", "unit_grade", "mortar_grade"}
# Of these, a question on the structure in general rests on the shape alone.
_DETAILS = ("opening", "flue", "finish", "stove")
_IN_THE_GROUND = ("foundation", "basement_wall")


class Concerns(NamedTuple):
    # Whether the question is on the structure in general, so that nearly all of it bears.
    is_general: bool
    # The parts that the section checks or counts.
    kinds: frozenset[str]
    # By the kind that declares each: the attributes that it reads, with the others of their subjects.
    attributes: frozenset[tuple[str, str]]

    def takes_in(self, element: Element) -> bool:
        """Whether it matters that the element is there at all."""
        kind = element.kind.name
        if kind in self.kinds or (self.is_general and kind not in _DETAILS):
            return True
        return kind in _MEMBERS and not (is_partition(element) and not element.values.get("infill"))

    def reads(self, element: Element, name: str) -> bool:
        attribute = element.kind.attributes.get(name)
        if attribute is None:
            return name != "outline" or element.kind.name in _MEMBERS  # A stated derived fact always bears.
        return (attribute.kind, name) in self.attributes

    def bears(self, element: Element, name: str) -> bool:
        kind = element.kind.name
        if self.is_general and kind not in _DETAILS:
            return True
        return self.reads(element, name) or (kind in _MEMBERS and (name in _SHAPE or name in _MAKE))


def _section(rule: Rule) -> str:
    """The number above the clause's own. In a norm that numbers its clauses through, the file stands for it."""
    return rule.clause.rpartition(".")[0] or rule.place.file


def _read(slots: Iterable[Slot], vocabulary: Vocabulary) -> set[Attribute]:
    named = (vocabulary.kinds[slot.kind].attributes.get(slot.name) for slot in all_slots(slots))
    return {attribute for attribute in named if attribute}


def _concerns(section: str, checks: list[Check], program: Program, vocabulary: Vocabulary) -> Concerns:
    own = [slot for check in checks for slot in all_slots(check.slots)]
    parts = {check.kind for check in checks} | {slot.home for slot in own if slot.source == "members"}
    parts -= {ROOT, *WHOLES}
    # What the section is about shows in its requirements. Its conditions only say which buildings are meant.
    required = (
        check.slots[part.data[1]]
        for check in checks
        for part in (check.require.walk() if check.require else ())
        if part.op == "load" and not part.data[0]
    )
    subjects = {(a.kind, a.place.file) for a in _read(required, vocabulary)}
    steps = {step for check in checks for step in program.needed_by(check)}
    read = _read((slot for step in steps for slot in step.slots), vocabulary)
    whole = {kind for kind in parts if kind not in _MEMBERS} | ({ROOT} if parts & set(_IN_THE_GROUND) else set())
    read |= {a for a in vocabulary.declared() if a.kind in whole or (a.kind, a.place.file) in subjects}
    # A clause that stands right under a chapter states a principle.
    is_general = not parts or section.isalnum()
    # A part is reached through those above it.
    kinds = {above for kind in parts for above in vocabulary.kinds[kind].lineage}
    return Concerns(is_general, frozenset(kinds), frozenset((a.kind, a.name) for a in read))


_KNOWN: WeakKeyDictionary[Program, dict[str, Concerns]] = WeakKeyDictionary()


def concerns_of(rule: Rule, program: Program, vocabulary: Vocabulary) -> Concerns:
    known, section = _KNOWN.setdefault(program, {}), _section(rule)
    if section not in known:
        checks = [c for c in program.checks if _section(c.rule) == section and not c.copy_of]
        known[section] = _concerns(section, checks, program, vocabulary)
    return known[section]
