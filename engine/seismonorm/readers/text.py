"""Building files in YAML and JSON."""

import json
import re
from itertools import islice
from pathlib import Path
from typing import Any

from seismonorm.errors import Fault, InputError, Place
from seismonorm.limits import MAX_ELEMENTS, MAX_JSON_ESCAPES, MAX_NESTING, MAX_VALUES
from seismonorm.storage.cache import paused_collector
from seismonorm.storage.document import Document
from seismonorm.storage.files import read_text
from seismonorm.storage.yamltext import parse_yaml

# An escaped pair of surrogates, any other escape, or a character that JSON allows raw and YAML does not.
_NOT_YAML = re.compile(r"\\u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w|\\.|[\x7f-\x9f\u2028\u2029\ufffe\uffff]")
_ID_KEY = re.compile(r"""id(?<![^\s{,"']id)["']?\s*:""")


def _read(path: Path) -> str:
    """Counting is far quicker than parsing, so a file that is plainly too large is refused at once."""
    text = read_text(path)
    if next(islice(_ID_KEY.finditer(text), MAX_ELEMENTS, None), None):
        raise InputError(f"the file has more than the limit of {MAX_ELEMENTS:,} elements", Place(str(path)))
    # A decimal comma makes two of one value.
    if max(text.count(",") // 2, text.count("{"), text.count(": ") + text.count("- ")) > MAX_VALUES:
        raise InputError(f"the file holds more than the limit of {MAX_VALUES:,} values", Place(str(path)))
    return text


def _as_document(data: Any, path: Path) -> Document:
    if data is None:
        raise InputError("the file is empty; `seismonorm init` writes one to start from", Place(str(path)))
    if not isinstance(data, dict):
        raise InputError("a building file is a mapping with keys such as `site` and `buildings`", Place(str(path), 1))
    return data


def read_yaml(path: Path, faults: list[Fault]) -> Document:
    with paused_collector():
        return _as_document(parse_yaml(_read(path), str(path), faults), path)


def _yaml_escape(match: re.Match[str]) -> str:
    return match[0] if len(match[0]) == 2 else f"\\U{ord(json.loads(chr(34) + match[0] + chr(34))):08x}"


def read_json(path: Path, faults: list[Fault]) -> Document:
    """The JSON parser judges the syntax. The YAML parser then reads the same text, as it keeps line numbers."""
    text = _read(path)
    try:
        if text.strip():
            json.loads(text, object_pairs_hook=lambda _: None, parse_int=str, parse_float=str)
    except json.JSONDecodeError as error:
        raise InputError(
            f"not valid JSON: {error.msg} at column {error.colno}", Place(str(path), error.lineno)
        ) from None
    except RecursionError:
        raise InputError(f"nesting is deeper than the limit of {MAX_NESTING} levels", Place(str(path))) from None
    if text.count("\\") > MAX_JSON_ESCAPES:
        raise InputError(f"the file holds more than the limit of {MAX_JSON_ESCAPES:,} escapes", Place(str(path)))
    text = _NOT_YAML.sub(_yaml_escape, text.replace("\t", " "))
    with paused_collector():
        return _as_document(parse_yaml(text, str(path), faults, decimal_commas=False), path)
