"""What the HTML report shows of an audit, within caps that keep it small whatever the building's size."""

from collections import Counter
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from seismonorm.facts.base import Element
from seismonorm.inference.audit import Audit
from seismonorm.inference.findings import Finding
from seismonorm.inference.outcomes import NOT_APPLICABLE
from seismonorm.inference.trace import TraceNode
from seismonorm.reports.explanation import node_text
from seismonorm.reports.plans.plan import RANKS, parts_of, storey_sheet
from seismonorm.reports.plans.sheet import Sheet
from seismonorm.reports.wording.markup import clean
from seismonorm.reports.wording.places import Places, storey_of
from seismonorm.reports.wording.remarks import Group, interpretations
from seismonorm.reports.wording.schedule import Wording, Wordings, is_remark, missing_text
from seismonorm.reports.wording.show import named_text
from seismonorm.reports.wording.words import say

MOST_PLANS = 40
MOST_DRAWN = 3000
MOST_REMARK_ROWS = 40
MOST_OTHER_ROWS = 8
MOST_DERIVATIONS = 3000
_MOST_STEPS = 12_000
_MOST_INPUTS = 40


class Row(NamedTuple):
    element: int
    name: str
    location: str
    wording: Wording


def choose_plans(audit: Audit, verdicts: dict[str, str], lang: str, full: bool) -> dict[Element, Sheet]:
    """As many storeys as fit, those with the most serious verdicts first; then back in the file's order."""

    def seriousness(storey: Element) -> list[int]:
        counts = Counter(verdicts.get(part.id, NOT_APPLICABLE) for part in (storey, *parts_of(storey)))
        return [-counts[verdict] for verdict in RANKS]

    sheets: dict[Element, Sheet] = {}
    drawn = 0
    for storey in sorted(audit.facts.by_kind.get("storey", ()), key=seriousness):
        if not full and (len(sheets) >= MOST_PLANS or drawn >= MOST_DRAWN):
            break
        sheets[storey] = storey_sheet(storey, verdicts, lang, full, Places.of(audit, lang))
        drawn += len(sheets[storey].elements)
    return dict(sorted(sheets.items(), key=lambda item: item[0].index))


def listed(group: Group, full: bool) -> list[Finding]:
    """The findings that stand in a group's table. No cap hides a decision."""
    most = MOST_REMARK_ROWS if is_remark(group) else MOST_OTHER_ROWS
    if full:
        return group.findings
    return group.findings[:most] + [finding for finding in group.findings[most:] if finding.decision]


class Steps:
    """The steps of all derivations, each stored once as [text, source, positions of the steps under it]."""

    def __init__(self, lang: str, full: bool) -> None:
        self.lang, self.full = lang, full
        self.positions: dict[tuple[str, str, tuple[int, ...]], int] = {}
        self._seen: dict[TraceNode, int] = {}

    def _put(self, text: str, source: str, below: tuple[int, ...] = ()) -> int:
        return self.positions.setdefault((clean(text), source, below), len(self.positions))

    def _step(self, node: TraceNode) -> int:
        if node not in self._seen:
            notes = interpretations(node.rule, self.lang) if node.rule else []
            below = [self._put(say("interpretation", self.lang, note), "note") for note in notes]
            bare = replace(node, place=node.place._replace(file=Path(node.place.file).name))
            self._seen[node] = self._put(
                node_text(bare, self.lang, self.full), node.source, (*below, *self.add(node.children))
            )
        return self._seen[node]

    def add(self, nodes: list[TraceNode]) -> list[int]:
        positions = [self._step(node) for node in nodes[:_MOST_INPUTS]]
        if len(nodes) > _MOST_INPUTS:
            positions.append(self._put(say("more", self.lang, len(nodes) - _MOST_INPUTS), "note"))
        return positions


class Details:
    """The data behind the page's script: every finding on an element that is drawn or listed."""

    def __init__(self, audit: Audit, groups: list[Group], plans: dict[Element, Sheet], lang: str, full: bool) -> None:
        self.facts, self.groups, self.lang, self.full = audit.facts, groups, lang, full
        self._wordings, self._places = Wordings(lang), Places.of(audit, lang)
        self.storeys = {storey: position for position, storey in enumerate(plans)}
        self._listed = [listed(group, full) for group in groups]
        shown = [element for sheet in plans.values() for element in sheet.elements]
        shown += [finding.subject for findings in self._listed for finding in findings]
        self.elements = {element: position for position, element in enumerate(dict.fromkeys(shown))}
        self.without_derivation = 0

    def _wording(self, finding: Finding) -> Wording:
        wording = self._wordings(finding)
        return wording._replace(note=missing_text(finding, self.lang) or wording.note)

    def _names(self, element: Element) -> tuple[str, str]:
        return clean(named_text(element, self.lang)), clean(self._places.place(element))

    def rows(self, position: int) -> list[Row]:
        return [
            Row(self.elements[f.subject], *self._names(f.subject), self._wording(f)) for f in self._listed[position]
        ]

    def _storey(self, element: Element) -> int:
        storey = storey_of(element)
        return self.storeys.get(storey, -1) if storey else -1

    def _derivations(self, kept: list[list[Finding]], steps: Steps) -> dict[Finding, list[int]]:
        """The first finding of each group has one; the rest go to the most serious."""
        derivations: dict[Finding, list[int]] = {}
        for finding in dict.fromkeys([findings[0] for findings in kept] + [f for findings in kept for f in findings]):
            if self.full or (len(derivations) < MOST_DERIVATIONS and len(steps.positions) < _MOST_STEPS):
                derivations[finding] = steps.add(finding.trace())
        self.without_derivation = sum(len(group.findings) for group in self.groups) - len(derivations)
        return derivations

    def data(self) -> dict[str, Any]:
        """assets/report.js describes the shape."""
        kept = [[finding for finding in group.findings if finding.subject in self.elements] for group in self.groups]
        steps, texts = Steps(self.lang, self.full), dict[Wording, int]()
        derivations = self._derivations(kept, steps)
        groups = []
        for group, findings in zip(self.groups, kept, strict=True):
            entries = [
                (self.elements[f.subject], texts.setdefault(self._wording(f), len(texts)), derivations.get(f, 0))
                for f in findings
            ]
            counts = Counter(self._storey(finding.subject) for finding in group.findings)
            formula = clean(" ".join(group.rule.body.text.split())) if group.rule.body and self.full else ""
            groups.append({"findings": entries, "counts": counts, "formula": formula})
        return {
            "elements": [(clean(e.id), *self._names(e), self._storey(e)) for e in self.elements],
            "texts": [[clean(part) for part in wording[:4]] for wording in texts],
            "steps": list(steps.positions),
            "groups": groups,
        }
