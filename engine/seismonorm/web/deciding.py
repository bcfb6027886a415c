"""The page on which an engineer decides questions and accepts deviations."""

import datetime
from pathlib import Path
from typing import Any
from urllib.parse import quote, unquote

from flask import Blueprint, make_response, request, url_for
from flask.typing import ResponseReturnValue

from seismonorm.errors import InputError
from seismonorm.inference.audit import Audit
from seismonorm.inference.findings import Finding
from seismonorm.inference.outcomes import REVIEW
from seismonorm.reports.wording.remarks import grouped
from seismonorm.review.answers import with_decisions
from seismonorm.review.basis import basis_of
from seismonorm.review.decisions import OUTCOMES, WITHDRAWN, Decision
from seismonorm.web.pages import page
from seismonorm.web.saving import submit
from seismonorm.web.words import YEAR, t
from seismonorm.web.workspace import Opened, workspace

blueprint = Blueprint("deciding", __name__)
_NAME_COOKIE = "seismonorm_reviewer"


def _is_asked_for(finding: Finding) -> bool:
    return all(request.args.get(part) in (None, getattr(finding, part)) for part in ("norm", "rule", "element"))


def _renewable(audit: Audit) -> list[tuple[Finding, Decision]]:
    """Questions that are open again since their decision lapsed. A deviation has new figures, and is decided anew."""
    lapsed = {decision.key: decision for decision in audit.lapsed if decision.outcome in OUTCOMES[REVIEW]}
    return [(finding, lapsed[finding.key]) for finding in audit.select(REVIEW) if finding.key in lapsed]


def _review_page(opened: Opened, **values: Any) -> str:
    audit = opened.audit
    echo = [request.form[key] for key in ("by", "date", "reason") if request.form.get(key)]
    if audit is None:
        return page("review.html", opened, echo=echo, **values)
    findings = audit.select(*OUTCOMES)
    standing = {finding.key for finding in findings} if audit.lapsed else set()
    findings = [finding for finding in findings if _is_asked_for(finding)]
    return page(
        "review.html",
        opened,
        questions=grouped(f for f in findings if f.verdict == REVIEW and not f.decision),
        deviations=grouped(f for f in findings if f.verdict != REVIEW and not f.decision),
        decided=grouped(f for f in findings if f.decision),
        lapsed={decision.key: decision for decision in audit.lapsed},
        orphans=any(decision.key not in standing for decision in audit.lapsed),
        renewable=_renewable(audit),
        outcomes=OUTCOMES,
        by=request.form.get("by") or unquote(request.cookies.get(_NAME_COOKIE, "")),
        today=datetime.date.today().isoformat(),
        echo=echo,
        **values,
    )


def _decisions(audit: Audit) -> list[Decision]:
    form = request.form
    by, reason = " ".join(form.get("by", "").split()), form.get("reason", "").replace("\r\n", "\n").strip()
    outcome, elements = form.get("outcome", ""), form.getlist("element")
    try:
        date = datetime.date.fromisoformat(form.get("date", "")).isoformat()
    except ValueError:
        date = ""
    if "renew" in form:
        # The boxes hold places in the list, which the page's version vouches for.
        ticked = [pair for place, pair in enumerate(_renewable(audit)) if str(place) in elements]
        if not (by and date and ticked):
            raise InputError(t("incomplete_renewal"))
        return [earlier._replace(by=by, date=date, basis=basis_of(finding)) for finding, earlier in ticked]
    if not (by and reason and date and outcome and (elements or "orphans" in form)):
        raise InputError(t("incomplete_form"))
    findings = audit.select(*OUTCOMES)
    if "orphans" in form:
        standing = {finding.key for finding in findings}
        gone = [decision for decision in audit.lapsed if decision.key not in standing]
        return [decision._replace(outcome=WITHDRAWN, by=by, date=date, reason=reason) for decision in gone]
    named = {f.element: f for f in findings if (f.norm, f.rule) == (form.get("norm"), form.get("rule"))}
    chosen = [named.get(element) for element in dict.fromkeys(elements)]
    if not all(finding and outcome in (*OUTCOMES[finding.verdict], WITHDRAWN) for finding in chosen):
        return []
    return [Decision(*finding.key, outcome, by, date, reason, basis_of(finding)) for finding in chosen if finding]


@blueprint.route("/review/<path:name>", methods=["GET", "POST"])
def review(name: str) -> ResponseReturnValue:
    opened = workspace().open(name)
    if request.method != "POST":
        return _review_page(opened)

    def save() -> Path:
        if not (decisions := _decisions(opened.audit) if opened.audit else []):
            raise InputError(t("no_finding"))
        return workspace().save_review(opened, lambda text, path: with_decisions(text, path, decisions))

    response = make_response(submit(opened, save, _review_page, url_for(".review", name=name)))
    response.set_cookie(_NAME_COOKIE, quote(request.form.get("by", "")[:200]), YEAR, samesite="Lax", httponly=True)
    return response
