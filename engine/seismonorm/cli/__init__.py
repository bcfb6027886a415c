"""The command line: a thin front over the public API."""

import atexit
import gc
import importlib
import io
import os
import sys
from typing import Any

import click

from seismonorm.errors import SeismonormError
from seismonorm.reports.wording.terminal import printable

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


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        command: click.Command = importlib.import_module(f"seismonorm.cli.{_COMMANDS[cmd_name]}").command
        return command

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except SeismonormError as error:
            show_error(error)
            ctx.exit(INPUT_ERROR)
        except KeyboardInterrupt:
            click.echo("interrupted", err=True)
            ctx.exit(_INTERRUPTED)


def show_error(error: SeismonormError) -> None:
    for fault in error.faults:
        click.echo(printable(f"error: {fault}"), err=True)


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
