"""The shipped norms together with a user's own, compiled on first use and cached by content."""

import os
from collections.abc import Iterable
from contextlib import suppress
from functools import cached_property
from pathlib import Path

from seismonorm.errors import InputError, Place, RuleError, SeismonormError, suggest
from seismonorm.knowledge.bases import base_folders, own_part, refuse_hidden_names
from seismonorm.knowledge.editions import NAMES_FILE, as_of, with_editions
from seismonorm.knowledge.giving_way import Renaming, find_renaming, joined, renamed
from seismonorm.knowledge.model import COMMON
from seismonorm.knowledge.program import Program
from seismonorm.knowledge.vocabulary import FIRST_EDITION, Vocabulary, build_vocabulary, read_vocabulary
from seismonorm.resources import RULES
from seismonorm.storage.cache import cached, digest
from seismonorm.storage.files import read_bytes, read_text

_NORM_FILE = "norm.yaml"
_SUFFIXES = (".yaml", ".yml", ".csv")


def _content(paths: Iterable[Path]) -> bytes:
    return digest(part for path in paths for part in (os.fsencode(path.name), read_bytes(path)))


def _vocabulary_in(folder: Path) -> list[Path]:
    return sorted(folder.glob("vocabulary/*.y*ml"))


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

    def _is_shipped(self, norm: str) -> bool:
        return self.folders[norm].resolve().parent == self._roots[0].resolve()

    @cached_property
    def _own_norms(self) -> list[str]:
        return [norm for norm in self.folders if not self._is_shipped(norm)] if self._roots[1:] else []

    @cached_property
    def _own_files(self) -> list[Path]:
        named = [*self._roots[1:], *(self.folders[norm] for norm in self._own_norms)]
        folders = {folder.resolve(): folder for folder in named}
        folders.pop(self._roots[0].resolve(), None)
        return [path for folder in folders.values() for path in _vocabulary_in(folder)]

    @cached_property
    def _shipped_key(self) -> bytes:
        return _content([*_vocabulary_in(self._roots[0]), self._roots[0] / NAMES_FILE])

    @cached_property
    def _common_key(self) -> bytes:
        return _content(sorted((self._roots[0] / COMMON).glob("*.yaml")))

    def common(self) -> Program:
        """The common layer, in the shipped names. Each call gives a fresh copy."""

        def load() -> Program:
            from seismonorm.knowledge.compiler import compile_norm
            from seismonorm.knowledge.packs import read_common

            return compile_norm(read_common(self._roots[0] / COMMON), self._shipped_vocabulary)

        return cached(self._cache_name(COMMON, own=False), self._shipped_key + self._common_key, load)

    @cached_property
    def _joined_key(self) -> bytes:
        return digest([self._shipped_key, _content(self._own_files), *map(self.pack_digest, self._own_norms)])

    def _cache_name(self, what: str, *, own: bool) -> str:
        return f"{what} {[(str(root), str(root.resolve())) for root in self._roots[: None if own else 1]]}"

    @cached_property
    def _shipped_vocabulary(self) -> Vocabulary:
        def load() -> Vocabulary:
            vocabulary = build_vocabulary(read_vocabulary(_vocabulary_in(self._roots[0])))
            return with_editions(vocabulary, read_text(self._roots[0] / NAMES_FILE))

        return cached(self._cache_name("vocabulary", own=False), self._shipped_key, load)

    @cached_property
    def _joined(self) -> tuple[Vocabulary, Renaming]:
        def load() -> tuple[Vocabulary, Renaming] | None:
            from seismonorm.knowledge.packs import read_norm

            shipped, own, packs = self._shipped_vocabulary, read_vocabulary(self._own_files), []
            for norm in self._own_norms:
                with suppress(SeismonormError):  # Its faults are reported when it is used.
                    packs.append(own_part(read_norm(self.folders[norm], self.bases(norm)), self._roots[0]))
            renaming = find_renaming(shipped, own, packs)
            if not own and not renaming.names():
                return None
            return joined(shipped, read_vocabulary(_vocabulary_in(self._roots[0])), own, renaming), renaming

        found = cached(self._cache_name("joined", own=True), self._joined_key, load)
        return found or (self._shipped_vocabulary, Renaming())

    @property
    def vocabulary(self) -> Vocabulary:
        return self._joined[0] if self._own_norms else self._shipped_vocabulary

    def home_of(self, norm: str) -> "Library":
        """The library whose names the norm's examples are written in."""
        return Library() if self._own_norms and self._is_shipped(self.norm_id(norm)) else self

    def norm_id(self, written: str, place: Place | None = None) -> str:
        """The id of the norm that is meant, whatever the letter case."""
        for norm in (written, *self.folders):
            if norm in self.folders and norm.casefold() == written.casefold():
                return norm
        hint = suggest(written, self.folders) or f"; the norms are {', '.join(self.folders)}"
        raise InputError(f"unknown norm {written!r}{hint}", place)

    def bases(self, norm: str) -> list[Path]:
        """The folders of the packs that a pack amends, nearest first."""
        return base_folders(self.folders[norm], self.folders, self._roots[0])

    def pack_digest(self, norm: str) -> bytes:
        """Changes whenever any file of the pack does, or of a pack that it amends."""
        if norm not in self._digests:
            folders = [self.folders[norm]]
            with suppress(SeismonormError):  # Its faults are reported when it is compiled.
                folders += self.bases(norm)
            self._digests[norm] = _content(p for f in folders for p in sorted(f.rglob("*")) if p.suffix in _SUFFIXES)
        return self._digests[norm]

    def has_lists(self, norm: str) -> bool:
        """Whether the pack may hold a list of names. Telling that needs no compiling."""
        return any(any(folder.rglob("*.csv")) for folder in (self.folders[norm], *self.bases(norm))) or (
            norm in self._own_norms
        )

    def program(self, norm: str) -> Program:
        norm = self.norm_id(norm)
        if norm not in self._programs:
            own = norm in self._own_norms
            key = (self._joined_key if own else self._shipped_key) + self._common_key + self.pack_digest(norm)
            program = cached(self._cache_name(f"norm {norm}", own=own), key, lambda: self._compile(norm, own=own))
            if not own and self.vocabulary.displaced:
                program = renamed(program, self._shipped_vocabulary, *self._joined)
            self._programs[norm] = program
        return self._programs[norm]

    def first_edition(self, norm: str) -> Program | None:
        """The pack as edition 1 ran it, with no common layer. None for a pack that came later."""
        from seismonorm.knowledge.compiler import compile_norm
        from seismonorm.knowledge.first_edition import first_edition
        from seismonorm.knowledge.packs import read_norm

        name = self._cache_name(f"first edition {norm}", own=norm in self._own_norms)
        if norm not in self._own_norms:
            return cached(name, b"", lambda: first_edition(norm))
        if self.program(norm).norm.vocabulary > FIRST_EDITION:
            return None
        vocabulary = as_of(self.vocabulary, FIRST_EDITION)
        return cached(name, self._joined_key, lambda: compile_norm(read_norm(self.folders[norm]), vocabulary))

    def _compile(self, norm: str, *, own: bool) -> Program:
        from seismonorm.knowledge.compiler import compile_norm
        from seismonorm.knowledge.packs import read_norm

        # A shipped pack never sees a user's names, which could hide its own tables and facts.
        pack = read_norm(self.folders[norm], self.bases(norm))
        if not own:
            return compile_norm(pack, self._shipped_vocabulary, self.common())
        common = self.common()
        if self.vocabulary.displaced:
            common = renamed(common, self._shipped_vocabulary, *self._joined)
        if any(base.parent == self._roots[0] for base in self.bases(norm)):
            # What it inherits is written for today's names and choices.
            refuse_hidden_names(pack, self._joined[1].names(), self._roots[0])
            return compile_norm(pack, self.vocabulary, common)
        return compile_norm(pack, as_of(self.vocabulary, pack.vocabulary), common)
