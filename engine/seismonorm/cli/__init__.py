"""The command line: a thin front over the public API."""

import atexit
import gc
import importlib
import io
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import click

from seismonorm.cli.language import Context, language_of, say_aside, show_usage_error
from seismonorm.errors import SeismonormError
from seismonorm.messages import LANGUAGE, fault_text

# Each command is the `command` of its module, which is imported only when it is asked for.
_COMMANDS = {
    "check": "check",
    "explain": "explain",
    "attach": "attach",
    "diff": "diff",
    "serve": "serve",
    "loads": "loads",
    "rules": "rules",
    "site": "site",
    "attributes": "attributes",
    "compare": "compare",
    "quiz": "quiz",
    "init": "init",
    "import": "convert",
    "verify": "verify",
}
INPUT_ERROR = 2
_INTERRUPTED = 130
_OBJECTS_BETWEEN_COLLECTIONS = 1_000_000


@contextmanager
def _usage_errors() -> Iterator[None]:
    """In English, click shows them itself."""
    try:
        yield
    except click.UsageError as error:
        if LANGUAGE.get() == "en" or isinstance(error, click.exceptions.NoArgsIsHelpError):
            raise
        show_usage_error(error)
        raise click.exceptions.Exit(error.exit_code) from None


class _Commands(click.Group):
    context_class = Context

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        LANGUAGE.set(language_of(args))
        with _usage_errors():
            return super().parse_args(ctx, args)

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        if LANGUAGE.get() == "en":
            return super().format_commands(ctx, formatter)
        # Click cuts each summary short, and only a whole one can be translated.
        helps = {name: getattr(self.get_command(ctx, name), "help", "") for name in _COMMANDS}
        with formatter.section("Commands"):
            formatter.write_dl([(name, text.partition("\n\n")[0]) for name, text in helps.items()])

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        command: click.Command = importlib.import_module(f"seismonorm.cli.{_COMMANDS[cmd_name]}").command
        command.context_class = Context
        return command

    def invoke(self, ctx: click.Context) -> Any:
        try:
            with _usage_errors():
                return super().invoke(ctx)
        except SeismonormError as error:
            show_error(error)
            ctx.exit(INPUT_ERROR)
        except KeyboardInterrupt:
            say_aside("interrupted")
            ctx.exit(_INTERRUPTED)


def show_error(error: SeismonormError) -> None:
    for fault in error.faults:
        say_aside(f"error: {fault_text(fault)}")


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100})
@click.version_option(package_name="seismonorm")
def cli() -> None:
    """Audit a building against seismic norms. It assists an engineer's review and does not replace it."""


def main() -> None:
    # Compiled rules and facts live until the end, so scanning them for cycles, as they load and again on
    # exit, would take longer than a small audit does.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    atexit.register(gc.freeze)
    for stream in (sys.stdout, sys.stderr):
        # A console with a legacy code page must not turn one sign that it lacks into a crash.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="seismonorm.plain")
    try:
        cli(prog_name="seismonorm")
    except Exception:
        # Python's own status for a crash is 1, which would read as "violations found".
        sys.excepthook(*sys.exc_info())
        sys.stderr.flush()
        os._exit(INPUT_ERROR)
