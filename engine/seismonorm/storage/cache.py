"""A disk cache keyed by content. A stale, corrupt or read-only cache only costs time."""

import gc
import hashlib
import io
import os
import pickle
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from seismonorm.errors import InputError
from seismonorm.resources import PACKAGE, SCHEMAS
from seismonorm.storage.files import write_file

T = TypeVar("T")


def digest(parts: Iterable[bytes]) -> bytes:
    total = hashlib.sha256()
    for part in parts:
        total.update(len(part).to_bytes(8) + part)
    return total.digest()


@contextmanager
def paused_collector() -> Iterator[None]:
    """Building many small objects is much faster when the cycle collector does not keep rescanning them."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


@cache
def _code_digest() -> bytes:
    """Covers all that shapes a cached object, so that an upgrade never reads an old one."""
    sources = [
        path for part in ("", "knowledge/**/", "quantities/", "storage/") for path in PACKAGE.glob(f"{part}*.py")
    ]
    sources += [PACKAGE / "analysis" / "registry.py", *SCHEMAS.glob("*.json")]
    return digest([sys.version.encode(), *(path.read_bytes() for path in sorted(sources))])


def _folder() -> Path:
    if chosen := os.environ.get("SEISMONORM_CACHE"):
        return Path(chosen)
    base = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or os.path.expanduser("~/.cache")
    return Path(base) / "seismonorm"


def _is_ours(path: Path) -> bool:
    """Unpickling runs code, so a file that another account wrote is never read."""
    return not hasattr(os, "getuid") or path.stat().st_uid == os.getuid()


class _Pickler(pickle.Pickler):
    def reducer_override(self, value: Any) -> Any:
        # A named tuple's own constructor is Python code, and a pack has tens of thousands of them.
        return (tuple.__new__, (value.__class__, tuple(value))) if isinstance(value, tuple) else NotImplemented


def cached(name: str, key: bytes, build: Callable[[], T]) -> T:
    """The object stored under `name` if it was built from `key`; otherwise build and store it."""
    path = _folder() / f"{digest([str(PACKAGE).encode(), os.fsencode(name)]).hex()[:24]}.pickle"
    stamp = [_code_digest(), key]
    with suppress(OSError, pickle.UnpicklingError), paused_collector():
        data = path.read_bytes()
        if data[:32] == digest([*stamp, data[32:]]) and _is_ours(path):
            stored: T = pickle.loads(data[32:])
            return stored
    with paused_collector():
        value = build()
        _Pickler(stream := io.BytesIO(), pickle.HIGHEST_PROTOCOL).dump(value)
        payload = stream.getvalue()
    with suppress(OSError, InputError):
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        write_file(path, digest([*stamp, payload]) + payload, private=True)
    return value
