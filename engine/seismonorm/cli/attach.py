"""`seismonorm attach`: keeps a user's own copy of a norm, split by clause."""

from pathlib import Path

import click

from seismonorm.cli import options
from seismonorm.knowledge.library import Library
from seismonorm.readers.norm_text import attach
from seismonorm.records.norm_texts import copy_path
from seismonorm.reports.wording.show import capped
from seismonorm.reports.wording.terminal import printable
from seismonorm.reports.wording.words import Phrases, say

_PHRASES: Phrases = {
    "found": ("{0}: clauses found: {1} of {2}.", "{0}: найдено пунктов: {1} из {2}.", "{0}: знайдено пунктів: {1} із {2}."),
    "missing": ("Not found: {0}.", "Не найдены: {0}.", "Не знайдено: {0}."),
}  # fmt: skip
_MOST_NAMED = 20


@click.command("attach")
@click.argument("copy", type=click.Path(dir_okay=False, path_type=Path))
@click.option("--norm", "name", required=True, metavar="ID", help="The norm that it is a copy of.")
@click.option(
    "--to",
    "folder",
    default=".",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    help="The folder of your projects. By default the current one.",
)
@click.option("--partial", is_flag=True, help="The copy holds only a few of the clauses.")
@click.option("--force", is_flag=True, help="Replace the copy that is attached.")
@options.lang
@options.rules
def command(
    copy: Path, name: str, folder: Path, partial: bool, force: bool, lang: str, rules: tuple[Path, ...]
) -> None:
    """Attach your own copy of a norm (text, DOCX or PDF), to see and quote its clauses."""
    norm = Library(rules).program(name).norm
    options.refuse_to_replace(copy_path(folder, norm.id), force)
    path, found, missing = attach(copy, norm, folder, partial=partial)
    lines = [say("found", lang, path, len(found), len(norm.clauses), phrases=_PHRASES)]
    lines += [say("missing", lang, capped(missing, _MOST_NAMED, lang), phrases=_PHRASES)] if missing else []
    options.emit("".join(f"{printable(line)}\n" for line in lines))
