"""Attaches a user's own copy of a norm: reads its text, splits it by clause and keeps it in their folder."""

from pathlib import Path
from typing import NamedTuple

from seismonorm.errors import InputError, Place
from seismonorm.knowledge.model import Norm
from seismonorm.readers.norm_text.documents import SUFFIXES, text_of
from seismonorm.readers.norm_text.splitting import split_by_clause
from seismonorm.records.norm_texts import write_copy

__all__ = ["SUFFIXES", "Attached", "attach"]

# With fewer of the norm's clauses than this, it is taken for another document.
_LEAST_SHARE = 0.25


class Attached(NamedTuple):
    path: Path
    # The ids of the pack's clauses.
    found: list[str]
    missing: list[str]


def attach(file: Path, norm: Norm, folder: Path, *, partial: bool = False) -> Attached:
    """Replaces an earlier copy. `partial` admits a file with only a few of the clauses."""
    clauses = split_by_clause(text_of(file), list(norm.clauses), norm.designation)
    if not clauses or (len(clauses) < _LEAST_SHARE * len(norm.clauses) and not partial):
        raise InputError(
            f"{len(clauses)} of the {len(norm.clauses)} clauses of {norm.designation} were found, so this may be another "
            "document. Each clause must begin a line with its number, typed as text: save automatic numbering as PDF",
            Place(str(file)),
        )
    missing = [clause for clause in norm.clauses if clause not in clauses]
    return Attached(write_copy(folder, norm.id, clauses), list(clauses), missing)
