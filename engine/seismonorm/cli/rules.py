"""`seismonorm rules`: browses the knowledge base."""

from pathlib import Path

import click

from seismonorm.cli import options
from seismonorm.errors import InputError, suggest
from seismonorm.knowledge.library import Library
from seismonorm.reports import catalogue
from seismonorm.reports.json_report import dumps
from seismonorm.reports.terminal import printable


@click.command("rules")
@click.argument("clause", default="")
@options.norms
@click.option("--format", type=click.Choice(["text", "json"]), default="text")
@click.option("--coverage", is_flag=True, help="Count the clauses that are computed, asked or informative.")
@click.option(
    "--site", type=click.Path(path_type=Path), metavar="DIR", help="Write a static site with a page for each clause."
)
@options.lang
@options.rules
def command(
    clause: str,
    norms: tuple[str, ...],
    format: str,
    coverage: bool,
    site: Path | None,
    lang: str,
    rules: tuple[Path, ...],
) -> None:
    """List the norms, the clauses of a norm, or the rules of a clause or a section."""
    library = Library(rules)
    if site:
        if clause or coverage or format != "text":
            raise click.UsageError("--site takes only --norm, --lang and --rules")
        from seismonorm.teaching.site import write_site

        click.echo(printable(f"{write_site(library, norms, lang, site)} pages; open {site / 'index.html'}"))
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
            for n in chosen
        ]
        options.emit(dumps({"norms": entries}))
        return
    if format == "json":
        options.emit(dumps({"clauses": [catalogue.clause_entry(norm, entry, lang) for norm, entry in found]}))
        return
    if coverage or not (clause or norms):
        lines = list(catalogue.coverage_lines(chosen, lang))
    elif clause:
        lines = [line for norm, entry in found for line in catalogue.clause_lines(norm, entry, lang)]
    else:
        lines = [line for norm in chosen for line in catalogue.index_lines(norm, lang)]
    options.emit("\n".join(lines).lstrip("\n") + "\n")
