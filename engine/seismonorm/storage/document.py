"""What every reader returns: nested mappings and lists of text, shaped like a building file."""

from typing import Any

from seismonorm.errors import Place

Document = dict[str, Any]


class Record(dict[str, Any]):
    """A mapping that remembers where it, and each of its keys, was written."""

    __slots__ = ("at", "file", "marks")

    def __init__(self, file: str = "", at: int | str = "") -> None:
        super().__init__()
        self.file = file
        self.at = at
        # Only keys that stand elsewhere than the mapping's own start need a mark.
        self.marks: dict[str, int | str | Place] = {}

    def put(self, key: str, value: Any, at: int | str | Place) -> None:
        self[key] = value
        if at != self.at:
            self.marks[key] = at
        else:
            self.marks.pop(key, None)


def place_of(mapping: object, key: str = "", file: str = "") -> Place:
    """Where a key was written. A plain dict has no marks, so its place is just `file`."""
    if not isinstance(mapping, Record):
        return Place(file)
    at = mapping.marks.get(key, mapping.at)
    return at if isinstance(at, Place) else Place(mapping.file, at)
