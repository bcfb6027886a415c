"""`seismonorm init`: writes a file to start from."""

from pathlib import Path

import click

from seismonorm.cli import options
from seismonorm.errors import InputError, Place
from seismonorm.knowledge.library import Library
from seismonorm.knowledge.typed_text import parse_value
from seismonorm.knowledge.vocabulary import ROOT
from seismonorm.reports.starters.outline import leading_norm
from seismonorm.reports.starters.starter import starter


@click.command("init")
@click.argument("file", required=False, type=click.Path(path_type=Path))
@options.output
@click.option("--format", type=click.Choice(["yaml", "xlsx"]), help="By default that of FILE, or yaml.")
@options.norms
@click.option(
    "--structure",
    default="",
    help="The structural system, such as masonry; for a workbook also a kind, such as bridge.",
)
@options.settings
@click.option("--all", "full", is_flag=True, help="For a workbook: a sheet for every kind that the norms may check.")
@click.option("--force", is_flag=True, help="Replace the file if it exists.")
@options.lang
@options.rules
def command(
    file: Path | None,
    output: Path | None,
    format: str | None,
    norms: tuple[str, ...],
    structure: str,
    settings: dict[str, str],
    full: bool,
    force: bool,
    lang: str,
    rules: tuple[Path, ...],
) -> None:
    """Write a commented starter file, or a workbook template. FILE is building.yaml by default."""
    library = Library(rules)
    path = output or file or Path(f"building.{format or 'yaml'}")
    format = format or ("xlsx" if path.suffix.lower() == ".xlsx" else "yaml")
    options.refuse_to_replace(path, force)
    chosen = [library.norm_id(norm, Place("--norm")) for norm in norms]
    kinds, top = library.vocabulary.kinds, "building"
    if format == "xlsx" and structure in kinds[ROOT].lists.values():
        top, structure = structure, ""
    if top == "building":
        chosen = chosen or [leading_norm()]
    try:
        structure = structure and parse_value(structure, kinds["building"].attributes["structure"].type)
    except ValueError as error:
        raise InputError(str(error), Place("--structure")) from None
    if format == "xlsx":
        from seismonorm.reports.starters.template import template

        known = {"building.structure": structure, **settings} if structure else settings
        options.emit(template(library, chosen, top, known, lang, full=full), path)
    elif settings:
        raise click.UsageError("--set shapes a workbook template; add --format xlsx")
    else:
        options.emit(starter(library, chosen, {("building1", "structure"): structure}, lang), path)
    options.emit(f"{path}\n")
