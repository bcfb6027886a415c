"""Takes entries out of a building file by turning their lines into comments, so that nothing typed is lost."""

from collections.abc import Container, Iterable, Iterator, Sequence
from typing import Any

import yaml

from seismonorm.errors import Fault
from seismonorm.facts.overrides import UnknownElement

# The first and the last node of some lines.
_Span = tuple[yaml.Node, yaml.Node]


def _commented(text: str, spans: Iterable[_Span]) -> str:
    lines, numbers = text.splitlines(keepends=True), set[int]()
    for first, last in spans:
        # A block ends where the next token starts, which may be on a later line.
        end = last.end_mark
        is_on_line = end.line < len(lines) and lines[end.line][: end.column].strip()
        numbers.update(range(first.start_mark.line, end.line + bool(is_on_line)))
    return "".join(f"# {line}" if number in numbers else line for number, line in enumerate(lines))


def _entries(node: Any) -> list[tuple[Any, Any]]:
    """Those of a mapping that has a line or more for each."""
    return node.value if isinstance(node, yaml.MappingNode) and not node.flow_style else []


def _top(text: str) -> Any:
    try:
        return yaml.compose(text, yaml.BaseLoader)
    except yaml.YAMLError:
        return None


def without_gone(text: str, faults: Sequence[Fault]) -> tuple[str, int]:
    """Sets aside the `elements` entries on elements that the faults say are gone. Also gives how many there were."""
    lines = {fault.place.at for fault in faults if isinstance(fault, UnknownElement)}
    section = next((value for key, value in _entries(lines and _top(text)) if key.value == "elements"), None)
    gone = [(key, value) for key, value in _entries(section) if key.start_mark.line + 1 in lines]
    return _commented(text, gone), len(gone)


def _id(item: Any) -> str:
    entries = item.value if isinstance(item, yaml.MappingNode) else ()
    return next((str(value.value).strip() for key, value in entries if key.value == "id"), "")


def _members(node: Any, ids: Container[str], found: list[str]) -> Iterator[_Span]:
    for key, value in _entries(node):
        if not isinstance(value, yaml.SequenceNode):
            yield from _members(value, ids, found)
        elif not value.flow_style:
            # An item that is only an alias has the marks of what it copies.
            own = [item for item in value.value if item.start_mark.line > key.start_mark.line]
            chosen = [item for item in own if _id(item) in ids]
            found += map(_id, chosen)
            # An emptied list goes with its key: left without a value, it would hide the drawing's own members.
            yield from [(key, value)] if len(chosen) == len(value.value) else ((item, item) for item in chosen)
            for item in (item for item in own if item not in chosen):
                yield from _members(item, ids, found)


def without_elements(text: str, ids: Container[str]) -> tuple[str, list[str]]:
    """Sets aside those of the elements that the text lists on lines of their own. Also gives their ids."""
    found: list[str] = []
    spans = list(_members(_top(text), ids, found))
    return _commented(text, spans), found
