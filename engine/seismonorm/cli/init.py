"""`seismonorm init`: writes a file to start from."""

from pathlib import Path

import click

from seismonorm.cli import options
from seismonorm.errors import InputError, Place
from seismonorm.knowledge.library import Library
from seismonorm.knowledge.typed_text import parse_value
from seismonorm.reports.starter import starter


@click.command("init")
@click.argument("file", required=False, type=click.Path(path_type=Path))
@options.output
@click.option("--format", type=click.Choice(["yaml", "xlsx"]), help="By default that of FILE, or yaml.")
@options.norms
@click.option("--structure", default="", help="The structural system, such as masonry or rc_frame.")
@click.option("--force", is_flag=True, help="Replace the file if it exists.")
@options.lang
@options.rules
def command(
    file: Path | None,
    output: Path | None,
    format: str | None,
    norms: tuple[str, ...],
    structure: str,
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
    try:
        structure = structure and parse_value(
            structure, library.vocabulary.kinds["building"].attributes["structure"].type
        )
    except ValueError as error:
        raise InputError(str(error), Place("--structure")) from None
    if format == "xlsx":
        from seismonorm.reports.template import template

        options.emit(template(library, chosen, structure, lang), path)
    else:
        options.emit(starter(library.vocabulary, chosen, list(library.folders), structure, lang), path)
    options.emit(f"{path}\n")
