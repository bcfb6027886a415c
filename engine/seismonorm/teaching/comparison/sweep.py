"""Audits one building at every site seismicity, to find the highest at which a norm finds no violation."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from seismonorm.facts.base import Element, FactBase
from seismonorm.inference.audit import Audit
from seismonorm.inference.engines import infer
from seismonorm.inference.evaluation.closures import new_env
from seismonorm.inference.findings import Finding
from seismonorm.inference.outcomes import ADVISORY, PASS, REVIEW, UNKNOWN, VIOLATION, evaluator
from seismonorm.inference.values import Unknown
from seismonorm.knowledge.model import Rule
from seismonorm.knowledge.program import Program, Step
from seismonorm.knowledge.types import Text
from seismonorm.knowledge.vocabulary import ROOT
from seismonorm.proof.scenes import example_facts
from seismonorm.teaching.comparison.pins import SEISMICITY, dependents, find_pins, scale, supposing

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


def _by_rule(findings: Iterable[Finding]) -> list[tuple[Rule, int]]:
    return Counter(finding.definition for finding in findings).most_common()


class _Judge:
    def __init__(self, program: Program) -> None:
        self.program = program
        self.dependents = dependents(program)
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

    def _limits_for_others(self, facts: FactBase, seismicity: int) -> list[tuple[Rule, int]]:
        """A norm that ends for buildings ends for a lone pipeline too. Its rule is tried on its own first example."""
        objecting = []
        for check in self.program.checks:
            if check.rule.topic == ABOVE_RANGE and check.kind not in facts.by_kind and check.rule.examples:
                scene = example_facts(self.program, facts.vocabulary, check.rule, check.rule.examples[0])
                with supposing(scene, seismicity, ()):
                    run = infer(self.program, scene, steps=self.program.needed_by(check))
                if any(
                    run.outcome(check, e).verdict in (VIOLATION, ADVISORY, REVIEW)
                    for e in scene.by_kind.get(check.kind, ())
                ):
                    objecting.append((check.rule, 1))
        return objecting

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
        # A violation needs no seismicity to be one, unless the norm has waived its element.
        fails = any(f.subject.parent and exempt.isdisjoint(f.subject.lineage()) for f in violations)
        if limits := _by_rule(beyond) or self._limits_for_others(audit.facts, seismicity):
            level.state, level.rules = ABOVE, limits
        elif doubtful or not (fails or self._is_checked(audit, exempt)):
            level.state = UNCHECKED
            level.missing = list(dict.fromkeys(fact for finding in doubtful for fact in finding.missing))
        elif violations:
            level.state, level.rules = VIOLATED, _by_rule(violations)
        return level


def sweep(program: Program, facts: FactBase, statements: set[str]) -> Sweep:
    """`statements` comes from `other_statements`. The facts are changed meanwhile, and then put back."""
    judge, pins, filed = _Judge(program), find_pins(program, facts, statements), facts.site.values.get(SEISMICITY)
    levels = []
    for seismicity in scale(facts):
        # At the file's own seismicity, a statement that the rules cannot replace is the best that is known.
        without = [pin for pin in pins if seismicity != filed or seismicity not in pin.underived]
        with supposing(facts, seismicity, without):
            levels.append(judge.level(seismicity, Audit(facts, [infer(program, facts)], [], {})))
    return Sweep(levels, {pin.key: pin.label for pin in pins})
