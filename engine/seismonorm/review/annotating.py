"""Writes a reviewer's annotations into the text of a review file. Each function returns the new text."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from seismonorm.errors import InputError, Place
from seismonorm.knowledge.data_files import parse_data
from seismonorm.records.annotations import NO_AXIS, OwnRemark, Rewording, TitleBlock
from seismonorm.review.file import parse_review
from seismonorm.storage.yamledit import edit_text


def _differences(old: Any, new: Mapping[str, Any]) -> dict[str, Any]:
    """Only what changes is written. What is emptied becomes null."""
    changes: dict[str, Any] = {}
    for key, value in new.items():
        before = (old or {}).get(key)
        if isinstance(value, Mapping):
            if inner := _differences(before, value):
                changes[key] = inner
        elif (after := (value or "").strip() or None) != (before or None):
            changes[key] = after
    return changes


def _with(text: str, path: Path, section: str, entries: Mapping[str, Any]) -> str:
    parse_review(text.encode(), str(path))
    data, _ = parse_data(text.encode(), str(path), "review")
    changes = _differences(data, {section: entries})
    edited = edit_text(text, changes, str(path), "typed") if changes else text
    parse_review(edited.encode(), str(path))
    return edited


def with_title(text: str, path: Path, title: TitleBlock) -> str:
    return _with(text, path, "title", title._asdict())


def with_rewording(text: str, path: Path, key: str, rewording: Rewording | None) -> str:
    """`key` and the rewording's `basis` are those of the remark. None brings back the rule's own words."""
    return _with(text, path, "wordings", {key: rewording and rewording._asdict()})


def with_own_remark(text: str, path: Path, remark: OwnRemark | None, key: str = "") -> str:
    """Without a `key` the remark is added. With one it is replaced, or by None removed."""
    if remark and not remark.defect.strip():
        raise InputError("a remark needs a text", Place(str(path)))
    taken = parse_review(text.encode(), str(path)).annotations.remarks
    # Past the highest, so that a new remark stands last.
    number = max((int(name[1:]) for name in taken if name[1:].isdecimal()), default=0) + 1
    return _with(text, path, "remarks", {key or f"r{number}": remark and remark._asdict()})


def with_axis_names(text: str, path: Path, names: Mapping[str, str | None]) -> str:
    """By the key of each axis. An empty name brings back the axis's own, and NO_AXIS leaves the axis out."""
    edited = _with(text, path, "axes", names)
    seen = set()
    for key, name in parse_review(edited.encode(), str(path)).annotations.axes.items():
        named = key.rpartition(": ")[0], name
        if named in seen and name != NO_AXIS:
            raise InputError(f"two axes are named {name}", Place(str(path)))
        seen.add(named)
    return edited
