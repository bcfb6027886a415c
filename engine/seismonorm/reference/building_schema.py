"""The JSON Schema of a building file, for completion in an editor.

The loader is the judge, not this schema: it also reads any letter case and the labels of choices.
"""

import json
from typing import Any

from seismonorm.knowledge.types import ValueType
from seismonorm.knowledge.vocabulary import ROOT, Attribute, Kind, Vocabulary

_SAMPLES = {"grade": "M50", "concrete_class": "B15", "slope": "1:2", "bars": "4d12"}
_NAME = {"type": ["string", "number"]}
_TEXT = {"type": ["string", "number", "null"]}
_COMMON = {
    "name": _TEXT,
    "note": _TEXT,
    "global_id": _TEXT,
    "outline": {"description": "Plan outline as [x, y] points in metres.", "type": ["array", "null"]},
    "not_provided": {
        "description": "Facts and lists that were asked for in vain.",
        "type": ["array", "string", "null"],
    },
    "complete": {
        "description": "The lists that are whole, here and below, or all.",
        "type": ["array", "string", "null"],
    },
}


def _ref(name: str) -> dict[str, str]:
    return {"$ref": f"#/$defs/{name}"}


def _values(kind: ValueType) -> dict[str, Any]:
    if kind.rank:
        return {"type": ["array", "object", "string", "number", "null"]}
    if kind.base == "choice":
        return {"anyOf": [{"enum": kind.choice_names}, _TEXT]}
    if kind.base == "boolean":
        return {"type": ["boolean", "string", "null"]}
    if sample := f"1 {kind.unit}" if kind.unit else _SAMPLES.get(kind.notation or kind.base):
        return {
            "type": ["string", "null"] if kind.unit and kind.sign == "positive" else _TEXT["type"],
            "examples": [sample],
        }
    return _TEXT


def _properties(attributes: list[Attribute]) -> dict[str, Any]:
    return {a.name: {"description": " / ".join(a.label.values()), **_values(a.type)} for a in attributes}


def _lists(kind: Kind) -> dict[str, Any]:
    return {key: {"type": ["array", "null"], "items": _ref(child)} for key, child in kind.lists.items()}


def _definitions(vocabulary: Vocabulary) -> dict[str, Any]:
    # A derived fact may be stated as `norm.name`.
    definitions: dict[str, Any] = {"common": {"properties": _COMMON, "patternProperties": {r"\.": {}}}}
    for kind in vocabulary.kinds.values():
        own = [attribute for attribute in kind.attributes.values() if attribute.kind == kind.name]
        if inherited := [attribute for attribute in own if attribute.inherited]:
            definitions[f"from_{kind.name}"] = {"properties": _properties(inherited)}
        shared = ["common", *(f"from_{above}" for above in kind.lineage if f"from_{above}" in definitions)]
        element = {} if kind.name == ROOT else {"id": _NAME, **_lists(kind)}
        definitions[kind.name] = {
            "type": ["object", "null"] if kind.name == ROOT else "object",
            "required": [] if kind.name == ROOT else ["id"],
            "allOf": [_ref(name) for name in shared],
            "unevaluatedProperties": False,
            "properties": element | _properties([attribute for attribute in own if not attribute.inherited]),
        }
    return definitions


def _dump(value: Any, depth: int = 0) -> str:
    """One line for each attribute."""
    if not isinstance(value, dict) or depth > 3 or "description" in value:
        return json.dumps(value, ensure_ascii=False)
    fields = (f"{' ' * (depth + 1)}{json.dumps(key)}: {_dump(item, depth + 1)}" for key, item in value.items())
    return "{\n" + ",\n".join(fields) + f"\n{' ' * depth}}}"


def building_schema(vocabulary: Vocabulary) -> str:
    properties = {
        "format": {"enum": [1, "1"]},
        "name": _TEXT,
        "norms": {"description": "The ids of the norms to audit under.", "type": ["array", "string", "null"]},
        ROOT: _ref(ROOT),
        "complete": _COMMON["complete"],
        "drawing": {"description": "An IFC or DXF file, or {file: ..., options}.", "type": ["string", "object"]},
        "traced": {"description": "A plan drawn in the editor; see traced.schema.json.", "type": "object"},
        "corrections": {"description": "Corrections to the drawing; see traced.schema.json.", "type": "object"},
        "extends": {"description": "A workbook or CSV file that this file adds facts to.", "type": "string"},
        "elements": {"description": "Facts to add or override, by element id or kind.", "type": ["object", "null"]},
        "axes": {"description": "Grid lines: `label`, `start` and `end` as [x, y], and `building`.", "type": "array"},
        "origins": {
            "description": "Where the outlines of each `building` lie in its model: `at` [x, y, z], `turn` in degrees.",
            "type": "array",
        },
        "assumptions": {"type": "array"},
        "warnings": {"type": "array"},
    }
    schema = {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "seismonorm building file",
        "type": "object",
        "additionalProperties": False,
        "properties": properties | _lists(vocabulary.kinds[ROOT]),
        "$defs": _definitions(vocabulary),
    }
    return _dump(schema) + "\n"
