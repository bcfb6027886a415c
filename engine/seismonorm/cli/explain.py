"""`seismonorm explain`: shows how each verdict on an element was reached."""

from pathlib import Path
from typing import Any

import click

from seismonorm.api import audit_source, read_source
from seismonorm.cli import options
from seismonorm.cli.drawing_options import chosen, drawing_options
from seismonorm.errors import InputError, Place, suggest
from seismonorm.knowledge.library import Library
from seismonorm.reports.explanation import explain


@click.command("explain")
@click.argument("file", type=click.Path(path_type=Path))
@click.argument("element")
@options.norms
@click.option("--clause", default="", help="Only this clause, also where it does not apply.")
@click.option("--all", "full", is_flag=True, help="Also the rules that do not apply.")
@options.lang
@options.settings
@options.engine
@options.rules
@drawing_options
def command(
    file: Path,
    element: str,
    norms: tuple[str, ...],
    clause: str,
    full: bool,
    lang: str,
    settings: dict[str, str],
    engine: str,
    rules: tuple[Path, ...],
    **drawing: Any,
) -> None:
    """Show how each verdict on an element was reached."""
    library = Library(rules)
    audit = audit_source(read_source(file, library, chosen(drawing)), library, norms, settings, engine)
    if element not in audit.facts.by_id:
        raise InputError(f"no element has the id {element!r}{suggest(element, audit.facts.by_id)}", Place(str(file)))
    known = [key for norm in audit.norms for key in norm.clauses]
    if clause and clause not in known:
        raise InputError(
            f"no clause {clause!r} in {', '.join(norm.id for norm in audit.norms)}{suggest(clause, known)}"
        )
    options.emit(explain(audit, audit.facts.by_id[element], lang, clause, full))
