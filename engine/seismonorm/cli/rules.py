"""`seismonorm rules`: browses the knowledge base."""

from pathlib import Path

import click

from seismonorm.cli import options
from seismonorm.errors import InputError, suggest
from seismonorm.knowledge.library import Library
from seismonorm.messages import localise
from seismonorm.reports.json_report import dumps
from seismonorm.reports.norms import catalogue
from seismonorm.reports.wording.terminal import printable


def _changes(library: Library, old: str, new: str, clause: str, format: str, lang: str) -> str | bytes:
    from seismonorm.reports.norms.changes import find_changes
    from seismonorm.reports.norms.changes_report import changes_json, changes_text

    found = find_changes(library, old, new)
    if clause:
        if not any(f"{key}.".startswith(f"{clause}.") for key in found.new.clauses):
            raise InputError(f"no clause {clause!r}{suggest(clause, found.new.clauses)}")
        within = [change for change in found.clauses if f"{change.clause.id}.".startswith(f"{clause}.")]
        found = found._replace(clauses=within, newly_encoded=[])
    return dumps(changes_json(found, lang)) if format == "json" else changes_text(found, lang)


@click.command("rules")
@click.argument("clause", default="")
@options.norms
@click.option("--format", type=click.Choice(["text", "json"]), default="text")
@click.option("--coverage", is_flag=True, help="Count the clauses that are computed, asked or informative.")
@click.option(
    "--site", type=click.Path(path_type=Path), metavar="DIR", help="Write a static site with a page for each clause."
)
@click.option("--changes", nargs=2, metavar="OLD NEW", help="List what a norm changes in the norm that it amends.")
@options.lang
@options.rules
def command(
    clause: str,
    norms: tuple[str, ...],
    format: str,
    coverage: bool,
    site: Path | None,
    changes: tuple[str, str] | None,
    lang: str,
    rules: tuple[Path, ...],
) -> None:
    """List the norms, the clauses of a norm, or the rules of a clause or a section."""
    library = Library(rules)
    if changes:
        if norms or coverage or site:
            raise click.UsageError("--changes takes only a clause, --format, --lang and --rules")
        options.emit(_changes(library, *changes, clause, format, lang))
        return
    if site:
        if clause or coverage or format != "text":
            raise click.UsageError("--site takes only --norm, --lang and --rules")
        from seismonorm.teaching.pages.site import write_site

        click.echo(printable(localise(f"{write_site(library, norms, lang, site)} pages; open {site / 'index.html'}")))
        return
    chosen = [library.program(norm).norm for norm in norms or library.folders]
    pairs = [(norm, entry) for norm in chosen for entry in norm.clauses.values()]
    found = [(n, c) for n, c in pairs if c.id == clause] or [
        (n, c) for n, c in pairs if not clause or c.id.startswith(f"{clause}.")
    ]
    if clause and not found:
        raise InputError(f"no clause {clause!r}{suggest(clause, [entry.id for _, entry in pairs])}")
    if format == "json" and coverage:
        entries = [
            {"norm": n.id, **catalogue.coverage(n)._asdict(), "not_encoded": [p for p, _ in n.not_encoded]}
            | {"sections": [section._asdict() for section in catalogue.sections(n)]}
            for n in chosen
        ]
        options.emit(dumps({"norms": entries}))
        return
    if format == "json":
        options.emit(dumps({"clauses": [catalogue.clause_entry(norm, entry, lang) for norm, entry in found]}))
        return
    if coverage or not (clause or norms):
        lines = list(catalogue.coverage_lines(chosen, lang, by_section=coverage))
    elif clause:
        lines = [line for norm, entry in found for line in catalogue.clause_lines(norm, entry, lang)]
    else:
        lines = [line for norm in chosen for line in catalogue.index_lines(norm, lang)]
    options.emit("\n".join(lines).lstrip("\n") + "\n")
