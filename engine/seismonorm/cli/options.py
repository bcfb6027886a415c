"""Options that several commands share, and the writing of their output."""

import os
import sys
from collections import Counter
from collections.abc import Iterable, Sequence
from pathlib import Path

import click

from seismonorm.errors import InputError, Place
from seismonorm.inference.engines import ENGINES
from seismonorm.knowledge.types import LANGUAGES
from seismonorm.storage.files import write_file


def _settings(ctx: click.Context, parameter: click.Parameter, values: tuple[str, ...]) -> dict[str, str]:
    for value in (value for value in values if "=" not in value):
        raise click.BadParameter(f"{value!r} must be written as NAME=VALUE, such as site.seismicity=8")
    return {name.strip(): text for name, _, text in (value.partition("=") for value in values)}


norms = click.option("--norm", "norms", multiple=True, metavar="ID", help="A norm to use. May be repeated.")
lang = click.option("--lang", type=click.Choice(LANGUAGES), default="en", envvar="SEISMONORM_LANG", help="Language.")
engine = click.option("--engine", type=click.Choice(ENGINES), default="native", help="The inference engine.")
output = click.option("-o", "--output", type=click.Path(path_type=Path), help="Write to this path.")
rules = click.option(
    "--rules",
    multiple=True,
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    help="A folder with your own rule packs.",
)
settings = click.option(
    "--set",
    "settings",
    multiple=True,
    metavar="NAME=VALUE",
    callback=_settings,
    help="State a fact, as ID.attribute, kind.attribute or attribute. May be repeated.",
)


def emit(content: str | bytes, path: Path | None = None) -> None:
    """Write to a file, or to standard output. Bytes go out as they are; text follows the console's encoding."""
    if path:
        write_file(path, content)
        return
    try:
        if isinstance(content, bytes):
            sys.stdout.buffer.write(content)
        else:
            sys.stdout.write(content)
        sys.stdout.flush()
    except BrokenPipeError:
        # The reader has seen enough. The exit status must still be the audit's own.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def emit_report(content: str | bytes, path: Path | None) -> None:
    """Every report and summary goes through here, so that none replaces a user's own file."""
    refuse_to_overwrite(path)
    emit(content, path)


def refuse_to_replace(path: Path, force: bool) -> None:
    """A building file holds typed work, so it is never replaced unasked."""
    if path.is_file() and path.stat().st_size and not force:
        raise InputError("the file exists; add --force to replace it", Place(str(path)))


def refuse_to_overwrite(output: Path | None, inputs: Iterable[str] = ()) -> None:
    target = output and output.resolve()
    if target and any(target == Path(file).resolve() for file in inputs):
        raise InputError("the report would overwrite the input; choose another -o", Place(str(output)))
    if output:
        from seismonorm.reports.overwriting import refuse_to_lose

        refuse_to_lose(output)


def report_paths(files: Sequence[Path], folder: Path, suffix: str) -> list[Path]:
    """A path in `folder` for the report on each file. Files of one name are told apart by number."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"cannot make the folder for the reports: {error.strerror}", Place(str(folder))) from None
    uses = Counter(file.name.casefold() for file in files)
    return [
        folder / f"{'' if uses[file.name.casefold()] == 1 else f'{number}-'}{file.name}{suffix}"
        for number, file in enumerate(files, 1)
    ]
