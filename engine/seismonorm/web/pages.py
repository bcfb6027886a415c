"""The pages that only read: the files, an audit, a derivation, a comparison and the reports."""

import datetime
import io
from pathlib import Path
from typing import Any

from flask import Blueprint, abort, g, render_template, request, send_file
from flask.typing import ResponseReturnValue
from markupsafe import Markup

from seismonorm.api import audit_source, own_norms
from seismonorm.errors import InputError
from seismonorm.facts.base import Element
from seismonorm.facts.overrides import UnknownElement
from seismonorm.inference.audit import Audit
from seismonorm.inference.findings import Finding
from seismonorm.inference.outcomes import ADVISORY, NOT_APPLICABLE, VERDICTS, VIOLATION
from seismonorm.inference.trace import TraceNode
from seismonorm.readers import SUFFIXES
from seismonorm.reports.formats import FORMATS, render
from seismonorm.reports.overviews import revision_report
from seismonorm.reports.plans import plan
from seismonorm.reports.wording.numbered import numbered_remarks
from seismonorm.reports.wording.places import Places
from seismonorm.reports.wording.remarks import grouped
from seismonorm.review.file import answers_path, review_path
from seismonorm.review.revisions import compare_revisions
from seismonorm.web.workspace import Opened, workspace

blueprint = Blueprint("pages", __name__)
_MOST_FILES = 1000


def page(template: str, opened: Opened, **values: Any) -> str:
    """A page about a file; while the file has no audit, the page that leads to one."""
    if opened.audit is None and template != "source.html":
        if opened.faults:
            template = "unready.html"
            values["has_gone"] = any(isinstance(fault, UnknownElement) for fault in opened.faults)
        elif template != "start.html":
            from seismonorm.web.starting import start_page  # It is made of pages itself.

            return start_page(opened, **values)
    g.places = Places.of(opened.audit, g.lang) if opened.audit else opened.facts and Places(opened.facts, g.lang)
    return render_template(template, opened=opened, audit=opened.audit, library=workspace().library, **values)


def _listing(path: Path) -> dict[str, Any]:
    stat = path.stat()
    return {
        "name": path.relative_to(workspace().root).as_posix(),
        "size": -(-stat.st_size // 1024),
        "changed": f"{datetime.datetime.fromtimestamp(stat.st_mtime):%Y-%m-%d %H:%M}",
        "has_answers": answers_path(path) != path and answers_path(path).exists(),
        "has_decisions": review_path(path).exists(),
    }


@blueprint.get("/")
def files() -> str:
    paths = list(workspace().files())
    listed = [_listing(path) for path in paths[:_MOST_FILES]]
    return render_template("files.html", files=listed, more=len(paths) - len(listed), suffixes=SUFFIXES)


def _plan(audit: Audit, verdicts: dict[str, str]) -> dict[str, Any]:
    storeys = [storey for storey in audit.facts.by_kind.get("storey", ()) if storey.children]
    if not storeys:
        return {}
    chosen = next((storey for storey in storeys if storey.id == request.args.get("storey")), None)
    storey = chosen or min(storeys, key=lambda storey: plan.worst_rank(storey, verdicts))
    # The drawing escapes every text that it takes from the file.
    return {
        "storeys": storeys,
        "storey": storey,
        "svg": Markup(plan.storey_svg(storey, verdicts, g.lang, places=Places.of(audit, g.lang))),
    }


def _exceptions(finding: Finding) -> list[TraceNode]:
    """The element's own circumstances that were taken to be absent. To state one may lift the failure."""
    nodes = finding.trace() if finding.possible_reliefs else []
    return [node for node in nodes if node.source == "default" and node.element is finding.subject]


@blueprint.get("/audit/<path:name>")
def audit(name: str) -> str:
    opened = workspace().open(name)
    if opened.audit is None:
        return page("audit.html", opened)
    norm, rule = request.args.get("norm", ""), request.args.get("rule", "")
    findings = [f for f in opened.audit.findings if f.norm == norm] if norm else opened.audit.findings
    by_standing: dict[str, list[Any]] = {verdict: [] for verdict in VERDICTS if verdict != NOT_APPLICABLE}
    worst: dict[str, str] = {}
    for finding in findings:
        by_standing[finding.standing].append(finding)
    for standing, found in reversed(by_standing.items()):
        worst |= dict.fromkeys((finding.element for finding in found), standing)
    verdict = request.args.get("verdict", "")
    if verdict not in by_standing:
        verdict = next((standing for standing, found in by_standing.items() if found), VIOLATION)
    groups = [group for group in grouped(by_standing[verdict]) if rule in ("", group.rule.id)]
    remarks = [
        (remark, _exceptions(remark.group.findings[0]))
        for remark in (numbered_remarks(opened.audit, g.lang) if verdict in (VIOLATION, ADVISORY) else ())
        if remark.group and remark.verdict == verdict
        if norm in ("", remark.group.norm.id) and rule in ("", remark.group.rule.id)
    ]
    counts = {standing: len(found) for standing, found in by_standing.items()}
    view = {"groups": groups, "remarks": remarks, "counts": counts, "verdict": verdict, "norm": norm, "rule": rule}
    return page("audit.html", opened, **view, **_plan(opened.audit, worst))


def element_of(audit: Audit) -> Element:
    return audit.facts.by_id.get(request.args.get("id", "")) or abort(404)


def findings_on(audit: Audit, element: Element) -> list[Any]:
    findings = [finding for finding in audit.findings_on(element) if finding.verdict != NOT_APPLICABLE]
    return sorted(findings, key=lambda finding: VERDICTS.index(finding.standing))


@blueprint.get("/panel/<path:name>")
def panel(name: str) -> str:
    """An element's checks, as a fragment for the side of the plan."""
    opened = workspace().open(name)
    element = element_of(opened.audit or abort(404))
    assert opened.audit
    return page("panel.html", opened, element=element, findings=findings_on(opened.audit, element))


@blueprint.get("/report/<format>/<path:name>")
def report(format: str, name: str) -> ResponseReturnValue:
    opened = workspace().open(name)
    if format not in FORMATS:
        abort(404)
    if opened.audit is None:
        return page("audit.html", opened), 422
    content = io.BytesIO(render(opened.audit, format, lang=g.lang, quote="quote" in request.args))
    return send_file(content, as_attachment=True, download_name=f"{opened.path.stem}-report{FORMATS[format].suffix}")


@blueprint.get("/diff")
def diff() -> str:
    library, sources = workspace().library, []
    for side in ("old", "new"):
        opened = workspace().open(request.args.get(side, ""))
        if opened.faults or opened.source is None:
            raise InputError(opened.faults)
        sources.append(opened.source)
    norms = [norm for source in sources for norm in own_norms(source, library, [])]
    old, new = (audit_source(source, library, norms) for source in sources)
    return render_template("diff.html", old=old, new=new, changes=compare_revisions(old, new), words=revision_report)
