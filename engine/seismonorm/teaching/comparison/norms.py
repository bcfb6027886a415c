"""One building under several norms: the verdicts on each topic, and how high a seismicity it stands."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from seismonorm.api import Source, load_facts, own_norms
from seismonorm.errors import InputError
from seismonorm.facts.base import Element
from seismonorm.inference.audit import Audit
from seismonorm.inference.findings import Finding
from seismonorm.inference.outcomes import ADVISORY, PASS, VERDICTS, VIOLATION
from seismonorm.inference.places import infer_among
from seismonorm.knowledge.library import Library
from seismonorm.knowledge.model import Norm
from seismonorm.teaching.comparison.pins import other_statements
from seismonorm.teaching.comparison.sweep import Sweep, sweep
from seismonorm.teaching.topics import Topic, by_age, find_topics


class Cell(NamedTuple):
    """What one norm finds on one topic."""

    counts: Counter[str]
    # One with the worst verdict, on the same element as in the other norms where that can be.
    finding: Finding


class Row(NamedTuple):
    topic: Topic
    # By norm. A norm that reaches no verdict on the topic has no cell.
    cells: dict[str, Cell]

    @property
    def worst(self) -> str:
        return min((cell.finding.verdict for cell in self.cells.values()), key=VERDICTS.index)

    @property
    def is_notable(self) -> bool:
        """Whether a norm finds fault, or the norms set unlike limits."""
        limits = {cell.finding.limit for cell in self.cells.values()} - {None}
        return self.worst in (VIOLATION, ADVISORY) or len(limits) > 1


class Comparison(NamedTuple):
    audit: Audit
    rows: list[Row]
    sweeps: dict[str, Sweep]
    # Norms that nobody asked for and that cannot take the file, with the reason.
    left_out: list[tuple[Norm, str]]


def _row(topic: Topic, findings: list[Finding]) -> Row:
    by_norm: dict[str, list[Finding]] = {}
    for finding in findings:
        by_norm.setdefault(finding.norm, []).append(finding)
    worst = {norm: min((f.verdict for f in found), key=VERDICTS.index) for norm, found in by_norm.items()}
    candidates = [finding for finding in findings if finding.verdict == worst[finding.norm]]
    votes: Counter[Element] = Counter()
    for element, norm in dict.fromkeys((finding.subject, finding.norm) for finding in candidates):
        votes[element] += len(VERDICTS) - VERDICTS.index(worst[norm])
    cells = {
        norm: Cell(
            Counter(finding.verdict for finding in found),
            max((f for f in found if f.verdict == worst[norm]), key=lambda finding: votes[finding.subject]),
        )
        for norm, found in by_norm.items()
    }
    return Row(topic, cells)


def _rows(audit: Audit) -> list[Row]:
    topics = find_topics(audit.norms)
    tagged: dict[str, list[Finding]] = {}
    for finding in audit.findings:
        if finding.definition.topic and not finding.is_conflict:
            tagged.setdefault(finding.definition.topic, []).append(finding)
    rows = [_row(topics[tag], findings) for tag, findings in tagged.items()]
    return sorted(rows, key=lambda row: (VERDICTS.index(row.worst), row.topic.id))


def _decides(audit: Audit) -> bool:
    """Whether the norm passes or fails any structure in the file."""
    return any(finding.subject.parent for finding in audit.select(PASS, VIOLATION, ADVISORY))


def compare(
    source: Source, library: Library, norms: Sequence[str] = (), settings: Mapping[str, Any] | None = None
) -> Comparison:
    """Without `norms`: those that the file names, and every other that decides something in it."""
    every = [norm.id for norm in by_age(library.program(norm).norm for norm in library.folders)]
    facts, chosen = load_facts(source, library, norms or every, settings)
    asked = chosen if norms else own_norms(source, library, [])
    statements = other_statements(library.program(norm) for norm in library.folders)
    runs, sweeps, left_out = [], {}, []
    for norm in chosen:
        program = library.program(norm)
        beside = [library.program(other) for other in asked] if norm in asked else []
        try:
            run, swept = infer_among(program, beside, facts), sweep(program, facts, statements)
        except InputError as error:
            if norm in asked:
                raise
            left_out.append((program.norm, "; ".join(fault.message for fault in error.faults)))
            continue
        if norm in asked or swept.highest or swept.stop or _decides(Audit(facts, [run], [], {})):
            runs.append(run)
            sweeps[norm] = swept
    audit = Audit(facts, runs, list(source.inputs), {norm: library.pack_digest(norm).hex() for norm in sweeps})
    audit.settings = {name: str(value) for name, value in (settings or {}).items()}
    return Comparison(audit, _rows(audit), sweeps, left_out)
