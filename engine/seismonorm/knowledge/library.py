"""The shipped norms together with a user's own, compiled on first use and cached by content."""

import os
from collections.abc import Iterable
from functools import cached_property
from pathlib import Path

from seismonorm.cache import cached, digest
from seismonorm.errors import InputError, Place, RuleError, suggest
from seismonorm.files import read_bytes
from seismonorm.knowledge.program import Program
from seismonorm.knowledge.vocabulary import Vocabulary, load_vocabulary
from seismonorm.resources import RULES

_NORM_FILE = "norm.yaml"
_SUFFIXES = (".yaml", ".yml", ".csv")


def _content(paths: Iterable[Path]) -> bytes:
    return digest(part for path in paths for part in (os.fsencode(path.name), read_bytes(path)))


class Library:
    def __init__(self, extra: Iterable[str | Path] = ()) -> None:
        self._roots = [RULES, *map(Path, extra)]
        self._programs: dict[str, Program] = {}
        self._digests: dict[str, bytes] = {}
        self.folders: dict[str, Path] = {}
        for root in self._roots:
            single = (root / _NORM_FILE).is_file()
            folders = [root] if single else sorted(path.parent for path in root.glob(f"*/{_NORM_FILE}"))
            if not folders:
                raise RuleError(f"no {_NORM_FILE} in this folder or in its subfolders", Place(str(root)))
            # A user's pack takes the place of a shipped one with its id, so a later release cannot displace it.
            self.folders |= {folder.resolve().name: folder for folder in folders}

    @cached_property
    def _vocabulary_files(self) -> list[Path]:
        folders = dict.fromkeys([*self._roots, *self.folders.values()])
        return [path for folder in folders for path in sorted(folder.glob("vocabulary/*.y*ml"))]

    @cached_property
    def _vocabulary_key(self) -> bytes:
        return _content(self._vocabulary_files)

    def _cache_name(self, what: str) -> str:
        return f"{what} {[(str(root), str(root.resolve())) for root in self._roots]}"

    @cached_property
    def vocabulary(self) -> Vocabulary:
        return cached(
            self._cache_name("vocabulary"), self._vocabulary_key, lambda: load_vocabulary(self._vocabulary_files)
        )

    def norm_id(self, written: str, place: Place | None = None) -> str:
        """The id of the norm that is meant, whatever the letter case."""
        for norm in (written, *self.folders):
            if norm in self.folders and norm.casefold() == written.casefold():
                return norm
        hint = suggest(written, self.folders) or f"; the norms are {', '.join(self.folders)}"
        raise InputError(f"unknown norm {written!r}{hint}", place)

    def pack_digest(self, norm: str) -> bytes:
        """Changes whenever any file of the pack does."""
        if norm not in self._digests:
            self._digests[norm] = _content(sorted(p for p in self.folders[norm].rglob("*") if p.suffix in _SUFFIXES))
        return self._digests[norm]

    def program(self, norm: str) -> Program:
        norm = self.norm_id(norm)
        if norm not in self._programs:
            key = self._vocabulary_key + self.pack_digest(norm)
            self._programs[norm] = cached(self._cache_name(f"norm {norm}"), key, lambda: self._compile(norm))
        return self._programs[norm]

    def _compile(self, norm: str) -> Program:
        from seismonorm.knowledge.compiler import compile_norm
        from seismonorm.knowledge.packs import read_norm

        return compile_norm(read_norm(self.folders[norm]), self.vocabulary)
