"""What every form that saves has in common: the check for a stale page, and the word on what changed."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from flask import flash, g, redirect, request
from flask.typing import ResponseReturnValue

from seismonorm.errors import SeismonormError
from seismonorm.inference.audit import Audit
from seismonorm.inference.outcomes import NOT_APPLICABLE, VIOLATION
from seismonorm.messages import fault_text
from seismonorm.reports.plans.sheet import short
from seismonorm.reports.wording.defects import shared_headline
from seismonorm.reports.wording.remarks import grouped
from seismonorm.reports.wording.show import clause_number
from seismonorm.review.revisions import BROKEN, compare_revisions
from seismonorm.web.words import t
from seismonorm.web.workspace import Opened, StaleError, workspace

# The messages travel in a cookie, which holds little.
_MOST_NAMED = 3


def _tell(before: Audit, after: Audit) -> None:
    old, new = before.standing_counts, after.standing_counts
    moved = [f"{t(f'{v}*')}: {old[v]} → {new[v]}" for v in old if old[v] != new[v] and v != NOT_APPLICABLE]
    if len(after.lapsed) > len(before.lapsed):
        moved.append(f"{t('lapsed')}: {len(before.lapsed)} → {len(after.lapsed)}")
    if moved:
        flash("; ".join(moved) + ".")
    broken = [c.finding for c in compare_revisions(before, after)[BROKEN] if c.finding.standing == VIOLATION]
    groups = grouped(broken)
    for group in groups[:_MOST_NAMED]:
        defect = short(shared_headline(group.findings, g.lang), 110)
        flash(t("new_violations", f"{defect} ({clause_number(group.rule, g.lang)})"))
    if len(groups) > _MOST_NAMED:
        flash(t("more", len(groups) - _MOST_NAMED))


def submit(opened: Opened, save: Callable[[], Path], show: Callable[..., str], then: str) -> ResponseReturnValue:
    """Save and go on to `then`. A refused save shows the form again, with all that was typed in it."""
    values: dict[str, Any]
    try:
        if request.form.get("version") != opened.version:
            raise StaleError
        written = save()
    except StaleError:
        values, status = {"problems": [t("stale")], "stale": True}, 409
    except SeismonormError as error:
        values, status = (
            {"problems": [fault_text(fault, g.lang, by_label="text" not in request.form) for fault in error.faults]},
            422,
        )
    else:
        flash(t("saved", written.name))
        if opened.audit and (after := workspace().open(opened.name).audit):
            _tell(opened.audit, after)
        return redirect(then, 303)
    return show(workspace().open(opened.name), **values), status
