"""Which verdicts of one building an amendment turns."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from seismonorm.inference.audit import Audit
from seismonorm.inference.findings import Finding
from seismonorm.inference.outcomes import ADVISORY, NOT_APPLICABLE, PASS, VERDICTS, VIOLATION
from seismonorm.knowledge.model import Norm
from seismonorm.knowledge.types import translate
from seismonorm.reports.text import heading, wrap
from seismonorm.reports.wording.remarks import sentence
from seismonorm.reports.wording.show import capped
from seismonorm.teaching.wording.words import tell

_MOST_ELEMENTS = 6


class Turn(NamedTuple):
    """The elements on which one rule goes from one verdict to another."""

    old: str
    new: str
    # For each element, its finding under either edition. None where the rule is absent or does not apply.
    findings: list[tuple[Finding | None, Finding | None]]

    @property
    def latest(self) -> list[Finding]:
        return [finding for old, new in self.findings if (finding := new or old)]

    @property
    def matters(self) -> bool:
        """Whether a fault comes or goes, or a pass is put in doubt. The rest are questions that come or go."""
        return bool({self.old, self.new} & {VIOLATION, ADVISORY}) or (self.old == PASS and self.new != NOT_APPLICABLE)


class Turns(NamedTuple):
    old: Norm
    new: Norm
    turns: list[Turn]


def _turns(audit: Audit, old: Norm, new: Norm) -> Turns:
    before, after = (
        {(f.rule, f.element): f for f in audit.findings if f.norm == norm.id and not f.is_conflict}
        for norm in (old, new)
    )
    alike: dict[tuple[str, str, str], Turn] = {}
    for key in dict.fromkeys([*after, *before]):
        pair = before.get(key), after.get(key)
        was, now = (finding.verdict if finding else NOT_APPLICABLE for finding in pair)
        if was != now:
            alike.setdefault((key[0], was, now), Turn(was, now, [])).findings.append(pair)
    turns = sorted(
        alike.values(), key=lambda turn: (not turn.matters, VERDICTS.index(turn.new), VERDICTS.index(turn.old))
    )
    return Turns(old, new, turns)


def find_turns(audit: Audit) -> list[Turns]:
    """For each norm of the audit that amends another norm of it."""
    return [_turns(audit, old, new) for new in audit.norms for old in audit.norms if old.id == new.amends != new.id]


def _turn_lines(turn: Turn, lang: str) -> Iterator[str]:
    rule = turn.latest[0].definition
    verdicts = f"{tell(turn.old, lang)} → {tell(turn.new, lang).upper()}"
    yield ""
    yield from wrap(f"{verdicts}. {tell('clause', lang, rule.clause)}: {translate(rule.title, lang)} [{rule.id}]")
    yield from wrap(capped([finding.element for finding in turn.latest], _MOST_ELEMENTS, lang), 2)
    for side, finding in zip(("was", "now"), turn.findings[0], strict=True):
        if finding and (detail := sentence(finding, lang)):
            yield from wrap(f"{tell(side, lang)}, {finding.element}: {detail}", 2, 4)


def turns_lines(found: Turns, lang: str, full: bool) -> Iterator[str]:
    shown = [turn for turn in found.turns if full or turn.matters]
    yield from heading(tell("turned", lang, found.old.id, found.new.id), len(shown))
    yield from (line for turn in shown for line in _turn_lines(turn, lang))
    if hidden := len(found.turns) - len(shown):
        yield from ("", *wrap(tell("hidden_turns", lang, hidden), hang=0))


def turns_json(found: Turns, lang: str) -> dict[str, Any]:
    return {
        "old": found.old.id,
        "new": found.new.id,
        "turns": [
            {
                "clause": turn.latest[0].clause,
                "rule": turn.latest[0].rule,
                "title": translate(turn.latest[0].definition.title, lang),
                "old": turn.old,
                "new": turn.new,
                "elements": [finding.element for finding in turn.latest],
            }
            for turn in found.turns
        ],
    }
