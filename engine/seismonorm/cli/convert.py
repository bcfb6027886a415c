"""`seismonorm import`: writes an editable building file from a drawing, a workbook or another building file."""

from pathlib import Path
from typing import Any

import click

from seismonorm.api import Source, load_facts, read_source, with_settings
from seismonorm.cli import options
from seismonorm.cli.drawing_options import chosen, drawing_options
from seismonorm.cli.language import say_aside
from seismonorm.errors import InputError, Place
from seismonorm.knowledge.library import Library
from seismonorm.knowledge.types import translate
from seismonorm.reports.wording.terminal import printable
from seismonorm.writers.text import to_json, to_yaml


@click.command("import")
@click.argument("file", type=click.Path(path_type=Path))
@click.option("-o", "--output", required=True, type=click.Path(path_type=Path), help="A .yaml, .json or .xlsx file.")
@click.option("--force", is_flag=True, help="Replace the output if it exists.")
@options.norms
@options.settings
@options.lang
@options.rules
@drawing_options
def command(
    file: Path,
    output: Path,
    force: bool,
    norms: tuple[str, ...],
    settings: dict[str, str],
    lang: str,
    rules: tuple[Path, ...],
    **drawing: Any,
) -> None:
    """Write an editable building file from a drawing, or convert one between YAML, JSON and XLSX."""
    suffix, library = output.suffix.lower(), Library(rules)
    if suffix not in (".yaml", ".yml", ".json", ".xlsx"):
        raise InputError("the output must be a .yaml, .json or .xlsx file", Place(str(output)))
    options.refuse_to_replace(output, force)
    source = read_source(file, library, chosen(drawing))
    faults = list(source.faults)
    document = with_settings(source, library, settings, faults)
    facts, named = load_facts(Source(document, source.file, (), faults), library, norms, keep_auxiliary=True)
    head = {"format": 1, "name": facts.name, "norms": named, "site": document.get("site")}
    document = {key: value for key, value in {**head, **document, "norms": named}.items() if value or key not in head}
    if suffix == ".xlsx":
        from seismonorm.writers.workbook import write_workbook

        options.emit(write_workbook(document, library.vocabulary, lang), output)
    else:
        options.emit(to_json(document) if suffix == ".json" else to_yaml(document), output)
    # Of a drawing: what was read, what was passed over and what was inferred.
    for assumption in facts.assumptions if source.remeasure else ():
        say_aside(f"note: {translate(assumption, lang)}")
    for warning in facts.warnings:
        say_aside(f"warning: {translate(warning, lang)}")
    kinds = [(elements[0].kind, len(elements)) for elements in list(facts.by_kind.values())[1:]]
    counts = ", ".join(f"{k.list_name if lang == 'en' else translate(k.label, lang)}: {n}" for k, n in kinds)
    options.emit(printable(f"{output}: {counts}") + "\n")
