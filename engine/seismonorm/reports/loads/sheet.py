"""The derived facts that make up a load calculation, gathered by the `topic` of their rules."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from seismonorm.facts.base import Element
from seismonorm.inference.audit import Audit
from seismonorm.inference.findings import Evidence
from seismonorm.inference.missing import MissingFact
from seismonorm.inference.values import Unknown
from seismonorm.knowledge.model import Norm, Rule
from seismonorm.knowledge.types import Text, ValueType

SINGLE, BY_MODE, BY_FLOOR, BY_MODE_AND_FLOOR = "seismic-load", "load-by-mode", "load-by-floor", "load-by-mode-and-floor"
FREQUENCIES, SPECTRA = "spectrum-frequencies", "floor-spectra"
_TOPICS = {SINGLE, BY_MODE, BY_FLOOR, BY_MODE_AND_FLOOR, FREQUENCIES, SPECTRA}
# Every pack gives these facts the same names. They are shown in the order of the calculation, before any others.
_ORDER = (
    *("model_levels", "model_weights", "modal_periods", "dynamic_factors", "shape_factors", "modal_amplifications"),
    *("modal_forces", "floor_forces", "storey_shears", "storey_moments", "floor_displacements", "storey_drifts"),
)


class Entry(NamedTuple):
    rule: Rule
    type: ValueType
    value: Any
    is_stated: bool


@dataclass
class LoadSheet:
    """One norm's loads: for each element that has any, its entries by fact name."""

    norm: Norm
    elements: dict[Element, dict[str, Entry]] = field(default_factory=dict)
    # The facts that the remaining entries wait for, with their labels.
    missing: dict[MissingFact, Text] = field(default_factory=dict)


def on_topic(entries: dict[str, Entry], topic: str) -> list[Entry]:
    names = dict.fromkeys([*(name for name in _ORDER if name in entries), *entries])
    return [entries[name] for name in names if entries[name].rule.topic == topic]


def load_sheets(audit: Audit) -> list[LoadSheet]:
    return [_sheet(evidence) for evidence in audit.evidence]


def _sheet(evidence: Evidence) -> LoadSheet:
    run = evidence.run
    sheet = LoadSheet(run.program.norm)
    for rule in (rule for rule in sheet.norm.rules if rule.kind == "derive" and rule.topic in _TOPICS):
        for step in (s for s in run.program.derivations.values() if s.kind in rule.targets and rule in s.fact.rules):
            for element in run.facts.by_kind.get(step.kind, ()):
                outcome = run.outcome(step, element)
                applies = outcome.branch >= 0
                if applies and step.branches[outcome.branch].rule is not rule:
                    continue
                if not isinstance(outcome.value, Unknown):
                    entry = Entry(rule, step.fact.type, outcome.value, outcome.is_stated)
                    sheet.elements.setdefault(element, {})[rule.fact] = entry
                elif applies or outcome.computed.missing:
                    for fact in evidence.missing.of(step, element):
                        sheet.missing[fact] = evidence.missing.describe(fact)[0]
    sheet.elements = dict(sorted(sheet.elements.items(), key=lambda item: _place_in_tree(item[0])))
    return sheet


def _place_in_tree(element: Element) -> list[tuple[str, int]]:
    return [(above.kind.name, above.index) for above in element.lineage()][::-1]
