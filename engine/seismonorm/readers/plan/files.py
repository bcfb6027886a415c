"""Checks and progress that both readers need."""

import codecs
import re
import sys
import tempfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TypeVar

from seismonorm.errors import InputError, Place
from seismonorm.messages import localise

MEGABYTE = 1 << 20
T = TypeVar("T")


def head_and_tail(path: Path, limit: int, place: Place | None = None) -> tuple[bytes, bytes]:
    """The two ends of a file, which tell its format and whether it is whole."""
    place = place or Place(str(path))
    try:
        size = path.stat().st_size
        if size > limit:
            raise InputError(f"the file is {size // MEGABYTE} MB; the limit is {limit // MEGABYTE} MB", place)
        with path.open("rb") as stream:
            head = stream.read(1 << 16)
            stream.seek(max(0, size - (1 << 16)))
            tail = stream.read()
    except OSError as error:
        raise InputError(f"cannot read the file: {error.strerror}", place) from error
    if not head.strip():
        raise InputError("the file is empty", place)
    return head, tail


@contextmanager
def as_exported(path: Path, limit: int) -> Iterator[Path]:
    """The file, or a copy without what a text editor added: a byte-order mark, UTF-16 or spaces at line ends."""
    head, _ = head_and_tail(path, limit)
    wide = head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    if not (wide or head.startswith(codecs.BOM_UTF8) or re.match(rb"\s*0\s+SECTION[ \t]", head)):
        yield path
        return
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder, path.name)
        encoding, errors = ("utf-16", "replace") if wide else ("utf-8-sig", "surrogateescape")
        with (
            path.open(encoding=encoding, errors=errors) as source,
            copy.open("w", encoding="utf-8", errors=errors) as sink,
        ):
            sink.writelines(line.rstrip(" \t\n") + "\n" for line in source)
        yield copy


def progress(items: Sequence[T], label: str) -> Iterable[T]:
    """Shows a bar once the work has taken a second, and only on a terminal."""
    if not (sys.stderr and sys.stderr.isatty()):
        return items
    from tqdm import tqdm

    return tqdm(items, desc=localise(label), unit="", delay=1, leave=False, file=sys.stderr)
