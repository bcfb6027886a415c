"""Checks and progress that both readers need."""

import sys
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TypeVar

from seismonorm.errors import InputError, Place

MEGABYTE = 1 << 20
T = TypeVar("T")


def head_and_tail(path: Path, limit: int) -> tuple[bytes, bytes]:
    """The two ends of a file, which tell its format and whether it is whole."""
    place = Place(str(path))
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


def progress(items: Sequence[T], label: str) -> Iterable[T]:
    """Shows a bar once the work has taken a second, and only on a terminal."""
    if not (sys.stderr and sys.stderr.isatty()):
        return items
    from tqdm import tqdm

    return tqdm(items, desc=label, unit="", delay=1, leave=False, file=sys.stderr)
