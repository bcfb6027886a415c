"""The files that stand beside a building, and the matching of decisions to an audit's findings."""

import datetime
import os
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from seismonorm.errors import Fault, InputError
from seismonorm.inference.audit import Audit
from seismonorm.inference.findings import Finding
from seismonorm.knowledge.data_files import parse_data
from seismonorm.knowledge.types import Text
from seismonorm.messages import warning
from seismonorm.readers import SUFFIXES
from seismonorm.records.annotations import Annotations, annotations_in
from seismonorm.records.decisions import OUTCOMES, WITHDRAWN, Decision, Key
from seismonorm.review.basis import rests_on
from seismonorm.review.first_edition import EarlierFindings, FirstEdition
from seismonorm.storage.document import place_of
from seismonorm.storage.files import read_bytes

REVIEW_SUFFIX = ".review.yaml"
_EDITABLE = (".yaml", ".yml", ".json")
_UNREAD = "{text} holds answers about this file, and was not read. Audit {text} to use them."


def is_review_file(path: Path) -> bool:
    return path.name.lower().endswith(REVIEW_SUFFIX)


def answers_path(path: Path) -> Path:
    """The file that takes the answers: a drawing or a workbook is never written to."""
    return path if path.suffix.lower() in _EDITABLE else path.with_name(f"{path.name}.yaml")


def unread_answers(path: Path) -> list[Text]:
    """A warning when a drawing or workbook is audited without the answers beside it, which may correct it."""
    if path.suffix.lower() not in SUFFIXES or (answers := answers_path(path)) == path or not os.path.isfile(answers):
        return []
    return [warning(_UNREAD, answers.name, answers.name)]


def review_path(building: Path) -> Path:
    """house.review.yaml, for house.ifc and also for house.ifc.yaml, which holds the answers about it."""
    inner = Path(building.stem)
    return building.parent / ((inner.stem if inner.suffix.lower() in SUFFIXES else inner.name) + REVIEW_SUFFIX)


class Review(NamedTuple):
    decisions: Sequence[Decision] = ()
    annotations: Annotations = Annotations()


def _bad_dates(entries: Iterable[Any]) -> Iterator[Fault]:
    for entry in (entry for entry in entries if entry and entry.get("date")):
        try:
            datetime.date.fromisoformat(entry["date"])
        except ValueError:
            yield Fault(place_of(entry, "date"), f"date: there is no such day as {entry['date']}")


def parse_review(content: bytes, file: str) -> Review:
    data, faults = parse_data(content, file, "review")
    if faults := faults or list(_bad_dates([*(data.get("decisions") or ()), data.get("title")])):
        raise InputError(faults)
    return Review([Decision(**entry) for entry in data.get("decisions") or ()], annotations_in(data))


def parse_decisions(content: bytes, file: str) -> list[Decision]:
    return list(parse_review(content, file).decisions)


def read_review(path: Path) -> Review:
    return parse_review(read_bytes(path), str(path))


def apply_decisions(audit: Audit, decisions: Iterable[Decision], first_edition: FirstEdition) -> None:
    """The last decision on a finding counts; earlier ones are its history. Other norms' decisions are left alone."""
    latest = {decision.key: decision for decision in decisions if decision.norm in audit.packs}
    latest = {key: decision for key, decision in latest.items() if decision.outcome != WITHDRAWN}
    findings: dict[Key, Finding] = {}
    for name in {decision.element for decision in latest.values()} & audit.facts.by_id.keys():
        findings |= {f.key: f for f in audit.findings_on(audit.facts.by_id[name]) if f.verdict in OUTCOMES}
    earlier = EarlierFindings(audit, first_edition)
    for key, decision in latest.items():
        finding = findings.get(key)
        if (
            finding
            and decision.outcome in OUTCOMES[finding.verdict]
            and (rests_on(finding, decision.basis) or earlier.uphold(finding, decision.basis))
        ):
            finding.evidence.decisions[finding.step, finding.subject] = decision
            audit.decided.append(finding)
        else:
            audit.lapsed.append(decision)
