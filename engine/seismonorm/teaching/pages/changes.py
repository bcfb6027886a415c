"""The page that sets each changed requirement of an amended norm beside the old one."""

from seismonorm.knowledge.model import Norm, Rule, Table
from seismonorm.reports.norms.changes import find_changes
from seismonorm.reports.norms.changes_report import action_text, count_text, newly_encoded_text
from seismonorm.teaching.pages.views import Page, Pages
from seismonorm.teaching.wording.formulas import Wording
from seismonorm.teaching.wording.statements import Grid, Statement, grid
from seismonorm.teaching.wording.words import tell


def _statement(pages: Pages, rule: Rule | None) -> Statement | None:
    """Without its tables: those that changed are shown apart, once."""
    return pages.statement(rule)._replace(grids=[]) if rule else None


def _grid(pages: Pages, norm: Norm, table: Table | None) -> Grid | None:
    if table is None:
        return None
    reader = next((rule for rule in norm.rules if table.name in rule.tables), norm.rules[0])
    return grid(Wording(pages.library.program(norm.id), pages.library.vocabulary, reader, pages.lang), table)


def changes_page(pages: Pages, norm: Norm) -> Page:
    changes, lang = find_changes(pages.library, norm.amends, norm.id), pages.lang
    clauses = [
        (
            change,
            action_text(change, lang),
            [(_statement(pages, old), _statement(pages, new)) for old, new in change.rules],
            [(_grid(pages, changes.old, old), _grid(pages, changes.new, new)) for old, new in change.tables],
        )
        for change in changes.clauses
    ]
    texts = {"count": count_text(changes, lang), "unchanged": newly_encoded_text(changes, lang)}
    return pages.page("changes.html", tell("changes", lang), changes=changes, clauses=clauses, **texts)
