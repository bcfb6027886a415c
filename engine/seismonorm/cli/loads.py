"""`seismonorm loads`: shows the seismic loads that the rules derive."""

from pathlib import Path

import click

from seismonorm.api import audit_source, read_source
from seismonorm.cli import options
from seismonorm.errors import InputError, Place
from seismonorm.knowledge.library import Library
from seismonorm.reports.loads.report import loads_json, loads_text
from seismonorm.reports.loads.sheet import load_sheets

_PICTURES = (".svg", ".png", ".pdf")


@click.command("loads")
@click.argument("file", type=click.Path(path_type=Path))
@options.norms
@click.option("--format", type=click.Choice(["text", "json"]), default="text", help="JSON has SI units.")
@click.option("--plot", type=click.Path(path_type=Path), help="Also draw the diagrams to an SVG, PNG or PDF file.")
@options.lang
@options.settings
@options.engine
@options.rules
def command(
    file: Path,
    norms: tuple[str, ...],
    format: str,
    plot: Path | None,
    lang: str,
    settings: dict[str, str],
    engine: str,
    rules: tuple[Path, ...],
) -> None:
    """Calculate seismic loads: periods, forces, shears, moments and drifts."""
    if plot and plot.suffix.lower() not in _PICTURES:
        raise InputError(f"the name of the plot must end in {', '.join(_PICTURES)}", Place(str(plot)))
    library = Library(rules)
    sheets = load_sheets(audit_source(read_source(file, library), library, norms, settings, engine))
    options.emit(loads_json(sheets, lang).encode() if format == "json" else loads_text(sheets, lang))
    if plot:
        from seismonorm.reports.loads.plot import loads_plot

        options.emit_report(loads_plot(sheets, lang, plot.suffix.lower()[1:]), plot)
