"""Keeps the decisions that were stored with edition 1 standing, though the rules have been rewritten since.

Their fingerprint covers the text of each rule on the way. So the facts are run through that edition's rules again.
If the fingerprint still matches, and today's finding says the same, nothing that was decided on has changed.
"""

from collections.abc import Callable
from contextlib import suppress

from seismonorm.errors import SeismonormError
from seismonorm.inference.audit import Audit
from seismonorm.inference.engines import infer
from seismonorm.inference.evaluation.derivations import DerivationEvaluator
from seismonorm.inference.findings import Finding
from seismonorm.inference.outcomes import CheckEvaluator
from seismonorm.knowledge.program import Check, Program
from seismonorm.knowledge.types import translate
from seismonorm.review.first_basis import rested_on

FirstEdition = Callable[[str], Program | None]


def _says_the_same(then: Finding, now: Finding) -> bool:
    questions = (translate(finding.definition.question, "en").split() for finding in (then, now))
    if then.verdict != now.verdict or next(questions) != next(questions):
        return False
    return all(a is None or a == b for a, b in ((then.actual, now.actual), (then.limit, now.limit)))


class EarlierFindings:
    def __init__(self, audit: Audit, programs: FirstEdition) -> None:
        self.facts = audit.facts
        self.programs = programs
        self._audits: dict[str, Audit | None] = {}

    def _audit(self, norm: str) -> Audit | None:
        if norm not in self._audits:
            self._audits[norm] = None
            with suppress(SeismonormError):  # Facts that those rules refuse were never decided on with them.
                if program := self.programs(norm):
                    for step in program.steps:
                        step.evaluator = (
                            CheckEvaluator(step, by_cases=False)
                            if isinstance(step, Check)
                            else DerivationEvaluator(step, by_cases=False)
                        )
                    self._audits[norm] = Audit(self.facts, [infer(program, self.facts)], [], {})
        return self._audits[norm]

    def uphold(self, finding: Finding, basis: str) -> bool:
        audit = self._audit(finding.norm)
        earlier = [then for then in audit.findings_on(finding.subject) if then.key == finding.key] if audit else []
        return any(rested_on(then, basis) and _says_the_same(then, finding) for then in earlier)
