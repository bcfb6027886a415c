"""A plain Python loop with indexes: the floor for any engine written in Python."""

import math
from typing import Any

from benchmarks.contestants import Runner, Violations, flat


def prepare(document: dict[str, Any]) -> Runner:
    rows = flat.flatten(document)

    def run() -> Violations:
        level = rows["site"][0]["seismicity"]
        category = {b["id"]: 1 if b["bond"] >= 180 else 2 for b in rows["building"]}
        height = {row["id"]: row["height"] for row in (*rows["compartment"], *rows["storey"])}
        main = {w["id"]: category[w["building"]] for w in rows["wall"] if w["bearing"] or w["exterior"]}
        opening = {o["id"]: o["width"] for o in rows["opening"]}
        failed = {
            "seam-width": [
                s
                for s in rows["seam"]
                if s["width"] < 10 + 20 * math.ceil(max(height[s["left"]], height[s["right"]]) / 5000)
            ],
            "masonry-storey-height": [s for s in rows["storey"] if s["height"] > flat.STOREY[level]],
            "masonry-wall-slenderness": [
                w for w in rows["wall"] if w["id"] in main and height[w["storey"]] > 12 * w["thickness"]
            ],
            "cross-wall-spacing": [
                b for b in rows["bay"] if b["spacing"] > flat.SPACING[category[b["building"]]][level]
            ],
            "opening-width": [o for o in rows["opening"] if o["width"] > flat.OPENING[level] and o["wall"] in main],
            "belt-concrete": [b for b in rows["belt"] if b["strength"] < 15],
            "belt-bars": [b for b in rows["belt"] if b["bars"] < 4 or b["diameter"] < flat.BAR[level]],
        }
        found = {(rule, row["id"]) for rule, failing in failed.items() for row in failing}
        for pier in (pier for pier in rows["pier"] if pier["wall"] in main):
            if not pier["reinforced"] and pier["width"] < flat.PIER[main[pier["wall"]]][level] + 250 * pier["corner"]:
                found.add(("corner-pier-width" if pier["corner"] else "pier-width", pier["id"]))
            if 100 * pier["width"] < flat.PERCENT_OF_OPENING[level] * max(
                opening[pier["left"]], opening[pier["right"]]
            ):
                found.add(("pier-to-opening", pier["id"]))
        return found

    return run
