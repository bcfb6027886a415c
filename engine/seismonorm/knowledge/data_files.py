"""Reads a vocabulary or rule file and validates it against its JSON Schema."""

import json
from functools import cache
from itertools import islice
from pathlib import Path
from typing import Any

from seismonorm.errors import Fault, InputError, Place, suggest
from seismonorm.limits import MAX_FAULTS, MAX_RULE_FILE_BYTES, MAX_RULE_FILE_VALUES
from seismonorm.resources import SCHEMAS
from seismonorm.storage.cache import cached
from seismonorm.storage.document import Record, place_of
from seismonorm.storage.files import decode, read_bytes
from seismonorm.storage.yamltext import parse_yaml


@cache
def _validator(schema: str) -> Any:
    from jsonschema import Draft202012Validator

    return Draft202012Validator(json.loads((SCHEMAS / f"{schema}.schema.json").read_text("utf-8")))


def _describe(error: Any, data: Any, file: str) -> list[Fault]:
    place = Place(file, 1)
    for step in error.absolute_path:
        if isinstance(data, Record):
            place = place_of(data, step)
        data = data[step]
        if isinstance(data, Record) and isinstance(step, int):
            place = place_of(data)
    name = next((step for step in reversed(error.absolute_path) if isinstance(step, str)), "the file")
    if error.validator == "additionalProperties":
        known = error.schema.get("properties", {})
        hint = "; if it is the rest of a text with a comma, quote that text"
        return [
            Fault(
                place_of(data, key), f"unknown key {key!r}{suggest(key, known) or (hint if data[key] is None else '')}"
            )
            for key in data
            if key not in known
        ]
    if error.validator == "oneOf" and "description" in error.schema:
        return [Fault(place, f"{name}: {error.schema['description']}")]
    message = error.message if len(error.message) < 200 else "…" + error.message[-120:]
    return [Fault(place, f"{name}: {message}")]


def check_part(data: Any, schema: str, part: str) -> list[Fault]:
    """Validates a mapping against one definition of a schema."""
    validator = _validator(schema)
    errors = validator.evolve(schema=validator.schema["$defs"][part]).iter_errors(data)
    faults = [fault for error in islice(errors, MAX_FAULTS) for fault in _describe(error, data, place_of(data).file)]
    return [fault if fault.place.at != 1 else Fault(place_of(data), fault.message) for fault in faults]


def parse_data(content: bytes, file: str, schema: str) -> tuple[Any, list[Fault]]:
    faults: list[Fault] = []
    try:
        data = parse_yaml(decode(content, file), file, faults, decimal_commas=False, most=MAX_RULE_FILE_VALUES)
    except InputError as error:
        return None, error.faults
    for problem in islice(_validator(schema).iter_errors(data), MAX_FAULTS):
        faults += _describe(problem, data, file)
    return data, faults


def read_data_file(path: Path, schema: str, faults: list[Fault]) -> Any:
    """The file's content, or None after adding to `faults`."""
    content = read_bytes(path, MAX_RULE_FILE_BYTES)
    data, found = cached(f"file {path.resolve()} {path}", content, lambda: parse_data(content, str(path), schema))
    faults += found
    return None if found else data
