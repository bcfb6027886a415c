"""The folder that is served: its files, their audits, and saves that cannot damage them."""

import hashlib
import os
import re
import shutil
import threading
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import IO, Any

from flask import abort, current_app

from seismonorm.api import Source, audit_source, load_facts, own_norms, read_source
from seismonorm.errors import Fault, InputError, Place
from seismonorm.facts.base import Element, FactBase
from seismonorm.inference.audit import Audit
from seismonorm.knowledge.library import Library
from seismonorm.readers import SUFFIXES, require_known
from seismonorm.readers.traced import UNDERLAYS
from seismonorm.review.answers import NEW_REVIEW, new_answers_file
from seismonorm.review.file import REVIEW_SUFFIX, answers_path, is_review_file, review_path
from seismonorm.storage.files import encode_like, read_bytes, read_text, replacing, write_file

_DEPTH = 3
_KEPT_OPEN = 4
_HASHED_BYTES = 8 * 2**20
_UNFIT = re.compile(r'[\x00-\x1f\x7f-\x9f<>:"|?*\u202a-\u202e\u2066-\u2069]')


class StaleError(Exception):
    """A file changed after the page that is being saved was made from it."""


def _stamp(path: Path) -> str:
    """By content, as two edits can share one time. A large model is not read again for every page."""
    try:
        stat = path.stat()
        if stat.st_size > _HASHED_BYTES or not path.is_file():
            return f"{stat.st_size} {stat.st_mtime_ns} {stat.st_ctime_ns}"
        return hashlib.sha256(path.read_bytes()).hexdigest()
    except OSError:
        return ""


@dataclass
class Opened:
    """A file as it was last read. With neither an audit nor faults, it names no norm."""

    name: str
    path: Path
    stamps: dict[Path, str]
    source: Source | None = None
    audit: Audit | None = None
    faults: list[Fault] = field(default_factory=list)
    facts: FactBase | None = None

    @property
    def version(self) -> str:
        return hashlib.sha256(" ".join(self.stamps.values()).encode()).hexdigest()[:24]

    @property
    def is_current(self) -> bool:
        return all(_stamp(path) == stamp for path, stamp in self.stamps.items())

    @property
    def target(self) -> Path:
        """The file that takes the answers."""
        return answers_path(self.path)

    def states(self, element: Element, key: str) -> bool:
        """Whether that file itself states a fact. Only a text knows the line of each."""
        place = element.place(key)
        return Path(place.file).name == self.target.name and isinstance(place.at, int)

    def text(self) -> str:
        return read_text(self.target) if self.target.exists() else new_answers_file(self.path)


class Workspace:
    def __init__(self, root: Path, library: Library) -> None:
        self.root = root
        self.library = library
        # Held for a whole request, so that no save falls between another's check and its write.
        self.lock = threading.Lock()
        self._opened: dict[str, Opened] = {}
        self._drawings: dict[Any, Any] = {}

    def is_inside(self, path: Path) -> bool:
        return Path(os.path.realpath(path)).is_relative_to(self.root.resolve())

    def require_inside(self, path: Path) -> None:
        if not self.is_inside(path):
            raise InputError(f"{path.name!r} is outside the folder that may be read", Place(path.name))

    def forget(self) -> None:
        """After a change that no file's stamp shows."""
        self._opened = {}

    def _is_building(self, path: Path) -> bool:
        known = path.suffix.lower() in SUFFIXES and not is_review_file(path)
        return known and not path.name.startswith((".", "~$")) and os.path.isfile(path) and self.is_inside(path)

    @property
    def drawings(self) -> dict[Any, Any]:
        """The last few that were read."""
        for old in list(self._drawings)[:-_KEPT_OPEN]:
            del self._drawings[old]
        return self._drawings

    def walk(self) -> Iterator[Path]:
        for folder, folders, names in os.walk(self.root):
            deep = len(Path(folder).relative_to(self.root).parts) >= _DEPTH
            folders[:] = [] if deep else sorted(name for name in folders if not name.startswith("."))
            paths = [Path(folder, name) for name in sorted(names, key=str.casefold) if not name.startswith(".")]
            yield from (path for path in paths if str(path).isprintable())

    def files(self) -> Iterator[Path]:
        """An answers file is not listed: it is opened with its drawing or workbook."""
        found = list(filter(self._is_building, self.walk()))
        answers = {answers_path(path) for path in found if answers_path(path) != path}
        return (path for path in found if path not in answers)

    def _read(self, opened: Opened, path: Path) -> None:
        opened.source = source = read_source(path, self.library, root=self.root, drawings=self.drawings)
        if own_norms(source, self.library, []):
            opened.audit = audit_source(source, self.library)
        opened.facts = opened.audit.facts if opened.audit else load_facts(source, self.library)[0]

    def locate(self, name: str) -> Opened:
        """The file and the one that takes its answers, not yet read."""
        path = self.root / name
        if any(not part or part.startswith(".") or "\\" in part for part in name.split("/")) or "\0" in name:
            abort(404)
        if not self._is_building(path):
            abort(404)
        target, review = answers_path(path), review_path(path)
        for companion in (file for file in (target, review) if not self.is_inside(file)):
            raise InputError(f"{companion.name!r} is outside the folder that may be read", Place(name))
        return Opened(name, path, {file: _stamp(file) for file in dict.fromkeys((path, target))})

    def watch(self, opened: Opened, path: Path) -> None:
        """A change in this file, too, makes a save stale."""
        if path not in opened.stamps and "\0" not in str(path) and self.is_inside(path):
            opened.stamps[path] = _stamp(path)

    def open(self, name: str) -> Opened:
        unread = self.locate(name)
        path, target = unread.path, unread.target
        opened = self._opened.pop(name, None)
        if opened is None or opened.faults or not opened.is_current:
            opened = unread
            self.watch(opened, review_path(path))
            try:
                self._read(opened, target if target.exists() else path)
            except InputError as error:
                opened.faults = error.faults
            for file in (Path(file.path) for file in (opened.source.inputs if opened.source else ())):
                opened.stamps.setdefault(file, _stamp(file))
        self._opened = dict(list(self._opened.items())[1 - _KEPT_OPEN :]) | {name: opened}
        return opened

    def write(self, opened: Opened, path: Path, text: str) -> None:
        content = encode_like(text, read_bytes(path) if path.exists() else b"")
        # Another program may have written while the new text was being tried.
        if not opened.is_current:
            raise StaleError
        write_file(path, content)

    def try_text(self, target: Path, text: str) -> None:
        """The text is audited from a scratch file beside the real one, so that its references hold."""
        trial = target.with_name(f".{os.urandom(6).hex()}{target.suffix}")
        try:
            write_file(trial, text)
            self._read(Opened("", trial, {}), trial)
        except InputError as error:
            error.faults = [
                fault._replace(
                    place=Place(fault.place.file.replace(trial.name, target.name), fault.place.at),
                    message=fault.message.replace(trial.name, target.name)
                    if trial.name in fault.message
                    else fault.message,
                )
                for fault in error.faults
            ]
            raise
        finally:
            with suppress(OSError):
                trial.unlink()

    def save_building(self, opened: Opened, text: str) -> None:
        self.try_text(opened.target, text)
        self.write(opened, opened.target, text)

    def save_review(self, opened: Opened, change: Callable[[str, Path], str]) -> Path:
        path = review_path(opened.path)
        self.write(opened, path, change(read_text(path) if path.exists() else NEW_REVIEW, path))
        return path

    def upload_name(self, sent: str, known: tuple[str, ...] = (*SUFFIXES, *UNDERLAYS)) -> Path:
        """Where an upload goes. It replaces no file, and takes over no other file's answers."""
        name = Path(_UNFIT.sub("_", re.split(r"[/\\]", sent)[-1]).lstrip(". ~").rstrip(". "))
        require_known(name, known, Place(str(name)))
        suffix = REVIEW_SUFFIX if is_review_file(name) else name.suffix
        stem = name.name[: -len(suffix)][:90]
        path, number = self.root / f"{stem}{suffix}", 1
        while os.path.lexists(path) or os.path.lexists(answers_path(path)):
            number += 1
            path = self.root / f"{stem} ({number}){suffix}"
        return path

    def upload(self, path: Path, stream: IO[bytes]) -> None:
        with replacing(path) as scratch, scratch.open("wb") as file:
            shutil.copyfileobj(stream, file)


def workspace() -> Workspace:
    found: Workspace = current_app.extensions["workspace"]
    return found
