"""Writes a document as a building file that reads back the same."""

import json
from typing import Any

import yaml

from seismonorm.storage.document import Document

_NULLS = ("", "~", "null", "Null", "NULL")


class _Dumper(yaml.SafeDumper):
    def ignore_aliases(self, data: Any) -> bool:
        return True

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)

    def resolve(self, kind: Any, value: Any, implicit: Any) -> Any:
        # The reader takes every scalar as text, so `8` and `no` need no quotes; only a null's spellings do.
        if kind is yaml.ScalarNode and implicit[0] and value not in _NULLS:
            return self.DEFAULT_SCALAR_TAG
        return super().resolve(kind, value, implicit)  # type: ignore[no-untyped-call]


def _scalar(dumper: _Dumper, value: Any) -> yaml.Node:
    return dumper.represent_str(str(value).lower() if isinstance(value, bool) else str(value))


def _list(dumper: _Dumper, items: list[Any]) -> yaml.Node:
    return dumper.represent_sequence("tag:yaml.org,2002:seq", items, not any(isinstance(i, dict) for i in items))


_Dumper.add_representer(list, _list)
for _type in (bool, int, float):
    _Dumper.add_representer(_type, _scalar)


def plain(value: Any) -> Any:
    """Ordinary dicts and lists in the place of records and tuples."""
    if isinstance(value, dict):
        return {key: plain(item) for key, item in value.items()}
    return [plain(item) for item in value] if isinstance(value, list | tuple) else value


def to_yaml(document: Document) -> str:
    return yaml.dump(plain(document), Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=120)


def to_json(document: Document) -> str:
    return json.dumps({**document, "format": 1}, ensure_ascii=False, indent=1) + "\n"
