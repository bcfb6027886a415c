"""zen-engine. It has no joins, so each decision gets one element with what it needs already looked up."""

import json
from typing import Any

import zen

from benchmarks.contestants import Runner, Violations, flat

_CHAIN = {"category": "bond >= 180 ? 0 : 1", "main": "bearing + exterior > 0"}


def _cell(table: dict[int, Any]) -> str:
    if 1 in table:
        return f"{[list(row.values()) for row in table.values()]}[$.category][seismicity - 7]"
    return f"{list(table.values())}[seismicity - 7]"


_FAILS = {
    "seam": {"seam-width": "width < 10 + 20 * ceil(max(sides) / 5000)"},
    "storey": {"masonry-storey-height": f"height > {_cell(flat.STOREY)}"},
    "wall": {"masonry-wall-slenderness": "$.main and height > 12 * thickness"},
    "bay": {"cross-wall-spacing": f"spacing > {_cell(flat.SPACING)}"},
    "opening": {"opening-width": f"$.main and width > {_cell(flat.OPENING)}"},
    "belt": {"belt-concrete": "strength < 15", "belt-bars": f"bars < 4 or diameter < {_cell(flat.BAR)}"},
    "pier": {
        "pier-width": f"$.main and corner == 0 and reinforced == 0 and width < {_cell(flat.PIER)}",
        "corner-pier-width": f"$.main and corner == 1 and reinforced == 0 and width < {_cell(flat.PIER)} + 250",
        "pier-to-opening": f"$.main and 100 * width < {_cell(flat.PERCENT_OF_OPENING)} * max(sides)",
    },
}


def _decision(rules: dict[str, str]) -> Any:
    chain = {key: text for key, text in _CHAIN.items() if any(f"$.{key}" in rule for rule in rules.values())}
    expressions = [{"id": key, "key": key, "value": text} for key, text in (chain | rules).items()]
    nodes = [
        {"id": "in", "name": "in", "type": "inputNode"},
        {"id": "rules", "name": "rules", "type": "expressionNode", "content": {"expressions": expressions}},
        {"id": "out", "name": "out", "type": "outputNode"},
    ]
    edges = [{"id": a, "sourceId": a, "targetId": b} for a, b in (("in", "rules"), ("rules", "out"))]
    return zen.ZenEngine().create_decision(json.dumps({"nodes": nodes, "edges": edges}))


def prepare(document: dict[str, Any]) -> Runner:
    rows = flat.flatten(document)
    by_id = {row["id"]: row for group in rows.values() for row in group}
    decisions = {kind: _decision(rules) for kind, rules in _FAILS.items()}

    def context(row: dict[str, Any]) -> dict[str, Any]:
        for link in ("wall", "storey", "building"):
            row = by_id[row[link]] | row if link in row else row
        sides = [by_id[row[side]] for side in ("left", "right") if side in row]
        return rows["site"][0] | row | {"sides": [side.get("width") or side["height"] for side in sides]}

    contexts = {kind: list(map(context, rows[kind])) for kind in _FAILS}

    def run() -> Violations:
        results = ((kind, c["id"], decisions[kind].evaluate(c)["result"]) for kind in _FAILS for c in contexts[kind])
        return {(rule, element) for kind, element, result in results for rule in _FAILS[kind] if result[rule]}

    return run
