"""Writes a section into the text of its building file, one element to a line. The rest of the text stays."""

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from seismonorm.errors import InputError
from seismonorm.readers.traced.fields import Entry
from seismonorm.storage.yamledit import edit_text
from seismonorm.storage.yamltext import parse_yaml

_PLAIN = re.compile(r"~-?[\d.]+|[^\W\d][\w.-]*(?: [\w.-]+)*|\d[\d*]*(?: [\w*]+)+")
_WORDS = {"null", "true", "false", "yes", "no", "on", "off", "y", "n"}
_COMMENT = re.compile(r"""((?:"(?:\\.|[^"\\])*"|(?<![^\s\[{])'[^']*'|\S#|[^#])*?)(\s*(?<!\S)#.*)""")
_ANCHOR = re.compile(r"\bid: *[\"']?([^\s,}\"']+)|^[\s-]*(\w+):")
_BLOCKS = ("storeys", "underlay")


def _flow(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_flow(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return f"[{', '.join(map(_flow, value))}]"
    if isinstance(value, str) and _PLAIN.fullmatch(value) and value.lower() not in _WORDS:
        return value
    return json.dumps(value, ensure_ascii=not str(value).isprintable())


def _block(entry: Entry) -> Iterator[str]:
    for key, value in entry.items():
        if key in _BLOCKS and isinstance(value, dict):
            yield f"{key}:"
            yield from (f"  {line}" for line in _block(value))
        elif isinstance(value, list) and value and isinstance(value[0], dict):
            yield f"{key}:"
            for item in value:
                first, *rest = _block(item) if key in _BLOCKS and item else [_flow(item)]
                yield from (f"  - {first}", *(f"    {line}" for line in rest))
        else:
            yield f"{key}: {_flow(value)}"


def _anchors(lines: list[str]) -> Iterator[tuple[str, int]]:
    """What each line is known by: its id, or its key and how many lines had that key before."""
    counts: dict[str, int] = {}
    for line in lines:
        found = None if line.lstrip().startswith("#") else _ANCHOR.search(line)
        name = (found[1] or f"{found[2]}:") if found else ""
        counts[name] = counts.get(name, 0) + 1
        yield name, counts[name]


def _with_comments(old: list[str], new: list[str]) -> list[str]:
    """Each comment stays with its line. One whose line is gone moves to the end."""
    above: dict[tuple[str, int], list[str]] = {}
    beside: dict[tuple[str, int], str] = {}
    waiting: list[str] = []
    for line, anchor in zip(old, _anchors(old), strict=True):
        if line.lstrip().startswith("#"):
            waiting.append(line)
        elif line.strip():
            above[anchor], waiting = waiting, []
            if "#" in line and (found := _COMMENT.fullmatch(line)):
                beside[anchor] = found[2]
    lines = []
    for line, anchor in zip(new, _anchors(new), strict=True):
        lines += [*above.pop(anchor, ()), line + beside.pop(anchor, "")]
    left = [*(line for group in above.values() for line in group), *beside.values(), *waiting]
    return lines + [f"  {comment.strip()}" for comment in left]


def as_text(value: Any) -> Any:
    """As the YAML reader would return it."""
    if isinstance(value, dict):
        return {key: as_text(item) for key, item in value.items()}
    if isinstance(value, list):
        return [as_text(item) for item in value]
    return value if value is None or isinstance(value, str) else json.dumps(value)


def _spliced(text: str, name: str, section: Entry) -> str:
    newline = "\r\n" if "\r\n" in text else "\n"
    lines = text.replace("\r\n", "\n").removesuffix("\n").split("\n")
    start = end = next((index for index, line in enumerate(lines) if line.startswith(f"{name}:")), len(lines))
    for index in range(start, len(lines)):
        if index > start and re.match(r"[^\s#]", lines[index]):
            break
        if lines[index].strip() and not lines[index].startswith("#"):
            end = index + 1
    new = [f"{name}:", *(f"  {line}" for line in _block(section))]
    if any("#" in line for line in lines[start:end]):
        new = _with_comments(lines[start:end], new)
    return newline.join([*lines[:start], *new, *lines[end:], ""])


def with_section(text: str, name: str, section: Entry, file: str) -> str:
    """The result is read back, and must differ from the old text in this section alone."""
    wanted = as_text(section)
    if file.lower().endswith(".json"):
        return edit_text(text, {name: {"seams": None, "storeys": None} | wanted}, file, "json")
    before, spliced = parse_yaml(text, file, []), _spliced(text, name, section)
    with suppress(InputError):
        if parse_yaml(spliced, file, []) == {**before, name: wanted}:
            return spliced
    raise InputError(
        f"{file}: `{name}` cannot be written without changing the rest; start its key on a line of its own"
    )
