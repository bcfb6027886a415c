"""The command line's own words in the user's language: usage errors and help."""

import os
import re
from collections.abc import Iterable, Sequence
from itertools import pairwise

import click

from seismonorm.knowledge.types import LANGUAGES
from seismonorm.messages import LANGUAGE, localise
from seismonorm.reports.wording.terminal import printable


def language_of(args: Sequence[str]) -> str:
    """Read before click parses anything, since parsing can itself fail."""
    words = [word for arg in args for word in (arg.split("=", 1) if arg.startswith("--lang=") else [arg])]
    asked = [value for name, value in pairwise(words) if name == "--lang"]
    return next((lang for lang in (*reversed(asked), os.environ.get("SEISMONORM_LANG")) if lang in LANGUAGES), "en")


def say_aside(line: str) -> None:
    """Writes a line to standard error."""
    click.echo(printable(localise(line)), err=True)


def show_usage_error(error: click.UsageError) -> None:
    if error.ctx:
        click.echo(error.ctx.get_usage(), err=True)
        say_aside(f"For help: {error.ctx.command_path} --help")
    click.echo(err=True)
    say_aside(f"error: {localise(error.format_message())}")


def _help(text: str) -> str:
    """Click appends its own remarks to an option's help, in square brackets."""
    own, remarks = re.fullmatch(r"(?s)(.*?)(?:(?:^|  )\[([^][]*)\])?", text).groups()  # type: ignore[union-attr]
    told = "\n\n".join(localise(" ".join(paragraph.split())) for paragraph in own.split("\n\n"))
    return f"{told}  [{'; '.join(map(localise, remarks.split('; ')))}]".strip() if remarks else told


class _Formatter(click.HelpFormatter):
    def write_usage(self, prog: str, args: str = "", prefix: str | None = None) -> None:
        super().write_usage(prog, args, localise("Usage: "))

    def write_heading(self, heading: str) -> None:
        super().write_heading(localise(heading))

    def write_text(self, text: str) -> None:
        super().write_text(_help(text))

    def write_dl(self, rows: Iterable[tuple[str, str]], col_max: int = 30, col_spacing: int = 2) -> None:
        super().write_dl([(name, _help(text)) for name, text in rows], col_max, col_spacing)


class Context(click.Context):
    def make_formatter(self) -> click.HelpFormatter:
        kind = click.HelpFormatter if LANGUAGE.get() == "en" else _Formatter
        return kind(width=self.terminal_width, max_width=self.max_content_width)
