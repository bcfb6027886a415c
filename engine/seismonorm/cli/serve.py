"""`seismonorm serve`: the local web application."""

import contextlib
import logging
import os
import socket
from pathlib import Path

import click

from seismonorm.cli import options
from seismonorm.errors import InputError
from seismonorm.knowledge.library import Library
from seismonorm.knowledge.types import LANGUAGES
from seismonorm.limits import MAX_UPLOAD_BYTES
from seismonorm.messages import localise
from seismonorm.reports.wording.terminal import printable

# There is no log-in, so there is no option to listen anywhere else.
_HOST = "127.0.0.1"


@click.command("serve")
@click.argument("folder", metavar="[DIR]", default=".", type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.option("--port", type=click.IntRange(0, 65535), default=8057, show_default=True, help="0 takes any free port.")
@click.option("--lang", type=click.Choice(LANGUAGES), envvar="SEISMONORM_LANG", help="By default the browser's.")
@click.option(
    "--max-upload", type=click.IntRange(1), default=MAX_UPLOAD_BYTES // 2**20, show_default=True, help="In MiB."
)
@options.rules
def command(folder: Path, port: int, lang: str | None, max_upload: int, rules: tuple[Path, ...]) -> None:
    """Review the building files of a folder in a browser, on this computer only."""
    try:
        import flask  # noqa: F401
    except ModuleNotFoundError:
        raise InputError("the web application needs Flask; install seismonorm with the extra [web]") from None
    from werkzeug.serving import make_server

    from seismonorm.web.app import create_app

    library = Library(path.resolve() for path in rules)
    try:
        listener = socket.create_server((_HOST, port))
    except OSError as error:
        raise InputError(f"cannot listen on port {port}: {error.strerror}; choose another with --port") from None
    logging.getLogger("werkzeug").setLevel(logging.WARNING)
    # From inside the folder, reports name their inputs without the paths of this computer.
    with listener, contextlib.chdir(folder):
        app = create_app(Path(), library, lang, max_upload * 2**20)
        server = make_server(_HOST, port, app, threaded=True, fd=listener.fileno())
        address = f"http://{_HOST}:{listener.getsockname()[1]}/"
        options.emit(printable(localise(f"Serving {os.getcwd()} at {address} (Ctrl+C stops it)")) + "\n")
        server.serve_forever()
