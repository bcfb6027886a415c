"""YAML read as text with line numbers.

PyYAML's own loaders turn `7.10` into 7.1, `1:2` into 62 and `no` into false, and drop a repeated key.
So only its parser is used: every scalar stays text, and the vocabulary gives it a type later.
"""

from typing import Any

import yaml
from yaml.events import AliasEvent, MappingEndEvent, MappingStartEvent, ScalarEvent, SequenceEndEvent

from seismonorm.errors import Fault, InputError, Place, add_fault
from seismonorm.limits import MAX_ALIASED_VALUES, MAX_NESTING, MAX_VALUES
from seismonorm.storage.document import Record

Loader: Any = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_SCALAR: Any = ScalarEvent
_NULLS = frozenset({"", "~", "null", "Null", "NULL"})


def split_number(before: Any, after: Any) -> bool:
    """Whether two scalars are the halves of one number with a decimal comma, as in `{width: 0,9 m}`."""
    return bool(
        type(before) is type(after) is _SCALAR
        and after.value[:1].isdigit()
        and before.value[-1:].isdigit()
        and not (before.style or after.style)
        and after.start_mark.index == before.end_mark.index + 1
    )


class _Builder:
    def __init__(self, text: str, file: str, decimal_commas: bool, faults: list[Fault], most: int) -> None:
        self.next = Loader(text).get_event
        self.file = file
        self.decimal_commas = decimal_commas
        self.faults = faults
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.most = most
        self.size = 0
        self.aliased = 0

    def refuse(self, event: Any, message: str) -> InputError:
        return InputError(message, Place(self.file, event.start_mark.line + 1))

    def document(self) -> Any:
        self.next()
        if isinstance(self.next(), yaml.StreamEndEvent):
            return None
        value = self.value(self.next(), 0)
        self.next()
        if not isinstance(second := self.next(), yaml.StreamEndEvent):
            raise self.refuse(second, "a second YAML document starts here; keep one per file")
        return value

    def value(self, event: Any, depth: int) -> Any:
        kind, before = event.__class__, self.size
        self.size += 1
        if self.size > self.most:
            raise self.refuse(event, f"the file holds more than the limit of {self.most:,} values")
        value: Any
        if kind is ScalarEvent:
            value = None if event.value in _NULLS and not event.style else event.value
            # One text may hold a whole list.
            self.size += len(event.value) >> 5
        elif kind is AliasEvent:
            return self.alias(event)
        elif depth >= MAX_NESTING:
            raise self.refuse(event, f"nesting is deeper than the limit of {MAX_NESTING} levels")
        else:
            value = self.mapping(event, depth + 1) if kind is MappingStartEvent else self.sequence(event, depth + 1)
        if event.anchor:
            self.anchors[event.anchor] = value, self.size - before
        return value

    def alias(self, event: Any) -> Any:
        if event.anchor not in self.anchors:
            raise self.refuse(event, f"the alias *{event.anchor} has no finished anchor above it")
        value, size = self.anchors[event.anchor]
        self.size += size
        self.aliased += size
        if self.aliased > (most := min(self.most, MAX_ALIASED_VALUES)):
            raise self.refuse(event, f"aliases expand to more than the limit of {most:,} values")
        return value

    def sequence(self, start: Any, depth: int) -> list[Any]:
        items: list[Any] = []
        tight, last, watch = [], None, start.flow_style and self.decimal_commas
        while (event := self.next()).__class__ is not SequenceEndEvent:
            items.append(self.value(event, depth))
            if watch and last is not None:
                tight.append(split_number(last, event))
            last = event
        # In `[0,5, 1,0]` the spaced commas separate items, so the tight ones are decimal. `[1,2,3]` is three items.
        if not any(tight) or all(tight):
            return items
        groups = [items[:1]]
        for item, is_tail in zip(items[1:], tight, strict=True):
            if is_tail:
                groups[-1].append(item)
            else:
                groups.append([item])
        return [",".join(group) if group[1:] else group[0] for group in groups]

    def mapping(self, start: Any, depth: int) -> Record:
        record = Record(self.file, start.start_mark.line + 1)
        merged: list[Any] = []
        last_key, last = "", None
        while (key_event := self.next()).__class__ is not MappingEndEvent:
            if key_event.__class__ is not ScalarEvent:
                raise self.refuse(key_event, "a key must be plain text")
            event = self.next()
            key, value = key_event.value, self.value(event, depth)
            line = key_event.start_mark.line + 1  # type: ignore[union-attr]
            if value is None and last_key in record and start.flow_style and split_number(last, key_event):
                record[last_key] += "," + key
                self.size += len(record[last_key]) >> 5
                last = key_event
                continue
            if key == "<<":
                merged += value if isinstance(value, list) else [value]
            elif key in record:
                first = record.marks.get(key, record.at)
                add_fault(self.faults, Fault(Place(self.file, line), f"{key!r} is repeated (first on line {first})"))
            else:
                record[key] = value
                if line != record.at:
                    record.marks[key] = line
                last_key, last = key, event
        for other in merged:
            if not isinstance(other, Record):
                raise self.refuse(start, "`<<` needs a mapping or a list of mappings")
            for key in (key for key in other if key not in record):
                record.put(key, other[key], other.marks.get(key, other.at))
        return record


def parse_yaml(
    text: str, file: str, faults: list[Fault], *, decimal_commas: bool = True, most: int = MAX_VALUES
) -> Any:
    """Records, lists, text and None. Repeated keys go to `faults`, so that reading can go on."""
    try:
        return _Builder(text, file, decimal_commas, faults, most).document()
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else ""
        message = f"not valid YAML: {error.problem}"
        if error.context and error.context_mark:
            message += f" ({error.context}, from line {error.context_mark.line + 1})"
        near = text.split("\n", line)[max(line - 2, 0) : line] if isinstance(line, int) else []
        if "\t" in "".join(near[-1:]):
            message += "; indent with spaces, not tabs"
        elif any(":\xa0" in row or row.lstrip(" -").startswith("\xa0") for row in near):
            message += "; a no-break space stands where a plain one is needed"
        raise InputError(message, Place(file, line)) from error
    except yaml.reader.ReaderError as error:
        # The C parser counts bytes, the Python one characters.
        before = text.encode()[: error.position].count(b"\n")
        line = 1 + (text[: error.position].count("\n") if Loader is yaml.SafeLoader else before)
        raise InputError(f"not valid YAML: {error.reason}", Place(file, line)) from error
