"""Tells an earlier report, which a new one may replace, from a file that holds someone's work."""

import json
import re
import zipfile
from pathlib import Path

from seismonorm.errors import InputError, Place
from seismonorm.readers import SUFFIXES
from seismonorm.records.norm_texts import is_copy
from seismonorm.reports.xlsx.words import PHRASES
from seismonorm.review.file import is_review_file

# Top-level keys of the JSON of an audit, a stock and a comparison of revisions.
_REPORT_KEYS = ({"status", "findings"}, {"norms", "files"}, {"broken", "fixed"})
_HEAD = 2**16
_NUMBERS = re.compile(rb"[-+\d\s.,;eE]*\d[-+\d\s.,;eE]*")


def _part(path: Path, name: str) -> str:
    with zipfile.ZipFile(path) as archive, archive.open(name) as part:
        return part.read(_HEAD).decode(errors="replace")


def _is_json_report(path: Path) -> bool:
    data = json.loads(path.read_bytes())
    return isinstance(data, dict) and "buildings" not in data and any(keys <= data.keys() for keys in _REPORT_KEYS)


def _is_xlsx_report(path: Path) -> bool:
    names = re.findall(r'<sheet [^>]*name="([^"]*)"', _part(path, "xl/workbook.xml"))
    return all(set(PHRASES[key]) & set(names) for key in ("summary", "findings", "rules"))


def _holds_work(path: Path) -> bool:
    with path.open("rb") as stream:
        head, suffix = stream.read(_HEAD), path.suffix.lower()
    if not head.strip():
        return False
    if suffix == ".json":
        return b":" in head and not _is_json_report(path)
    if suffix in (".xlsx", ".docx") and not head.startswith((b"PK", b"\xd0\xcf")):
        return False
    if suffix == ".xlsx":
        return not _is_xlsx_report(path)
    if suffix == ".docx":
        # Saved by someone else, it may hold their edits or the designer's replies.
        return "lastModifiedBy>seismonorm<" not in _part(path, "docProps/core.xml")
    # Plain numbers are a record that some building file names.
    lines = head.splitlines()
    return suffix in (*SUFFIXES, ".dwg") or sum(bool(_NUMBERS.fullmatch(line)) for line in lines) > 0.8 * len(lines)


def refuse_to_lose(path: Path) -> None:
    """Raises InputError unless a report can be written to `path` with nothing lost. What cannot be read is kept."""
    try:
        target = path.resolve()
        is_kept = is_review_file(target) or is_copy(target) or (target.is_file() and _holds_work(target))
    except (OSError, ValueError, KeyError, RuntimeError, zipfile.BadZipFile):
        is_kept = True
    if is_kept:
        message = "a report would overwrite this file, which may hold facts, decisions or edits; choose another -o"
        raise InputError(message, Place(str(path)))
