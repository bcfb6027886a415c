"""`seismonorm diff`: shows what a revision fixed, broke and left."""

from pathlib import Path
from typing import Any

import click

from seismonorm.api import audit_source, own_norms, read_source
from seismonorm.cli import options
from seismonorm.cli.drawing_options import chosen, drawing_options
from seismonorm.inference.audit import FAILS
from seismonorm.knowledge.library import Library
from seismonorm.reports.overviews.revision_report import write_json, write_text


@click.command("diff")
@click.argument("old", type=click.Path(path_type=Path))
@click.argument("new", type=click.Path(path_type=Path))
@options.norms
@click.option("--format", "format_name", type=click.Choice(["text", "json"]), help="By default that of -o, or text.")
@options.output
@options.lang
@options.settings
@options.rules
@click.option("--all", "full", is_flag=True, help="Do not cut long lists short.")
@click.option("--exit-zero", is_flag=True, help="Exit 0 even if NEW has violations.")
@drawing_options
def command(
    old: Path,
    new: Path,
    norms: tuple[str, ...],
    format_name: str | None,
    output: Path | None,
    lang: str,
    settings: dict[str, str],
    rules: tuple[Path, ...],
    full: bool,
    exit_zero: bool,
    **drawing: Any,
) -> None:
    """Show what a revision fixed, broke and left.

    Both files are audited under the norms that either names. The exit status is that of `check NEW`.
    """
    library = Library(rules)
    sources = [read_source(path, library, chosen(drawing)) for path in (old, new)]
    options.refuse_to_overwrite(output, (file.path for source in sources for file in source.inputs))
    named = norms or [norm for source in sources for norm in own_norms(source, library, [])]
    before, after = (audit_source(source, library, named, settings) for source in sources)
    if format_name == "json" or (not format_name and output and output.suffix.lower() == ".json"):
        options.emit_report(write_json(before, after, lang), output)
    else:
        options.emit_report(write_text(before, after, lang, full), output)
    raise SystemExit(int(after.status == FAILS and not exit_zero))
