"""`seismonorm check`: audits files."""

from pathlib import Path
from typing import Any

import click

from seismonorm.api import audit_source, read_source
from seismonorm.cli import INPUT_ERROR, options, show_error
from seismonorm.cli.drawing_options import chosen, drawing_options
from seismonorm.errors import InputError
from seismonorm.inference.audit import FAILS, INCOMPLETE, Audit
from seismonorm.knowledge.library import Library
from seismonorm.reports.formats import FORMATS, render
from seismonorm.review.file import is_review_file


def _format_of(name: str | None, output: Path | None) -> str:
    by_suffix = {format.suffix: key for key, format in FORMATS.items()}
    return name or by_suffix.get(output.suffix.lower() if output else "", "text")


def _targets(files: tuple[Path, ...], output: Path | None, format: str) -> list[Path | None]:
    """Where each report goes. With several files, or a folder, `output` gets one report for each."""
    if output is None:
        if not FORMATS[format].is_text or (len(files) > 1 and format not in ("text", "json")):
            raise click.UsageError(f"this {format} report needs a place: add -o PATH")
        return [None] * len(files)
    if len(files) == 1 and not output.is_dir():
        return [output]
    return [*options.report_paths(files, output, FORMATS[format].suffix)]


def _deliver(audit: Audit, target: Path | None, format: str, lang: str, full: bool, quote: bool) -> None:
    options.refuse_to_overwrite(target, (file.path for file in audit.inputs))
    report = render(audit, format, lang=lang, full=full, quote=quote)
    options.emit_report(report.decode() if format == "text" else report, target)


@click.command("check")
@click.argument("files", nargs=-1, required=True, type=click.Path(path_type=Path))
@options.norms
@click.option("--format", "format_name", type=click.Choice(list(FORMATS)), help="By default that of -o, or text.")
@options.output
@options.lang
@options.settings
@options.engine
@options.rules
@click.option("--all", "full", is_flag=True, help="Also list passes and questions, uncut. In JSON, add traces.")
@click.option("--quote", is_flag=True, help="In DOCX, add the clauses cited, from the copy that you attached.")
@click.option("--strict", is_flag=True, help="Exit 1 also when the audit is incomplete.")
@click.option("--exit-zero", is_flag=True, help="Exit 0 even with violations.")
@click.option("--jobs", type=click.IntRange(1), help="Processes for a folder. By default one for each core.")
@drawing_options
def command(
    files: tuple[Path, ...],
    norms: tuple[str, ...],
    format_name: str | None,
    output: Path | None,
    lang: str,
    settings: dict[str, str],
    engine: str,
    rules: tuple[Path, ...],
    full: bool,
    quote: bool,
    strict: bool,
    exit_zero: bool,
    jobs: int | None,
    **drawing: Any,
) -> None:
    """Audit building files, workbooks or drawings. A folder, or --jobs, gives one ranked table.

    Exit status: 0 no violation, 1 violations, 2 an error in the input or in the rules.
    """
    library, format = Library(rules), _format_of(format_name, output)
    if quote and format != "docx":
        raise click.UsageError("--quote is for a docx report")
    failing = () if exit_zero else (FAILS, INCOMPLETE) if strict else (FAILS,)
    if jobs or any(file.is_dir() for file in files):
        from seismonorm.cli.stock import audit_stock
        from seismonorm.stock import ERROR, Job

        statuses = audit_stock(
            files, Job(norms, settings, engine, rules, chosen(drawing)), jobs, format, output, lang, full, quote
        )
        raise SystemExit(INPUT_ERROR if ERROR in statuses else int(any(status in failing for status in statuses)))
    # `check *.yaml` also names the review files, which are read with their buildings.
    files = tuple(file for file in files if not is_review_file(file)) or files
    # Several JSON reports on one stream make one array, so that the stream is still JSON.
    as_array = format == "json" and len(files) > 1 and not output
    status, written = 0, 0
    for file, target in zip(files, _targets(files, output, format), strict=True):
        try:
            audit = audit_source(read_source(file, library, chosen(drawing)), library, norms, settings, engine)
            if not target and len(files) > 1:
                options.emit(("," if written else "[") if as_array else "\n\n" if written else "")
            _deliver(audit, target, format, lang, full, quote)
            written += 1
        except InputError as error:
            show_error(error)
            status = INPUT_ERROR
            continue
        if audit.status in failing:
            status = max(status, 1)
    if as_array:
        options.emit("]\n" if written else "[]\n")
    raise SystemExit(status)
