"""An audit as the editor's page draws it: shapes in the plan's millimetres, with their verdicts."""

from collections.abc import Iterable, Iterator
from typing import Any

from flask import g

from seismonorm.facts.base import Element
from seismonorm.inference.audit import Audit
from seismonorm.inference.findings import Finding
from seismonorm.inference.outcomes import ADVISORY, NOT_APPLICABLE, UNKNOWN, VERDICTS, VIOLATION
from seismonorm.knowledge.types import translate
from seismonorm.knowledge.unknown import Unknown
from seismonorm.readers.plan.band import Point
from seismonorm.readers.traced.drawn import Drawn
from seismonorm.readers.traced.fields import Entry
from seismonorm.readers.traced.placement import Matrix, inverse, mapped
from seismonorm.reports.plans.plan import parts_of, worst_verdicts
from seismonorm.reports.wording.defects import defect_of, headline, is_failure
from seismonorm.reports.wording.remarks import sentence
from seismonorm.reports.wording.show import clause_text
from seismonorm.web.editor.session import Result

# The sizes that a plan shows, by kind of element.
SIZES = {
    "wall": ("length", "thickness"),
    "opening": ("width",),
    "pier": ("width",),
    "column": ("width", "depth"),
    "bay": ("spacing",),
    "compartment": ("length", "width"),
    "seam": ("width",),
}
MOST_LISTED = 100


def _bounds(value: Any) -> list[float | None]:
    ends = (value.low, value.high) if isinstance(value, Unknown) else (value, value)
    return [round(end * 1000, 1) if isinstance(end, float) and abs(end) < 1e9 else None for end in ends]


def _shape(element: Element, verdicts: dict[str, str]) -> Entry:
    kind, values = element.kind.name, element.values
    shape: Entry = {"id": element.id, "kind": kind, "verdict": verdicts.get(element.id)}
    shape["sizes"] = {name: _bounds(values.get(name)) for name in SIZES[kind]}
    if kind == "wall":
        shape |= {"bearing": bool(values.get("load_bearing")), "exterior": bool(values.get("exterior"))}
    elif kind in ("opening", "pier") and element.parent:
        shape["wall"] = element.parent.id
    return shape | ({"name": values["name"]} if "name" in values else {})


def _millimetres(points: Iterable[Point]) -> list[list[float]]:
    return [[round(x * 1000, 1), round(y * 1000, 1)] for x, y in points]


def _placed(id: str, outline: Iterable[Point], back: Matrix, drawn: Drawn) -> Entry:
    place: Entry = {"outline": _millimetres(mapped(back, *point) for point in outline)}
    if drawn.found and (band := drawn.bands.get(id)):
        place["axis"] = [*_millimetres([band.at(0.0), band.at(band.length)]), round(band.thickness * 1000, 1)]
    return place


def _shapes(result: Result, verdicts: dict[str, str]) -> Iterator[Entry]:
    drawn = result.drawn
    for building, _, written in drawn.storeys():
        if not (level := drawn.levels.get(written["id"])):
            continue
        back = inverse(drawn.frames[building["id"]])
        for part in parts_of(result.facts.by_id[written["id"]]):
            if part.kind.name in SIZES and (outline := part.values.get("outline")):
                yield _shape(part, verdicts) | _placed(part.id, outline, back, drawn) | {"level": level}
        # These are not audited, but may be just what the user wants to make bearing.
        for wall in (wall for wall in written.get("walls", ()) if wall["id"] not in result.facts.by_id):
            shape = {"id": wall["id"], "kind": "wall", "sizes": {}, "level": level}
            yield shape | _placed(wall["id"], wall["outline"], back, drawn)
    for kind in () if result.drawn.partial else ("compartment", "seam"):
        yield from (_shape(element, verdicts) for element in result.facts.by_kind.get(kind, ()))


def _text(finding: Finding) -> Entry:
    text = defect_of(finding, g.lang).text if is_failure(finding) else headline(finding, g.lang)
    clause = clause_text(finding.evidence.run.program.norm, finding.definition, g.lang)
    return {"element": finding.element, "verdict": finding.standing, "text": text, "clause": clause}


def _doubtful(audit: Audit) -> list[Entry]:
    """The traced sizes that alone keep a check undecided."""
    asked: dict[tuple[str, str], Entry] = {}
    for finding in audit.select(UNKNOWN):
        facts = finding.missing_facts
        if all(f.key in SIZES.get(f.element.kind.name, ()) and f.key in f.element.values for f in facts):
            for fact in (fact for fact in facts if (fact.element.id, fact.key) not in asked):
                asked[fact.element.id, fact.key] = _text(finding) | {"element": fact.element.id, "size": fact.key}
    return list(asked.values())


def answer(result: Result) -> Entry:
    """A partial answer has only one level's shapes."""
    audit, partial = result.audit, result.drawn.partial
    shapes = list(_shapes(result, worst_verdicts(audit.findings) if audit else {}))
    told: Entry = {"shapes": shapes, "partial": partial, "unfit": result.drawn.unfit}
    if not partial:
        told["warnings"] = [translate(text, g.lang) for text in result.facts.warnings]
    return told


def summary(result: Result) -> Entry:
    """What is said of the whole building."""
    if (audit := result.audit) is None:
        return {}
    failures = sorted(filter(is_failure, audit.findings), key=lambda finding: finding.standing != VIOLATION)
    counts = {verdict: audit.standing_counts[verdict] for verdict in (VIOLATION, ADVISORY, UNKNOWN)}
    listed = [_text(finding) for finding in failures[:MOST_LISTED]]
    return {"status": audit.status, "counts": counts, "failures": listed, "doubtful": _doubtful(audit)}


def checks_on(result: Result, id: str) -> list[Entry]:
    if result.audit is None or (element := result.facts.by_id.get(id)) is None:
        return []
    findings = [finding for finding in result.audit.findings_on(element) if finding.verdict != NOT_APPLICABLE]
    findings.sort(key=lambda finding: VERDICTS.index(finding.standing))
    return [_text(f) | {"detail": "" if is_failure(f) else sentence(f, g.lang)} for f in findings[:MOST_LISTED]]
