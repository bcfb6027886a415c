"""`seismonorm compare`: one building under several norms."""

from pathlib import Path
from typing import Any

import click

from seismonorm.api import read_source
from seismonorm.cli import options
from seismonorm.cli.drawing_options import chosen, drawing_options
from seismonorm.knowledge.library import Library
from seismonorm.reports.json_report import dumps
from seismonorm.teaching.comparison.norms import compare
from seismonorm.teaching.comparison.report import comparison_json, comparison_text


@click.command("compare")
@click.argument("file", type=click.Path(path_type=Path))
@options.norms
@click.option("--format", type=click.Choice(["text", "json"]), default="text")
@click.option("--all", "full", is_flag=True, help="Also the topics with no fault and no difference in limits.")
@options.lang
@options.settings
@options.rules
@drawing_options
def command(
    file: Path,
    norms: tuple[str, ...],
    format: str,
    full: bool,
    lang: str,
    settings: dict[str, str],
    rules: tuple[Path, ...],
    **drawing: Any,
) -> None:
    """Compare the norms on one building.

    Shows each requirement across the norms, and the highest site seismicity at which each finds no violation.
    For two editions of one norm, it also shows the verdicts that the amendments turn.
    Without --norm, every norm that has something to say on the building is used.
    """
    library = Library(rules)
    comparison = compare(read_source(file, library, chosen(drawing)), library, norms, settings)
    as_json = format == "json"
    options.emit(dumps(comparison_json(comparison, lang)) if as_json else comparison_text(comparison, lang, full))
