"""The result of auditing one file under one or more norms. Every report is made from it."""

from collections import Counter
from collections.abc import Iterator, Mapping
from functools import cached_property
from itertools import compress
from operator import attrgetter
from typing import Any, NamedTuple

from seismonorm.facts.base import Element, FactBase
from seismonorm.inference.assumptions import Assumption, find_assumptions
from seismonorm.inference.contradictions import Contradiction
from seismonorm.inference.findings import Evidence, Finding
from seismonorm.inference.missing import MissingFact, MissingFacts
from seismonorm.inference.outcomes import NOT_APPLICABLE, REVIEW, UNKNOWN, VERDICTS, VIOLATION
from seismonorm.inference.questions import Interview, Question, by_subject
from seismonorm.inference.run import Run
from seismonorm.inference.unread import Unread, find_unread
from seismonorm.knowledge.model import Norm
from seismonorm.knowledge.program import Check, Derivation
from seismonorm.knowledge.types import Text, ValueType
from seismonorm.knowledge.vocabulary import ROOT, Kind
from seismonorm.records.annotations import Annotations
from seismonorm.records.decisions import Decision
from seismonorm.records.norm_texts import NormTexts
from seismonorm.storage.cache import paused_collector

FAILS, INCOMPLETE, COMPLIES = "fails", "incomplete", "complies"
_VERDICT = attrgetter("verdict")


class InputFile(NamedTuple):
    path: str
    sha256: str


class Awaited(NamedTuple):
    """A missing fact, with the undecided checks that wait for it."""

    fact: MissingFact
    label: Text
    # None when it is a list that has to be completed.
    type: ValueType | None
    checks: int
    # How many of them wait for nothing else.
    decides: int


class Unchecked(NamedTuple):
    """A kind that has rules, but no elements in the file and no word that there are none."""

    kind: Kind
    rules: int


class Audit:
    """The public fields are status, findings, counts, questions and lapsed."""

    def __init__(self, facts: FactBase, runs: list[Run], inputs: list[InputFile], packs: dict[str, str]) -> None:
        self.facts = facts
        self.runs = runs
        self.inputs = inputs
        # The SHA-256 of each rule pack.
        self.packs = packs
        # Facts stated from outside the file, which its hash does not cover.
        self.settings: dict[str, str] = {}
        self.evidence = [Evidence(run) for run in runs]
        # The findings with a decision in force, and the decisions whose finding has changed or gone.
        self.decided: list[Finding] = []
        self.lapsed: list[Decision] = []
        # For the reports alone: what the reviewer has added, and their own copies of the norms.
        self.annotations = Annotations()
        self.norm_texts = NormTexts()
        self.underlays: Mapping[str, Any] = {}  # By the id of a traced storey.

    @property
    def norms(self) -> list[Norm]:
        return [run.program.norm for run in self.runs]

    def _checks(self) -> Iterator[tuple[Evidence, Check]]:
        for evidence in self.evidence:
            yield from ((evidence, check) for check in evidence.run.program.checks if check in evidence.run.outcomes)

    @cached_property
    def conflicts(self) -> list[Finding]:
        """Stated facts that the rules derive otherwise: one finding for each statement and derived value."""
        found: dict[object, Finding] = {}
        for evidence in self.evidence:
            run = evidence.run
            for step, column in run.outcomes.items():
                if isinstance(step, Derivation) and any(
                    o.conflicts for o in {id(o): o for o in column.values}.values()
                ):
                    for element, outcome in zip(
                        self.facts.by_kind[step.kind], run.spread(column, step.kind), strict=True
                    ):
                        if outcome.conflicts:
                            key = step.fact, element.holder(step.fact.key, True), outcome.computed
                            finding = Finding(evidence, step, element, outcome)
                            found[key] = min(found.get(key, finding), finding, key=_topmost)
        return list(found.values())

    def select(self, *verdicts: str) -> list[Finding]:
        """The findings with these verdicts, in the order of norms, clauses and elements."""
        findings: list[Finding] = []
        wanted = frozenset(verdicts)
        with paused_collector():
            for evidence, check in self._checks():
                run, column = evidence.run, evidence.run.outcomes[check]
                chosen = list(map(wanted.__contains__, map(_VERDICT, column.values)))
                if any(chosen):
                    pairs = zip(self.facts.by_kind[check.kind], run.spread(column, check.kind), strict=True)
                    pairs = compress(pairs, run.spread(column._replace(values=chosen), check.kind))  # type: ignore[assignment]
                    findings += [Finding(evidence, check, element, outcome) for element, outcome in pairs]
        return self.conflicts + findings if REVIEW in wanted else findings

    @cached_property
    def findings(self) -> list[Finding]:
        """Every verdict but `not_applicable`."""
        return self.select(*(verdict for verdict in VERDICTS if verdict != NOT_APPLICABLE))

    def findings_on(self, element: Element) -> list[Finding]:
        """Every verdict on one element, `not_applicable` included."""
        checks = [(evidence, check) for evidence, check in self._checks() if check.kind == element.kind.name]
        checks = [(e, c) for e, c in checks if not c.is_added or e.run.outcome(c, element).verdict != NOT_APPLICABLE]
        own = [Finding(evidence, check, element, evidence.run.outcome(check, element)) for evidence, check in checks]
        return [conflict for conflict in self.conflicts if conflict.subject is element] + own

    @cached_property
    def counts_by_norm(self) -> dict[str, dict[str, int]]:
        totals = {norm.id: Counter(dict.fromkeys(VERDICTS, 0)) for norm in self.norms}
        for evidence, check in self._checks():
            column = evidence.run.outcomes[check]
            if check.is_added:
                column = column._replace(values=evidence.run.spread(column, check.kind))
                totals[check.rule.norm].update(o.verdict for o in column.values if o.verdict != NOT_APPLICABLE)
            elif len(column.values) == 1:
                totals[check.rule.norm][column.values[0].verdict] += len(self.facts.by_kind[check.kind])
            else:
                totals[check.rule.norm].update(map(_VERDICT, evidence.run.spread(column, check.kind)))
        for conflict in self.conflicts:
            totals[conflict.norm][REVIEW] += 1
        return {norm: dict(counts) for norm, counts in totals.items()}

    @property
    def counts(self) -> dict[str, int]:
        return {verdict: sum(counts[verdict] for counts in self.counts_by_norm.values()) for verdict in VERDICTS}

    @cached_property
    def idle_norms(self) -> list[Norm]:
        """The norms that reached no verdict on anything that stands on the site."""
        busy = {
            check.rule.norm
            for evidence, check in self._checks()
            if check.kind != ROOT
            and not check.rule.is_common
            and any(o.verdict != NOT_APPLICABLE for o in evidence.run.outcomes[check].values)
        }
        return [norm for norm in self.norms if norm.id not in busy]

    @property
    def standing_counts(self) -> dict[str, int]:
        """The counts, with each decided question moved to what it was found to be."""
        counts = self.counts
        for finding in self.decided:
            counts[finding.verdict] -= 1
            counts[finding.standing] += 1
        return counts

    @property
    def status(self) -> str:
        """An accepted violation is still a violation of the norm, so the audit still fails."""
        counts = self.standing_counts
        if counts[VIOLATION]:
            return FAILS
        return INCOMPLETE if counts[UNKNOWN] or counts[REVIEW] or self.idle_norms or self.contradictions else COMPLIES

    @cached_property
    def contradictions(self) -> list[Contradiction]:
        return list({found.key: found for run in reversed(self.runs) for found in run.contradictions}.values())

    @cached_property
    def unread(self) -> list[Unread]:
        return find_unread(self.facts, (run.program for run in self.runs))

    @cached_property
    def _undecided(self) -> list[tuple[Finding, tuple[MissingFact, ...]]]:
        with paused_collector():
            return [(finding, finding.missing_facts) for finding in self.select(UNKNOWN)]

    @cached_property
    def questions(self) -> list[Question]:
        """What to ask now: by subject, the most decisive first. The answers may make the rest needless."""
        interviews = {evidence: Interview(evidence.missing) for evidence in self.evidence}

        def first(finding: Finding) -> tuple[MissingFact, ...]:
            interview = interviews[finding.evidence]
            if doubts := finding.shared.disputed:
                return tuple(fact for fact in doubts if fact[:2] not in interview.closed)
            return interview.first(finding.step, finding.subject)

        asked: dict[MissingFact, MissingFacts] = {}
        checks: Counter[tuple[str, str]] = Counter()
        with paused_collector():
            # Rules put their gate first. Where two rules differ on the gate, the more decisive fact serves both.
            leading = {fact for finding, _ in self._undecided for fact in first(finding)}
            for interview in interviews.values():
                interview.prefer(
                    {fact: awaited.checks for awaited in self.awaited if (fact := awaited.fact) in leading}
                )
            for finding, facts in self._undecided:
                now = first(finding)
                asked |= dict.fromkeys(now, finding.evidence.missing)
                checks.update({(fact.element.kind.name, fact.key) for fact in (*facts, *now)})
        return list(by_subject(asked, checks))

    @property
    def later_questions(self) -> int:
        """How many more facts the undecided checks name, which the answers to `questions` may call for."""
        closed = set(self.facts.not_provided)
        named = {(fact.element.kind.name, fact.key) for fact, *_ in self.awaited if fact[:2] not in closed}
        return len(named - {(question.kind, question.attribute) for question in self.questions})

    @property
    def data_requests(self) -> list[Awaited]:
        """The facts that were not provided, and that a check still waits for."""
        closed = set(self.facts.not_provided)
        return [awaited for awaited in self.awaited if awaited.fact[:2] in closed]

    @cached_property
    def awaited(self) -> list[Awaited]:
        """All the missing facts, the most decisive first."""
        checks: Counter[MissingFact] = Counter()
        decides: Counter[MissingFact] = Counter()
        sources: dict[MissingFact, Evidence] = {}
        with paused_collector():
            for finding, facts in self._undecided:
                for fact in facts:
                    checks[fact] += 1
                    sources[fact] = finding.evidence
                if len(facts) == 1:
                    decides[facts[0]] += 1
            questions = [
                Awaited(fact, *sources[fact].missing.describe(fact), n, decides[fact]) for fact, n in checks.items()
            ]
        return sorted(questions, key=lambda question: (-question.checks, -question.decides))

    @cached_property
    def assumptions(self) -> list[Assumption]:
        with paused_collector():
            return find_assumptions(self.runs)

    @cached_property
    def unchecked(self) -> list[Unchecked]:
        """The parts of the file's structures that the norms have rules for and the file does not describe."""
        rules = Counter(check.kind for run in self.runs for check in run.program.checks if not check.is_added)
        return [
            Unchecked(kind, rules[kind.name])
            for kind in self.facts.vocabulary.kinds.values()
            if rules[kind.name]
            and kind.name not in self.facts.by_kind
            and kind.parent != ROOT
            and any(
                self.facts.is_open(owner, kind.name)
                for owner in self.facts.by_kind.get(kind.parent, ())
                if not kind.expected_if or owner.values.get(kind.expected_if)
            )
        ]


def _topmost(finding: Finding) -> tuple[int, str]:
    return len(finding.subject.kind.lineage), finding.element
