"""`seismonorm check DIR`: audits a building stock and prints one ranked table."""

import os
from functools import partial
from pathlib import Path

import click
from tqdm import tqdm

from seismonorm.cli import options
from seismonorm.cli.language import say_aside
from seismonorm.errors import InputError, Place
from seismonorm.knowledge.library import Library
from seismonorm.messages import localise, shows_labels
from seismonorm.reports.formats import FORMATS, render
from seismonorm.reports.overviews.stock_table import stock_json, stock_text
from seismonorm.stock import Job, find_files, summaries


def audit_stock(
    paths: tuple[Path, ...],
    job: Job,
    jobs: int | None,
    format: str,
    output: Path | None,
    lang: str,
    full: bool,
    quote: bool,
) -> list[str]:
    """Returns each file's status. `output` is a file for the table, or else a folder for a report on each file."""
    is_table = not output or (output.suffix.lower() in (".txt", ".json") and not output.is_dir())
    if is_table and format not in ("text", "json"):
        raise click.UsageError(f"{format} reports need a folder: add -o DIR")
    options.refuse_to_overwrite(output)
    files = find_files(paths, output.resolve() if output else None)
    if not files:
        raise InputError("there is no building file, workbook or drawing here", Place(str(paths[0])))
    # Compiling here fills the cache for the workers, and a faulty pack or norm id is reported once.
    library = Library(job.rules)
    for norm in job.norms:
        library.program(norm)
    targets: dict[str, Path] = {}
    if output and not is_table:
        job = job._replace(report=partial(render, format=format, lang=lang, full=full, quote=quote))
        targets = dict(
            zip(files, options.report_paths(list(map(Path, files)), output, FORMATS[format].suffix), strict=True)
        )
    for target in targets.values():
        options.refuse_to_overwrite(target)
    done = []
    tqdm.monitor_interval = 0  # Its thread would be alive when the workers fork.
    with tqdm(total=len(files), unit="file" if lang == "en" else "", disable=None, leave=False) as bar:
        for summary in summaries(files, job, jobs or os.cpu_count() or 1, bar.update):
            if summary.report:
                options.emit_report(summary.report, targets[summary.file])
            done.append(summary._replace(report=b""))
    done.sort(key=lambda summary: summary.rank)
    for summary in done:
        for line in summary.error.splitlines():
            say_aside(f"error: {localise(line, by_label=shows_labels(summary.file))}")
    options.refuse_to_overwrite(output, (file for summary in done for file in (summary.file, *summary.inputs)))
    table = stock_json(done, lang) if format == "json" else stock_text(done, lang)
    options.emit_report(table, output if is_table else None)
    return [summary.status for summary in done]
