"""Audits one building at every site seismicity, to find the highest at which a norm finds no violation."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from seismonorm.facts.base import Element, FactBase
from seismonorm.inference.audit import Audit
from seismonorm.inference.closures import new_env
from seismonorm.inference.engines import infer
from seismonorm.inference.findings import Finding
from seismonorm.inference.outcomes import ADVISORY, PASS, REVIEW, UNKNOWN, VIOLATION, evaluator
from seismonorm.inference.values import Unknown
from seismonorm.knowledge.model import Rule
from seismonorm.knowledge.program import Check, Derivation, Expr, Program, Step, all_slots
from seismonorm.knowledge.types import Text
from seismonorm.knowledge.vocabulary import ROOT

SEISMICITY = "seismicity"
# The topics of the rules with which a norm says that a seismicity is outside its range.
BELOW_RANGE, ABOVE_RANGE = "below-seismic-range", "site-seismicity-limit"
CLEAN, VIOLATED, ABOVE, UNCHECKED = "no_violation", "violations", "beyond_norm", "not_checked"


@dataclass
class Level:
    seismicity: int
    state: str
    violations: int
    # Unknown, or for an engineer to decide.
    undecided: int
    # The rules behind a state of violations or beyond_norm, with how many elements each fails.
    rules: list[tuple[Rule, int]] = field(default_factory=list)
    # The facts without which it is not known whether the norm applies.
    missing: list[str] = field(default_factory=list)


class Sweep(NamedTuple):
    levels: list[Level]
    # Stated facts that were left out because they hold for one seismicity only, by name.
    set_aside: dict[str, Text]

    @property
    def _judged(self) -> list[Level]:
        """From the lowest seismicity at which the norm checks anything."""
        first = next((i for i, level in enumerate(self.levels) if level.state in (CLEAN, VIOLATED)), len(self.levels))
        return self.levels[first:]

    @property
    def stop(self) -> Level | None:
        """The lowest of them that does not pass."""
        return next((level for level in self._judged if level.state != CLEAN), None)

    @property
    def highest(self) -> Level | None:
        """No violation at it or below it. A clean level above a failing one gives no comfort."""
        stop = self.stop
        passing = [level for level in self._judged if stop is None or level.seismicity < stop.seismicity]
        return passing[-1] if passing else None

    @property
    def clean_above(self) -> list[int]:
        stop = self.stop
        return [lv.seismicity for lv in self.levels if stop and lv.seismicity > stop.seismicity and lv.state == CLEAN]


def _dependents(program: Program) -> set[Step]:
    """The steps that read the site's seismicity, directly or not."""
    found: set[Step] = set()
    for step in program.steps:
        for slot in all_slots(step.slots):
            derived = program.derivations[slot] if slot.source == "derived" else None
            if derived in found or (slot.name == SEISMICITY and slot.home == ROOT):
                found.add(step)
    return found


def _site_reads(step: Step, parts: Iterable[Expr], op: str) -> list[str]:
    slots = [step.slots[part.data[1]] for part in parts if part.op == op and not part.data[0]]
    return [slot.name for slot in slots if slot.home == ROOT]


def other_statements(programs: Iterable[Program]) -> set[str]:
    """The site's attributes that a norm takes the seismicity from, or holds it against: a locality, a map's figure."""
    names: set[str] = set()
    for step in (step for program in programs for step in program.steps if step.kind == ROOT):
        if isinstance(step, Derivation) and step.fact.name == SEISMICITY:
            names.update(name for branch in step.branches for name in _site_reads(step, branch.when.walk(), "stated"))
        elif isinstance(step, Check) and step.require:
            pairs = (_site_reads(step, part.args, "load") for part in step.require.walk() if part.op == "compare")
            names.update(name for pair in pairs if SEISMICITY in pair for name in pair)
    return names - {SEISMICITY}


def _pins(facts: FactBase, dependents: set[Step], statements: set[str]) -> Iterator[tuple[Element, str, Text]]:
    site = facts.site
    for name, attribute in site.kind.attributes.items():
        # A choice, such as how the figure was found, stays true at any seismicity.
        if name in statements and name in site.values and attribute.type.base in ("number", "text"):
            yield site, name, attribute.label
    derived = {step.fact: None for step in dependents if isinstance(step, Derivation) and step.fact.key != SEISMICITY}
    for fact in sorted(derived, key=lambda fact: fact.key):
        for kind in (kind for kind, names in facts.stated.items() if fact.key in names):
            if facts.vocabulary.kinds[kind].attributes.get(fact.key) is fact.attribute:
                yield from ((e, fact.key, fact.label) for e in facts.by_kind[kind] if fact.key in e.values)


def _by_rule(findings: Iterable[Finding]) -> list[tuple[Rule, int]]:
    return Counter(finding.definition for finding in findings).most_common()


class _Judge:
    def __init__(self, program: Program) -> None:
        self.dependents = _dependents(program)
        self.states_its_top = any(rule.topic == ABOVE_RANGE for rule in program.norm.rules)
        self.passed: set[tuple[Step, Element]] = set()

    def _is_checked(self, audit: Audit, exempt: set[Element]) -> bool:
        """Whether seismicity decided anything about a structure. A pass whose scope is unknown does not count."""
        run = audit.runs[0]
        for check in run.program.checks:
            if (
                check.kind != ROOT
                and check in self.dependents
                and check in run.outcomes
                and check.rule.topic != ABOVE_RANGE
            ):
                pairs = zip(audit.facts.by_kind[check.kind], run.spread(run.outcomes[check], check.kind), strict=True)
                for element, outcome in pairs:
                    if (
                        outcome.verdict in (PASS, VIOLATION, ADVISORY)
                        and exempt.isdisjoint(element.lineage())
                        and not isinstance(evaluator(check).when(new_env(outcome.inputs)), Unknown)
                    ):
                        return True
        return False

    def _off_the_tables(self, audit: Audit, open_: list[Finding]) -> list[Finding]:
        """For a norm that does not say where it ends: checks that passed lower down and now have no figure."""
        if self.states_its_top:
            return []
        lost = [
            finding
            for finding in open_
            if (finding.step, finding.subject) in self.passed
            and (finding.verdict == REVIEW or any("." in fact.key for fact in finding.missing_facts))
        ]
        self.passed.update((finding.step, finding.subject) for finding in audit.select(PASS, VIOLATION, ADVISORY))
        return lost

    def level(self, seismicity: int, audit: Audit) -> Level:
        violations, open_ = audit.select(VIOLATION), audit.select(UNKNOWN, REVIEW)
        level = Level(seismicity, CLEAN, len(violations), len(open_))
        bounds = [
            f
            for f in (*violations, *audit.select(ADVISORY), *open_)
            if f.definition.topic in (BELOW_RANGE, ABOVE_RANGE)
        ]
        doubtful = [finding for finding in bounds if finding.verdict == UNKNOWN]
        beyond = [f for f in bounds if f.definition.topic == ABOVE_RANGE and f.verdict != UNKNOWN]
        beyond += self._off_the_tables(audit, open_)
        exempt = {finding.subject for finding in bounds if finding.verdict != UNKNOWN}
        if beyond:
            level.state, level.rules = ABOVE, _by_rule(beyond)
        elif doubtful or not self._is_checked(audit, exempt):
            level.state = UNCHECKED
            level.missing = list(dict.fromkeys(fact for finding in doubtful for fact in finding.missing))
        elif violations:
            level.state, level.rules = VIOLATED, _by_rule(violations)
        return level


def sweep(program: Program, facts: FactBase, statements: set[str]) -> Sweep:
    """`statements` comes from `other_statements`. The facts are changed meanwhile, and then put back."""
    judge, site = _Judge(program), facts.site
    scale = site.kind.attributes[SEISMICITY].type
    assert scale.minimum is not None and scale.maximum is not None
    pins = list(_pins(facts, judge.dependents, statements))
    saved: dict[Element, dict[str, Any]] = {e: dict(e.values) for e in (site, *(element for element, _, _ in pins))}
    facts.stated[ROOT].add(SEISMICITY)
    levels = []
    try:
        for element, key, _ in pins:
            element.values.pop(key, None)
        for seismicity in range(int(scale.minimum), int(scale.maximum) + 1):
            site.values[SEISMICITY] = float(seismicity)
            levels.append(judge.level(seismicity, Audit(facts, [infer(program, facts)], [], {})))
    finally:
        for element, values in saved.items():
            element.values = values
    return Sweep(levels, {key: label for _, key, label in pins})
