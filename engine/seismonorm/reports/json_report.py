"""The report for programs. schemas/report.schema.json describes it."""

import io
import json
import math
from collections.abc import Iterator
from typing import Any

from seismonorm.inference.audit import Audit
from seismonorm.inference.contradictions import Contradiction
from seismonorm.inference.findings import Finding, Measure
from seismonorm.inference.questions import Question
from seismonorm.inference.trace import TraceNode
from seismonorm.knowledge.types import FORBIDDEN, translate
from seismonorm.quantities.units import si_unit
from seismonorm.records.decisions import OUTCOMES
from seismonorm.reports.wording.context import question_label
from seismonorm.reports.wording.contradictions import contradiction_text, warning_lines
from seismonorm.reports.wording.defects import defect_of, is_failure
from seismonorm.reports.wording.numbered import NumberedRemark, numbered_remarks
from seismonorm.reports.wording.places import Places
from seismonorm.reports.wording.readings import derived_readings
from seismonorm.reports.wording.remarks import interpretations, question, relief_text, remark
from seismonorm.reports.wording.requests import data_requests
from seismonorm.review.basis import basis_of

FORMAT = 1


def plain(value: Any) -> Any:
    """A value as JSON can hold it."""
    if isinstance(value, tuple):
        return [plain(item) for item in value]
    if isinstance(value, float):
        return float(f"{value:.12g}") if math.isfinite(value) else "unlimited" if value > 0 else None
    return "forbidden" if value is FORBIDDEN else value


def _measure(measure: Measure | None) -> dict[str, Any] | None:
    return measure._asdict() if measure else None


def _node(node: TraceNode) -> dict[str, Any]:
    entry = {"source": node.source, "element": node.element.id, "name": node.name, "value": plain(node.value)}
    optional = {
        "unit": si_unit(node.type.dimension),
        "at": str(node.place) if node.source in ("stated", "set") else "",
        "range": [plain(node.bounds.low), plain(node.bounds.high)] if node.bounds and node.bounds.is_bounded else None,
        "clause": node.rule.clause if node.rule else node.table.clause if node.table else "",
        "rule": node.rule.id if node.rule else "",
        "cite": node.table.cite if node.table else "",
        "keys": node.keys,
        "open": node.is_open,
        "from": [_node(child) for child in node.children],
    }
    conflict = {} if node.conflict is None else {"derived": plain(node.conflict)}
    return entry | {key: value for key, value in optional.items() if value} | conflict


def _question(asked: Question, lang: str) -> dict[str, Any]:
    entry = {"kind": asked.kind, "attribute": asked.attribute, "elements": asked.elements, "checks": asked.checks}
    return entry | {"subject": translate(asked.subject, lang), "label": question_label(asked, lang)}


def _contradiction(found: Contradiction, places: Places) -> dict[str, Any]:
    sides = [[_node(node) for node in side.sources] for side in found.sides]
    text = contradiction_text(found, places)
    return {"element": found.element.id, "attribute": found.fact.name, "text": text, "sides": sides}


def _defect(finding: Finding, lang: str) -> dict[str, str]:
    if not is_failure(finding):
        return {}
    defect = defect_of(finding, lang)
    return {"defect": defect.text, "remedy": defect.remedy}


def _remark(remark: NumberedRemark) -> dict[str, Any]:
    entry = {"number": remark.number, "key": remark.key, "verdict": remark.verdict or None, "text": remark.text}
    optional = {"basis": remark.basis, "sheet": remark.sheet, "place": remark.place, "stale": remark.is_stale}
    return (
        entry | {key: value for key, value in optional.items() if value} | {"elements": [e.id for e in remark.elements]}
    )


def _shared(finding: Finding, lang: str) -> dict[str, Any]:
    """The fields that all findings with one outcome have in common."""
    rule, relief = finding.definition, finding.relieved_by
    optional = {
        **remark(finding, lang)._asdict(),
        **_defect(finding, lang),
        "question": question(finding, lang),
        "forbidden": finding.is_forbidden,
        "conflict": finding.is_conflict,
        "relieved_by": relief_text(relief, lang) if relief else "",
        "exceptions": [relief_text(relief, lang) for relief in finding.possible_reliefs],
        "interpretation": " ".join(interpretations(rule, lang)),
    }
    fixed = {"verdict": finding.verdict, "actual": _measure(finding.actual), "limit": _measure(finding.limit)}
    return fixed | {"title": translate(rule.title, lang)} | {key: value for key, value in optional.items() if value}


def _findings(audit: Audit, lang: str, full: bool) -> Iterator[dict[str, Any]]:
    shared: dict[tuple[int, str], dict[str, Any]] = {}
    step, places = None, Places.of(audit, lang)
    for finding in audit.findings:
        if finding.step is not step:
            shared, step = {}, finding.step
        if (alike := (id(finding.outcome), finding.standing)) not in shared:
            shared[alike] = _shared(finding, lang)
        entry: dict[str, Any] = {
            "norm": finding.norm,
            "clause": finding.clause,
            "rule": finding.rule,
            "element": finding.element,
            "place": places.place(finding.subject),
        }
        entry |= shared[alike] | {"missing": finding.missing}
        if decision := finding.decision:
            entry["decision"] = {key: getattr(decision, key) for key in ("outcome", "by", "date", "reason")}
            entry["standing"] = finding.standing
        if full and finding.verdict in OUTCOMES:
            entry["basis"] = basis_of(finding)
        if full and (immaterial := finding.holds_regardless):
            entry["regardless_of"] = list(map(str, immaterial))
        yield entry | {"trace": [_node(node) for node in finding.trace()]} if full else entry


def _report(audit: Audit, lang: str, full: bool) -> dict[str, Any]:
    places = Places.of(audit, lang)
    return {
        "format": FORMAT,
        "name": audit.facts.name,
        "file": audit.facts.file,
        "inputs": [file._asdict() for file in audit.inputs],
        "settings": audit.settings,
        "norms": [
            {
                "id": norm.id,
                "designation": norm.designation,
                "edition": translate(norm.edition, lang),
                "standing": translate(norm.standing, lang),
                "dated": norm.dated,
                "amends": norm.amends,
                "sha256": audit.packs[norm.id],
                "not_encoded": [part for part, _ in norm.not_encoded],
                "counts": audit.counts_by_norm[norm.id],
            }
            for norm in audit.norms
        ],
        "status": audit.status,
        "counts": audit.counts,
        "standing_counts": audit.standing_counts,
        "assumptions": [
            {"attribute": a.name, "kind": a.kind, "value": a.default, "elements": [element.id for element in elements]}
            for a, elements in audit.assumptions
        ],
        "drawing_assumptions": [translate(text, lang) for text in audit.facts.assumptions],
        "interpretations": list(derived_readings(audit, lang)),
        "warnings": warning_lines(audit, lang),
        "contradictions": [_contradiction(found, places) for found in audit.contradictions],
        "unread": [{"attribute": a.name, "kind": a.kind, "elements": [e.id for e in of]} for a, of in audit.unread],
        "not_checked": {"kinds": [u.kind.name for u in audit.unchecked], "norms": [n.id for n in audit.idle_norms]},
        "questions": [_question(asked, lang) for asked in audit.questions],
        "later_questions": audit.later_questions,
        "missing": ({"fact": str(q.fact), "checks": q.checks, "decides": q.decides} for q in audit.awaited),
        "lapsed": [decision._asdict() for decision in audit.lapsed],
        "title": {key: text for key, text in audit.annotations.title._asdict().items() if text},
        "axes": [{"key": line.key, "label": line.label, "generated": line.is_generated} for line in places.axes],
        "remarks": [_remark(remark) for remark in numbered_remarks(audit, lang)],
        "data_requests": [{"text": r.text, "elements": [e.id for e in r.elements]} for r in data_requests(audit, lang)],
        "findings": _findings(audit, lang, full),
    }


def dumps(data: dict[str, Any]) -> bytes:
    """JSON with one line for each item of a top-level list: short enough to read, and to compare by line.

    Such a list may be an iterator, so that a million findings never stand in memory as dicts.
    """
    encoder, stream = json.JSONEncoder(ensure_ascii=False, allow_nan=False), io.BytesIO()

    def put(before: str, value: Any) -> None:
        stream.write((before + encoder.encode(value)).encode(errors="backslashreplace"))

    for number, (key, value) in enumerate(data.items()):
        put(",\n " if number else "{\n ", key)
        if not isinstance(value, list | Iterator):
            put(": ", value)
            continue
        count = 0
        for count, item in enumerate(value, 1):
            put(",\n  " if count > 1 else ": [\n  ", item)
        stream.write(b"\n ]" if count else b": []")
    stream.write(b"\n}\n")
    return stream.getvalue()


def write(audit: Audit, lang: str, full: bool) -> bytes:
    return dumps(_report(audit, lang, full))
