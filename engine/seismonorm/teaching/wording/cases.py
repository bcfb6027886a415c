"""A rule's example, perhaps with other figures, run by the engine."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Any, NamedTuple

from seismonorm.errors import Fault
from seismonorm.facts.base import Element
from seismonorm.facts.builder import build_facts
from seismonorm.facts.claims import Claims
from seismonorm.facts.overrides import Overlay
from seismonorm.inference.engines import infer
from seismonorm.inference.evaluation.closures import new_env
from seismonorm.inference.findings import Evidence, Finding
from seismonorm.inference.outcomes import NOT_APPLICABLE, UNKNOWN, evaluator
from seismonorm.inference.trace import TraceNode
from seismonorm.inference.values import Unknown
from seismonorm.knowledge.library import Library
from seismonorm.knowledge.model import Rule
from seismonorm.knowledge.program import Check, Derivation
from seismonorm.knowledge.types import Text, ValueType, translate
from seismonorm.proof.scenes import example_document, example_kind
from seismonorm.storage.document import Document

# In place of a verdict, for a rule that derives a fact.
DERIVED = "derived"


class Input(NamedTuple):
    """A fact of a case that can be stated."""

    element: Element
    name: str
    label: Text
    type: ValueType
    value: Any

    @property
    def key(self) -> str:
        return f"{self.element.id}.{self.name}"


class Case:
    """`changes` states facts over the example's own, as `{"pier.width": "1 m"}`. An empty text removes one.

    With a `document`, the rule runs on the first element of its kind in that building.
    """

    def __init__(
        self,
        library: Library,
        rule: Rule,
        example: Mapping[str, Any],
        changes: Mapping[str, str] | None = None,
        document: Document | None = None,
    ) -> None:
        self.rule, self.example, self.changes = rule, example, dict(changes or {})
        self.library, self.program, self.vocabulary = library, library.program(rule.norm), library.vocabulary
        document = document or example_document(self.program, self.vocabulary, rule, example)
        faults: list[Fault] = []
        if self.changes:
            overlay = Overlay(document, self.vocabulary, "", faults)
            for name, text in self.changes.items():
                overlay.apply_setting(name, text)
            document = overlay.document
        claims = Claims(self.vocabulary, [rule.norm], {rule.norm: self.program}.get)
        self.facts = build_facts(document, claims, "", faults)
        self.step = self.program.step_of(rule, example_kind(rule, example))
        self.evidence = Evidence(infer(self.program, self.facts, steps=self.program.needed_by(self.step)))
        self.element = self.facts.by_id.get(self.step.kind) or self.facts.by_kind[self.step.kind][0]
        self.outcome = self.evidence.run.outcome(self.step, self.element)

    @property
    def finding(self) -> Finding | None:
        return Finding(self.evidence, self.step, self.element, self.outcome) if isinstance(self.step, Check) else None

    @cached_property
    def verdict(self) -> str:
        if not isinstance(self.step, Derivation):
            return str(self.outcome.verdict)
        position = [branch.rule for branch in self.step.branches].index(self.rule)
        if evaluator(self.step).whens[position](new_env(self.outcome.inputs)) is False:
            return NOT_APPLICABLE
        return UNKNOWN if isinstance(self.outcome.computed, Unknown) else DERIVED

    @cached_property
    def trace(self) -> list[TraceNode]:
        return self.evidence.tracer.inputs(self.step, self.element)

    def input(self, element: Element, name: str) -> Input | None:
        """The attribute or derived fact of that name, with the value that the element states."""
        if attribute := element.kind.attributes.get(name):
            return Input(element, name, attribute.label, attribute.type, element.values.get(name))
        homes = self.program.facts.get(name, {})
        fact = homes.get(element.kind.name) or next(iter(homes.values()), None)
        return Input(element, name, fact.label, fact.type, element.values.get(fact.key)) if fact else None

    def stated(self) -> Iterator[Input]:
        """From the site down. References hold only the ids that the example made up, so they are left out."""
        for element in self.facts.by_id.values():
            found = (self.input(element, key.rpartition(".")[2]) for key in element.values)
            yield from (item for item in found if item and not item.type.to)

    def element_name(self, element: Element, lang: str) -> str:
        """Numbered only among several of its kind."""
        label = translate(element.kind.label, lang)
        return f"{label} {element.index + 1}" if len(self.facts.by_kind[element.kind.name]) > 1 else label
