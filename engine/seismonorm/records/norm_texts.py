"""A user's own copy of a norm, kept by clause in their folder. The program ships no text of a norm."""

import re
from collections.abc import Mapping
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from seismonorm.errors import InputError, Place
from seismonorm.knowledge.model import Norm, Rule
from seismonorm.storage.files import read_text, write_file

FOLDER = "norm-texts"
_HEADING = re.compile(r"^=== (\S+) ===[ \t\r]*$", re.MULTILINE)
# A folder of projects lies this far above a building file, at most.
_LEVELS = 3


class Quote(NamedTuple):
    # The id of the norm whose copy it comes from: the one that is amended, if only that has a copy.
    norm: str
    clause: str
    text: str


def is_copy(path: Path) -> bool:
    return path.parent.name == FOLDER and path.suffix.lower() == ".txt"


def copy_path(folder: Path, norm: str) -> Path:
    return folder / FOLDER / f"{norm}.txt"


def read_copy(path: Path) -> dict[str, str]:
    _, *parts = _HEADING.split(read_text(path))
    return {clause: text.strip() for clause, text in zip(parts[::2], parts[1::2], strict=True)}


def write_copy(folder: Path, norm: str, clauses: Mapping[str, str]) -> Path:
    """As plain text, so that the user can mend what was split or scanned wrongly."""
    path = copy_path(folder, norm)
    try:
        path.parent.mkdir(exist_ok=True)
    except OSError as error:
        raise InputError(f"cannot make the folder: {error.strerror}", Place(str(path.parent))) from None
    write_file(path, "".join(f"=== {clause} ===\n{text}\n\n" for clause, text in clauses.items()))
    return path


class NormTexts:
    """The copies beside a building file or above it, and with `root` inside that. Each is read when first needed."""

    def __init__(self, building: Path | None = None, root: Path | None = None) -> None:
        self._building, self._root = building, root
        self._copies: dict[str, dict[str, str]] = {}

    @cached_property
    def _folders(self) -> list[Path]:
        return list(self._building.absolute().parents)[: _LEVELS + 1] if self._building else []

    def clauses(self, norm: str) -> dict[str, str]:
        if norm not in self._copies:
            paths = (copy_path(folder, norm).resolve() for folder in self._folders)
            inside = (path for path in paths if not self._root or path.is_relative_to(self._root.resolve()))
            self._copies[norm] = next((read_copy(path) for path in inside if path.is_file()), {})
        return self._copies[norm]

    def quote(self, norm: Norm, rule: Rule) -> Quote | None:
        """An older edition's copy serves only for a clause that no amendment has touched."""
        if rule.is_common:
            return None
        is_amended = any(change.amendments and change.clause == rule.clause for change in norm.changes)
        for name in (norm.id, norm.amends) if norm.amends and not is_amended else (norm.id,):
            if text := self.clauses(name).get(rule.clause):
                return Quote(name, rule.clause, text)
        return None
