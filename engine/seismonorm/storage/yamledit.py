"""Changes values in YAML or JSON text by splicing, so that every other character stays as it was typed.

A round-trip library would rewrite what it does not read as we do, such as `{width: 0,9 m}`.
"""

import json
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

import yaml

from seismonorm.errors import InputError, Place
from seismonorm.storage.yamltext import Loader, parse_yaml, split_number

# By key or position: a text, a list of texts, None, or further changes. The position after the last appends.
Changes = Mapping[Any, Any]

_PLAIN = re.compile(r"\w([\w .+/%°-]*[\w%°])?")
# What other programs would read as a number, a date or a truth value.
_TYPED = re.compile(r"[\d_].*|yes|no|y|n|on|off|true|false", re.IGNORECASE)
_UNPRINTABLE = re.compile("[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]")
_JSON_ONLY = re.compile(rf"\\u[dD][89a-fA-F]\w\w|\t|{_UNPRINTABLE.pattern}")


@dataclass
class _Node:
    event: Any
    start: int
    end: int
    # For a mapping or a sequence: by key or position, the key's node and the value's.
    entries: dict[Any, tuple["_Node", "_Node"]] = field(default_factory=dict)


def _read(event: Any, following: Any, decimal_commas: bool) -> _Node:
    node = _Node(event, event.start_mark.index, event.end_mark.index)
    if not isinstance(event, yaml.CollectionStartEvent):
        return node
    last: _Node | None = None
    while not isinstance(inner := following(), yaml.CollectionEndEvent):
        key = _read(inner, following, decimal_commas)
        if isinstance(event, yaml.SequenceStartEvent):
            node.entries[len(node.entries)] = key, key
            last = key
            continue
        value = _read(following(), following, decimal_commas)
        if decimal_commas and last and value.start == value.end and split_number(last.event, key.event):
            last.event, last.end = key.event, key.end
        else:
            node.entries[getattr(key.event, "value", None)] = key, value
            last = value
    closing: Any = inner.end_mark
    node.end = closing.index if event.flow_style or not last else last.end
    return node


class _Editor:
    def __init__(self, text: str, style: str) -> None:
        self.text, self.style = text, style
        self.newline = "\r\n" if "\r\n" in text else "\n"

    def flow(self, value: Any) -> str:
        if isinstance(value, Mapping):
            if 0 in value:
                return self.flow(list(value.values()))
            return "{" + ", ".join(f"{self.flow(key)}: {self.flow(item)}" for key, item in value.items()) + "}"
        if isinstance(value, list):
            return f"[{', '.join(map(self.flow, value))}]"
        if value is None or (self.style == "json" and value in ("true", "false")):
            return value or "null"
        needs_quotes = self.style == "json" or (self.style == "typed" and _TYPED.fullmatch(value))
        if not needs_quotes and _PLAIN.fullmatch(value) and value.lower() != "null":
            return str(value)
        return _UNPRINTABLE.sub(lambda m: f"\\u{ord(m[0]):04x}", json.dumps(value, ensure_ascii=False))

    def block(self, changes: Changes, indent: int) -> Iterator[str]:
        for key, value in changes.items():
            head = " " * indent + ("-" if isinstance(key, int) else f"{self.flow(key)}:")
            if not isinstance(value, Mapping):
                yield f"{head} {self.flow(value)}"
            elif isinstance(key, int):
                first, *rest = self.block(value, indent + 2)
                yield from (f"{head} {first.lstrip()}", *rest)
            else:
                yield from (head, *self.block(value, indent + 2))

    def lines_after(self, index: int, changes: Changes, indent: int) -> tuple[int, int, str]:
        """New lines below the one that holds `index`, so that a comment stays with its value."""
        lines = list(self.block(changes, indent))
        if self.text[index - 1 : index] == "\n":
            return index, index, "".join(line + self.newline for line in lines)
        found = self.text.find(self.newline, index)
        end = len(self.text) if found < 0 else found
        return end, end, "".join(self.newline + line for line in lines)

    def add(self, node: _Node, added: Changes) -> tuple[int, int, str]:
        entries = list(node.entries.values())
        is_list = isinstance(node.event, yaml.SequenceStartEvent)
        # A new fact goes after the last one above the nested lists.
        nested = (n for n, (key, value) in enumerate(entries) if n and "\n" in self.text[key.start : value.end])
        at_end = is_list or any(isinstance(value, Mapping) for value in added.values())
        before = entries[: None if at_end else next(nested, None)][-1:]
        if not node.event.flow_style:
            key, value = before[0]
            indent = (node if is_list else key).event.start_mark.column
            return self.lines_after(value.end, added, indent)
        items = [self.flow(v) if is_list else f"{self.flow(k)}: {self.flow(v)}" for k, v in added.items()]
        if not before:
            return node.end - 1, node.end - 1, ", ".join(items)
        key, value = before[0]
        margin = self.text[key.start - key.event.start_mark.column : key.start]
        gap = self.newline + margin if margin.isspace() else " "
        return value.end, value.end, "".join(f",{gap}{item}" for item in items)

    def splices(self, node: _Node, changes: Changes) -> Iterator[tuple[int, int, str]]:
        for name, change in changes.items():
            if name not in node.entries:
                continue
            key, value = node.entries[name]
            if isinstance(change, Mapping) and isinstance(value.event, yaml.CollectionStartEvent):
                yield from self.splices(value, change)
            elif isinstance(change, Mapping) and not node.event.flow_style:
                yield key.end, value.end, ":"
                yield self.lines_after(value.end, change, key.event.start_mark.column + 2)
            else:
                yield key.end, len(self.text[: value.end].rstrip()), f": {self.flow(change)}"
        if added := {name: change for name, change in changes.items() if name not in node.entries}:
            yield self.add(node, added)


def flow_text(value: Any) -> str:
    """A value as it is written on one line of a building file."""
    return _Editor("", "plain").flow(value)


def _applied(data: Any, changes: Any) -> Any:
    if not isinstance(changes, Mapping):
        return changes
    is_list = isinstance(next(iter(changes)), int)
    result = dict(enumerate(data) if isinstance(data, list) else data if isinstance(data, dict) else {})
    result |= {key: _applied(result.get(key), change) for key, change in changes.items()}
    return list(result.values()) if is_list else result


def _parsable(text: str, style: str) -> str:
    """JSON as the YAML parser takes it, at the same length."""
    return _JSON_ONLY.sub(lambda match: " " * len(match[0]), text) if style == "json" else text


def edit_text(text: str, changes: Changes, file: str, style: str = "plain") -> str:
    """`style` is plain, json, or typed, which quotes the texts that other programs would take for numbers.

    The result is read back, and refused unless it differs in just these values; an anchor can prevent that.
    """
    commas = style == "plain"
    before = parse_yaml(_parsable(text, style), file, [], decimal_commas=commas)
    if isinstance(before, dict):
        following = Loader(_parsable(text, style)).get_event
        following(), following()
        splices = _Editor(text, style).splices(_read(following(), following, commas), changes)
        parts, done = [], 0
        # The sort is stable, so what is added to an inner mapping comes before what is added to the outer.
        for start, end, new in sorted(splices, key=lambda splice: splice[0]):
            parts += [text[done:start], new]
            done = end
        edited = "".join(parts) + text[done:]
        try:
            if parse_yaml(_parsable(edited, style), file, [], decimal_commas=commas) == _applied(before, changes):
                return edited
        except InputError:
            pass
    raise InputError("this value cannot be changed without changing others; edit the file's text", Place(file))
