"""The one form on which an engineer decides questions and accepts deviations."""

import datetime
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from urllib.parse import quote, unquote

from flask import Blueprint, make_response, request, url_for
from flask.typing import ResponseReturnValue

from seismonorm.errors import InputError
from seismonorm.inference.audit import Audit
from seismonorm.inference.findings import Finding
from seismonorm.inference.outcomes import REVIEW
from seismonorm.records.decisions import OUTCOMES, WITHDRAWN, Decision
from seismonorm.reports.wording.remarks import Group, grouped
from seismonorm.review.answers import with_decisions
from seismonorm.review.basis import basis_of
from seismonorm.web.pages import page
from seismonorm.web.saving import submit
from seismonorm.web.words import YEAR, t
from seismonorm.web.workspace import Opened, workspace

blueprint = Blueprint("deciding", __name__)
_NAME_COOKIE = "seismonorm_reviewer"
# A finding, what is decided of it and why.
Choice = tuple[Finding, str, str]


def reviewer(audit: Audit) -> str:
    """The name that was last signed with."""
    return unquote(request.cookies.get(_NAME_COOKIE, "")) or audit.annotations.title.reviewer


def _is_asked_for(finding: Finding) -> bool:
    return all(request.args.get(part) in (None, getattr(finding, part)) for part in ("norm", "rule", "element"))


def _most_listed() -> int:
    return 500 if "rule" in request.args else 30


def _sections(audit: Audit) -> dict[str, dict[str, Group]]:
    """By section, and by the key that the fields of each group carry."""
    findings: dict[str, list[Finding]] = {"questions": [], "deviations": [], "decided": []}
    for finding in filter(_is_asked_for, audit.select(*OUTCOMES)):
        section = "decided" if finding.decision else "questions" if finding.verdict == REVIEW else "deviations"
        findings[section].append(finding)
    return {
        section: {f"{section} {g.norm.id} {g.rule.id} {g.verdict}": g for g in grouped(found)}
        for section, found in findings.items()
    }


def _renewable(audit: Audit) -> list[tuple[Finding, Decision]]:
    """Questions that are open again since their decision lapsed. A deviation has new figures, and is decided anew."""
    lapsed = {decision.key: decision for decision in audit.lapsed if decision.outcome in OUTCOMES[REVIEW]}
    return [(finding, lapsed[finding.key]) for finding in audit.select(REVIEW) if finding.key in lapsed]


def _orphans(audit: Audit) -> list[Decision]:
    standing = {finding.key for finding in audit.select(*OUTCOMES)} if audit.lapsed else set()
    return [decision for decision in audit.lapsed if decision.key not in standing]


def _review_page(opened: Opened, **values: Any) -> str:
    audit = opened.audit
    echo = [text for name, text in request.form.items() if name.partition(":")[0] in ("by", "reason") and text]
    if audit is None:
        return page("review.html", opened, echo=echo, **values)
    return page(
        "review.html",
        opened,
        sections=_sections(audit),
        most=_most_listed(),
        lapsed={decision.key: decision for decision in audit.lapsed},
        orphans=_orphans(audit),
        renewable=_renewable(audit),
        outcomes=OUTCOMES,
        by=request.form.get("by") or reviewer(audit),
        today=datetime.date.today().isoformat(),
        echo=echo,
        **values,
    )


def _text(name: str) -> str:
    return request.form.get(name, "").replace("\r\n", "\n").strip()


def _on_the_form(audit: Audit) -> Iterator[Choice]:
    for key, group in (entry for groups in _sections(audit).values() for entry in groups.items()):
        if outcome := request.form.get(f"outcome:{key}"):
            ticked = set(request.form.getlist(f"element:{key}"))
            chosen = [finding for finding in group.findings if finding.element in ticked]
            chosen += group.findings[_most_listed() :] if f"rest:{key}" in request.form else []
            if not chosen:
                raise InputError(t("incomplete_form"))
            yield from ((finding, outcome, _text(f"reason:{key}") or _text("reason")) for finding in chosen)


def _under_one_rule(audit: Audit) -> Iterator[Choice]:
    """A program may post one decision: its norm, rule, elements, outcome and reason."""
    form = request.form
    named = {f.element: f for f in audit.select(*OUTCOMES) if (f.norm, f.rule) == (form.get("norm"), form.get("rule"))}
    for element in dict.fromkeys(form.getlist("element")):
        if element not in named:
            raise InputError(t("no_finding"))
        yield named[element], form.get("outcome", ""), _text("reason")


def _decisions(audit: Audit) -> list[Decision]:
    form, by = request.form, " ".join(_text("by").split())
    try:
        date = datetime.date.fromisoformat(form.get("date", "")).isoformat()
    except ValueError:
        date = ""
    if "renew" in form:
        # The boxes hold places in the list, which the page's version vouches for.
        ticked = [pair for place, pair in enumerate(_renewable(audit)) if str(place) in form.getlist("element")]
        if not (by and date and ticked):
            raise InputError(t("incomplete_renewal"))
        return [earlier._replace(by=by, date=date, basis=basis_of(finding)) for finding, earlier in ticked]
    if "orphans" in form and by and date and (reason := _text("reason")):
        return [decision._replace(outcome=WITHDRAWN, by=by, date=date, reason=reason) for decision in _orphans(audit)]
    choices = [] if "orphans" in form else list(_under_one_rule(audit) if "rule" in form else _on_the_form(audit))
    if not (by and date and choices and all(outcome and reason for _, outcome, reason in choices)):
        raise InputError(t("incomplete_form"))
    if not all(outcome in (*OUTCOMES[finding.verdict], WITHDRAWN) for finding, outcome, _ in choices):
        return []
    return [Decision(*finding.key, outcome, by, date, why, basis_of(finding)) for finding, outcome, why in choices]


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
